//! Points as a table, one a row.

use super::Located;
use super::head::{self, Body, MAX_HEAD_ROWS, filled, no_point};
use crate::custom::{Number, Points};
use crate::formats::common::ReadOptions;
use crate::formats::common::column_names::{axis_columns, is_total_name};
use crate::text::preamble::is_value;
use crate::text::rows::is_comment;
use crate::text::{Fault, Result, Row, Sample, Text, check_limit, fail, quote};

/// The digits in a group of thousands.
const GROUP: usize = 3;

/// `is_node` says that the file's name is that of Triangle's format.
pub(super) fn read(
    text: &str,
    is_node: bool,
    options: &ReadOptions,
    notes: &mut Vec<String>,
) -> Result<Vec<Located>> {
    let lines: Vec<&str> = text.lines().map(without_comment).collect();
    // In `1,<tab>2` the tab only aligns.
    let mut text = Text::of(&lines.join("\n").replace(",\t", ", "));
    let sample = Sample::and_skip_hint(&mut text, options.separator);
    let (mut rows, mut row) = (Vec::new(), Row::default());
    let mut other_commas = None;
    while row.read(&mut text, sample.separator).map_err(|fault| fault.at(text.line()))? {
        let mut row_as_meant = row.clone();
        if options.separator.is_none() && (filled(&row).len() == 1 || row.cell(0).ends_with(',')) {
            // People who type points do not keep to one separator.
            let own = Sample::of(&mut Text::of(lines[row.line as usize - 1]), None);
            if let [split] = &own.rows[..] {
                other_commas =
                    other_commas.or((own.separator == ',' && is_value(split.cell(0))).then_some(row.clone()));
                row_as_meant.clone_from(split);
                row_as_meant.line = row.line;
            }
        }
        row.may_start_with_colour |= axis_columns(row.cells()).is_some_and(|axes| !axes.contains(&0));
        rows.extend((!row.is_rule()).then_some(row_as_meant));
        check_limit(rows.len().saturating_sub(MAX_HEAD_ROWS), Points::MAX, "points")?;
    }
    let body = match head::announced(&rows, is_node)?.filter(|_| options.header != Some(false)) {
        Some(body) => body,
        None => head::find(&rows, &sample, options.header, notes)?,
    };
    let has_decimal_commas = has_decimal_commas(&body)?;
    if let Some(row) = other_commas.filter(|_| has_decimal_commas) {
        return Err(no_point(&row, ""));
    }
    note_gaps(&body, &lines, notes);
    let located = |row: &Row| {
        Ok((
            row.line,
            point(row, &body, sample.separator, has_decimal_commas).map_err(|fault| fault.at(row.line))?,
        ))
    };
    body.rows.iter().map(located).collect()
}

/// A `#` within a line starts a comment after two numbers, and before anything but those: `P #1,0,0` is a point.
fn without_comment(line: &str) -> &str {
    let has_point =
        |part: &str| part.split([' ', '\t', ',', ';', '|']).filter(|cell| is_value(cell)).count() > 1;
    match line.split_once('#') {
        Some((before, _)) if before.matches('"').count() % 2 == 1 => line,
        Some((before, _)) if has_point(before) && !before.ends_with([',', ';', '|']) => before,
        Some((before, after)) if !before.trim().is_empty() && after.starts_with(' ') && !has_point(after) => {
            before
        }
        _ => line,
    }
}

fn point(row: &Row, body: &Body, separator: char, has_decimal_commas: bool) -> Result<(Number, Number)> {
    let is_wide = body.width.map_or(filled(row).len() > 2, |width| row.width() > width);
    // Between spaces a missing value leaves no gap, so a short row may have lost any of its values.
    let is_short = separator == ' ' && row.width() < body.rows[0].width();
    if is_wide || is_short || body.axes.iter().any(|&column| row.cell(column).is_empty()) {
        return Err(no_point(row, ""));
    } else if let Some(name) = row.cells().find(|cell| is_total_name(cell)) {
        fail!("the row {} looks like a total, and no point; delete it or give it another name", quote(name));
    }
    let [x, y] = body.axes.map(|column| match row.cell(column).trim_matches('\'') {
        cell if has_decimal_commas => cell.replace(',', ".").parse(),
        cell => cell.parse(),
    });
    Ok((x?, y?))
}

/// Says where an empty line may part two sets, and where a comment may be a point whose name starts with `#`.
fn note_gaps(body: &Body, lines: &[&str], notes: &mut Vec<String>) {
    let between = |pair: &[Row]| pair[0].line + 1..pair[1].line;
    let text = |line: u64| lines[line as usize - 1];
    let gaps: Vec<u64> =
        body.rows.windows(2).filter_map(|pair| between(pair).find(|&line| !is_comment(text(line)))).collect();
    // Some files have an empty line after every row.
    if let Some(line) = gaps.first().filter(|_| gaps.len() + 1 < body.rows.len()) {
        notes.push(format!("line {line} is empty, and the points above and below it were read as one set"));
    }
    let is_named_point = |line: &&str| {
        let is_name = line.strip_prefix('#').is_some_and(|name| name.starts_with(char::is_alphanumeric));
        is_name
            && is_comment(line)
            && line.split([' ', '\t', ',', ';']).skip(1).filter(|cell| is_value(cell)).count() > 1
    };
    let is_read = |place: usize| body.rows.binary_search_by_key(&(place as u64 + 1), |row| row.line).is_ok();
    let hidden = lines.iter().enumerate().position(|(place, line)| is_named_point(line) && !is_read(place));
    if let Some(place) = hidden.filter(|_| !body.axes.contains(&0)) {
        notes.push(format!(
            "line {} was skipped as a comment; a name that starts with # needs quotes",
            place + 1
        ));
    }
}

/// Whether the commas within numbers are decimal marks. They might also group thousands, so the file must show it.
fn has_decimal_commas(body: &Body) -> Result<bool> {
    let numbers = || body.rows.iter().flat_map(|row| body.axes.map(|column| (row.line, row.cell(column))));
    let has_comma = |cell: &str| cell.contains(',') && !cell.contains(['(', ' ']);
    let Some((line, example)) = numbers().find(|(_, cell)| has_comma(cell)) else { return Ok(false) };
    let cannot_group = |(_, cell): (u64, &str)| {
        let parts = cell.trim_start_matches(|c: char| !c.is_ascii_digit()).split_once(',');
        parts.is_some_and(|(whole, fraction)| {
            fraction.len() != GROUP || whole.len() > GROUP || whole.starts_with('0')
        })
    };
    if numbers().any(cannot_group) && !numbers().any(|(_, cell)| cell.contains('.')) {
        return Ok(true);
    }
    let cause = format_args!(
        "the comma in {} could be a decimal mark or group thousands; write decimals with a point, and no groups",
        quote(example)
    );
    Err(Fault::new(cause).at(line))
}
