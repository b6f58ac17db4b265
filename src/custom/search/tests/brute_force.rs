//! The fewest bends by plain enumeration on small integer points. It shares no code and no argument with the engines.

use crate::graph::Graph;

pub(super) type Point = (i64, i64);

fn turn(a: Point, b: Point, c: Point) -> i64 {
    ((b.0 - a.0) * (c.1 - a.1) - (b.1 - a.1) * (c.0 - a.0)).signum()
}

fn runs_through([a, b]: [Point; 2], p: Point) -> bool {
    turn(a, b, p) == 0 && (a.0 - p.0) * (b.0 - p.0) + (a.1 - p.1) * (b.1 - p.1) < 0
}

fn cross([a, b]: [Point; 2], [c, d]: [Point; 2]) -> bool {
    turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0
}

/// `None` if there is no drawing with at most `most` bends.
pub(super) fn fewest_bends(graph: &Graph, points: &[Point], most: usize) -> Option<usize> {
    let mut edges: Vec<[usize; 2]> = graph.edges().map(|(_, ends)| ends.map(|v| v.index())).collect();
    edges.sort_by_key(|&[u, v]| u.max(v));
    let mut partial = Partial {
        points,
        vertices: graph.vertex_count(),
        at: Vec::new(),
        used: Vec::new(),
        segments: Vec::new(),
    };
    let most = most.min(points.len().saturating_sub(graph.vertex_count()));
    // One run settles that there is no drawing, which is the dearest answer.
    partial.completes(&edges, most).then_some(())?;
    (0..=most).find(|&bends| partial.completes(&edges, bends))
}

struct Partial<'a> {
    points: &'a [Point],
    vertices: usize,
    at: Vec<Point>,
    used: Vec<Point>,
    segments: Vec<[Point; 2]>,
}

impl Partial<'_> {
    /// Draws the next edge if its ends are placed, and otherwise places the next vertex. The depth is at most n + m.
    fn completes(&mut self, edges: &[[usize; 2]], bends: usize) -> bool {
        let points = self.points;
        match edges.split_first() {
            Some((&[u, v], rest)) if u.max(v) < self.at.len() => {
                let [from, to] = [self.at[u], self.at[v]];
                self.with(None, &[[from, to]], |next| next.completes(rest, bends))
                    || bends > 0
                        && points.iter().any(|&bend| {
                            self.with(Some(bend), &[[from, bend], [bend, to]], |next| {
                                next.completes(rest, bends - 1)
                            })
                        })
            }
            _ if self.at.len() == self.vertices => true,
            _ => points.iter().any(|&point| {
                self.at.push(point);
                let done = self.with(Some(point), &[], |next| next.completes(edges, bends));
                self.at.pop();
                done
            }),
        }
    }

    /// Calls `go_on` with a point and some segments added, if they may be.
    fn with(
        &mut self,
        point: Option<Point>,
        new: &[[Point; 2]],
        go_on: impl FnOnce(&mut Self) -> bool,
    ) -> bool {
        let is_blocked =
            |p: Point| self.used.contains(&p) || self.segments.iter().any(|&old| runs_through(old, p));
        let collides = |&segment: &[Point; 2]| {
            self.used.iter().any(|&p| runs_through(segment, p))
                || self.segments.iter().any(|&old| cross(segment, old))
        };
        if point.is_some_and(is_blocked) || new.iter().any(collides) {
            return false;
        }
        self.used.extend(point);
        self.segments.extend(new);
        let done = go_on(self);
        self.used.truncate(self.used.len() - usize::from(point.is_some()));
        self.segments.truncate(self.segments.len() - new.len());
        done
    }
}
