//! Drawings on the user's own points.
//!
//! [`draw`] looks for a drawing of a planar graph on any finite set of [`Points`], with at most one bend per edge or with
//! none. [`FitSurvey`](crate::survey::FitSurvey) does so for a stream of graphs, to test whether a set is universal.
//!
//! ```
//! use onebend::custom::{self, Options, Outcome, Points};
//! use onebend::generate::{Family, generate};
//!
//! let octahedron = generate(Family::Octahedron, None, 0)?;
//! let Outcome::Drawn(drawing) = custom::draw(&octahedron, &Points::grid(5, 5)?, &Options::default())? else {
//!     panic!("it fits");
//! };
//! assert_eq!(drawing.bends(), 0);
//! let outcome = custom::draw(&octahedron, &Points::grid(3, 3)?, &Options::default())?;
//! assert!(matches!(outcome, Outcome::Impossible(_)));
//! # Ok::<(), onebend::Error>(())
//! ```

mod built_in;
mod clearance;
mod drawing;
pub(crate) mod exact;
mod number;
mod options;
mod points;
mod read;
pub(crate) mod ruler;
pub(crate) mod search;

pub use built_in::{BuiltIn, SetChoice};
pub use clearance::Clearance;
pub use drawing::CustomDrawing;
pub use number::Number;
pub use options::{Cutoff, MAX_REGION_POINTS, MAX_SOLVER_POINTS, Obstacle, Options, Outcome};
pub use points::Points;
#[cfg(feature = "exact")]
pub use search::cnf;
pub use search::draw;
