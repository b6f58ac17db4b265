//! `--on`: drawings and surveys on the user's own points.
#![cfg(feature = "cli")]

mod shell;

use serde_json::json;
use shell::{K4, STREAM, Shell};

/// A triangle with two points inside.
const FIVE_POINTS: &str = "x,y\n0,0\n6,0\n0,6\n1,3/2\n2.5,1\n";

#[test]
fn a_drawing_is_saved_verified_and_shown_again() {
    let shell = Shell::new();
    shell.write("points.csv", FIVE_POINTS);
    let summary = shell.ok("draw --on points.csv", K4);
    let rows = "vertices   4\nedges      6\nbends      0\npoints     4 of 5\nset        5 points\nclearance  16.666%\n";
    assert_eq!(summary, rows);

    shell.ok("draw --on points.csv -o a.json -o a.svg", K4);
    shell.ok("verify a.json", "");
    for flags in ["", "--on points.csv --straight", "--on a.json"] {
        shell.ok(&format!("draw a.json {flags} -o b.json -o b.svg"), "");
        assert_eq!([shell.read("a.json"), shell.read("a.svg")], [shell.read("b.json"), shell.read("b.svg")]);
    }
    let document = shell.json("draw a.json", "");
    assert_eq!(document["format"], "onebend/2");
    assert_eq!(document["drawing"]["point_set"]["points"][4], json!(["5/2", "1"]));
}

#[test]
fn a_saved_drawing_is_a_graph_for_any_other_request() {
    let shell = Shell::new();
    let saved = shell.ok("draw --on grid:4x4 --to json", K4);
    for line in ["draw --points zigzag", "draw --effort 0", "draw --size 9", "arcs"] {
        assert_eq!(shell.json(line, &saved)["format"], "onebend/1", "{line}");
    }
    assert!(shell.ok("draw --on grid:5x4", &saved).contains("the 5 × 4 grid"));
}

#[test]
fn the_exit_code_tells_impossible_from_undecided() {
    let shell = Shell::new();
    shell.fails(
        "draw --on grid:1x3 -o out.svg",
        K4,
        1,
        "impossible: 4 vertices need 4 points, and the set has 3",
    );
    shell.fails("draw --on grid:9x1", K4, 1, "all points are on one line");
    shell.fails("draw --on grid:9x2", K4, 1, "strictly inside the convex hull");
    let icosahedron = shell.ok("generate icosahedron", "");
    shell.fails("draw --on grid:5x5 --straight", &icosahedron, 1, "an exhaustive search");
    let run = shell.fails(
        "draw --on grid:5x5 --timeout 0 -o out.svg",
        &icosahedron,
        2,
        "undecided: the time ran out",
    );
    assert!(!run.err.contains("impossible") && shell.files().is_empty());
}

#[cfg(target_os = "linux")]
#[test]
fn ctrl_c_is_undecided() {
    let shell = Shell::new();
    shell.ok("generate stacked 60 -o hard.txt", "");
    let child = shell.command("draw hard.txt --on grid:11x11").spawn().unwrap();
    shell::interrupt(&child, 10);
    let output = child.wait_with_output().unwrap();
    let message = String::from_utf8_lossy(&output.stderr);
    assert_eq!(output.status.code(), Some(2), "{message}");
    assert!(message.contains("undecided: the search was interrupted"), "{message}");
    assert!(message.contains("the set has 121 points, and the solver's limit is 100"), "{message}");
}

#[test]
fn in_a_stream_the_graphs_that_fit_get_their_lines() {
    let shell = Shell::new();
    let run = shell.fails("draw --on grid:3x3 --to json", "E}lw\nC~\nD~{\nBw\n", 1, "graph 1: impossible");
    assert!(run.err.contains("graph 3: not planar"), "{}", run.err);
    assert_eq!(shell.ok("verify", &run.out).lines().count(), 2);
}

