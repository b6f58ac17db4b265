//! One graph of `draw` or `arcs`, and where its result goes.

use onebend::figure::{Figure, FigureOptions};
use onebend::formats::{AnyDocument, Input};
use onebend::report::{self, Provenance};

use super::failure::Failure;
use super::output::{Content, Outputs, print};
use super::progress::Progress;

pub struct Job<'a> {
    pub input: &'a Input,
    /// How messages refer to the graph.
    pub place: &'a str,
    pub outputs: &'a mut Outputs,
    pub figure: &'a FigureOptions,
    pub progress: &'a Progress,
}

impl Job<'_> {
    /// Writes a result to every output, or its summary if there is none.
    pub fn write(
        &mut self,
        document: &AnyDocument,
        provenance: Provenance,
        coordinates: bool,
    ) -> Result<(), Failure> {
        let Self { progress, figure, .. } = *self;
        if self.outputs.0.is_empty() {
            return progress.aside(|| print(report::document(document, provenance)));
        }
        progress.stage("writing");
        progress.aside(|| self.outputs.write(Content::JSON, |out| document.write_json(out, coordinates)))?;
        self.outputs.write_figure(|| Figure::document(document, figure))
    }
}
