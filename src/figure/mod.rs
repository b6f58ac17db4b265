//! Pictures of drawings, arc diagrams, point sets and Kuratowski witnesses.
//!
//! A [`Figure`] is laid out once, as a scene that knows no file format, and every format shows that scene.
//!
//! ```
//! use onebend::figure::{Figure, FigureFormat, FigureOptions};
//! use onebend::{PointSet, SetKind};
//!
//! let mut options = FigureOptions::default();
//! options.width = Some("8cm".parse()?);
//! let figure = Figure::point_set(PointSet::new(SetKind::Zigzag, 4)?, &options)?;
//! let tikz = String::from_utf8(figure.render(FigureFormat::Tikz)?)?;
//! assert!(tikz.contains(r"\begin{tikzpicture}"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod arrange;
mod caption;
mod compose;
mod error;
mod histogram;
mod labels;
mod length;
mod options;
mod panel;
mod positions;
mod scene;
mod sketch;
mod style;
#[cfg(test)]
mod tests;
mod text;
mod views;
mod writers;

pub use error::FigureError;
pub(crate) use histogram::Histogram;
pub use options::{ArcHeight, FigureFormat, FigureOptions, Labels, Unused, View, Width};
pub use positions::{Positions, relaxed_positions};

use crate::arcs::ArcDiagram;
use crate::custom::{CustomDrawing, Points};
use crate::document::{AnyDocument, Document};
use crate::planar::Witness;
use crate::points::{Drawing, PointSet};
use compose::compose;
use scene::Scene;
use sketch::Sketch;
use views::{Orientation, universal};
use writers::html::Viewer;

/// A picture that is ready to be written in any [`FigureFormat`].
#[derive(Clone, Debug)]
pub struct Figure {
    scene: Scene,
    /// What the HTML viewer of a drawing needs beyond the scene.
    viewer: Option<Viewer>,
}

impl Figure {
    /// A drawing on its point set, in the view that the options choose.
    ///
    /// ```
    /// # use onebend::figure::{Figure, FigureFormat, FigureOptions, View};
    /// # use onebend::generate::{Family, generate};
    /// let graph = generate(Family::GoldnerHarary, None, 0)?;
    /// let drawing = onebend::draw(&graph, &Default::default())?;
    /// let figure = Figure::drawing(&drawing, &FigureOptions::default().with_view(View::Overview))?;
    /// assert!(String::from_utf8(figure.render(FigureFormat::Svg)?)?.contains("<svg"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the drawing is too large for the view, or if the relaxed view finds no layout that is crossing-free
    /// as printed.
    pub fn drawing(drawing: &Drawing, options: &FigureOptions) -> Result<Self, FigureError> {
        let straight = matches!(options.view, View::Relaxed | View::Overview);
        let relaxed = straight.then(|| universal::relaxed(drawing)).transpose()?;
        let mut sketches = Vec::new();
        if options.side_by_side || options.view == View::Overview {
            sketches.push(universal::diagram(drawing, options)?);
        }
        if options.view != View::Relaxed {
            sketches.push(universal::on_set(drawing, options)?);
        }
        if let Some(layout) = &relaxed {
            sketches.push(if options.view == View::Overview { layout.companion() } else { layout.sketch() });
        }
        let viewer = Viewer { drawing: drawing.clone(), relaxed, options: options.clone() };
        Ok(Self { scene: compose(sketches, options)?, viewer: Some(viewer) })
    }

    /// A drawing on the user's own points, to scale, with the points that it leaves unused.
    ///
    /// ```
    /// # use onebend::figure::{Figure, FigureFormat, FigureOptions, View};
    /// use onebend::custom::{self, Outcome, Points};
    ///
    /// let triangle = onebend::Graph::from_edges(3, [(0, 1), (1, 2), (2, 0)])?;
    /// let Outcome::Drawn(drawing) = custom::draw(&triangle, &Points::grid(2, 2)?, &Default::default())? else {
    ///     panic!("it fits");
    /// };
    /// let svg = Figure::custom_drawing(&drawing, &FigureOptions::default())?.render(FigureFormat::Svg)?;
    /// assert!(String::from_utf8(svg)?.contains("to scale"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If there are too many points; if the options ask for an arc diagram, which such a drawing lacks; or if they
    /// ask for the log or relaxed view of any points but [`Points::zigzag`].
    pub fn custom_drawing(drawing: &CustomDrawing, options: &FigureOptions) -> Result<Self, FigureError> {
        Self::single(views::custom::drawing(drawing, options)?, options)
    }

