//! What a view makes: the geometry of one panel, before it has a size on the page.

use kurbo::{BezPath, Point, Rect, Shape};

use super::scene::Owner;
use super::style::{Dot, Line};
use crate::graph::{EdgeId, Graph, VertexId};
use crate::points::PointIndex;

#[derive(Clone, Debug)]
pub(super) struct Node {
    pub style: Dot,
    pub at: Point,
    pub owner: Owner,
    pub point: Option<PointIndex>,
    pub label: Option<String>,
}

impl Node {
    pub fn vertex(graph: &Graph, vertex: VertexId, at: Point) -> Self {
        let label = Some(graph.label(vertex).into_owned());
        Self { style: Dot::Vertex, at, owner: Owner::Vertex(vertex), point: None, label }
    }

    pub fn unlabelled(style: Dot, owner: Owner, at: Point) -> Self {
        Self { style, at, owner, point: None, label: None }
    }
}

#[derive(Clone, Debug)]
pub(super) struct Stroke {
    pub style: Line,
    pub path: BezPath,
    pub edge: Option<EdgeId>,
}

/// How many points on the page a view wants for one unit of its sketch.
#[derive(Clone, Copy, Debug)]
pub(super) struct Scales {
    /// With no limit on the width.
    pub ideal: f64,
    /// The least that leaves good room for labels of two digits.
    pub labelled: f64,
    /// What each em of a longer label adds to that.
    pub per_em: f64,
    /// The least at which labels are worth showing at all.
    pub crowded: f64,
    /// The least that keeps the marks apart.
    pub bare: f64,
}

#[derive(Clone, Debug)]
pub(super) struct Sketch {
    /// The name of the panel's group.
    pub name: &'static str,
    pub title: String,
    /// Sentences that say what is shown, and in which view.
    pub caption: Vec<String>,
    pub nodes: Vec<Node>,
    pub strokes: Vec<Stroke>,
    pub scales: Scales,
    /// The largest radius at which the marks stay clear of each other and of the edges that pass them.
    pub room: f64,
    /// Whether the panel must pass the exact check for crossings as printed.
    pub checked: bool,
}

impl Sketch {
    /// The box round all the geometry.
    pub fn bounds(&self) -> Rect {
        let nodes = self.nodes.iter().map(|node| Rect::from_points(node.at, node.at));
        let strokes = self.strokes.iter().map(|stroke| stroke.path.bounding_box());
        nodes.chain(strokes).reduce(|a, b| a.union(b)).unwrap_or_default()
    }
}
