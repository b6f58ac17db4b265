//! A perfect matching of a cubic graph.
//!
//! - Source: Karp and Sipser's greedy rule, then Edmonds' blossom search from each node that is left.
//! - Precondition: no bridges, so that the matching exists by Petersen's theorem.
//! - Time: quadratic at worst. A search resets only what it touched, and most end close to where they start.

use crate::disjoint_sets::DisjointSets;
use crate::ids::{Id, IdVec};
use crate::planar::mesh::Face;

type Neighbours = IdVec<Face, [Face; 3]>;

/// The mate of each node. The greedy start begins at `start`.
pub(super) fn perfect_matching(neighbours: &Neighbours, start: Face) -> IdVec<Face, Face> {
    let count = neighbours.len();
    let mut search = Search {
        neighbours,
        mate: greedy(neighbours, start),
        label: IdVec::filled(Label::Unseen, count),
        reached_from: IdVec::filled(Face::NONE, count),
        blossoms: DisjointSets::new(count),
        stamp: IdVec::filled(0, count),
        clock: 0,
        even: Vec::new(),
        absorbed: Vec::new(),
    };
    for root in neighbours.ids() {
        if search.mate[root].is_none() {
            search.augment(root);
        }
    }
    search.mate
}

/// Matches nodes with a single free neighbour first, which is never a mistake, and otherwise any.
fn greedy(neighbours: &Neighbours, start: Face) -> IdVec<Face, Face> {
    let mut mate = IdVec::filled(Face::NONE, neighbours.len());
    let mut free_neighbours: IdVec<Face, u8> = IdVec::filled(3, neighbours.len());
    let mut forced = Vec::new();
    let mut unforced = neighbours.ids().skip(start.get()).chain(neighbours.ids());
    while let Some(v) = forced.pop().or_else(|| unforced.next()) {
        let free = neighbours[v].into_iter().filter(|&w| mate[v].is_none() && mate[w].is_none());
        let Some(w) = free.min_by_key(|&w| free_neighbours[w]) else { continue };
        (mate[v], mate[w]) = (w, v);
        for u in neighbours[v].into_iter().chain(neighbours[w]) {
            free_neighbours[u] -= 1;
            if free_neighbours[u] == 1 && mate[u].is_none() {
                forced.push(u);
            }
        }
    }
    mate
}

#[derive(Clone, Copy, PartialEq)]
enum Label {
    Unseen,
    Even,
    Odd,
}

struct Search<'a> {
    neighbours: &'a Neighbours,
    mate: IdVec<Face, Face>,
    label: IdVec<Face, Label>,
    /// The next node towards the root, for a path that arrives here by a matched edge.
    reached_from: IdVec<Face, Face>,
    /// Represented by their bases.
    blossoms: DisjointSets<Face>,
    stamp: IdVec<Face, u64>,
    clock: u64,
    /// The queue of even nodes. With their mates, these are all that a search touches.
    even: Vec<Face>,
    absorbed: Vec<Face>,
}

impl Search<'_> {
    fn augment(&mut self, root: Face) {
        let mut end = self.grow(root);
        for v in self.even.drain(..).flat_map(|v| [v, self.mate[v]]).filter(|v| v.is_some()) {
            self.label[v] = Label::Unseen;
            self.blossoms.reset(v);
        }
        while end.is_some() {
            let from = self.reached_from[end];
            self.mate[end] = from;
            end = std::mem::replace(&mut self.mate[from], end);
        }
    }

    /// Grows an alternating tree until it reaches an unmatched node.
    fn grow(&mut self, root: Face) -> Face {
        self.make_even(root);
        for next in 0.. {
            let v = *self.even.get(next).expect("a bridgeless cubic graph has a perfect matching");
            for w in self.neighbours[v] {
                match self.label[w] {
                    Label::Unseen => {
                        self.reached_from[w] = v;
                        if self.mate[w].is_none() {
                            return w;
                        }
                        self.label[w] = Label::Odd;
                        self.make_even(self.mate[w]);
                    }
                    Label::Even if self.blossoms.find(v) != self.blossoms.find(w) => self.shrink(v, w),
                    _ => {}
                }
            }
        }
        unreachable!("the queue is finite")
    }

    fn make_even(&mut self, v: Face) {
        self.label[v] = Label::Even;
        self.even.push(v);
    }

    /// Shrinks the odd cycle that the edge between two even nodes closes.
    fn shrink(&mut self, v: Face, w: Face) {
        let base = self.common_base(v, w);
        for (mut here, mut across) in [(v, w), (w, v)] {
            while self.blossoms.find(here) != base {
                self.reached_from[here] = across;
                across = self.mate[here];
                if self.label[across] == Label::Odd {
                    self.make_even(across);
                }
                self.absorbed.extend([here, across]);
                here = self.reached_from[across];
            }
        }
        for v in self.absorbed.drain(..) {
            self.blossoms.merge(v, base);
        }
    }

    /// Climbs from both nodes in turn, so the work is proportional to the cycle.
    fn common_base(&mut self, mut v: Face, mut w: Face) -> Face {
        self.clock += 1;
        loop {
            if v.is_some() {
                v = self.blossoms.find(v);
                if std::mem::replace(&mut self.stamp[v], self.clock) == self.clock {
                    return v;
                }
                v = if self.mate[v].is_some() { self.reached_from[self.mate[v]] } else { Face::NONE };
            }
            std::mem::swap(&mut v, &mut w);
        }
    }
}
