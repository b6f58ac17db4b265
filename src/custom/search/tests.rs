use std::sync::LazyLock;
use std::time::Duration;

use fastrand::Rng;
use num_bigint::{BigInt, Sign};

use super::bends::BendSearch;
use super::brute_force::{Point, fewest_bends};
use super::faces::FaceSearch;
use super::plane::Plane;
use super::*;
use crate::custom::Number;
use crate::custom::drawing::Homogeneous;
use crate::generate::{Family, generate};
use crate::points::geometry::ExactPoint;
use crate::testing::{random_planar, subgraph, triangulations};

fn set(points: &[Point]) -> Points {
    Points::new(points.iter().map(|&(x, y)| (x.into(), y.into()))).unwrap()
}

fn grid(width: i64, height: i64) -> Vec<Point> {
    (0..height).flat_map(|y| (0..width).map(move |x| (x, y))).collect()
}

/// Some points of a small grid, so that many are collinear. Half of the sets have a triangle round them.
fn random_points(rng: &mut Rng, count: usize) -> Vec<Point> {
    let mut points = grid(rng.i64(3..5), 4);
    rng.shuffle(&mut points);
    if rng.bool() {
        points.splice(..0, [(-1, -1), (-1, 8), (8, -1)]);
    }
    points.truncate(count);
    points
}

/// The brute force gets slow beyond this many bends. Only the whole grids have room for more.
const MOST_BENDS: usize = 2;

/// A graph and a set, with the fewest bends by the brute force.
type Case = (Graph, Vec<Point>, Option<usize>);

/// Small graphs on sets with few spare points, and on whole grids, whose symmetry the SAT model uses.
static CASES: LazyLock<Vec<Case>> = LazyLock::new(|| {
    let mut rng = Rng::with_seed(3);
    let dense = triangulations(7);
    let mut cases = Vec::new();
    for round in 0..120 {
        let graph = &dense[rng.usize(..dense.len())];
        let graph = subgraph(graph, |_| round % 2 == 0 || rng.u8(..5) > 0);
        let count = (graph.vertex_count() + rng.usize(..=MOST_BENDS)).min(8);
        cases.push((graph, random_points(&mut rng, count)));
    }
    // Few triangles of a frame hold all of its inner points, so these often need a bend on the outer face.
    let frame = [(-1, -1), (4, -1), (4, 4), (-1, 4), (5, 1)];
    for graph in dense.iter().filter(|graph| graph.vertex_count() <= 6).cycle().take(160) {
        let mut points = grid(4, 4);
        rng.shuffle(&mut points);
        points.truncate(graph.vertex_count() - 3);
        points.extend(&frame[..rng.usize(4..=5)]);
        cases.push((graph.clone(), points));
    }
    for (width, height, most_vertices) in
        [(1, 6, 6), (6, 1, 6), (2, 3, 6), (4, 2, 5), (3, 3, 5), (3, 4, 5), (4, 3, 5)]
    {
        let small = dense.iter().filter(|graph| graph.vertex_count() <= most_vertices);
        for (round, graph) in (0..12).zip(small.cycle()) {
            cases.push((subgraph(graph, |_| rng.u8(..6) >= round / 3), grid(width, height)));
        }
    }
    let solved = |(graph, points): (Graph, Vec<Point>)| {
        let fewest = fewest_bends(&graph, &points, MOST_BENDS);
        (graph, points, fewest)
    };
    cases.into_iter().map(solved).collect()
});

#[cfg(feature = "exact")]
#[test]
fn the_sat_model_has_the_fewest_bends_of_the_brute_force() {
    let budget = Budget::default();
    let mut seen = [0; 3];
    for (graph, points, fewest) in CASES.clone() {
        let plane = Plane::new(&set(&points));
        let embedding = Embedding::new(&graph).unwrap();
        seen[fewest.map_or(2, |bends| bends.min(1))] += 1;
        for allowed in [0, MOST_BENDS.min(graph.edge_count())] {
            let mut search =
                model::SatSearch::new(&plane, &model::SetClauses::new(&plane), &embedding, allowed, &budget)
                    .unwrap();
            let found = (0..=allowed).find_map(|bends| match search.run(bends, u64::MAX) {
                Answer::Found(assignment) => Some(assignment.check(&graph, &plane).unwrap().bends()),
                Answer::Refuted => None,
                Answer::Open => panic!("there is no limit"),
            });
            assert_eq!(found, fewest.filter(|&bends| bends <= allowed), "{graph:?} {points:?}");
        }
    }
    assert!(seen.iter().all(|&count| count >= 20), "straight, bent, neither: {seen:?}");
}

