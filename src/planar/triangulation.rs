//! A planar graph completed to a triangulation.

use std::sync::Arc;

use super::augment;
use super::embedding::Embedding;
use super::map::{Node, PlaneMap};
use super::mesh::Mesh;
use crate::graph::{Graph, VertexId};
use crate::support::ids::Id;
use crate::support::random::Random;

/// An embedded graph with edges added until every face is a triangle. No vertex is added, and diagrams made from
/// it show the graph's own edges only. A graph with fewer than three vertices stays as it is.
///
/// ```
/// use onebend::Graph;
/// use onebend::planar::{Embedding, Triangulation};
///
/// let path = Graph::from_edges(4, [(0, 1), (1, 2), (2, 3)])?;
/// assert_eq!(Triangulation::new(&Embedding::new(&path)?).added_edges().len(), 3);
/// # Ok::<(), onebend::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Triangulation {
    graph: Graph,
    pub(crate) map: Arc<PlaneMap>,
    /// The prescribed outer face, in the order of its walk.
    pub(crate) outer: Option<[Node; 3]>,
}

/// The outer face, named by a half-edge on its walk: the first two vertices of a canonical order.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Base(pub Node, pub Node);

impl Triangulation {
    /// Triangulates in linear time.
    pub fn new(embedding: &Embedding) -> Self {
        Self::with_order(embedding, |_| {})
    }

    /// One of many other triangulations of the same embedding.
    pub(crate) fn random(embedding: &Embedding, rng: &mut fastrand::Rng) -> Self {
        Self::with_order(embedding, |order| rng.permute(order))
    }

    fn with_order(embedding: &Embedding, reorder: impl FnOnce(&mut [Node])) -> Self {
        let Embedding { graph, mut map, outer } = embedding.clone();
        if super::triangulation_edges(map.node_count()).is_some_and(|all| map.edge_count() < all) {
            let mut mesh = Mesh::new(&map);
            if let Some([a, b, c]) = outer {
                // Components are joined at first corners, and none may land in the outer face.
                for (from, to) in [(b, a), (c, b), (a, c)] {
                    mesh.first[from] = mesh.between(from, to);
                }
            }
            augment::connect(&mut mesh, &map.components().0);
            let mut order: Vec<Node> = mesh.nodes().collect();
            reorder(&mut order);
            augment::triangulate(&mut mesh, order.into_iter());
            map = Arc::new(mesh.into_map());
        }
        Self { graph, map, outer }
    }

    /// The graph, without the added edges.
    pub fn graph(&self) -> &Graph {
        &self.graph
    }

    /// The ends of the edges that were added.
    pub fn added_edges(&self) -> Vec<[VertexId; 2]> {
        let map = &self.map;
        let darts = map.vertex.ids().flat_map(|v| map.darts[v].iter().map(move |dart| (v, dart)));
        let added = darts.filter(|&(v, dart)| v < dart.head && dart.edge.index() >= self.graph.edge_count());
        added.map(|(v, dart)| [map.vertex[v], map.vertex[dart.head]]).collect()
    }

    /// The outer face of a single pass. There must be at least three vertices.
    pub(crate) fn default_base(&self) -> Base {
        let first = Node::at(0);
        self.outer.map_or(Base(first, self.map.darts[first][0].head), |[a, b, _]| Base(a, b))
    }

    /// An allowed outer face with the vertex of highest degree on top, where its edges are the cheapest.
    pub(crate) fn hub_base(&self) -> Base {
        let degree = |v: Node| self.map.darts[v].len();
        let from_hub = if let Some(face) = self.outer {
            let hub = (0..3).max_by_key(|&i| degree(face[i])).unwrap_or(0);
            [0, 1, 2].map(|i| face[(hub + i) % 3])
        } else {
            let hub = self.map.vertex.ids().max_by_key(|&v| degree(v)).unwrap_or(Node::at(0));
            let around = &self.map.darts[hub];
            let face = |i: usize| [hub, around[i].head, around[(i + 1) % around.len()].head];
            face((0..around.len()).max_by_key(|&i| face(i).map(degree).iter().sum::<usize>()).unwrap_or(0))
        };
        Base(from_hub[1], from_hub[2])
    }

    /// Any outer face that is allowed, from any of its edges.
    pub(crate) fn random_base(&self, rng: &mut fastrand::Rng) -> Base {
        let mut below = |count: usize| rng.below(count);
        if let Some(face) = self.outer {
            let i = below(3);
            return Base(face[i], face[(i + 1) % 3]);
        }
        let first = Node::at(below(self.map.node_count()));
        let around = &self.map.darts[first];
        Base(first, around[below(around.len())].head)
    }
}
