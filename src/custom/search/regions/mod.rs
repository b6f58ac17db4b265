//! The region search: drawings of a triangulation on up to 128 points, in microseconds as a rule.
//!
//! - Source: our own. It is a search over an AND/OR tree, with the restarts that heavy-tailed searches need.
//! - Precondition: a triangulation with at least four vertices.
//! - Result: a drawing with the tables' clearance and at most a given number of bends. Without bends the search is
//!   complete, since the outer face must then be one of the triangles that it tries. With bends it tries only some
//!   convex outer faces, and so refutes nothing. It can be resumed.
//! - Time: exponential at worst.
//!
//! A *root* puts a face on a [frame](frames), in one of six ways. Below it, one vertex after another cuts a region into
//! smaller ones, as a [plan] lays down. What is drawn in one region cannot cross what is drawn in another. Nor can it
//! come too near: the way there would cross a segment between them, which is nearer still. So each region is
//! [searched](backtrack) by itself, and the costs of siblings add up where they would otherwise multiply.
//!
//! Most roots fail or succeed at once, and a few take very long. So each round gives every root that is left a limit
//! of steps, and the next round raises that limit and the number of frames. A root gets one more bend on each path of
//! its plan only once it is exhausted without: bends make the tree so much wider that they would hide a simple drawing.

mod backtrack;
mod canonical;
mod frames;
mod lines;
mod packed;
mod plan;

use std::collections::VecDeque;

use backtrack::Backtracker;
pub(crate) use backtrack::Progress;
pub(crate) use canonical::Canonical;
pub(crate) use frames::Tables;
use frames::{FIRST_FRAMES, Frame};
pub(crate) use lines::{Line, Lines};
pub(crate) use packed::PackedDrawing;
use plan::{Plan, Planner};

use super::mask::Bits;

/// A face goes on a frame in three turns and two mirror images.
const WAYS: usize = 6;
/// The steps for each root in the first round, and their growth from round to round.
const FIRST_STEPS: u64 = 500;
const STEP_GROWTH: u64 = 4;
/// The first steps suit this many vertices. A larger graph gets a multiple. Its roots are seldom exhausted, so it also
/// gets more bends with each round.
const SMALL_GRAPH: usize = 16;
/// From this round on the number of frames doubles.
const FIRST_WIDER_ROUND: u32 = 3;
/// Past this many, frames with bends are too cramped to be worth their steps.
const MOST_BENT_FRAMES: usize = 16 * FIRST_FRAMES;
/// The cost of putting a face on a frame, in steps.
const STEPS_PER_ROOT: u64 = 2;

#[derive(Clone, Copy)]
struct Root {
    /// Roots are numbered by frame, then face, then way.
    number: usize,
    /// The bends that it may have on a path of the plan.
    bends: u32,
}

/// A search for one graph. All calls between two restarts must be given the same tables.
pub(crate) struct RegionSearch<M> {
    planner: Planner<M>,
    /// For each outer face, made when it is first tried.
    plans: Vec<Option<Plan>>,
    backtracker: Backtracker<M>,
    most_bends: usize,
    frames: Vec<Frame<M>>,
    /// How many of the set's roomiest frames were taken, and whether there may be more.
    taken: usize,
    has_more_frames: bool,
    round: u32,
    /// The number of the first root that was never tried.
    next_root: usize,
    /// The roots that are not exhausted. The first `due` of them have yet to have their turn in this round.
    left_over: VecDeque<Root>,
    due: usize,
    /// The root in progress, and the step at which its turn ends.
    current: Option<(Root, u64)>,
}

impl<M: Bits> RegionSearch<M> {
    /// It is exhausted until it is restarted.
    pub fn new(graph: &Canonical) -> Self {
        let planner = Planner::new(graph);
        Self {
            plans: planner.faces.iter().map(|_| None).collect(),
            planner,
            backtracker: Backtracker::new(graph.vertex_count()),
            most_bends: 0,
            frames: Vec::new(),
            taken: 0,
            has_more_frames: false,
            round: 0,
            next_root: 0,
            left_over: VecDeque::new(),
            due: 0,
            current: None,
        }
    }

    /// Starts anew. Only the plans are kept.
    pub fn restart(&mut self, tables: &Tables<M>, most_bends: usize) {
        (self.most_bends, self.round, self.next_root, self.due, self.taken) = (most_bends, 0, 0, 0, 0);
        self.current = None;
        self.left_over.clear();
        self.frames.clear();
        // Where a triangle has room to spare, a drawing needs no bends for more.
        if most_bends > 0 {
            let ample = 2 * self.inner_vertices();
            self.frames.extend(tables.first_frames(0).first().filter(|frame| frame.inside.count() >= ample));
        }
        self.take_frames(tables.first_frames(most_bends), FIRST_FRAMES);
    }

