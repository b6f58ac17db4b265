//! The command, as a user runs it.
#![cfg(feature = "cli")]

mod shell;

use std::fs;
use std::process::Command;

use shell::{K4, STREAM, Shell};

const K33: &str = "a x\na y\na z\nb x\nb y\nb z\nc x\nc y\nc w\nw z\n";

#[test]
fn the_summary_gives_figures_beside_their_bounds() {
    let run = Shell::new().run("draw", &format!("{K4}a a\nb a\n"));
    let expected = "vertices   4\nedges      6\nmethod     credit\nbiarcs     0 (bound 0)\nbends      0\n\
                    points     4 of 6 on zigzag\npublished  10 (Felsner et al.), 14 (Löffler and Tóth)\n\
                    guaranteed 6\n";
    assert_eq!((run.code, run.out.as_str()), (0, expected));
    assert_eq!(run.err, "note: standard input: dropped 1 loop and 1 repeated edge\n");
    assert!(Shell::new().ok("points 1000", "").contains("points     3326\n"));
}

#[test]
fn the_samples_are_drawn_saved_verified_and_shown_again() {
    let shell = Shell::new();
    for name in ["octahedron", "icosahedron", "goldner-harary"] {
        let sample =
            fs::read_to_string(format!("{}/examples/graphs/{name}.txt", env!("CARGO_MANIFEST_DIR"))).unwrap();
        assert_eq!(
            shell.ok("draw --points loffler-toth --method greedy --effort 0 -o a.json -o a.svg", &sample),
            ""
        );
        shell.ok("verify a.json", "");
        shell.ok("draw a.json -o b.json -o b.svg", "");
        assert!(shell.read("a.svg").contains("<svg"));
        assert_eq!([shell.read("a.json"), shell.read("a.svg")], [shell.read("b.json"), shell.read("b.svg")]);
        assert_eq!(
            shell.json("draw a.json --method quadrangulation", "")["diagram"]["method"],
            "quadrangulation"
        );
    }
    assert_eq!(shell.files(), ["a.json", "a.svg", "b.json", "b.svg"]);
}

#[test]
fn verify_says_no_to_a_damaged_drawing() {
    let shell = Shell::new();
    let mut document = shell.json("draw", K4);
    document["drawing"]["vertex_points"] = serde_json::json!([0, 1, 2, 4]);
    document["drawing"]["prefix"] = 5.into();
    let run = shell.run("verify", &document.to_string());
    assert!(run.code == 1 && run.err.contains("a -- c") && run.err.contains("b -- d"), "{}", run.err);
}

#[test]
fn a_non_planar_graph_exits_1_with_its_witness() {
    let shell = Shell::new();
    let run = shell.run("draw -o out.svg", K33);
    assert!(run.code == 1 && run.err.contains("K3,3 on {a, b, c} and {x, y, z}"), "{}", run.err);
    assert!(run.err.contains("z -- w -- c") && shell.files().is_empty());
    assert_eq!(shell.run("draw --witness -o out.svg", K33).code, 1);
    assert!(shell.read("out.svg").contains("<svg"));

    let large = shell.ok("generate grid 12000", "") + K33;
    assert!(shell.run("draw", &large).err.contains("add --witness"));
    assert!(shell.run("draw --witness", &large).err.contains("K3,3"));
}

#[test]
fn a_stream_gives_a_line_per_planar_graph_and_keeps_those_before_a_fault() {
    let shell = Shell::new();
    let run = shell.run("arcs --to json", STREAM);
    assert!(run.code == 1 && run.out.lines().count() == 2 && run.err.contains("graph 2: not planar"));
    assert_eq!(shell.json("draw --index 3 --size 10", STREAM)["drawing"]["point_set"]["n"], 10);
    let run = shell.run("draw -o out.json", "C~\nC~\nE?\n");
    assert!(run.code == 2 && run.err.contains("graph 3"), "{}", run.err);
    assert_eq!(shell.read("out.json").lines().count(), 2);
}

