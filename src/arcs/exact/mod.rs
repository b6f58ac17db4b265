//! The fewest biarcs, by SAT.
//!
//! - Precondition: a planar graph within the limits below.
//! - Result: a checked diagram and a proved lower bound, which are equal unless the budget ran out.
//! - Time: exponential at worst.
//!
//! The search starts from a given diagram and the counting bound. Cheap models, which may miss diagrams, come
//! first. Only a model that covers every allowed diagram may raise the lower bound.

#[cfg(test)]
mod brute_force;
mod face_model;
mod kleetope;
mod lower_bound;
mod order_model;
mod pages;

use face_model::{FaceModel, Triangle, TriangleId};
use order_model::OrderModel;

use super::{ArcDiagram, Biarcs, Origin};
use crate::error::{Error, Invalid, require};
use crate::graph::{Graph, VertexId};
use crate::planar::Embedding;
use crate::planar::mesh::Mesh;
use crate::sat::{Budget, Formula, Lit, Solver};
use crate::support::ids::IdVec;

/// The most vertices for the face model.
const MAX_TRIANGULATION: usize = 1000;
/// The most vertices and edges together for the order model, which then has about five million clauses.
const MAX_ITEMS: usize = 240;

/// Clauses whose solutions are diagrams.
trait Model {
    /// For each edge that may be a biarc, whether it is.
    fn biarcs(&self) -> &[Lit];

    fn diagram(&self, solution: &Solver) -> Result<ArcDiagram, Invalid>;
}

/// A graph, and the diagrams that are allowed.
pub(crate) struct Problem {
    graph: Graph,
    embedding: Embedding,
    kind: Biarcs,
    outer: Option<[VertexId; 3]>,
    /// The faces, if the graph is a triangulation with at least four vertices.
    triangles: Option<IdVec<TriangleId, Triangle>>,
}

impl Problem {
    pub fn new(graph: &Graph, kind: Biarcs, outer: Option<[VertexId; 3]>) -> Result<Self, Error> {
        let embedding =
            outer.map_or_else(|| Embedding::new(graph), |outer| Embedding::with_outer_face(graph, outer))?;
        let n = graph.vertex_count();
        let m = graph.edge_count();
        let triangulated = n >= 4 && embedding.is_triangulation();
        if triangulated && kind != Biarcs::Any {
            if n > MAX_TRIANGULATION {
                return Err(Error::TooLarge {
                    what: "vertices for the method exact",
                    limit: MAX_TRIANGULATION,
                });
            }
        } else if n + m > MAX_ITEMS {
            return Err(Error::TooLarge {
                what: "vertices plus edges for the method exact",
                limit: MAX_ITEMS,
            });
        }
        if embedding.map.edge_count() > m {
            return Err(Error::Usage(
                "for the method exact, the outer face must be a triangle of the graph".into(),
            ));
        }
        let triangles = triangulated.then(|| {
            let mesh = Mesh::new(&embedding.map);
            let corners = |h| [mesh.previous(h), h, mesh.next(h)].map(|h| mesh.vertex[mesh.head(h)]);
            mesh.faces().first.iter().map(|&h| Triangle { corners: corners(h), apex: None }).collect()
        });
        Ok(Self { graph: graph.clone(), embedding, kind, outer, triangles })
    }

    /// Improves on `start`, which must be allowed.
    pub fn minimise(&self, start: &ArcDiagram, budget: &Budget) -> Result<ArcDiagram, Error> {
        let best =
            ArcDiagram::new(&self.graph, Origin::Exact, start.spine().to_vec(), start.shapes().to_vec())?;
        let counted = self.triangles.is_some() && best.biarcs() > 0;
        let lower = if counted { lower_bound::counting_bound(&self.graph) } else { 0 };
        let mut bounds = Bounds { best, lower, budget };
        if bounds.are_open()
            && let Some(diagram) = self.solve_kleetope(budget)?
        {
            bounds.best = diagram;
        }
        if let Some(triangles) = &self.triangles {
            bounds.descend(|formula| FaceModel::new(self, triangles, formula), self.kind != Biarcs::Any)?;
        }
        if self.complete_faces().is_none() {
            bounds.descend(|formula| OrderModel::new(self, formula), true)?;
        }
        require!(bounds.best.kind() <= self.kind, "the solver's biarcs are not {}", self.kind);
        Ok(bounds.best.with_lower_bound(bounds.lower)?)
    }

