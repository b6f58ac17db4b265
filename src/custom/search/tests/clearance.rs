//! Clearance: its exact measure, and the searches that keep it.

use super::*;
use crate::custom::Clearance;

fn with(clearance: &str) -> Options {
    Options::default().with_clearance(Some(clearance.parse().unwrap()))
}

/// A vertex at distance 5 from the middle of a slanting edge, in a box whose longer side is 100.
#[test]
fn a_tie_is_judged_exactly_at_any_scale() {
    let graph = Graph::from_edges(3, [(0, 1)]).unwrap();
    let hair = "5.00000000000000000000000000001%".parse().unwrap();
    for (times, over) in [(1, 1), (1i64 << 40, 1), (1, 7), (3, i64::MAX)] {
        for power in [1, 9] {
            let scaled = |value: i64| {
                Number::ratio(BigInt::from(times).pow(power) * value, BigInt::from(over).pow(power)).unwrap()
            };
            let points =
                Points::new([(0, 0), (80, 60), (37, 34), (-20, 1)].map(|(x, y)| (scaled(x), scaled(y))));
            let places = (0..3).map(Id::at).collect();
            let drawing = CustomDrawing::new(graph.clone(), points.unwrap(), places, [None]).unwrap();
            assert_eq!(drawing.clearance(), "5%".parse().ok());
            assert!(drawing.has_clearance(&"5%".parse().unwrap()) && !drawing.has_clearance(&hair));
        }
    }
}

#[test]
fn the_distance_is_to_the_segment_and_not_to_its_line() {
    let path = Graph::from_edges(3, [(0, 1), (1, 2)]).unwrap();
    let on_line =
        CustomDrawing::new(path, set(&[(0, 0), (1, 0), (4, 0)]), (0..3).map(Id::at).collect(), [None; 2]);
    assert_eq!(on_line.unwrap().clearance(), "25%".parse().ok());
    let edge = Graph::from_edges(2, [(0, 1)]).unwrap();
    assert_eq!(drawn(&edge, &Points::grid(2, 2).unwrap(), &with("100%")).clearance(), None);
}

#[test]
fn only_percentages_are_read() {
    for text in ["5", "0.05", "-1%", "101%", "%", "five%", ""] {
        assert!(text.parse::<Clearance>().is_err(), "{text}");
    }
    for (text, written) in [("0", "0%"), (" 2.50 % ", "2.5%"), ("100/3%", "100/3%"), ("1e-3%", "0.001%")] {
        assert_eq!(text.parse::<Clearance>().unwrap().to_string(), written);
    }
}

/// The larger grid has no tables, so local search must keep the clearance by itself.
#[test]
fn a_drawing_keeps_the_clearance_on_small_and_large_sets() {
    for (family, side, clearance) in
        [(Family::Octahedron, 7, "10%"), (Family::Cube, 5, "25%"), (Family::Cube, 13, "15%")]
    {
        let graph = generate(family, None, 0).unwrap();
        let drawing = drawn(&graph, &Points::grid(side, side).unwrap(), &with(clearance));
        assert!(drawing.clearance() >= clearance.parse().ok(), "{family} {side}");
    }
}

#[test]
fn too_much_clearance_is_undecided_unless_there_is_no_drawing_at_all() {
    let octahedron = generate(Family::Octahedron, None, 0).unwrap();
    let options = with("60%").with_steps(Some(30_000_000));
    let on = |points: Points| draw(&octahedron, &points, &options.clone().with_straight(true)).unwrap();
    assert_eq!(on(Points::grid(5, 5).unwrap()), Outcome::Undecided(Cutoff::Clearance));
    assert_eq!(on(Points::grid(3, 5).unwrap()), Outcome::Impossible(Obstacle::Exhausted { straight: true }));
}

#[test]
fn of_two_drawings_with_equally_many_bends_the_clearer_is_taken() {
    let k4 = &triangulations(4)[0];
    for inner in [[(2, 1), (30, 30), (80, 3)], [(30, 30), (31, 1), (32, 50)]] {
        let points = set(&[&[(0, 0), (100, 0), (0, 100)], &inner[..]].concat());
        let drawing = drawn(k4, &points, &Options::default());
        assert_eq!((drawing.bends(), drawing.clearance()), (0, "28.284%".parse().ok()));
    }
}
