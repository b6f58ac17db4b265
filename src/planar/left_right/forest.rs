//! First pass: orient the edges depth-first, and sort each vertex's by nesting depth.

use super::preorder::Preorder;
use crate::graph::{EdgeId, VertexId};
use crate::planar::map::Node;
use crate::support::buckets::Buckets;
use crate::support::ids::{Id, IdVec, id_type, ids};
use crate::support::parallel;

id_type! {
    /// An edge directed by the search: a tree edge away from the root, or a back edge towards it.
    pub(super) struct Link
}

#[derive(Clone, Copy)]
pub(super) struct Directed {
    /// Twice the lowpoint, plus 1 if a second return lies below the tail.
    nesting: u32,
    /// Greater than the tail for a tree edge.
    pub head: Node,
    pub edge: EdgeId,
}

impl Directed {
    /// Once the sides are known, the place of the nesting depth is free to chain links together.
    pub fn chained(self) -> Link {
        Link(self.nesting)
    }

    pub fn chain(&mut self, other: Link) {
        self.nesting = other.0;
    }

    /// The lowest node that a back edge from this link or its subtree returns to.
    pub fn lowpoint(self) -> Node {
        Node::at(self.nesting as usize / 2)
    }
}

/// A depth-first forest whose nodes are numbered in preorder.
pub(super) struct Forest {
    pub links: IdVec<Link, Directed>,
    /// Where the links that leave each node start, and last of all where they end.
    link_starts: Vec<u32>,
    pub roots: Vec<Node>,
    pub vertex: IdVec<Node, VertexId>,
    /// Prefix sums of the degrees.
    pub dart_starts: Vec<u32>,
}

impl Forest {
    pub fn grow(vertices: usize, edges: &[[VertexId; 2]]) -> Self {
        let Preorder { vertex, parent, dart_starts } = Preorder::new(vertices, edges);
        let mut links = orient(&vertex, &parent, edges);
        set_nesting(&mut links, &parent);
        links.sort_each_by_key(|link| u64::from(link.nesting) << u32::BITS | link.edge.index() as u64);
        let roots = parent.ids().filter(|&node| parent[node].is_none()).collect();
        let (link_starts, links) = links.into_parts();
        Self { links: links.into(), link_starts, roots, vertex, dart_starts }
    }

    /// The first link that leaves a node, and the one after the last.
    #[inline]
    pub fn leaving(&self, node: Node) -> [Link; 2] {
        [Link(self.link_starts[node.get()]), Link(self.link_starts[node.get() + 1])]
    }
}

/// The links that leave each node. Every edge joins a node and an ancestor, which has the lower number.
fn orient(
    vertex: &IdVec<Node, VertexId>,
    parent: &IdVec<Node, Node>,
    edges: &[[VertexId; 2]],
) -> Buckets<Node, Directed> {
    // A vertex's node and that node's parent stand together, so that one cache miss fetches both.
    let mut nodes: IdVec<VertexId, [Node; 2]> = IdVec::filled([Node::NONE; 2], vertex.len());
    vertex.entries().for_each(|(node, &v)| nodes[v] = [node, parent[node]]);
    let directed = parallel::pairs(edges.len(), |e| {
        let [[u, above_u], [v, above_v]] = edges[e].map(|end| nodes[end]);
        let is_tree_edge = (above_u == v) | (above_v == u);
        std::hint::select_unpredictable(is_tree_edge == (u < v), [u, v], [v, u]).map(|node| node.get() as u32)
    });
    drop(nodes);
    // Until `set_nesting`, that field holds the tail.
    let link = |(edge, &[tail, head]): (_, &[u32; 2])| Directed {
        nesting: tail,
        head: Node::at(head as usize),
        edge,
    };
    Buckets::group_by(vertex.len(), ids(edges.len()).zip(&directed).map(link), |link| {
        Node::at(link.nesting as usize)
    })
}

/// Works out the lowpoints, children first.
fn set_nesting(links: &mut Buckets<Node, Directed>, parent: &IdVec<Node, Node>) {
    // For a node that is done: the lowest and second lowest returns from its subtree, at most its parent. For one
    // that is not: the node twice, which is just what a back edge to it returns to.
    let mut returns: IdVec<Node, [Node; 2]> = parent.ids().map(|node| [node; 2]).collect();
    for node in parent.ids().rev() {
        let ceiling = parent[node].min(node);
        let [mut lowest, mut second] = [ceiling; 2];
        for link in links.list_mut(node) {
            let [first, next] = returns[link.head];
            let next = std::hint::select_unpredictable(link.head < node, node, next);
            link.nesting = 2 * first.get() as u32 + u32::from(next < node);
            // Equal lowpoints count once: only a second, different return makes a link nest further out.
            let runner_up = std::hint::select_unpredictable(first == lowest, next, first.max(lowest));
            second = second.min(next).min(runner_up);
            lowest = lowest.min(first);
        }
        returns[node] = [lowest, second];
    }
}

impl Link {
    pub fn successor(self) -> Self {
        Self(self.0 + 1)
    }
}
