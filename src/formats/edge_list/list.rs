//! Reads the rows of an edge list, once its columns are known.

use foldhash::HashMap;

use super::columns::Columns;
use super::plain::{is_plain, number_row, plain_row};
use crate::formats::common::ReadOptions;
use crate::formats::common::column_names::{is_measure_name, is_total_name};
use crate::graph::{Graph, GraphBuilder, VertexId};
use crate::text::{Result, Row, Sample, Text, fail, quote, real_number, whole_number};

/// How many plain rows have their names looked up together.
const BATCH: usize = 128;

const ARROWS: [&str; 10] = ["-", "--", "->", "<-", "<->", "-->", "---", "=>", "→", "↔"];

pub(super) fn is_arrow(cell: &str) -> bool {
    ARROWS.contains(&cell)
}

/// The columns of a row's ends, which an arrow may stand between.
pub(super) fn end_columns(row: &Row, columns: &Columns) -> [usize; 2] {
    if columns.ends == [0, 1] && row.width() > 2 && is_arrow(row.cell(1)) { [0, 2] } else { columns.ends }
}

/// What all rows together showed.
#[derive(Default)]
pub(super) struct Tally {
    pub edge_rows: usize,
    /// Whether a later row has the same two ends as the first edge.
    pub repeats_first_edge: bool,
    /// The fewest and the most cells of any row.
    pub widths: Option<[usize; 2]>,
    /// The last row that is a lone name without quotes.
    pub lone: Option<Row>,
}

impl Tally {
    #[inline]
    fn add_width(&mut self, width: usize) {
        let [least, most] = self.widths.unwrap_or([width; 2]);
        self.widths = Some([least.min(width), most.max(width)]);
    }
}

pub(super) struct List<'a> {
    builder: GraphBuilder,
    columns: &'a Columns,
    separator: char,
    /// Whether the caller left both the format and the separator open.
    guessed: bool,
    forced: bool,
    /// Whether the first line says that there is nothing but edges and vertices.
    declared: bool,
    tally: Tally,
    /// Whether a name without quotes starts as a comment does.
    marked_names: bool,
    /// The vertices that stand beside an empty cell, each with its line.
    halves: HashMap<VertexId, u64>,
}

impl<'a> List<'a> {
    pub fn new(sample: &Sample, columns: &'a Columns, options: &ReadOptions, declared: bool) -> Self {
        Self {
            builder: GraphBuilder::new(),
            columns,
            separator: sample.separator,
            guessed: options.separator.is_none() && !options.is_forced(),
            forced: options.is_forced(),
            declared,
            tally: Tally::default(),
            marked_names: false,
            halves: HashMap::default(),
        }
    }

    pub fn read(mut self, text: &mut Text, notes: &mut Vec<String>) -> Result<(Graph, Tally)> {
        let mut row = Row::default();
        row.may_start_with_colour = self.columns.header.is_some() && !self.columns.ends.contains(&0);
        let mut to_skip = self.columns.skip;
        loop {
            if to_skip == 0 {
                self.add_plain_rows(text)?;
            }
            if !row.read(text, self.separator)? {
                break;
            }
            match to_skip {
                _ if row.is_rule() && !self.declared => {}

                0 => self.add_row(&row).map_err(|fault| fault.at(row.line))?,
                _ => to_skip -= 1,
            }
        }
        if self.marked_names && row.comments > 0 {
            notes.push("rows that start with # or % were skipped; such a name needs quotes there".into());
        }
        let may_be_unsplit = self.builder.vertex_count() > 1 || self.columns.header.is_some();
        if self.tally.edge_rows == 0 && !self.declared && may_be_unsplit {
            notes.push("no row has two names, so there are no edges; --separator splits rows".into());
        }
        self.tally.repeats_first_edge = self.builder.repeats_first_edge();
        let graph = self.builder.build();
        // An isolated vertex needs such a row, but one with edges does not.
        let ends = if self.halves.is_empty() { &[] } else { graph.edge_list().as_flattened() };
        if let Some(line) = ends.iter().find_map(|v| self.halves.get(v)) {
            notes.push(format!("line {line} has only one end, and gave no edge"));
        }
        Ok((graph, self.tally))
    }

