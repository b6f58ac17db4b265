//! Graphs pasted from Python, Sage and Mathematica: `[(0, 1), (1, 2, None)]`, `Graph({0: [1, 2]})`, `{1 -> 2}`.
//!
//! Matrices, points and lists of neighbours are written with the same brackets, so the first entries are kept and
//! judged as a table is.

mod opening;
mod proof;

use opening::{EDGE_HEADS, Kind, Opening};
use proof::Kept;

use crate::formats::common::Entries;
use crate::formats::common::brackets::{ARROWS, Item, closer, item};
use crate::graph::{Graph, GraphBuilder, VertexId};
use crate::text::head::{after_comments, head};
use crate::text::{Result, Text, fail, quote};

/// Arguments after the edges that would change the vertices or the meaning of the list.
const BINDING_ARGUMENTS: &[&str] = &["n", "vertices", "edges", "format", "vertex_labels"];

/// `whole` says whether `body` is all of the text.
pub(super) fn fits(body: &str, whole: bool) -> bool {
    Opening::of(body, whole).is_some()
}

/// With `forced`, the caller has said that the entries are edges.
pub(super) fn read(text: &mut Text, forced: bool, notes: &mut Vec<String>) -> Result<Graph> {
    let (head, whole) = head(text);
    let body = after_comments(head, false);
    let comments = head.len() - body.len();
    let Some(opening) = Opening::of(body, whole) else { return text.expected("a list of edges") };
    text.advance(comments + opening.length);

    let mut parser =
        Parser { text, builder: GraphBuilder::new(), name: String::new(), kept: Kept::default(), forced };
    let mut entries = Entries::default();
    match opening.kind {
        Kind::Bare => parser.elements(None, Parser::edge)?,
        Kind::List => parser.bracketed("a list", Parser::edge)?,
        Kind::VerticesAndEdges => {
            parser.bracketed("a list", |parser| parser.vertex().map(drop))?;
            parser.expect(",", "a comma and the edges")?;
            parser.bracketed("a list of edges", Parser::edge)?;
        }
        Kind::Dict => parser.bracketed("a dict", |parser| parser.neighbours(&mut entries))?,
    }
    for closer in opening.closers.iter().rev() {
        parser.skip_arguments()?;
        parser.expect(closer, &format!("a {closer}"))?;
    }
    parser.text.eat(";")?;
    if parser.text.skip_blank(b"#%")?.is_some() {
        return parser.text.expected("nothing after the list");
    }
    match opening.kind {
        _ if forced => {}
        Kind::Dict => parser.kept.judge_dict()?,
        _ => parser.kept.judge_edges(notes)?,
    }
    entries.build(parser.builder)
}

struct Parser<'a, 't> {
    text: &'a mut Text<'t>,
    builder: GraphBuilder,
    /// The item that was read last.
    name: String,
    kept: Kept,
    forced: bool,
}

impl Parser<'_, '_> {
    fn expect(&mut self, mark: &str, wanted: &str) -> Result<()> {
        self.text.skip_blank(b"#")?;
        if self.text.eat(mark)? { Ok(()) } else { self.text.expected(wanted) }
    }

