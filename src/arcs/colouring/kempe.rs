//! Gives the nodes of the fifth colour one of the first four, where Kempe chains allow it.
//!
//! - Source: Kempe.
//! - Precondition: a proper colouring.
//! - Result: a proper colouring with no more nodes of the fifth colour. Nothing is promised beyond that.
//! - Time: linear, since the work comes out of an [`Allowance`].

use super::allowance::Allowance;
use super::five::{CLASSES, Class};
use crate::planar::map::{Node, PlaneMap};
use crate::support::ids::IdVec;

const FIFTH: Class = CLASSES - 1;

/// The most edges that one chain may look at. In a large graph a long chain rarely ends, and many short ones do more.
const CHAIN_LIMIT: usize = 2_000;

pub(super) fn empty_fifth_class(map: &PlaneMap, class: &mut IdVec<Node, Class>, mut allowance: Allowance) {
    let mut chains = Chains { map, marked: IdVec::filled(false, class.len()), chain: Vec::new() };
    for node in map.vertex.ids() {
        if class[node] != FIFTH {
            continue;
        }
        let pairs = (0..FIFTH).flat_map(|freed| (0..FIFTH).map(move |other| [freed, other]));
        for pair @ [freed, other] in pairs.filter(|[freed, other]| freed != other) {
            if allowance.is_spent() {
                return;
            }
            if chains.can_free(node, pair, class, &mut allowance) {
                for &member in &chains.chain {
                    class[member] = if class[member] == freed { other } else { freed };
                }
                class[node] = freed;
                break;
            }
        }
    }
}

struct Chains<'a> {
    map: &'a PlaneMap,
    /// The members of `chain`.
    marked: IdVec<Node, bool>,
    chain: Vec<Node>,
}

impl Chains<'_> {
    /// Collects the chains in the two colours that start at the neighbours of `node` with the colour `freed`.
    /// Swapping the colours in them frees that one, unless they reach a neighbour with the `other`.
    fn can_free(
        &mut self,
        node: Node,
        [freed, other]: [Class; 2],
        class: &IdVec<Node, Class>,
        allowance: &mut Allowance,
    ) -> bool {
        self.chain.drain(..).for_each(|member| self.marked[member] = false);
        let mut work = self.add_neighbours(node, freed, class);
        let mut done = 0;
        while let Some(&member) = self.chain.get(done) {
            if work + self.map.darts[member].len() > CHAIN_LIMIT {
                break;
            }
            work += self.add_neighbours(member, if class[member] == freed { other } else { freed }, class);
            done += 1;
        }
        allowance.spend(work);
        let comes_back =
            self.map.darts[node].iter().any(|dart| class[dart.head] == other && self.marked[dart.head]);
        done == self.chain.len() && !comes_back
    }

    /// Adds the neighbours of one colour to the chain. Returns the number of edges looked at.
    fn add_neighbours(&mut self, node: Node, wanted: Class, class: &IdVec<Node, Class>) -> usize {
        let darts = &self.map.darts[node];
        for dart in darts.iter().filter(|dart| class[dart.head] == wanted) {
            if !std::mem::replace(&mut self.marked[dart.head], true) {
                self.chain.push(dart.head);
            }
        }
        darts.len()
    }
}
