//! The engines take turns, and the one that has worked least goes next.
//!
//! Work is counted in steps, never in seconds, so the same engine wins with the same drawing on every machine. A step is
//! a test of two segments in local search, a few nanoseconds; the other engines' work is converted at fixed rates.

use fastrand::Rng;

use super::anneal::Annealer;
use super::assignment::{Answer, Assignment};
use super::bends::BendSearch;
#[cfg(feature = "exact")]
use super::model::SatSearch;
use super::plane::Plane;
use super::prepared::SetTables;
use super::region_engine::RegionEngine;
use super::regions::Progress;
use super::start::stretched_grid_drawing;
use crate::planar::Embedding;
use crate::sat::Budget;

const SEED: u64 = 1;
/// The length of the shortest run of local search, in steps for each pair of an edge and a vertex or edge.
const RUN_STEPS_PER_PAIR: u64 = 1_000;
/// The steps in a turn of backtracking.
pub(super) const TURN: u64 = 1 << 20;
/// The SAT solver's turns grow with its work so far, since each begins with some preparation.
#[cfg(feature = "exact")]
const SAT_TURN_DIVISOR: u64 = 4;
/// With no more points than this for each vertex of a triangulation, a short local search finds next to nothing.
const TIGHT_POINTS_PER_VERTEX: usize = 3;

/// Which engines take part.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Team {
    All,
    /// Those that find drawings within milliseconds. They are the same with and without the feature `exact`.
    Quick,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Engine {
    Regions,
    Bends,
    Annealing,
    #[cfg(feature = "exact")]
    Sat,
}

pub(super) struct Engines<'a> {
    tables: &'a SetTables,
    plane: &'a Plane,
    embedding: &'a Embedding,
    budget: &'a Budget,
    rng: Rng,
    /// The engines with their work so far.
    accounts: Vec<(Engine, u64)>,
    /// Each is made on its first turn.
    regions: Option<RegionEngine<'a>>,
    bends: Option<BendSearch<'a>>,
    annealer: Option<Annealer<'a>>,
    #[cfg(feature = "exact")]
    sat: Option<SatSearch>,
    runs: u64,
    /// The number of bends for which the region search has tried all that it can.
    regions_exhausted: Option<usize>,
    /// No drawing has fewer bends than this.
    fewest_bends: usize,
    steps: u64,
}

impl<'a> Engines<'a> {
    pub fn new(tables: &'a SetTables, embedding: &'a Embedding, team: Team, budget: &'a Budget) -> Self {
        let (plane, graph) = (&tables.plane, embedding.graph());
        let has_regions = plane.has_masks() && graph.vertex_count() >= 4;
        let is_triangulation = has_regions && embedding.is_triangulation();
        let is_tight = is_triangulation && plane.len() <= TIGHT_POINTS_PER_VERTEX * graph.vertex_count();
        let may_refute = team == Team::All && plane.is_small();
        let table = [
            (Engine::Regions, has_regions, 0),
            (Engine::Bends, may_refute && is_triangulation && BendSearch::suits(plane, graph), 0),
            (Engine::Annealing, team == Team::All || !is_tight, 0),
            // Charged in advance, so that a large formula is built only when the others have had as long.
            #[cfg(feature = "exact")]
            (Engine::Sat, may_refute, if may_refute { SatSearch::steps_to_load(plane, graph) } else { 0 }),
        ];
        let taking_part = table.into_iter().filter(|&(_, takes_part, _)| takes_part);
        Self {
            tables,
            plane,
            embedding,
            budget,
            rng: Rng::with_seed(SEED),
            accounts: taking_part.map(|(engine, _, charge)| (engine, charge)).collect(),
            regions: None,
            bends: None,
            annealer: None,
            #[cfg(feature = "exact")]
            sat: None,
            runs: 0,
            regions_exhausted: None,
            fewest_bends: 0,
            steps: 0,
        }
    }

    /// The work of all calls of `find`.
    pub fn steps(&self) -> u64 {
        self.steps
    }

