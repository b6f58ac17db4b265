//! A point set, prepared once for any number of searches.
//!
//! The searches ask only on which side of a line a point lies. Coordinates scaled to small integers answer that
//! exactly, or with a known error; where the error could matter, big integers decide.

use std::sync::OnceLock;

use num_bigint::{BigInt, Sign};
use num_integer::Integer;
use num_traits::{One, ToPrimitive};

use crate::custom::drawing::Homogeneous;
use crate::custom::{MAX_SOLVER_POINTS, Number, Points};
use crate::points::PointIndex;
use crate::points::geometry::ExactPoint;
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

/// A set of points or of vertices, in a small set of points: one bit each.
pub(super) type Mask = u128;
const _: () = assert!(MAX_SOLVER_POINTS < Mask::BITS as usize);

#[inline]
pub(super) fn bit(id: impl Id) -> Mask {
    1 << id.get()
}

/// Removes the lowest member.
pub(super) fn pop<I: Id>(mask: &mut Mask) -> Option<I> {
    let lowest = (*mask != 0).then(|| I::at(mask.trailing_zeros() as usize));
    *mask &= mask.wrapping_sub(1);
    lowest
}

pub(super) fn members<I: Id>(mut mask: Mask) -> impl Iterator<Item = I> {
    std::iter::from_fn(move || pop(&mut mask))
}

/// Scaled coordinates lie between 0 and this, so that a determinant fits in an `i64`.
const RANGE: i64 = 1 << 30;
/// Rounding changes each difference of coordinates by less than 1, and so a determinant by less than this.
const ROUNDING_ERROR: i64 = 4 * RANGE + 3;

pub(super) struct Plane {
    pub(super) points: Points,
    pub(super) index: IdVec<PointRank, PointIndex>,
    /// Each axis is shifted and stretched, which changes no side.
    pub(super) scaled: IdVec<PointRank, [i64; 2]>,
    /// A determinant of `scaled` has the right sign if it is at least this far from 0.
    tolerance: i64,
    exact: IdVec<PointRank, Homogeneous>,
    /// For each ordered pair, the points strictly left of their line. Empty past [`MAX_SOLVER_POINTS`].
    left: Vec<Mask>,
    /// Whether a point is on the boundary of the convex hull, as a corner or not.
    pub(super) on_hull: IdVec<PointRank, bool>,
    /// The points in columns of nearly equal height, each from the bottom up. A grid keeps its own columns.
    pub(super) columns: Vec<Vec<PointRank>>,
    /// The column and row of each point in `columns`.
    pub(super) cell: IdVec<PointRank, [usize; 2]>,
    grid: Option<[usize; 2]>,
    pub(super) is_zigzag: bool,
    /// What the engines work out from the set alone, when they first need it.
    pub(super) triangles: OnceLock<Vec<([PointRank; 3], Mask)>>,
}

impl Plane {
    pub fn new(points: &Points) -> Self {
        let mut index: IdVec<PointRank, PointIndex> = ids(points.len()).collect();
        index.sort_by_key(|&point| points.point(point));
        let sorted = || index.iter().map(|&point| points.point(point));
        let (xs, exact_xs) = scale(&sorted().map(|(x, _)| x).collect::<Vec<_>>());
        let (ys, exact_ys) = scale(&sorted().map(|(_, y)| y).collect::<Vec<_>>());

        let grid = points.grid_size();
        let height = grid.map_or(points.len().isqrt(), |[_, height]| height);
        let columns = columns(points, &index, height);
        let mut cell = IdVec::filled([0; 2], points.len());
        for (column, ranks) in columns.iter().enumerate() {
            ranks.iter().enumerate().for_each(|(row, &rank)| cell[rank] = [column, row]);
        }

        let mut plane = Self {
            points: points.clone(),
            scaled: xs.into_iter().zip(ys).map(|(x, y)| [x, y]).collect(),
            tolerance: if exact_xs && exact_ys { 0 } else { ROUNDING_ERROR },
            exact: sorted().map(Homogeneous::new).collect(),
            index,
            left: Vec::new(),
            on_hull: IdVec::default(),
            columns,
            cell,
            grid,
            is_zigzag: points.is_zigzag(),
            triangles: OnceLock::new(),
        };
        if plane.is_small() {
            plane.left = plane.left_table();
        }
        plane.on_hull = plane.hull();
        plane
    }

