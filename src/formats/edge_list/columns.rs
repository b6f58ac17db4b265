//! Decides where the data of an edge list starts, and which columns hold the ends.

use super::header::{self, Candidate, MAX_PREAMBLE, is_unnamed_header, lacks_index_column};
use crate::formats::common::ReadOptions;
use crate::formats::common::column_names::{
    Naming, is_attribute_name, is_column_name, is_end_name, is_measure_name, named_ends,
};
use crate::formats::common::table::{Table, is_numbering, is_word};
use crate::text::preamble::{commented_header, skip, skipped};
use crate::text::{Fault, Result, Row, Sample, fail, quote, whole_number};

pub(super) struct Columns {
    /// How many rows come before the data.
    pub skip: usize,
    /// The columns of the two ends.
    pub ends: [usize; 2],
    /// The last skipped row, or a comment, if it heads the columns.
    pub header: Option<Row>,
    /// Whether that header, or the caller, named the ends.
    pub named: bool,
    /// The header's cell for each column of the data.
    pub titles: Vec<String>,
}

impl Default for Columns {
    fn default() -> Self {
        Self { skip: 0, ends: [0, 1], header: None, named: false, titles: Vec::new() }
    }
}

impl Columns {
    pub fn of(sample: &Sample, options: &ReadOptions, notes: &mut Vec<String>) -> Result<Self> {
        let Some(columns) = &options.columns else { return Self::find(sample, options, notes) };
        if let [Some(first), Some(second)] = columns.each_ref().map(|column| whole_number(column)) {
            if first == 0 || second == 0 || first == second {
                fail!("the ends need two different columns, which are numbered from 1");
            }
            let found = Self::find(sample, options, &mut Vec::new())?;
            let count = if found.named || options.header.is_some() { 0 } else { found.skip };
            notes.extend(sample.rows[..count].iter().map(|row| skipped(row, "a header")));
            return Ok(Self { ends: [first - 1, second - 1], named: true, ..found });
        }
        let named_in = |row: &Row| {
            let [first, second] = columns.each_ref().map(|name| row.cells().position(|cell| cell == name));
            Some([first?, second?]).filter(|_| first != second)
        };
        let mut rows = sample.rows.iter().take(MAX_PREAMBLE).enumerate();
        match rows.find_map(|(place, row)| Some((place, named_in(row)?))) {
            Some((place, ends)) => Ok(Self::under_header(sample, place).naming(&sample.rows[place], ends)),
            None => fail!("no header has the two columns {} and {}", quote(&columns[0]), quote(&columns[1])),
        }
    }

    fn find(sample: &Sample, options: &ReadOptions, notes: &mut Vec<String>) -> Result<Self> {
        let rows = &sample.rows[..];
        if options.header == Some(false) || rows.is_empty() {
            return Ok(Self::default());
        }
        let is_stated = options.header.is_some();
        if let Some(candidate) = Candidate::find(rows) {
            let row = &rows[candidate.place];
            if is_stated || !candidate.is_edge(rows) {
                let titles = &rows[..candidate.place * usize::from(!is_stated)];
                skip(titles, rows.get(candidate.place + 1).unwrap_or(row), true, notes)?;
                if !is_stated && candidate.is_doubtful(rows) {
                    notes.push(skipped(row, "a header"));
                }
                return Ok(Self::under_header(sample, candidate.place).naming(row, candidate.ends));
            } else if candidate.naming != Naming::ByMarks {
                notes
                    .push(format!("{} was read as an edge, like others; --header yes skips it", row.place()));
                return Ok(Self::default());
            }
        }

        let preamble = header::preamble(rows);
        let heads_data = |place: usize| {
            let row = &rows[place];
            let data = &rows[place + 1..];
            let is_above_index = place < preamble && lacks_index_column(row, data, sample.complete);
            (row.is_underlined && row.width() > 1)
                || is_above_index
                || is_unnamed_header(row, data, sample.complete)
        };
        let sure = [preamble, preamble.saturating_sub(1)].into_iter().find(|&place| heads_data(place));
        let count = sure.map_or(preamble.max(usize::from(is_stated)), |place| place + 1);
        if !is_stated && let Some(first) = rows[count..].iter().find(|row| row.width() > 1) {
            skip(&rows[..sure.unwrap_or(count)], first, sure.is_some(), notes)?;
        }
        let is_header =
            |place: usize| sure.is_some() || is_stated || spans_data(&rows[place], &rows[place + 1..]);
        let forced = options.is_forced();
        match count.checked_sub(1).filter(|&place| is_header(place)) {
            Some(place) => Self::under_header(sample, place).guessing_ends(sample, forced, notes),
            None if count == 0
                && let Some(columns) = Self::under_comment(sample, notes) =>
            {
                Ok(columns)
            }
            None => Ok(Self { skip: count, ..Self::default() }.after_row_numbers(sample, forced)),
        }
    }

