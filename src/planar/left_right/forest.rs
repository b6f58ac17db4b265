//! First pass: orient the edges depth-first, and sort each vertex's by nesting depth.

use crate::graph::{Adjacency, EdgeId, VertexId, adjacency};
use crate::ids::{Id, IdVec, id_type, ids};
use crate::planar::map::Node;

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
    /// The lowest node that a back edge from this link or its subtree returns to.
    pub fn lowpoint(self) -> Node {
        Node::at(self.nesting as usize / 2)
    }
}

/// A depth-first forest whose nodes are numbered in preorder.
pub(super) struct Forest {
    pub links: IdVec<Link, Directed>,
    /// The first link that leaves each node, and the one after the last.
    pub leaving: IdVec<Node, [Link; 2]>,
    pub roots: Vec<Node>,
    pub vertex: IdVec<Node, VertexId>,
    /// Prefix sums of the degrees.
    pub dart_starts: Vec<u32>,
}

/// A vertex on the search path.
struct Visit {
    node: Node,
    /// The tree edge that led here.
    entry: EdgeId,
    /// What is left of the adjacency list.
    next: u32,
    end: u32,
    /// Where this node's links start among the pending ones.
    pending: u32,
    /// The lowest and second lowest returns from the subtree, at most the parent.
    low: [Node; 2],
}

impl Visit {
    fn absorb(&mut self, [first, second]: [Node; 2]) {
        let [low, low2] = self.low;
        self.low = match first.cmp(&low) {
            std::cmp::Ordering::Less => [first, low.min(second)],
            std::cmp::Ordering::Equal => [low, low2.min(second)],
            std::cmp::Ordering::Greater => [low, low2.min(first)],
        };
    }
}

impl Forest {
    pub fn grow(vertices: usize, edges: &[[VertexId; 2]]) -> Self {
        let adjacency = adjacency(vertices, edges);
        let mut forest = Self {
            links: IdVec::with_capacity(edges.len()),
            leaving: IdVec::with_capacity(vertices),
            roots: Vec::new(),
            vertex: IdVec::with_capacity(vertices),
            dart_starts: Vec::with_capacity(vertices + 1),
        };
        forest.dart_starts.push(0);
        let mut node_of: IdVec<VertexId, Node> = IdVec::filled(Node::NONE, vertices);
        let (mut path, mut pending) =
            (Vec::<Visit>::with_capacity(vertices), Vec::<Directed>::with_capacity(edges.len()));
        for root in ids::<VertexId>(vertices) {
            if node_of[root].is_some() {
                continue;
            }
            let mut visit = forest.enter(root, adjacency.range(root), EdgeId::NONE, Node::at(0), 0);
            node_of[root] = visit.node;
            forest.roots.push(visit.node);
            loop {
                if visit.next < visit.end {
                    let (w, edge) = adjacency.values()[visit.next as usize];
                    visit.next += 1;
                    let head = node_of[w];
                    if head.is_none() {
                        let child = forest.enter(w, adjacency.range(w), edge, visit.node, pending.len());
                        node_of[w] = child.node;
                        prefetch(&adjacency, &node_of, w);
                        path.push(std::mem::replace(&mut visit, child));
                    } else if head < visit.node && edge != visit.entry {
                        pending.push(Directed { nesting: 2 * head.get() as u32, head, edge });
                        visit.absorb([head, visit.node]);
                    }
                    continue;
                }
                let own = &mut pending.as_mut_slice()[visit.pending as usize..];
                own.sort_unstable_by_key(|link| (link.nesting, link.edge));
                let first = forest.links.len();
                forest.links.extend(pending.drain(visit.pending as usize..));
                forest.leaving[visit.node] = [Link::at(first), Link::at(forest.links.len())];
                let Some(mut parent) = path.pop() else { break };
                let nesting = 2 * visit.low[0].get() as u32 + u32::from(visit.low[1] < parent.node);
                pending.push(Directed { nesting, head: visit.node, edge: visit.entry });
                parent.absorb(visit.low);
                visit = parent;
            }
        }
        forest
    }

    fn enter(
        &mut self,
        v: VertexId,
        list: std::ops::Range<usize>,
        entry: EdgeId,
        parent: Node,
        pending: usize,
    ) -> Visit {
        let node = self.vertex.add(v);
        self.leaving.push([Link::NONE; 2]);
        self.dart_starts.push(self.dart_starts[node.get()] + list.len() as u32);
        Visit {
            node,
            entry,
            next: list.start as u32,
            end: list.end as u32,
            pending: pending as u32,
            low: [parent; 2],
        }
    }
}

/// Reads what the search will soon need of the neighbours of `v`. These reads do not wait for each other, whereas
/// the search itself would meet the same cache misses one at a time.
#[inline]
fn prefetch(adjacency: &Adjacency, node_of: &IdVec<VertexId, Node>, v: VertexId) {
    let touch = |&(w, _): &(VertexId, EdgeId)| {
        let list = adjacency.range(w);
        node_of[w].get()
            ^ adjacency.values()[list.start].0.index()
            ^ adjacency.values()[list.end - 1].0.index()
    };
    std::hint::black_box(adjacency[v].iter().fold(0, |sum, dart| sum ^ touch(dart)));
}

impl Link {
    pub fn successor(self) -> Self {
        Self(self.0 + 1)
    }
}
