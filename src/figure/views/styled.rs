//! A placed drawing as marks and strokes, whatever its set.

use kurbo::{BezPath, Point};

use super::orientation::Orientation;
use crate::figure::scene::Owner;
use crate::figure::sketch::{Node, Stroke};
use crate::figure::style::{Dot, Line};
use crate::figure::text::counted;
use crate::points::{Drawing, Placed, PointIndex};
use crate::support::ids::ids;

/// A placed drawing with a line style for each edge.
#[derive(Clone, Debug)]
pub(in crate::figure) struct Styled {
    pub placed: Placed,
    /// By edge.
    pub styles: Vec<Line>,
}

impl Styled {
    /// Each edge has the style of its arc, in the diagram as it is turned to match the drawing.
    pub fn by_arcs(drawing: &Drawing) -> Self {
        let orientation = Orientation::of(drawing);
        let styles = drawing.diagram().shapes().iter().map(|&shape| orientation.style(shape)).collect();
        Self { placed: drawing.placed().clone(), styles }
    }

    /// Without a diagram, edges differ only in whether they bend.
    pub fn by_bends(placed: &Placed) -> Self {
        let style = |(edge, _)| placed.bend_point(edge).map_or(Line::Edge, |_| Line::BentEdge);
        Self { placed: placed.clone(), styles: placed.graph().edges().map(style).collect() }
    }

    /// "11 vertices and 1 bend".
    pub fn contents(&self) -> String {
        match self.placed.graph().vertex_count() {
            0 => "The empty graph".into(),
            n => {
                format!(
                    "{} and {}",
                    counted(n, "vertex", "vertices"),
                    counted(self.placed.bends(), "bend", "bends")
                )
            }
        }
    }

    /// The marks, yet without places: first the unused points among the first `shown`, and then the vertices and
    /// bends in the order of their points.
    pub fn nodes(&self, shown: usize) -> Vec<Node> {
        let graph = self.placed.graph();
        let vertex = |(v, &point)| Node { point: Some(point), ..Node::vertex(graph, v, Point::ZERO) };
        let bend = |(edge, point)| Node::on_point(Dot::Bend, Owner::Edge(edge), point);
        let vertices = graph.vertices().zip(self.placed.vertex_points()).map(vertex);
        let mut used: Vec<Node> = vertices.chain(self.placed.bent_edges().map(bend)).collect();
        used.sort_by_key(Node::index);
        let unused = ids(shown).filter(|point| used.binary_search_by_key(point, Node::index).is_err());
        let mut nodes: Vec<Node> =
            unused.map(|point| Node::on_point(Dot::Unused, Owner::Nobody, point)).collect();
        nodes.append(&mut used);
        nodes
    }

    /// One stroke for each edge. `path` gives that of a segment, from its number and its ends.
    pub fn strokes(&self, mut path: impl FnMut(usize, [PointIndex; 2]) -> BezPath) -> Vec<Stroke> {
        let mut strokes: Vec<Stroke> = Vec::new();
        for (number, (edge, ends)) in self.placed.segments().enumerate() {
            let path = path(number, ends);
            match strokes.last_mut() {
                Some(stroke) if stroke.edge == Some(edge) => stroke.path.extend(path.iter().skip(1)),
                _ => strokes.push(Stroke { style: self.styles[edge.index()], path, edge: Some(edge) }),
            }
        }
        // Where edges run together, the thick ones must not hide the thin ones.
        strokes.sort_by_key(|stroke| std::cmp::Reverse(stroke.style));
        strokes
    }
}
