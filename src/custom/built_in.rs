//! Small universal sets that were found by search, and that a figure can show to scale.

use std::path::Path;

use super::{Clearance, Points};
use crate::error::Error;
use crate::support::names::named_enum;

named_enum! {
    /// A family of point sets, one for each number of vertices up to [`BuiltIn::MAX_VERTICES`]. Each holds every
    /// planar graph of that size or less, with at most one bend per edge. A later release may bring better sets.
    ///
    /// [`draw`](super::draw) knows such a set by its points, and always finds a drawing on it.
    ///
    /// ```
    /// use onebend::custom::{self, BuiltIn, Options, Outcome};
    /// use onebend::generate::{Family, generate};
    ///
    /// let graph = generate(Family::GoldnerHarary, None, 0)?;
    /// let points = BuiltIn::Readable.points(graph.vertex_count())?;
    /// let Outcome::Drawn(drawing) = custom::draw(&graph, &points, &Options::default())? else { unreachable!() };
    /// assert!(drawing.clearance() >= BuiltIn::Readable.clearance(11));
    /// # Ok::<(), onebend::Error>(())
    /// ```
    pub enum BuiltIn {
        /// The fewest points that we know: n up to 10 vertices, and then n + 1.
        Smallest = "smallest",
        /// About 2n points on a small grid, on which every graph has a clear drawing.
        Readable = "readable",
    }
}

/// The sets for 1, 2, 3 and more vertices. Their guarantee rests on the survey of all triangulations in
/// `benches/point_sets.py sets`, which must be run again after any change to them or to the region search.
const SMALLEST: [&str; BuiltIn::MAX_VERTICES] = [
    "1 1",
    "0 0, 2 0",
    "0 0, 2 0, 1 2",
    "0 0, 2 0, 1 2, 1 1",
    "1 1, 3 0, 1 3, 1 2, 0 1",
    "2 2, 4 2, 0 3, 1 1, 0 0, 1 2",
    "0 1, 6 0, 4 6, 4 3, 3 2, 4 4, 3 1",
    "0 6, 10 0, 10 10, 4 7, 9 6, 4 5, 8 7, 9 2",
    "0 1, 15 3, 3 16, 11 4, 4 11, 2 4, 4 3, 6 7, 7 7",
    "0 12, 12 24, 11 30, 5 13, 11 11, 9 15, 14 19, 12 12, 23 5, 26 2",
    "0 2, 29 1, 14 30, 5 5, 15 12, 21 10, 14 7, 22 11, 11 7, 13 17, 15 24, 10 11",
    "0 0, 56 0, 20 60, 6 5, 13 8, 47 5, 24 47, 17 12, 40 11, 14 31, 31 10, 26 28, 22 35",
    "0 9, 79 18, 51 73, 54 26, 15 15, 84 14, 72 28, 53 79, 34 38, 51 49, 48 97, 99 6, 49 53, \
     23 20",
    "97 24, 1000 0, 605 719, 794 183, 254 175, 767 227, 569 474, 615 341, 826 147, 588 611, \
     622 837, 561 463, 423 250, 541 459, 339 194",
];

/// Below this many vertices the smallest sets are readable too.
const FIRST_READABLE: usize = 6;
const READABLE: [&str; BuiltIn::MAX_VERTICES + 1 - FIRST_READABLE] = [
    "0 0, 4 0, 4 4, 2 3, 1 4, 0 2, 2 1, 3 2",
    "3 3, 2 1, 3 1, 5 0, 4 4, 1 3, 0 0, 0 5, 2 4, 5 5",
    "6 0, 0 6, 6 6, 5 1, 6 2, 1 1, 1 5, 2 4, 0 0, 4 4, 5 5, 2 2",
    "2 1, 7 7, 8 8, 3 4, 0 8, 0 0, 6 5, 5 4, 5 6, 8 0, 3 2, 1 3, 1 5, 5 1",
    "9 9, 8 4, 6 3, 0 10, 0 0, 10 10, 7 1, 2 5, 8 8, 3 5, 7 6, 2 1, 10 0, 2 9, 6 8, 4 3",
    "0 0, 12 0, 10 11, 0 12, 1 8, 3 2, 1 10, 2 6, 7 4, 5 4, 6 8, 12 12, 11 1, 8 2, 9 7, 6 10, \
     10 4, 4 8",
    "8 4, 12 0, 6 6, 0 12, 1 10, 8 6, 1 3, 3 1, 4 3, 12 12, 7 8, 8 2, 10 3, 2 3, 2 10, 0 0, 6 10, \
     10 10, 11 1, 5 8, 3 6, 2 8",
    "0 0, 12 4, 14 14, 0 14, 9 7, 3 9, 5 5, 13 2, 11 13, 7 9, 13 11, 11 11, 5 2, 1 1, 14 0, 5 9, \
     2 8, 2 3, 11 3, 5 3, 10 11, 9 9, 8 4, 1 11",
    "16 0, 5 12, 16 16, 0 16, 14 3, 9 4, 1 14, 15 13, 9 10, 14 9, 8 15, 13 11, 5 3, 12 7, 2 5, \
     2 12, 9 5, 5 9, 11 11, 8 8, 2 9, 15 1, 0 0, 12 4, 8 13, 1 4",
];

