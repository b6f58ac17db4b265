//! Chooses insertions for a diagram and for its mirror image together, by a table of credits.
//!
//! - Source: Chaplick, Förster, Hoffmann and Kaufmann, "Monotone Arc Diagrams with few Biarcs". Their eleven open
//!   configurations and redrawing are replaced by the rightmost peeling order and credits that depend on roles.
//! - Precondition: the order of [`CanonicalOrder::new`], not mirrored.
//! - Bound: the two diagrams have at most 7(n − 3)/4 biarcs together. `tests.rs` is the finite part of the proof.
//! - Time: linear, with at most 16 pairs of positions tried per vertex.

use super::insertion::{Choices, Insertion};
use crate::planar::canonical::{CanonicalOrder, Rank};
use crate::support::ids::{Id, IdVec};

/// How a contour edge will be covered: by itself, or at which place among several.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Role {
    Alone,
    First,
    Middle,
    Last,
}

impl Role {
    fn of(j: usize, covered: usize) -> Self {
        match j {
            _ if covered == 1 => Self::Alone,
            0 => Self::First,
            _ if j + 1 == covered => Self::Last,
            _ => Self::Middle,
        }
    }
}

/// A biarc costs this much credit.
const BIARC: u32 = 4;

/// The table ends at this state. Each mountain beyond it holds the cost of its own biarc.
const TOP_STATE: u32 = 2;

/// Credit by role, forward state and reverse state.
const TABLE: [[[u32; 3]; 3]; 4] = [
    [[0, 4, 8], [5, 10, 14], [9, 14, 18]],
    [[0, 4, 8], [5, 10, 12], [9, 14, 16]],
    [[3, 4, 4], [5, 6, 6], [6, 6, 6]],
    [[3, 8, 12], [5, 10, 14], [7, 11, 15]],
];

/// How many positions are tried in each diagram, counted from its right.
const WINDOW: usize = 4;

/// The states of one contour edge in the two diagrams.
#[derive(Clone, Copy, Debug, Default)]
struct States {
    forward: u32,
    reverse: u32,
}

#[inline]
fn credit(role: Role, States { forward, reverse }: States) -> u32 {
    let f = forward.min(TOP_STATE);
    let r = reverse.min(TOP_STATE);
    TABLE[role as usize][f as usize][r as usize] + BIARC * (forward - f + reverse - r)
}

/// One insertion in both diagrams.
#[derive(Clone, Copy, Debug)]
struct InsertionPair {
    /// The forward and the reverse position, each counted from the left of its own diagram.
    positions: [usize; 2],
    insertions: [Insertion; 2],
}

impl InsertionPair {
    #[inline]
    fn new(covered: &[States], [a, b]: [usize; 2]) -> Self {
        let m = covered.len();
        let forward = Insertion::new(m, a, covered[0].forward, covered[a].forward);
        let reverse = Insertion::new(m, b, covered[m - 1].reverse, covered[m - 1 - b].reverse);
        Self { positions: [a, b], insertions: [forward, reverse] }
    }

    /// The new left and right contour edge, as the forward diagram sees them.
    #[inline]
    fn edges(self) -> [States; 2] {
        let [forward, reverse] = self.insertions;
        [
            States { forward: forward.left, reverse: reverse.right },
            States { forward: forward.right, reverse: reverse.left },
        ]
    }

    #[inline]
    fn cost(self, [left_role, right_role]: [Role; 2]) -> u32 {
        let [left, right] = self.edges();
        BIARC * (self.insertions[0].biarcs + self.insertions[1].biarcs)
            + credit(left_role, left)
            + credit(right_role, right)
    }

    /// The cheapest step for a vertex whose new edges have these roles.
    #[inline]
    fn cheapest(covered: &[States], roles: [Role; 2]) -> Self {
        let window = covered.len().saturating_sub(WINDOW)..covered.len();
        let mut best = (u32::MAX, [0, 0]);
        for a in window.clone() {
            for b in window.clone() {
                let cost = Self::new(covered, [a, b]).cost(roles);
                best = if cost < best.0 { (cost, [a, b]) } else { best };
            }
        }
        Self::new(covered, best.1)
    }

    /// The step for the last vertex, whose edges need no credit.
    fn last(covered: &[States]) -> Self {
        let m = covered.len();
        let cheapest = |state: &dyn Fn(usize) -> u32| (0..m).min_by_key(|&j| state(j)).unwrap_or(0);
        Self::new(covered, [cheapest(&|a| covered[a].forward), cheapest(&|b| covered[m - 1 - b].reverse)])
    }
}

/// The choices for one of the two diagrams.
pub(crate) struct CountedChoices {
    pub choices: Choices,
    /// Added edges are counted too.
    pub biarcs: usize,
}

/// The plans for `order` and for its mirror image.
pub(crate) fn plan(order: &CanonicalOrder) -> [CountedChoices; 2] {
    let roles = roles(order);
    let mut plans = [(); 2].map(|()| CountedChoices { choices: Choices::filled(0, order.len()), biarcs: 0 });
    // A contour edge is filed under its left end.
    let mut states: IdVec<Rank, States> = IdVec::filled(States::default(), order.len());
    let mut covered = Vec::new();
    for v in order.inserted() {
        let legs = &order.legs[v];
        covered.clear();
        covered.extend(legs[..legs.len() - 1].iter().map(|leg| states[leg.foot]));
        // The proof shows that some pair of positions is paid for by the credit that the covered edges free, and
        // by the vertex's own income. So the cheapest pair is too.
        let step = if v.get() + 1 == order.len() {
            InsertionPair::last(&covered)
        } else {
            InsertionPair::cheapest(&covered, roles[v])
        };
        [states[legs[0].foot], states[v]] = step.edges();
        for (i, plan) in plans.iter_mut().enumerate() {
            plan.choices[v] = step.positions[i] as u32;
            plan.biarcs += step.insertions[i].biarcs as usize;
        }
    }
    plans
}

/// The roles of each vertex's left and right edge.
fn roles(order: &CanonicalOrder) -> IdVec<Rank, [Role; 2]> {
    let mut roles = IdVec::filled([Role::Alone; 2], order.len());
    // Going backwards: the role of the contour edge that now starts at each vertex.
    let mut current: IdVec<Rank, Role> = IdVec::filled(Role::Alone, order.len());
    for v in order.inserted().rev() {
        let legs = &order.legs[v];
        let covered = legs.len() - 1;
        roles[v] = [current[legs[0].foot], current[v]];
        (0..covered).for_each(|j| current[legs[j].foot] = Role::of(j, covered));
    }
    roles
}

#[cfg(test)]
mod tests;
