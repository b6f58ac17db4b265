//! What a document holds, once it is checked.

use crate::arcs::ArcDiagram;
use crate::custom::CustomDrawing;
use crate::error::Error;
use crate::graph::Graph;
use crate::points::{Drawing, Placed, SetKind};

pub(super) const FORMAT: &str = "onebend/1";
pub(super) const CUSTOM_FORMAT: &str = "onebend/2";
pub(super) const POINTS_FORMAT: &str = "onebend-points/1";

/// The `kind` of the point set in a document `onebend/2`.
pub(super) const CUSTOM_KIND: &str = "custom";

/// The coordinates of this many points have up to 15 million digits.
pub(super) const MAX_COORDINATES: usize = 10_000;

/// A result on any set, as a document of either version holds it. Code that saves or shows results takes this, and
/// need not tell them apart: see [`AnyDocument::write_json`] and [`Figure::document`](crate::figure::Figure::document).
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum AnyDocument {
    /// A diagram, and perhaps its drawing on a universal set: `onebend/1`.
    Universal(Document),
    /// A drawing on the user's own points: `onebend/2`.
    Custom(CustomDrawing),
}

impl<T: Into<Document>> From<T> for AnyDocument {
    fn from(document: T) -> Self {
        Self::Universal(document.into())
    }
}

impl AnyDocument {
    /// The graph.
    pub fn graph(&self) -> &Graph {
        match self {
            Self::Universal(document) => document.diagram().graph(),
            Self::Custom(drawing) => drawing.graph(),
        }
    }

    /// The points of the vertices and bends, unless there is only a diagram.
    pub fn placed(&self) -> Option<&Placed> {
        match self {
            Self::Universal(document) => document.drawing().map(Drawing::placed),
            Self::Custom(drawing) => Some(drawing.placed()),
        }
    }
}

/// A result that can be saved as JSON, and that a [`Reader`](crate::formats::Reader) gives back.
///
/// With serde, this type, [`ArcDiagram`], [`Drawing`] and [`CustomDrawing`] take the form of their JSON document,
/// and deserialising checks them again. Serialising builds the JSON in memory, which [`Document::write_json`] does not.
///
/// ```
/// use onebend::formats::Document;
///
/// let graph = onebend::Graph::from_edges(3, [(0, 1), (1, 2), (2, 0)])?;
/// let document = Document::from(onebend::draw(&graph, &onebend::Options::default())?);
/// let mut json = Vec::new();
/// document.write_json(&mut json, false)?;
///
/// assert_eq!(Document::from_json(&json)?, document);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Document {
    /// An arc diagram alone.
    Diagram(ArcDiagram),
    /// A drawing, with the diagram that was placed.
    Drawing(Drawing),
}

impl From<ArcDiagram> for Document {
    fn from(diagram: ArcDiagram) -> Self {
        Self::Diagram(diagram)
    }
}

impl From<Drawing> for Document {
    fn from(drawing: Drawing) -> Self {
        Self::Drawing(drawing)
    }
}

impl Document {
    /// The arc diagram, which every document has.
    pub fn diagram(&self) -> &ArcDiagram {
        match self {
            Self::Diagram(diagram) => diagram,
            Self::Drawing(drawing) => drawing.diagram(),
        }
    }

    /// The drawing, if there is one.
    pub fn drawing(&self) -> Option<&Drawing> {
        match self {
            Self::Diagram(_) => None,
            Self::Drawing(drawing) => Some(drawing),
        }
    }

    /// What the document gives without a search, on this kind of set if one is asked for: its drawing, or else its
    /// diagram placed, which may not fit. `None` if its drawing is on another kind.
    pub fn drawing_on(&self, kind: Option<SetKind>) -> Option<Result<Drawing, Error>> {
        match self {
            Self::Diagram(diagram) => Some(Drawing::place(diagram.clone(), kind.unwrap_or(SetKind::Zigzag))),
            Self::Drawing(drawing) => {
                kind.is_none_or(|kind| kind == drawing.point_set().kind()).then(|| Ok(drawing.clone()))
            }
        }
    }
}
