use fastrand::Rng;

use super::*;
use crate::arcs::{Origin, SpineItem, insertion};
use crate::generate::{Family, generate};
use crate::graph::VertexId;
use crate::planar::canonical::CanonicalOrder;
use crate::planar::{Embedding, Triangulation};
use crate::testing::{random_face, random_planar, subgraph, triangulations};

fn options(points: SetKind, method: Method, effort: Effort) -> Options {
    Options { points, method, effort, ..Options::default() }
}

fn assert_main_theorem(graph: &Graph, effort: Effort) {
    let drawing = draw(graph, &options(SetKind::LofflerToth, Method::Credit, effort)).unwrap();
    let (n, diagram) = (graph.vertex_count(), drawing.diagram());
    assert_eq!(diagram.kind(), Biarcs::DownUp);
    assert!(diagram.biarcs() <= 7 * (n - 3) / 8 && diagram.biarcs() <= (15 * n - 40) / 16);
    assert!(drawing.prefix() <= drawing.point_set().size());
    for (e, _) in graph.edges().filter(|(e, _)| diagram.shapes()[e.index()].is_biarc()) {
        assert!(diagram.spine().contains(&SpineItem::Crossing(e)) && drawing.bend_point(e).is_some());
    }
    drawing.check_geometry().unwrap();
}

#[test]
fn every_triangulation_up_to_twelve_vertices_keeps_the_credit_bound_and_fits() {
    triangulations(12).iter().for_each(|graph| assert_main_theorem(graph, Effort::OnePass));
}

#[test]
fn random_graphs_of_every_density_keep_the_credit_bound_and_fit() {
    let mut rng = Rng::with_seed(1);
    for effort in [Effort::OnePass, Effort::Quick].repeat(300) {
        assert_main_theorem(&random_planar(&mut rng, 70), effort);
    }
}

#[test]
fn every_graph_up_to_four_vertices_is_drawn_by_every_method() {
    let k4 = generate(Family::Tetrahedron, None, 0).unwrap();
    for (n, set) in (0..=4).flat_map(|n| (0..64).map(move |set| (n, set))) {
        let edges = k4.edges().filter(|(e, [_, v])| set >> e.index() & 1 == 1 && v.index() < n);
        let graph =
            Graph::from_edges(n, edges.map(|(_, [u, v])| (u.index() as u32, v.index() as u32))).unwrap();
        for (&points, &method) in
            SetKind::ALL.iter().flat_map(|points| Method::ALL.iter().map(move |m| (points, m)))
        {
            let options = options(points, method, Effort::Quick);
            if options.check().is_ok() {
                let drawing = draw(&graph, &options).unwrap();
                drawing.check_geometry().unwrap();
                assert_eq!((drawing.diagram().biarcs(), drawing.vertex_points().len()), (0, n));
            }
        }
    }
}

#[test]
fn a_higher_effort_is_never_worse_and_often_better() {
    let (mut rng, mut gains) = (Rng::with_seed(2), 0);
    for method in [Method::Auto, Method::Credit, Method::Greedy, Method::Quadrangulation].repeat(8) {
        let (graph, points) =
            (random_planar(&mut rng, 60), rng.choice([SetKind::Zigzag, SetKind::DoubleChain]).unwrap());
        let runs = Effort::ALL[..3].iter().map(|&effort| options(points, method, effort));
        let (costs, biarcs): (Vec<_>, Vec<_>) = runs
            .map(|options| (draw(&graph, &options).unwrap(), arcs(&graph, &options).unwrap()))
            .map(|(drawing, diagram)| ((drawing.prefix(), drawing.bends()), diagram.biarcs()))
            .unzip();
        assert!(costs.iter().rev().is_sorted() && biarcs.iter().rev().is_sorted(), "{costs:?} {biarcs:?}");
        gains += usize::from(costs[1] < costs[0]) + usize::from(costs[2] < costs[1]);
    }
    assert!(gains > 20, "{gains}");
}

#[test]
fn the_number_of_threads_does_not_change_the_result() {
    let graph = subgraph(&generate(Family::Flipped, Some(25), 3).unwrap(), |[u, v]| (u + v) % 7 > 0);
    let on = |threads| {
        let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
        pool.install(|| draw(&graph, &options(SetKind::Zigzag, Method::Auto, Effort::Intense)).unwrap())
    };
    assert_eq!(on(1), on(5));
}

#[test]
fn the_default_effort_reaches_the_documented_quality() {
    let targets = [
        (Family::Delaunay, 135, 1),
        (Family::Flipped, 185, 13),
        (Family::Stacked, 210, 25),
        (Family::Kleetope, 220, 38),
    ];
    for (family, points_per_100, biarcs_per_100) in targets {
        let (mut vertices, mut points, mut biarcs) = (0, 0, 0);
        for graph in (0..20).map(|seed| generate(family, Some(600), seed).unwrap()) {
            vertices += graph.vertex_count();
            points += draw(&graph, &Options::default()).unwrap().prefix();
            biarcs += arcs(&graph, &Options::default()).unwrap().biarcs();
        }
        assert!(
            100 * points <= points_per_100 * vertices,
            "{family}: {points} points for {vertices} vertices"
        );
        assert!(
            100 * biarcs <= biarcs_per_100 * vertices,
            "{family}: {biarcs} biarcs for {vertices} vertices"
        );
    }
}

