//! Follows docs/tutorial.md as a reader would, and compares what the commands print with what the page shows.
#![cfg(all(unix, feature = "cli", feature = "exact"))]

#[path = "figures/tools.rs"]
mod tools;

use std::fs;
use std::path::Path;

use tempfile::TempDir;

const TUTORIAL: &str = include_str!("../docs/tutorial.md");

/// The name under which the reader is told to save the one block of LaTeX.
const PAPER: &str = "paper.tex";

/// The language and the text of each fenced block.
fn blocks() -> impl Iterator<Item = (&'static str, &'static str)> {
    TUTORIAL.split("```").skip(1).step_by(2).map(|block| block.split_once('\n').unwrap())
}

/// Runs each command of a `console` block. It must succeed, and print the lines that follow it.
fn replay(transcript: &str, folder: &Path) {
    let binaries = Path::new(env!("CARGO_BIN_EXE_onebend")).parent().unwrap().to_str().unwrap();
    let mut lines = transcript.lines().peekable();
    while let Some(line) = lines.next() {
        let command = line.strip_prefix("$ ").expect("output follows a command");
        let shown: Vec<&str> = std::iter::from_fn(|| lines.next_if(|line| !line.starts_with("$ "))).collect();
        let script = format!("PATH=\"$0:$PATH\"; exec 2>&1; {command}");
        let printed = String::from_utf8(tools::run("sh", &["-c", &script, binaries], folder)).unwrap();
        assert_eq!(
            printed.lines().collect::<Vec<_>>(),
            shown,
            "docs/tutorial.md is out of date at `{command}`"
        );
    }
}

#[test]
fn the_tutorial_leads_from_a_graph_to_a_paper() {
    let scratch = TempDir::new().unwrap();
    let folder = scratch.path();
    assert!(TUTORIAL.contains(&format!("Save this as `{PAPER}`")));
    let has_latex = tools::latex("pdflatex", r"\documentclass{article}\usepackage{tikz}").is_some();
    for (language, text) in blocks() {
        match language {
            "console" if text.contains("pdflatex") && !has_latex => {}
            "console" => replay(text, folder),
            "latex" => fs::write(folder.join(PAPER), text).unwrap(),
            _ => panic!("nothing runs the block in `{language}`"),
        }
    }
    let read = |name: &str| String::from_utf8_lossy(&fs::read(folder.join(name)).unwrap()).into_owned();
    assert!(read("overview.tikz").contains("\\begin{tikzpicture}"));
    if has_latex {
        assert!(!read("paper.log").contains("Overfull"), "a figure is wider than the page");
    }
}
