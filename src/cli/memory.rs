//! Keeps down the cost of getting memory from the system, which is a quarter of a large graph's time.

use std::fs::File;
use std::thread;

/// An edge list of this size holds a triangulation with about 200,000 vertices.
const SMALL_INPUT_BYTES: u64 = 8 << 20;

/// Smaller searches end before a thread could help them.
const LEAST_WARMED_EDGES: usize = 1 << 17;

/// About half of what a search needs at its peak. More would not be ready in time, and only add to that peak.
const WARMED_BYTES_PER_EDGE: usize = 44;

/// Does without huge pages if the input is small. Each is cleared whole when first touched, and a virtual machine may
/// have to get it back from its host, which can cost a short run more than it saves.
pub fn suit_input(bytes: u64) {
    if bytes < SMALL_INPUT_BYTES {
        // Only speed depends on it, so a refusal is no error.
        #[cfg(target_os = "linux")]
        let _ = rustix::thread::disable_transparent_huge_pages(true);
    }
}

/// Hands back the pages that cache what the disk already has of a file, so that the rest is written through the same
/// ones. On a virtual machine, getting fresh pages can take five times as long as the writing itself.
#[cfg_attr(not(target_os = "linux"), expect(unused_variables))]
pub fn release_cache(file: &File) {
    #[cfg(target_os = "linux")]
    let _ = rustix::fs::fadvise(file, 0, None, rustix::fs::Advice::DontNeed);
}

/// Runs a search, while an idle core touches and frees memory that the allocator then hands to it without page faults.
/// Where a virtual machine's host has taken the free memory back, that saves a tenth of the run.
pub fn while_warming<T>(edges: usize, search: impl FnOnce() -> T) -> T {
    if edges < LEAST_WARMED_EDGES || rayon::current_num_threads() == 1 {
        return search();
    }
    // The first block can be used while the second is still being warmed. Only speed depends on them and on the thread.
    let blocks = [(); 2].map(|()| {
        let mut block = Vec::<u8>::new();
        let _ = block.try_reserve_exact(edges.saturating_mul(WARMED_BYTES_PER_EDGE) / 2);
        block
    });
    let warm = || {
        for mut block in blocks {
            block.resize(block.capacity(), 1);
            std::hint::black_box(&block);
        }
    };
    thread::scope(|scope| {
        let _ = thread::Builder::new().spawn_scoped(scope, warm);
        search()
    })
}
