//! What stands above the points of a table, and which columns hold x and y.

use crate::formats::common::column_names::{axis_columns, is_attribute_name};
use crate::formats::common::table::{has_repeat, is_numbering};
use crate::text::preamble::{commented_headers, doubt, is_value, skip, skipped};
use crate::text::{Fault, Result, Row, Sample, whole_number};

/// The rows that may stand above the points.
pub(super) const MAX_HEAD_ROWS: usize = 100;

/// The rows of points, and their columns.
pub(super) struct Body<'a> {
    pub rows: &'a [Row],
    pub axes: [usize; 2],
    /// The most cells of a row, if something says what those beside x and y are.
    pub width: Option<usize>,
}

/// The columns whose cells are not empty.
pub(super) fn filled(row: &Row) -> Vec<usize> {
    (0..row.width()).filter(|&column| !row.cell(column).is_empty()).collect()
}

pub(super) fn no_point(row: &Row, advice: &str) -> Fault {
    let values = filled(row).len();
    let plural = if values == 1 { "" } else { "s" };
    Fault::new(format!("this row has {values} value{plural}, and a point is one x and one y{advice}"))
        .at(row.line)
}

/// Whether a row has two cells that are meant as numbers, and are no marks or formulas.
fn has_numbers(row: &Row) -> bool {
    let is_number =
        |cell: &&str| is_value(cell) && !cell.contains(|c: char| c.is_alphabetic() && !"eE".contains(c));
    row.cells().filter(is_number).nth(1).is_some()
}

/// The forms that announce their points: TSPLIB, qhull's input and Triangle's .node.
pub(super) fn announced(rows: &[Row], is_node: bool) -> Result<Option<Body<'_>>> {
    let is_section = |row: &Row| {
        ["NODE_COORD_SECTION", "DISPLAY_DATA_SECTION"].contains(&row.cell(0).trim_end_matches(':'))
    };
    if let Some(place) = rows.iter().position(is_section) {
        let count = rows[place + 1..]
            .iter()
            .take_while(|row| row.cell(0) != "EOF" && !row.cell(0).contains("_SECTION"))
            .count();
        let dimension = rows[..place].iter().find(|row| row.cell(0).starts_with("DIMENSION"));
        let stated = dimension.and_then(|row| whole_number(row.cells().last()?.rsplit([':', ' ']).next()?));
        if let Some(stated) = stated.filter(|&stated| stated != count) {
            return Err(
                Fault::new(format!("DIMENSION is {stated}, but {count} points follow")).at(rows[place].line)
            );
        }
        return Ok(Some(Body { rows: &rows[place + 1..][..count], axes: [1, 2], width: Some(3) }));
    }
    let [first, second, rest @ ..] = rows else { return Ok(None) };
    if first.cell(0) == "2" && second.width() == 1 && whole_number(second.cell(0)) == Some(rest.len()) {
        return Ok(Some(Body { rows: rest, axes: [0, 1], width: None }));
    }
    // The counts of points, dimensions, attributes and markers.
    let counts: Option<Vec<usize>> = first.cells().map(whole_number).collect();
    let Some([count, 2, further @ ..]) = counts.as_deref() else { return Ok(None) };
    let width = further.iter().fold(3, |width: usize, &more| width.saturating_add(more));
    let is_numbered = second.width() == width && is_numbering(rows[1..].iter().map(|row| row.cell(0)));
    if (is_node || further.len() == 2) && is_numbered && *count != rows.len() - 1 {
        return Err(no_point(first, &format!("; it counts {count} points, but {} follow", rows.len() - 1)));
    }
    Ok((is_numbered && *count == rows.len() - 1).then(|| Body {
        rows: &rows[1..],
        axes: [1, 2],
        width: Some(width),
    }))
}

/// Any other table. `header` is the caller's word on its first row.
pub(super) fn find<'a>(
    rows: &'a [Row],
    sample: &Sample,
    header: Option<bool>,
    notes: &mut Vec<String>,
) -> Result<Body<'a>> {
    let head = &rows[..rows.len().min(MAX_HEAD_ROWS) * usize::from(header != Some(false))];
    // Rows above a header are titles, even with numbers in them, unless they have nothing else.
    let names_axes = |place: usize| {
        let is_sentence = rows.get(place + 1).is_some_and(|next| head[place].width() > next.full_width());
        axis_columns(head[place].cells()).is_some_and(|axes| !is_sentence || axes[0].max(axes[1]) == 1)
    };
    let is_point = |row: &Row| has_numbers(row) && row.cells().all(|cell| cell.is_empty() || is_value(cell));
    let named = (0..head.len()).take_while(|&place| !is_point(&head[place])).find(|&place| names_axes(place));
    let start = named.map(|place| place + 1).or(head.iter().position(has_numbers));
    let (mut above, mut body) = rows.split_at(start.unwrap_or(0));
    let Some(first) = body.first() else { return Ok(Body { rows: body, axes: [0, 1], width: None }) };

    let is_count = |row: &Row| row.width() == 1 && whole_number(row.cell(0)) == Some(body.len());
    let commented = commented_headers(&sample.text, first, sample.separator);
    let names = named.map(|place| &rows[place]);
    let names = names.or(commented.iter().find(|row| axis_columns(row.cells()).is_some()));
    let is_settled = names.is_some() || above.iter().any(is_count) || header == Some(false);
    if header.is_none() {
        let lone = above.last().filter(|row| row.width() == 1 && whole_number(row.cell(0)).is_some());
        if let Some(row) = lone.filter(|row| !is_count(row)) {
            return Err(no_point(row, &format!("; nor does it count the {} rows below it", body.len())));
        }
        let titles = &above[..above.len() - usize::from(named.is_some() || lone.is_some())];
        skip(titles, first, is_settled, notes)?;
        notes.extend(lone.map(|row| skipped(row, "the number of points")));
    }
    let is_stated = header == Some(true);
    if !is_settled
        && body.len() > 1
        && (is_stated && above.is_empty() || is_header(body, sample, is_stated, notes)?)
    {
        (above, body) = rows.split_at(above.len() + 1);
    }
    names.map_or_else(|| by_shape(above.last(), body, notes), |names| by_names(names, body))
}

