//! What to ask of [`draw`](super::draw) and [`arcs`](super::arcs).

use std::time::Duration;

use crate::arcs::Biarcs;
use crate::error::Error;
use crate::graph::VertexId;
use crate::monitor::Monitor;
use crate::names::named_enum;
use crate::points::SetKind;

named_enum! {
    /// How the arc diagram is made.
    pub enum Method {
        /// Start from `credit`, and take another diagram where it is better or needed. Always fits.
        Auto = "auto",
        /// At most ⌊7(n − 3)/8⌋ down-up biarcs.
        Credit = "credit",
        /// At most n − 4 down-up biarcs.
        Greedy = "greedy",
        /// At most ⌊(2n − 6)/3⌋ monotone biarcs. Always fits.
        Quadrangulation = "quadrangulation",
        /// The fewest biarcs, by SAT, for small graphs. Needs the cargo feature `exact`.
        Exact = "exact",
    }
}

named_enum! {
    /// How hard to search. Each level tries everything that the ones before it do.
    #[derive(PartialOrd, Ord)]
    pub enum Effort {
        /// One pass of the method.
        OnePass = "0",
        /// One or two more tries, improved by sweeps in linear time.
        Quick = "1",
        /// 32 more outer faces and triangulations, on all cores.
        Thorough = "2",
        /// 512 of them.
        Intense = "3",
    }
}

/// The choices of a run. The same graph and options give the same result on any number of threads, unless a
/// timeout or a [`Monitor`] cuts the search short.
///
/// ```
/// let mut options = onebend::Options::default();
/// options.points = onebend::SetKind::LofflerToth;
/// options.effort = onebend::Effort::Thorough;
/// assert!(options.check().is_ok());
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
    /// on `zigzag` or `double-chain` may also come from a monotone one.
    pub biarcs: Option<Biarcs>,
    /// Three vertices for the outer face. For `exact` they must form a triangle.
    pub outer: Option<[VertexId; 3]>,
    /// When `exact` gives up on a graph, and returns the best that it has.
    pub timeout: Option<Duration>,
    /// Watches and stops the search.
    pub monitor: Monitor,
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
        }
    }
}

impl Options {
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

    /// The biarcs allowed in a diagram that is wanted for its own sake.
    pub(crate) fn diagram_kind(&self) -> Biarcs {
        self.biarcs.unwrap_or(if self.method == Method::Quadrangulation {
            Biarcs::Monotone
        } else {
            Biarcs::DownUp
        })
    }
}
