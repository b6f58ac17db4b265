//! The first row of an edge list, and what a file's name or opening says of its format.

use std::io::Write;

use flate2::write::GzEncoder;
use onebend::formats::{Format, ReadOption, ReadOptions, read_from, write_graph};

use crate::{assert_fails, assert_reads, describe, read, read_with};

const TRIANGLE: &str = "1 2 3 | 1-2 1-3 2-3";

fn named(name: &str, text: &str) -> Result<String, String> {
    let input = read_from(text.as_bytes(), name, &ReadOptions::default()).next().unwrap();
    input.map(|input| describe(&input.graph)).map_err(|error| error.to_string())
}

#[test]
fn a_damaged_first_row_is_never_skipped() {
    for first in ["inf,2", "#N/A,2", "７,2", "no. 7,2", "=A1,=B1", "nan,nan", ",214", "7x,2"] {
        assert_fails(format!("{first}\n1,2\n2,3\n3,1"), "line 1: ");
    }
    assert_fails(",2,5\n1,2,7\n2,3,8\n3,1,9", "line 1: ");
    assert_fails("p,q,n/a\na,b,7\nb,c,8", "could be damaged data");
    assert_fails("1,2\n2,3\n3x,1\n1,4", "line 3: ");
    assert_reads("Graph 7\n1 2\n2 3\n3 1", TRIANGLE, "was skipped");
    assert_reads("from,to\n1,2\n2,\n2,3\n3,1", TRIANGLE, "line 3 has only one end");
}

#[test]
fn names_that_nearly_agree_get_a_note() {
    for other in ["BO", "Bo.", "Ｂｏ"] {
        let notes = read(format!("Al,Bo\nAl,{other}")).remove(0).notes;
        assert_eq!(notes, [format!("\"Bo\" and \"{other}\" were read as two vertices")]);
    }
    assert_reads("a A\nA b", "A a b | A-a A-b", "");
}

#[test]
fn a_header_behind_a_hash_counts() {
    assert_reads("# cost,from,to\n9,1,2\n8,2,3\n9,3,1", TRIANGLE, "");
    assert_reads("# t,i,j\n9,1,2\n8,1,3", "1 2 3 | 1-2 1-3", "");
    assert_reads("# when source target\n9 1 2\n8 2 3\n9 3 1", TRIANGLE, "was read as a header");
    assert_reads("# edges: source target\n1 2 9\n2 3 8\n3 1 9", TRIANGLE, "");
    assert_reads("color,source,target\n#aa0000,1,2\nred,2,3\n#000000,3,1", TRIANGLE, "");
}

#[test]
fn column_numbers_and_counts_are_decided_by_evidence_or_refused() {
    for text in ["0,1\n1,2\n2,3\n3,1", "0,1\n5,3\n0,5\n1,3\n0,3", "5 2\n5 1\n3 4", "4 2\n1 2\n2 3"] {
        assert_eq!(
            read_with(text, &ReadOptions::default()).unwrap_err().options(),
            [ReadOption::Header],
            "{text}"
        );
    }
    assert_reads("0,1\n0,3\n1,2\n2,3", "0 1 2 3 | 0-1 0-3 1-2 2-3", "could be pandas' numbers");
    assert_reads("0,1\n0,2\n1,2", "0 1 2 | 0-1 0-2 1-2", "");
    assert_reads("0,1\n2,3\n0,2\n0,1", "0 1 2 3 | 0-1 0-2 2-3", "");
}

#[test]
fn what_starts_as_a_mesh_is_a_mesh() {
    let vertices = "v 0 0 0\nv 1 0 0\nv 0 1 0\n";
    assert_reads(format!("{vertices}lod 3\nf 1 \\\n2 \\\n3"), TRIANGLE, "");
    assert_reads("v 0 0\nv 1 0\nv 0 1\nf 1 2 3", TRIANGLE, "");
    assert_fails(format!("{vertices}cstype bezier\nf 1 2 3"), "line 4: the OBJ statement \"cstype\"");
    assert_reads("OFF3 1 3\n0 0 0\n1 0 0\n0 1 0\n3 0 1 2", "0 1 2 | 0-1 0-2 1-2", "");
    assert_fails("v 0 0 0\nfoo\nv 1 0 0", "line 2: the OBJ statement");
    assert_fails("OFF\n3 x\n0 0 0", "line 2: expected the number of faces");
    assert_reads("OFF ON\nON IDLE", "IDLE OFF ON | IDLE-ON OFF-ON", "");

    let bare = "3\n3 1 3\n0 0 0\n1 0 0\n0 1 0\n3 0 1 2";
    let forced = read_with(bare, &ReadOptions::default().with_format("off".parse().unwrap())).unwrap();
    assert_eq!(named("hull.OFF", bare), Ok(describe(&forced[0].graph)));
    assert!(write_graph(&forced[0].graph, Format::Obj, &mut Vec::new()).is_err());
}

#[test]
fn the_name_decides_where_the_content_is_doubtful() {
    let towns = "1 37 52\n2 49 49\n3 52 64";
    assert!(named("towns.txt", towns).is_ok());
    assert!(named("towns.tsp.gz", towns).unwrap_err().contains("a TSPLIB file"));
    assert!(named("a.ele", "1 3 0\n1 1 2 3").unwrap_err().contains("Triangle"));
    assert_eq!(named("edges.node", "1 2\n2 3\n3 1").as_deref(), Ok(TRIANGLE));
    assert_fails("POINT (1 2)\nPOINT (3 4)", "is no name");
    assert_fails("2 rbox 3 D2\n3\n7 2\n-1 5\n3 4", "unlike the others");
}

#[test]
fn options_for_a_point_file_leave_other_graphs_alone() {
    let options = ReadOptions::default().with_separator(';');
    for (text, options) in [
        ("Bw", options.clone().with_header(true)),
        ("graph { 0 -- 1; 1 -- 2; 0 -- 2 }", options.clone()),
        ("0 1\n1 2\n0 2", options),
    ] {
        assert_eq!(describe(&read_with(text, &options).unwrap()[0].graph), "0 1 2 | 0-1 0-2 1-2");
    }
}

#[test]
fn zeros_after_gzip_are_padding() {
    let packed = |text: &str| {
        let mut encoder = GzEncoder::new(Vec::new(), flate2::Compression::fast());
        encoder.write_all(text.as_bytes()).unwrap();
        [encoder.finish().unwrap(), vec![0; 20_000]].concat()
    };
    let bytes = [packed("1 2\n"), packed(""), packed("2 3\n3 1")].concat();
    assert_eq!(describe(&read(&bytes)[0].graph), TRIANGLE);
    assert_fails([&bytes[..], b"and then some more text"].concat(), "bad gzip data");
}
