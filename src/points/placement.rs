//! Puts an arc diagram on a point set, one spine item per column.
//!
//! - Source: the idea is Löffler and Tóth's; the sets and the choice of sides are ours.
//! - Precondition: in one walking direction, no item has halves of biarcs arriving from both sides. Down-up and
//!   quadrangulation diagrams satisfy this, and so do walks that were made for a drawing.
//! - Result: the shortest prefix, or the fewest bends, over both walking directions and both vertical flips.
//! - Time: linear.
//!
//! Every piece must arrive on the side of the point that it ends at, unless it comes from the item just before.
//! A proper arc on the other side bends just before the item. A half cannot bend again, so it fixes the side.
//! A crossing left of both its ends is no special case: nothing arrives there, and its halves fix both ends.

use super::{Drawing, Placed, PointIndex, PointSet, SetKind};
use crate::arcs::nesting::Span;
use crate::arcs::{ArcDiagram, Side, SpineItem};
use crate::error::Error;
use crate::support::buckets::Buckets;
use crate::support::ids::{Id, IdVec, id_type, ids};
use crate::support::names::named_enum;
use crate::support::parallel;

named_enum! {
    /// What a drawing has as little of as the search can manage. The other measure breaks ties.
    pub enum Minimise {
        /// The prefix of the point set.
        Points = "points",
        /// The edges that bend. Graphs of maximum degree 3 get none.
        Bends = "bends",
    }
}

id_type! {
    /// A spine item, counted in the walking direction.
    struct Stop
}

/// The number of proper arcs that arrive at an item on one side, or at least `HALF` if a half does.
type Arrivals = u32;
const HALF: Arrivals = 1 << 31;

/// One of the ways to lay a diagram down.
#[derive(Clone, Copy, Debug)]
struct Way {
    backwards: bool,
    flipped: bool,
    /// What decides the side of each item.
    minimise: Minimise,
}

/// Where one item goes.
#[derive(Clone, Copy)]
struct Landing {
    /// Its side in the diagram, before any flip.
    side: Side,
    column: u32,
    /// The column of its first bend, if it has bends.
    bend_column: u32,
    bends: u32,
}

/// What arrives at each item in one walking direction, by [`Side`].
type Traffic = IdVec<Stop, [Arrivals; 2]>;

/// A way to place a diagram, and what it costs.
pub(crate) struct Placement {
    kind: SetKind,
    way: Way,
    traffic: Traffic,
    pub prefix: usize,
    pub bends: usize,
}

impl Drawing {
    /// Places a diagram on the set of this kind for its number of vertices, in linear time.
    ///
    /// # Errors
    /// [`Error::DoesNotFit`] if the set is too small, and [`Error::Usage`] for a diagram that would need a second
    /// bend in some edge. [`ArcDiagram::credit`] always fits `loffler-toth`. Biarcs need not be monotone: it is
    /// enough that in one direction along the spine no vertex or crossing is reached by halves from both sides.
    pub fn place(diagram: ArcDiagram, kind: SetKind) -> Result<Self, Error> {
        Placement::best(&diagram, kind, Minimise::Points, usize::MAX)?.apply(diagram)
    }
}

impl Placement {
    /// The best way by `minimise`. Bends are saved only as far as the prefix stays within `limit`.
    pub fn best(
        diagram: &ArcDiagram,
        kind: SetKind,
        minimise: Minimise,
        limit: usize,
    ) -> Result<Self, Error> {
        let refusal =
            || Error::Usage("this diagram cannot be placed with one bend per edge; a down-up one can".into());
        let in_direction = |minimise, backwards| {
            let traffic = traffic(diagram, backwards);
            let (way, prefix, bends) = [false, true]
                .into_iter()
                .filter_map(|flipped| Way { backwards, flipped, minimise }.cost(&traffic, kind))
                .filter(|&(_, prefix, _)| minimise == Minimise::Points || prefix <= limit)
                .min_by_key(|&(_, prefix, bends)| minimise.order(prefix, bends))?;
            Some(Self { kind, way, traffic, prefix, bends: bends + diagram.biarcs() })
        };
        let best = |minimise: Minimise| {
            parallel::both(diagram.spine().len(), [false, true], |backwards| {
                in_direction(minimise, backwards)
            })
            .into_iter()
            .flatten()
            .min_by_key(|placement| minimise.order(placement.prefix, placement.bends))
        };
        best(minimise).or_else(|| best(Minimise::Points)).ok_or_else(refusal)
    }

