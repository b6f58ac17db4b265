//! The search for a small set of points that holds all graphs of a list.
//!
//! ```
//! use onebend::find_set::{Options, SetSearch};
//!
//! let graphs = onebend::generate::triangulations(7)?.map(Ok::<_, onebend::Error>);
//! let points = SetSearch::new(graphs, &Options::default().with_at_most(Some(7)))?.run()?;
//! assert_eq!(points.map(|points| points.len()), Some(7));
//! # Ok::<(), onebend::Error>(())
//! ```
//!
//! - Source: simulated annealing, guided by counterexamples.
//! - Precondition: planar graphs with at most [`MAX_POINTS`] vertices. A sparse one is triangulated first, so the set
//!   may be larger than it needs.
//! - Result: a set that a fresh [`FitSurvey`] has confirmed, or none. Finding none proves nothing.
//! - Time: a sweep takes some tens of microseconds for each small graph. The number of moves has no bound.
//!
//! A *sweep* tries the graphs on the present points, and puts the first few that fail into a *pool*. Points are then
//! moved until the whole pool fits, and the next sweep goes on from there. The pool stays at a few hundred graphs, even
//! among millions. A sweep without a failure leads to the survey: the sweep trusts drawings that it kept from earlier
//! sets, which a user's own search might not find again.

mod candidate;
mod graphs;
mod options;
mod pool;

use candidate::{Candidate, Rules};
use fastrand::Rng;
use graphs::{ENOUGH_FAILURES, Entry, GraphId, Graphs, Sweep, scaled};
pub use options::Options;
use pool::Pool;

use crate::custom::{self, Points};
use crate::error::Error;
use crate::graph::Graph;
use crate::sat::Budget;
use crate::support::ids::Id;
use crate::survey::{Fit, FitSurvey};

/// The most points of a set that is searched for, and so the most vertices of a graph.
pub const MAX_POINTS: usize = u64::BITS as usize;
/// The longest side of a grid, so that a determinant is exact in an `i64` and in a float.
const MAX_GRID: usize = 1_000_000;

/// The steps of annealing in one call of `advance`, a few milliseconds.
const STEPS_PER_CALL: u64 = 200_000;
/// The graphs that the survey takes in one call, and its steps for a small one. They are ten times the sweep's.
const SURVEY_BATCH: usize = 512;
const SURVEY_STEPS: u64 = 50_000_000;
/// While no set is known, one more point is taken after this many steps of annealing.
const STEPS_BEFORE_GROWING: u64 = 100_000_000;
/// With no other end, a size is given up after this many steps, and this many times those of all sizes before it.
const STEPS_BEFORE_GIVING_UP: u64 = 1_000_000_000;
const PATIENCE_FACTOR: u64 = 4;

enum Phase {
    Sweep(Sweep),
    Anneal,
    /// With the number of graphs that have passed.
    Survey(FitSurvey, usize),
    Done,
}

/// A search in progress. [`SetSearch::run`] takes it to its end. A program that shows the points as they move calls
/// [`SetSearch::advance`] instead, which needs no second thread.
///
/// ```
/// use onebend::find_set::{Options, SetSearch};
///
/// let graphs = onebend::generate::triangulations(6)?.map(Ok::<_, onebend::Error>);
/// let mut search = SetSearch::new(graphs, &Options::default().with_grid(Some(8)))?;
/// while search.advance()? {
///     println!("{}: {:?}", search.status(), search.points().coordinates());
/// }
/// assert_eq!(search.best().map(|points| points.len()), Some(6));
/// # Ok::<(), onebend::Error>(())
/// ```
pub struct SetSearch {
    options: Options,
    budget: Budget,
    rng: Rng,
    graphs: Graphs,
    rules: Rules,
    candidate: Candidate,
    pool: Pool,
    phase: Phase,
    /// The size that should be easy, and the largest allowed.
    first_size: usize,
    most_points: usize,
    /// The pool's steps when the number of points last changed.
    steps_at_resize: u64,
    best: Option<Points>,
}

