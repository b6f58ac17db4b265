//! The proofs that need no search.
//!
//! - Source: Euler's formula.
//! - Precondition: a planar graph.
//! - Result: a reason that holds with and without bends.
//! - Time: linear.
//!
//! A drawing stays within the convex hull of the set, so a vertex on the hull's boundary is on the outer face. A new
//! vertex in that face can be joined to all k vertices on it, and the graph stays planar. So m + k ≤ 3(n + 1) − 6, and
//! the other n − k vertices need points strictly inside the hull.

use super::plane::Plane;
use crate::custom::{Obstacle, Points};
use crate::graph::{Graph, VertexId};
use crate::planar::left_right;
use crate::support::disjoint_sets::DisjointSets;
use crate::support::ids::Id;

pub(super) fn too_few_points(graph: &Graph, points: &Points) -> Option<Obstacle> {
    let [vertices, points] = [graph.vertex_count(), points.len()];
    (vertices > points).then_some(Obstacle::TooFewPoints { vertices, points })
}

/// The graph has no more vertices than the set has points.
pub(super) fn obstacle(graph: &Graph, plane: &Plane) -> Option<Obstacle> {
    let n = graph.vertex_count();
    if n <= 2 {
        return None;
    }
    let inside = plane.inside_count();
    if plane.is_line && !is_union_of_paths(graph) {
        return Some(Obstacle::Collinear);
    }
    let most_outer = 3 * n - 3 - graph.edge_count();
    let inner = match n.saturating_sub(most_outer) {
        0 if inside == 0 && !is_outerplanar(graph) => 1,
        inner => inner,
    };
    (inner > inside).then_some(Obstacle::TooFewInside { vertices: inner, points: inside })
}

fn is_union_of_paths(graph: &Graph) -> bool {
    let adjacency = graph.adjacency();
    let mut components = DisjointSets::new(graph.vertex_count());
    graph.vertices().all(|v| adjacency[v].len() <= 2)
        && graph.edges().all(|(_, [u, v])| components.merge(u, v))
}

fn is_outerplanar(graph: &Graph) -> bool {
    let apex = VertexId::at(graph.vertex_count());
    let edges = graph.edge_list().iter().copied().chain(graph.vertices().map(|v| [v, apex]));
    left_right::is_planar(graph.vertex_count() + 1, &edges.collect::<Vec<_>>())
}
