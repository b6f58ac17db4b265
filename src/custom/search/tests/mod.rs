mod brute_force;
mod built_in;
mod clearance;
#[cfg(feature = "exact")]
mod sat;

use std::sync::LazyLock;
use std::time::Duration;

use brute_force::{Point, fewest_bends};
use fastrand::Rng;
use num_bigint::{BigInt, Sign};

use super::assignment::{Answer, Assignment};
use super::bends::BendSearch;
use super::plane::{Plane, PointRank};
use super::region_engine::{RegionEngine, RegionTables};
use super::regions::Progress;
use super::*;
use crate::custom::exact::Homogeneous;
use crate::custom::{CustomDrawing, Cutoff, Number, Obstacle};
use crate::generate::{Family, generate};
use crate::planar::Embedding;
use crate::points::geometry::ExactPoint;
use crate::sat::Budget;
use crate::support::ids::Id;
use crate::testing::{random_planar, subgraph, triangulations};

fn plane(points: &Points) -> Plane {
    Plane::new(points, &Budget::default()).unwrap()
}

fn checked(assignment: &Assignment, graph: &Graph, plane: &Plane) -> CustomDrawing {
    assignment.check(graph, plane, &Budget::default()).unwrap().unwrap()
}

fn drawn(graph: &Graph, points: &Points, options: &Options) -> CustomDrawing {
    match draw(graph, points, options).unwrap() {
        Outcome::Drawn(drawing) => drawing,
        outcome => panic!("{outcome}: {graph:?} on {points}"),
    }
}

/// Runs the region search to its end, in turns so short that they test that it resumes where it stopped.
fn by_regions(graph: &Graph, plane: &Plane, most_bends: usize) -> Option<CustomDrawing> {
    let tables = RegionTables::new(plane);
    let mut engine = RegionEngine::new(&tables, &Embedding::new(graph).unwrap());
    loop {
        match engine.run(most_bends, 1).0 {
            Progress::Found => return Some(checked(&engine.assignment(graph), graph, plane)),
            Progress::Exhausted => return None,
            Progress::Paused => {}
        }
    }
}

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

/// A graph and a set, with the fewest bends by the brute force. `None` if no number of bends gives a drawing.
type Case = (Graph, Vec<Point>, Option<usize>);

