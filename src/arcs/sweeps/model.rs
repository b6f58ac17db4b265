//! What an insertion costs when the finished spine is placed from left to right.
//!
//! On the zigzag a point is wasted wherever the next free point is on the wrong side. To count those locally,
//! every vertex *promises* the phase after its own point when it is inserted. A promise can always be kept by
//! wasting one point, so the cheapest promises give the true cost. The cost of an insertion then splits into one
//! term per covered edge, each a function of that edge's [`State`] alone.
//!
//! The model always bends pockets, never mountains, and looks ahead only roughly where edges were added.

use super::table::{DOWN, Kind, MANY, Phase, State, Table, UP};

/// What the parts of a drawing cost, in any common unit.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Prices {
    pub crossing: i32,
    pub bend: i32,
    pub wasted_point: i32,
}

/// One covered edge of a new vertex: its place, and which of the edges about it are the graph's own.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Site {
    pub is_first: bool,
    pub is_last: bool,
    /// The covered edge, and the legs to its left and right end.
    pub real: bool,
    pub left_leg: bool,
    pub right_leg: bool,
    /// How many real legs follow those.
    pub beyond: u32,
    /// Whether the new vertex gets a mountain from the left, now or later, if it is inserted here.
    pub vertex_above: bool,
    /// The same for the edge's right end, if the vertex is inserted further left.
    pub end_above: bool,
}

/// A cost with the state that it leads to.
pub(super) type Outcome<T> = (i32, T);

/// The better of two promises.
#[inline(always)]
pub(super) fn cheaper<T>(up: Outcome<T>, down: Outcome<T>) -> Outcome<T> {
    if down.0 < up.0 { down } else { up }
}

impl Prices {
    #[inline(always)]
    fn shift(&self, from: Phase, to: Phase) -> i32 {
        if from == to { 0 } else { self.wasted_point }
    }

    /// `count` ≥ 1 points in a row below the axis.
    #[inline(always)]
    fn run(&self, price: i32, count: u32) -> i32 {
        (price + self.wasted_point) * count.min(MANY) as i32 - self.wasted_point
    }

    /// Placing a vertex that has `pockets` from afar, and perhaps mountains.
    #[inline(always)]
    fn vertex(&self, pockets: u32, above: bool, from: Phase, to: Phase) -> i32 {
        match (pockets, above) {
            (0, false) => self.shift(from ^ 1, to),
            (0, true) => self.shift(from, UP) + self.shift(DOWN, to),
            (_, false) => self.shift(from, DOWN) + self.shift(UP, to),
            (_, true) => self.shift(from, DOWN) + self.run(self.bend, pockets) + self.shift(DOWN, to),
        }
    }

    /// The cost of a stretch that gets no more insertions.
    #[inline(always)]
    pub(super) fn close(&self, State { kind, count, from, to }: State, real: bool, above: bool) -> i32 {
        if kind == Kind::Pocket {
            self.vertex(count.saturating_sub(real.into()), above, from, to)
        } else {
            self.shift(from, to)
        }
    }

    /// A pocket's right end is covered, and promises the phase before it. The stretch lives on under `mountains`.
    #[inline(always)]
    fn cover(
        &self,
        pocket: State,
        real: bool,
        mountains: u32,
        promise: Phase,
        to_go: &Table,
    ) -> Outcome<State> {
        let afar = pocket.count.saturating_sub(real.into());
        let kind = if real && afar == 0 && promise == UP { Kind::Fragile } else { Kind::Mountain };
        let next = State { kind, count: mountains, from: pocket.from, to: promise };
        (self.vertex(afar, false, promise, pocket.to) + to_go.get(next), next)
    }

    #[inline(always)]
    fn cover_cheaply(&self, pocket: State, real: bool, mountains: u32, to_go: &Table) -> Outcome<State> {
        cheaper(
            self.cover(pocket, real, mountains, UP, to_go),
            self.cover(pocket, real, mountains, DOWN, to_go),
        )
    }

    /// The vertex is inserted right of this edge, which is the first. Gives its left edge.
    #[inline(always)]
    pub(super) fn raise(&self, site: Site, state: State, left: &Table) -> Outcome<State> {
        if state.kind == Kind::Pocket {
            return self.cover_cheaply(state, site.real, site.left_leg.into(), left);
        }
        let next = State { count: state.count + u32::from(site.left_leg), ..state };
        (left.get(next), next)
    }

    /// The vertex is inserted on this edge with a promise. Gives its left edge, which counts only on the first,
    /// and its right edge.
    #[inline(always)]
    pub(super) fn choose(
        &self,
        site: Site,
        state: State,
        promise: Phase,
        [left, right]: &[Table; 2],
    ) -> Outcome<[State; 2]> {
        let State { kind, count, from, to } = state;
        let pocket = State { kind: Kind::Pocket, count: site.left_leg.into(), from, to: promise };
        let head =
            if site.is_first { left.get(pocket) } else { self.vertex(0, site.vertex_above, from, promise) };
        let (tail, next) = if kind == Kind::Pocket {
            let deeper = State { count: count + u32::from(site.right_leg), from: promise, ..state };
            if site.is_last {
                (right.get(deeper), deeper)
            } else {
                self.cover_cheaply(deeper, site.right_leg, site.beyond, right)
            }
        } else {
            let mountains = site.beyond + u32::from(site.right_leg);
            let next = State {
                kind: Kind::Mountain,
                count: mountains,
                from: promise,
                to: if count > 0 { DOWN } else { to },
            };
            let crossings = if count > 0 { self.run(self.crossing, count) + self.shift(UP, to) } else { 0 };
            let forced = if kind == Kind::Fragile { 2 * self.wasted_point } else { 0 };
            (crossings + forced + right.get(next), next)
        };
        (head + tail, [pocket, next])
    }
}
