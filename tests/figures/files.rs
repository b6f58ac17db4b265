//! What the files hold. `SNAPSHOTS=overwrite cargo test --test figures` renews the snapshots.

use std::path::Path;

use onebend::figure::{Figure, FigureFormat, FigureOptions, View};
use onebend::generate::Family;
use onebend::planar::Witness;
use onebend::{
    ArcDiagram, Drawing, EdgeId, Graph, Origin, PointIndex, PointSet, SetKind, Shape, SpineItem, VertexId,
};
use quick_xml::events::Event;

use crate::{AWKWARD, drawn, figure, formats, labelled, text};

/// A drawing with each kind of edge and point, which no change to the algorithms can alter.
pub fn specimen() -> Drawing {
    let graph = Graph::from_edges(4, [(0, 1), (1, 2), (0, 2), (2, 3)]).unwrap();
    let [a, b, c, d] = [0, 1, 2, 3].map(|v| SpineItem::Vertex(VertexId::new(v)));
    let spine = vec![a, b, SpineItem::Crossing(EdgeId::new(2)), c, d];
    let shapes = vec![Shape::Below, Shape::Above, Shape::DownUp, Shape::Below];
    let diagram = ArcDiagram::new(&graph, Origin::Exact, spine, shapes).unwrap();
    let (set, bends) =
        (PointSet::new(SetKind::Zigzag, 4).unwrap(), [None, None, Some(PointIndex::new(3)), None]);
    Drawing::new(diagram, set, [0, 1, 4, 5].map(PointIndex::new).into(), bends).unwrap()
}

#[test]
fn each_vector_format_matches_its_snapshot() {
    let figure = figure(&specimen(), |options| (options.side_by_side, options.view) = (true, View::True));
    for format in formats().filter(|format| !matches!(format, FigureFormat::Png | FigureFormat::Html)) {
        let path =
            Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("tests/figures/snapshots/specimen.{format}"));
        snapbox::assert_data_eq!(figure.render(format).unwrap(), snapbox::Data::read_from(&path, None).raw());
    }
}

#[test]
fn every_format_gives_the_same_bytes_twice_even_for_the_smallest_graphs() {
    for drawing in [labelled(&[]), labelled(&["a"]), specimen()] {
        for (&view, format) in View::ALL.iter().flat_map(|view| formats().map(move |format| (view, format))) {
            let [first, second] =
                [(); 2].map(|()| figure(&drawing, |options| options.view = view).render(format).unwrap());
            assert!(!first.is_empty() && first == second, "{view} {format}");
        }
    }
}

#[test]
fn auto_is_to_scale_only_while_that_is_readable() {
    let view = |family| text(&figure(&drawn(family, None, 0), |_| {}), FigureFormat::Svg);
    assert!(view(Family::Tetrahedron).contains("True view: to scale"));
    assert!(view(Family::GoldnerHarary).contains("Log view, not to scale"));
}

#[test]
fn a_file_says_that_it_is_not_to_scale_even_without_its_caption() {
    for view in [View::Log, View::Relaxed] {
        let [with, without] = [true, false]
            .map(|caption| figure(&specimen(), |options| (options.view, options.caption) = (view, caption)));
        for format in formats() {
            let says = |figure: &Figure| {
                String::from_utf8_lossy(&figure.render(format).unwrap()).matches("not to scale").count()
            };
            assert!(says(&without) >= 1, "{view} {format}");
            if matches!(format, FigureFormat::Svg | FigureFormat::Tikz | FigureFormat::Ipe) {
                assert_eq!(says(&with), says(&without) + 1, "{view} {format}");
            }
        }
    }
}

/// The content of each `text` element of a document, which must be well formed.
fn texts(document: &str) -> Vec<String> {
    let (mut reader, mut found) = (quick_xml::Reader::from_str(document), Vec::new());
    loop {
        match reader.read_event().unwrap() {
            Event::Start(tag) if tag.name().as_ref() == "text" => {
                let span = reader.read_to_end(tag.name()).unwrap();
                let raw = &document[span.start as usize..span.end as usize];
                found.push(quick_xml::escape::unescape(raw).unwrap().into_owned());
            }
            Event::Eof => return found,
            _ => {}
        }
    }
}

#[test]
fn awkward_labels_survive_xml() {
    let figure = figure(&labelled(&AWKWARD), |options| options.caption = false);
    let (mut found, mut expected) = (texts(&text(&figure, FigureFormat::Svg)), AWKWARD);
    found.sort();
    expected.sort_unstable();
    assert_eq!(found, expected);
    assert!(texts(&text(&figure, FigureFormat::Ipe)).contains(&r"R\&D".to_owned()));
}

#[test]
fn labels_are_tex_only_on_request() {
    let with =
        |math, format| text(&figure(&labelled(&["v_1"]), |options| options.math_labels = math), format);
    assert!(with(false, FigureFormat::Tikz).contains(r"{v\_1}"));
    assert!(with(true, FigureFormat::Tikz).contains("{$v_1$}"));
    assert!(with(true, FigureFormat::Svg).contains(">v₁<"));
}

#[test]
fn without_colour_everything_is_grey() {
    let svg = text(&figure(&specimen(), |options| options.colour = false), FigureFormat::Svg);
    let colours: Vec<&str> = svg.split('#').skip(1).map(|rest| &rest[..6]).collect();
    assert!(colours.len() > 5 && colours.iter().all(|rgb| rgb[..2].repeat(3) == *rgb), "{colours:?}");
    assert!(svg.contains("stroke-dasharray"));
}

#[test]
fn a_witness_shows_its_branch_vertices_and_shortens_long_paths() {
    // K3,3, with the edge from 0 to 3 led through the vertices 6 to 1005.
    let complete = (0..3).flat_map(|u| (3..6).map(move |v| (u, v))).skip(1);
    let detour = (6..1005).map(|v| (v, v + 1)).chain([(0, 6), (1005, 3)]);
    let witness = Witness::find(&Graph::from_edges(1006, complete.chain(detour)).unwrap()).unwrap();
    let shown =
        texts(&text(&Figure::witness(&witness, &FigureOptions::default()).unwrap(), FigureFormat::Svg));
    let mut labels: Vec<u32> = shown.iter().filter_map(|label| label.parse().ok()).collect();
    labels.sort_unstable();
    assert_eq!(labels, [0, 1, 2, 3, 4, 5, 6, 1005]);
    assert!(
        ["a subdivision of K₃,₃", "998 more vertices"].iter().all(|words| shown.join(" ").contains(words))
    );
}
