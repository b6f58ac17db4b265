//! What a survey finds for one graph.

use crate::arcs::ArcDiagram;
use crate::graph::Graph;
use crate::support::names::named_enum;
use crate::survey::rows::{Cells, graph6, row_methods};

named_enum! {
    /// A number that a survey measures.
    pub enum Measure {
        /// The biarcs of the arc diagram.
        Biarcs = "biarcs",
        /// The bent edges of the drawing.
        Bends = "bends",
        /// The prefix of the point set that the drawing needs.
        Points = "points",
    }
}

/// The results for one graph.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Record {
    /// The graph's place in the input, from 1.
    pub index: u64,
    /// The graph as it was given, even where its Kleetope was measured.
    pub input: Graph,
    /// The vertices of the graph that was measured.
    pub vertices: usize,
    /// Its edges.
    pub edges: usize,
    /// `None` exactly if the graph is not planar.
    pub biarcs: Option<usize>,
    /// What the exact method proved.
    pub lower_bound: Option<usize>,
    /// `None` if there is no drawing.
    pub bends: Option<usize>,
    /// `None` if there is no drawing.
    pub points: Option<usize>,
    /// The prefix that a diagram would need which is too long for the set.
    pub(super) overflow: Option<usize>,
}

impl Record {
    /// The first line of a CSV file of records.
    pub const CSV_HEADER: &str = "index,vertices,edges,planar,biarcs,lower_bound,optimal,bends,points,graph6";

    pub(super) fn unmeasured(index: u64, input: Graph) -> Self {
        let vertices = input.vertex_count();
        let edges = input.edge_count();
        Self {
            index,
            input,
            vertices,
            edges,
            biarcs: None,
            lower_bound: None,
            bends: None,
            points: None,
            overflow: None,
        }
    }

    /// Keeps the worst case over several outer faces.
    pub(super) fn add_diagram(&mut self, diagram: &ArcDiagram) {
        self.biarcs = self.biarcs.max(Some(diagram.biarcs()));
        self.lower_bound = self.lower_bound.max(diagram.lower_bound());
    }

    /// One of the three numbers, if it was measured.
    pub fn get(&self, measure: Measure) -> Option<usize> {
        match measure {
            Measure::Biarcs => self.biarcs,
            Measure::Bends => self.bends,
            Measure::Points => self.points,
        }
    }

    /// Whether the graph took more than `limit`. If its diagram is too long for the set, the points that it would need
    /// count, and a bend on every edge, since no drawing with fewer was found.
    pub fn is_above(&self, measure: Measure, limit: usize) -> bool {
        let value = match (measure, self.overflow) {
            (Measure::Points, Some(needed)) => Some(needed),
            (Measure::Bends, Some(_)) => Some(self.edges),
            _ => self.get(measure),
        };
        value > Some(limit)
    }

    pub(super) fn optimal(&self) -> Option<bool> {
        self.lower_bound.map(|bound| Some(bound) == self.biarcs)
    }

    pub(in crate::survey) fn cells(&self) -> Cells {
        let values = vec![
            self.index.into(),
            self.vertices.into(),
            self.edges.into(),
            self.biarcs.is_some().into(),
            self.biarcs.into(),
            self.lower_bound.into(),
            self.optimal().into(),
            self.bends.into(),
            self.points.into(),
            graph6(&self.input).into(),
        ];
        Cells { name: "Record", header: Self::CSV_HEADER, values }
    }
}

row_methods!(Record);
