//! Properties of whole scenes.

use std::collections::BTreeMap;

use kurbo::{Rect, Vec2};

use super::length::Len;
use super::scene::{Step, Text};
use super::style::{Dot, Font, Line};
use super::*;
use crate::generate::{Family, generate};
use crate::{Graph, GraphBuilder, Options, SetKind, draw};

fn drawn(family: Family, vertices: Option<usize>) -> Drawing {
    draw(&generate(family, vertices, 1).unwrap(), &Options::default()).unwrap()
}

fn samples() -> Vec<Drawing> {
    let mut named = GraphBuilder::new();
    let hub = named.vertex(&"W".repeat(80)).unwrap();
    for name in ["Tornabuoni", "", "x_1", "Zoë"] {
        let leaf = named.vertex(name).unwrap();
        named.edge(hub, leaf).unwrap();
    }
    let plain = |n, edges: &[_]| Graph::from_edges(n, edges.iter().copied()).unwrap();
    let odd = [
        plain(0, &[]),
        plain(1, &[]),
        plain(2, &[(0, 1)]),
        plain(7, &[(0, 1), (2, 3), (3, 4)]),
        named.build(),
    ];
    let mut samples = vec![
        drawn(Family::Octahedron, None),
        drawn(Family::GoldnerHarary, None),
        drawn(Family::Flipped, Some(25)),
    ];
    for points in [SetKind::Zigzag, SetKind::LofflerToth] {
        samples
            .extend(odd.iter().map(|graph| draw(graph, &Options { points, ..Options::default() }).unwrap()));
    }
    samples
}

fn scene(drawing: &Drawing, options: FigureOptions) -> Scene {
    Figure::drawing(drawing, &options).unwrap().scene
}

fn text_box(scene: &Scene, text: &Text) -> Rect {
    let size = scene.theme.font_size(text.style);
    let length = text::width(&text.plain) * size;
    let start = -length * f64::from(text.align as u8) / 2.0;
    let corners = [(start, -0.4 * size), (start + length, 0.4 * size)];
    let [a, b] =
        corners.map(|(x, y)| text.at.point() + if text.turned { Vec2::new(y, x) } else { Vec2::new(x, y) });
    Rect::from_points(a, b)
}

fn assert_nothing_is_clipped(scene: &Scene) {
    let page = Rect::new(0.0, 0.0, scene.width.points(), scene.height.points()).inflate(0.02, 0.02);
    for group in &scene.groups {
        let steps = group.paths.iter().flat_map(|path| &path.steps);
        let ends = steps
            .filter_map(|step| step.points().last())
            .map(|point| Rect::from_center_size(point.point(), (0.0, 0.0)));
        let marks = group.marks.iter().map(|mark| {
            let side = 2.0 * scene.theme.symbol(mark.style, mark.zoom).radius.points();
            Rect::from_center_size(mark.at.point(), (side, side))
        });
        for ink in ends.chain(marks).chain(group.texts.iter().map(|text| text_box(scene, text))) {
            assert!(page.contains_rect(ink), "{ink:?} leaves {page:?}: {}", scene.description);
        }
    }
}

#[test]
fn nothing_is_clipped_in_any_view_at_any_width() {
    for (drawing, &view) in
        samples().iter().flat_map(|drawing| View::ALL.iter().map(move |view| (drawing, view)))
    {
        for (width, side_by_side) in
            [(None, false), (None, true), (Some("2cm"), true), (Some("12cm"), false), (Some("90cm"), true)]
        {
            let width = width.map(|width| width.parse().unwrap());
            let options =
                FigureOptions { view, width, side_by_side, labels: Labels::All, ..FigureOptions::default() };
            assert_nothing_is_clipped(&scene(drawing, options));
        }
    }
}

#[test]
fn a_given_width_is_exact_and_labels_go_when_it_is_too_small() {
    let drawing = drawn(Family::Flipped, Some(25));
    for (width, labels, shown) in [
        ("400bp", Labels::Auto, 25),
        ("100bp", Labels::Auto, 0),
        ("100bp", Labels::All, 25),
        ("400bp", Labels::None, 0),
    ] {
        let width: Width = width.parse().unwrap();
        let scene = scene(&drawing, FigureOptions { width: Some(width), labels, ..FigureOptions::default() });
        assert_eq!((scene.width, scene.groups[0].texts.len()), (width.0, shown));
    }
}

#[test]
fn labels_avoid_each_other_and_the_edges_at_the_default_size() {
    for drawing in [
        drawn(Family::GoldnerHarary, None),
        drawn(Family::Dodecahedron, None),
        drawn(Family::Flipped, Some(25)),
    ] {
        let scene = scene(&drawing, FigureOptions { view: View::Log, ..FigureOptions::default() });
        let boxes: Vec<Rect> = scene.groups[0].texts.iter().map(|text| text_box(&scene, text)).collect();
        assert_eq!(boxes.len(), drawing.graph().vertex_count());
        assert!(boxes.iter().enumerate().all(|(i, a)| boxes[..i].iter().all(|b| !a.overlaps(*b))));
        assert!(!scene.lines().contains(&Line::Backing), "a label lies on an edge: {}", scene.description);
    }
}

