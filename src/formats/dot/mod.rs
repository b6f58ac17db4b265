//! Graphviz's DOT language, parsed with an explicit stack of subgraphs.

mod labels;
mod lexer;

use std::collections::HashMap;
use std::io::{self, Write};
use std::ops::Range;

use self::labels::{Attributes, Labels};
use lexer::{Lexer, Token};

use crate::error::make_room;
use crate::formats::common::{check_labels, has_distinct_labels, labels};
use crate::graph::{Graph, GraphBuilder, VertexId};
use crate::text::{MAX_DEPTH, Out, Result, Text, check_limit};

/// How many pairs the statements such as `{a b} -- {c d}` may stand for in one graph.
const MAX_PRODUCTS: usize = 10_000_000;

/// Enough for each vertex once, and for each edge at both ends.
const MAX_MENTIONS: usize = Graph::MAX_VERTICES + 2 * Graph::MAX_EDGES;

/// One side of an edge statement.
#[derive(Clone)]
enum Operand {
    /// A stretch of [`Parser::mentions`]: a list of nodes, or a subgraph without a name.
    Mentions(Range<usize>),
    /// A named subgraph, which may have been opened before.
    Named(usize),
}

/// An open subgraph.
struct Frame {
    /// Tells it from all others: the names of subgraphs are local to their parent.
    scope: usize,
    named: Option<usize>,
    first_mention: usize,
    /// The left side, if the subgraph follows an edge operator.
    left: Option<Operand>,
    /// The parent's [`Parser::makes_records`], which holds again after the subgraph.
    made_records: bool,
}

struct Parser<'a, 't> {
    lexer: Lexer<'a, 't>,
    builder: GraphBuilder,
    /// The mentions of nodes that are still needed, in order.
    mentions: Vec<VertexId>,
    /// Where the last body of a named subgraph ends in `mentions`.
    named_mentions: usize,
    frames: Vec<Frame>,
    scopes: usize,
    /// The scope of each named subgraph and its place in `bodies`, by its parent's scope and its name.
    names: HashMap<(usize, String), (usize, usize)>,
    bodies: Vec<Vec<Range<usize>>>,
    products: usize,
    labels: Labels,
    /// Whether `node [shape=record]` holds for new nodes.
    makes_records: bool,
    /// The id that was read last.
    name: String,
}

/// Passes `strict graph name` and returns the name, which may be empty, if the text starts so.
fn heading(lexer: &mut Lexer) -> Result<Option<String>> {
    lexer.eat(Token::Strict)?;
    if !lexer.eat(Token::Graph)? && !lexer.eat(Token::Digraph)? {
        return Ok(None);
    }
    let mut name = String::new();
    if lexer.is_id() {
        name.clone_from(&lexer.value);
        lexer.advance()?;
    }
    Ok(Some(name))
}

pub(super) fn fits(body: &str) -> bool {
    let mut text = Text::of(body);
    let Ok(mut lexer) = Lexer::new(&mut text) else { return false };
    let brace_in_line = body.lines().next().is_some_and(|line| line.trim_end().ends_with('{'));
    match (lexer.token, heading(&mut lexer)) {
        (Token::Strict | Token::Graph | Token::Digraph, _) if brace_in_line => true,
        (_, Ok(Some(_))) => matches!(lexer.token, Token::Mark(b'{') | Token::End),
        _ => false,
    }
}

pub(super) fn read(text: &mut Text) -> Result<Option<Graph>> {
    let mut lexer = Lexer::new(text)?;
    lexer.eat(Token::Mark(b';'))?;
    if lexer.token == Token::End {
        return Ok(None);
    }
    let Some(graph_name) = heading(&mut lexer)? else { return lexer.expected("graph or digraph") };
    if !lexer.eat(Token::Mark(b'{'))? {
        return lexer.expected("a {");
    }
    let parser = Parser {
        lexer,
        builder: GraphBuilder::new(),
        mentions: Vec::new(),
        named_mentions: 0,
        frames: Vec::new(),
        scopes: 0,
        names: HashMap::new(),
        bodies: Vec::new(),
        products: 0,
        labels: Labels::default(),
        makes_records: false,
        name: String::new(),
    };
    parser.statements(&graph_name).map(Some)
}

