//! The steps of the proof, on every small triangulation and on random larger ones.

use std::collections::BTreeSet;

use fastrand::Rng;

use super::allowance::Allowance;
use super::five::{CLASSES, Class, five_colouring};
use super::heavy_set::{IndependentSet, aim};
use super::*;
use crate::arcs::quadrangulation::quads::Wall;
use crate::arcs::quadrangulation::tests::{assert_two_orientation, full_corners};
use crate::generate::{Family, generate};
use crate::graph::Graph;
use crate::planar::Embedding;
use crate::planar::mesh::Face;
use crate::testing::{
    minimum_degree_five, random_planar, seeded_triangulations, subgraph, triangulations,
    with_random_outer_face,
};

fn edges(map: &PlaneMap) -> impl Iterator<Item = [Node; 2]> {
    map.vertex.ids().flat_map(|v| map.darts[v].iter().map(move |dart| [v, dart.head]))
}

fn assert_proper(map: &PlaneMap, class: &IdVec<Node, Class>) {
    assert!(class.iter().all(|&class| class < CLASSES));
    assert!(edges(map).all(|[u, v]| class[u] != class[v]));
}

/// The weight of a set, which must be independent.
fn weigh(map: &PlaneMap, set: &IdVec<Node, bool>) -> usize {
    assert!(!edges(map).any(|[u, v]| set[u] && set[v]));
    set.ids().filter(|&node| set[node]).map(|node| map.darts[node].len() - 1).sum()
}

/// The walls of a face whose edges leave their white end and run this way.
fn white_edges(orientation: &Orientation, face: Face, sense: Sense) -> Vec<Wall> {
    let counts =
        |&wall: &Wall| orientation.sense[wall] == sense && orientation.tail(wall).colour() == Colour::White;
    Wall::all_of(face).into_iter().filter(counts).collect()
}

/// The type (α, β) of a face. It holds β coins.
fn face_type(orientation: &Orientation, face: Face) -> (usize, usize) {
    [Sense::Along, Sense::Against].map(|sense| white_edges(orientation, face, sense).len()).into()
}

/// The lemma: every biarc of A, B and C is paid with a coin of its own. Returns the number of survivors.
fn assert_coins([a, b, c]: &[Hand; 3], white_nodes: usize) -> usize {
    let settled = &a.orientation;
    let quads = settled.quads;
    let type_of = |face: Face| face_type(settled, face);
    assert_eq!(type_of(Quadrangulation::OUTER), (2, 2));
    assert_eq!(quads.inner_faces().map(|face| type_of(face).1).sum::<usize>(), 2 * white_nodes - 2);

    let mut lenders = BTreeSet::new();
    for face in quads.inner_faces() {
        let (alpha, beta) = type_of(face);
        assert_ne!((alpha, beta), (2, 0));
        assert_eq!(a.is_biarc(face), beta == 2);
        assert_eq!(b.is_biarc(face), alpha == 2);
        if (alpha, beta) == (0, 2) {
            assert!(c.is_biarc(face));
            continue;
        }
        assert!(face_type(&c.orientation, face).0 <= alpha);
        if c.is_biarc(face) {
            // A survivor borrows from the face across the along-edge of a full corner.
            let lender = quads.twin[full_corners(settled, face)[0]].face();
            assert_ne!(lender, Quadrangulation::OUTER);
            assert!(matches!(type_of(lender), (0, 1) | (1, 1) | (1, 2)), "the lender has no coin to spare");
            assert!(lenders.insert(lender), "two survivors ask for one coin");
        }
    }
    lenders.len()
}

/// What one run showed.
struct Outcome {
    biarcs: usize,
    survivors: usize,
}

/// Steps 2 to 5 and the lemma, for any independent set.
fn assert_lemma(triangulation: &Triangulation, base: Base, is_white: &IdVec<Node, bool>) -> Outcome {
    let graph = triangulation.graph();
    let n = graph.vertex_count();
    let quads = with_white_nodes(triangulation, triangulation.map.twins(), is_white, base);
    let white_nodes = quads.vertex.len() - is_white.iter().filter(|&&white| !white).count();
    assert_eq!(white_nodes, 2 * n - 4 - weigh(&triangulation.map, is_white));

    let hands = hands(&quads);
    hands.iter().for_each(|hand| assert_two_orientation(&hand.orientation));
    let survivors = assert_coins(&hands, white_nodes);
    let counts = hands.map(|hand| {
        // `Exact` promises nothing, so the worse diagrams pass too.
        let diagram = hand.lay_out(graph).checked(graph, Origin::Exact).unwrap();
        assert_eq!(diagram.kind(), crate::Biarcs::DownUp);
        if let Some(face) = triangulation.outer {
            assert!(diagram.exposes(&face.map(|node| triangulation.map.vertex[node])));
        }
        diagram.biarcs()
    });
    assert!(counts.iter().sum::<usize>() <= 2 * white_nodes - 2);
    Outcome { biarcs: counts.into_iter().min().unwrap(), survivors }
}

