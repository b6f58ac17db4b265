//! Distances from points to segments, as shares of the longer side of a set's bounding box.
//!
//! Floats answer where their error cannot matter, and integers everywhere else. So every comparison is exact.

use std::ops::{Add, Mul, Sub};

use num_bigint::BigInt;
use num_traits::ToPrimitive;

use super::exact::{Difference, Homogeneous, Pace};
use super::{Clearance, Number, Points};
use crate::points::PointIndex;

/// Positions are right to 2⁻⁵², and a distance is a few operations away from them. This is far above its error.
const TOLERANCE: f64 = 1e-11;
/// An exact distance has several times the digits of a determinant, and so costs as much as this many.
const EXACT_COST: u64 = 20;
/// Up to this side, the square of a determinant fits in an `i128`.
const SHORT_SIDE: i64 = 1 << 30;

/// The square of the distance from `p` to the segment from `a` to `b`, as a numerator and a positive denominator.
#[inline]
pub(crate) fn squared_distance<T>([[px, py], [ax, ay], [bx, by]]: [[T; 2]; 3]) -> [T; 2]
where
    T: Clone + PartialOrd + From<u8> + Add<Output = T> + Sub<Output = T> + Mul<Output = T>,
{
    let square = |value: T| value.clone() * value;
    let [x, y, dx, dy] = [px - ax.clone(), py - ay.clone(), bx - ax, by - ay];
    let along = x.clone() * dx.clone() + y.clone() * dy.clone();
    let length = square(dx.clone()) + square(dy.clone());
    if along <= 0.into() {
        [square(x) + square(y), 1.into()]
    } else if along >= length {
        [square(x - dx) + square(y - dy), 1.into()]
    } else {
        [square(dx * y - dy * x), length]
    }
}

/// A clearance, with the squared distances that are surely below it and surely not.
#[derive(Clone)]
pub(crate) struct Threshold {
    pub clearance: Clearance,
    pub surely_near: f64,
    pub surely_far: f64,
}

impl Threshold {
    pub fn new(clearance: &Clearance) -> Self {
        let from_zero = |number: &Number| Difference::between(&0.into(), number);
        let share = from_zero(clearance.share()).over(&from_zero(&1.into()));
        let [low, high] = [(share - TOLERANCE).max(0.0), share + TOLERANCE];
        Self { clearance: clearance.clone(), surely_near: low * low, surely_far: high * high }
    }
}

/// Measures among some points of a set. They go by their place in the list that it was given.
pub(crate) struct Ruler {
    points: Points,
    chosen: Vec<PointIndex>,
    /// In the unit square.
    positions: Vec<[f64; 2]>,
    side: Side,
}

enum Side {
    /// In the coordinates of [`Points::small`].
    Small(i64),
    Large(Difference),
}

impl Ruler {
    /// `None` if `pace` ended the work.
    pub fn new(points: &Points, chosen: Vec<PointIndex>, pace: &Pace) -> Option<Self> {
        let Some(small) = points.small() else { return Self::for_large_numbers(points, chosen, pace) };
        let ranges = [0, 1].map(|axis| {
            let values = small.iter().map(|point| point.0[axis]);
            [values.clone().min().unwrap_or(0), values.max().unwrap_or(0)]
        });
        let side = ranges.iter().map(|[least, most]| most - least).fold(1, i64::max);
        let position = |point: &PointIndex| {
            [0, 1].map(|axis| (small[point.index()].0[axis] - ranges[axis][0]) as f64 / side as f64)
        };
        let positions = chosen.iter().map(position).collect();
        Some(Self { points: points.clone(), chosen, positions, side: Side::Small(side) })
    }

