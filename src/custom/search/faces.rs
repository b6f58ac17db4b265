//! Straight drawings of a triangulation, by backtracking over its faces.
//!
//! - Source: Whitney's theorem, that a triangulation has one embedding and its mirror image.
//! - Precondition: a triangulation with at least four vertices, and a small set.
//! - Result: a drawing, or the proof that there is none. The search can be resumed.
//! - Time: exponential at worst; O(m × degree) for each vertex that is tried on a point.
//!
//! Each triangle of the set is tried with each face as the outer one, in all six ways. Then every other face must be
//! counter-clockwise. The vertices that are not yet placed fall into components. The faces that touch a component form a
//! region whose boundary is already drawn, and it must hold a free point for each of the component's vertices.

use std::cmp::Reverse;

use super::plane::{Mask, Plane, PointRank, Segment, bit, members, pop, segment};
use super::{Answer, Assignment};
use crate::graph::{Graph, VertexId};
use crate::planar::Embedding;
use crate::support::ids::{Id, IdVec};

/// The cost of trying a vertex on a point, in steps for each edge of the graph.
const STEPS_PER_EDGE: u64 = 3;

pub(super) struct FaceSearch<'a> {
    plane: &'a Plane,
    graph: &'a Graph,
    /// Each face three times, once from each corner, and all with the same orientation.
    corners: Vec<[VertexId; 3]>,
    /// The other two vertices of each face at a vertex, counter-clockwise in the drawing that is being tried.
    around: IdVec<VertexId, Vec<[VertexId; 2]>>,
    is_mirrored: bool,
    neighbours: IdVec<VertexId, Mask>,
    /// The number of the next pair of a triangle and a way to put the outer face on it.
    next_start: usize,
    /// Valid for the vertices that are not in `unplaced`.
    at: IdVec<VertexId, PointRank>,
    unplaced: Mask,
    drawn: Vec<Segment>,
    stack: Vec<Choice>,
    /// Room for `choose`: the vertices that close a face, with the points that keep those faces counter-clockwise.
    closing: Vec<(VertexId, Mask)>,
}

/// A vertex with the points that it has yet to try, and the state from before it was placed.
struct Choice {
    vertex: VertexId,
    untried: Mask,
    unplaced: Mask,
    free: Mask,
    drawn: usize,
}

impl<'a> FaceSearch<'a> {
    pub fn new(plane: &'a Plane, embedding: &'a Embedding) -> Self {
        let graph = embedding.graph();
        let rotation = embedding.rotation();
        let pairs =
            |list: &Vec<VertexId>| (0..list.len()).map(|i| [list[i], list[(i + 1) % list.len()]]).collect();
        let around: IdVec<VertexId, Vec<[VertexId; 2]>> = rotation.iter().map(pairs).collect();
        let corners = around.entries().flat_map(|(v, pairs)| pairs.iter().map(move |&[a, b]| [v, a, b]));
        Self {
            plane,
            graph,
            corners: corners.collect(),
            around,
            is_mirrored: false,
            neighbours: rotation.iter().map(|list| list.iter().map(|&u| bit(u)).sum()).collect(),
            next_start: 0,
            at: IdVec::filled(PointRank::NONE, graph.vertex_count()),
            unplaced: 0,
            drawn: Vec::new(),
            stack: Vec::new(),
            closing: Vec::new(),
        }
    }

    /// Goes on for about this many steps.
    pub fn run(&mut self, steps: u64) -> Answer {
        for _ in 0..=steps / (STEPS_PER_EDGE * self.graph.edge_count() as u64) {
            let free = if self.stack.is_empty() {
                let Some(inside) = self.start() else { return Answer::Refuted };
                inside
            } else {
                let Some(free) = self.advance() else { continue };
                free
            };
            if self.unplaced == 0 {
                let bends = IdVec::filled(None, self.graph.edge_count());
                return Answer::Found(Assignment { vertices: self.at.clone(), bends });
            }
            let choice = self.choose(free);
            self.stack.extend(choice);
        }
        Answer::Open
    }