fn assert_proof_on(graphs: impl IntoIterator<Item = Graph>) {
    let mut rng = Rng::with_seed(1);
    let mut survivors = 0;
    for graph in graphs {
        let n = graph.vertex_count();
        let (triangulation, base) = with_random_outer_face(&graph, &mut rng);
        let map = &triangulation.map;

        // The guarantee rests on the five colours alone.
        let class = five_colouring(map, &map.twins());
        assert_proper(map, &class);
        let weights = (0..CLASSES).map(|one| weigh(map, &class.iter().map(|&class| class == one).collect()));
        let heaviest = weights.max().unwrap();
        assert!(heaviest >= n - 2);
        assert!(IndependentSet::from_heaviest_class(map, &class).weight >= heaviest);

        let is_white = heavy_set::find(map, &map.twins());
        assert!(weigh(map, &is_white) >= aim(map));
        let outcome = assert_lemma(&triangulation, base, &is_white);
        assert!(outcome.biarcs <= (n - 3) / 2);
        assert_eq!(diagram(&triangulation, base).unwrap().biarcs(), outcome.biarcs);

        // A light set has many dummies, and reaches cases that a heavy one rarely does.
        let light = class.iter().map(|&class| class == 0 && rng.bool()).collect();
        survivors += outcome.survivors + assert_lemma(&triangulation, base, &light).survivors;
    }
    assert!(survivors > 0, "a case of the proof was never tested");
}

#[test]
fn the_proof_holds_on_every_triangulation_up_to_twelve_vertices() {
    assert_proof_on(triangulations(12));
}

#[test]
fn the_proof_holds_on_the_seeded_families() {
    assert_proof_on(seeded_triangulations(40, 300));
}

#[test]
fn the_proof_holds_on_sparse_graphs() {
    let mut rng = Rng::with_seed(2);
    assert_proof_on((0..500).map(|_| random_planar(&mut rng, 60)));
}

/// Only on these do the five colours need merges from the start.
#[test]
fn the_proof_holds_at_minimum_degree_five() {
    let mut rng = Rng::with_seed(4);
    let quarterings = [1, 1, 1, 2].repeat(30).into_iter().chain([3]);
    let graphs: Vec<Graph> = quarterings.map(|times| minimum_degree_five(times, &mut rng)).collect();
    for graph in &graphs {
        assert_eq!(graph.edge_count(), 3 * graph.vertex_count() - 6);
        assert!(graph.vertices().all(|v| graph.neighbours(v).count() >= 5));
    }
    assert_proof_on(graphs);
}

fn assert_three_tree_proof(graph: &Graph, rng: &mut Rng) {
    let n = graph.vertex_count();
    let (triangulation, base) = with_random_outer_face(graph, rng);
    let map = &triangulation.map;
    assert!(five_colouring(map, &map.twins()).iter().all(|&class| class < 4));

    let is_white = heavy_set::find(map, &map.twins());
    let white_nodes = 2 * n - 4 - weigh(map, &is_white);
    assert!(4 * white_nodes <= 3 * n - 4);
    let quads = with_white_nodes(&triangulation, map.twins(), &is_white, base);
    let [a, b, _] = hands(&quads);
    assert_eq!(a.orientation.directed_faces(Sense::Against).count(), 0);
    for face in quads.inner_faces() {
        let biarcs = usize::from(a.is_biarc(face)) + usize::from(b.is_biarc(face));
        assert!(biarcs <= full_corners(&a.orientation, face).len());
    }
    assert!(a.biarcs(graph) + b.biarcs(graph) <= white_nodes - 2);
    assert!(diagram(&triangulation, base).unwrap().biarcs() <= 3 * (n - 4) / 8);
}

/// A triangulation is a 3-tree exactly if deleting vertices of degree 3 leaves a triangle.
fn is_three_tree(triangulation: &Graph) -> bool {
    let mut rest = triangulation.clone();
    while let Some(v) = rest.vertices().find(|&v| rest.neighbours(v).count() == 3) {
        rest = subgraph(&rest, |ends| !ends.contains(&v.index()));
    }
    rest.edge_count() == 3
}

#[test]
fn the_proof_for_three_trees_holds_on_all_up_to_twelve_vertices() {
    let mut rng = Rng::with_seed(5);
    let three_trees: Vec<Graph> = triangulations(12).into_iter().filter(is_three_tree).collect();
    assert_eq!(three_trees.len(), [1, 1, 1, 3, 7, 24, 93, 434, 2110].iter().sum::<usize>());
    three_trees.iter().for_each(|graph| assert_three_tree_proof(graph, &mut rng));
}

#[test]
fn the_proof_for_three_trees_holds_on_seeded_ones() {
    let mut rng = Rng::with_seed(3);
    for seed in 0..300 {
        let graph = generate(Family::Stacked, Some(rng.usize(13..300)), seed).unwrap();
        assert_three_tree_proof(&graph, &mut rng);
    }
}

fn map_of(graph: &Graph) -> std::sync::Arc<PlaneMap> {
    Embedding::new(graph).unwrap().map
}

#[test]
fn kempe_chains_keep_the_colouring_proper_and_free_most_of_the_fifth_class() {
    let fifth = |class: &IdVec<Node, Class>| class.iter().filter(|&&class| class == CLASSES - 1).count();
    let mut before = 0;
    let mut after = 0;
    for graph in seeded_triangulations(20, 300) {
        let map = map_of(&graph);
        let mut class = five_colouring(&map, &map.twins());
        before += fifth(&class);
        kempe::empty_fifth_class(&map, &mut class, Allowance::for_map(&map));
        assert_proper(&map, &class);
        after += fifth(&class);
    }
    assert!(2 * after < before, "{after} of {before} are left");
}

#[test]
fn exchanges_alone_reach_the_aim_on_small_triangulations() {
    for graph in triangulations(11) {
        let map = map_of(&graph);
        let mut set = IndependentSet::empty(&map);
        set.exchange_towards_aim(Allowance::for_map(&map));
        assert_eq!(set.weight, weigh(&map, &set.has));
        assert!(set.weight >= aim(&map));
    }
}
