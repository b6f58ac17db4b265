//! What to ask of [`draw`](super::draw) and [`arcs`](super::arcs).

use std::time::Duration;

use crate::arcs::{ArcDiagram, Biarcs, Origin};
use crate::error::Error;
use crate::graph::VertexId;
use crate::points::{Minimise, PointSet, SetKind};
use crate::support::monitor::Monitor;
use crate::support::names::named_enum;

named_enum! {
    /// How the arc diagram is made.
    pub enum Method {
        /// The best of the other methods but `exact`, within the best bounds of any. Always fits.
        Auto = "auto",
        /// At most ⌊7(n − 3)/8⌋ down-up biarcs.
        Credit = "credit",
        /// At most n − 4 down-up biarcs.
        Greedy = "greedy",
        /// At most ⌊n/2⌋ − 2 monotone biarcs. Always fits.
        Quadrangulation = "quadrangulation",
        /// The fewest biarcs, by SAT, for small graphs. Needs the cargo feature `exact`.
        Exact = "exact",
        /// At most ⌊(2n − 6)/3⌋ down-up biarcs.
        Colouring = "colouring",
        /// The search of `auto` alone: near the optimum as a rule, but with no bound.
        Walk = "walk",
    }
}

named_enum! {
    /// How hard to search. Each level tries everything that the ones before it do.
    #[derive(PartialOrd, Ord)]
    pub enum Effort {
        /// One pass of the method.
        OnePass = "0",
        /// A walk with a narrow beam, or a few more outer faces for a construction. Linear time.
        Quick = "1",
        /// Wider beams, and other outer faces, embeddings and triangulations, on all cores.
        Thorough = "2",
        /// About sixteen times as much of that.
        Intense = "3",
    }
}

/// The choices of a run. The same graph and options give the same result on any number of threads, unless a
/// timeout or a [`Monitor`] cuts the search short.
///
/// ```
/// use onebend::{Effort, Options, SetKind};
///
/// let options = Options::default().with_points(SetKind::LofflerToth).with_effort(Effort::Thorough);
/// assert_eq!(options.guaranteed_biarcs(30), Some(18));
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// The point set to draw on. Default: zigzag.
    pub points: SetKind,
    /// Default: auto.
    pub method: Method,
    /// Default: quick.
    pub effort: Effort,
    /// The biarcs allowed. By default a diagram is down-up unless the method is `quadrangulation`, and a drawing
    /// on any set but `loffler-toth` may also come from a monotone one.
    ///
    /// From effort 1 on, [`Biarcs::Any`] also tries bends left of both ends of their edge, and is never worse than
    /// the default. A drawing on `loffler-toth`, or by the method `exact`, always comes from a down-up diagram.
    pub biarcs: Option<Biarcs>,
    /// Three vertices for the outer face. For `exact` they must form a triangle.
    pub outer: Option<[VertexId; 3]>,
    /// When `exact` gives up on a graph, and returns the best that it has.
    pub timeout: Option<Duration>,
    /// Watches and stops the search.
    pub monitor: Monitor,
    /// What comes first in a drawing. By default points do, but forests, outerplanar and bipartite graphs get no bend.
    pub minimise: Option<Minimise>,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            points: SetKind::Zigzag,
            method: Method::Auto,
            effort: Effort::Quick,
            biarcs: None,
            outer: None,
            timeout: None,
            monitor: Monitor::default(),
            minimise: None,
        }
    }
}

impl Options {
    /// Sets [`Options::points`].
    #[must_use]
    pub fn with_points(self, points: SetKind) -> Self {
        Self { points, ..self }
    }

    /// Sets [`Options::method`].
    #[must_use]
    pub fn with_method(self, method: Method) -> Self {
        Self { method, ..self }
    }

    /// Sets [`Options::effort`].
    #[must_use]
    pub fn with_effort(self, effort: Effort) -> Self {
        Self { effort, ..self }
    }

    /// Sets [`Options::biarcs`].
    ///
    /// ```
    /// use onebend::generate::{Family, generate};
    /// use onebend::{Biarcs, Options};
    ///
    /// let graph = generate(Family::GoldnerHarary, None, 0)?;
    /// assert_eq!(onebend::draw(&graph, &Options::default())?.prefix(), 15);
    /// assert_eq!(onebend::draw(&graph, &Options::default().with_biarcs(Biarcs::Any))?.prefix(), 14);
    /// # Ok::<(), onebend::Error>(())
    /// ```
    #[must_use]
    pub fn with_biarcs(self, biarcs: Biarcs) -> Self {
        Self { biarcs: Some(biarcs), ..self }
    }

    /// Sets [`Options::outer`].
    #[must_use]
    pub fn with_outer(self, outer: [VertexId; 3]) -> Self {
        Self { outer: Some(outer), ..self }
    }

