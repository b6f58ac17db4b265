//! A point set and a clearance, prepared once for any number of searches.
//!
//! The searches ask above all on which side of a line a point lies. Coordinates scaled to small integers answer that
//! exactly, or with a known error; where the error could matter, big integers decide.

use std::sync::Arc;

use num_bigint::{BigInt, Sign};
use num_integer::Integer;
use num_traits::{One, ToPrimitive};

use super::mask::{Mask, bit};
use crate::custom::exact::{Difference, Homogeneous, Pace};
use crate::custom::ruler::{Ruler, Threshold};
use crate::custom::{Clearance, MAX_REGION_POINTS, MAX_SOLVER_POINTS, Number, Points};
use crate::points::PointIndex;
use crate::points::geometry::ExactPoint;
use crate::sat::Budget;
use crate::support::ids::{Id, IdVec, id_type, ids};

id_type! {
    /// A point, named by its rank by x and then by y. Along any line, ranks rise or fall.
    pub(super) struct PointRank
}

/// A segment, with its lower rank first. Equal ends stand for a vertex without edges.
pub(super) type Segment = [PointRank; 2];

pub(super) fn segment(p: PointRank, q: PointRank) -> Segment {
    [p.min(q), p.max(q)]
}

/// Scaled coordinates lie between 0 and this, so that a determinant fits in an `i64`.
const RANGE: i64 = 1 << 30;
/// Rounding changes each difference of coordinates by less than 1, and so a determinant by less than this.
const ROUNDING_ERROR: i64 = 4 * RANGE + 3;

const _: () = assert!(MAX_SOLVER_POINTS <= MAX_REGION_POINTS && MAX_REGION_POINTS <= Mask::BITS as usize);

#[derive(Clone)]
pub(super) struct Plane {
    pub(super) points: Points,
    pub(super) index: IdVec<PointRank, PointIndex>,
    /// Each axis is shifted and stretched, which changes no side.
    pub(super) scaled: IdVec<PointRank, [i64; 2]>,
    /// A determinant of `scaled` has the right sign if it is at least this far from 0.
    tolerance: i64,
    /// Empty if there is no tolerance.
    exact: Arc<IdVec<PointRank, Homogeneous>>,
    /// For each ordered pair, the points strictly left of their line. Empty past [`MAX_REGION_POINTS`].
    left: Vec<Mask>,
    /// The clearance, if there is one, and for each segment the points that are nearer to it. That table is empty if
    /// `left` is.
    spacing: Option<(Arc<Ruler>, Threshold)>,
    near: Vec<Mask>,
    /// Whether a point is on the boundary of the convex hull, as a corner or not.
    pub(super) on_hull: IdVec<PointRank, bool>,
    /// The points in columns of nearly equal height, each from the bottom up. A grid keeps its own columns.
    pub(super) columns: Vec<Vec<PointRank>>,
    /// The column and row of each point in `columns`.
    pub(super) cell: IdVec<PointRank, [usize; 2]>,
    grid: Option<[usize; 2]>,
    /// Whether all points are on one line.
    pub(super) is_line: bool,
}

impl Plane {
    /// With no clearance. `None` if the numbers are so long that the budget ran out.
    pub fn new(points: &Points, budget: &Budget) -> Option<Self> {
        let pace = &points.pace(budget);
        let by_x_then_y = |p, q| points.point(p) < points.point(q);
        let index: IdVec<PointRank, PointIndex> =
            pace.sorted(ids(points.len()).collect(), by_x_then_y)?.into();
        let sorted = || index.iter().map(|&point| points.point(point));
        let (xs, exact_xs) = scale(&sorted().map(|(x, _)| x).collect::<Vec<_>>(), pace)?;
        let (ys, exact_ys) = scale(&sorted().map(|(_, y)| y).collect::<Vec<_>>(), pace)?;
        let tolerance = if exact_xs && exact_ys { 0 } else { ROUNDING_ERROR };
        let exact =
            sorted().filter(|_| tolerance > 0).map(|point| pace.spend(1).map(|()| Homogeneous::new(point)));

        let grid = points.grid_size();
        let height = grid.map_or(points.len().isqrt(), |[_, height]| height);
        let columns = columns(points, &index, height, pace)?;
        let mut cell = IdVec::filled([0; 2], points.len());
        for (column, ranks) in columns.iter().enumerate() {
            ranks.iter().enumerate().for_each(|(row, &rank)| cell[rank] = [column, row]);
        }

        let mut plane = Self {
            points: points.clone(),
            scaled: xs.into_iter().zip(ys).map(|(x, y)| [x, y]).collect(),
            tolerance,
            exact: Arc::new(exact.collect::<Option<_>>()?),
            index,
            left: Vec::new(),
            spacing: None,
            near: Vec::new(),
            on_hull: IdVec::default(),
            columns,
            cell,
            grid,
            is_line: false,
        };
        if plane.has_masks() {
            plane.left = plane.left_table(pace)?;
        }
        let [lower, upper] = [plane.chain(-1, pace)?, plane.chain(1, pace)?];
        plane.is_line = lower.len() == plane.len() && upper.len() == plane.len();
        plane.on_hull = IdVec::filled(false, plane.len());
        lower.into_iter().chain(upper).for_each(|rank| plane.on_hull[rank] = true);
        Some(plane)
    }

