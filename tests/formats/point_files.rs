//! Point files: the forms of other tools, and that no row is dropped or invented without a word.

use onebend::formats::{
    PointInput, ReadError, ReadOption, ReadOptions, read_points, read_points_beside_graph,
};

const THREE: &str = "7,2 -1,5 3,4";

fn read(text: impl AsRef<[u8]>, options: &ReadOptions) -> Result<PointInput, ReadError> {
    read_points(text.as_ref(), "input", options)
}

fn shown(input: &PointInput) -> String {
    input.points.coordinates().iter().map(|(x, y)| format!("{x},{y}")).collect::<Vec<_>>().join(" ")
}

/// Asserts the points, and a part of the notes. `""` stands for no notes.
#[track_caller]
fn assert_reads(text: &str, points: &str, note: &str) {
    let input = read(text, &ReadOptions::default()).unwrap_or_else(|error| panic!("{error}\n{text}"));
    let notes = input.notes.join("\n");
    assert_eq!(shown(&input), points, "{text}");
    assert!(notes.contains(note) && notes.is_empty() == note.is_empty(), "{text}\nnotes: {notes}");
}

#[track_caller]
fn assert_refuses(text: &str, line: u64, part: &str) {
    match read(text, &ReadOptions::default()) {
        Ok(input) => panic!("{text}\nwas read as {}", shown(&input)),
        Err(error) => {
            assert!(error.line() == Some(line) && error.to_string().contains(part), "{text}\n{error}")
        }
    }
}

#[test]
fn tables_of_other_tools() {
    for text in [
        "# y x\n2 7\n5 -1\n4 3",
        "# made today\n# w,x,y\n5,7,2\n5,-1,5\n8,3,4",
        "y (mm)\tx (mm)\n2\t7\n5\t-1\n4\t3",
        "fill,x,y\n#00aa00,7,2\n#000000,-1,5\n# gone,9,9\nred,3,4",
        "name,x,y\nWell #4,7,2\na;b,-1,5\nc|d,3,4 # the last",
        "P 7 2\nQ -1 5\nR 3 4",
        "   0  1\n4  7  2\n2 -1  5\n9  3  4",
        "| x | y |\n|---|---|\n| 7 | 2 |\n| -1 | 5 |\n| 3 | 4 |",
        "7 2\n-1, 5\n3,\t4",
        "7 2\n–1 5\n3 4",
        "NAME: t\nDIMENSION: 3\nNODE_COORD_SECTION\n1 7 2\n2 -1 5\n3 3 4\nDEMAND_SECTION\n1 5\nEOF",
        "# mesh\n3 2 1 1\n0 7 2 0.5 1\n1 -1 5 0.5 0\n2 3 4 0.5 1",
        "2 rbox 3 D2\n3\n7 2\n-1 5\n3 4",
        "2\n3\n7 2\n-1 5\n3 4",
    ] {
        assert_reads(text, THREE, "");
    }
    assert_reads("1 7 2\n2 -1 5\n3 3 4", THREE, "taken for an index");
    assert_reads("     [,1] [,2]\n[1,]    7    2\n[2,]   -1    5\n[3,]    3    4", THREE, "skipped");
    assert_reads("\"\",\"V1\",\"V2\"\n\"1\",7,2\n\"2\",-1,5\n\"3\",3,4", THREE, "skipped");
    assert_refuses("4 7 2\n2 -1 5\n9 3 4", 1, "name them x and y");
    assert_refuses("# x y z\n1 7 2\n2 -1 5", 1, "no z");
    assert_refuses("v 7 2\nv 1 5\nl 1 2", 1, "name them x and y");
    assert_refuses("DIMENSION : 3\nNODE_COORD_SECTION\n1 7 2\n2 -1 5", 1, "counts 3 points");
    assert_refuses("3 2 0 0\n1 7 2\n2 -1 5", 1, "counts 3 points");
}

