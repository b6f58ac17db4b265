//! The region search as an engine: for any planar graph, on a plane's points, and with its work in the others' steps.

use super::assignment::Assignment;
use super::mask::{Bits, Mask};
use super::plane::{Plane, PointRank};
use super::regions::{Canonical, Line, Lines, PackedDrawing, Progress, RegionSearch, Tables};
use crate::graph::{Graph, VertexId};
use crate::planar::{Embedding, Triangulation};
use crate::points::PointIndex;
use crate::support::ids::{Id, IdVec};

/// The steps of local search that take as long as one of the region search.
const STEPS_PER_STEP: u64 = 5;

/// The tables number the points by rank.
pub(super) enum RegionTables {
    Narrow(Tables<u64>),
    Wide(Tables<Mask>),
}

impl RegionTables {
    /// The plane must have masks.
    pub fn new(plane: &Plane) -> Self {
        if plane.len() <= u64::BITS as usize {
            Self::Narrow(tables(plane))
        } else {
            Self::Wide(tables(plane))
        }
    }
}

fn tables<M: Bits>(plane: &Plane) -> Tables<M> {
    let line = |p: PointIndex, q: PointIndex| {
        let [p, q] = [p, q].map(|point| PointRank::at(point.get()));
        let [left, right, near, below] =
            [plane.left(p, q), plane.left(q, p), plane.near([p, q]), plane.below([p, q])].map(M::narrowed);
        (Line { left, near, below }, right)
    };
    Tables::new(Lines::new(plane.len(), line), 0)
}

/// Hides the width of the masks.
trait Resumable {
    fn restart(&mut self, most_bends: usize);
    /// Also gives the steps that it took.
    fn run(&mut self, steps: u64) -> (Progress, u64);
    fn drawing(&self) -> PackedDrawing;
}

impl<M: Bits> Resumable for (&Tables<M>, RegionSearch<M>) {
    fn restart(&mut self, most_bends: usize) {
        self.1.restart(self.0, most_bends);
    }

    fn run(&mut self, steps: u64) -> (Progress, u64) {
        let before = self.1.steps();
        (self.1.run(self.0, steps), self.1.steps() - before)
    }

    fn drawing(&self) -> PackedDrawing {
        self.1.drawing()
    }
}

pub(super) struct RegionEngine<'a> {
    search: Box<dyn Resumable + 'a>,
    /// The canonical number of each vertex.
    number: IdVec<VertexId, VertexId>,
    /// What the search in progress allows.
    most_bends: Option<usize>,
}

impl<'a> RegionEngine<'a> {
    /// The graph has at least four vertices, and no more than the set has points.
    pub fn new(tables: &'a RegionTables, embedding: &Embedding) -> Self {
        let (graph, vertices) = Canonical::new(&Triangulation::new(embedding));
        let mut number = IdVec::filled(VertexId::NONE, vertices.len());
        vertices.into_iter().enumerate().for_each(|(new, v)| number[v] = VertexId::at(new));
        let search: Box<dyn Resumable> = match tables {
            RegionTables::Narrow(tables) => Box::new((tables, RegionSearch::new(&graph))),
            RegionTables::Wide(tables) => Box::new((tables, RegionSearch::new(&graph))),
        };
        Self { search, number, most_bends: None }
    }

    /// Goes on for about this many steps, and says how many it took. The bends of added edges count too.
    pub fn run(&mut self, most_bends: usize, steps: u64) -> (Progress, u64) {
        if self.most_bends.replace(most_bends) != Some(most_bends) {
            self.search.restart(most_bends);
        }
        let (progress, work) = self.search.run(steps.div_ceil(STEPS_PER_STEP));
        if progress == Progress::Found {
            self.most_bends = None;
        }
        (progress, work * STEPS_PER_STEP)
    }

    /// The part of the drawing that `run` has just found which shows this subgraph.
    pub fn assignment(&self, graph: &Graph) -> Assignment {
        let drawing = self.search.drawing();
        let rank = |point: PointIndex| PointRank::at(point.get());
        Assignment {
            vertices: graph.vertices().map(|v| rank(drawing.point(self.number[v]))).collect(),
            bends: graph
                .edges()
                .map(|(_, ends)| drawing.bend(ends.map(|v| self.number[v])).map(rank))
                .collect(),
        }
    }
}
