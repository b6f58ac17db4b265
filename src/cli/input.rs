//! The input: a file or standard input.

use std::fs::File;
use std::io::{IsTerminal, Read, stdin};
use std::path::{Path, PathBuf};

use onebend::formats::{Input, ReadError, ReadOptions, Reader};
use same_file::Handle;

use super::failure::Failure;
use super::memory;
use super::progress::Progress;
use super::read_args::ReadArgs;

pub struct Source {
    /// How messages refer to it.
    pub name: String,
    pub bytes: Box<dyn Read + Send>,
    /// Recognises the file under any other name.
    pub identity: Option<Handle>,
}

impl Source {
    /// Opens `path`, or standard input for `-` or none.
    pub fn open(path: Option<&Path>, progress: &Progress) -> Result<Self, Failure> {
        progress.stage("reading");
        let Some(path) = path.filter(|path| *path != Path::new("-")) else {
            if stdin().is_terminal() {
                progress.finish();
                progress.note("reading from the terminal; end with Ctrl-D");
            }
            return Ok(Self {
                name: "standard input".into(),
                bytes: Box::new(stdin()),
                identity: Handle::stdin().ok(),
            });
        };
        let name = path.display().to_string();
        let file = File::open(path).map_err(|error| Failure::new(error).at(&name))?;
        let length =
            file.metadata().ok().filter(|metadata| metadata.is_file()).map(|metadata| metadata.len());
        if let Some(length) = length {
            memory::suit_input(length);
        }
        let identity = file.try_clone().and_then(Handle::from_file).ok();
        Ok(Self { name, bytes: Box::new(progress.track(file, length)), identity })
    }
}

/// The arguments of a command that reads graphs.
#[derive(clap::Args)]
pub struct InputArgs {
    /// A file of graphs in any format that onebend reads, or - for standard input [default: -]
    pub input: Option<PathBuf>,
    #[command(flatten)]
    pub read: ReadArgs,
}

/// The graphs in these bytes. What the reader assumed or dropped is noted, though not endlessly.
pub fn graphs<'a>(
    bytes: Box<dyn Read + Send>,
    name: &'a str,
    reading: &ReadOptions,
    progress: &'a Progress,
) -> impl Iterator<Item = Result<Input, ReadError>> + Send + use<'a> {
    let mut notes_left = 10usize;
    Reader::new(bytes, name, reading).enumerate().map(move |(i, input)| {
        for note in input.iter().flat_map(onebend::report::notes) {
            match notes_left {
                0 => {}
                1 => progress.note(format_args!("{name}: further notes are left out")),
                _ if i == 0 => progress.note(format_args!("{name}: {note}")),
                _ => progress.note(format_args!("{name}, graph {}: {note}", i + 1)),
            }
            notes_left = notes_left.saturating_sub(1);
        }
        input
    })
}
