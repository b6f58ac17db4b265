//! The two searches: for a diagram or a drawing on a universal set, and for a drawing on given points.

use std::time::Duration;

use onebend::custom::{self, BuiltIn, Outcome, SetChoice};
use onebend::{Monitor, Options, VertexId};
use pyo3::prelude::*;

use crate::diagram::Diagram;
use crate::drawing::Drawing;
use crate::error::{Impossible, Undecided, bad_value, from_library, parse, parse_given};
use crate::graph::Graph;
use crate::points::Points;
use crate::worker::{self, Threads};

/// The search flags of the command, as the items of a dictionary.
#[derive(FromPyObject)]
#[pyo3(from_item_all)]
struct Flags {
    points: Option<String>,
    method: Option<String>,
    effort: Option<String>,
    biarcs: Option<String>,
    minimise: Option<String>,
}

#[pyclass(frozen, module = "onebend._native")]
pub struct Search {
    pub options: Options,
    pub threads: Threads,
}

#[pymethods]
impl Search {
    #[new]
    fn new(flags: Flags, timeout: Option<f64>, threads: Threads) -> PyResult<Self> {
        let mut options = Options::default();
        options.points = parse_given("points", flags.points.as_deref())?.unwrap_or(options.points);
        options.method = parse_given("method", flags.method.as_deref())?.unwrap_or(options.method);
        options.effort = parse_given("effort", flags.effort.as_deref())?.unwrap_or(options.effort);
        options.biarcs = parse_given("biarcs", flags.biarcs.as_deref())?;
        options.minimise = parse_given("minimise", flags.minimise.as_deref())?;
        options.timeout = timeout.map(duration).transpose()?;
        options.check().map_err(from_library)?;
        Ok(Self { options, threads })
    }

    fn arcs(&self, py: Python<'_>, graph: &Graph, outer: Option<[u32; 3]>) -> PyResult<Diagram> {
        self.run(py, graph, outer, onebend::arcs).map(Diagram::from)
    }

    fn draw(
        &self,
        py: Python<'_>,
        graph: &Graph,
        outer: Option<[u32; 3]>,
        size: Option<usize>,
    ) -> PyResult<Drawing> {
        let drawing = self.run(py, graph, outer, onebend::draw)?;
        match size {
            Some(vertices) => drawing.on_set_for(vertices).map(Drawing::from).map_err(from_library),
            None => Ok(drawing.into()),
        }
    }
}

impl Search {
    fn run<T: Send + 'static>(
        &self,
        py: Python<'_>,
        graph: &Graph,
        outer: Option<[u32; 3]>,
        search: fn(&onebend::Graph, &Options) -> Result<T, onebend::Error>,
    ) -> PyResult<T> {
        let graph = graph.0.clone();
        let monitor = Monitor::default();
        let mut options = self.options.clone().with_monitor(monitor.clone());
        options.outer = outer.map(|corners| corners.map(VertexId::new));
        worker::search(py, self.threads, &monitor, move || search(&graph, &options).map_err(from_library))
    }
}

#[derive(FromPyObject)]
enum On<'py> {
    Points(Bound<'py, Points>),
    Family(String),
}

#[pyclass(frozen, module = "onebend._native")]
pub struct Fitting {
    pub set: SetChoice,
    pub options: custom::Options,
    pub threads: Threads,
}

#[pymethods]
impl Fitting {
    #[new]
    fn new(
        points: On<'_>,
        straight: bool,
        clearance: Option<&str>,
        timeout: Option<f64>,
        threads: Threads,
    ) -> PyResult<Self> {
        let mut options = custom::Options::default().with_straight(straight);
        options.clearance = parse_given("clearance", clearance)?;
        options.timeout = timeout.map(duration).transpose()?.or(options.timeout);
        let set = match points {
            On::Points(points) => points.get().to_custom()?.into(),
            On::Family(name) => parse::<BuiltIn>("on", &name)?.into(),
        };
        Ok(Self { set, options, threads })
    }

    fn draw(&self, py: Python<'_>, graph: &Graph) -> PyResult<Drawing> {
        let graph = graph.0.clone();
        let points = self.set.for_vertices(graph.vertex_count()).map_err(from_library)?;
        let monitor = Monitor::default();
        let options = self.options.clone().with_monitor(monitor.clone());
        let draw = move || custom::draw(&graph, &points, &options).map_err(from_library);
        match worker::search(py, self.threads, &monitor, draw)? {
            Outcome::Drawn(drawing) => Ok(drawing.into()),
            outcome @ Outcome::Impossible(_) => Err(Impossible::new_err(outcome.to_string())),
            outcome => Err(Undecided::new_err(outcome.to_string())),
        }
    }
}

pub fn duration(seconds: f64) -> PyResult<Duration> {
    Duration::try_from_secs_f64(seconds).map_err(|_| bad_value("timeout: expected a number of seconds"))
}
