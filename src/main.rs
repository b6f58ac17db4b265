//! The `onebend` command.

mod cli;

/// It asks for huge pages and reuses freed ones, which large graphs gain from.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    cli::main()
}
