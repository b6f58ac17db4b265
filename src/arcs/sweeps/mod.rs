//! Improves the choices of an insertion by sweeping backwards and forwards over the canonical order.
//!
//! - Source: ours; a form of approximate dynamic programming.
//! - Precondition: any choices.
//! - Bound: none. Callers keep a result only where it is better.
//! - Time: linear per sweep.
//!
//! The backward pass gives each contour edge a cost-to-go as a function of its state, holding the other edges
//! at their current states. The forward pass chooses by those costs.

mod model;
mod table;

use super::insertion::Choices;
use crate::ids::{Id, IdVec};
use crate::planar::canonical::{CanonicalOrder, Rank};
pub(crate) use model::Prices;
use model::{Site, cheaper};
use table::{DOWN, Kind, State, Table, UP};

/// The sweeps over one canonical order.
pub(crate) struct Sweeps<'a> {
    order: &'a CanonicalOrder,
    prices: Prices,
    pub choices: Choices,
    /// The covered edges, at the places of the legs to their left ends.
    sites: Vec<Site>,
    states: Vec<State>,
    /// The cost-to-go of each vertex's left and right edge.
    to_go: IdVec<Rank, [Table; 2]>,
}

/// What one covered edge costs if the vertex goes left of it, on it, or right of it.
#[derive(Clone, Copy)]
struct Terms {
    passed: i32,
    chosen: i32,
    spanned: i32,
}

/// More than any state can make up for.
const FAR: i32 = 4000;

impl<'a> Sweeps<'a> {
    pub fn new(order: &'a CanonicalOrder, prices: Prices, choices: Choices) -> Self {
        let sites = sites(order);
        let states = vec![State::default(); sites.len()];
        let to_go = IdVec::filled([Table::default(); 2], order.len());
        let mut sweeps = Self { order, prices, choices, sites, states, to_go };
        sweeps.forwards(false);
        sweeps
    }

    /// One backward and one forward pass.
    pub fn sweep(&mut self) {
        self.backwards();
        self.forwards(true);
    }

    /// Where the edges that `v` covers are filed.
    fn covered(&self, v: Rank) -> std::ops::Range<usize> {
        let legs = self.order.legs.range(v);
        legs.start..legs.end - 1
    }

    #[inline(always)]
    fn terms(prices: &Prices, site: Site, state: State, to_go: &[Table; 2]) -> Terms {
        let spanned = if site.is_first {
            prices.raise(site, state, &to_go[0]).0
        } else {
            prices.close(state, site.real, false)
        };
        let chosen = prices.choose(site, state, UP, to_go).0.min(prices.choose(site, state, DOWN, to_go).0);
        Terms { passed: prices.close(state, site.real, site.end_above), chosen, spanned }
    }

    /// The terms of the edges that `v` covers, each with the cost of inserting on it, up to a common constant.
    #[inline(always)]
    fn options(&self, v: Rank) -> impl Iterator<Item = (Terms, i32)> {
        self.covered(v).scan(0, move |before, i| {
            let terms = Self::terms(&self.prices, self.sites[i], self.states[i], &self.to_go[v]);
            let total = *before + terms.chosen - terms.passed;
            *before += terms.spanned - terms.passed;
            Some((terms, total))
        })
    }

    /// The cost-to-go of a covered edge, given what the other edges add in each case.
    fn tabulate(prices: &Prices, site: Site, rest: Terms, to_go: &[Table; 2]) -> Table {
        let all_real = site.real && site.left_leg && site.right_leg;
        match (all_real, site.is_first, site.is_last) {
            (true, true, true) => Self::tabulate_as::<true, true, true>(prices, site, rest, to_go),
            (true, true, false) => Self::tabulate_as::<true, true, false>(prices, site, rest, to_go),
            (true, false, true) => Self::tabulate_as::<true, false, true>(prices, site, rest, to_go),
            (true, false, false) => Self::tabulate_as::<true, false, false>(prices, site, rest, to_go),
            (false, true, true) => Self::tabulate_as::<false, true, true>(prices, site, rest, to_go),
            (false, true, false) => Self::tabulate_as::<false, true, false>(prices, site, rest, to_go),
            (false, false, true) => Self::tabulate_as::<false, false, true>(prices, site, rest, to_go),
            (false, false, false) => Self::tabulate_as::<false, false, false>(prices, site, rest, to_go),
        }
    }

    /// A copy of the inner loop for each kind of site, so that it has few branches.
    #[inline(never)]
    fn tabulate_as<const REAL: bool, const FIRST: bool, const LAST: bool>(
        prices: &Prices,
        mut site: Site,
        rest: Terms,
        to_go: &[Table; 2],
    ) -> Table {
        (site.is_first, site.is_last) = (FIRST, LAST);
        if LAST {
            site.beyond = 0;
        }
        if REAL {
            (site.real, site.left_leg, site.right_leg, site.end_above) = (true, true, true, true);
        }
        Table::from_fn(
            #[inline(always)]
            |state| {
                let terms = Self::terms(prices, site, state, to_go);
                let passed = if FIRST { FAR } else { rest.passed + terms.passed };
                let spanned = if LAST { FAR } else { rest.spanned + terms.spanned };
                (rest.chosen + terms.chosen).min(passed).min(spanned)
            },
        )
    }

