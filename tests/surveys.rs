//! `survey` and `merge`: a summary never claims more than was measured.
#![cfg(feature = "cli")]

mod shell;

use serde_json::Value;
use shell::{STREAM, Shell};

#[test]
fn a_survey_writes_rows_filters_and_merges() {
    let shell = Shell::new();
    let report = shell.ok("survey -o rows.csv -o rows.jsonl -o plot.svg", STREAM);
    assert!(report.starts_with("3 graphs") && report.contains("n = 5: 1 graph, 1 not planar"), "{report}");
    assert_eq!(
        shell.read("rows.csv").lines().collect::<Vec<_>>()[1..3],
        ["1,4,6,true,0,,,0,4,C~", "2,5,10,false,,,,,,D~{"]
    );
    let last: Value = serde_json::from_str(shell.read("rows.jsonl").lines().last().unwrap()).unwrap();
    assert_eq!((&last["vertices"], &last["graph6"]), (&6.into(), &"E}lw".into()));
    assert!(shell.read("plot.svg").contains("n = 6"));
    assert_eq!(shell.ok("survey --kleetope --above biarcs=1", STREAM), "E}lw\n");

    let shards = [0, 50].map(|seed| shell.ok(&format!("generate stacked 15 --seed {seed} --count 50"), ""));
    shell.ok("survey -o 0.json --threads 1", &shards[0]);
    shell.ok("survey -o 1.json --threads 3", &shards[1]);
    assert_eq!(shell.ok("merge 1.json 0.json --to json", ""), shell.ok("survey --to json", &shards.concat()));
}

#[test]
fn a_survey_that_fails_halfway_keeps_its_rows_and_marks_its_summary() {
    let shell = Shell::new();
    let run = shell.fails("survey -o part.json -o rows.csv", "C~\nC~\nE?\n", 2, "graph 3");
    assert!(run.out.starts_with("INCOMPLETE"), "{}", run.out);
    assert_eq!(shell.read("rows.csv").lines().count(), 3);
    assert!(shell.read("part.json").contains("\"incomplete\":true"));
    shell.ok("survey -o whole.json", STREAM);
    for files in ["part.json", "part.json whole.json", "whole.json part.json"] {
        shell.fails(&format!("merge {files}"), "", 2, "part.json: this survey is incomplete");
    }
}

#[test]
fn merge_knows_a_file_under_any_name() {
    let shell = Shell::new();
    shell.ok("survey -o a.json", STREAM);
    std::fs::hard_link(shell.0.path().join("a.json"), shell.0.path().join("link.json")).unwrap();
    for other in ["a.json", "./a.json", "link.json"] {
        shell.fails(&format!("merge a.json {other}"), "", 2, "named twice");
    }
    shell.fails("merge a.json -o link.json", "", 2, "never overwritten");
}

#[test]
fn merge_refuses_surveys_whose_histograms_mean_different_things() {
    let shell = Shell::new();
    shell.ok("survey -o plain.json", "C~\n");
    for flags in ["--biarcs down-up", "--minimise bends", "--on grid:4x4"] {
        shell.ok(&format!("survey {flags} -o other.json"), "C~\n");
        shell.fails("merge plain.json other.json", "", 2, "different settings");
    }
}

#[test]
fn a_filter_passes_the_graphs_that_are_too_long_for_the_set() {
    let shell = Shell::new();
    // Two hubs over a path, with two stacked vertices. The greedy diagram needs 41 points, and the set has 36.
    let graph = "M~reCB@qeHYOoWq??\n";
    let survey = "survey --method greedy --effort 0 --points short-zigzag --above";
    for (above, passed) in
        [("points=36", graph), ("points=40", graph), ("points=41", ""), ("bends=20", graph)]
    {
        assert_eq!(shell.ok(&format!("{survey} {above}"), &format!("C~\n{graph}")), passed, "{above}");
    }
    shell.fails("survey --every-face --above points=3", "C~\n", 2, "nothing is drawn");
}

#[test]
fn one_pass_counts_the_biarcs_that_arcs_finds() {
    let rows = Shell::new().ok("survey --effort 0 --to csv", "QwDWCCBG??_FA???_@W?AC?CA?W\n");
    assert!(rows.contains(",true,0,"), "{rows}");
}

