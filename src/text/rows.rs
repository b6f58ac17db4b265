//! Rows and cells, for edge lists, matrices and points: separators, quotes, comments and empty rows.

use super::error::{Fault, Result, check_limit, check_token, fail, quote};
use super::window::Text;

const MAX_COLUMNS: usize = 100_000;
/// A longer bracketed group is no name.
const MAX_GROUP_BYTES: usize = 200;
/// How many cells of a row a message repeats.
const SHOWN_CELLS: usize = 20;

/// One row, its cells unquoted and without the white space around them.
#[derive(Clone, Default)]
pub(crate) struct Row {
    text: String,
    ends: Vec<usize>,
    pub line: u64,
    /// Whether any cell was in quotes or brackets.
    pub quoted: bool,
    /// Whether any cell was in quotes.
    pub has_quotes: bool,
    /// The bytes of white space before the first cell.
    pub indent: usize,
    /// Whether the next row is a rule. Only a [`Sample`](super::Sample) knows.
    pub is_underlined: bool,
    /// How many comment lines were passed, by this and earlier reads.
    pub comments: usize,
    /// Whether the first column holds neither an end nor a coordinate, so that `#ff0000` there starts no comment.
    pub may_start_with_colour: bool,
}

impl Row {
    /// The cell in a column, which is empty past the end of the row.
    #[inline]
    pub fn cell(&self, column: usize) -> &str {
        let Some(&end) = self.ends.get(column) else { return "" };
        &self.text[column.checked_sub(1).map_or(0, |before| self.ends[before])..end]
    }

    /// The cells up to the last one that is not empty.
    pub fn cells(&self) -> impl Iterator<Item = &str> + Clone {
        (0..self.width()).map(|column| self.cell(column))
    }

    pub fn width(&self) -> usize {
        if self.text.is_empty() { 0 } else { self.ends.partition_point(|&end| end < self.text.len()) + 1 }
    }

    /// The number of cells, empty ones at the end included.
    pub fn full_width(&self) -> usize {
        self.ends.len()
    }

    /// The row as messages show it.
    pub fn shown(&self) -> String {
        quote(&self.cells().take(SHOWN_CELLS).collect::<Vec<_>>().join(" "))
    }

    /// The row and its line, as a note starts with them.
    pub fn place(&self) -> String {
        format!("line {}, {},", self.line, self.shown())
    }

    /// Whether the row is a line such as `|---|---|`, which printed tables have below the header.
    pub fn is_rule(&self) -> bool {
        !self.quoted
            && self.text.chars().all(|c| "-=+|: ".contains(c))
            && self.cells().any(|cell| cell.contains("--") || cell.contains("=="))
            && self.text.len() > "--".len()
    }

    fn end_cell(&mut self) -> Result<()> {
        self.ends.push(self.text.len());
        check_limit(self.ends.len(), MAX_COLUMNS, "columns")
    }

    /// Reads the next row that has any content, or returns false at the end of the text.
    pub fn read(&mut self, text: &mut Text, separator: char) -> Result<bool> {
        self.text.clear();
        while self.text.is_empty() {
            self.ends.clear();
            self.quoted = false;
            self.has_quotes = false;
            let Some(line) = text.next_line()? else { return Ok(false) };
            if is_comment(line) && !(self.may_start_with_colour && starts_with_colour(line, separator)) {
                self.comments += 1;
                continue;
            }
            self.indent = line.len() - line.trim_ascii_start().len();
            let mut open = self.split(without_brackets(line), separator, false)?;
            self.line = text.line();
            while open {
                let Some(line) = text.next_line()? else {
                    return Err(Fault::new("a quotation mark is never closed").at(self.line));
                };
                self.text.push('\n');
                check_token(self.text.len())?;
                open = self.split(line, separator, true)?;
            }
        }
        Ok(true)
    }