    fn backwards(&mut self) {
        let (order, prices) = (self.order, self.prices);
        // The table of the contour edge that starts at a vertex waits in that vertex's right slot. By the time
        // the pass reaches the vertex itself, that edge is its right edge.
        let closed = Table::from_fn(|state| prices.close(state, true, false));
        (self.to_go[Rank::at(order.len() - 1)][1], self.to_go[CanonicalOrder::LEFT][1]) = (closed, closed);
        let mut options = Vec::new();
        for v in order.inserted().rev() {
            let legs = &order.legs[v];
            self.to_go[v][0] = self.to_go[legs[0].foot][1];
            options.clear();
            options.extend(self.options(v).scan(i32::MAX / 2, |best, (terms, total)| {
                Some((terms, total, std::mem::replace(best, total.min(*best))))
            }));
            let mut best_after = i32::MAX / 2;
            for (j, &(now, total, best_before)) in options.iter().enumerate().rev() {
                let least = total.min(best_before).min(best_after);
                let others = |best: i32, own: i32| (best - own - least).clamp(-FAR, FAR);
                let rest = Terms {
                    passed: others(best_before, now.passed),
                    chosen: others(total, now.chosen),
                    spanned: others(best_after, now.spanned),
                };
                let site = self.sites[self.covered(v).start + j];
                self.to_go[legs[j].foot][1] = Self::tabulate(&prices, site, rest, &self.to_go[v]);
                best_after = best_after.min(total);
            }
        }
    }

    fn forwards(&mut self, choose: bool) {
        let order = self.order;
        // A contour edge is filed under its left end.
        let base =
            State { kind: Kind::Pocket, count: order.is_real(order.base_edge).into(), from: DOWN, to: UP };
        let mut contour = IdVec::<Rank, _>::filled(base, order.len());
        for v in order.inserted() {
            let (legs, covered) = (&order.legs[v], self.covered(v));
            covered.clone().zip(legs).for_each(|(i, leg)| self.states[i] = contour[leg.foot]);
            if choose && covered.len() > 1 {
                let best =
                    self.options(v).enumerate().min_by_key(|&(j, (_, total))| (total, std::cmp::Reverse(j)));
                self.choices[v] = best.map_or(0, |(j, _)| j as u32);
            }
            let (first, chosen, to_go) =
                (covered.start, covered.start + self.choices[v] as usize, &self.to_go[v]);
            let promising = |phase| self.prices.choose(self.sites[chosen], self.states[chosen], phase, to_go);
            let [mut left, right] = cheaper(promising(UP), promising(DOWN)).1;
            if chosen != first {
                left = self.prices.raise(self.sites[first], self.states[first], &to_go[0]).1;
            }
            (contour[legs[0].foot], contour[v]) = (left, right);
        }
    }
}

fn sites(order: &CanonicalOrder) -> Vec<Site> {
    let mut sites = vec![Site::default(); order.legs.values().len()];
    // Whether a later vertex has a real last leg to this one.
    let mut reached_later: IdVec<Rank, bool> = IdVec::filled(false, order.len());
    for v in order.inserted().rev() {
        let (legs, sites) = (&order.legs[v], &mut sites[order.legs.range(v)]);
        let (real, last) = (|i: usize| order.is_real(legs[i].edge), legs.len() - 1);
        let (mut beyond, mut vertex_above) =
            ((1..=last).filter(|&i| real(i)).count() as u32, reached_later[v]);
        for (j, site) in sites[..last].iter_mut().enumerate() {
            let (is_first, is_last, left_leg, right_leg) = (j == 0, j + 1 == last, real(j), real(j + 1));
            beyond -= u32::from(right_leg);
            let end_above = right_leg || (is_last && reached_later[legs[last].foot]);
            *site =
                Site { is_first, is_last, real: true, left_leg, right_leg, beyond, vertex_above, end_above };
            vertex_above |= left_leg;
        }
        reached_later[legs[last].foot] |= real(last);
    }
    let mut contour = IdVec::<Rank, bool>::filled(order.is_real(order.base_edge), order.len());
    for v in order.inserted() {
        let legs = &order.legs[v];
        sites[order.legs.range(v)].iter_mut().zip(legs).for_each(|(site, leg)| site.real = contour[leg.foot]);
        (contour[legs[0].foot], contour[v]) =
            (order.is_real(legs[0].edge), order.is_real(legs[legs.len() - 1].edge));
    }
    sites
}
