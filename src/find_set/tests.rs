use std::time::Duration;

use super::*;
use crate::custom::{BuiltIn, Outcome};
use crate::generate::{Family, generate, triangulations};
use crate::graph::Graph;

fn all(vertices: usize) -> Vec<Graph> {
    triangulations(vertices).unwrap().collect()
}

fn search(graphs: &[Graph], options: &Options) -> Result<SetSearch, Error> {
    SetSearch::new(graphs.iter().cloned().map(Ok), options)
}

/// The set that is found, after drawing each graph on it.
fn found(graphs: &[Graph], options: &Options) -> Points {
    let points = search(graphs, options).unwrap().run().unwrap().expect("there is a set");
    let set = custom::search::PreparedSet::new(&points);
    let wanted =
        custom::Options::default().with_straight(options.straight).with_clearance(options.clearance.clone());
    for graph in graphs {
        let outcome = custom::search::decide(graph, &set, &wanted, custom::search::Goal::AnyDrawing);
        assert!(matches!(outcome, Ok(Outcome::Drawn(_))), "{graph:?}");
    }
    points
}

#[test]
fn points_are_removed_down_to_the_number_of_vertices() {
    for n in 3..=8 {
        assert_eq!(found(&all(n), &Options::default()).len(), n);
    }
}

#[test]
fn the_grid_the_clearance_and_straight_edges_are_kept() {
    let options =
        Options::default().with_grid(Some(9)).with_at_most(Some(11)).with_clearance("7%".parse().ok());
    for straight in [false, true] {
        let points = found(&all(7), &options.clone().with_straight(straight));
        let on_grid = Points::grid(9, 9).unwrap();
        assert!(
            points.len() <= 11
                && points.coordinates().iter().all(|point| on_grid.coordinates().contains(point))
        );
    }
}

#[test]
fn sparse_and_tiny_graphs_may_be_mixed() {
    let mut graphs: Vec<Graph> =
        (0..4).map(|n| Graph::from_edges(n, (1..n as u32).map(|v| (0, v))).unwrap()).collect();
    assert_eq!(found(&graphs[..1], &Options::default()).len(), 1);
    assert_eq!(found(&graphs, &Options::default()).len(), 3);
    graphs.extend([Family::Cube, Family::Octahedron].map(|family| generate(family, None, 0).unwrap()));
    assert_eq!(found(&graphs, &Options::default()).len(), 8);
}

#[test]
fn a_start_is_kept_if_it_is_good_and_mended_if_not() {
    let from =
        |start: Points, at_most| Options::default().with_start(Some(start)).with_at_most(Some(at_most));
    let good = BuiltIn::Smallest.points(8).unwrap();
    assert_eq!(found(&all(8), &from(good.clone(), 9)), good);
    let fraction = |above: i64, below: i64| custom::Number::ratio(above.into(), below.into()).unwrap();
    let convex = Points::new((0..7).map(|x| (fraction(x, 3), fraction(-x * x, 7)))).unwrap();
    for start in [convex, Points::grid(5, 4).unwrap(), Points::grid(1, 1).unwrap()] {
        assert_eq!(found(&all(7), &from(start, 7)).len(), 7);
    }
}

#[test]
fn the_seed_decides_the_set_and_the_threads_do_not() {
    let run = |threads, seed| {
        let options = Options::default().with_at_most(Some(10)).with_seed(seed);
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        pool.install(|| found(&all(9), &options))
    };
    assert_eq!(run(1, 1), run(3, 1));
    assert_ne!(run(1, 1), run(1, 2));
}

#[test]
fn a_stop_keeps_the_best_set_and_never_gives_one_that_is_not_confirmed() {
    let options = Options::default();
    let mut running = search(&all(8), &options).unwrap();
    while running.best().is_none() {
        assert!(running.advance().unwrap());
    }
    options.monitor.stop();
    assert_eq!(running.run().unwrap().map(|points| points.len()), Some(9));

    let plain = Options::default;
    for hopeless in [
        plain().with_at_most(Some(7)),
        plain().with_grid(Some(2)),
        plain().with_timeout(Some(Duration::ZERO)),
    ] {
        assert_eq!(search(&all(8), &hopeless).unwrap().run(), Ok(None));
    }
}

#[test]
fn bad_graphs_and_options_are_refused() {
    let k5 = Graph::from_edges(5, (0..5).flat_map(|v| (0..v).map(move |u| (u, v)))).unwrap();
    let error = |graphs: &[Graph], options: Options| search(graphs, &options).err().unwrap().to_string();
    assert!(error(&[all(4).remove(0), k5], Options::default()).contains("graph 2 is not planar"));
    assert!(error(&[], Options::default()).contains("no graph"));
    assert!(error(&[Graph::from_edges(65, []).unwrap()], Options::default()).contains("the limit is 64"));
    assert!(error(&all(4), Options::default().with_grid(Some(1))).contains("two columns"));
    assert!(
        error(&all(4), Options::default().with_start(Points::grid(9, 9).ok())).contains("the limit is 64")
    );
}