    /// The work of all searches so far. A step takes some 15 nanoseconds.
    pub fn steps(&self) -> u64 {
        self.backtracker.steps
    }

    /// Goes on for about this many steps. After a drawing it must be restarted.
    pub fn run(&mut self, tables: &Tables<M>, steps: u64) -> Progress {
        let last_step = self.steps().saturating_add(steps);
        while self.steps() < last_step {
            let Some((root, turn_end)) = self.current.or_else(|| self.start_root(tables)) else {
                return Progress::Exhausted;
            };
            let plan = self.plans[self.face(root)].as_ref().expect("a root starts with its plan");
            self.current = Some((root, turn_end));
            match self.backtracker.run(&tables.lines, plan, turn_end.min(last_step)) {
                Progress::Found => return Progress::Found,
                Progress::Paused if self.steps() < turn_end => continue,
                Progress::Exhausted if self.has_all_bends(root) => {}
                Progress::Exhausted => self.left_over.push_back(Root { bends: root.bends + 1, ..root }),
                Progress::Paused => self.left_over.push_back(root),
            }
            self.current = None;
        }
        Progress::Paused
    }

    /// The drawing that `run` has just found.
    pub fn drawing(&self) -> PackedDrawing {
        let plan = self.current.and_then(|(root, _)| self.plans[self.face(root)].as_ref());
        let routes = plan.expect("a drawing has a root").routes.iter();
        let bends = routes.zip(self.backtracker.bends.iter());
        PackedDrawing::new(
            &self.backtracker.points,
            bends.filter_map(|(route, &bend)| Some((route.ends, bend?))),
        )
    }

    fn inner_vertices(&self) -> u32 {
        self.planner.vertex_count() as u32 - 3
    }

    fn face(&self, root: Root) -> usize {
        root.number / WAYS % self.plans.len()
    }

    fn frame(&self, root: Root) -> &Frame<M> {
        &self.frames[root.number / (WAYS * self.plans.len())]
    }

    fn size_factor(&self) -> u32 {
        self.planner.vertex_count().div_ceil(SMALL_GRAPH) as u32
    }

    /// The bends that this round allows on a path of the plan, and that a root can have in all.
    fn bend_limits(&self, root: Root) -> [u32; 2] {
        let frame = self.frame(root);
        let spare = frame.inside.count() - self.inner_vertices();
        [
            root.bends + self.round * (self.size_factor() - 1),
            (self.most_bends - frame.bend_count()).min(spare as usize) as u32,
        ]
    }

    /// Whether no later round would allow this root more bends.
    fn has_all_bends(&self, root: Root) -> bool {
        let [on_path, in_all] = self.bend_limits(root);
        on_path >= in_all
    }

    /// Adds the new ones among the roomiest frames, of which `asked` were asked for.
    fn take_frames(&mut self, roomiest: &[Frame<M>], asked: usize) {
        let needed = self.inner_vertices();
        let usable = roomiest.partition_point(|frame| frame.inside.count() >= needed);
        self.frames.extend(roomiest[..usable].iter().skip(self.taken));
        self.taken = usable;
        self.has_more_frames = usable == asked && (self.most_bends == 0 || asked < MOST_BENT_FRAMES);
    }

    /// Takes up the next root, in the next round if need be. `None` if all are exhausted.
    fn start_root(&mut self, tables: &Tables<M>) -> Option<(Root, u64)> {
        while self.due == 0 && self.next_root == self.frames.len() * self.plans.len() * WAYS {
            if self.left_over.is_empty() && !self.has_more_frames {
                return None;
            }
            self.round += 1;
            self.due = self.left_over.len();
            if self.has_more_frames && self.round >= FIRST_WIDER_ROUND {
                let asked = 2 * self.taken;
                let roomiest = frames::roomiest(&tables.lines, self.most_bends, self.inner_vertices(), asked);
                self.take_frames(&roomiest, asked);
            }
        }
        let root = if self.due > 0 {
            self.due -= 1;
            self.left_over.pop_front()?
        } else {
            self.next_root += 1;
            Root { number: self.next_root - 1, bends: 0 }
        };
        let (face, frame, limits) = (self.face(root), *self.frame(root), self.bend_limits(root));
        let plan = self.plans[face].get_or_insert_with(|| {
            let plan = self.planner.plan(self.planner.faces[face]);
            self.backtracker.steps += plan.steps;
            plan
        });
        self.backtracker.start(plan, &frame, root.number % WAYS, limits);
        self.backtracker.steps += STEPS_PER_ROOT;
        let first_turn = FIRST_STEPS * u64::from(self.size_factor().pow(2));
        let turn = STEP_GROWTH.saturating_pow(self.round).saturating_mul(first_turn);
        Some((root, self.steps().saturating_add(turn)))
    }
}
