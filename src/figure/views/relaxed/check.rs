//! The exact check of a straight-line panel, on the whole numbers that the writers print.

use crate::figure::scene::{Group, Spot, Step};

/// Whether the marks stand strictly from left to right, every edge runs straight from mark to mark, no mark lies
/// on a segment that does not end at it, and no two segments cross or coincide.
pub(in crate::figure) fn is_plane(panel: &Group) -> bool {
    let marks: Vec<Spot> = panel.marks.iter().map(|mark| mark.at).collect();
    let mut segments = Vec::new();
    for path in panel.paths.iter().filter(|path| path.edge.is_some()) {
        for pair in path.steps.windows(2) {
            let &[Step::Move(from) | Step::Line(from), Step::Line(to)] = pair else { return false };
            segments.push(if from.x < to.x { [from, to] } else { [to, from] });
        }
    }
    let clear = |&[left, right]: &[Spot; 2]| {
        let touches = |mark: &Spot| left.x < mark.x && mark.x < right.x && turn([left, right], *mark) == 0;
        left != right && marks.contains(&left) && marks.contains(&right) && !marks.iter().any(touches)
    };
    let separates = |line: [Spot; 2], [p, q]: [Spot; 2]| turn(line, p) * turn(line, q) < 0;
    let meet = |a: [Spot; 2], b: [Spot; 2]| a == b || (separates(a, b) && separates(b, a));
    marks.is_sorted_by(|a, b| a.x < b.x)
        && segments.iter().all(clear)
        && segments.iter().enumerate().all(|(i, &a)| !segments[..i].iter().any(|&b| meet(a, b)))
}

/// 1, 0 or −1 as the point lies left of, on or right of the line.
fn turn([from, to]: [Spot; 2], point: Spot) -> i128 {
    let offset =
        |spot: Spot| [(spot.x, from.x), (spot.y, from.y)].map(|(a, b)| i128::from(a.0) - i128::from(b.0));
    let ([ax, ay], [bx, by]) = (offset(to), offset(point));
    (ax * by - ay * bx).signum()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::figure::scene::{Len, Mark, Owner, Path};
    use crate::figure::style::{Dot, Line};
    use crate::graph::EdgeId;

    fn accepts(points: &[(i32, i32)], edges: &[&[usize]]) -> bool {
        let spot = |i: usize| Spot { x: Len(points[i].0), y: Len(points[i].1) };
        let mark = |i| Mark { style: Dot::Vertex, at: spot(i), owner: Owner::Nobody, point: None, zoom: 1.0 };
        let path = |stops: &&[usize]| Path {
            style: Line::Mountain,
            steps: [Step::Move(spot(stops[0]))]
                .into_iter()
                .chain(stops[1..].iter().map(|&i| Step::Line(spot(i))))
                .collect(),
            edge: Some(EdgeId::new(0)),
            zoom: 1.0,
        };
        let (marks, paths) = ((0..points.len()).map(mark).collect(), edges.iter().map(path).collect());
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