    /// `ruler` measures among all points, by rank. `None` if the budget ran out.
    pub fn with_clearance(&self, ruler: &Arc<Ruler>, clearance: &Clearance, budget: &Budget) -> Option<Self> {
        let (pace, threshold) = (self.points.pace(budget), Threshold::new(clearance));
        let size = if self.has_masks() { self.len() } else { 0 };
        let mut near = vec![0; size * size];
        for (p, q) in (0..size).flat_map(|q| (0..q).map(move |p| (p, q))) {
            for r in (0..size).filter(|&r| r != p && r != q) {
                near[p * size + q] |= Mask::from(ruler.is_near([r, p, q], &threshold, &pace)?) << r;
            }
        }
        Some(Self { spacing: Some((Arc::clone(ruler), threshold)), near, ..self.clone() })
    }

    /// What `with_clearance` costs, in the steps of local search.
    pub fn steps_for_clearance(&self) -> u64 {
        let size = self.len() as u64;
        if self.has_masks() { size.pow(3) / 2 } else { 10 * size }
    }

    pub fn clearance(&self) -> Option<&Clearance> {
        self.spacing.as_ref().map(|(_, threshold)| &threshold.clearance)
    }

    #[inline]
    pub(super) fn len(&self) -> usize {
        self.index.len()
    }

    pub(super) fn ranks(&self) -> impl DoubleEndedIterator<Item = PointRank> + Clone + use<> {
        ids(self.len())
    }

    /// Whether the region search and the methods with masks may be used.
    pub(super) fn has_masks(&self) -> bool {
        self.len() <= MAX_REGION_POINTS
    }

    /// Whether `turn` may take big integers.
    pub(super) fn has_slow_turns(&self) -> bool {
        self.tolerance > 0 && !self.has_masks()
    }

    /// Whether the engines that refute drawings with bends may be used.
    pub(super) fn is_small(&self) -> bool {
        self.len() <= MAX_SOLVER_POINTS
    }

    /// The number of points strictly inside the convex hull.
    pub(super) fn inside_count(&self) -> usize {
        self.on_hull.iter().filter(|&&on_hull| !on_hull).count()
    }

    /// A symmetry of the set takes any one point to a representative. On a grid those are the points of the first
    /// quadrant, and on a square grid only those up to its diagonal. On other sets no symmetry is known.
    pub(super) fn is_representative(&self, rank: PointRank) -> bool {
        let [x, y] = self.cell[rank];
        self.grid.is_none_or(|[width, height]| 2 * x < width && 2 * y < height && (width != height || y <= x))
    }

    /// 1 if `r` is left of the line from `p` to `q`, −1 if it is right of it, and 0 on it.
    #[inline]
    pub(super) fn turn(&self, p: PointRank, q: PointRank, r: PointRank) -> i64 {
        let [px, py] = self.scaled[p];
        let [qx, qy] = self.scaled[q];
        let [rx, ry] = self.scaled[r];
        let determinant = (qx - px) * (ry - py) - (qy - py) * (rx - px);
        if determinant.abs() >= self.tolerance { determinant.signum() } else { self.close_turn(p, q, r) }
    }

    #[cold]
    fn close_turn(&self, p: PointRank, q: PointRank, r: PointRank) -> i64 {
        if !self.left.is_empty() {
            return i64::from(self.left(p, q) & bit(r) != 0) - i64::from(self.left(q, p) & bit(r) != 0);
        }
        match self.exact[r].side(&self.exact[p], &self.exact[q]) {
            Sign::Plus => 1,
            Sign::NoSign => 0,
            Sign::Minus => -1,
        }
    }

    /// Whether two segments have a point in common, other than an end of both.
    #[inline]
    pub(super) fn conflict(&self, [a, b]: Segment, [c, d]: Segment) -> bool {
        if b <= c || d <= a {
            false
        } else if a == c {
            self.turn(a, b, d) == 0
        } else if b == d {
            self.turn(a, b, c) == 0
        } else {
            self.turn(a, b, c) * self.turn(a, b, d) <= 0 && self.turn(c, d, a) * self.turn(c, d, b) <= 0
        }
    }