    /// Sets [`Options::timeout`].
    #[must_use]
    pub fn with_timeout(self, timeout: Duration) -> Self {
        Self { timeout: Some(timeout), ..self }
    }

    /// Sets [`Options::monitor`].
    #[must_use]
    pub fn with_monitor(self, monitor: Monitor) -> Self {
        Self { monitor, ..self }
    }

    /// Sets [`Options::minimise`].
    #[must_use]
    pub fn with_minimise(self, minimise: Minimise) -> Self {
        Self { minimise: Some(minimise), ..self }
    }

    /// The most biarcs that [`arcs`](super::arcs) gives a graph with this many vertices, if the method has a bound.
    /// It holds for the diagram of [`draw`](super::draw) too, except that [`Biarcs::Any`] spends its freedom on
    /// points there, and keeps the bound of the default options.
    pub fn guaranteed_biarcs(&self, vertices: usize) -> Option<usize> {
        match self.method {
            Method::Auto | Method::Exact => Some(self.diagram_kind().guaranteed(vertices)),
            Method::Quadrangulation => Some(Biarcs::Monotone.guaranteed(vertices)),
            Method::Colouring => Origin::Colouring.biarc_bound(vertices),
            Method::Credit => Origin::Credit.biarc_bound(vertices),
            Method::Greedy => Origin::Greedy.biarc_bound(vertices),
            Method::Walk => None,
        }
    }

    /// The bound that holds for this diagram. One with both kinds of biarc is held to the lower bound for those.
    pub(crate) fn most_biarcs(&self, diagram: &ArcDiagram) -> Option<usize> {
        let vertices = diagram.graph().vertex_count();
        Some(match (self.guaranteed_biarcs(vertices)?, diagram.kind()) {
            (most, Biarcs::DownUp) => most,
            (most, kind) => most.min(kind.guaranteed(vertices)),
        })
    }

    /// The options whose guarantees hold for a drawing. Under [`Biarcs::Any`] the lower bound for biarcs of both kinds
    /// could rule out the default's drawing, which this one must match.
    pub(crate) fn promised_for_drawing(&self) -> Self {
        Self { biarcs: self.biarcs.filter(|&kind| kind != Biarcs::Any), ..self.clone() }
    }

    /// The prefix that every graph with this many vertices is sure to be drawn within, if these options promise one.
    ///
    /// ```
    /// use onebend::{Method, Options};
    ///
    /// assert_eq!(Options::default().guaranteed_points(100), Some(3 * 100 - 6));
    /// assert_eq!(Options::default().with_method(Method::Walk).guaranteed_points(100), None);
    /// ```
    pub fn guaranteed_points(&self, vertices: usize) -> Option<usize> {
        let set = PointSet::new(self.points, vertices).ok()?;
        match (self.method, self.points) {
            (Method::Auto | Method::Colouring | Method::Exact, SetKind::LofflerToth) => {
                Some(set.guaranteed())
            }
            (Method::Credit, SetKind::LofflerToth) => Some(set.size()),
            (Method::Auto | Method::Quadrangulation, _) if self.drawing_kind() >= Biarcs::Monotone => {
                Some(set.guaranteed())
            }
            _ => None,
        }
    }

    /// Finds the contradictions that do not depend on the graph. `draw` and `arcs` call this themselves.
    ///
    /// # Errors
    /// [`Error::Usage`].
    pub fn check(&self) -> Result<(), Error> {
        let reason = match self.method {
            Method::Quadrangulation if self.biarcs == Some(Biarcs::DownUp) => {
                "quadrangulation makes monotone biarcs of both kinds, not only down-up ones"
            }
            Method::Quadrangulation if self.points == SetKind::LofflerToth => {
                "loffler-toth needs a down-up diagram, which quadrangulation does not make"
            }
            Method::Exact if !cfg!(feature = "exact") => {
                "this build has no SAT solver: enable the feature `exact`"
            }
            Method::Exact => return Ok(()),
            _ if self.timeout.is_some() => "only the method exact takes a timeout",
            _ => return Ok(()),
        };
        Err(Error::Usage(reason.into()))
    }

    /// The biarcs allowed in a diagram that is to be placed.
    pub(crate) fn drawing_kind(&self) -> Biarcs {
        if self.points == SetKind::LofflerToth {
            Biarcs::DownUp
        } else {
            self.biarcs.unwrap_or(Biarcs::Monotone)
        }
    }

    /// The biarcs allowed in a diagram that is wanted for its own sake.
    pub(crate) fn diagram_kind(&self) -> Biarcs {
        self.biarcs.unwrap_or(if self.method == Method::Quadrangulation {
            Biarcs::Monotone
        } else {
            Biarcs::DownUp
        })
    }
}
