//! Every triangulation with n vertices, once.
//!
//! - Source: canonical augmentation (McKay, Isomorph-free exhaustive generation, 1998; Brinkmann and McKay, Fast
//!   generation of planar graphs, 2007).
//! - Precondition: 3 ≤ n ≤ 32.
//! - Result: one graph of each isomorphism class, so that mirror images count as one.
//! - Time: O(n³) for each triangulation at worst, in O(n⁴) memory however many there are.
//!
//! Each triangulation but the triangle has one parent, which does not depend on its numbering: the result of
//! contracting its best edge (see `small.rs`). So the classes form a tree, which is searched depth first. The children
//! of a node are found by splitting its vertices in every way, and keeping the results whose new edge is their best.

mod small;

use small::{Code, MAX_VERTICES, SmallTriangulation};

use super::Shard;
use crate::error::Error;
use crate::graph::Graph;

/// The number of triangulations with 3, 4, 5 and so on vertices (OEIS A000109). It checks that a survey saw them all.
const COUNTS: [u64; 21] = [
    1,
    1,
    1,
    2,
    5,
    14,
    50,
    233,
    1_249,
    7_595,
    49_566,
    339_722,
    2_406_841,
    17_490_241,
    129_664_753,
    977_526_957,
    7_475_907_149,
    57_896_349_553,
    453_382_272_049,
    3_585_853_662_949,
    28_615_703_421_545,
];

/// The shards deal out the nodes of one level of the tree, so each of them must generate that level whole. Three
/// levels above the leaves, that is a three-hundredth of the work. These three numbers define the shards: with others,
/// the summaries of different releases would not add up.
const LEVELS_BELOW_DEAL: usize = 3;
/// With fewer vertices there are too few nodes for even shares.
const LOWEST_DEAL: usize = 11;
/// This level has enough nodes for any cluster, and takes under a second.
const HIGHEST_DEAL: usize = 14;

/// Every triangulation with this many vertices, each exactly once, in constant memory. Mirror images count as one.
///
/// A graph's numbering does not depend on the shard, and its edges are in the order of graph6. So it gives the same
/// results as its graph6 string does.
///
/// ```
/// use onebend::generate::{Shard, triangulations};
///
/// assert_eq!(triangulations(10)?.count(), 233);
/// let half = |index| Ok::<_, onebend::Error>(triangulations(10)?.shard(Shard::new(index, 2)?).count());
/// assert_eq!(half(0)? + half(1)?, 233);
/// # Ok::<(), onebend::Error>(())
/// ```
///
/// # Errors
/// Below 3 vertices, or past [`Triangulations::MAX_VERTICES`].
pub fn triangulations(vertices: usize) -> Result<Triangulations, Error> {
    if vertices < 3 {
        return Err(Error::Usage("a triangulation has at least 3 vertices".into()));
    } else if vertices > MAX_VERTICES {
        return Err(Error::TooLarge { what: "vertices to list all triangulations", limit: MAX_VERTICES });
    }
    let dealt_level = (vertices - LEVELS_BELOW_DEAL).clamp(LOWEST_DEAL, HIGHEST_DEAL).min(vertices);
    let unvisited = vec![SmallTriangulation::triangle()];
    Ok(Triangulations { vertices, unvisited, dealt_level, to_skip: 0, stride: 1 })
}

/// How many graphs [`triangulations`] gives, by the published counts for 3 to 23 vertices.
pub fn triangulation_count(vertices: usize) -> Option<u64> {
    COUNTS.get(vertices.checked_sub(3)?).copied()
}

/// The iterator of [`triangulations`].
#[derive(Clone, Debug)]
#[must_use]
pub struct Triangulations {
    vertices: usize,
    /// The stack of the depth-first search.
    unvisited: Vec<(Code, SmallTriangulation)>,
    /// The number of vertices of the nodes that are dealt out to the shards.
    dealt_level: usize,
    /// How many of those go to other shards before the next is ours.
    to_skip: u64,
    /// One in so many is ours.
    stride: u64,
}

impl Triangulations {
    /// The most vertices. Far below this, no list can be finished.
    pub const MAX_VERTICES: usize = MAX_VERTICES;

    /// One of several disjoint parts of about equal size, which together have all the graphs. A part takes little
    /// more than its share of the time, and can be split again, for threads. They are not plantri's parts.
    pub fn shard(self, shard: Shard) -> Self {
        let to_skip = self.to_skip.saturating_add(self.stride.saturating_mul(shard.index().into()));
        Self { to_skip, stride: self.stride.saturating_mul(shard.count().into()), ..self }
    }

    /// Deals out the next node.
    fn is_ours(&mut self) -> bool {
        let is_ours = self.to_skip == 0;
        self.to_skip = if is_ours { self.stride } else { self.to_skip } - 1;
        is_ours
    }
}

impl Iterator for Triangulations {
    type Item = Graph;

    fn next(&mut self) -> Option<Graph> {
        loop {
            let (code, node) = self.unvisited.pop()?;
            if node.vertex_count() == self.dealt_level && !self.is_ours() {
                continue;
            } else if node.vertex_count() == self.vertices {
                return Some(code.graph(self.vertices));
            }
            // Only siblings can be isomorphic, and only if their parent has a symmetry.
            let siblings = self.unvisited.len();
            node.for_each_child(|code, child| {
                if self.unvisited[siblings..].iter().all(|(other, _)| *other != code) {
                    self.unvisited.push((code, child));
                }
            });
        }
    }
}

impl std::iter::FusedIterator for Triangulations {}

#[cfg(test)]
mod tests;
