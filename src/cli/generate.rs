//! `generate`: named graphs and families.

use onebend::formats::Format;
use onebend::generate::{Family, generate};

use super::failure::{Answer, Failure};
use super::names;
use super::output::{Content, Menu, Output, OutputArgs};
use super::progress::Progress;

#[derive(clap::Args)]
pub struct GenerateArgs {
    /// A named graph, or a family
    #[arg(value_parser = names(Family::ALL))]
    family: Family,
    /// The number of vertices, for a family
    #[arg(value_name = "N")]
    vertices: Option<usize>,
    /// The seed of tree, delaunay, flipped, stacked and kleetope
    #[arg(long, value_name = "S", default_value_t = 0)]
    seed: u64,
    /// Write this many graphs, with consecutive seeds, as sparse6 or graph6
    #[arg(long, value_name = "K", default_value_t = 1, value_parser = clap::value_parser!(u64).range(1..))]
    count: u64,
    #[command(flatten)]
    output: OutputArgs<GenerateArgs>,
}

impl Menu for GenerateArgs {
    fn contents() -> Vec<Content> {
        Format::ALL.iter().copied().map(Content::Data).collect()
    }
}

pub fn run(args: &GenerateArgs, progress: &Progress) -> Result<Answer, Failure> {
    let mut outputs = args.output.open(|_| false)?;
    if outputs.0.is_empty() {
        outputs.0.push(Output::standard(Content::Data(if args.count > 1 {
            Format::Sparse6
        } else {
            Format::EdgeList
        })));
    }
    if args.count > 1 && outputs.has(|content| !Content::STREAMS.contains(&content)) {
        return Err(Failure::new("--count needs the format graph6 or sparse6"));
    }
    progress.stage("generating");
    let work = (0..args.count).try_for_each(|i| {
        let graph = generate(args.family, args.vertices, args.seed.wrapping_add(i))?;
        progress.count_graph();
        progress.aside(|| outputs.write_graph(&graph, |_| true))
    });
    outputs.finish(work.map(|()| Answer::Yes))
}
