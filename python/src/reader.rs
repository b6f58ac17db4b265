//! Reading graphs and saved results.

use std::path::PathBuf;
use std::sync::{Arc, Mutex, PoisonError};

use onebend::formats::{self, Document, Format, ReadError, ReadOptions};
use pyo3::prelude::*;

use crate::diagram::Diagram;
use crate::drawing::Drawing;
use crate::error::{from_reader, parse_given};
use crate::graph::Graph;
use crate::worker;

/// A batch ends with the graph that brings it to this many vertices and edges.
const BATCH_SIZE: usize = 1 << 16;

/// One graph of an input.
#[pyclass(frozen, module = "onebend._native")]
pub struct Input(formats::Input);

#[pymethods]
impl Input {
    /// The graphs of a graph6 or sparse6 text. Handing it to the worker would take longer than reading it.
    #[staticmethod]
    fn from_graph6(py: Python<'_>, text: &[u8]) -> PyResult<Vec<Self>> {
        py.detach(|| Self::parse(text, "graph6 string", Format::Graph6))
    }

    /// The results in the document that a pickle keeps.
    #[staticmethod]
    fn from_document(py: Python<'_>, text: Vec<u8>) -> PyResult<Vec<Self>> {
        worker::run(py, move || Self::parse(&text, "pickle", Format::Json))
    }

    #[getter]
    fn graph(&self) -> Graph {
        Graph(self.0.graph.clone())
    }

    #[getter]
    fn notes(&self) -> Vec<String> {
        self.0.notes.clone()
    }

    fn diagram(&self) -> Option<Diagram> {
        self.0.document.as_ref().map(|document| document.diagram().clone().into())
    }

    fn drawing(&self) -> Option<Drawing> {
        let universal = self.0.document.as_ref().and_then(Document::drawing).cloned().map(Drawing::from);
        universal.or_else(|| self.0.custom_drawing.clone().map(Drawing::from))
    }
}

impl Input {
    fn parse(text: &[u8], name: &str, format: Format) -> PyResult<Vec<Self>> {
        let inputs = formats::read_from(text, name, &ReadOptions::default().with_format(format));
        inputs.map(|input| input.map(Self).map_err(|error| from_reader(&error, None))).collect()
    }
}

/// The input flags of the command, as the items of a dictionary.
#[derive(FromPyObject)]
#[pyo3(from_item_all)]
pub struct Flags {
    format: Option<String>,
    header: Option<bool>,
    separator: Option<char>,
    columns: Option<[String; 2]>,
    encoding: Option<String>,
}

impl Flags {
    pub fn options(self) -> PyResult<ReadOptions> {
        let mut options = ReadOptions::default();
        options.format = parse_given("format", self.format.as_deref())?;
        options.header = self.header;
        options.separator = self.separator;
        options.columns = self.columns;
        options.encoding = self.encoding;
        Ok(options)
    }
}

/// The graphs of a file.
#[pyclass(frozen, module = "onebend._native")]
pub struct Reader(Arc<Mutex<Stream>>);

struct Stream {
    path: PathBuf,
    options: ReadOptions,
    /// Opening a named pipe waits for its writer, so even that is left to the worker.
    reader: Option<formats::Reader>,
    /// An error that waits until the graphs before it have been taken.
    failure: Option<ReadError>,
}

#[pymethods]
impl Reader {
    #[new]
    fn new(path: PathBuf, flags: Flags) -> PyResult<Self> {
        let options = flags.options()?;
        Ok(Self(Arc::new(Mutex::new(Stream { path, options, reader: None, failure: None }))))
    }

    /// The next few graphs, or none at the end.
    fn batch(&self, py: Python<'_>) -> PyResult<Vec<Input>> {
        let stream = Arc::clone(&self.0);
        worker::run(py, move || {
            let mut stream = stream.lock().unwrap_or_else(PoisonError::into_inner);
            stream.batch().map_err(|error| from_reader(&error, Some(&stream.path)))
        })
    }
}

impl Stream {
    fn batch(&mut self) -> Result<Vec<Input>, ReadError> {
        if let Some(error) = self.failure.take() {
            return Err(error);
        }
        let reader = match &mut self.reader {
            Some(reader) => reader,
            unopened => unopened.insert(formats::Reader::open(&self.path, &self.options)?),
        };
        let mut batch = Vec::new();
        let mut size = 0;
        while size < BATCH_SIZE {
            match reader.next() {
                Some(Ok(input)) => {
                    // Empty graphs must fill a batch too.
                    size += 1 + input.graph.vertex_count() + input.graph.edge_count();
                    batch.push(Input(input));
                }
                Some(Err(error)) if batch.is_empty() => return Err(error),
                Some(Err(error)) => self.failure = Some(error),
                None => break,
            }
        }
        Ok(batch)
    }
}
