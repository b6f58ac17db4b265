//! Recognises a format from the start of the input.
//!
//! Formats with a signature or a grammar come first. What is left is a table, and must then prove itself a matrix,
//! lists of neighbours or an edge list.

use self::Syntax::{ListgEdges, Literal, Named};
use super::foreign;
use crate::formats::common::{Format, ReadOptions, extension};
use crate::formats::{adjacency_list, dimacs, dot, edge_list, gml, graph6, listg_edges, literal, matrix};
use crate::formats::{obj, off, planar_code, plantri_ascii};
use crate::text::head::{after_comments, head, starts_with_any_case};
use crate::text::{Bytes, Fault, Result, Sample, Text, fail_at};

/// How many lines are searched for an opening that stands below a title.
const TITLE_LINES: usize = 50;

/// Keys that make a JSON object a node-link graph, a document or the like, and no dict of neighbours.
const JSON_KEYS: &[&str] =
    &["nodes", "edges", "links", "vertices", "format", "diagram", "drawing", "directed"];

/// Which reader takes a text.
#[derive(Clone, Copy)]
pub(super) enum Syntax {
    Named(Format),
    Literal,
    ListgEdges,
}

pub(super) fn is_planar_code(bytes: &mut Bytes) -> Result<bool> {
    let head = bytes.ahead(planar_code::MAGIC.len())?;
    if head.starts_with(b">>edge_code") {
        return Err(Fault::new("edge_code is not supported; run plantri without -E"));
    }
    Ok(head.starts_with(planar_code::MAGIC.as_bytes()))
}

/// `name` is the file's. A separator that splits nothing is taken out of `options`: it is meant for a point file.
pub(super) fn text(
    text: &mut Text,
    name: &str,
    options: &mut ReadOptions,
    notes: &mut Vec<String>,
) -> Result<Syntax> {
    let (head, whole) = head(text);
    let body = after_comments(head, false);
    if !options.is_forced() && options.separator.take_if(|c| *c != ' ' && !body.contains(*c)).is_some() {
        notes.push("no row has the character that --separator names, so it was not used here".into());
    }
    let is_edge_list = options.columns.is_some() || edge_list::declares_edges(head);
    let given = options.format.or(is_edge_list.then_some(Format::EdgeList));
    let may_be_pasted = options.separator.is_none() && options.columns.is_none();
    let is_table = options.header.is_some() || options.separator.is_some();
    let line = head[..head.len() - body.len()].split('\n').count() as u64;
    if let Some(format) = given {
        let is_pasted = format == Format::EdgeList && may_be_pasted && literal::fits(body, whole);
        return Ok(if is_pasted { Literal } else { Named(format) });
    } else if let Some(why) = foreign::by_signature(head, body).filter(|_| options.header.is_none()) {
        fail_at!(line, "{why}");
    }
    // The options for tables do not make one of a format that has a signature.
    match by_syntax(head, body, whole) {
        Some(Named(Format::AdjacencyList) | ListgEdges) if is_table => {}
        Some(Named(Format::Graph6) | Literal) if options.separator.is_some() => {}
        Some(syntax) => return Ok(syntax),
        None if !is_table && let Some(why) = foreign::decorated_graph6(body) => fail_at!(line, "{why}"),
        None => {}
    }
    let sample = Sample::of(text, options.separator);
    let extension = extension(name);
    let mesh = Format::READ_ONLY.iter().find(|mesh| mesh.name() == extension);
    let foreign = foreign::by_extension(&extension);
    if (mesh.is_some() || foreign.is_some()) && !edge_list::is_beyond_doubt(&sample, options) {
        return mesh.map(|&mesh| Named(mesh)).ok_or_else(|| Fault::new(foreign.unwrap_or_default()));
    } else if options.header.is_some() {
        return Ok(Named(Format::EdgeList));
    }
    Ok(Named(if let Some(start) = matrix::find(&sample) {
        if matrix::could_be_edges(&sample.rows[start.titles..]) {
            notes.push("this was read as an adjacency matrix; --from edge-list reads edges".into());
        }
        Format::AdjacencyMatrix
    } else if adjacency_list::fits_without_colons(&sample, notes) {
        Format::AdjacencyList
    } else {
        Format::EdgeList
    }))
}

