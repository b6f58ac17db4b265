//! The examples of the API documentation at release d25dfc8, one test each. Never edit them.

// As for any example of the documentation.
#![allow(unused, clippy::all)]

#[test]
fn arcs_methods() -> Result<(), onebend::Error> {
    use onebend::generate::{Family, generate};
    use onebend::planar::{Embedding, Triangulation};
    use onebend::{ArcDiagram, Drawing, SetKind};

    let graph = generate(Family::GoldnerHarary, None, 0)?;
    let diagram = ArcDiagram::credit(&Triangulation::new(&Embedding::new(&graph)?))?;
    assert!((1..=7).contains(&diagram.biarcs()));
    let drawing = Drawing::place(diagram, SetKind::LofflerToth)?;
    println!("{} points, {} bends", drawing.prefix(), drawing.bends());
    Ok(())
}

#[test]
fn arcs_methods_2() -> Result<(), onebend::Error> {
    use onebend::generate::{Family, generate};
    use onebend::planar::{Embedding, Triangulation};
    use onebend::{ArcDiagram, Biarcs};

    let graph = generate(Family::Stacked, Some(100), 1)?;
    let diagram = ArcDiagram::colouring(&Triangulation::new(&Embedding::new(&graph)?))?;
    assert_eq!(diagram.kind(), Biarcs::DownUp);
    // Planar 3-trees get at most ⌊3(n − 4)/8⌋.
    assert!(diagram.biarcs() <= 36);
    Ok(())
}

#[test]
fn custom_drawing() -> Result<(), onebend::Error> {
    use onebend::custom::{CustomDrawing, Points};
    use onebend::{Graph, PointIndex};

    let triangle = Graph::from_edges(3, [(0, 1), (1, 2), (0, 2)])?;
    let bottom_row = || [0, 1, 2].map(PointIndex::new).to_vec();
    let with_bend =
        |bend| CustomDrawing::new(triangle.clone(), Points::grid(3, 2)?, bottom_row(), [None, None, bend]);
    assert_eq!(with_bend(Some(PointIndex::new(4)))?.bends(), 1);
    assert!(with_bend(None).is_err());
    Ok(())
}

#[test]
fn custom() -> Result<(), onebend::Error> {
    use onebend::custom::{self, Options, Outcome, Points};
    use onebend::generate::{Family, generate};

    let octahedron = generate(Family::Octahedron, None, 0)?;
    let Outcome::Drawn(drawing) = custom::draw(&octahedron, &Points::grid(5, 5)?, &Options::default())?
    else {
        panic!("it fits");
    };
    assert_eq!(drawing.bends(), 0);
    let outcome = custom::draw(&octahedron, &Points::grid(3, 3)?, &Options::default())?;
    assert!(matches!(outcome, Outcome::Impossible(_)));
    Ok(())
}

#[test]
fn custom_number() -> Result<(), onebend::Error> {
    use onebend::custom::Number;

    assert_eq!("-2.5e-1".parse::<Number>()?.to_string(), "-1/4");
    assert_eq!("6/2".parse::<Number>()?, Number::from(3));
    Ok(())
}

#[test]
fn custom_options() {
    let options = onebend::custom::Options::default().with_straight(true).with_timeout(None);
    assert!(options.straight);
}

#[test]
fn custom_points() -> Result<(), onebend::Error> {
    use onebend::custom::Points;

    let square = Points::new([(0, 0), (1, 0), (0, 1), (1, 1)].map(|(x, y)| (x.into(), y.into())))?;
    assert_eq!(square, Points::grid(2, 2)?);
    assert_eq!(square.to_string(), "the 2 × 2 grid");
    Ok(())
}

#[test]
fn custom_read() -> Result<(), onebend::formats::ReadError> {
    use onebend::custom::Points;

    assert_eq!(Points::open("grid:6x5")?.len(), 30);
    assert_eq!(Points::open("examples/points/universal-11.txt")?.len(), 12);
    Ok(())
}

#[test]
fn custom_read_2() -> Result<(), onebend::formats::ReadError> {
    use onebend::custom::Points;

    let table = Points::read("x,y\n0,0.5\n1,2\n".as_bytes(), "table")?;
    assert_eq!(table, Points::read("[(0, 1/2), (1, 2)]".as_bytes(), "list")?);
    Ok(())
}

