//! Third pass: turn the sides into rotation lists.
//!
//! Round a node stand its parent, the links on the left from the innermost to the outermost, and then those on
//! the right from the outermost to the innermost. Each tree edge is flanked by the back edges from its subtree.

use super::forest::{Directed, Forest, Link};
use crate::planar::map::{Dart, Node, PlaneMap};
use crate::support::buckets::Buckets;
use crate::support::ids::{Id, IdVec};

/// A node on the search path.
#[derive(Clone, Copy)]
struct Visit {
    node: Node,
    /// Counts through the leaving links twice: backwards for the left ones, then forwards for the right ones.
    turn: u32,
    /// The tree edge that the search went down.
    descent: Link,
}

/// The state of one node's list.
#[derive(Clone, Copy)]
struct Filling {
    free_slot: u32,
    /// The latest back edges to arrive from the current subtree, on the right and on the left.
    arrived: [Link; 2],
}

pub(super) fn arrange(mut forest: Forest, on_left: &IdVec<Link, bool>) -> PlaneMap {
    let mut links = std::mem::take(&mut forest.links);
    let mut darts = vec![Dart { head: Node::at(0), edge: Id::at(0) }; 2 * links.len()];
    let mut lists: IdVec<Node, Filling> =
        forest.dart_starts.iter().map(|&free_slot| Filling { free_slot, arrived: [Link::NONE; 2] }).collect();
    let mut put = |list: &mut Filling, head, edge| {
        darts[list.free_slot as usize] = Dart { head, edge };
        list.free_slot += 1;
    };
    let mut path: Vec<Visit> = Vec::with_capacity(forest.vertex.len());
    for &root in &forest.roots {
        let mut visit = Visit { node: root, turn: 0, descent: Link::NONE };
        loop {
            let [first, end] = forest.leaving(visit.node).map(Link::get);
            let turn = visit.turn as usize;
            let count = end - first;
            if turn < 2 * count {
                visit.turn += 1;
                let left = turn < count;
                let link = Link::at(if left { end - 1 - turn } else { first + turn - count });
                if on_left[link] != left {
                    continue;
                }
                let Directed { head, edge, .. } = links[link];
                if head > visit.node {
                    put(&mut lists[head], visit.node, edge);
                    links[link].chain(Link::NONE);
                    path.push(Visit { descent: link, ..visit });
                    visit = Visit { node: head, turn: 0, descent: Link::NONE };
                } else {
                    put(&mut lists[visit.node], head, edge);
                    // From now on the link is seen from its other end.
                    links[link].head = visit.node;
                    links[link].chain(std::mem::replace(&mut lists[head].arrived[usize::from(left)], link));
                }
                continue;
            }
            let Some(parent) = path.pop() else { break };
            visit = parent;
            let list = &mut lists[visit.node];
            let [right, left] = std::mem::replace(&mut list.arrived, [Link::NONE; 2]);
            for mut link in [left, visit.descent, right] {
                while link.is_some() {
                    put(list, links[link].head, links[link].edge);
                    link = links[link].chained();
                }
            }
        }
    }
    PlaneMap { darts: Buckets::from_parts(forest.dart_starts, darts), vertex: forest.vertex }
}
