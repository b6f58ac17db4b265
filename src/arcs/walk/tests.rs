use fastrand::Rng;

use super::*;
use crate::arcs::{Biarcs, Origin};
use crate::generate::{Family, generate};
use crate::graph::Graph;
use crate::planar::Embedding;
use crate::points::placement::Placement;
use crate::points::{Minimise, SetKind};
use crate::support::monitor::Monitor;
use crate::testing::{random_face, random_planar, subgraph, triangulations};

const GOALS: [Goal; 4] = [Goal::Biarcs, Goal::Points, Goal::Bends, Goal::Columns];
const KINDS: [Biarcs; 3] = [Biarcs::DownUp, Biarcs::Monotone, Biarcs::Any];

fn plan(goal: Goal, kind: Biarcs, width: usize, seed: u64) -> Plan<'static> {
    Plan { goal, kind, width, seed, ceiling: None, monitor: None }
}

fn triangulate(graph: &Graph) -> Triangulation {
    Triangulation::new(&Embedding::new(graph).unwrap())
}

/// The walk finishes, and its diagram costs no more than it counted.
fn assert_finishes(triangulation: &Triangulation, plan: &Plan) -> ArcDiagram {
    let (diagram, count) = counted(triangulation, plan).unwrap().expect("the beam died");
    let placed = |kind, minimise| Placement::best(&diagram, kind, minimise, usize::MAX).unwrap();
    let cost = match plan.goal {
        Goal::Biarcs => diagram.biarcs(),
        Goal::Points => placed(SetKind::Zigzag, Minimise::Points).prefix,
        Goal::Bends => placed(SetKind::Zigzag, Minimise::Bends).bends,
        Goal::Columns => placed(SetKind::DoubleChain, Minimise::Points).bends,
    };
    assert!(cost <= count, "{:?}, {}: counted {count}, but it takes {cost}", plan.goal, plan.kind);
    assert!(diagram.kind() <= plan.kind);
    assert_eq!(diagram.origin() == Origin::LeftWalk, diagram.kind() == Biarcs::Any);
    diagram
}

fn every_rule() -> impl Iterator<Item = (Goal, Biarcs)> {
    GOALS.into_iter().flat_map(|goal| KINDS.map(|kind| (goal, kind)))
}

#[test]
fn width_one_never_dies_on_a_small_triangulation() {
    for (seed, graph) in (0..).zip(triangulations(11)) {
        let triangulation = triangulate(&graph);
        every_rule()
            .for_each(|(goal, kind)| drop(assert_finishes(&triangulation, &plan(goal, kind, 1, seed))));
    }
}

#[test]
fn width_one_with_left_bends_never_dies_up_to_twelve_vertices() {
    let mut left_walks = 0;
    for (seed, graph) in (0..).zip(triangulations(12)) {
        let triangulation = triangulate(&graph);
        for goal in [Goal::Points, Goal::Biarcs] {
            let diagram = assert_finishes(&triangulation, &plan(goal, Biarcs::Any, 1, seed));
            left_walks += usize::from(diagram.origin() == Origin::LeftWalk);
        }
    }
    assert!(left_walks > 1000, "{left_walks}");
}

#[test]
fn added_edges_pend_and_are_capped_for_free() {
    let stacked = generate(Family::Stacked, Some(400), 1).unwrap();
    let count = |real_edges: usize, goal, kind| {
        // The same triangulation, with fewer of its edges counted as the graph's own.
        let triangulation = triangulate(&stacked);
        let mut edges = HalfEdges::new(&triangulation);
        edges.real_edges = real_edges;
        let plan = plan(goal, kind, 4, 0);
        let rules = Rules::new(&plan);
        let search = if kind == Biarcs::Any { beam::search::<true> } else { beam::search::<false> };
        rules.least(search(&edges, rules, &plan).unwrap().spent, 0, 1)
    };
    assert_eq!([Goal::Points, Goal::Biarcs].map(|goal| count(0, goal, Biarcs::Any)), [400, 0]);
    let [monotone, any] = [Biarcs::Monotone, Biarcs::Any].map(|kind| count(900, Goal::Points, kind));
    assert!(
        any < monotone && any < count(stacked.edge_count(), Goal::Points, Biarcs::Any),
        "{any} {monotone}"
    );
}

#[test]
fn no_width_dies_or_undercounts_on_random_graphs_of_any_density() {
    let mut rng = Rng::with_seed(1);
    for width in [1, 1, 1, 2, 7].repeat(60) {
        let triangulation =
            Triangulation::random(&Embedding::new(&random_planar(&mut rng, 300)).unwrap(), &mut rng);
        for (goal, kind) in every_rule() {
            assert_finishes(&triangulation, &plan(goal, kind, width, rng.u64(..4)));
        }
    }
}

#[test]
fn a_prescribed_face_is_the_outer_one() {
    let mut rng = Rng::with_seed(2);
    for seed in 0..150 {
        let whole = generate(Family::Flipped, Some(rng.usize(4..40)), seed).unwrap();
        let corners = random_face(&whole, &mut rng);
        let percent = rng.u32(50..150);
        let graph = subgraph(&whole, |_| rng.u32(..100) < percent);
        let triangulation = Triangulation::new(&Embedding::with_outer_face(&graph, corners).unwrap());
        for (goal, kind) in every_rule() {
            assert!(
                assert_finishes(&triangulation, &plan(goal, kind, rng.usize(1..9), seed)).exposes(&corners)
            );
        }
    }
}

#[test]
fn hubs_do_not_make_the_search_give_up() {
    // A path under two hubs, and the same with a vertex of degree 3 in each triangle of one of them.
    let n = 3000;
    let path = (3..n).map(|v| (v - 1, v));
    let spindle: Vec<_> = (2..n).flat_map(|v| [(0, v), (1, v)]).chain(path).collect();
    let studs = (3..n).flat_map(|v| [0, v - 1, v].map(|corner| (n + v - 3, corner)));
    let studded = Graph::from_edges(2 * n as usize - 3, spindle.iter().copied().chain(studs)).unwrap();
    let families = [Family::Wheel, Family::Star, Family::Tetrahedra, Family::Tree, Family::Stacked];
    let graphs = families.map(|family| generate(family, Some(n as usize), 0).unwrap());
    let monitor = Monitor::default();
    for graph in graphs.iter().chain(&[Graph::from_edges(n as usize, spindle).unwrap(), studded]) {
        let triangulation = triangulate(graph);
        for ((goal, kind), seed) in every_rule().zip(0..) {
            for width in [1, 4] {
                assert_finishes(
                    &triangulation,
                    &Plan { monitor: Some(&monitor), ..plan(goal, kind, width, seed / 2) },
                );
            }
        }
    }
}

#[test]
fn a_ceiling_below_the_minimum_or_a_stop_leaves_no_result() {
    let triangulation = triangulate(&generate(Family::GoldnerHarary, None, 0).unwrap());
    let wide = plan(Goal::Biarcs, Biarcs::Monotone, 64, 0);
    let biarcs = |plan: Plan| diagram(&triangulation, &plan).unwrap().map(|diagram| diagram.biarcs());
    assert_eq!(biarcs(Plan { ceiling: Some(1), ..wide }), Some(1));
    assert_eq!(biarcs(Plan { ceiling: Some(0), ..wide }), None);
    let monitor = Monitor::default();
    monitor.stop();
    assert_eq!(biarcs(Plan { monitor: Some(&monitor), ..wide }), None);
}
