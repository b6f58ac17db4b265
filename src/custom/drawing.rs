//! A drawing on the user's own points, and its check by big-integer geometry.

use std::cmp::Ordering;

use num_bigint::{BigInt, Sign};

use super::{Number, Points};
use crate::error::Error;
use crate::graph::{EdgeId, Graph};
use crate::points::geometry::{self, ExactPoint};
use crate::points::{Placed, PointIndex};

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
    /// Checks a drawing by big-integer geometry. There is one point per vertex, and one optional bend per edge.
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
        geometry::check_located(&placed, points.len(), |used| {
            let limit = geometry::MAX_PREFIX;
            if used.len() > limit {
                return Err(Error::TooLarge { what: "points for big-integer geometry", limit });
            }
            Ok(used.iter().map(|&point| Homogeneous::new(points.point(point))).collect())
        })?;
        Ok(Self { points, placed })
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

/// The point (x/w, y/w) with w > 0. Each point has its own w, since one for all could be as long as all together.
#[derive(Clone, PartialEq, Eq)]
pub(super) struct Homogeneous {
    x: BigInt,
    y: BigInt,
    w: BigInt,
}

impl Homogeneous {
    /// Numbers are in lowest terms, so equal points get equal triples.
    pub fn new((x, y): &(Number, Number)) -> Self {
        Self {
            x: x.numerator() * y.denominator(),
            y: y.numerator() * x.denominator(),
            w: x.denominator() * y.denominator(),
        }
    }
}

impl Ord for Homogeneous {
    fn cmp(&self, other: &Self) -> Ordering {
        let by_x = (&self.x * &other.w).cmp(&(&other.x * &self.w));
        by_x.then_with(|| (&self.y * &other.w).cmp(&(&other.y * &self.w)))
    }
}

impl PartialOrd for Homogeneous {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl ExactPoint for Homogeneous {
    fn side(&self, a: &Self, b: &Self) -> Sign {
        // The determinant of the three triples, expanded along this one.
        let x_term = &self.x * (&a.y * &b.w - &b.y * &a.w);
        let y_term = &self.y * (&b.x * &a.w - &a.x * &b.w);
        let w_term = &self.w * (&a.x * &b.y - &b.x * &a.y);
        (x_term + y_term + w_term).sign()
    }
}
