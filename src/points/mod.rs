//! The point sets, and drawings on them.

mod drawing;
mod set;

pub use drawing::Drawing;
pub use set::{PointIndex, PointSet, SetKind};
