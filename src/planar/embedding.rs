//! A planar embedding of a graph, with or without a prescribed outer face.

use std::sync::Arc;

use super::left_right;
use super::map::{Dart, HalfEdge, Node, PlaneMap};
use crate::error::Error;
use crate::graph::{EdgeId, Graph, VertexId};
use crate::support::buckets::Buckets;
use crate::support::ids::{Id, ids};

/// A planar graph with the clockwise order of the neighbours round each vertex.
///
/// ```
/// use onebend::{Graph, planar::Embedding};
///
/// let k4 = Graph::from_edges(4, [(0, 1), (0, 2), (0, 3), (1, 2), (1, 3), (2, 3)])?;
/// assert!(Embedding::new(&k4)?.rotation().iter().all(|neighbours| neighbours.len() == 3));
/// # Ok::<(), onebend::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Embedding {
    pub(crate) graph: Graph,
    pub(crate) map: Arc<PlaneMap>,
    /// The prescribed outer face, in the order of its walk. The map has its three edges, added if need be.
    pub(crate) outer: Option<[Node; 3]>,
}

impl Embedding {
    /// Embeds a graph in linear time. A valid embedding that came with the graph's file is kept.
    ///
    /// # Errors
    /// [`Error::NotPlanar`].
    pub fn new(graph: &Graph) -> Result<Self, Error> {
        let map = given_map(graph).or_else(|| left_right::embed(graph.vertex_count(), graph.edge_list()));
        Ok(Self { graph: graph.clone(), map: Arc::new(map.ok_or(Error::NotPlanar)?), outer: None })
    }

    /// Takes the caller's own embedding: the clockwise neighbours of each vertex, by [`VertexId::index`].
    ///
    /// The result's [`graph`](Self::graph) carries the embedding, so [`draw`](crate::draw) starts from it too. A
    /// search may still leave it for a better one; a [`Triangulation`](super::Triangulation) keeps it.
    ///
    /// ```
    /// use onebend::{Graph, VertexId, planar::Embedding};
    ///
    /// let k4 = Graph::from_edges(4, [(0, 1), (0, 2), (0, 3), (1, 2), (1, 3), (2, 3)])?;
    /// let rotation = [[1, 2, 3], [0, 3, 2], [0, 1, 3], [0, 2, 1]].map(|list| list.map(VertexId::new));
    /// assert_eq!(Embedding::from_rotation(&k4, &rotation)?.rotation(), rotation);
    /// # Ok::<(), onebend::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::Usage`] if a list is not its vertex's neighbours, or if the lists describe no drawing in the plane.
    pub fn from_rotation(graph: &Graph, rotation: &[impl AsRef<[VertexId]>]) -> Result<Self, Error> {
        let graph = graph.clone().with_rotation(rotation)?;
        let Some(map) = given_map(&graph) else {
            return Err(Error::Usage("no drawing in the plane has the neighbours in this order".into()));
        };
        Ok(Self { graph, map: Arc::new(map), outer: None })
    }

    /// Embeds a graph so that three vertices lie on the outer face of every diagram made from it.
    /// If they form a triangle, it is that face.
    ///
    /// ```
    /// use onebend::{Graph, VertexId, planar::Embedding};
    ///
    /// // A bipyramid, whose waist 0, 1, 2 separates its tips.
    /// let edges = [(0, 1), (1, 2), (2, 0), (3, 0), (3, 1), (3, 2), (4, 0), (4, 1), (4, 2)];
    /// let graph = Graph::from_edges(5, edges)?;
    /// assert!(Embedding::with_outer_face(&graph, [0, 1, 3].map(VertexId::new)).is_ok());
    /// assert!(Embedding::with_outer_face(&graph, [0, 1, 2].map(VertexId::new)).is_err());
    /// # Ok::<(), onebend::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::NotPlanar`], or [`Error::Usage`] if no embedding has such a face.
    pub fn with_outer_face(graph: &Graph, corners: [VertexId; 3]) -> Result<Self, Error> {
        let n = graph.vertex_count();
        let [a, b, c] = corners;
        if a == b || b == c || a == c || corners.iter().any(|v| v.index() >= n) {
            return Err(Error::Usage("the outer face needs three different vertices of the graph".into()));
        }
        // A star stands in for the triangle, each ray with the id of the side that follows its corner.
        let mut edges = graph.edge_list().to_vec();
        for [u, v] in [[a, b], [b, c], [c, a]] {
            match graph.edge_list().iter().position(|&ends| ends == [u, v] || ends == [v, u]) {
                Some(e) => edges[e] = [u, VertexId::at(n)],
                None => edges.push([u, VertexId::at(n)]),
            }
        }
        let Some(starred) = left_right::embed(n + 1, &edges) else {
            // If the graph itself is not planar, that is the better message.
            Self::new(graph)?;
            let [a, b, c] = corners.map(|v| graph.label(v));
            return Err(Error::Usage(format!("no embedding has a face with {a}, {b} and {c}")));
        };
        let (map, outer) = star_to_triangle(&starred, corners);
        Ok(Self { graph: graph.clone(), map: Arc::new(map), outer: Some(outer) })
    }

