//! The order in which the vertices and edges of a triangulation are placed, for one outer face.

use super::super::mask::{Mask, bit};
use crate::graph::{Adjacency, EdgeId, Graph, VertexId};
use crate::support::ids::IdVec;

/// The corners in order, each with the edge to the next one.
pub(super) type Face = [(VertexId, EdgeId); 3];

#[derive(Clone, Copy)]
pub(super) enum Item {
    Vertex(VertexId),
    /// Its ends come earlier.
    Edge(EdgeId, [VertexId; 2]),
}

pub(super) struct Task {
    pub item: Item,
    /// Only the vertices and bends of the outer face may lie on the hull.
    pub is_outer: bool,
    /// The inner vertices that are placed by this task or a later one.
    pub inner_to_place: u32,
    /// The faces whose last edge this is.
    pub closes: Vec<Face>,
}

pub(super) fn faces(adjacency: &Adjacency, triangles: &[Vec<VertexId>]) -> Vec<Face> {
    let side = |from: VertexId, to: VertexId| {
        let edge = adjacency[from].iter().find(|&&(neighbour, _)| neighbour == to);
        (from, edge.expect("a face's corners are adjacent").1)
    };
    triangles.iter().map(|face| [0, 1, 2].map(|i| side(face[i], face[(i + 1) % 3]))).collect()
}

/// The next vertex is always one with the most neighbours placed, so that faces close early and rule out more. Of those
/// an inner one is preferred, since it has fewer points to try. The outer edges come last: they can take many routes,
/// which hardly matter to the rest.
pub(super) fn tasks(graph: &Graph, adjacency: &Adjacency, faces: &[Face], outer: Face) -> Vec<Task> {
    let is_outer = |v: VertexId| outer.iter().any(|&(corner, _)| corner == v);
    let mut items = Vec::new();
    let mut placed: Mask = 0;
    loop {
        let behind = |v: VertexId| adjacency[v].iter().filter(move |&&(u, _)| placed & bit(u) != 0);
        let urgency = |&v: &VertexId| (behind(v).count(), !is_outer(v), adjacency[v].len());
        let Some(v) = graph.vertices().filter(|&v| placed & bit(v) == 0).max_by_key(urgency) else { break };
        items.push(Item::Vertex(v));
        let inner_edges = behind(v).filter(|&&(u, _)| !(is_outer(u) && is_outer(v)));
        items.extend(inner_edges.map(|&(u, e)| Item::Edge(e, [v, u])));
        placed |= bit(v);
    }
    items.extend(outer.map(|(_, e)| Item::Edge(e, graph.edge_list()[e.index()])));

    let mut inner_to_place = (graph.vertex_count() - outer.len()) as u32;
    let mut is_drawn: IdVec<EdgeId, bool> = IdVec::filled(false, graph.edge_count());
    let annotate = |item: Item| {
        let mut next = Task { item, is_outer: false, inner_to_place, closes: Vec::new() };
        match item {
            Item::Vertex(v) => {
                next.is_outer = is_outer(v);
                inner_to_place -= u32::from(!next.is_outer);
            }
            Item::Edge(e, ends) => {
                next.is_outer = ends.into_iter().all(is_outer);
                is_drawn[e] = true;
                let beside = faces.iter().filter(|face| face.iter().any(|&(_, side)| side == e));
                next.closes.extend(beside.filter(|face| face.iter().all(|&(_, side)| is_drawn[side])));
            }
        }
        next
    };
    items.into_iter().map(annotate).collect()
}
