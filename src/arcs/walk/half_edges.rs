//! The triangulation as the walk reads it.

use crate::arcs::Side;
use crate::graph::EdgeId;
use crate::planar::Triangulation;
use crate::planar::map::{HalfEdge, Node, PlaneMap};
use crate::support::ids::{Id, IdVec};

/// The half-edges of a triangulation with at least four vertices, each with its opposite.
pub(super) struct HalfEdges<'a> {
    pub map: &'a PlaneMap,
    twin: IdVec<HalfEdge, HalfEdge>,
    /// Edges from this number on were added to triangulate.
    pub real_edges: usize,
    pub outer: Option<[Node; 3]>,
}

/// Consecutive half-edges of one vertex. In the cut they stand in this order, from the lower page to the upper.
#[derive(Clone, Copy)]
pub(super) struct Fan {
    /// The first half-edge, and the bounds of the rotation that the fan may wrap round.
    first: u32,
    start: u32,
    end: u32,
    pub len: u32,
}

impl Fan {
    #[inline]
    pub fn at(self, index: u32) -> HalfEdge {
        let h = self.first + index;
        HalfEdge::at(if h >= self.end { h - (self.end - self.start) } else { h } as usize)
    }

    /// The inverse of [`Fan::at`].
    #[inline]
    pub fn index_of(self, h: HalfEdge) -> u32 {
        let h = h.get() as u32;
        (if h < self.first { h + (self.end - self.start) } else { h }) - self.first
    }

    /// Whether `h` leaves the fan's vertex.
    pub fn shares_tail_with(self, h: HalfEdge) -> bool {
        (self.start..self.end).contains(&(h.get() as u32))
    }
}

impl<'a> HalfEdges<'a> {
    pub fn new(triangulation: &'a Triangulation) -> Self {
        let map = &*triangulation.map;
        Self {
            map,
            twin: map.twins(),
            real_edges: triangulation.graph().edge_count(),
            outer: triangulation.outer,
        }
    }

    #[inline]
    pub fn edge(&self, h: HalfEdge) -> EdgeId {
        self.map.darts.values()[h.get()].edge
    }

    #[inline]
    pub fn head(&self, h: HalfEdge) -> Node {
        self.map.darts.values()[h.get()].head
    }

    #[inline]
    pub fn twin(&self, h: HalfEdge) -> HalfEdge {
        self.twin[h]
    }

    pub fn tail(&self, h: HalfEdge) -> Node {
        self.head(self.twin(h))
    }

    /// Whether the edge is one of the graph's own.
    #[inline]
    pub fn is_real(&self, h: HalfEdge) -> bool {
        self.edge(h).index() < self.real_edges
    }

    /// The half-edges of `vertex` that follow `after`, without `after` and the `left_out − 1` before it.
    #[inline]
    pub fn fan(&self, vertex: Node, after: HalfEdge, left_out: u32) -> Fan {
        let rotation = self.map.darts.range(vertex);
        Fan {
            first: after.get() as u32 + 1,
            start: rotation.start as u32,
            end: rotation.end as u32,
            len: rotation.len() as u32 - left_out,
        }
    }

    /// The edges of the vertex that is removed first, but for the seam.
    pub fn first_fan(&self, seam: HalfEdge) -> Fan {
        self.fan(self.tail(seam), seam, 1)
    }

    /// The side on which the seam must run to leave the prescribed outer face outside, if there is one.
    pub fn seam_side(&self, seam: HalfEdge) -> Option<Side> {
        // A seam above encloses the triangle at the upper end of the cut, and leaves the one at the lower end.
        let lowest = self.head(self.first_fan(seam).at(0));
        self.outer.map(|face| if face.contains(&lowest) { Side::Above } else { Side::Below })
    }
}
