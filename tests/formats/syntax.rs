//! The corners of the formats that have a grammar.

use onebend::Graph;
use onebend::formats::{Format, write_graph};
use onebend::generate::{Family, generate};
use onebend::planar::Embedding;

use crate::{assert_reads, describe, invariants, options, read, read_with};

fn written(graph: &Graph, format: Format) -> Vec<u8> {
    let mut bytes = Vec::new();
    write_graph(graph, format, &mut bytes).unwrap();
    bytes
}

#[test]
fn graph6_and_sparse6_follow_their_specification() {
    assert_reads("DQc", "0 1 2 3 4 | 0-2 0-4 1-3 3-4", "");
    assert_reads(">>sparse6<<:Fa@x^\n", "0 1 2 3 4 5 6 | 0-1 0-2 1-2 5-6", "");
    assert_reads(">>graph6<<?\n@\n\n>>graph6<<A_ \n:Cf", "|; 0 |; 0 1 | 0-1; 0 1 2 3 | 0-1", "");
    assert_eq!(written(&read("DQc")[0].graph, Format::Graph6), b"DQc\n");
    assert_eq!(written(&read(":Fa@x^")[0].graph, Format::Sparse6), b":Fa@x^\n");
    assert_eq!(read(":~~???~??")[0].graph.vertex_count(), 258_048);
    assert!(invariants::reads_back(&Graph::from_edges(258_048, [(7, 258_047)]).unwrap(), Format::Sparse6));
}

#[test]
fn graph6_is_recognised_whatever_its_first_character() {
    for n in 2..70 {
        assert!(invariants::reads_back(&Graph::from_edges(n, []).unwrap(), Format::Graph6));
        let complete = Graph::from_edges(n, (0..n as u32).flat_map(|u| (0..u).map(move |v| (u, v)))).unwrap();
        assert!(invariants::reads_back(&complete, Format::Graph6));
    }
    assert_reads("CA\nCA NV\nNV OR", "CA NV OR | CA-NV NV-OR", "");
}

#[test]
fn planar_code_has_three_headers_and_two_widths() {
    let edge = "1 2 | 1-2";
    assert_reads(b">>planar_code le<<\0\x02\0\x02\0\0\0\x01\0\0\0", edge, "");
    assert_reads(b">>planar_code be<<\0\0\x02\0\x02\0\0\0\x01\0\0", edge, "");
    assert_reads(b">>planar_code<<\x02\x02\0\x01\0>>planar_code<<\x01\0", "1 2 | 1-2; 1 |", "");
    assert_reads(b">>planar_code<<\x02\x02\0\0", edge, "their order was not used");
    let bare = read_with(b"\x02\x02\0\x01\0", &options(|o| o.format = Some(Format::PlanarCode))).unwrap();
    assert_eq!(describe(&bare[0].graph), edge);

    // 10 and 13 are line ends, and 257 is the same in both byte orders.
    for n in [10, 13, 255, 256, 257, 512, 700] {
        let graph = generate(Family::Stacked, Some(n), 1).unwrap();
        let bytes = written(&graph, Format::PlanarCode);
        let mut copies = vec![bytes.clone()];
        if let Some(little) = bytes.strip_prefix(b">>planar_code le<<\0") {
            let big: Vec<u8> = little.chunks(2).flat_map(|pair| [pair[1], pair[0]]).collect();
            copies.extend(
                [little, &big].map(|entries| [b">>planar_code<<\0", entries, b"\0", entries].concat()),
            );
        }
        for input in copies.iter().flat_map(read) {
            assert_eq!(written(&input.graph, Format::PlanarCode), bytes, "{n} vertices");
        }
    }
}

#[test]
fn a_given_embedding_is_kept() {
    let centre = |text| {
        let rotation = Embedding::new(&read(text)[0].graph).unwrap().rotation();
        let mut order: Vec<usize> = rotation[0].iter().map(|v| v.index()).collect();
        let first = order.iter().position(|&v| v == 1).unwrap();
        order.rotate_left(first);
        order
    };
    assert_eq!(centre("5 bcde,a,a,a,a"), [1, 2, 3, 4]);
    assert_eq!(centre("5 bdce,a,a,a,a"), [1, 3, 2, 4]);
}

