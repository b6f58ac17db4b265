//! The universal point sets. Each is a prefix of one infinite sequence.
//!
//! In both sequences a point above the axis is above every line through two points of earlier columns, and a
//! point below is below. docs/mathematics.md has the proofs.

use num_bigint::BigInt;

use crate::arcs::{Biarcs, Origin, Side};
use crate::error::Error;
use crate::graph::Graph;
use crate::support::ids::{Id, id_type};
use crate::support::names::named_enum;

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
        /// The zigzag, cut to what every planar graph is proved to fit on: at most 3n − 6 points.
        ShortZigzag = "short-zigzag",
    }
}

impl SetKind {
    /// Whether the points are those of the zigzag, one in each column, and not those of the double chain.
    #[inline]
    pub(crate) fn is_zigzag(self) -> bool {
        matches!(self, Self::Zigzag | Self::ShortZigzag)
    }

    /// The column of a point, which is its x coordinate.
    #[inline]
    pub(crate) fn column(self, point: PointIndex) -> u32 {
        let index = point.index() as u32;
        if self.is_zigzag() || index < 2 { index } else { index / 2 + 1 }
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
            _ if self.is_zigzag() => Some(PointIndex::new(column)).filter(|&point| self.side(point) == side),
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
        // Saved documents state the size, so these sets stay as long as the bounds of their origins make them.
        let origin = match self.kind {
            SetKind::Zigzag | SetKind::DoubleChain => Origin::Quadrangulation,
            SetKind::LofflerToth => Origin::Credit,
            SetKind::ShortZigzag => return self.guaranteed(),
        };
        self.points_for(origin.biarc_bound(self.vertices).unwrap_or_default())
    }

    /// The prefix within which [`Method::Auto`](crate::Method::Auto) draws every planar graph with this many
    /// vertices, at every effort.
    ///
    /// ```
    /// let set = onebend::PointSet::new(onebend::SetKind::Zigzag, 1000)?;
    /// assert_eq!(set.guaranteed(), 3 * 1000 - 6);
    /// # Ok::<(), onebend::Error>(())
    /// ```
    pub fn guaranteed(self) -> usize {
        let biarcs = if self.kind == SetKind::LofflerToth { Biarcs::DownUp } else { Biarcs::Monotone };
        self.points_for(biarcs.guaranteed(self.vertices))
    }

    /// The points that suffice with this many biarcs: in a down-up diagram for `loffler-toth`, and in one from a
    /// quadrangulation for the other sets.
    fn points_for(self, biarcs: usize) -> usize {
        let n = self.vertices;
        let columns = match self.kind {
            _ if n <= 3 => n,
            SetKind::Zigzag | SetKind::ShortZigzag => 2 * n - 2 + 2 * biarcs,
            SetKind::LofflerToth => (5 * n - 6 + biarcs) / 2,
            SetKind::DoubleChain => 2 * n - 2,
        };
        // The first two columns of the double chain have one point each, and the others two.
        if self.kind.is_zigzag() || columns <= 2 { columns } else { 2 * columns - 2 }
    }

    /// The exact coordinates of one point, if the set has it. Point k has Θ(k) bits.
    ///
    /// ```
    /// use onebend::{PointIndex, PointSet, SetKind};
    ///
    /// let set = PointSet::new(SetKind::Zigzag, 4)?;
    /// assert_eq!(set.point(PointIndex::new(5)), Some((5, (-31).into())));
    /// assert_eq!(set.point(PointIndex::new(6)), None);
    /// # Ok::<(), onebend::Error>(())
    /// ```
    pub fn point(self, point: PointIndex) -> Option<(u32, BigInt)> {
        (point.index() < self.size()).then(|| {
            let column = self.kind.column(point);
            let height =
                if self.kind.is_zigzag() { (BigInt::from(1) << column) - 1 } else { chain_height(column) };
            (column, if self.kind.side(point) == Side::Above { height } else { -height })
        })
    }

    /// The exact coordinates of the points, in the order of their indices. Point k has Θ(k) bits.
    ///
    /// ```
    /// use onebend::{PointSet, SetKind};
    ///
    /// let points: Vec<_> = PointSet::new(SetKind::Zigzag, 4)?.coordinates().take(3).collect();
    /// assert_eq!(points, [(0, 0.into()), (1, (-1).into()), (2, 3.into())]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn coordinates(self) -> impl Iterator<Item = (u32, BigInt)> {
        let mut column = 0;
        let mut before = BigInt::ZERO;
        let mut height = BigInt::ZERO;
        (0..self.size()).map(PointIndex::at).map(move |point| {
            if self.kind.column(point) > column {
                column += 1;
                let next = match self.kind {
                    _ if self.kind.is_zigzag() => &height * 2 + 1,
                    _ if column == 1 => BigInt::ZERO,
                    _ => &height * 2 + &before + 1,
                };
                before = std::mem::replace(&mut height, next);
            }
            (column, if self.kind.side(point) == Side::Above { height.clone() } else { -&height })
        })
    }
}

/// The height y of a column of the double chain, without the columns before it.
///
/// The heights follow y(c + 1) = 2 y(c) + y(c − 1) + 1 from y(0) = y(1) = 0. So 2 y(c) + 1 is the whole part a of
/// (1 + √2)ᶜ = a + b√2, which repeated squaring finds.
fn chain_height(column: u32) -> BigInt {
    let mut whole = BigInt::from(1);
    let mut roots = BigInt::ZERO;
    for bit in (0..u32::BITS - column.leading_zeros()).rev() {
        (whole, roots) = (&whole * &whole + &roots * &roots * 2, &whole * &roots * 2);
        if column >> bit & 1 == 1 {
            (whole, roots) = (&whole + &roots * 2, whole + roots);
        }
    }
    (whole - 1) / 2
}