#[test]
fn bad_usage_exits_2_names_the_cause_and_touches_no_file() {
    let shell = Shell::new();
    shell.write("in.json", &shell.ok("draw --to json", K4));
    shell.write("old.svg", "keep");
    let saved = shell.read("in.json");
    for (line, input, cause) in [
        ("draw -o old.svg", STREAM, "--index"),
        ("draw --index 4", STREAM, "no graph 4"),
        ("draw in.json -o ./in.json", "", "never overwritten"),
        ("draw missing.txt -o old.svg", "", "missing.txt"),
        ("draw -o out.xyz", K4, "extension"),
        ("draw -o nowhere/out.svg", K4, "nowhere"),
        ("draw --size 3 -o old.svg", K4, "too small"),
        ("draw --outer a,b", K4, "three labels"),
        ("draw --outer a,b,q", K4, "\"q\""),
        ("draw --outer 0,1,4 --index 3", STREAM, "no embedding"),
        ("draw --method quadrangulation --points loffler-toth", K4, "down-up"),
        ("arcs --method quadrangulation --biarcs down-up", K4, "down-up"),
        ("arcs --timeout 1", K4, "only the method exact"),
        ("arcs --method exact --timeout=-1", K4, "seconds"),
        ("points 99999999999", "", "limit"),
        ("generate cube 8", "", "no size"),
        ("generate wheel", "", "at least 4"),
        ("generate tree 5 --count 2 --to gml", "", "sparse6"),
        ("survey --above size=3", STREAM, "biarcs=N"),
        ("merge in.json", "", "not a survey summary"),
    ] {
        shell.fails(line, input, 2, cause);
    }
    assert_eq!(
        (shell.files(), shell.read("old.svg"), shell.read("in.json")),
        (vec!["in.json".into(), "old.svg".into()], "keep".into(), saved)
    );
}

#[test]
fn redirected_input_is_not_overwritten_either() {
    let shell = Shell::new();
    shell.write("in.json", K4);
    let file = fs::File::open(shell.0.path().join("in.json")).unwrap();
    assert_eq!(shell.command("draw -o in.json").stdin(file).output().unwrap().status.code(), Some(2));
    assert_eq!(shell.read("in.json"), K4);
}

#[test]
fn a_closed_pipe_is_quiet() {
    let mut child = Shell::new().command("generate path 200000").current_dir(".").spawn().unwrap();
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), vec![]));
}

#[test]
fn a_closed_pipe_does_not_hide_that_a_graph_is_not_planar() {
    let shell = Shell::new();
    shell.write("many.g6", &format!("D~{{\n{}", "C~\n".repeat(20_000)));
    for line in ["draw many.g6", "arcs many.g6", "draw many.g6 --to json"] {
        assert_eq!(shell.run_unread(line), 1, "{line}");
    }
}

#[test]
fn a_new_result_shows_the_guarantee_of_its_options_and_a_saved_one_that_of_its_origin() {
    let shell = Shell::new();
    let graph = shell.ok("generate nested-triangles 30", "");
    for (flags, bound, guaranteed) in [
        ("", "(bound 18)", "84"),
        ("--method quadrangulation", "(bound 13)", "84"),
        ("--method credit --points loffler-toth", "(bound 23)", "164"),
        ("--method greedy", "(bound 26)", "84 in a new drawing by the method auto"),
    ] {
        let summary = shell.ok(&format!("draw {flags}"), &graph);
        assert!(
            summary.contains(bound) && summary.ends_with(&format!("\nguaranteed {guaranteed}\n")),
            "{summary}"
        );
    }
    let saved = shell.ok("draw --method quadrangulation --to json", &graph);
    assert!(shell.ok("draw", &saved).contains("(bound 18)"));
}

