//! Seeded property tests of the kind that fuzz/ runs for longer.

use std::collections::BTreeSet;

use onebend::formats::Format;
use onebend::{EdgeId, Graph, GraphBuilder, VertexId};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::RngSeed;

use crate::invariants::{check_reading, check_verifying, keeps_labels, reads_back};
use crate::set_invariants::{check_points, check_summaries};
use crate::{options, read_with, samples, samples_in};

/// A sample in which a few stretches are dropped, overwritten with one byte, or replaced by other parts of it.
fn damaged(prefix: &str) -> impl Strategy<Value = Vec<u8>> + use<> {
    damaged_in("inputs", prefix)
}

fn damaged_in(folder: &str, prefix: &str) -> impl Strategy<Value = Vec<u8>> + use<> {
    let files: Vec<Vec<u8>> = samples_in(folder, prefix).into_iter().map(|(_, bytes)| bytes).collect();
    let byte = prop_oneof![any::<u8>(), select(&b"0123456789\n ,\"[]{}"[..])];
    (select(files), vec((any::<[Index; 2]>(), 0..12usize, 0..4u8, byte), 1..4)).prop_map(
        |(mut bytes, edits)| {
            for (places, length, kind, byte) in edits {
                let [at, from] = places.map(|place| place.index(bytes.len() + 1));
                let stretch = |start: usize, length: usize| start..bytes.len().min(start + length);
                let (old, new) = match kind {
                    0 => (stretch(at, length), Vec::new()),
                    1 => (stretch(at, 0), bytes[stretch(from, length)].to_vec()),
                    _ => (stretch(at, 1), vec![byte]),
                };
                bytes.splice(old, new);
            }
            bytes
        },
    )
}

fn labelled_graph() -> impl Strategy<Value = Graph> {
    let awkward =
        ["source", "target", "graph", "p", "-", "#", "1", "01", "\\N", "&amp;", "a\\", "{", "(0, 1)", "Bw"];
    let label =
        prop_oneof![select(awkward.to_vec()).prop_map(String::from), "[ -~é€\t\n]{0,3}[!-~]", "\\PC{0,3}x ?"];
    (vec(label, 1..8), vec(any::<[Index; 2]>(), 0..10)).prop_map(|(labels, edges)| {
        let mut builder = GraphBuilder::new();
        let vertices: Vec<_> = labels.iter().map(|label| builder.vertex(label).unwrap()).collect();
        edges.iter().for_each(|[u, v]| builder.edge(*u.get(&vertices), *v.get(&vertices)).unwrap());
        builder.build()
    })
}

const MAX_EDGES: usize = 24;

/// A graph whose vertices are numbered from 0 or from 1, or have names.
fn any_graph() -> impl Strategy<Value = Graph> {
    (1..14usize, vec(any::<[Index; 2]>(), 0..MAX_EDGES), 0..3usize).prop_map(|(n, edges, naming)| {
        let ends = edges.iter().map(|[u, v]: &[Index; 2]| (u.index(n) as u32, v.index(n) as u32));
        let label = |v: usize| if naming == 2 { format!("v{v}") } else { (v + naming).to_string() };
        Graph::from_edges(n, ends).unwrap().with_labels((0..n).map(label)).unwrap()
    })
}

