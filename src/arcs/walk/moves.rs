//! The moves that are open to one walk, and how they rank.

use super::cell::{PAGE_FACTOR, Piece};
use super::cut::{Corner, Cut};
use super::half_edges::HalfEdges;
use super::rules::{Goal, Rules, Spent};
use super::shortlist::{RankedStep, Shortlist, Step};
use crate::arcs::Side::{self, Above, Below};

/// How far a walk looks along the cut for a vertex to remove, in crossings.
const REACH: u32 = 8;

/// A fan of more edges belongs to a hub, which is not looked at in every layer once the work is overdrawn.
const HUB_FAN: u32 = 32;

/// Tells apart states that differ only in the side of their latest item. Arbitrary.
const LAST_ABOVE_KEY: u64 = 0x94d0_49bb_1331_11eb;

/// Finds the moves of the walks of a layer.
pub(super) struct MoveFinder<'a, const LEFT: bool> {
    pub edges: &'a HalfEdges<'a>,
    pub rules: Rules,
    pub shortlist: Shortlist,
    /// The vertices that will remain after this layer.
    pub remaining: usize,
    /// Edges looked at so far.
    pub work: u64,
    /// Whether the search has worked so much that hubs and long crossings wait until there is no other move.
    pub is_overdrawn: bool,
    /// Mixed into the hashes, so that another seed breaks ties another way.
    pub salt: u64,
    /// Room for [`Cut::list_twins`].
    pub twins: Vec<u32>,
}

/// What laying one edge of a fan on each page, by [`Side`], would do.
struct Prospect {
    /// What it would add to the bends that are forced.
    forces: [u32; 2],
    /// The walk could not be finished.
    kills: [bool; 2],
    /// Its share of the hash, but for the page.
    key: u64,
}