    /// The fast path: adds rows for as long as they are in the window and need none of [`Self::add_row`]'s care.
    fn add_plain_rows(&mut self, text: &mut Text) -> Result<()> {
        let separator = u8::try_from(self.separator).unwrap_or(u8::MAX);
        let is_usual = separator.is_ascii() && !is_plain(separator) && !b"\"\n".contains(&separator);
        if self.columns.ends != [0, 1] || !is_usual {
            return Ok(());
        }
        while plain_row(text.rest(), separator).is_some() {
            if self.add_number_rows(text, separator)? {
                continue;
            }
            let mut names = [[""; 2]; BATCH];
            let mut count = 0;
            let mut length = 0;
            while count < BATCH
                && let Some(row) = plain_row(&text.rest()[length..], separator)
            {
                names[count] = row.ends;
                self.tally.add_width(row.width);
                count += 1;
                length += row.length;
            }
            self.tally.edge_rows += count;
            let result = self.builder.named_edges(&names[..count]);
            text.advance(length);
            result?;
        }
        Ok(())
    }

    /// The same for a batch of rows that are just two numbers, as in most large files. Adds none unless there are so many.
    fn add_number_rows(&mut self, text: &mut Text, separator: u8) -> Result<bool> {
        let mut numbers = [[0; 2]; BATCH];
        let mut length = 0;
        let bytes = text.rest().as_bytes();
        for ends in &mut numbers {
            let Some((row, row_length)) = number_row(&bytes[length..], separator) else { return Ok(false) };
            *ends = row;
            length += row_length;
        }
        self.tally.add_width(2);
        self.tally.edge_rows += BATCH;
        let result = self.builder.numbered_edges(&numbers);
        text.advance(length);
        Ok(result.map(|()| true)?)
    }

    fn add_row(&mut self, row: &Row) -> Result<()> {
        let ends = end_columns(row, self.columns);
        let names = ends.map(|column| row.cell(column));
        if self.guessed && !row.quoted {
            self.check_separator(names, row)?;
        }
        self.marked_names |= !row.quoted && names.iter().any(|name| name.starts_with(['#', '%']));
        self.tally.add_width(row.width() - usize::from(ends != self.columns.ends));
        match names {
            ["", name] | [name, ""] => {
                let has_lost_first = row.cell(ends[0]).is_empty() && self.columns.header.is_none();
                if name.is_empty() || ((has_lost_first || self.describes_an_edge(row)) && !self.forced) {
                    fail!("the row {} lacks an end of its edge", row.shown());
                }
                let vertex = self.builder.vertex(name)?;
                self.halves.extend((row.full_width() > 1).then_some((vertex, row.line)));
                if vertex.index() > 0 && !row.has_quotes {
                    self.tally.lone.get_or_insert_default().clone_from(row);
                }
                Ok(())
            }
            _ => {
                self.tally.edge_rows += 1;
                let u = self.builder.vertex(names[0])?;
                let v = self.builder.vertex(names[1])?;
                Ok(self.builder.edge(u, v)?)
            }
        }
    }

    /// Whether a row with one name has a weight, as a lost edge or a row of totals does. A remark is no weight.
    fn describes_an_edge(&self, row: &Row) -> bool {
        let Columns { ends, titles, .. } = self.columns;
        let is_value = |c: usize| real_number(row.cell(c)).is_some() || c < ends[1] || row.cell(0).is_empty();
        let is_weight = |c: usize| titles.get(c).map_or_else(|| is_value(c), |title| is_measure_name(title));
        let is_total = ends.iter().any(|&column| is_total_name(row.cell(column)));
        (0..row.width()).any(|c| !ends.contains(&c) && !row.cell(c).is_empty() && (is_total || is_weight(c)))
    }

    /// Refuses a row that seems to use another separator than the rest.
    fn check_separator(&self, names: [&str; 2], row: &Row) -> Result<()> {
        let suspect = if self.separator == ' ' {
            names.into_iter().find(|name| name.contains([',', ';']))
        } else {
            let is_vertex = |word: &str| whole_number(word).is_some() || self.builder.find(word).is_some();
            let start = names[0].split_once([' ', '\t', ',', ';']).map(|(start, _)| start);
            (row.full_width() == 1 && start.is_some_and(is_vertex)).then_some(names[0])
        };
        if let Some((name, c)) = suspect.map(|name| (quote(name), self.separator)) {
            fail!("{name} looks like several cells, but {c:?} splits rows; quote it or pass --separator");
        }
        Ok(())
    }
}
