//! Finds repeated edges in linear time. Most inputs have none, and a filter then rules out nearly all vertices.

use std::hash::BuildHasher;

use super::{EdgeId, VertexId};
use crate::support::buckets::Buckets;
use crate::support::ids::{Id, IdVec, ids};

/// Comparing within a list of this length is faster than a cache miss in a table of all vertices.
const SHORT_LIST: usize = 16;

/// With so many edges to a word of the filter, well under one new edge in a hundred looks known.
const EDGES_PER_WORD: usize = 4;
const BITS_PER_EDGE: usize = 4;

/// The words for this many edges are fetched together.
const BATCH: usize = 64;

/// Keeps the first of each set of parallel edges, and returns how many went.
pub(super) fn drop_repeats(vertices: usize, edges: &mut Vec<[VertexId; 2]>) -> usize {
    let Some(is_suspect) = suspects(vertices, edges) else { return 0 };
    let entries = ids::<EdgeId>(edges.len()).zip(edges.iter()).map(|(e, &[u, v])| (u.min(v), (u.max(v), e)));
    let by_lower_end = Buckets::group(vertices, entries.filter(|&(lower, _)| is_suspect[lower]));
    let mut seen_from: IdVec<VertexId, VertexId> = IdVec::filled(VertexId::NONE, vertices);
    let mut repeats = 0;
    for u in ids(vertices).filter(|&u| is_suspect[u]) {
        let list = &by_lower_end[u];
        for (i, &(v, e)) in list.iter().enumerate() {
            let is_repeat = match list.len() {
                ..=SHORT_LIST => list[..i].iter().any(|&(earlier, _)| earlier == v),
                _ => std::mem::replace(&mut seen_from[v], u) == u,
            };
            if is_repeat {
                edges[e.index()][0] = VertexId::NONE;
                repeats += 1;
            }
        }
    }
    if repeats > 0 {
        edges.retain(|[u, _]| u.is_some());
    }
    repeats
}

/// Marks the lower end of every repeated edge, and a few more vertices. `None` if it would mark none.
///
/// This is a Bloom filter in which an edge has all its bits in one word, and so costs one cache miss.
fn suspects(vertices: usize, edges: &[[VertexId; 2]]) -> Option<IdVec<VertexId, bool>> {
    let mut filter = vec![0u64; edges.len().div_ceil(EDGES_PER_WORD)];
    let mut is_suspect = None;
    for batch in edges.chunks(BATCH) {
        let mut probes = [(0, 0); BATCH];
        for (probe, &[u, v]) in probes.iter_mut().zip(batch) {
            let hash = foldhash::quality::FixedState::default().hash_one((u.min(v), u.max(v)));
            // The upper half of the hash picks the word, and the lower bytes pick the bits.
            let place = ((hash >> u32::BITS) * filter.len() as u64) >> u32::BITS;
            let bits = hash.to_le_bytes()[..BITS_PER_EDGE]
                .iter()
                .fold(0, |bits, &byte| bits | 1 << (u32::from(byte) % u64::BITS));
            *probe = (place as usize, bits);
        }
        // These reads do not wait for each other, so their cache misses overlap.
        std::hint::black_box(probes[..batch.len()].iter().fold(0, |sum, &(place, _)| sum ^ filter[place]));
        for (&(place, bits), &[u, v]) in probes.iter().zip(batch) {
            if filter[place] & bits == bits {
                is_suspect.get_or_insert_with(|| IdVec::filled(false, vertices))[u.min(v)] = true;
            }
            filter[place] |= bits;
        }
    }
    is_suspect
}
