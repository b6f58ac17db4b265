//! Prints how many seconds the planarity test and embedding of a graph file take on one thread, without reading it.
//! benches/speed.py sets that beside the same call of libplanarity.

use std::error::Error;
use std::time::Instant;

use onebend::planar::Embedding;

/// As in the command.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> Result<(), Box<dyn Error>> {
    rayon::ThreadPoolBuilder::new().num_threads(1).build_global()?;
    let graph = onebend::formats::read_graph(std::env::args_os().nth(1).ok_or("name a graph file")?)?;
    let start = Instant::now();
    let _embedding = Embedding::new(&graph)?;
    println!("{}", start.elapsed().as_secs_f64());
    Ok(())
}
