//! Other embeddings of a graph that is not 3-connected.
//!
//! The planarity test settles every free choice by the order of the vertices and edges. So a shuffled copy of the
//! graph gets another embedding, in linear time, though not a uniformly random one.

use std::sync::Arc;

use fastrand::Rng;

use super::Embedding;
use super::map::{Dart, PlaneMap};
use crate::error::Error;
use crate::graph::{EdgeId, Graph, VertexId};
use crate::support::ids::IdVec;
use crate::support::random::Random;

/// A random embedding, with these vertices on its outer face if any are given.
pub(crate) fn embedding(
    graph: &Graph,
    outer: Option<[VertexId; 3]>,
    rng: &mut Rng,
) -> Result<Embedding, Error> {
    let mut old_vertex: IdVec<VertexId, VertexId> = graph.vertices().collect();
    let mut old_edge: IdVec<EdgeId, EdgeId> = graph.edges().map(|(e, _)| e).collect();
    rng.permute(&mut old_vertex);
    rng.permute(&mut old_edge);
    let mut new_vertex = old_vertex.clone();
    old_vertex.entries().for_each(|(new, &old)| new_vertex[old] = new);

    let ends = |&e: &EdgeId| graph.ends(e).map(|v| new_vertex[v].index() as u32).into();
    let copy = Graph::from_edges(graph.vertex_count(), old_edge.iter().map(ends))?;
    let found = match outer {
        Some(corners) => Embedding::with_outer_face(&copy, corners.map(|v| new_vertex[v]))?,
        None => Embedding::new(&copy)?,
    };
    // The sides that were added to close the outer face keep their ids.
    let restored =
        |dart: &Dart| Dart { edge: *old_edge.get(dart.edge.index()).unwrap_or(&dart.edge), ..*dart };
    let map = PlaneMap {
        darts: found.map.darts.map(restored),
        vertex: found.map.vertex.iter().map(|&v| old_vertex[v]).collect(),
    };
    Ok(Embedding { graph: graph.clone(), map: Arc::new(map), ..found })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::generate::{Family, generate};

    #[test]
    fn a_tree_gets_other_rotations_of_the_same_edges() {
        let tree = generate(Family::Tree, Some(30), 0).unwrap();
        let [one, other] = [1, 2].map(|seed| embedding(&tree, None, &mut Rng::with_seed(seed)).unwrap());
        assert_ne!(one.rotation(), other.rotation());
        for (node, &v) in one.map.vertex.entries() {
            for dart in &one.map.darts[node] {
                let w = one.map.vertex[dart.head];
                assert!([[v, w], [w, v]].contains(&tree.ends(dart.edge)));
            }
        }
    }
}
