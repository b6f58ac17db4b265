//! `find-set`: the search for a set, as a command.
#![cfg(feature = "cli")]

mod shell;

use shell::{K4, STREAM, Shell};

#[test]
fn a_set_is_written_in_every_form_and_passes_a_survey() {
    let shell = Shell::new();
    let run = shell.run("find-set --all 8 --at-most 8 -o a.txt -o a.csv -o a.json -o a.svg", "");
    assert!(
        run.code == 0 && run.err.contains("8 points holds every planar graph with 8 vertices"),
        "{}",
        run.err
    );
    for file in ["a.txt", "a.csv"] {
        assert_eq!(shell.ok(&format!("points --on {file} --to json"), ""), shell.read("a.json"));
    }
    assert!(shell.read("a.svg").contains("<svg"));
    assert!(shell.ok("survey --all 8 --on a.txt", "").contains("universal for 8 vertices"));
    assert_eq!(shell.ok("find-set --all 8 --start a.txt", ""), shell.read("a.txt"));
    shell.fails("find-set --all 8 --start a.txt -o a.txt", "", 2, "never overwritten");
}

#[test]
fn any_stream_of_planar_graphs_is_taken() {
    let shell = Shell::new();
    assert_eq!(shell.ok("find-set --straight", "C~\nE}lw\n").lines().count(), 6);
    shell.fails("find-set", STREAM, 2, "graph 2 is not planar");
    shell.fails("find-set", "", 2, "no graph");
}

#[test]
fn finding_none_is_undecided_and_writes_nothing() {
    let shell = Shell::new();
    for flags in ["--at-most 3", "--timeout 0", "--clearance 90% --timeout 0.2"] {
        let run = shell.fails(&format!("find-set {flags} -o set.txt"), K4, 2, "no set was found");
        assert!(!run.err.contains("impossible") && shell.files().is_empty());
    }
}

/// K4 keeps this clearance only with a bend, so the search for four points never ends.
#[cfg(target_os = "linux")]
#[test]
fn ctrl_c_gives_the_best_set_so_far() {
    use std::io::{BufRead, BufReader};

    let shell = Shell::new();
    let mut child =
        shell.command("find-set --all 4 --clearance 34% --timeout 600 -o set.txt").spawn().unwrap();
    let mut line = String::new();
    let mut messages = BufReader::new(child.stderr.take().unwrap());
    messages.read_line(&mut line).unwrap();
    assert!(line.contains("a survey confirms"), "{line}");
    shell::interrupt(&child, 0);
    assert_eq!(child.wait().unwrap().code(), Some(0));
    shell.ok("survey --all 4 --on set.txt --clearance 34%", "");
}