#[test]
fn an_edge_has_one_style_in_the_diagram_and_the_drawing() {
    let scene = scene(
        &drawn(Family::GoldnerHarary, None),
        FigureOptions { side_by_side: true, ..FigureOptions::default() },
    );
    let [diagram, drawing] = [0, 1].map(|panel| -> BTreeMap<_, _> {
        scene.groups[panel].paths.iter().filter_map(|path| Some((path.edge?, path.style))).collect()
    });
    assert_eq!((diagram.len(), &diagram), (27, &drawing));
    assert!([Line::Mountain, Line::Pocket, Line::Biarc].iter().all(|style| scene.lines().contains(style)));
}

#[test]
fn unused_points_are_shown_as_asked() {
    let drawing = drawn(Family::Flipped, Some(25));
    let used = 25 + drawing.bends();
    for (unused, marks) in
        [(Unused::None, used), (Unused::Prefix, drawing.prefix()), (Unused::All, drawing.point_set().size())]
    {
        let scene = scene(&drawing, FigureOptions { unused, ..FigureOptions::default() });
        let spare = scene.groups[0].marks.iter().filter(|mark| mark.style == Dot::Unused).count();
        assert_eq!((scene.groups[0].marks.len(), spare), (marks, marks - used));
    }
}

#[test]
fn the_true_view_is_an_affine_image_of_the_exact_coordinates() {
    for &kind in SetKind::ALL {
        let set = PointSet::new(kind, 5).unwrap();
        let figure =
            Figure::point_set(set, &FigureOptions { view: View::True, ..FigureOptions::default() }).unwrap();
        let marks: Vec<_> = figure.scene.groups[0].marks.iter().map(|mark| mark.at.point()).collect();
        let exact: Vec<Vec2> =
            set.coordinates().map(|(x, y)| Vec2::new(x.into(), i32::try_from(y).unwrap().into())).collect();
        let far = marks[set.size() - 1] - marks[0];
        let end = exact[set.size() - 1];
        for (mark, point) in marks.iter().zip(&exact) {
            let expected = marks[0] + (far.x * point.x / end.x, far.y * point.y / end.y);
            assert!(far.y / end.y > 0.0 && mark.distance(expected) < 0.03, "{kind} {point:?}");
        }
    }
}

#[test]
fn a_biarc_that_is_not_monotone_runs_from_end_to_end_through_its_crossing() {
    use crate::{EdgeId, Origin, Shape, SpineItem, VertexId};
    let graph = Graph::from_edges(2, [(0, 1)]).unwrap();
    let [u, v] = [0, 1].map(|v| SpineItem::Vertex(VertexId::new(v)));
    let crossing = SpineItem::Crossing(EdgeId::new(0));
    for (spine, stops) in [([crossing, u, v], [1, 0, 2]), ([u, v, crossing], [0, 2, 1])] {
        let diagram = ArcDiagram::new(&graph, Origin::Exact, spine.into(), vec![Shape::UpDown]).unwrap();
        let panel = &Figure::diagram(&diagram, &FigureOptions::default()).unwrap().scene.groups[0];
        let ends: Vec<_> =
            panel.paths[1].steps.iter().filter_map(|step| step.points().last().copied()).collect();
        assert_eq!([ends[0], ends[2], ends[4]], stops.map(|position| panel.marks[position].at));
        assert!(ends[1].y > ends[0].y && ends[3].y < ends[0].y);
    }
}

#[test]
fn histograms_have_logarithmic_bars_and_mark_the_bound() {
    let chart = |bars: &[_], bound| Histogram {
        title: "n = 9".into(),
        x_label: "biarcs".into(),
        bars: bars.into(),
        bound,
    };
    let charts = [
        chart(&[(0, 1), (1, 1000), (2, 1_000_000)], Some(7)),
        chart(&[], None),
        chart(&[(0, 0), (90_000_000, u64::MAX)], None),
    ];
    let scene = Figure::histograms(&charts, &FigureOptions::default()).unwrap().scene;
    assert_nothing_is_clipped(&scene);
    let of = |style| scene.groups[0].paths.iter().filter(move |path| path.style == style);
    let tops: Vec<Len> = of(Line::Bar)
        .map(|bar| bar.steps.iter().flat_map(Step::points).map(|point| point.y).max().unwrap())
        .collect();
    assert_eq!((tops.len(), of(Line::Bound).count()), (4, 1));
    assert!(tops[0] < tops[1] && (tops[0].0 + tops[2].0 - 2 * tops[1].0).abs() <= 2);
    assert_eq!(scene.texts().filter(|text| text.style == Font::Heading).count(), 3);
    let too_many = Figure::histograms(&vec![chart(&[], None); 61], &FigureOptions::default());
    assert!(matches!(too_many, Err(FigureError::TooLarge { limit: 60, .. })));
}
