//! Statistics over streams of graphs, on all cores and in constant memory.
//!
//! ```
//! use onebend::generate::{Family, generate};
//! use onebend::survey::{Measure, Summary, Survey};
//!
//! let survey = Survey::default();
//! let mut summary = Summary::new(&survey);
//! for record in survey.run((0..100).map(|seed| generate(Family::Stacked, Some(12), seed))) {
//!     summary.add(&record?);
//! }
//! assert_eq!(summary.histogram(12, Measure::Biarcs).map(|(_, graphs)| graphs).sum::<u64>(), 100);
//! # Ok::<(), onebend::Error>(())
//! ```

mod record;
mod report;
mod summary;

use rayon::prelude::*;
pub use record::{Measure, Record};
pub use summary::Summary;

use crate::arcs::{ArcDiagram, Biarcs, Origin};
use crate::error::Error;
use crate::generate::kleetope;
use crate::graph::{Graph, VertexId};
use crate::pipeline::{Effort, Method, Options, arcs, draw};
use crate::planar::Embedding;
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
    /// Measures the graphs in parallel, and gives their records in the order of the input.
    /// An error of the input, or any other than a non-planar graph or a misfit, is the last item.
    pub fn run<E: From<Error> + Send>(
        &self,
        graphs: impl Iterator<Item = Result<Graph, E>> + Send,
    ) -> impl Iterator<Item = Result<Record, E>> {
        // A batch is a few milliseconds' work or more, and is read while the one before it is measured.
        let slow =
            self.options.method == Method::Exact || self.options.effort > Effort::Quick || self.every_face;
        let most_graphs = rayon::current_num_threads() * if slow { 128 } else { 1024 };
        let (mut graphs, mut failed) = (graphs.fuse(), false);
        let mut read = move || {
            let (mut batch, mut size) = (Vec::new(), 0);
            while !failed
                && batch.len() < most_graphs
                && (size < 1 << 20 || batch.len() < rayon::current_num_threads())
            {
                let Some(graph) = graphs.next() else { break };
                size += graph.as_ref().map_or(0, |graph| graph.vertex_count() + graph.edge_count());
                failed = graph.is_err();
                batch.push(graph);
            }
            batch
        };
        let (mut waiting, mut number) = (read(), 1);
        let batches = std::iter::from_fn(move || {
            let (batch, first) = (std::mem::take(&mut waiting), number);
            number += batch.len() as u64;
            let measure = |(i, graph): (usize, Result<Graph, E>)| Ok(self.measure(first + i as u64, graph?)?);
            let records: Vec<Result<Record, E>>;
            (waiting, records) =
                rayon::join(&mut read, || batch.into_par_iter().enumerate().map(measure).collect());
            (!records.is_empty()).then_some(records)
        });
        batches
            .flatten()
            .scan(false, |ended, record| (!std::mem::replace(ended, record.is_err())).then_some(record))
    }

    fn measure(&self, index: u64, input: Graph) -> Result<Record, Error> {
        let mut record = Record::unmeasured(index, input);
        match self.fill(&mut record) {
            Ok(()) | Err(Error::NotPlanar | Error::DoesNotFit { .. }) => Ok(record),
            Err(Error::Usage(reason)) => Err(Error::Usage(format!("graph {index}: {reason}"))),
            Err(error) => Err(error),
        }
    }

    fn fill(&self, record: &mut Record) -> Result<(), Error> {
        let graph = if self.kleetope { kleetope(&record.input)? } else { record.input.clone() };
        (record.vertices, record.edges) = (graph.vertex_count(), graph.edge_count());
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
            // One pass gives both commands the same diagram, unless the drawing needed a quadrangulation.
            let drawing = draw(&graph, options);
            let shared = |diagram: &&ArcDiagram| {
                options.effort == Effort::OnePass && diagram.origin() != Origin::Quadrangulation
            };
            match drawing.as_ref().ok().map(Drawing::diagram).filter(shared) {
                Some(diagram) => record.add_diagram(diagram),
                None => record.add_diagram(&arcs(&graph, options)?),
            }
            drawing
        }?;
        (record.bends, record.points) = (Some(drawing.bends()), Some(drawing.prefix()));
        Ok(())
    }

    /// Whether bends and points are measured. Only a down-up optimum is sure to have a placement.
    fn draws(&self) -> bool {
        !self.every_face
            && (self.options.method != Method::Exact || self.options.diagram_kind() == Biarcs::DownUp)
    }
}

fn triangles(graph: &Graph) -> Result<Vec<[VertexId; 3]>, Error> {
    let (n, embedding) = (graph.vertex_count(), Embedding::new(graph)?);
    if n < 3 || graph.edge_count() != 3 * n - 6 {
        return Err(Error::Usage("only a triangulation can be surveyed with every outer face".into()));
    }
    let rotation = embedding.rotation();
    let corners = graph.vertices().zip(&rotation).flat_map(|(v, around)| {
        (0..around.len()).map(move |i| [v, around[i], around[(i + 1) % around.len()]])
    });
    Ok(corners.filter(|&[v, a, b]| v < a && v < b).collect())
}

#[cfg(test)]
mod tests;