/// Small graphs on sets with few spare points, and on whole grids, whose symmetry the SAT model uses.
static CASES: LazyLock<Vec<Case>> = LazyLock::new(|| {
    let mut rng = Rng::with_seed(3);
    let dense = triangulations(7);
    let mut cases = Vec::new();
    for round in 0..120 {
        let graph = &dense[rng.usize(..dense.len())];
        let graph = subgraph(graph, |_| round % 2 == 0 || rng.u8(..5) > 0);
        let count = (graph.vertex_count() + rng.usize(..=2)).min(8);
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
    let six = || dense.iter().filter(|graph| graph.vertex_count() == 6).cycle();
    // Each ear of the polygon holds one of its three inner points, so the outer face needs two or three bends.
    let pentagon = [(0, 0), (20, 0), (26, 18), (10, 30), (-6, 18)];
    let hexagon = [(0, 0), (10, -6), (20, 0), (20, 12), (10, 18), (0, 12)];
    for (hull, inner, count) in
        [(&hexagon[..], [(5, -2), (18, 6), (5, 13)], 6), (&pentagon[..], [(10, 2), (17, 22), (-1, 9)], 12)]
    {
        for graph in six().take(count) {
            let inner = inner.map(|(x, y)| (x + rng.i64(0..2), y + rng.i64(0..2)));
            cases.push((graph.clone(), [hull, &inner].concat()));
        }
    }
    // There are enough inner points and one to spare, but no count sees that they lie on a line.
    for graph in six().take(12) {
        let slope = rng.i64(0..4);
        let line = (0..4).map(|x| (x, slope * x));
        cases.push((graph.clone(), line.chain([(-2, -1), (20, -2), (-1, 20)]).collect()));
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
        let fewest = fewest_bends(&graph, &points, usize::MAX);
        (graph, points, fewest)
    };
    cases.into_iter().map(solved).collect()
});

#[test]
fn counting_refutes_only_what_the_brute_force_does() {
    let mut refuted = [0; 2];
    for (graph, points, fewest) in CASES.clone() {
        if let Some(obstacle) = counting::obstacle(&graph, &plane(&set(&points))) {
            assert_eq!(fewest, None, "{graph:?} {points:?}");
            refuted[usize::from(obstacle == Obstacle::Collinear)] += 1;
        }
    }
    assert!(refuted.iter().all(|&count| count >= 20), "{refuted:?}");
}

#[test]
fn without_bends_the_region_search_agrees_with_the_brute_force() {
    let mut rng = Rng::with_seed(4);
    let mut seen = [0; 2];
    for graph in triangulations(8).iter().cycle().take(400) {
        let count = (graph.vertex_count() + rng.usize(..3)).min(9);
        let points = random_points(&mut rng, count);
        let bends = by_regions(graph, &plane(&set(&points)), 0).map(|drawing| drawing.bends());
        assert_eq!(bends, fewest_bends(graph, &points, 0), "{graph:?} {points:?}");
        seen[usize::from(bends.is_some())] += 1;
    }
    assert!(seen.iter().all(|&count| count >= 50), "{seen:?}");
}

/// A grid has far more triangles than the first rounds take, and only the 6 × 6 one holds all of these.
#[test]
fn the_region_search_tries_every_triangle() {
    let graphs: Vec<Graph> =
        triangulations(8).into_iter().filter(|graph| graph.vertex_count() >= 7).collect();
    for (side, misfits) in [(5, 2), (6, 0)] {
        let plane = plane(&Points::grid(side, side).unwrap());
        let fails = |graph: &&Graph| by_regions(graph, &plane, 0).is_none();
        assert_eq!(graphs.iter().filter(|graph| graph.vertex_count() == 8).filter(fails).count(), misfits);
        for graph in &graphs {
            assert_eq!(fails(&graph), backtrack(graph, &plane, 0).is_none(), "{graph:?}");
        }
    }
}

#[test]
fn with_bends_the_region_search_keeps_to_their_number() {
    let mut seen = [0; 3];
    for (graph, points, fewest) in
        CASES.iter().filter(|(graph, points, _)| (4..=points.len()).contains(&graph.vertex_count()))
    {
        for most in 1..=3 {
            let Some(drawing) = by_regions(graph, &plane(&set(points)), most) else { continue };
            assert!(fewest.is_some() && drawing.bends() <= most, "{graph:?} {points:?}");
            seen[drawing.bends().min(2)] += 1;
        }
    }
    assert!(seen.iter().all(|&count| count >= 20), "{seen:?}");
}

/// These need both widths of masks, and the largest fills the wider one.
#[test]
fn the_region_search_draws_sparse_graphs_on_up_to_128_points() {
    let mut rng = Rng::with_seed(9);
    for (width, height) in [(8, 8), (13, 5), (16, 8)] {
        let plane = plane(&Points::grid(width, height).unwrap());
        for graph in (0..8).map(|_| random_planar(&mut rng, 11)) {
            assert_eq!(by_regions(&graph, &plane, 9).unwrap().graph(), &graph);
        }
    }
}

/// Asks for ever fewer bends, in turns of a single try, and gives the drawing with the fewest.
fn backtrack(graph: &Graph, plane: &Plane, mut most_bends: usize) -> Option<CustomDrawing> {
    let embedding = Embedding::new(graph).unwrap();
    let mut search = BendSearch::new(plane, &embedding);
    let mut best = None;
    loop {
        match search.run(most_bends, 0) {
            Answer::Found(assignment) => {
                best = Some(checked(&assignment, graph, plane));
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
        let best = backtrack(graph, &plane(&set(points)), usize::MAX);
        assert_eq!(best.map(|drawing| drawing.bends()), *fewest, "{graph:?} {points:?}");
        seen[fewest.map_or(2, |bends| bends.min(1))] += 1;
    }
    assert!(seen.iter().all(|&count| count >= 20), "straight, bent, neither: {seen:?}");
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
        let plane = plane(&set(&points));
        let embedding = Embedding::new(&graph).unwrap();
        let mut annealer = anneal::Annealer::new(&plane, &graph, rng.fork(), &budget);
        let mut run =
            |_| annealer.run(start::stretched_grid_drawing(&plane, &embedding, &mut rng), bends, 200_000);
        let assignment = (0..1000).find_map(&mut run).unwrap_or_else(|| panic!("{graph:?} {points:?}"));
        assert_eq!(checked(&assignment, &graph, &plane).bends(), bends);
    }
}

#[cfg(feature = "exact")]
#[test]
fn the_engines_together_give_the_answer_of_the_brute_force() {
    let mut exhausted = 0;
    for (graph, points, fewest) in CASES.iter().cloned() {
        for straight in [true, false] {
            let bends =
                match draw(&graph, &set(&points), &Options::default().with_straight(straight)).unwrap() {
                    Outcome::Drawn(drawing) => Some(drawing.bends()),
                    Outcome::Impossible(obstacle) => {
                        exhausted += usize::from(obstacle == Obstacle::Exhausted { straight: false });
                        None
                    }
                    Outcome::Undecided(cutoff) => panic!("{cutoff}"),
                };
            assert_eq!(bends, fewest.filter(|&bends| bends == 0 || !straight), "{graph:?} {points:?}");
        }
    }
    assert!(exhausted >= 10, "{exhausted}");
    assert!(CASES.iter().any(|case| case.2 >= Some(3)));
}

#[test]
fn the_start_is_a_drawing_on_a_grid_of_side_n_minus_1() {
    let mut rng = Rng::with_seed(6);
    for _ in 0..200 {
        let graph = random_planar(&mut rng, 30);
        let Some(side) = graph.vertex_count().checked_sub(1).filter(|&side| side >= 3) else { continue };
        let plane = plane(&Points::grid(side, side + rng.usize(..2 * side)).unwrap());
        let assignment = start::stretched_grid_drawing(&plane, &Embedding::new(&graph).unwrap(), &mut rng);
        checked(&assignment, &graph, &plane);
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
        let plane = plane(&points);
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
    let few_steps = Options::default().with_timeout(None).with_steps(Some(1));
    assert_eq!(draw(&graph, &points, &few_steps), Ok(Outcome::Undecided(Cutoff::Steps)));
    options.monitor.stop();
    assert_eq!(draw(&graph, &points, &options), Ok(Outcome::Undecided(Cutoff::Stopped)));
}

/// Counting would refute this at once, if the hull were known. On short numbers it is.
#[test]
fn the_timeout_covers_preparing_a_set_of_long_numbers() {
    let k4 = &triangulations(4)[0];
    let options = Options::default().with_timeout(Some(Duration::ZERO));
    let parabola = |scale: BigInt| {
        let point = |x: i64| (Number::ratio(x.into(), scale.clone()).unwrap(), Number::from(&scale * x * x));
        draw(k4, &Points::new((0..100).map(point)).unwrap(), &options).unwrap()
    };
    assert!(matches!(parabola(1.into()), Outcome::Impossible(_)));
    assert_eq!(parabola(BigInt::from(10).pow(900)), Outcome::Undecided(Cutoff::Timeout));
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