#[test]
fn custom_search() -> Result<(), onebend::Error> {
    use onebend::custom::{self, Options, Outcome, Points};

    let k4 = onebend::Graph::from_edges(4, [(0, 1), (0, 2), (0, 3), (1, 2), (1, 3), (2, 3)])?;
    let outcome = custom::draw(&k4, &Points::zigzag(4)?, &Options::default().with_straight(true))?;
    assert_eq!(outcome.to_string(), "drawn on 4 zigzag points with 0 bends");
    Ok(())
}

#[cfg(feature = "exact")]
#[test]
fn custom_search_2() -> Result<(), onebend::Error> {
    use onebend::custom::{self, Options, Points};

    let path = onebend::Graph::from_edges(3, [(0, 1), (1, 2)])?;
    assert!(custom::cnf(&path, &Points::grid(2, 2)?, &Options::default())?.contains("\np cnf "));
    Ok(())
}

#[test]
fn document_saved() -> Result<(), Box<dyn std::error::Error>> {
    use onebend::formats::Document;

    let graph = onebend::Graph::from_edges(3, [(0, 1), (1, 2), (2, 0)])?;
    let document = Document::from(onebend::draw(&graph, &onebend::Options::default())?);
    let mut json = Vec::new();
    document.write_json(&mut json, false)?;

    assert_eq!(Document::from_json(&json)?, document);
    Ok(())
}

#[test]
fn document_verify() -> Result<(), onebend::formats::ReadError> {
    let document = r#"{"format": "onebend/1", "vertices": ["a", "b"], "edges": [[0, 1]],
    "diagram": {"method": "credit", "biarcs": 1, "spine": [{"vertex": 0}, {"vertex": 1}], "arcs": ["above"]}}"#;
    let verdict = onebend::formats::verify(document.as_bytes(), "edited").next().unwrap()?;
    assert_eq!(verdict.unwrap_err().to_string(), r#""biarcs" is 1, but the diagram has 0"#);
    Ok(())
}

#[test]
fn error() {
    use onebend::{ErrorKind, Graph};

    assert_eq!(Graph::from_edges(2, [(0, 7)]).unwrap_err().kind(), ErrorKind::Usage);
}

#[test]
fn figure() -> Result<(), Box<dyn std::error::Error>> {
    use onebend::figure::{Figure, FigureFormat, FigureOptions};
    use onebend::{PointSet, SetKind};

    let mut options = FigureOptions::default();
    options.width = Some("8cm".parse()?);
    let figure = Figure::point_set(PointSet::new(SetKind::Zigzag, 4)?, &options)?;
    let tikz = String::from_utf8(figure.render(FigureFormat::Tikz)?)?;
    assert!(tikz.contains(r"\begin{tikzpicture}"));
    Ok(())
}

#[test]
fn figure_options() -> Result<(), onebend::figure::FigureError> {
    use onebend::figure::Width;

    assert_eq!("2.54cm".parse::<Width>()?, "72bp".parse()?);
    assert!("12".parse::<Width>().is_err());
    Ok(())
}

#[test]
fn figure_options_2() -> Result<(), onebend::figure::FigureError> {
    use onebend::figure::ArcHeight;

    assert_eq!("0.4".parse::<ArcHeight>()?, "40%".parse()?);
    assert!("15mm".parse::<ArcHeight>().is_ok() && "0".parse::<ArcHeight>().is_err());
    Ok(())
}

#[test]
fn figure_options_3() -> Result<(), onebend::figure::FigureError> {
    use onebend::figure::{FigureOptions, View};

    let options = FigureOptions::default().with_view(View::Overview).with_width("17cm".parse()?);
    Ok(())
}

#[test]
fn figure_positions() -> Result<(), Box<dyn std::error::Error>> {
    use onebend::{Graph, Options, VertexId};

    let triangle = Graph::from_edges(3, [(0, 1), (1, 2), (0, 2)])?;
    let positions = onebend::figure::relaxed_positions(&onebend::draw(&triangle, &Options::default())?)?;
    assert_ne!(positions.vertex(VertexId::new(0)), positions.vertex(VertexId::new(1)));
    Ok(())
}

#[test]
fn formats_dispatch_options() -> Result<(), onebend::formats::ReadError> {
    use onebend::formats::{Format, ReadOptions, read_from};

    let options = ReadOptions::default().with_format(Format::EdgeList).with_separator('/');
    assert_eq!(read_from("a/b".as_bytes(), "edge", &options).next().unwrap()?.graph.edge_count(), 1);
    Ok(())
}

