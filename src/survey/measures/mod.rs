//! The biarcs, bends and points of each graph of a stream.

mod record;
mod report;
mod settings;
mod summary;

pub use record::{Measure, Record};
pub use summary::Summary;

use super::stream::{Job, QUICK_BATCH, SLOW_BATCH, in_order};
use crate::arcs::{ArcDiagram, Biarcs, Origin};
use crate::error::Error;
use crate::generate::kleetope;
use crate::graph::{Graph, VertexId};
use crate::pipeline::{Effort, Method, Options, arcs, draw};
use crate::planar::{Embedding, triangulation_edges};
use crate::points::Drawing;

/// What to measure. Biarcs are those of [`arcs`](crate::arcs()), and bends and points those of [`draw`].
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Survey {
    /// The options for every graph. A timeout applies to each by itself.
    pub options: Options,
    /// Measure the Kleetope of each graph in its place.
    pub kleetope: bool,
    /// Take the most biarcs over all outer faces of a triangulation, and measure no drawing.
    pub every_face: bool,
}

impl Survey {
    /// Sets [`Survey::options`].
    #[must_use]
    pub fn with_options(self, options: Options) -> Self {
        Self { options, ..self }
    }

    /// Sets [`Survey::kleetope`].
    #[must_use]
    pub fn with_kleetope(self, kleetope: bool) -> Self {
        Self { kleetope, ..self }
    }

    /// Sets [`Survey::every_face`].
    #[must_use]
    pub fn with_every_face(self, every_face: bool) -> Self {
        Self { every_face, ..self }
    }

    /// Measures the graphs in parallel, and gives their records in the order of the input.
    /// An error of the input, or any other than a non-planar graph or a misfit, is the last item.
    ///
    /// It ends soon after the options' monitor is stopped. The graphs that were not finished by then get no record,
    /// even where a later one has one.
    pub fn run<E: From<Error> + Send>(
        &self,
        graphs: impl Iterator<Item = Result<Graph, E>> + Send,
    ) -> impl Iterator<Item = Result<Record, E>> {
        in_order(graphs, self.job())
    }

    /// The same as [`Survey::run`].
    pub fn run_until_stopped<E: From<Error> + Send>(
        &self,
        graphs: impl Iterator<Item = Result<Graph, E>> + Send,
    ) -> impl Iterator<Item = Result<Record, E>> {
        self.run(graphs)
    }

    pub(super) fn job(&self) -> Job<'_, Record> {
        let Options { method, effort, ref monitor, .. } = self.options;
        let is_slow = method == Method::Exact || effort > Effort::Quick || self.every_face;
        // A stopped search returns what it has, which is not what these options would have found.
        let examine =
            |index, graph| Some(self.measure(index, graph)).filter(|_| !monitor.is_stopped()).transpose();
        Job {
            batch_per_thread: if is_slow { SLOW_BATCH } else { QUICK_BATCH },
            monitor,
            examine: Box::new(examine),
        }
    }

    fn measure(&self, index: u64, input: Graph) -> Result<Record, Error> {
        let mut record = Record::unmeasured(index, input);
        match self.fill(&mut record) {
            Ok(()) | Err(Error::NotPlanar) => Ok(record),
            Err(Error::DoesNotFit { needed, .. }) => Ok(Record { overflow: Some(needed), ..record }),
            Err(Error::Usage(reason)) => Err(Error::Usage(format!("graph {index}: {reason}"))),
            Err(error) => Err(error),
        }
    }

    fn fill(&self, record: &mut Record) -> Result<(), Error> {
        let graph = if self.kleetope { kleetope(&record.input)? } else { record.input.clone() };
        record.vertices = graph.vertex_count();
        record.edges = graph.edge_count();
        let options = &self.options;
        if self.every_face {
            for face in triangles(&graph)? {
                record.add_diagram(&arcs(&graph, &Options { outer: Some(face), ..options.clone() })?);
            }
            return Ok(());
        }
        let drawing = if options.method == Method::Exact {
            let diagram = arcs(&graph, options)?;
            record.add_diagram(&diagram);
            if !self.draws() {
                return Ok(());
            }
            Drawing::place(diagram, options.points)
        } else {
            let drawing = draw(&graph, options);
            // On a triangulation one pass of these methods gives `arcs` the same diagram. A sparser graph has
            // special constructions too, which may save a biarc and yet lose to them by points.
            let shared = |diagram: &&ArcDiagram| {
                options.effort == Effort::OnePass
                    && matches!(diagram.origin(), Origin::Credit | Origin::Greedy)
                    && triangulation_edges(graph.vertex_count()) == Some(graph.edge_count())
            };
            match drawing.as_ref().ok().map(Drawing::diagram).filter(shared) {
                Some(diagram) => record.add_diagram(diagram),
                None => record.add_diagram(&arcs(&graph, options)?),
            }
            drawing
        }?;
        record.bends = Some(drawing.bends());
        record.points = Some(drawing.prefix());
        Ok(())
    }

    /// Whether bends and points are measured: not with every face, and for `exact` only with down-up biarcs, since no
    /// other optimum is sure to have a placement.
    pub fn draws(&self) -> bool {
        !self.every_face
            && (self.options.method != Method::Exact || self.options.diagram_kind() == Biarcs::DownUp)
    }
}

fn triangles(graph: &Graph) -> Result<Vec<[VertexId; 3]>, Error> {
    let embedding = Embedding::new(graph)?;
    if !embedding.is_triangulation() {
        return Err(Error::Usage("only a triangulation can be surveyed with every outer face".into()));
    }
    Ok(embedding.faces().into_iter().flat_map(<[VertexId; 3]>::try_from).collect())
}

#[cfg(test)]
mod tests;
