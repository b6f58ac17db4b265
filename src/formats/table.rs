//! Rows and cells, for edge lists and matrices: separators, quotes, comments and empty rows.

use super::error::{Fault, Result, check_limit, fail, quote};
use super::text::{Text, whole_number};
use super::{ReadOptions, sniff};

const MAX_COLUMNS: usize = 100_000;
const SAMPLE_ROWS: usize = 200;

/// The separators that are recognised, the likelier first where several fit.
const SEPARATORS: [char; 4] = ['\t', ';', ',', '|'];

/// The comment that marks an edge list without a header.
pub(super) const EDGES_COMMENT: &str = "# source target";

/// One row, its cells unquoted and without the white space around them.
#[derive(Clone, Default)]
pub(super) struct Row {
    text: String,
    ends: Vec<usize>,
    pub line: u64,
    /// Whether any cell was in quotes or brackets.
    pub quoted: bool,
    /// How many comment lines were passed, by this and earlier reads.
    pub comments: usize,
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
        quote(&self.cells().take(20).collect::<Vec<_>>().join(" "))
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
            let Some(line) = text.next_line()? else { return Ok(false) };
            if is_comment(line) {
                self.comments += 1;
                continue;
            }
            let mut open = self.split(without_brackets(line), separator, false)?;
            self.line = text.line();
            while open {
                let Some(line) = text.next_line()? else {
                    return Err(Fault::new("a quotation mark is never closed").at(self.line));
                };
                self.text.push('\n');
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
                let Some(after) = self.unquote(rest) else { return Ok(true) };
                rest = after.trim_start_matches(is_padding);
                if !(rest.is_empty() || rest.starts_with(separator) || (spaces && rest.len() < after.len())) {
                    fail!("expected a separator after the closing quotation mark, found {}", quote(rest));
                }
            } else {
                // networkx names the vertices of a grid `(0, 1)`.
                let tuple = (spaces && rest.starts_with('(')).then(|| tuple_length(rest)).flatten();
                self.quoted |= tuple.is_some();
                let skip = tuple.unwrap_or(0);
                let end = if spaces { rest[skip..].find(char::is_whitespace) } else { rest.find(separator) };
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

/// The length of the short bracketed group that starts `text`, if it closes.
pub(super) fn tuple_length(text: &str) -> Option<usize> {
    let mut depth = 0;
    let closes = |byte: u8| {
        depth += i32::from(byte == b'(') - i32::from(byte == b')');
        depth == 0
    };
    text.bytes().take(200).position(closes).map(|last| last + 1)
}

fn is_comment(line: &str) -> bool {
    let line = line.trim_start();
    line.starts_with(['#', '%']) || line.starts_with("// ")
}

/// The numbers of a row such as `[0 1 1]`, as Sage and NumPy print matrices. Other rows stay as they are.
fn without_brackets(line: &str) -> &str {
    let row = line.trim_ascii();
    if !row.starts_with('[') || !row.ends_with(']') {
        return line;
    }
    let inside = row.trim_matches(['[', ']']);
    if inside.contains(' ') && inside.bytes().all(|byte| b"0123456789. ".contains(&byte)) {
        inside
    } else {
        line
    }
}

pub(super) fn declares_edges(head: &str) -> bool {
    head.lines().next().is_some_and(|line| line.trim() == EDGES_COMMENT)
}

/// The first rows of a table, from which its layout is decided.
pub(super) struct Sample {
    pub separator: char,
    pub rows: Vec<Row>,
    /// Whether there are no more rows than these.
    pub complete: bool,
    /// Whether [`EDGES_COMMENT`] opens the text.
    pub declares_edges: bool,
}

impl Sample {
    /// Passes Excel's `sep=` line, if there is one, and nothing else.
    pub fn and_skip_hint(text: &mut Text, options: &ReadOptions) -> Self {
        let sample = Self::of(text, options);
        if let Some((_, length)) = hint(text.rest()) {
            text.advance(length);
        }
        sample
    }

    pub fn of(text: &mut Text, options: &ReadOptions) -> Self {
        let (mut head, whole) = sniff::head(text);
        if !whole {
            head = head.rsplit_once('\n').map_or(head, |(lines, _)| lines);
        }
        let hint = hint(head);
        head = &head[hint.map_or(0, |(_, length)| length)..];
        let separator = options.separator.or(hint.map(|(c, _)| c)).unwrap_or_else(|| find_separator(head));
        let declares_edges = declares_edges(head);

        let (mut text, mut row, mut rows) = (Text::of(head), Row::default(), Vec::new());
        let complete = loop {
            match row.read(&mut text, separator) {
                Ok(true) if rows.len() < SAMPLE_ROWS => rows.push(row.clone()),
                more => break whole && more == Ok(false),
            }
        };
        Self { separator, rows, complete, declares_edges }
    }
}

/// The separator that a first line such as `sep=;` names, and the length of that line without its end.
fn hint(head: &str) -> Option<(char, usize)> {
    match head.as_bytes() {
        [b's', b'e', b'p', b'=', separator, b'\n', ..] if *separator != b'\n' => {
            Some((char::from(*separator), 5))
        }
        _ => None,
    }
}

/// The separator that splits most lines, unless more lines are split by spaces alone.
fn find_separator(head: &str) -> char {
    let lines = outlines(head);
    let count = |test: &dyn Fn(&str) -> bool| lines.iter().filter(|line| test(line)).count();
    let splits = |line: &str, c: char| line.split(c).filter(|cell| !cell.trim().is_empty()).nth(1).is_some();
    // In `1 2 0,5` and `1 2<tab>7`, spaces separate.
    let spaced_numbers = |line: &str| {
        let mut words = line.split_whitespace();
        let mut number = || words.next().and_then(whole_number).is_some();
        number() && number() && line.trim().split('\t').next().is_some_and(|cell| cell.trim().contains(' '))
    };
    let best = SEPARATORS.into_iter().rev().max_by_key(|&c| count(&|line| splits(line, c))).unwrap_or(' ');
    let votes = count(&|line| splits(line, best) && !spaced_numbers(line));
    let against = count(&|line| spaced_numbers(line) || (!line.contains(best) && splits(line, ' ')));
    if votes >= against.max(1) {
        return best;
    }
    // No row has two cells, but rows such as `a,` still show the separator.
    SEPARATORS.into_iter().find(|&c| against == 0 && count(&|line| line.contains(c)) > 0).unwrap_or(' ')
}

/// The first rows, without what can hide a separator: quotes, tuples, attributes and comments.
fn outlines(mut rest: &str) -> Vec<String> {
    let mut lines = Vec::new();
    while !rest.is_empty() && lines.len() < SAMPLE_ROWS {
        let mut line = String::new();
        while let Some(c) = rest.chars().next().filter(|&c| c != '\n') {
            let last = line.chars().next_back();
            let starts_cell =
                last.is_none_or(|last| last == ' ' || last == '"' || SEPARATORS.contains(&last));
            let to_line_end = || rest.find('\n').unwrap_or(rest.len());
            let length = match c {
                '"' if starts_cell => rest[1..].find('"').map_or(rest.len(), |inside| inside + 2),
                '(' if starts_cell => {
                    tuple_length(rest).filter(|&end| !rest[..end].contains('\n')).unwrap_or(1)
                }
                '#' | '%' | '/' if line.trim_end().is_empty() && is_comment(rest) => {
                    rest = &rest[to_line_end()..];
                    break;
                }
                '{' | '#' if last == Some(' ') && !line.trim_end().ends_with(SEPARATORS) => to_line_end(),
                _ => c.len_utf8(),
            };
            line.push(c);
            rest = &rest[length..];
        }
        rest = rest.get(1..).unwrap_or_default();
        if !line.trim().is_empty() {
            lines.push(line);
        }
    }
    lines
}
