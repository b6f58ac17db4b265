//! The steps of the proof, on every small triangulation and on random larger ones.

use super::*;
use crate::generate::{Family, generate};
use crate::points::placement::Placement;
use crate::points::{Drawing, SetKind};
use crate::testing::triangulations;

fn assert_bounds(graph: &Graph, rng: &mut fastrand::Rng) {
    let n = graph.vertex_count();
    let mut triangulation = Triangulation::new(&Embedding::new(graph).unwrap());
    let base = triangulation.random_base(rng);
    if rng.bool() {
        let mesh = Mesh::new(&triangulation.map);
        triangulation.outer = Some([base.0, base.1, mesh.head(mesh.next(mesh.between(base.0, base.1)))]);
    }
    // `Exact` promises nothing, so the worse hand passes too.
    let [first, second] = hands(&triangulation, base)
        .map(|hand| ArcDiagram::new(graph, Origin::Exact, hand.spine, hand.shapes).unwrap());
    assert!(first.biarcs() + 2 * second.biarcs() <= 2 * n - 6);
    for diagram in [&first, &second] {
        assert!(
            Placement::best(diagram, SetKind::Zigzag).unwrap().prefix <= 2 * n - 2 + 2 * diagram.biarcs()
        );
        assert!(Placement::best(diagram, SetKind::DoubleChain).unwrap().prefix <= 4 * n - 6);
        if let Some(face) = triangulation.outer {
            assert!(diagram.exposes(&face.map(|node| triangulation.map.vertex[node])));
        }
    }
    let better = if first.biarcs() <= second.biarcs() { first } else { second };
    Drawing::place(better, SetKind::Zigzag).unwrap().check_geometry().unwrap();
}

#[test]
fn every_triangulation_up_to_twelve_vertices_keeps_the_bounds() {
    let mut rng = fastrand::Rng::with_seed(1);
    triangulations(12).iter().for_each(|graph| assert_bounds(graph, &mut rng));
}

#[test]
fn random_triangulations_keep_the_bounds() {
    let mut rng = fastrand::Rng::with_seed(2);
    for family in
        [Family::Delaunay, Family::Flipped, Family::Stacked, Family::Kleetope, Family::NestedTriangles]
    {
        for seed in 0..40 {
            assert_bounds(&generate(family, Some(rng.usize(8..150)), seed).unwrap(), &mut rng);
        }
    }
}
