//! The left-right planarity test.
//!
//! - Source: de Fraysseix and Rosenstiehl's criterion, in the three passes of Brandes, "The Left-Right Planarity Test".
//! - Precondition: a simple graph.
//! - Result: a planar rotation system, or none.
//! - Time: linear, apart from sorting the edges that leave each single vertex. No recursion.
//!
//! Depth-first numbers stand in for heights, which orders the ancestors of any vertex the same way. The first
//! pass renumbers vertices and edges by them, so only that pass jumps about in memory.

mod forest;
mod preorder;
mod rotations;
mod sides;

use super::map::PlaneMap;
use crate::graph::VertexId;
use forest::Forest;

/// Whether the simple graph with these edges is planar.
pub(crate) fn is_planar(vertices: usize, edges: &[[VertexId; 2]]) -> bool {
    !too_dense(vertices, edges) && sides::constrain(&Forest::grow(vertices, edges)).is_some()
}

/// A planar embedding of the simple graph with these edges, if it has one.
pub(crate) fn embed(vertices: usize, edges: &[[VertexId; 2]]) -> Option<PlaneMap> {
    if too_dense(vertices, edges) {
        return None;
    }
    let forest = Forest::grow(vertices, edges);
    let on_left = sides::constrain(&forest)?.resolve();
    Some(rotations::arrange(forest, &on_left))
}

/// By Euler's formula. Refusing these first keeps the time linear in the vertices.
fn too_dense(vertices: usize, edges: &[[VertexId; 2]]) -> bool {
    super::triangulation_edges(vertices).is_some_and(|most| edges.len() > most)
}
