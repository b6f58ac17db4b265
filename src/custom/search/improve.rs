//! From the first drawing to a good one: fewer bends first, and then more clearance with no more bends.

use super::assignment::{Answer, Assignment};
use super::prepared::SetTables;
use super::schedule::{Engines, Team};
use crate::custom::Clearance;
use crate::custom::ruler::Ruler;
use crate::graph::Graph;
use crate::planar::Embedding;
use crate::sat::Budget;
use crate::support::ids::Id;

/// The steps after which the search for one bend fewer gives up, with all engines and with the quick ones.
const PATIENCE: u64 = 200_000_000;
const QUICK_PATIENCE: u64 = 5_000_000;
/// The steps for a straight drawing before anything else is asked. That search is the fastest, and often the last.
const STRAIGHT_STEPS: u64 = 2_000_000;
/// The steps for more clearance: in all, and for one request.
const CLEARANCE_STEPS: u64 = 4_000_000;
const STEPS_PER_REQUEST: u64 = 1_500_000;
/// Until that fails, a request is for this much more than was reached, and afterwards for any gain.
const GAIN_DIVISOR: u32 = 4;

/// Asks for one bend fewer, again and again, until that is refuted or takes too long.
pub(super) fn straighten(
    engines: &mut Engines,
    mut best: Assignment,
    team: Team,
    budget: &Budget,
) -> Assignment {
    if best.bend_count() > 0
        && let Some(straight) = engines.try_straight(STRAIGHT_STEPS)
    {
        return straight;
    }
    let patience = if team == Team::All { PATIENCE } else { QUICK_PATIENCE };
    while let Some(fewer) = best.bend_count().checked_sub(1) {
        budget.monitor.report(format!("drawn with {}, trying for fewer bends", fewer + 1));
        match engines.find(fewer, Some(&best), patience) {
            Answer::Found(assignment) => best = assignment,
            Answer::Refuted | Answer::Open => break,
        }
    }
    best
}

/// Asks for more clearance, again and again, for a fixed number of steps. `plain` has none.
pub(super) fn clarify(
    plain: &SetTables,
    embedding: &Embedding,
    mut best: Assignment,
    budget: &Budget,
) -> Assignment {
    let graph = embedding.graph();
    let size = (graph.vertex_count() + graph.edge_count()) as u64;
    let cost_to_start = size * size + plain.plane.steps_for_clearance();
    let mut steps = CLEARANCE_STEPS;
    let mut is_greedy = true;
    while steps > cost_to_start
        && let Some(reached) = plain.ruler(budget).and_then(|ruler| units_reached(&best, graph, ruler))
    {
        let wanted = Clearance::from_units(reached + 1 + if is_greedy { reached / GAIN_DIVISOR } else { 0 });
        let Some(tables) = plain.with_clearance(&wanted, budget) else { break };
        let mut engines = Engines::new(&tables, embedding, Team::Quick, budget);
        steps -= cost_to_start;
        match engines.find(best.bend_count(), Some(&best), steps.min(STEPS_PER_REQUEST)) {
            Answer::Found(assignment) => best = assignment,
            _ if is_greedy => is_greedy = false,
            _ => break,
        }
        steps = steps.saturating_sub(engines.steps());
    }
    best
}

/// The clearance, so that one unit more is surely better. `None` if no point has a segment to keep away from.
fn units_reached(assignment: &Assignment, graph: &Graph, ruler: &Ruler) -> Option<u32> {
    let used: Vec<usize> =
        assignment.vertices.iter().chain(assignment.bends.iter().flatten()).map(|rank| rank.get()).collect();
    let segments = graph.edges().flat_map(|(e, ends)| {
        let [from, to] = ends.map(|v| assignment.vertices[v].get());
        let bend = assignment.bends[e].map(Id::get);
        [Some([from, bend.unwrap_or(to)]), bend.map(|bend| [bend, to])].into_iter().flatten()
    });
    ruler.least_units(Ruler::triples(&used, segments))
}