#[test]
fn formats_dispatch_reader() -> Result<(), onebend::formats::ReadError> {
    use onebend::formats::{ReadOptions, Reader};

    let mut reader = Reader::new(&b"Bw\nC~\nE?\n"[..], "three.g6", &ReadOptions::default());
    assert_eq!(reader.next().unwrap()?.graph.edge_count(), 3);
    assert_eq!(reader.next().unwrap()?.graph.edge_count(), 6);
    assert!(reader.next().unwrap().unwrap_err().to_string().starts_with("three.g6, line 3, graph 3: "));
    assert!(reader.next().is_none());
    Ok(())
}

#[test]
fn formats_dispatch_reader_2() -> Result<(), onebend::formats::ReadError> {
    use onebend::formats::{ReadOptions, read_from};

    let text = String::from("a b\nb c\n");
    let input = read_from(text.as_bytes(), "path", &ReadOptions::default()).next().unwrap()?;
    assert_eq!(input.graph.edge_count(), 2);
    Ok(())
}

#[test]
fn formats() -> Result<(), Box<dyn std::error::Error>> {
    use onebend::formats::{Format, ReadOptions, Reader, write_graph};

    let text = "graph { a -- {b c}; b -- c }";
    let input = Reader::new(text.as_bytes(), "triangle", &ReadOptions::default()).next().unwrap()?;
    let mut line = Vec::new();
    write_graph(&input.graph, Format::Graph6, &mut line)?;
    assert_eq!(line, b"Bw\n");
    Ok(())
}

#[test]
fn generate() -> Result<(), onebend::Error> {
    use onebend::generate::{Family, generate};

    let graph = generate(Family::Delaunay, Some(100), 7)?;
    assert_eq!((graph.vertex_count(), graph.edge_count()), (100, 294));
    Ok(())
}

#[test]
fn graph_builder() -> Result<(), onebend::Error> {
    let mut builder = onebend::GraphBuilder::new();
    let (a, b) = (builder.vertex("a")?, builder.vertex("b")?);
    builder.edge(a, b)?;
    assert_eq!(builder.vertex("a")?, a);
    assert_eq!(builder.build().label(b), "b");
    Ok(())
}

#[test]
fn graph() -> Result<(), onebend::Error> {
    let graph = onebend::Graph::from_edges(4, [(0, 1), (1, 2), (2, 1), (3, 3)])?;
    assert_eq!((graph.vertex_count(), graph.edge_count()), (4, 2));
    assert_eq!((graph.dropped_loops(), graph.dropped_repeats()), (1, 1));
    Ok(())
}

#[test]
fn graph_2() -> Result<(), onebend::Error> {
    let graph = onebend::Graph::from_edges(2, [(0, 1)])?.with_labels(["s", "t"])?;
    assert_eq!(graph.label(onebend::VertexId::new(1)), "t");
    Ok(())
}

#[test]
fn graph_3() -> Result<(), onebend::Error> {
    use onebend::{Graph, VertexId};

    let path = Graph::from_edges(3, [(1, 2), (0, 1)])?;
    assert!(path.neighbours(VertexId::new(1)).eq([2, 0].map(VertexId::new)));
    Ok(())
}

#[test]
fn lib() -> Result<(), Box<dyn std::error::Error>> {
    let graph = onebend::formats::read_graph("examples/graphs/icosahedron.txt")?;
    let drawing = onebend::draw(&graph, &onebend::Options::default())?;
    println!("{} bends on {} points", drawing.bends(), drawing.prefix());
    Ok(())
}

#[test]
fn pipeline() -> Result<(), onebend::Error> {
    use onebend::{Graph, Options};

    let k4 = Graph::from_edges(4, [(0, 1), (0, 2), (0, 3), (1, 2), (1, 3), (2, 3)])?;
    let drawing = onebend::draw(&k4, &Options::default())?;
    assert_eq!((drawing.prefix(), drawing.bends()), (4, 0));
    Ok(())
}

#[test]
fn pipeline_2() -> Result<(), onebend::Error> {
    use onebend::generate::{Family, generate};

    let diagram = onebend::arcs(&generate(Family::Icosahedron, None, 0)?, &Default::default())?;
    assert_eq!(diagram.biarcs(), 0);
    Ok(())
}

#[test]
fn pipeline_options() {
    use onebend::{Effort, Options, SetKind};

    let options = Options::default().with_points(SetKind::LofflerToth).with_effort(Effort::Thorough);
    assert_eq!(options.guaranteed_biarcs(30), Some(18));
}