/// Whether a first row of numbers is pandas' names for columns that have none, or a row of counts.
fn is_header(rows: &[Row], sample: &Sample, is_stated: bool, notes: &mut Vec<String>) -> Result<bool> {
    let (first, later) = (&rows[0], &rows[1..]);
    let cells: Vec<&str> = first.cells().filter(|cell| !cell.is_empty()).collect();
    let count = later.len().to_string();
    if cells == [&*count, "2"] || cells == ["2", &*count] {
        return if is_stated {
            Ok(true)
        } else {
            Err(doubt(first, "a point, or the count and the dimension"))
        };
    } else if cells != ["0", "1"] && cells != ["0", "1", "2"] {
        return Ok(false);
    } else if is_stated || filled(&later[0]).len() > cells.len() {
        return Ok(true);
    }
    // A program that wrote the point (0, 1) among floats would have given it decimals too.
    let values = || later.iter().flat_map(|row| row.cells().skip(row.width().saturating_sub(2)));
    let are_floats = values().all(|cell| cell.contains('.'));
    if are_floats && values().any(|cell| cell.ends_with(".0")) {
        notes.push(skipped(first, "the numbers of the columns"));
        Ok(true)
    } else if are_floats || (first.line == 1 && sample.is_from_program()) {
        Err(doubt(first, "a point or the numbers of the columns"))
    } else {
        Ok(false)
    }
}

fn by_names<'a>(header: &Row, rows: &'a [Row]) -> Result<Body<'a>> {
    let count = |name: &str| header.cells().filter(|cell| cell.eq_ignore_ascii_case(name)).count();
    let axes = axis_columns(header.cells()).filter(|_| count("z") == 0 && count("x") < 2 && count("y") < 2);
    let Some(axes) = axes else {
        return Err(Fault::new("the header must name one x, one y and no z").at(header.line));
    };
    // R, and pandas when it prints, put no name above the labels of the rows.
    let first = &rows[0];
    let is_label =
        matches!(first.cell(0), "0" | "1") || !is_value(first.cell(0)) || header.indent > first.indent;
    let shift = usize::from(first.width() == header.width() + 1 && is_label);
    if first.width() > header.width() + shift {
        let cause = format!("this row has {} values under {} names", first.width(), header.width());
        return Err(Fault::new(cause).at(first.line));
    }
    Ok(Body { rows, axes: axes.map(|column| column + shift), width: Some(header.width() + shift) })
}

/// Two columns are x and y, and so are two after an index or a name.
fn by_shape<'a>(header: Option<&Row>, rows: &'a [Row], notes: &mut Vec<String>) -> Result<Body<'a>> {
    let (label, axes) = match filled(&rows[0])[..] {
        [x, y] => return Ok(Body { rows, axes: [x, y], width: None }),
        [label, x, y] => (label, [x, y]),
        [_] => return Err(no_point(&rows[0], "; --separator names what splits a row")),
        _ => return Err(no_point(&rows[0], NAME_THEM)),
    };
    let labels: Vec<&str> = rows.iter().map(|row| row.cell(label)).collect();
    let is_titled = header.is_some_and(|header| {
        let is_id = header.width() == rows[0].width()
            && (header.cell(label).is_empty() || is_attribute_name(header.cell(label)));
        is_id || (header.width() == 2 && header.indent > rows[0].indent)
    });
    let is_index = rows.len() > 1 && is_numbering(labels.iter().copied());
    if has_repeat(&labels) || !(is_titled || is_index || !labels.iter().any(|label| is_value(label))) {
        return Err(no_point(&rows[0], NAME_THEM));
    } else if is_index && !is_titled {
        notes.push("the first of three columns counts the rows, and was taken for an index".into());
    }
    Ok(Body { rows, axes, width: Some(axes[1] + 1) })
}

const NAME_THEM: &str = "; to pick two columns, name them x and y in a header";
