//! Names formats that are not read, so that the message can say what to do.
//!
//! Nothing rests on this list: a text that it misses must still keep the rules of an edge list.

use crate::formats::common::table::has_repeat;
use crate::formats::{dot, gml, graph6};
use crate::text::head::starts_with_any_case;

const EXPORT: &str = "export GraphML or GML";
const AS_MESH: &str = "save the mesh as OFF or OBJ";
const AS_GRAPH6: &str = "give nauty's graph6 itself, or run listg with -e";

/// What a format is and what to do; how it starts, what one of its first lines has, and its extensions.
const FORMATS: &[(&str, &str, [&[&str]; 3])] = &[
    ("a Markdown code fence", "remove the fences", [&["```"], &[], &[]]),
    ("a Pajek file", EXPORT, [&["*vertices", "*network"], &[], &["paj"]]),
    ("a LEDA or Tulip file", EXPORT, [&["leda.graph", "(tlp "], &[], &["gw", "tlp"]]),
    ("a GDF or UCINET file", EXPORT, [&["nodedef>", "dl n="], &[], &["gdf"]]),
    ("an LG, LGL, METIS, SIF or TGF file", EXPORT, [&[], &[], &["lg", "lgl", "metis", "sif", "tgf"]]),
    ("igraph's summary", EXPORT, [&["igraph u", "igraph d"], &[], &[]]),
    ("a TSPLIB file", EXPORT, [&[], &["EDGE_DATA_FORMAT", "NODE_COORD_SECTION"], &["tsp", "hcp", "vrp"]]),
    ("a PLY mesh", AS_MESH, [&["ply\nformat "], &[], &["ply"]]),
    ("a VTK, STL or Gmsh mesh", AS_MESH, [&["# vtk datafile"], &["facet normal"], &["vtk", "stl", "msh"]]),
    ("a file of Triangle", AS_MESH, [&[], &[], &["poly", "node", "ele", "face", "neigh", "smesh"]]),
    ("WKT or another point file", "--on takes points", [&[], &[], &["wkt", "instance", "xyz", "pts"]]),
    ("input for dreadnaut", AS_GRAPH6, [&["!graph "], &[" $="], &[]]),
    ("input for Magma, Maple or GRAPE", AS_GRAPH6, [&[], &[":= Graph<", ":= Matrix(", "isGraph:=true"], &[]]),
    ("digraph6", "nauty's underlyingg makes graph6 of it", [&[">>digraph6"], &[], &[]]),
    ("Graphviz's JSON", "give the DOT file", [&[], &["\"_subgraph_cnt\":"], &[]]),
];

/// How many lines are searched.
const HEAD_LINES: usize = 8;

/// `body` is `head` without its opening comments.
pub(super) fn by_signature(head: &str, body: &str) -> Option<String> {
    let starts = |start: &&str| starts_with_any_case(body, start) || starts_with_any_case(head, start);
    // A label in a format with a grammar may hold anything, and graph6 may spell anything.
    let may_have_marks = || !(dot::fits(body) || gml::fits(body) || body.starts_with("<?xml"));
    let has = |line: &str, mark: &str| {
        line.contains(mark) && (mark.starts_with('"') || !line.contains(['"', '\'', '/']))
    };
    let is_marked =
        |mark: &&str| body.lines().take(HEAD_LINES).any(|line| has(line, mark) && !graph6::is_sound(line));
    refusal("this looks like", |[openings, marks, _]| {
        openings.iter().any(starts) || (marks.iter().any(is_marked) && may_have_marks())
    })
}

pub(super) fn by_extension(extension: &str) -> Option<String> {
    refusal("this is no plain edge list, and by its name it is", |[.., known]| known.contains(&extension))
}

fn refusal(opening: &str, fits: impl Fn([&[&str]; 3]) -> bool) -> Option<String> {
    let (what, remedy, _) = FORMATS.iter().find(|format| fits(format.2))?;
    Some(format!("{opening} {what}, which is not read as a graph; {remedy}, or name a format with --from"))
}

/// Why the text is refused, if each line has one graph6 string, in quotes or beside a name or a number.
pub(super) fn decorated_graph6(body: &str) -> Option<&'static str> {
    let lines: Vec<Vec<&str>> = body.lines().take(HEAD_LINES).map(codes_in).collect();
    // A header may stand above them.
    let coded = &lines[usize::from(lines.len() > 1 && lines[0].is_empty())..];
    let codes = coded.concat();
    let has_one_each = coded.iter().all(|codes| codes.len() == 1) && !has_repeat(&codes);
    let why =
        "this looks like graph6 with more round it; leave one bare string a line, or pass --from edge-list";
    (has_one_each && codes.iter().any(|code| is_unlike_name(code))).then_some(why)
}

fn codes_in(line: &str) -> Vec<&str> {
    let words =
        line.split([' ', '\t', ',', ';', '\'', '"', '(', ')']).map(|word| word.trim_end_matches("\\n"));
    words.filter(|word| word.len() > 1 && graph6::is_sound(word)).collect()
}

/// `Bo`, `CA` and `Gustav` are graph6 by chance. Codes have marks, or capitals among their small letters.
fn is_unlike_name(code: &str) -> bool {
    let rest = &code.as_bytes()[1..];
    let has_mark = rest.iter().any(|byte| !byte.is_ascii_alphabetic() && *byte != b'_');
    has_mark || (rest.iter().any(u8::is_ascii_uppercase) && rest.iter().any(u8::is_ascii_lowercase))
}
