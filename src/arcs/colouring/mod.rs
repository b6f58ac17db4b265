//! Down-up diagrams from a quadrangulation whose diagonals all have black ends.
//!
//! - Source: ours; docs/mathematics.md has the proof.
//! - Precondition: a triangulation with at least four vertices.
//! - Bound: ⌊(2W − 2)/3⌋ biarcs for W white nodes, with any outer face. W ≤ n − 2 always, which gives ⌊(2n − 6)/3⌋,
//!   and nearly always W ≤ 3n/4 − 1, which gives ⌊(n − 3)/2⌋. A planar 3-tree gets at most ⌊3(n − 4)/8⌋.
//! - Time: linear.
//!
//! An independent set is white, and so is a dummy node in each triangle that it misses. Then every triangle has
//! exactly one edge with black ends, which serves as its diagonal.

mod allowance;
mod five;
mod heavy_set;
mod kempe;

use super::quadrangulation::hand::Hand;
use super::quadrangulation::orientation::{Orientation, Sense};
use super::quadrangulation::quads::{Colour, Diagonal, Quad, Quadrangulation};
use super::quadrangulation::remainder::{Remainder, head, leaving, outer_sides};
use super::{ArcDiagram, Origin};
use crate::error::Invalid;
use crate::graph::VertexId;
use crate::planar::Triangulation;
use crate::planar::map::{HalfEdge, Node, PlaneMap};
use crate::planar::triangulation::Base;
use crate::support::ids::{Id, IdVec};

/// The best of the three diagrams. `base` picks the outer face.
pub(crate) fn diagram(triangulation: &Triangulation, base: Base) -> Result<ArcDiagram, Invalid> {
    let graph = triangulation.graph();
    let twin = triangulation.map.twins();
    let is_white = heavy_set::find(&triangulation.map, &twin);
    let quads = with_white_nodes(triangulation, twin, &is_white, base);
    let best = hands(&quads).into_iter().min_by_key(|hand| hand.biarcs(graph));
    let diagram = best.expect("there are three hands").lay_out(graph);
    drop(quads);
    diagram.checked(graph, Origin::Colouring)
}

/// The diagrams A, B and C of the proof, which have at most 2W − 2 biarcs together.
fn hands(quads: &Quadrangulation) -> [Hand<'_>; 3] {
    let mut settled = Orientation::new(quads);
    settled.settle(Sense::Along);
    let turned = settled.with_reversed(settled.directed_faces(Sense::Against));
    [
        Hand { orientation: settled.clone(), colour: Colour::Black },
        Hand { orientation: settled, colour: Colour::White },
        Hand { orientation: turned, colour: Colour::White },
    ]
}

/// The quadrangulation that has a face round each edge with black ends. `twin` is [`PlaneMap::twins`].
fn with_white_nodes(
    triangulation: &Triangulation,
    twin: IdVec<HalfEdge, HalfEdge>,
    is_white: &IdVec<Node, bool>,
    base: Base,
) -> Quadrangulation {
    let map = &*triangulation.map;
    let sides = outer_sides(map, &twin, base);
    let black = Remainder::new(map, twin, is_white);
    let st = sides.into_iter().find(|&h| black.has(h)).expect("a triangle keeps two corners");
    let mut vertex = map.vertex.clone();
    let white = white_in_each_face(map, &black, is_white, &mut vertex);

    let quad = |forth: HalfEdge| {
        let back = black.twin[forth];
        Quad {
            corners: [head(map, back), white[back], head(map, forth), white[forth]],
            // An edge to a white node is named by the black half-edge that leaves the same corner of that face.
            names: [black.next[back], back, black.next[forth], forth],
            diagonal: Diagonal { edge: map.darts.values()[forth.get()].edge, ends: Colour::Black },
        }
    };
    let others = black.edges().filter(|&h| h != st && h != black.twin[st]);
    // If this node is a dummy, dropping it opens the whole triangle to the outside.
    let exposed = triangulation.outer.map(|_| white[st]);
    Quadrangulation::new([st].into_iter().chain(others).map(quad), white.len(), vertex, exposed)
}

/// The white node in the face of each black half-edge. Dummies are added to `vertex`.
fn white_in_each_face(
    map: &PlaneMap,
    black: &Remainder,
    is_white: &IdVec<Node, bool>,
    vertex: &mut IdVec<Node, VertexId>,
) -> IdVec<HalfEdge, Node> {
    let mut white = IdVec::filled(Node::NONE, black.next.len());
    for node in is_white.ids().filter(|&node| is_white[node]) {
        leaving(map, node).for_each(|spoke| white[map.face_successor(spoke, black.twin[spoke])] = node);
    }
    for h in white.ids() {
        if black.has(h) && white[h].is_none() {
            let dummy = vertex.add(VertexId::NONE);
            let second = black.next[h];
            [h, second, black.next[second]].into_iter().for_each(|side| white[side] = dummy);
        }
    }
    white
}

#[cfg(test)]
mod tests;
