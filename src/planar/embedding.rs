//! A planar embedding of a graph, with or without a prescribed outer face.

use std::sync::Arc;

use super::left_right;
use super::map::{Dart, Node, PlaneMap};
use crate::buckets::Buckets;
use crate::error::Error;
use crate::graph::{EdgeId, Graph, VertexId};
use crate::ids::{Id, ids};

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

    /// Embeds a graph so that three vertices lie on the outer face of every diagram made from it.
    /// If they form a triangle, it is that face.
    ///
    /// # Errors
    /// [`Error::NotPlanar`], or [`Error::Usage`] if no embedding has such a face.
    pub fn with_outer_face(graph: &Graph, corners: [VertexId; 3]) -> Result<Self, Error> {
        let (n, [a, b, c]) = (graph.vertex_count(), corners);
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

    /// The clockwise neighbours of each vertex, by [`VertexId::index`].
    pub fn rotation(&self) -> Vec<Vec<VertexId>> {
        let mut lists = vec![Vec::new(); self.map.node_count()];
        for (node, v) in self.map.vertex.entries() {
            let real = self.map.darts[node].iter().filter(|dart| dart.edge.index() < self.graph.edge_count());
            lists[v.index()] = real.map(|dart| self.map.vertex[dart.head]).collect();
        }
        lists
    }
}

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
    let side = |from: Dart, to: Dart| -> EdgeId {
        let follows =
            (0..3).any(|i| [corners[i], corners[(i + 1) % 3]] == [from, to].map(|ray| map.vertex[ray.head]));
        if follows { from.edge } else { to.edge }
    };
    let (mut starts, mut darts) = (vec![0], Vec::with_capacity(map.darts.values().len()));
    let kept = map.vertex.ids().filter(|&node| node != centre);
    for node in kept.clone() {
        for &dart in &map.darts[node] {
            if dart.head == centre {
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
    (
        PlaneMap { darts: Buckets::from_parts(starts, darts), vertex },
        [0, 1, 2].map(|i| renumbered(rays[i].head)),
    )
}
