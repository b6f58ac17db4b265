//! The stream of graphs in a file or a pipe.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use super::decode::{Bytes, Decoder};
use super::error::{Fault, ReadError, Result};
use super::graphml::Graphml;
use super::matrix::Matrices;
use super::planar_code::PlanarCode;
use super::text::Text;
use super::{Document, Format};
use super::{adjacency_list, dimacs, dot, edge_list, gml, graph6, json, matrix_market, plantri_ascii, sniff};
use crate::graph::Graph;

/// Settles what the content of an input leaves open. By default everything is decided by the content.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct ReadOptions {
    /// The format.
    pub format: Option<Format>,
    /// Whether the first row of an edge list is a header, with column names or counts.
    pub header: Option<bool>,
    /// What separates the cells of an edge list or a matrix. A space stands for any run of white space.
    pub separator: Option<char>,
    /// The encoding of text without a byte-order mark, by a WHATWG label such as `windows-1251` or `shift_jis`.
    pub encoding: Option<String>,
}

/// One graph of an input.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Input {
    /// The graph.
    pub graph: Graph,
    /// The saved result, checked again, if the input was a document.
    pub document: Option<Document>,
    /// What had to be assumed, in sentences for the user. Loops and repeats are counted by the graph.
    pub notes: Vec<String>,
}

/// Reads graphs one at a time, and ends after the first error. An empty input has no graphs.
///
/// ```
/// use onebend::formats::{ReadOptions, Reader};
///
/// let mut reader = Reader::new(&b"Bw\nC~\nE?\n"[..], "three.g6", &ReadOptions::default());
/// assert_eq!(reader.next().unwrap()?.graph.edge_count(), 3);
/// assert_eq!(reader.next().unwrap()?.graph.edge_count(), 6);
/// assert!(reader.next().unwrap().unwrap_err().to_string().starts_with("three.g6, line 3, graph 3: "));
/// assert!(reader.next().is_none());
/// # Ok::<(), onebend::formats::ReadError>(())
/// ```
pub struct Reader {
    name: String,
    options: ReadOptions,
    state: State,
    graphs: usize,
}

enum State {
    Unopened(Bytes),
    Binary(PlanarCode),
    Text(Box<Text>, Parser),
    Ended,
}

/// Returns the next graph of a text, and may add notes.
type ReadFn = fn(&mut Text, &mut Vec<String>) -> Result<Option<Graph>>;

enum Parser {
    Stateless(ReadFn),
    EdgeList,
    Matrices(Matrices),
    Graphml(Graphml),
    Json,
}

impl Reader {
    /// A reader of `source`, which errors call `name`. It buffers, and reads nothing until it is asked for a graph.
    pub fn new(source: impl Read + Send + 'static, name: &str, options: &ReadOptions) -> Self {
        let state = State::Unopened(Bytes::new(source));
        Self { name: name.to_owned(), options: options.clone(), state, graphs: 0 }
    }

    /// A reader of a file.
    ///
    /// # Errors
    /// If the file cannot be opened.
    pub fn open(path: impl AsRef<Path>, options: &ReadOptions) -> std::result::Result<Self, ReadError> {
        let name = path.as_ref().display().to_string();
        let file = File::open(path).map_err(|error| ReadError::new(&name, 0, error.into()))?;
        Ok(Self::new(file, &name, options))
    }

    fn start(&self, mut bytes: Bytes, notes: &mut Vec<String>) -> Result<State> {
        let format = match self.options.format {
            None => sniff::binary(&mut bytes)?,
            given => given,
        };
        if format == Some(Format::PlanarCode) {
            return Ok(State::Binary(PlanarCode::new(bytes)));
        }
        let mut text = Text::new(Decoder::new(bytes, self.options.encoding.as_deref())?);
        if sniff::is_blank(&mut text)? {
            return Ok(State::Ended);
        }
        let parser = match format.map_or_else(|| sniff::text(&mut text, &self.options, notes), Ok)? {
            Format::EdgeList => Parser::EdgeList,
            Format::Graph6 | Format::Sparse6 => Parser::Stateless(graph6::read),
            Format::PlantriAscii => Parser::Stateless(plantri_ascii::read),
            Format::AdjacencyList => Parser::Stateless(adjacency_list::read),
            Format::AdjacencyMatrix => Parser::Matrices(Matrices::new(&mut text, &self.options)),
            Format::Graphml => Parser::Graphml(Graphml::default()),
            Format::Gml => Parser::Stateless(gml::read),
            Format::Dot => Parser::Stateless(dot::read),
            Format::Dimacs => Parser::Stateless(dimacs::read),
            Format::MatrixMarket => Parser::Stateless(matrix_market::read),
            Format::Json => Parser::Json,
            Format::PlanarCode => {
                return Err(Fault::new("planar_code is binary, but this copy was saved as text"));
            }
        };
        Ok(State::Text(Box::new(text), parser))
    }

    fn read(&mut self) -> Result<Option<Input>> {
        let (mut notes, mut document) = (Vec::new(), None);
        if self.graphs == 0
            && let State::Unopened(bytes) = std::mem::replace(&mut self.state, State::Ended)
        {
            self.state = self.start(bytes, &mut notes)?;
        }
        let graph = match &mut self.state {
            State::Unopened(_) | State::Ended => None,
            State::Binary(code) => code.read(&mut notes)?,
            State::Text(text, parser) => {
                let graph = match parser {
                    Parser::Stateless(read) => read(text, &mut notes),
                    Parser::EdgeList if self.graphs > 0 => Ok(None),
                    Parser::EdgeList => edge_list::read(text, &self.options, &mut notes).map(Some),
                    Parser::Matrices(matrices) => matrices.read(text, &mut notes),
                    Parser::Graphml(graphml) => graphml.read(text),
                    Parser::Json => json::read(text, &mut document),
                };
                notes.extend(text.take_note());
                graph.map_err(|fault| fault.at(text.line()))?
            }
        };
        Ok(graph.map(|graph| Input { graph, document, notes }))
    }
}

impl Iterator for Reader {
    type Item = std::result::Result<Input, ReadError>;

    fn next(&mut self) -> Option<Self::Item> {
        let item = self.read().transpose();
        self.graphs += 1;
        if !matches!(item, Some(Ok(_))) {
            self.state = State::Ended;
        }
        item.map(|item| item.map_err(|fault| ReadError::new(&self.name, self.graphs, fault)))
    }
}

impl std::fmt::Debug for Reader {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Reader").field("name", &self.name).finish_non_exhaustive()
    }
}

/// The one graph in a file. Use a [`Reader`] for several graphs, or to see what was assumed.
///
/// # Errors
/// If the file cannot be read, or does not hold exactly one graph.
pub fn read_graph(path: impl AsRef<Path>) -> std::result::Result<Graph, ReadError> {
    let mut reader = Reader::open(path, &ReadOptions::default())?;
    let cause = match (reader.next().transpose()?, reader.next().transpose()?) {
        (Some(input), None) => return Ok(input.graph),
        (None, _) => "there is no graph in the file",
        _ => "there are several graphs in the file",
    };
    Err(ReadError::new(&reader.name, 0, Fault::new(cause)))
}
