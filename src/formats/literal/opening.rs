//! What stands before the first edge of a pasted value: a prompt, an assignment, calls, and the first bracket.

use crate::formats::common::brackets::{ARROWS, closer, item};
use crate::text::Text;
use crate::text::rows::group_length;

/// Mathematica's and Julia's ways to write one edge, with their opening bracket.
pub(super) const EDGE_HEADS: [&str; 4] = ["UndirectedEdge[", "DirectedEdge[", "Rule[", "Edge("];

const OPENERS: [char; 3] = ['(', '[', '{'];

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    /// Edges with no brackets round them all.
    Bare,
    List,
    /// Mathematica's `Graph[{vertices}, {edges}]`.
    VerticesAndEdges,
    Dict,
}

pub(super) struct Opening {
    /// The bytes before the value's first bracket.
    pub length: usize,
    /// The brackets that close the calls, the outermost first.
    pub closers: Vec<&'static str>,
    pub kind: Kind,
}

impl Opening {
    /// `whole` says whether `body` is all of the text.
    pub fn of(body: &str, whole: bool) -> Option<Self> {
        let mut rest = without_assignment(without_prompt(body));
        let mut closers = Vec::new();
        while !starts_edge(rest)
            && let Some((opener, inside)) = call(rest)
        {
            closers.extend(closer(opener));
            rest = inside;
        }
        let kind =
            if closers.is_empty() && is_bare(rest, whole) { Kind::Bare } else { kind(rest, &closers)? };
        Some(Self { length: body.len() - rest.len(), closers, kind })
    }
}

fn without_prompt(text: &str) -> &str {
    let numbered = || {
        let (_, rest) = text.strip_prefix("Out[").or(text.strip_prefix("In["))?.split_once(']')?;
        Some(rest.trim_start_matches("//InputForm").trim_start_matches([':', '=']))
    };
    text.strip_prefix("sage:").or(text.strip_prefix(">>>")).or_else(numbered).unwrap_or(text).trim_start()
}

fn after_identifier(text: &str) -> Option<&str> {
    let is_part = |c: char| c.is_ascii_alphanumeric() || c == '_' || c == '.';
    text.starts_with(|c: char| c.is_ascii_alphabetic()).then(|| text.trim_start_matches(is_part))
}

fn without_assignment(text: &str) -> &str {
    after_identifier(text).and_then(|rest| rest.trim_start().strip_prefix('=')).map_or(text, str::trim_start)
}

/// The bracket after a name such as `nx.Graph`, and what follows it.
fn call(text: &str) -> Option<(u8, &str)> {
    let rest = after_identifier(text)?;
    Some((*rest.as_bytes().first()?, rest.strip_prefix(['(', '['])?.trim_start()))
}

fn starts_edge(text: &str) -> bool {
    EDGE_HEADS.iter().any(|head| text.starts_with(head))
}

/// Whether the text is pairs such as `(0, 1)`, one a line or with commas between them.
fn is_bare(text: &str, whole: bool) -> bool {
    let Some(end) = group_length(text) else { return starts_edge(text) };
    let inside = text[1..end].trim_start();
    let after = &text[end..];
    let (line, later) = after.split_once('\n').unwrap_or((after, ""));
    let is_last_line = later.trim().is_empty();
    let follows = match line.trim() {
        "" | "," => true,
        // `(0, 0),(0, 1)` on each line is a table of edges between tuples.
        more => more.starts_with(',') && (more.ends_with(',') || is_last_line),
    };
    let is_alone = whole && after.trim().is_empty();
    // A group that is all of the text is the list itself, unless it is one plain tuple.
    let holds_all = is_alone && (inside.starts_with(OPENERS) || !text.starts_with('('));
    // So is a list of lists that only comments follow.
    let is_last_group = line.trim().is_empty() && !later.trim_start().starts_with(OPENERS);
    let is_nested_list = !text.starts_with('(') && inside.starts_with(OPENERS) && is_last_group;
    let is_dict = text.starts_with('{') && inside.contains(':');
    follows && inside.contains(',') && !holds_all && !is_nested_list && !is_dict
}

fn kind(text: &str, closers: &[&str]) -> Option<Kind> {
    let inside = text.strip_prefix(OPENERS)?.trim_start();
    let mut after = Text::of(inside);
    let has_item = matches!(item(&mut after, &mut String::new()), Ok(Some(_)));
    let after = after.rest();
    if has_item && text.starts_with('{') && after.starts_with(':') {
        return Some(Kind::Dict);
    }
    let has_arrow = has_item && ARROWS.iter().any(|arrow| after.starts_with(arrow));
    // NumPy prints a matrix or a table without commas.
    let is_printed_array = text.starts_with("[[") && text.contains(']') && !text.contains(',');
    // `((0, 1), 2) ((1, 2), 3)` is an edge between tuples.
    let is_name = text.starts_with('(') && group_length(text).is_some_and(|end| !is_finished(&text[end..]));
    let is_list = inside.is_empty()
        || inside.starts_with(OPENERS)
        || inside.starts_with([']', '#'])
        || starts_edge(inside);
    if (is_list || has_arrow) && !is_printed_array && !is_name {
        Some(Kind::List)
    } else {
        (closers == ["]"] && text.starts_with('{')).then_some(Kind::VerticesAndEdges)
    }
}

fn is_finished(rest: &str) -> bool {
    rest.trim_matches(|c: char| c.is_whitespace() || c == ')').is_empty()
}
