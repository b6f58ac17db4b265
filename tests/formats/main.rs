//! Reading and writing files, through the public API.

mod custom_documents;
mod damage;
mod documents;
mod encodings;
mod first_rows;
mod invariants;
mod limits;
mod look_alikes;
mod other_tools;
mod point_files;
mod properties;
mod released;
mod results;
mod set_invariants;
mod syntax;
mod tables;

use std::io::Cursor;
use std::path::{Path, PathBuf};

use onebend::Graph;
use onebend::formats::{Input, ReadError, ReadOptions, Reader};

/// The graph that each file `tests/inputs/paw.*` holds, under one of three sets of labels.
const PAWS: [&str; 3] = [
    "Ada Bo Cy Di Eve | Ada-Bo Ada-Cy Bo-Cy Cy-Di",
    "0 1 2 3 4 | 0-1 0-2 1-2 2-3",
    "1 2 3 4 5 | 1-2 1-3 2-3 3-4",
];

fn input_path(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/inputs").join(name)
}

/// The name and content of each test input whose name starts with `prefix`.
fn samples(prefix: &str) -> Vec<(String, Vec<u8>)> {
    samples_in("inputs", prefix)
}

fn samples_in(folder: &str, prefix: &str) -> Vec<(String, Vec<u8>)> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests").join(folder);
    let names = folder.read_dir().unwrap().map(|entry| entry.unwrap().file_name().into_string().unwrap());
    let mut names: Vec<String> = names.filter(|name| name.starts_with(prefix)).collect();
    names.sort();
    assert!(!names.is_empty());
    names.into_iter().map(|name| (name.clone(), std::fs::read(folder.join(&name)).unwrap())).collect()
}

fn options(change: impl FnOnce(&mut ReadOptions)) -> ReadOptions {
    let mut options = ReadOptions::default();
    change(&mut options);
    options
}

fn read_with(bytes: impl AsRef<[u8]>, options: &ReadOptions) -> Result<Vec<Input>, ReadError> {
    Reader::new(Cursor::new(bytes.as_ref().to_vec()), "input", options).collect()
}

#[track_caller]
fn read(bytes: impl AsRef<[u8]>) -> Vec<Input> {
    read_with(bytes, &ReadOptions::default()).unwrap()
}

/// The sorted labels, a bar, and the sorted edges.
fn describe(graph: &Graph) -> String {
    let mut vertices: Vec<_> = graph.vertices().map(|v| graph.label(v)).collect();
    let ends = graph.edges().map(|(_, ends)| ends.map(|v| graph.label(v)));
    let mut edges: Vec<_> =
        ends.map(|[u, v]| if u < v { format!("{u}-{v}") } else { format!("{v}-{u}") }).collect();
    vertices.sort();
    edges.sort();
    format!("{} | {}", vertices.join(" "), edges.join(" ")).trim().to_owned()
}

/// Asserts the graphs of an input, joined by `; `, and a part of its notes. `""` stands for no notes.
#[track_caller]
fn assert_reads(bytes: impl AsRef<[u8]>, graphs: &str, note: &str) {
    let shown = String::from_utf8_lossy(bytes.as_ref());
    let inputs =
        read_with(&bytes, &ReadOptions::default()).unwrap_or_else(|error| panic!("{error}\n{shown}"));
    let found: Vec<String> = inputs.iter().map(|input| describe(&input.graph)).collect();
    let notes = inputs.iter().flat_map(|input| input.notes.clone()).collect::<Vec<_>>().join("\n");
    assert_eq!(found.join("; "), graphs, "{shown}\n{notes}");
    assert!(notes.contains(note) && notes.is_empty() == note.is_empty(), "{shown}\nnotes: {notes}");
}

/// Asserts that reading fails with a message that has `part` in it.
#[track_caller]
fn assert_fails(bytes: impl AsRef<[u8]>, part: &str) {
    let shown: String = String::from_utf8_lossy(bytes.as_ref()).chars().take(300).collect();
    match read_with(&bytes, &ReadOptions::default()) {
        Ok(inputs) => panic!("{shown}\nwas read as {:?}", inputs.first().map(|input| describe(&input.graph))),
        Err(error) => assert!(error.to_string().contains(part), "{shown}\n{error}"),
    }
}
