//! Simple undirected graphs with labelled vertices.

mod builder;
#[cfg(feature = "petgraph")]
mod from_petgraph;
mod labels;
mod repeats;
mod rotation;
mod serialise;

use std::borrow::Cow;
use std::sync::{Arc, OnceLock};

pub use builder::GraphBuilder;
use labels::{Labels, Names};

use crate::error::Error;
use crate::support::buckets::Buckets;
pub use crate::support::ids::{EdgeId, VertexId};
use crate::support::ids::{Id, IdVec, ids};

/// For each vertex, its neighbours and the edges that lead to them.
pub(crate) type Adjacency = Buckets<VertexId, (VertexId, EdgeId)>;

/// An immutable simple graph. Clones share their data.
///
/// With serde it is `{"vertices": [label, …], "edges": [[u, v], …]}`, and has a `"rotation"` if it came with an
/// embedding. With the feature `petgraph`, `Graph::from_petgraph` converts that crate's graphs.
///
/// ```
/// let graph = onebend::Graph::from_edges(4, [(0, 1), (1, 2), (2, 1), (3, 3)])?;
/// assert_eq!((graph.vertex_count(), graph.edge_count()), (4, 2));
/// assert_eq!((graph.dropped_loops(), graph.dropped_repeats()), (1, 1));
/// # Ok::<(), onebend::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Graph(Arc<Data>);

#[derive(Clone, Debug)]
struct Data {
    labels: Labels,
    edges: IdVec<EdgeId, [VertexId; 2]>,
    /// The clockwise neighbours that the input gave. They need not form a planar embedding.
    rotation: Option<Adjacency>,
    /// Made at the first call of [`Graph::neighbours`]. The stages keep none alive: it is twice the size of `edges`.
    neighbours: OnceLock<Adjacency>,
    loops: usize,
    repeats: usize,
}

impl Graph {
    /// The most vertices that a graph may have.
    pub const MAX_VERTICES: usize = 20_000_000;
    /// The most edges that a graph may be given, repeats included.
    pub const MAX_EDGES: usize = 60_000_000;

    /// The graph on the vertices `0..vertices`, labelled by their numbers. Loops and repeats are dropped.
    ///
    /// ```
    /// let graph = onebend::Graph::from_edges(4, [(0, 1), (1, 2), (2, 1)])?;
    /// assert_eq!((graph.vertex_count(), graph.edge_count(), graph.dropped_repeats()), (4, 2, 1));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If an edge names a vertex that does not exist, or the graph is past a limit.
    pub fn from_edges(vertices: usize, edges: impl IntoIterator<Item = (u32, u32)>) -> Result<Self, Error> {
        let mut builder = GraphBuilder::numbered(vertices, 0)?;
        for (u, v) in edges {
            builder.edge(VertexId::new(u), VertexId::new(v))?;
        }
        Ok(builder.build())
    }

    /// The same graph with other labels, one for each vertex in order. They need not be distinct.
    ///
    /// ```
    /// let graph = onebend::Graph::from_edges(2, [(0, 1)])?.with_labels(["s", "t"])?;
    /// assert_eq!(graph.label(onebend::VertexId::new(1)), "t");
    /// # Ok::<(), onebend::Error>(())
    /// ```
    ///
    /// # Errors
    /// If there are more or fewer labels than vertices, or no memory for them.
    pub fn with_labels(self, labels: impl IntoIterator<Item = impl AsRef<str>>) -> Result<Self, Error> {
        let count = self.vertex_count();
        let mut labels = labels.into_iter();
        let mut names = Names::default();
        for label in labels.by_ref().take(count) {
            names.make_room(label.as_ref())?;
            names.push(label.as_ref());
        }
        if names.len() < count || labels.next().is_some() {
            return Err(Error::Usage(format!("a graph with {count} vertices needs exactly {count} labels")));
        }
        Ok(Self(Arc::new(Data { labels: Labels::Named(names), ..Arc::unwrap_or_clone(self.0) })))
    }

    /// `edges` must be those of a simple graph. `loops` and `repeats` count what was dropped to make it one.
    fn from_parts(labels: Labels, edges: IdVec<EdgeId, [VertexId; 2]>, loops: usize, repeats: usize) -> Self {
        Self(Arc::new(Data { labels, edges, rotation: None, neighbours: OnceLock::new(), loops, repeats }))
    }

    /// The number of vertices.
    pub fn vertex_count(&self) -> usize {
        self.0.labels.len()
    }

    /// The number of edges.
    pub fn edge_count(&self) -> usize {
        self.0.edges.len()
    }

    /// Every vertex, in order.
    pub fn vertices(&self) -> impl DoubleEndedIterator<Item = VertexId> + ExactSizeIterator + Clone + use<> {
        ids(self.vertex_count())
    }

