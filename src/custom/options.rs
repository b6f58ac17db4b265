//! What to ask of [`draw`](super::draw), and what it answers.

use std::fmt::{self, Display, Formatter};
use std::time::Duration;

use super::{Clearance, CustomDrawing};
use crate::support::monitor::Monitor;

/// The most points on which a search can be exhaustive for every graph, and for which there is a formula.
pub const MAX_SOLVER_POINTS: usize = 100;
/// The most points for the region search, which is exhaustive for a triangulation with straight edges. On a larger set
/// only counting proves that there is no drawing.
pub const MAX_REGION_POINTS: usize = 128;

/// The choices of a search. The same graph, points and options give the same drawing, unless the timeout or the
/// [`Monitor`] cuts the search short.
///
/// ```
/// let options = onebend::custom::Options::default().with_straight(true).with_timeout(None);
/// assert!(options.straight);
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// Allow no bend. Default: false, which allows one per edge.
    pub straight: bool,
    /// How far every vertex and bend must keep from other segments. Default: `None`, which asks for what a
    /// [`BuiltIn`](super::BuiltIn) set promises, and otherwise for nothing. Either way a clearer drawing is preferred.
    pub clearance: Option<Clearance>,
    /// How much work to spend on finding or refuting a drawing, in steps of a few nanoseconds. Unlike a timeout this
    /// gives the same answer on every machine. Default: `None`, which is no limit.
    pub steps: Option<u64>,
    /// When to give up on a graph, counting the time to prepare the set. Default: 60 seconds. With `None`, a search that can prove nothing may never end.
    pub timeout: Option<Duration>,
    /// Watches and stops the search.
    pub monitor: Monitor,
}

impl Default for Options {
    fn default() -> Self {
        let timeout = Some(Duration::from_secs(60));
        Self { straight: false, clearance: None, steps: None, timeout, monitor: Monitor::default() }
    }
}

impl Options {
    /// Sets [`Options::straight`].
    #[must_use]
    pub fn with_straight(self, straight: bool) -> Self {
        Self { straight, ..self }
    }

    /// Sets [`Options::clearance`].
    #[must_use]
    pub fn with_clearance(self, clearance: Option<Clearance>) -> Self {
        Self { clearance, ..self }
    }

    /// Sets [`Options::steps`].
    #[must_use]
    pub fn with_steps(self, steps: Option<u64>) -> Self {
        Self { steps, ..self }
    }

    /// Sets [`Options::timeout`].
    #[must_use]
    pub fn with_timeout(self, timeout: Option<Duration>) -> Self {
        Self { timeout, ..self }
    }

    /// Sets [`Options::monitor`].
    #[must_use]
    pub fn with_monitor(self, monitor: Monitor) -> Self {
        Self { monitor, ..self }
    }
}

/// Whether a graph has a drawing on a set. `Display` says so in one sentence.
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use]
#[non_exhaustive]
pub enum Outcome {
    /// It has this one.
    Drawn(CustomDrawing),
    /// It is proved to have none.
    Impossible(Obstacle),
    /// The search ended with neither a drawing nor a proof.
    Undecided(Cutoff),
}

impl Display for Outcome {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Drawn(drawing) => match drawing.bends() {
                1 => write!(f, "drawn on {} with 1 bend", drawing.points()),
                bends => write!(f, "drawn on {} with {bends} bends", drawing.points()),
            },
            Self::Impossible(obstacle) => write!(f, "impossible: {obstacle}"),
            Self::Undecided(cutoff) => write!(f, "undecided: {cutoff}"),
        }
    }
}

/// The proof that there is no drawing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Obstacle {
    /// There are more vertices than points.
    #[non_exhaustive]
    TooFewPoints {
        /// The vertices of the graph.
        vertices: usize,
        /// The points of the set.
        points: usize,
    },
    /// All points are on one line, and the graph is not a union of paths.
    Collinear,
    /// Only vertices of the outer face can lie on the boundary of the set's convex hull, and the others have no room.
    #[non_exhaustive]
    TooFewInside {
        /// How many vertices, at least, are not on the outer face of any drawing.
        vertices: usize,
        /// The points strictly inside the hull.
        points: usize,
    },
    /// An exhaustive search found no drawing.
    #[non_exhaustive]
    Exhausted {
        /// Whether bends were forbidden.
        straight: bool,
    },
}

impl Display for Obstacle {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match *self {
            Self::TooFewPoints { vertices, points } => {
                write!(f, "{vertices} vertices need {vertices} points, and the set has {points}")
            }
            Self::Collinear => write!(f, "all points are on one line, which holds only paths"),
            Self::TooFewInside { vertices, points } => write!(
                f,
                "at least {vertices} {} off the outer face and so strictly inside the convex hull, where the set has \
                 {points} point{}",
                if vertices == 1 { "vertex is" } else { "vertices are" },
                if points == 1 { "" } else { "s" },
            ),
            Self::Exhausted { straight } => write!(
                f,
                "an exhaustive search shows that there is no drawing on these points with {}",
                if straight { "straight edges" } else { "at most one bend per edge" },
            ),
        }
    }
}

/// What ended a search before it had an answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Cutoff {
    /// [`Options::timeout`].
    Timeout,
    /// [`Monitor::stop`].
    Stopped,
    /// [`Options::steps`].
    Steps,
    /// The graph has a drawing, but none with [`Options::clearance`] was found.
    Clearance,
}

impl Display for Cutoff {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let cause = match self {
            Self::Timeout => "the time ran out",
            Self::Stopped => "the search was interrupted",
            Self::Steps => "the steps ran out",
            Self::Clearance => {
                return write!(f, "the graph fits, but no drawing with this clearance was found");
            }
        };
        write!(f, "{cause} before a drawing was found or ruled out")
    }
}
