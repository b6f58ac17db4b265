//! Texts that split into rows and are no edge lists. Each is refused, with the rule that it breaks.

use onebend::formats::{Format, ReadOptions};

use crate::{assert_fails, read, read_with};

/// Asserts that the text is refused, and that naming the format gets it read.
#[track_caller]
fn assert_looks_like(text: &str, part: &str) {
    assert_fails(text, part);
    let forced = read_with(text, &ReadOptions::default().with_format(Format::EdgeList));
    assert!(forced.is_ok_and(|inputs| inputs[0].graph.vertex_count() > 0), "{text}");
}

#[test]
fn rows_of_another_shape() {
    for (text, part) in [
        ("4 4\n2 3\n1 3\n1 2 4\n3", "a matrix, faces or lists"),
        ("6 6\n2 6\n1 3\n2 4\n3 5\n4 6\n1 5", "a matrix, faces or lists"),
        ("0 0 1 2\n1 2 2 3", "does not start with two ends"),
        (",0,1,2\nsource,a,a,b\ntarget,b,c,c", "is unlike the others"),
        ("0 1 2\n0 2 3\n0 3 4\n0 4 1", "a matrix, faces or lists"),
        ("3 0 1 2\n3 0 1 3\n3 0 2 3\n3 1 2 3", "a matrix, faces or lists"),
        ("1 1 0\n-1 0 1\n0 -1 -1\n0 0 0", "a matrix"),
        ("a,0,1,1\nb,1,0,0\nc,1,0,0", "a matrix"),
        ("2 -1 -1\n-1 1 0\n-1 0 1", "a matrix"),
        ("1 2 3 4\n2 3\n3 5", "is unlike the others"),
        ("5 5 3\n1 2\n1 3\n2 3", "is unlike the others"),
    ] {
        assert_looks_like(text, part);
    }
}

#[test]
fn ends_that_are_no_names() {
    for (text, part) in [
        ("0.5 1.25\n2.5 0.75\n1 3.5", "is no name"),
        ("from,to\n1,2.0\n2,3.0\n4,", "unlike kinds"),
        ("(2,1) 1\n(3,1) 1", "unlike kinds"),
        ("[['a' 'b']\n ['b' 'c']]", "is no name"),
        ("a--b b--c\nc--d d--a", "is no name"),
        ("C\u{2}~", "is no name"),
        ("0 2\n1 {}\n2 {}\n1 0\n2 0", "unlike kinds"),
        ("child,parent\na,None\nb,a\nc,a", "stands for no vertex"),
        ("1 2\n2 3\n-1", "stands for no vertex"),
        ("from,to\n1,2\n#REF!,3", "stands for no vertex"),
        ("from | to\n-----+---\na | b\n(1 row)", "is a remark"),
        ("1 2\n2 3\nEOF", "is a remark"),
        ("   u  v\n0  1  2\n.. .. ..\n99 7  8", "is no name"),
        ("from,to\n1,2\nfrom,to\n2,3", "is unlike the others"),
        ("| from | to |\n| str | str |\n| a | b |", "is unlike the others"),
        ("1-2, 1-3, 2-3", "is not split"),
        ("one1\ntwo2", "is not split"),
    ] {
        assert_looks_like(text, part);
    }
}

#[test]
fn further_columns_that_are_no_attributes() {
    for (text, part) in [
        ("0 0 1\n1 0 2\n2 1 2\n3 2 3", "does not start with two ends"),
        ("r7 a b\nr3 a c\nr9 b c", "more than two ends"),
        ("link 1 2\nlink 1 3\nlink 2 3", "does not start with two ends"),
        ("a binds b\na binds c\nb binds c", "more than two ends"),
        ("1 to 2\n2 to 3\n3 to 1", "does not start with two ends"),
        ("Las Vegas Reno\nReno Salt Lake\nReno Las Vegas", "names with spaces"),
        ("from to\nLas Vegas Reno\nReno Elko", "more than two ends"),
        ("Big Bay Old Town Far End\nOld Town Far End\nFar End", "names with spaces"),
        ("This not a graph at all.\nNor would one take it for a table.", "does not start with two ends"),
        ("Source,Weight\na,1\nb,2", "no column for each end"),
        (",source\n0,a\n1,b", "no column for each end"),
        ("name,age\nAnn,30\nBob,41", "does not start with two ends"),
        ("Id,Label\n1,a\n2,b", "no column for each end"),
    ] {
        assert_looks_like(text, part);
    }
}

