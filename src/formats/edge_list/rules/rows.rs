//! The rules on rows: their ends are names, and they are alike.

use foldhash::HashSet;

use super::{Breach, Evidence};
use crate::formats::common::table::{has_repeat, integer, is_decimal, is_numbering, is_word};
use crate::graph::Graph;
use crate::text::preamble::{is_heading, is_missing, is_value};
use crate::text::{Row, quote, real_number, whole_number};

/// A real list may have a few odd names. One row in this many is too many.
const ODD_SHARE: usize = 4;
/// The most kinds of record in a file: for the graph, its vertices and its edges.
const MAX_TAGS: usize = 3;

/// Whether a cell is a piece of a program or of markup.
fn is_markup(cell: &str) -> bool {
    let count = |bracket: char| cell.matches(bracket).count();
    [['(', ')'], ['[', ']'], ['{', '}']].iter().any(|&[open, close]| count(open) != count(close))
        || (cell.starts_with('\'') && !cell[1..].ends_with('\''))
        || ["--", "->", "<-", "→", "─", "╼", "\\begin"].iter().any(|mark| cell.contains(mark))
        || ["=", "|", "│", "┆", "&"].contains(&cell)
        || cell.ends_with(':')
        || (cell.starts_with('(')
            && cell.split([',', ')']).any(|item| {
                item.contains(char::is_numeric) && !item.contains('\'') && item.trim().contains(' ')
            }))
        || (cell.starts_with('[') && cell.trim_matches(['[', ']']).contains(',') && !cell.starts_with("[["))
}

/// Each row has two ends of one kind, and they are no markup, measurements or whole edges.
pub(super) fn ends_are_names(evidence: &Evidence) -> Breach {
    let Evidence { table, rows, .. } = evidence;
    let find = |is_odd: &dyn Fn(usize, &str) -> bool| -> Vec<(usize, &str)> {
        let odd =
            |(place, names): (usize, &[_])| Some((place, *names.iter().find(|&&name| is_odd(place, name))?));
        evidence.names().filter_map(odd).collect()
    };
    let are_common = |odd: &[(usize, &str)]| odd.len() * ODD_SHARE >= rows.len();
    // A printed table has dots for the rows that it leaves out.
    let mut odd = find(&|place, name| {
        name.contains(|c: char| c.is_control() && !c.is_whitespace())
            || (!rows[place].quoted && ["..", "...", "…", "⋮"].contains(&name))
            || (is_dict(name) && !table.rows[place][0].starts_with('{'))
    });
    // Code opens in the first row and closes in the last.
    let markup = find(&|place, name| !rows[place].has_quotes && is_markup(name));
    let wraps =
        |&(place, name): &(usize, &str)| [0, rows.len() - 1].contains(&place) && evidence.is_single(name);
    odd.extend(markup.iter().filter(|odd| are_common(&markup) || wraps(odd)));
    // Fractions name vertices only if they recur as vertices do.
    let (fractions, given) = (find(&|_, name| is_decimal(name)), table.reading([0, 1]));
    if !evidence.is_named && are_common(&fractions) && !(given.is_convincing() && given.shares_names) {
        odd.extend(fractions);
    }
    if let Some((place, name)) = odd.first() {
        return Some((*place, format!("{} is no name of a vertex", quote(name))));
    }

    // pandas turns a column with a gap to floats, and SciPy prints `(1,2)  1`.
    let is_float = |cell: &str| cell.contains(['.', 'e', 'E']) && integer(cell).is_some();
    let all = |test: &dyn Fn(&str, &str) -> bool| {
        given.edges > 0 && evidence.names().all(|(_, names)| names.len() < 2 || test(names[0], names[1]))
    };
    let are_unlike = all(&|u, v| whole_number(u).is_some() && is_float(v))
        || all(&|u, v| is_float(u) && whole_number(v).is_some())
        || all(&|u, v| u.starts_with('(') && !is_word(v) && !evidence.is_named);
    // In `1-2, 2-3` no cell comes twice, but their halves do.
    let cells: Vec<&str> = table.cells().collect();
    let halves: Vec<&str> =
        cells.iter().flat_map(|cell| cell.splitn(2, '-')).filter(|half| !half.is_empty()).collect();
    let are_joined = halves.len() == 2 * cells.len()
        && !has_repeat(&cells)
        && has_repeat(&halves)
        && !rows.iter().any(|row| row.quoted);
    if are_unlike {
        Some((0, format!("the ends of {} are of unlike kinds, as 1 and 2.0 are", rows[0].shown())))
    } else if !evidence.columns.named
        && (are_joined || (table.width() == 1 && !is_numbering(table.column(0))))
    {
        Some((0, format!("{} is not split into two ends, which --separator would do", rows[0].shown())))
    } else {
        None
    }
}

