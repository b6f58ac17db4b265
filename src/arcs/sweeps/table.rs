//! The state of a contour edge, and tables of costs by state.

/// The side of the next free point.
pub(super) type Phase = u8;
pub(super) const UP: Phase = 0;
pub(super) const DOWN: Phase = 1;

/// Larger counts are priced as this one, which keeps costs within `i16`.
pub(super) const MANY: u32 = 100;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) enum Kind {
    /// Its right end has had only pockets from the left so far, and is part of the stretch.
    #[default]
    Pocket,
    /// Its right end has been paid for.
    Mountain,
    /// A mountain whose left end has a pocket to the next item, which is above. An insertion forces that below.
    Fragile,
}

/// A contour edge, and the stretch of spine directly after its left end. Added edges are not counted.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct State {
    pub kind: Kind,
    /// The pockets into the right end of a pocket, or else the mountains out of the left end.
    pub count: u32,
    /// The phases promised at the start and the end of the stretch.
    pub from: Phase,
    pub to: Phase,
}

const COUNTS: usize = 4;

/// A cost for each state, by kind, count and phases. It is taken to grow linearly beyond the tabulated counts.
#[derive(Clone, Copy, Default)]
pub(super) struct Table([[[i16; 4]; COUNTS]; 3]);

/// An array from straight-line code. With constant states the compiler removes the model's branches and shares
/// its subexpressions, which makes a sweep five times as fast as with loops.
macro_rules! unrolled {
    ($i:ident in [$($each:expr),+] => $value:expr) => {
        [$({
            let $i = $each;
            $value
        }),+]
    };
}

impl Table {
    #[inline(always)]
    pub fn from_fn(cost: impl Fn(State) -> i32) -> Self {
        Self(unrolled!(kind in [Kind::Pocket, Kind::Mountain, Kind::Fragile] =>
            unrolled!(count in [0, 1, 2, 3] =>
                unrolled!(phases in [(UP, UP), (UP, DOWN), (DOWN, UP), (DOWN, DOWN)] =>
                    cost(State { kind, count, from: phases.0, to: phases.1 }) as i16))))
    }

    #[inline(always)]
    pub fn get(&self, State { kind, count, from, to }: State) -> i32 {
        let at = |count: usize| i32::from(self.0[kind as usize][count][usize::from((2 * from + to) & 3)]);
        match count as usize {
            count @ ..COUNTS => at(count),
            _ => {
                at(COUNTS - 1)
                    + (at(COUNTS - 1) - at(COUNTS - 2)) * (count.min(MANY) as i32 + 1 - COUNTS as i32)
            }
        }
    }
}
