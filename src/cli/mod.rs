//! The command line: arguments, files, progress and messages. Nothing else in the crate prints.

mod args;
mod atomic_file;
mod disk_writer;
mod draw;
mod draw_on;
mod each_graph;
mod failure;
mod figure_args;
mod find_set;
mod generate;
mod input;
mod interrupt;
mod job;
mod manual;
mod memory;
mod not_planar;
mod outer_face;
mod output;
mod points;
mod progress;
mod read_args;
mod search_args;
mod selection;
mod set_args;
mod survey;
mod verify;

use std::ffi::OsString;
use std::fmt::Display;
use std::str::FromStr;

use args::{Cli, Command};
use clap::Parser;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use failure::{Answer, FAILED, Failure};
use progress::Progress;

/// Runs the command with these arguments, the first being its name, and returns the exit code.
///
/// It takes over the process's signals and its global thread pool, so a process calls it once and then ends.
pub fn main(arguments: impl IntoIterator<Item = OsString>) -> u8 {
    let cli = match Cli::try_parse_from(arguments) {
        Ok(cli) => cli,
        // Help and the version come this way too. If they cannot be printed, nor can a complaint.
        Err(message) => {
            drop(message.print());
            return if message.use_stderr() { FAILED } else { 0 };
        }
    };
    let progress = Progress::new(cli.quiet);
    // Rust flushes standard output at exit only for its own programs, and Python calls this too.
    let result = run(cli, &progress).and_then(|answer| output::flush().map(|()| answer));
    progress.finish();
    interrupt::obey();
    let message = match result {
        Ok(answer) => return answer.exit_code(),
        Err(Failure::ClosedPipe) => return 0,
        Err(Failure::Error(message)) => message,
        Err(Failure::Library(error)) => error.to_string(),
    };
    progress.say(format_args!("error: {message}"));
    drop(output::flush());
    interrupt::pass_on();
    FAILED
}

fn run(cli: Cli, progress: &Progress) -> Result<Answer, Failure> {
    if let Some(threads) = cli.threads {
        rayon::ThreadPoolBuilder::new().num_threads(threads.into()).build_global().map_err(Failure::new)?;
    }
    match cli.command {
        Command::Draw(args) => draw::draw(&args, progress),
        Command::Arcs(args) => draw::arcs(&args, progress),
        Command::Points(args) => points::run(&args, progress),
        Command::Verify(args) => verify::run(&args, progress),
        Command::Generate(args) => generate::run(&args, progress),
        Command::Survey(args) => survey::run(&args, progress),
        Command::FindSet(args) => find_set::run(&args, progress),
        Command::Merge(args) => survey::merge::run(&args),
        Command::Completions { shell } => manual::completions(shell),
        Command::Man { command } => manual::man(command.as_deref()),
    }
}

/// A parser for one of the library's named enums, which lists the names in help and completions.
fn names<T>(all: &'static [T]) -> impl TypedValueParser<Value = T>
where
    T: Display + FromStr<Err = onebend::UnknownName> + Clone + Send + Sync,
{
    PossibleValuesParser::new(all.iter().map(T::to_string)).try_map(|name| name.parse())
}