    /// Under a header behind a `#`. With two columns it could say nothing new.
    fn under_comment(sample: &Sample, notes: &mut Vec<String>) -> Option<Self> {
        let first = sample.rows.first().filter(|first| first.width() > 2)?;
        let (header, ends) = commented_header(sample, first, |row| Some(named_ends(row.cells())?.0))?;
        // Unknown words before the ends may make the comment a sentence, so the data must bear it out.
        let is_list = sample.text.lines().nth(header.line as usize - 1)?.contains([',', ';', '\t']);
        if !is_list && !header.cells().take(ends[0].min(ends[1])).all(is_column_name) {
            Table::of(&sample.rows, sample.complete).reading(ends).shares_names.then_some(())?;
            notes.push(format!("{} was read as a header; --header no leaves it a comment", header.place()));
        }
        let titles = header.cells().map(str::to_owned).collect();
        Some(Self { skip: 0, ends, header: Some(header), named: true, titles })
    }

    fn under_header(sample: &Sample, place: usize) -> Self {
        let header = &sample.rows[place];
        let has_index = lacks_index_column(header, &sample.rows[place + 1..], sample.complete);
        let titles = has_index.then_some("").into_iter().chain(header.cells()).map(str::to_owned).collect();
        Self { skip: place + 1, header: Some(header.clone()), titles, ..Self::default() }
    }

    /// `ends` are columns of the header, which may lack the first column of the data.
    fn naming(self, header: &Row, ends: [usize; 2]) -> Self {
        let shift = self.titles.len() - header.width();
        Self { ends: ends.map(|column| column + shift), named: true, ..self }
    }

    /// Takes the first two columns that the header does not give another meaning.
    fn guessing_ends(mut self, sample: &Sample, forced: bool, notes: &mut Vec<String>) -> Result<Self> {
        let header = &sample.rows[self.skip - 1];
        let data = Table::of(&sample.rows[self.skip..], sample.complete);
        let first_two = |is_free: fn(&str) -> bool| {
            let mut columns = (0..self.titles.len()).filter(|&column| is_free(&self.titles[column]));
            Some([columns.next()?, columns.next()?])
        };
        let lacks_ends = || {
            let cause = "has no column for each end, such as source and target; --columns names them";
            Fault::new(format!("the header {} {cause}", header.shown())).at(header.line)
        };
        let Some(leading) = first_two(|title| !title.is_empty()) else {
            let has_only_index = self.titles.len() == 2 && !forced;
            return if has_only_index { Err(lacks_ends()) } else { Ok(self) };
        };
        let free = first_two(|title| !title.is_empty() && !is_attribute_name(title));
        let ends = free.unwrap_or(leading);

        // `id,parent` is an edge list, and `id,label` and `source,weight` are none.
        let titles = ends.map(|column| self.titles[column].as_str());
        let needs_proof = free.is_none() || titles.iter().any(|title| is_end_name(title));
        let is_proved = data.reading(ends).shares_names && !titles.iter().any(|title| is_measure_name(title));
        if needs_proof && !is_proved && !forced {
            return Err(lacks_ends());
        }
        if ends != leading {
            let [u, v] = titles.map(quote);
            notes.push(format!("the columns {u} and {v} were read as the ends of an edge"));
        }
        self.ends = ends;
        Ok(self)
    }

    /// Passes a first column 0, 1, 2, … if the next two are plainly the ends.
    fn after_row_numbers(self, sample: &Sample, forced: bool) -> Self {
        let data = Table::of(&sample.rows[self.skip..], sample.complete);
        let is_numbered = !forced
            && data.rows.iter().all(|row| row.len() > 2 && row.len() == data.rows[0].len())
            && is_numbering(data.column(0))
            && data.column(1).chain(data.column(2)).all(is_word)
            && data.reading([1, 2]).shares_names
            && (sample.separator != ' ' || data.width() == 3);
        if is_numbered { Self { ends: [1, 2], titles: vec![String::new()], ..self } } else { self }
    }

    /// Whether a column is known to hold an end, row numbers, or a weight or the like.
    pub fn is_explained(&self, column: usize) -> bool {
        self.titles.get(column).is_some_and(|title| title.is_empty() || is_attribute_name(title))
            || self.ends.contains(&column)
    }
}

/// Whether a row has a cell for each column of the data, or for all but one, which a title would not have.
fn spans_data(row: &Row, data: &[Row]) -> bool {
    row.width() > 1 && data.first().is_some_and(|first| first.full_width().abs_diff(row.full_width()) <= 1)
}