impl SetSearch {
    /// Reads all the graphs, and keeps them in memory.
    ///
    /// # Errors
    /// Those of `graphs`. [`Error::Usage`] if there is none or one is not planar, or if the grid has fewer than two
    /// columns. [`Error::TooLarge`] past [`MAX_POINTS`], 20 million graphs or a million columns.
    pub fn new<E: From<Error>>(
        graphs: impl IntoIterator<Item = Result<Graph, E>>,
        options: &Options,
    ) -> Result<Self, E> {
        check(options)?;
        let budget = Budget::new(options.timeout, &options.monitor);
        let mut rng = Rng::with_seed(options.seed);
        let graphs = Graphs::read(&mut graphs.into_iter(), &budget, &mut rng)?;
        if graphs.count == 0 && !budget.is_spent() {
            return Err(Error::Usage("there is no graph".into()).into());
        }
        Ok(Self::start(graphs, options.clone(), budget, rng))
    }

    fn start(graphs: Graphs, options: Options, budget: Budget, mut rng: Rng) -> Self {
        let rules = Rules::new(&options, graphs.vertices);
        let n = graphs.vertices[1].max(1);
        let most_points = rules.cells(options.at_most.unwrap_or(MAX_POINTS).min(MAX_POINTS));
        // The sets that we know have n + 1 points, and about 2n − 2 with a good clearance.
        let easy = if rules.has_clearance() { n.max(2 * n - 2) } else { n + n * n / 50 };
        let first_size = easy.min(most_points).max(1);
        let pool = Pool::default();
        let mut candidate = match &options.start {
            Some(start) => Candidate::from_start(start, &rules, &mut rng),
            None => Candidate::random(first_size, &rules, &mut rng),
        };
        if candidate.len() < n {
            candidate = candidate.grown_to(first_size, &rules, &mut rng);
        }
        let phase = if most_points < n { Phase::Done } else { Phase::Sweep(graphs.start_sweep()) };
        let (steps_at_resize, best) = (0, None);
        Self {
            options,
            budget,
            rng,
            graphs,
            rules,
            candidate,
            pool,
            phase,
            first_size,
            most_points,
            steps_at_resize,
            best,
        }
    }

    /// Searches to the end, and gives the smallest set that was found, if any.
    ///
    /// # Errors
    /// As for [`SetSearch::advance`].
    pub fn run(mut self) -> Result<Option<Points>, Error> {
        while self.advance()? {}
        Ok(self.best)
    }

    /// Works for some milliseconds, and says whether there is more to do.
    ///
    /// # Errors
    /// [`Error::Invalid`] would be a bug.
    pub fn advance(&mut self) -> Result<bool, Error> {
        self.phase = match std::mem::replace(&mut self.phase, Phase::Done) {
            _ if self.budget.is_spent() => Phase::Done,
            Phase::Done => Phase::Done,
            _ if self.candidate.len() > self.most_points => {
                self.resize(self.pool.shrink(&self.candidate, &self.rules))
            }
            Phase::Sweep(sweep) => self.sweep(sweep),
            Phase::Anneal => self.anneal(),
            Phase::Survey(survey, passed) => self.survey(survey, passed)?,
        };
        self.budget.monitor.report(self.status());
        Ok(!matches!(self.phase, Phase::Done))
    }

    /// The points that are being tried. Nothing is known of them.
    pub fn points(&self) -> Points {
        self.candidate.points()
    }

    /// The smallest set so far that a fresh survey has confirmed to hold every graph.
    pub fn best(&self) -> Option<&Points> {
        self.best.as_ref()
    }

    /// Whether a graph has more vertices than the options allow points, so that there is nothing to search.
    pub fn is_too_tight(&self) -> bool {
        self.most_points < self.graphs.vertices[1].max(1)
    }

    /// How many graphs were read.
    pub fn graph_count(&self) -> u64 {
        self.graphs.count
    }

    /// A few words on what the search is doing, for people to read.
    pub fn status(&self) -> String {
        let total = self.graphs.entries.len();
        let doing = match &self.phase {
            Phase::Sweep(sweep) => format!("{} of {total} graphs tried", sweep.passed()),
            Phase::Anneal => format!("{} of {} hard graphs fail", self.pool.failures(), self.pool.len()),
            Phase::Survey(_, passed) => format!("{passed} of {total} graphs confirmed"),
            Phase::Done => "ended".into(),
        };
        let best = self.best.as_ref().map(|best| format!("; best so far {}", best.len())).unwrap_or_default();
        format!("{} points, {} moves, {doing}{best}", self.candidate.len(), self.pool.moves)
    }

