//! From a graph and a set to an answer: counting first, then the engines in turns, then the check.

use super::assignment::{Answer, Assignment};
use super::plane::PointRank;
use super::prepared::{PreparedSet, SetTables};
use super::region_engine::RegionEngine;
use super::regions::Progress;
use super::schedule::{Engines, TURN, Team};
use super::{counting, improve};
use crate::custom::{Clearance, Cutoff, Obstacle, Options, Outcome};
use crate::error::{Error, Invalid};
use crate::graph::Graph;
use crate::planar::Embedding;
use crate::points::{PointIndex, SetKind};
use crate::sat::Budget;
use crate::support::ids::Id;

/// With a bend on every edge, a graph of this size is still within the limit of the check.
const MAX_VERTICES: usize = 600;
/// The steps for a drawing with a clearance, before it is asked whether there is any drawing at all.
const FIRST_CLEAR_STEPS: u64 = 20_000_000;

/// What to do once there is a drawing.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Goal {
    AnyDrawing,
    /// Few bends, and among drawings with equally many a clear one.
    FewBends,
}

/// Why a search ends without a drawing.
enum End {
    Impossible(Obstacle),
    /// The time or the steps ran out.
    Cut,
    /// There is a drawing, but none with the clearance was found.
    NotClear,
    Error(Error),
}

impl From<Error> for End {
    fn from(error: Error) -> Self {
        Self::Error(error)
    }
}

pub(crate) fn decide(
    graph: &Graph,
    set: &PreparedSet,
    options: &Options,
    goal: Goal,
) -> Result<Outcome, Error> {
    set.points.check_digits()?;
    let embedding = &Embedding::new(graph)?;
    let spare_points = set.points.len().saturating_sub(graph.vertex_count());
    let most_bends = if options.straight { 0 } else { graph.edge_count().min(spare_points) };
    let known = from_arc_diagram(graph, set).filter(|assignment| assignment.bend_count() <= most_bends);
    // The time starts only now: while the pipeline waits for other threads, a survey may run other graphs on this one.
    let budget = &Budget::new(options.timeout, &options.monitor);
    let steps = options.steps.unwrap_or(u64::MAX);
    Ok(match (Question { set, embedding, options, most_bends, steps, budget }).answer(known, goal) {
        Ok(drawn) => drawn,
        Err(End::Error(error)) => return Err(error),
        Err(End::Impossible(obstacle)) => Outcome::Impossible(obstacle),
        Err(_) if options.monitor.is_stopped() => Outcome::Undecided(Cutoff::Stopped),
        Err(End::NotClear) => Outcome::Undecided(Cutoff::Clearance),
        Err(End::Cut) if budget.is_spent() => Outcome::Undecided(Cutoff::Timeout),
        Err(End::Cut) => Outcome::Undecided(Cutoff::Steps),
    })
}

struct Question<'a> {
    set: &'a PreparedSet,
    embedding: &'a Embedding,
    options: &'a Options,
    most_bends: usize,
    steps: u64,
    budget: &'a Budget,
}

