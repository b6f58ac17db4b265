//! Local search: simulated annealing on the number of pairs of segments that meet or crowd each other.
//!
//! - Source: Kirkpatrick, Gelatt and Vecchi's method, with moves that favour the edges in conflict.
//! - Precondition: an assignment with distinct points.
//! - Result: a drawing, or nothing. It never proves that there is none.
//! - Time: O(degree × m) a move.
//!
//! A move takes one vertex or one bend to a point near it or near a neighbour. It draws first how much worse it may make
//! things, and can so be given up at the first conflicts beyond that. All arithmetic is in integers, so a seed gives the
//! same run on every machine.

use fastrand::Rng;

use super::assignment::Assignment;
use super::plane::{Plane, PointRank, Segment, segment};
use crate::custom::exact::Pace;
use crate::graph::{Adjacency, EdgeId, Graph, VertexId};
use crate::sat::Budget;
use crate::support::ids::{Id, IdVec};
use crate::support::random::Random;

/// The energy of a conflict. That of a bend is 1: bends use up points and hinder later moves.
const CONFLICT: usize = 3;
/// A move may raise the energy by k or more with probability (heat / 256)ᵏ. A run cools from the first to the last.
const FIRST_HEAT: u64 = 130;
const LAST_HEAT: u64 = 40;
/// Chances in 256: that a move starts from an edge in conflict, that it concerns that edge's bend and not an end, that
/// it then removes the bend, and that a moving vertex straightens one of its edges.
const FOCUS: u8 = 128;
const MOVE_BEND: u8 = 64;
const REMOVE_BEND: u8 = 64;
const STRAIGHTEN: u8 = 100;
/// The cost of choosing and undoing a move, in steps.
const STEPS_PER_MOVE: u64 = 40;
/// How many steps pass between looks at the budget.
const STEPS_PER_LOOK: u64 = 1 << 20;
/// The same in tests of two segments, where one may take a millisecond in big integers.
const TESTS_PER_LOOK: usize = 128;
/// The cost of testing two segments for the clearance too, in steps.
const STEPS_WITH_CLEARANCE: u64 = 4;

/// Stands in the place of a segment that is not there, and conflicts with nothing.
const ABSENT: Segment = [PointRank::NONE; 2];

#[derive(Clone, Copy, PartialEq, Eq)]
enum Thing {
    Vertex(VertexId),
    Bend(EdgeId),
}

pub(super) struct Annealer<'a> {
    plane: &'a Plane,
    budget: &'a Budget,
    pace: Pace<'a>,
    /// The graph's edges, and after them a loop at each isolated vertex, which no segment may run through either.
    ends: IdVec<EdgeId, [VertexId; 2]>,
    real_edges: usize,
    adjacency: Adjacency,
    rng: Rng,
    assignment: Assignment,
    bends: usize,
    user: IdVec<PointRank, Option<Thing>>,
    /// Entries 2e and 2e + 1 are the segments of edge e.
    segments: Vec<Segment>,
    /// The edges of each pair of segments in conflict.
    conflicts: Vec<[EdgeId; 2]>,
    /// The move that is being tried: what it moves from where, the edges that this changes with their old segments, and
    /// their new conflicts.
    moved: Vec<(Thing, Option<PointRank>)>,
    lifted: Vec<(EdgeId, [Segment; 2])>,
    is_lifted: IdVec<EdgeId, bool>,
    new_conflicts: Vec<[EdgeId; 2]>,
    /// The work of all runs so far. A step is one test of two segments.
    pub steps: u64,
}

impl<'a> Annealer<'a> {
    pub fn new(plane: &'a Plane, graph: &Graph, rng: Rng, budget: &'a Budget) -> Self {
        let adjacency = graph.adjacency();
        let loops = graph.vertices().filter(|&v| adjacency[v].is_empty()).map(|v| [v, v]);
        let ends: IdVec<EdgeId, [VertexId; 2]> = graph.edge_list().iter().copied().chain(loops).collect();
        Self {
            plane,
            budget,
            pace: plane.points.pace(budget),
            real_edges: graph.edge_count(),
            adjacency: crate::graph::adjacency(graph.vertex_count(), &ends),
            rng,
            assignment: Assignment::default(),
            bends: 0,
            user: IdVec::filled(None, plane.len()),
            segments: Vec::new(),
            conflicts: Vec::new(),
            moved: Vec::new(),
            lifted: Vec::new(),
            is_lifted: IdVec::filled(false, ends.len()),
            new_conflicts: Vec::new(),
            ends,
            steps: 0,
        }
    }

