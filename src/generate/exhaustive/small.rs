//! A triangulation in a few small tables: splitting a vertex, and telling whether the new edge is the best one.
//!
//! An edge can be contracted if it is on no separating triangle. Every vertex has such an edge: its neighbours span
//! an outerplanar graph, in which some vertex has no chord. The *best* edge is one of those at a vertex of least degree,
//! which is 3, 4 or 5. Among them the degrees nearby decide, and the [`Code`] breaks a tie. What is then still tied is
//! alike under a symmetry.

use crate::graph::Graph;

/// A set of vertices, one bit each.
type Mask = u32;

pub(super) const MAX_VERTICES: usize = Mask::BITS as usize;

fn members(mut mask: Mask) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let lowest = (mask != 0).then(|| mask.trailing_zeros() as usize);
        mask &= mask.wrapping_sub(1);
        lowest
    })
}

/// The neighbours of each vertex, in the breadth-first numbering from a [`Flag`]. A triangulation has one embedding
/// up to reflection, so two are isomorphic exactly if their best edges give the same code.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Code([Mask; MAX_VERTICES]);

impl Code {
    pub fn graph(&self, vertices: usize) -> Graph {
        let mut edges = Vec::with_capacity(3 * vertices);
        for (v, neighbours) in (0u32..).zip(&self.0[..vertices]) {
            edges.extend(members(neighbours & ((1 << v) - 1)).map(|u| (u as u32, v)));
        }
        Graph::from_edges(vertices, edges).expect("a small graph is within the limits")
    }
}

/// A directed edge and a sense of rotation, from which all vertices can be numbered.
#[derive(Clone, Copy)]
struct Flag {
    tail: usize,
    head: usize,
    mirrored: bool,
}

impl Flag {
    fn both(tail: usize, head: usize) -> [Self; 2] {
        [Self { tail, head, mirrored: false }, Self { tail, head, mirrored: true }]
    }
}

#[derive(Clone, Debug, Default)]
pub(super) struct SmallTriangulation {
    vertices: usize,
    neighbours: [Mask; MAX_VERTICES],
    degree: [u8; MAX_VERTICES],
    /// For an edge from u to v, `apex[u][v]` is the third vertex of the face on its left.
    apex: [[u8; MAX_VERTICES]; MAX_VERTICES],
}

impl SmallTriangulation {
    pub fn triangle() -> (Code, Self) {
        let mut triangle = Self { vertices: 3, ..Self::default() };
        for [u, v] in [[0, 1], [1, 2], [2, 0]] {
            triangle.join(u, v);
        }
        triangle.set_face(0, 1, 2);
        triangle.set_face(2, 1, 0);
        (Code(triangle.neighbours), triangle)
    }

    pub fn vertex_count(&self) -> usize {
        self.vertices
    }

    /// Visits each result of a split whose new edge is its best. Symmetric splits give the same code.
    pub fn for_each_child(&self, mut visit: impl FnMut(Code, Self)) {
        for new_degree in 3..=5 {
            // The new vertex must have the least degree, and a split raises the degrees of three vertices at most.
            let too_low = self.with_degree_below(new_degree);
            if too_low.count_ones() > 3 {
                return;
            }
            for old in (0..self.vertices).filter(|&old| self.degree[old] + 1 >= new_degree) {
                for first in members(self.neighbours[old]) {
                    let last = (2..new_degree).fold(first, |v, _| self.after(old, v, false));
                    // All edges of a vertex of degree 3 can be contracted, so the best leads to the highest degree.
                    let is_outranked =
                        new_degree == 3 && self.degree[old] < self.degree[first].max(self.degree[last]);
                    if is_outranked || too_low & !(1 << old | 1 << first | 1 << last) != 0 {
                        continue;
                    }
                    let child = self.split(old, first, last);
                    if let Some(code) = child.code_if_best(self.vertices, old) {
                        visit(code, child);
                    }
                }
            }
        }
    }

    fn with_degree_below(&self, bound: u8) -> Mask {
        (0..self.vertices).fold(0, |mask, v| mask | Mask::from(self.degree[v] < bound) << v)
    }

