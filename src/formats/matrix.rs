//! Adjacency matrices, with or without labels. Each entry other than zero is an edge.

use std::io::{self, Write};

use crate::formats::common::table::{has_repeat, is_numbering, matrix_entry};
use crate::formats::common::{Entries, ReadOptions, check_size};
use crate::graph::{Graph, GraphBuilder, VertexId};
use crate::support::ids::Id;
use crate::text::{Out, Result, Row, Sample, Text, fail, fail_at, quote, real_number, whole_number};

/// The matrix for this many vertices has 200 MB.
const MAX_WRITTEN: usize = 10_000;

/// How many rows may stand above a matrix.
const MAX_TITLES: usize = 3;
/// How many rows are compared with the labels of a header.
const COMPARED_ROWS: usize = 9;
/// One row of zeros and ones with more columns than this is no edge with attributes.
const MAX_EDGE_COLUMNS: usize = 8;

fn is_numeric(row: &Row) -> bool {
    row.cells().all(|cell| matrix_entry(cell).is_some())
}

/// The digits of a row such as `0110`.
fn packed(row: &Row) -> Option<&str> {
    let is_binary = |cell: &str| cell.len() > 1 && cell.bytes().all(|digit| b"01".contains(&digit));
    Some(row.cell(0)).filter(|cell| row.width() == 1 && is_binary(cell))
}

/// Where a matrix starts in a table.
#[derive(Clone, Copy, Default)]
pub(super) struct Start {
    /// How many rows stand above it.
    pub titles: usize,
    /// Whether its first row holds labels, though they may be numbers.
    has_header: bool,
}

pub(super) fn find(sample: &Sample) -> Option<Start> {
    let rows = &sample.rows[..];
    let is_title = |row: &Row| row.width() == 1 || !is_numeric(row);
    let starts = (0..rows.len().min(MAX_TITLES + 1)).take_while(|&start| rows[..start].iter().all(is_title));
    let is_count = |start: usize| rows.get(start + 1).is_some_and(|next| is_size(&rows[start], next));
    starts.filter(|&start| !is_count(start)).find_map(|titles| {
        let first = &rows[titles];
        let below = &rows[titles + 1..];
        let has_header = has_row_labels(first, below) || heads_square(first, below, sample.complete);
        // Two rows of two numbers below a title are rather edges.
        let is_plain = (titles == 0 || first.width() > 2) && is_bare(&rows[titles..], 0);
        (has_header || is_plain || is_packed(first, below)).then_some(Start { titles, has_header })
    })
}

/// Whether rows such as `0110` start here. A matrix that is cut short still counts, from its third row on.
fn is_packed(first: &Row, below: &[Row]) -> bool {
    let Some(n) = packed(first).map(str::len) else { return false };
    below.len() + 1 >= n.min(3) && below.iter().take(n - 1).all(|row| packed(row).is_some())
}

/// Whether a row is the number of entries in the next, as listg puts it above each matrix.
fn is_size(row: &Row, next: &Row) -> bool {
    row.width() == 1 && whole_number(row.cell(0)) == Some(packed(next).map_or(next.width(), str::len))
}

/// Whether distinct labels stand above as many rows of entries, each perhaps after a label or a number.
fn heads_square(header: &Row, below: &[Row], complete: bool) -> bool {
    let labels: Vec<&str> = header.cells().skip(usize::from(header.cell(0).is_empty())).collect();
    let n = labels.len();
    let has_all_rows = if complete { below.len() == n } else { below.len() <= n };
    let Some(first) = below.first().filter(|_| n > 2 && has_all_rows && !has_repeat(&labels)) else {
        return false;
    };
    let row_labels = || below.iter().map(|row| row.cell(0));
    let are_rows_labelled = row_labels().eq(labels.iter().copied().take(below.len()))
        || is_numbering(row_labels())
        || is_numbering(labels.iter().copied());
    let is_hollow = || below.iter().zip(1..).all(|(row, own)| matrix_entry(row.cell(own)) == Some(0.0));
    match first.width().checked_sub(n) {
        Some(0) => !header.cell(0).is_empty() && is_bare(below, 0),
        Some(1) => are_rows_labelled && is_hollow() && is_bare(below, 1),
        _ => false,
    }
}

/// Whether a matrix has so few columns that it also reads as edges with weights.
pub(super) fn could_be_edges(rows: &[Row]) -> bool {
    rows[0].width() == 3 && is_numeric(&rows[0])
}

