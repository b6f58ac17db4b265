//! What an edge list is, in four rules. Almost any text splits into rows, so a table must keep them all.
//!
//! No rule knows another format. Each says what breaks it, and where.

mod columns;
mod rows;

use super::columns::Columns;
use super::list::{Tally, end_columns};
use crate::formats::common::table::Table;
use crate::graph::Graph;
use crate::text::{Fault, Result, Row, Sample};

/// A row that breaks a rule, by its place among the data, and how.
type Breach = Option<(usize, String)>;
type Rule = fn(&Evidence) -> Breach;

const BY_COLUMNS_OR_LISTS: &str = "--columns names the ends, --from adjacency-list reads neighbours, and ";

/// Each rule, with the flags that settle a breach beside `--from edge-list`.
const RULES: [(Rule, &str); 4] = [
    (rows::ends_are_names, ""),
    (rows::rows_are_alike, ""),
    (columns::the_rest_are_attributes, BY_COLUMNS_OR_LISTS),
    (columns::ends_come_first, "--columns names the columns of the ends, and "),
];

/// The first rows of the data.
struct Evidence<'a> {
    sample: &'a Sample,
    columns: &'a Columns,
    rows: &'a [Row],
    /// The same rows with the ends first, and without arrows and the columns that the header explains.
    table: Table<'a>,
    is_spaced: bool,
    /// Whether a header names the ends, and the rows keep to its columns. That answers which columns are meant.
    is_named: bool,
}

impl<'a> Evidence<'a> {
    fn new(sample: &'a Sample, columns: &'a Columns) -> Self {
        let rows = &sample.rows[columns.skip..];
        let arranged = |row: &'a Row| {
            let ends = end_columns(row, columns);
            let is_further =
                |c: &usize| !ends.contains(c) && !columns.ends.contains(c) && !columns.is_explained(*c);
            // networkx's attributes run to the end of the line, whatever they contain.
            let further = (0..row.width()).filter(is_further).map(|column| row.cell(column));
            match ends.map(|column| row.cell(column)) {
                ["", name] | [name, ""] => vec![name],
                names => names.into_iter().chain(further.take_while(|cell| !cell.starts_with('{'))).collect(),
            }
        };
        let table = Table { rows: rows.iter().map(arranged).collect(), complete: sample.complete };
        let is_spaced = sample.separator == ' ';
        // Surplus cells beside the first two columns could mean that the header lacks one for row numbers.
        let may_be_shifted = is_spaced || columns.ends == [0, 1];
        let is_named =
            columns.named && !(may_be_shifted && rows.iter().any(|row| row.width() > columns.titles.len()));
        Self { sample, columns, rows, table, is_spaced, is_named }
    }

    /// The one or two names of each row, with its place.
    fn names(&self) -> impl Iterator<Item = (usize, &[&'a str])> + Clone {
        self.table.rows.iter().map(|cells| &cells[..cells.len().min(2)]).enumerate()
    }

    fn is_single(&self, name: &str) -> bool {
        self.names().filter(|(_, names)| names.contains(&name)).nth(1).is_none()
    }
}

fn refusal(line: u64, breach: &str, flags: &str) -> Fault {
    let remedy = "--from edge-list reads it as edges all the same";
    Fault::new(format!("this is no plain edge list: {breach}; {flags}{remedy}")).at(line)
}

/// Judges the first rows, before the rest is read.
pub(super) fn judge(sample: &Sample, columns: &Columns, notes: &mut Vec<String>) -> Result<()> {
    let evidence = Evidence::new(sample, columns);
    for (rule, flags) in RULES.into_iter().filter(|_| !evidence.rows.is_empty()) {
        if let Some((place, breach)) = rule(&evidence) {
            return Err(refusal(evidence.rows[place].line, &breach, flags));
        }
    }
    if !evidence.is_named && evidence.rows.len() > 2 && evidence.table.further_cells_could_be_vertices() {
        notes.push("the third column was taken for weights, though its numbers could be vertices".into());
    }
    Ok(())
}

/// Judges what only the whole list shows.
pub(super) fn judge_whole(graph: &Graph, sample: &Sample, columns: &Columns, tally: &Tally) -> Result<()> {
    let evidence = Evidence::new(sample, columns);
    let line = |place: usize| evidence.rows.get(place).map_or(1, |row| row.line);
    if columns::turns_to_lists(&evidence, tally) {
        return Err(refusal(line(0), columns::LISTS, BY_COLUMNS_OR_LISTS));
    } else if let Some(row) = tally.lone.as_ref().filter(|row| rows::is_remark(&evidence, row)) {
        return Err(refusal(row.line, &format!("the row {} is a remark, which needs a #", row.shown()), ""));
    }
    rows::placeholder(&evidence, graph)
        .map_or(Ok(()), |(place, breach)| Err(refusal(line(place), &breach, "")))
}
