//! Where local search starts: a straight drawing on a grid, stretched over the set.
//!
//! - Source: Schnyder, Embedding planar graphs on the grid (SODA 1990), with the three trees of a canonical order.
//! - Precondition: a planar graph with no more vertices than the set has points.
//! - Result: a point for each vertex. On a grid of at least n − 1 columns and rows nothing crosses.
//! - Time: O(n²), and O(n) more for each vertex whose point is taken.

use fastrand::Rng;

use super::assignment::Assignment;
use super::plane::{Plane, PointRank};
use crate::graph::VertexId;
use crate::planar::canonical::{CanonicalOrder, Rank};
use crate::planar::{Embedding, Triangulation};
use crate::support::ids::{Id, IdVec};

/// A start with a random triangulation and outer face.
pub(super) fn stretched_grid_drawing(plane: &Plane, embedding: &Embedding, rng: &mut Rng) -> Assignment {
    let graph = embedding.graph();
    let n = graph.vertex_count();
    let mut assignment = Assignment {
        vertices: plane.ranks().take(n).collect(),
        bends: IdVec::filled(None, graph.edge_count()),
    };
    if n <= 3 {
        return assignment;
    }
    let triangulation = Triangulation::random(embedding, rng);
    let order = CanonicalOrder::new(&triangulation, triangulation.random_base(rng), rng.bool());
    let flips = [rng.bool(), rng.bool()];
    // Spreads the coordinates 0 to n − 2 over `count` cells. Where a whole factor fits, no side changes.
    let stretch = |value: usize, count: usize, flip: bool| {
        let cell = match (count - 1) / (n - 2) {
            0 => (value * (count - 1) + (n - 2) / 2) / (n - 2),
            factor => value * factor,
        };
        if flip { count - 1 - cell } else { cell }
    };
    let mut taken: IdVec<PointRank, bool> = IdVec::filled(false, plane.len());
    for (v, [x, y]) in schnyder(&order) {
        let column = stretch(x, plane.columns.len(), flips[0]);
        let row = stretch(y, plane.columns[column].len(), flips[1]);
        assignment.vertices[v] = nearest_free(plane, &taken, [column, row]);
        taken[assignment.vertices[v]] = true;
    }
    assignment
}

/// A free point in the smallest square of cells around this one that has any. There must be a free point.
fn nearest_free(plane: &Plane, taken: &IdVec<PointRank, bool>, [column, row]: [usize; 2]) -> PointRank {
    let around = |centre: usize, radius: usize, count: usize| {
        centre.saturating_sub(radius).min(count)..count.min(centre + radius + 1)
    };
    let within = |radius: usize| {
        let columns = &plane.columns[around(column, radius, plane.columns.len())];
        let ranks = columns.iter().flat_map(|ranks| &ranks[around(row, radius, ranks.len())]);
        ranks.copied().find(|&rank| !taken[rank])
    };
    (0..=plane.len()).find_map(within).expect("there are enough points")
}

/// Two of each vertex's three coordinates, which count the vertices in the regions between its paths to the roots.
fn schnyder(order: &CanonicalOrder) -> Vec<(VertexId, [usize; 2])> {
    let n = order.len();
    let roots = [CanonicalOrder::LEFT, CanonicalOrder::RIGHT, Rank::at(n - 1)];
    let inner = || (2..n - 1).map(Rank::at);
    // A vertex's parents are its first and last neighbours on the contour, and the vertex that covers it.
    let mut parents: [IdVec<Rank, Rank>; 3] = [(); 3].map(|()| IdVec::filled(Rank::NONE, n));
    for v in order.inserted() {
        let legs = &order.legs[v];
        if v != roots[2] {
            parents[0][v] = legs[0].foot;
            parents[1][v] = legs[legs.len() - 1].foot;
        }
        legs[1..legs.len() - 1].iter().for_each(|leg| parents[2][leg.foot] = v);
    }
    let path = |tree: usize, from: Rank| {
        let parents = &parents[tree % 3];
        std::iter::successors(Some(from), move |&v| Some(parents[v]).filter(|parent| parent.is_some()))
    };

    let mut coordinates: IdVec<Rank, [usize; 2]> = IdVec::filled([0; 2], n);
    for tree in 0..2 {
        let mut subtree: IdVec<Rank, usize> = IdVec::filled(0, n);
        inner().chain(roots).flat_map(|v| path(tree, v)).for_each(|ancestor| subtree[ancestor] += 1);
        for v in inner() {
            let hanging: usize = path(tree + 1, v).chain(path(tree + 2, v).skip(1)).map(|u| subtree[u]).sum();
            coordinates[v][tree] = hanging - path(tree + 2, v).count();
        }
        coordinates[roots[tree]][tree] = n - 2;
        coordinates[roots[(tree + 2) % 3]][tree] = 1;
    }
    order.vertex.iter().copied().zip(coordinates.iter().copied()).collect()
}
