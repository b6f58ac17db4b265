//! The cut: the edges that a vertical line through the diagram meets, as one stack for each page.
//!
//! The bottoms of the stacks are the outermost arcs, and the pointer is the spine between their tops. Each cell
//! carries totals for the stack up to it, so a step costs only as much as the edges that it touches.
//!
//! A cell never changes while others lie on it. When a vertex goes and its far edges become *pending*, their cells
//! stay as they are. Each gets a twin on the other page that names the same vertex. So that vertex seems to have
//! sectors on both pages, one of them walled, and neither crossing nor removal applies to it.

use super::cell::{Cell, PAGE_FACTOR, Piece};
use super::half_edges::{Fan, HalfEdges};
use super::rules::Rules;
use super::tallies::{Arrival, Tallies};
use crate::arcs::Side::{self, Above, Below};
use crate::planar::map::{HalfEdge, Node};
use crate::support::ids::IdVec;

/// The state of one walk. `LEFT` says whether it may bend left. Asking that at run time slows the others by a tenth.
pub(super) struct Cut<const LEFT: bool> {
    /// By [`Side`]. The seam lies at the bottom of both.
    pages: [Vec<Cell>; 2],
    /// For each vertex, its sectors on each page. One that holds the pointer counts on both.
    sectors: IdVec<Node, [u32; 2]>,
    /// Empty unless `LEFT`.
    tallies: Tallies,
}

/// A vertex that can be removed.
pub(super) struct Corner {
    pub vertex: Node,
    /// The edges that will replace its sector.
    pub fan: Fan,
    /// The length of each page without that sector, and without the pending edges that then meet.
    rest: [usize; 2],
    /// What will be forced once it is gone, but for the new edges.
    pub forced: u32,
    /// The page of its other sectors, whose edges will bend left.
    pub far_page: Option<Side>,
    /// How many real edges are capped right after it.
    pub caps: u32,
}

impl Corner {
    /// How many edges the cut will have once it is removed.
    #[inline]
    pub fn length_after(&self) -> u32 {
        (self.rest[0] + self.rest[1]) as u32 + self.fan.len
    }
}

/// Room for the whole cut of a small graph, which a survey would otherwise spend its time growing.
const FIRST_CAPACITY: usize = 32;

impl<const LEFT: bool> Cut<LEFT> {
    pub fn new(edges: &HalfEdges, rules: Rules) -> Self {
        let n = edges.map.node_count();
        Self {
            pages: [(); 2].map(|()| Vec::with_capacity(FIRST_CAPACITY)),
            sectors: IdVec::filled([0; 2], n),
            tallies: Tallies::new(if LEFT { n } else { 0 }, rules.left.unwrap_or_default()),
        }
    }

