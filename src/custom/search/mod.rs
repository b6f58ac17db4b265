//! From a graph and a set to an answer: counting first, then the engines in turns, then the check.

mod anneal;
mod bends;
#[cfg(test)]
mod brute_force;
mod counting;
mod faces;
#[cfg(feature = "exact")]
mod model;
mod plane;
mod prepared;
mod schedule;
mod start;

use plane::PointRank;
pub(crate) use prepared::{PreparedSet, PreparedSet as Plane};
use schedule::Engines;

use super::{CustomDrawing, Cutoff, Obstacle, Options, Outcome, Points};
use crate::error::Error;
use crate::graph::{EdgeId, Graph, VertexId};
use crate::planar::Embedding;
use crate::points::{PointIndex, SetKind};
use crate::sat::Budget;
use crate::support::ids::{Id, IdVec};

/// With a bend on every edge, a graph of this size is still within the limit of the check.
const MAX_VERTICES: usize = 600;

/// Looks for a drawing of a planar graph on the points, and then for a bounded number of steps for one with fewer bends.
/// A drawing has been checked, and [`Outcome::Impossible`] has been proved.
///
/// Local search and exhaustive searches take turns. The latter need a set of at most
/// [`MAX_SOLVER_POINTS`](super::MAX_SOLVER_POINTS), and for the general case the cargo feature `exact`.
///
/// ```
/// use onebend::custom::{self, Options, Outcome, Points};
///
/// let k4 = onebend::Graph::from_edges(4, [(0, 1), (0, 2), (0, 3), (1, 2), (1, 3), (2, 3)])?;
/// let outcome = custom::draw(&k4, &Points::zigzag(4)?, &Options::default().with_straight(true))?;
/// assert_eq!(outcome.to_string(), "drawn on 4 zigzag points with 0 bends");
/// # Ok::<(), onebend::Error>(())
/// ```
///
/// # Errors
/// [`Error::NotPlanar`]; [`Error::TooLarge`] past 600 vertices, unless counting rules a drawing out.
pub fn draw(graph: &Graph, points: &Points, options: &Options) -> Result<Outcome, Error> {
    decide(graph, &PreparedSet::new(points), options, Goal::FewBends)
}

/// What to do once there is a drawing.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Goal {
    AnyDrawing,
    FewBends,
}

pub(crate) fn decide(
    graph: &Graph,
    set: &PreparedSet,
    options: &Options,
    goal: Goal,
) -> Result<Outcome, Error> {
    let plane = &set.plane;
    let embedding = Embedding::new(graph)?;
    if let Some(obstacle) = counting::obstacle(graph, plane) {
        return Ok(Outcome::Impossible(obstacle));
    } else if graph.vertex_count() > MAX_VERTICES {
        return Err(Error::TooLarge { what: "vertices for a drawing on given points", limit: MAX_VERTICES });
    }

    let spare_points = plane.len() - graph.vertex_count();
    let most_bends = if options.straight { 0 } else { graph.edge_count().min(spare_points) };
    let known = from_arc_diagram(graph, plane).filter(|assignment| assignment.bend_count() <= most_bends);
    // The clock starts only now: while the pipeline waits for other threads, a survey may run other graphs on this one.
    let budget = Budget::new(options.timeout, &options.monitor);
    let mut engines = Engines::new(set, &embedding, &budget);
    let first = known.map_or_else(|| engines.find(most_bends), Answer::Found);
    let assignment = match first {
        Answer::Found(assignment) if goal == Goal::FewBends => engines.straighten(assignment),
        Answer::Found(assignment) => assignment,
        Answer::Refuted => {
            return Ok(Outcome::Impossible(Obstacle::Exhausted { straight: options.straight }));
        }
        Answer::Open if budget.monitor.is_stopped() => return Ok(Outcome::Undecided(Cutoff::Stopped)),
        Answer::Open => return Ok(Outcome::Undecided(Cutoff::Timeout)),
    };
    assignment.check(graph, plane).map(Outcome::Drawn)
}

/// The formula that [`draw`] gives to the SAT solver, in DIMACS CNF. It is satisfiable exactly if there is a drawing.
/// Its comments say which variables place the vertices and bends.
///
/// ```
/// use onebend::custom::{self, Options, Points};
///
/// let path = onebend::Graph::from_edges(3, [(0, 1), (1, 2)])?;
/// assert!(custom::cnf(&path, &Points::grid(2, 2)?, &Options::default())?.contains("\np cnf "));
/// # Ok::<(), onebend::Error>(())
/// ```
///
/// # Errors
/// [`Error::NotPlanar`]; [`Error::TooLarge`] past [`MAX_SOLVER_POINTS`](super::MAX_SOLVER_POINTS).
#[cfg(feature = "exact")]
pub fn cnf(graph: &Graph, points: &Points, options: &Options) -> Result<String, Error> {
    if points.len() > super::MAX_SOLVER_POINTS {
        return Err(Error::TooLarge { what: "points for the SAT solver", limit: super::MAX_SOLVER_POINTS });
    }
    let embedding = Embedding::new(graph)?;
    let edges = if options.straight { "straight edges" } else { "at most one bend per edge" };
    let title = format!("onebend: a drawing on {} points with {edges}", points.len());
    if graph.vertex_count() > points.len() {
        return Ok(format!("c {title}\nc There are more vertices than points.\np cnf 1 2\n1 0\n-1 0\n"));
    }
    let set = PreparedSet::new(points);
    let (model, formula) = model::Model::new(&set.plane, set.clauses(), &embedding, options.straight);
    Ok(formula.dimacs(&format!("{title}\n{}", model.legend(&set.plane))))
}

/// A point for each vertex and for some bends. Nothing has been checked.
#[derive(Clone, Default)]
struct Assignment {
    vertices: IdVec<VertexId, PointRank>,
    bends: IdVec<EdgeId, Option<PointRank>>,
}

impl Assignment {
    fn bend_count(&self) -> usize {
        self.bends.iter().flatten().count()
    }

    fn check(&self, graph: &Graph, plane: &plane::Plane) -> Result<CustomDrawing, Error> {
        let vertices = self.vertices.iter().map(|&rank| plane.index[rank]).collect();
        let bends = self.bends.iter().map(|bend| bend.map(|rank| plane.index[rank]));
        CustomDrawing::new(graph.clone(), plane.points.clone(), vertices, bends)
    }
}

/// What an engine says after its turn.
enum Answer {
    Found(Assignment),
    /// There is no drawing with as few bends as were asked for.
    Refuted,
    Open,
}

/// The faces of a triangulation, all with the same orientation.
fn triangles(embedding: &Embedding) -> Vec<[VertexId; 3]> {
    embedding.faces().into_iter().map(|face| face.try_into().expect("every face is a triangle")).collect()
}

/// On zigzag points, the drawing that [`crate::draw`] makes, if it is short enough.
fn from_arc_diagram(graph: &Graph, plane: &plane::Plane) -> Option<Assignment> {
    if !plane.is_zigzag {
        return None;
    }
    let options = crate::Options { points: SetKind::Zigzag, ..Default::default() };
    let drawing = crate::draw(graph, &options).ok().filter(|drawing| drawing.prefix() <= plane.len())?;
    // Zigzag points are numbered from the left, as points are.
    let rank = |point: PointIndex| PointRank::at(point.index());
    Some(Assignment {
        vertices: drawing.vertex_points().iter().copied().map(rank).collect(),
        bends: graph.edges().map(|(e, _)| drawing.bend_point(e).map(rank)).collect(),
    })
}

#[cfg(test)]
mod tests;
