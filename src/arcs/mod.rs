//! Arc diagrams, and the methods that make them.

mod diagram;
pub(crate) mod nesting;

pub use diagram::{ArcDiagram, Biarcs, Origin, Shape, Side, SpineItem};
