//! What the sectors of each vertex will cost a walk that may bend left.
//!
//! Of several sectors on one page a vertex keeps one. Either the pointer crosses all but the outermost, or the vertex
//! goes at the innermost and the others bend left. Each cell of the cut has a tally of its vertex's edges up to it,
//! which depends on nothing above it and nothing on the other page. So tallies are pushed, popped and copied with
//! their cells, and no step rescans the cut.

use super::rules::Weights;
use crate::arcs::Side;
use crate::planar::map::Node;
use crate::support::ids::IdVec;

/// No place on a page.
const NOWHERE: u32 = u32::MAX;

/// The edges of one vertex on one page, up to and including one of them. Only real edges are counted.
#[derive(Clone, Copy)]
pub(super) struct Tally {
    /// The place of the vertex's edge before this one.
    before: u32,
    pub edges: u32,
    beyond_outermost: u32,
    beyond_innermost: u32,
    /// Whether any of the edges, real or not, cannot bend.
    pub is_walled: bool,
}

/// An edge that comes on top of a page.
#[derive(Clone, Copy)]
pub(super) struct Arrival {
    pub vertex: Node,
    pub is_real: bool,
    pub is_wall: bool,
    pub starts_sector: bool,
    /// Whether its sector is not the vertex's outermost on this page.
    pub is_inner: bool,
}

impl Tally {
    const EMPTY: Self =
        Self { before: NOWHERE, edges: 0, beyond_outermost: 0, beyond_innermost: 0, is_walled: false };

    #[inline]
    fn with(self, arrival: Arrival) -> Self {
        Self {
            edges: self.edges + u32::from(arrival.is_real),
            beyond_outermost: self.beyond_outermost + u32::from(arrival.is_real && arrival.is_inner),
            beyond_innermost: if arrival.starts_sector { self.edges } else { self.beyond_innermost },
            is_walled: self.is_walled || arrival.is_wall,
            ..self
        }
    }

    /// The cheaper of the two ways. One more edge never lowers it.
    #[inline]
    fn forced(self, weights: Weights) -> u32 {
        let by_crossing = weights.crossing * self.beyond_outermost;
        if self.is_walled { by_crossing } else { by_crossing.min(weights.left * self.beyond_innermost) }
    }
}

pub(super) struct Tallies {
    pub weights: Weights,
    /// One for each cell of the cut.
    pages: [Vec<Tally>; 2],
    /// For each vertex, the place of its innermost edge on each page.
    innermost: IdVec<Node, [u32; 2]>,
    /// The weight of the pending edges, and of what the remaining vertices force.
    pub forced: u32,
}

impl Tallies {
    pub fn new(vertices: usize, weights: Weights) -> Self {
        Self {
            weights,
            pages: Default::default(),
            innermost: IdVec::filled([NOWHERE; 2], vertices),
            forced: 0,
        }
    }

    #[inline]
    fn at(&self, side: Side, place: u32) -> Tally {
        self.pages[side as usize].get(place as usize).copied().unwrap_or(Tally::EMPTY)
    }

    /// All edges of a vertex on a page.
    #[inline]
    fn of(&self, side: Side, vertex: Node) -> Tally {
        self.at(side, self.innermost[vertex][side as usize])
    }

    /// The place of a vertex's innermost edge among the first `len` of a page, if all above those are its own.
    #[inline]
    fn place_within(&self, side: Side, vertex: Node, len: usize) -> u32 {
        self.pages[side as usize].get(len).map_or(self.innermost[vertex][side as usize], |own| own.before)
    }

    /// Its tally there.
    #[inline]
    pub fn within(&self, side: Side, vertex: Node, len: usize) -> Tally {
        self.at(side, self.place_within(side, vertex, len))
    }

    /// The places of all its edges there, from the inside out.
    pub fn places_within(&self, side: Side, vertex: Node, len: usize) -> impl Iterator<Item = usize> {
        let somewhere = |place: u32| (place != NOWHERE).then_some(place as usize);
        let page = &self.pages[side as usize];
        let first = somewhere(self.place_within(side, vertex, len));
        std::iter::successors(first, move |&place| somewhere(page[place].before))
    }

    /// What a vertex forces on a page.
    #[inline]
    pub fn forced_by(&self, side: Side, vertex: Node) -> u32 {
        self.of(side, vertex).forced(self.weights)
    }

    /// How much more would be forced with this edge.
    #[inline]
    pub fn rise(&self, side: Side, arrival: Arrival) -> u32 {
        let tally = self.of(side, arrival.vertex);
        tally.with(arrival).forced(self.weights) - tally.forced(self.weights)
    }

    /// How much less would be forced without the top edge of a page.
    #[inline]
    pub fn fall(&self, side: Side) -> u32 {
        let top = self.pages[side as usize].last().expect("the seam stays on both pages");
        top.forced(self.weights) - self.at(side, top.before).forced(self.weights)
    }

    #[inline]
    pub fn push(&mut self, side: Side, arrival: Arrival) {
        let place = self.pages[side as usize].len() as u32;
        let before = std::mem::replace(&mut self.innermost[arrival.vertex][side as usize], place);
        let old = self.at(side, before);
        let new = Tally { before, ..old.with(arrival) };
        self.forced += new.forced(self.weights) - old.forced(self.weights);
        self.pages[side as usize].push(new);
    }

    /// Drops the tally of the top edge, which leads to `vertex`. What that does to `forced` depends on why it goes.
    #[inline]
    pub fn pop(&mut self, side: Side, vertex: Node) {
        let top = self.pages[side as usize].pop().expect("each cell has a tally");
        self.innermost[vertex][side as usize] = top.before;
    }

    /// Goes on as a page of `other` does, whose further edges lead to `vertices`.
    pub fn extend_from(&mut self, other: &Self, side: Side, vertices: impl Iterator<Item = Node>) {
        let page = &mut self.pages[side as usize];
        for (place, vertex) in (page.len() as u32..).zip(vertices) {
            self.innermost[vertex][side as usize] = place;
        }
        page.extend_from_slice(&other.pages[side as usize][page.len()..]);
        self.forced = other.forced;
    }
}
