//! Monotone diagrams from the two-page embedding of a spanning quadrangulation.
//!
//! - Source: the two-page embedding is de Fraysseix, Ossona de Mendez and Pach's. The bound is ours.
//! - Precondition: a triangulation, or a bipartite plane graph, with at least four vertices.
//! - Bound: the two hands have P₁ and P₂ biarcs with P₁ + 2·P₂ ≤ 2n − 6, and a hand with P biarcs needs at most
//!   2n − 2 + 2P zigzag points. A bipartite graph has no biarc and no bend.
//! - Time: linear, apart from the matching.

mod matching;
mod orientation;

use super::{ArcDiagram, Origin, Shape, Side, SpineItem};
use crate::error::Invalid;
use crate::graph::{EdgeId, Graph};
use crate::ids::{Id, IdVec};
use crate::planar::map::{HalfEdge, Node};
use crate::planar::mesh::{Face, Faces, Mesh};
use crate::planar::triangulation::Base;
use crate::planar::{Embedding, Triangulation, augment};
use orientation::Orientation;

/// A simple quadrangulation, each face of which may hold a diagonal.
struct Quadrangulation {
    mesh: Mesh,
    /// Each face's first half-edge leaves an end of its diagonal. The other two corners are its *apexes*.
    faces: Faces,
    /// `NONE` where there is none.
    diagonal: IdVec<Face, EdgeId>,
    outer: Face,
    /// The apex that must end up on the diagram's outer face, if any must.
    exposed: Option<Node>,
    /// The colour. The poles s and t are even.
    odd: IdVec<Node, bool>,
}

/// The spine and shapes of one hand, not yet checked.
struct Hand {
    spine: Vec<SpineItem>,
    shapes: Vec<Shape>,
}

/// The hands that keep the method's bound: at least one. `base` picks the outer face and varies the matching.
pub(crate) fn diagrams(triangulation: &Triangulation, base: Base) -> Result<Vec<ArcDiagram>, Invalid> {
    let (graph, origin) = (triangulation.graph(), Origin::Quadrangulation);
    let within_bound = |hand: &Hand| {
        Some(hand.spine.len() - graph.vertex_count()) <= origin.biarc_bound(graph.vertex_count())
    };
    let kept = hands(triangulation, base).into_iter().filter(within_bound);
    kept.map(|hand| ArcDiagram::new(graph, origin, hand.spine, hand.shapes)).collect()
}

fn hands(triangulation: &Triangulation, base: Base) -> [Hand; 2] {
    let quadrangulation = Quadrangulation::spanning(triangulation, base);
    let mut along = quadrangulation.orient();
    quadrangulation.settle(&mut along);
    [false, true].map(|odd| quadrangulation.hand(triangulation.graph(), &along, odd))
}

/// Two diagrams without biarcs if the graph is bipartite, and none otherwise.
pub(crate) fn bipartite(embedding: &Embedding) -> Result<Vec<ArcDiagram>, Invalid> {
    let (graph, map) = (embedding.graph(), &embedding.map);
    if map.edge_count() + 4 > 2 * map.node_count() {
        return Ok(Vec::new());
    }
    let (roots, odd) = map.components();
    if !map.is_bipartite(&odd) {
        return Ok(Vec::new());
    }
    let mut mesh = Mesh::new(map);
    augment::connect(&mut mesh, &roots);
    augment::quadrangulate(&mut mesh);
    let faces = mesh.faces();
    let diagonal = IdVec::filled(EdgeId::NONE, faces.first.len());
    let quadrangulation = Quadrangulation::coloured(mesh, faces, diagonal, Face::at(0), None);
    let along = quadrangulation.orient();
    let hands = [false, true].into_iter().map(|odd| quadrangulation.hand(graph, &along, odd));
    hands.map(|hand| ArcDiagram::new(graph, Origin::Bipartite, hand.spine, hand.shapes)).collect()
}

impl Quadrangulation {
    /// Removes the edges that a perfect matching of the dual crosses.
    fn spanning(triangulation: &Triangulation, base: Base) -> Self {
        let mut mesh = Mesh::new(&triangulation.map);
        let triangles = mesh.faces();
        let sides = |h| [h, mesh.next(h), mesh.previous(h)];
        let dual = triangles.first.iter().map(|&h| sides(h).map(|h| triangles.of[mesh.twin(h)])).collect();
        let outer_side = mesh.between(base.0, base.1);
        let mate = matching::perfect_matching(&dual, triangles.of[outer_side]);
        let diagonal_of = |f: Face| {
            let i = dual[f].iter().position(|&g| g == mate[f]).expect("mates are neighbours");
            sides(triangles.first[f])[i]
        };
        let after_outer = mesh.next(diagonal_of(triangles.of[outer_side]));
        let exposed = triangulation.outer.map(|_| mesh.head(after_outer));
        let matched = mate.ids().filter(|&f| f < mate[f]).map(diagonal_of);
        let removed: Vec<(HalfEdge, HalfEdge)> = matched.map(|h| (h, mesh.next(h))).collect();
        removed.iter().for_each(|&(h, _)| mesh.remove_edge(h));

        let mut faces = mesh.faces();
        let mut diagonal = IdVec::filled(EdgeId::NONE, faces.first.len());
        for (h, after) in removed {
            (faces.first[faces.of[after]], diagonal[faces.of[after]]) = (after, mesh.edge(h));
        }
        let outer = faces.of[after_outer];
        Self::coloured(mesh, faces, diagonal, outer, exposed)
    }

