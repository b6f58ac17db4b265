//! `generate triangulations`: every one, once.
#![cfg(feature = "cli")]

mod shell;
#[allow(dead_code, reason = "this file uses a part")]
#[path = "figures/tools.rs"]
mod tools;

use shell::Shell;

fn sorted(text: &str) -> Vec<&str> {
    let mut lines: Vec<&str> = text.lines().collect();
    lines.sort_unstable();
    lines
}

#[test]
fn the_graphs_are_those_of_plantri() {
    let (Some(_), Some(labelg)) = (tools::find(&["plantri"]), tools::find(&["nauty-labelg", "labelg"]))
    else {
        return;
    };
    let shell = Shell::new();
    let run = |program: &str, arguments: &[&str]| tools::run(program, arguments, shell.0.path());
    for n in 4..=13 {
        shell.ok(&format!("generate triangulations {n} -o ours.g6"), "");
        run("plantri", &["-g", &n.to_string(), "theirs.g6"]);
        let [ours, theirs] = ["ours.g6", "theirs.g6"]
            .map(|file| String::from_utf8(run(labelg.to_str().unwrap(), &["-q", file])).unwrap());
        assert!(!ours.is_empty() && sorted(&ours) == sorted(&theirs), "{n} vertices");
    }
}

#[test]
fn shards_make_up_the_whole_and_may_be_empty() {
    let shell = Shell::new();
    let whole = shell.ok("generate triangulations 9", "");
    let parts = [0, 1, 2].map(|k| shell.ok(&format!("generate triangulations 9 --shard {k}/3"), "")).concat();
    assert_eq!(whole.lines().count(), 50);
    assert_eq!(sorted(&parts), sorted(&whole));
    assert_eq!(shell.ok("generate triangulations 4", ""), "C~\n");
    shell.write("old.g6", "C~\n");
    shell.ok("generate triangulations 4 --shard 1/2 -o old.g6", "");
    assert_eq!(shell.read("old.g6"), "");
}

#[test]
fn a_reader_may_quit_an_endless_list() {
    assert_eq!(Shell::new().run_unread("generate triangulations 30"), 0);
}

#[test]
fn flags_that_do_not_suit_are_refused() {
    for (line, words) in [
        ("triangulations", "number of vertices"),
        ("triangulations 2", "at least 3"),
        ("triangulations 33", "the limit is 32"),
        ("triangulations 8 --count 3", "no --count"),
        ("triangulations 8 --to gml", "graph6 or sparse6"),
        ("triangulations 8 --shard 4/4", "the last of 4 is 3/4"),
        ("tree 8 --shard 0/4", "only `triangulations`"),
    ] {
        Shell::new().fails(&format!("generate {line}"), "", 2, words);
    }
}
