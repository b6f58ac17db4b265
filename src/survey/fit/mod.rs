//! Which graphs of a stream can be drawn on the user's own points.

mod settings;
mod summary;

pub use summary::FitSummary;

use super::rows::{Cells, graph6, row_methods};
use super::stream::{Job, SLOW_BATCH, in_order};
use crate::custom::search::{Goal, PreparedSet, decide};
use crate::custom::{BuiltIn, Cutoff, Options, Outcome, Points, SetChoice};
use crate::error::Error;
use crate::graph::Graph;
use crate::support::names::named_enum;

/// Tests a set of points against a stream of graphs. It is universal for n vertices if it holds every triangulation
/// with n vertices, since every planar graph of that size is a subgraph of one.
///
/// ```
/// use onebend::custom::{Options, Points};
/// use onebend::generate::{Family, generate};
/// use onebend::survey::{Fit, FitSummary, FitSurvey};
///
/// let survey = FitSurvey::new(Points::grid(7, 7)?, Options::default().with_straight(true));
/// let mut summary = FitSummary::new(&survey);
/// for record in survey.run((0..10).map(|seed| generate(Family::Stacked, Some(8), seed))) {
///     summary.add(&record?);
/// }
/// assert_eq!(summary.count(Fit::Fits), 10);
/// # Ok::<(), onebend::Error>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct FitSurvey {
    /// The set that is tested. Where each graph has a set of its own, it is the largest of those, and is not used.
    pub points: Points,
    /// The options for every graph. A timeout applies to each by itself.
    pub options: Options,
    per_graph: Option<BuiltIn>,
}

named_enum! {
    /// Whether a graph has a drawing on a set.
    pub enum Fit {
        /// A drawing was found and checked.
        Fits = "fits",
        /// It is proved to have none.
        Impossible = "impossible",
        /// The time ran out, or no drawing with the clearance was found.
        Undecided = "undecided",
        /// It has none on any set, which says nothing about this one.
        NotPlanar = "not-planar",
    }
}

/// The result for one graph.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct FitRecord {
    /// The graph's place in the input, from 1.
    pub index: u64,
    /// The graph.
    pub input: Graph,
    /// Whether it fits.
    pub fit: Fit,
    /// The bends of the first drawing that was found. [`custom::draw`](crate::custom::draw) goes on to look for fewer.
    pub bends: Option<usize>,
}

impl FitSurvey {
    /// A survey of this set.
    pub fn new(points: Points, options: Options) -> Self {
        Self { points, options, per_graph: None }
    }

    /// A survey of one set, or of each graph on the built-in set for its own number of vertices. A graph that is too
    /// large to have one is an error.
    pub fn on(set: impl Into<SetChoice>, options: Options) -> Self {
        match set.into() {
            SetChoice::Fixed(points) => Self::new(points, options),
            SetChoice::PerGraph(family) => {
                let points = settings::family_sets(family).last().expect("a family has sets");
                Self { points, options, per_graph: Some(family) }
            }
        }
    }

    /// Tests the graphs in parallel, and gives their records in the order of the input. An error is the last item.
    ///
    /// It ends soon after the options' monitor is stopped. The graphs that were not finished by then get no record,
    /// even where a later one has one.
    pub fn run<E: From<Error> + Send>(
        &self,
        graphs: impl Iterator<Item = Result<Graph, E>> + Send,
    ) -> impl Iterator<Item = Result<FitRecord, E>> {
        in_order(graphs, self.job())
    }

    pub(super) fn job(&self) -> Job<'_, FitRecord> {
        // A set is prepared when its first graph comes, so those that no graph needs cost nothing.
        let sets: Vec<PreparedSet> = match self.per_graph {
            None => vec![PreparedSet::new(&self.points)],
            Some(family) => settings::family_sets(family).map(|points| PreparedSet::new(&points)).collect(),
        };
        let examine = move |index, input: Graph| {
            let set = match self.per_graph {
                None => &sets[0],
                Some(family) => sets.get(input.vertex_count()).ok_or_else(|| {
                    let cause = family.points(input.vertex_count()).expect_err("the family has no such set");
                    Error::Usage(format!("graph {index}: {cause}"))
                })?,
            };
            let (fit, bends) = match decide(&input, set, &self.options, Goal::AnyDrawing) {
                Ok(Outcome::Drawn(drawing)) => (Fit::Fits, Some(drawing.bends())),
                Ok(Outcome::Impossible(_)) => (Fit::Impossible, None),
                Ok(Outcome::Undecided(Cutoff::Stopped)) => return Ok(None),
                Ok(Outcome::Undecided(_)) => (Fit::Undecided, None),
                Err(Error::NotPlanar) => (Fit::NotPlanar, None),
                Err(error) => return Err(error),
            };
            Ok(Some(FitRecord { index, input, fit, bends }))
        };
        Job { batch_per_thread: SLOW_BATCH, monitor: &self.options.monitor, examine: Box::new(examine) }
    }
}

impl FitRecord {
    /// The first line of a CSV file of records.
    pub const CSV_HEADER: &str = "index,vertices,edges,fit,bends,graph6";

    pub(super) fn cells(&self) -> Cells {
        let values = vec![
            self.index.into(),
            self.input.vertex_count().into(),
            self.input.edge_count().into(),
            self.fit.name().into(),
            self.bends.into(),
            graph6(&self.input).into(),
        ];
        Cells { name: "FitRecord", header: Self::CSV_HEADER, values }
    }
}

row_methods!(FitRecord);

#[cfg(test)]
mod tests;
