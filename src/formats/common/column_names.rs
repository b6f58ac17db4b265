//! What the words in a table's header mean.

/// Pairs of column names for the two ends, as [`simplify`] leaves them. The likelier pairs come first.
const END_NAMES: &str = "source target, from to, source destination, source dest, src dst, src dest, src tgt, \
    src trg, origin destination, node1 node2, nodea nodeb, vertex1 vertex2, id1 id2, sender receiver, \
    sender recipient, subject object, ego alter, row col, row column, von nach, quelle ziel, origen destino";

/// Names for the two ends that are just as likely names of vertices.
const DOUBTFUL_END_NAMES: &str = "start end, tail head, parent child";

/// What tells two columns of the same kind apart, as in `station_a` and `station_b`, and what a third would have.
const END_MARKS: &[[&str; 3]] = &[
    ["1", "2", "3"],
    ["a", "b", "c"],
    ["u", "v", "w"],
    ["i", "j", "k"],
    ["from", "to", "via"],
    ["src", "dst", "via"],
];

/// How many columns are searched for the first of two marked names.
const MAX_MARKED_COLUMNS: usize = 20;

/// Names of columns that measure an edge.
const MEASURES: &str = "weight weights value cost length distance dist capacity count";

/// Names of other columns that seldom hold an end.
const DESCRIPTIONS: &str = "type label id index key edge edgeid color colour relation interaction";

/// Words that head a column more often than they name a vertex.
const ROLES: &str = "name node vertex neighbor neighbour person friend user follower city state country \
    station author first second left right";

fn is_among(words: &str, word: &str) -> bool {
    words.split(' ').any(|known| known.trim_end_matches(',') == word)
}

fn letters(name: &str) -> String {
    name.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

/// A column name in lower case, without punctuation or a suffix such as `NodeId`.
fn simplify(name: &str) -> String {
    let name = letters(name);
    let suffixes = ["id", "name", "label", "node", "vertex"];
    suffixes.iter().fold(&name[..], |name, suffix| name.strip_suffix(suffix).unwrap_or(name)).to_owned()
}

/// How a header names the ends.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Naming {
    /// As `source` and `target` do.
    Plainly,
    /// As `start` and `end` do, which can well be an edge.
    Doubtfully,
    /// As `v1` and `v2` do, which is an edge if other names are like them.
    ByMarks,
}

/// The columns of the two ends, if these cells name them.
pub(crate) fn named_ends<'a>(cells: impl Iterator<Item = &'a str> + Clone) -> Option<([usize; 2], Naming)> {
    let names: Vec<String> = cells.clone().map(simplify).collect();
    let find = |pairs: &str| {
        let column = |wanted: &str| names.iter().position(|name| name == wanted);
        let mut pairs = pairs.split(", ").filter_map(|pair| pair.split_once(' '));
        pairs.find_map(|(first, second)| Some([column(first)?, column(second)?]))
    };
    let plain = find(END_NAMES).map(|ends| (ends, Naming::Plainly));
    plain
        .or_else(|| find(DOUBTFUL_END_NAMES).map(|ends| (ends, Naming::Doubtfully)))
        .or_else(|| marked_ends(&cells.map(letters).collect::<Vec<_>>()).map(|ends| (ends, Naming::ByMarks)))
}

/// Two columns whose names differ only in a mark, with no third of their kind.
fn marked_ends(names: &[String]) -> Option<[usize; 2]> {
    let pair = |column: usize, [first, second, third]: [&str; 3]| {
        let name = Some(&names[column]).filter(|name| name.starts_with(char::is_alphabetic))?;
        let stem = name.strip_suffix(first)?;
        let find = |mark: &str| names.iter().position(|name| name.strip_suffix(mark) == Some(stem));
        // After `u` and `v`, a `w` is a weight.
        let has_third = find(third).is_some_and(|column| names[column] != "w");
        Some([column, find(second).filter(|_| !has_third)?])
    };
    let mut columns = 0..names.len().min(MAX_MARKED_COLUMNS);
    columns.find_map(|column| END_MARKS.iter().find_map(|&marks| pair(column, marks)))
}

/// Whether the name is that of one end, such as `Source`.
pub(crate) fn is_end_name(name: &str) -> bool {
    is_among(END_NAMES, &simplify(name))
}

pub(crate) fn is_measure_name(name: &str) -> bool {
    is_among(MEASURES, &letters(name))
}

pub(crate) fn is_attribute_name(name: &str) -> bool {
    is_measure_name(name) || is_among(DESCRIPTIONS, &letters(name))
}

pub(crate) fn is_column_name(name: &str) -> bool {
    is_end_name(name) || is_attribute_name(name) || is_among(ROLES, &letters(name))
}

/// Whether the name is what a spreadsheet calls a row that sums up the others.
pub(crate) fn is_total_name(name: &str) -> bool {
    is_among("total totals grandtotal subtotal sum summe gesamt mean average", &letters(name))
}

/// The columns named x and y, or else the only ones with those words in their names, as in `x (mm)` and `pos_y`.
pub(crate) fn axis_columns<'a>(names: impl Iterator<Item = &'a str> + Clone) -> Option<[usize; 2]> {
    let column = |axis: &str| {
        let is_axis = |word: &str| word.eq_ignore_ascii_case(axis);
        let has_word = |(_, name): &(usize, &str)| name.split(|c: char| !c.is_alphanumeric()).any(is_axis);
        let mut worded = names.clone().enumerate().filter(has_word).map(|(column, _)| column);
        names.clone().position(is_axis).or_else(|| worded.next().filter(|_| worded.next().is_none()))
    };
    Some([column("x")?, column("y")?]).filter(|[x, y]| x != y)
}

/// Whether there is a z beside x and y, or one of those twice.
pub(crate) fn has_third_axis<'a>(names: impl Iterator<Item = &'a str>) -> bool {
    names.filter(|name| ["x", "y", "z"].contains(&&*name.to_lowercase())).count() > 2
}
