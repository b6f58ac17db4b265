//! The engines take turns, and the one that has worked least goes next.
//!
//! Work is counted in steps, never in seconds, so the same engine wins with the same drawing on every machine. A step is
//! a test of two segments in local search, a few nanoseconds; the other engines' work is converted at fixed rates.

use fastrand::Rng;

use super::anneal::Annealer;
use super::bends::BendSearch;
use super::faces::FaceSearch;
#[cfg(feature = "exact")]
use super::model::SatSearch;
use super::plane::Plane;
use super::prepared::PreparedSet;
use super::start::stretched_grid_drawing;
use super::{Answer, Assignment};
use crate::planar::Embedding;
use crate::sat::Budget;

const SEED: u64 = 1;
/// The steps of all engines together after which the search for one bend fewer gives up.
const PATIENCE: u64 = 200_000_000;
/// The length of the shortest run of local search, in steps for each pair of an edge and a vertex or edge.
const RUN_STEPS_PER_PAIR: u64 = 1_000;
/// The steps in a turn of backtracking.
const BACKTRACKING_TURN: u64 = 1 << 20;
/// The SAT solver's turns grow with its work so far, since each begins with some preparation.
#[cfg(feature = "exact")]
const SAT_TURN_DIVISOR: u64 = 4;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Engine {
    Faces,
    Bends,
    Annealing,
    #[cfg(feature = "exact")]
    Sat,
}

pub(super) struct Engines<'a> {
    #[cfg(feature = "exact")]
    set: &'a PreparedSet,
    plane: &'a Plane,
    embedding: &'a Embedding,
    budget: &'a Budget,
    rng: Rng,
    /// The engines that can still say something, with their work so far.
    accounts: Vec<(Engine, u64)>,
    /// Each is made on its first turn.
    faces: Option<FaceSearch<'a>>,
    bends: Option<BendSearch<'a>>,
    annealer: Option<Annealer<'a>>,
    #[cfg(feature = "exact")]
    sat: Option<SatSearch>,
    runs: u64,
    /// No drawing has fewer bends than this.
    fewest_bends: usize,
}

impl<'a> Engines<'a> {
    pub fn new(set: &'a PreparedSet, embedding: &'a Embedding, budget: &'a Budget) -> Self {
        let plane = &set.plane;
        let mut accounts = Vec::new();
        if plane.is_small() && embedding.graph().vertex_count() >= 4 && embedding.is_triangulation() {
            accounts.push((Engine::Faces, 0));
            if BendSearch::suits(plane, embedding.graph()) {
                accounts.push((Engine::Bends, 0));
            }
        }
        accounts.push((Engine::Annealing, 0));
        // Charged in advance, so that a large formula is built only when the others have had as long.
        #[cfg(feature = "exact")]
        if plane.is_small() {
            accounts.push((Engine::Sat, SatSearch::steps_to_load(plane, embedding.graph())));
        }
        Self {
            #[cfg(feature = "exact")]
            set,
            plane,
            embedding,
            budget,
            rng: Rng::with_seed(SEED),
            accounts,
            faces: None,
            bends: None,
            annealer: None,
            #[cfg(feature = "exact")]
            sat: None,
            runs: 0,
            fewest_bends: 0,
        }
    }

    /// Searches until there is an answer or the budget says stop. Later calls must not allow more bends.
    pub fn find(&mut self, most_bends: usize) -> Answer {
        self.take_turns(most_bends, None, u64::MAX)
    }

    /// Asks for one bend fewer, again and again, until that is refuted or takes too long.
    pub fn straighten(&mut self, mut best: Assignment) -> Assignment {
        while let Some(fewer) = best.bend_count().checked_sub(1) {
            self.budget.monitor.report(format!("drawn with {}, trying for fewer bends", fewer + 1));
            match self.take_turns(fewer, Some(&best), PATIENCE) {
                Answer::Found(assignment) => best = assignment,
                Answer::Refuted | Answer::Open => break,
            }
        }
        best
    }

    /// Works for about `steps` steps. `known` is a drawing with too many bends.
    fn take_turns(&mut self, most_bends: usize, known: Option<&Assignment>, mut steps: u64) -> Answer {
        if most_bends == 0 {
            // The search over faces does that job faster.
            self.accounts.retain(|&(engine, _)| engine != Engine::Bends);
        }
        while most_bends >= self.fewest_bends {
            if steps == 0 || self.budget.is_spent() {
                return Answer::Open;
            }
            let next = (0..self.accounts.len()).min_by_key(|&i| self.accounts[i].1);
            let next = next.expect("local search never leaves");
            let (engine, worked) = self.accounts[next];
            let (answer, work) = match engine {
                Engine::Faces => (self.search_faces(), BACKTRACKING_TURN),
                Engine::Bends => (self.search_bends(most_bends), BACKTRACKING_TURN),
                Engine::Annealing => self.anneal(most_bends, known, steps),
                #[cfg(feature = "exact")]
                Engine::Sat => {
                    let turn = steps.min(worked / SAT_TURN_DIVISOR);
                    (self.solve(most_bends, turn), turn)
                }
            };
            self.accounts[next].1 = worked + work;
            steps = steps.saturating_sub(work);
            match answer {
                Answer::Found(assignment) => return Answer::Found(self.without_idle_bends(assignment)),
                // This engine knows only straight drawings.
                Answer::Refuted if engine == Engine::Faces => {
                    self.accounts.remove(next);
                    self.fewest_bends = 1;
                }
                Answer::Refuted => self.fewest_bends = most_bends + 1,
                Answer::Open => {}
            }
        }
        Answer::Refuted
    }

    fn search_faces(&mut self) -> Answer {
        self.faces.get_or_insert_with(|| FaceSearch::new(self.plane, self.embedding)).run(BACKTRACKING_TURN)
    }

    fn search_bends(&mut self, most_bends: usize) -> Answer {
        let search = self.bends.get_or_insert_with(|| BendSearch::new(self.plane, self.embedding));
        search.run(most_bends, BACKTRACKING_TURN)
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
        let annealer = self.annealer.get_or_insert_with(|| Annealer::new(self.plane, graph, self.rng.fork()));
        let steps_before = annealer.steps;
        let found = annealer.run(start, most_bends, steps, self.budget);
        (found.map_or(Answer::Open, Answer::Found), annealer.steps - steps_before)
    }

    #[cfg(feature = "exact")]
    fn solve(&mut self, most_bends: usize, steps: u64) -> Answer {
        if self.sat.is_none() {
            self.sat =
                SatSearch::new(self.plane, self.set.clauses(), self.embedding, most_bends, self.budget);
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