    fn coloured(
        mesh: Mesh,
        faces: Faces,
        diagonal: IdVec<Face, EdgeId>,
        outer: Face,
        exposed: Option<Node>,
    ) -> Self {
        let mut odd = IdVec::filled(false, mesh.vertex.len());
        let mut seen: IdVec<Node, bool> = IdVec::filled(false, mesh.vertex.len());
        let mut stack = vec![mesh.tail(faces.first[outer])];
        while let Some(v) = stack.pop() {
            for w in mesh.around(v).map(|h| mesh.head(h)).filter(|&w| !std::mem::replace(&mut seen[w], true))
            {
                odd[w] = !odd[v];
                stack.push(w);
            }
        }
        Self { mesh, faces, diagonal, outer, exposed, odd }
    }

    /// The half-edges that are not diagonals.
    fn sides(&self) -> impl Iterator<Item = HalfEdge> {
        self.mesh.half_edges().filter(|&h| self.faces.of[h].is_some())
    }

    /// The corner opposite the tail of `h` in its face.
    fn across(&self, h: HalfEdge) -> Node {
        self.mesh.head(self.mesh.next(h))
    }

    /// The ends of a face's diagonal.
    fn diagonal_ends(&self, face: Face) -> [Node; 2] {
        let h = self.faces.first[face];
        [self.mesh.tail(h), self.across(h)]
    }

    /// The ends of the spine, s and t.
    fn poles(&self) -> [Node; 2] {
        self.diagonal_ends(self.outer)
    }

    /// In each inner face, links the tails of the two edges whose halves start at the hand's colour.
    /// The links form a path. Returns its nodes, between s and t, each with the face that is crossed to reach it.
    fn path(&self, along: &Orientation, odd_hand: bool) -> Vec<(Node, Face)> {
        let mesh = &self.mesh;
        let mut links = IdVec::<Node, _>::filled([(Node::NONE, Face::NONE); 2], mesh.vertex.len());
        for (face, &h) in self.faces.first.entries().filter(|&(face, _)| face != self.outer) {
            let h = if self.odd[mesh.tail(h)] == odd_hand { h } else { mesh.next(h) };
            let [a, b] =
                [h, mesh.next(mesh.next(h))].map(|h| if along[h] { mesh.tail(h) } else { mesh.head(h) });
            links[a] = [(b, face), links[a][0]];
            links[b] = [(a, face), links[b][0]];
        }
        let ([s, t], from_s) = (self.poles(), self.faces.first[self.outer]);
        let second = if odd_hand { mesh.head(from_s) } else { mesh.tail(mesh.previous(from_s)) };
        let onward =
            |&(v, came): &(Node, Face)| links[v].into_iter().find(|&(_, f)| f.is_some() && f != came);
        let inner = std::iter::successors(Some((second, Face::NONE)), onward);
        [(s, Face::NONE)].into_iter().chain(inner).chain([(t, self.outer)]).collect()
    }

    fn hand(&self, graph: &Graph, along: &Orientation, odd_hand: bool) -> Hand {
        let (mesh, path) = (&self.mesh, self.path(along, odd_hand));
        let mut position: IdVec<Node, u32> = IdVec::filled(0, mesh.vertex.len());
        (0..).zip(&path).for_each(|(i, &(v, _))| position[v] = i);
        // Every edge arrives on the side that the colour of its right end gives.
        let side = |v: Node| Side::Below.flipped_if(self.odd[v]);
        let mut shapes = vec![Shape::Above; graph.edge_count()];
        for h in self.sides().filter(|&h| position[mesh.tail(h)] < position[mesh.head(h)]) {
            if let Some(shape) = shapes.get_mut(mesh.edge(h).index()) {
                *shape = Shape::leaving(side(mesh.head(h)), false);
            }
        }
        let mut spine = Vec::with_capacity(path.len());
        for (i, &(v, face)) in path.iter().enumerate() {
            if face.is_some() && self.diagonal[face].index() < shapes.len() {
                let (edge, ends, before) = (self.diagonal[face], self.diagonal_ends(face), path[i - 1].0);
                shapes[edge.index()] = if face == self.outer {
                    // On the side of t, the edge st shuts in the apex that follows s.
                    Shape::leaving(side(v).flipped_if(self.exposed == Some(path[1].0)), false)
                } else if ends.contains(&v) || ends.contains(&before) {
                    Shape::leaving(side(before), false)
                } else {
                    spine.push(SpineItem::Crossing(edge));
                    Shape::leaving(side(ends[0]).opposite(), true)
                };
            }
            if mesh.vertex[v].index() < graph.vertex_count() {
                spine.push(SpineItem::Vertex(mesh.vertex[v]));
            }
        }
        Hand { spine, shapes }
    }
}

#[cfg(test)]
mod tests;
