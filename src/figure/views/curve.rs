//! The image of a straight segment in the log view, as Bézier curves.
//!
//! The image leaves its left end almost vertically and turns within a tiny fraction of a column, so x is a poor
//! parameter. The level is a good one: x is a smooth, nearly exponential function of it.

use std::f64::consts::LN_2;
use std::ops::Range;

use kurbo::{BezPath, CurveFitSample, ParamCurveFit, PathEl, Point, Vec2};

use super::heights::height;
use crate::figure::scene::polyline;

/// How far the curves may stray from the image, in columns.
const ACCURACY: f64 = 0.006;

/// A segment between two pairs of a column and a level. The right end is at least as far from the axis.
#[derive(Clone, Copy, Debug)]
pub(super) struct Image {
    pub left: Point,
    pub right: Point,
    /// The height of one level in the sketch.
    pub unit: f64,
    /// From 0 for the segment itself, to below 1 for a parabolic arc that bows away from the axis.
    pub lift: f64,
}

impl Image {
    /// The x coordinate at a level, and its derivative.
    pub fn x_at(&self, level: f64) -> (f64, f64) {
        let top = self.right.y.abs();
        let (start, run) = (height(self.left.y, top), self.right.x - self.left.x);
        let rise = height(self.right.y, top) - start;
        let (t, slope) = ((height(level, top) - start) / rise, LN_2 * (level.abs() - top).exp2() / rise);
        (
            self.left.x + run * t * (1.0 - self.lift * (1.0 - t)),
            run * slope * (1.0 + self.lift * (2.0 * t - 1.0)),
        )
    }

    /// The path from the left end to the right.
    pub fn path(&self) -> BezPath {
        let [start, end] = [self.left, self.right].map(|end| Point::new(end.x, end.y * self.unit));
        if self.left.y == self.right.y {
            return polyline([start, end]);
        }
        // Until this many levels before its end, the image is a vertical line for all that anyone can see.
        let turning = (4.0 * (end.x - start.x) / ACCURACY).log2();
        let mut path = polyline([start]);
        let mut from = self.left.y;
        if (self.right.y - self.left.y).abs() > turning + 1.0 && self.right.y.abs() > turning {
            from = self.right.y - turning.copysign(self.right.y);
            path.line_to((self.x_at(from).0, from * self.unit));
        }
        path.extend(kurbo::fit_to_bezpath(&Stretch { image: self, from }, ACCURACY).iter().skip(1));
        if let Some(PathEl::CurveTo(_, _, last) | PathEl::LineTo(last)) = path.elements_mut().last_mut() {
            *last = end;
        }
        path
    }
}

/// An image from some level to its right end.
struct Stretch<'a> {
    image: &'a Image,
    from: f64,
}

impl ParamCurveFit for Stretch<'_> {
    fn sample_pt_tangent(&self, t: f64, _sign: f64) -> CurveFitSample {
        let (p, tangent) = self.sample_pt_deriv(t);
        CurveFitSample { p, tangent }
    }

    fn sample_pt_deriv(&self, t: f64) -> (Point, Vec2) {
        let levels = self.image.right.y - self.from;
        let level = self.from + t * levels;
        let (x, slope) = self.image.x_at(level);
        (Point::new(x, level * self.image.unit), Vec2::new(slope, self.image.unit) * levels)
    }

    fn break_cusp(&self, _range: Range<f64>) -> Option<f64> {
        None
    }
}