    fn for_large_numbers(points: &Points, chosen: Vec<PointIndex>, pace: &Pace) -> Option<Self> {
        let (x, y) = &points.coordinates()[0];
        let mut ranges = [[x, x], [y, y]];
        for (x, y) in points.coordinates() {
            pace.spend(1)?;
            for ([least, most], value) in ranges.iter_mut().zip([x, y]) {
                (*least, *most) = (value.min(least), value.max(most));
            }
        }
        let [width, height] = ranges.map(|[least, most]| Difference::between(least, most));
        let is_wide = &width.numerator * &height.denominator >= &height.numerator * &width.denominator;
        let side = if is_wide { width } else { height };
        let position = |&point: &PointIndex| {
            let (x, y) = points.point(point);
            pace.spend(2)?;
            Some(
                [(0, x), (1, y)].map(|(axis, value)| Difference::between(ranges[axis][0], value).over(&side)),
            )
        };
        let positions = chosen.iter().map(position).collect::<Option<_>>()?;
        Some(Self { points: points.clone(), chosen, positions, side: Side::Large(side) })
    }

    /// Where the points are in the unit square.
    pub fn positions(&self) -> &[[f64; 2]] {
        &self.positions
    }

    /// Each point with the ends of each segment that does not end there.
    pub fn triples(
        points: &[usize],
        segments: impl Iterator<Item = [usize; 2]>,
    ) -> impl Iterator<Item = [usize; 3]> {
        segments.flat_map(|[a, b]| points.iter().filter(move |&&p| p != a && p != b).map(move |&p| [p, a, b]))
    }

    /// The least distance from a point to a segment, among these triples of a point and two ends, in whole units of a
    /// [`Clearance`]. It is rounded down, except that it may be rounded up from just below a whole unit.
    pub fn least_units(&self, triples: impl Iterator<Item = [usize; 3]>) -> Option<u32> {
        let least = triples.map(|triple| self.estimate(triple)).map(|[above, below]| above / below);
        least.reduce(f64::min).map(|least| ((least.sqrt() + TOLERANCE) * f64::from(Clearance::UNITS)) as u32)
    }

    #[inline]
    fn estimate(&self, [p, a, b]: [usize; 3]) -> [f64; 2] {
        squared_distance([self.positions[p], self.positions[a], self.positions[b]])
    }

    /// Whether a point is nearer than the clearance to the segment between two others. `None` if `pace` ended the work.
    #[inline]
    pub fn is_near(&self, triple: [usize; 3], threshold: &Threshold, pace: &Pace) -> Option<bool> {
        let [above, below] = self.estimate(triple);
        if above > threshold.surely_far * below || above < threshold.surely_near * below {
            return Some(above < threshold.surely_near * below);
        }
        pace.spend(EXACT_COST).map(|()| self.is_exactly_near(triple, &threshold.clearance))
    }

    #[cold]
    fn is_exactly_near(&self, triple: [usize; 3], clearance: &Clearance) -> bool {
        let triple = triple.map(|place| self.chosen[place]);
        let [times, over] = [clearance.share().numerator(), clearance.share().denominator()];
        // The three points and the side, all as integers in one unit.
        let (corners, side) = match &self.side {
            &Side::Small(side) => {
                let small = self.points.small().expect("the side was measured on them");
                let corners = triple.map(|point| small[point.index()].0);
                // On a grid, ties are too common for big integers.
                let in_words = || {
                    let [above, below] = squared_distance(corners.map(|corner| corner.map(i128::from)));
                    let [reach, over] = [times.to_i128()?.checked_mul(side.into())?, over.to_i128()?];
                    Some(
                        above.checked_mul(over.checked_pow(2)?)?
                            < below.checked_mul(reach.checked_pow(2)?)?,
                    )
                };
                if let Some(is_near) = (side <= SHORT_SIDE).then(in_words).flatten() {
                    return is_near;
                }
                (corners.map(|corner| corner.map(BigInt::from)), BigInt::from(side))
            }
            Side::Large(side) => {
                let corners = triple.map(|point| Homogeneous::new(self.points.point(point)));
                let scaled = |i: usize| {
                    let factor = &corners[(i + 1) % 3].w * &corners[(i + 2) % 3].w * &side.denominator;
                    [&corners[i].x * &factor, &corners[i].y * &factor]
                };
                (
                    [0, 1, 2].map(scaled),
                    corners.iter().map(|corner| &corner.w).product::<BigInt>() * &side.numerator,
                )
            }
        };
        let [above, below] = squared_distance(corners);
        above * over.pow(2) < below * (times * side).pow(2)
    }
}