    fn eat_any(&mut self, marks: &[&'static str]) -> Result<Option<&'static str>> {
        for &mark in marks {
            if self.text.eat(mark)? {
                return Ok(Some(mark));
            }
        }
        Ok(None)
    }

    /// Reads elements with commas between them, up to and including `end`, or to the end of the text.
    fn elements(
        &mut self,
        end: Option<&str>,
        mut element: impl FnMut(&mut Self) -> Result<()>,
    ) -> Result<()> {
        loop {
            let next = self.text.skip_blank(b"#")?;
            if end.map_or(Ok(next.is_none()), |end| self.text.eat(end))? {
                return Ok(());
            }
            element(self)?;
            self.text.skip_blank(b"#")?;
            self.text.eat(",")?;
        }
    }

    fn bracketed(&mut self, wanted: &str, element: impl FnMut(&mut Self) -> Result<()>) -> Result<()> {
        let Some(end) = self.text.skip_blank(b"#")?.and_then(closer) else {
            return self.text.expected(wanted);
        };
        self.text.advance(1);
        self.elements(Some(end), element)
    }

    fn vertex(&mut self) -> Result<VertexId> {
        let Some(kind) = item(self.text, &mut self.name)? else { return self.text.expected("a vertex") };
        if kind == Item::Word && self.name == "..." {
            fail!("\"...\" stands for entries that were left out; print or save the whole value");
        }
        Ok(self.builder.vertex(&self.name)?)
    }

    fn kept_vertex(&mut self) -> Result<VertexId> {
        let vertex = self.vertex()?;
        self.kept.push(&self.name);
        Ok(vertex)
    }

    /// One of `(u, v)`, `(u, v, label)`, `UndirectedEdge[u, v]` and `u -> v`.
    fn edge(&mut self) -> Result<()> {
        self.kept.start_row();
        let opener = match self.eat_any(&EDGE_HEADS)? {
            Some(head) => head.bytes().next_back(),
            None => self.text.byte_if(|byte| closer(byte).is_some())?,
        };
        let close = opener.and_then(closer);
        if close.is_none() && self.text.peek()?.is_none_or(|byte| b",)]}".contains(&byte)) {
            return self.text.expected("an edge such as (0, 1)");
        }
        let u = self.kept_vertex()?;
        match close {
            Some(_) => self.expect(",", "a comma and the edge's second end")?,
            None if self.eat_any(&ARROWS)?.is_some() => {}
            None => fail!("expected an edge such as (0, 1) or 0 -> 1, found {}", quote(&self.name)),
        }
        let v = self.kept_vertex()?;
        self.builder.edge(u, v)?;
        let Some(close) = close else { return Ok(()) };
        let mut labels = 0;
        while self.text.eat(",")? && item(self.text, &mut self.name)?.is_some() {
            self.kept.push(&self.name);
            labels += 1;
            if labels > 1 && !self.forced {
                fail!("an entry is too long for an edge, as in a matrix or faces; or pass --from edge-list");
            }
        }
        self.expect(close, &format!("the {close} after two vertices and at most one label"))
    }

    /// `u: [v, w]`, `u: {v, w}` or `u: {v: attributes}`.
    fn neighbours(&mut self, entries: &mut Entries) -> Result<()> {
        self.kept.start_row();
        let u = self.kept_vertex()?;
        self.expect(":", "a colon and the neighbours")?;
        self.text.skip_blank(b"#")?;
        if self.text.eat("set()")? {
            return Ok(());
        }
        self.bracketed("a list of neighbours, as in {0: [1, 2]}", |parser| {
            let v = parser.kept_vertex()?;
            if parser.text.eat(":")? && item(parser.text, &mut parser.name)?.is_none() {
                return parser.text.expected("the attributes of an edge");
            }
            // Python would join two strings without a comma between them.
            if !parser.text.skip_blank(b"#")?.is_some_and(|byte| b",)]}".contains(&byte)) {
                return parser.text.expected("a comma or a closing bracket");
            }
            entries.push(u, v)
        })
    }

    /// Passes options such as `dtype=int32` and `{GraphLayout -> "PlanarEmbedding"}`.
    fn skip_arguments(&mut self) -> Result<()> {
        while self.text.skip_blank(b"#")? == Some(b',') {
            self.text.advance(1);
            let Some(kind) = item(self.text, &mut self.name)? else { break };
            let is_option_list = kind == Item::Group && self.name.contains("->");
            let has_value = self.eat_any(&["=", "->"])?.is_some();
            if !(has_value || is_option_list) || BINDING_ARGUMENTS.contains(&self.name.as_str()) {
                fail!("the argument {} may change the graph; paste the edges alone", quote(&self.name));
            } else if has_value {
                item(self.text, &mut self.name)?;
            }
        }
        Ok(())
    }
}
