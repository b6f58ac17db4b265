//! Drawings on a small set, by SAT.
//!
//! - Source: the model of Scheucher, Schrezenmaier and Steiner (arXiv:1811.06482), with bends and collinear points.
//! - Precondition: a planar graph with no more vertices than the set has points.
//! - Result: the formula is satisfiable exactly if there is a drawing.
//! - Size: O(N⁴ + nN²) clauses for N points. The N⁴ depend on the set alone, and are made once.
//!
//! Each vertex has a point, and each edge may have one. They imply which segments are drawn, and no two of those may
//! cross or come near a point that is used. Two further kinds of clauses shorten proofs, and keep a solution if there is one. In a triangulation only the
//! vertices and bends of one face, the outer one, may be on the hull. On a grid, a reflection brings any one vertex into
//! the first quadrant, and on a square grid below its diagonal.

use super::assignment::{Answer, Assignment};
use super::mask::members;
use super::plane::{Plane, PointRank, segment};
use crate::graph::{EdgeId, Graph, VertexId};
use crate::planar::Embedding;
use crate::sat::{Budget, Formula, Lit, Solver};
use crate::support::ids::{Id, IdVec, ids};

/// Rough costs in the steps of local search, as measured on sets of 10 to 100 points.
const STEPS_TO_START: u64 = 200_000;
const STEPS_PER_CLAUSE: u64 = 100;
const CONFLICT_STEPS_PER_PAIR: u64 = 40;
/// Four points come in 24 orders, and about two in three such sets have a crossing.
const ORDERS_PER_CROSSING: u64 = 36;

/// One variable for each point.
type PointVariables = IdVec<PointRank, Lit>;

/// The part of the formula that is the same for every graph.
pub(super) struct SetClauses {
    formula: Formula,
    used: PointVariables,
    /// Whether the segment between two points is drawn, indexed by the higher one first.
    drawn: IdVec<PointRank, PointVariables>,
}

impl SetClauses {
    pub fn new(plane: &Plane) -> Self {
        let mut formula = Formula::new();
        let used = point_variables(&mut formula, plane.len());
        let drawn: IdVec<PointRank, PointVariables> =
            plane.ranks().map(|q| point_variables(&mut formula, q.get())).collect();
        for q in plane.ranks() {
            for p in ids::<PointRank>(q.get()) {
                for inner in members::<PointRank>(plane.near([p, q])) {
                    formula.clause([!drawn[q][p], !used[inner]]);
                }
                // Each crossing comes once, from the segment that has the lowest of the four ends.
                for r in members::<PointRank>(plane.left(p, q)).filter(|&r| r > p) {
                    let across = plane.left(q, p) & plane.left(r, p) & plane.left(q, r);
                    for s in members::<PointRank>(across).filter(|&s| s > p) {
                        formula.clause([!drawn[q][p], !drawn[r.max(s)][r.min(s)]]);
                    }
                }
            }
        }
        Self { formula, used, drawn }
    }
}

fn point_variables(formula: &mut Formula, count: usize) -> PointVariables {
    (0..count).map(|_| formula.variable()).collect()
}

/// The variables that name a drawing.
pub(super) struct Model {
    vertex_at: IdVec<VertexId, PointVariables>,
    bend_at: IdVec<EdgeId, PointVariables>,
    is_bent: IdVec<EdgeId, Lit>,
}

impl Model {
    pub fn new(plane: &Plane, set: &SetClauses, embedding: &Embedding, straight: bool) -> (Self, Formula) {
        let graph = embedding.graph();
        let mut formula = set.formula.clone();
        let vertex_at = graph.vertices().map(|_| point_variables(&mut formula, plane.len())).collect();
        let mut unless_straight = || if straight { Lit::FALSE } else { formula.variable() };
        let bend_at = graph.edges().map(|_| plane.ranks().map(|_| unless_straight()).collect()).collect();
        let is_bent = graph.edges().map(|_| unless_straight()).collect();
        let model = Self { vertex_at, bend_at, is_bent };

        model.assign_points(plane, set, &mut formula);
        model.draw_segments(plane, embedding, set, &mut formula);
        if graph.vertex_count() >= 4 && embedding.is_triangulation() {
            model.keep_inner_faces_off_the_hull(plane, embedding, &mut formula);
        }
        model.break_grid_symmetry(plane, embedding, &mut formula);
        (model, formula)
    }

    fn assign_points(&self, plane: &Plane, set: &SetClauses, formula: &mut Formula) {
        for at in self.vertex_at.iter() {
            formula.one_if(Lit::TRUE, at.iter().copied());
        }
        for (at, &is_bent) in self.bend_at.iter().zip(self.is_bent.iter()) {
            formula.one_if(is_bent, at.iter().copied());
        }
        for rank in plane.ranks() {
            formula
                .one_if(set.used[rank], self.vertex_at.iter().chain(self.bend_at.iter()).map(|at| at[rank]));
        }
        // Where points are scarce, this spares the solver a pigeonhole proof for each point that it wastes.
        let spare = plane.len() - self.vertex_at.len();
        if spare < self.vertex_at.len() {
            let unused: Vec<Lit> = set.used.iter().map(|&used| !used).collect();
            let at_most = formula.counter(&unused, spare);
            formula.clause([at_most[spare]]);
        }
    }