    /// Cools for `steps` steps from `start`, and stops at the first drawing. No assignment has more than `most_bends`.
    pub fn run(&mut self, start: Assignment, most_bends: usize, steps: u64) -> Option<Assignment> {
        self.load(start, most_bends)?;
        let first_step = self.steps;
        let mut next_look = first_step + STEPS_PER_LOOK;
        while !self.conflicts.is_empty() {
            let done = self.steps - first_step;
            if done >= steps {
                return None;
            } else if self.steps >= next_look || self.plane.has_slow_turns() {
                next_look = self.steps + STEPS_PER_LOOK;
                if self.budget.is_spent() {
                    return None;
                }
            }
            let heat = FIRST_HEAT - (FIRST_HEAT - LAST_HEAT) * done / steps;
            self.try_move(most_bends, heat as u8);
        }
        let mut assignment = self.assignment.clone();
        assignment.bends.truncate(self.real_edges);
        Some(assignment)
    }

    /// `None` if the budget ran out.
    fn load(&mut self, mut assignment: Assignment, most_bends: usize) -> Option<()> {
        let mut bent: Vec<EdgeId> =
            assignment.bends.ids().filter(|&e| assignment.bends[e].is_some()).collect();
        self.rng.permute(&mut bent);
        bent.drain(most_bends.min(bent.len())..).for_each(|e| assignment.bends[e] = None);
        assignment.bends.resize(self.ends.len(), None);

        // Only the used points are cleared, since the set may be far larger than the graph.
        let old = std::mem::replace(&mut self.assignment, assignment);
        old.vertices.iter().chain(old.bends.iter().flatten()).for_each(|&rank| self.user[rank] = None);
        self.bends = bent.len();
        let vertices = self.assignment.vertices.ids().map(Thing::Vertex);
        vertices.chain(bent.into_iter().map(Thing::Bend)).for_each(|thing| self.occupy(thing));

        self.segments = vec![ABSENT; 2 * self.ends.len()];
        self.new_conflicts.clear();
        for e in self.ends.ids() {
            self.lay(e, usize::MAX).then_some(())?;
        }
        std::mem::swap(&mut self.conflicts, &mut self.new_conflicts);
        Some(())
    }

    fn chance(&mut self, in_256: u8) -> bool {
        self.rng.u8(..) < in_256
    }

    /// A random index. `Rng::usize` would differ between 32-bit and 64-bit machines.
    fn below(&mut self, count: usize) -> usize {
        self.rng.u32(..count as u32) as usize
    }

    fn try_move(&mut self, most_bends: usize, heat: u8) {
        self.steps += STEPS_PER_MOVE;
        let bends_before = self.bends;
        self.moved.clear();
        self.propose(most_bends);
        let mut slack = 0;
        while self.chance(heat) {
            slack += 1;
        }

        self.lift_moved_edges();
        let is_kept = |pair: &&[EdgeId; 2]| !self.is_lifted[pair[0]] && !self.is_lifted[pair[1]];
        let removed = self.conflicts.len() - self.conflicts.iter().filter(is_kept).count();
        self.steps += self.conflicts.len() as u64;
        let allowance = (CONFLICT * removed + bends_before + slack).checked_sub(self.bends);
        self.new_conflicts.clear();
        let accepted = self.bends <= most_bends
            && allowance.is_some_and(|energy| {
                (0..self.lifted.len()).all(|i| self.lay(self.lifted[i].0, energy / CONFLICT))
            });

        if accepted {
            self.conflicts.retain(|&[e, f]| !self.is_lifted[e] && !self.is_lifted[f]);
            self.conflicts.append(&mut self.new_conflicts);
        } else {
            self.undo();
        }
        self.lifted.drain(..).for_each(|(e, _)| self.is_lifted[e] = false);
    }

    /// Changes the assignment, and lists the changes in `moved`.
    fn propose(&mut self, most_bends: usize) {
        let edge = if self.chance(FOCUS) {
            let pair = self.below(self.conflicts.len());
            self.conflicts[pair][usize::from(self.rng.bool())]
        } else {
            EdgeId::at(self.below(self.ends.len()))
        };
        let v = self.ends[edge][usize::from(self.rng.bool())];
        let bend = self.assignment.bends[edge];
        let may_bend = edge.get() < self.real_edges && (bend.is_some() || self.bends < most_bends);
        if !may_bend || !self.chance(MOVE_BEND) {
            self.move_vertex(v);
        } else if bend.is_some() && self.chance(REMOVE_BEND) {
            self.shift(Thing::Bend(edge), None);
        } else {
            let target = self.near(bend.unwrap_or(self.assignment.vertices[v]));
            self.displace(Thing::Bend(edge), target);
        }
    }

    fn move_vertex(&mut self, v: VertexId) {
        let degree = self.adjacency[v].len();
        let centre = if self.rng.bool() {
            v
        } else {
            let slot = self.below(degree);
            self.adjacency[v][slot].0
        };
        let target = self.near(self.assignment.vertices[centre]);
        for slot in 0..degree {
            let (_, e) = self.adjacency[v][slot];
            if self.assignment.bends[e].is_some() && self.chance(STRAIGHTEN) {
                self.shift(Thing::Bend(e), None);
            }
        }
        self.displace(Thing::Vertex(v), target);
    }