#[test]
fn planar_embedding() -> Result<(), onebend::Error> {
    use onebend::{Graph, planar::Embedding};

    let k4 = Graph::from_edges(4, [(0, 1), (0, 2), (0, 3), (1, 2), (1, 3), (2, 3)])?;
    assert!(Embedding::new(&k4)?.rotation().iter().all(|neighbours| neighbours.len() == 3));
    Ok(())
}

#[test]
fn planar_embedding_2() -> Result<(), onebend::Error> {
    use onebend::{Graph, VertexId, planar::Embedding};

    let k4 = Graph::from_edges(4, [(0, 1), (0, 2), (0, 3), (1, 2), (1, 3), (2, 3)])?;
    let rotation = [[1, 2, 3], [0, 3, 2], [0, 1, 3], [0, 2, 1]].map(|list| list.map(VertexId::new));
    assert_eq!(Embedding::from_rotation(&k4, &rotation)?.rotation(), rotation);
    Ok(())
}

#[test]
fn planar_embedding_3() -> Result<(), onebend::Error> {
    use onebend::generate::{Family, generate};

    let faces = onebend::planar::Embedding::new(&generate(Family::Cube, None, 0)?)?.faces();
    assert!(faces.len() == 6 && faces.iter().all(|face| face.len() == 4));
    Ok(())
}

#[test]
fn planar_kuratowski() -> Result<(), onebend::Error> {
    use onebend::planar::{Kuratowski, Witness};

    let k5 = onebend::Graph::from_edges(5, (0..5).flat_map(|v| (0..v).map(move |u| (u, v))))?;
    assert_eq!(Witness::find(&k5).map(|witness| witness.kind()), Some(Kuratowski::K5));
    Ok(())
}

#[test]
fn planar_triangulation() -> Result<(), onebend::Error> {
    use onebend::Graph;
    use onebend::planar::{Embedding, Triangulation};

    let path = Graph::from_edges(4, [(0, 1), (1, 2), (2, 3)])?;
    assert_eq!(Triangulation::new(&Embedding::new(&path)?).added_edges().len(), 3);
    Ok(())
}

#[test]
fn points_set() -> Result<(), onebend::Error> {
    use onebend::{PointSet, SetKind};

    let set = PointSet::new(SetKind::Zigzag, 1000)?;
    assert_eq!(set.size(), 3326);
    assert_eq!(set.coordinates().nth(5), Some((5, (-31).into())));
    Ok(())
}

#[test]
fn points_set_2() -> Result<(), onebend::Error> {
    let set = onebend::PointSet::new(onebend::SetKind::Zigzag, 1000)?;
    assert_eq!(set.guaranteed(), 3 * 1000 - 6);
    Ok(())
}

#[test]
fn points_set_3() -> Result<(), onebend::Error> {
    use onebend::{PointIndex, PointSet, SetKind};

    let set = PointSet::new(SetKind::Zigzag, 4)?;
    assert_eq!(set.point(PointIndex::new(5)), Some((5, (-31).into())));
    assert_eq!(set.point(PointIndex::new(6)), None);
    Ok(())
}

#[test]
fn support_monitor() {
    let options = onebend::Options::default();
    let handle = options.monitor.clone();
    std::thread::spawn(move || handle.stop()).join().unwrap();
    assert!(options.monitor.is_stopped());
}

#[test]
fn survey_fit() -> Result<(), onebend::Error> {
    use onebend::custom::{Options, Points};
    use onebend::generate::{Family, generate};
    use onebend::survey::{Fit, FitSummary, FitSurvey};

    let survey = FitSurvey::new(Points::grid(7, 7)?, Options::default().with_straight(true));
    let mut summary = FitSummary::new(&survey);
    for record in survey.run((0..10).map(|seed| generate(Family::Stacked, Some(8), seed))) {
        summary.add(&record?);
    }
    assert_eq!(summary.count(Fit::Fits), 10);
    Ok(())
}

#[test]
fn survey() -> Result<(), onebend::Error> {
    use onebend::generate::{Family, generate};
    use onebend::survey::{Measure, Summary, Survey};

    let survey = Survey::default();
    let mut summary = Summary::new(&survey);
    for record in survey.run((0..100).map(|seed| generate(Family::Stacked, Some(12), seed))) {
        summary.add(&record?);
    }
    assert_eq!(summary.histogram(12, Measure::Biarcs).map(|(_, graphs)| graphs).sum::<u64>(), 100);
    Ok(())
}

#[test]
fn text_error() {
    let error = onebend::formats::read_graph("no such file").unwrap_err();
    assert_eq!(error.kind(), onebend::ErrorKind::Io);
}
