//! The relaxed view, judged from the printed SVG by a check that shares nothing with the product's.

use onebend::figure::{FigureFormat, View};
use onebend::generate::{Family, generate};
use onebend::{Drawing, Options, SetKind};

use crate::{figure, text};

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
    use Family::*;
    let families = [
        Path,
        Cycle,
        Star,
        Wheel,
        Grid,
        NestedTriangles,
        Tetrahedra,
        Tree,
        Delaunay,
        Flipped,
        Stacked,
        Kleetope,
    ];
    for (seed, family) in (0..).zip(families) {
        for (vertices, points, width) in
            [(14, SetKind::LofflerToth, Some("3cm")), (50, SetKind::Zigzag, None)]
        {
            // Some families skip some sizes.
            let graph = (vertices..vertices + 15).find_map(|n| generate(family, Some(n), seed).ok()).unwrap();
            let mut options = Options::default();
            options.points = points;
            assert_plane_as_printed(&onebend::draw(&graph, &options).unwrap(), width);
        }
    }
}
