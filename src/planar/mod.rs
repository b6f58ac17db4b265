//! Planarity: an embedding or a Kuratowski witness, and triangulation.

mod witness;

pub use witness::{Kuratowski, Witness};