impl Question<'_> {
    /// `known` is a drawing that needs no search, with no promise of a clearance.
    fn answer(&self, known: Option<Assignment>, goal: Goal) -> Result<Outcome, End> {
        let Self { set, embedding, budget, .. } = *self;
        let graph = embedding.graph();
        if let Some(obstacle) = counting::too_few_points(graph, &set.points) {
            return Err(End::Impossible(obstacle));
        }
        let plain = set.tables(&Clearance::default(), budget).ok_or(End::Cut)?;
        if let Some(obstacle) = counting::obstacle(graph, &plain.plane) {
            return Err(End::Impossible(obstacle));
        } else if graph.vertex_count() > MAX_VERTICES {
            let what = "vertices for a drawing on given points";
            return Err(Error::TooLarge { what, limit: MAX_VERTICES }.into());
        }

        let promise = self.promised_vertices();
        let clearance = self.options.clearance.as_ref().or(promise.map(|_| &set.own_clearance));
        let clearance = clearance.filter(|clearance| !clearance.is_zero());
        let tables = clearance.map_or_else(|| Some(plain.clone()), |wanted| set.tables(wanted, budget));
        let tables = tables.ok_or(End::Cut)?;
        let team = if promise.is_some() { Team::Quick } else { Team::All };
        let mut engines = Engines::new(&tables, embedding, team, budget);
        let first = match (promise, known) {
            (Some(vertices), _) => self.promised_drawing(vertices)?,
            (None, known) if clearance.is_some() => {
                self.clear_drawing(&mut engines, &plain, known.is_some())?
            }
            (None, Some(known)) => known,
            (None, None) => self.any_drawing(&mut engines, self.steps)?,
        };
        let mut drawing = first.check(graph, &tables.plane, budget)?.ok_or(End::Cut)?;
        if goal == Goal::FewBends {
            let best = improve::straighten(&mut engines, first.clone(), team, budget);
            let best = improve::clarify(&plain, embedding, best, budget);
            if best != first {
                drawing = best.check(graph, &tables.plane, budget)?.unwrap_or(drawing);
            }
        }
        Ok(Outcome::Drawn(drawing))
    }

    fn any_drawing(&self, engines: &mut Engines, steps: u64) -> Result<Assignment, End> {
        match engines.find(self.most_bends, None, steps) {
            Answer::Found(assignment) => Ok(assignment),
            Answer::Refuted => Err(End::Impossible(Obstacle::Exhausted { straight: self.options.straight })),
            Answer::Open => Err(End::Cut),
        }
    }

    /// The answer is "impossible" only if there is no drawing even without the clearance.
    fn clear_drawing(&self, engines: &mut Engines, plain: &SetTables, fits: bool) -> Result<Assignment, End> {
        if let Answer::Found(assignment) =
            engines.find(self.most_bends, None, FIRST_CLEAR_STEPS.min(self.steps / 2))
        {
            return Ok(assignment);
        }
        let mut steps = self.steps.saturating_sub(engines.steps());
        if !fits {
            let mut plain_engines = Engines::new(plain, self.embedding, Team::All, self.budget);
            self.any_drawing(&mut plain_engines, steps)?;
            steps = steps.saturating_sub(plain_engines.steps());
        }
        self.any_drawing(engines, steps).map_err(|_| End::NotClear)
    }

    /// The vertices that a built-in set is for, if its guarantee covers this question. A triangle needs none.
    fn promised_vertices(&self) -> Option<usize> {
        let (_, vertices) = self.set.built_in?;
        let covers = vertices >= self.embedding.graph().vertex_count().max(4)
            && (!self.options.straight || self.set.points.len() == vertices)
            && self.options.clearance.as_ref().is_none_or(|wanted| *wanted <= self.set.own_clearance);
        covers.then_some(vertices)
    }

    /// The graph is completed to a triangulation of the set's size, and the region search alone runs on its canonical
    /// form. That is one of finitely many runs, and a survey of all triangulations makes every one of them.
    fn promised_drawing(&self, vertices: usize) -> Result<Assignment, End> {
        let graph = self.embedding.graph();
        let tables = self.set.tables(&self.set.own_clearance, self.budget).ok_or(End::Cut)?;
        let mut engine = if graph.vertex_count() == vertices {
            RegionEngine::new(tables.regions(), self.embedding)
        } else {
            let edges = graph.edge_list().iter().map(|ends| ends.map(|v| v.get() as u32).into());
            RegionEngine::new(tables.regions(), &Embedding::new(&Graph::from_edges(vertices, edges)?)?)
        };
        let mut steps = self.steps;
        while steps > 0 && !self.budget.is_spent() {
            match engine.run(self.set.points.len() - vertices, steps.min(TURN)) {
                (Progress::Found, _) => return Ok(engine.assignment(graph)),
                (Progress::Paused, work) => steps = steps.saturating_sub(work),
                (Progress::Exhausted, _) => {
                    return Err(Error::from(Invalid::new("a built-in set does not hold this graph")).into());
                }
            }
        }
        Err(End::Cut)
    }
}

/// On zigzag points, the drawing that [`crate::draw`] makes, if it is short enough.
fn from_arc_diagram(graph: &Graph, set: &PreparedSet) -> Option<Assignment> {
    if !set.is_zigzag || graph.vertex_count() > MAX_VERTICES.min(set.points.len()) {
        return None;
    }
    let options = crate::Options { points: SetKind::Zigzag, ..Default::default() };
    let drawing = crate::draw(graph, &options).ok().filter(|drawing| drawing.prefix() <= set.points.len())?;
    // Zigzag points are numbered from the left, as ranks are.
    let rank = |point: PointIndex| PointRank::at(point.index());
    Some(Assignment {
        vertices: drawing.vertex_points().iter().copied().map(rank).collect(),
        bends: graph.edges().map(|(e, _)| drawing.bend_point(e).map(rank)).collect(),
    })
}
