//! Numbers the vertices depth-first, taking each one's neighbours in the order of the edges.
//!
//! This is the one step that must jump about the input's numbering one vertex at a time. So it does nothing else,
//! and reads a single cache line for each vertex.

use crate::graph::VertexId;
use crate::planar::map::Node;
use crate::support::buckets::Buckets;
use crate::support::ids::{Id, IdVec, ids};
use crate::support::parallel;

/// So many neighbours fill half a cache line, with the degree.
const INLINE: usize = 7;

/// The neighbourhoods for this many edges are fetched together.
const BATCH: usize = 64;

/// A depth-first forest, whose nodes are numbered in preorder.
pub(super) struct Preorder {
    pub vertex: IdVec<Node, VertexId>,
    /// `NONE` for a root.
    pub parent: IdVec<Node, Node>,
    /// Prefix sums of the degrees.
    pub dart_starts: Vec<u32>,
}

/// Its address follows from the vertex alone, so the neighbourhoods of all neighbours can be fetched at once.
#[derive(Clone, Copy)]
#[repr(align(32))]
struct Neighbourhood {
    degree: u32,
    /// The first neighbours, padded with the vertex itself.
    first: [VertexId; INLINE],
}

/// One bit for each vertex, which keeps the set in the cache.
struct Seen(Vec<u64>);

impl Seen {
    const BITS: usize = u64::BITS as usize;

    #[inline]
    fn has(&self, v: VertexId) -> bool {
        self.0[v.index() / Self::BITS] >> (v.index() % Self::BITS) & 1 == 1
    }

    #[inline]
    fn add(&mut self, v: VertexId) {
        self.0[v.index() / Self::BITS] |= 1 << (v.index() % Self::BITS);
    }
}

/// A vertex on the search path that may have unseen neighbours.
#[derive(Clone, Copy)]
struct Visit {
    vertex: VertexId,
    node: Node,
    /// How many of the neighbours beyond the first `INLINE` have been looked at.
    further_seen: u32,
}

impl Preorder {
    pub fn new(vertices: usize, edges: &[[VertexId; 2]]) -> Self {
        let (neighbourhoods, further) = neighbourhoods(vertices, edges);
        let mut order = Self {
            vertex: IdVec::with_capacity(vertices),
            parent: IdVec::with_capacity(vertices),
            dart_starts: Vec::with_capacity(vertices + 1),
        };
        order.dart_starts.push(0);
        let mut seen = Seen(vec![0; vertices.div_ceil(Seen::BITS)]);
        let mut path: Vec<Visit> = Vec::with_capacity(vertices);
        for root in ids::<VertexId>(vertices) {
            let mut next = (!seen.has(root)).then_some((root, Node::NONE));
            while let Some((vertex, parent)) = next.take() {
                let around = &neighbourhoods[vertex];
                // These reads do not wait for each other, and one of them is needed next.
                std::hint::black_box(around.first.iter().fold(0, |sum, &w| sum ^ neighbourhoods[w].degree));
                seen.add(vertex);
                let node = order.vertex.add(vertex);
                order.parent.push(parent);
                order.dart_starts.push(order.dart_starts[node.get()] + around.degree);
                path.push(Visit { vertex, node, further_seen: 0 });
                while let Some(visit) = path.last_mut() {
                    next = visit
                        .unseen_neighbour(&neighbourhoods, &further, &seen)
                        .map(|child| (child, visit.node));
                    if next.is_some() {
                        break;
                    }
                    path.pop();
                }
            }
        }
        order
    }
}

impl Visit {
    #[inline]
    fn unseen_neighbour(
        &mut self,
        neighbourhoods: &IdVec<VertexId, Neighbourhood>,
        further: &Buckets<VertexId, VertexId>,
        seen: &Seen,
    ) -> Option<VertexId> {
        let around = &neighbourhoods[self.vertex];
        // A mask needs no branch, and these could not be predicted.
        let unseen = (0..INLINE).fold(0u32, |mask, i| mask | u32::from(!seen.has(around.first[i])) << i);
        if let Some(&child) = around.first.get(unseen.trailing_zeros() as usize) {
            return Some(child);
        }
        while INLINE as u32 + self.further_seen < around.degree {
            let neighbour = further[self.vertex][self.further_seen as usize];
            self.further_seen += 1;
            if !seen.has(neighbour) {
                return Some(neighbour);
            }
        }
        None
    }
}

/// The neighbourhood of each vertex, and the neighbours that it has no room for.
fn neighbourhoods(
    vertices: usize,
    edges: &[[VertexId; 2]],
) -> (IdVec<VertexId, Neighbourhood>, Buckets<VertexId, VertexId>) {
    let mut neighbourhoods: Vec<Neighbourhood> =
        ids(vertices).map(|v| Neighbourhood { degree: 0, first: [v; INLINE] }).collect();
    // Each thread reads all edges, and takes those of its own vertices.
    let further = parallel::halves(&mut neighbourhoods, |offset, own| {
        if own.is_empty() { Vec::new() } else { fill(own, offset, edges) }
    });
    (neighbourhoods.into(), Buckets::group(vertices, further.iter().flatten().copied()))
}

/// Enters the neighbours of the vertices from `offset` on, whose neighbourhoods these are. Returns those that do not fit.
fn fill(
    neighbourhoods: &mut [Neighbourhood],
    offset: usize,
    edges: &[[VertexId; 2]],
) -> Vec<(VertexId, VertexId)> {
    let mut further = Vec::new();
    let mut own = [(0u32, VertexId::NONE); 2 * BATCH];
    for batch in edges.chunks(BATCH) {
        // Whether an end is ours cannot be predicted, so each is stored, and then kept or overwritten.
        let mut count = 0;
        for &[u, v] in batch {
            for (tail, head) in [(u, v), (v, u)] {
                let place = tail.index().wrapping_sub(offset);
                own[count] = (place as u32, head);
                count += usize::from(place < neighbourhoods.len());
            }
        }
        std::hint::black_box(
            own[..count].iter().fold(0, |sum, &(place, _)| sum ^ neighbourhoods[place as usize].degree),
        );
        for &(place, neighbour) in &own[..count] {
            let around = &mut neighbourhoods[place as usize];
            match around.first.get_mut(around.degree as usize) {
                Some(slot) => *slot = neighbour,
                None => further.push((VertexId::at(offset + place as usize), neighbour)),
            }
            around.degree += 1;
        }
    }
    further
}
