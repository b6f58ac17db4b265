//! Either kind of survey, for programs whose users choose. This is the one place that tells the kinds apart.

use std::fmt::{self, Display, Formatter};

use serde::Serialize;

use super::fit::{FitRecord, FitSummary, FitSurvey};
use super::measures::{Record, Summary, Survey};
use super::rows::{Cells, row_methods};
use super::stream::in_order;
use super::summary::{different_settings, summary_methods};
use crate::error::Error;
use crate::graph::Graph;
use crate::support::monitor::Monitor;

/// A [`Survey`] or a [`FitSurvey`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum AnySurvey {
    /// It measures biarcs, bends and points.
    Measures(Survey),
    /// It tests a set of points.
    Fit(FitSurvey),
}

/// The result of an [`AnySurvey`] for one graph.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum AnyRecord {
    /// From a [`Survey`].
    Measures(Record),
    /// From a [`FitSurvey`].
    Fit(FitRecord),
}

/// What an [`AnySurvey`] found, or any summary file. `Display` gives the report for people.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(untagged)]
#[non_exhaustive]
pub enum AnySummary {
    /// From a [`Survey`].
    Measures(Summary),
    /// From a [`FitSurvey`].
    Fit(FitSummary),
}

impl AnySurvey {
    /// What stops it.
    pub fn monitor(&self) -> &Monitor {
        match self {
            Self::Measures(survey) => &survey.options.monitor,
            Self::Fit(survey) => &survey.options.monitor,
        }
    }

    /// The first line of a CSV file of its records.
    pub fn csv_header(&self) -> &'static str {
        match self {
            Self::Measures(_) => Record::CSV_HEADER,
            Self::Fit(_) => FitRecord::CSV_HEADER,
        }
    }

    /// [`Survey::run`] or [`FitSurvey::run`].
    pub fn run<E: From<Error> + Send>(
        &self,
        graphs: impl Iterator<Item = Result<Graph, E>> + Send,
    ) -> impl Iterator<Item = Result<AnyRecord, E>> {
        let job = match self {
            Self::Measures(survey) => survey.job().map(AnyRecord::Measures),
            Self::Fit(survey) => survey.job().map(AnyRecord::Fit),
        };
        in_order(graphs, job)
    }
}

row_methods!(AnyRecord);

impl AnyRecord {
    fn cells(&self) -> Cells {
        match self {
            Self::Measures(record) => record.cells(),
            Self::Fit(record) => record.cells(),
        }
    }
}

summary_methods!(AnySummary, core in Self::Measures(Summary(core)), Self::Fit(FitSummary(core)));

impl AnySummary {
    /// An empty summary for this survey's records.
    pub fn new(survey: &AnySurvey) -> Self {
        match survey {
            AnySurvey::Measures(survey) => Self::Measures(Summary::new(survey)),
            AnySurvey::Fit(survey) => Self::Fit(FitSummary::new(survey)),
        }
    }

    /// Counts one graph.
    ///
    /// # Panics
    /// If the record is from the other kind of survey.
    pub fn add(&mut self, record: &AnyRecord) {
        match (self, record) {
            (Self::Measures(summary), AnyRecord::Measures(record)) => summary.add(record),
            (Self::Fit(summary), AnyRecord::Fit(record)) => summary.add(record),
            _ => panic!("the record is from another kind of survey than the summary"),
        }
    }

    /// Adds the graphs of another summary.
    ///
    /// # Errors
    /// As for [`Summary::merge`], and if the two are of different kinds.
    pub fn merge(&mut self, other: &Self) -> Result<(), Error> {
        match (self, other) {
            (Self::Measures(ours), Self::Measures(theirs)) => ours.merge(theirs),
            (Self::Fit(ours), Self::Fit(theirs)) => ours.merge(theirs),
            _ => Err(different_settings("only one was made with --on")),
        }
    }

    /// Reads a summary file of either kind.
    ///
    /// # Errors
    /// [`Error::Usage`] if it is not one.
    pub fn from_json(bytes: &[u8]) -> Result<Self, Error> {
        if FitSummary::is_format_of(bytes) {
            FitSummary::from_json(bytes).map(Self::Fit)
        } else {
            Summary::from_json(bytes).map(Self::Measures)
        }
    }
}

impl Display for AnySummary {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Measures(summary) => summary.fmt(f),
            Self::Fit(summary) => summary.fmt(f),
        }
    }
}