    /// Whether an end of one segment is nearer than the clearance to the other, which does not end there.
    /// Once `pace` has ended the work, everything is.
    #[inline]
    pub(super) fn crowd(&self, first: Segment, second: Segment, pace: &Pace) -> bool {
        let Some((ruler, threshold)) = &self.spacing else { return false };
        let is_near = |p: PointRank, [a, b]: Segment| match self.near.get(a.get() * self.len() + b.get()) {
            _ if a == b => false,
            Some(near) => near & bit(p) != 0,
            None => p != a && p != b && ruler.is_near([p, a, b].map(Id::get), threshold, pace) != Some(false),
        };
        first.into_iter().any(|p| is_near(p, second)) || second.into_iter().any(|p| is_near(p, first))
    }

    /// The points strictly left of the line from `p` to `q`.
    #[inline]
    pub(super) fn left(&self, p: PointRank, q: PointRank) -> Mask {
        self.left[p.get() * self.len() + q.get()]
    }

    /// The points whose rank is strictly between those of a segment's ends.
    #[inline]
    fn span([p, q]: Segment) -> Mask {
        (bit(q) - 1) & !(bit(p) | (bit(p) - 1))
    }

    /// The points on a segment or nearer to it than the clearance, less its ends.
    #[inline]
    pub(super) fn near(&self, [p, q]: Segment) -> Mask {
        let on_it = || Self::span([p, q]) & !self.left(p, q) & !self.left(q, p);
        self.near.get(p.get() * self.len() + q.get()).copied().unwrap_or_else(on_it)
    }

    /// The points strictly below a segment, and between its ends by rank.
    #[inline]
    pub(super) fn below(&self, [p, q]: Segment) -> Mask {
        Self::span([p, q]) & self.left(q, p)
    }

    fn left_table(&self, pace: &Pace) -> Option<Vec<Mask>> {
        let size = self.len();
        let mut table = vec![0; size * size];
        for r in self.ranks() {
            for q in ids::<PointRank>(r.get()) {
                for p in ids::<PointRank>(q.get()) {
                    pace.spend(1)?;
                    let [a, b, c] = match self.turn(p, q, r) {
                        0 => continue,
                        1 => [p, q, r],
                        _ => [p, r, q],
                    };
                    for [from, to, third] in [[a, b, c], [b, c, a], [c, a, b]] {
                        table[from.get() * size + to.get()] |= bit(third);
                    }
                }
            }
        }
        Some(table)
    }

    /// One of Andrew's monotone chains, with its collinear points.
    fn chain(&self, inward_turn: i64, pace: &Pace) -> Option<Vec<PointRank>> {
        let mut chain: Vec<PointRank> = Vec::new();
        for rank in self.ranks() {
            while let [.., p, q] = chain[..]
                && pace.spend(1).map(|()| self.turn(p, q, rank))? == inward_turn
            {
                chain.pop();
            }
            chain.push(rank);
        }
        Some(chain)
    }
}

fn columns(
    points: &Points,
    index: &IdVec<PointRank, PointIndex>,
    height: usize,
    pace: &Pace,
) -> Option<Vec<Vec<PointRank>>> {
    let count = points.len() / height;
    let start = |column: usize| (column as u64 * points.len() as u64 / count as u64) as usize;
    let y = |rank: PointRank| &points.point(index[rank]).1;
    let column = |column: usize| {
        pace.sorted((start(column)..start(column + 1)).map(PointRank::at).collect(), |p, q| y(p) < y(q))
    };
    (0..count).map(column).collect()
}

/// The values, shifted and stretched into `0..=RANGE` and rounded down, and whether none had to be rounded.
fn scale(values: &[&Number], pace: &Pace) -> Option<(Vec<i64>, bool)> {
    /// A greatest common divisor takes as long as this many sides.
    const LCM_COST: u64 = 20;
    let [mut least, mut most] = [values[0]; 2];
    for &value in values {
        pace.spend(1)?;
        (least, most) = (least.min(value), most.max(value));
    }
    let width = Difference::between(least, most);

    // A common denominator makes every value an integer. It is of use only if the integers then stay in range.
    let fits = |factor: &BigInt| factor * &width.numerator <= &width.denominator * RANGE;
    let common = values.iter().try_fold(BigInt::one(), |common, value| {
        pace.spend(LCM_COST).map(|()| common.lcm(value.denominator())).filter(fits)
    });
    pace.spend(0)?;
    let is_exact = common.is_some();
    let (factor_numerator, factor_denominator) = match common {
        Some(common) => (common, BigInt::one()),
        None => (&width.denominator * RANGE, width.numerator),
    };
    let scaled = values.iter().map(|value| {
        pace.spend(1)?;
        let offset = Difference::between(least, value);
        let scaled = offset.numerator * &factor_numerator / (offset.denominator * &factor_denominator);
        Some(scaled.to_i64().expect("the factor keeps every value in range"))
    });
    Some((scaled.collect::<Option<_>>()?, is_exact))
}
