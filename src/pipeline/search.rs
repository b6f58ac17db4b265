//! Tries diagrams and keeps the best. Among equals the earliest wins, so threads do not change the result.

use std::sync::atomic::{AtomicUsize, Ordering};

use rayon::prelude::*;

use super::{Effort, Method, Options};
use crate::arcs::sweeps::{Prices, Sweeps};
use crate::arcs::{ArcDiagram, Origin, credit, insertion, outerplanar, quadrangulation};
use crate::error::{Error, Invalid};
use crate::graph::Graph;
use crate::planar::canonical::CanonicalOrder;
use crate::planar::triangulation::Base;
use crate::planar::{Embedding, Triangulation};
use crate::points::placement::Placement;
use crate::points::{PointSet, SetKind};

/// What is minimised.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Goal {
    Biarcs,
    /// The prefix, then the bends.
    Points(SetKind),
}

pub(super) struct Candidate {
    pub diagram: ArcDiagram,
    /// Present where the goal is points.
    pub placement: Option<Placement>,
}

impl Candidate {
    fn cost(&self) -> (usize, usize) {
        self.placement
            .as_ref()
            .map_or((self.diagram.biarcs(), 0), |placement| (placement.prefix, placement.bends))
    }

    fn or_better(self, rival: Option<Self>) -> Self {
        rival.filter(|rival| rival.cost() < self.cost()).unwrap_or(self)
    }
}

/// One canonical order to sweep over.
struct Trial {
    base: Base,
    reflect: bool,
    mirror: bool,
    sweeps: usize,
}

pub(super) struct Search<'a> {
    pub options: &'a Options,
    pub method: Method,
    pub goal: Goal,
    /// Whether up-down biarcs are allowed.
    pub monotone: bool,
}

