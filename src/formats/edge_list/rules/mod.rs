//! What an edge list is, in four rules. Almost any text splits into rows, so a table must keep them all.

mod columns;
mod rows;

use foldhash::HashSet;

use super::columns::Columns;
use super::list::{Tally, end_columns};
use crate::formats::common::table::{Reading, Table};
use crate::graph::Graph;
use crate::text::{Result, Row, Sample, fail_at};

/// The place among the data of a row that breaks a rule, and what it does.
type Breach = Option<(usize, &'static str)>;

/// The first rows of the data.
pub(super) struct Evidence<'a> {
    sample: &'a Sample,
    columns: &'a Columns,
    rows: &'a [Row],
    /// The same rows with the ends first, and without arrows and the columns that the header explains.
    table: Table<'a>,
    /// The names in the columns of the ends, and the graph that those make.
    names: HashSet<&'a str>,
    given: Reading,
    is_spaced: bool,
    /// Whether a header names the ends, and the rows keep to its columns. That answers which columns are meant.
    is_named: bool,
}

impl<'a> Evidence<'a> {
    pub fn new(sample: &'a Sample, columns: &'a Columns) -> Self {
        let rows = &sample.rows[columns.skip..];
        let arranged = |row: &'a Row| {
            let ends = end_columns(row, columns);
            let further = (0..row.width()).filter(|c| !ends.contains(c) && !columns.is_explained(*c));
            // networkx's attributes run to the end of the line, whatever they contain.
            let further = further.map(|column| row.cell(column)).take_while(|cell| !cell.starts_with('{'));
            match ends.map(|column| row.cell(column)) {
                ["", name] | [name, ""] => vec![name],
                names => names.into_iter().chain(further).collect(),
            }
        };
        let table = Table { rows: rows.iter().map(arranged).collect(), complete: sample.complete };
        let is_spaced = sample.separator == ' ';
        // Surplus cells beside the first two columns could mean that the header lacks one for row numbers.
        let has_surplus = rows.iter().any(|row| row.width() > columns.titles.len());
        let is_named = columns.named && !(has_surplus && (is_spaced || columns.ends == [0, 1]));
        let (names, given) = (table.end_names(), table.reading([0, 1]));
        Self { sample, columns, rows, table, names, given, is_spaced, is_named }
    }

    /// Judges the first rows, before the rest is read.
    pub fn judge(&self, notes: &mut Vec<String>) -> Result<()> {
        let on_rows = [Self::ends_are_names, Self::rows_are_alike];
        let rules = [on_rows, [Self::the_rest_are_attributes, Self::ends_come_first]];
        self.refuse(rules.iter().flatten().filter(|_| !self.rows.is_empty()).find_map(|rule| rule(self)))?;
        if !self.is_named && self.rows.len() > 2 && self.table.further_cells_could_be_vertices() {
            notes.push("the third column was taken for weights, though its numbers could be vertices".into());
        }
        notes.extend(self.near_namesakes());
        Ok(())
    }

    /// Judges what only the whole list shows.
    pub fn judge_whole(&self, graph: &Graph, tally: &Tally) -> Result<()> {
        if let Some(row) = tally.lone.as_ref().filter(|row| self.is_remark(row)) {
            return refuse(row, "is a remark, which needs a #");
        }
        self.refuse(self.turns_to_lists(tally).or_else(|| self.placeholder(graph)))
    }

    fn refuse(&self, breach: Breach) -> Result<()> {
        breach.and_then(|(place, breach)| Some(refuse(self.rows.get(place)?, breach))).unwrap_or(Ok(()))
    }

    /// The places of the rows that have such an end.
    fn with_end(&self, test: impl Fn(usize, &str) -> bool) -> Vec<usize> {
        let has_one = |&place: &usize| self.table.rows[place].iter().take(2).any(|name| test(place, name));
        (0..self.rows.len()).filter(has_one).collect()
    }

    fn is_single(&self, name: &str) -> bool {
        self.with_end(|_, end| end == name).len() == 1
    }
}

fn refuse(row: &Row, breach: &str) -> Result<()> {
    let remedy = "--from edge-list reads it all the same";
    fail_at!(row.line, "this is no plain edge list: the row {} {breach}; {remedy}", row.shown())
}
