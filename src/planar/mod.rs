//! Planarity: an [`Embedding`] for yes, a [`Witness`] for no, and the [`Triangulation`] that diagrams are built on.

pub(crate) mod augment;
pub(crate) mod canonical;
mod embedding;
mod kuratowski;
pub(crate) mod left_right;
pub(crate) mod map;
pub(crate) mod mesh;
pub(crate) mod reshuffle;
pub(crate) mod triangulation;
mod witness;

pub use embedding::Embedding;
pub use triangulation::Triangulation;
pub use witness::{Kuratowski, Witness};

/// The edges of a triangulation with this many vertices, by Euler's formula. No planar graph has more.
pub(crate) fn triangulation_edges(vertices: usize) -> Option<usize> {
    (vertices >= 3).then(|| 3 * vertices - 6)
}

#[cfg(test)]
mod tests;