#[test]
fn the_same_input_gives_the_same_bytes_on_any_number_of_threads() {
    let shell = Shell::new();
    let graphs = shell.ok("generate flipped 9 --count 4", "");
    for line in ["draw --on grid:6x6 --to json", "survey --on grid:6x6 --to csv"] {
        let [one, three] = [1, 3].map(|threads| shell.ok(&format!("{line} --threads {threads}"), &graphs));
        assert_eq!(one, three);
    }
}

#[test]
fn bad_sets_and_flags_are_refused_and_touch_no_file() {
    let shell = Shell::new();
    shell.write("points.json", "[[0, 0], [4, 0], [0, 4], [1, 1]]");
    shell.write("ragged.txt", "0 0\n1\n");
    shell.write("twice.txt", "0 0\n1 2\n0.0 0\n");
    let points = shell.read("points.json");
    for (line, cause) in [
        ("draw --on ragged.txt", "ragged.txt, line 2: this row has 1 value"),
        ("survey --on twice.txt", "line 3: the point (0, 0) is repeated"),
        ("points --on missing.txt -o out.svg", "missing.txt"),
        ("draw --on grid:6", "as in grid:6x6"),
        ("draw --on points.json -o ./points.json", "never overwritten"),
        ("survey --on points.json -o points.json", "never overwritten"),
        ("points --on points.json -o points.json", "never overwritten"),
        ("draw --straight", "--on"),
        ("draw --clearance 5% --points zigzag", "--on"),
        ("draw --on grid:4x4 --clearance 5", "such as 5%"),
        ("draw --on grid:4x4 --clearance -5%", "between 0% and 100%"),
        ("draw --on readable:15", "zigzag"),
        ("draw --on smallest:x", "as in smallest:12"),
        ("draw --straight --points zigzag", "--on"),
        ("draw --on grid:4x4 --method exact", "--method"),
        ("draw --on grid:4x4 --outer a,b,c", "--outer"),
        ("survey --on grid:4x4 --above bends=0", "--above"),
        ("survey --on grid:4x4 -o out.svg", "no histogram"),
        ("points 5 --on grid:4x4", "--on"),
    ] {
        shell.fails(line, K4, 2, cause);
    }
    assert_eq!(shell.files(), ["points.json", "ragged.txt", "twice.txt"]);
    assert_eq!(shell.read("points.json"), points);
}

#[cfg(feature = "exact")]
#[test]
fn the_formula_is_written_even_where_the_search_fails() {
    let shell = Shell::new();
    let formula = shell.ok("draw --on grid:2x3 --straight --to cnf", K4);
    assert!(formula.starts_with("c onebend: a drawing on 6 points with straight edges\n"));
    shell.fails("draw --on grid:2x3 --straight -o out.cnf -o out.svg", K4, 1, "impossible");
    assert_eq!(shell.files(), ["out.cnf"]);
    assert_eq!(shell.read("out.cnf"), formula);
    shell.fails("draw --on grid:11x10 --to cnf", K4, 2, "the limit is 100");
    shell.fails("draw --to cnf", K4, 2, "needs --on");
}

#[test]
fn a_built_in_set_suits_each_graph_unless_a_file_has_its_name() {
    let shell = Shell::new();
    let graph = shell.ok("generate goldner-harary", "");
    for (set, size) in [("smallest", 12), ("readable", 18), ("readable:12", 22)] {
        assert!(shell.ok(&format!("draw --on {set}"), &graph).contains(&format!("set        {size} points")));
    }
    let both = shell.ok("draw --on smallest", "C~\nE}lw\n");
    assert!(both.contains("4 of 4") && both.contains("6 of 6"), "{both}");
    shell.fails("draw --on smallest:10", &graph, 1, "11 vertices need 11 points");
    shell.fails("draw --on readable", &shell.ok("generate flipped 15", ""), 2, "zigzag");

    shell.ok("draw --on readable -o a.json -o a.svg", &graph);
    assert!(shell.read("a.svg").contains("every planar graph with 11 vertices"));
    shell.ok("draw a.json -o b.svg", "");
    assert_eq!(shell.read("a.svg"), shell.read("b.svg"));

    shell.write("readable", FIVE_POINTS);
    assert!(shell.ok("draw --on readable", K4).contains("4 of 5"));
}

