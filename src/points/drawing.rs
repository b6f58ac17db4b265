//! The drawing and its linear-time check by order type.
//!
//! With one point per column, segments between columns i < k and j < l cross exactly when i < j < k < l and the
//! points in k and l are on the same side. No three such points are collinear.

use super::{Placed, PointIndex, PointSet, SetKind};
use crate::arcs::ArcDiagram;
use crate::arcs::nesting::{Span, find_crossing};
use crate::error::{Error, Invalid, require};
use crate::graph::{EdgeId, Graph};
use crate::support::buckets::in_clusters;
use crate::support::ids::Id;
use crate::support::parallel;

/// A crossing-free drawing with at most one bend per edge, its vertices and bends on a [`PointSet`].
///
/// Every value of this type has passed the check of [`Drawing::new`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Drawing {
    diagram: ArcDiagram,
    set: PointSet,
    placed: Placed,
}

impl Drawing {
    /// Checks a drawing of the diagram's graph exactly, in linear time and without coordinates.
    /// There is one point per vertex, and one optional bend per edge.
    ///
    /// ```
    /// use onebend::{Drawing, Graph, PointIndex};
    ///
    /// let path = onebend::draw(&Graph::from_edges(3, [(0, 1), (1, 2)])?, &Default::default())?;
    /// let on = |points: [u32; 3]| {
    ///     Drawing::new(path.diagram().clone(), path.point_set(), points.map(PointIndex::new).to_vec(), [None, None])
    /// };
    /// assert!(on([2, 0, 1]).is_ok());
    /// assert_eq!(on([0, 1, 1]).unwrap_err().to_string(), "column 1 is used twice");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If segments cross, if a column is used twice, or if a point lies outside the set for the graph's own
    /// number of vertices.
    pub fn new(
        diagram: ArcDiagram,
        set: PointSet,
        vertex_points: Vec<PointIndex>,
        bend_points: impl IntoIterator<Item = Option<PointIndex>>,
    ) -> Result<Self, Invalid> {
        let placed = Placed::new(diagram.graph(), vertex_points, bend_points)?;
        Self::checked(diagram, set, placed)
    }

    /// `placed` must be of the diagram's graph.
    pub(crate) fn checked(diagram: ArcDiagram, set: PointSet, placed: Placed) -> Result<Self, Invalid> {
        let graph = diagram.graph();
        let kind = set.kind();
        let n = graph.vertex_count();
        require!(set.vertices() >= n, "the set is for {} vertices, but the graph has {n}", set.vertices());

        let size = PointSet::for_graph(kind, graph).size();
        let (distinct, segments) = parallel::join(
            graph.edge_count(),
            || check_columns(&placed, kind, size),
            || segment_ends(&placed),
        );
        distinct?;

        let prefix = placed.prefix();
        let columns = prefix.checked_sub(1).map_or(0, |last| kind.column(PointIndex::at(last)) as usize + 1);
        let segments = in_clusters(prefix, segments, |&[p, q]| p.max(q).index());
        if let Some(spans) = find_crossing(columns, segments.iter().map(|&ends| span(kind, ends))) {
            let [e, f] =
                spans.map(|found| found.owner(placed.segments().map(|(e, ends)| (e, span(kind, ends)))));
            let reason = format!("edges {} and {} cross", graph.edge_name(e), graph.edge_name(f));
            return Err(Invalid::blaming(reason, &[e, f]));
        }
        Ok(Self { diagram, set, placed })
    }

    /// The same drawing on the larger set for `vertices` vertices, so that several graphs can share one set.
    ///
    /// ```
    /// # use onebend::generate::{Family, generate};
    /// let graph = generate(Family::GoldnerHarary, None, 0)?;
    /// let drawing = onebend::draw(&graph, &Default::default())?;
    /// let shared = drawing.clone().on_set_for(20)?;
    /// assert_eq!((shared.point_set().vertices(), shared.prefix()), (20, drawing.prefix()));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the graph has more vertices than that.
    pub fn on_set_for(self, vertices: usize) -> Result<Self, Error> {
        let n = self.graph().vertex_count();
        if vertices < n {
            return Err(Error::Usage(format!(
                "the set for {vertices} vertices is too small: the graph has {n}"
            )));
        }
        Ok(Self { set: PointSet::new(self.set.kind(), vertices)?, ..self })
    }

    /// The graph that is drawn.
    pub fn graph(&self) -> &Graph {
        self.diagram.graph()
    }

    /// The arc diagram that was placed.
    pub fn diagram(&self) -> &ArcDiagram {
        &self.diagram
    }

    /// The points of the vertices and bends, in the type that drawings on any set share.
    pub fn placed(&self) -> &Placed {
        &self.placed
    }

    /// The set that holds the vertices and bends.
    pub fn point_set(&self) -> PointSet {
        self.set
    }

    /// The point of each vertex, by [`VertexId::index`](crate::VertexId::index).
    pub fn vertex_points(&self) -> &[PointIndex] {
        self.placed.vertex_points()
    }

    /// The point at which an edge bends, if it does.
    ///
    /// # Panics
    /// If the edge is not of this graph.
    #[inline]
    pub fn bend_point(&self, edge: EdgeId) -> Option<PointIndex> {
        self.placed.bend_point(edge)
    }

    /// The number of edges that bend.
    pub fn bends(&self) -> usize {
        self.placed.bends()
    }

    /// How much of the set the drawing needs: the largest index used, plus 1.
    pub fn prefix(&self) -> usize {
        self.placed.prefix()
    }

    /// Every straight segment, with its edge. A bent edge gives two in a row, from its first end to its second.
    ///
    /// ```
    /// # use onebend::generate::{Family, generate};
    /// let graph = generate(Family::GoldnerHarary, None, 0)?;
    /// let drawing = onebend::draw(&graph, &Default::default())?;
    /// assert_eq!(drawing.segments().count(), graph.edge_count() + drawing.bends());
    /// for (edge, ends) in drawing.segments() {
    ///     let [from, to] = ends.map(|point| drawing.point_set().point(point));
    ///     println!("edge {}: {from:?} to {to:?}", edge.index());
    /// }
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn segments(&self) -> impl Iterator<Item = (EdgeId, [PointIndex; 2])> + Clone {
        self.placed.segments()
    }
}

/// Checks that the used points are among the first `size`, and in different columns.
fn check_columns(placed: &Placed, kind: SetKind, size: usize) -> Result<(), Invalid> {
    let mut taken = vec![false; size];
    for point in placed.used_points() {
        require!(point.index() < size, "point {} is outside the set of {size} points", point.index());
        let column = kind.column(point) as usize;
        require!(!std::mem::replace(&mut taken[column], true), "column {column} is used twice");
    }
    Ok(())
}

/// Every segment, in no particular order.
fn segment_ends(placed: &Placed) -> Vec<[PointIndex; 2]> {
    let edges = placed.graph().edge_list();
    let mut segments = Vec::with_capacity(edges.len() + placed.bends());
    // Looking the points up in a loop of its own lets the cache misses overlap.
    segments.extend(edges.iter().map(|ends| ends.map(|v| placed.vertex_points()[v.index()])));
    for (e, bend) in placed.bent_edges() {
        let end = std::mem::replace(&mut segments[e.index()][1], bend);
        segments.push([bend, end]);
    }
    segments
}

#[inline]
fn span(kind: SetKind, [p, q]: [PointIndex; 2]) -> Span {
    Span { left: kind.column(p.min(q)), right: kind.column(p.max(q)), side: kind.side(p.max(q)) }
}