    /// Works for about `steps` steps, unless the budget ends it sooner. Later calls must not allow more bends.
    /// `known` is a drawing that is not good enough.
    pub fn find(&mut self, most_bends: usize, known: Option<&Assignment>, steps: u64) -> Answer {
        let last_step = self.steps.saturating_add(steps);
        while most_bends >= self.fewest_bends {
            let has_work = |&i: &usize| match self.accounts[i].0 {
                Engine::Regions => self.regions_exhausted != Some(most_bends),
                // Without bends the region search does that job faster.
                Engine::Bends => most_bends > 0,
                _ => true,
            };
            let next = (0..self.accounts.len()).filter(has_work).min_by_key(|&i| self.accounts[i].1);
            let steps = last_step.saturating_sub(self.steps);
            let Some(next) = next.filter(|_| steps > 0 && !self.budget.is_spent()) else {
                return Answer::Open;
            };
            let (engine, worked) = self.accounts[next];
            let turn = steps.min(TURN);
            let (answer, work) = match engine {
                Engine::Regions => self.search_regions(most_bends, turn),
                Engine::Bends => (self.search_bends(most_bends, turn), turn),
                Engine::Annealing => self.anneal(most_bends, known, steps),
                #[cfg(feature = "exact")]
                Engine::Sat => {
                    let turn = steps.min(worked / SAT_TURN_DIVISOR);
                    (self.solve(most_bends, turn), turn)
                }
            };
            self.accounts[next].1 = worked + work;
            self.steps += work;
            match answer {
                Answer::Found(assignment) => return Answer::Found(self.without_idle_bends(assignment)),
                Answer::Refuted => self.fewest_bends = most_bends + 1,
                Answer::Open => {}
            }
        }
        Answer::Refuted
    }

    /// Asks the region search alone for a straight drawing. Later calls may allow bends again.
    pub fn try_straight(&mut self, steps: u64) -> Option<Assignment> {
        if self.accounts[0].0 != Engine::Regions || self.budget.is_spent() {
            return None;
        }
        match self.search_regions(0, steps).0 {
            Answer::Found(assignment) => return Some(assignment),
            Answer::Refuted => self.fewest_bends = self.fewest_bends.max(1),
            Answer::Open => {}
        }
        None
    }

    fn search_regions(&mut self, most_bends: usize, steps: u64) -> (Answer, u64) {
        let engine =
            self.regions.get_or_insert_with(|| RegionEngine::new(self.tables.regions(), self.embedding));
        let (progress, work) = engine.run(most_bends, steps);
        let answer = match progress {
            Progress::Found => Answer::Found(engine.assignment(self.embedding.graph())),
            // A sparse graph may fit where one of its triangulations does not.
            Progress::Exhausted if most_bends == 0 && self.embedding.is_triangulation() => Answer::Refuted,
            Progress::Exhausted => {
                self.regions_exhausted = Some(most_bends);
                Answer::Open
            }
            Progress::Paused => Answer::Open,
        };
        (answer, work)
    }

    fn search_bends(&mut self, most_bends: usize, steps: u64) -> Answer {
        let search = self.bends.get_or_insert_with(|| BendSearch::new(self.plane, self.embedding));
        search.run(most_bends, steps)
    }

    /// One run. Short runs try many outer faces and long ones untangle hard cases, so their lengths are mixed.
    fn anneal(&mut self, most_bends: usize, known: Option<&Assignment>, most_steps: u64) -> (Answer, u64) {
        let graph = self.embedding.graph();
        let size = (graph.vertex_count() + graph.edge_count()) as u64;
        self.runs += 1;
        let steps =
            most_steps.min(RUN_STEPS_PER_PAIR * size * graph.edge_count().max(1) as u64 * luby(self.runs));
        let start = match known {
            Some(assignment) if self.rng.bool() => assignment.clone(),
            _ => stretched_grid_drawing(self.plane, self.embedding, &mut self.rng),
        };
        let annealer = self
            .annealer
            .get_or_insert_with(|| Annealer::new(self.plane, graph, self.rng.fork(), self.budget));
        let steps_before = annealer.steps;
        let found = annealer.run(start, most_bends, steps);
        (found.map_or(Answer::Open, Answer::Found), annealer.steps - steps_before)
    }

    #[cfg(feature = "exact")]
    fn solve(&mut self, most_bends: usize, steps: u64) -> Answer {
        if self.sat.is_none() {
            self.sat =
                SatSearch::new(self.plane, self.tables.clauses(), self.embedding, most_bends, self.budget);
        }
        let conflicts = 1 + steps / SatSearch::steps_per_conflict(self.plane);
        self.sat.as_mut().map_or(Answer::Open, |sat| sat.run(most_bends, conflicts))
    }

    /// Drops each bend that lies on the straight line between its edge's ends.
    fn without_idle_bends(&self, mut assignment: Assignment) -> Assignment {
        for (e, ends) in self.embedding.graph().edges() {
            let [from, to] = ends.map(|v| assignment.vertices[v]);
            assignment.bends[e] = assignment.bends[e].filter(|&bend| self.plane.turn(from, to, bend) != 0);
        }
        assignment
    }
}

/// Term `number` of 1, 1, 2, 1, 1, 2, 4, …, the restart schedule of Luby, Sinclair and Zuckerman.
fn luby(mut number: u64) -> u64 {
    while !(number + 1).is_power_of_two() {
        number -= (1 << number.ilog2()) - 1;
    }
    number.div_ceil(2)
}
