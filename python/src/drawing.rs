//! Drawings, on a universal set or on the caller's points.

use std::sync::Arc;

use onebend::Placed;
use onebend::custom::CustomDrawing;
use onebend::figure::{Figure, relaxed_positions};
use onebend::formats::AnyDocument;
use pyo3::prelude::*;

use crate::diagram::Diagram;
use crate::error::{bad_value, written};
use crate::figure::Style;
use crate::graph::Graph;
use crate::points::{Points, Set};
use crate::worker;

/// The places of the vertices, and then those of the bends in the order of their edges.
type Places = Vec<(f64, f64)>;

/// A document that has a drawing.
#[pyclass(frozen, module = "onebend._native")]
pub struct Drawing(Arc<AnyDocument>);

impl From<onebend::Drawing> for Drawing {
    fn from(drawing: onebend::Drawing) -> Self {
        Self(Arc::new(drawing.into()))
    }
}

impl From<CustomDrawing> for Drawing {
    fn from(drawing: CustomDrawing) -> Self {
        Self(Arc::new(AnyDocument::Custom(drawing)))
    }
}

impl Drawing {
    fn placed(&self) -> &Placed {
        self.0.placed().expect("only drawings are converted")
    }
}

fn on_universal_set(document: &AnyDocument) -> Option<&onebend::Drawing> {
    let AnyDocument::Universal(document) = document else { return None };
    document.drawing()
}

#[pymethods]
impl Drawing {
    #[getter]
    fn graph(&self) -> Graph {
        Graph(self.0.graph().clone())
    }

    #[getter]
    fn points(&self) -> Option<Points> {
        match &*self.0 {
            AnyDocument::Custom(drawing) => Some(Points(Set::Custom(drawing.points().clone()))),
            other => on_universal_set(other).map(|drawing| Points(Set::Universal(drawing.point_set()))),
        }
    }

    #[getter]
    fn bends(&self) -> usize {
        self.placed().bends()
    }

    #[getter]
    fn prefix(&self) -> usize {
        self.placed().prefix()
    }

    fn diagram(&self) -> Option<Diagram> {
        on_universal_set(&self.0).map(|drawing| drawing.diagram().clone().into())
    }

    fn vertex_points(&self) -> Vec<usize> {
        self.placed().vertex_points().iter().map(|point| point.index()).collect()
    }

    /// The ends and the point of each edge that bends, in the order of the edges.
    fn bend_points(&self) -> Vec<(usize, usize, usize)> {
        let bends = self.placed().bent_edges().map(|(edge, point)| (self.0.graph().ends(edge), point));
        bends.map(|([u, v], point)| (u.index(), v.index(), point.index())).collect()
    }

    /// A share of the set's side, as a fraction.
    fn clearance(&self) -> Option<String> {
        let AnyDocument::Custom(drawing) = &*self.0 else { return None };
        drawing.clearance().map(|clearance| clearance.share().to_string())
    }

    /// `None` for the caller's own points, which have no relaxed view.
    fn relaxed(&self, py: Python<'_>) -> PyResult<Option<Places>> {
        let document = Arc::clone(&self.0);
        worker::run(py, move || {
            let Some(drawing) = on_universal_set(&document) else { return Ok(None) };
            let positions = relaxed_positions(drawing).map_err(bad_value)?;
            let vertices = drawing.graph().vertices().map(|v| positions.vertex(v));
            let bends = drawing.graph().edges().filter_map(|(edge, _)| positions.bend(edge));
            Ok(Some(vertices.chain(bends).collect()))
        })
    }

    fn json(&self, py: Python<'_>, coordinates: bool) -> PyResult<Vec<u8>> {
        let document = Arc::clone(&self.0);
        worker::run(py, move || written(|out| document.write_json(out, coordinates)))
    }

    fn render(&self, py: Python<'_>, format: &str, style: &Style) -> PyResult<Vec<u8>> {
        let document = Arc::clone(&self.0);
        style.render(py, format, move |options| Figure::document(&document, options))
    }
}