    /// Going through the points that each vertex is joined to takes nN² clauses, where the direct way takes 3mN².
    fn draw_segments(&self, plane: &Plane, embedding: &Embedding, set: &SetClauses, formula: &mut Formula) {
        let adjacency = embedding.graph().adjacency();
        for (v, at) in self.vertex_at.entries() {
            for q in plane.ranks() {
                let joined = formula.variable();
                for &(u, e) in &adjacency[v] {
                    formula.clause([!self.vertex_at[u][q], self.is_bent[e], joined]);
                    formula.clause([!self.bend_at[e][q], joined]);
                }
                for p in plane.ranks().filter(|&p| p != q) {
                    let [low, high] = segment(p, q);
                    formula.clause([!at[p], !joined, set.drawn[high][low]]);
                }
            }
        }
    }

    fn keep_inner_faces_off_the_hull(&self, plane: &Plane, embedding: &Embedding, formula: &mut Formula) {
        let faces: Vec<(Vec<VertexId>, Lit)> =
            embedding.faces().into_iter().map(|face| (face, formula.variable())).collect();
        formula.one_if(Lit::TRUE, faces.iter().map(|&(_, is_outer)| is_outer));

        let vertices = self.vertex_at.entries().map(|(v, at)| ([v, v], at));
        let bends = embedding.graph().edges().map(|(e, ends)| (ends, &self.bend_at[e]));
        for (ends, at) in vertices.chain(bends) {
            let touching = || faces.iter().filter(|(face, _)| ends.iter().all(|v| face.contains(v)));
            for rank in plane.ranks().filter(|&rank| plane.on_hull[rank]) {
                formula.clause(touching().map(|&(_, is_outer)| is_outer).chain([!at[rank]]));
            }
        }
    }

    fn break_grid_symmetry(&self, plane: &Plane, embedding: &Embedding, formula: &mut Formula) {
        let adjacency = embedding.graph().adjacency();
        let hub = embedding.graph().vertices().max_by_key(|&v| adjacency[v].len());
        let Some(hub) = hub else { return };
        for rank in plane.ranks().filter(|&rank| !plane.is_representative(rank)) {
            formula.clause([!self.vertex_at[hub][rank]]);
        }
    }

    fn assignment(&self, solution: &Solver) -> Assignment {
        let chosen = |at: &PointVariables| at.ids().find(|&rank| solution.holds(at[rank]));
        Assignment {
            vertices: self
                .vertex_at
                .iter()
                .map(|at| chosen(at).expect("a clause gives each vertex a point"))
                .collect(),
            bends: self.bend_at.iter().map(chosen).collect(),
        }
    }

    /// Says how to read a solution, for the head of a DIMACS file.
    pub fn legend(&self, plane: &Plane) -> String {
        let mut ranks: Vec<PointRank> = plane.ranks().collect();
        ranks.sort_by_key(|&rank| plane.index[rank]);
        let line = |what: String, at: &PointVariables| {
            let variables: Vec<String> = ranks.iter().map(|&rank| at[rank].0.to_string()).collect();
            format!("\n{what}: {}", variables.join(" "))
        };
        let vertices = self.vertex_at.entries().map(|(v, at)| line(format!("vertex {}", v.get()), at));
        let bends = self.bend_at.entries().filter(|&(e, _)| self.is_bent[e] != Lit::FALSE);
        let bends = bends.map(|(e, at)| line(format!("bend {}", e.get()), at));
        let head =
            "Each line has the variables that put a vertex, or an edge's bend, on points 0, 1, 2 and so on.";
        [head.to_owned()].into_iter().chain(vertices).chain(bends).collect()
    }
}

/// CaDiCaL with the model loaded. It keeps what it has learnt from one call to the next.
pub(super) struct SatSearch {
    model: Model,
    solver: Solver,
    /// Entry k allows at most k bends.
    at_most: Vec<Lit>,
}

impl SatSearch {
    /// What `new` costs, in the steps of local search.
    pub fn steps_to_load(plane: &Plane, graph: &Graph) -> u64 {
        let points = plane.len() as u64;
        let crossings = points.pow(4) / ORDERS_PER_CROSSING;
        STEPS_TO_START + STEPS_PER_CLAUSE * (crossings + (graph.vertex_count() as u64 + 1) * points * points)
    }

    /// Propagation makes a conflict dearer on a larger set.
    pub fn steps_per_conflict(plane: &Plane) -> u64 {
        CONFLICT_STEPS_PER_PAIR * (plane.len() as u64).pow(2)
    }

    /// `None` if the budget ran out. No later call may allow more than `most_bends`.
    pub fn new(
        plane: &Plane,
        set: &SetClauses,
        embedding: &Embedding,
        most_bends: usize,
        budget: &Budget,
    ) -> Option<Self> {
        let (model, mut formula) = Model::new(plane, set, embedding, most_bends == 0);
        let at_most =
            if most_bends == 0 { vec![Lit::TRUE] } else { formula.counter(&model.is_bent, most_bends) };
        Solver::new(&formula, budget).map(|solver| Self { model, solver, at_most })
    }

    pub fn run(&mut self, most_bends: usize, conflicts: u64) -> Answer {
        self.solver.limit_conflicts(conflicts);
        match self.solver.solve(self.at_most[most_bends]) {
            Some(true) => Answer::Found(self.model.assignment(&self.solver)),
            Some(false) => Answer::Refuted,
            None => Answer::Open,
        }
    }
}
