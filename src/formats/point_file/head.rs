//! What stands above the points of a table, and which columns hold x and y.

use crate::formats::common::column_names::{axis_columns, has_third_axis};
use crate::formats::common::table::{has_repeat, is_numbering};
use crate::text::preamble::{commented_header, doubt, is_value, skip, skipped};
use crate::text::{Result, Row, Sample, fail_at, whole_number};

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

pub(super) fn no_point<T>(row: &Row, advice: &str) -> Result<T> {
    let values = filled(row).len();
    let plural = if values == 1 { "" } else { "s" };
    fail_at!(row.line, "this row has {values} value{plural}, and a point is one x and one y{advice}")
}

/// Whether a row has two cells that are meant as numbers, and are no marks or formulas.
fn has_numbers(row: &Row) -> bool {
    let has_letters = |cell: &str| cell.contains(|c: char| c.is_alphabetic() && !"eE".contains(c));
    row.cells().filter(|cell| is_value(cell) && !has_letters(cell)).count() > 1
}

fn lone_number(row: &Row) -> Option<usize> {
    whole_number(row.cell(0)).filter(|_| row.width() == 1)
}

/// The forms that announce their points: TSPLIB, qhull's input and Triangle's .node.
pub(super) fn announced(rows: &[Row]) -> Result<Option<Body<'_>>> {
    let find = |key: &str| rows.iter().position(|row| row.cell(0).starts_with(key));
    let [first, second, rest @ ..] = rows else { return Ok(None) };
    let section = find("NODE_COORD_SECTION").or(find("DISPLAY_DATA_SECTION"));
    let (stated, points, width) = if let Some(place) = section {
        let is_end = |row: &Row| row.cell(0) == "EOF" || row.cell(0).contains("_SECTION");
        let dimension = find("DIMENSION").and_then(|place| rows[place].cells().last()?.rsplit(':').next());
        (dimension.and_then(whole_number), rows[place + 1..].split(is_end).next().unwrap_or_default(), 3)
    } else if first.cell(0) == "2" && lone_number(second) == Some(rest.len()) {
        return Ok(Some(Body { rows: rest, axes: [0, 1], width: None }));
    } else {
        // The counts of points, dimensions, attributes and markers.
        let counts: Option<Vec<usize>> = first.cells().map(whole_number).collect();
        let Some(&[count, 2, ref further @ ..]) = counts.as_deref() else { return Ok(None) };
        let width = further.iter().fold(3, |width: usize, &more| width.saturating_add(more));
        let is_numbered = second.width() == width && is_numbering(rows[1..].iter().map(|row| row.cell(0)));
        if !is_numbered || (further.len() == 1 && count != rows.len() - 1) {
            return Ok(None);
        }
        (Some(count), &rows[1..], width)
    };
    if let Some(stated) = stated.filter(|&stated| stated != points.len()) {
        fail_at!(first.line, "the file counts {stated} points, but has {}", points.len());
    }
    Ok(Some(Body { rows: points, axes: [1, 2], width: Some(width) }))
}

/// Any other table. `header` is the caller's word on its first row.
pub(super) fn find<'a>(
    rows: &'a [Row],
    sample: &Sample,
    header: Option<bool>,
    notes: &mut Vec<String>,
) -> Result<Body<'a>> {
    let head = &rows[..rows.len().min(MAX_HEAD_ROWS) * usize::from(header != Some(false))];
    let axes = |row: &Row| axis_columns(row.cells());
    // A title may speak of x and y too, but then it is wider than the next row, or that row names them.
    let is_sentence = |row: &Row, next: &Row| row.width() > next.full_width() && axes(row) > Some([1, 0]);
    let is_title = |row: &Row, next: &Row| axes(next).is_some() || is_sentence(row, next);
    let is_header_row =
        |&place: &usize| !rows.get(place + 1).is_some_and(|next| is_title(&rows[place], next));
    let is_point = |row: &Row| has_numbers(row) && row.cells().all(|cell| cell.is_empty() || is_value(cell));
    let places = (0..head.len()).take_while(|&place| !is_point(&rows[place]));
    let named = places.filter(is_header_row).find(|&place| axes(&rows[place]).is_some());
    let start = named.map(|place| place + 1).or(head.iter().position(has_numbers));
    let (mut above, mut body) = rows.split_at(start.unwrap_or(0));
    let Some(first) = body.first() else { return Ok(Body { rows: body, axes: [0, 1], width: None }) };

    let count = above.last().filter(|row| lone_number(row).is_some() && header.is_none());
    if let Some(row) = count.filter(|row| lone_number(row) != Some(body.len())) {
        return no_point(row, &format!("; nor does it count the {} rows below it", body.len()));
    }
    let is_headed = named.is_some() || count.is_some();
    let titles = if header.is_none() { &above[..above.len() - usize::from(is_headed)] } else { &[] };
    skip(titles, first, is_headed, notes)?;
    notes.extend(count.map(|row| skipped(row, "the number of points")));
    let names = named.and_then(|place| Some((rows[place].clone(), axes(&rows[place])?)));
    if let Some((names, axes)) = names.or_else(|| commented_header(sample, first, axes)) {
        return by_names(&names, axes, body);
    }
    let is_open = count.is_none() && above.last().is_none_or(|row| row.width() != first.width());
    let has_header = match header {
        Some(header) => header && (above.is_empty() || is_header(body, sample, &mut Vec::new()) != Ok(false)),
        None => is_open && is_header(body, sample, notes)?,
    };
    (above, body) = rows.split_at(above.len() + usize::from(has_header && body.len() > 1));
    by_shape(above.last(), body, notes)
}