    /// Makes the drawing. `diagram` is the one that was measured.
    pub fn apply(self, diagram: ArcDiagram) -> Result<Drawing, Error> {
        let Self { kind, way, traffic, prefix, .. } = self;
        let graph = diagram.graph();
        let items = traffic.len();
        let set = PointSet::for_graph(kind, graph);
        if prefix > set.size() {
            return Err(Error::DoesNotFit { needed: prefix, available: set.size() });
        }
        let mut vertex_points = IdVec::filled(PointIndex::NONE, graph.vertex_count());
        let mut bend_points = IdVec::filled(PointIndex::NONE, graph.edge_count());
        let mut sides: IdVec<Stop, Side> = IdVec::with_capacity(items);
        let mut bend_columns: IdVec<Stop, u32> = IdVec::with_capacity(items);
        // Turns a spine position into a stop's number, and back.
        let turned = |i: usize| if way.backwards { items - 1 - i } else { i };
        walk(&traffic, kind, way, |landing| {
            let point = way.point(kind, landing.column, landing.side);
            match diagram.spine()[turned(sides.len())] {
                SpineItem::Vertex(v) => vertex_points[v] = point,
                SpineItem::Crossing(e) => bend_points[e] = point,
            }
            sides.push(landing.side);
            bend_columns.push(landing.bend_column);
        });
        drop(traffic);

        // Few arcs bend, so the two halves of the list are searched side by side.
        let arcs = diagram.proper_arcs_in_halves();
        let wrong_side = parallel::both(items, arcs, |arcs| {
            let bending = arcs.filter_map(|(e, span)| {
                let [left, right] = [span.left, span.right].map(|i| Stop::at(turned(i as usize)));
                let to = left.max(right);
                ((span.right - span.left > 1) & (sides[to] != span.side))
                    .then_some((left.min(right), (to, e)))
            });
            bending.collect::<Vec<_>>()
        });
        // The innermost arc, which starts latest, bends first.
        let by_start = Buckets::group(items, wrong_side.iter().flatten().copied());
        for &(to, e) in ids::<Stop>(items).rev().flat_map(|from| &by_start[from]) {
            bend_points[e] = way.point(kind, bend_columns[to], sides[to].opposite());
            bend_columns[to] += stride(kind);
        }
        drop((wrong_side, by_start, sides, bend_columns));
        let placed = Placed::packed(graph, vertex_points, bend_points)?;
        Ok(Drawing::checked(diagram, set, placed)?)
    }
}

impl Minimise {
    /// The two measures, with the one that comes first in front.
    #[inline]
    pub(crate) fn order<T>(self, points: T, bends: T) -> (T, T) {
        match self {
            Self::Points => (points, bends),
            Self::Bends => (bends, points),
        }
    }
}

/// A piece between neighbours on the spine is left out: it can arrive from either side.
fn traffic(diagram: &ArcDiagram, backwards: bool) -> Traffic {
    let items = diagram.spine().len();
    let end =
        |span: Span| Stop::at(if backwards { items - 1 - span.left as usize } else { span.right as usize });
    let is_long = |span: Span| span.right - span.left > 1;
    let mut traffic = Traffic::filled([0; 2], items);
    diagram
        .proper_arcs()
        .for_each(|(_, span)| traffic[end(span)][span.side as usize] += u32::from(is_long(span)));
    for (_, span) in diagram.halves().filter(|&(_, span)| is_long(span)) {
        traffic[end(span)][span.side as usize] |= HALF;
    }
    traffic
}

impl Way {
    /// The way with its prefix and the bends of proper arcs, if it is possible.
    fn cost(self, traffic: &Traffic, kind: SetKind) -> Option<(Self, usize, usize)> {
        let mut last = None;
        let mut bends = 0;
        walk(traffic, kind, self, |landing| {
            last = Some(landing);
            bends += landing.bends as usize;
        })?;
        Some((self, last.map_or(0, |last| self.point(kind, last.column, last.side).index() + 1), bends))
    }

    #[inline]
    fn point(self, kind: SetKind, column: u32, side: Side) -> PointIndex {
        kind.point(column, side.flipped_if(self.flipped))
            .expect("the walk lands on columns that serve the side")
    }
}

/// The distance between two columns with points on the same side.
fn stride(kind: SetKind) -> u32 {
    if kind.is_zigzag() { 2 } else { 1 }
}

/// Lands each item on its better side, in the earliest column there. Fails where halves arrive from both sides.
#[inline]
fn walk(traffic: &Traffic, kind: SetKind, way: Way, mut land: impl FnMut(Landing)) -> Option<()> {
    let mut free = 0;
    for here in traffic.iter() {
        let first_on =
            |side: Side| free + u32::from(kind.point(free, side.flipped_if(way.flipped)).is_none());
        let on = |side: Side| {
            let bends = here[side.opposite() as usize];
            let bend_column = first_on(side.opposite());
            let column = match bends {
                0 => first_on(side),
                HALF.. => u32::MAX,
                _ => bend_column + stride(kind) * (bends - 1) + 1,
            };
            Landing { side, column, bend_column, bends }
        };
        let upper = on(Side::Above.flipped_if(way.flipped));
        let lower = on(Side::Below.flipped_if(way.flipped));
        let cost = |landing: Landing| way.minimise.order(landing.column, landing.bends);
        // An earlier column never hurts a later item, and bends are counted item by item, so greed is optimal.
        let landing = if cost(lower) < cost(upper) { lower } else { upper };
        free = landing.column.checked_add(1)?;
        land(landing);
    }
    Some(())
}
