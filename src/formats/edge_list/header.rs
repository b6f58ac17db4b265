//! Finds the titles and the header above an edge list.

use foldhash::HashSet;

use crate::formats::common::column_names::{Naming, is_attribute_name, is_column_name, named_ends};
use crate::formats::common::table::{Table, integer, is_numbering, is_word};
use crate::text::preamble::could_be_data;
use crate::text::{Row, real_number, whole_number};

/// How many rows may stand above the data.
pub(super) const MAX_PREAMBLE: usize = 10;

/// A row whose words name the ends.
pub(super) struct Candidate {
    pub place: usize,
    pub ends: [usize; 2],
    pub naming: Naming,
}

impl Candidate {
    pub fn find(rows: &[Row]) -> Option<Self> {
        rows.iter().take(MAX_PREAMBLE).enumerate().find_map(|(place, row)| {
            let (ends, naming) = named_ends(row.cells())?;
            let candidate = Self { place, ends, naming };
            (naming != Naming::ByMarks || candidate.is_unlike_names(rows)).then_some(candidate)
        })
    }

    fn names<'a>(&self, rows: &'a [Row]) -> [&'a str; 2] {
        self.ends.map(|column| rows[self.place].cell(column))
    }

    /// Whether no other row has a name of the same build, as `v3` is for `v1`, or `c` for `a`.
    fn is_unlike_names(&self, rows: &[Row]) -> bool {
        let [first, second] = self.names(rows);
        let stem: String =
            first.chars().zip(second.chars()).map_while(|(a, b)| (a == b).then_some(a)).collect();
        let is_alike = |cell: &str| match stem.as_str() {
            "" => is_word(cell) && cell.chars().count() == first.chars().count(),
            stem => cell.starts_with(stem),
        };
        let others = rows.iter().enumerate().filter(|&(place, _)| place != self.place);
        rows[self.place + 1..].iter().any(|row| row.width() > 1)
            && !others.flat_map(|(_, row)| row.cells()).any(is_alike)
    }

    /// Whether the names would make a fair edge, as `start end` and `a b` do among other words.
    pub fn is_doubtful(&self, rows: &[Row]) -> bool {
        let are_letters = self.names(rows).iter().all(|name| name.len() == 1);
        let next = rows.get(self.place + 1);
        let is_like_next = next.is_none_or(|next| next.cells().all(is_word));
        is_like_next && (self.naming == Naming::Doubtfully || are_letters)
    }

    /// Whether the row is an edge after all: its names come again, or the rows above it belong to the data.
    pub fn is_edge(&self, rows: &[Row]) -> bool {
        let row = &rows[self.place];
        let others = rows.iter().filter(|other| !other.cells().eq(row.cells()));
        let above = &rows[..self.place];
        let below = &rows[self.place + 1..];
        let continues = |row: &Row| row.width() == 2 && recurs(&[row.cell(0), row.cell(1)], below.iter());
        let is_data = |row: &Row| self.naming == Naming::ByMarks && row.width() == rows[self.place].width();
        recurs(&self.names(rows), others) || above.iter().any(|row| continues(row) || is_data(row))
    }
}

fn recurs<'a>(names: &[&str], mut rows: impl Iterator<Item = &'a Row>) -> bool {
    rows.any(|row| row.cells().take(2).any(|cell| !cell.is_empty() && names.contains(&cell)))
}

/// How many of the first rows are unlike the data below them.
pub(super) fn preamble(rows: &[Row]) -> usize {
    let is_preamble = |&skip: &usize| rows[..skip].iter().all(|row| stands_out(row, &rows[skip..]));
    (1..rows.len().min(MAX_PREAMBLE)).rev().find(is_preamble).unwrap_or(0)
}

