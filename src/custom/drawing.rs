//! A drawing on the user's own points, its exact check, and its clearance.

use std::cmp::Ordering;

use num_bigint::Sign;

use super::exact::{Homogeneous, Pace};
use super::ruler::{Ruler, Threshold};
use super::{BuiltIn, Clearance, Options, Points};
use crate::error::{Error, require};
use crate::graph::{EdgeId, Graph};
use crate::points::geometry::{self, ExactPoint};
use crate::points::{Placed, PointIndex};
use crate::sat::Budget;

/// A crossing-free drawing with at most one bend per edge, its vertices and bends on [`Points`].
/// A segment may run over an unused point, and never through a used one.
///
/// Every value of this type has passed the check of [`CustomDrawing::new`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CustomDrawing {
    points: Points,
    placed: Placed,
}

impl CustomDrawing {
    /// Checks a drawing by exact geometry. There is one point per vertex, and one optional bend per edge.
    ///
    /// ```
    /// use onebend::custom::{CustomDrawing, Points};
    /// use onebend::{Graph, PointIndex};
    ///
    /// let triangle = Graph::from_edges(3, [(0, 1), (1, 2), (0, 2)])?;
    /// let bottom_row = || [0, 1, 2].map(PointIndex::new).to_vec();
    /// let with_bend = |bend| CustomDrawing::new(triangle.clone(), Points::grid(3, 2)?, bottom_row(), [None, None, bend]);
    /// assert_eq!(with_bend(Some(PointIndex::new(4)))?.bends(), 1);
    /// assert!(with_bend(None).is_err());
    /// # Ok::<(), onebend::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::Invalid`] if segments cross or run through a used point, or if a point is used twice or is not of the
    /// set. [`Error::TooLarge`] past 4,000 segments or 16,000 used points.
    pub fn new(
        graph: Graph,
        points: Points,
        vertex_points: Vec<PointIndex>,
        bend_points: impl IntoIterator<Item = Option<PointIndex>>,
    ) -> Result<Self, Error> {
        let placed = Placed::new(&graph, vertex_points, bend_points)?;
        check_geometry(&placed, &points, &points.pace(&Budget::default()))?;
        Ok(Self { points, placed })
    }

    /// The same with a check of the clearance. `None` if the numbers are so long that the budget ended the checks.
    pub(super) fn within(
        budget: &Budget,
        graph: &Graph,
        points: &Points,
        vertex_points: Vec<PointIndex>,
        bend_points: impl IntoIterator<Item = Option<PointIndex>>,
        clearance: Option<&Clearance>,
    ) -> Result<Option<Self>, Error> {
        let placed = Placed::new(graph, vertex_points, bend_points)?;
        let pace = points.pace(budget);
        match check_geometry(&placed, points, &pace) {
            Err(_) if pace.spend(0).is_none() => return Ok(None),
            checked => checked?,
        }
        let drawing = Self { points: points.clone(), placed };
        if let Some(clearance) = clearance {
            let kept = Distances::new(&drawing, &pace).and_then(|distances| distances.keep(clearance, &pace));
            let Some(is_kept) = kept else { return Ok(None) };
            require!(is_kept, "the drawing lacks the clearance {clearance}");
        }
        Ok(Some(drawing))
    }

    /// The drawing's [`Clearance`], rounded down to a multiple of 0.001%. `None` if every vertex and bend is an end of
    /// every segment.
    ///
    /// ```
    /// use onebend::custom::{CustomDrawing, Points};
    /// use onebend::{Graph, PointIndex};
    ///
    /// let triangle = Graph::from_edges(3, [(0, 1), (1, 2), (0, 2)])?;
    /// let corners = [0, 1, 2].map(PointIndex::new).to_vec();
    /// let drawing = CustomDrawing::new(triangle, Points::grid(2, 2)?, corners, [None; 3])?;
    /// assert_eq!(drawing.clearance(), Some("70.71%".parse()?));
    /// assert!(drawing.has_clearance(&"70.7106%".parse()?) && !drawing.has_clearance(&"70.7107%".parse()?));
    /// # Ok::<(), onebend::Error>(())
    /// ```
    pub fn clearance(&self) -> Option<Clearance> {
        let endless = Budget::default();
        let pace = self.points.pace(&endless);
        let distances = Distances::new(self, &pace)?;
        let units = distances.ruler.least_units(distances.triples())?;
        let is_kept = units == 0 || distances.keep(&Clearance::from_units(units), &pace)?;
        Some(Clearance::from_units(units - u32::from(!is_kept)))
    }