impl Search<'_> {
    pub fn run(&self, graph: &Graph) -> Result<Candidate, Error> {
        let prescribed =
            self.options.outer.map(|corners| Embedding::with_outer_face(graph, corners)).transpose()?;
        let shortcuts = matches!(self.method, Method::Auto | Method::Quadrangulation) && prescribed.is_none();
        if shortcuts
            && let Some(diagram) = outerplanar::diagram(graph, self.goal == Goal::Points(SetKind::Zigzag))?
        {
            return self.measure(diagram);
        }
        let embedding = prescribed.map_or_else(|| Embedding::new(graph), Ok)?;
        if shortcuts && let Some(best) = self.best_of(quadrangulation::bipartite(&embedding)?)? {
            return Ok(best);
        }
        let triangulation = Triangulation::new(&embedding);
        let embedding = (self.options.effort >= Effort::Thorough).then_some(embedding);

        let mut best = self.one_pass(&triangulation)?;
        if self.options.effort == Effort::OnePass || graph.vertex_count() <= 3 {
            return Ok(best);
        }
        for step in 0..3 {
            if self.is_unbeatable(&best) {
                return Ok(best);
            }
            best = best.or_better(self.quick_try(&triangulation, step)?);
        }
        match embedding {
            Some(embedding) if !self.is_unbeatable(&best) => {
                Ok(best.or_better(self.random_tries(&embedding)?))
            }
            _ => Ok(best),
        }
    }

    fn one_pass(&self, triangulation: &Triangulation) -> Result<Candidate, Error> {
        let graph = triangulation.graph();
        let from_quadrangulation = || self.hands(triangulation, triangulation.default_base());
        let first = match self.method {
            Method::Quadrangulation if graph.vertex_count() > 3 => {
                return Ok(
                    from_quadrangulation()?.ok_or_else(|| Invalid::new("neither hand keeps the bound"))?
                );
            }
            Method::Quadrangulation => ArcDiagram::quadrangulation(triangulation),
            Method::Greedy => ArcDiagram::greedy(triangulation),
            _ => ArcDiagram::credit(triangulation),
        };
        self.made_to_fit(self.measure(first?)?, triangulation)
    }

    /// Replaces a diagram that overflows the set by one that cannot, if the method leaves that open.
    pub fn made_to_fit(&self, first: Candidate, triangulation: &Triangulation) -> Result<Candidate, Error> {
        let Goal::Points(kind) = self.goal else { return Ok(first) };
        if !self.may_quadrangulate()
            || first.cost().0 <= PointSet::for_graph(kind, triangulation.graph()).size()
        {
            return Ok(first);
        }
        Ok(first.or_better(self.hands(triangulation, triangulation.default_base())?))
    }

    fn may_quadrangulate(&self) -> bool {
        self.method == Method::Auto && self.monotone
    }

    /// Whether no diagram can be better: it has no biarc, or takes one column per vertex from the start.
    fn is_unbeatable(&self, best: &Candidate) -> bool {
        let n = best.diagram.graph().vertex_count();
        match self.goal {
            Goal::Biarcs => best.cost().0 == 0,
            Goal::Points(SetKind::Zigzag) => best.cost().0 <= n,
            Goal::Points(_) => best.cost().0 <= 2 * n - 3,
        }
    }

    /// The steps of effort 1.
    fn quick_try(&self, triangulation: &Triangulation, step: usize) -> Result<Option<Candidate>, Error> {
        // Of the twelve choices, these pairs did best together on the seeded families, small and large.
        let (corner, reflect, mirror) = match step {
            0 => (2, true, false),
            1 if self.goal != Goal::Biarcs => (0, false, true),
            _ => (2, false, false),
        };
        match (self.method, step) {
            (Method::Quadrangulation, 0) => self.hands(triangulation, triangulation.hub_base(0)),
            (Method::Quadrangulation, _) => Ok(None),
            (_, 0 | 1) => self.swept(
                triangulation,
                &Trial { base: triangulation.hub_base(corner), reflect, mirror, sweeps: 1 },
            ),
            _ if self.goal == Goal::Biarcs && self.may_quadrangulate() => {
                self.hands(triangulation, triangulation.hub_base(corner))
            }
            _ => Ok(None),
        }
    }

    /// The tries of efforts 2 and 3. Each depends on its number alone.
    fn random_tries(&self, embedding: &Embedding) -> Result<Option<Candidate>, Error> {
        let (tries, done) =
            (if self.options.effort == Effort::Thorough { 32 } else { 512 }, AtomicUsize::new(0));
        let monitor = &self.options.monitor;
        let attempt = |number: u64| {
            if monitor.is_stopped() {
                return Ok(None);
            }
            let mut rng = fastrand::Rng::with_seed(number);
            let triangulation = Triangulation::random(embedding, &mut rng);
            let base = triangulation.random_base(&mut rng);
            let found =
                if self.method == Method::Quadrangulation || (self.may_quadrangulate() && number % 4 == 3) {
                    self.hands(&triangulation, base)
                } else {
                    self.swept(
                        &triangulation,
                        &Trial { base, reflect: rng.bool(), mirror: rng.bool(), sweeps: 3 },
                    )
                };
            monitor.report(format!("try {} of {tries}", done.fetch_add(1, Ordering::Relaxed) + 1));
            found
        };
        (0..tries)
            .into_par_iter()
            .map(attempt)
            .try_reduce(|| None, |earlier, later| Ok(better(earlier, later)))
    }

    /// The best diagram of a trial that keeps the method's bound.
    fn swept(&self, triangulation: &Triangulation, trial: &Trial) -> Result<Option<Candidate>, Error> {
        let order = CanonicalOrder::new(triangulation, trial.base, trial.reflect);
        // Sweeps for points end lower when they start from the greedy rule.
        let greedy =
            self.method == Method::Greedy || (self.method == Method::Auto && self.goal != Goal::Biarcs);
        let planned = (!greedy).then(|| credit::plan(&order)).map(|[a, b]| if trial.mirror { b } else { a });
        let order = if trial.mirror { order.mirrored() } else { order };
        let choices = planned.map_or_else(|| insertion::greedy(&order), |plan| plan.choices);
        let origin = if greedy { Origin::Greedy } else { Origin::Credit };
        let promise = if self.method == Method::Greedy { Origin::Greedy } else { Origin::Credit };

        let (mut sweeps, mut best) = (Sweeps::new(&order, self.prices(), choices), None);
        for _ in 0..trial.sweeps {
            sweeps.sweep();
            let (spine, shapes) = insertion::lay_out(&order, &sweeps.choices);
            if Some(spine.len() - order.len()) <= promise.biarc_bound(order.len()) {
                best =
                    better(best, Some(self.measure(ArcDiagram::new(&order.graph, origin, spine, shapes)?)?));
            }
        }
        Ok(best)
    }

    /// A point costs 8. A bend costs a little more, to break ties, and a crossing more still, as it also ties down
    /// the side of its edge's right end.
    fn prices(&self) -> Prices {
        match self.goal {
            Goal::Biarcs => Prices { crossing: 8, bend: 0, wasted_point: 0 },
            Goal::Points(SetKind::Zigzag) => Prices { crossing: 11, bend: 9, wasted_point: 8 },
            Goal::Points(_) => Prices { crossing: 9, bend: 8, wasted_point: 0 },
        }
    }

    fn hands(&self, triangulation: &Triangulation, base: Base) -> Result<Option<Candidate>, Error> {
        self.best_of(quadrangulation::diagrams(triangulation, base)?)
    }

    fn best_of(&self, diagrams: Vec<ArcDiagram>) -> Result<Option<Candidate>, Error> {
        diagrams.into_iter().try_fold(None, |best, diagram| Ok(better(best, Some(self.measure(diagram)?))))
    }

    pub fn measure(&self, diagram: ArcDiagram) -> Result<Candidate, Error> {
        let placement = match self.goal {
            Goal::Biarcs => None,
            Goal::Points(kind) => Some(Placement::best(&diagram, kind)?),
        };
        Ok(Candidate { diagram, placement })
    }
}

fn better(earlier: Option<Candidate>, later: Option<Candidate>) -> Option<Candidate> {
    match earlier {
        Some(earlier) => Some(earlier.or_better(later)),
        None => later,
    }
}