    /// Starts a new cut with only the seam, and returns the vertex that is removed first.
    pub fn open(&mut self, edges: &HalfEdges, seam: HalfEdge) -> Corner {
        let vertex = edges.head(seam);
        for side in [Above, Below] {
            self.truncate(side, 0);
            self.sectors[vertex][side as usize] = 1;
            self.pages[side as usize].push(Cell::seam(edges, seam, side));
            if LEFT {
                let is_real = edges.is_real(seam);
                self.tallies.push(
                    side,
                    Arrival { vertex, is_real, is_wall: true, starts_sector: true, is_inner: false },
                );
            }
        }
        let fan = edges.first_fan(seam);
        Corner { vertex: edges.tail(seam), fan, rest: [1; 2], forced: 0, far_page: None, caps: 0 }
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

    /// What would be forced without the top edge of a page, which is real.
    #[inline]
    pub fn forced_without_top(&self, side: Side) -> u32 {
        if LEFT {
            return self.tallies.forced - self.tallies.fall(side);
        }
        let is_inner = self.sectors[self.top(side).vertex][side as usize] > 1;
        self.top(Above).forced + self.top(Below).forced - u32::from(is_inner)
    }

    /// How much more would be forced with a real edge in a sector of `vertex` that is not its outermost.
    #[inline]
    pub fn forced_by_inner(&self, side: Side, vertex: Node, starts_sector: bool) -> u32 {
        let arrival = Arrival { vertex, is_real: true, is_wall: false, starts_sector, is_inner: true };
        if LEFT { self.tallies.rise(side, arrival) } else { 1 }
    }

    /// Whether the pointer is inside a sector, so that both pages lead to the same vertex.
    #[inline]
    pub fn is_inside(&self) -> bool {
        self.top(Above).vertex == self.top(Below).vertex
    }

    /// The vertex next to the pointer on this side, if it is not the last, and has no other sector that must wait.
    #[inline(always)]
    pub fn corner(&self, edges: &HalfEdges, side: Side) -> Option<Corner> {
        let vertex = self.top(side).vertex;
        let own = [Above, Below]
            .map(|side| self.top(side))
            .map(|top| if top.vertex == vertex { top.run } else { 0 });
        let is_last = vertex == self.pages[0][0].vertex;
        let has_more = [0, 1].map(|page| self.sectors[vertex][page] > u32::from(own[page] > 0));
        if is_last || (has_more != [false; 2] && !LEFT) {
            return None;
        }
        let rest = [0, 1].map(|page| self.pages[page].len() - own[page] as usize);
        // The sector's lowest edge is its outermost on the lower page, or else the innermost on the upper.
        let lowest = self.pages[Below as usize].get(rest[Below as usize]).unwrap_or_else(|| self.top(Above));
        let fan = edges.fan(vertex, lowest.back, own[0] + own[1]);
        let forced = self.pages[0][rest[0] - 1].forced + self.pages[1][rest[1] - 1].forced;
        let corner = Corner { vertex, fan, rest, forced, far_page: None, caps: 0 };
        match self.top(side).piece {
            _ if !LEFT => Some(corner),
            Piece::Twin => None,
            _ => self.with_left_bends(corner, has_more),
        }
    }

    /// Completes a corner for a walk that may bend left. `has_more` says on which pages it has other sectors.
    fn with_left_bends(&self, mut corner: Corner, has_more: [bool; 2]) -> Option<Corner> {
        let Corner { vertex, rest, .. } = corner;
        corner.forced = self.tallies.forced;
        corner.far_page = match has_more {
            [false, false] => None,
            [true, false] => Some(Above),
            [false, true] => Some(Below),
            // Each edge needs its twin on the other page, and those brackets would not nest.
            [true, true] => return None,
        };
        if let Some(page) = corner.far_page {
            let far = self.tallies.within(page, vertex, rest[page as usize]);
            if far.is_walled {
                return None;
            }
            corner.forced -= self.tallies.forced_by(page, vertex);
            corner.forced += self.tallies.weights.pending * far.edges;
        }
        // Pending edges meet only when the last vertex between them goes. The seam is no twin, and ends the loop.
        while corner.fan.len == 0
            && let [upper, lower] = [Above, Below].map(|side| self.under(&corner, side))
            && upper.forth == lower.back
        {
            corner.caps += u32::from(upper.is_real);
            corner.rest = corner.rest.map(|len| len - 1);
        }
        corner.forced -= self.tallies.weights.pending * corner.caps;
        Some(corner)
    }

    /// The upper and lower cell of each edge that is capped after a corner, in the order of the caps.
    pub fn capped(&self, corner: &Corner) -> impl Iterator<Item = [&Cell; 2]> {
        let vertex = corner.vertex;
        let [upper, lower] = [0, 1].map(|page| {
            self.pages[page][corner.rest[page]..].iter().rev().skip_while(move |cell| cell.vertex == vertex)
        });
        upper.zip(lower).map(<[&Cell; 2]>::from)
    }

    /// Lists the places in the corner's fan of the edges that will bend left, in ascending order.
    #[inline]
    pub fn list_twins(&self, corner: &Corner, places: &mut Vec<u32>) {
        if !LEFT {
            return;
        }
        places.clear();
        if let Some(page) = corner.far_page {
            let far = self.tallies.places_within(page, corner.vertex, corner.rest[page as usize]);
            places.extend(far.map(|place| corner.fan.index_of(self.pages[page as usize][place].back)));
            // The rotation meets the lower page's edges from the inside out, and the upper page's the other way.
            if page == Above {
                places.reverse();
            }
        }
    }

    /// Replaces the corner's sector by its fan, of which the first `below` edges go on the lower page, and caps what
    /// meets. Leaves the result of [`Cut::list_twins`] in `twins`.
    #[inline]
    pub fn remove(&mut self, edges: &HalfEdges, corner: &Corner, below: u32, twins: &mut Vec<u32>) {
        self.list_twins(corner, twins);
        if LEFT {
            self.tallies.forced = corner.forced;
            self.truncate(Above, corner.rest[Above as usize]);
            self.truncate(Below, corner.rest[Below as usize]);
        } else {
            self.sectors[corner.vertex] = [0; 2];
            (0..2).for_each(|page| self.pages[page].truncate(corner.rest[page]));
        }
        let mut lay = |side: Side, index: u32, is_twin: bool| {
            let forth = corner.fan.at(index);
            let (vertex, piece) =
                if is_twin { (corner.vertex, Piece::Twin) } else { (edges.head(forth), Piece::Open) };
            self.push(side, vertex, [forth, edges.twin(forth)], edges.is_real(forth), piece);
        };
        let mut ascending = twins.iter().peekable();
        (0..below).for_each(|index| lay(Below, index, LEFT && ascending.next_if_eq(&&index).is_some()));
        let mut descending = twins.iter().rev().peekable();
        for index in (below..corner.fan.len).rev() {
            lay(Above, index, LEFT && descending.next_if_eq(&&index).is_some());
        }
    }

    /// Whether the pointer may cross the top edge of a page: a wall there must not shut in part of the graph.
    #[inline]
    pub fn can_cross(&self, side: Side) -> bool {
        let top = self.top(side);
        top.piece == Piece::Open
            && self.sectors[top.vertex][side.opposite() as usize] == u32::from(self.is_inside())
    }

    /// Moves the top edge of a page to the other page, and returns it as it was. A real edge becomes a wall.
    #[inline]
    pub fn cross(&mut self, side: Side) -> Cell {
        let cell = self.pop(side);
        let piece = if cell.is_real { Piece::Wall } else { Piece::Open };
        self.push(side.opposite(), cell.vertex, [cell.forth, cell.back], cell.is_real, piece);
        cell
    }

    /// Takes back the last [`Cut::cross`] from this side.
    #[inline]
    pub fn uncross(&mut self, side: Side) {
        let cell = self.pop(side.opposite());
        self.push(side, cell.vertex, [cell.forth, cell.back], cell.is_real, Piece::Open);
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
            if LEFT {
                self.tallies.extend_from(
                    &other.tallies,
                    side,
                    theirs[common..].iter().map(|cell| cell.vertex),
                );
            }
        }
        work
    }

