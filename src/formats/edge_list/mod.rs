//! Edge lists: one edge a row, with any further columns ignored. A lone name is a vertex.
//!
//! `columns` finds the header and the columns of the ends, `rules` judges the first rows, `list` reads all rows, and
//! `first_row` then decides whether the first of them was an edge at all.

mod columns;
mod first_row;
mod header;
mod list;
mod plain;
mod rules;
#[cfg(test)]
mod tests;
mod write;

use columns::Columns;
use first_row::Split;
use list::List;
use rules::Evidence;
pub(super) use write::{declares_edges, write};

use crate::formats::common::ReadOptions;
use crate::graph::Graph;
use crate::text::{Result, Row, Sample, Text};

/// Whether the first rows keep the rules without a note, and either name their ends or are nothing but pairs.
pub(super) fn is_beyond_doubt(sample: &Sample, options: &ReadOptions) -> bool {
    let mut notes = Vec::new();
    let Ok(columns) = Columns::of(sample, options, &mut notes) else { return false };
    let is_plain = columns.named || sample.rows.iter().all(|row| row.width() <= 2);
    is_plain && Evidence::new(sample, &columns).judge(&mut notes).is_ok() && notes.is_empty()
}

pub(super) fn read(text: &mut Text, options: &ReadOptions, notes: &mut Vec<String>) -> Result<Graph> {
    let mut sample = Sample::and_skip_hint(text, options.separator);
    let declared = declares_edges(&sample.text);
    sample.rows.retain(|row| declared || !row.is_rule());
    let columns = match options.header {
        None if declared && options.columns.is_none() => Columns::default(),
        _ => Columns::of(&sample, options, notes)?,
    };
    let must_prove = !options.is_forced() && !declared;
    let evidence = Evidence::new(&sample, &columns);
    if must_prove && let Err(breach) = evidence.judge(notes) {
        // The sample may have only the start of the first row, and a limit that the row passes says more.
        Row::default().read(text, sample.separator)?;
        return Err(breach);
    }
    let (graph, tally) = List::new(&sample, &columns, options, declared).read(text, notes)?;
    if must_prove {
        evidence.judge_whole(&graph, &tally)?;
    }
    match options.header {
        Some(true) => first_row::apply_header(graph, columns.header.as_ref(), &tally),
        None if columns.header.is_none() && !declared => {
            let split = Split::new(&graph, &sample, &columns, &tally, must_prove);
            Ok(split.map_or(Ok(None), |split| split.judge(notes))?.unwrap_or(graph))
        }
        _ => Ok(graph),
    }
}
