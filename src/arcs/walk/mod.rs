//! The walk: a beam search over the vertex order and the pages at once. docs/walk.md has a worked picture.
//!
//! - Source: ours.
//! - Precondition: a triangulation with at least four vertices.
//! - Bound: none; the result has the kind of biarcs that is asked for. Those that are not monotone bend left.
//! - Time: linear in vertices times width. The search gives up where it would take longer.
//!
//! A diagram is read from right to left, removing vertices. The edges with one end removed form the [`cut`], and a
//! *sector* is a run of them with the same remaining end. The pointer may cross the edge beside it, which makes a
//! bend, or remove a vertex beside it that has one sector. The *seam* joins the first vertex removed to the last.
//!
//! Where any biarc is allowed, a vertex may also go while it has other sectors. Their edges are then *pending*: they
//! leave it on the other page, and are *capped* by a bend left of both ends once all between their pieces is gone.

mod beam;
mod cell;
mod cut;
mod half_edges;
mod moves;
mod replay;
mod rules;
mod seams;
mod shortlist;
mod tallies;

use half_edges::HalfEdges;
use rules::Rules;
pub(crate) use rules::{Goal, Plan};

use super::ArcDiagram;
use crate::error::Invalid;
use crate::planar::Triangulation;

/// The best diagram that the beam finds, unless it was stopped, gave up, or found none within the ceiling.
pub(crate) fn diagram(triangulation: &Triangulation, plan: &Plan) -> Result<Option<ArcDiagram>, Invalid> {
    Ok(counted(triangulation, plan)?.map(|(diagram, _)| diagram))
}

/// The same, with what the walk counted in the goal's first measure.
fn counted(triangulation: &Triangulation, plan: &Plan) -> Result<Option<(ArcDiagram, usize)>, Invalid> {
    let edges = HalfEdges::new(triangulation);
    let rules = Rules::new(plan);
    let bends_left = rules.left.is_some();
    let search = if bends_left { beam::search::<true> } else { beam::search::<false> };
    let lay_out = if bends_left { replay::lay_out::<true> } else { replay::lay_out::<false> };
    let Some(route) = search(&edges, rules, plan) else { return Ok(None) };
    let (origin, spine, shapes) = lay_out(&edges, rules, &route);
    // The check needs the room.
    drop(edges);
    let diagram = ArcDiagram::new(triangulation.graph(), origin, spine, shapes)?;
    crate::error::require!(diagram.kind() <= plan.kind, "the walk's biarcs are not {}", plan.kind);
    Ok(Some((diagram, rules.least(route.spent, 0, 1))))
}

#[cfg(test)]
mod tests;
