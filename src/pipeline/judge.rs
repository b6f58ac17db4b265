//! Measures diagrams by what was asked for, and holds them to the guarantees.

use super::options::Options;
use crate::arcs::walk::Goal;
use crate::arcs::{ArcDiagram, Biarcs};
use crate::error::{Error, require};
use crate::graph::Graph;
use crate::points::placement::Placement;
use crate::points::{Minimise, PointSet};

/// Lower is better. The fields are compared in order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Cost {
    too_many_points: bool,
    too_many_biarcs: bool,
    first: usize,
    second: usize,
}

pub(super) struct Candidate {
    pub diagram: ArcDiagram,
    /// Present where a drawing is wanted.
    pub placement: Option<Placement>,
    pub cost: Cost,
}

impl Candidate {
    pub fn keeps_guarantees(&self) -> bool {
        !self.cost.too_many_points && !self.cost.too_many_biarcs
    }
}

/// The cheaper candidate, and of two equal ones the earlier.
pub(super) fn better(earlier: Option<Candidate>, later: Option<Candidate>) -> Option<Candidate> {
    [earlier, later].into_iter().flatten().min_by_key(|candidate| candidate.cost)
}

pub(super) struct Judge<'a> {
    pub options: &'a Options,
    /// The options whose bound on biarcs holds.
    promises: Options,
    /// The biarcs allowed.
    pub kind: Biarcs,
    vertices: usize,
    /// Present where a drawing is wanted.
    set: Option<PointSet>,
    minimise: Minimise,
}

impl<'a> Judge<'a> {
    /// For the fewest biarcs.
    pub fn of_diagrams(graph: &Graph, options: &'a Options) -> Self {
        let kind = options.diagram_kind();
        Self {
            options,
            promises: options.clone(),
            kind,
            vertices: graph.vertex_count(),
            set: None,
            minimise: Minimise::Bends,
        }
    }

    /// For the fewest points or bends.
    pub fn of_drawings(graph: &Graph, options: &'a Options) -> Self {
        Self {
            options,
            promises: options.promised_for_drawing(),
            kind: options.drawing_kind(),
            vertices: graph.vertex_count(),
            set: Some(PointSet::for_graph(options.points, graph)),
            minimise: options.minimise.unwrap_or(Minimise::Points),
        }
    }

    /// For a graph that is known to need no bend: bends come first, unless the user said otherwise.
    pub fn promise_no_bend(&mut self) {
        self.minimise = self.options.minimise.unwrap_or(Minimise::Bends);
    }

    pub fn puts_bends_first(&self) -> bool {
        self.minimise == Minimise::Bends
    }

    pub fn counts_biarcs(&self) -> bool {
        self.set.is_none()
    }

    pub fn is_on_zigzag(&self) -> bool {
        self.set.is_some_and(|set| set.kind().is_zigzag())
    }

    pub fn goal(&self) -> Goal {
        match self.minimise {
            _ if self.counts_biarcs() => Goal::Biarcs,
            _ if !self.is_on_zigzag() => Goal::Columns,
            Minimise::Points => Goal::Points,
            Minimise::Bends => Goal::Bends,
        }
    }

    /// The most that a walk may count and still beat `best`, which must be beatable.
    pub fn ceiling(&self, best: &Candidate) -> Option<usize> {
        let bends = best.placement.as_ref().map_or(best.diagram.biarcs(), |placement| placement.bends);
        best.keeps_guarantees().then(|| match self.goal() {
            // A tie in the first measure can still win by the second, if that is not 0.
            Goal::Points => best.cost.first - usize::from(bends == 0),
            Goal::Bends => bends,
            Goal::Biarcs | Goal::Columns => bends.saturating_sub(1),
        })
    }

    /// Whether nothing can be better: there is no biarc, or each vertex takes one column and nothing else does.
    pub fn is_unbeatable(&self, best: &Candidate) -> bool {
        match &best.placement {
            None => best.diagram.biarcs() == 0,
            Some(placement) if self.is_on_zigzag() => placement.prefix <= self.vertices,
            Some(placement) => placement.bends == 0,
        }
    }

    pub fn best_of(&self, diagrams: Vec<ArcDiagram>) -> Result<Option<Candidate>, Error> {
        diagrams.into_iter().try_fold(None, |best, diagram| Ok(better(best, Some(self.measure(diagram)?))))
    }

    pub fn measure(&self, diagram: ArcDiagram) -> Result<Candidate, Error> {
        let too_many_biarcs = self.promises.most_biarcs(&diagram).is_some_and(|most| diagram.biarcs() > most);
        let Some(set) = self.set else {
            let cost = Cost { too_many_points: false, too_many_biarcs, first: diagram.biarcs(), second: 0 };
            return Ok(Candidate { diagram, placement: None, cost });
        };
        let limit = self.options.guaranteed_points(self.vertices).unwrap_or(set.size());
        let placement = Placement::best(&diagram, set.kind(), self.minimise, limit)?;
        let (first, second) = self.minimise.order(placement.prefix, placement.bends);
        let cost = Cost { too_many_points: placement.prefix > limit, too_many_biarcs, first, second };
        Ok(Candidate { diagram, placement: Some(placement), cost })
    }

    /// A result past a guarantee is a bug. One that overflows a set that was not promised is left to placement.
    pub fn hold_to_guarantees(&self, best: &Candidate) -> Result<(), Error> {
        let is_promised = self.options.guaranteed_points(self.vertices).is_some();
        require!(!best.cost.too_many_biarcs, "the diagram has more biarcs than its method guarantees");
        require!(
            !(best.cost.too_many_points && is_promised),
            "the drawing has more points than are guaranteed"
        );
        Ok(())
    }
}
