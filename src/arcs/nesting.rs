//! Finds two interleaved intervals on the same side of a line, in linear time and without sorting.
//!
//! If a < c < b < d for intervals (a, b) and (c, d), the same holds for the longest interval that ends at b
//! and the longest that starts at c. So each position keeps only those two, and one stack pass compares them.

use super::Side;
use crate::graph::EdgeId;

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
pub(crate) fn find_crossing(positions: usize, spans: impl Iterator<Item = Span>) -> Option<[Span; 2]> {
    // Per position and side, the lengths of the longest spans that end and start there.
    let mut longest = vec![[[0u32; 2]; 2]; positions];
    spans.for_each(|Span { left, right, side }| {
        let ending = &mut longest[right as usize][side as usize][0];
        *ending = (*ending).max(right - left);
        let starting = &mut longest[left as usize][side as usize][1];
        *starting = (*starting).max(right - left);
    });
    let mut open: Vec<Span> = Vec::with_capacity(positions.min(64));
    for side in [Side::Above, Side::Below] {
        open.clear();
        for (here, lengths) in (0..).zip(&longest) {
            let [ending, starting] = lengths[side as usize];
            while open.pop_if(|span| span.right <= here).is_some() {}
            if let Some(&inner) = open.last().filter(|inner| inner.left > here - ending) {
                return Some([Span { left: here - ending, right: here, side }, inner]);
            }
            if starting > 0 {
                open.push(Span { left: here, right: here + starting, side });
            }
        }
    }
    None
}
