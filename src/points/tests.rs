use num_bigint::{BigInt, Sign};

use super::placement::Placement;
use super::*;
use crate::arcs::{ArcDiagram, Origin, Shape, Side, SpineItem};
use crate::error::Error;
use crate::graph::{EdgeId, Graph, VertexId};
use crate::planar::{Embedding, Triangulation};
use crate::testing::{random_planar, triangulations};

type Point = (u32, BigInt);

/// Whether `c` is above the line through `a` and `b`, where `a` is left of `b`.
fn height(a: &Point, b: &Point, c: &Point) -> Sign {
    let run = |p: &Point| i64::from(p.0) - i64::from(a.0);
    ((&c.1 - &a.1) * run(b) - (&b.1 - &a.1) * run(c)).sign()
}

#[test]
fn each_point_is_beyond_every_line_through_two_earlier_columns() {
    for (kind, n) in [(SetKind::Zigzag, 45), (SetKind::DoubleChain, 40)] {
        let points: Vec<Point> = PointSet::new(kind, n).unwrap().coordinates().collect();
        assert!(points.last().unwrap().1.bits() > 64);
        for (index, c) in (0..).map(PointIndex::new).zip(&points) {
            let expected = if kind.side(index) == Side::Above { Sign::Plus } else { Sign::Minus };
            for b in points.iter().filter(|b| b.0 < c.0) {
                assert!(
                    points.iter().filter(|a| a.0 < b.0).all(|a| height(a, b, c) == expected),
                    "{kind} {index:?}"
                );
            }
        }
    }
}

#[test]
fn sets_have_their_sizes_and_first_points() {
    let sizes = |kind| [0, 1, 2, 3, 4, 1000].map(|n| PointSet::new(kind, n).unwrap().size());
    assert_eq!(sizes(SetKind::Zigzag), [0, 1, 2, 3, 6, 3326]);
    assert_eq!(sizes(SetKind::DoubleChain), [0, 1, 2, 4, 10, 3994]);
    assert_eq!(sizes(SetKind::LofflerToth), [0, 1, 2, 4, 12, 5864]);
    assert_eq!(sizes(SetKind::ShortZigzag), [0, 1, 2, 3, 6, 2994]);
    let guarantees = |kind| [3, 4, 5, 11, 1000].map(|n| PointSet::new(kind, n).unwrap().guaranteed());
    assert_eq!(guarantees(SetKind::Zigzag), [3, 6, 8, 26, 2994]);
    assert_eq!(guarantees(SetKind::DoubleChain), [4, 10, 14, 38, 3994]);
    assert_eq!(guarantees(SetKind::LofflerToth), [4, 12, 18, 52, 5656]);
    let start = |kind| PointSet::new(kind, 5).unwrap().coordinates().take(7).collect::<Vec<_>>();
    let points = |list: [(u32, i32); 7]| list.map(|(x, y)| (x, BigInt::from(y)));
    assert_eq!(
        start(SetKind::Zigzag),
        points([(0, 0), (1, -1), (2, 3), (3, -7), (4, 15), (5, -31), (6, 63)])
    );
    assert_eq!(
        start(SetKind::DoubleChain),
        points([(0, 0), (1, 0), (2, 1), (2, -1), (3, 3), (3, -3), (4, 8)])
    );
}

#[test]
fn a_single_point_is_the_one_that_the_sequence_gives() {
    for &kind in SetKind::ALL {
        let set = PointSet::new(kind, 70).unwrap();
        let singly = (0..).map_while(|index| set.point(PointIndex::new(index)));
        assert!(singly.eq(set.coordinates()), "{kind}");
    }
}

