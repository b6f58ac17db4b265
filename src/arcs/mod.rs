//! Arc diagrams, and the methods that make them.

pub(crate) mod credit;
mod diagram;
#[cfg(feature = "exact")]
pub(crate) mod exact;
pub(crate) mod insertion;
mod methods;
pub(crate) mod nesting;
mod outer_face;
pub(crate) mod outerplanar;
pub(crate) mod quadrangulation;
pub(crate) mod sweeps;

pub use diagram::{ArcDiagram, Biarcs, Origin, Shape, Side, SpineItem};

#[cfg(test)]
mod tests;
