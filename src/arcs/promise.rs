//! What a diagram promises: the kind of its biarcs, their number, and what was proved about them.

use crate::graph::VertexId;
use crate::support::names::named_enum;

named_enum! {
    /// Which biarcs a diagram may have. Each kind includes the ones before it.
    #[derive(PartialOrd, Ord)]
    pub enum Biarcs {
        /// Monotone biarcs that all leave below and arrive above.
        DownUp = "down-up",
        /// Biarcs that cross the spine between their ends.
        Monotone = "monotone",
        /// Biarcs that cross the spine anywhere.
        Any = "any",
    }
}

impl Biarcs {
    /// How many biarcs of this kind suffice for every planar graph with `vertices` vertices, by the best
    /// construction that we have: ⌊(2n − 6)/3⌋ down-up ones, or ⌊n/2⌋ − 2 of both kinds.
    pub(crate) fn guaranteed(self, vertices: usize) -> usize {
        match self {
            Self::DownUp => vertices.saturating_sub(3).saturating_mul(2) / 3,
            Self::Monotone | Self::Any => (vertices / 2).saturating_sub(2),
        }
    }
}

named_enum! {
    /// The construction that made a diagram. The check holds the diagram to its promise.
    pub enum Origin {
        /// Down-up, with at most ⌊7(n − 3)/8⌋ biarcs.
        Credit = "credit",
        /// Down-up, with at most n − 4 biarcs.
        Greedy = "greedy",
        /// Monotone, with at most ⌊n/2⌋ − 2 biarcs. A saved diagram may have ⌊(2n − 6)/3⌋.
        Quadrangulation = "quadrangulation",
        /// An outerplanar graph's order round its outer face: no biarcs.
        Outerplanar = "outerplanar",
        /// A bipartite graph's two-page embedding: no biarcs.
        Bipartite = "bipartite",
        /// The SAT solver, or any other source that promises nothing in advance.
        Exact = "exact",
        /// Down-up, with at most ⌊(2n − 6)/3⌋ biarcs.
        Colouring = "colouring",
        /// The two-page embedding of a graph of maximum degree 3: no biarcs.
        Subcubic = "subcubic",
        /// The search of `auto`: monotone, with no bound of its own.
        Walk = "walk",
        /// The same search where any biarc is allowed, if some biarc crosses the spine left of both its ends.
        LeftWalk = "left-walk",
    }
}

impl Origin {
    /// The most biarcs that a diagram of this origin may have for a graph with `vertices` vertices, if there is a
    /// bound. Saved documents are checked against it, so it never falls.
    /// [`Options::guaranteed_biarcs`](crate::Options::guaranteed_biarcs) has the bound for a new diagram.
    pub fn biarc_bound(self, vertices: usize) -> Option<usize> {
        let beyond_triangle = vertices.saturating_sub(3);
        match self {
            Self::Credit => Some(beyond_triangle.saturating_mul(7) / 8),
            Self::Greedy => Some(vertices.saturating_sub(4)),
            Self::Quadrangulation | Self::Colouring => Some(beyond_triangle.saturating_mul(2) / 3),
            Self::Outerplanar | Self::Bipartite | Self::Subcubic => Some(0),
            Self::Exact | Self::Walk | Self::LeftWalk => None,
        }
    }

    pub(super) fn kind(self) -> Biarcs {
        match self {
            Self::Credit | Self::Greedy | Self::Colouring => Biarcs::DownUp,
            Self::Outerplanar | Self::Bipartite | Self::Subcubic => Biarcs::DownUp,
            Self::Quadrangulation | Self::Walk => Biarcs::Monotone,
            Self::Exact | Self::LeftWalk => Biarcs::Any,
        }
    }
}

/// The diagrams that a [lower bound](super::ArcDiagram::lower_bound) speaks of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ProofScope {
    /// The biarcs that were allowed.
    pub biarcs: Biarcs,
    /// The three vertices that had to be on the outer face, if any had to.
    pub outer: Option<[VertexId; 3]>,
}
