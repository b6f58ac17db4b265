//! All that the region search knows of a set: three masks for each pair of points.

use super::super::mask::Bits;
use crate::points::PointIndex;
use crate::support::ids::{Id, ids};

/// The other points, as seen from the segment between two.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct Line<M> {
    /// Those strictly left of the line.
    pub left: M,
    /// Those on the segment, or nearer to it than the clearance. The ends are not among them.
    pub near: M,
    /// Those strictly below the segment, and between its ends by x and then y. A point is inside a polygon if it is
    /// below an odd number of its sides.
    pub below: M,
}

#[derive(Clone, PartialEq, Eq)]
pub(crate) struct Lines<M> {
    count: usize,
    lines: Vec<Line<M>>,
}

impl<M: Bits> Lines<M> {
    /// `line(p, q)` is asked once for each pair. It also gives the points strictly right of the line from `p` to `q`.
    pub fn new(count: usize, line: impl Fn(PointIndex, PointIndex) -> (Line<M>, M)) -> Self {
        let mut lines = vec![Line::default(); count * count];
        for q in ids::<PointIndex>(count) {
            for p in ids::<PointIndex>(q.get()) {
                let (forward, right) = line(p, q);
                lines[p.get() * count + q.get()] = forward;
                lines[q.get() * count + p.get()] = Line { left: right, ..forward };
            }
        }
        Self { count, lines }
    }

    pub(super) fn len(&self) -> usize {
        self.count
    }

    #[inline]
    pub(super) fn line(&self, p: PointIndex, q: PointIndex) -> &Line<M> {
        &self.lines[p.get() * self.count + q.get()]
    }

    #[inline]
    pub(super) fn left(&self, p: PointIndex, q: PointIndex) -> M {
        self.line(p, q).left
    }

    /// The points whose segment to `from` crosses this one, at a point that is an end of neither.
    #[inline]
    pub(super) fn shadow(&self, from: PointIndex, [a, b]: [PointIndex; 2]) -> M {
        let [a, b] = if self.left(a, b).has(from) { [a, b] } else { [b, a] };
        self.left(b, a) & self.left(from, a) & self.left(b, from)
    }

    /// The points that `from` sees past all these segments.
    #[inline]
    pub(super) fn visible(&self, from: PointIndex, segments: &[[PointIndex; 2]]) -> M {
        !segments.iter().fold(M::EMPTY, |hidden, &segment| hidden | self.shadow(from, segment))
    }

    /// The points strictly inside the convex hull: every line through one has a point on its left.
    pub(super) fn interior(&self) -> M {
        let points = || ids::<PointIndex>(self.count);
        let is_inner = |&p: &PointIndex| points().all(|q| q == p || self.left(p, q) != M::EMPTY);
        points().filter(is_inner).fold(M::EMPTY, |mask, p| mask | M::only(p))
    }
}
