//! What every drawing has, whatever its set: a point for each vertex, and one for each bend.

use super::PointIndex;
use crate::error::{Invalid, require};
use crate::graph::{EdgeId, Graph, VertexId};
use crate::support::ids::{Id, IdVec};

/// A graph with its vertices and bends on numbered points. It is the part that a [`Drawing`](crate::Drawing) and a
/// [`CustomDrawing`](crate::custom::CustomDrawing) have in common, and only they hand it out, after their checks.
///
/// ```
/// let path = onebend::Graph::from_edges(3, [(0, 1), (1, 2)])?;
/// let drawing = onebend::draw(&path, &Default::default())?;
/// assert_eq!(drawing.placed().segments().count(), 2);
/// # Ok::<(), onebend::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Placed {
    graph: Graph,
    vertex_points: IdVec<VertexId, PointIndex>,
    /// `NONE` for a straight edge, which takes half the memory of an `Option`.
    bend_points: IdVec<EdgeId, PointIndex>,
    prefix: usize,
    bends: usize,
}

impl Placed {
    /// Checks only that there is one point per vertex, and one optional bend per edge.
    pub(crate) fn new(
        graph: &Graph,
        vertex_points: Vec<PointIndex>,
        bend_points: impl IntoIterator<Item = Option<PointIndex>>,
    ) -> Result<Self, Invalid> {
        let mut sentinel_given = false;
        let pack = |bend: Option<PointIndex>| {
            sentinel_given |= bend == Some(PointIndex::NONE);
            bend.unwrap_or(PointIndex::NONE)
        };
        let bend_points = bend_points.into_iter().map(pack).collect();
        require!(!sentinel_given, "point {} is outside the set", PointIndex::NONE.index());
        Self::packed(graph, vertex_points.into(), bend_points)
    }

    /// The same, with `NONE` for each straight edge.
    pub(super) fn packed(
        graph: &Graph,
        vertex_points: IdVec<VertexId, PointIndex>,
        bend_points: IdVec<EdgeId, PointIndex>,
    ) -> Result<Self, Invalid> {
        let n = graph.vertex_count();
        let m = graph.edge_count();
        require!(vertex_points.len() == n, "there are {} points for {n} vertices", vertex_points.len());
        require!(bend_points.len() == m, "there are {} bend entries for {m} edges", bend_points.len());
        let mut placed = Self { graph: graph.clone(), vertex_points, bend_points, prefix: 0, bends: 0 };
        let (used, prefix) = placed
            .used_points()
            .fold((0, 0), |(used, prefix), point| (used + 1, point.index().saturating_add(1).max(prefix)));
        (placed.prefix, placed.bends) = (prefix, used - n);
        Ok(placed)
    }

    /// The graph that is drawn.
    pub fn graph(&self) -> &Graph {
        &self.graph
    }

    /// The point of each vertex, by [`VertexId::index`].
    pub fn vertex_points(&self) -> &[PointIndex] {
        &self.vertex_points
    }

    /// The point at which an edge bends, if it does.
    ///
    /// # Panics
    /// If the edge is not of this graph.
    #[inline]
    pub fn bend_point(&self, edge: EdgeId) -> Option<PointIndex> {
        Some(self.bend_points[edge]).filter(|point| point.is_some())
    }

    /// Each edge that bends, with the point at which it does.
    pub fn bent_edges(&self) -> impl Iterator<Item = (EdgeId, PointIndex)> + Clone {
        self.bend_points.entries().map(|(e, &point)| (e, point)).filter(|(_, point)| point.is_some())
    }

    /// The number of edges that bend.
    pub fn bends(&self) -> usize {
        self.bends
    }

    /// The largest index of a point that is used, plus 1.
    pub fn prefix(&self) -> usize {
        self.prefix
    }

    /// Every straight segment, with its edge. A bent edge gives two in a row, from its first end to its second.
    pub fn segments(&self) -> impl Iterator<Item = (EdgeId, [PointIndex; 2])> + Clone {
        self.graph.edges().flat_map(|(e, ends)| {
            let [from, to] = ends.map(|v| self.vertex_points[v]);
            let bend = self.bend_point(e);
            std::iter::once((e, [from, bend.unwrap_or(to)])).chain(bend.map(|bend| (e, [bend, to])))
        })
    }

    /// The points of the vertices, and then those of the bends.
    pub(crate) fn used_points(&self) -> impl Iterator<Item = PointIndex> {
        self.vertex_points.iter().copied().chain(self.bent_edges().map(|(_, point)| point))
    }
}
