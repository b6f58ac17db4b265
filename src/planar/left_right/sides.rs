//! Second pass: split the back edges into left and right, or find that they cannot be.

use super::forest::{Forest, Link};
use crate::planar::map::Node;
use crate::support::ids::{Id, IdVec};

/// Back edges that must share a side, chained from the highest return to the lowest by [`Sides::reference`].
#[derive(Clone, Copy)]
struct Interval {
    low: Link,
    high: Link,
}

impl Interval {
    const EMPTY: Self = Self { low: Link::NONE, high: Link::NONE };

    fn is_empty(self) -> bool {
        self.high.is_none()
    }
}

/// Two intervals that must lie on opposite sides.
#[derive(Clone, Copy)]
struct Conflict {
    left: Interval,
    right: Interval,
}

impl Conflict {
    fn swapped(self) -> Self {
        Self { left: self.right, right: self.left }
    }
}

/// Each link's side, relative to that of another link.
pub(super) struct Sides {
    reference: IdVec<Link, Link>,
    opposite: IdVec<Link, bool>,
}

impl Sides {
    /// Whether each link lies on the left.
    pub fn resolve(mut self) -> IdVec<Link, bool> {
        let mut chain = Vec::new();
        for mut link in self.reference.ids() {
            // Each reference is cut once it has been followed, so all chains together take linear time.
            while self.reference[link].is_some() {
                chain.push(link);
                link = std::mem::replace(&mut self.reference[link], Link::NONE);
            }
            let mut left = self.opposite[link];
            while let Some(link) = chain.pop() {
                left ^= self.opposite[link];
                self.opposite[link] = left;
            }
        }
        self.opposite
    }
}

/// A node on the search path.
#[derive(Clone, Copy)]
struct Visit {
    node: Node,
    /// The leaving link that is being handled.
    link: Link,
    /// The height of the conflict stack when that link was taken up.
    bottom: u32,
    /// A back edge that returns to the lowpoint of the tree edge that led here.
    lowest: Link,
}

struct Test<'a> {
    forest: &'a Forest,
    sides: Sides,
    conflicts: Vec<Conflict>,
}

/// The sides of all links, if the graph is planar.
pub(super) fn constrain(forest: &Forest) -> Option<Sides> {
    let links = forest.links.len();
    let sides = Sides { reference: IdVec::filled(Link::NONE, links), opposite: IdVec::filled(false, links) };
    let mut test = Test { forest, sides, conflicts: Vec::new() };
    let start = |node| Visit { node, link: forest.leaving(node)[0], bottom: 0, lowest: Link::NONE };
    let mut path: Vec<Visit> = Vec::with_capacity(forest.vertex.len());
    for &root in &forest.roots {
        let mut visit = start(root);
        loop {
            let lowest = if visit.link < forest.leaving(visit.node)[1] {
                visit.bottom = test.conflicts.len() as u32;
                let head = forest.links[visit.link].head;
                if head > visit.node {
                    path.push(std::mem::replace(&mut visit, start(head)));
                    continue;
                }
                // A back edge conflicts with nothing yet, so it starts a pair of its own.
                let right = Interval { low: visit.link, high: visit.link };
                test.conflicts.push(Conflict { left: Interval::EMPTY, right });
                visit.link
            } else {
                let Some(parent) = path.pop() else { break };
                test.retreat(parent.link, parent.node);
                std::mem::replace(&mut visit, parent).lowest
            };
            // Only returns below this node constrain anything. The first link with one returns lowest, as the
            // links are sorted by nesting depth, and every later one must fit in with those before it.
            if test.lowpoint(visit.link) < visit.node {
                if visit.lowest.is_none() {
                    visit.lowest = lowest;
                } else {
                    test.merge(visit)?;
                }
            }
            visit.link = visit.link.successor();
        }
    }
    Some(test.sides)
}

impl Test<'_> {
    fn lowpoint(&self, link: Link) -> Node {
        self.forest.links[link].lowpoint()
    }

    fn returns_above(&self, interval: Interval, node: Node) -> bool {
        !interval.is_empty() && self.lowpoint(interval.high) > node
    }

    /// Chains `lower` on below `upper`.
    fn append(&mut self, upper: &mut Interval, lower: Interval) {
        if lower.is_empty() {
            return;
        }
        if upper.is_empty() {
            upper.high = lower.high;
        } else {
            self.sides.reference[upper.low] = lower.high;
        }
        upper.low = lower.low;
    }

    /// Puts the returns of the current link on one side, and the earlier links' higher returns on the other.
    fn merge(&mut self, visit: Visit) -> Option<()> {
        let mut merged = Conflict { left: Interval::EMPTY, right: Interval::EMPTY };
        while self.conflicts.len() > visit.bottom as usize {
            let top = self.conflicts.pop()?;
            let top = if top.left.is_empty() { top } else { top.swapped() };
            // The earlier links close a cycle round this one, so its returns cannot lie on both sides.
            if !top.left.is_empty() {
                return None;
            }
            if self.lowpoint(top.right.low) > self.lowpoint(visit.lowest) {
                self.append(&mut merged.right, top.right);
            } else {
                // It returns as low as any, and so conflicts with nothing here: it follows the lowest edge.
                self.sides.reference[top.right.low] = visit.lowest;
            }
        }
        let low = self.lowpoint(visit.link);
        while let Some(&top) = self.conflicts.last() {
            let top = match (self.returns_above(top.left, low), self.returns_above(top.right, low)) {
                // The stack is sorted by return, so nothing further down can conflict either.
                (false, false) => break,
                (true, true) => return None,
                (true, false) => top,
                (false, true) => top.swapped(),
            };
            self.conflicts.pop();
            self.append(&mut merged.right, top.right);
            self.append(&mut merged.left, top.left);
        }
        if !(merged.left.is_empty() && merged.right.is_empty()) {
            self.conflicts.push(merged);
        }
        Some(())
    }

    /// Goes back along the tree edge `link` to `parent`, and forgets the back edges that end there.
    fn retreat(&mut self, link: Link, parent: Node) {
        while let Some(&top) = self.conflicts.last() {
            let ends_here = |side: Interval| side.is_empty() || self.lowpoint(side.low) == parent;
            if !(ends_here(top.left) && ends_here(top.right)) {
                break;
            }
            if !top.left.is_empty() {
                self.sides.opposite[top.left.low] = true;
            }
            self.conflicts.pop();
        }
        let Some(mut top) = self.conflicts.pop() else { return };
        self.trim(&mut top.left, top.right.low, parent);
        self.trim(&mut top.right, top.left.low, parent);
        self.conflicts.push(top);
        if self.lowpoint(link) < parent {
            // A tree edge lies on the side of its highest return, which the rotation at `parent` must respect.
            let left = top.left.high;
            let right = top.right.high;
            let left_is_higher = right.is_none() || self.returns_above(top.left, self.lowpoint(right));
            self.sides.reference[link] = if left_is_higher { left } else { right };
        }
    }

    /// Drops the back edges of an interval that end at `parent`. If none is left, they face their `rival`.
    fn trim(&mut self, interval: &mut Interval, rival: Link, parent: Node) {
        while interval.high.is_some() && self.lowpoint(interval.high) == parent {
            interval.high = self.sides.reference[interval.high];
        }
        if interval.high.is_none() && interval.low.is_some() {
            self.sides.reference[interval.low] = rival;
            self.sides.opposite[interval.low] = true;
            interval.low = Link::NONE;
        }
    }
}
