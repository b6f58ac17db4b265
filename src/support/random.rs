//! Random numbers that are the same on every machine.
//!
//! fastrand's `usize`, `shuffle` and `choice` draw fewer bits where `usize` has 32, as in a browser. These give
//! everywhere what those give on 64 bits.

use fastrand::Rng;

pub(crate) trait Random {
    /// A number from 0 up to `count`, which is left out and must be positive.
    fn below(&mut self, count: usize) -> usize;

    /// Puts the items in a uniformly random order.
    fn permute<T>(&mut self, items: &mut [T]) {
        for last in 1..items.len() {
            items.swap(last, self.below(last + 1));
        }
    }
}

impl Random for Rng {
    #[inline]
    fn below(&mut self, count: usize) -> usize {
        self.u64(..count as u64) as usize
    }
}
