//! The universal point sets. Each is a prefix of one infinite sequence.
//!
//! In both sequences a point above the axis is above every line through two points of earlier columns, and a
//! point below is below. docs/mathematics.md has the proofs.

use num_bigint::BigInt;

use crate::arcs::{Origin, Side};
use crate::error::Error;
use crate::graph::Graph;
use crate::ids::{Id, id_type};
use crate::names::named_enum;

id_type! {
    /// A point of a [`PointSet`], numbered from the left.
    pub struct PointIndex
}

named_enum! {
    /// A family of universal point sets.
    pub enum SetKind {
        /// Point k is (k, (−1)ᵏ(2ᵏ − 1)). Fewer than 10n/3 points.
        Zigzag = "zigzag",
        /// The double chain, long enough for every `credit` diagram. About 47n/8 points.
        LofflerToth = "loffler-toth",
        /// The double chain with 2n − 2 columns: 4n − 6 points.
        DoubleChain = "double-chain",
    }
}

impl SetKind {
    /// The column of a point, which is its x coordinate.
    #[inline]
    pub(crate) fn column(self, point: PointIndex) -> u32 {
        let index = point.index() as u32;
        if self == Self::Zigzag || index < 2 { index } else { index / 2 + 1 }
    }

    /// The side of the axis that a point counts as being on.
    #[inline]
    pub(crate) fn side(self, point: PointIndex) -> Side {
        Side::Above.flipped_if(point.index() % 2 == 1)
    }

    /// The point of `column` that serves `side`, if there is one. Columns 0 and 1 serve both sides.
    #[inline]
    pub(crate) fn point(self, column: u32, side: Side) -> Option<PointIndex> {
        match self {
            _ if column < 2 => Some(PointIndex::new(column)),
            Self::Zigzag => Some(PointIndex::new(column)).filter(|&point| self.side(point) == side),
            _ => Some(PointIndex::new(2 * column - 2 + side as u32)),
        }
    }
}

/// The universal point set of one kind for graphs with up to a given number of vertices.
///
/// ```
/// use onebend::{PointSet, SetKind};
///
/// let set = PointSet::new(SetKind::Zigzag, 1000)?;
/// assert_eq!(set.size(), 3326);
/// assert_eq!(set.coordinates().nth(5), Some((5, (-31).into())));
/// # Ok::<(), onebend::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct PointSet {
    kind: SetKind,
    vertices: usize,
}

impl PointSet {
    /// The set for graphs with up to `vertices` vertices.
    ///
    /// # Errors
    /// Past [`Graph::MAX_VERTICES`].
    pub fn new(kind: SetKind, vertices: usize) -> Result<Self, Error> {
        if vertices > Graph::MAX_VERTICES {
            return Err(Error::TooLarge { what: "vertices", limit: Graph::MAX_VERTICES });
        }
        Ok(Self { kind, vertices })
    }

    /// The smallest set of this kind that is universal for graphs of the size of `graph`.
    pub(crate) fn for_graph(kind: SetKind, graph: &Graph) -> Self {
        Self { kind, vertices: graph.vertex_count() }
    }

    /// The family of the set.
    pub fn kind(self) -> SetKind {
        self.kind
    }

    /// The number of vertices that the set is universal for.
    pub fn vertices(self) -> usize {
        self.vertices
    }

    /// The number of points.
    pub fn size(self) -> usize {
        let n = self.vertices;
        let bound = |origin: Origin| origin.biarc_bound(n).unwrap_or_default();
        let columns = match self.kind {
            _ if n <= 3 => n,
            SetKind::Zigzag => 2 * n - 2 + 2 * bound(Origin::Quadrangulation),
            SetKind::LofflerToth => (5 * n - 6 + bound(Origin::Credit)) / 2,
            SetKind::DoubleChain => 2 * n - 2,
        };
        if self.kind == SetKind::Zigzag || columns <= 2 { columns } else { 2 * columns - 2 }
    }

    /// The exact coordinates of the points, in the order of their indices. Point k has Θ(k) bits.
    pub fn coordinates(self) -> impl Iterator<Item = (u32, BigInt)> {
        let (mut column, mut before, mut height) = (0, BigInt::ZERO, BigInt::ZERO);
        (0..self.size()).map(PointIndex::at).map(move |point| {
            if self.kind.column(point) > column {
                column += 1;
                let next = match self.kind {
                    SetKind::Zigzag => &height * 2 + 1,
                    _ if column == 1 => BigInt::ZERO,
                    _ => &height * 2 + &before + 1,
                };
                before = std::mem::replace(&mut height, next);
            }
            (column, if self.kind.side(point) == Side::Above { height.clone() } else { -&height })
        })
    }
}
