//! The cost of placing the spine from left to right.
//!
//! A vertex promises the phase after its own point. An edge's stretch lies directly after its left end. The model
//! always bends pockets, never mountains, and looks ahead only roughly where edges were added.

use super::model::{DOWN, Model, Outcome, Phase, Prices, Site, State, Table, UP, cheaper};

/// Its right end has had only pockets from the left, `count` of them, and is part of the stretch.
const POCKET: u8 = 0;
/// Its right end has been paid for, and `count` mountains leave its left end.
const MOUNTAIN: u8 = 1;
/// A mountain whose left end has a pocket to the next item, which is above. An insertion forces that item below.
const FRAGILE: u8 = 2;

#[derive(Clone, Copy)]
pub(crate) struct Rightwards(pub Prices);

impl Rightwards {
    /// Placing a vertex that has `pockets` from afar, and perhaps mountains.
    #[inline(always)]
    fn vertex(&self, pockets: u32, above: bool, from: Phase, to: Phase) -> i32 {
        match (pockets, above) {
            (_, true) => self.0.land(UP, pockets, from, to),
            (0, false) => self.0.land_freely(from, to),
            (_, false) => self.0.land(DOWN, 0, from, to),
        }
    }

    /// The cost of a stretch that gets no more insertions.
    #[inline(always)]
    fn close(&self, State { kind, count, from, to }: State, real: bool, above: bool) -> i32 {
        if kind == POCKET { self.vertex(count.saturating_sub(real.into()), above, from, to) } else { self.0.shift(from, to) }
    }

    /// A pocket's right end is covered, and promises the phase before it. The stretch lives on under `mountains`.
    #[inline(always)]
    fn cover(&self, pocket: State, real: bool, mountains: u32, promise: Phase, to_go: &Table) -> Outcome<State> {
        let afar = pocket.count.saturating_sub(real.into());
        let kind = if real && afar == 0 && promise == UP { FRAGILE } else { MOUNTAIN };
        let next = State { kind, count: mountains, from: pocket.from, to: promise };
        (self.vertex(afar, false, promise, pocket.to) + to_go.get(next), next)
    }

    #[inline(always)]
    fn cover_cheaply(&self, pocket: State, real: bool, mountains: u32, to_go: &Table) -> Outcome<State> {
        cheaper(self.cover(pocket, real, mountains, UP, to_go), self.cover(pocket, real, mountains, DOWN, to_go))
    }
}

impl Model for Rightwards {
    const KINDS: u8 = 3;

    fn base(real: bool) -> State {
        State { kind: POCKET, count: real.into(), from: DOWN, to: UP }
    }

    #[inline(always)]
    fn pass(&self, site: Site, state: State) -> i32 {
        self.close(state, site.real, site.end_above)
    }

    #[inline(always)]
    fn span(&self, site: Site, state: State) -> i32 {
        self.close(state, site.real, false)
    }

    #[inline(always)]
    fn raise(&self, site: Site, state: State, left: &Table) -> Outcome<State> {
        if state.kind == POCKET {
            return self.cover_cheaply(state, site.real, site.left_leg.into(), left);
        }
        let next = State { count: state.count + u32::from(site.left_leg), ..state };
        (left.get(next), next)
    }

    #[inline(always)]
    fn choose(&self, site: Site, state: State, promise: Phase, [left, right]: &[Table; 2]) -> Outcome<[State; 2]> {
        let (prices, State { kind, count, from, to }) = (&self.0, state);
        let pocket = State { kind: POCKET, count: site.left_leg.into(), from, to: promise };
        let head = if site.is_first { left.get(pocket) } else { self.vertex(0, site.vertex_above, from, promise) };
        let (tail, next) = if kind == POCKET {
            let deeper = State { count: count + u32::from(site.right_leg), from: promise, ..state };
            if site.is_last { (right.get(deeper), deeper) } else { self.cover_cheaply(deeper, site.right_leg, site.beyond, right) }
        } else {
            let mountains = site.beyond + u32::from(site.right_leg);
            let next = State { kind: MOUNTAIN, count: mountains, from: promise, to: if count > 0 { DOWN } else { to } };
            let crossings = if count > 0 { prices.run(prices.crossing, count) + prices.shift(UP, to) } else { 0 };
            let forced = if kind == FRAGILE { 2 * prices.wasted_point } else { 0 };
            (crossings + forced + right.get(next), next)
        };
        (head + tail, [pocket, next])
    }
}
