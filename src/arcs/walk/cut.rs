//! The cut: the edges that a vertical line through the diagram meets, as one stack for each page.
//!
//! The bottoms of the stacks are the outermost arcs, and the pointer is the spine between their tops. Each cell
//! carries totals for the stack up to it, so a step costs only as much as the edges that it touches.

use super::half_edges::{Fan, HalfEdges};
use crate::arcs::Side::{self, Above, Below};
use crate::planar::map::{HalfEdge, Node};
use crate::support::ids::{Id, IdVec};

/// A dangling edge.
#[derive(Clone, Copy)]
pub(super) struct Cell {
    /// The end that remains.
    pub vertex: Node,
    /// The edge from its removed end, and from its remaining end.
    pub forth: HalfEdge,
    back: HalfEdge,
    /// How many edges of its sector stand on this page, up to and including this one.
    run: u32,
    /// How many real edges up to here are outside their vertex's outermost sector, and so must be crossed.
    pub forced: u32,
    pub is_real: bool,
    /// It cannot be crossed: it is the seam, or has been crossed before.
    is_wall: bool,
    /// The sum of the keys up to here. The edges of a page determine their order, so this identifies the stack.
    pub hash: u64,
}

/// The state of one walk.
pub(super) struct Cut {
    /// By [`Side`]. The seam lies at the bottom of both.
    pages: [Vec<Cell>; 2],
    /// For each vertex, its sectors on each page. One that holds the pointer counts on both.
    sectors: IdVec<Node, [u32; 2]>,
}

/// A vertex that can be removed.
pub(super) struct Corner {
    pub vertex: Node,
    /// The edges that will replace its sector.
    pub fan: Fan,
    /// The length of each page without that sector.
    rest: [usize; 2],
}

/// A fixed pseudo-random number for each half-edge. The constants are arbitrary, and the squaring keeps sums of keys
/// from agreeing where sums of ids do.
#[inline]
pub(super) fn key(h: HalfEdge) -> u64 {
    let product = u128::from(h.get() as u64 ^ 0x2d35_8dcc_aa6c_78a5) * 0x8bb8_4b93_962e_acc9;
    let folded = (product >> 64) as u64 ^ product as u64;
    folded.wrapping_mul(folded | 1)
}

/// Arbitrary odd factors by which a key tells the page, by [`Side`], a wall and the seam.
pub(super) const PAGE_FACTOR: [u64; 2] = [0x9e37_79b9_7f4a_7c15, 0xc2b2_ae3d_27d4_eb4f];
const WALL_FACTOR: u64 = 0xd6e8_feb8_6659_fd93;
const SEAM_FACTOR: u64 = 0xbf58_476d_1ce4_e5b9;

/// Room for the whole cut of a small graph, which a survey would otherwise spend its time growing.
const FIRST_CAPACITY: usize = 32;

impl Cut {
    pub fn new(edges: &HalfEdges) -> Self {
        Self {
            pages: [(); 2].map(|()| Vec::with_capacity(FIRST_CAPACITY)),
            sectors: IdVec::filled([0; 2], edges.map.node_count()),
        }
    }

    /// Starts a new cut with only the seam, and returns the vertex that is removed first.
    pub fn open(&mut self, edges: &HalfEdges, seam: HalfEdge) -> Corner {
        let last = edges.head(seam);
        for side in [Above, Below] {
            self.truncate(side, 0);
            self.sectors[last][side as usize] = 1;
            self.pages[side as usize].push(Cell {
                vertex: last,
                forth: seam,
                back: edges.twin(seam),
                run: 1,
                forced: 0,
                is_real: edges.is_real(seam),
                is_wall: true,
                hash: key(seam).wrapping_mul(PAGE_FACTOR[side as usize]).wrapping_mul(SEAM_FACTOR),
            });
        }
        Corner { vertex: edges.tail(seam), fan: edges.first_fan(seam), rest: [1; 2] }
    }

    /// The edge next to the pointer.
    #[inline]
    pub fn top(&self, side: Side) -> &Cell {
        self.pages[side as usize].last().expect("the seam stays on both pages")
    }

    /// What will be on top of a page once the corner's sector is gone.
    #[inline]
    pub fn under(&self, corner: &Corner, side: Side) -> &Cell {
        &self.pages[side as usize][corner.rest[side as usize] - 1]
    }

    #[inline]
    pub fn sectors(&self, vertex: Node) -> [u32; 2] {
        self.sectors[vertex]
    }

    #[inline]
    pub fn forced(&self) -> u32 {
        self.top(Above).forced + self.top(Below).forced
    }

    /// How many edges there will be once the corner is removed.
    #[inline]
    pub fn length_after(corner: &Corner) -> u32 {
        (corner.rest[0] + corner.rest[1]) as u32 + corner.fan.len
    }