pub(super) fn is_dict(cell: &str) -> bool {
    cell == "{}" || cell.starts_with("{'") || cell.starts_with("{\"")
}

/// No row heads or counts the others, and they do not fall into sections.
pub(super) fn rows_are_alike(evidence: &Evidence) -> Breach {
    let Evidence { table, rows, columns, .. } = evidence;
    let mut worded = evidence.names().filter(|(_, names)| names.iter().any(|name| is_word(name)));
    let are_words_rare = worded.clone().count() * ODD_SHARE <= rows.len();
    let is_only_word = worded.clone().count() == 1 && rows.len() > 2;
    let is_stray = |&(place, names): &(usize, &[&str])| {
        let header = columns.header.as_ref();
        let gives_types = place == 0 && header.is_some() && names.len() == 2 && names[0] == names[1];
        let is_own = |name: &&str| is_word(name) && evidence.is_single(name);
        header.is_some_and(|header| header.cells().eq(rows[place].cells()))
            || (are_words_rare && is_heading(names[0]))
            || ((are_words_rare || gives_types) && names.iter().all(is_own))
            || (is_only_word && names.iter().any(|name| is_own(name) && is_value(name)))
    };
    let (first, later) = table.rows.split_first()?;
    let is_first_wide = later.len() > 1
        && (2..first.len()).contains(&later.iter().map(Vec::len).max()?)
        && !later.iter().flatten().any(|cell| is_word(cell));
    let is_first_wide =
        is_first_wide && (first.iter().all(|cell| integer(cell).is_some()) || is_word(first[1]));
    let is_headed = !evidence.is_named && (is_first_wide || has_counted_blocks(&table.rows));
    let place = worded
        .find(is_stray)
        .map(|(place, _)| place)
        .or(is_headed.then_some(0))
        .or_else(|| second_section(evidence))?;
    Some((place, format!("the row {} is unlike the others, or starts a section", rows[place].shown())))
}

