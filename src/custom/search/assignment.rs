//! What an engine finds, and its way to a checked drawing.

use super::plane::{Plane, PointRank};
use crate::custom::CustomDrawing;
use crate::error::Error;
use crate::graph::{EdgeId, Graph, VertexId};
use crate::sat::Budget;
use crate::support::ids::IdVec;

/// A point for each vertex and for some bends. Nothing has been checked.
#[derive(Clone, Default, PartialEq, Eq)]
pub(super) struct Assignment {
    pub vertices: IdVec<VertexId, PointRank>,
    pub bends: IdVec<EdgeId, Option<PointRank>>,
}

impl Assignment {
    pub fn bend_count(&self) -> usize {
        self.bends.iter().flatten().count()
    }

    /// `None` if the numbers are so long that the budget ended the check.
    pub fn check(
        &self,
        graph: &Graph,
        plane: &Plane,
        budget: &Budget,
    ) -> Result<Option<CustomDrawing>, Error> {
        let vertices = self.vertices.iter().map(|&rank| plane.index[rank]).collect();
        let bends = self.bends.iter().map(|bend| bend.map(|rank| plane.index[rank]));
        CustomDrawing::within(budget, graph, &plane.points, vertices, bends, plane.clearance())
    }
}

/// What an engine says after its turn.
pub(super) enum Answer {
    Found(Assignment),
    /// There is no drawing with the plane's clearance and as few bends as were asked for.
    Refuted,
    Open,
}