/// The clearance of the readable sets from four vertices on, in tenths of a percent.
const CLEARANCES: [u32; BuiltIn::MAX_VERTICES - 3] = [220, 100, 250, 200, 130, 110, 85, 68, 58, 44, 33];

impl BuiltIn {
    /// The most vertices for which there is a set.
    pub const MAX_VERTICES: usize = 14;

    /// The set for this many vertices.
    ///
    /// # Errors
    /// [`Error::Usage`] past [`BuiltIn::MAX_VERTICES`].
    pub fn points(self, vertices: usize) -> Result<Points, Error> {
        if vertices > Self::MAX_VERTICES {
            return Err(Error::Usage(format!(
                "the {self} sets end at {} vertices; the set zigzag holds graphs of any size: use --points zigzag",
                Self::MAX_VERTICES
            )));
        }
        Points::new(self.coordinates(vertices.max(1)).map(|[x, y]| (x.into(), y.into())))
    }

    /// The clearance that every drawing on the set for this many vertices keeps, unless another is asked for.
    /// The smallest sets promise none.
    pub fn clearance(self, vertices: usize) -> Option<Clearance> {
        let tenths = CLEARANCES.get(vertices.checked_sub(4)?).filter(|_| self == Self::Readable)?;
        Some(Clearance::from_units(tenths * (Clearance::UNITS / 1000)))
    }

    /// The family that a value of `--on` names without a size, unless there is a file of that name.
    pub fn named(set: impl AsRef<Path>) -> Option<Self> {
        set.as_ref().to_str()?.parse().ok().filter(|_| !is_file(set.as_ref()))
    }

    /// The set that a value of `--on` such as `readable:12` names, unless there is a file of that name.
    pub(super) fn open(name: &str) -> Option<Result<Points, Error>> {
        let (family, size) = name.split_once(':').unwrap_or((name, ""));
        let family: Self = family.parse().ok().filter(|_| !is_file(name.as_ref()))?;
        if !size.bytes().all(|byte| byte.is_ascii_digit()) || size.bytes().all(|byte| byte == b'0') {
            let advice = format!("expected {family}:N, the number of vertices, as in {family}:12");
            return Some(Err(Error::Usage(advice)));
        }
        Some(family.points(size.parse().unwrap_or(usize::MAX)))
    }

    /// The family and the number of vertices, if these are the points of a set in its order. A set of both families
    /// counts as readable, which promises more.
    pub fn of(points: &Points) -> Option<(Self, usize)> {
        let is_set = |&(family, vertices): &(Self, usize)| {
            let ours = family.coordinates(vertices).map(|[x, y]| (x.into(), y.into()));
            ours.eq(points.coordinates().iter().cloned())
        };
        let sizes = |family| (1..=Self::MAX_VERTICES).map(move |vertices| (family, vertices));
        [Self::Readable, Self::Smallest].into_iter().flat_map(sizes).find(is_set)
    }

    fn coordinates(self, vertices: usize) -> impl Iterator<Item = [i64; 2]> {
        let list = match self {
            Self::Readable if vertices >= FIRST_READABLE => READABLE[vertices - FIRST_READABLE],
            _ => SMALLEST[vertices - 1],
        };
        let pairs = list.split(", ").filter_map(|pair| pair.split_once(' '));
        pairs.map(|(x, y)| [x, y].map(|number| number.parse().expect("the tables hold integers")))
    }
}

/// A pipe counts, but a folder that happens to have the name holds no points.
fn is_file(path: &Path) -> bool {
    path.metadata().is_ok_and(|metadata| !metadata.is_dir())
}

/// What `--on` names: one set for all graphs, or for each graph the built-in set of its size.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SetChoice {
    /// These points.
    Fixed(Points),
    /// This family.
    PerGraph(BuiltIn),
}

impl SetChoice {
    /// The set for a graph with this many vertices.
    ///
    /// # Errors
    /// As for [`BuiltIn::points`].
    pub fn for_vertices(&self, vertices: usize) -> Result<Points, Error> {
        match self {
            Self::Fixed(points) => Ok(points.clone()),
            Self::PerGraph(family) => family.points(vertices),
        }
    }
}

impl From<Points> for SetChoice {
    fn from(points: Points) -> Self {
        Self::Fixed(points)
    }
}

impl From<BuiltIn> for SetChoice {
    fn from(family: BuiltIn) -> Self {
        Self::PerGraph(family)
    }
}
