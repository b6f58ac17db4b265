//! Sets of points or of vertices, in a small set of points: one bit each.

use std::ops::{BitAnd, BitAndAssign, BitOr, BitOrAssign, BitXor, BitXorAssign, Not};

use crate::support::ids::Id;

/// The widest mask, which bounds the sets that have tables.
pub(super) type Mask = u128;

/// A mask of any width. The region search is faster in one machine word, where the set fits.
pub(crate) trait Bits:
    Copy
    + Default
    + Eq
    + Not<Output = Self>
    + BitAnd<Output = Self>
    + BitOr<Output = Self>
    + BitXor<Output = Self>
    + BitAndAssign
    + BitOrAssign
    + BitXorAssign
{
    const EMPTY: Self;

    fn only(id: impl Id) -> Self;
    /// The members of a mask that are within this width.
    fn narrowed(mask: u128) -> Self;
    fn count(self) -> u32;
    /// Removes the lowest member.
    fn pop<I: Id>(&mut self) -> Option<I>;

    #[inline]
    fn has(self, id: impl Id) -> bool {
        self & Self::only(id) != Self::EMPTY
    }

    /// The first `count` ids, which are at least one.
    fn first(count: usize) -> Self {
        Self::narrowed(Mask::MAX >> (Mask::BITS as usize - count))
    }
}

macro_rules! bits {
    ($($word:ty),+) => {$(
        impl Bits for $word {
            const EMPTY: Self = 0;

            #[inline]
            fn only(id: impl Id) -> Self {
                1 << id.get()
            }

            #[inline]
            fn narrowed(mask: u128) -> Self {
                mask as Self
            }

            #[inline]
            fn count(self) -> u32 {
                self.count_ones()
            }

            #[inline]
            fn pop<I: Id>(&mut self) -> Option<I> {
                let lowest = (*self != 0).then(|| I::at(self.trailing_zeros() as usize));
                *self &= self.wrapping_sub(1);
                lowest
            }
        }
    )+};
}
bits!(u64, u128);

#[inline]
pub(super) fn bit(id: impl Id) -> Mask {
    Mask::only(id)
}

#[inline]
pub(crate) fn members<I: Id>(mut mask: impl Bits) -> impl Iterator<Item = I> {
    std::iter::from_fn(move || mask.pop())
}
