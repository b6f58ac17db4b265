//! The stream of graphs in a file or a pipe.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use super::json_object;
use super::recognise;
use super::recognise::Syntax::{self, ListgEdges, Literal, Named};
use crate::custom::CustomDrawing;
use crate::document::{AnyDocument, Document};
use crate::formats::common::{Format, ReadOptions};
use crate::formats::graphml::Graphml;
use crate::formats::matrix::Matrices;
use crate::formats::planar_code::PlanarCode;
use crate::formats::{adjacency_list, dimacs, dot, edge_list, gml, graph6, listg_edges, literal};
use crate::formats::{matrix_market, obj, off, plantri_ascii};
use crate::graph::Graph;
use crate::text::head::is_blank;
use crate::text::{Bytes, Decoder, Fault, ReadError, Result, Text, fail, quote};

/// One graph of an input.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Input {
    /// The graph.
    pub graph: Graph,
    /// The saved result, checked again, if the input was a document `onebend/1`.
    pub document: Option<Document>,
    /// The saved drawing, checked again, if the input was a document `onebend/2`.
    pub custom_drawing: Option<CustomDrawing>,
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
pub struct Reader(Stream<'static>);

struct Stream<'a> {
    name: String,
    options: ReadOptions,
    state: State<'a>,
    graphs: usize,
}

enum State<'a> {
    Unopened(Bytes<'a>),
    Binary(PlanarCode<'a>),
    Text(Box<Open<'a>>),
    Ended,
}

/// A text, with what its reader keeps from one graph to the next.
struct Open<'a> {
    text: Text<'a>,
    syntax: Syntax,
    matrices: Option<Matrices>,
    graphml: Graphml,
}

impl Reader {
    /// A reader of `source`, which errors call `name`. It buffers, and reads nothing until it is asked for a graph.
    ///
    /// Where the content is doubtful as an edge list, an extension of `name` such as `.obj` decides.
    pub fn new(source: impl Read + Send + 'static, name: &str, options: &ReadOptions) -> Self {
        Self(Stream::new(source, name, options))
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
}

impl Iterator for Reader {
    type Item = std::result::Result<Input, ReadError>;

    fn next(&mut self) -> Option<Self::Item> {
        self.0.next()
    }
}

/// What a [`Reader`] gives, from a source that is only borrowed, such as the bytes of a `&str`.
///
/// ```
/// use onebend::formats::{ReadOptions, read_from};
///
/// let text = String::from("a b\nb c\n");
/// let input = read_from(text.as_bytes(), "path", &ReadOptions::default()).next().unwrap()?;
/// assert_eq!(input.graph.edge_count(), 2);
/// # Ok::<(), onebend::formats::ReadError>(())
/// ```
pub fn read_from<'a, R: Read + Send + 'a>(
    source: R,
    name: &str,
    options: &ReadOptions,
) -> impl Iterator<Item = std::result::Result<Input, ReadError>> + Send + use<'a, R> {
    Stream::<'a>::new(source, name, options)
}

impl<'a> Stream<'a> {
    fn new(source: impl Read + Send + 'a, name: &str, options: &ReadOptions) -> Self {
        let state = State::Unopened(Bytes::new(source));
        Self { name: name.to_owned(), options: options.clone(), state, graphs: 0 }
    }

    fn start(&mut self, bytes: Bytes<'a>, notes: &mut Vec<String>) -> Result<State<'a>> {
        let mut bytes = bytes.unpacked()?;
        let ReadOptions { format, ref encoding, .. } = self.options;
        if format == Some(Format::PlanarCode) || (format.is_none() && recognise::is_planar_code(&mut bytes)?)
        {
            return Ok(State::Binary(PlanarCode::new(bytes)));
        }
        let mut text = Text::new(Decoder::new(bytes, encoding.as_deref())?);
        if is_blank(&mut text)? {
            return Ok(State::Ended);
        }
        let syntax = recognise::text(&mut text, &self.name, &mut self.options, notes)?;
        Ok(State::Text(Box::new(Open { text, syntax, matrices: None, graphml: Graphml::default() })))
    }

    fn read(&mut self) -> Result<Option<Input>> {
        let mut notes = Vec::new();
        let mut saved = None;
        if self.graphs == 0
            && let State::Unopened(bytes) = std::mem::replace(&mut self.state, State::Ended)
        {
            self.state = self.start(bytes, &mut notes)?;
        }
        let graph = match &mut self.state {
            State::Unopened(_) | State::Ended => None,
            State::Binary(code) => code.read(&mut notes)?,
            State::Text(open) => {
                let (Open { text, syntax, matrices, graphml }, options) = (&mut **open, &self.options);
                let graph = match *syntax {
                    Literal | Named(Format::EdgeList) if self.graphs > 0 => Ok(None),
                    Literal => literal::read(text, options.is_forced(), &mut notes).map(Some),
                    ListgEdges => listg_edges::read(text),
                    Named(Format::EdgeList) => edge_list::read(text, options, &mut notes).map(Some),
                    Named(Format::Graph6 | Format::Sparse6) => graph6::read(text),
                    Named(Format::PlantriAscii) => plantri_ascii::read(text, &mut notes),
                    Named(Format::AdjacencyList) => adjacency_list::read(text, &mut notes),
                    Named(Format::AdjacencyMatrix) => {
                        matrices.get_or_insert_with(|| Matrices::new(text, options)).read(text, &mut notes)
                    }
                    Named(Format::Graphml) => graphml.read(text),
                    Named(Format::Gml) => gml::read(text, &mut notes),
                    Named(Format::Dot) => dot::read(text),
                    Named(Format::Dimacs) => dimacs::read(text, &mut notes),
                    Named(Format::MatrixMarket) => matrix_market::read(text, &mut notes),
                    Named(Format::Json) => json_object::read(text, &mut saved),
                    Named(Format::Obj) => obj::read(text),
                    Named(Format::Off) => off::read(text, self.graphs == 0),
                    Named(Format::PlanarCode) => {
                        fail!("planar_code is binary, but this copy was saved as text")
                    }
                };
                notes.extend(text.take_note());
                graph.map_err(|fault| fault.at(text.line()))?
            }
        };
        let unsaved = graph.as_ref().filter(|_| saved.is_none());
        if let Some(name) = unsaved.and_then(Graph::label_composed_two_ways).map(|name| quote(&name)) {
            notes.push(format!("{name} is two vertices, which differ in how their accents are composed"));
        }
        let (document, custom_drawing) = match saved {
            None => (None, None),
            Some(AnyDocument::Universal(document)) => (Some(document), None),
            Some(AnyDocument::Custom(drawing)) => (None, Some(drawing)),
        };
        Ok(graph.map(|graph| Input { graph, document, custom_drawing, notes }))
    }
}

impl Iterator for Stream<'_> {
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
        f.debug_struct("Reader").field("name", &self.0.name).finish_non_exhaustive()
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
    Err(ReadError::new(&reader.0.name, 0, Fault::new(cause)))
}
