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

mod caption;
mod compose;
mod error;
mod histogram;
mod labels;
mod options;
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
pub use options::{FigureFormat, FigureOptions, Labels, Unused, View, Width};

use crate::arcs::ArcDiagram;
use crate::planar::Witness;
use crate::points::{Drawing, PointSet};
use compose::compose;
use scene::Scene;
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
    /// # Errors
    /// If the drawing is too large for the view, or if the relaxed view finds no layout that is crossing-free
    /// as printed.
    pub fn drawing(drawing: &Drawing, options: &FigureOptions) -> Result<Self, FigureError> {
        let sketch = views::drawing(drawing, options)?;
        let scene = if options.side_by_side {
            compose(&[&views::diagram(drawing.diagram())?, &sketch], options)?
        } else {
            compose(&[&sketch], options)?
        };
        Ok(Self {
            scene,
            viewer: Some(Viewer { drawing: drawing.clone(), sketch, options: options.clone() }),
        })
    }

    /// An arc diagram, with half-circles as arcs.
    ///
    /// # Errors
    /// If the diagram is too large.
    pub fn diagram(diagram: &ArcDiagram, options: &FigureOptions) -> Result<Self, FigureError> {
        compose(&[&views::diagram(diagram)?], options).map(Self::of)
    }

    /// A point set alone, its points labelled by their indices.
    ///
    /// # Errors
    /// If the set is too large, or if the view is [`View::Relaxed`], which needs a graph.
    pub fn point_set(set: PointSet, options: &FigureOptions) -> Result<Self, FigureError> {
        compose(&[&views::point_set(set, options)?], options).map(Self::of)
    }

    /// The subdivision of K5 or K3,3 that makes a graph non-planar. Long paths are shortened.
    ///
    /// # Errors
    /// None at present: a witness of any size can be drawn.
    pub fn witness(witness: &Witness, options: &FigureOptions) -> Result<Self, FigureError> {
        compose(&[&views::witness(witness)], options).map(Self::of)
    }

    /// Bar charts with logarithmic counts, three in a row.
    pub(crate) fn histograms(charts: &[Histogram], options: &FigureOptions) -> Result<Self, FigureError> {
        histogram::scene(charts, options).map(Self::of)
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