#[test]
fn a_saved_drawing_is_not_shown_for_a_clearance_that_it_lacks() {
    let shell = Shell::new();
    shell.write("points.csv", FIVE_POINTS);
    let saved = shell.ok("draw --on points.csv --to json", K4);
    assert_eq!(shell.ok("draw --on points.csv --clearance 50/3% --to json", &saved), saved);
    shell.fails("draw --on points.csv --clearance 17%", &saved, 2, "undecided: the graph fits, but");
}

#[test]
fn points_shows_a_set_alone() {
    let shell = Shell::new();
    shell.write("points.csv", FIVE_POINTS);
    let summary = shell.ok("points --on points.csv", "");
    assert_eq!(summary, "set        5 points\npoints     5\nx          0 to 6\ny          0 to 6\n");
    shell.write("small.txt", "-0.05 1/3\n100 12.50\n");
    assert!(
        shell.ok("points --on small.txt", "").ends_with("x          -0.05 to 100\ny          1/3 to 12.5\n")
    );
    assert_eq!(shell.ok("points 12 --on readable", ""), shell.ok("points --on readable:12", ""));
    shell.fails("points --on smallest", "", 2, "smallest:N");
    shell.ok("points --on points.csv -o set.json -o set.svg", "");
    assert!(shell.read("set.svg").contains("<svg"));
    assert_eq!(shell.ok("points --on set.json --to json", ""), shell.read("set.json"));
}

#[test]
fn a_survey_ends_in_a_verdict_and_passes_on_the_failures() {
    let shell = Shell::new();
    let run = shell.run("survey --on grid:3x3 -o rows.csv -o failures.g6", STREAM);
    assert_eq!(run.code, 1);
    assert!(
        run.out.ends_with("verdict: no, the set cannot hold 1 of the 2 planar graphs given\n"),
        "{}",
        run.out
    );
    assert_eq!(shell.read("failures.g6"), "E}lw\n");
    let rows = "index,vertices,edges,fit,bends,graph6\n1,4,6,fits,0,C~\n2,5,10,not-planar,,D~{\n3,6,12,impossible,,E}lw\n";
    assert_eq!(shell.read("rows.csv"), rows);

    assert!(
        shell.ok("survey --on grid:5x5", STREAM).ends_with("yes, the set holds all 2 planar graphs given\n")
    );
    let hurried =
        shell.fails("survey --on grid:5x5 --timeout 0 --to graph6", STREAM, 2, "verdict: undecided");
    assert_eq!(hurried.out, "C~\nE}lw\n");
    // A generator that failed must not make a set universal.
    assert_eq!(shell.run("survey --on grid:5x5", "").code, 2);
    shell.write("graphs.g6", STREAM);
    assert_eq!(shell.run_unread("survey graphs.g6 --on grid:3x3"), 1);
}

#[test]
fn the_summaries_of_one_set_merge() {
    let shell = Shell::new();
    let survey = "survey --on zigzag:9 --straight";
    let shards = [0, 30].map(|seed| shell.ok(&format!("generate flipped 9 --seed {seed} --count 30"), ""));
    shell.run(&format!("{survey} -o 0.json"), &shards[0]);
    shell.run(&format!("{survey} -o 1.json"), &shards[1]);
    let whole = shell.run(survey, &shards.concat());
    let merged = shell.run("merge 1.json 0.json", "");
    assert!(merged.out.starts_with("60 graphs on 9 zigzag points, with straight edges\n"), "{}", merged.out);
    assert_eq!(merged.out, whole.out);
    assert_eq!(merged.code, whole.code);

    for (flags, cause) in
        [("--on zigzag:9", "only one allows bends"), ("--on zigzag:8 --straight", "points differ")]
    {
        shell.ok(&format!("survey {flags} -o other.json"), K4);
        shell.fails("merge 0.json other.json", "", 2, cause);
    }
}
