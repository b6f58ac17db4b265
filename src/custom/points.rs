//! A finite set of points that the user chose.

use std::collections::HashMap;
use std::fmt::{self, Display, Formatter};
use std::sync::Arc;

use num_bigint::BigInt;

use super::Number;
use super::exact::{Pace, SmallPoint};
use crate::error::Error;
use crate::points::{PointIndex, PointSet, SetKind};
use crate::sat::Budget;
use crate::support::ids::Id;

/// Distinct points with exact coordinates, numbered in the order in which they were given. Any number of them may be
/// collinear. Clones share their data.
///
/// `Display` names the set in a few words, such as "the 6 × 6 grid" or "12 points".
///
/// ```
/// use onebend::custom::Points;
///
/// let square = Points::new([(0, 0), (1, 0), (0, 1), (1, 1)].map(|(x, y)| (x.into(), y.into())))?;
/// assert_eq!(square, Points::grid(2, 2)?);
/// assert_eq!(square.to_string(), "the 2 × 2 grid");
/// # Ok::<(), onebend::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Points(Arc<Shared>);

#[derive(Debug, PartialEq, Eq)]
struct Shared {
    coordinates: Vec<(Number, Number)>,
    small: Option<Vec<SmallPoint>>,
    /// For a [`Pace`].
    cost: u64,
}

impl Points {
    /// The most points that a set may have.
    pub const MAX: usize = 100_000;
    /// The most points of [`Points::zigzag`], whose coordinates have as many bits as there are points.
    pub const MAX_ZIGZAG: usize = 2_000;

    /// The set of these `(x, y)`.
    ///
    /// # Errors
    /// If a point is repeated, if there is none, or past [`Points::MAX`].
    pub fn new(points: impl IntoIterator<Item = (Number, Number)>) -> Result<Self, Error> {
        let points: Vec<(Number, Number)> = points.into_iter().take(Self::MAX + 1).collect();
        if points.len() > Self::MAX {
            return Err(Self::too_many());
        } else if points.is_empty() {
            return Err(Error::Usage("there is no point".into()));
        }
        if let Some([first, second]) = find_repeat(&points) {
            let (x, y) = &points[first];
            return Err(Error::Usage(format!(
                "points {first} and {second}, counted from 0, are both ({x}, {y})"
            )));
        }
        let small = SmallPoint::all(&points);
        let cost = if small.is_some() { Pace::SMALL_COST } else { Pace::cost(&points) };
        Ok(Self(Arc::new(Shared { coordinates: points, small, cost })))
    }

    fn too_many() -> Error {
        Error::TooLarge { what: "points", limit: Self::MAX }
    }

    /// The grid with `width` columns and `height` rows of points. Point `y * width + x` is `(x, y)`.
    ///
    /// # Errors
    /// If there is no point, or past [`Points::MAX`].
    pub fn grid(width: usize, height: usize) -> Result<Self, Error> {
        let count = width.checked_mul(height).ok_or_else(Self::too_many)?;
        Self::new((0..count).map(|index| grid_point(index, width)))
    }

    /// The first `count` points of [`SetKind::Zigzag`].
    ///
    /// # Errors
    /// If there is no point, or past [`Points::MAX_ZIGZAG`].
    pub fn zigzag(count: usize) -> Result<Self, Error> {
        if count > Self::MAX_ZIGZAG {
            return Err(Error::TooLarge { what: "zigzag points", limit: Self::MAX_ZIGZAG });
        }
        Self::new(zigzag_points().take(count))
    }

    /// The number of points, which is at least 1.
    #[expect(clippy::len_without_is_empty, reason = "no set is empty")]
    pub fn len(&self) -> usize {
        self.0.coordinates.len()
    }

    /// The `(x, y)` of a point.
    ///
    /// # Panics
    /// If the point is not of this set.
    pub fn point(&self, point: PointIndex) -> &(Number, Number) {
        &self.0.coordinates[point.get()]
    }

    /// The `(x, y)` of every point, by [`PointIndex::index`].
    pub fn coordinates(&self) -> &[(Number, Number)] {
        &self.0.coordinates
    }

    /// A saved drawing may have longer numbers than a search takes.
    pub(crate) fn check_digits(&self) -> Result<(), Error> {
        let mut unchecked = self.coordinates().iter().take_while(|_| self.0.small.is_none());
        unchecked.try_for_each(|(x, y)| x.check_digits().and(y.check_digits()))
    }

    /// The points in machine integers, by [`PointIndex::index`], if a common scale allows that.
    pub(crate) fn small(&self) -> Option<&[SmallPoint]> {
        self.0.small.as_deref()
    }

    /// Watches a run of exact arithmetic on these points.
    pub(crate) fn pace<'a>(&self, budget: &'a Budget) -> Pace<'a> {
        Pace::new(budget, self.0.cost)
    }

    /// The coordinates as JSON files hold them.
    pub(crate) fn to_strings(&self) -> Vec<[String; 2]> {
        self.0.coordinates.iter().map(|(x, y)| [x.to_string(), y.to_string()]).collect()
    }

    /// The width and height, if this is what [`Points::grid`] makes.
    pub(crate) fn grid_size(&self) -> Option<[usize; 2]> {
        let width = self.0.coordinates.iter().take_while(|(_, y)| *y == self.0.coordinates[0].1).count();
        let in_place = |(index, point): (usize, &(Number, Number))| *point == grid_point(index, width);
        let is_grid = self.len().is_multiple_of(width) && self.0.coordinates.iter().enumerate().all(in_place);
        is_grid.then_some([width, self.len() / width])
    }

    /// Whether this is what [`Points::zigzag`] makes.
    pub(crate) fn is_zigzag(&self) -> bool {
        self.len() <= Self::MAX_ZIGZAG
            && zigzag_points().zip(self.0.coordinates.iter()).all(|(ours, given)| ours == *given)
    }
}

impl Display for Points {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self.grid_size() {
            _ if self.len() == 1 => write!(f, "1 point"),
            Some([width, height]) => write!(f, "the {width} × {height} grid"),
            None if self.is_zigzag() => write!(f, "{} zigzag points", self.len()),
            None => write!(f, "{} points", self.len()),
        }
    }
}

/// The places of the first point that comes again, and of its repeat.
pub(super) fn find_repeat(points: &[(Number, Number)]) -> Option<[usize; 2]> {
    let mut places = HashMap::with_capacity(points.len());
    points.iter().enumerate().find_map(|(place, point)| Some([places.insert(point, place)?, place]))
}

fn grid_point(index: usize, width: usize) -> (Number, Number) {
    (BigInt::from(index % width).into(), BigInt::from(index / width).into())
}

/// At least [`Points::MAX_ZIGZAG`] points: the set for n vertices has n points or more.
fn zigzag_points() -> impl Iterator<Item = (Number, Number)> {
    let set = PointSet::new(SetKind::Zigzag, Points::MAX_ZIGZAG).expect("graphs may be far larger");
    set.coordinates().map(|(x, y)| (i64::from(x).into(), y.into()))
}
