//! Directs the edges of a quadrangulation so that s and t have out-degree 0 and every other node 2.
//!
//! - Source: de Fraysseix, Ossona de Mendez and Rosenstiehl's correspondence with bipolar orientations, and
//!   Tarjan's st-numbering.
//! - Precondition: a simple quadrangulation.
//! - Time: linear.

use std::collections::VecDeque;

use super::Quadrangulation;
use crate::ids::{Id, IdVec};
use crate::planar::map::{HalfEdge, Node};
use crate::planar::mesh::Face;

/// Whether each edge is directed along this half.
pub(super) type Orientation = IdVec<HalfEdge, bool>;

impl Quadrangulation {
    /// The even nodes form a graph whose edges are the faces. Once that is st-numbered, an even node points
    /// along the two edges at which its lower and higher neighbours meet.
    pub(super) fn orient(&self) -> Orientation {
        let (mesh, number) = (&self.mesh, self.st_numbers());
        let mut along = Orientation::filled(false, mesh.half_edges().len());
        for h in self.sides().filter(|&h| self.odd[mesh.head(h)]) {
            let rises = |leaving| number[self.across(leaving)] > number[mesh.tail(h)];
            let outward = rises(h) != rises(mesh.next(mesh.twin(h)));
            (along[h], along[mesh.twin(h)]) = (outward, !outward);
        }
        along
    }

    /// Numbers the even nodes from s to t so that every other has a lower and a higher neighbour.
    fn st_numbers(&self) -> IdVec<Node, u32> {
        let (mesh, [s, t]) = (&self.mesh, self.poles());
        let n = mesh.vertex.len();
        let mut preorder = vec![(s, s), (t, s)];
        let mut number: IdVec<Node, u32> = IdVec::filled(u32::MAX, n);
        let mut low: IdVec<Node, u32> = IdVec::filled(u32::MAX, n);
        (number[s], number[t]) = (0, 1);
        let mut path = vec![(t, mesh.first[t])];
        while let Some((v, h)) = path.pop() {
            if h.is_none() {
                let parent = preorder[number[v] as usize].1;
                low[parent] = low[parent].min(low[v]);
                continue;
            }
            let (w, next) = (self.across(h), mesh.rotated(h));
            path.push((v, if next == mesh.first[v] { HalfEdge::NONE } else { next }));
            if number[w] == u32::MAX {
                number[w] = preorder.len() as u32;
                preorder.push((w, v));
                path.push((w, mesh.first[w]));
            }
            low[v] = low[v].min(number[w]);
        }

        // Each node goes next to its parent in a linked list, on the side of its lowpoint.
        let mut beside: IdVec<Node, [Node; 2]> = IdVec::filled([Node::NONE; 2], n);
        let mut precedes_child: IdVec<Node, bool> = IdVec::filled(true, n);
        (beside[s][1], beside[t][0]) = (t, s);
        for &(v, parent) in &preorder[2..] {
            let after = !precedes_child[preorder[low[v] as usize].0];
            let (out, back) = (usize::from(after), usize::from(!after));
            let beyond = std::mem::replace(&mut beside[parent][out], v);
            (beside[v][out], beside[v][back], beside[beyond][back]) = (beyond, parent, v);
            precedes_child[parent] = after;
        }
        let list = std::iter::successors(Some(s), |&v| Some(beside[v][1]).filter(|v| v.is_some()));
        (0..).zip(list).for_each(|(i, v)| number[v] = i);
        number
    }

    /// Reverses directed inner faces until none with odd apexes runs along its walk, and none with even apexes
    /// against it. That keeps faces from being biarcs in the second hand for nothing.
    pub(super) fn settle(&self, along: &mut Orientation) {
        let (mesh, faces) = (&self.mesh, &self.faces);
        for odd_diagonal in [false, true] {
            let fixed = |&f: &Face| f == self.outer || self.odd[mesh.tail(faces.first[f])] != odd_diagonal;
            // How often each face turns is its distance from the fixed faces in a 0-1 search of the dual.
            let mut turns: IdVec<Face, u32> = IdVec::filled(u32::MAX, faces.first.len());
            let mut queue: VecDeque<(u32, Face)> = faces.first.ids().filter(fixed).map(|f| (0, f)).collect();
            queue.iter().for_each(|&(_, f)| turns[f] = 0);
            while let Some((distance, f)) = queue.pop_front() {
                for h in mesh.walk(faces.first[f]) {
                    let (neighbour, costly) = (faces.of[mesh.twin(h)], along[h] == odd_diagonal);
                    let further = distance + u32::from(costly);
                    if further < turns[neighbour] {
                        turns[neighbour] = further;
                        if costly {
                            queue.push_back((further, neighbour))
                        } else {
                            queue.push_front((further, neighbour))
                        }
                    }
                }
            }
            for h in self.sides() {
                along[h] ^= turns[faces.of[h]] != turns[faces.of[mesh.twin(h)]];
            }
        }
    }
}