#[cfg(feature = "exact")]
#[test]
fn the_summary_says_among_which_diagrams_one_is_optimal() {
    let shell = Shell::new();
    let graph = shell.ok("generate goldner-harary --to graph6", "");
    assert!(shell.ok("arcs --method exact", &graph).contains(", optimal among down-up diagrams\n"));
    let narrow = "arcs --method exact --biarcs monotone --outer 0,1,5";
    let scope = ", optimal among monotone diagrams with the outer face 0, 1, 5\n";
    assert!(shell.ok(narrow, &graph).contains(scope));
    let saved = shell.ok(&format!("{narrow} --to json"), &graph);
    assert!(shell.ok("arcs", &saved).contains(scope.trim_end()));
    // Anybody can edit the bound of a document.
    for command in ["arcs", "verify"] {
        assert!(shell.ok(command, &saved).contains("the document's word, and not checked"), "{command}");
    }
}

#[cfg(feature = "exact")]
#[test]
fn the_solvers_environment_variables_change_no_byte() {
    let shell = Shell::new();
    shell.ok("generate stacked 20 --count 5 -o graphs.s6", "");
    let line = "arcs graphs.s6 --method exact --effort 0 --to json";
    let settings =
        [("CADICAL_PHASE", "0"), ("CADICAL_REVERSE", "1"), ("CADICAL_VERBOSE", "2"), ("CADICAL_REPORT", "1")];
    let output = shell.command(line).envs(settings).output().unwrap();
    assert_eq!(String::from_utf8(output.stdout).unwrap(), shell.ok(line, ""));
}

#[cfg(feature = "exact")]
#[test]
fn exact_reports_what_it_proved() {
    let shell = Shell::new();
    let graph = shell.ok("generate goldner-harary", "");
    let diagram = &shell.json("draw --method exact", &graph)["diagram"];
    assert_eq!(
        [&diagram["biarcs"], &diagram["lower_bound"], &diagram["optimal"]],
        [&serde_json::Value::from(1), &1.into(), &true.into()]
    );
    assert!(
        shell
            .ok("arcs --method exact --to cnf", &graph)
            .starts_with("c onebend, face model: an arc diagram with at most 0 ")
    );
    let hard = shell.ok("generate stacked 400", "");
    assert_eq!(shell.json("arcs --method exact --timeout 0.05", &hard)["diagram"]["optimal"], false);
}

#[cfg(all(feature = "exact", target_os = "linux"))]
#[test]
fn ctrl_c_makes_exact_return_its_best_diagram() {
    let shell = Shell::new();
    shell.ok("generate stacked 900 -o hard.txt", "");
    let child = shell.command("arcs hard.txt --method exact --timeout 100 --to json").spawn().unwrap();
    shell::interrupt(&child, 10);
    let output = child.wait_with_output().unwrap();
    let document = String::from_utf8(output.stdout).unwrap();
    assert!(output.status.success() && document.contains("\"optimal\":false"));
    shell.ok("verify", &document);
}

#[test]
fn help_completions_and_manual_know_the_commands() {
    let shell = Shell::new();
    for command in ["draw", "arcs", "points", "verify", "generate", "survey", "merge"] {
        assert!(shell.ok(&format!("{command} --help"), "").contains("Example"));
        assert!(shell.ok(&format!("man {command}"), "").contains(&format!(".TH onebend-{command} 1")));
    }
    assert!(shell.ok("completions bash", "").contains("loffler-toth"));
}

#[test]
#[cfg(target_os = "linux")]
fn an_endless_graph_under_a_memory_cap_is_an_error() {
    // Long names fill the memory well before the limit on vertices.
    let script = r#"seq -f '%01000.0f 1' inf | (ulimit -v 262144; exec "$0" draw --threads 1)"#;
    let output = Command::new("sh").args(["-c", script, env!("CARGO_BIN_EXE_onebend")]).output().unwrap();
    let message = String::from_utf8_lossy(&output.stderr);
    assert_eq!(output.status.code(), Some(2), "{message}");
    assert!(message.contains(", line ") && message.contains("does not fit in the memory"), "{message}");
}
