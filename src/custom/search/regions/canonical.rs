//! A small triangulation in a numbering that depends on nothing but its shape.
//!
//! - Source: Weinberg's codes. By Whitney's theorem a triangulation has one embedding and its mirror image.
//! - Precondition: a triangulation with 4 to 128 vertices.
//! - Result: isomorphic triangulations get equal forms. So a search that succeeds on one numbering does on all.
//! - Time: O(n) for each edge whose ends have the largest degrees.

use crate::graph::VertexId;
use crate::planar::Triangulation;
use crate::planar::map::{Node, PlaneMap};
use crate::support::ids::{Id, IdVec};

/// Ends a vertex's list. No vertex has this number.
const END: u8 = u8::MAX;

/// The neighbours of each vertex in cyclic order, a byte each, since a search for a set holds millions of graphs.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Canonical(Box<[u8]>);

impl Canonical {
    /// The least breadth-first numbering, over both mirror images and the edges with the largest degrees. With it comes
    /// the graph's own vertex for each new number.
    pub fn new(triangulation: &Triangulation) -> (Self, Vec<VertexId>) {
        let map = &*triangulation.map;
        let darts = || map.vertex.ids().flat_map(|v| map.darts[v].iter().map(move |dart| [v, dart.head]));
        let degrees = |ends: [Node; 2]| ends.map(|v| map.darts[v].len());
        let largest = darts().map(degrees).max();
        let starts = darts().filter(|&ends| Some(degrees(ends)) == largest);
        let numberings = starts.flat_map(|ends| [false, true].map(|mirror| numbered(map, ends, mirror)));
        let (lists, queue) = numberings.min_by(|a, b| a.0.cmp(&b.0)).expect("a triangulation has edges");
        (Self(lists.into()), queue.into_iter().map(|[v, _]| map.vertex[v]).collect())
    }

    /// The lists hold 6n − 12 neighbours and n ends.
    pub fn vertex_count(&self) -> usize {
        (self.0.len() + 12) / 7
    }

    /// Each face three times, once from each corner, and all with the same orientation.
    pub fn corners(&self) -> impl Iterator<Item = [VertexId; 3]> {
        self.0.split(|&byte| byte == END).enumerate().flat_map(|(v, list)| {
            let following = list.iter().skip(1).chain(list.first());
            list.iter().zip(following).map(move |(&a, &b)| [v, a.into(), b.into()].map(VertexId::at))
        })
    }

    /// Each edge once, with its lower end first.
    pub fn edges(&self) -> impl Iterator<Item = [VertexId; 2]> {
        self.corners().filter(|[v, a, _]| v < a).map(|[v, a, _]| [v, a])
    }
}

/// The lists from one start, and the nodes in their new order, each with the neighbour that its list starts at.
fn numbered(map: &PlaneMap, start: [Node; 2], mirror: bool) -> (Vec<u8>, Vec<[Node; 2]>) {
    let n = map.node_count();
    let mut number: IdVec<Node, u8> = IdVec::filled(END, n);
    let mut lists = Vec::with_capacity(7 * n - 12);
    let mut queue = Vec::with_capacity(n);
    number[start[0]] = 0;
    queue.push(start);
    for done in 0..n {
        let [v, first] = queue[done];
        let around = &map.darts[v];
        let mut slot = map.slot(v, first);
        for _ in around {
            let w = around[slot].head;
            if number[w] == END {
                number[w] = queue.len() as u8;
                queue.push([w, v]);
            }
            lists.push(number[w]);
            slot += if mirror { around.len() - 1 } else { 1 };
            slot -= if slot >= around.len() { around.len() } else { 0 };
        }
        lists.push(END);
    }
    (lists, queue)
}