#[test]
fn what_is_skipped_or_joined_gets_a_note() {
    assert_reads(
        "Wells of the valley\n7 2\n-1 5\n3 4",
        THREE,
        "line 1, \"Wells of the valley\", was skipped",
    );
    assert_reads("Scale,100\nx,y\n7,2\n-1,5\n3,4", THREE, "as a title");
    assert_reads("east,north\n7,2\n-1,5\n3,4", THREE, "as a title or header");
    assert_reads("3\n7 2\n-1 5\n3 4", THREE, "the number of points");
    assert_reads("7 2\n-1 5\n\n3 4", THREE, "line 3 is empty");
    assert_reads("7 2\n\n-1 5\n\n3 4\n\n", THREE, "");
    assert_reads("(7, 2)\n(-1, 5)\n\n(3, 4)", THREE, "line 3 is empty");
}

#[test]
fn a_damaged_row_is_never_skipped() {
    for first in [
        "inf inf",
        "NaN,NaN",
        "n/a 3",
        "pi -pi",
        "2^3 1",
        "=A1 =B1",
        "１ ２",
        "? ?",
        "ca. 1 2",
        "l 2",
        "#NUM! #NUM!",
        "1O 2O",
        "√2 √3",
        "1.0e+03 *",
        "TBD TBD",
        "--,--",
        "####,3",
    ] {
        assert_refuses(&format!("{first}\n7 2\n-1 5\n3 4"), 1, "");
        assert_refuses(&format!("Our set\n{first}\n7 2\n-1 5\n3 4"), 2, "");
        assert_refuses(&format!("7 2\n{first}\n-1 5\n3 4"), 2, "");
    }
    assert_refuses("cos(1),sin(1)\n7,2\n3,4", 1, "");
    assert_refuses("name,x,y\na,7,2\n#9,0,0\nb,-1,5", 3, "a point or a comment");
    assert_refuses("id,x,y\n1,7,2\n2,3,4\n,10,6", 4, "a total");
    assert_refuses(",4\n7,2\n3,4", 1, "--header yes");
    assert_refuses("name,x,y\na,7,2\nb,3,4\nSum,10,6", 4, "a total");
    assert_refuses("7,5;2\n3,5\n1;4\n2;2", 2, "1 value");
}

#[test]
fn a_first_row_that_may_be_a_header_is_decided_by_evidence_or_the_caller() {
    for (first, rest) in [("0,1", "7,2\n-1,5\n3,4"), ("3 2", "7 2\n-1 5\n3 4"), ("2 3", "7 2\n-1 5\n3 4")] {
        let text = format!("{first}\n{rest}");
        assert_eq!(read(&text, &ReadOptions::default()).unwrap_err().options(), [ReadOption::Header]);
        let with = |header| shown(&read(&text, &ReadOptions::default().with_header(header)).unwrap());
        assert_eq!([with(true), with(false)], [THREE.into(), format!("{} {THREE}", first.replace(' ', ","))]);
    }
    assert_reads("0,1\n7.0,2.0\n-1.0,5.0\n3.0,4.0", THREE, "the numbers of the columns");
    assert_reads("0 1\n7 2", "0,1 7,2", "");
    assert_reads("x,y\n0,1\n7,2", "0,1 7,2", "");
    assert_refuses("0,1,2\n1,7,2\n2,3,4", 1, "--header");
}

#[test]
fn pasted_values() {
    for text in [
        ">>> pos = {'x': array([7., 2.]), 'b': array([-1., 5.]), (0, 1): (3, 4)}",
        "np.array([[7, 2], [-1, 5], [3, 4]], dtype=np.int16)",
        "A = (7, 2)\nB(-1, 5)\nC_1 (3, 4)",
        "pts = [7, 2; -1, 5\n 3 4]; % three",
        r#"[{"y": 2, "x": 7}, {"y": 5, "x": -1, "tag": "a#b"}, {"x": "3", "y": 4}]"#,
        "{\"x\": 7, \"y\": 2}\n{\"x\": -1, \"y\": 5}\n{\"x\": 3, \"y\": 4}",
        r#"{"num_points": 3, "points_x": [7, -1, 3], "points_y": [2, 5, 4]}"#,
        r#"{"x": {"0": 7, "1": -1, "2": 3}, "y": {"0": 2, "1": 5, "2": 4}}"#,
        r#"{"nodes": [{"x": 0, "y": 0}], "points": [{"x": 7, "y": 2}, {"x": -1, "y": 5}, {"x": 3, "y": 4}]}"#,
        "MULTIPOINT ((7 2), (-1 5), (3 4))",
        "\"(7, 2)\"\n\"(-1, 5)\"\n\"(3, 4)\"",
    ] {
        assert_reads(text, THREE, "");
    }
    assert_refuses("[7 -1 3; 2 5 4]", 1, "not 3 values");
    assert_refuses("[{\"x\": 1, \"y\": 2},\n {\"x\": 1, \"y\": 2, \"z\": 3}]", 2, "no z");
    assert_refuses("[{\"x\": 1, \"y\": 2},\n {\"x\": null, \"y\": 2}]", 2, "\"null\" is not");
    assert_refuses("{\"edges\": [[0, 1], [1, 2]]}", 1, "");
    assert_refuses("7 2\n(1, 5)\n3 4", 2, "");
    assert_refuses("{\"points\": [[0, 0]]}\n{\"points\": [[0, 1]]}", 2, "a second set");
    assert_refuses(&"[".repeat(100_000), 1, "nested brackets");
}

