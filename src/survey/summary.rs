//! The summary under both kinds of survey: settings, and a group of counts for each number of vertices. Counts do not
//! depend on the order of the graphs, so the summaries of the parts of a stream merge into that of the whole.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::{self, Display, Formatter};

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::shards::Shards;
use crate::error::Error;
use crate::generate::{Shard, triangulation_count, triangulations};
use crate::graph::Graph;

/// What was asked about each graph. Summaries merge only if they agree on it.
pub(super) trait Settings: Serialize + DeserializeOwned {
    /// The format that every release reads, and the one for a summary that they would take for more than it is.
    const FORMATS: [&str; 2];
    type Group: Group;

    /// How they differ, if they do.
    fn difference(&self, other: &Self) -> Option<String>;

    /// Whether the releases that read only the first format know all these settings.
    fn suits_first_format(&self) -> bool {
        true
    }

    /// Whether a survey could have counted this among graphs with so many vertices.
    fn is_possible(&self, vertices: usize, group: &Self::Group) -> bool;

    /// The number of vertices under which a triangulation with so many is counted.
    fn group_of_triangulation(&self, vertices: usize) -> usize {
        vertices
    }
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
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub guarantees: bool,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub incomplete: bool,
    /// The numbers of vertices for which the input was all triangulations, or with `shards` a part of them.
    #[serde(default, skip_serializing_if = "BTreeSet::is_empty")]
    pub all_triangulations: BTreeSet<usize>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    shards: Option<Shards>,
    pub by_vertices: BTreeMap<usize, S::Group>,
}

impl<S: Settings> Core<S> {
    pub fn new(settings: S, guarantees: bool) -> Self {
        let mut core = Self {
            format: String::new(),
            settings,
            guarantees,
            incomplete: false,
            all_triangulations: BTreeSet::new(),
            shards: None,
            by_vertices: BTreeMap::new(),
        };
        core.set_shards(None);
        core
    }

    pub fn read(bytes: &[u8]) -> Result<Self, Error> {
        let format = format(bytes)?;
        if !S::FORMATS.contains(&format.as_str()) {
            let [first, second] = S::FORMATS;
            return Err(malformed(format_args!("its format is {format:?}, not {first:?} or {second:?}")));
        }
        let mut core: Self = parse(bytes)?;
        if core.shards.as_ref().is_some_and(|shards| !shards.is_possible()) {
            return Err(malformed("its shards are impossible"));
        }
        let is_possible = |n, group| n <= Graph::MAX_VERTICES && core.settings.is_possible(n, group);
        let impossible = core.by_vertices.iter().find(|&(&n, group)| !is_possible(n, group)).map(|(n, _)| n);
        let too_many = |&&n: &&usize| {
            triangulations(n).is_err() || triangulation_count(n).is_some_and(|all| core.counted(n) > all)
        };
        if let Some(n) = impossible.or_else(|| core.all_triangulations.iter().find(too_many)) {
            return Err(malformed(format_args!("its counts for {n} vertices are impossible")));
        }
        let shards = core.shards.take();
        core.set_shards(shards);
        Ok(core)
    }

    pub fn set_shard(&mut self, shard: Shard) {
        self.set_shards(Some(shard.into()));
    }

    /// A release that knows no shards would pass over them and merge a part as if it were whole. So a summary with
    /// shards has a format that such a release refuses.
    fn set_shards(&mut self, shards: Option<Shards>) {
        self.format = S::FORMATS[usize::from(shards.is_some() || !self.settings.suits_first_format())].into();
        self.shards = shards;
    }

    /// The shards that it has, if they are not all.
    pub fn part(&self) -> Option<&Shards> {
        self.shards.as_ref().filter(|shards| !shards.is_whole())
    }

    /// How many graphs are where the triangulations with so many vertices belong.
    fn counted(&self, vertices: usize) -> u64 {
        self.by_vertices.get(&self.settings.group_of_triangulation(vertices)).map_or(0, Group::graphs)
    }

    /// A number of vertices for which it should have all triangulations by now, and has another number of graphs.
    fn miscounted(&self) -> Option<usize> {
        let mut due = self.all_triangulations.iter().copied().filter(|_| self.part().is_none());
        due.find(|&n| triangulation_count(n).is_none_or(|all| self.counted(n) != all))
    }

    pub fn is_complete(&self) -> bool {
        !self.incomplete && self.miscounted().is_none()
    }

