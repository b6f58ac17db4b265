//! `onebend._native`: the library for Python, with vertices as numbers.
//!
//! The Python files in `python/onebend` turn the caller's graphs and nodes into those numbers and back, and hold the
//! documentation. `_native.pyi` declares what is here.

mod diagram;
mod drawing;
mod error;
mod figure;
mod find_set;
mod graph;
mod points;
mod reader;
mod search;
mod survey;
mod worker;

use pyo3::prelude::*;

// The pools of `worker` survive a fork only because the GIL guards them.
#[pymodule(gil_used = true)]
mod _native {
    use std::ffi::OsString;

    use pyo3::prelude::*;

    #[pymodule_export]
    use crate::{
        diagram::Diagram,
        drawing::Drawing,
        error::{Impossible, NotPlanarFound, Undecided},
        figure::Style,
        find_set::FindSet,
        graph::{Graph, Triangulations},
        points::Points,
        reader::{Input, Reader},
        search::{Fitting, Search},
        survey::Survey,
    };

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");

    #[pymodule_export]
    const MOST_POINTS: usize = onebend::custom::Points::MAX;

    /// Runs the `onebend` command, and returns its exit code.
    #[pyfunction]
    fn command(py: Python<'_>, arguments: Vec<OsString>) -> u8 {
        py.detach(|| onebend::cli::main(arguments))
    }
}