    #[inline]
    fn truncate(&mut self, side: Side, len: usize) {
        if LEFT {
            self.pages[side as usize][len..]
                .iter()
                .rev()
                .for_each(|cell| self.tallies.pop(side, cell.vertex));
        }
        for cell in self.pages[side as usize].drain(len..) {
            self.sectors[cell.vertex][side as usize] -= u32::from(cell.run == 1);
        }
    }

    #[inline]
    fn pop(&mut self, side: Side) -> Cell {
        let cell = self.pages[side as usize].pop().expect("the seam stays on both pages");
        self.sectors[cell.vertex][side as usize] -= u32::from(cell.run == 1);
        if LEFT {
            self.tallies.forced -= self.tallies.fall(side);
            self.tallies.pop(side, cell.vertex);
        }
        cell
    }

    #[inline(always)]
    fn push(&mut self, side: Side, vertex: Node, [forth, back]: [HalfEdge; 2], is_real: bool, piece: Piece) {
        let under = *self.top(side);
        let extends = under.vertex == vertex;
        let sectors = &mut self.sectors[vertex][side as usize];
        *sectors += u32::from(!extends);
        let is_inner = *sectors > 1;
        self.pages[side as usize].push(Cell {
            vertex,
            forth,
            back,
            run: if extends { under.run + 1 } else { 1 },
            forced: under.forced + u32::from(is_real && is_inner),
            is_real,
            piece,
            hash: under.hash.wrapping_add(piece.key(forth).wrapping_mul(PAGE_FACTOR[side as usize])),
        });
        if LEFT {
            // A twin's edge has been weighed as pending.
            let is_real = is_real && piece != Piece::Twin;
            let is_wall = piece != Piece::Open;
            self.tallies.push(side, Arrival { vertex, is_real, is_wall, starts_sector: !extends, is_inner });
        }
    }
}