#[test]
fn a_report_shows_the_guarantees() {
    let shell = Shell::new();
    let graphs = shell.ok("generate stacked 30 --count 3", "");
    let report = shell.ok("survey", &graphs);
    assert!(report.contains(", bound 18\n") && report.contains(", guaranteed 84\n"), "{report}");
}

#[test]
fn released_summaries_merge_under_their_own_bounds() {
    let shell = Shell::new();
    shell.write("0.json", include_str!("released/shard-0.onebend-survey-1.json"));
    shell.write("1.json", include_str!("released/shard-1.onebend-survey-1.json"));
    let report = shell.ok("merge 0.json 1.json", "");
    assert!(report.starts_with("233 graphs") && !report.contains("guaranteed"), "{report}");
    assert!(report.contains(", bound 6\n") && report.contains(", bound 26\n"), "{report}");
}

#[cfg(feature = "exact")]
#[test]
fn a_graph_past_a_limit_is_named() {
    let shell = Shell::new();
    let graphs = format!("{STREAM}{}", shell.ok("generate path 300 --to graph6", ""));
    shell.fails("survey --method exact", &graphs, 2, "standard input, graph 4: too many vertices");
}

#[test]
fn an_empty_input_is_noted() {
    Shell::new().fails("survey", "", 0, "note: standard input: there is no graph");
}

#[cfg(all(feature = "exact", target_os = "linux"))]
#[test]
fn ctrl_c_keeps_the_finished_rows() {
    use std::os::unix::process::ExitStatusExt;

    let shell = Shell::new();
    shell.write("graphs.g6", &format!("{STREAM}{}", shell.ok("generate stacked 900 --to graph6", "")));
    let line = "survey graphs.g6 --method exact --threads 1 -o rows.csv -o summary.json";
    let child = shell.command(line).spawn().unwrap();
    shell::interrupt(&child, 50);
    let output = child.wait_with_output().unwrap();
    assert_eq!(output.status.signal(), Some(signal_hook::consts::SIGINT));
    assert_eq!(shell.read("rows.csv").lines().count(), 1 + STREAM.lines().count());
    shell.fails("merge summary.json", "", 2, "incomplete");
}

#[cfg(target_os = "linux")]
#[test]
fn ctrl_c_ends_a_survey_that_waits_for_input() {
    let shell = Shell::new();
    shell.write("old.csv", "keep");
    let mut child = shell.command("survey -o old.csv").spawn().unwrap();
    let _open_and_silent = child.stdin.take();
    shell::interrupt(&child, 0);
    assert_eq!(child.wait().unwrap().code(), None);
    assert_eq!(shell.files(), ["old.csv"]);
    assert_eq!(shell.read("old.csv"), "keep");
}

/// Runs the recipe of docs/research.md, with scripts in place of plantri and `labelg`.
#[cfg(unix)]
#[test]
fn the_parallel_recipe_fails_if_a_program_is_missing() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    use std::process::Command;

    if Command::new("parallel").arg("--version").output().is_err() {
        return eprintln!("skipped: GNU parallel is not installed");
    }
    let blocks = include_str!("../docs/research.md").split("```").skip(1).step_by(2);
    let recipe =
        blocks.filter_map(|block| block.strip_prefix("sh\n")).find(|code| code.contains("parallel "));
    for (labelg, succeeds) in [("exec cat", true), ("exit 127", false)] {
        let shell = Shell::new();
        let folder = shell.0.path();
        for (name, script) in [("plantri", "echo 'C~'"), ("labelg", labelg)] {
            shell.write(name, &format!("#!/bin/sh\n{script}\n"));
            std::fs::set_permissions(folder.join(name), PermissionsExt::from_mode(0o755)).unwrap();
        }
        symlink(env!("CARGO_BIN_EXE_onebend"), folder.join("onebend")).unwrap();
        let mut run = Command::new("sh");
        run.args(["-c", recipe.unwrap()]).current_dir(folder).env("HOME", folder);
        run.env("PATH", format!("{}:{}", folder.display(), std::env::var("PATH").unwrap()));
        let output = run.output().unwrap();
        assert_eq!(output.status.success(), succeeds, "{}", String::from_utf8_lossy(&output.stderr));
        assert_eq!(folder.join("merged.json").exists(), succeeds);
    }
}
