//! Finds two interleaved intervals on the same side of a line, in linear time and without sorting.
//!
//! If a < c < b < d for intervals (a, b) and (c, d), the same holds for the longest interval that ends at b
//! and the longest that starts at c. So each position keeps only those two, and one stack pass compares them.

use super::Side;
use crate::graph::EdgeId;
use crate::support::parallel;

/// Room for all open spans of a small diagram, so that a survey does not grow the stack for each graph.
const FIRST_CAPACITY: usize = 64;

/// An interval between two distinct positions, on one side.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Span {
    pub left: u32,
    pub right: u32,
    pub side: Side,
}

impl Span {
    /// The edge that this span, one of `spans`, belongs to.
    pub fn owner(self, mut spans: impl Iterator<Item = (EdgeId, Span)>) -> EdgeId {
        spans.find(|&(_, span)| span == self).expect("the span is among those given").0
    }
}

/// Two spans that cross, if any do. All positions are below `positions`.
pub(crate) fn find_crossing(
    positions: usize,
    spans: impl Iterator<Item = Span> + Clone + Sync,
) -> Option<[Span; 2]> {
    let (ending, starting) = parallel::join(
        positions,
        || longest(positions, spans.clone(), |span| span.right),
        || longest(positions, spans.clone(), |span| span.left),
    );
    let [above, below] = parallel::both(positions, [Side::Above, Side::Below], |side| {
        let mut open: Vec<Span> = Vec::with_capacity(positions.min(FIRST_CAPACITY));
        for (here, (ending, starting)) in (0..).zip(ending.iter().zip(&starting)) {
            let left = here - ending[side as usize];
            // The open spans nest, so only the innermost can start inside the span that ends here.
            while open.pop_if(|span| span.right <= here).is_some() {}
            if let Some(&inner) = open.last().filter(|inner| inner.left > left) {
                return Some([Span { left, right: here, side }, inner]);
            }
            let right = here + starting[side as usize];
            if right > here {
                open.push(Span { left: here, right, side });
            }
        }
        None
    });
    above.or(below)
}

/// Per position and side, the length of the longest span that has this `end` there.
fn longest(positions: usize, spans: impl Iterator<Item = Span>, end: impl Fn(Span) -> u32) -> Vec<[u32; 2]> {
    let mut lengths = vec![[0; 2]; positions];
    spans.for_each(|span| {
        let length = &mut lengths[end(span) as usize][span.side as usize];
        *length = (*length).max(span.right - span.left);
    });
    lengths
}