    fn sweep(&mut self, mut sweep: Sweep) -> Phase {
        if !self.graphs.sweep(&mut sweep, &self.candidate, &self.rules, &self.budget) {
            Phase::Sweep(sweep)
        } else if sweep.failures.is_empty() {
            let options = custom::Options::default()
                .with_straight(self.options.straight)
                // Even zero is given, since a set that happens to be built in would bring its own.
                .with_clearance(Some(self.options.clearance.clone().unwrap_or_default()))
                .with_steps(Some(scaled(SURVEY_STEPS, self.graphs.vertices[1])))
                .with_timeout(None)
                .with_monitor(self.options.monitor.clone());
            Phase::Survey(FitSurvey::new(self.candidate.result(&self.rules), options), 0)
        } else {
            self.take_up(&sweep.failures)
        }
    }

    fn take_up(&mut self, failures: &[GraphId]) -> Phase {
        failures.iter().take(ENOUGH_FAILURES).for_each(|&id| self.pool.add(&mut self.graphs.entries[id]));
        // A start that fails as it is gets the points that a random one would have.
        if self.best.is_none() && self.candidate.len() < self.first_size {
            return self.grow(self.first_size);
        }
        Phase::Anneal
    }

    fn anneal(&mut self) -> Phase {
        let last_step = self.pool.steps + STEPS_PER_CALL;
        while self.pool.steps < last_step {
            let has_moved = self.pool.try_move(&mut self.candidate, &self.rules, &mut self.rng, &self.budget);
            if has_moved && self.pool.failures() == 0 {
                return Phase::Sweep(self.graphs.start_sweep());
            }
        }
        let steps = self.pool.steps - self.steps_at_resize;
        let has_other_end = self.options.at_most.is_some() || self.options.timeout.is_some();
        if self.best.is_none() && self.candidate.len() < self.most_points && steps > STEPS_BEFORE_GROWING {
            self.grow(self.candidate.len() + 1)
        } else if !has_other_end && steps > STEPS_BEFORE_GIVING_UP + PATIENCE_FACTOR * self.steps_at_resize {
            Phase::Done
        } else {
            Phase::Anneal
        }
    }

    fn survey(&mut self, survey: FitSurvey, passed: usize) -> Result<Phase, Error> {
        let entries = &self.graphs.entries.as_slice()[passed..];
        let entries = &entries[..entries.len().min(SURVEY_BATCH)];
        let tiny = if passed == 0 { &self.graphs.tiny[..] } else { &[] };
        let graphs = entries.iter().map(Entry::graph).chain(tiny.iter().cloned().map(Ok));
        let fits = survey.run(graphs).map(|record| Ok(record?.fit == Fit::Fits));
        let fits = fits.collect::<Result<Vec<bool>, Error>>()?;
        // A survey that is stopped leaves graphs out.
        if fits.len() < entries.len() + tiny.len() {
            return Ok(Phase::Done);
        } else if fits.contains(&false) {
            let failures = (0..entries.len()).filter(|&i| !fits[i]).map(|i| GraphId::at(passed + i));
            return Ok(self.take_up(&failures.collect::<Vec<_>>()));
        } else if passed + entries.len() < self.graphs.entries.len() {
            return Ok(Phase::Survey(survey, passed + entries.len()));
        }
        self.best = Some(self.candidate.result(&self.rules));
        let is_last =
            self.options.at_most.is_some() || self.candidate.len() <= self.graphs.vertices[1].max(1);
        Ok(if is_last { Phase::Done } else { self.resize(self.pool.shrink(&self.candidate, &self.rules)) })
    }

    fn grow(&mut self, size: usize) -> Phase {
        let larger = self.candidate.grown_to(size, &self.rules, &mut self.rng);
        self.resize(larger)
    }

    fn resize(&mut self, candidate: Candidate) -> Phase {
        (self.candidate, self.steps_at_resize) = (candidate, self.pool.steps);
        self.pool.reset(&self.candidate, &self.rules, &self.budget);
        if self.pool.failures() == 0 { Phase::Sweep(self.graphs.start_sweep()) } else { Phase::Anneal }
    }
}

fn check(options: &Options) -> Result<(), Error> {
    match options.grid {
        Some(..2) => Err(Error::Usage("the grid needs at least two columns".into())),
        Some(side) if side > MAX_GRID => {
            Err(Error::TooLarge { what: "columns of the grid", limit: MAX_GRID })
        }
        _ if options.start.as_ref().is_some_and(|start| start.len() > MAX_POINTS) => {
            Err(Error::TooLarge { what: "points to start from", limit: MAX_POINTS })
        }
        _ => options.start.iter().try_for_each(Points::check_digits),
    }
}

#[cfg(test)]
mod tests;
