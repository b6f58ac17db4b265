//! Which shards of a survey a summary has.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use crate::error::Error;
use crate::generate::Shard;

/// A longer run of shards is named by its ends.
const LONGEST_SPELLED_OUT: u32 = 4;
/// A message names no more shards or runs than this.
const MOST_NAMED: usize = 32;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Shards {
    present: BTreeSet<u32>,
    of: u32,
    /// Whether they were merged though some are missing. One shard alone answers for its own graphs, but a merge is
    /// asked about all.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub partial: bool,
}

impl From<Shard> for Shards {
    fn from(shard: Shard) -> Self {
        Self { present: [shard.index()].into(), of: shard.count(), partial: false }
    }
}

impl Shards {
    pub fn is_possible(&self) -> bool {
        self.present.last().is_some_and(|&last| last < self.of)
    }

    pub fn is_whole(&self) -> bool {
        self.present.len() == self.of as usize
    }

    /// The shard, if this is one survey's own.
    pub fn only(&self) -> Option<Shard> {
        let first = self.present.first().filter(|_| self.present.len() == 1 && !self.partial)?;
        Shard::new(*first, self.of).ok()
    }

    /// Adds other shards, or else changes nothing.
    pub fn absorb(&mut self, other: &Self) -> Result<(), Error> {
        if self.of != other.of {
            let (ours, theirs) = (self.of, other.of);
            return Err(Error::Usage(format!("shards of {theirs} do not merge with shards of {ours}")));
        }
        let doubled: Vec<_> =
            self.present.intersection(&other.present).map(|&index| index..index + 1).collect();
        if !doubled.is_empty() {
            return Err(Error::Usage(format!(
                "{} doubled, which would count graphs twice",
                self.subject(doubled)
            )));
        }
        self.present.extend(&other.present);
        Ok(())
    }

    /// A clause such as "shard 2/4 is missing".
    pub fn missing(&self) -> String {
        let starts = [0].into_iter().chain(self.present.iter().map(|index| index + 1));
        let ends = self.present.iter().copied().chain([self.of]);
        format!("{} missing", self.subject(starts.zip(ends).map(|(start, end)| start..end).collect()))
    }

    /// Names these runs of shards, with the verb: "shards 0/4 and 2/4 are".
    fn subject(&self, runs: Vec<std::ops::Range<u32>>) -> String {
        let count: usize = runs.iter().map(ExactSizeIterator::len).sum();
        let name = |index| format!("{index}/{}", self.of);
        let mut names = Vec::new();
        for run in runs {
            if run.end - run.start > LONGEST_SPELLED_OUT {
                names.push(format!("{} to {}", name(run.start), name(run.end - 1)));
            } else {
                names.extend(run.map(name));
            }
        }
        if names.len() > MOST_NAMED {
            names.truncate(MOST_NAMED);
            names.push(format!("more, {count} in all,"));
        }
        match names.pop().unwrap_or_default() {
            only if count == 1 => format!("shard {only} is"),
            run if names.is_empty() => format!("shards {run} are"),
            last => format!("shards {} and {last} are", names.join(", ")),
        }
    }
}