    /// Whatever a document holds: a drawing on any set, or an arc diagram alone.
    ///
    /// # Errors
    /// As for [`Figure::drawing`], [`Figure::custom_drawing`] and [`Figure::diagram`].
    pub fn document(document: &AnyDocument, options: &FigureOptions) -> Result<Self, FigureError> {
        match document {
            AnyDocument::Universal(Document::Diagram(diagram)) => Self::diagram(diagram, options),
            AnyDocument::Universal(Document::Drawing(drawing)) => Self::drawing(drawing, options),
            AnyDocument::Custom(drawing) => Self::custom_drawing(drawing, options),
        }
    }

    /// The user's own points alone, to scale and labelled by their indices.
    ///
    /// # Errors
    /// If there are too many, if the view needs a graph, or for the log view of any but [`Points::zigzag`].
    pub fn custom_points(points: &Points, options: &FigureOptions) -> Result<Self, FigureError> {
        Self::single(views::custom::points(points, options)?, options)
    }

    /// An arc diagram, with half-circles as arcs unless the options flatten them.
    ///
    /// ```
    /// # use onebend::figure::{Figure, FigureFormat, FigureOptions, View};
    /// # use onebend::generate::{Family, generate};
    /// let graph = generate(Family::GoldnerHarary, None, 0)?;
    /// let diagram = onebend::arcs(&graph, &Default::default())?;
    /// let figure = Figure::diagram(&diagram, &FigureOptions::default().with_width("8cm".parse()?))?;
    /// assert!(String::from_utf8(figure.render(FigureFormat::Tikz)?)?.contains(r"\path[biarc]"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the diagram is too large.
    pub fn diagram(diagram: &ArcDiagram, options: &FigureOptions) -> Result<Self, FigureError> {
        Self::single(views::diagram(diagram, Orientation::default(), options.arc_height)?, options)
    }

    /// A point set alone, its points labelled by their indices.
    ///
    /// # Errors
    /// If the set is too large, or if the view is [`View::Relaxed`] or [`View::Overview`], which need a graph.
    pub fn point_set(set: PointSet, options: &FigureOptions) -> Result<Self, FigureError> {
        Self::single(universal::point_set(set, options)?, options)
    }

    /// The subdivision of K5 or K3,3 that makes a graph non-planar. Long paths are shortened.
    ///
    /// # Errors
    /// None at present: a witness of any size can be drawn.
    pub fn witness(witness: &Witness, options: &FigureOptions) -> Result<Self, FigureError> {
        Self::single(views::witness(witness), options)
    }

    /// Bar charts with logarithmic counts, three in a row.
    pub(crate) fn histograms(charts: &[Histogram], options: &FigureOptions) -> Result<Self, FigureError> {
        histogram::scene(charts, options).map(Self::of)
    }

    fn single(sketch: Sketch, options: &FigureOptions) -> Result<Self, FigureError> {
        compose(vec![sketch], options).map(Self::of)
    }

    fn of(scene: Scene) -> Self {
        Self { scene, viewer: None }
    }

    /// The bytes of a file. The same figure always gives the same bytes.
    ///
    /// # Errors
    /// If the figure is too large for the format, if the format's Cargo feature is off, or if a label of a PDF
    /// or PNG has a character that the built-in font lacks.
    pub fn render(&self, format: FigureFormat) -> Result<Vec<u8>, FigureError> {
        writers::render(&self.scene, self.viewer.as_ref(), format)
    }
}