/// Whether a row is unlike all the data below it, and shares no name with it.
fn stands_out(row: &Row, data: &[Row]) -> bool {
    let edges = || data.iter().filter(|row| row.width() >= 2);
    let is_numeric = |column: usize| edges().all(|row| real_number(row.cell(column)).is_some());
    let has_word_above_numbers =
        || row.cells().enumerate().any(|(column, cell)| is_word(cell) && is_numeric(column));
    let is_sentence = || match row.width() {
        1 => row.cell(0).contains(' ') && !row.quoted && !edges().any(|row| row.cell(0).contains(' ')),
        2 => false,
        _ => row.cells().skip(2).any(is_word) && edges().all(|row| row.width() == 2),
    };
    let words = [row.cell(0), row.cell(1)].map(|cell| if is_word(cell) { cell } else { "" });
    edges().next().is_some()
        && (is_word(row.cell(0)) || row.cell(0).is_empty())
        && (has_word_above_numbers() || is_sentence())
        && !recurs(&words, data.iter())
        && !lists_vertices(row, data)
}

/// Whether several words of a row are names in the data. A title may mention one.
fn lists_vertices(row: &Row, data: &[Row]) -> bool {
    let names: HashSet<&str> =
        data.iter().flat_map(|row| row.cells().take(2)).filter(|cell| is_word(cell)).collect();
    let words: HashSet<&str> = row.cells().flat_map(|cell| cell.split([',', ';'])).collect();
    words.intersection(&names).nth(1).is_some()
}

/// Whether a row heads the columns of the data, though it does not name the ends.
pub(super) fn is_unnamed_header(row: &Row, data: &[Row], complete: bool) -> bool {
    let Some(first) = data.first() else { return false };
    // pandas and R put row numbers under an empty name.
    let are_rows_numbered = || is_numbering(data.iter().map(|row| row.cell(0)));
    let has_names = is_numbering(row.cells().skip(1)) || !could_be_data(row, first);
    let has_corner = row.cell(0).is_empty() && !first.cell(0).is_empty();
    // pandas numbers columns that have no names.
    let is_numbered = row.cell(0) == "0" && row.width() > 1 && is_numbering(row.cells());
    let are_ends_words = || data.iter().all(|row| row.cells().take(2).all(is_word));
    let is_printed = row.indent > first.indent && first.width() > row.width();
    let has_index = || first.cell(0) == "0" && (is_printed || lacks_index_column(row, data, complete));
    let heads_other_values =
        || (2..row.width()).any(|column| data.iter().all(|row| whole_number(row.cell(column)).is_none()));
    let is_worded = row.cells().all(is_word)
        && (row.cells().take(2).all(is_column_name) || row.cells().any(is_attribute_name))
        && !data.iter().flat_map(Row::cells).any(|cell| row.cells().any(|name| name == cell));
    let is_from_r = row.cell(0) == "[,1]";
    (has_corner && has_names && (row.width() > 2 || are_rows_numbered()))
        || is_from_r
        || (is_numbered && (are_ends_words() || has_index() || heads_other_values()))
        || (is_worded && row.width() > 1)
}

/// Whether the data has a first column of row numbers, for which the header has no cell.
pub(super) fn lacks_index_column(header: &Row, data: &[Row], complete: bool) -> bool {
    let is_one_wider = |row: &Row| row.full_width() == header.full_width() + 1;
    let Some(first) = data.first().filter(|_| data.iter().all(is_one_wider)) else { return false };
    let table = Table::of(data, complete);
    let counts = is_numbering(table.column(0));
    let is_shuffled = table.is_key(0) && table.column(0).all(|cell| integer(cell).is_some());
    if !counts && !is_shuffled {
        return false;
    }
    // The other reading is a tree or a cycle, with weights that the header forgot.
    let unshifted = table.reading([0, 1]);
    let is_no_tree = !unshifted.is_tree_like() || table.reading([1, 2]).is_convincing();
    let are_words = table.column(1).chain(table.column(2)).all(is_word);
    header.indent > first.indent || are_words || (counts && (first.quoted || is_no_tree))
}
