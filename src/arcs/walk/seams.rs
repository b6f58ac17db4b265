//! Chooses the seams that a beam sets out from.

use std::cmp::Reverse;

use fastrand::Rng;

use super::half_edges::HalfEdges;
use crate::planar::map::{HalfEdge, Node};
use crate::support::ids::{Id, ids};

/// Random amounts are drawn in this many parts of a degree, so that they can break ties without changing the order.
const PARTS: i64 = 256;

/// How many degrees the random amount may add to a score, for every seed but 0.
const SPREAD: i64 = 8;

/// Up to `width` half-edges, each from the vertex to remove first to the one to remove last.
///
/// The first vertex's edges cost nothing, and its two neighbours beside the seam can go next, so high degrees are
/// good there. Every other sector of the last vertex must be crossed, so there a low degree is good.
pub(super) fn choose(edges: &HalfEdges, width: usize, seed: u64, rng: &mut Rng) -> Vec<HalfEdge> {
    let darts = &edges.map.darts;
    let degree = |v: Node| darts[v].len() as i64;
    let spread = if seed == 0 { 1 } else { SPREAD };
    let mut blurred = |score: i64| Reverse(PARTS * score + rng.i64(0..PARTS * spread));
    let leaving = |v: Node| darts.range(v).map(HalfEdge::at);
    let seams: Vec<HalfEdge> = match edges.outer {
        Some(face) => face.into_iter().flat_map(leaving).filter(|&h| face.contains(&edges.head(h))).collect(),
        None => {
            let scored = ids::<Node>(darts.key_count()).map(|v| (blurred(degree(v)), v));
            best(scored.collect(), width).flat_map(leaving).collect()
        }
    };
    let score = |seam: HalfEdge| {
        let fan = edges.first_fan(seam);
        let beside = [0, fan.len - 1].map(|index| degree(edges.head(fan.at(index))));
        degree(edges.tail(seam)) + beside[0] + beside[1] - degree(edges.head(seam))
    };
    best(seams.into_iter().map(|seam| (blurred(score(seam)), seam)).collect(), width).collect()
}

/// The `count` items with the highest scores.
fn best<T: Ord>(mut scored: Vec<(Reverse<i64>, T)>, count: usize) -> impl Iterator<Item = T> {
    if scored.len() > count {
        scored.select_nth_unstable(count);
        scored.truncate(count);
    }
    scored.into_iter().map(|(_, item)| item)
}
