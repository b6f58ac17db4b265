//! The graphs that have failed before, and the annealing that moves points until they all fit.
//!
//! The cost of a set is the weight of the graphs that fail on it. A move first draws how much worse it may make that,
//! and then tries the graphs that fail most often, so most bad moves are given up after a few searches. Graphs that
//! keep failing gain weight, which lifts the search out of a local minimum. All arithmetic is in integers, so a seed
//! gives the same run on every machine.

use std::cmp::Reverse;

use fastrand::Rng;

use super::candidate::{Candidate, Rules};
use super::graphs::{Entry, STEPS_TO_TEST, draw};
use crate::custom::search::mask::{Bits, members};
use crate::custom::search::regions::{Canonical, PackedDrawing, RegionSearch};
use crate::points::PointIndex;
use crate::sat::Budget;
use crate::support::ids::{Id, ids};

/// The weight of a graph at first. A move may raise the cost by k or more with probability (HEAT / 256)ᵏ, which is a
/// temperature of a quarter of that weight.
const WEIGHT: u32 = 100;
const HEAT: u8 = 246;
/// After this many moves the graphs that fail gain half a weight, and all excess weight loses a tenth.
const MOVES_PER_WEIGHING: u64 = 100;
/// After this many moves the graphs are put in the order of their recent failures, which then count a twentieth less.
const MOVES_PER_SORT: u64 = 16;
const FAILURE: u32 = 1_000;
/// How many drawings each graph keeps. Points move back and forth, so an old one often holds again.
const DRAWINGS: usize = 6;
/// The steps after which a small graph counts as failing.
const SEARCH_STEPS: u64 = 100_000;

struct HardGraph {
    form: Canonical,
    search: RegionSearch<u64>,
    /// The latest first.
    drawings: Vec<PackedDrawing>,
    fits: bool,
    weight: u32,
    recent_failures: u32,
}

impl HardGraph {
    /// Whether it has a drawing on these points, and the steps that this took.
    fn test(&mut self, candidate: &Candidate, rules: &Rules) -> (bool, u64) {
        let known =
            self.drawings.iter().position(|drawing| drawing.holds(&self.form, &candidate.tables.lines));
        let steps = STEPS_TO_TEST * known.map_or(self.drawings.len(), |place| place + 1) as u64;
        if let Some(place) = known {
            self.drawings[..=place].rotate_right(1);
            return (true, steps);
        }
        let before = self.search.steps();
        let found = draw(&mut self.search, &self.form, candidate, rules, SEARCH_STEPS);
        let fits = found.is_some();
        self.drawings.splice(..0, found);
        self.drawings.truncate(DRAWINGS);
        (fits, steps + self.search.steps() - before)
    }
}

#[derive(Default)]
pub(super) struct Pool {
    graphs: Vec<HardGraph>,
    /// The moves that were tried on the graphs, and the work of all moves.
    pub moves: u64,
    pub steps: u64,
}

impl Pool {
    pub fn len(&self) -> usize {
        self.graphs.len()
    }

    pub fn failures(&self) -> usize {
        self.graphs.iter().filter(|graph| !graph.fits).count()
    }

    /// Takes a graph that fails. If it is here already, its drawings are ones that a fresh search does not find.
    pub fn add(&mut self, entry: &mut Entry) {
        entry.is_pooled = true;
        self.graphs.retain(|graph| graph.form != entry.form);
        let (form, search) = (entry.form.clone(), RegionSearch::new(&entry.form));
        let graph =
            HardGraph { form, search, drawings: Vec::new(), fits: false, weight: WEIGHT, recent_failures: 0 };
        self.graphs.push(graph);
    }

    /// Tests every graph, after a change of the points that was no move.
    pub fn reset(&mut self, candidate: &Candidate, rules: &Rules, budget: &Budget) {
        for graph in self.graphs.iter_mut().take_while(|_| !budget.is_spent()) {
            (graph.fits, graph.weight) = (graph.test(candidate, rules).0, WEIGHT);
        }
    }

    /// The points less the one that is missed least: it leaves the most room, and then the most drawings.
    pub fn shrink(&self, candidate: &Candidate, rules: &Rules) -> Candidate {
        let mut uses = vec![0; candidate.len()];
        for drawing in self.graphs.iter().filter_map(|graph| graph.drawings.first()) {
            let used = drawing.used_points() & u64::first(candidate.len());
            members::<PointIndex>(used).for_each(|point| uses[point.get()] += 1);
        }
        let smaller =
            ids::<PointIndex>(candidate.len()).rev().map(|point| (candidate.without(point, rules), point));
        let best = smaller.min_by_key(|(smaller, point)| (smaller.shortfall(rules), uses[point.get()]));
        best.expect("a candidate has a point").0
    }

    /// Tries one move, and says whether it was made.
    pub fn try_move(
        &mut self,
        candidate: &mut Candidate,
        rules: &Rules,
        rng: &mut Rng,
        budget: &Budget,
    ) -> bool {
        self.steps += candidate.steps_to_make(rules);
        let Some(moved) = candidate.moved(rules, rng) else { return false };
        // Without room every graph fails, and only the room itself shows the way.
        let is_made = moved.tables.lines == candidate.tables.lines
            || match moved.shortfall(rules) {
                0 => self.accepts(&moved, rules, rng, budget),
                shortfall => shortfall <= candidate.shortfall(rules),
            };
        if is_made {
            *candidate = moved;
        }
        is_made
    }

    fn accepts(&mut self, moved: &Candidate, rules: &Rules, rng: &mut Rng, budget: &Budget) -> bool {
        let mut allowance: u32 =
            self.graphs.iter().filter(|graph| !graph.fits).map(|graph| graph.weight).sum();
        while rng.u8(..) < HEAT {
            allowance += 1;
        }
        let mut results = Vec::with_capacity(self.graphs.len());
        for graph in &mut self.graphs {
            let (fits, steps) = graph.test(moved, rules);
            self.steps += steps;
            if !fits {
                graph.recent_failures += FAILURE;
                let Some(rest) = allowance.checked_sub(graph.weight).filter(|_| !budget.is_spent()) else {
                    break;
                };
                allowance = rest;
            }
            results.push(fits);
        }
        let is_accepted = results.len() == self.graphs.len();
        if is_accepted {
            self.graphs.iter_mut().zip(results).for_each(|(graph, fits)| graph.fits = fits);
        }

        self.moves += 1;
        if self.moves.is_multiple_of(MOVES_PER_SORT) {
            self.graphs.iter_mut().for_each(|graph| graph.recent_failures -= graph.recent_failures / 20);
            self.graphs.sort_by_key(|graph| Reverse(graph.recent_failures));
        }
        if self.moves.is_multiple_of(MOVES_PER_WEIGHING) {
            for graph in &mut self.graphs {
                graph.weight =
                    WEIGHT + (graph.weight - WEIGHT) * 9 / 10 + if graph.fits { 0 } else { WEIGHT / 2 };
            }
        }
        is_accepted
    }
}
