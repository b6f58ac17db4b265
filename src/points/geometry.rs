//! Checks a drawing on its exact coordinates. It assumes nothing about where the points lie, and so shares no
//! reasoning with placement or with the check by order type.
//!
//! For each segment it finds the side of every used point within its range of x. Two segments cross exactly when
//! their vertical order differs at the two ends of the range that they share. Time and memory: O(segments × points).

use std::cmp::Reverse;

use num_bigint::{BigInt, Sign};

use super::{Drawing, PointIndex, PointSet};
use crate::error::{Error, Invalid, require};
use crate::graph::{EdgeId, Graph, VertexId};
use crate::ids::Id;

pub(crate) const MAX_SEGMENTS: usize = 4_000;
pub(crate) const MAX_PREFIX: usize = 16_000;

impl Drawing {
    /// Checks the drawing again, by big-integer geometry on the exact coordinates.
    ///
    /// # Errors
    /// [`Error::TooLarge`] past 4,000 segments or a prefix of 16,000 points. [`Error::Invalid`] would be a bug.
    pub fn check_geometry(&self) -> Result<(), Error> {
        let bends: Vec<_> = self.graph().edges().map(|(e, _)| self.bend_point(e)).collect();
        check(self.graph(), self.point_set(), self.vertex_points(), &bends)
    }
}

/// What stands on a point.
#[derive(Clone, Copy)]
enum User {
    Vertex(VertexId),
    Bend(EdgeId),
}

impl User {
    fn name(self, graph: &Graph) -> String {
        match self {
            Self::Vertex(v) => format!("vertex {}", graph.label(v)),
            Self::Bend(e) => format!("the bend of {}", graph.edge_name(e)),
        }
    }

    fn edge(self) -> Option<EdgeId> {
        match self {
            Self::Vertex(_) => None,
            Self::Bend(e) => Some(e),
        }
    }
}

/// Checks one point per vertex and one optional bend per edge. A point that is used twice is found at any size.
pub(crate) fn check(
    graph: &Graph,
    set: PointSet,
    vertex_points: &[PointIndex],
    bend_points: &[Option<PointIndex>],
) -> Result<(), Error> {
    let bends =
        (0..).map(EdgeId::new).zip(bend_points).filter_map(|(e, bend)| Some(((*bend)?, User::Bend(e))));
    let vertices = graph.vertices().zip(vertex_points).map(|(v, &point)| (point, User::Vertex(v)));
    let mut users: Vec<(PointIndex, User)> = vertices.chain(bends).collect();
    users.sort_by_key(|&(point, _)| point);
    if let Some(&[(point, first), (_, second)]) = users.windows(2).find(|pair| pair[0].0 == pair[1].0) {
        let reason =
            format!("{} and {} share point {}", first.name(graph), second.name(graph), point.index());
        let edges: Vec<EdgeId> = [first, second].into_iter().filter_map(User::edge).collect();
        return Err(Invalid::blaming(reason, &edges).into());
    }
    let prefix = users.last().map_or(0, |(point, _)| point.index() + 1);
    require!(prefix <= set.size(), "point {} is outside the set of {} points", prefix - 1, set.size());
    if graph.edge_count() + users.len() - vertex_points.len() > MAX_SEGMENTS {
        return Err(Error::TooLarge { what: "segments for big-integer geometry", limit: MAX_SEGMENTS });
    } else if prefix > MAX_PREFIX {
        return Err(Error::TooLarge { what: "points for big-integer geometry", limit: MAX_PREFIX });
    }

    let place = |point: PointIndex| users.binary_search_by_key(&point, |&(point, _)| point);
    let used =
        set.coordinates().take(prefix).enumerate().filter(|&(index, _)| place(PointIndex::at(index)).is_ok());
    let points: Vec<Point> = used.map(|(_, (x, y))| Point { x: x.into(), y }).collect();
    let (mut edges, mut segments) = (Vec::new(), Vec::new());
    for ((e, [u, v]), &bend) in graph.edges().zip(bend_points) {
        let path = [Some(vertex_points[u.index()]), bend, Some(vertex_points[v.index()])];
        let path: Vec<usize> = path.into_iter().flatten().flat_map(place).collect();
        segments.extend(path.windows(2).map(|ends| [ends[0], ends[1]]));
        edges.resize(segments.len(), e);
    }
    let invalid = match find_conflict(&points, &segments) {
        None => return Ok(()),
        Some(Conflict::Crossing(pair)) => {
            let [e, f] = pair.map(|segment| edges[segment]);
            Invalid::blaming(
                format!("edges {} and {} cross", graph.edge_name(e), graph.edge_name(f)),
                &[e, f],
            )
        }
        Some(Conflict::Through { segment, point }) => {
            let (e, user) = (edges[segment], users[point].1);
            let blamed: Vec<EdgeId> = [e].into_iter().chain(user.edge()).collect();
            Invalid::blaming(
                format!("edge {} runs through {}", graph.edge_name(e), user.name(graph)),
                &blamed,
            )
        }
    };
    Err(invalid.into())
}

struct Point {
    x: i64,
    y: BigInt,
}

#[derive(Debug, PartialEq, Eq)]
enum Conflict {
    Crossing([usize; 2]),
    Through { segment: usize, point: usize },
}

/// A segment, with the side on which each point in its range of x lies.
struct Sided {
    segment: usize,
    left: usize,
    right: usize,
    first_point: usize,
    sides: Vec<Sign>,
}

impl Sided {
    fn side(&self, point: usize) -> Sign {
        self.sides[point - self.first_point]
    }
}

