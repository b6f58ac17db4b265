//! What the engines work out from a set alone, once for any number of graphs.

#[cfg(feature = "exact")]
use std::sync::OnceLock;

#[cfg(feature = "exact")]
use super::model::SetClauses;
use super::plane::Plane;
use crate::custom::Points;

pub(crate) struct PreparedSet {
    pub(super) plane: Plane,
    #[cfg(feature = "exact")]
    clauses: OnceLock<SetClauses>,
}

impl PreparedSet {
    pub fn new(points: &Points) -> Self {
        Self {
            plane: Plane::new(points),
            #[cfg(feature = "exact")]
            clauses: OnceLock::new(),
        }
    }

    #[cfg(feature = "exact")]
    pub(super) fn clauses(&self) -> &SetClauses {
        self.clauses.get_or_init(|| SetClauses::new(&self.plane))
    }
}
