//! Graphs that come as neighbour lists in clockwise order.

use std::sync::Arc;

use super::builder::check_vertex_count;
use super::labels::Labels;
use super::{Adjacency, Data, EdgeId, Graph, GraphBuilder, VertexId};
use crate::buckets::Buckets;
use crate::error::Error;
use crate::ids::{Id, IdVec, ids};

impl Graph {
    /// The graph with these clockwise neighbour lists, its vertices labelled from `first_label`.
    ///
    /// If every edge stands once at each end, the order is kept for [`Embedding::new`](crate::planar::Embedding::new).
    /// Otherwise the lists only name the edges.
    pub(crate) fn from_rotation(
        lists: &Buckets<VertexId, VertexId>,
        first_label: u32,
    ) -> Result<Self, Error> {
        let count = lists.key_count();
        check_vertex_count(count)?;
        if let Some((edges, rotation)) = pair_up(lists) {
            let labels = Labels::Numbered { first: first_label, count };
            return Ok(Self(Arc::new(Data {
                labels,
                edges,
                rotation: Some(rotation),
                loops: 0,
                repeats: 0,
            })));
        }
        let mut builder = GraphBuilder::numbered(count, first_label)?;
        for u in ids(count) {
            lists[u].iter().try_for_each(|&v| builder.edge(u, v))?;
        }
        Ok(builder.build())
    }
}

/// Numbers the edges, if the lists are those of a simple graph.
fn pair_up(lists: &Buckets<VertexId, VertexId>) -> Option<(IdVec<EdgeId, [VertexId; 2]>, Adjacency)> {
    let (count, entries) = (lists.key_count(), lists.values().len());
    if entries > 2 * Graph::MAX_EDGES {
        return None;
    }
    let mut edges: IdVec<EdgeId, [VertexId; 2]> = IdVec::with_capacity(entries / 2);
    // The edges that wait for their higher end form a linked list there.
    let mut waiting: IdVec<VertexId, EdgeId> = IdVec::filled(EdgeId::NONE, count);
    let mut next_waiting: IdVec<EdgeId, EdgeId> = IdVec::with_capacity(entries / 2);
    let mut edge_from: IdVec<VertexId, EdgeId> = IdVec::filled(EdgeId::NONE, count);
    let (mut starts, mut darts) = (Vec::with_capacity(count + 1), Vec::with_capacity(entries));
    starts.push(0);
    for u in ids::<VertexId>(count) {
        let mut e = waiting[u];
        while e.is_some() {
            edge_from[edges[e][0]] = e;
            e = next_waiting[e];
        }
        for &v in &lists[u] {
            let newest = *waiting.as_slice().get(v.index())?;
            if v < u {
                e = std::mem::replace(&mut edge_from[v], EdgeId::NONE);
                (e.is_some() && edges[e][1] == u).then_some(())?;
            } else {
                (v != u && (newest.is_none() || edges[newest][0] != u)).then_some(())?;
                e = edges.add([u, v]);
                next_waiting.push(newest);
                waiting[v] = e;
            }
            darts.push((v, e));
        }
        starts.push(darts.len() as u32);
    }
    (2 * edges.len() == entries).then(|| (edges, Buckets::from_parts(starts, darts)))
}
