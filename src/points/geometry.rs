//! Checks a drawing on its exact coordinates. It assumes nothing about where the points lie, and so shares no
//! reasoning with placement or with the check by order type.
//!
//! The used points are sorted by x and then by y. That is their order by x after a slight shear, which changes no
//! crossing, so no segment needs to be treated as vertical. For each segment the check finds the side of every point
//! between its ends. Two segments cross exactly when their vertical order differs at the two ends of the range that
//! they share. Time and memory: O(segments × points).

use std::cmp::Reverse;

use num_bigint::{BigInt, Sign};

use super::{Drawing, Placed, PointIndex, PointSet};
use crate::error::{Error, Invalid, require};
use crate::graph::{EdgeId, Graph, VertexId};
use crate::support::ids::Id;

pub(crate) const MAX_SEGMENTS: usize = 4_000;
pub(crate) const MAX_PREFIX: usize = 16_000;

impl Drawing {
    /// Checks the drawing again, by big-integer geometry on the exact coordinates.
    ///
    /// ```
    /// # use onebend::generate::{Family, generate};
    /// let graph = generate(Family::GoldnerHarary, None, 0)?;
    /// let drawing = onebend::draw(&graph, &Default::default())?;
    /// drawing.check_geometry()?;
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::TooLarge`] past 4,000 segments or a prefix of 16,000 points. [`Error::Invalid`] would be a bug.
    pub fn check_geometry(&self) -> Result<(), Error> {
        check(self.placed(), self.point_set())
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

/// A point with exact coordinates, ordered by x and then by y.
pub(crate) trait ExactPoint: Ord {
    /// The sign of the determinant of `b − a` and `self − a`: plus if this point is left of the line from `a` to `b`.
    fn side(&self, a: &Self, b: &Self) -> Sign;
}

/// Checks a drawing on a universal set. A point that is used twice is found at any size.
pub(crate) fn check(placed: &Placed, set: PointSet) -> Result<(), Error> {
    check_located(placed, set.size(), |used| {
        let prefix = placed.prefix();
        if prefix > MAX_PREFIX {
            return Err(Error::TooLarge { what: "points for big-integer geometry", limit: MAX_PREFIX });
        }
        let is_used = |index: usize| used.binary_search(&PointIndex::at(index)).is_ok();
        let coordinates = set.coordinates().take(prefix).enumerate().filter(|&(index, _)| is_used(index));
        Ok(coordinates.map(|(_, (x, y))| Point { x: x.into(), y }).collect())
    })
}

/// The same on any set of `size` distinct points. `locate` gets the used points, ascending, and says where they are.
pub(crate) fn check_located<P: ExactPoint>(
    placed: &Placed,
    size: usize,
    locate: impl FnOnce(&[PointIndex]) -> Result<Vec<P>, Error>,
) -> Result<(), Error> {
    let graph = placed.graph();
    let (used, users): (Vec<PointIndex>, Vec<User>) = users(placed)?.into_iter().unzip();
    if let Some(last) = used.last() {
        require!(last.index() < size, "point {} is outside the set of {size} points", last.index());
    }
    if graph.edge_count() + placed.bends() > MAX_SEGMENTS {
        return Err(Error::TooLarge { what: "segments for big-integer geometry", limit: MAX_SEGMENTS });
    }
    let points = locate(&used)?;

    let rank = |point| used.partition_point(|&other| other < point);
    let (edges, segments): (Vec<EdgeId>, Vec<[usize; 2]>) =
        placed.segments().map(|(e, ends)| (e, ends.map(rank))).unzip();
    let invalid = match find_conflict(&points, &segments) {
        None => return Ok(()),
        Some(Conflict::Crossing(pair)) => {
            let [e, f] = pair.map(|segment| edges[segment]);
            let reason = format!("edges {} and {} cross", graph.edge_name(e), graph.edge_name(f));
            Invalid::blaming(reason, &[e, f])
        }
        Some(Conflict::Through { segment, point }) => {
            let edge = edges[segment];
            let user = users[point];
            let reason = format!("edge {} runs through {}", graph.edge_name(edge), user.name(graph));
            let blamed: Vec<EdgeId> = [edge].into_iter().chain(user.edge()).collect();
            Invalid::blaming(reason, &blamed)
        }
    };
    Err(invalid.into())
}

/// The used points, ascending, with what stands on each.
fn users(placed: &Placed) -> Result<Vec<(PointIndex, User)>, Invalid> {
    let graph = placed.graph();
    let bends = placed.bent_edges().map(|(e, point)| (point, User::Bend(e)));
    let vertices = graph.vertices().zip(placed.vertex_points()).map(|(v, &point)| (point, User::Vertex(v)));
    let mut users: Vec<(PointIndex, User)> = vertices.chain(bends).collect();
    users.sort_by_key(|&(point, _)| point);
    if let Some(&[(point, first), (_, second)]) = users.windows(2).find(|pair| pair[0].0 == pair[1].0) {
        let reason =
            format!("{} and {} share point {}", first.name(graph), second.name(graph), point.index());
        let edges: Vec<EdgeId> = [first, second].into_iter().filter_map(User::edge).collect();
        return Err(Invalid::blaming(reason, &edges));
    }
    Ok(users)
}

#[derive(Debug, PartialEq, Eq)]
enum Conflict {
    Crossing([usize; 2]),
    Through { segment: usize, point: usize },
}

/// A segment, with the side on which each point between its ends lies. Points go by their rank in the sorted order.
struct Sided {
    segment: usize,
    left: usize,
    right: usize,
    sides: Vec<Sign>,
}

impl Sided {
    fn side(&self, rank: usize) -> Sign {
        self.sides[rank - self.left]
    }
}

/// `points` are distinct, and no two segments have the same ends.
fn find_conflict<P: ExactPoint>(points: &[P], segments: &[[usize; 2]]) -> Option<Conflict> {
    let mut sorted: Vec<usize> = (0..points.len()).collect();
    sorted.sort_by_key(|&point| &points[point]);
    let mut ranks = vec![0; points.len()];
    for (rank, &point) in sorted.iter().enumerate() {
        ranks[point] = rank;
    }

    let mut sided = Vec::with_capacity(segments.len());
    for (segment, &[p, q]) in segments.iter().enumerate() {
        let left = ranks[p].min(ranks[q]);
        let right = ranks[p].max(ranks[q]);
        let [a, b] = [left, right].map(|rank| &points[sorted[rank]]);
        let mut sides = vec![Sign::NoSign; right - left + 1];
        for rank in left + 1..right {
            let point = sorted[rank];
            sides[rank - left] = match points[point].side(a, b) {
                Sign::NoSign => return Some(Conflict::Through { segment, point }),
                side => side,
            };
        }
        sided.push(Sided { segment, left, right, sides });
    }

    sided.sort_by_key(|s| (s.left, Reverse(s.right)));
    sided.iter().enumerate().find_map(|(index, s)| {
        let crosses = |t: &&Sided| {
            // Where `t` is, seen from `s`, at the right end of their common range.
            let at_right = if t.right <= s.right { s.side(t.right) } else { -t.side(s.right) };
            s.side(t.left) * at_right == Sign::Minus
        };
        let t = sided[index + 1..].iter().take_while(|t| t.left < s.right).find(crosses)?;
        Some(Conflict::Crossing([s.segment.min(t.segment), s.segment.max(t.segment)]))
    })
}

/// A point of a universal set, whose x is small.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Point {
    x: i64,
    y: BigInt,
}

impl ExactPoint for Point {
    fn side(&self, a: &Self, b: &Self) -> Sign {
        let terms = [(&self.y, b.x - a.x), (&a.y, self.x - b.x), (&b.y, a.x - self.x)];
        // A product of factors with k bits in all lies in [2^(k − 2), 2^k). So one that has three bits more than each
        // of the other two outweighs their sum.
        let bits = terms.map(|(y, x)| match (y.bits(), x.unsigned_abs().checked_ilog2()) {
            (0, _) | (_, None) => 0,
            (bits, Some(log)) => bits + u64::from(log) + 1,
        });
        let outweighs = |&i: &usize| bits[i] >= 3 + bits[(i + 1) % 3].max(bits[(i + 2) % 3]);
        match (0..3).find(outweighs).map(|i| terms[i]) {
            Some((y, x)) if x > 0 => y.sign(),
            Some((y, _)) => -y.sign(),
            None => terms.iter().map(|&(y, x)| y * x).sum::<BigInt>().sign(),
        }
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
            assert_eq!(big(p).side(&big(a), &big(b)), expected, "{a:?} {b:?} {p:?}");
        }
    }

    #[test]
    fn side_sees_what_floating_point_cannot() {
        let [a, b, p] = [(0, 0), ((1 << 27) + 1, 1 << 27), (1 << 27, (1 << 27) - 1)].map(big);
        assert_eq!(p.side(&a, &b), Sign::Minus);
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
            rng.shuffle(&mut grid);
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
