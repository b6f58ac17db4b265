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
//!
//! # Shards
//!
//! A survey can be split over machines. Each summary knows its shard, so none is lost or counted twice.
//!
//! ```
//! use onebend::generate::{Shard, triangulations};
//! use onebend::survey::{Summary, Survey};
//!
//! let survey = Survey::default();
//! let mut merged = Summary::new(&survey);
//! for index in 0..3 {
//!     let shard = Shard::new(index, 3)?;
//!     let mut part = Summary::new(&survey).with_all(8).with_shard(shard);
//!     for record in survey.run(triangulations(8)?.shard(shard).map(Ok::<_, onebend::Error>)) {
//!         part.add(&record?);
//!     }
//!     merged.merge(&part)?;
//!     assert!(merged.merge(&part).is_err());
//!     assert_eq!(merged.is_whole(), index == 2);
//! }
//! merged.make_whole()?;
//! # Ok::<(), onebend::Error>(())
//! ```

mod any;
mod examples;
mod fit;
mod measures;
mod rows;
mod shards;
mod stream;
mod summary;

pub use any::{AnyRecord, AnySummary, AnySurvey};
pub use fit::{Fit, FitRecord, FitSummary, FitSurvey};
pub use measures::{Measure, Record, Summary, Survey};
