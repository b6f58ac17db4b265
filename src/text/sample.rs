//! The first rows of a table, and the separator that they show.

use super::head::head;
use super::numbers::whole_number;
use super::rows::{Row, group_length, is_comment};
use super::window::Text;

/// How many rows are judged. A table with no more than these is judged whole.
pub(crate) const SAMPLE_ROWS: usize = 1000;
/// How many lines vote on the separator.
const VOTING_LINES: usize = 200;

/// The separators that are recognised, the likelier first where several fit.
const SEPARATORS: [char; 4] = ['\t', ';', ',', '|'];

/// The first rows of a table, from which its layout is decided.
pub(crate) struct Sample {
    pub separator: char,
    pub rows: Vec<Row>,
    /// Whether there are no more rows than these.
    pub complete: bool,
    /// The text that the rows come from, with its comments.
    pub text: String,
}

impl Sample {
    /// Passes Excel's `sep=` line, if there is one, and nothing else.
    pub fn and_skip_hint(text: &mut Text, separator: Option<char>) -> Self {
        let sample = Self::of(text, separator);
        if let Some((_, length)) = hint(text.rest()) {
            text.advance(length);
        }
        sample
    }

    pub fn of(text: &mut Text, separator: Option<char>) -> Self {
        let (mut head, whole) = head(text);
        if !whole {
            head = head.rsplit_once('\n').map_or(head, |(lines, _)| lines);
        }
        let hint = hint(head);
        head = &head[hint.map_or(0, |(_, length)| length)..];
        let separator = separator.or(hint.map(|(c, _)| c)).unwrap_or_else(|| find_separator(head));

        let mut text = Text::of(head);
        let mut row = Row::default();
        let mut rows: Vec<Row> = Vec::new();
        let complete = loop {
            match row.read(&mut text, separator) {
                Ok(true) if rows.len() < SAMPLE_ROWS => {
                    if let Some(above) = rows.last_mut() {
                        above.is_underlined = row.is_rule();
                    }
                    rows.push(row.clone());
                }
                more => break whole && more == Ok(false),
            }
        };
        Self { separator, rows, complete, text: head.to_owned() }
    }

    /// Tables that programs write have a header, and they are split at commas or tabs, or aligned.
    pub fn is_from_program(&self) -> bool {
        self.separator != ' '
            || self.text.lines().any(|line| line.contains("  ") && !line.contains(['#', '%']))
    }
}

/// The separator that a first line such as `sep=;` names, and the length of that line without its end.
fn hint(head: &str) -> Option<(char, usize)> {
    let [separator, b'\n', ..] = *head.strip_prefix("sep=")?.as_bytes() else { return None };
    (separator != b'\n').then_some((char::from(separator), "sep=;".len()))
}

/// The separator that splits most lines, unless more lines are split by spaces alone.
fn find_separator(head: &str) -> char {
    let lines = outlines(head);
    let count = |test: &dyn Fn(&str) -> bool| lines.iter().filter(|line| test(line)).count();
    let splits = |line: &str, c: char| line.split(c).filter(|cell| !cell.trim().is_empty()).nth(1).is_some();
    // In `1 2 0,5`, `1,5 2` and `1 2<tab>7`, spaces separate.
    let spaced_numbers = |line: &str| {
        let mut words = line.split_whitespace();
        let mut number = || words.next().and_then(whole_number).is_some();
        let is_decimal = |word: &str| {
            word.chars().all(|c| c.is_ascii_digit() || "+-−–.,/eE".contains(c))
                && word.trim_matches(',') == word
        };
        let are_decimals =
            line.trim().contains(' ') && line.split(' ').all(is_decimal) && line.contains(char::is_numeric);
        are_decimals
            || number()
                && number()
                && line.trim().split('\t').next().is_some_and(|cell| cell.trim().contains(' '))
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
    while !rest.is_empty() && lines.len() < VOTING_LINES {
        let mut line = String::new();
        while let Some(c) = rest.chars().next().filter(|&c| c != '\n') {
            let last = line.chars().next_back();
            let starts_cell =
                last.is_none_or(|last| last == ' ' || last == '"' || SEPARATORS.contains(&last));
            let to_line_end = || rest.find('\n').unwrap_or(rest.len());
            let length = match c {
                '"' if starts_cell => rest[1..].find('"').map_or(rest.len(), |inside| inside + 2),
                '(' if starts_cell => {
                    group_length(rest).filter(|&end| !rest[..end].contains('\n')).unwrap_or(1)
                }
                // R labels rows `[1,]` and columns `[,1]`.
                '[' if starts_cell => group_length(rest).filter(|&end| is_r_label(&rest[..end])).unwrap_or(1),
                '#' | '%' | '/' if line.trim_end().is_empty() && is_comment(rest) => {
                    rest = &rest[to_line_end()..];
                    break;
                }
                '#' if !rest.starts_with("# ") && !line.trim().contains([' ', '\t', ',', ';']) => 1,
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

fn is_r_label(group: &str) -> bool {
    let column = group.strip_prefix("[,").and_then(|rest| rest.strip_suffix(']'));
    column.or_else(|| group[1..].strip_suffix(",]")).and_then(whole_number).is_some()
}
