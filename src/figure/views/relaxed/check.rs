//! The exact check of a straight-line panel, on the whole numbers that the writers print.

use super::order::Ends;
use crate::figure::scene::{Group, PagePoint, Step};

/// Whether every edge of a panel runs straight from mark to mark, and [`are_plane`] holds.
pub(in crate::figure) fn is_plane(panel: &Group) -> bool {
    let whole = |point: PagePoint| [point.x.0, point.y.0];
    let marks: Vec<[i32; 2]> = panel.marks.iter().map(|mark| whole(mark.at)).collect();
    let mut segments = Vec::new();
    for path in panel.paths.iter().filter(|path| path.edge.is_some()) {
        for pair in path.steps.windows(2) {
            let &[Step::Move(from) | Step::Line(from), Step::Line(to)] = pair else { return false };
            let [Ok(from), Ok(to)] = [from, to].map(|end| marks.binary_search(&whole(end))) else {
                return false;
            };
            segments.push([from.min(to), from.max(to)]);
        }
    }
    are_plane(&marks, &segments)
}

/// Whether the points stand strictly from left to right, no point lies on a segment that does not end at it, and no
/// two segments cross or coincide.
pub(super) fn are_plane(points: &[[i32; 2]], segments: &[Ends]) -> bool {
    let side = |ends: Ends, point: usize| turn(ends.map(|end| points[end]), points[point]);
    let clear =
        |&ends: &Ends| ends[0] < ends[1] && (ends[0] + 1..ends[1]).all(|point| side(ends, point) != 0);
    let separates = |line: Ends, [p, q]: Ends| side(line, p) * side(line, q) < 0;
    let overlap = |a: Ends, b: Ends| a[0] < b[1] && b[0] < a[1];
    let meet = |a: Ends, b: Ends| overlap(a, b) && (a == b || (separates(a, b) && separates(b, a)));
    points.is_sorted_by(|a, b| a[0] < b[0])
        && segments.iter().all(clear)
        && segments.iter().enumerate().all(|(i, &a)| !segments[..i].iter().any(|&b| meet(a, b)))
}

/// 1, 0 or −1 as the point lies left of, on or right of the line.
fn turn([from, to]: [[i32; 2]; 2], point: [i32; 2]) -> i128 {
    let offset = |point: [i32; 2]| [0, 1].map(|axis| i128::from(point[axis]) - i128::from(from[axis]));
    let [ax, ay] = offset(to);
    let [bx, by] = offset(point);
    (ax * by - ay * bx).signum()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::figure::length::Len;
    use crate::figure::scene::{Mark, Owner, Path};
    use crate::figure::style::{Dot, Line};
    use crate::graph::EdgeId;

    fn accepts(points: &[(i32, i32)], edges: &[&[usize]]) -> bool {
        let point = |i: usize| PagePoint { x: Len(points[i].0), y: Len(points[i].1) };
        let mark =
            |i| Mark { style: Dot::Vertex, at: point(i), owner: Owner::Nobody, point: None, zoom: 1.0 };
        let path = |stops: &&[usize]| Path {
            style: Line::Mountain,
            steps: [Step::Move(point(stops[0]))]
                .into_iter()
                .chain(stops[1..].iter().map(|&i| Step::Line(point(i))))
                .collect(),
            edge: Some(EdgeId::new(0)),
            zoom: 1.0,
        };
        let marks = (0..points.len()).map(mark).collect();
        let paths = edges.iter().map(path).collect();
        is_plane(&Group { marks, paths, ..Group::default() })
    }

    #[test]
    fn accepts_plane_layouts() {
        assert!(accepts(
            &[(0, 0), (1, 5), (2, 1), (9, 0)],
            &[&[0, 1], &[2, 0], &[0, 3], &[1, 2, 3], &[1, 3]]
        ));
        assert!(accepts(&[(0, 0), (1, 1), (2, 2)], &[&[0, 1], &[1, 2]]));
    }

    #[test]
    fn rejects_each_kind_of_fault() {
        assert!(!accepts(&[(0, 0), (1, 2), (3, 2), (4, 0)], &[&[0, 2], &[1, 3]]), "a crossing");
        assert!(!accepts(&[(0, 0), (1, 2), (3, 2), (4, 0)], &[&[0, 2, 3, 1]]), "a crossing within one path");
        assert!(!accepts(&[(0, 0), (1, 1), (2, 2)], &[&[0, 2]]), "a mark on an edge");
        assert!(!accepts(&[(0, 0), (1, 1), (2, 2)], &[&[0, 2], &[0, 1]]), "an overlap");
        assert!(!accepts(&[(0, 0), (1, 1)], &[&[0, 1], &[1, 0]]), "one segment twice");
        assert!(!accepts(&[(0, 0), (0, 1)], &[]), "two marks in one column");
        assert!(!accepts(&[(1, 0), (0, 0)], &[]), "marks out of order");
    }

    #[test]
    fn tells_a_near_miss_from_a_hit_where_floats_cannot() {
        let big = 1 << 27;
        assert!(accepts(&[(0, 0), (big, big - 1), (big + 1, big)], &[&[0, 2]]));
        assert!(!accepts(&[(0, 0), (big, big - 1), (2 * big, 2 * big - 2)], &[&[0, 2]]));
    }
}
