//! The work that the searches for a heavy set may do, which keeps their time linear.

use crate::planar::map::PlaneMap;

/// How many more edges a search may look at.
pub(super) struct Allowance(usize);

impl Allowance {
    /// Enough to pass over a large graph a few times.
    const PER_EDGE: usize = 32;
    /// Small graphs can be tight, and then need many tries.
    const AT_LEAST: usize = 1 << 18;

    pub fn for_map(map: &PlaneMap) -> Self {
        Self(Self::AT_LEAST.max(Self::PER_EDGE.saturating_mul(map.edge_count())))
    }

    pub fn spend(&mut self, edges: usize) {
        self.0 = self.0.saturating_sub(edges);
    }

    pub fn is_spent(&self) -> bool {
        self.0 == 0
    }
}
