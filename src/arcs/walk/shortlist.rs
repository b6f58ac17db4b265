//! The best moves of one layer of the beam, with one move for each state that they lead to.

use super::rules::Spent;
use crate::arcs::Side;

/// How to get from one layer to the next: cross some edges of a page, then remove the vertex on top of it.
#[derive(Clone, Copy, Debug)]
pub(super) struct Step {
    /// The place of the walk that is continued, in its layer.
    pub parent: u16,
    pub page: Side,
    pub crossings: u32,
    /// How many of the vertex's remaining edges go on the lower page.
    pub below: u32,
}

/// A move: a step with its outcome.
#[derive(Clone, Copy)]
pub(super) struct RankedStep {
    /// Lower is better.
    pub rank: u64,
    /// Identifies the state after the step, and breaks ties.
    pub hash: u64,
    pub spent: Spent,
    pub step: Step,
}

impl RankedStep {
    #[inline]
    pub fn order(&self) -> u128 {
        u128::from(self.rank) << 64 | u128::from(self.hash)
    }
}

/// The best moves tend to have small hashes, and a product's lowest bits are its weakest. So slots use the middle.
const SLOT_SHIFT: u32 = 24;

const FREE: u16 = u16::MAX;

/// Holds up to twice the width before it drops the worse half, which takes constant time per move.
pub(super) struct Shortlist {
    width: usize,
    moves: Vec<RankedStep>,
    /// Places in `moves` by hash, with linear probing. At most a quarter full.
    table: Vec<u16>,
    /// No move of a higher rank can be among the best.
    cutoff: u64,
}

impl Shortlist {
    /// Places are `u16`, which keeps the table and the record of the steps small.
    pub const MAX_WIDTH: usize = 1 << 14;

    pub fn new(width: usize) -> Self {
        let table = vec![FREE; (8 * width).next_power_of_two()];
        Self { width, moves: Vec::with_capacity(2 * width), table, cutoff: u64::MAX }
    }

    /// Starts a layer.
    #[inline]
    pub fn clear(&mut self) {
        self.moves.clear();
        self.table.fill(FREE);
        self.cutoff = u64::MAX;
    }

    pub fn is_empty(&self) -> bool {
        self.moves.is_empty()
    }

    #[inline]
    pub fn admits(&self, rank: u64) -> bool {
        rank <= self.cutoff
    }

    /// Adds a move that [`Shortlist::admits`].
    #[inline]
    pub fn offer(&mut self, new: RankedStep) {
        let slot = self.slot(new.hash);
        match self.moves.get_mut(usize::from(self.table[slot])) {
            Some(old) if new.rank < old.rank => *old = new,
            Some(_) => {}
            None => {
                self.table[slot] = self.moves.len() as u16;
                self.moves.push(new);
                if self.moves.len() >= 2 * self.width {
                    self.tighten();
                }
            }
        }
    }

    /// Drops all but the best, so that [`Shortlist::admits`] is as strict as it can be.
    pub fn tighten(&mut self) {
        if self.moves.len() >= self.width {
            self.keep_best();
            self.table.fill(FREE);
            for place in 0..self.moves.len() {
                let slot = self.slot(self.moves[place].hash);
                self.table[slot] = place as u16;
            }
        }
    }

    /// Narrows this layer to one move. Nothing may be offered afterwards.
    pub fn keep_only_the_best(&mut self) {
        let best = self.moves.iter().copied().min_by_key(RankedStep::order);
        self.moves.clear();
        self.moves.extend(best);
    }

    /// Ends the layer.
    #[inline]
    pub fn best(&mut self) -> &[RankedStep] {
        if self.moves.len() > self.width {
            self.keep_best();
        }
        &self.moves
    }

    #[inline]
    fn keep_best(&mut self) {
        self.cutoff = self.moves.select_nth_unstable_by_key(self.width - 1, RankedStep::order).1.rank;
        self.moves.truncate(self.width);
    }

    #[inline]
    fn slot(&self, hash: u64) -> usize {
        let mask = self.table.len() - 1;
        let mut slot = (hash >> SLOT_SHIFT) as usize & mask;
        while self.moves.get(usize::from(self.table[slot])).is_some_and(|known| known.hash != hash) {
            slot = (slot + 1) & mask;
        }
        slot
    }
}
