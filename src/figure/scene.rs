//! The format-free picture that every writer reads.
//!
//! The origin is the lower left corner, and y points up.

use kurbo::{BezPath, PathEl, Point, QuadBez, Rect};

use super::length::Len;
use super::style::{Dot, Font, Line, Theme};
use crate::graph::{EdgeId, VertexId};
use crate::points::PointIndex;

/// A place on the page.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct PagePoint {
    pub x: Len,
    pub y: Len,
}

impl PagePoint {
    pub fn of(point: Point) -> Self {
        Self { x: Len::of(point.x), y: Len::of(point.y) }
    }

    pub fn point(self) -> Point {
        Point::new(self.x.points(), self.y.points())
    }
}

/// One step of a path.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Step {
    Move(PagePoint),
    Line(PagePoint),
    /// Two control points and the end of a cubic Bézier curve.
    Curve([PagePoint; 3]),
    Close,
}

impl Step {
    pub fn along(path: &BezPath) -> Vec<Self> {
        let mut from = Point::ZERO;
        let step = |element: PathEl| {
            let step = match element {
                PathEl::MoveTo(p) => Step::Move(PagePoint::of(p)),
                PathEl::LineTo(p) => Step::Line(PagePoint::of(p)),
                PathEl::QuadTo(control, p) => {
                    let curve = QuadBez::new(from, control, p).raise();
                    Step::Curve([curve.p1, curve.p2, p].map(PagePoint::of))
                }
                PathEl::CurveTo(a, b, p) => Step::Curve([a, b, p].map(PagePoint::of)),
                PathEl::ClosePath => Step::Close,
            };
            from = element.end_point().unwrap_or(from);
            step
        };
        path.iter().map(step).collect()
    }

    /// The step in the postfix notation of PDF and Ipe.
    pub fn postfix(&self) -> String {
        let operator = match self {
            Self::Move(_) => 'm',
            Self::Line(_) => 'l',
            Self::Curve(_) => 'c',
            Self::Close => 'h',
        };
        self.points().iter().map(|PagePoint { x, y }| format!("{x} {y} ")).chain([operator.into()]).collect()
    }

    pub fn points(&self) -> &[PagePoint] {
        match self {
            Self::Move(point) | Self::Line(point) => std::slice::from_ref(point),
            Self::Curve(points) => points,
            Self::Close => &[],
        }
    }
}

#[derive(Clone, Debug)]
pub(super) struct Path {
    pub style: Line,
    pub steps: Vec<Step>,
    pub edge: Option<EdgeId>,
    /// A factor on the style's sizes, for the legend of a very wide figure.
    pub zoom: f64,
}

impl Path {
    pub fn new(style: Line, path: &BezPath) -> Self {
        Self { style, steps: Step::along(path), edge: None, zoom: 1.0 }
    }

    pub fn line(style: Line, from: Point, to: Point) -> Self {
        Self::new(style, &polyline([from, to]))
    }

    pub fn rectangle(style: Line, Rect { x0, y0, x1, y1 }: Rect) -> Self {
        let mut path = polyline([(x0, y0), (x1, y0), (x1, y1), (x0, y1)].map(Point::from));
        path.close_path();
        Self::new(style, &path)
    }
}

/// The straight steps through some points.
pub(super) fn polyline(points: impl IntoIterator<Item = Point>) -> BezPath {
    (0..).zip(points).map(|(i, p)| if i == 0 { PathEl::MoveTo(p) } else { PathEl::LineTo(p) }).collect()
}

/// The part of the graph that a mark stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Owner {
    Vertex(VertexId),
    /// The edge's bend, or its crossing of the spine.
    Edge(EdgeId),
    Nobody,
}

#[derive(Clone, Debug)]
pub(super) struct Mark {
    pub style: Dot,
    pub at: PagePoint,
    pub owner: Owner,
    pub point: Option<PointIndex>,
    /// As for a [`Path`].
    pub zoom: f64,
}

/// Which part of a text lies at its point. Vertically it is always the middle of a digit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Align {
    Start,
    Middle,
    End,
}

#[derive(Clone, Debug)]
pub(super) struct Text {
    pub style: Font,
    pub at: PagePoint,
    pub align: Align,
    /// Whether the text reads upwards.
    pub turned: bool,
    pub plain: String,
    /// What TeX sets instead, if the text is mathematics.
    pub tex: Option<String>,
    /// The mark that the text labels, by its place in the group.
    pub mark: Option<usize>,
}

impl Text {
    /// How far the baseline lies below the point, as a share of the font size.
    pub const DROP: f64 = 0.36;

    pub fn new(style: Font, at: Point, align: Align, plain: impl Into<String>) -> Self {
        Self {
            style,
            at: PagePoint::of(at),
            align,
            turned: false,
            plain: plain.into(),
            tex: None,
            mark: None,
        }
    }

    /// The point, moved across the text onto its baseline.
    pub fn baseline(&self, theme: &Theme) -> PagePoint {
        let drop = Self::DROP * theme.font_size(self.style);
        PagePoint::of(self.at.point() + if self.turned { (drop, 0.0) } else { (0.0, -drop) })
    }
}

/// A panel or the caption. Its paths are painted first, then its marks, then its texts.
#[derive(Clone, Debug, Default)]
pub(super) struct Group {
    pub name: &'static str,
    pub paths: Vec<Path>,
    pub marks: Vec<Mark>,
    pub texts: Vec<Text>,
}

impl Group {
    /// Moves everything by whole units, which changes no crossing.
    pub fn shift(&mut self, right: Len, up: Len) {
        let shift = |point: &mut PagePoint| {
            *point = PagePoint { x: Len(point.x.0 + right.0), y: Len(point.y.0 + up.0) }
        };
        for step in self.paths.iter_mut().flat_map(|path| &mut path.steps) {
            match step {
                Step::Move(point) | Step::Line(point) => shift(point),
                Step::Curve(points) => points.iter_mut().for_each(shift),
                Step::Close => {}
            }
        }
        self.marks.iter_mut().for_each(|mark| shift(&mut mark.at));
        self.texts.iter_mut().for_each(|text| shift(&mut text.at));
    }
}

#[derive(Clone, Debug)]
pub(super) struct Scene {
    pub width: Len,
    pub height: Len,
    pub title: String,
    /// What the picture shows and in which view. Every format records it, with or without a caption.
    pub description: String,
    pub theme: Theme,
    pub groups: Vec<Group>,
}

impl Scene {
    /// The styles of the paths, each once and in a fixed order.
    pub fn lines(&self) -> Vec<Line> {
        distinct(self.groups.iter().flat_map(|group| &group.paths).map(|path| path.style))
    }

    /// The styles of the marks, likewise.
    pub fn dots(&self) -> Vec<Dot> {
        distinct(self.groups.iter().flat_map(|group| &group.marks).map(|mark| mark.style))
    }

    /// The styles of the texts, likewise.
    pub fn fonts(&self) -> Vec<Font> {
        distinct(self.texts().map(|text| text.style))
    }

    pub fn texts(&self) -> impl Iterator<Item = &Text> {
        self.groups.iter().flat_map(|group| &group.texts)
    }
}

/// Each value once, in ascending order.
pub(super) fn distinct<T: Ord>(values: impl Iterator<Item = T>) -> Vec<T> {
    values.collect::<std::collections::BTreeSet<T>>().into_iter().collect()
}
