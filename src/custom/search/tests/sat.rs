//! The SAT model and its export, against the brute force and the other engines.

use super::super::model::{SatSearch, SetClauses};
use super::*;
use crate::points::PointIndex;

/// The fewest bends, up to `most`, by the solver alone.
fn by_sat(graph: &Graph, plane: &Plane, most: usize) -> Option<usize> {
    let embedding = Embedding::new(graph).unwrap();
    let mut search =
        SatSearch::new(plane, &SetClauses::new(plane), &embedding, most, &Budget::default()).unwrap();
    (0..=most).find_map(|bends| match search.run(bends, u64::MAX) {
        Answer::Found(assignment) => Some(checked(&assignment, graph, plane).bends()),
        Answer::Refuted => None,
        Answer::Open => panic!("there is no limit"),
    })
}

#[test]
fn the_model_has_the_fewest_bends_of_the_brute_force() {
    let mut seen = [0; 3];
    for (graph, points, fewest) in CASES.iter() {
        let plane = plane(&set(points));
        seen[fewest.map_or(2, |bends| bends.min(1))] += 1;
        for most in [0, graph.edge_count().min(points.len() - graph.vertex_count())] {
            assert_eq!(
                by_sat(graph, &plane, most),
                fewest.filter(|&bends| bends <= most),
                "{graph:?} {points:?}"
            );
        }
    }
    assert!(seen.iter().all(|&count| count >= 20), "straight, bent, neither: {seen:?}");
}

/// Inner edges rarely need a bend on the sets of the brute force. Here the hull is a triangle, with one point to spare.
#[test]
fn backtracking_agrees_with_the_model_where_inner_edges_bend() {
    let mut rng = Rng::with_seed(8);
    let mut seen = [0; 3];
    for graph in triangulations(8).iter().filter(|graph| graph.vertex_count() == 8).cycle().take(800) {
        let mut points = grid(3, 3);
        rng.shuffle(&mut points);
        points.truncate(6);
        points.extend([(-1, -1), (-1, 9), (9, -1)]);
        let plane = plane(&set(&points));
        let bends = backtrack(graph, &plane, 1).map(|drawing| drawing.bends());
        seen[bends.unwrap_or(2)] += 1;
        // A checked drawing without a bend needs no second opinion.
        if bends != Some(0) {
            assert_eq!(bends, by_sat(graph, &plane, 1), "{graph:?} {points:?}");
            assert_eq!(bends.is_some(), by_regions(graph, &plane, 1).is_some(), "{graph:?} {points:?}");
        }
    }
    assert!(seen.iter().all(|&count| count >= 5), "straight, bent, neither: {seen:?}");
}

#[test]
fn the_exhaustive_engines_agree_on_a_clearance() {
    let mut rng = Rng::with_seed(10);
    let mut seen = [0; 2];
    for graph in triangulations(7).iter().cycle().take(90) {
        let mut points = grid(4, 4);
        rng.shuffle(&mut points);
        points.truncate(6);
        points.extend([(-2, -2), (-2, 11), (11, -2)]);
        let clearance = crate::custom::Clearance::from_units(rng.u32(2_000..9_000));
        let tables = PreparedSet::new(&set(&points)).tables(&clearance, &Budget::default()).unwrap();
        let fewest = by_sat(graph, &tables.plane, 2);
        assert_eq!(backtrack(graph, &tables.plane, 2).map(|drawing| drawing.bends()), fewest);
        assert_eq!(by_regions(graph, &tables.plane, 0).is_some(), fewest == Some(0), "{graph:?} {points:?}");
        seen[usize::from(fewest == Some(0))] += 1;
    }
    assert!(seen.iter().all(|&count| count >= 10), "{seen:?}");
}

/// Solves the text as another program would, and reads the drawing by the comments alone.
fn solve_export(graph: &Graph, points: &Points, options: &Options) -> Option<CustomDrawing> {
    let text = cnf(graph, points, options).unwrap();
    let numbers =
        |line: &str| line.split_whitespace().map(|word| word.parse().unwrap()).collect::<Vec<i32>>();
    let mut solver: cadical::Solver = cadical::Solver::new();
    let clauses: Vec<Vec<i32>> =
        text.lines().filter(|line| !line.starts_with(['c', 'p'])).map(numbers).collect();
    let head = numbers(text.lines().find_map(|line| line.strip_prefix("p cnf")).unwrap());
    assert_eq!(head[1] as usize, clauses.len());
    for clause in clauses {
        let Some((0, literals)) = clause.split_last() else { panic!("a clause ends with 0") };
        assert!(literals.iter().all(|literal| (1..=head[0]).contains(&literal.abs())));
        solver.add_clause(literals.iter().copied());
    }
    solver.solve().unwrap().then_some(())?;
    let point = |name: String| {
        let variables = numbers(text.lines().find_map(|line| line.strip_prefix(&format!("c {name}:")))?);
        variables.into_iter().position(|variable| solver.value(variable) == Some(true)).map(PointIndex::at)
    };
    let vertices = graph.vertices().map(|v| point(format!("vertex {}", v.index())).unwrap()).collect();
    let bends = graph.edges().map(|(e, _)| point(format!("bend {}", e.index())));
    Some(CustomDrawing::new(graph.clone(), points.clone(), vertices, bends).unwrap())
}

#[test]
fn the_exported_formula_is_satisfiable_exactly_if_there_is_a_drawing() {
    for (graph, points, fewest) in CASES.iter().step_by(2) {
        for straight in [true, false] {
            let drawing = solve_export(graph, &set(points), &Options::default().with_straight(straight));
            assert_eq!(
                drawing.is_some(),
                fewest.is_some_and(|bends| bends == 0 || !straight),
                "{graph:?} {points:?}"
            );
            assert!(drawing.is_none_or(|drawing| !straight || drawing.bends() == 0));
        }
    }
    let (k4, points) = (&triangulations(4)[0], Points::grid(3, 3).unwrap());
    let with = |clearance: &str| {
        solve_export(k4, &points, &Options::default().with_clearance(clearance.parse().ok()))
    };
    assert!(with("30%").unwrap().has_clearance(&"30%".parse().unwrap()));
    assert_eq!(with("51%"), None);
    assert_eq!(solve_export(k4, &Points::grid(3, 1).unwrap(), &Options::default()), None);
}
