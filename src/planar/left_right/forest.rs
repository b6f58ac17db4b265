//! First pass: orient the edges depth-first, and sort each vertex's by nesting depth.

use crate::graph::{EdgeId, VertexId, adjacency};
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
    vertex: VertexId,
    node: Node,
    /// The tree edge that led here.
    entry: EdgeId,
    /// How many neighbours have been looked at.
    seen: u32,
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

const INLINE: usize = 7;

/// What the search needs of a vertex, in one cache line. Its address follows from the vertex alone, so the lines of
/// all neighbours can be fetched at once.
#[repr(align(64))]
struct Line {
    node: Node,
    degree: u32,
    /// The first neighbours, padded with the vertex itself.
    darts: [(VertexId, EdgeId); INLINE],
}

impl Line {
    fn new(v: VertexId, list: &[(VertexId, EdgeId)]) -> Self {
        let darts = std::array::from_fn(|i| list.get(i).copied().unwrap_or((v, EdgeId::NONE)));
        Self { node: Node::NONE, degree: list.len() as u32, darts }
    }
}

impl Forest {
    pub fn grow(vertices: usize, edges: &[[VertexId; 2]]) -> Self {
        let adjacency = adjacency(vertices, edges);
        let mut lines: IdVec<VertexId, Line> = ids(vertices).map(|v| Line::new(v, &adjacency[v])).collect();
        let mut forest = Self {
            links: IdVec::with_capacity(edges.len()),
            leaving: IdVec::with_capacity(vertices),
            roots: Vec::new(),
            vertex: IdVec::with_capacity(vertices),
            dart_starts: Vec::with_capacity(vertices + 1),
        };
        forest.dart_starts.push(0);
        let mut path: Vec<Visit> = Vec::with_capacity(vertices);
        let mut pending: Vec<Directed> = Vec::with_capacity(edges.len());
        for root in ids::<VertexId>(vertices) {
            if lines[root].node.is_some() {
                continue;
            }
            let mut visit = forest.enter(&mut lines, (root, EdgeId::NONE), Node::at(0), 0);
            forest.roots.push(visit.node);
            loop {
                let line = &lines[visit.vertex];
                if visit.seen < line.degree {
                    let i = visit.seen as usize;
                    let (w, edge) = line.darts.get(i).copied().unwrap_or_else(|| adjacency[visit.vertex][i]);
                    visit.seen += 1;
                    let head = lines[w].node;
                    if head.is_none() {
                        let child = forest.enter(&mut lines, (w, edge), visit.node, pending.len());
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
                // The search comes back to these long after their lines were last in the cache.
                if let Some(soon) = path.len().checked_sub(8).filter(|depth| depth % 4 == 0) {
                    prefetch(&lines, path[soon..soon + 4].iter().map(|visit| visit.vertex));
                }
            }
        }
        forest
    }

    #[inline]
    fn enter(
        &mut self,
        lines: &mut IdVec<VertexId, Line>,
        (vertex, entry): (VertexId, EdgeId),
        parent: Node,
        pending: usize,
    ) -> Visit {
        prefetch(lines, lines[vertex].darts.iter().map(|&(w, _)| w));
        let node = self.vertex.add(vertex);
        lines[vertex].node = node;
        self.leaving.push([Link::NONE; 2]);
        self.dart_starts.push(self.dart_starts[node.get()] + lines[vertex].degree);
        Visit { vertex, node, entry, seen: 0, pending: pending as u32, low: [parent; 2] }
    }
}

/// These reads do not wait for each other, whereas the search would meet the same cache misses one at a time.
#[inline]
fn prefetch(lines: &IdVec<VertexId, Line>, vertices: impl Iterator<Item = VertexId>) {
    std::hint::black_box(vertices.fold(0, |sum, v| sum ^ lines[v].degree));
}

impl Link {
    pub fn successor(self) -> Self {
        Self(self.0 + 1)
    }
}
