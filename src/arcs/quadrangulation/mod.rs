//! Monotone diagrams from the two-page embedding of a spanning quadrangulation.
//!
//! - Source: the two-page embedding is de Fraysseix, Ossona de Mendez and Pach's. The bound is ours, and
//!   docs/mathematics.md has its proof.
//! - Precondition: a triangulation, or a bipartite plane graph, with at least four vertices.
//! - Bound: the two hands have at most n − 4 biarcs together, and a hand with P biarcs needs at most 2n − 2 + 2P
//!   zigzag points. A bipartite graph has no biarc and no bend.
//! - Time: linear.
//!
//! The method `colouring` shares everything here but the choice of the diagonals and of the faces to reverse.

mod diagonals;
pub(super) mod hand;
pub(super) mod orientation;
pub(super) mod quads;
pub(super) mod remainder;
pub(super) mod st_numbering;

use super::{ArcDiagram, Biarcs, Origin};
use crate::error::{Invalid, require};
use crate::graph::EdgeId;
use crate::planar::map::{HalfEdge, Node};
use crate::planar::mesh::Mesh;
use crate::planar::triangulation::Base;
use crate::planar::{Embedding, Triangulation, augment};
use crate::support::ids::{Id, IdVec};
use hand::{Hand, UncheckedDiagram};
use orientation::{Orientation, Sense};
use quads::{Colour, Diagonal, Quad, Quadrangulation};
use remainder::{head, leaving, outer_sides};

/// The hands with at most ⌊n/2⌋ − 2 biarcs: one or both. `base` picks the outer face and varies the diagonals.
pub(crate) fn diagrams(triangulation: &Triangulation, base: Base) -> Result<Vec<ArcDiagram>, Invalid> {
    let graph = triangulation.graph();
    let bound = Biarcs::Monotone.guaranteed(graph.vertex_count());
    let unchecked: Vec<UncheckedDiagram> = hands(&spanning(triangulation, base))
        .iter()
        .filter(|hand| hand.biarcs(graph) <= bound)
        .map(|hand| hand.lay_out(graph))
        .collect();
    let diagrams: Vec<ArcDiagram> = unchecked
        .into_iter()
        .map(|diagram| diagram.checked(graph, Origin::Quadrangulation))
        .collect::<Result<_, _>>()?;
    // The diagram's own check allows more, for the sake of saved documents.
    require!(
        !diagrams.is_empty() && diagrams.iter().all(|diagram| diagram.biarcs() <= bound),
        "quadrangulation promises at most {bound} biarcs, and has made more"
    );
    Ok(diagrams)
}

/// Two diagrams without biarcs if the graph is bipartite, and none otherwise.
pub(crate) fn bipartite(embedding: &Embedding) -> Result<Vec<ArcDiagram>, Invalid> {
    let graph = embedding.graph();
    let Some(quads) = completed(embedding) else { return Ok(Vec::new()) };
    let orientation = Orientation::new(&quads);
    let unchecked =
        Colour::BOTH.map(|colour| Hand { orientation: orientation.clone(), colour }.lay_out(graph));
    drop(orientation);
    drop(quads);
    unchecked.into_iter().map(|diagram| diagram.checked(graph, Origin::Bipartite)).collect()
}

/// A face that is directed along its walk links its corners of the hand's colour. So each hand reverses the faces in
/// which those are the apexes, and a directed face is a biarc in neither.
fn hands(quads: &Quadrangulation) -> [Hand<'_>; 2] {
    let mut settled = Orientation::new(quads);
    settled.settle(Sense::Against);
    Colour::BOTH.map(|colour| {
        let costly = settled.directed_faces(Sense::Along).filter(|&face| quads.apex_colour(face) == colour);
        Hand { orientation: settled.with_reversed(costly), colour }
    })
}

/// Joins the triangles in pairs, across diagonals. The outer face holds the triangle that `base` names.
fn spanning(triangulation: &Triangulation, base: Base) -> Quadrangulation {
    let map = &*triangulation.map;
    let twin = map.twins();
    let next = |h: HalfEdge| map.face_successor(h, twin[h]);
    let sides = outer_sides(map, &twin, base);
    let class = diagonals::two_colouring(map, twin.clone(), sides);
    let is_diagonal = |&h: &HalfEdge| class[head(map, h)] == class[head(map, twin[h])];
    let st = sides.into_iter().find(is_diagonal).expect("two of three corners have the same colour");

    // Black is whichever class s and t are in.
    let black = class[head(map, st)];
    let quad = |h: HalfEdge| {
        let ends = if class[head(map, h)] == black { Colour::Black } else { Colour::White };
        let [first, third] = [twin[h], h].map(next);
        let mut walls = [first, next(first), third, next(third)];
        walls.rotate_left(ends as usize);
        let [a, b, c, d] = walls.map(|wall| head(map, wall));
        Quad {
            corners: [d, a, b, c],
            names: walls.map(|wall| wall.min(twin[wall])),
            diagonal: Diagonal { edge: map.darts.values()[h.get()].edge, ends },
        }
    };
    let from = |v: Node| {
        let class = &class;
        leaving(map, v).filter(move |&h| v < head(map, h) && class[v] == class[head(map, h)])
    };
    let others = map.vertex.ids().flat_map(from).filter(|&h| h != st && h != twin[st]);
    let exposed = triangulation.outer.map(|_| head(map, next(st)));
    Quadrangulation::new([st].into_iter().chain(others).map(quad), twin.len(), map.vertex.clone(), exposed)
}

/// A quadrangulation with empty faces that contains the graph, if that is bipartite.
fn completed(embedding: &Embedding) -> Option<Quadrangulation> {
    let map = &embedding.map;
    if map.edge_count() + 4 > 2 * map.node_count() {
        return None;
    }
    let (roots, odd) = map.components();
    if !map.is_bipartite(&odd) {
        return None;
    }
    let mut mesh = Mesh::new(map);
    augment::connect(&mut mesh, &roots);
    augment::quadrangulate(&mut mesh);
    let colour = alternate_colours(&mesh);
    let first_sides = mesh.faces().first;
    let quad = |&h: &HalfEdge| {
        let first = if colour[mesh.tail(h)] == Some(Colour::Black) { h } else { mesh.next(h) };
        let second = mesh.next(first);
        let walls = [first, second, mesh.next(second), mesh.previous(first)];
        Quad {
            corners: walls.map(|wall| mesh.tail(wall)),
            names: walls.map(|wall| wall.min(mesh.twin(wall))),
            diagonal: Diagonal { edge: EdgeId::NONE, ends: Colour::Black },
        }
    };
    Some(Quadrangulation::new(
        first_sides.iter().map(quad),
        mesh.half_edges().len(),
        mesh.vertex.clone(),
        None,
    ))
}

/// The classes of a connected bipartite mesh.
fn alternate_colours(mesh: &Mesh) -> IdVec<Node, Option<Colour>> {
    let mut colour = IdVec::filled(None, mesh.vertex.len());
    let root = Node::at(0);
    colour[root] = Some(Colour::Black);
    let mut stack = vec![root];
    while let Some(v) = stack.pop() {
        for w in mesh.around(v).map(|h| mesh.head(h)) {
            if colour[w].is_none() {
                colour[w] = colour[v].map(Colour::other);
                stack.push(w);
            }
        }
    }
    colour
}

#[cfg(test)]
pub(super) mod tests;