    /// The neighbour of `centre` that follows `v`.
    fn after(&self, centre: usize, v: usize, mirrored: bool) -> usize {
        usize::from(if mirrored { self.apex[v][centre] } else { self.apex[centre][v] })
    }

    fn set_face(&mut self, a: usize, b: usize, c: usize) {
        (self.apex[a][b], self.apex[b][c], self.apex[c][a]) = (c as u8, a as u8, b as u8);
    }

    fn join(&mut self, u: usize, v: usize) {
        for [from, to] in [[u, v], [v, u]] {
            self.neighbours[from] |= 1 << to;
            self.degree[from] += 1;
        }
    }

    fn separate(&mut self, u: usize, v: usize) {
        for [from, to] in [[u, v], [v, u]] {
            self.neighbours[from] &= !(1 << to);
            self.degree[from] -= 1;
        }
    }

    /// The inverse of a contraction: a new neighbour of `old` takes over its faces from `first` round to `last`.
    fn split(&self, old: usize, first: usize, last: usize) -> Self {
        let mut child = self.clone();
        let new = self.vertices;
        child.vertices += 1;
        let mut v = first;
        while v != last {
            let next = self.after(old, v, false);
            child.set_face(new, v, next);
            child.join(new, v);
            if v != first {
                child.separate(old, v);
            }
            v = next;
        }
        child.join(new, last);
        child.join(new, old);
        child.set_face(old, first, new);
        child.set_face(old, new, last);
        child
    }

    /// The code from this edge, unless another edge is better.
    fn code_if_best(&self, tail: usize, head: usize) -> Option<Code> {
        let own = Flag::both(tail, head);
        let rank = self.rank(own[0]).max(self.rank(own[1]));
        // Most edges lose by degrees alone, and to an edge at the newest vertices. So no code is made before that is clear.
        let mut tied_tails: Mask = 0;
        for other in (0..self.vertices).rev().filter(|&other| self.degree[other] <= self.degree[tail]) {
            for flag in self.contractible(other).flat_map(|head| Flag::both(other, head)) {
                if self.rank(flag) > rank {
                    return None;
                }
                tied_tails |= Mask::from(self.rank(flag) == rank) << other;
            }
        }
        let code_if_tied = |flag: Flag| (self.rank(flag) == rank).then(|| self.code(flag));
        let code = own.into_iter().filter_map(code_if_tied).min()?;
        for other in members(tied_tails) {
            let rivals = self.contractible(other).filter(|&end| [other, end] != [tail, head]);
            if rivals.flat_map(|end| Flag::both(other, end)).filter_map(code_if_tied).any(|its| its < code) {
                return None;
            }
        }
        Some(code)
    }

    /// The neighbours that share no neighbour with `tail` but the two of their common faces.
    fn contractible(&self, tail: usize) -> impl Iterator<Item = usize> {
        members(self.neighbours[tail]).filter(move |&head| {
            let apexes = 1 << self.apex[tail][head] | 1 << self.apex[head][tail];
            self.neighbours[tail] & self.neighbours[head] == apexes
        })
    }

    /// Higher is better: a low degree at the tail, and then high ones round it.
    fn rank(&self, Flag { tail, head, mirrored }: Flag) -> u32 {
        let left = self.degree[self.after(tail, head, mirrored)];
        let right = self.degree[self.after(tail, head, !mirrored)];
        u32::from_be_bytes([u8::MAX - self.degree[tail], self.degree[head], left, right])
    }

    fn code(&self, Flag { tail, head, mirrored }: Flag) -> Code {
        const UNSEEN: u8 = u8::MAX;
        let mut code = [0; MAX_VERTICES];
        let mut number = [UNSEEN; MAX_VERTICES];
        // Each vertex in the order of its number, with the neighbour at which the turn round it begins.
        let mut queue = [(0, 0); MAX_VERTICES];
        number[tail] = 0;
        queue[0] = (tail, head);
        let mut seen = 1;
        for done in 0..self.vertices {
            let (centre, mut v) = queue[done];
            for _ in 0..self.degree[centre] {
                if number[v] == UNSEEN {
                    number[v] = seen as u8;
                    queue[seen] = (v, centre);
                    seen += 1;
                }
                code[done] |= 1 << number[v];
                v = self.after(centre, v, mirrored);
            }
        }
        Code(code)
    }
}