#[test]
fn other_notations() {
    for (text, part) in [
        ("a -- b -- c\nc -- d", "more than two ends"),
        ("1 -> 2 3\n2 -> 3\n3 -> 1", "is unlike the others"),
        ("# 0\n1\n2\n# 1\n2", "is not split"),
        ("# 0\n1 5\n2 7\n# 1\n2 3", "is unlike the others"),
        ("1 0 0\n2 5 0\n3 0 5\n1 2\n2 3", "is unlike the others"),
        ("v 1\nv 2\nv 3\ne 1 2\ne 2 3", "is unlike the others"),
        ("3 2\n1 2\n2 3\n0 0", "is unlike the others"),
        ("2\n3 2\n1 2\n2 3\n4 2\n1 4\n2 3", "is unlike the others"),
        ("Edge 1 => 2\nEdge 2 => 3", "more than two ends"),
        ("1 one\n2 two\n#\n1 2", "is unlike the others"),
        ("1 0\n2 0\n#\n1 0 1 2", "is unlike the others"),
        ("Graph(\"C~\")", "graph6 with"),
        ("DQc 4\nD~{ 10", "graph6 with"),
        ("ply\nformat ascii 1.0\nelement vertex 0", "a PLY mesh"),
        ("graph 1 2.5 3\nnode a 1 1 0.75 0.5 a solid", "more than two ends"),
        ("NAME : path\nEDGE_DATA_FORMAT : EDGE_LIST\n1 2", "a TSPLIB file"),
        ("4 ABC ADE BFD CEF 4 ABD ACE BCF DEF", "does not start with two ends"),
    ] {
        assert_looks_like(text, part);
    }
}

#[test]
fn a_first_row_that_may_be_no_edge() {
    for (text, part) in [
        ("Giver,Taker\nAnn,Bob\nBob,Cyd", "an edge or a header"),
        ("0,1\n10,20\n20,30", "the numbers of the columns"),
        ("6 4\n1 2\n1 3\n1 4\n2 3\n2 4\n3 4", "a row of counts"),
        ("6\n1 2\n1 3\n1 4\n2 3\n2 4\n3 4", "a vertex or a count"),
        ("4 4 2\n0 1 0.5\n1 2 0.5", "a row of counts"),
    ] {
        assert_looks_like(text, part);
        assert_fails(text, "--header");
    }
    // The counts repeat a later edge, and that edge must stay.
    assert_eq!(read("3 2\n1 2\n2 3")[0].graph.edge_count(), 2);
}

#[test]
fn pasted_values_of_another_kind() {
    for (text, part) in [
        ("array([[0, 1, 1, 0], [1, 0, 0, 1], [1, 0, 0, 1], [0, 1, 1, 0]])", "a matrix"),
        ("[[1, 3], [0, 2], [1, 3], [0, 2]]", "the neighbours of each vertex in turn"),
        ("[(0, [1, 2]), (1, [0])]", "vertices with their neighbours"),
        ("Graph([[1, 2, 3], [(1, 2), (2, 3)]])", "a list of vertices and a list of edges"),
        ("[(0.5, 1), (2, 0.25)]", "points"),
        ("{'source': [0, 1], 'target': [1, 2]}", "the columns of a table"),
        ("{0: {'x': 1}, 1: {'x': 2}}", "attributes"),
        ("{0: (0, 0), 1: (2, 0), 2: (0, 1)}", "positions"),
        ("{'a': [('b', 3)], 'b': []}", "neighbours with weights"),
    ] {
        assert_looks_like(text, part);
    }
    assert_fails("Graph([(0, 1)], n=5)", "may change the graph");
    assert_fails("{0: [1, ..., 9]}", "left out");
}

#[test]
fn lists_of_neighbours_that_show_only_late() {
    let strip: String = (0..5000).map(|v| format!("{v} {} {}\n", v + 1, v + 70)).collect();
    assert_looks_like(&format!("{strip}5000 5001\n5001"), "--from adjacency-list");
}
