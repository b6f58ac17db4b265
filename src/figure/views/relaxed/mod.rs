//! The relaxed view: the drawing's segments, straight and in the same left-to-right order, spread out.
//!
//! `start` finds some crossing-free heights, `spread` then moves the points to gain clearance, and `check` judges
//! the result exactly, as printed. The search uses only arithmetic and square roots, which every machine rounds
//! alike.

mod check;
mod cost;
mod order;
mod solve;
mod spread;
mod start;

pub(in crate::figure) use check::is_plane;
use order::Order;

use kurbo::Point;

use super::room::room_among;
use super::{DRAWING_TITLE, Styled};
use crate::figure::FigureError;
use crate::figure::error::Limit;
use crate::figure::scene::polyline;
use crate::figure::sketch::{Node, Scales, Sketch};
use crate::points::{PointIndex, SetKind};

const POINTS: Limit = Limit {
    target: "the relaxed view",
    what: "vertices and bends",
    most: 2000,
    alternative: "use the log view",
};

/// The radii, in points, that a labelled and a bare layout ask room for.
const DISC: f64 = 5.1;
const DOT: f64 = 1.5;
/// A layout that is tighter than this somewhere, in units, gets no larger scale for it.
const LEAST_ROOM: f64 = 0.025;
/// Places are multiples of this power of two, so that they are whole numbers to the check and exact as floats.
const GRAIN: f64 = 1.0 / (1 << 24) as f64;

/// A place for each used point of a drawing, such that the segments do not cross.
#[derive(Clone, Debug)]
pub(in crate::figure) struct Relaxed {
    styled: Styled,
    /// The used points, in ascending order.
    points: Vec<PointIndex>,
    places: Vec<Point>,
}

impl Relaxed {
    pub fn check_size(vertices_and_bends: usize) -> Result<(), FigureError> {
        POINTS.check(vertices_and_bends)
    }

    pub fn new(styled: Styled, kind: SetKind) -> Result<Self, FigureError> {
        let points: Vec<PointIndex> = styled.nodes(0).iter().map(Node::index).collect();
        Self::check_size(points.len())?;
        let rank = |point: PointIndex| points.partition_point(|&other| other < point);
        let segment =
            |&(_, [p, q]): &(_, [PointIndex; 2])| ([rank(p.min(q)), rank(p.max(q))], kind.side(p.max(q)));
        let segments: Vec<_> = styled.placed.segments().collect();
        let order = Order::new(points.len(), segments.iter().map(segment));
        let bend = |pair: &[(_, [PointIndex; 2])]| {
            let &[(_, [from, bend]), (_, [_, to])] = pair else { return None };
            Some([from, bend, to].map(rank))
        };
        let bends: Vec<[usize; 3]> = segments.chunk_by(|a, b| a.0 == b.0).filter_map(bend).collect();

        let spread = spread::spread(&order, &bends, &start::heights(&order).ok_or(FigureError::Crowded)?);
        let whole: Vec<[i32; 2]> =
            spread.iter().map(|at| [at.x, at.y].map(|z| (z / GRAIN).round() as i32)).collect();
        if !check::are_plane(&whole, &order.segments) {
            return Err(FigureError::Crowded);
        }
        let places =
            whole.iter().map(|&[x, y]| Point::new(f64::from(x) * GRAIN, f64::from(y) * GRAIN)).collect();
        Ok(Self { styled, points, places })
    }

    /// The place of a used point.
    pub fn place(&self, point: PointIndex) -> Point {
        self.places[self.points.partition_point(|&other| other < point)]
    }

    /// The panel to stand beside one that shows the drawing on its set.
    pub fn companion(&self) -> Sketch {
        let caption = "Relaxed view: in the same order, but not to scale, and not the universal set.";
        Sketch { name: "straight", caption: vec![caption.into()], ..self.sketch() }
    }

    pub fn sketch(&self) -> Sketch {
        let mut nodes = self.styled.nodes(0);
        nodes.iter_mut().zip(&self.places).for_each(|(node, &at)| node.at = at);
        let strokes = self.styled.strokes(|_, ends| polyline(ends.map(|point| self.place(point))));
        let room = room_among(&nodes, &strokes);
        let scale_for = |radius: f64, least: f64| (radius / room).clamp(least, radius / LEAST_ROOM);
        Sketch {
            name: "drawing",
            title: DRAWING_TITLE.into(),
            heading: "with straight segments".into(),
            vertices: self.styled.placed.graph().vertex_count(),
            caption: vec![
                format!("{}, in their order on the point set.", self.styled.contents()),
                "Relaxed view: not to scale, and not the universal set.".into(),
            ],
            nodes,
            strokes,
            scales: Scales {
                ideal: 80.0,
                labelled: scale_for(DISC, 28.0),
                per_em: 3.0,
                crowded: 20.0,
                bare: scale_for(DOT, 12.0),
            },
            room,
            checked: true,
            ..Sketch::default()
        }
    }
}
