//! Histograms and worst cases by number of vertices.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::settings::MeasureSettings;
use super::{Measure, Record, Survey};
use crate::error::Error;
use crate::survey::examples::Examples;
use crate::survey::summary::{Core, Group, Settings, summary_methods};

/// No measure is as large as this many for each vertex: the largest set has 47n/8 points.
const MOST_PER_VERTEX: usize = 6;

/// What a survey found. `Display` gives the report for people.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(transparent)]
pub struct Summary(pub(in crate::survey) Core<MeasureSettings>);

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(in crate::survey) struct Tallies {
    pub graphs: u64,
    /// Graphs for which the exact method ran out of time.
    pub unproved: u64,
    biarcs: Tally,
    bends: Tally,
    points: Tally,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Tally {
    pub histogram: BTreeMap<usize, u64>,
    pub worst: Examples,
}

impl Tally {
    pub fn max(&self) -> Option<usize> {
        self.histogram.last_key_value().map(|(&value, _)| value)
    }

    pub fn total(&self) -> u64 {
        self.histogram.values().copied().fold(0, u64::saturating_add)
    }

    /// Counts `graphs` with this value. `examples` is called only if they are among the worst.
    fn add(&mut self, value: usize, graphs: u64, examples: impl FnOnce() -> Examples) {
        if Some(value) > self.max() {
            self.worst = Examples::default();
        }
        let count = self.histogram.entry(value).or_default();
        *count = count.saturating_add(graphs);
        if Some(value) == self.max() {
            self.worst.absorb(&examples());
        }
    }
}

impl Tallies {
    pub(super) fn of(&self, measure: Measure) -> &Tally {
        match measure {
            Measure::Biarcs => &self.biarcs,
            Measure::Bends => &self.bends,
            Measure::Points => &self.points,
        }
    }

    fn each(&mut self) -> impl Iterator<Item = (Measure, &mut Tally)> {
        Measure::ALL.iter().copied().zip([&mut self.biarcs, &mut self.bends, &mut self.points])
    }
}

impl Group for Tallies {
    fn graphs(&self) -> u64 {
        self.graphs
    }

    fn absorb(&mut self, other: &Self) {
        self.graphs = self.graphs.saturating_add(other.graphs);
        self.unproved = self.unproved.saturating_add(other.unproved);
        for (measure, tally) in self.each() {
            let part = other.of(measure);
            // From the top down, so that the part's worst graphs are only ever offered for its largest value.
            for (&value, &graphs) in part.histogram.iter().rev() {
                tally.add(value, graphs, || part.worst.clone());
            }
        }
    }
}

impl Settings for MeasureSettings {
    const FORMATS: [&str; 2] = ["onebend-survey/1", "onebend-survey/2"];
    type Group = Tallies;

    fn difference(&self, other: &Self) -> Option<String> {
        (self != other).then(|| format!("{self}; and {other}"))
    }

    fn is_possible(&self, vertices: usize, group: &Tallies) -> bool {
        let is_possible = |tally: &Tally| {
            let worst = tally.histogram.values().last().copied().unwrap_or(0);
            tally.total() <= group.graphs
                && tally.max() <= Some(MOST_PER_VERTEX * vertices)
                && tally.worst.is_possible(worst, Some(vertices).filter(|_| !self.kleetope))
        };
        group.unproved <= group.graphs && Measure::ALL.iter().all(|&measure| is_possible(group.of(measure)))
    }

    fn group_of_triangulation(&self, vertices: usize) -> usize {
        // Its Kleetope has a further vertex in each of the 2n − 4 faces.
        if self.kleetope { vertices.saturating_mul(3).saturating_sub(4) } else { vertices }
    }
}

summary_methods!(Summary, core in Self(core));

impl Summary {
    /// An empty summary for this survey's records.
    pub fn new(survey: &Survey) -> Self {
        Self(Core::new(MeasureSettings::new(survey), true))
    }

    /// Counts one graph.
    pub fn add(&mut self, record: &Record) {
        let group = self.0.by_vertices.entry(record.vertices).or_default();
        group.graphs += 1;
        group.unproved += u64::from(record.optimal() == Some(false));
        for (measure, tally) in group.each() {
            if let Some(value) = record.get(measure) {
                tally.add(value, 1, || Examples::of(&record.input));
            }
        }
    }

    /// Adds the graphs of another summary.
    ///
    /// # Errors
    /// If the two surveys had different settings, if one is incomplete, or if a shard is doubled or of another
    /// survey. A missing shard is for [`Summary::make_whole`] to find.
    pub fn merge(&mut self, other: &Self) -> Result<(), Error> {
        self.0.merge(&other.0)
    }

    /// Each value that graphs with this many vertices had, ascending, with the number of those graphs.
    pub fn histogram(&self, vertices: usize, measure: Measure) -> impl Iterator<Item = (usize, u64)> {
        let group = self.0.by_vertices.get(&vertices).into_iter();
        group.flat_map(move |group| &group.of(measure).histogram).map(|(&value, &graphs)| (value, graphs))
    }

    /// Reads a summary file.
    ///
    /// # Errors
    /// [`Error::Usage`] if it is not one.
    pub fn from_json(bytes: &[u8]) -> Result<Self, Error> {
        Core::read(bytes).map(Self)
    }
}
