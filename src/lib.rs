//! Checked one-bend drawings of planar graphs on small universal point sets.

mod arcs;
mod buckets;
mod disjoint_sets;
mod error;
pub mod figure;
pub mod formats;
pub mod generate;
mod graph;
mod ids;
mod monitor;
mod names;
mod pipeline;
pub mod planar;
mod points;
pub mod survey;
#[cfg(test)]
mod testing;

pub use arcs::{ArcDiagram, Biarcs, Origin, Shape, Side, SpineItem};
pub use error::{Error, Invalid};
pub use graph::{EdgeId, Graph, GraphBuilder, VertexId};
pub use monitor::Monitor;
pub use names::UnknownName;
#[cfg(feature = "exact")]
pub use pipeline::cnf;
pub use pipeline::{Effort, Method, Options, arcs, draw};
pub use points::{Drawing, PointIndex, PointSet, SetKind};
