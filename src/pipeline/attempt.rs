//! Runs one method from one start.

use std::borrow::Cow;
use std::sync::OnceLock;

use fastrand::Rng;

use super::judge::{Candidate, Judge};
use crate::arcs::methods::{credit_from, greedy_from, if_tiny};
use crate::arcs::{ArcDiagram, Biarcs, Origin, colouring, outerplanar, quadrangulation, subcubic, walk};
use crate::error::Error;
use crate::graph::{Graph, VertexId};
use crate::planar::triangulation::Base;
use crate::planar::{Embedding, Triangulation, reshuffle};
use crate::points::Minimise;

#[derive(Clone, Copy)]
pub(super) enum Attempt {
    Outerplanar,
    Bipartite,
    Subcubic,
    Credit,
    Greedy,
    Colouring,
    Quadrangulation,
    Walk(BeamWidth),
    /// The walk with left bends.
    LeftWalk(BeamWidth),
}

impl Attempt {
    /// The biarcs that must be allowed for it to run.
    pub fn needs(self) -> Biarcs {
        match self {
            Self::LeftWalk(_) => Biarcs::Any,
            Self::Quadrangulation => Biarcs::Monotone,
            _ => Biarcs::DownUp,
        }
    }
}

/// The width of a walk for every size of graph.
#[derive(Clone, Copy)]
pub(super) struct BeamWidth {
    pub widest: usize,
    /// Vertices times width stay within this, down to the narrowest width. At width 0 there is no walk.
    pub steps: usize,
    pub narrowest: usize,
    /// For a start that is not random.
    pub seed: u64,
}

/// The embedding, triangulation and outer face that a method sets out from.
#[derive(Clone, Copy)]
pub(super) enum Start {
    /// The ones that come first.
    First,
    /// The same, but with a vertex of highest degree on top.
    Hub,
    /// Those drawn by so many seeds, counted from the first number. Seed 0 keeps the embedding and triangulation.
    Random(u32, u32),
}

/// A graph with its first embedding and triangulation, each made when it is first needed.
pub(super) struct PreparedGraph<'a> {
    graph: &'a Graph,
    outer: Option<[VertexId; 3]>,
    embedding: OnceLock<Result<Embedding, Error>>,
    triangulation: OnceLock<Triangulation>,
}

impl<'a> PreparedGraph<'a> {
    pub fn new(graph: &'a Graph, outer: Option<[VertexId; 3]>) -> Self {
        Self { graph, outer, embedding: OnceLock::new(), triangulation: OnceLock::new() }
    }

    fn embedding(&self) -> Result<&Embedding, Error> {
        let embed = || match self.outer {
            Some(corners) => Embedding::with_outer_face(self.graph, corners),
            None => Embedding::new(self.graph),
        };
        self.embedding.get_or_init(embed).as_ref().map_err(Error::clone)
    }

    /// The diagrams that an attempt gives: none if it does not apply to the graph, or cannot beat `best`.
    pub fn diagrams(
        &self,
        attempt: Attempt,
        start: Start,
        judge: &Judge,
        best: Option<&Candidate>,
    ) -> Result<Vec<ArcDiagram>, Error> {
        let origin = match attempt {
            Attempt::Outerplanar | Attempt::Bipartite if self.outer.is_some() => return Ok(Vec::new()),
            Attempt::Outerplanar => {
                return Ok(Vec::from_iter(outerplanar::diagram(self.graph, judge.is_on_zigzag())?));
            }
            Attempt::Bipartite => return Ok(quadrangulation::bipartite(self.embedding()?)?),
            // It keeps the three vertices outside, but a triangle of them need not be the whole outer face.
            Attempt::Subcubic if self.outer.is_some() && judge.options.minimise != Some(Minimise::Bends) => {
                return Ok(Vec::new());
            }
            Attempt::Subcubic => return Ok(Vec::from_iter(subcubic::diagram(self.embedding()?)?)),
            Attempt::Credit => Origin::Credit,
            Attempt::Greedy => Origin::Greedy,
            Attempt::Colouring => Origin::Colouring,
            Attempt::Quadrangulation => Origin::Quadrangulation,
            Attempt::Walk(_) | Attempt::LeftWalk(_) => Origin::Walk,
        };
        let seed = if let Start::Random(seed, _) = start { Some(u64::from(seed)) } else { None };
        let mut rng = Rng::with_seed(seed.unwrap_or_default());
        let triangulation = &*self.triangulation(seed.filter(|&seed| seed > 0).map(|_| &mut rng))?;
        if let Some(tiny) = if_tiny(triangulation, origin)? {
            return Ok(vec![tiny]);
        }
        let mut base = || -> (Base, bool) {
            match start {
                Start::First => (triangulation.default_base(), false),
                Start::Hub => (triangulation.hub_base(), false),
                Start::Random(..) => (triangulation.random_base(&mut rng), rng.bool()),
            }
        };
        Ok(match attempt {
            Attempt::Walk(beam) | Attempt::LeftWalk(beam) => {
                let plan = walk::Plan {
                    goal: judge.goal(),
                    kind: judge.kind.min(Biarcs::Monotone).max(attempt.needs()),
                    width: (beam.steps / self.graph.vertex_count()).clamp(beam.narrowest, beam.widest),
                    seed: seed.unwrap_or(beam.seed),
                    ceiling: best.and_then(|best| judge.ceiling(best)),
                    monitor: best.map(|_| &judge.options.monitor),
                };
                if plan.width == 0 {
                    Vec::new()
                } else {
                    Vec::from_iter(walk::diagram(triangulation, &plan)?)
                }
            }
            Attempt::Quadrangulation => quadrangulation::diagrams(triangulation, base().0)?,
            Attempt::Colouring => vec![colouring::diagram(triangulation, base().0)?],
            _ => {
                let construct = if origin == Origin::Greedy { greedy_from } else { credit_from };
                let (base, reflect) = base();
                vec![construct(triangulation, base, reflect)?]
            }
        })
    }

    /// The first triangulation, or a random one of a random embedding.
    fn triangulation(&self, rng: Option<&mut Rng>) -> Result<Cow<'_, Triangulation>, Error> {
        let embedding = self.embedding()?;
        let is_maximal = self.graph.edge_count() + 6 >= 3 * self.graph.vertex_count();
        Ok(match rng {
            Some(rng) if !is_maximal => {
                // An embedding that came with the graph is the user's choice.
                let embedding = match self.graph.given_rotation() {
                    Some(_) => embedding.clone(),
                    None => reshuffle::embedding(self.graph, self.outer, rng)?,
                };
                Cow::Owned(Triangulation::random(&embedding, rng))
            }
            _ => Cow::Borrowed(self.triangulation.get_or_init(|| Triangulation::new(embedding))),
        })
    }
}