#[test]
fn counting_refutes_only_what_the_brute_force_does() {
    let mut refuted = [0; 2];
    for (graph, points, fewest) in CASES.clone() {
        if let Some(obstacle) = counting::obstacle(&graph, &Plane::new(&set(&points))) {
            assert_eq!(fewest, None, "{graph:?} {points:?}");
            refuted[usize::from(obstacle == Obstacle::Collinear)] += 1;
        }
    }
    assert!(refuted.iter().all(|&count| count >= 20), "{refuted:?}");
}

#[test]
fn the_search_over_faces_agrees_with_the_brute_force() {
    let mut rng = Rng::with_seed(4);
    let mut seen = [0; 2];
    for graph in triangulations(8).iter().cycle().take(400) {
        let count = (graph.vertex_count() + rng.usize(..3)).min(9);
        let points = random_points(&mut rng, count);
        let plane = Plane::new(&set(&points));
        let embedding = Embedding::new(graph).unwrap();
        let mut search = FaceSearch::new(&plane, &embedding);
        // Turns of a single try test that it resumes where it stopped.
        let fits = loop {
            match search.run(0) {
                Answer::Found(assignment) => break assignment.check(graph, &plane).unwrap().bends() == 0,
                Answer::Refuted => break false,
                Answer::Open => {}
            }
        };
        assert_eq!(fits, fewest_bends(graph, &points, 0).is_some(), "{graph:?} {points:?}");
        seen[usize::from(fits)] += 1;
    }
    assert!(seen.iter().all(|&count| count >= 50), "{seen:?}");
}

/// Asks for ever fewer bends, in turns of a single try, and gives the drawing with the fewest.
fn backtrack(graph: &Graph, plane: &Plane, mut most_bends: usize) -> Option<CustomDrawing> {
    let embedding = Embedding::new(graph).unwrap();
    let mut search = BendSearch::new(plane, &embedding);
    let mut best = None;
    loop {
        match search.run(most_bends, 0) {
            Answer::Found(assignment) => {
                best = Some(assignment.check(graph, plane).unwrap());
                assert!(assignment.bend_count() <= most_bends);
                let Some(fewer) = assignment.bend_count().checked_sub(1) else { return best };
                most_bends = fewer;
            }
            Answer::Refuted => return best,
            Answer::Open => {}
        }
    }
}

#[test]
fn backtracking_with_bends_has_the_fewest_of_the_brute_force() {
    let mut seen = [0; 3];
    for (graph, points, fewest) in CASES
        .iter()
        .filter(|(graph, ..)| graph.vertex_count() >= 4 && Embedding::new(graph).unwrap().is_triangulation())
    {
        let best = backtrack(graph, &Plane::new(&set(points)), MOST_BENDS);
        assert_eq!(best.map(|drawing| drawing.bends()), *fewest, "{graph:?} {points:?}");
        seen[fewest.map_or(2, |bends| bends.min(1))] += 1;
    }
    assert!(seen.iter().all(|&count| count >= 20), "straight, bent, neither: {seen:?}");
}

/// Inner edges rarely need a bend on the sets of the brute force. Here the hull is a triangle, with one point to spare.
#[cfg(feature = "exact")]
#[test]
fn backtracking_agrees_with_the_sat_model_where_inner_edges_bend() {
    let budget = Budget::default();
    let mut rng = Rng::with_seed(8);
    let mut seen = [0; 3];
    for graph in triangulations(8).iter().filter(|graph| graph.vertex_count() == 8).cycle().take(800) {
        let mut points = grid(3, 3);
        rng.shuffle(&mut points);
        points.truncate(6);
        points.extend([(-1, -1), (-1, 9), (9, -1)]);
        let plane = Plane::new(&set(&points));
        let bends = backtrack(graph, &plane, 1).map(|drawing| drawing.bends());
        seen[bends.unwrap_or(2)] += 1;
        // A checked drawing without a bend needs no second opinion.
        if bends != Some(0) {
            let mut sat = model::SatSearch::new(
                &plane,
                &model::SetClauses::new(&plane),
                &Embedding::new(graph).unwrap(),
                1,
                &budget,
            )
            .unwrap();
            let fewest = (0..=1).find(|&bends| matches!(sat.run(bends, u64::MAX), Answer::Found(_)));
            assert_eq!(bends, fewest, "{graph:?} {points:?}");
        }
    }
    assert!(seen.iter().all(|&count| count >= 5), "straight, bent, neither: {seen:?}");
}

#[test]
fn goldner_harary_needs_the_6_by_6_grid() {
    let graph = generate(Family::GoldnerHarary, None, 0).unwrap();
    let on_grid =
        |side| draw(&graph, &Points::grid(side, side).unwrap(), &Options::default().with_timeout(None));
    assert_eq!(on_grid(5), Ok(Outcome::Impossible(Obstacle::Exhausted { straight: false })));
    assert_eq!(on_grid(6).unwrap().to_string(), "drawn on the 6 × 6 grid with 1 bend");
}

