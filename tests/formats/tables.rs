//! Edge lists, adjacency lists and matrices: what is decided by evidence, and what is left to an option.

use onebend::formats::Format;

use crate::{assert_fails, assert_reads, describe, options, read, read_with};

const PATH: &str = "a b c | a-b b-c";
const NUMBERS: &str = "1 2 3 | 1-2 2-3";

#[test]
fn separators_quotes_and_padding() {
    for text in [
        "a b\nb c",
        "a,b\nb,c",
        "a;b\n;\n\nb;c\n;;",
        "a\tb\nb\tc",
        "a|b\nb|c",
        " a , b ,\n b , c ,",
        "\"a\", \"b\"\n\"b\" ,\"c\"",
        "a\u{a0}b\nb c",
        "sep=:\na:b\nb:c",
        "a -> b\nb -- c",
        "// one, two\na b\nb c",
        "# one, two\na b # three, four\n% five\nb c {'x': 1, 'y': 2}",
    ] {
        assert_reads(text, PATH, "");
    }
    assert_reads(
        "New York,Reno\nReno,\"a, \"\"b\"\"\n\"",
        "New York Reno a, \"b\"\n | New York-Reno Reno-a, \"b\"",
        "",
    );
    assert_reads(
        "(0, 0) (0, 1) {}\n(0, 1) (1, 1) {}",
        "(0, 0) (0, 1) (1, 1) | (0, 0)-(0, 1) (0, 1)-(1, 1)",
        "",
    );
    assert_reads("1 01\n01 1.0", "01 1 1.0 | 01-1 01-1.0", "");
    assert_reads("x:1 x:2\nx:2 x:3", "x:1 x:2 x:3 | x:1-x:2 x:2-x:3", "");
    for weighted in ["1 2 0,5\n2 3 1,5", "1;2;0,5\n2;3;1,5", "1 2\t7\n2 3\t8", "1 2 7\n2 3"] {
        assert_reads(weighted, NUMBERS, "");
    }
}

#[test]
fn rows_that_do_not_fit_are_refused() {
    assert_fails("a,b\nb,c\nc a", "line 3: \"c a\" looks like several cells");
    assert_fails("a b\nb c\nc,a", "line 3: \"c,a\" looks like several cells");
    assert_fails("1-2\n2-3", "\"1-2\" is not split");
    assert_fails("e 1 2\ne 2 3\ne 3 1", "line 1: expected a line such as");
    assert_reads("a,#b\n#b,c", "#b a | #b-a", "such a name needs quotes");
    assert_fails("a,b\nThe end", "line 2: this is no plain edge list: the row \"The end\" is a remark");
    assert_reads("a,b c\nThe end", "The end a b c | a-b c", "");
    assert_fails("a b;\nb c;", "--separator");
    assert_fails("source,target,weight\na,b,1\nTotal,,1", "line 3: the row");
    assert_fails("a,b\n\"b\"c,d", "line 2: expected a separator");
    let given = read_with("a,b c", &options(|o| o.separator = Some(' '))).unwrap();
    assert_eq!(describe(&given[0].graph), "a,b c | a,b-c");
}

#[test]
fn headers_and_titles() {
    for text in [
        "Source,Target\na,b\nb,c",
        "WEIGHT; TARGET ; SOURCE\n1;b;a\n2;c;b",
        "FromNodeId\tToNodeId\na\tb\nb\tc",
        ",source,target\n0,a,b\n1,b,c",
        "\"from\" \"to\"\n\"1\" \"a\" \"b\"\n\"2\" \"b\" \"c\"",
    ] {
        assert_reads(text, PATH, "");
    }
    assert_reads("My friends,\n,\nsource,target\na,b\nb,c", PATH, "line 1, \"My friends\", was skipped");
    assert_reads("My friends\na,b\nb,c", PATH, "was skipped");
    assert_reads("Friends of mine\na b\nb c", PATH, "was skipped");
    assert_reads("Roads, 2020\n\np q\n1 2\n2 3", NUMBERS, "line 3, \"p q\", was skipped");
    assert_reads("x,y,length\na,b,1\nb,c,2", PATH, "");
    assert_reads("Weight,x,y\n1,a,b\n2,b,c", PATH, "the columns \"x\" and \"y\"");
    assert_reads(",0,1\n0,a,b\n1,b,c", PATH, "");
    assert_reads("source,target\n", "|", "no edges");
    assert_reads(
        "source target\nsource a\na target",
        "a source target | a-source a-target source-target",
        "as an edge",
    );
    assert_reads("x,y\na,b\nb,c", "a b c x y | a-b b-c x-y", "--header yes skips it");
    assert_reads("s 1\n1 2\n2 s", "1 2 s | 1-2 1-s 2-s", "");

    let with =
        |text, header| describe(&read_with(text, &options(|o| o.header = Some(header))).unwrap()[0].graph);
    assert_eq!(with("x,y\na,b\nb,c", true), PATH);
    assert_eq!(with("from to\n1 2", false), "1 2 from to | 1-2 from-to");
    assert_eq!(with("3 2\n1 2\n1 3", true), "1 2 3 | 1-2 1-3");
    assert_eq!(with("3 2\n1 2\n1 3", false), "1 2 3 | 1-2 1-3 2-3");
    assert_eq!(with("4 1\n1 2", true), "1 2 3 4 | 1-2");
}