#[test]
fn damaged_drawings_are_rejected() {
    let graph = Graph::from_edges(4, [(0, 2), (1, 3)]).unwrap();
    let diagram = crate::arcs(&graph, &Default::default()).unwrap();
    let check = |kind, n, points: &[u32], bends: &[Option<u32>]| {
        let points = points.iter().copied().map(PointIndex::new);
        let bends = bends.iter().map(|b| b.map(PointIndex::new));
        Drawing::new(diagram.clone(), PointSet::new(kind, n).unwrap(), points.collect(), bends)
    };
    let reason = |points: &[u32], bends: &[Option<u32>]| {
        check(SetKind::Zigzag, 9, points, bends).unwrap_err().to_string()
    };
    assert_eq!(
        check(SetKind::Zigzag, 4, &[0, 1, 2, 4], &[None, Some(3)]).map(|d| (d.prefix(), d.bends())),
        Ok((5, 1))
    );
    assert_eq!(reason(&[0, 1, 2, 4], &[None, None]), "edges 0 -- 2 and 1 -- 3 cross");
    assert_eq!(reason(&[0, 1, 2, 3], &[None, Some(4)]), "edges 0 -- 2 and 1 -- 3 cross");
    assert_eq!(reason(&[0, 1, 2, 3], &[None, Some(2)]), "column 2 is used twice");
    assert_eq!(reason(&[0, 1, 2, 7], &[None, None]), "point 7 is outside the set of 6 points");
    assert_eq!(reason(&[0, 1, 2, 3], &[None, Some(u32::MAX)]), "point 4294967295 is outside the set");
    assert_eq!(reason(&[0, 1, 2], &[None, None]), "there are 3 points for 4 vertices");
    assert_eq!(reason(&[0, 1, 2, 3], &[None]), "there are 1 bend entries for 2 edges");
    assert!(check(SetKind::Zigzag, 3, &[0, 1, 2, 3], &[None, None]).is_err());
    assert!(check(SetKind::DoubleChain, 4, &[0, 1, 2, 3], &[None, None]).is_err());
    let crossing = check(SetKind::DoubleChain, 4, &[0, 1, 2, 4], &[None, None]).unwrap_err();
    assert_eq!(crossing.edges(), [EdgeId::new(0), EdgeId::new(1)]);
}

#[test]
fn a_down_up_diagram_needs_at_most_half_of_5n_minus_6_plus_b_columns() {
    let mut rng = fastrand::Rng::with_seed(1);
    let random: Vec<Graph> = (0..500).map(|_| random_planar(&mut rng, 100)).collect();
    for graph in triangulations(11).iter().chain(&random) {
        let triangulation = Triangulation::new(&Embedding::new(graph).unwrap());
        for diagram in [ArcDiagram::credit, ArcDiagram::greedy].map(|method| method(&triangulation).unwrap())
        {
            let columns = (5 * graph.vertex_count() - 6 + diagram.biarcs()) / 2;
            assert!(
                Placement::best(&diagram, SetKind::LofflerToth, Minimise::Points, usize::MAX).unwrap().prefix
                    <= 2 * columns - 2
            );
        }
    }
}

#[test]
fn a_diagram_that_is_not_monotone_is_placed_if_its_halves_allow_it() {
    let vertex = |v| SpineItem::Vertex(VertexId::new(v));
    let crossing = |e| SpineItem::Crossing(EdgeId::new(e));
    // The lone vertices keep each crossing away from its ends, so that both halves must keep their sides.
    let graph = Graph::from_edges(6, [(0, 1), (2, 3)]).unwrap();
    let diagram = |spine: [SpineItem; 8]| {
        ArcDiagram::new(&graph, Origin::Exact, spine.into(), vec![Shape::DownUp; 2]).unwrap()
    };
    let mut spine =
        [crossing(0), vertex(4), vertex(0), vertex(1), crossing(1), vertex(5), vertex(2), vertex(3)];
    for &kind in SetKind::ALL {
        let drawing = Drawing::place(diagram(spine), kind).unwrap();
        drawing.check_geometry().unwrap();
        assert_eq!((drawing.diagram().kind(), drawing.bends()), (crate::Biarcs::Any, 2));
        spine.reverse();
    }
    // With one crossing left of its ends and one right of them, halves arrive from both sides in either direction.
    spine = [crossing(0), vertex(4), vertex(0), vertex(1), vertex(2), vertex(3), vertex(5), crossing(1)];
    assert!(matches!(Drawing::place(diagram(spine), SetKind::Zigzag), Err(Error::Usage(_))));
}