    /// Puts a thing on a point. What stood there takes the thing's old place, or a free one nearby.
    fn displace(&mut self, thing: Thing, target: PointRank) {
        let origin = self.place(thing);
        if let Some(other) = self.user[target].filter(|&other| other != thing) {
            let nearby = Some(self.near(target)).filter(|&rank| self.user[rank].is_none());
            let refuge = nearby.or(origin);
            if refuge.is_none() && matches!(other, Thing::Vertex(_)) {
                return;
            }
            self.shift(other, refuge);
        }
        if origin != Some(target) {
            self.shift(thing, Some(target));
        }
    }

    /// A point in a random square of cells around `centre`. Each radius is twice as likely as its double.
    fn near(&mut self, centre: PointRank) -> PointRank {
        let plane = self.plane;
        let radius = 1 << self.rng.u16(1..).trailing_zeros();
        let mut around = |middle: usize, count: usize| {
            let first = middle.min(count - 1).saturating_sub(radius);
            first + self.below(count.min(middle + radius + 1) - first)
        };
        let [column, row] = plane.cell[centre];
        let column = &plane.columns[around(column, plane.columns.len())];
        column[around(row, column.len())]
    }

    fn place(&self, thing: Thing) -> Option<PointRank> {
        match thing {
            Thing::Vertex(v) => Some(self.assignment.vertices[v]),
            Thing::Bend(e) => self.assignment.bends[e],
        }
    }

    fn occupy(&mut self, thing: Thing) {
        if let Some(rank) = self.place(thing) {
            self.user[rank] = Some(thing);
        }
    }

    fn shift(&mut self, thing: Thing, to: Option<PointRank>) {
        self.moved.push((thing, self.place(thing)));
        self.put(thing, to);
    }

    /// In a swap, two things share a point for a moment. It belongs to the one that came last.
    fn put(&mut self, thing: Thing, to: Option<PointRank>) {
        let from = self.place(thing);
        if let Some(rank) = from.filter(|&rank| self.user[rank] == Some(thing)) {
            self.user[rank] = None;
        }
        match thing {
            Thing::Vertex(v) => self.assignment.vertices[v] = to.expect("a vertex always has a point"),
            Thing::Bend(e) => {
                self.assignment.bends[e] = to;
                self.bends = self.bends + usize::from(to.is_some()) - usize::from(from.is_some());
            }
        }
        self.occupy(thing);
    }

    fn lift_moved_edges(&mut self) {
        let mut lift = |e: EdgeId| {
            if !std::mem::replace(&mut self.is_lifted[e], true) {
                let old =
                    [0, 1].map(|half| std::mem::replace(&mut self.segments[2 * e.get() + half], ABSENT));
                self.lifted.push((e, old));
            }
        };
        for &(thing, _) in &self.moved {
            match thing {
                Thing::Vertex(v) => self.adjacency[v].iter().for_each(|&(_, e)| lift(e)),
                Thing::Bend(e) => lift(e),
            }
        }
    }

    /// Adds the segments of an edge, and says whether there are still at most `most` new conflicts, and time.
    fn lay(&mut self, e: EdgeId, most: usize) -> bool {
        let [from, to] = self.ends[e].map(|v| self.assignment.vertices[v]);
        let halves: &[Segment] = match self.assignment.bends[e] {
            Some(bend) => &[segment(from, bend), segment(bend, to)],
            None => &[segment(from, to)],
        };
        for (half, &new) in halves.iter().enumerate() {
            let has_clearance = self.plane.clearance().is_some();
            self.steps += self.ends.len() as u64 * if has_clearance { STEPS_WITH_CLEARANCE } else { 1 };
            for (chunk, segments) in self.segments.chunks(TESTS_PER_LOOK).enumerate() {
                if self.plane.has_slow_turns() && self.budget.is_spent() {
                    return false;
                }
                for (slot, &old) in (chunk * TESTS_PER_LOOK..).zip(segments) {
                    let is_crowded = || old != ABSENT && self.plane.crowd(new, old, &self.pace);
                    if self.plane.conflict(new, old) || (has_clearance && is_crowded()) {
                        self.new_conflicts.push([e, EdgeId::at(slot / 2)]);
                    }
                }
            }
            if self.new_conflicts.len() > most {
                return false;
            }
            self.segments[2 * e.get() + half] = new;
        }
        true
    }

    fn undo(&mut self) {
        while let Some((thing, from)) = self.moved.pop() {
            self.put(thing, from);
        }
        for &(e, old) in &self.lifted {
            self.segments[2 * e.get()..][..2].copy_from_slice(&old);
        }
    }
}
