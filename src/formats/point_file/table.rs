//! Points as a table, one a row.

use super::Located;
use super::head::{self, Body, MAX_HEAD_ROWS, filled, no_point};
use crate::custom::Points;
use crate::formats::common::ReadOptions;
use crate::formats::common::column_names::{axis_columns, is_total_name};
use crate::text::preamble::is_value;

use crate::text::{Result, Row, Sample, Text, check_limit, fail_at, quote};

/// The digits in a group of thousands.
const GROUP: usize = 3;

pub(super) fn read(text: &str, options: &ReadOptions, notes: &mut Vec<String>) -> Result<Vec<Located>> {
    // Tabs only pad unless some stand between cells, and after a comma they only align.
    let has_tabs = text.lines().any(|line| line.trim().contains('\t'));
    let text = if has_tabs { text.replace(",\t", ", ") } else { text.replace('\t', " ") };
    let lines: Vec<&str> = text.lines().map(without_comment).collect();
    let mut text = Text::of(&lines.join("\n"));
    let sample = Sample::and_skip_hint(&mut text, options.separator);
    let (mut rows, mut row, mut split_at_comma) = (Vec::new(), Row::default(), None);
    let is_header = |row: &Row| !row.cells().any(is_value);
    while row.read(&mut text, sample.separator).map_err(|fault| fault.at(text.line()))? {
        row.may_start_with_colour |= axis_columns(row.cells()).is_some_and(|axes| !axes.contains(&0));
        let mut kept = row.clone();
        // People who type points do not keep to one separator.
        if options.separator.is_none() && (filled(&row).len() == 1 || row.cell(0).ends_with(',')) {
            let mut own = Sample::of(&mut Text::of(lines[row.line as usize - 1].trim()), None);
            split_at_comma =
                split_at_comma.or((own.separator == ',' && is_value(row.cell(0))).then(|| row.clone()));
            kept = own.rows.pop().unwrap_or(kept);
            kept.line = row.line;
        }
        // Anywhere but below a header, `--,--` is a point that is missing.
        let is_rule = row.is_rule() && rows.last().map_or(row.width() == 1, is_header);
        rows.extend((!is_rule).then_some(kept));
        check_limit(rows.len().saturating_sub(MAX_HEAD_ROWS), Points::MAX, "points")?;
    }
    let announced = head::announced(&rows)?.filter(|_| options.header != Some(false));
    let body = announced.map_or_else(|| head::find(&rows, &sample, options.header, notes), Ok)?;
    let has_decimal_commas = has_decimal_commas(&body)?;
    if let Some(row) = split_at_comma.filter(|_| has_decimal_commas) {
        return no_point(&row, "");
    }
    check_names(&body, &lines)?;
    let located = |row: &Row| {
        let is_wide = body.width.map_or(filled(row).len() > 2, |width| row.width() > width);
        // Between spaces a missing value leaves no gap, so a short row may have lost any of its values.
        let is_short = sample.separator == ' ' && row.width() < body.rows[0].width();
        let cells = body.axes.map(|column| row.cell(column).trim_matches('\''));
        if is_wide || is_short || cells.contains(&"") {
            return no_point(row, "");
        }
        let [x, y] =
            cells.map(|cell| if has_decimal_commas { cell.replace(',', ".").parse() } else { cell.parse() });
        Ok((row.line, (x?, y?)))
    };
    body.rows.iter().map(|row| located(row).map_err(|fault| fault.at(row.line))).collect()
}

/// How many cells of a part of a line pass the test.
fn count_cells(part: &str, test: fn(&str) -> bool) -> usize {
    part.split([' ', '\t', ',', ';', '|']).filter(|cell| !cell.is_empty() && test(cell)).count()
}

/// A `#` starts a comment after two numbers, or with a space after two cells: `P #1,0,0` is a point.
fn without_comment(line: &str) -> &str {
    let Some((before, after)) = line.split_once('#') else { return line };
    let follows_point = count_cells(before, is_value) > 1 && !before.ends_with([',', ';', '|']);
    let is_set_off = before.ends_with('"') || (after.starts_with(' ') && count_cells(before, |_| true) > 1);
    if (follows_point || is_set_off) && before.matches('"').count() % 2 == 0 { before } else { line }
}

/// Refuses a comment that could be a point whose name starts with `#`, and a last row that sums up the others.
fn check_names(body: &Body, lines: &[&str]) -> Result<()> {
    let (Some(last), false) = (body.rows.last(), body.axes.contains(&0)) else { return Ok(()) };
    for (line, text) in (1..).zip(lines) {
        let is_name = text.strip_prefix('#').is_some_and(|name| name.starts_with(char::is_alphanumeric));
        let has_shape =
            || count_cells(text, is_value) > 1 && count_cells(text, |_| true) == filled(last).len();
        if is_name && has_shape() && body.rows.binary_search_by_key(&line, |row| row.line).is_err() {
            fail_at!(line, "this can be a point or a comment; quote its name, or put a space after the #");
        }
    }
    let is_unnamed =
        last.cell(0).is_empty() && body.rows.iter().filter(|row| row.cell(0).is_empty()).count() == 1;
    if is_total_name(last.cell(0)) || (is_unnamed && body.rows.len() > 2) {
        fail_at!(last.line, "the row {} looks like a total; delete it or give it another name", last.shown());
    }
    Ok(())
}

/// Whether the commas within numbers are decimal marks. They might also group thousands, so the file must show it.
fn has_decimal_commas(body: &Body) -> Result<bool> {
    let numbers = || body.rows.iter().flat_map(|row| body.axes.map(|column| (row.line, row.cell(column))));
    let has_comma = |cell: &str| cell.contains(',') && !cell.contains(['(', ' ']);
    let Some((line, example)) = numbers().find(|(_, cell)| has_comma(cell)) else { return Ok(false) };
    let can_group = |cell: &str| {
        let parts = cell.trim_matches(|c: char| !c.is_ascii_digit()).split_once(',');
        parts.is_none_or(|(whole, rest)| {
            rest.len() == GROUP && whole.len() <= GROUP && !whole.starts_with('0')
        })
    };
    if numbers().all(|(_, cell)| can_group(cell)) || numbers().any(|(_, cell)| cell.contains('.')) {
        let advice = "write decimals with a point, and no groups";
        fail_at!(
            line,
            "the comma in {} could be a decimal mark or group thousands; {advice}",
            quote(example)
        );
    }
    Ok(true)
}
