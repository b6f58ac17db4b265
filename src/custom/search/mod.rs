//! The search for a drawing on given points. `decide.rs` leads from the question to the answer, and `schedule.rs` lets
//! the engines take turns.

mod anneal;
mod assignment;
mod bends;
mod counting;
mod decide;
mod improve;
pub(crate) mod mask;
#[cfg(feature = "exact")]
mod model;
mod plane;
mod prepared;
mod region_engine;
pub(crate) mod regions;
mod schedule;
mod start;

pub(crate) use decide::{Goal, decide};
pub(crate) use prepared::PreparedSet;

use super::{Options, Outcome, Points};
use crate::error::Error;
use crate::graph::Graph;

/// Looks for a drawing of a planar graph on the points. Then, for a bounded number of steps, it looks for one with fewer
/// bends, and among those for a clearer one. A drawing has been checked, and [`Outcome::Impossible`] has been proved.
///
/// Several engines take turns. Refuting a drawing in general needs a set of at most
/// [`MAX_SOLVER_POINTS`](super::MAX_SOLVER_POINTS), and the cargo feature `exact`.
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
/// [`Error::NotPlanar`]; [`Error::TooLarge`] past 600 vertices, unless counting rules a drawing out, and past
/// [`Number::MAX_DIGITS`](super::Number::MAX_DIGITS).
pub fn draw(graph: &Graph, points: &Points, options: &Options) -> Result<Outcome, Error> {
    decide(graph, &PreparedSet::new(points), options, Goal::FewBends)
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
    points.check_digits()?;
    let embedding = crate::planar::Embedding::new(graph)?;
    let edges = if options.straight { "straight edges" } else { "at most one bend per edge" };
    let clearance = options.clearance.clone().unwrap_or_default();
    let clear = if clearance.is_zero() { String::new() } else { format!(" and a clearance of {clearance}") };
    let title = format!("onebend: a drawing on {} points with {edges}{clear}", points.len());
    if graph.vertex_count() > points.len() {
        return Ok(format!("c {title}\nc There are more vertices than points.\np cnf 1 2\n1 0\n-1 0\n"));
    }
    let tables =
        PreparedSet::new(points).tables(&clearance, &Default::default()).expect("there is no deadline");
    let (model, formula) = model::Model::new(&tables.plane, tables.clauses(), &embedding, options.straight);
    Ok(formula.dimacs(&format!("{title}\n{}", model.legend(&tables.plane))))
}

#[cfg(test)]
mod tests;
