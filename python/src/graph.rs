//! Graphs, from numbered edges or from a library's adjacency dictionaries.

use onebend::VertexId;
use onebend::figure::Figure;
use onebend::formats::{Format, write_graph};
use onebend::generate::{self, generate};
use onebend::planar::Witness;
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyString};

use crate::error::{bad_value, from_library, parse, parse_given, written};
use crate::figure::Style;
use crate::worker;

/// The kind of subdivision, its branch vertices, and its paths.
type Subdivision = (&'static str, Vec<usize>, Vec<Vec<usize>>);

#[pyclass(frozen, module = "onebend._native")]
pub struct Graph(pub onebend::Graph);

#[pymethods]
impl Graph {
    /// `ends` holds the two ends of each edge in turn.
    #[staticmethod]
    fn from_ends(labels: Vec<Bound<'_, PyString>>, ends: Vec<u32>) -> PyResult<Self> {
        Self::labelled(&labels, ends.as_chunks().0.iter().map(|&[u, v]| (u, v)))
    }

    /// `rows` gives the neighbours of each node in turn, with every edge at both ends. `index` numbers the nodes.
    #[staticmethod]
    fn from_adjacency(
        labels: Vec<Bound<'_, PyString>>,
        index: &Bound<'_, PyDict>,
        rows: &Bound<'_, PyAny>,
    ) -> PyResult<Self> {
        let mut edges = Vec::new();
        for (u, row) in (0..).zip(rows.try_iter()?) {
            for neighbour in row?.try_iter()? {
                let v: u32 = index.as_any().get_item(neighbour?)?.extract()?;
                if u <= v {
                    edges.push((u, v));
                }
            }
            rows.py().check_signals()?;
        }
        Self::labelled(&labels, edges)
    }

    #[staticmethod]
    fn generate(py: Python<'_>, family: &str, vertices: Option<usize>, seed: u64) -> PyResult<Self> {
        let family = parse("family", family)?;
        worker::run(py, move || generate(family, vertices, seed).map(Self).map_err(from_library))
    }

    /// The inverse of `state`.
    #[staticmethod]
    fn from_state(state: &[u8]) -> PyResult<Self> {
        serde_json::from_slice(state).map(Self).map_err(bad_value)
    }

    /// What a pickle keeps.
    fn state(&self) -> PyResult<Vec<u8>> {
        serde_json::to_vec(&self.0).map_err(bad_value)
    }

    #[getter]
    fn vertex_count(&self) -> usize {
        self.0.vertex_count()
    }

    #[getter]
    fn edge_count(&self) -> usize {
        self.0.edge_count()
    }

    /// The loops and the repeated edges that the input had.
    #[getter]
    fn dropped(&self) -> (usize, usize) {
        (self.0.dropped_loops(), self.0.dropped_repeats())
    }

    fn labels(&self) -> Vec<std::borrow::Cow<'_, str>> {
        self.0.vertices().map(|v| self.0.label(v)).collect()
    }

    fn edges(&self) -> Vec<(usize, usize)> {
        self.0.edges().map(|(_, [u, v])| (u.index(), v.index())).collect()
    }

    /// The bytes of a file with this extension.
    fn write(&self, py: Python<'_>, extension: &str) -> PyResult<Vec<u8>> {
        let format =
            Format::from_extension(extension).map_or_else(|| parse("the extension", extension), Ok)?;
        let graph = self.0.clone();
        worker::run(py, move || written(|out| write_graph(&graph, format, out)))
    }

    fn witness(&self, py: Python<'_>) -> PyResult<Subdivision> {
        let graph = self.0.clone();
        let witness = worker::run(py, move || witness_in(&graph))?;
        let numbers = |vertices: &[VertexId]| vertices.iter().map(|v| v.index()).collect();
        Ok((
            witness.kind().name(),
            numbers(witness.branch_vertices()),
            witness.paths().map(numbers).collect(),
        ))
    }

    fn render_witness(&self, py: Python<'_>, format: &str, style: &Style) -> PyResult<Vec<u8>> {
        let graph = self.0.clone();
        let witness = worker::run(py, move || witness_in(&graph))?;
        style.render(py, format, move |options| Figure::witness(&witness, options))
    }
}

impl Graph {
    fn labelled(
        labels: &[Bound<'_, PyString>],
        edges: impl IntoIterator<Item = (u32, u32)>,
    ) -> PyResult<Self> {
        let graph = onebend::Graph::from_edges(labels.len(), edges).map_err(from_library)?;
        // A Python string may hold lone surrogates. The node itself stays as it is.
        graph.with_labels(labels.iter().map(|label| label.to_string_lossy())).map(Self).map_err(from_library)
    }
}

fn witness_in(graph: &onebend::Graph) -> PyResult<Witness> {
    Witness::find(graph).ok_or_else(|| bad_value("the graph is planar"))
}

/// An iterator over all triangulations of a size, or over one shard of them.
#[pyclass(module = "onebend._native")]
pub struct Triangulations(generate::Triangulations);

#[pymethods]
impl Triangulations {
    #[new]
    fn new(vertices: usize, shard: Option<&str>) -> PyResult<Self> {
        let all = generate::triangulations(vertices).map_err(from_library)?;
        Ok(Self(parse_given("shard", shard)?.into_iter().fold(all, generate::Triangulations::shard)))
    }

    fn __iter__(this: PyRef<'_, Self>) -> PyRef<'_, Self> {
        this
    }

    fn __next__(&mut self) -> Option<Graph> {
        self.0.next().map(Graph)
    }
}