impl<const LEFT: bool> MoveFinder<'_, LEFT> {
    /// Offers the moves that cross nothing, and says whether there are any.
    #[inline]
    pub fn stay(&mut self, cut: &Cut<LEFT>, parent: u16, spent: Spent) -> bool {
        let mut found = self.try_corner(cut, spent, Step { parent, page: Above, crossings: 0, below: 0 });
        if !cut.is_inside() {
            found |= self.try_corner(cut, spent, Step { parent, page: Below, crossings: 0, below: 0 });
        }
        found
    }

    /// Offers the moves that cross edges. A walk that has no move yet looks as far as it must, unless the work is
    /// overdrawn and the beam lives on without it.
    #[inline]
    pub fn roam(&mut self, cut: &mut Cut<LEFT>, parent: u16, spent: Spent, has_move: bool) {
        let look = |finder: &mut Self, cut: &mut Cut<LEFT>, reach| {
            [Above, Below].map(|page| finder.look_along(cut, parent, spent, page, reach))
        };
        let mut ends = look(self, cut, REACH);
        if has_move || ends.contains(&LookEnd::Enough) || (self.is_overdrawn && !self.shortlist.is_empty()) {
            return;
        }
        let was_overdrawn = std::mem::replace(&mut self.is_overdrawn, false);
        if !(was_overdrawn && self.stay(cut, parent, spent)) {
            // Doubling keeps the work within a constant factor of the crossings that are then made.
            let mut reach = REACH;
            loop {
                reach *= 2;
                ends = look(self, cut, reach);
                if ends.contains(&LookEnd::Enough) || ends == [LookEnd::Wall; 2] {
                    break;
                }
            }
        }
        self.is_overdrawn = was_overdrawn;
    }

    /// Crosses up to `reach` edges of a page, offers each removal on the way, and goes back.
    #[inline]
    fn look_along(
        &mut self,
        cut: &mut Cut<LEFT>,
        parent: u16,
        mut spent: Spent,
        page: Side,
        reach: u32,
    ) -> LookEnd {
        let mut crossings = 0;
        let mut found = false;
        let end = loop {
            let top = cut.top(page);
            if !cut.can_cross(page) || (top.is_real && self.rules.uncrossed == Some(page)) {
                break LookEnd::Wall;
            }
            if crossings == reach {
                break LookEnd::More;
            }
            if top.is_real {
                spent = spent.with_bend(page);
                // Crossing on never lowers the rank, and a removal takes a point.
                let forced = cut.forced_without_top(page);
                let at_best = Spent { points: spent.points + 1, ..spent };
                if self.rank_if_wanted(at_best, forced, 0).is_none() {
                    break LookEnd::Enough;
                }
            }
            cut.cross(page);
            crossings += 1;
            // Inside a sector the pointer faces the vertex that it faced before.
            if !cut.is_inside() {
                found |= self.try_corner(cut, spent, Step { parent, page, crossings, below: 0 });
            }
        };
        (0..crossings).for_each(|_| cut.uncross(page));
        self.work += u64::from(crossings);
        if found { LookEnd::Enough } else { end }
    }

    #[inline]
    fn try_corner(&mut self, cut: &Cut<LEFT>, spent: Spent, step: Step) -> bool {
        match cut.corner(self.edges, step.page) {
            Some(corner) if !(self.is_overdrawn && corner.fan.len > HUB_FAN) => {
                self.exits(cut, &corner, spent, step, None)
            }
            _ => false,
        }
    }

    #[inline(always)]
    fn prospect(&self, cut: &Cut<LEFT>, corner: &Corner, index: u32, is_twin: bool) -> Prospect {
        let h = corner.fan.at(index);
        if is_twin {
            let kills = [Above, Below].map(|side| corner.far_page == Some(side));
            return Prospect { forces: [0; 2], kills, key: Piece::Twin.key(h) };
        }
        let vertex = self.edges.head(h);
        let now = cut.sectors(vertex);
        // An edge at an end of the fan joins the sector beside it. Any other starts a new one.
        let starts = [Above, Below].map(|side| cut.under(corner, side).vertex != vertex);
        let then = [0, 1].map(|page| now[page] + u32::from(starts[page]));
        // Inner sectors are cleared by crossing them, which can be done on one page only.
        let kills = |side: Side| {
            then[side as usize] > 1
                && (now[side.opposite() as usize] > 1 || self.rules.uncrossed == Some(side))
        };
        let is_real = self.edges.is_real(h);
        let forces = |side: Side| {
            let is_inner = is_real && then[side as usize] > 1;
            if is_inner { cut.forced_by_inner(side, vertex, starts[side as usize]) } else { 0 }
        };
        Prospect {
            forces: [Above, Below].map(forces),
            kills: [Above, Below].map(kills),
            key: Piece::Open.key(h),
        }
    }

    /// Offers each way to leave a corner that keeps the walk alive, and says whether there is one. In a drawing,
    /// `only` is the side that the vertex must have.
    #[inline]
    pub fn exits(
        &mut self,
        cut: &Cut<LEFT>,
        corner: &Corner,
        spent: Spent,
        step: Step,
        only: Option<Side>,
    ) -> bool {
        let fan = corner.fan;
        let caps = if LEFT { corner.caps } else { 0 };
        self.work += u64::from(fan.len + caps);
        // For the whole fan on each page: the forced crossings, and where the edges are that must not be there.
        let mut forces = [0; 2];
        let mut fewest_below = 0;
        let mut most_below = fan.len;
        let mut keys = 0u64;
        // The first vertex has the seam, which is not in its fan.
        let mut has_real_edge = spent.last.is_none();
        cut.list_twins(corner, &mut self.twins);
        let mut twins = self.twins.iter().peekable();
        for index in 0..fan.len {
            let prospect = self.prospect(cut, corner, index, LEFT && twins.next_if_eq(&&index).is_some());
            forces = [0, 1].map(|page| forces[page] + prospect.forces[page]);
            if prospect.kills[Above as usize] {
                fewest_below = index + 1;
            }
            if prospect.kills[Below as usize] {
                most_below = most_below.min(index);
            }
            keys = keys.wrapping_add(prospect.key);
            has_real_edge |= self.edges.is_real(fan.at(index));
        }
        let [upper, lower] = [Above, Below].map(|side| cut.under(corner, side));
        let rest_hash = upper.hash.wrapping_add(lower.hash).wrapping_add(self.salt);
        let hash_with = |side: Side| rest_hash.wrapping_add(keys.wrapping_mul(PAGE_FACTOR[side as usize]));

        if self.rules.goal == Goal::Biarcs {
            // Proper arcs are free on either page, so the pointer may leave at any gap of the fan.
            let mut forced = corner.forced + forces[Above as usize];
            let mut hash = hash_with(Above);
            let mut twins_passed = 0;
            for below in 0..=most_below {
                if below >= fewest_below {
                    self.offer(corner, spent.with_caps(caps), forced, hash, Step { below, ..step });
                }
                if below < most_below {
                    let is_twin = LEFT && self.twins.get(twins_passed) == Some(&below);
                    twins_passed += usize::from(is_twin);
                    let moved = self.prospect(cut, corner, below, is_twin);
                    forced = forced + moved.forces[Below as usize] - moved.forces[Above as usize];
                    let change = PAGE_FACTOR[Below as usize].wrapping_sub(PAGE_FACTOR[Above as usize]);
                    hash = hash.wrapping_add(moved.key.wrapping_mul(change));
                }
            }
            return fewest_below <= most_below;
        }
        let mut found = false;
        for (page, below) in [(Above, 0), (Below, fan.len)] {
            if (fewest_below..=most_below).contains(&below) && only.is_none_or(|only| only == page) {
                found = true;
                // A vertex that no real edge arrives at takes whichever side comes next.
                let side = spent.last.filter(|_| !has_real_edge).map_or(page, Side::opposite);
                let spent = spent.with_item(side).with_caps(caps);
                let last_key = if spent.last == Some(Above) && self.rules.goal != Goal::Columns {
                    LAST_ABOVE_KEY
                } else {
                    0
                };
                let forced = corner.forced + forces[page as usize];
                self.offer(corner, spent, forced, hash_with(page) ^ last_key, Step { below, ..step });
            }
        }
        found
    }

    #[inline]
    fn rank_if_wanted(&self, spent: Spent, forced: u32, cut_length: u32) -> Option<u64> {
        let rank = self.rules.rank(spent, forced, cut_length);
        (self.shortlist.admits(rank) && self.rules.is_within_ceiling(spent, forced, self.remaining))
            .then_some(rank)
    }

    #[inline]
    fn offer(&mut self, corner: &Corner, spent: Spent, forced: u32, hash: u64, step: Step) {
        if let Some(rank) = self.rank_if_wanted(spent, forced, corner.length_after()) {
            self.shortlist.offer(RankedStep { rank, hash, spent, step });
        }
    }
}

/// How a look along a page ended.
#[derive(Clone, Copy, PartialEq)]
enum LookEnd {
    /// It found a move, or that any further one would cost too much.
    Enough,
    /// It found none, and cannot go on.
    Wall,
    /// It found none within its reach.
    More,
}
