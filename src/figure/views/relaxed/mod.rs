//! The relaxed view: the drawing's segments, straight and in the same left-to-right order, spread out.
//!
//! `start` finds some crossing-free heights, `spread` then moves the points to gain clearance, and `check` judges
//! the result exactly, as printed. The search uses only arithmetic and square roots, which every machine rounds
//! alike.

mod check;
mod order;
mod solve;
mod spread;
mod start;

pub(in crate::figure) use check::is_plane;
use order::Order;

use super::{DRAWING_TITLE, contents, edge_strokes, point_of, room_among, used_nodes};
use crate::figure::FigureError;
use crate::figure::error::Limit;
use crate::figure::scene::polyline;
use crate::figure::sketch::{Scales, Sketch};
use crate::points::{Drawing, PointIndex};

const POINTS: Limit = Limit {
    target: "the relaxed view",
    what: "vertices and bends",
    most: 400,
    alternative: "use the log view",
};

pub(super) fn sketch(drawing: &Drawing) -> Result<Sketch, FigureError> {
    POINTS.check(drawing.graph().vertex_count() + drawing.bends())?;
    let mut nodes = used_nodes(drawing);
    let points: Vec<PointIndex> = nodes.iter().map(point_of).collect();
    let rank = |point: PointIndex| points.partition_point(|&other| other < point);
    let kind = drawing.point_set().kind();
    let segment = |(_, [p, q]): (_, [PointIndex; 2])| ([rank(p.min(q)), rank(p.max(q))], kind.side(p.max(q)));
    let order = Order::new(points.len(), drawing.segments().map(segment));

    let places = spread::spread(&order, &start::heights(&order).ok_or(FigureError::Crowded)?);
    nodes.iter_mut().zip(&places).for_each(|(node, &at)| node.at = at);
    let strokes = edge_strokes(drawing, |ends| polyline(ends.map(|point| places[rank(point)])));
    let room = room_among(&nodes, &strokes);
    // One unit is about the distance between neighbours. A tight layout asks for more, up to a point.
    let scale_for = |radius: f64, least: f64| (radius / room).clamp(least, 40.0 * radius);
    Ok(Sketch {
        name: "drawing",
        title: DRAWING_TITLE.into(),
        caption: vec![
            format!("{}, in their order on the point set.", contents(drawing)),
            "Relaxed view: not to scale, and not the universal set.".into(),
        ],
        nodes,
        strokes,
        scales: Scales {
            ideal: 80.0,
            labelled: scale_for(5.1, 28.0),
            per_em: 3.0,
            crowded: scale_for(2.2, 18.0),
            bare: scale_for(1.5, 12.0),
        },
        room,
        checked: true,
    })
}