    #[inline]
    pub(super) fn len(&self) -> usize {
        self.index.len()
    }

    pub(super) fn ranks(&self) -> impl DoubleEndedIterator<Item = PointRank> + Clone + use<> {
        ids(self.len())
    }

    /// Whether the exhaustive engines and the methods with masks may be used.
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

    /// The points on a segment, less its ends.
    #[inline]
    pub(super) fn within(&self, [p, q]: Segment) -> Mask {
        Self::span([p, q]) & !self.left(p, q) & !self.left(q, p)
    }

    /// The points strictly below a segment, and between its ends by rank.
    #[inline]
    pub(super) fn below(&self, [p, q]: Segment) -> Mask {
        Self::span([p, q]) & self.left(q, p)
    }

    fn left_table(&self) -> Vec<Mask> {
        let size = self.len();
        let mut table = vec![0; size * size];
        for r in self.ranks() {
            for q in ids::<PointRank>(r.get()) {
                for p in ids::<PointRank>(q.get()) {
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
        table
    }

    /// Andrew's monotone chains, keeping collinear points.
    fn hull(&self) -> IdVec<PointRank, bool> {
        let mut on_hull = IdVec::filled(false, self.len());
        for inward_turn in [-1, 1] {
            let mut chain: Vec<PointRank> = Vec::new();
            for rank in self.ranks() {
                while let [.., p, q] = chain[..]
                    && self.turn(p, q, rank) == inward_turn
                {
                    chain.pop();
                }
                chain.push(rank);
            }
            chain.into_iter().for_each(|rank| on_hull[rank] = true);
        }
        on_hull
    }
}

fn columns(points: &Points, index: &IdVec<PointRank, PointIndex>, height: usize) -> Vec<Vec<PointRank>> {
    let count = points.len() / height;
    let start = |column: usize| column * points.len() / count;
    let column = |column: usize| {
        let mut ranks: Vec<PointRank> = (start(column)..start(column + 1)).map(PointRank::at).collect();
        ranks.sort_by_key(|&rank| &points.point(index[rank]).1);
        ranks
    };
    (0..count).map(column).collect()
}

/// The values, shifted and stretched into `0..=RANGE` and rounded down, and whether none had to be rounded.
fn scale(values: &[&Number]) -> (Vec<i64>, bool) {
    let least = values.iter().min().expect("no set is empty");
    let most = values.iter().max().expect("no set is empty");
    // A difference from the least value, as a fraction that need not be in lowest terms.
    let offset = |value: &Number| {
        let numerator = value.numerator() * least.denominator() - least.numerator() * value.denominator();
        (numerator, value.denominator() * least.denominator())
    };
    let (width_numerator, width_denominator) = offset(most);

    // A common denominator makes every value an integer. It is of use only if the integers then stay in range.
    let fits = |factor: &BigInt| factor * &width_numerator <= &width_denominator * RANGE;
    let common = values
        .iter()
        .try_fold(BigInt::one(), |common, value| Some(common.lcm(value.denominator())).filter(fits));
    let is_exact = common.is_some();
    let (factor_numerator, factor_denominator) = match common {
        Some(common) => (common, BigInt::one()),
        None => (&width_denominator * RANGE, width_numerator),
    };
    let scaled = values.iter().map(|value| {
        let (numerator, denominator) = offset(value);
        let scaled = numerator * &factor_numerator / (denominator * &factor_denominator);
        scaled.to_i64().expect("the factor keeps every value in range")
    });
    (scaled.collect(), is_exact)
}