/// Whether rows of numbers are an adjacency matrix, perhaps cut short, rather than edges with weights.
/// The first `labels` columns are left out.
fn is_bare(rows: &[Row], labels: usize) -> bool {
    let n = rows[0].width() - labels;
    let numbers = |row: &Row| row.cells().skip(labels).map(matrix_entry).collect::<Option<Vec<f64>>>();
    let values: Vec<Vec<f64>> = rows.iter().take(n).map_while(numbers).collect();
    if values.is_empty() {
        return false;
    }
    let binary = values.iter().flatten().all(|&value| value == 0.0 || value == 1.0);
    let hollow = values.iter().enumerate().all(|(i, row)| row.get(i).is_none_or(|&value| value == 0.0));
    let square = rows.len() == n && values.len() == n && values.iter().all(|row| row.len() == n);
    let symmetric = || (0..n).all(|i| (0..i).all(|j| values[i][j] == values[j][i]));
    match n {
        0 | 1 => false,
        2 => square && binary && hollow && symmetric(),
        3 => (binary && values.len() > 1 && values[1].len() > 2) || (square && hollow),
        _ if binary => values.len() > 1 || n > MAX_EDGE_COLUMNS,
        _ => (values.len() > 1 && hollow) || (square && symmetric()),
    }
}

/// Whether the rows are mostly numbers, and mostly labelled as the columns of `header` are. A few faults must
/// not turn a matrix into an edge list.
fn has_row_labels(header: &Row, below: &[Row]) -> bool {
    let Some(first) = below.first() else { return header.cell(0).is_empty() && header.width() > 4 };
    let shape = Shape::of(header, first);
    let Some(label_column) = shape.label_column else { return false };
    let labels: Vec<&str> = header.cells().skip(shape.first_label).collect();
    let n = labels.len();
    let is_word = |cell: &str| !cell.is_empty() && matrix_entry(cell).is_none();
    let fits = |row: &&Row| {
        let words = (0..=n).filter(|&column| column != label_column && is_word(row.cell(column))).count();
        3 * words < n
            && row.full_width() > 1
            && labels.iter().any(|label| same_label(label, row.cell(label_column)))
    };
    let rows = &below[..below.len().min(n).min(COMPARED_ROWS)];
    let most_fit = 2 * rows.iter().filter(fits).count() > rows.len();
    if header.cell(0).is_empty() {
        // pandas heads a numbered edge list with `,0,1`.
        let is_zero = |cell: &str| matrix_entry(cell).is_none_or(|value| value == 0.0);
        let is_hollow = || rows.iter().zip(1..).all(|(row, own)| is_zero(row.cell(own)));
        let could_be_edges = n <= 3 && is_numbering(labels.iter().copied()) && !is_hollow();
        most_fit && !could_be_edges && below.get(n).is_none_or(|next| real_number(next.cell(0)).is_none())
    } else {
        most_fit && rows.len() > 1 && header.cells().all(is_word)
    }
}

/// Headers are often in another case than the rows, and R writes a dot for a space in them.
fn same_label(first: &str, second: &str) -> bool {
    let simplify = |c: char| if c == ' ' { '.' } else { c }.to_lowercase();
    first.chars().flat_map(simplify).eq(second.chars().flat_map(simplify))
}

/// Where the labels stand in a matrix with a header.
struct Shape {
    /// The header's first column with a label.
    first_label: usize,
    /// The column of the rows' labels.
    label_column: Option<usize>,
}

impl Shape {
    fn of(header: &Row, first: &Row) -> Self {
        let width = header.width();
        let is_label = |cell: &str| !cell.is_empty() && header.cells().any(|label| same_label(label, cell));
        let is_numbered = is_numbering(header.cells()) || is_numbering([first.cell(0)].into_iter());
        let (first_label, label_column) = match first.cell(0) {
            _ if header.cell(0).is_empty() => (1, Some(0)),
            cell if first.width() > width && is_label(cell) => (0, Some(0)),
            _ if first.width() > width && is_label(first.cell(width)) => (0, Some(width)),
            _ if first.width() == width + 1 && is_numbered => (0, Some(0)),
            _ if is_numeric(header) => (0, None),
            cell if is_label(cell) || matrix_entry(cell).is_none() => (1, Some(0)),
            _ => (0, None),
        };
        Self { first_label, label_column }
    }
}

/// A stream of matrices.
pub(super) struct Matrices {
    separator: char,
    /// Where the first matrix starts, until it is read.
    start: Option<Start>,
}

impl Matrices {
    pub fn new(text: &mut Text, options: &ReadOptions) -> Self {
        let sample = Sample::and_skip_hint(text, options.separator);
        Self { separator: sample.separator, start: Some(find(&sample).unwrap_or_default()) }
    }

