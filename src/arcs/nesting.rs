//! Finds two interleaved intervals on the same side of a line, in linear time and without sorting.
//!
//! If a < c < b < d for intervals (a, b) and (c, d), the same holds for the longest interval that ends at b
//! and the longest that starts at c. So each position keeps only those two, and one stack pass compares them.

use super::Side;

/// An interval between two distinct positions, on one side.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Span {
    pub left: u32,
    pub right: u32,
    pub side: Side,
}

/// The tags of two spans that cross, if any do. All positions are below `positions`.
pub(crate) fn find_crossing<T>(
    positions: usize,
    spans: impl Iterator<Item = (T, Span)> + Clone,
) -> Option<[T; 2]> {
    // Per position and side, the lengths of the longest spans that end and start there.
    let mut longest = vec![[[0u32; 2]; 2]; positions];
    spans.clone().for_each(|(_, Span { left, right, side })| {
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
                let tag = |wanted| spans.clone().find(|(_, span)| *span == wanted).map(|(tag, _)| tag);
                let tags = [Span { left: here - ending, right: here, side }, inner].map(tag);
                return Some(tags.map(|tag| tag.expect("both spans were among those given")));
            }
            if starting > 0 {
                open.push(Span { left: here, right: here + starting, side });
            }
        }
    }
    None
}
