//! Numbers a 2-connected graph from s to t, so that every other node has a lower and a higher neighbour.
//!
//! - Source: Tarjan's version of Even and Tarjan's st-numbering, with one search and a linked list.
//! - Precondition: each component that is numbered is 2-connected and has the edge st. Parallel edges are allowed.
//! - Time: linear.

use crate::planar::map::Node;
use crate::support::buckets::Buckets;
use crate::support::ids::{Id, IdVec, id_type};

id_type! {
    /// A node, named by the time at which the search of its component reached it.
    struct Visit
}

const S: Visit = Visit(0);
const T: Visit = Visit(1);

/// A node of the search tree.
#[derive(Clone, Copy)]
struct Reached {
    node: Node,
    parent: Visit,
    /// The earliest neighbour of its subtree.
    low: Visit,
}

/// Numbers the component of each pair of `poles`, [s, t], from 0. Other nodes get 0.
pub(crate) fn st_numbers(neighbours: &Buckets<Node, Node>, poles: &[[Node; 2]]) -> IdVec<Node, u32> {
    let mut visit = IdVec::filled(Visit::NONE, neighbours.key_count());
    let mut number = IdVec::filled(0, neighbours.key_count());
    for &pair in poles {
        let tree = search(neighbours, pair, &mut visit);
        let successor = line_up(&tree);
        let line = std::iter::successors(Some(S), |&v| (v != T).then(|| successor[v]));
        (0..).zip(line).for_each(|(i, v)| number[tree[v].node] = i);
    }
    number
}

/// Searches depth-first, along st first.
fn search(
    neighbours: &Buckets<Node, Node>,
    [s, t]: [Node; 2],
    visit: &mut IdVec<Node, Visit>,
) -> IdVec<Visit, Reached> {
    let mut tree: IdVec<Visit, Reached> =
        [s, t].into_iter().map(|node| Reached { node, parent: S, low: S }).collect();
    visit[s] = S;
    visit[t] = T;
    let mut path = vec![(T, neighbours[t].iter())];
    while let Some((here, unseen)) = path.last_mut() {
        let here = *here;
        match unseen.next() {
            Some(&node) if visit[node].is_none() => {
                visit[node] = tree.add(Reached { node, parent: here, low: here });
                path.push((visit[node], neighbours[node].iter()));
            }
            Some(&node) => tree[here].low = tree[here].low.min(visit[node]),
            None => {
                let Reached { parent, low, .. } = tree[here];
                tree[parent].low = tree[parent].low.min(low);
                path.pop();
            }
        }
    }
    tree
}

/// Puts each node next to its parent in a list, on the side where its lowpoint is. Returns each node's successor.
fn line_up(tree: &IdVec<Visit, Reached>) -> IdVec<Visit, Visit> {
    let mut successor = IdVec::filled(T, tree.len());
    let mut predecessor = IdVec::filled(S, tree.len());
    // Whether a node stands before its latest child, and so before all of that child's subtree.
    let mut precedes_child: IdVec<Visit, bool> = IdVec::filled(true, tree.len());
    for (v, &Reached { parent, low, .. }) in tree.entries().filter(|&(v, _)| v > T) {
        // So the node lies between its parent and its lowpoint, which gives it a neighbour on either side.
        let goes_before = precedes_child[low];
        let [left, right] =
            if goes_before { [predecessor[parent], parent] } else { [parent, successor[parent]] };
        successor[left] = v;
        predecessor[v] = left;
        successor[v] = right;
        predecessor[right] = v;
        precedes_child[parent] = !goes_before;
    }
    successor
}
