//! Reads an arc diagram off a 2-orientation.
//!
//! - Source: the two-page embedding is de Fraysseix, Ossona de Mendez and Pach's; adding the diagonals is ours.
//! - Precondition: a 2-orientation.
//! - Result: the biarcs are the diagonals of the faces whose link joins the apexes. Those with black ends are down-up.
//! - Time: linear.
//!
//! Each colour gives a *hand*. An inner face has two walls that leave corners of that colour, and its *link* joins the
//! tails of their edges. The links form a path through all nodes but s and t, which is the spine.

use super::orientation::Orientation;
use super::quads::{Colour, Quadrangulation, Wall};
use crate::arcs::{ArcDiagram, Origin, Shape, Side, SpineItem};
use crate::error::Invalid;
use crate::graph::{Graph, VertexId};
use crate::planar::map::Node;
use crate::planar::mesh::Face;
use crate::support::ids::{Id, IdVec};

pub(crate) struct Hand<'a> {
    pub orientation: Orientation<'a>,
    pub colour: Colour,
}

/// A diagram that is not yet checked. It no longer needs the quadrangulation, whose memory the check can then reuse.
pub(crate) struct UncheckedDiagram {
    spine: Vec<SpineItem>,
    shapes: Vec<Shape>,
}

impl UncheckedDiagram {
    pub fn checked(self, graph: &Graph, origin: Origin) -> Result<ArcDiagram, Invalid> {
        ArcDiagram::new(graph, origin, self.spine, self.shapes)
    }
}

/// The side on which the quadrangulation's edges arrive at a node from the left.
fn arrival_side(colour: Colour) -> Side {
    match colour {
        Colour::Black => Side::Above,
        Colour::White => Side::Below,
    }
}

impl Hand<'_> {
    /// The two corners that an inner face links.
    fn link(&self, face: Face) -> [Wall; 2] {
        Wall::leaving(face, self.colour).map(|wall| self.orientation.tail(wall))
    }

    /// Whether the spine crosses the diagonal of an inner face.
    pub fn is_biarc(&self, face: Face) -> bool {
        self.link(face).iter().all(|corner| corner.colour() == self.orientation.quads.apex_colour(face))
    }

    /// The number of biarcs among the graph's own edges.
    pub fn biarcs(&self, graph: &Graph) -> usize {
        let quads = self.orientation.quads;
        let is_real = |face: Face| quads.diagonal[face].edge.index() < graph.edge_count();
        quads.inner_faces().filter(|&face| is_real(face) && self.is_biarc(face)).count()
    }

    /// The nodes from s to t, each as its corner in the face that the spine crosses to reach it.
    fn path(&self) -> Vec<Wall> {
        let quads = self.orientation.quads;
        let mut links: IdVec<Node, [Wall; 2]> = IdVec::filled([Wall::NONE; 2], quads.vertex.len());
        for [a, b] in quads.inner_faces().map(|face| self.link(face)) {
            for (from, to) in [(a, b), (b, a)] {
                let ends = &mut links[quads.corner[from]];
                *ends = [to, ends[0]];
            }
        }
        let [s, after_s, t, before_s] = Wall::all_of(Quadrangulation::OUTER);
        let second = if self.colour == Colour::White { after_s } else { before_s };
        let onward = |here: &Wall| {
            links[quads.corner[*here]].into_iter().find(|to| to.is_some() && to.face() != here.face())
        };
        let mut path = Vec::with_capacity(links.len());
        path.push(s);
        path.extend(std::iter::successors(Some(second), onward));
        path.push(t);
        path
    }

    /// The diagram of the graph's own vertices and edges.
    pub fn lay_out(&self, graph: &Graph) -> UncheckedDiagram {
        let quads = self.orientation.quads;
        let path = self.path();
        let mut shapes = self.shapes_by_right_end(graph, &path);
        let mut spine = Vec::with_capacity(path.len());
        for (i, &corner) in path.iter().enumerate() {
            let face = corner.face();
            let diagonal = quads.diagonal[face];
            if face != Quadrangulation::OUTER && diagonal.edge.index() < shapes.len() {
                let before = path[i - 1].colour();
                let is_biarc = before != diagonal.ends && corner.colour() != diagonal.ends;
                if is_biarc {
                    spine.push(SpineItem::Crossing(diagonal.edge));
                }
                // The diagonal starts on the side of the link's left end.
                shapes[diagonal.edge.index()] = Shape::leaving(arrival_side(before), is_biarc);
            }
            let vertex = quads.vertex[quads.corner[corner]];
            if vertex.index() < graph.vertex_count() {
                spine.push(SpineItem::Vertex(vertex));
            }
        }
        // The edge st may take either side. On that of t, it shuts in the apex that follows s.
        if let Some(shape) = shapes.get_mut(quads.diagonal[Quadrangulation::OUTER].edge.index()) {
            let second_is_exposed = quads.exposed == Some(quads.corner[path[1]]);
            *shape = Shape::leaving(arrival_side(Colour::Black).flipped_if(second_is_exposed), false);
        }
        UncheckedDiagram { spine, shapes }
    }

    /// Puts every edge on the side that the colour of its right end gives. That is final for all but the diagonals.
    fn shapes_by_right_end(&self, graph: &Graph, path: &[Wall]) -> Vec<Shape> {
        let quads = self.orientation.quads;
        let mut place: IdVec<VertexId, (u32, Side)> = IdVec::filled((0, Side::Above), graph.vertex_count());
        for (position, &corner) in (0..).zip(path) {
            if let Some(slot) = place.get_mut(quads.vertex[quads.corner[corner]].index()) {
                *slot = (position, arrival_side(corner.colour()));
            }
        }
        let shape = |&[u, v]: &[VertexId; 2]| {
            let (_, side) = std::cmp::max_by_key(place[u], place[v], |&(position, _)| position);
            Shape::leaving(side, false)
        };
        graph.edge_list().iter().map(shape).collect()
    }
}