/// A polygon with random chords, some of whose edges are then dropped.
fn random_outerplanar(rng: &mut Rng) -> Graph {
    let n = rng.u32(3..60);
    let mut polygon: Vec<u32> = (0..n).collect();
    rng.shuffle(&mut polygon);
    let mut edges = Vec::new();
    while polygon.len() > 1 {
        let (i, count) = (rng.usize(..polygon.len()), polygon.len());
        edges.extend([1, count - 1].map(|step| (polygon[i], polygon[(i + step) % count])));
        polygon.remove(i);
    }
    let percent = rng.u32(30..120);
    subgraph(&Graph::from_edges(n as usize, edges).unwrap(), |_| rng.u32(..100) < percent)
}

#[test]
fn trees_outerplanar_and_bipartite_graphs_have_no_bend() {
    let mut rng = Rng::with_seed(3);
    for seed in 0..400 {
        let whole =
            generate(rng.choice([Family::Delaunay, Family::Stacked]).unwrap(), Some(rng.usize(4..80)), seed)
                .unwrap();
        let bipartite = subgraph(&whole, |[u, v]| (u + v) % 2 == 1);
        let tree = generate(Family::Tree, Some(rng.usize(1..60)), seed).unwrap();
        for (graph, outerplanar) in [(tree, true), (random_outerplanar(&mut rng), true), (bipartite, false)] {
            let effort = rng.choice([Effort::OnePass, Effort::Quick]).unwrap();
            let [zigzag, chain] = [SetKind::Zigzag, SetKind::DoubleChain]
                .map(|set| draw(&graph, &options(set, Method::Auto, effort)).unwrap());
            assert_eq!((zigzag.bends(), chain.bends()), (0, 0));
            assert!(!outerplanar || zigzag.prefix() == graph.vertex_count());
            zigzag.check_geometry().unwrap();
        }
    }
}

#[test]
fn auto_replaces_a_diagram_that_does_not_fit() {
    // Two hubs over a path, with a few stacked vertices: many orders make the greedy rule overflow.
    let fan = (2..12).flat_map(|v| [(0, v), (1, v)]).chain((2..11).map(|v| (v, v + 1)));
    let graph =
        Graph::from_edges(14, fan.chain([(0, 1), (12, 0), (12, 1), (12, 2), (13, 12), (13, 0), (13, 2)]))
            .unwrap();
    let (triangulation, mut rng) = (Triangulation::new(&Embedding::new(&graph).unwrap()), Rng::with_seed(4));
    let greedy = |_| {
        let order = CanonicalOrder::new(&triangulation, triangulation.random_base(&mut rng), rng.bool());
        insertion::build(&order, &insertion::greedy(&order), Origin::Greedy).unwrap()
    };
    let overflows = |diagram: &ArcDiagram| {
        matches!(
            Drawing::place(diagram.clone(), SetKind::Zigzag),
            Err(Error::DoesNotFit { available: 40, .. })
        )
    };
    let misfit = (0..2000).map(greedy).find(overflows).expect("some order overflows");

    let options = Options::default();
    let finish = |method| {
        let search =
            Search { options: &options, method, goal: Goal::Points(SetKind::Zigzag), monotone: true };
        search.made_to_fit(search.measure(misfit.clone()).unwrap(), &triangulation).unwrap().diagram
    };
    assert!(overflows(&finish(Method::Greedy)));
    let drawing = Drawing::place(finish(Method::Auto), SetKind::Zigzag).unwrap();
    assert_eq!(drawing.diagram().origin(), Origin::Quadrangulation);
    drawing.check_geometry().unwrap();
}

#[test]
fn the_prescribed_vertices_are_on_the_outer_face() {
    let mut rng = Rng::with_seed(5);
    for method in [Method::Auto, Method::Greedy, Method::Quadrangulation].repeat(100) {
        let whole = generate(Family::Flipped, Some(rng.usize(4..30)), rng.u64(..)).unwrap();
        let (corners, percent) = (random_face(&whole, &mut rng), rng.u32(..150));
        let graph = subgraph(&whole, |_| rng.u32(..100) < percent);
        let effort = *rng.choice(&Effort::ALL[..3]).unwrap();
        let options = Options { outer: Some(corners), ..options(SetKind::Zigzag, method, effort) };
        let diagram = arcs(&graph, &options).unwrap();
        assert!(diagram.exposes(&corners));
        if graph == whole {
            let exposed: Vec<VertexId> = graph.vertices().filter(|&v| diagram.exposes(&[v])).collect();
            assert_eq!(exposed.len(), 3);
        }
    }
}

#[test]
fn large_graphs_need_no_deep_stack() {
    let run = || {
        for family in [Family::Path, Family::Star, Family::Grid, Family::NestedTriangles, Family::Wheel] {
            let graph = generate(family, Some(30_000), 0).unwrap();
            for method in [Method::Auto, Method::Credit, Method::Quadrangulation] {
                let drawing = draw(&graph, &options(SetKind::Zigzag, method, Effort::Quick)).unwrap();
                assert!(drawing.prefix() >= 30_000);
            }
        }
    };
    std::thread::Builder::new().stack_size(128 << 10).spawn(run).unwrap().join().unwrap();
}