    pub fn read(&mut self, text: &mut Text, notes: &mut Vec<String>) -> Result<Option<Graph>> {
        let start = self.start.take();
        let Start { titles, has_header } = start.unwrap_or_default();
        let mut row = Row::default();
        for _ in 0..titles {
            row.read(text, self.separator)?;
            if whole_number(row.cell(0)).is_none() && !is_caption(&row) {
                notes.push(format!("{} was skipped as a title", row.place()));
            }
        }
        if !self.read_first_row(text, &mut row)? {
            return Ok(start.map(|_| GraphBuilder::new().build()));
        }
        let mut builder = GraphBuilder::new();
        let mut label_column = None;
        let mut labels: Vec<String> = Vec::new();
        if !has_header && (is_numeric(&row) || packed(&row).is_some()) {
            builder = GraphBuilder::numbered(packed(&row).map_or(row.width(), str::len), 1)?;
        } else {
            let header = row.clone();
            if !row.read(text, self.separator)? {
                fail!("expected a matrix, but no row follows {}", header.shown());
            }
            let shape = Shape::of(&header, &row);
            labels.extend(header.cells().skip(shape.first_label).map(str::to_owned));
            for (column, label) in labels.iter().enumerate() {
                if label.is_empty() || builder.vertex(label)?.index() < column {
                    fail_at!(
                        header.line,
                        "each column needs a label of its own, but one has {}",
                        quote(label)
                    );
                }
            }
            label_column = shape.label_column;
        }

        let n = builder.vertex_count();
        let mut entries = Entries::default();
        let mut seen = vec![false; n];
        // R and pandas number what has no names. Numbers on one side match the other side by position.
        let are_columns_numbered = is_numbering(labels.iter().map(String::as_str));
        let has_other_row_labels =
            label_column.is_some_and(|column| builder.find(row.cell(column)).is_none());
        let are_rows_numbered = has_other_row_labels && is_numbering([row.cell(0)].into_iter());
        let by_position = are_rows_numbered || (has_other_row_labels && are_columns_numbered);
        for done in 0..n {
            if done > 0 && !row.read(text, self.separator)? {
                fail!("the matrix ends after {done} of its {n} rows");
            }
            let mut u = VertexId::at(done);
            if let Some(label) = label_column.map(|column| row.cell(column)) {
                match builder.find(label) {
                    _ if by_position && are_columns_numbered => {
                        builder.relabel(u, label.trim_matches(['[', ',', ']']))
                    }
                    _ if by_position => {}
                    Some(column) => u = column,
                    None if same_label(label, &labels[u.index()]) => builder.relabel(u, label),
                    None => fail!("no column has the label of the row {}", quote(label)),
                }
                if std::mem::replace(&mut seen[u.index()], true) {
                    fail!("the row {} comes twice", quote(label));
                }
            }
            add_row(&row, u, n, label_column, &mut entries)?;
        }
        entries.build(builder).map(Some)
    }

    /// Passes what listg puts between matrices: a caption, or the number of vertices.
    fn read_first_row(&self, text: &mut Text, row: &mut Row) -> Result<bool> {
        while row.read(text, self.separator)? {
            let is_count = row.width() == 1 && whole_number(row.cell(0)).is_some() && {
                let mut next = Row::default();
                text.skip_blank(b"")?;
                next.read(&mut Text::of(text.peek_line()?.unwrap_or_default()), self.separator)?
                    && is_size(row, &next)
            };
            if !is_count && !is_caption(row) {
                return Ok(true);
            }
        }
        Ok(false)
    }
}

fn is_caption(row: &Row) -> bool {
    row.cell(0).starts_with("Graph") && row.cells().any(|cell| cell.starts_with("order"))
}

fn add_row(
    row: &Row,
    u: VertexId,
    n: usize,
    label_column: Option<usize>,
    entries: &mut Entries,
) -> Result<()> {
    if let Some(digits) = packed(row).filter(|digits| digits.len() == n && label_column.is_none()) {
        return digits.match_indices('1').try_for_each(|(v, _)| entries.push(u, VertexId::at(v)));
    }
    let labels = usize::from(label_column.is_some());
    if row.width() > n + labels || row.full_width() < n + labels {
        fail!("the row has {} entries, but the matrix has {n} columns", row.width() - labels);
    }
    for (v, cell) in row.cells().skip(usize::from(label_column == Some(0))).take(n).enumerate() {
        match matrix_entry(cell) {
            Some(value) if value != 0.0 => entries.push(u, VertexId::at(v))?,
            None if !cell.is_empty() => fail!("expected a number in the matrix, found {}", quote(cell)),
            _ => {}
        }
    }
    Ok(())
}

pub(super) fn write(graph: &Graph, out: &mut Out) -> io::Result<()> {
    check_size(graph, "adjacency-matrix", MAX_WRITTEN)?;
    if graph.vertex_count() == 0 {
        return writeln!(out, "# no vertices");
    }
    let adjacency = graph.adjacency();
    for u in graph.vertices() {
        let mut line = b"0 ".repeat(graph.vertex_count());
        adjacency[u].iter().for_each(|(v, _)| line[2 * v.index()] = b'1');
        line[2 * graph.vertex_count() - 1] = b'\n';
        out.write_all(&line)?;
    }
    Ok(())
}
