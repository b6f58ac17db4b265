use fastrand::Rng;

use super::*;
use crate::arcs::{Origin, SpineItem};
use crate::generate::{Family, generate};
use crate::graph::VertexId;
use crate::points::{Minimise, SetKind};
use crate::testing::{random_face, random_planar, subgraph, triangulations};

fn options(points: SetKind, method: Method, effort: Effort) -> Options {
    Options { points, method, effort, ..Options::default() }
}

fn assert_main_theorem(graph: &Graph, effort: Effort) {
    let drawing = draw(graph, &options(SetKind::LofflerToth, Method::Credit, effort)).unwrap();
    let n = graph.vertex_count();
    let diagram = drawing.diagram();
    assert_eq!(diagram.kind(), Biarcs::DownUp);
    assert!(diagram.biarcs() <= 7 * (n - 3) / 8 && diagram.biarcs() <= (15 * n - 40) / 16);
    assert_eq!(diagram.origin(), Origin::Credit);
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
    let mut rng = Rng::with_seed(2);
    let mut gains = 0;
    for method in
        [Method::Auto, Method::Credit, Method::Greedy, Method::Quadrangulation, Method::Walk].repeat(8)
    {
        let graph = random_planar(&mut rng, 60);
        let points = rng.choice([SetKind::Zigzag, SetKind::DoubleChain]).unwrap();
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
    let per_thousand_vertices = [
        (Family::Delaunay, 1150, 2),
        (Family::Flipped, 1370, 35),
        (Family::Stacked, 1820, 175),
        (Family::Kleetope, 2010, 355),
    ];
    for (family, most_points, most_biarcs) in per_thousand_vertices {
        let graphs: Vec<Graph> = (0..10).map(|seed| generate(family, Some(600), seed).unwrap()).collect();
        let total = |measure: fn(&Graph) -> usize| graphs.iter().map(measure).sum::<usize>();
        let vertices = total(Graph::vertex_count);
        let points = total(|graph| draw(graph, &Options::default()).unwrap().prefix());
        let biarcs = total(|graph| arcs(graph, &Options::default()).unwrap().biarcs());
        assert!(1000 * points <= most_points * vertices, "{family}: {points} points for {vertices} vertices");
        assert!(1000 * biarcs <= most_biarcs * vertices, "{family}: {biarcs} biarcs for {vertices} vertices");
    }
}

#[test]
fn small_graphs_get_the_optimum_or_nearly() {
    let goldner_harary = generate(Family::GoldnerHarary, None, 0).unwrap();
    assert_eq!(arcs(&goldner_harary, &Options::default()).unwrap().biarcs(), 1);
    assert_eq!(draw(&goldner_harary, &Options::default()).unwrap().prefix(), 15);

    let with = |n| triangulations(12).into_iter().filter(move |graph| graph.vertex_count() == n);
    let on_ten_points = |effort| {
        with(10)
            .filter(|graph| draw(graph, &Options::default().with_effort(effort)).unwrap().prefix() == 10)
            .count()
    };
    assert!(on_ten_points(Effort::Quick) >= 175);
    assert_eq!(on_ten_points(Effort::Thorough), 193);
    // Two of the 7,595 need a biarc.
    let with_biarcs = with(12).filter(|graph| arcs(graph, &Options::default()).unwrap().biarcs() > 0).count();
    assert_eq!(with_biarcs, 2);
}

#[test]
fn a_grid_trades_bends_for_points_only_when_asked() {
    let grid = generate(Family::Grid, Some(400), 0).unwrap();
    let drawn = |options: Options| draw(&grid, &options).unwrap();
    let constructed = drawn(Options::default().with_effort(Effort::OnePass));
    let searched = drawn(Options::default());
    let shortest = drawn(Options::default().with_minimise(Minimise::Points));
    assert_eq!(
        (constructed.diagram().origin(), constructed.bends(), searched.bends()),
        (Origin::Bipartite, 0, 0)
    );
    assert!(searched.prefix() <= constructed.prefix());
    assert!(shortest.prefix() <= 460, "{}", shortest.prefix());
}

#[test]
fn bends_first_leaves_none_at_degree_three_and_saves_some_elsewhere() {
    let mut rng = Rng::with_seed(6);
    let mut saved = 0;
    for effort in [Effort::OnePass, Effort::Quick].repeat(100) {
        let whole = random_planar(&mut rng, 80);
        let mut degrees = vec![0; whole.vertex_count()];
        let subcubic = subgraph(&whole, |ends| {
            let has_room = ends.iter().all(|&v| degrees[v] < 3);
            ends.iter().for_each(|&v| degrees[v] += usize::from(has_room));
            has_room
        });
        let options = options(*rng.choice(SetKind::ALL).unwrap(), Method::Auto, effort);
        let bends = |graph, minimise| draw(graph, &options.clone().with_minimise(minimise)).unwrap().bends();
        assert_eq!(bends(&subcubic, Minimise::Bends), 0);
        saved += bends(&whole, Minimise::Points) as isize - bends(&whole, Minimise::Bends) as isize;
    }
    assert!(saved > 10, "{saved}");
    let dodecahedron = generate(Family::Dodecahedron, None, 0).unwrap();
    assert_eq!(draw(&dodecahedron, &Options::default().with_minimise(Minimise::Bends)).unwrap().bends(), 0);
}

#[test]
fn a_named_method_keeps_its_name_at_every_effort() {
    let graph = generate(Family::Kleetope, Some(50), 1).unwrap();
    for method in [Method::Credit, Method::Greedy, Method::Quadrangulation, Method::Colouring, Method::Walk] {
        for &effort in &Effort::ALL[..3] {
            let options = options(SetKind::Zigzag, method, effort);
            for diagram in [&arcs(&graph, &options).unwrap(), draw(&graph, &options).unwrap().diagram()] {
                assert_eq!(diagram.origin().name(), method.name());
            }
        }
    }
}

/// A polygon with random chords, some of whose edges are then dropped.
fn random_outerplanar(rng: &mut Rng) -> Graph {
    let n = rng.u32(3..60);
    let mut polygon: Vec<u32> = (0..n).collect();
    rng.shuffle(&mut polygon);
    let mut edges = Vec::new();
    while polygon.len() > 1 {
        let i = rng.usize(..polygon.len());
        let count = polygon.len();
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
fn auto_keeps_the_best_guarantees_and_falls_back_only_where_it_must() {
    let mut rng = Rng::with_seed(4);
    let random: Vec<Graph> = (0..200).map(|_| random_planar(&mut rng, 40)).collect();
    let mut fallbacks = 0;
    for graph in triangulations(11).iter().chain(&random) {
        let n = graph.vertex_count();
        let effort = if n == 11 { Effort::OnePass } else { *rng.choice(&Effort::ALL[..2]).unwrap() };
        let minimise = *rng.choice(Minimise::ALL).unwrap();
        let auto = |points| options(points, Method::Auto, effort).with_minimise(minimise);
        let prefix = |points| draw(graph, &auto(points)).unwrap().prefix();
        assert!(prefix(SetKind::Zigzag) <= 3 * n - 6 && prefix(SetKind::ShortZigzag) <= 3 * n - 6);
        assert!(prefix(SetKind::DoubleChain) <= 4 * n - 6);
        let down_up = draw(graph, &auto(SetKind::LofflerToth)).unwrap();
        for diagram in [down_up.diagram(), &arcs(graph, &auto(SetKind::Zigzag)).unwrap()] {
            assert!(diagram.kind() == Biarcs::DownUp && diagram.biarcs() <= (2 * n - 6) / 3);
        }
        let monotone = arcs(graph, &auto(SetKind::Zigzag).with_biarcs(Biarcs::Monotone)).unwrap();
        assert!(monotone.biarcs() <= n / 2 - 2);
        if effort == Effort::OnePass && monotone.origin() == Origin::Quadrangulation {
            fallbacks += 1;
            assert!(
                arcs(graph, &options(SetKind::Zigzag, Method::Credit, effort)).unwrap().biarcs() > n / 2 - 2
            );
        }
    }
    assert!(fallbacks > 0);
}

#[test]
fn the_prescribed_vertices_are_on_the_outer_face() {
    let mut rng = Rng::with_seed(5);
    for method in
        [Method::Auto, Method::Greedy, Method::Quadrangulation, Method::Colouring, Method::Walk].repeat(60)
    {
        let whole = generate(Family::Flipped, Some(rng.usize(4..30)), rng.u64(..)).unwrap();
        let corners = random_face(&whole, &mut rng);
        let percent = rng.u32(..150);
        let graph = subgraph(&whole, |_| rng.u32(..100) < percent);
        let effort = *rng.choice(&Effort::ALL[..3]).unwrap();
        let options = Options { outer: Some(corners), ..options(SetKind::Zigzag, method, effort) };
        let diagram = arcs(&graph, &options).unwrap();
        assert!(diagram.exposes(&corners) && draw(&graph, &options).unwrap().diagram().exposes(&corners));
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
            for method in [Method::Auto, Method::Credit, Method::Quadrangulation, Method::Colouring] {
                let drawing = draw(&graph, &options(SetKind::Zigzag, method, Effort::Quick)).unwrap();
                assert!(drawing.prefix() <= 3 * 30_000, "{family}");
            }
        }
    };
    std::thread::Builder::new().stack_size(128 << 10).spawn(run).unwrap().join().unwrap();
}

#[test]
fn any_biarc_is_never_worse_than_the_default_and_keeps_the_guarantee() {
    let mut rng = Rng::with_seed(7);
    let mut random: Vec<Graph> = (0..40).map(|_| random_planar(&mut rng, 50)).collect();
    random.extend((0..30).map(|seed| generate(Family::Stacked, Some(50), seed).unwrap()));
    let mut gains = 0;
    for graph in triangulations(9).iter().chain(&random) {
        let points = *rng.choice(SetKind::ALL).unwrap();
        let minimise = *rng.choice(Minimise::ALL).unwrap();
        let efforts = &Effort::ALL[..if rng.u8(..8) == 0 { 3 } else { 2 }];
        let mut before = (usize::MAX, usize::MAX);
        for &effort in efforts {
            let default = options(points, Method::Auto, effort).with_minimise(minimise);
            let any = default.clone().with_biarcs(Biarcs::Any);
            let [plain, free] = [&default, &any].map(|options| draw(graph, options).unwrap());
            let cost = |drawing: &Drawing| minimise.order(drawing.prefix(), drawing.bends());
            assert!(cost(&free) <= cost(&plain).min(before));
            assert!(free.prefix() <= any.guaranteed_points(graph.vertex_count()).unwrap());
            free.check_geometry().unwrap();
            before = cost(&free);
            gains += usize::from(cost(&free) < cost(&plain));
            let monotone = arcs(graph, &default.with_biarcs(Biarcs::Monotone)).unwrap();
            assert!(arcs(graph, &any).unwrap().biarcs() <= monotone.biarcs());
        }
    }
    assert!(gains >= 10, "{gains}");
}

#[test]
fn left_bends_reach_the_documented_quality() {
    let any = Options::default().with_biarcs(Biarcs::Any);
    for (family, most_points) in [(Family::Flipped, 1280), (Family::Stacked, 1460), (Family::Kleetope, 1500)]
    {
        let graphs: Vec<Graph> = (0..5).map(|seed| generate(family, Some(600), seed).unwrap()).collect();
        let vertices: usize = graphs.iter().map(Graph::vertex_count).sum();
        let points: usize = graphs.iter().map(|graph| draw(graph, &any).unwrap().prefix()).sum();
        assert!(1000 * points <= most_points * vertices, "{family}: {points} points for {vertices} vertices");
    }
    let biarcs = |kind| -> usize {
        let graphs = (0..5).map(|seed| generate(Family::Stacked, Some(600), seed).unwrap());
        graphs.map(|graph| arcs(&graph, &Options::default().with_biarcs(kind)).unwrap().biarcs()).sum()
    };
    assert!(biarcs(Biarcs::Any) < biarcs(Biarcs::Monotone));

    // The optimum for these 233 is 2,375 points.
    let thorough = any.with_effort(Effort::Thorough);
    let with_ten = triangulations(10).into_iter().filter(|graph| graph.vertex_count() == 10);
    let points: usize = with_ten.map(|graph| draw(&graph, &thorough).unwrap().prefix()).sum();
    assert!((2375..=2378).contains(&points), "{points}");
}
