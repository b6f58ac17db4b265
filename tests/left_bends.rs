//! `--biarcs` of `draw`, from the flag to the saved document and its figures.
#![cfg(feature = "cli")]

mod shell;

use shell::{K4, Shell};

fn graph(shell: &Shell, name: &str) -> String {
    shell.ok(&format!("generate {name}"), "")
}

#[test]
fn a_drawing_with_left_bends_is_saved_verified_and_shown_again() {
    let shell = Shell::new();
    shell.ok("draw --biarcs any -o saved.json", &graph(&shell, "goldner-harary"));
    let saved = shell.read("saved.json");
    let summary = shell.ok("draw saved.json", "");
    assert!(summary.contains("left-walk") && summary.contains("14 of 30"), "{summary}");
    assert!(shell.ok("verify saved.json", "").contains("big-integer geometry"));
    assert_eq!(shell.ok("draw saved.json --to json", ""), saved);
    // Its diagram alone is placed again, and a flag asks for a new drawing.
    assert!(shell.ok("draw", &shell.ok("arcs saved.json --to json", "")).contains("14 of 30"));
    assert!(shell.ok("draw saved.json --biarcs monotone", "").contains("15 of 30"));

    let passed_off = shell.run("verify", &saved.replace("left-walk", "walk"));
    assert_eq!(passed_off.code, 1);
    assert!((passed_off.out + &passed_off.err).contains("must be monotone"));

    for view in ["true", "log", "relaxed", "overview"] {
        let figure = shell.ok(&format!("draw saved.json --view {view} --to svg"), "");
        assert!(figure.contains("biarc"), "{view}");
    }
    for format in ["html", "tikz", "tex", "ipe"] {
        assert!(shell.ok(&format!("draw saved.json --to {format}"), "").contains("biarc"), "{format}");
    }
}

#[test]
fn monotone_is_the_default() {
    let shell = Shell::new();
    let graphs = graph(&shell, "stacked 9 --count 40");
    for flags in ["--effort 0 --to json", "--to json"] {
        let default = shell.ok(&format!("draw {flags}"), &graphs);
        assert_eq!(shell.ok(&format!("draw --biarcs monotone {flags}"), &graphs), default);
    }
}

#[test]
fn down_up_gives_such_a_diagram_on_every_set() {
    let shell = Shell::new();
    let stacked = graph(&shell, "stacked 60");
    assert!(shell.ok("draw", &stacked).contains(" monotone"));
    for set in ["zigzag", "short-zigzag", "double-chain", "loffler-toth"] {
        assert!(shell.ok(&format!("draw --biarcs down-up --points {set}"), &stacked).contains(" down-up"));
    }
    shell.fails("draw --biarcs down-up --method quadrangulation", K4, 2, "not only down-up");
    shell.fails("draw --biarcs any --on grid:3x3", K4, 2, "--biarcs");
}
