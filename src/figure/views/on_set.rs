//! The true and log views, which show the points of a universal set. One unit is one column.

use std::rc::Rc;

use kurbo::Point;

use super::heights::{height, level};
use super::lanes::{Drawn, Lanes, Sizes};
use super::room::room_among;
use super::{DRAWING_TITLE, Styled};
use crate::figure::View;
use crate::figure::scene::polyline;
use crate::figure::sketch::{Fit, Node, Scales, Sketch, Stroke};
use crate::figure::style::{Dot, Line};
use crate::points::{PointIndex, SetKind};
use crate::support::ids::{Id, ids};

/// Past this many columns the true view is a smear, whatever is drawn.
const READABLE_COLUMNS: u32 = 8;
/// The least radius of a mark, in points, that the true view must have room for to count as readable.
const READABLE_ROOM: f64 = 1.9;
/// The width that a picture likes to have, and the least and most for one column, in points.
const IDEAL_WIDTH: f64 = 230.0;
const IDEAL_COLUMN: [f64; 2] = [24.0, 50.0];
/// The height of the true view over its width.
const TRUE_ASPECT: f64 = 0.95;
/// Edges need all the height that a page can spare, but points alone need only this share of it.
const FLATTER_ALONE: f64 = 0.6;
/// The radius of a disc, in points, that holds two digits at a good size, and a little less than the smallest.
const GOOD_DISC: f64 = 6.0;
const CRAMPED_DISC: f64 = 3.3;
/// The radius of a dot in the log view, as a share of that of the largest disc.
const DOT_TO_DISC: f64 = 0.33;
/// The least and the roomiest distance between the lanes of the log view, in widths of a line.
const LANE: [f64; 2] = [2.4, 4.5];

/// The first `shown` points of a set, and what is drawn on them.
pub(super) struct Picture {
    pub kind: SetKind,
    pub shown: usize,
    pub nodes: Vec<Node>,
    pub styled: Option<Styled>,
}

impl Picture {
    /// Any view but `True` and `Log` chooses between those two.
    pub fn sketch(self, view: View) -> Sketch {
        match view {
            View::True => self.to_scale(),
            _ if view != View::Log && self.last_column() < READABLE_COLUMNS => Some(self.to_scale())
                .filter(|sketch| sketch.room * sketch.scales.ideal >= READABLE_ROOM)
                .unwrap_or_else(|| self.logarithmic()),
            _ => self.logarithmic(),
        }
    }

    fn last_column(&self) -> u32 {
        self.shown.checked_sub(1).map_or(0, |last| self.kind.column(PointIndex::at(last)))
    }

    /// The levels of the lowest and highest points.
    fn levels(&self) -> [f64; 2] {
        let last = || ids(self.shown).rev().take(2).map(|point| level(self.kind, point));
        [last().fold(0.0, f64::min), last().fold(0.0, f64::max)]
    }

    fn stretch(&self) -> f64 {
        if self.styled.is_some() { 1.0 } else { FLATTER_ALONE }
    }

    /// The place of a point, if `y` gives the height of a level.
    fn place(&self, point: PointIndex, y: impl Fn(f64) -> f64) -> Point {
        Point::new(f64::from(self.kind.column(point)), y(level(self.kind, point)))
    }

    /// The marks and the axis.
    fn points(&self, y: impl Fn(f64) -> f64, note: &str) -> Sketch {
        let end = Point::new(f64::from(self.last_column()), 0.0);
        let axis = Stroke { style: Line::Axis, path: polyline([Point::ZERO, end]), edge: None };
        let ideal = (IDEAL_WIDTH / end.x).clamp(IDEAL_COLUMN[0], IDEAL_COLUMN[1]);
        Sketch {
            name: "drawing",
            title: DRAWING_TITLE.into(),
            vertices: self.styled.as_ref().map_or(self.shown, |styled| styled.placed.graph().vertex_count()),
            caption: vec![note.into()],
            nodes: self
                .nodes
                .iter()
                .map(|node| Node { at: self.place(node.index(), &y), ..node.clone() })
                .collect(),
            strokes: (self.shown > 1).then_some(axis).into_iter().collect(),
            scales: Scales { ideal, labelled: 11.0, per_em: 2.0, crowded: 4.5, bare: 2.0 },
            room: 0.2,
            ..Sketch::default()
        }
    }

    fn to_scale(&self) -> Sketch {
        let [low, high] = self.levels();
        let top = high.max(-low);
        let tall = height(high, top) - height(low, top);
        let width = f64::from(self.last_column()).max(1.0);
        let unit = if tall > 0.0 { self.stretch() * TRUE_ASPECT * width / tall } else { 0.0 };
        let y = |level| height(level, top) * unit;
        let mut sketch = self.points(y, "True view: to scale, with the y axis compressed.");
        if let Some(styled) = &self.styled {
            sketch.strokes.extend(styled.strokes(|_, ends| polyline(ends.map(|point| self.place(point, y)))));
        }
        // In a smear there is no room to measure.
        if self.last_column() < 2 * READABLE_COLUMNS {
            sketch.room = room_among(&sketch.nodes, &sketch.strokes);
        }
        sketch
    }

    fn logarithmic(self) -> Sketch {
        // The height of one level, which makes the picture a little taller than wide. The double chain grows faster.
        let unit = self.stretch() * if self.kind.is_zigzag() { 0.54 } else { 0.46 };
        let mut sketch =
            self.points(|level| level * unit, "Log view, not to scale: heights are logarithmic.");
        let Some(styled) = self.styled else { return sketch };

        let lanes = Lanes::new(self.kind, &self.nodes, &styled, unit);
        let disc_room = lanes.disc_room();
        sketch.caption = vec!["Log view, not to scale: straight segments appear curved.".into()];
        sketch.disc_room = Some(disc_room);
        sketch.room = DOT_TO_DISC * disc_room;
        sketch.scales.labelled = GOOD_DISC / disc_room;
        sketch.scales.crowded = CRAMPED_DISC / disc_room;
        sketch.redraw = Some(Rc::new(move |sketch, fit| {
            let Drawn { places, paths, even } = lanes.draw(sizes(fit));
            sketch.nodes.iter_mut().zip(places).for_each(|(node, at)| node.at = at);
            let path = |segment: usize, [from, to]: [PointIndex; 2]| {
                if from < to { paths[segment].clone() } else { paths[segment].reverse_subpaths() }
            };
            sketch.strokes.extend(styled.strokes(path));
            if !even {
                sketch.caption.push("Crowded points are moved apart.".into());
            }
        }));
        sketch
    }
}

/// The sizes of a figure, in columns.
fn sizes(Fit { scale, theme, discs, .. }: Fit) -> Sizes {
    let radius = |style| theme.symbol(style, 1.0).radius.points() / scale;
    let [lane, roomy_lane] = LANE.map(|lines| lines * theme.line / scale);
    Sizes {
        vertex: radius(if discs { Dot::Disc } else { Dot::Vertex }),
        bend: radius(Dot::Bend) * std::f64::consts::SQRT_2,
        unused: radius(Dot::Unused),
        lane,
        roomy_lane,
    }
}
