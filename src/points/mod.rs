//! The point sets, and drawings on them.

mod drawing;
pub(crate) mod geometry;
mod placed;
pub(crate) mod placement;
mod set;

pub use drawing::Drawing;
pub use placed::Placed;
pub use placement::Minimise;
pub use set::{PointIndex, PointSet, SetKind};

#[cfg(test)]
mod tests;
