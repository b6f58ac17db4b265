//! The summary under both kinds of survey: settings, and a group of counts for each number of vertices. Counts do not
//! depend on the order of the graphs, so the summaries of the parts of a stream merge into that of the whole.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::{self, Display, Formatter};

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::error::Error;
use crate::graph::Graph;

const EXAMPLES_KEPT: usize = 3;
/// Longer graph6 strings are left out of a report.
const LONGEST_SHOWN: usize = 200;

/// What was asked about each graph. Summaries merge only if they agree on it.
pub(super) trait Settings: Serialize + DeserializeOwned {
    const FORMAT: &str;
    type Group: Group;

    /// How they differ, if they do.
    fn difference(&self, other: &Self) -> Option<String>;

    /// Whether a survey could have counted this among graphs with so many vertices.
    fn is_possible(&self, vertices: usize, group: &Self::Group) -> bool;
}

/// The counts for the graphs with one number of vertices.
pub(super) trait Group: Default + Serialize + DeserializeOwned {
    fn graphs(&self) -> u64;
    fn absorb(&mut self, other: &Self);
}

/// With serde it is the summary file.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(bound = "")]
pub(super) struct Core<S: Settings> {
    format: String,
    pub settings: S,
    /// Whether every graph was measured by a release that keeps the guarantees of `Options`. The first did not.
    #[serde(default, skip_serializing_if = "is_false")]
    pub guarantees: bool,
    #[serde(default, skip_serializing_if = "is_false")]
    pub incomplete: bool,
    pub by_vertices: BTreeMap<usize, S::Group>,
}

impl<S: Settings> Core<S> {
    pub fn new(settings: S, guarantees: bool) -> Self {
        Self {
            format: S::FORMAT.into(),
            settings,
            guarantees,
            incomplete: false,
            by_vertices: BTreeMap::new(),
        }
    }

    pub fn read(bytes: &[u8]) -> Result<Self, Error> {
        let format = format(bytes)?;
        if format != S::FORMAT {
            return Err(malformed(format_args!("its format is {format:?}, not {:?}", S::FORMAT)));
        }
        let core: Self = parse(bytes)?;
        let is_possible = |n, group| n <= Graph::MAX_VERTICES && core.settings.is_possible(n, group);
        match core.by_vertices.iter().find(|&(&n, group)| !is_possible(n, group)) {
            Some((n, _)) => Err(malformed(format_args!("its counts for {n} vertices are impossible"))),
            None => Ok(core),
        }
    }

    pub fn merge(&mut self, other: &Self) -> Result<(), Error> {
        if self.incomplete || other.incomplete {
            let reason = "a survey that ended before its input did cannot be merged; run that part again";
            return Err(Error::Usage(reason.into()));
        } else if let Some(difference) = self.settings.difference(&other.settings) {
            return Err(different_settings(&difference));
        }
        self.guarantees &= other.guarantees;
        for (&n, group) in &other.by_vertices {
            self.by_vertices.entry(n).or_default().absorb(group);
        }
        Ok(())
    }

    /// Starts a report: a warning if it is of a part, and the number of graphs.
    pub fn write_heading(&self, f: &mut Formatter<'_>) -> fmt::Result {
        if self.incomplete {
            writeln!(f, "INCOMPLETE: the survey ended early, and this covers only a part of its input")?;
        }
        f.write_str(&graphs(self.by_vertices.values().map(Group::graphs).fold(0, u64::saturating_add)))
    }
}

/// The public methods that every summary has. Each pattern binds the type's [`Core`] to the given name.
macro_rules! summary_methods {
    ($summary:ident, $core:ident in $($pattern:pat),+) => {
        impl $summary {
            /// Records that the survey ended before its input did. The report and the file then say so, and it does
            /// not merge.
            pub fn mark_incomplete(&mut self) {
                match self { $($pattern => $core.incomplete = true),+ }
            }

            /// Whether [`Self::mark_incomplete`] was never called.
            pub fn is_complete(&self) -> bool {
                match self { $($pattern => !$core.incomplete),+ }
            }

            /// Writes the summary file: one line of JSON.
            ///
            /// # Errors
            /// Those of `out`.
            pub fn write_json(&self, out: &mut impl std::io::Write) -> std::io::Result<()> {
                $crate::survey::rows::write_json_line(out, self)
            }
        }
    };
}
pub(super) use summary_methods;

/// The few graph6 strings that come first, which does not depend on the order in which they arrive.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Examples(BTreeSet<String>);

impl Examples {
    pub fn of(graph: &Graph) -> Self {
        Self([super::rows::graph6(graph)].into())
    }

    pub fn absorb(&mut self, other: &Self) {
        self.0.extend(other.0.iter().cloned());
        while self.0.len() > EXAMPLES_KEPT {
            self.0.pop_last();
        }
    }

    pub fn write(&self, f: &mut Formatter<'_>, label: &str) -> fmt::Result {
        let mut short = self.0.iter().filter(|graph| graph.len() <= LONGEST_SHOWN);
        short.try_for_each(|graph| writeln!(f, "    {label}: {graph}"))
    }
}

pub(super) fn graphs(count: u64) -> String {
    format!("{count} graph{}", if count == 1 { "" } else { "s" })
}

/// For flags that a file leaves out unless they are set.
pub(super) fn is_false(flag: &bool) -> bool {
    !flag
}

pub(super) fn different_settings(difference: &str) -> Error {
    Error::Usage(format!("the summaries have different settings: {difference}"))
}

fn malformed(cause: impl Display) -> Error {
    Error::Usage(format!("not a survey summary: {cause}"))
}

/// The `"format"` of a summary file.
pub(super) fn format(bytes: &[u8]) -> Result<String, Error> {
    #[derive(Deserialize)]
    struct Version {
        format: String,
    }
    parse::<Version>(bytes).map(|version| version.format)
}

fn parse<T: DeserializeOwned>(bytes: &[u8]) -> Result<T, Error> {
    match encoding_rs::UTF_8.decode(bytes) {
        (_, _, true) => Err(malformed("it is not Unicode text")),
        (text, ..) => serde_json::from_str(&text).map_err(malformed),
    }
}