    /// After an error nothing has changed.
    pub fn merge(&mut self, other: &Self) -> Result<(), Error> {
        if !self.is_complete() || !other.is_complete() {
            return Err(ended_early());
        } else if let Some(difference) = self.settings.difference(&other.settings) {
            return Err(different_settings(&difference));
        }
        self.check_inputs(other)?;
        other.check_inputs(self)?;
        match (&mut self.shards, &other.shards) {
            (Some(ours), Some(theirs)) => ours.absorb(theirs)?,
            (None, theirs) => self.set_shards(theirs.clone()),
            (Some(_), None) => {}
        }
        self.shards.iter_mut().for_each(|shards| shards.partial = !shards.is_whole());
        self.guarantees &= other.guarantees;
        self.all_triangulations.extend(&other.all_triangulations);
        for (&n, group) in &other.by_vertices {
            self.by_vertices.entry(n).or_default().absorb(group);
        }
        Ok(())
    }

    /// Refuses a merge after which it would be unclear whether this summary's triangulations are all there, once.
    fn check_inputs(&self, other: &Self) -> Result<(), Error> {
        let is_blank = other.by_vertices.is_empty() && other.shards.is_none();
        let sharded = [self, other].map(|core| core.shards.is_some());
        let are_parts_of_one = sharded == [true; 2] && self.all_triangulations == other.all_triangulations;
        for &n in self.all_triangulations.iter().filter(|_| !is_blank && !are_parts_of_one) {
            let reason = if sharded != [false; 2] {
                "shards merge with the others of their survey first"
            } else if other.counted(n) > 0 {
                "the other has graphs of that size too"
            } else {
                continue;
            };
            return Err(Error::Usage(format!("one summary is from `--all {n}`, and {reason}")));
        }
        Ok(())
    }

    pub fn make_whole(&mut self) -> Result<(), Error> {
        if self.incomplete {
            return Err(ended_early());
        } else if let Some(shards) = self.shards.as_mut().filter(|shards| !shards.is_whole()) {
            shards.partial = true;
            return Err(Error::Usage(shards.missing()));
        } else if let Some(n) = self.miscounted() {
            let counted = graphs(self.counted(n));
            return Err(Error::Usage(format!(
                "it has {counted}, which are not the triangulations with {n} vertices"
            )));
        }
        self.set_shards(None);
        Ok(())
    }

    /// Starts a report: a warning if it is of a part, and the number of graphs.
    pub fn write_heading(&self, f: &mut Formatter<'_>) -> fmt::Result {
        if !self.is_complete() {
            writeln!(f, "INCOMPLETE: the survey ended early, and this covers only a part of its input")?;
        }
        match self.part().map(|shards| (shards.only(), shards)) {
            Some((Some(shard), _)) => writeln!(f, "PARTIAL: this is shard {shard} of a survey")?,
            Some((None, shards)) => writeln!(f, "PARTIAL: {}", shards.missing())?,
            None => {}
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

            /// False after [`Self::mark_incomplete`], and while graphs are lacking that [`Self::with_all`] announced.
            /// A shard can be complete without being [whole](Self::is_whole).
            pub fn is_complete(&self) -> bool {
                match self { $($pattern => $core.is_complete()),+ }
            }

            /// Records that the input is this shard of a larger one. `merge` then refuses it a second time, and
            /// [`Self::make_whole`] asks for the others. The module's [example](crate::survey#shards) shows both.
            #[must_use]
            pub fn with_shard(mut self, shard: $crate::generate::Shard) -> Self {
                match &mut self { $($pattern => $core.set_shard(shard)),+ }
                self
            }

            /// Records that the input is [all triangulations](crate::generate::triangulations) with this many vertices,
            /// or with [`Self::with_shard`] that shard of them. The whole is complete only with as many graphs as
            /// there are triangulations.
            #[must_use]
            pub fn with_all(mut self, vertices: usize) -> Self {
                match &mut self { $($pattern => $core.all_triangulations = [vertices].into()),+ }
                self
            }

            /// Whether no shard is missing.
            pub fn is_whole(&self) -> bool {
                match self { $($pattern => $core.part().is_none()),+ }
            }

            /// Ends a merge. The summary forgets its shards, and so equals that of one run over all the graphs.
            ///
            /// # Errors
            /// If it is incomplete, or if shards are missing, which the error names. It is then a partial summary,
            /// which can be saved and merged further.
            pub fn make_whole(&mut self) -> Result<(), $crate::Error> {
                match self { $($pattern => $core.make_whole()),+ }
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

pub(super) fn graphs(count: u64) -> String {
    format!("{count} graph{}", if count == 1 { "" } else { "s" })
}

fn ended_early() -> Error {
    Error::Usage("a survey that ended before its input did cannot be merged; run that part again".into())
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