    /// The formula for at most `biarcs` biarcs, in a model that covers every allowed diagram.
    pub fn dimacs(&self, biarcs: usize) -> String {
        let mut formula = Formula::new();
        let (name, lits) = match self.complete_faces() {
            Some(triangles) => ("face", FaceModel::new(self, triangles, &mut formula).biarcs().to_vec()),
            None => ("order", OrderModel::new(self, &mut formula).biarcs().to_vec()),
        };
        if biarcs < lits.len() {
            let limit = formula.counter(&lits, biarcs)[biarcs];
            formula.clause([limit]);
        }
        formula.dimacs(&format!(
            "onebend, {name} model: an arc diagram with at most {biarcs} biarcs of kind {}",
            self.kind
        ))
    }

    /// The faces, if the face model covers every allowed diagram.
    fn complete_faces(&self) -> Option<&IdVec<TriangleId, Triangle>> {
        self.triangles.as_ref().filter(|_| self.kind != Biarcs::Any)
    }

    /// Whether a face may be the outer one, or in a Kleetope's core may contain it.
    fn may_be_outer(&self, face: &Triangle) -> bool {
        self.outer.is_none_or(|outer| match face.apex {
            Some(apex) => outer.contains(&apex),
            None => face.corners.iter().all(|v| outer.contains(v)),
        })
    }

    /// A diagram that meets the counting bound, if the graph is a Kleetope and one is found.
    fn solve_kleetope(&self, budget: &Budget) -> Result<Option<ArcDiagram>, Invalid> {
        let Some(core) = kleetope::core(self) else { return Ok(None) };
        if self.kind != Biarcs::DownUp
            && let Some(diagram) = kleetope::shortcut(self, &core, budget)
        {
            return Ok(Some(diagram));
        }
        let mut formula = Formula::new();
        let model = FaceModel::new(self, &core, &mut formula);
        let solved =
            Solver::new(&formula, budget).and_then(|mut solver| solver.solve(Lit::TRUE)?.then_some(solver));
        solved.map(|solution| model.diagram(&solution)).transpose()
    }
}

/// The best diagram so far, and the best proved lower bound.
struct Bounds<'a> {
    best: ArcDiagram,
    lower: usize,
    budget: &'a Budget,
}

impl Bounds<'_> {
    fn are_open(&self) -> bool {
        self.lower < self.best.biarcs() && !self.budget.is_spent()
    }

    /// Asks a model for ever fewer biarcs. If it is `complete`, its first refusal proves the minimum.
    fn descend<M: Model>(
        &mut self,
        build: impl FnOnce(&mut Formula) -> M,
        complete: bool,
    ) -> Result<(), Invalid> {
        if !self.are_open() {
            return Ok(());
        }
        let mut formula = Formula::new();
        let model = build(&mut formula);
        let at_most = formula.counter(model.biarcs(), self.best.biarcs() - 1);
        let Some(mut solver) = Solver::new(&formula, self.budget) else { return Ok(()) };
        drop(formula);
        while self.are_open() {
            let upper = self.best.biarcs();
            self.budget.monitor.report(format!("between {} and {upper} biarcs", self.lower));
            match solver.solve(at_most[upper - 1]) {
                Some(true) => {
                    self.best = model.diagram(&solver)?;
                    require!(self.best.biarcs() < upper, "the solver's diagram has too many biarcs");
                }
                Some(false) if complete => self.lower = upper,
                _ => break,
            }
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests;
