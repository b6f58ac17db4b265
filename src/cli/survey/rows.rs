//! The outputs that grow with each graph of a survey: tables, and the graphs that are passed on.

use std::io::Write;

use onebend::formats::Format;
use onebend::survey::{AnyRecord, Fit, Measure};

use crate::cli::failure::Failure;
use crate::cli::output::{Content, Outputs};

/// Begins each of these outputs. Even with no row or graph in them, they are results.
pub fn start(outputs: &mut Outputs, csv_header: &str) -> Result<(), Failure> {
    outputs.write(Content::Csv, |out| writeln!(out, "{csv_header}"))?;
    let mut without_header = [Content::JsonLines].into_iter().chain(Content::STREAMS);
    without_header.try_for_each(|content| outputs.write(content, |_| Ok(())))
}

/// Writes a graph's row, and passes the graph on if it is above a threshold or was not drawn on the set.
pub fn add(outputs: &mut Outputs, record: &AnyRecord, above: &[(Measure, usize)]) -> Result<(), Failure> {
    outputs.write(Content::Csv, |out| record.write_csv(out))?;
    outputs.write(Content::JsonLines, |out| record.write_json(out))?;
    let (passes, graph) = match record {
        AnyRecord::Measures(record) => {
            (above.iter().any(|&(measure, limit)| record.is_above(measure, limit)), &record.input)
        }
        AnyRecord::Fit(record) => (matches!(record.fit, Fit::Impossible | Fit::Undecided), &record.input),
    };
    // A JSON output holds the summary.
    outputs.write_graph(graph, |format| passes && format != Format::Json)
}