#[test]
fn a_first_row_of_counts_is_decided_by_evidence() {
    let k4 = "1 2\n1 3\n1 4\n2 3\n2 4\n3 4\n";
    assert_reads(format!("4 6\n{k4}"), "1 2 3 4 | 1-2 1-3 1-4 2-3 2-4 3-4", "numbers of vertices and edges");
    assert_reads("4 2\n0 1\n1 2", "0 1 2 3 | 0-1 1-2", "numbers of vertices and edges");
    assert_reads("3 3\n1 2\n2 3\n3 1", "1 2 3 | 1-2 1-3 2-3", "numbers of vertices and edges");
    assert_reads("3\n0 1\n1 2", "0 1 2 | 0-1 1-2", "number of vertices");
    assert_reads("4 6\n1 2\n3 4", "1 2 3 4 6 | 1-2 3-4 4-6", "does not count the edges");
    assert_reads("4 6\n6 7\n7 4", "4 6 7 | 4-6 4-7 6-7", "");
    assert_fails("3 2\n1 2\n1 3", "line 1: \"3 2\" can be an edge or the numbers");
    let graph = read("3 4\n1 2\n2 1\n3 3\n2 3").remove(0).graph;
    assert_eq!((graph.edge_count(), graph.dropped_loops(), graph.dropped_repeats()), (2, 1, 1));
}

#[test]
fn lists_of_tuples() {
    for text in [
        "[(1, 2), (2, 3)]",
        "[[1,2],\n [2,3],]",
        "{{1, 2}, {2, 3}}",
        "(1, 2)\n(2, 3)",
        "{(1,2,None),(2,3,'x')}",
    ] {
        assert_reads(text, NUMBERS, "");
    }
    assert_reads("[((0, 0), 'it\\'s')]", "(0, 0) it's | (0, 0)-it's", "");
    assert_reads("[]", "|", "");
    assert_fails("[(1, 2),\n (2, 3)", "line 2: expected an edge such as (0, 1), but the file ends");
    assert_fails("[[0,1,1],[1,0,1],[1,1,0]]", "looks like a matrix");
}

#[test]
fn adjacency_lists() {
    assert_reads("1: 2\n2: 1 3\n3: 2\n\n1:\n", &format!("{NUMBERS}; 1 |"), "");
    assert_reads("a: b\n\nb: c", PATH, "without a list of their own");
    assert_reads(
        "1: 2\n2:\n\nAcyclic: Yes\nNumber of Vertices: 2\n\nAcyclic: Yes\nNumber of Vertices: 0",
        "1 2 | 1-2; |",
        "",
    );
    assert_reads(
        "\nGraph 1, order 3.\n  0 : 1\n   2;\n  1 : 0;\n  2 : 0;\n\nGraph 2, order 1.\n  0 : ;",
        "0 1 2 | 0-1 0-2; 0 |",
        "",
    );
    assert_reads("b a c\na\nc", PATH, "");
    assert_reads("1 2 3\n2 3\n3 1", "1 2 3 | 1-2 1-3 2-3", "a vertex and its neighbours");
    assert_fails("1: 2\n2: 1\n\nNumber of Vertices: 3", "the invariants give 3 vertices");
    assert_fails("1: 2\n2: 1\n2: 3", "line 3: vertex \"2\" has a second list");
    let graph = read("1: 3\n2:\n3: 1").remove(0).graph;
    assert_eq!(graph.vertices().map(|v| graph.label(v)).collect::<String>(), "123");
}

#[test]
fn matrices() {
    for text in [
        ",a,b,c\na,0,1,0\nb,1,0,1\nc,0,1,0",
        "name;a;b;c\nc;;;\na;;2,5;\nb;;;1",
        "  a b c\na 0 1 0\nb 0 0 1\nc 0 0 0",
        "a,b,c\n0,1,0\n1,0,1\n0,1,0",
        "c,b,a,\n0,1,0,a\n1,0,1,b\n0,1,0,c",
        ",a,b,c\na,0,\" 1 \",0\nb,1,0,1\nc,0,1,0",
        ",A,B,C\na,0,1,0\nb,1,0,1\nc,0,1,0",
    ] {
        assert_reads(text, PATH, "");
    }
    assert_reads("[0 1 0]\n[1 0 1]\n[0 1 0]", NUMBERS, "as an adjacency matrix");
    assert_reads("[[0. 1. 0.]\n [1. 0. 1.]\n [0. 1. 0.]]", NUMBERS, "as an adjacency matrix");
    assert_reads("010\n101\n010", NUMBERS, "");
    assert_reads("0 1 0\n1 0 1\n0 1 0\n\n0 1\n1 0", &format!("{NUMBERS}; 1 2 | 1-2"), "--from edge-list");
    assert_reads("The path\n\n,a,b,c\na,0,1,0\nb,1,0,1\nc,0,1,0", PATH, "skipped as a title");
    assert_reads("1 2 5\n2 3 4\n3 1 2", "1 2 3 | 1-2 1-3 2-3", "");
    assert_fails("0 1 0 1\n1 0 1 0\n0 1 0 1\n", "line 3: the matrix ends after 3 of its 4 rows");
    assert_fails("0 1 0 1\n1 0 1 0\n0 1\n1 0 1 0", "line 3: the row has 2 entries");
    assert_fails("0 1 0 1\n1 0 1 0\n0 1 x 1\n1 0 1 0", "line 3: expected a number");
    assert_fails(",a,b,c\na,0,n/a,0\nb,1,0,1\nc,0,1,0", "line 2: expected a number");
    assert_fails(",a,b,c\na,0,1,0\nb,1,0,1\nd,0,1,0", "line 4: no column has the label");
    let forced = read_with("0 1 0\n1 0 1\n0 1 0", &options(|o| o.format = Some(Format::EdgeList))).unwrap();
    assert_eq!(describe(&forced[0].graph), "0 1 | 0-1");
}