/// Whether a first row of numbers is a row of counts, or pandas' names for columns that have none.
fn is_header(rows: &[Row], sample: &Sample, notes: &mut Vec<String>) -> Result<bool> {
    let [first, second, ..] = rows else { return Ok(false) };
    let cells: Vec<&str> = first.cells().filter(|cell| !cell.is_empty()).collect();
    let count = (rows.len() - 1).to_string();
    // A program that wrote the point (0, 1) among floats would have given it decimals too.
    let values = || rows[1..].iter().flat_map(|row| row.cells().skip(row.width().saturating_sub(2)));
    let are_floats = values().all(|cell| cell.contains('.'));
    if cells == [&*count, "2"] || (cells == ["2", &*count] && sample.separator == ' ') {
        Err(doubt(first, "a point, or the count and the dimension"))
    } else if cells != ["0", "1"] && cells != ["0", "1", "2"] {
        Ok(false)
    } else if filled(second).len() > cells.len() {
        Ok(true)
    } else if are_floats && values().any(|cell| cell.ends_with(".0")) {
        notes.push(skipped(first, "the numbers of the columns"));
        Ok(true)
    } else if are_floats || (first.line == 1 && sample.is_from_program()) {
        Err(doubt(first, "a point or the numbers of the columns"))
    } else {
        Ok(false)
    }
}

fn by_names<'a>(header: &Row, axes: [usize; 2], rows: &'a [Row]) -> Result<Body<'a>> {
    // R, and pandas when it prints, put no name above the labels of the rows.
    let (first, label) = (&rows[0], rows[0].cell(0));
    let is_label = matches!(label, "0" | "1") || !is_value(label) || header.indent > first.indent;
    let shift = usize::from(first.width() == header.width() + 1 && is_label);
    if has_third_axis(header.cells()) {
        fail_at!(header.line, "the header must name one x, one y and no z");
    } else if first.width() > header.width() + shift {
        fail_at!(first.line, "this row has {} values under {} names", first.width(), header.width());
    }
    Ok(Body { rows, axes: axes.map(|column| column + shift), width: Some(header.width() + shift) })
}

/// Two columns are x and y, and so are two after an index or a name.
fn by_shape<'a>(header: Option<&Row>, rows: &'a [Row], notes: &mut Vec<String>) -> Result<Body<'a>> {
    let (first, name_them) = (&rows[0], "; to pick two columns, name them x and y in a header");
    let (label, axes) = match filled(first)[..] {
        [x, y] => return Ok(Body { rows, axes: [x, y], width: None }),
        [label, x, y] => (label, [x, y]),
        [_] => return no_point(first, "; --separator names what splits a row"),
        _ => return no_point(first, name_them),
    };
    let labels: Vec<&str> = rows.iter().map(|row| row.cell(label)).collect();
    let is_titled = header.is_some_and(|header| match header.width() == first.width() {
        true => ["", "id", "index", "name", "label"].contains(&&*header.cell(label).to_lowercase()),
        false => header.width() == 2 && header.indent > first.indent,
    });
    let is_index = rows.len() > 1 && is_numbering(labels.iter().copied());
    if has_repeat(&labels) || !(is_titled || is_index || !labels.iter().any(|label| is_value(label))) {
        return no_point(first, name_them);
    } else if is_index && !is_titled {
        notes.push("the first of three columns counts the rows, and was taken for an index".into());
    }
    Ok(Body { rows, axes, width: Some(axes[1] + 1) })
}