    /// Adds the cells of a line, which may start inside quotes. Returns whether it ends inside quotes.
    fn split(&mut self, mut rest: &str, separator: char, mut in_quotes: bool) -> Result<bool> {
        let spaces = separator == ' ';
        let is_padding = |c: char| c.is_whitespace() && (spaces || c != separator);
        loop {
            if !in_quotes {
                rest = rest.trim_start_matches(is_padding);
                // networkx writes an edge's attributes in braces.
                let attributes = self.ends.len() >= 2 && rest.starts_with(['{', '#']);
                if spaces && (rest.is_empty() || rest.starts_with("# ") || attributes) {
                    return Ok(false);
                }
                in_quotes = rest.starts_with('"');
                rest = &rest[usize::from(in_quotes)..];
            }
            if std::mem::take(&mut in_quotes) {
                self.quoted = true;
                self.has_quotes = true;
                let Some(after) = self.unquote(rest) else { return Ok(true) };
                rest = after.trim_start_matches(is_padding);
                if !(rest.is_empty() || rest.starts_with(separator) || (spaces && rest.len() < after.len())) {
                    fail!("expected a separator after the closing quotation mark, found {}", quote(rest));
                }
            } else {
                // networkx names the vertices of a grid `(0, 1)`.
                let tuple = rest.starts_with('(').then(|| group_length(rest)).flatten();
                self.quoted |= tuple.is_some();
                let skip = tuple.unwrap_or(0);
                let tail = &rest[skip..];
                let end = if spaces { tail.find(char::is_whitespace) } else { tail.find(separator) };
                let (cell, after) = rest.split_at(end.map_or(rest.len(), |end| skip + end));
                self.text.push_str(cell.trim_end());
                rest = after;
            }
            self.end_cell()?;
            if !spaces {
                let Some(after) = rest.strip_prefix(separator) else { return Ok(false) };
                rest = after;
            }
        }
    }

    /// Adds the text up to the closing quote, and returns what follows that. Two quotes stand for one.
    fn unquote<'a>(&mut self, mut rest: &'a str) -> Option<&'a str> {
        while let Some((inside, after)) = rest.split_once('"') {
            self.text.push_str(inside);
            let Some(more) = after.strip_prefix('"') else { return Some(after) };
            self.text.push('"');
            rest = more;
        }
        self.text.push_str(rest);
        None
    }
}

/// The length of the short bracketed group that starts `text`, if there is one and it closes.
pub(crate) fn group_length(text: &str) -> Option<usize> {
    let [open, close] =
        *[b"()", b"[]", b"{}"].into_iter().find(|pair| text.as_bytes().first() == Some(&pair[0]))?;
    let mut depth = 0;
    let closes = |byte: u8| {
        depth += i32::from(byte == open) - i32::from(byte == close);
        depth == 0
    };
    text.bytes().take(MAX_GROUP_BYTES).position(closes).map(|last| last + 1)
}

pub(crate) fn is_comment(line: &str) -> bool {
    let line = line.trim_start();
    let cell = || line.split([' ', '\t', ',', ';', '|', '\n']).next().unwrap_or_default();
    // A number that is too wide for its cell shows as `####`.
    let is_overflow = || line.starts_with("###") && line.trim_start_matches('#').starts_with([',', ';']);
    (line.starts_with(['#', '%']) && !is_spreadsheet_error(cell()) && !is_overflow())
        || line.starts_with("// ")
}

/// What a spreadsheet in any language leaves in a cell that it could not compute: `#N/A`, `#DIV/0!`, `#NAME?`.
pub(super) fn is_spreadsheet_error(cell: &str) -> bool {
    let is_code = |code: &str| code.starts_with(char::is_uppercase) && !code.contains(char::is_lowercase);
    let code = cell.strip_prefix('#').map(|code| code.trim_start_matches(['¡', '¿']));
    code.is_some_and(|c| ["N/A", "NV", "N/D"].contains(&c) || (is_code(c) && c.ends_with(['!', '?'])))
}

fn starts_with_colour(line: &str, separator: char) -> bool {
    let digits = line.split(separator).next().and_then(|cell| cell.strip_prefix('#')).unwrap_or_default();
    let is_short = digits.len() == 3 && digits.contains(char::is_alphabetic);
    (is_short || [6, 8].contains(&digits.len())) && digits.bytes().all(|byte| byte.is_ascii_hexdigit())
}

/// The numbers of a row such as `[0 1 1]`, as Sage and NumPy print matrices. Other rows stay as they are.
fn without_brackets(line: &str) -> &str {
    let row = line.trim_ascii();
    if !row.starts_with('[') || !row.ends_with(']') {
        return line;
    }
    let inside = row.trim_matches(['[', ']']);
    let are_numbers = inside.contains(' ') && inside.bytes().all(|byte| b"0123456789.- ".contains(&byte));
    if are_numbers { inside } else { line }
}
