//! The canonical order that always peels the rightmost vertex without a chord.
//!
//! - Source: de Fraysseix, Pach and Pollack's order, with Chrobak and Payne's chord counts.
//! - Precondition: a triangulation with at least three vertices.
//! - Result: no vertex's left edge is later covered as the last of several, which `credit` relies on.
//! - Time: linear. The pointer to the rightmost candidate moves right only across newly exposed vertices.

use super::map::{Dart, Node};
use super::triangulation::{Base, Triangulation};
use crate::graph::{EdgeId, Graph, VertexId};
use crate::support::buckets::Buckets;
use crate::support::ids::{Id, IdVec, id_type};

id_type! {
    /// A vertex, named by its place in a canonical order.
    pub(crate) struct Rank
}

/// An edge to an earlier vertex.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Leg {
    pub foot: Rank,
    pub edge: EdgeId,
}

/// The vertices in the order of insertion, each with the contour path that it covers.
#[derive(Clone, Debug)]
pub(crate) struct CanonicalOrder {
    pub graph: Graph,
    pub vertex: IdVec<Rank, VertexId>,
    /// From left to right. Ranks 0 and 1, the left and right end of the base edge, have none.
    pub legs: Buckets<Rank, Leg>,
    pub base_edge: EdgeId,
}

#[derive(Clone, Copy)]
struct Peeled {
    left: Node,
    right: Node,
    /// `OFF` away from the contour.
    chords: u32,
    rank: Rank,
}

const OFF: u32 = u32::MAX;

impl CanonicalOrder {
    pub const LEFT: Rank = Rank(0);
    pub const RIGHT: Rank = Rank(1);

    /// Peels the triangulation with `base` on its outer face. `reflect` peels its mirror image instead.
    pub fn new(triangulation: &Triangulation, base: Base, reflect: bool) -> Self {
        let map = &*triangulation.map;
        let n = map.node_count();
        let base_slot = map.slot(base.0, base.1);
        let top = map.darts[base.0][(base_slot + 1) % map.darts[base.0].len()].head;
        let (v1, v2) = if reflect { (base.1, base.0) } else { (base.0, base.1) };

        let off = Peeled { left: Node::NONE, right: Node::NONE, chords: OFF, rank: Rank::NONE };
        let mut state: IdVec<Node, Peeled> = IdVec::filled(off, n);
        state[v1] = Peeled { right: top, chords: 0, rank: Self::LEFT, ..off };
        state[v2] = Peeled { left: top, chords: 0, rank: Self::RIGHT, ..off };
        state[top] = Peeled { left: v1, right: v2, chords: 0, ..off };
        let mut vertex: IdVec<Rank, VertexId> = IdVec::filled(map.vertex[v1], n);
        vertex[Self::RIGHT] = map.vertex[v2];

        // Everything is collected backwards: the last vertex first, each path from right to left.
        // Every edge but the base edge is in one path.
        let leg_count = map.edge_count() - 1;
        let mut paths: Vec<Dart> = Vec::with_capacity(leg_count);
        let mut starts = vec![0; n + 1];
        let mut v = top;
        for rank in (2..n).rev() {
            // Peeling the end of a chord would leave a contour that is no simple cycle.
            while v == v2 || state[v].chords > 0 {
                v = state[v].left;
            }
            let Peeled { left, right, .. } = state[v];
            state[v] = Peeled { rank: Rank::at(rank), ..off };
            vertex[Rank::at(rank)] = map.vertex[v];
            starts[rank + 1] = (leg_count - paths.len()) as u32;

            let around = &map.darts[v];
            let start = paths.len();
            let mut slot = map.slot(v, right);
            paths.push(around[slot]);
            while around[slot].head != left {
                slot = if reflect { slot.checked_sub(1).unwrap_or(around.len() - 1) } else { slot + 1 };
                slot = if slot == around.len() { 0 } else { slot };
                paths.push(around[slot]);
            }
            // The path takes the place of v on the contour.
            let path = &paths[start..];
            for pair in path.windows(2) {
                state[pair[0].head].left = pair[1].head;
                state[pair[1].head].right = pair[0].head;
            }
            // A path of one edge was a chord until now, unless it is the base edge.
            if path.len() == 2 && rank > 2 {
                state[left].chords -= 1;
                state[right].chords -= 1;
            }
            // A chord between two newly exposed vertices is counted when the second is taken on.
            for &Dart { head: exposed, .. } in &path[1..path.len() - 1] {
                let Peeled { left, right, .. } = state[exposed];
                let mut chords = 0;
                for &Dart { head, .. } in &map.darts[exposed] {
                    let other = &mut state[head].chords;
                    let is_chord = u32::from((*other != OFF) & (head != left) & (head != right));
                    *other += is_chord;
                    chords += is_chord;
                }
                state[exposed].chords = chords;
            }
            // Only `right` and the newly exposed vertices can have become candidates on this side.
            v = right;
        }
        paths.reverse();
        let legs =
            paths.into_iter().map(|dart| Leg { foot: state[dart.head].rank, edge: dart.edge }).collect();
        Self {
            graph: triangulation.graph().clone(),
            vertex,
            legs: Buckets::from_parts(starts, legs),
            base_edge: map.darts[base.0][base_slot].edge,
        }
    }

    /// The same order on the mirror image: every path reversed.
    pub fn mirrored(mut self) -> Self {
        self.vertex.swap(0, 1);
        for v in self.inserted() {
            let legs = self.legs.list_mut(v);
            legs.reverse();
            // Ranks 0 and 1 change places too.
            legs.iter_mut().for_each(|leg| leg.foot.0 ^= u32::from(leg.foot.0 < 2));
        }
        self
    }

    pub fn len(&self) -> usize {
        self.vertex.len()
    }

    /// The vertices after the first two.
    pub fn inserted(&self) -> impl DoubleEndedIterator<Item = Rank> + use<> {
        (2..self.len()).map(Rank::at)
    }

    /// Whether the edge is the graph's own, not an added one.
    #[inline]
    pub fn is_real(&self, edge: EdgeId) -> bool {
        edge.index() < self.graph.edge_count()
    }
}
