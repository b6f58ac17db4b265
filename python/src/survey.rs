//! Surveys, one batch of graphs at a time.

use std::sync::Arc;

use onebend::Error;
use onebend::survey::{self, AnySurvey, FitSurvey};
use pyo3::prelude::*;

use crate::error::written;
use crate::graph::Graph;
use crate::search::{Fitting, Search};
use crate::worker::{self, Threads};

/// The rows of a batch as JSON Lines, and why the graph after the last row has none, if there is such a graph.
type Rows = (Vec<u8>, Option<String>);

#[pyclass(frozen, module = "onebend._native")]
pub struct Survey {
    survey: Arc<AnySurvey>,
    threads: Threads,
}

#[pymethods]
impl Survey {
    #[staticmethod]
    fn measuring(search: &Search, kleetope: bool, every_face: bool) -> Self {
        let survey = survey::Survey::default()
            .with_options(search.options.clone())
            .with_kleetope(kleetope)
            .with_every_face(every_face);
        Self { survey: Arc::new(AnySurvey::Measures(survey)), threads: search.threads }
    }

    #[staticmethod]
    fn fitting(fitting: &Fitting) -> Self {
        let survey = FitSurvey::on(fitting.set.clone(), fitting.options.clone());
        Self { survey: Arc::new(AnySurvey::Fit(survey)), threads: fitting.threads }
    }

    /// The rows of these graphs, numbered from 1.
    fn rows(&self, py: Python<'_>, graphs: Vec<Bound<'_, Graph>>) -> PyResult<Rows> {
        let graphs: Vec<Result<_, Error>> = graphs.iter().map(|graph| Ok(graph.get().0.clone())).collect();
        let survey = Arc::clone(&self.survey);
        worker::search(py, self.threads, self.survey.monitor(), move || {
            let mut failure = None;
            let records = survey.run(graphs.into_iter());
            let mut finished = records.map_while(|record| record.map_err(|error| failure = Some(error)).ok());
            let lines = written(|out| finished.try_for_each(|record| record.write_json(out)))?;
            Ok((lines, failure.map(|error| error.to_string())))
        })
    }
}