#[test]
fn dot() {
    assert_reads("graph { a,b -- c,d }", "a b c d | a-c a-d b-c b-d", "");
    assert_reads("graph { a -- {b -- c {d}} -- e }", "a b c d e | a-b a-c a-d b-c b-e c-e d-e", "");
    assert_reads("graph { \"1\" -- 01 -- 1 -- -.5 }", "-.5 01 1 | -.5-1 01-1", "");
    assert_reads("graph{a--b}digraph\n\"g\"\n{\"node\"-><b>}", "a b | a-b; b node | b-node", "");
    assert_reads(
        "# line\n/**/ graph { /* * / **/ rank=same; a [label=\"\\N &amp; \\alpha\"] }",
        "a & \\alpha |",
        "",
    );
    assert_reads("graph { a [label=\"\"]; b [shape=record label=\"<p>x|y\"]; c [label=<x>] }", "a b c |", "");
    assert_reads("graph { subgraph s {a} {subgraph s {b}} c -- subgraph s {} }", "a b c | a-c", "");
    assert_reads("graph node\nnode edge", "edge graph node | edge-node graph-node", "");
    assert_eq!(read("graph { a -- {b b} }")[0].graph.dropped_repeats(), 0);
}

#[test]
fn gml() {
    assert_reads(
        "graph[node[id 1]node[id 2 label\"&quot;\\\"\"]edge[source 1 target 02]]",
        "\"\" 1 | \"\"-1",
        "",
    );
    assert_reads("graph [ node [ id 1 ] ] graph [ ]", "1 |", "only the first of these 2");
    let twins =
        read("graph [ node [ id 1 label \"x\" ] node [ id 2 label \"x\" ] edge [ source 1 target 2 ] ]");
    assert_eq!(describe(&twins[0].graph), "x x | x-x");
}

#[test]
fn graphml() {
    assert_reads("<graphml><graph/><graph><node id='a&amp;b'/></graph></graphml>", "|; a&b |", "");
    assert_reads("<g:graphml xmlns:g='x'><g:graph><g:node id='a'/></g:graph></g:graphml>", "a |", "");
    assert_reads("<graphml><graph><data><node id='no'/></data></graph></graphml>", "|", "");
    let keys = "<key id='n' attr.name='name'/><key id='l' attr.name='Label' for='node'/>";
    let node = "<node id='a'><data key='l'> x </data><data key='n'>y</data></node>";
    let graph = read(format!("<graphml>{keys}<graph>{node}</graph></graphml>")).remove(0).graph;
    assert_eq!(graph.label(onebend::VertexId::new(0)), " x ");
}

#[test]
fn dimacs_and_matrix_market() {
    assert_reads("p tw 3 1\nc note\n1 2\np col 1 0", "1 2 3 | 1-2; 1 |", "");
    assert_reads("p edge 3\ne 0 1", "0 1 2 | 0-1", "numbered from 0");
    assert_reads("p sp 2 1\na 1 2 70", "1 2 | 1-2", "");
    let banner = "%%MatrixMarket matrix";
    assert_reads(
        format!("{banner} coordinate complex hermitian\n3 3 2\n2 1 0 1\n3 1 0 0"),
        "1 2 3 | 1-2",
        "stored zeros",
    );
    assert_reads(format!("{banner} array real general\n2 2\n0\n0\n1.5\n0"), "1 2 | 1-2", "");
    assert_reads(format!("{banner} array real symmetric\n3 3\n0\n0\n1\n0\n1\n0"), "1 2 3 | 1-3 2-3", "");
    assert_reads(format!("{banner} array real skew-symmetric\n3 3\n1\n0\n1"), "1 2 3 | 1-2 2-3", "");
}

#[test]
fn node_link_json() {
    let d3 = r#"{"nodes": [{"name": "a"}, {"name": "b"}], "links": [{"source": 0, "target": 1}]}"#;
    assert_reads(format!("{d3}\n{{\"nodes\": [], \"edges\": []}}"), "a b | a-b; |", "");
}
