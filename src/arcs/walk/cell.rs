//! One edge of the cut, and the hash that identifies a cut by its edges.

use super::half_edges::HalfEdges;
use crate::arcs::Side;
use crate::planar::map::{HalfEdge, Node};
use crate::support::ids::Id;

/// A dangling edge.
#[derive(Clone, Copy)]
pub(super) struct Cell {
    /// The end that remains. In both cells of a pending edge, the end that went last.
    pub vertex: Node,
    /// The edge from the end that put it here, and from its other end.
    pub forth: HalfEdge,
    pub back: HalfEdge,
    /// How many edges of its sector stand on this page, up to and including this one.
    pub run: u32,
    /// How many real edges up to here are outside their vertex's outermost sector. A monotone walk must cross them.
    pub forced: u32,
    pub is_real: bool,
    pub piece: Piece,
    /// The sum of the keys up to here. The edges of a page determine their order, so this identifies the stack.
    pub hash: u64,
}

/// What may still happen to an edge of the cut.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Piece {
    /// It may bend.
    Open,
    /// It cannot: it is the seam, or has been crossed before.
    Wall,
    /// It is the second piece of a pending edge, and waits to meet the first.
    Twin,
}

/// Arbitrary odd factors by which a key tells the page, by [`Side`], the kind of piece, by [`Piece`], and the seam.
pub(super) const PAGE_FACTOR: [u64; 2] = [0x9e37_79b9_7f4a_7c15, 0xc2b2_ae3d_27d4_eb4f];
const PIECE_FACTOR: [u64; 3] = [1, 0xd6e8_feb8_6659_fd93, 0xa076_1d64_78bd_642f];
const SEAM_FACTOR: u64 = 0xbf58_476d_1ce4_e5b9;

impl Piece {
    /// A fixed pseudo-random number for each half-edge as such a piece. The constants are arbitrary, and the squaring
    /// keeps sums of keys from agreeing where sums of ids do.
    #[inline]
    pub fn key(self, h: HalfEdge) -> u64 {
        let product = u128::from(h.get() as u64 ^ 0x2d35_8dcc_aa6c_78a5) * 0x8bb8_4b93_962e_acc9;
        let folded = (product >> 64) as u64 ^ product as u64;
        folded.wrapping_mul(folded | 1).wrapping_mul(PIECE_FACTOR[self as usize])
    }
}

impl Cell {
    /// The bottom of a page.
    pub fn seam(edges: &HalfEdges, seam: HalfEdge, side: Side) -> Self {
        Self {
            vertex: edges.head(seam),
            forth: seam,
            back: edges.twin(seam),
            run: 1,
            forced: 0,
            is_real: edges.is_real(seam),
            piece: Piece::Wall,
            hash: Piece::Open.key(seam).wrapping_mul(PAGE_FACTOR[side as usize]).wrapping_mul(SEAM_FACTOR),
        }
    }
}