#[test]
fn the_marks_of_an_ipe_figure_are_moved_by_their_matrices() {
    let page = r#"<page><use name="mark/disk(sx)" pos="7 2"/><path>0 0 m 9 9 l</path>
        <group matrix="0 1 -1 0 0 0"><use name="mark/box(sx)" matrix="1 0 0 1 4.5 0" pos="0.5 1"/></group>
        <use name="mark/cross(sx)" matrix="1 0 0 1 3 4"/></page>"#;
    let style = r#"<ipestyle><symbol name="a"><use name="mark/disk(sx)" pos="8 8"/></symbol></ipestyle>"#;
    assert_reads(&format!("<?xml version=\"1.0\"?>\n<ipe>{style}{page}</ipe>"), THREE, "");
    assert_refuses(&format!("<ipe>{page}\n{page}</ipe>"), 4, "a second page");
    assert_refuses(&format!("<ipe>{page}"), 3, "ends before </ipe>");
}

#[test]
fn binary_files_and_long_numbers_are_refused_as_such() {
    let binary =
        |bytes: &[u8], name| read_points(bytes, name, &ReadOptions::default()).unwrap_err().to_string();
    assert!(binary(b"1 2\n", "otypes04.b08").contains("order-type"));
    assert!(binary(b"\x05\xc8\x00\xbe\x82\x11", "sets").contains("order-type"));
    assert_refuses(&format!("0 0\n0.{} 1", "3".repeat(300_000)), 2, "too many digits");
}

#[test]
fn options_apply_and_are_shared_with_a_graph() {
    let cyrillic = b"\xd2\xee\xf7\xea\xe8\n7:2\n-1:5\n3:4";
    let options = ReadOptions::default().with_encoding("windows-1251").with_separator(':');
    let input = read(cyrillic, &options).unwrap();
    assert_eq!((shown(&input), input.notes.len()), (THREE.into(), 1));
    assert!(input.notes[0].contains("Точки"));

    let beside = |text: &str, mut options: ReadOptions| {
        (shown(&read_points_beside_graph(text.as_bytes(), "input", &mut options).unwrap()), options.header)
    };
    let for_graph = ReadOptions::default().with_header(true).with_separator(';').with_encoding("utf-16le");
    assert_eq!(beside("7 2\n-1 5\n3 4", for_graph), (THREE.into(), Some(true)));
    assert_eq!(beside("0,1\n7,2\n-1,5\n3,4", ReadOptions::default().with_header(true)), (THREE.into(), None));
}

#[test]
fn what_was_saved_with_longer_numbers_still_opens() {
    let long = format!("-{}/2", "7".repeat(3000));
    let set = format!(r#""point_set":{{"kind":"custom","points":[["{long}","0"]]}}"#);
    assert_reads(&format!(r#"{{"format":"onebend-points/2",{set}}}"#), &format!("{long},0"), "");
    assert_refuses(&format!("{{{set}}}"), 1, "too many digits");

    let saved = String::from_utf8(crate::samples("bent.").remove(0).1).unwrap();
    let drawing = saved.replacen("]]}", &format!(r#"],["{long}","0"]]}}"#), 1);
    assert!(drawing.contains(&long) && crate::read(&drawing)[0].custom_drawing.is_some());
    assert!(
        onebend::formats::verify(std::io::Cursor::new(drawing), "input")
            .all(|verdict| matches!(verdict, Ok(Ok(_))))
    );
}
