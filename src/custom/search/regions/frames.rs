//! Where the outer face may go: the convex polygons of a set that have the most free points inside.
//!
//! - Source: branch and bound over the corners, counter-clockwise from the one with the lowest index.
//! - Precondition: none.
//! - Result: the roomiest frames, those with fewer bends first among equals. For triangles this is exact, and a longer
//!   list starts with the shorter one. The work on larger polygons is capped.
//! - Time: O(N³ log N) for N points at worst, and far less as a rule, since only lines near the hull pass the bound.

use std::cmp::Reverse;
use std::sync::OnceLock;

use super::super::mask::{Bits, members};
use super::lines::Lines;
use crate::points::PointIndex;
use crate::support::ids::{Id, ids};

/// Each side of the outer face may bend once.
pub(super) const MOST_BENDS: usize = 3;
/// How many frames the first rounds of a search use. More would delay the rounds that allow more bends.
pub(super) const FIRST_FRAMES: usize = 32;
/// The corners that one pass may try for polygons with more than three, a few milliseconds' work.
const MOST_TRIES: u32 = 500_000;

/// The three vertices of the outer face. Bend i is on the way from corner i to the next.
#[derive(Clone, Copy)]
pub(super) struct Frame<M> {
    pub corners: [PointIndex; 3],
    pub bends: [Option<PointIndex>; 3],
    /// The points strictly inside that are near no side.
    pub inside: M,
}

impl<M: Bits> Frame<M> {
    pub fn bend_count(&self) -> usize {
        self.bends.iter().flatten().count()
    }

    fn score(&self) -> u32 {
        score(self.inside.count(), self.bend_count())
    }
}

/// Room counts first, and then few bends.
fn score(room: u32, bends: usize) -> u32 {
    room * (MOST_BENDS as u32 + 1) + (MOST_BENDS - bends) as u32
}

/// A set's lines, with its first frames for each number of bends allowed.
pub(crate) struct Tables<M> {
    pub lines: Lines<M>,
    /// Frames with fewer points inside are of no use for the graphs at hand.
    least_room: u32,
    first_frames: [OnceLock<Vec<Frame<M>>>; MOST_BENDS + 1],
}

impl<M: Bits> Tables<M> {
    /// For graphs with at least this many vertices.
    pub fn new(lines: Lines<M>, least_vertices: usize) -> Self {
        let least_room = least_vertices.saturating_sub(3).max(1) as u32;
        Self { lines, least_room, first_frames: Default::default() }
    }

    /// The most points that any frame has inside.
    pub fn most_room(&self, most_bends: usize) -> usize {
        let best = self.first_frames(most_bends).first().copied();
        best.or_else(|| roomiest(&self.lines, most_bends, 0, 1).pop())
            .map_or(0, |frame| frame.inside.count() as usize)
    }

    pub(super) fn first_frames(&self, most_bends: usize) -> &[Frame<M>] {
        let most_bends = most_bends.min(MOST_BENDS);
        self.first_frames[most_bends]
            .get_or_init(|| roomiest(&self.lines, most_bends, self.least_room, FIRST_FRAMES))
    }
}

/// At most `count` frames, each with `least_room` points inside or more.
pub(super) fn roomiest<M: Bits>(
    lines: &Lines<M>,
    most_bends: usize,
    least_room: u32,
    count: usize,
) -> Vec<Frame<M>> {
    let interior = lines.interior();
    let most_corners = 3 + most_bends.min(MOST_BENDS);
    // A high bar cuts nearly everything off, so it is lowered only while too few frames pass it.
    let mut loss = 0;
    loop {
        let room = interior.count().saturating_sub(loss).max(least_room);
        let bar = score(room, MOST_BENDS);
        let (corners, found) = (Vec::new(), Vec::new());
        let mut pass = Pass { lines, interior, most_corners, count, bar, tries: 0, corners, found };
        for first in ids::<PointIndex>(lines.len()) {
            pass.corners.push(first);
            pass.grow(M::first(lines.len()) & !M::only(first), M::EMPTY);
            pass.corners.clear();
        }
        if pass.found.len() >= count || room == least_room {
            pass.keep_best();
            return pass.found;
        }
        loss = 2 * loss + 1;
    }
}

struct Pass<'a, M> {
    lines: &'a Lines<M>,
    interior: M,
    most_corners: usize,
    count: usize,
    /// The least score that is still of interest.
    bar: u32,
    tries: u32,
    corners: Vec<PointIndex>,
    found: Vec<Frame<M>>,
}

impl<M: Bits> Pass<'_, M> {
    /// Closes the chain of corners, and adds each possible next one. `left` has the points that are left of all its
    /// sides, and `near` those near any. The depth is at most six.
    fn grow(&mut self, left: M, near: M) {
        let size = self.corners.len();
        let [first, last] = [self.corners[0], self.corners[size - 1]];
        if size >= 3 {
            let closing = self.lines.line(last, first);
            let near = near | closing.near;
            if closing.left.has(self.corners[1]) && !self.corners.iter().any(|&corner| near.has(corner)) {
                self.add_frames(left & closing.left & !near);
            }
            if size == self.most_corners || self.tries > MOST_TRIES {
                return;
            }
        }
        for next in members::<PointIndex>(left & !near & !M::first(first.get() + 1)) {
            self.tries += u32::from(size >= 3);
            let side = self.lines.line(last, next);
            let [left, near] = [left & side.left, near | side.near];
            let best = score((left & !near & self.interior).count(), size.saturating_sub(2));
            if best >= self.bar && (size == 1 || side.left.has(first)) {
                self.corners.push(next);
                self.grow(left, near);
                self.corners.pop();
            }
        }
    }

    /// Adds a frame for each way to make all but three corners bends, with no two bends in a row.
    fn add_frames(&mut self, inside: M) {
        let size = self.corners.len();
        if score(inside.count(), size - 3) < self.bar {
            return;
        }
        for bent in (0..1u32 << size).filter(|bent| bent.count_ones() as usize == size - 3) {
            let is_bend = |place: usize| bent >> (place % size) & 1 == 1;
            if (0..size).any(|place| is_bend(place) && is_bend(place + 1)) {
                continue;
            }
            let mut frame = Frame { corners: [PointIndex::NONE; 3], bends: [None; 3], inside };
            for (i, place) in (0..size).filter(|&place| !is_bend(place)).enumerate() {
                frame.corners[i] = self.corners[place];
                frame.bends[i] = is_bend(place + 1).then(|| self.corners[(place + 1) % size]);
            }
            self.found.push(frame);
        }
        if self.found.len() >= 2 * self.count {
            self.keep_best();
            self.bar = self.found[self.count - 1].score() + 1;
        }
    }

    fn keep_best(&mut self) {
        self.found.sort_by_key(|frame| Reverse(frame.score()));
        self.found.truncate(self.count);
    }
}
