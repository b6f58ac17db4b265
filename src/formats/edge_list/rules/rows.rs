//! The rules on rows: their ends are names, and they are alike.

use foldhash::{HashMap, HashSet};
use unicode_normalization::UnicodeNormalization;

use super::{Breach, Evidence};
use crate::formats::common::table::{has_repeat, integer, is_decimal, is_numbering, is_word};
use crate::graph::Graph;
use crate::text::preamble::{is_heading, is_missing, is_value};
use crate::text::{Row, quote, real_number, whole_number};

/// A real list may have a few odd names. One row in this many is too many.
const ODD_SHARE: usize = 4;
/// The most kinds of record in a file: for the graph, its vertices and its edges.
const MAX_TAGS: usize = 3;

impl Evidence<'_> {
    /// Each row has two ends of one kind, and they are no markup, measurements or whole edges.
    pub(super) fn ends_are_names(&self) -> Breach {
        let Self { table, rows, given, .. } = self;
        let are_common = |places: &Vec<usize>| places.len() * ODD_SHARE >= rows.len();
        let is_markup = |place: usize, name: &str| !rows[place].has_quotes && is_markup(name);
        let has_much_markup = are_common(&self.with_end(is_markup));
        // Fractions name vertices only if they recur as vertices do.
        let may_measure = !(self.is_named || (given.is_convincing() && given.shares_names));
        let are_measured = may_measure && are_common(&self.with_end(|_, name| is_decimal(name)));
        let odd = self.with_end(|place, name| {
            // Code opens in the first row and closes in the last. A printed table has dots for what it leaves out.
            let wraps = [0, rows.len() - 1].contains(&place) && self.is_single(name);
            name.contains(|c: char| c.is_control() && !c.is_whitespace())
                || (!rows[place].quoted && ["..", "...", "…", "⋮"].contains(&name))
                || ((has_much_markup || wraps) && is_markup(place, name))
                || (are_measured && is_decimal(name))
        });
        // pandas turns a column with a gap to floats, SciPy prints `(1,2)  1`, and networkx `2 {}`.
        let is_float = |cell: &str| cell.contains(['.', 'e', 'E']) && integer(cell).is_some();
        let is_mixed = |u: &str, v: &str| whole_number(u).is_some() && is_float(v);
        let is_odd = |u, v| is_mixed(u, v) || is_mixed(v, u) || (u.starts_with('(') && !is_word(v));
        let are_unlike = given.edges > 0 && table.all(|row| row.len() < 2 || is_odd(row[0], row[1]));
        let is_dict = |cell: &str| cell == "{}" || cell.starts_with("{'") || cell.starts_with("{\"");
        let has_dicts = table.column(1).any(is_dict) && !table.column(0).any(|cell| cell.starts_with('{'));
        // In `1-2, 2-3` no cell comes twice, but their halves do.
        let cells: Vec<&str> = table.cells().filter(|_| !rows[0].quoted).collect();
        let halves: Vec<&str> = cells.iter().flat_map(|cell| cell.trim_matches('-').splitn(2, '-')).collect();
        let are_joined = halves.len() == 2 * cells.len() && !has_repeat(&cells) && has_repeat(&halves);
        let are_unsplit = are_joined || (table.width() == 1 && !is_numbering(table.column(0)));
        match odd.first() {
            Some(&place) => Some((place, "has an end that is no name")),
            None if are_unlike || has_dicts => Some((0, "starts columns of unlike kinds, as 1 and 2.0 are")),
            None => (are_unsplit && !self.columns.named).then_some((0, "is not split, as --separator would")),
        }
    }

    /// No row heads or counts the others, and they do not fall into sections.
    pub(super) fn rows_are_alike(&self) -> Breach {
        let (table, header) = (&self.table, self.columns.header.as_ref());
        let worded = self.with_end(|_, name| is_word(name));
        let are_words_rare = worded.len() * ODD_SHARE <= self.rows.len();
        let is_only_word = worded.len() == 1 && self.rows.len() > 2;
        let is_own = |name: &&str| is_word(name) && self.is_single(name);
        let is_stray = |&place: &usize| {
            let names = &table.rows[place][..table.rows[place].len().min(2)];
            let gives_types = place == 0 && header.is_some() && has_repeat(names);
            header.is_some_and(|header| header.cells().eq(self.rows[place].cells()))
                || (are_words_rare && is_heading(names[0]))
                || ((are_words_rare || gives_types) && names.iter().all(is_own))
                || (is_only_word && names.iter().any(|name| is_own(name) && is_value(name)))
        };
        let (first, later) = table.rows.split_first()?;
        let is_widest = later.len() > 1 && (2..first.len()).contains(&later.iter().map(Vec::len).max()?);
        let is_preface = is_widest && (is_word(first[1]) || first.iter().all(|cell| integer(cell).is_some()));
        let is_headed = is_preface && !later.iter().flatten().any(|cell| is_word(cell));
        let head = (!self.is_named && (is_headed || has_counted_blocks(&table.rows))).then_some(0);
        let place = worded.iter().copied().find(is_stray).or(head).or_else(|| self.second_section())?;
        Some((place, "is unlike the others, or starts a section"))
    }

    /// Where another shape of row, or a comment of at most one word, starts a section that says something else.
    fn second_section(&self) -> Option<usize> {
        let rows = &self.table.rows;
        // Whether the rows above declare vertices, with labels or coordinates, and those below join them.
        let declares = |place: usize| {
            let ids: HashSet<&str> = rows[..place].iter().map(|row| row[0]).collect();
            let are_known = |ends: &[&str]| ends.iter().take(2).all(|end| ids.contains(end));
            let joins = |row: &Vec<&str>| are_known(row) || are_known(&row[row.len().saturating_sub(2)..]);
            ids.len() == place && rows[place..].iter().all(joins)
        };
        let shape = |place: usize| Some((rows[place].len(), is_word(rows[place].get(1)?)));
        let first = (0..rows.len()).find_map(shape);
        let change = (0..rows.len()).rfind(|&place| shape(place) == first)? + 1;
        let is_once = (0..change).all(|place| [None, first].contains(&shape(place)));
        let has_tags = self.table.distinct_values(0) <= MAX_TAGS && self.table.kinds([0, 1]) == [true, false];
        if !self.is_named && is_once && (change..rows.len()).filter_map(shape).count() > 1 {
            return Some(change).filter(|&at| (has_tags && rows[at][0] != rows[0][0]) || declares(at));
        }
        // Under a heading that names a vertex stand its neighbours, each with a weight.
        let text = &self.sample.text;
        let is_word_alone = |text: &str| text.split_whitespace().count() == 2;
        let is_headed = text.starts_with("# ") && is_word_alone(text.lines().next()?);
        let has_weights = self.table.width() <= 2 && !self.table.column(1).any(is_word);
        let is_vertex = |word: &str| whole_number(word).is_some() || self.table.kinds([0]) == [true];
        let has_label = |row: &Vec<&str>| row.len() > 1 && (is_word(row[1]) || row[1] == "0");
        (1..).zip(text.lines()).find_map(|(line, text)| {
            let place = self.rows.partition_point(|row| row.line < line);
            let word = text.strip_prefix('#').filter(|_| (1..rows.len()).contains(&place))?.trim();
            let divides = word.is_empty() && rows[..place].iter().all(has_label) && declares(place);
            (divides || (is_headed && has_weights && is_word_alone(text) && is_vertex(word))).then_some(place)
        })
    }

    /// Whether a lone name is unlike the others, as `EOF` and `9 rows selected` are.
    pub(super) fn is_remark(&self, row: &Row) -> bool {
        let name = row.cell(self.columns.ends[0]).max(row.cell(self.columns.ends[1]));
        let ends = || self.table.rows.iter().filter_map(|row| row.get(..2)).flatten();
        let is_phrase = name.contains(' ') && row.full_width() == 1 && !ends().any(|end| end.contains(' '));
        self.given.edges > 0 && (is_phrase || (is_word(name) && !ends().any(|end| is_word(end))))
    }

    /// A vertex that stands for "no vertex": it stays in one column.
    pub(super) fn placeholder(&self, graph: &Graph) -> Breach {
        let is_code = |name: &&str| name.len() == 2 && name.bytes().all(|c| c.is_ascii_uppercase());
        let is_placeholder = |name: &str| match name {
            // Namibia, among other codes of two letters.
            "NA" => !self.names.iter().any(|name| *name != "NA" && is_code(name)),
            "-1" => !self.names.iter().any(|name| integer(name).is_some_and(|number| number < -1)),
            _ => is_missing(name),
        };
        let vertex = graph.vertices().find(|&v| is_placeholder(&graph.label(v)))?;
        let name = graph.label(vertex);
        let is_end = |side: usize| graph.edge_list().iter().any(|ends| ends[side] == vertex);
        // Numbers may well start at -1.
        let is_vertex = is_end(0) && (is_end(1) || (name == "-1" && self.columns.header.is_none()));
        let place = self.with_end(|_, end| end == name).first().copied();
        (!is_vertex).then_some((place.unwrap_or(0), "or a later one has a mark that stands for no vertex"))
    }

    /// A note on two words that differ only in case, in width or in a full stop. `a` and `A` are often meant.
    pub(super) fn near_namesakes(&self) -> Option<String> {
        let fold = |name: &str| name.trim_end_matches('.').nfkd().collect::<String>().to_lowercase();
        let mut seen = HashMap::default();
        let names = self.table.column(0).chain(self.table.column(1));
        let words = names.filter(|name| name.matches(char::is_alphabetic).count() > 1);
        let mut pairs = words.filter_map(|name| Some((seen.insert(fold(name), name)?, name)));
        // The reader has a note of its own on accents.
        let (u, v) = pairs.find(|(u, v)| !u.nfd().eq(v.nfd()))?;
        Some(format!("{} and {} were read as two vertices", quote(u), quote(v)))
    }
}