#[test]
fn local_search_alone_finds_what_the_brute_force_does() {
    let budget = Budget::default();
    let mut rng = Rng::with_seed(5);
    for (graph, points, fewest) in CASES.clone() {
        let Some(bends) = fewest else { continue };
        let plane = Plane::new(&set(&points));
        let embedding = Embedding::new(&graph).unwrap();
        let mut annealer = anneal::Annealer::new(&plane, &graph, rng.fork());
        let mut run = |_| {
            annealer.run(start::stretched_grid_drawing(&plane, &embedding, &mut rng), bends, 200_000, &budget)
        };
        let assignment = (0..1000).find_map(&mut run).unwrap_or_else(|| panic!("{graph:?} {points:?}"));
        assert_eq!(assignment.check(&graph, &plane).unwrap().bends(), bends);
    }
}

#[cfg(feature = "exact")]
#[test]
fn the_engines_together_give_the_answer_of_the_brute_force() {
    for (graph, points, fewest) in CASES.iter().step_by(3).cloned() {
        for (straight, most) in [(true, 0), (false, MOST_BENDS)] {
            let bends =
                match draw(&graph, &set(&points), &Options::default().with_straight(straight)).unwrap() {
                    Outcome::Drawn(drawing) => Some(drawing.bends()),
                    Outcome::Impossible(_) => None,
                    Outcome::Undecided(cutoff) => panic!("{cutoff}"),
                };
            let allowed = |&bends: &usize| bends <= most;
            assert_eq!(bends.filter(allowed), fewest.filter(allowed), "{graph:?} {points:?}");
        }
    }
}

#[test]
fn the_start_is_a_drawing_on_a_grid_of_side_n_minus_1() {
    let mut rng = Rng::with_seed(6);
    for _ in 0..200 {
        let graph = random_planar(&mut rng, 30);
        let Some(side) = graph.vertex_count().checked_sub(1).filter(|&side| side >= 3) else { continue };
        let plane = Plane::new(&Points::grid(side, side + rng.usize(..2 * side)).unwrap());
        let assignment = start::stretched_grid_drawing(&plane, &Embedding::new(&graph).unwrap(), &mut rng);
        assignment.check(&graph, &plane).unwrap();
    }
}

/// Points of a grid, moved by amounts that scaled coordinates cannot show, on sets with and without the table.
#[test]
fn turns_are_exact_where_rounding_hides_them() {
    let mut rng = Rng::with_seed(7);
    let unit = BigInt::from(7).pow(40);
    for side in [5, 11] {
        let mut nudged = |value: i64| Number::ratio(&unit * value + rng.i64(-1..=1), unit.clone()).unwrap();
        let points = Points::new(grid(side, side).into_iter().map(|(x, y)| (nudged(x), nudged(y)))).unwrap();
        let plane = Plane::new(&points);
        for _ in 0..20_000 {
            let ranks = [(); 3].map(|()| PointRank::at(rng.usize(..plane.len())));
            let [p, q, r] = ranks.map(|rank| Homogeneous::new(points.point(plane.index[rank])));
            let expected = match r.side(&p, &q) {
                Sign::Plus => 1,
                Sign::NoSign => 0,
                Sign::Minus => -1,
            };
            assert_eq!(plane.turn(ranks[0], ranks[1], ranks[2]), expected);
        }
    }
}

#[test]
fn a_search_that_is_cut_short_is_undecided() {
    let graph = generate(Family::Icosahedron, None, 0).unwrap();
    let points = Points::grid(6, 6).unwrap();
    let options = Options::default().with_timeout(Some(Duration::ZERO));
    assert_eq!(draw(&graph, &points, &options), Ok(Outcome::Undecided(Cutoff::Timeout)));
    options.monitor.stop();
    assert_eq!(draw(&graph, &points, &options), Ok(Outcome::Undecided(Cutoff::Stopped)));
}

#[test]
fn the_smallest_graphs_and_sets_are_drawn() {
    for (vertices, edges) in [(0, &[][..]), (1, &[]), (2, &[]), (2, &[(0, 1)]), (3, &[(0, 2)])] {
        let graph = Graph::from_edges(vertices, edges.iter().copied()).unwrap();
        for count in 1..4 {
            let outcome = draw(&graph, &Points::grid(1, count).unwrap(), &Options::default()).unwrap();
            assert_eq!(matches!(outcome, Outcome::Drawn(_)), vertices <= count, "{outcome}");
        }
    }
}