    /// Whether the pointer is inside a sector, so that both pages lead to the same vertex.
    #[inline]
    pub fn is_inside(&self) -> bool {
        self.top(Above).vertex == self.top(Below).vertex
    }

    /// The vertex next to the pointer on this side, if it has a single sector and is not the last.
    #[inline]
    pub fn corner(&self, edges: &HalfEdges, side: Side) -> Option<Corner> {
        let vertex = self.top(side).vertex;
        let own = [Above, Below]
            .map(|side| self.top(side))
            .map(|top| if top.vertex == vertex { top.run } else { 0 });
        let is_last = vertex == self.pages[0][0].vertex;
        if is_last || self.sectors[vertex] != own.map(|count| u32::from(count > 0)) {
            return None;
        }
        let rest = [0, 1].map(|page| self.pages[page].len() - own[page] as usize);
        // The sector's lowest edge is its outermost on the lower page, or else the innermost on the upper.
        let lowest = self.pages[Below as usize].get(rest[Below as usize]).unwrap_or_else(|| self.top(Above));
        Some(Corner { vertex, fan: edges.fan(vertex, lowest.back, own[0] + own[1]), rest })
    }

    /// Replaces the corner's sector by its fan, of which the first `below` edges go on the lower page.
    #[inline]
    pub fn remove(&mut self, edges: &HalfEdges, corner: &Corner, below: u32) {
        self.sectors[corner.vertex] = [0; 2];
        for page in 0..2 {
            self.pages[page].truncate(corner.rest[page]);
        }
        let mut lay = |side: Side, index: u32| {
            let forth = corner.fan.at(index);
            self.push(side, edges.head(forth), [forth, edges.twin(forth)], edges.is_real(forth), false);
        };
        (0..below).for_each(|index| lay(Below, index));
        (below..corner.fan.len).rev().for_each(|index| lay(Above, index));
    }

    /// Whether the pointer may cross the top edge of a page: a wall there must not shut in part of the graph.
    #[inline]
    pub fn can_cross(&self, side: Side) -> bool {
        let top = self.top(side);
        !top.is_wall && self.sectors[top.vertex][side.opposite() as usize] == u32::from(self.is_inside())
    }

    /// Moves the top edge of a page to the other page, and returns it as it was. A real edge becomes a wall.
    #[inline]
    pub fn cross(&mut self, side: Side) -> Cell {
        let cell = self.pop(side);
        self.push(side.opposite(), cell.vertex, [cell.forth, cell.back], cell.is_real, cell.is_real);
        cell
    }

    /// Takes back the last [`Cut::cross`] from this side.
    #[inline]
    pub fn uncross(&mut self, side: Side) {
        let cell = self.pop(side.opposite());
        self.push(side, cell.vertex, [cell.forth, cell.back], cell.is_real, false);
    }

    /// Becomes equal to `other`, and returns how many cells that took. Walks with a common past agree in the
    /// lower parts of their stacks, which stay.
    #[inline]
    pub fn copy_from(&mut self, other: &Self) -> usize {
        let mut work = 0;
        for side in [Above, Below] {
            let ours = &self.pages[side as usize];
            let theirs = &other.pages[side as usize];
            let common =
                ours.iter().zip(theirs).rposition(|(a, b)| a.hash == b.hash).map_or(0, |last| last + 1);
            work += ours.len() + theirs.len() - 2 * common;
            self.truncate(side, common);
            for cell in &theirs[common..] {
                self.sectors[cell.vertex][side as usize] += u32::from(cell.run == 1);
            }
            self.pages[side as usize].extend_from_slice(&theirs[common..]);
        }
        work
    }

    #[inline]
    fn truncate(&mut self, side: Side, len: usize) {
        for cell in self.pages[side as usize].drain(len..) {
            self.sectors[cell.vertex][side as usize] -= u32::from(cell.run == 1);
        }
    }

    #[inline]
    fn pop(&mut self, side: Side) -> Cell {
        let cell = self.pages[side as usize].pop().expect("the seam stays on both pages");
        self.sectors[cell.vertex][side as usize] -= u32::from(cell.run == 1);
        cell
    }

    #[inline(always)]
    fn push(&mut self, side: Side, vertex: Node, [forth, back]: [HalfEdge; 2], is_real: bool, is_wall: bool) {
        let under = *self.top(side);
        let extends = under.vertex == vertex;
        let sectors = &mut self.sectors[vertex][side as usize];
        *sectors += u32::from(!extends);
        let factor = PAGE_FACTOR[side as usize].wrapping_mul(if is_wall { WALL_FACTOR } else { 1 });
        self.pages[side as usize].push(Cell {
            vertex,
            forth,
            back,
            run: if extends { under.run + 1 } else { 1 },
            forced: under.forced + u32::from(is_real && *sectors > 1),
            is_real,
            is_wall,
            hash: under.hash.wrapping_add(key(forth).wrapping_mul(factor)),
        });
    }
}