fn labelled_edges(graph: &Graph) -> BTreeSet<BTreeSet<String>> {
    graph.edges().map(|(_, ends)| ends.map(|v| graph.label(v).into_owned()).into()).collect()
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 3000,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn damaged_files_are_read_or_refused(bytes in damaged("")) {
        check_reading(&bytes, &options(|_| {}));
    }

    #[test]
    fn every_reader_survives_every_file(bytes in damaged(""), format in select(Format::ALL), header: Option<bool>) {
        check_reading(&bytes, &options(|o| (o.format, o.header) = (Some(format), header)));
    }

    #[test]
    fn damaged_documents_get_a_verdict_or_an_error(bytes in prop_oneof![damaged("k4."), damaged("b")]) {
        check_verifying(&bytes);
    }

    #[test]
    fn damaged_point_files_are_read_or_refused(bytes in damaged_in("seeds", "points.")) {
        check_points(&bytes);
    }

    #[test]
    fn damaged_summaries_merge_or_are_refused(bytes in damaged_in("seeds", "summaries.")) {
        check_summaries(&bytes);
    }

    #[test]
    fn no_format_that_we_write_is_read_as_another_graph(graph in any_graph(), format in select(Format::ALL)) {
        let embeds = matches!(format, Format::PlanarCode | Format::PlantriAscii);
        prop_assert!(reads_back(&graph, format) || embeds);
    }

    /// Someone may take away the first line, which declares the format, and add weights.
    #[test]
    fn bare_edges_are_read_rightly_or_refused(
        graph in any_graph(),
        weights in proptest::option::of(vec(1..10u8, MAX_EDGES)),
        separator in select(&[' ', ',', '\t'][..]),
    ) {
        let row = |(e, [u, v]): (EdgeId, [VertexId; 2])| {
            let weight = weights.iter().map(|weights| format!("{separator}{}", weights[e.index()]));
            format!("{}{separator}{}{}\n", graph.label(u), graph.label(v), weight.collect::<String>())
        };
        let text: String = graph.edges().map(row).collect();
        // A note says where there was doubt.
        for input in read_with(&text, &options(|_| {})).unwrap_or_default().iter().filter(|input| input.notes.is_empty()) {
            prop_assert_eq!(labelled_edges(&input.graph), labelled_edges(&graph), "{}", text);
        }
    }

    #[test]
    fn labels_survive_exactly(graph in labelled_graph()) {
        for &format in Format::ALL.iter().filter(|&&format| keeps_labels(format)) {
            prop_assert!(reads_back(&graph, format));
        }
    }
}

#[test]
fn every_small_graph_reads_back_from_every_format() {
    for n in 0..=5u32 {
        let pairs: Vec<(u32, u32)> = (0..n).flat_map(|u| (0..u).map(move |v| (u, v))).collect();
        for chosen in 0..1u32 << pairs.len() {
            let edges = (0..pairs.len()).filter(|bit| chosen >> bit & 1 == 1).map(|bit| pairs[bit]);
            let graph = Graph::from_edges(n as usize, edges).unwrap();
            for &format in Format::ALL {
                let embeds = matches!(format, Format::PlanarCode | Format::PlantriAscii);
                let refused =
                    (embeds && graph.edge_count() == 10) || (n, format) == (0, Format::PlantriAscii);
                assert_eq!(reads_back(&graph, format), !refused, "{format}");
            }
        }
    }
}

#[test]
fn equal_labels_stay_apart() {
    let graph = crate::read(&samples("biarc.")[0].1).remove(0).graph;
    for &format in Format::ALL {
        assert_eq!(reads_back(&graph, format), format != Format::EdgeList, "{format}");
    }
}

#[test]
fn a_label_or_a_code_is_not_the_mark_of_another_format() {
    let graph =
        Graph::from_edges(2, [(0, 1)]).unwrap().with_labels(["a\nn $= 1\nb", "_subgraph_cnt"]).unwrap();
    for &format in Format::ALL.iter().filter(|&&format| keeps_labels(format)) {
        assert!(reads_back(&graph, format));
    }
    assert_eq!(crate::read("NODE_COORD_SECTION?\n")[0].graph.vertex_count(), 15);
    let json = "{\n  \"name\": \"G\",\n  \"_subgraph_cnt\": 0\n}\n";
    let error = read_with(json, &Default::default()).unwrap_err().to_string();
    assert!(error.contains("Graphviz's JSON"), "{error}");
}

#[test]
fn damaged_gzip_gives_the_same_error_however_it_arrives() {
    // A stored block of four NUL bytes, and then a block of the reserved type.
    let packed = b"\x1f\x8b\x08\0\0\0\0\0\0\x03\0\x04\0\xfb\xff\0\0\0\0\x07";
    for padding in 0..7 {
        let bytes = [&packed[..], &vec![0; padding]].concat();
        let options = options(|options| options.format = Some(Format::Off));
        assert!(read_with(&bytes, &options).is_err());
        check_reading(&bytes, &options);
    }
}