    /// Places the next outer face, and gives the points inside it. `None` if all were tried.
    fn start(&mut self) -> Option<Mask> {
        let n = self.graph.vertex_count();
        let ways = 2 * self.corners.len();
        let triangles = self.plane.triangles.get_or_init(|| triangles(self.plane));
        let &([p, q, r], inside) = triangles.get(self.next_start / ways)?;
        if (inside.count_ones() as usize) < n - 3 {
            return None;
        }
        let way = self.next_start % ways;
        self.next_start += 1;

        let mirrored = way >= self.corners.len();
        if std::mem::replace(&mut self.is_mirrored, mirrored) != mirrored {
            self.around.iter_mut().flatten().for_each(|pair| pair.reverse());
        }
        // The outer face is the only clockwise one.
        let face = self.corners[way % self.corners.len()];
        let ranks = if mirrored { [p, q, r] } else { [p, r, q] };
        self.unplaced = (1 << n) - 1;
        for (v, rank) in face.into_iter().zip(ranks) {
            self.at[v] = rank;
            self.unplaced &= !bit(v);
        }
        self.drawn.clear();
        Some(inside)
    }

    /// Puts the latest vertex on its next point, and gives the points that are then free. `None` if that fails.
    fn advance(&mut self) -> Option<Mask> {
        let choice = self.stack.last_mut()?;
        let Some(rank) = pop(&mut choice.untried) else {
            self.stack.pop();
            return None;
        };
        let v = choice.vertex;
        self.at[v] = rank;
        self.unplaced = choice.unplaced & !bit(v);
        self.drawn.truncate(choice.drawn);
        let mut free = choice.free & !bit(rank);
        for u in members::<VertexId>(self.neighbours[v] & !self.unplaced) {
            let new = segment(rank, self.at[u]);
            if self.drawn.iter().any(|&old| self.plane.conflict(new, old)) {
                return None;
            }
            self.drawn.push(new);
            free &= !self.plane.within(new);
        }
        Some(free)
    }

    /// The vertex with the fewest points left, among those that close a face. `None` if a component has no room.
    fn choose(&mut self, free: Mask) -> Option<Choice> {
        let plane = self.plane;
        let mut best: Option<(VertexId, Mask)> = None;
        let mut rest = self.unplaced;
        while rest != 0 {
            let component = self.component(rest);
            rest &= !component;
            // A point is in the region if an odd number of the boundary's edges are above it.
            let mut region = 0;
            self.closing.clear();
            for v in members::<VertexId>(component) {
                let mut allowed = Mask::MAX;
                for &[a, b] in &self.around[v] {
                    if (bit(a) | bit(b)) & self.unplaced == 0 {
                        region ^= plane.below(segment(self.at[a], self.at[b]));
                        allowed &= plane.left(self.at[a], self.at[b]);
                    }
                }
                if allowed != Mask::MAX {
                    self.closing.push((v, allowed));
                }
            }
            region &= free;
            if region.count_ones() < component.count_ones() {
                return None;
            }
            let in_region = self.closing.iter().map(|&(v, allowed)| (v, allowed & region));
            best = best.into_iter().chain(in_region).min_by_key(|(_, ranks)| ranks.count_ones());
        }
        let (vertex, untried) = best.filter(|&(_, ranks)| ranks != 0)?;
        Some(Choice { vertex, untried, unplaced: self.unplaced, free, drawn: self.drawn.len() })
    }

    /// The component of the lowest of `vertices`, in the graph that they induce.
    fn component(&self, vertices: Mask) -> Mask {
        let mut waiting = vertices & vertices.wrapping_neg();
        let mut component = waiting;
        while let Some(v) = pop::<VertexId>(&mut waiting) {
            let new = self.neighbours[v] & vertices & !component;
            component |= new;
            waiting |= new;
        }
        component
    }
}

/// Every counter-clockwise triangle with the points strictly inside it, the fullest first.
fn triangles(plane: &Plane) -> Vec<([PointRank; 3], Mask)> {
    let mut triangles = Vec::new();
    for p in plane.ranks() {
        for q in plane.ranks().filter(|&q| q > p) {
            for r in members::<PointRank>(plane.left(p, q)).filter(|&r| r > p) {
                triangles.push(([p, q, r], plane.left(p, q) & plane.left(q, r) & plane.left(r, p)));
            }
        }
    }
    triangles.sort_by_key(|(_, inside)| Reverse(inside.count_ones()));
    triangles
}