impl Parser<'_, '_> {
    fn statements(mut self, graph_name: &str) -> Result<Graph> {
        loop {
            match self.lexer.token {
                Token::Mark(b';') => self.lexer.advance()?,
                Token::Mark(b'}') => {
                    let Some(frame) = self.frames.pop() else {
                        return self.labels.apply(self.builder.build(), graph_name);
                    };
                    self.makes_records = frame.made_records;
                    let body = frame.first_mention..self.mentions.len();
                    let operand = frame.named.map_or(Operand::Mentions(body.clone()), |index| {
                        self.named_mentions = body.end;
                        self.bodies[index].push(body);
                        Operand::Named(index)
                    });
                    if let Some(left) = frame.left {
                        self.connect(&left, &operand)?;
                    }
                    self.lexer.advance()?;
                    self.chain(operand)?;
                }
                Token::Graph | Token::Defaults => {
                    let is_for_nodes = self.lexer.value.eq_ignore_ascii_case("node");
                    self.lexer.advance()?;
                    if self.lexer.token != Token::Mark(b'[') {
                        return self.lexer.expected("a [ after the keyword");
                    }
                    if let Some(is_record) = self.attributes()?.is_record.filter(|_| is_for_nodes) {
                        self.makes_records = is_record;
                    }
                }
                Token::Subgraph | Token::Mark(b'{') => self.open_subgraph(None)?,
                _ => {
                    // Only subgraphs are looked at again.
                    if self.frames.is_empty() {
                        self.mentions.truncate(self.named_mentions);
                    }
                    self.take_name("a statement or a }")?;
                    if self.lexer.eat(Token::Mark(b'='))? {
                        self.skip_id("a value")?;
                    } else {
                        self.node_statement()?;
                    }
                }
            }
        }
    }

    /// A statement that starts with the node in `self.name`.
    fn node_statement(&mut self) -> Result<()> {
        let nodes = self.nodes()?;
        if self.lexer.token == Token::EdgeOp {
            return self.chain(Operand::Mentions(nodes));
        }
        let attributes = self.attributes()?;
        self.mentions[nodes].iter().for_each(|&v| self.labels.set(v, &attributes));
        Ok(())
    }

    /// Reads on from an operand, to the end of the statement or into a subgraph.
    fn chain(&mut self, mut left: Operand) -> Result<()> {
        while self.lexer.eat(Token::EdgeOp)? {
            if matches!(self.lexer.token, Token::Subgraph | Token::Mark(b'{')) {
                return self.open_subgraph(Some(left));
            }
            self.take_name("a node or a subgraph")?;
            let right = Operand::Mentions(self.nodes()?);
            self.connect(&left, &right)?;
            left = right;
        }
        self.attributes().map(drop)
    }

    fn take_name(&mut self, wanted: &str) -> Result<()> {
        match self.lexer.token {
            Token::Id | Token::Html => std::mem::swap(&mut self.name, &mut self.lexer.value),
            Token::BadId => return self.lexer.expected("a name, a number or a string in quotes"),
            _ => return self.lexer.expected(wanted),
        }
        self.lexer.advance()
    }

    fn skip_id(&mut self, wanted: &str) -> Result<()> {
        if self.lexer.is_id() { self.lexer.advance() } else { self.lexer.expected(wanted) }
    }

    /// A list such as `a:port, b`, whose first name is in `self.name`.
    fn nodes(&mut self) -> Result<Range<usize>> {
        let start = self.mentions.len();
        loop {
            let known = self.builder.vertex_count();
            let node = self.builder.vertex(&self.name)?;
            if self.makes_records && node.index() == known {
                self.labels.set(node, &Attributes { is_record: Some(true), ..Attributes::default() });
            }
            check_limit(self.mentions.len(), MAX_MENTIONS, "mentions of nodes in subgraphs or a statement")?;
            make_room(&mut self.mentions, 1)?;
            self.mentions.push(node);
            while self.lexer.eat(Token::Mark(b':'))? {
                self.skip_id("a port")?;
            }
            if !self.lexer.eat(Token::Mark(b','))? {
                return Ok(start..self.mentions.len());
            }
            self.take_name("a node after the comma")?;
        }
    }