/// The formats that are more than a table. `body` is `head` without its opening comments.
fn by_syntax(head: &str, body: &str, whole: bool) -> Option<Syntax> {
    let after_c_comments = after_comments(head, true);
    let banner = head.trim_ascii_start().trim_start_matches('%');
    let first_line = body.lines().next().unwrap_or_default();
    Some(match body {
        _ if starts_with_any_case(banner, "matrixmarket ") => Named(Format::MatrixMarket),
        _ if body.starts_with(planar_code::MAGIC) => Named(Format::PlanarCode),
        _ if is_json(body, whole) => Named(Format::Json),
        _ if body.strip_prefix('[').is_some_and(|rest| rest.trim_ascii() == "]") => Literal,
        _ if is_xml(body) => Named(Format::Graphml),
        _ if dot::fits(body) => Named(Format::Dot),
        _ if graph6::fits(body) => Named(Format::Graph6),
        _ if literal::fits(body, whole) => Literal,
        _ if gml::fits(body) => Named(Format::Gml),
        _ if dimacs::fits(after_c_comments) || dimacs::lacks_problem(after_c_comments) => {
            Named(Format::Dimacs)
        }
        _ if off::fits(body) => Named(Format::Off),
        _ if obj::fits(body) => Named(Format::Obj),
        _ if listg_edges::fits(body, whole) => ListgEdges,
        _ if first_line.starts_with('{') && !first_line.contains('}') => Named(Format::Json),
        _ if plantri_ascii::fits(body) => Named(Format::PlantriAscii),
        _ if adjacency_list::fits(body) => Named(Format::AdjacencyList),
        _ => Named(below_title(head)?),
    })
}

/// Whether the text is a JSON object, other than a dict such as `{"a": ["b", "c"]}`.
fn is_json(body: &str, whole: bool) -> bool {
    let Some(inside) = body.trim_start_matches(['[', ' ', '\t', '\n']).strip_prefix('{') else {
        return false;
    };
    let inside = inside.trim_ascii_start();
    let Some(rest) = inside.strip_prefix('"') else { return inside.trim_ascii_end() == "}" };
    let Some((key, after)) = rest.split_once('"') else { return true };
    let Some(value) = after.trim_ascii_start().strip_prefix(':') else {
        // Mathematica has `{"a" -> "b"}` and `{{"a", "b"}}`.
        return !literal::fits(body, whole);
    };
    // In a part of a file, the keys that matter may still be to come.
    let is_dict = body.starts_with('{')
        && value.trim_ascii_start().starts_with(['[', '{'])
        && (whole || key.contains(|c: char| c.is_ascii_digit()))
        && !JSON_KEYS.iter().any(|key| body.contains(&format!("\"{key}\"")));
    !is_dict
}

/// A format whose unmistakable opening stands below something else. Its reader says what is wrong, where
/// the edge list reader would make a graph of the keywords.
fn below_title(head: &str) -> Option<Format> {
    head.lines().take(TITLE_LINES).map(str::trim).find_map(|line| match line.split_whitespace().next()? {
        "%%MatrixMarket" => Some(Format::MatrixMarket),
        "<?xml" | "<graphml" | "<graphml>" => Some(Format::Graphml),
        "p" if dimacs::fits(line) && line.ends_with(|c: char| c.is_ascii_digit()) => Some(Format::Dimacs),
        "graph" if line.ends_with('[') => Some(Format::Gml),
        _ if line.contains('{') && dot::fits(line) => Some(Format::Dot),
        _ => None,
    })
}

/// Markup, as opposed to an edge between names such as `<a>` and `<b>`.
fn is_xml(body: &str) -> bool {
    body.starts_with("<?")
        || body.starts_with("<!")
        || (body.starts_with('<') && ["<graph", "</", "/>", "xmlns"].iter().any(|mark| body.contains(mark)))
}