    /// Every edge with its ends, in order.
    ///
    /// ```
    /// let path = onebend::Graph::from_edges(3, [(2, 1), (0, 1)])?;
    /// let named: Vec<_> = path.edges().map(|(_, ends)| ends.map(|v| path.label(v)).join("-")).collect();
    /// assert_eq!(named, ["2-1", "0-1"]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn edges(&self) -> impl DoubleEndedIterator<Item = (EdgeId, [VertexId; 2])> + Clone {
        self.0.edges.entries().map(|(e, &ends)| (e, ends))
    }

    /// The ends of an edge, as the input ordered them.
    ///
    /// # Panics
    /// If the edge is not of this graph.
    #[inline]
    pub fn ends(&self, edge: EdgeId) -> [VertexId; 2] {
        self.0.edges[edge]
    }

    /// The neighbours of a vertex, in the order of their edges. The first call on a graph takes linear time.
    ///
    /// ```
    /// use onebend::{Graph, VertexId};
    ///
    /// let path = Graph::from_edges(3, [(1, 2), (0, 1)])?;
    /// assert!(path.neighbours(VertexId::new(1)).eq([2, 0].map(VertexId::new)));
    /// # Ok::<(), onebend::Error>(())
    /// ```
    ///
    /// # Panics
    /// If the vertex is not of this graph.
    pub fn neighbours(&self, vertex: VertexId) -> impl ExactSizeIterator<Item = VertexId> + Clone {
        self.0.neighbours.get_or_init(|| self.adjacency())[vertex].iter().map(|&(neighbour, _)| neighbour)
    }

    /// The label of a vertex. Labels need not be distinct.
    ///
    /// # Panics
    /// If the vertex is not of this graph.
    pub fn label(&self, vertex: VertexId) -> Cow<'_, str> {
        self.0.labels.get(vertex)
    }

    /// How many loops the input had.
    pub fn dropped_loops(&self) -> usize {
        self.0.loops
    }

    /// How many edges of the input repeated an earlier one.
    pub fn dropped_repeats(&self) -> usize {
        self.0.repeats
    }

    /// An edge as messages name it.
    pub(crate) fn edge_name(&self, edge: EdgeId) -> String {
        let [u, v] = self.ends(edge);
        format!("{} -- {}", self.label(u), self.label(v))
    }

    /// The ends of every edge.
    pub(crate) fn edge_list(&self) -> &[[VertexId; 2]] {
        &self.0.edges
    }

    pub(crate) fn given_rotation(&self) -> Option<&Adjacency> {
        self.0.rotation.as_ref()
    }

    pub(crate) fn adjacency(&self) -> Adjacency {
        adjacency(self.vertex_count(), self.edge_list())
    }
}

/// Graphs are equal if their labels and edges are, in order.
impl PartialEq for Graph {
    fn eq(&self, other: &Self) -> bool {
        self.vertex_count() == other.vertex_count()
            && self.edge_list() == other.edge_list()
            && self.vertices().all(|v| self.label(v) == other.label(v))
    }
}

impl Eq for Graph {}

/// The adjacency lists of a bare edge list.
pub(crate) fn adjacency(vertices: usize, edges: &[[VertexId; 2]]) -> Adjacency {
    let both_ways =
        |(e, &[u, v]): (usize, &[VertexId; 2])| [(u, (v, EdgeId::at(e))), (v, (u, EdgeId::at(e)))];
    Buckets::group(vertices, edges.iter().enumerate().flat_map(both_ways))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_of_every_length_are_told_apart_and_found_again() {
        let words = (0..40).flat_map(|length| ["", "0", "\0", "é"].map(|end| "1".repeat(length) + end));
        let names: Vec<String> = words.chain(["01".into(), "+1".into()]).collect();
        let pairs: Vec<[&str; 2]> = names.windows(2).map(|pair| [&*pair[0], &*pair[1]]).collect();
        let mut builder = GraphBuilder::new();
        builder.named_edges(&pairs).and_then(|()| builder.named_edges(&pairs)).unwrap();
        let graph = builder.build();
        assert!(graph.vertices().map(|v| graph.label(v)).eq(names.iter().map(String::as_str)));
        assert_eq!([graph.edge_count(), graph.dropped_repeats()], [pairs.len(); 2]);
    }

    #[test]
    fn the_first_of_parallel_edges_stays_in_a_large_graph_too() {
        let once = || (1..10_000).flat_map(|v| [(v, 0), (v, v - 1)]).skip(1);
        let twice = Graph::from_edges(10_000, once().chain(once().map(|(u, v)| (v, u)))).unwrap();
        assert!(twice.edges().map(|(_, [u, v])| (u.index() as u32, v.index() as u32)).eq(once()));
    }
}
