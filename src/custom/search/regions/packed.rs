//! What the region search finds, in few bytes, and whether it still holds after points have moved.

use super::super::mask::{Bits, members};
use super::canonical::Canonical;
use super::lines::Lines;
use crate::graph::VertexId;
use crate::points::PointIndex;
use crate::support::ids::Id;

/// A drawing of a [`Canonical`] triangulation: the number of vertices, the point of each, and then for each bend the
/// ends of its edge and its point.
#[derive(Clone)]
pub(crate) struct PackedDrawing(Box<[u8]>);

impl PackedDrawing {
    pub(super) fn new(
        points: &[PointIndex],
        bends: impl Iterator<Item = ([VertexId; 2], PointIndex)>,
    ) -> Self {
        let bends = bends.flat_map(|([u, v], point)| [u.min(v).get(), u.max(v).get(), point.get()]);
        let numbers = [points.len()].into_iter().chain(points.iter().map(|point| point.get())).chain(bends);
        Self(numbers.map(|number| number as u8).collect())
    }

    pub fn point(&self, v: VertexId) -> PointIndex {
        PointIndex::at(self.0[1 + v.get()].into())
    }

    /// The point at which an edge bends, if it does.
    pub fn bend(&self, [u, v]: [VertexId; 2]) -> Option<PointIndex> {
        let ends = [u.min(v), u.max(v)].map(|end| end.get() as u8);
        self.bends().iter().find(|bend| bend[..2] == ends).map(|bend| PointIndex::at(bend[2].into()))
    }

    fn bends(&self) -> &[[u8; 3]] {
        self.0[1 + usize::from(self.0[0])..].as_chunks().0
    }

    /// Like `holds`, this is for sets that are being searched for, which fit in one word.
    pub fn used_points(&self) -> u64 {
        let bends = self.bends().iter().map(|[_, _, point]| point);
        self.0[1..=usize::from(self.0[0])].iter().chain(bends).fold(0, |used, point| used | 1 << point)
    }

    /// Whether this is a drawing on these points too, with their clearance. It is not if one of its points is gone.
    pub fn holds(&self, graph: &Canonical, lines: &Lines<u64>) -> bool {
        const MOST_POINTS: usize = u64::BITS as usize;
        // The points that are used are the vertices of a plane graph, which has fewer than three edges for each.
        let mut segments = [[PointIndex::NONE; 2]; 3 * MOST_POINTS];
        let mut joined = [0; MOST_POINTS];
        let (mut count, mut near, used) = (0, 0, self.used_points());
        if used & !u64::first(lines.len()) != 0 {
            return false;
        }
        let mut add = |from: PointIndex, to: PointIndex| {
            segments[count] = [from, to];
            count += 1;
            joined[from.get()] |= u64::only(to);
            near |= lines.line(from, to).near;
        };
        graph.edges().for_each(|ends| {
            let [from, to] = ends.map(|v| self.point(v));
            let bend = self.bend(ends);
            add(from, bend.unwrap_or(to));
            bend.inspect(|&bend| add(bend, to));
        });
        let segments = &segments[..count];
        let is_unhindered =
            |p: PointIndex| joined[p.get()] == 0 || joined[p.get()] & !lines.visible(p, segments) == 0;
        near & used == 0 && members(used).all(is_unhindered)
    }
}