    /// Passes any lists of attributes, and returns those that bear on a label.
    fn attributes(&mut self) -> Result<Attributes> {
        let mut found = Attributes::default();
        while self.lexer.eat(Token::Mark(b'['))? {
            while !self.lexer.eat(Token::Mark(b']'))? {
                let key = ["label", "name", "shape"].into_iter().find(|&key| key == self.lexer.value);
                self.skip_id("an attribute or a ]")?;
                if self.lexer.eat(Token::Mark(b'='))? {
                    let value = if self.lexer.token == Token::Html { "" } else { &self.lexer.value };
                    match key {
                        Some("label") => found.label = Some(value.into()),
                        Some("name") => found.name = Some(value.into()),
                        Some(_) => found.is_record = Some(value.ends_with("record")),
                        None => {}
                    }
                    self.skip_id("a value")?;
                }
                if matches!(self.lexer.token, Token::Mark(b',' | b';')) {
                    self.lexer.advance()?;
                }
            }
        }
        Ok(found)
    }

    fn open_subgraph(&mut self, left: Option<Operand>) -> Result<()> {
        self.scopes += 1;
        let mut scope = self.scopes;
        let mut named = None;
        if self.lexer.eat(Token::Subgraph)? && self.lexer.is_id() {
            let key = (self.frames.last().map_or(0, |parent| parent.scope), self.lexer.value.clone());
            let known = *self.names.entry(key).or_insert((scope, self.bodies.len()));
            self.bodies.resize(self.names.len(), Vec::new());
            scope = known.0;
            named = Some(known.1);
            self.count_products(1)?;
            self.lexer.advance()?;
        }
        let (first_mention, made_records) = (self.mentions.len(), self.makes_records);
        self.frames.push(Frame { scope, named, first_mention, left, made_records });
        check_limit(self.frames.len(), MAX_DEPTH, "nested subgraphs")?;
        if self.lexer.eat(Token::Mark(b'{'))? { Ok(()) } else { self.lexer.expected("a {") }
    }

    fn connect(&mut self, left: &Operand, right: &Operand) -> Result<()> {
        if let (Operand::Mentions(left), Operand::Mentions(right)) = (left, right)
            && (left.len(), right.len()) == (1, 1)
        {
            return Ok(self.builder.edge(self.mentions[left.start], self.mentions[right.start])?);
        }
        let left = self.members(left)?;
        let right = self.members(right)?;
        self.count_products(left.len().saturating_mul(right.len()))?;
        Ok(left.iter().try_for_each(|&u| right.iter().try_for_each(|&v| self.builder.edge(u, v)))?)
    }

    /// The nodes of an operand, each once. Going through them again and again counts towards the limit too.
    fn members(&mut self, operand: &Operand) -> Result<Vec<VertexId>> {
        let bodies = match operand {
            Operand::Mentions(range) => std::slice::from_ref(range),
            Operand::Named(index) => &self.bodies[*index],
        };
        let mut members: Vec<VertexId> =
            bodies.iter().flat_map(|body| &self.mentions[body.clone()]).copied().collect();
        self.count_products(members.len() + bodies.len() - 1)?;
        members.sort_unstable();
        members.dedup();
        Ok(members)
    }

    fn count_products(&mut self, more: usize) -> Result<()> {
        self.products = self.products.saturating_add(more);
        check_limit(self.products, MAX_PRODUCTS, "edges and nodes in statements that join subgraphs")
    }
}

pub(super) fn write(graph: &Graph, out: &mut Out) -> io::Result<()> {
    check_labels(graph, "dot")?;
    let labels_are_ids =
        !labels(graph).any(|label| label.contains(['\\', '&'])) && has_distinct_labels(graph);
    let quoted = |v| {
        format!("\"{}\"", graph.label(v).replace('\\', "\\\\").replace('&', "&amp;").replace('"', "\\\""))
    };
    let id = |v: VertexId| if labels_are_ids { quoted(v) } else { v.index().to_string() };
    writeln!(out, "graph {{")?;
    for v in graph.vertices() {
        if labels_are_ids {
            writeln!(out, "  {};", id(v))?;
        } else {
            writeln!(out, "  {} [label={}];", id(v), quoted(v))?;
        }
    }
    graph.edge_list().iter().try_for_each(|&[u, v]| writeln!(out, "  {} -- {};", id(u), id(v)))?;
    writeln!(out, "}}")
}
