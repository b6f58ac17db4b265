//! What can go wrong between a graph and its drawing.

use crate::support::ids::EdgeId;

/// Why a graph, diagram or drawing could not be made.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The graph is not planar. [`Witness::find`](crate::planar::Witness::find) shows why.
    #[error("the graph is not planar")]
    NotPlanar,
    /// An input is past a documented limit.
    #[error("too many {what}: the limit is {limit}")]
    #[non_exhaustive]
    TooLarge {
        /// What was counted.
        what: &'static str,
        /// The largest count allowed.
        limit: usize,
    },
    /// The system refused the memory for more vertices or edges.
    #[error("the graph does not fit in the memory that this process may use")]
    OutOfMemory,
    /// The arguments contradict each other or the graph.
    #[error("{0}")]
    Usage(String),
    /// The diagram needs more points than the set has.
    #[error(
        "the diagram needs {needed} points, but the set has {available}; the method auto always fits, unless it is held to down-up biarcs"
    )]
    #[non_exhaustive]
    DoesNotFit {
        /// The shortest prefix that holds the drawing.
        needed: usize,
        /// The size of the set for this many vertices.
        available: usize,
    },
    /// A result failed its check. From [`draw`](crate::draw) or [`arcs`](crate::arcs()), this is a bug.
    #[error("the check failed: {0}")]
    Invalid(#[from] Invalid),
}

/// What sort of thing went wrong, for a program that acts on it. [`Error`] and
/// [`ReadError`](crate::formats::ReadError) each have one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The graph is not planar.
    NotPlanar,
    /// An input is past a documented limit.
    TooLarge,
    /// The system refused memory.
    OutOfMemory,
    /// The arguments contradict each other or the graph.
    Usage,
    /// The diagram needs more points than the set has.
    DoesNotFit,
    /// A diagram or drawing failed its check.
    Invalid,
    /// The input breaks its format, or could be read in several ways.
    Malformed,
    /// The system could not open or read the input. The error's `source` is the [`std::io::Error`].
    Io,
}

impl Error {
    /// What sort of error this is. For [`ErrorKind::Invalid`] the `source` is the [`Invalid`].
    ///
    /// ```
    /// use onebend::{ErrorKind, Graph};
    ///
    /// assert_eq!(Graph::from_edges(2, [(0, 7)]).unwrap_err().kind(), ErrorKind::Usage);
    /// ```
    pub fn kind(&self) -> ErrorKind {
        match self {
            Self::NotPlanar => ErrorKind::NotPlanar,
            Self::TooLarge { .. } => ErrorKind::TooLarge,
            Self::OutOfMemory => ErrorKind::OutOfMemory,
            Self::Usage(_) => ErrorKind::Usage,
            Self::DoesNotFit { .. } => ErrorKind::DoesNotFit,
            Self::Invalid(_) => ErrorKind::Invalid,
        }
    }
}

/// Makes room for `more` items in a list that grows with the input, and does not abort if there is none.
#[inline]
pub(crate) fn make_room<T>(list: &mut Vec<T>, more: usize) -> Result<(), Error> {
    list.try_reserve(more).map_err(|_| Error::OutOfMemory)
}

/// Why a check rejected a diagram, a drawing or a witness.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{reason}")]
pub struct Invalid {
    reason: String,
    edges: Vec<EdgeId>,
}

impl Invalid {
    pub(crate) fn new(reason: impl Into<String>) -> Self {
        Self::blaming(reason, &[])
    }

    pub(crate) fn blaming(reason: impl Into<String>, edges: &[EdgeId]) -> Self {
        Self { reason: reason.into(), edges: edges.to_vec() }
    }

    /// The offending edges, where the fault lies with edges.
    pub fn edges(&self) -> &[EdgeId] {
        &self.edges
    }
}

/// Returns [`Invalid`] with a formatted reason unless the condition holds.
macro_rules! require {
    ($condition:expr, $($reason:tt)+) => {
        let holds: bool = $condition;
        if !holds {
            return Err($crate::error::Invalid::new(format!($($reason)+)).into());
        }
    };
}
pub(crate) use require;
