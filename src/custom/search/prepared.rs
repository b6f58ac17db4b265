//! What the engines work out from a set alone, once for any number of graphs.
//!
//! It is worked out by the first search that needs it, so that the timeout of that search covers it.

use std::sync::{Arc, Mutex, OnceLock, PoisonError};

#[cfg(feature = "exact")]
use super::model::SetClauses;
use super::plane::Plane;
use super::region_engine::RegionTables;
use crate::custom::ruler::Ruler;
use crate::custom::{BuiltIn, Clearance, Points};
use crate::sat::Budget;

pub(crate) struct PreparedSet {
    pub(super) points: Points,
    pub(super) is_zigzag: bool,
    /// The family and the number of vertices, for a built-in set.
    pub(super) built_in: Option<(BuiltIn, usize)>,
    /// The clearance that such a set keeps.
    pub(super) own_clearance: Clearance,
    tables: Mutex<Vec<(Clearance, Arc<SetTables>)>>,
}

impl PreparedSet {
    pub fn new(points: &Points) -> Self {
        let built_in = BuiltIn::of(points);
        let own_clearance =
            built_in.and_then(|(family, vertices)| family.clearance(vertices)).unwrap_or_default();
        let is_zigzag = points.is_zigzag();
        Self { points: points.clone(), is_zigzag, built_in, own_clearance, tables: Mutex::default() }
    }

    /// `None` if the budget ran out.
    pub(super) fn tables(&self, clearance: &Clearance, budget: &Budget) -> Option<Arc<SetTables>> {
        // No lock is held while they are made, since a thread that waited could not keep to its own timeout.
        let known = || self.tables.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some((_, tables)) = known().iter().find(|(made_for, _)| made_for == clearance) {
            return Some(Arc::clone(tables));
        }
        let tables = Arc::new(if clearance.is_zero() {
            SetTables::new(Plane::new(&self.points, budget)?)
        } else {
            self.tables(&Clearance::default(), budget)?.with_clearance(clearance, budget)?
        });
        known().push((clearance.clone(), Arc::clone(&tables)));
        Some(tables)
    }
}

/// A set with one clearance.
pub(super) struct SetTables {
    pub plane: Plane,
    ruler: OnceLock<Arc<Ruler>>,
    regions: OnceLock<RegionTables>,
    #[cfg(feature = "exact")]
    clauses: OnceLock<SetClauses>,
}

impl SetTables {
    pub fn new(plane: Plane) -> Self {
        Self {
            plane,
            ruler: OnceLock::new(),
            regions: OnceLock::new(),
            #[cfg(feature = "exact")]
            clauses: OnceLock::new(),
        }
    }

    /// It measures among all points, by rank. `None` if the budget ran out.
    pub fn ruler(&self, budget: &Budget) -> Option<&Arc<Ruler>> {
        let Plane { points, index, .. } = &self.plane;
        self.ruler.get().or_else(|| {
            let ruler = Ruler::new(points, index.to_vec(), &points.pace(budget))?;
            Some(self.ruler.get_or_init(|| Arc::new(ruler)))
        })
    }

    /// `None` if the budget ran out.
    pub fn with_clearance(&self, clearance: &Clearance, budget: &Budget) -> Option<Self> {
        self.plane.with_clearance(self.ruler(budget)?, clearance, budget).map(Self::new)
    }

    pub fn regions(&self) -> &RegionTables {
        self.regions.get_or_init(|| RegionTables::new(&self.plane))
    }

    #[cfg(feature = "exact")]
    pub fn clauses(&self) -> &SetClauses {
        self.clauses.get_or_init(|| SetClauses::new(&self.plane))
    }
}
