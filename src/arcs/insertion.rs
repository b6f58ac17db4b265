//! Builds a down-up diagram by inserting vertices in canonical order.
//!
//! - Source: Cardinal, Hoffmann, Kusters, Tóth and Wettstein, with a free choice of position.
//! - Precondition: one choice per vertex, among the contour edges that it covers.
//! - Result: as many biarcs as the chosen edges had mountains. Added edges are left out.
//! - Time: linear.
//!
//! A vertex covers the contour path x₀ … xₘ. Inserted on edge j, it goes on the spine directly after xⱼ, and the
//! mountains that start at xⱼ are pushed down to become biarcs.

use super::{ArcDiagram, Origin, Shape, SpineItem};
use crate::error::Invalid;
use crate::graph::EdgeId;
use crate::planar::canonical::{CanonicalOrder, Rank};
use crate::support::ids::{Id, IdVec, id_type};

/// For each vertex, which of the edges that it covers it is inserted on.
pub(crate) type Choices = IdVec<Rank, u32>;

/// What an insertion does. The *state* of a contour edge is the number of mountains that start at its left end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Insertion {
    pub biarcs: u32,
    /// The states of the two new contour edges.
    pub left: u32,
    pub right: u32,
}

impl Insertion {
    /// Inserting on edge `j` of `covered` edges, whose states are `first` for edge 0 and `chosen` for edge `j`.
    #[inline]
    pub fn new(covered: usize, j: usize, first: u32, chosen: u32) -> Self {
        // The leg to the first foot is a pocket if the vertex follows it, and otherwise one more mountain there. The
        // legs past the chosen edge are mountains, and so is the next one if biarcs now cross in between.
        let left = if j == 0 { 0 } else { first + 1 };
        Self { biarcs: chosen, left, right: (covered - 1 - j) as u32 + u32::from(chosen > 0) }
    }
}

/// Cardinal et al.'s rule: the rightmost pocket, or else the leftmost mountain. At most n − 4 biarcs.
pub(crate) fn greedy(order: &CanonicalOrder) -> Choices {
    let mut choices = Choices::filled(0, order.len());
    let mut state: IdVec<Rank, u32> = IdVec::filled(0, order.len());
    for v in order.inserted() {
        let legs = &order.legs[v];
        let covered = legs.len() - 1;
        let j = legs[..covered].iter().rposition(|leg| state[leg.foot] == 0).unwrap_or(0);
        let made = Insertion::new(covered, j, state[legs[0].foot], state[legs[j].foot]);
        choices[v] = j as u32;
        state[legs[0].foot] = made.left;
        state[v] = made.right;
    }
    choices
}

id_type! {
    /// A cell of the linked list that is the spine. Vertices have the numbers of their ranks.
    struct Cell
}

id_type! {
    /// An entry in the stack of mountains that start at one vertex.
    struct Mountain
}

/// The mountains that start at a vertex.
#[derive(Clone, Copy)]
struct Range {
    /// The outermost of the graph's own.
    top: Mountain,
    /// Whether there are any, added edges included.
    any: bool,
}

const FLAT: Range = Range { top: Mountain::NONE, any: false };

pub(crate) fn build(order: CanonicalOrder, choices: Choices, origin: Origin) -> Result<ArcDiagram, Invalid> {
    let (spine, shapes) = lay_out(&order, &choices);
    let graph = order.graph.clone();
    // The check needs the room.
    drop((order, choices));
    ArcDiagram::new(&graph, origin, spine, shapes)
}

/// The spine and the shapes, not yet checked.
pub(crate) fn lay_out(order: &CanonicalOrder, choices: &Choices) -> (Vec<SpineItem>, Vec<Shape>) {
    let mut shapes = vec![Shape::Above; order.graph.edge_count()];
    let mut set_shape = |edge: EdgeId, shape| shapes.get_mut(edge.index()).map(|slot| *slot = shape);
    let cell = |v: Rank| Cell::at(v.get());
    let mut cells: IdVec<Cell, (SpineItem, Cell)> = IdVec::with_capacity(2 * order.len());
    cells.extend(order.vertex.iter().map(|&v| (SpineItem::Vertex(v), Cell::NONE)));
    let mut ranges: IdVec<Rank, Range> = IdVec::filled(FLAT, order.len());
    let mut mountains: IdVec<Mountain, (EdgeId, Mountain)> = IdVec::with_capacity(order.graph.edge_count());

    cells[cell(CanonicalOrder::LEFT)].1 = cell(CanonicalOrder::RIGHT);
    set_shape(order.base_edge, Shape::Below);
    for v in order.inserted() {
        let legs = &order.legs[v];
        let j = choices[v] as usize;
        let pushed = std::mem::replace(&mut ranges[legs[j].foot], FLAT);
        let mut last = cell(v);
        let rest = std::mem::replace(&mut cells[cell(legs[j].foot)].1, last);
        // The pushed mountains cross the spine right after v, the outermost first.
        let mut mountain = pushed.top;
        while mountain.is_some() {
            let (edge, below) = mountains[mountain];
            set_shape(edge, Shape::DownUp);
            let crossing = cells.add((SpineItem::Crossing(edge), Cell::NONE));
            cells[last].1 = crossing;
            (last, mountain) = (crossing, below);
        }
        cells[last].1 = rest;
        // The edge to the vertex before v is a pocket, and so is the next if nothing was pushed down between them.
        for (i, leg) in legs.iter().enumerate() {
            if i == j || (i == j + 1 && !pushed.any) {
                set_shape(leg.edge, Shape::Below);
                continue;
            }
            let range = &mut ranges[if i < j { leg.foot } else { v }];
            range.any = true;
            if order.is_real(leg.edge) {
                range.top = mountains.add((leg.edge, range.top));
            }
        }
    }
    let mut spine = Vec::with_capacity(cells.len());
    let mut here = cell(CanonicalOrder::LEFT);
    while here.is_some() {
        spine.push(cells[here].0);
        here = cells[here].1;
    }
    (spine, shapes)
}
