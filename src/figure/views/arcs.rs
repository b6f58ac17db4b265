//! The arc diagram: one unit for each position of the spine, and half-circles.

use kurbo::{BezPath, Point};

use super::POINTS;
use crate::arcs::{ArcDiagram, Side, SpineItem};
use crate::figure::FigureError;
use crate::figure::error::Limit;
use crate::figure::scene::{Owner, polyline};
use crate::figure::sketch::{Node, Scales, Sketch, Stroke};
use crate::figure::style::{Dot, Line};
use crate::figure::text::counted;

pub(in crate::figure) fn diagram(diagram: &ArcDiagram) -> Result<Sketch, FigureError> {
    let (graph, spine) = (diagram.graph(), diagram.spine());
    Limit { what: "vertices and crossings of the spine", ..POINTS }.check(spine.len())?;
    let node = |(position, item): (u32, &SpineItem)| match *item {
        SpineItem::Vertex(v) => Node::vertex(graph, v, on_spine(position)),
        SpineItem::Crossing(e) => Node::unlabelled(Dot::Crossing, Owner::Edge(e), on_spine(position)),
    };

    let mut strokes = Vec::new();
    if spine.len() > 1 {
        let path = polyline([0, spine.len() as u32 - 1].map(on_spine));
        strokes.push(Stroke { style: Line::Axis, path, edge: None });
    }
    let mut add = |edge: crate::EdgeId, path| {
        strokes.push(Stroke { style: Line::of(diagram.shapes()[edge.index()]), path, edge: Some(edge) });
    };
    for (edge, span) in diagram.proper_arcs() {
        add(edge, arcs(span.left, &[(span.right, span.side)]));
    }
    let halves: Vec<_> = diagram.halves().collect();
    for &[(edge, first), (_, second)] in halves.as_chunks().0 {
        let crossing =
            if spine[first.left as usize] == SpineItem::Crossing(edge) { first.left } else { first.right };
        let [start, end] = [first, second].map(|half| half.left + half.right - crossing);
        add(edge, arcs(start, &[(crossing, first.side), (end, second.side)]));
    }

    let caption = format!(
        "Arc diagram with {}, {} and {}.",
        counted(graph.vertex_count(), "vertex", "vertices"),
        counted(graph.edge_count(), "edge", "edges"),
        counted(diagram.biarcs(), "biarc", "biarcs"),
    );
    Ok(Sketch {
        name: "diagram",
        title: "Arc diagram".into(),
        caption: vec![caption],
        nodes: (0..).zip(spine).map(node).collect(),
        strokes,
        scales: Scales { ideal: 27.0, labelled: 14.0, per_em: 7.0, crowded: 9.0, bare: 2.5 },
        room: 0.38,
        checked: false,
    })
}

fn on_spine(position: u32) -> Point {
    Point::new(f64::from(position), 0.0)
}

/// Half-circles from `start` to each stop in turn.
fn arcs(start: u32, stops: &[(u32, Side)]) -> BezPath {
    /// The length of the handles that make a Bézier curve a quarter of the unit circle.
    const HANDLE: f64 = 0.552_284_75;
    let mut from = on_spine(start);
    let mut path = polyline([from]);
    for &(stop, side) in stops {
        let to = on_spine(stop);
        let run = (to.x - from.x) / 2.0;
        let rise = if side == Side::Above { run.abs() } else { -run.abs() };
        let top = from + (run, rise);
        path.curve_to(from + (0.0, HANDLE * rise), top - (HANDLE * run, 0.0), top);
        path.curve_to(top + (HANDLE * run, 0.0), to + (0.0, HANDLE * rise), to);
        from = to;
    }
    path
}
