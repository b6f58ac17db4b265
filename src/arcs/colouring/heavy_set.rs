//! Finds an independent set of large *weight*, which is the sum of (degree − 1) over its nodes.
//!
//! - Source: ours. The exchanges are the usual local search for independent sets.
//! - Precondition: a triangulation. Its nodes weigh 5n − 12 together.
//! - Bound: at least n − 2, the share of the heaviest of five colours. The aim is the share of the heaviest of four,
//!   which exists by the four colour theorem but is not promised. A 3-tree gets a class of its 4-colouring.
//! - Time: linear, since the work towards the aim comes out of an [`Allowance`].

use fastrand::Rng;

use super::allowance::Allowance;
use super::five::{CLASSES, Class, five_colouring};
use super::kempe;
use crate::planar::map::{HalfEdge, Node, PlaneMap};
use crate::support::ids::{Id, IdVec};
use crate::support::random::Random;

/// The weight that the heaviest class of a 4-colouring reaches.
pub(super) fn aim(map: &PlaneMap) -> usize {
    (5 * map.node_count() - 12).div_ceil(4)
}

/// Whether each node is in the set. `twin` is [`PlaneMap::twins`].
pub(super) fn find(map: &PlaneMap, twin: &IdVec<HalfEdge, HalfEdge>) -> IdVec<Node, bool> {
    let mut class = five_colouring(map, twin);
    let mut best = IndependentSet::from_heaviest_class(map, &class);
    // Each further stage costs more, and none is sure to gain, so it runs only while the aim is missed.
    if best.weight < aim(map) {
        kempe::empty_fifth_class(map, &mut class, Allowance::for_map(map));
        best = best.or_heavier(IndependentSet::from_heaviest_class(map, &class));
    }
    if best.weight < aim(map) {
        let mut exchanged = best.clone();
        exchanged.exchange_towards_aim(Allowance::for_map(map));
        best = best.or_heavier(exchanged);
    }
    best.has
}

#[derive(Clone)]
pub(super) struct IndependentSet<'a> {
    map: &'a PlaneMap,
    pub has: IdVec<Node, bool>,
    /// The number of each node's neighbours that are in the set.
    blockers: IdVec<Node, u32>,
    pub weight: usize,
}

fn weight(map: &PlaneMap, node: Node) -> usize {
    map.darts[node].len() - 1
}

impl<'a> IndependentSet<'a> {
    /// An exchange is not tried if it takes out more than this many times the weight that it puts in. It would
    /// hardly pay, and next to a hub it would use up the allowance.
    const MOST_EVICTED: usize = 8;

    pub fn empty(map: &'a PlaneMap) -> Self {
        let n = map.node_count();
        Self { map, has: IdVec::filled(false, n), blockers: IdVec::filled(0, n), weight: 0 }
    }

    /// The heaviest class, and then every node that still fits.
    pub fn from_heaviest_class(map: &'a PlaneMap, class: &IdVec<Node, Class>) -> Self {
        let mut weights = [0; CLASSES as usize];
        class.entries().for_each(|(node, &class)| weights[usize::from(class)] += weight(map, node));
        let heaviest = (0..CLASSES).max_by_key(|&class| weights[usize::from(class)]);
        let mut set = Self::empty(map);
        for node in class.ids().filter(|&node| Some(class[node]) == heaviest).chain(class.ids()) {
            if set.fits(node) {
                set.toggle(node);
            }
        }
        set
    }

    fn or_heavier(self, rival: Self) -> Self {
        if rival.weight > self.weight { rival } else { self }
    }

    fn fits(&self, node: Node) -> bool {
        !self.has[node] && self.blockers[node] == 0
    }

    fn toggle(&mut self, node: Node) {
        self.has[node] ^= true;
        let neighbours = self.map.darts[node].iter().map(|dart| dart.head);
        if self.has[node] {
            self.weight += weight(self.map, node);
            neighbours.for_each(|neighbour| self.blockers[neighbour] += 1);
        } else {
            self.weight -= weight(self.map, node);
            neighbours.for_each(|neighbour| self.blockers[neighbour] -= 1);
        }
    }

    /// Passes over the nodes and keeps every exchange that loses nothing. After a pass without gain, one exchange at a
    /// random node is kept whatever it loses.
    pub fn exchange_towards_aim(&mut self, mut allowance: Allowance) {
        let mut rng = Rng::with_seed(0);
        let mut toggled = Vec::new();
        loop {
            let before_pass = self.weight;
            for node in self.has.ids() {
                if self.weight >= aim(self.map) || allowance.is_spent() {
                    return;
                }
                let before = self.weight;
                self.exchange(node, &mut toggled, &mut allowance);
                if self.weight < before {
                    toggled.iter().rev().for_each(|&node| self.toggle(node));
                }
            }
            if self.weight == before_pass {
                self.exchange(Node::at(rng.below(self.has.len())), &mut toggled, &mut allowance);
            }
        }
    }

    /// Puts `node` in, takes its neighbours out, and fills the room that they leave. Lists the changes in `toggled`.
    fn exchange(&mut self, node: Node, toggled: &mut Vec<Node>, allowance: &mut Allowance) {
        let map = self.map;
        toggled.clear();
        toggled.extend(map.darts[node].iter().map(|dart| dart.head).filter(|&neighbour| self.has[neighbour]));
        allowance.spend(map.darts[node].len());
        let evicted_weight: usize = toggled.iter().map(|&evicted| weight(map, evicted)).sum();
        if self.has[node] || evicted_weight > Self::MOST_EVICTED * weight(map, node) {
            toggled.clear();
            return;
        }
        let evicted = toggled.len();
        toggled.push(node);
        toggled.iter().for_each(|&changed| self.toggle(changed));
        for i in 0..evicted {
            for dart in &map.darts[toggled[i]] {
                if self.fits(dart.head) {
                    self.toggle(dart.head);
                    toggled.push(dart.head);
                }
            }
        }
        allowance.spend(toggled.iter().map(|&changed| map.darts[changed].len()).sum());
    }
}
