//! The relaxed view, judged from the printed SVG by a check that shares nothing with the product's.

use kurbo::Point;
use onebend::figure::{FigureFormat, View, relaxed_positions};
use onebend::generate::Family;
use onebend::{Drawing, EdgeId, SetKind, VertexId};

use crate::printed::{Element, panel};
use crate::{FAMILIES, drawn, figure, largest, text};

/// The corners of each edge's path, in hundredths of a point.
fn printed_edges(svg: &str) -> Vec<(usize, Vec<[i64; 2]>)> {
    let hundredths = |number: &str| {
        let (whole, part) = number.split_once('.').unwrap_or((number, ""));
        assert!(part.len() <= 2);
        format!("{whole}{part:0<2}").parse().unwrap()
    };
    let corner = |pair: &str| <[&str; 2]>::from(pair.split_once(',').unwrap()).map(hundredths);
    let edge = |line: &str| {
        let attribute = |name| line.split_once(&format!(" {name}=\""))?.1.split('"').next();
        Some((
            attribute("data-edge")?.parse().unwrap(),
            attribute("d")?[1..].split('L').map(corner).collect(),
        ))
    };
    svg.lines().filter_map(edge).collect()
}

/// Two segments are apart if one is higher at both ends of the x range that they share, or if they are level
/// only at a shared end.
fn apart(a: [[i64; 2]; 2], b: [[i64; 2]; 2]) -> bool {
    let (from, to) = (a[0][0].max(b[0][0]), a[1][0].min(b[1][0]));
    let height = |[[x0, y0], [x1, y1]]: [[i64; 2]; 2], x: i64| i128::from(y0 * (x1 - x) + y1 * (x - x0));
    let run = |[[x0, _], [x1, _]]: [[i64; 2]; 2]| i128::from(x1 - x0);
    let [left, right] = [from, to].map(|x| (height(a, x) * run(b) - height(b, x) * run(a)).signum());
    from >= to || left * right > 0 || (a[0] == b[0] && right != 0) || (a[1] == b[1] && left != 0)
}

fn assert_plane_as_printed(drawing: &Drawing, width: Option<&str>) {
    let figure = figure(drawing, |options| {
        (options.view, options.width) = (View::Relaxed, width.map(|width| width.parse().unwrap()))
    });
    let edges = printed_edges(&text(&figure, FigureFormat::Svg));
    assert_eq!(edges.len(), drawing.graph().edge_count());
    let (mut places, mut segments) = (Vec::new(), Vec::new());
    for (edge, corners) in edges {
        let points = drawing.segments().filter(|(e, _)| e.index() == edge).map(|(_, points)| points);
        assert_eq!(points.clone().count() + 1, corners.len());
        for ([p, q], pair) in points.zip(corners.windows(2)) {
            places.extend([(p, pair[0]), (q, pair[1])]);
            segments.push([pair[0].min(pair[1]), pair[0].max(pair[1])]);
        }
    }
    places.sort_unstable();
    places.dedup();
    assert!(places.is_sorted_by(|(p, a), (q, b)| p < q && a[0] < b[0]), "the order of the points changed");
    assert!(segments.iter().enumerate().all(|(i, &a)| segments[..i].iter().all(|&b| apart(a, b))));
}

#[test]
fn the_check_of_these_tests_sees_crossings() {
    assert!(apart([[0, 0], [4, 4]], [[0, 0], [4, 3]]));
    assert!(!apart([[0, 0], [4, 4]], [[1, 3], [3, 1]]));
    assert!(!apart([[0, 0], [4, 4]], [[0, 0], [2, 2]]));
}

#[test]
fn every_family_is_plane_as_printed() {
    for family in FAMILIES {
        assert_plane_as_printed(&largest(family, 16, SetKind::LofflerToth), Some("3cm"));
        assert_plane_as_printed(&largest(family, 50, SetKind::Zigzag), None);
    }
}

#[test]
fn a_drawing_near_the_limit_is_plane_as_printed() {
    let drawing = largest(Family::Stacked, 1400, SetKind::Zigzag);
    assert!(drawing.graph().vertex_count() + drawing.bends() > 1500);
    assert_plane_as_printed(&drawing, None);
}

#[test]
fn every_bend_turns_visibly() {
    let mut turns = Vec::new();
    for family in [Family::Flipped, Family::Stacked, Family::Kleetope] {
        for (vertices, &points) in
            [14, 25, 50].into_iter().flat_map(|n| SetKind::ALL.iter().map(move |kind| (n, kind)))
        {
            let drawing = largest(family, vertices, points);
            let positions = relaxed_positions(&drawing).unwrap();
            for (edge, ends) in drawing.graph().edges() {
                let Some(bend) = positions.bend(edge).map(Point::from) else { continue };
                let [from, to] = ends.map(|end| Point::from(positions.vertex(end)));
                turns.push(
                    (bend - from).cross(to - bend).atan2((bend - from).dot(to - bend)).abs().to_degrees(),
                );
            }
        }
    }
    let least = turns.iter().copied().fold(180.0, f64::min);
    assert!(turns.len() > 100 && least > 25.0, "{least}");
}

#[test]
fn positions_are_those_of_the_figure() {
    let drawing = largest(Family::Kleetope, 20, SetKind::Zigzag);
    let positions = relaxed_positions(&drawing).unwrap();
    let marks = panel(&figure(&drawing, |options| options.view = View::Relaxed), "drawing");
    let pair = |mark: &Element| {
        let (printed, _) = mark.mark()?;
        let bend = || positions.bend(EdgeId::new(mark.data("edge")? as u32));
        let (x, y) = mark.data("vertex").map(|v| positions.vertex(VertexId::new(v as u32))).or_else(bend)?;
        Some([Point::new(x, -y), printed])
    };
    let pairs: Vec<[Point; 2]> = marks.iter().filter_map(pair).collect();
    assert_eq!(pairs.len(), 20 + drawing.bends());
    let [first, last] = [pairs[0], pairs[pairs.len() - 1]];
    let scale = last[1].distance(first[1]) / last[0].distance(first[0]);
    assert!(
        pairs.iter().all(|&[given, printed]| printed.distance(first[1] + scale * (given - first[0])) < 0.05)
    );
}

#[test]
fn a_crowded_figure_widens() {
    let star = drawn(Family::Star, Some(2000), 0);
    let figure = figure(&star, |options| options.view = View::Relaxed);
    assert!(text(&figure, FigureFormat::Svg).contains("2000 vertices"));
}
