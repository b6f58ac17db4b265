//! Names formats that are not read, so that the message can say what to do.
//!
//! Nothing rests on this list: a text that it misses must still keep the rules of an edge list.

use crate::formats::common::table::has_repeat;
use crate::formats::graph6;
use crate::text::head::starts_with_any_case;

const EXPORT: &str = "export GraphML or GML";
const AS_DOT: &str = "give the DOT file";
const AS_MESH: &str = "save the mesh as OFF or OBJ";
const AS_POINTS: &str = "--on takes points";
const AS_GRAPH6: &str = "give nauty's graph6 itself, or run listg with -e";

/// How a file starts, in lower case, what it is, and what to do.
const SIGNATURES: &[(&str, &str, &str)] = &[
    ("```", "a Markdown code fence", "remove the fences"),
    ("*vertices", "a Pajek file", EXPORT),
    ("*network", "a Pajek file", EXPORT),
    ("leda.graph", "a LEDA file", EXPORT),
    ("(tlp ", "a Tulip file", EXPORT),
    ("nodedef>", "a GDF file", EXPORT),
    ("dl n=", "a UCINET file", EXPORT),
    ("igraph u", "igraph's summary", EXPORT),
    ("igraph d", "igraph's summary", EXPORT),
    ("ply\nformat ", "a PLY mesh", AS_MESH),
    ("# vtk datafile", "a VTK mesh", AS_MESH),
    ("!graph ", "input for dreadnaut", AS_GRAPH6),
    (">>digraph6", "digraph6", "nauty's underlyingg makes graph6 of it"),
];

/// What a file has in one of its first lines, what it is, and what to do.
const MARKS: &[(&str, &str, &str)] = &[
    ("EDGE_DATA_FORMAT", "a TSPLIB file", EXPORT),
    ("NODE_COORD_SECTION", "a TSPLIB file", EXPORT),
    (":= Graph<", "input for Magma", AS_GRAPH6),
    (":= Matrix(", "input for Maple", AS_GRAPH6),
    ("isGraph:=true", "input for GRAPE", AS_GRAPH6),
    (" $=", "input for dreadnaut", AS_GRAPH6),
    ("facet normal", "an STL mesh", AS_MESH),
    ("\"_subgraph_cnt\"", "Graphviz's JSON", AS_DOT),
];

/// Extensions, what they name, and what to do.
const EXTENSIONS: &[(&str, &str, &str)] = &[
    ("poly node ele face neigh smesh", "a file of Triangle or TetGen", AS_MESH),
    ("ply stl vtk msh mesh", "a mesh", AS_MESH),
    ("tsp hcp vrp", "a TSPLIB file", EXPORT),
    ("wkt", "WKT geometry", AS_POINTS),
    ("instance xyz pts", "a point set", AS_POINTS),
    ("lg", "an LG file, as for gSpan", EXPORT),
    ("lgl tgf metis sif gdf gw tlp paj", "another program's graph file", EXPORT),
];

/// How many lines are searched.
const HEAD_LINES: usize = 8;

/// `body` is `head` without its opening comments.
pub(super) fn by_signature(head: &str, body: &str) -> Option<String> {
    let starts = |start: &str| starts_with_any_case(body, start) || starts_with_any_case(head, start);
    // A label in a format with a grammar may hold anything.
    let is_marked = |mark: &str| {
        body.lines()
            .take(HEAD_LINES)
            .any(|line| line.contains(mark) && (mark.starts_with('"') || !line.contains(['"', '\'', '/'])))
    };
    let found = SIGNATURES
        .iter()
        .find(|entry| starts(entry.0))
        .or_else(|| MARKS.iter().find(|entry| is_marked(entry.0)));
    found.map(|&(_, what, remedy)| refusal("this looks like", what, remedy))
}

pub(super) fn by_extension(extension: &str) -> Option<String> {
    let (_, what, remedy) =
        EXTENSIONS.iter().find(|entry| entry.0.split(' ').any(|known| known == extension))?;
    Some(refusal("this is no plain edge list, and by its name it is", what, remedy))
}

fn refusal(opening: &str, what: &str, remedy: &str) -> String {
    format!("{opening} {what}, which is not read as a graph; {remedy}, or name a format with --from")
}

/// Why the text is refused, if each line has one graph6 string, in quotes or beside a name or a number.
pub(super) fn decorated_graph6(body: &str) -> Option<&'static str> {
    let lines: Vec<Vec<&str>> = body.lines().take(HEAD_LINES).map(codes_in).collect();
    // A header may stand above them.
    let coded = &lines[usize::from(lines.len() > 1 && lines[0].is_empty())..];
    let codes = coded.concat();
    let has_one_each = coded.iter().all(|codes| codes.len() == 1) && !has_repeat(&codes);
    (has_one_each && codes.iter().any(|code| is_unlike_name(code))).then_some(
        "this looks like graph6 with quotes, code or names round it; leave one bare string a line, or pass --from edge-list",
    )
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
