//! Truncated and malformed files.

use std::io::{self, Read};

use onebend::formats::{ReadOptions, Reader};

use crate::{assert_fails, read_with, samples};

#[test]
fn an_error_names_the_line_and_the_cause() {
    let mtx = "%%MatrixMarket matrix coordinate pattern general\n";
    for (text, part) in [
        ("E?", "input, line 1: the graph6 line is too short for 6 vertices"),
        ("Bw\nBww", "line 2, graph 2: expected the end of the line"),
        ("Bw\nBw\nC!", "line 3, graph 3: expected a graph6 character"),
        (":~?@??", "ends in the middle of an edge"),
        (":A~~~", "goes on past its 2 vertices"),
        (":Cf\n;f", "incremental sparse6"),
        ("&BP_", "digraph6"),
        ("4 bcd,adc,abd", "line 1: the line ends after 3 of its 4 lists"),
        ("3 bc,ca,ad", "'d' is not one of the 3 vertices"),
        (
            ">>planar_code<<\x02\x02\0",
            "input: in the graph that starts at byte 15, the file ends at vertex 2 of 2",
        ),
        (
            ">>planar_code<<\x01\0\x02\x03\0",
            "input, graph 2: in the graph that starts at byte 17, vertex 1 has",
        ),
        ("\u{feff}>>planar_code<<\x01", "saved as text"),
        ("p edge 3 2\ne 1 2\n", "line 2: the graph ends after 1 of the 2 edges"),
        ("p edge 3 1\ne 1 2\ne 2 3", "line 3: there are more edges than the 1"),
        ("p edge 3\ne 1 4", "line 2: an edge ends at vertex 4"),
        ("p edge 3\ne 0 1\ne 2 3", "line 3: edges end at both 0 and 3"),
        ("p cnf 3 1\n1 2 0", "the problem \"cnf\" is not supported"),
        ("A title\np edge 2 1\ne 1 2", "line 1: expected a line such as"),
        (&format!("{mtx}2 3 0"), "line 2: the matrix has 2 rows and 3 columns"),
        (&format!("{mtx}2 2 2\n1 2"), "line 3: the file ends after 1 of its 2 entries"),
        (&format!("{mtx}2 2 1\n0 1"), "line 3: 0 is no row or column"),
        (&format!("{mtx}2 2 1\n1 2\n2 1"), "line 4: there are more entries"),
        ("graph {\n a --\n}", "line 3: expected a node or a subgraph, found \"}\""),
        ("graph {\n 2a -- b }", "line 2: expected a name, a number or a string in quotes"),
        ("graph {\n \"a\n\n}", "line 2: a string is never closed"),
        ("graph { a }\ngraph {", "line 2, graph 2: expected a statement or a }, but the file ends"),
        ("A title\ngraph { a -- b }", "line 1: expected graph or digraph"),
        (
            "graph [\n edge [ source 1 target 2 ]\n node [ id 1 ]\n]",
            "line 2: an edge ends at \"2\", but no node",
        ),
        ("graph [\n node [ id 1 ]\n node [ id 1 ] ]", "line 3: two nodes have the id \"1\""),
        ("graph [\n node [ label \"x\" ] ]", "line 2: a node has no id"),
        ("<graphml><graph>\n<hyperedge/>", "line 2: a hyperedge"),
        ("<graphml><graph>\n<node id='a'>\n</graph>", "line 3: bad XML"),
        ("<graphml><graph>\n<edge source='a'/>", "line 2: an edge lacks"),
        ("<?xml version='1.0'?>\n<gexf/>", "line 2: the XML file's root is \"gexf\""),
        ("{\"nodes\": [],\n\"links\": [{\"source\": 1, \"target\": 2}]\n}", "line 2: an edge ends at \"1\""),
        ("{\"nodes\": [],\n\"links\": [,]}", "line 2: bad JSON"),
        ("{\"name\": 1}", "neither a node-link graph"),
    ] {
        assert_fails(text, part);
    }
}

/// These formats mark their end, so no part of a file passes for the graph.
#[test]
fn every_truncation_is_an_error() {
    let marked = ["paw.graphml", "paw.gml", "paw.dot", "paw.json", "paw.tuples", "paw.plc", "paw.g6", "k4."];
    for (name, bytes) in marked.into_iter().flat_map(samples) {
        let opening = [&b"graph ["[..], b"friends {", b"<<", b"<?", b"{", b"["].iter().find_map(|mark| {
            bytes.windows(mark.len()).position(|window| window == *mark).map(|start| start + mark.len())
        });
        for end in opening.unwrap() + 1..bytes.trim_ascii_end().len() {
            assert!(read_with(&bytes[..end], &ReadOptions::default()).is_err(), "{name} cut at {end}");
        }
    }
}

#[test]
fn graphs_before_a_fault_are_delivered() {
    struct Broken;
    impl Read for Broken {
        fn read(&mut self, _: &mut [u8]) -> io::Result<usize> {
            Err(io::Error::other("the disk failed"))
        }
    }
    let source = io::Cursor::new("Bw\n".repeat(100)).chain(Broken);
    let items: Vec<_> = Reader::new(source, "input", &ReadOptions::default()).collect();
    assert_eq!((items.len(), items.iter().flatten().count()), (101, 100));
    assert_eq!(items[100].as_ref().unwrap_err().to_string(), "input, line 101, graph 101: the disk failed");
}
