//! Drawings of a triangulation with bends, by backtracking. It is quick where few points inside the hull are to spare.
//!
//! - Source: Whitney's theorem, that a triangulation has one embedding and its mirror image.
//! - Precondition: a triangulation with at least four vertices, and a small set.
//! - Result: a drawing with at most a given number of bends, or the proof that there is none. It can be resumed.
//! - Time: exponential at worst; O(m) for each vertex or bend that is tried on a point.
//!
//! Each face is tried as the outer one, in both mirror images. Vertices and edges are then placed in a fixed order, each
//! edge straight or through any free point. Three facts cut the search short. Whatever is not on the outer face lies
//! strictly inside the hull. All inner faces turn the same way. And an inner face is empty, so the points in it are
//! lost to the inner vertices that are still to come.

mod plan;

use plan::{Face, Item, Task};

use super::assignment::{Answer, Assignment};
use super::mask::{Bits, Mask, bit};
use super::plane::{Plane, PointRank, Segment, segment};
use crate::graph::{Adjacency, Graph, VertexId};
use crate::planar::Embedding;
use crate::support::ids::{Id, IdVec};

/// The cost of one try, in steps for each edge of the graph.
const STEPS_PER_EDGE: u64 = 1;
/// A face has three vertices and up to three bends.
const MOST_CORNERS: usize = 6;

pub(super) struct BendSearch<'a> {
    plane: &'a Plane,
    graph: &'a Graph,
    adjacency: Adjacency,
    faces: Vec<Face>,
    /// The points strictly inside the hull.
    inside: Mask,
    /// The number of the next pair of an outer face and a mirror image.
    next_start: usize,
    outer: Face,
    is_mirrored: bool,
    tasks: Vec<Task>,
    /// One for each task that is done or is being tried.
    stack: Vec<Choice>,
    /// Valid for the tasks that are done.
    assignment: Assignment,
    drawn: Vec<Segment>,
}

#[derive(Clone, Copy)]
struct State {
    /// The points that a later task may take.
    free: Mask,
    /// The points of the vertices and bends.
    used: Mask,
    segments: usize,
    bends: usize,
}

/// What a task has yet to try, and the state from before it.
struct Choice {
    may_be_straight: bool,
    ranks: Mask,
    before: State,
}

impl<'a> BendSearch<'a> {
    /// Whether this engine is worth its turns: the inner vertices need at least half of the points inside the hull.
    pub fn suits(plane: &Plane, graph: &Graph) -> bool {
        plane.inside_count() <= 2 * (graph.vertex_count() - 3)
    }

    pub fn new(plane: &'a Plane, embedding: &'a Embedding) -> Self {
        let graph = embedding.graph();
        let adjacency = graph.adjacency();
        let faces = plan::faces(&adjacency, &embedding.faces());
        Self {
            plane,
            graph,
            adjacency,
            outer: faces[0],
            faces,
            inside: plane.ranks().filter(|&rank| !plane.on_hull[rank]).map(bit).sum(),
            next_start: 0,
            is_mirrored: false,
            tasks: Vec::new(),
            stack: Vec::new(),
            assignment: Assignment {
                vertices: IdVec::filled(PointRank::NONE, graph.vertex_count()),
                bends: IdVec::filled(None, graph.edge_count()),
            },
            drawn: Vec::new(),
        }
    }

    /// Goes on for about this many steps. What was passed over stays so. Hence `most_bends` must never rise, and after
    /// a drawing it must be below that drawing's.
    pub fn run(&mut self, most_bends: usize, steps: u64) -> Answer {
        for _ in 0..=steps / (STEPS_PER_EDGE * self.graph.edge_count() as u64) {
            if self.stack.is_empty() && !self.start() {
                return Answer::Refuted;
            }
            match self.advance(most_bends) {
                Some(_) if self.stack.len() == self.tasks.len() => {
                    return Answer::Found(self.assignment.clone());
                }
                Some(state) => self.open(state),
                None => {}
            }
        }
        Answer::Open
    }

    /// Takes up the next outer face and mirror image, unless all were tried.
    fn start(&mut self) -> bool {
        let Some(&outer) = self.faces.get(self.next_start / 2) else { return false };
        self.outer = outer;
        self.is_mirrored = self.next_start % 2 == 1;
        self.next_start += 1;
        self.tasks = plan::tasks(self.graph, &self.adjacency, &self.faces, outer);
        let before = State { free: self.plane.ranks().map(bit).sum(), used: 0, segments: 0, bends: 0 };
        // The first task places an inner vertex.
        let ranks = self.plane.ranks().filter(|&rank| self.plane.is_representative(rank));
        let ranks = self.inside & ranks.map(bit).sum::<Mask>();
        self.stack.push(Choice { may_be_straight: false, ranks, before });
        true
    }

