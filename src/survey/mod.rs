//! Statistics over streams of graphs, on all cores and in constant memory.
//!
//! | Question | For each graph | For all |
//! |---|---|---|
//! | [`Survey`]: how many biarcs, bends and points? | [`Record`] | [`Summary`] |
//! | [`FitSurvey`]: does it fit on these points? | [`FitRecord`] | [`FitSummary`] |
//! | [`AnySurvey`]: one of those, chosen at run time | [`AnyRecord`] | [`AnySummary`] |
//!
//! ```
//! use onebend::generate::{Family, generate};
//! use onebend::survey::{Measure, Summary, Survey};
//!
//! let survey = Survey::default();
//! let mut summary = Summary::new(&survey);
//! for record in survey.run((0..100).map(|seed| generate(Family::Stacked, Some(12), seed))) {
//!     summary.add(&record?);
//! }
//! assert_eq!(summary.histogram(12, Measure::Biarcs).map(|(_, graphs)| graphs).sum::<u64>(), 100);
//! # Ok::<(), onebend::Error>(())
//! ```

mod any;
mod fit;
mod measures;
mod rows;
mod stream;
mod summary;

pub use any::{AnyRecord, AnySummary, AnySurvey};
pub use fit::{Fit, FitRecord, FitSummary, FitSurvey};
pub use measures::{Measure, Record, Summary, Survey};
