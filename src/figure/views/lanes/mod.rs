//! The edges of the log view.
//!
//! On a logarithmic scale a segment leaves its left end almost vertically, turns, and reaches its right end almost
//! horizontally. So the images of segments with a common end run together for most of their length. Here each keeps
//! that course, and passes every point on the same side, but has a vertical and a horizontal lane of its own.
//!
//! `spacing` places the marks so that the lanes fit between them, and `route` draws the curves.

mod route;
mod spacing;

use kurbo::{BezPath, Point};

use super::Styled;
use super::heights::level;
use crate::arcs::Side;
use crate::figure::sketch::Node;
use crate::figure::style::Dot;
use crate::points::{PointIndex, SetKind};
pub(super) use spacing::Sizes;

/// The first two columns hold one point each, at or next to the axis. Segments pass those on both sides.
const APEX_COLUMNS: u32 = 2;

/// A point that is shown, with the segments that end at it. Segments are given by number.
struct Stop {
    style: Dot,
    column: u32,
    side: Side,
    level: f64,
    /// The segments from the left, the innermost first.
    arriving: Vec<usize>,
    /// The segments to the right, by the side of their right ends, the innermost first.
    leaving: [Vec<usize>; 2],
}

impl Stop {
    /// Whether segments to `side` start on the axis or must cross it. Their lanes spread to the right of the
    /// point, and those of other segments mostly to its left.
    fn crosses_to(&self, side: Side) -> bool {
        self.column == 0 || side != self.side
    }

    /// Whether the mark is in the way of the segments of `side`.
    fn obstructs(&self, side: Side) -> bool {
        self.side == side || self.column < APEX_COLUMNS
    }
}

/// The shape of a drawing, from which its curves follow at any size. One unit is one column.
pub(super) struct Lanes {
    /// From left to right.
    stops: Vec<Stop>,
    /// The stop of each node.
    node_stops: Vec<usize>,
    /// The stops at the left and right ends of each segment.
    segments: Vec<[usize; 2]>,
    /// The height of one level.
    unit: f64,
}

impl Lanes {
    pub fn new(kind: SetKind, nodes: &[Node], styled: &Styled, unit: f64) -> Self {
        let mut marks: Vec<(PointIndex, Dot)> = nodes.iter().map(|node| (node.index(), node.style)).collect();
        marks.sort_unstable();
        let stop_of = |point: PointIndex| marks.partition_point(|mark| mark.0 < point);
        let stop = |&(point, style): &(PointIndex, Dot)| Stop {
            style,
            column: kind.column(point),
            side: kind.side(point),
            level: level(kind, point),
            arriving: Vec::new(),
            leaving: [Vec::new(), Vec::new()],
        };
        let mut stops: Vec<Stop> = marks.iter().map(stop).collect();
        let segments: Vec<[usize; 2]> =
            styled.placed.segments().map(|(_, [p, q])| [p.min(q), p.max(q)].map(stop_of)).collect();

        // At either end, a shorter segment lies inside a longer one.
        let mut by_length: Vec<usize> = (0..segments.len()).collect();
        by_length.sort_by_key(|&segment| segments[segment][1] - segments[segment][0]);
        for segment in by_length {
            let [left, right] = segments[segment];
            // The one segment within the apex is drawn straight, and needs no lane.
            if stops[right].column >= APEX_COLUMNS {
                let side = stops[right].side;
                stops[right].arriving.push(segment);
                stops[left].leaving[side as usize].push(segment);
            }
        }
        Self { stops, node_stops: nodes.iter().map(|node| stop_of(node.index())).collect(), segments, unit }
    }

    /// The place of each node, and the path of each segment from its left end to its right.
    pub fn draw(&self, wanted: Sizes) -> Drawn {
        let spacing = self.space(wanted);
        let paths = self.route(&spacing);
        let places = self.node_stops.iter().map(|&stop| spacing.places[stop]).collect();
        Drawn { places, paths, even: spacing.even }
    }
}

pub(super) struct Drawn {
    pub places: Vec<Point>,
    pub paths: Vec<BezPath>,
    /// Whether every point is at its own column and level.
    pub even: bool,
}