/// `points` are distinct and sorted by x, and no two segments have the same ends.
fn find_conflict(points: &[Point], segments: &[[usize; 2]]) -> Option<Conflict> {
    let mut sided = Vec::with_capacity(segments.len());
    for (segment, &[p, q]) in segments.iter().enumerate() {
        let (left, right) = (p.min(q), p.max(q));
        let (a, b) = (&points[left], &points[right]);
        let range = points.partition_point(|p| p.x < a.x)..points.partition_point(|p| p.x <= b.x);
        let sides: Vec<Sign> = points[range.clone()].iter().map(|p| side(a, b, p)).collect();
        let between = |p: &Point| if a.x == b.x { (a.y < p.y) == (p.y < b.y) } else { true };
        let is_inner = |point: usize| point != left && point != right && between(&points[point]);
        if let Some((point, _)) =
            range.clone().zip(&sides).find(|&(p, &side)| side == Sign::NoSign && is_inner(p))
        {
            return Some(Conflict::Through { segment, point });
        }
        sided.push(Sided { segment, left, right, first_point: range.start, sides });
    }

    let x = |point: usize| points[point].x;
    sided.sort_by_key(|s| (x(s.left), Reverse(x(s.right))));
    sided.iter().enumerate().find_map(|(index, s)| {
        let crosses = |t: &&Sided| {
            // Where `t` is, seen from `s`, at the right end of their common range.
            let at_right = if x(t.right) <= x(s.right) { s.side(t.right) } else { -t.side(s.right) };
            s.side(t.left) * at_right == Sign::Minus
        };
        let t = sided[index + 1..].iter().take_while(|t| x(t.left) <= x(s.right)).find(crosses)?;
        Some(Conflict::Crossing([s.segment.min(t.segment), s.segment.max(t.segment)]))
    })
}

/// The sign of the determinant of `b − a` and `p − a`: plus if `p` is left of the line from `a` to `b`.
fn side(a: &Point, b: &Point, p: &Point) -> Sign {
    let terms = [(&p.y, b.x - a.x), (&a.y, p.x - b.x), (&b.y, a.x - p.x)];
    // A product of factors with k bits in all lies in [2^(k − 2), 2^k). So one that has three bits more than each
    // of the other two outweighs their sum.
    let bits = terms.map(|(y, x)| match (y.bits(), x.unsigned_abs().checked_ilog2()) {
        (0, _) | (_, None) => 0,
        (bits, Some(log)) => bits + u64::from(log) + 1,
    });
    match (0..3).find(|&i| bits[i] >= 3 + bits[(i + 1) % 3].max(bits[(i + 2) % 3])).map(|i| terms[i]) {
        Some((y, x)) if x > 0 => y.sign(),
        Some((y, _)) => -y.sign(),
        None => terms.iter().map(|&(y, x)| y * x).sum::<BigInt>().sign(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    type Small = (i64, i64);

    fn big((x, y): Small) -> Point {
        Point { x, y: y.into() }
    }

    fn turn(a: Small, b: Small, p: Small) -> i128 {
        (i128::from(b.0 - a.0) * i128::from(p.1 - a.1) - i128::from(b.1 - a.1) * i128::from(p.0 - a.0))
            .signum()
    }

    #[test]
    fn side_is_the_sign_of_the_determinant() {
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..100_000 {
            let [a, b, p] = [(); 3].map(|()| (rng.i64(0..40), rng.i64(-1 << 12..1 << 12) >> rng.u32(..13)));
            let expected = [Sign::Minus, Sign::NoSign, Sign::Plus][(turn(a, b, p) + 1) as usize];
            assert_eq!(side(&big(a), &big(b), &big(p)), expected, "{a:?} {b:?} {p:?}");
        }
    }

    #[test]
    fn side_sees_what_floating_point_cannot() {
        let [a, b, p] = [(0, 0), ((1 << 27) + 1, 1 << 27), (1 << 27, (1 << 27) - 1)].map(big);
        assert_eq!(side(&a, &b, &p), Sign::Minus);
    }

    /// A small grid is full of collinear points and vertical segments.
    #[test]
    fn conflicts_on_a_grid_are_those_of_the_textbook_test() {
        let mut rng = fastrand::Rng::with_seed(2);
        let mut outcomes = [0; 3];
        for _ in 0..20_000 {
            let mut grid: Vec<Small> = (0..6).map(|_| (rng.i64(0..5), rng.i64(-3..4))).collect();
            grid.sort_unstable();
            grid.dedup();
            let pairs = (0..grid.len()).flat_map(|p| (0..p).map(move |q| [p, q]));
            let segments: Vec<[usize; 2]> = pairs.filter(|_| rng.u8(..4) == 0).collect();
            let ends = |segment: usize| segments[segment].map(|point| grid[point]);
            let through = |[a, b]: [Small; 2], p: Small| turn(a, b, p) == 0 && a.min(b) < p && p < a.max(b);
            let splits = |[a, b]: [Small; 2], [c, d]: [Small; 2]| turn(a, b, c) * turn(a, b, d) < 0;
            let cross = |s: usize, t: usize| splits(ends(s), ends(t)) && splits(ends(t), ends(s));

            let points: Vec<Point> = grid.iter().copied().map(big).collect();
            let (outcome, right) = match find_conflict(&points, &segments) {
                Some(Conflict::Crossing([s, t])) => (0, cross(s, t)),
                Some(Conflict::Through { segment, point }) => (1, through(ends(segment), grid[point])),
                None => {
                    let is_clear =
                        |s| !grid.iter().any(|&p| through(ends(s), p)) && !(0..s).any(|t| cross(s, t));
                    (2, (0..segments.len()).all(is_clear))
                }
            };
            assert!(right, "{grid:?} {segments:?}");
            outcomes[outcome] += 1;
        }
        assert!(outcomes.iter().all(|&count| count > 1000), "{outcomes:?}");
    }
}
