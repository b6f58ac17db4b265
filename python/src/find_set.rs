//! The search for a set of points that holds many graphs.

use onebend::find_set::{Options, SetSearch};
use onebend::{Error, Monitor};
use pyo3::prelude::*;

use crate::error::{Undecided, bad_value, parse_given};
use crate::graph::Graph;
use crate::points::{Points, Set};
use crate::search::duration;
use crate::worker::{self, Threads};

/// The flags of the command, as the items of a dictionary.
#[derive(FromPyObject)]
#[pyo3(from_item_all)]
struct Flags<'py> {
    at_most: Option<usize>,
    straight: bool,
    grid: Option<usize>,
    clearance: Option<String>,
    start: Option<Bound<'py, Points>>,
    seed: u64,
}

#[pyclass(frozen, module = "onebend._native")]
pub struct FindSet {
    options: Options,
    threads: Threads,
}

#[pymethods]
impl FindSet {
    #[new]
    fn new(flags: Flags<'_>, timeout: Option<f64>, threads: Threads) -> PyResult<Self> {
        let mut options = Options::default()
            .with_at_most(flags.at_most)
            .with_straight(flags.straight)
            .with_grid(flags.grid)
            .with_clearance(parse_given("clearance", flags.clearance.as_deref())?)
            .with_start(flags.start.map(|points| points.get().to_custom()).transpose()?)
            .with_seed(flags.seed);
        options.timeout = timeout.map(duration).transpose()?.or(options.timeout);
        Ok(Self { options, threads })
    }

    fn run(&self, py: Python<'_>, graphs: Vec<Bound<'_, Graph>>) -> PyResult<Points> {
        let graphs: Vec<Result<_, Error>> = graphs.iter().map(|graph| Ok(graph.get().0.clone())).collect();
        let monitor = Monitor::default();
        let mut options = self.options.clone();
        options.monitor = monitor.clone();
        let search = move || SetSearch::new(graphs, &options)?.run();
        let found = worker::search(py, self.threads, &monitor, move || search().map_err(bad_value))?;
        found
            .map(|points| Points(Set::Custom(points)))
            .ok_or_else(|| Undecided::new_err("no set was found, which does not show that there is none"))
    }
}
