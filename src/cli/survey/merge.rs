//! `merge`: the summary of a whole survey from those of its shards.

use std::collections::HashMap;
use std::fs::File;
use std::hash::{BuildHasher, RandomState};
use std::io::Read;
use std::path::{Path, PathBuf};

use onebend::survey::AnySummary;
use same_file::Handle;

use super::findings;
use crate::cli::failure::{Answer, Failure};
use crate::cli::figure_args::FigureArgs;
use crate::cli::output::{Content, Menu, OutputArgs, print};

#[derive(clap::Args)]
pub struct MergeArgs {
    /// Summary files that `survey -o FILE.json` wrote
    #[arg(value_name = "FILE", required = true)]
    summaries: Vec<PathBuf>,
    /// Merge though shards are missing, into a summary that says so and can be merged further
    #[arg(long)]
    partial: bool,
    #[command(flatten)]
    output: OutputArgs<MergeArgs>,
    #[command(flatten)]
    figure: FigureArgs,
}

impl Menu for MergeArgs {
    fn contents() -> Vec<Content> {
        Content::figures().chain([Content::JSON]).collect()
    }
}

/// The files that were read, recognised under any name. It keeps hashes of their handles, since there may be more
/// shards than a process may hold open.
#[derive(Default)]
struct Inputs<'a> {
    hasher: RandomState,
    paths: HashMap<u64, &'a Path>,
}

impl<'a> Inputs<'a> {
    fn read(&mut self, path: &'a Path) -> Result<AnySummary, Failure> {
        let file = Handle::from_file(File::open(path)?)?;
        if let Some(earlier) = self.paths.insert(self.hasher.hash_one(&file), path) {
            let earlier = earlier.display();
            return Err(Failure::new(format_args!(
                "named twice, first as {earlier}, which would count its graphs twice"
            )));
        }
        let mut bytes = Vec::new();
        file.as_file().read_to_end(&mut bytes)?;
        Some(AnySummary::from_json(&bytes)?).filter(AnySummary::is_complete).ok_or_else(|| {
            Failure::new("this survey is incomplete: it ended before its input did, so run it again")
        })
    }

    fn contains(&self, file: &Handle) -> bool {
        self.paths.contains_key(&self.hasher.hash_one(file))
    }
}

pub fn run(args: &MergeArgs) -> Result<Answer, Failure> {
    let mut inputs = Inputs::default();
    let (first, rest) = args.summaries.split_first().expect("clap requires a file");
    let mut merged = inputs.read(first).map_err(|failure| failure.at(first.display()))?;
    for path in rest {
        let added = inputs.read(path).and_then(|part| Ok(merged.merge(&part)?));
        added.map_err(|failure| failure.at(path.display()))?;
    }
    match merged.make_whole() {
        Err(_) if args.partial && !merged.is_whole() => {}
        Err(error) if !merged.is_whole() => {
            return Err(Failure::new(format_args!("{error}; --partial merges what is there")));
        }
        made => made.map_err(|error| Failure::new(error).at("the merged summary"))?,
    }
    let mut outputs = args.output.open(|file| inputs.contains(file))?;
    let written = if outputs.0.is_empty() {
        print(&merged)
    } else {
        findings::write(&merged, &args.figure, &mut outputs)
    };
    findings::answer(&merged, outputs.finish(written))
}
