//! Checked one-bend drawings of planar graphs on small universal point sets.
//!
//! [`draw`] takes any planar [`Graph`] to a crossing-free [`Drawing`] with at most one bend per edge, whose
//! vertices and bends all lie on a [`PointSet`]. [`arcs()`] stops at the [`ArcDiagram`] that the drawing is made
//! from. Values of both types have always passed an exact check.
//!
//! ```
//! let graph = onebend::formats::read_graph("examples/graphs/icosahedron.txt")?;
//! let drawing = onebend::draw(&graph, &onebend::Options::default())?;
//! println!("{} bends on {} points", drawing.bends(), drawing.prefix());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Each stage can be used alone:
//!
//! | From | By | To |
//! |---|---|---|
//! | a file | [`formats::Reader`] | [`Graph`] |
//! | [`Graph`] | [`planar::Embedding::new`] | [`planar::Embedding`], or else a [`planar::Witness`] |
//! | [`planar::Embedding`] | [`planar::Triangulation::new`] | [`planar::Triangulation`] |
//! | [`planar::Triangulation`] | [`ArcDiagram::credit`] and its neighbours | [`ArcDiagram`] |
//! | [`ArcDiagram`] | [`Drawing::place`] | [`Drawing`] |
//! | [`Drawing`] | [`figure::Figure`], [`formats::Document`] | a picture, JSON |
//!
//! The cargo features `cli`, `exact`, `pdf` and `png` add the command, the SAT solver and two figure formats.
//! All are on by default. The feature `petgraph` adds `Graph::from_petgraph`.

// The command is written against the public API, under the name that any other program uses.
#[cfg(feature = "cli")]
extern crate self as onebend;

mod arcs;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
pub mod custom;
mod document;
mod error;
pub mod figure;
pub mod find_set;
pub mod formats;
pub mod generate;
mod graph;
mod pipeline;
pub mod planar;
mod points;
pub mod report;
mod sat;
mod support;
pub mod survey;
#[cfg(test)]
mod testing;
mod text;

pub use arcs::{ArcDiagram, Biarcs, Origin, ProofScope, Shape, Side, SpineItem};
pub use error::{Error, ErrorKind, Invalid};
pub use graph::{EdgeId, Graph, GraphBuilder, VertexId};
#[cfg(feature = "exact")]
pub use pipeline::cnf;
pub use pipeline::{Effort, Method, Options, arcs, draw};
pub use points::{Drawing, Minimise, Placed, PointIndex, PointSet, SetKind};
pub use support::monitor::Monitor;
pub use support::names::UnknownName;