/// Whether a cell is a piece of a program or of markup.
fn is_markup(cell: &str) -> bool {
    let count = |bracket: char| cell.matches(bracket).count();
    let is_spaced = |item: &str| item.split(' ').filter_map(real_number).count() > 1;
    [['(', ')'], ['[', ']'], ['{', '}']].iter().any(|&[open, close]| count(open) != count(close))
        || (cell.starts_with('\'') && !cell[1..].ends_with('\''))
        || ["--", "->", "<-", "→", "─", "╼", "\\begin"].iter().any(|mark| cell.contains(mark))
        || (["=", "|", "│", "┆", "&"].contains(&cell) || cell.ends_with(':'))
        || (cell.starts_with('(') && cell.split(['(', ',', ')']).any(is_spaced))
        || (cell.starts_with('[') && cell.trim_matches(['[', ']']).contains(',') && !cell.starts_with("[["))
}

/// Whether rows `n m` each count the edges below them, after their own number or before a closing `0 0`.
fn has_counted_blocks(rows: &[Vec<&str>]) -> bool {
    let stated = whole_number(rows[0][0]).filter(|_| rows[0].len() == 1);
    let (mut place, mut blocks) = (usize::from(stated.is_some()), 0);
    while let Some([n, m]) = rows.get(place).map(Vec::as_slice)
        && let (Some(n), Some(m @ 2..)) = (whole_number(n), whole_number(m))
        && let Some(edges) = rows[place + 1..].get(..m)
        && edges.iter().all(|row| row.iter().take(2).all(|end| whole_number(end).is_some_and(|v| v <= n)))
    {
        (place, blocks) = (place + 1 + m, blocks + 1);
    }
    blocks > 0 && (rows[place..] == [["0", "0"]] || (place == rows.len() && stated == Some(blocks)))
}