    /// Lists the choices of the next task, unless too few points are left for the inner vertices.
    fn open(&mut self, before: State) {
        let next = &self.tasks[self.stack.len()];
        let Some(spare) = (before.free & self.inside).count_ones().checked_sub(next.inner_to_place) else {
            return;
        };
        let mut ranks = if next.is_outer { before.free } else { before.free & self.inside };
        let is_inner_vertex = matches!(next.item, Item::Vertex(_)) && !next.is_outer;
        if spare == 0 && !is_inner_vertex {
            ranks &= !self.inside;
        }
        let mut may_be_straight = false;
        if let Item::Edge(_, ends) = next.item {
            let [p, q] = ends.map(|v| self.assignment.vertices[v]);
            let visible = !self.hidden(p);
            may_be_straight = visible & bit(q) != 0;
            // A bend in line with the ends is idle, or doubles back.
            ranks &= visible & (self.plane.left(p, q) | self.plane.left(q, p));
            if ranks != 0 {
                ranks &= !self.hidden(q);
            }
        }
        self.stack.push(Choice { may_be_straight, ranks, before });
    }

    /// The points whose segment to `from` would cross a drawn one, at a point that is an end of neither.
    fn hidden(&self, from: PointRank) -> Mask {
        let plane = self.plane;
        let shadow = |a: PointRank, b: PointRank| {
            let faces_us = plane.left(a, b) & bit(from) != 0;
            if faces_us { plane.left(from, a) & plane.left(b, from) & plane.left(b, a) } else { 0 }
        };
        self.drawn.iter().fold(0, |hidden, &[a, b]| hidden | shadow(a, b) | shadow(b, a))
    }

    /// Does the latest task in its next way, and gives the state after it. `None` if that fails.
    fn advance(&mut self, most_bends: usize) -> Option<State> {
        let depth = self.stack.len() - 1;
        let item = self.tasks[depth].item;
        let choice = &mut self.stack[depth];
        let mut state = choice.before;
        let is_straight = std::mem::take(&mut choice.may_be_straight);
        let rank = if is_straight { None } else { choice.ranks.pop::<PointRank>() };
        state.bends += usize::from(rank.is_some() && matches!(item, Item::Edge(..)));
        if (rank.is_none() && !is_straight) || state.bends > most_bends {
            self.stack.pop();
            return None;
        }

        self.drawn.truncate(state.segments);
        state.used |= rank.map_or(0, bit);
        state.free &= !state.used;
        match item {
            Item::Vertex(v) => self.assignment.vertices[v] = rank?,
            Item::Edge(e, ends) => {
                let [p, q] = ends.map(|v| self.assignment.vertices[v]);
                self.assignment.bends[e] = rank;
                self.drawn.push(segment(p, rank.unwrap_or(q)));
                self.drawn.extend(rank.map(|bend| segment(bend, q)));
            }
        }
        let covered = self.drawn[state.segments..].iter().fold(0, |mask, &new| mask | self.plane.near(new));
        if covered & state.used != 0 {
            return None;
        }
        state.free &= !covered;
        state.segments = self.drawn.len();
        self.tasks[depth].closes.iter().try_fold(state, |state, &face| self.close(face, state))
    }

    /// The state without the points in an inner face. `None` if a face turns the wrong way, or an inner one is not empty.
    fn close(&self, face: Face, mut state: State) -> Option<State> {
        let at = |v: VertexId| self.assignment.vertices[v];
        let mut polygon = [PointRank::NONE; MOST_CORNERS];
        let mut count = 0;
        for rank in face.into_iter().flat_map(|(v, e)| [Some(at(v)), self.assignment.bends[e]]).flatten() {
            polygon[count] = rank;
            count += 1;
        }
        let polygon = &mut polygon[..count];

        // A simple polygon turns the way that it does at its lowest rank, where it is convex.
        let lowest = (0..count).min_by_key(|&corner| polygon[corner])?;
        polygon.rotate_left(lowest);
        let turns_left = self.plane.left(polygon[count - 1], polygon[0]) & bit(polygon[1]) != 0;
        if face == self.outer {
            return (turns_left == self.is_mirrored).then_some(state);
        } else if turns_left == self.is_mirrored {
            return None;
        }

        // A point is in the face if an odd number of its sides are above it.
        let mut interior = 0;
        let mut corners = 0;
        let mut previous = polygon[count - 1];
        for &rank in polygon.iter() {
            interior ^= self.plane.below(segment(previous, rank));
            corners |= bit(rank);
            previous = rank;
        }
        state.free &= !interior;
        (interior & state.used & !corners == 0).then_some(state)
    }
}
