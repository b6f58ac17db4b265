//! Checked one-bend drawings of planar graphs on small universal point sets.

mod arcs;
mod buckets;
mod error;
pub mod figure;
pub mod formats;
mod graph;
mod ids;
mod names;
pub mod planar;
mod points;

pub use arcs::{ArcDiagram, Biarcs, Origin, Shape, Side, SpineItem};
pub use error::{Error, Invalid};
pub use graph::{EdgeId, Graph, GraphBuilder, VertexId};
pub use names::UnknownName;
pub use points::{Drawing, PointIndex, PointSet, SetKind};