/// Where a shape of row, a tag or a comment starts a section that says something else than the one above.
fn second_section(evidence: &Evidence) -> Option<usize> {
    let Evidence { table, rows, sample, .. } = evidence;
    let comments = (1..)
        .zip(sample.text.lines())
        .filter_map(|(line, text)| Some((line, text.strip_prefix('#')?.trim())));
    let below = |line: u64| {
        Some(rows.partition_point(|row| row.line < line)).filter(|&place| place > 0 && place < rows.len())
    };
    let shape = |row: &Vec<&str>| (row.len(), row.get(1).is_some_and(|cell| is_word(cell)));
    // The rows above declare vertices, with labels or coordinates, and those below join them.
    let declares = |&place: &usize| {
        let (above, below) = table.rows.split_at(place);
        let ids: HashSet<&str> = above.iter().map(|row| row[0]).collect();
        let joins = |row: &Vec<&str>| {
            [&row[..row.len().min(2)], &row[row.len().saturating_sub(2)..]]
                .iter()
                .any(|ends| ends.iter().all(|end| ids.contains(end)))
        };
        ids.len() == place && above.iter().any(|row| row.len() > 1) && below.iter().all(joins)
    };
    let has_labels = |&place: &usize| {
        table.rows[..place]
            .iter()
            .any(|row| row.len() > 1 && !table.rows[..place].iter().any(|other| other[0] == row[1]))
    };
    let divider = comments
        .clone()
        .find_map(|(line, comment)| below(line).filter(|_| comment.is_empty()))
        .filter(has_labels);
    let mut wide = (0..rows.len()).filter(|&place| table.rows[place].len() > 1 && !evidence.is_named);
    let first = wide.next().map(|place| shape(&table.rows[place]));
    let change = wide.find(|&place| Some(shape(&table.rows[place])) != first);
    let change = change.filter(|&place| {
        place + 1 < rows.len() && !table.rows[place..].iter().any(|row| Some(shape(row)) == first)
    });
    // A word says what each row is, and so decides its width.
    let kinds: HashSet<(&str, usize)> = table.rows.iter().map(|row| (row[0], row.len())).collect();
    let are_tags =
        kinds.len() <= MAX_TAGS && kinds.len() == table.distinct_values(0) && table.column(0).all(is_word);
    // Each comment is one word, and some name a vertex, whose neighbours follow.
    let is_vertex = |word: &str| whole_number(word).is_some() || table.column(0).any(|name| name == word);
    let are_headings = sample.text.starts_with("# ")
        && evidence.columns.header.is_none()
        && table.width() <= 2
        && table.column(1).all(|cell| real_number(cell).is_some())
        && comments.clone().all(|(_, word)| !word.is_empty() && !word.contains(' '));
    let heads = |&(line, word): &(u64, &str)| {
        are_headings
            && is_vertex(word)
            && (below(line).is_some() || table.is_key(0) && ["0", "1"].contains(&word))
    };
    [divider, change]
        .into_iter()
        .flatten()
        .find(declares)
        .or(change.filter(|_| are_tags && !table.column(1).any(is_word)))
        .or_else(|| comments.clone().find(heads).map(|(line, _)| below(line).unwrap_or(0)))
}

/// Whether rows `n m` each count the edges below them, after their own number or before a closing `0 0`.
fn has_counted_blocks(rows: &[Vec<&str>]) -> bool {
    let stated = (rows[0].len() == 1).then(|| whole_number(rows[0][0])).flatten();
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

/// Whether a lone name is unlike the others, as `EOF` and `9 rows selected` are.
pub(super) fn is_remark(evidence: &Evidence, row: &Row) -> bool {
    let name = row.cell(evidence.columns.ends[0]).max(row.cell(evidence.columns.ends[1]));
    let ends = || evidence.names().filter(|(_, names)| names.len() == 2).flat_map(|(_, names)| names);
    let is_phrase = name.contains(' ') && row.full_width() == 1 && !ends().any(|end| end.contains(' '));
    ends().next().is_some() && (is_phrase || (is_word(name) && !ends().any(|end| is_word(end))))
}

/// A vertex that stands for "no vertex": it stays in one column.
pub(super) fn placeholder(evidence: &Evidence, graph: &Graph) -> Breach {
    let names = evidence.table.end_names();
    let is_placeholder = |name: &str| match name {
        // Namibia, among other codes of two letters.
        "NA" => !names
            .iter()
            .any(|name| *name != "NA" && name.len() == 2 && name.bytes().all(|c| c.is_ascii_uppercase())),
        "-1" => !names.iter().any(|name| integer(name).is_some_and(|number| number < -1)),
        _ => is_missing(name),
    };
    let vertex = graph.vertices().find(|&v| is_placeholder(&graph.label(v)))?;
    let name = graph.label(vertex);
    let is_end = |side: usize| graph.edge_list().iter().any(|ends| ends[side] == vertex);
    // Numbers may well start at -1.
    let is_vertex = is_end(0) && (is_end(1) || (name == "-1" && evidence.columns.header.is_none()));
    let place = evidence.names().position(|(_, names)| names.contains(&&*name)).unwrap_or(0);
    (!is_vertex).then(|| (place, format!("{} stands for no vertex", quote(&name))))
}
