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
    /// How much the left and right ends turn to bow the segment away from the axis: from 0, for not at all, to 1.
    pub lift: [f64; 2],
}

impl Image {
    /// The x coordinate at a level, and its derivative.
    pub fn x_at(&self, level: f64) -> (f64, f64) {
        let top = self.right.y.abs();
        let (start, run) = (height(self.left.y, top), self.right.x - self.left.x);
        let rise = height(self.right.y, top) - start;
        let (t, slope) = ((height(level, top) - start) / rise, LN_2 * (level.abs() - top).exp2() / rise);
        let [first, last] = self.lift;
        let lift = first + (last - first) * t;
        let (lag, lag_slope) =
            (t * (1.0 - t) * lift, (1.0 - 2.0 * t) * lift + t * (1.0 - t) * (last - first));
        (self.left.x + run * (t - lag), run * slope * (1.0 - lag_slope))
    }

    /// The path from the left end to the right.
    pub fn path(&self) -> BezPath {
        let [start, end] = [self.left, self.right].map(|end| Point::new(end.x, end.y * self.unit));
        if self.left.y == self.right.y {
            return polyline([start, end]);
        }
        // Within this distance of the axis, the image is a vertical line for all that anyone can see.
        let calm = self.right.y.abs() - (4.0 * (end.x - start.x) / ACCURACY).log2();
        let [from, to] = [self.left.y, self.right.y];
        let [head, tail] = if calm > 0.0 { [from.clamp(-calm, calm), calm.copysign(to)] } else { [0.0; 2] };
        let mut path = polyline([start]);
        let fit = |from, to| {
            kurbo::fit_to_bezpath(&Stretch { image: self, from, to }, ACCURACY).into_iter().skip(1)
        };
        if from * to > 0.0 && from.abs() >= calm {
            path.extend(fit(from, to));
        } else {
            if head != from {
                path.extend(fit(from, head));
            }
            if tail != head {
                path.line_to((self.x_at(tail).0, tail * self.unit));
            }
            path.extend(fit(tail, to));
        }
        if let Some(PathEl::CurveTo(_, _, last) | PathEl::LineTo(last)) = path.elements_mut().last_mut() {
            *last = end;
        }
        path
    }
}

/// An image from one level to another.
struct Stretch<'a> {
    image: &'a Image,
    from: f64,
    to: f64,
}

impl ParamCurveFit for Stretch<'_> {
    fn sample_pt_tangent(&self, t: f64, _sign: f64) -> CurveFitSample {
        let (p, tangent) = self.sample_pt_deriv(t);
        CurveFitSample { p, tangent }
    }

    fn sample_pt_deriv(&self, t: f64) -> (Point, Vec2) {
        let levels = self.to - self.from;
        let level = self.from + t * levels;
        let (x, slope) = self.image.x_at(level);
        (Point::new(x, level * self.image.unit), Vec2::new(slope, self.image.unit) * levels)
    }

    fn break_cusp(&self, _range: Range<f64>) -> Option<f64> {
        None
    }
}

#[cfg(test)]
mod tests {
    use kurbo::ParamCurveNearest;

    use super::*;
    use crate::figure::views::heights::level;
    use crate::figure::views::on_set::{grazed, level_height};
    use crate::points::{PointIndex, SetKind};

    const KINDS: [SetKind; 2] = [SetKind::Zigzag, SetKind::DoubleChain];

    /// Every segment between two of these points, with its image if it is not lifted.
    fn segments(kind: SetKind, points: &[u32]) -> Vec<([PointIndex; 2], Image)> {
        let place = |point| Point::new(f64::from(kind.column(point)), level(kind, point));
        let pairs = points.iter().flat_map(|&p| points.iter().map(move |&q| [p, q].map(PointIndex::new)));
        let image = |[p, q]: [PointIndex; 2]| Image {
            left: place(p),
            right: place(q),
            unit: level_height(kind),
            lift: [0.0; 2],
        };
        pairs.filter(|&[p, q]| kind.column(p) < kind.column(q)).map(|ends| (ends, image(ends))).collect()
    }

    fn distance(path: &BezPath, point: Point) -> f64 {
        path.segments()
            .map(|piece| piece.nearest(point, 1e-6).distance_sq.sqrt())
            .fold(f64::INFINITY, f64::min)
    }

    #[test]
    fn curves_follow_the_segments_as_plain_floats_give_them() {
        let plain = |level: f64| (level.abs().exp2() - 1.0).copysign(level);
        for kind in KINDS {
            for (ends, image) in segments(kind, &[0, 1, 2, 3, 4, 7, 12, 13, 14, 15, 30, 31, 33, 900, 901]) {
                let (path, Image { left, right, unit, .. }) = (image.path(), image);
                for t in (1..20).map(|i| f64::from(i) / 20.0).chain((1..60).map(|i| 0.5f64.powi(i))) {
                    let y = plain(left.y) + t * (plain(right.y) - plain(left.y));
                    let point = Point::new(
                        left.x + t * (right.x - left.x),
                        (1.0 + y.abs()).log2().copysign(y) * unit,
                    );
                    assert!(
                        distance(&path, point) < 0.02,
                        "{kind} {ends:?} at {t}: {}",
                        distance(&path, point)
                    );
                }
            }
        }
    }

    #[test]
    fn curves_stay_short_and_finite_past_the_range_of_floats() {
        for kind in KINDS {
            for (ends, image) in segments(kind, &[0, 5, 3000, 3001, 3003, 19_998, 19_999]) {
                let path = image.path();
                assert!(path.is_finite() && path.elements().len() < 16, "{kind} {ends:?}");
            }
        }
    }

    #[test]
    fn a_lifted_segment_clears_its_point_and_stays_inside_the_segments_round_it() {
        for kind in KINDS {
            let all = segments(kind, &(0..30).collect::<Vec<_>>());
            let lifted = |&([p, q], image): &([PointIndex; 2], Image)| {
                grazed(kind, p, q).map(|(point, lift)| (point, [p, q], Image { lift, ..image }))
            };
            assert!(all.iter().filter_map(lifted).count() > 20);
            for (point, [p, q], inner) in all.iter().filter_map(lifted) {
                let at = Point::new(f64::from(kind.column(point)), level(kind, point) * inner.unit);
                assert!(distance(&inner.path(), at) > 0.13, "{kind} {point:?}");
                let round = |&&([a, b], outer): &&([PointIndex; 2], Image)| {
                    (a == p || outer.left.x < inner.left.x)
                        && b >= q
                        && [a, b] != [p, q]
                        && kind.side(b) == kind.side(q)
                };
                for (_, outer) in all.iter().filter(round) {
                    for level in (1..200).map(|i| inner.left.lerp(inner.right, f64::from(i) / 200.0).y) {
                        assert!(outer.x_at(level).0 < inner.x_at(level).0, "{outer:?} meets {inner:?}");
                    }
                }
            }
        }
    }
}
