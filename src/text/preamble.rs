//! What stands above the data of a table, by one rule for edges and points.
//!
//! A title or a header that does not name its columns is skipped with a note. A row that could be damaged data is
//! never skipped, and one that could be data or a header is refused unless something shows which it is.

use super::error::{Fault, Result, fail_at};
use super::rows::{Row, is_spreadsheet_error};
use super::sample::Sample;
use super::window::Text;

/// What programs write for a missing value.
const MISSING: &[&str] = &["NaN", "nan", "<NA>", "NA", "None", "NULL", "null", "\\N", "n/a", "N/A"];

/// Further words, in lower case, that stand where a number failed or was never worked out.
const FOR_NUMBERS: &[&str] =
    &["nan", "inf", "infinity", "missing", "undefined", "error", "pi", "sqrt", "sin", "cos", "tan", "exp"];

/// Words that make a heading of the number beside them, as in `Graph 1`.
const HEADINGS: &[&str] =
    &["graph", "edges", "nodes", "vertices", "case", "points", "set", "table", "figure"];

pub(crate) fn is_missing(cell: &str) -> bool {
    MISSING.contains(&cell) || is_spreadsheet_error(cell)
}

pub(crate) fn is_heading(cell: &str) -> bool {
    HEADINGS.iter().any(|heading| heading.eq_ignore_ascii_case(cell.trim_end_matches(':')))
}

/// Whether a cell stands for a number: it is one, a broken one, a formula or a mark for "missing".
pub(crate) fn is_value(cell: &str) -> bool {
    let start = cell.trim_start_matches(|c: char| !c.is_alphanumeric());
    let word = start.split(|c: char| !c.is_alphabetic()).next().unwrap_or_default();
    let is_formula = cell.starts_with(['=', '\\', '-', '−', '–', '—', '?', '√', 'π', '∞']) && cell != "="
        || (cell.contains(['(', '*', '^', '/', '+'])
            && cell.contains(char::is_numeric)
            && !cell.contains(' '));
    let is_r_label = cell.starts_with("[,");
    (start.starts_with(char::is_numeric) && !is_r_label)
        || is_formula
        || is_missing(cell)
        || FOR_NUMBERS.iter().any(|known| known.eq_ignore_ascii_case(word))
}

/// Whether a row has the shape of `first`, a row of data, or more values than words.
pub(crate) fn could_be_data(row: &Row, first: &Row) -> bool {
    let has_shape = row.width() == first.width();
    let in_numeric_columns = row.cells().zip(first.cells()).filter(|(_, below)| is_value(below));
    let cells: Vec<&str> = if has_shape {
        in_numeric_columns.map(|(cell, _)| cell).filter(|cell| !cell.is_empty()).collect()
    } else {
        row.cells().flat_map(str::split_whitespace).collect()
    };
    // No header gives two columns one name, as `TBD TBD` would.
    let is_repeated = has_shape && cells.len() > 1 && cells.iter().all(|cell| *cell == cells[0]);
    let values = cells.iter().filter(|cell| is_repeated || is_value(cell)).count();
    let wins_a_tie =
        values > 0 && !row.cell(1).starts_with('(') && (2..=first.width()).contains(&row.width());
    first.cells().any(is_value)
        && !row.cells().any(is_heading)
        && 2 * values + usize::from(wins_a_tie) > cells.len()
}

/// Skips the `titles` above `first`, the first row of data, each with a note. `is_headed` says that a header follows.
pub(crate) fn skip(titles: &[Row], first: &Row, is_headed: bool, notes: &mut Vec<String>) -> Result<()> {
    let header = titles.iter().rposition(|row| row.width() == first.width() && !could_be_data(row, first));
    for (place, row) in titles.iter().enumerate() {
        // Above a header even a row with a number is a title, unless it has nothing else.
        let is_above_header = is_headed || header > Some(place);
        if could_be_data(row, first) && (!is_above_header || (row.width() > 1 && row.cells().all(is_value))) {
            fail_at!(row.line, "{} could be damaged data; mend it, or --header yes skips it", row.shown());
        }
        notes.push(skipped(row, if is_above_header { "a title" } else { "a title or header" }));
    }
    Ok(())
}

pub(crate) fn skipped(row: &Row, what: &str) -> String {
    format!("{} was skipped as {what}; --header no reads it as data", row.place())
}

/// Refuses a first row that has these two `readings`.
pub(crate) fn doubt(row: &Row, readings: &str) -> Fault {
    Fault::new(format!("{} can be {readings}; pass --header no or --header yes", row.shown())).at(row.line)
}

/// The last comment above `first` that has a name for each of its columns, as NumPy writes a header, and the two
/// columns that `find` finds among those names.
pub(crate) fn commented_header(
    sample: &Sample,
    first: &Row,
    find: fn(&Row) -> Option<[usize; 2]>,
) -> Option<(Row, [usize; 2])> {
    let header = |(line, text): (u64, &str)| {
        let names = text.trim_start().strip_prefix(['#', '%'])?.trim_start_matches(['#', '%']);
        let mut row = Row::default();
        // The writer's separator does not bind whoever typed the header.
        let fits = |&c: &char| row.read(&mut Text::of(names), c) == Ok(true) && row.width() == first.width();
        [',', sample.separator, ' '].into_iter().find(fits)?;
        row.line = line;
        let is_sentence = row.cells().any(|name| name.ends_with([':', ',', '.']) || is_heading(name));
        find(&row).filter(|_| !is_sentence).map(|columns| (row, columns))
    };
    (1..first.line).zip(sample.text.lines()).filter_map(header).last()
}