    /// Whether every vertex and bend is at least this far from each segment that does not end there. This is exact.
    pub fn has_clearance(&self, clearance: &Clearance) -> bool {
        let endless = Budget::default();
        let pace = self.points.pace(&endless);
        let kept = || Distances::new(self, &pace)?.keep(clearance, &pace);
        clearance.is_zero() || kept() == Some(true)
    }

    /// Whether [`draw`](super::draw) could have given this drawing for these points and options, so that a saved one
    /// needs no new search.
    pub fn answers(&self, points: &Points, options: &Options) -> bool {
        let is_covered = |&(_, most): &(_, usize)| self.graph().vertex_count() <= most && !options.straight;
        let promised = || BuiltIn::of(points).filter(is_covered).and_then(|(family, n)| family.clearance(n));
        self.points == *points
            && (!options.straight || self.bends() == 0)
            && options.clearance.clone().or_else(promised).is_none_or(|wanted| self.has_clearance(&wanted))
    }

    /// The graph that is drawn.
    pub fn graph(&self) -> &Graph {
        self.placed.graph()
    }

    /// The points of the vertices and bends, in the type that drawings on any set share.
    pub fn placed(&self) -> &Placed {
        &self.placed
    }

    /// The whole set, unused points included.
    pub fn points(&self) -> &Points {
        &self.points
    }

    /// The point of each vertex, by [`VertexId::index`](crate::VertexId::index).
    pub fn vertex_points(&self) -> &[PointIndex] {
        self.placed.vertex_points()
    }

    /// The point at which an edge bends, if it does.
    ///
    /// # Panics
    /// If the edge is not of this graph.
    pub fn bend_point(&self, edge: EdgeId) -> Option<PointIndex> {
        self.placed.bend_point(edge)
    }

    /// The number of edges that bend.
    pub fn bends(&self) -> usize {
        self.placed.bends()
    }

    /// Every straight segment, with its edge. A bent edge gives two in a row, from its first end to its second.
    pub fn segments(&self) -> impl Iterator<Item = (EdgeId, [PointIndex; 2])> + Clone {
        self.placed.segments()
    }
}

/// A point whose arithmetic can be ended. After that it seems to lie on every line, which fails the check at once.
struct Paced<'a>(Homogeneous, &'a Pace<'a>);

impl ExactPoint for Paced<'_> {
    fn side(&self, a: &Self, b: &Self) -> Sign {
        self.1.spend(1).map_or(Sign::NoSign, |()| self.0.side(&a.0, &b.0))
    }
}

impl Ord for Paced<'_> {
    fn cmp(&self, other: &Self) -> Ordering {
        self.0.cmp(&other.0)
    }
}

impl PartialOrd for Paced<'_> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Paced<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl Eq for Paced<'_> {}

fn check_geometry(placed: &Placed, points: &Points, pace: &Pace) -> Result<(), Error> {
    fn locate<P>(used: &[PointIndex], point: impl Fn(PointIndex) -> P) -> Result<Vec<P>, Error> {
        let limit = geometry::MAX_PREFIX;
        if used.len() > limit {
            return Err(Error::TooLarge { what: "points for big-integer geometry", limit });
        }
        Ok(used.iter().copied().map(point).collect())
    }
    match points.small() {
        Some(small) => {
            geometry::check_located(placed, points.len(), |used| locate(used, |p| small[p.index()]))
        }
        None => geometry::check_located(placed, points.len(), |used| {
            locate(used, |p| Paced(Homogeneous::new(points.point(p)), pace))
        }),
    }
}

/// The used points and the segments of a drawing, for measuring.
struct Distances {
    ruler: Ruler,
    points: Vec<usize>,
    segments: Vec<[usize; 2]>,
}

impl Distances {
    /// `None` if `pace` ended the work.
    fn new(drawing: &CustomDrawing, pace: &Pace) -> Option<Self> {
        let mut used: Vec<PointIndex> = drawing.placed.used_points().collect();
        used.sort_unstable();
        let place = |point: PointIndex| used.partition_point(|&other| other < point);
        let segments = drawing.segments().map(|(_, ends)| ends.map(place)).collect();
        Some(Self {
            points: (0..used.len()).collect(),
            segments,
            ruler: Ruler::new(&drawing.points, used, pace)?,
        })
    }

    fn triples(&self) -> impl Iterator<Item = [usize; 3]> {
        Ruler::triples(&self.points, self.segments.iter().copied())
    }

    /// `None` if `pace` ended the work.
    fn keep(&self, clearance: &Clearance, pace: &Pace) -> Option<bool> {
        let threshold = Threshold::new(clearance);
        let is_far = |triple| self.ruler.is_near(triple, &threshold, pace).map(|is_near| !is_near);
        self.triples().map(is_far).find(|&is_far| is_far != Some(true)).unwrap_or(Some(true))
    }
}