    /// The graph that is embedded.
    pub fn graph(&self) -> &Graph {
        &self.graph
    }

    /// Whether the graph is a triangulation: every face is a triangle, so no edge can be added.
    pub(crate) fn is_triangulation(&self) -> bool {
        super::triangulation_edges(self.graph.vertex_count()) == Some(self.graph.edge_count())
    }

    /// The clockwise neighbours of each vertex, by [`VertexId::index`].
    pub fn rotation(&self) -> Vec<Vec<VertexId>> {
        let mut lists = vec![Vec::new(); self.map.node_count()];
        for (node, v) in self.map.vertex.entries() {
            lists[v.index()] = self.real_darts(node).map(|dart| self.map.vertex[dart.head]).collect();
        }
        lists
    }

    /// Each face as the vertices on a walk round it, with the face on the right. A cut vertex may stand in a walk
    /// several times. Each component has an outer face of its own, and an isolated vertex has none.
    ///
    /// ```
    /// use onebend::generate::{Family, generate};
    ///
    /// let faces = onebend::planar::Embedding::new(&generate(Family::Cube, None, 0)?)?.faces();
    /// assert!(faces.len() == 6 && faces.iter().all(|face| face.len() == 4));
    /// # Ok::<(), onebend::Error>(())
    /// ```
    pub fn faces(&self) -> Vec<Vec<VertexId>> {
        let darts =
            self.map.vertex.ids().flat_map(|node| self.real_darts(node).map(move |dart| (node, dart)));
        let map =
            PlaneMap { darts: Buckets::group(self.map.node_count(), darts), vertex: self.map.vertex.clone() };
        // A half-edge's twin is needed once, so erasing it marks the half-edge as walked.
        let mut twin = map.twins();
        let mut faces = Vec::new();
        for mut h in twin.ids() {
            let mut face = Vec::new();
            while twin[h].is_some() {
                face.push(map.vertex[map.darts.values()[h.get()].head]);
                h = map.face_successor(h, std::mem::replace(&mut twin[h], HalfEdge::NONE));
            }
            if !face.is_empty() {
                faces.push(face);
            }
        }
        faces
    }

    /// The darts at a node, without those that were added for the outer face.
    fn real_darts(&self, node: Node) -> impl Iterator<Item = Dart> + Clone {
        self.map.darts[node].iter().copied().filter(|dart| dart.edge.index() < self.graph.edge_count())
    }
}

/// The embedding that the graph carries, if it has one and that is planar.
fn given_map(graph: &Graph) -> Option<PlaneMap> {
    let darts = graph.given_rotation()?.map(|&(v, edge)| Dart { head: Node::at(v.index()), edge });
    Some(PlaneMap { darts, vertex: graph.vertices().collect() }).filter(PlaneMap::is_planar)
}

/// Replaces the last vertex, whose neighbours are `corners`, by an empty triangle.
fn star_to_triangle(map: &PlaneMap, corners: [VertexId; 3]) -> (PlaneMap, [Node; 3]) {
    let n = map.node_count() - 1;
    let centre =
        ids::<Node>(n + 1).find(|&node| map.vertex[node].index() == n).expect("the centre was embedded");
    let renumbered = |node: Node| Node::at(node.get() - usize::from(node > centre));
    let rays = &map.darts[centre];
    // A side of the triangle has the id of the ray at the corner that it follows.
    let side = |from: Dart, to: Dart| -> EdgeId {
        let follows =
            (0..3).any(|i| [corners[i], corners[(i + 1) % 3]] == [from, to].map(|ray| map.vertex[ray.head]));
        if follows { from.edge } else { to.edge }
    };
    let mut starts = vec![0];
    let mut darts = Vec::with_capacity(map.darts.values().len());
    let kept = map.vertex.ids().filter(|&node| node != centre);
    for node in kept.clone() {
        for &dart in &map.darts[node] {
            if dart.head == centre {
                // The ray becomes the two sides at this corner, in the order that keeps the triangle empty.
                let i = map.slot(centre, node);
                let others = [rays[(i + 1) % 3], rays[(i + 2) % 3]];
                darts.extend(others.map(|to| Dart { head: renumbered(to.head), edge: side(rays[i], to) }));
            } else {
                darts.push(Dart { head: renumbered(dart.head), ..dart });
            }
        }
        starts.push(darts.len() as u32);
    }
    let vertex = kept.map(|node| map.vertex[node]).collect();
    let outer = [0, 1, 2].map(|i| renumbered(rays[i].head));
    (PlaneMap { darts: Buckets::from_parts(starts, darts), vertex }, outer)
}
