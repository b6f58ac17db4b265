//! Adjacency lists: `1: 2 3` as in House of Graphs and nauty's showg, or `1 2 3` as in networkx.

use std::io::{self, Write};

use crate::error::make_room;
use crate::formats::common::Entries;
use crate::formats::common::table::{Table, is_word};
use crate::graph::{Graph, GraphBuilder, VertexId};
use crate::support::ids::{Id, IdVec};
use crate::text::head::is_nauty_caption;
use crate::text::{Out, Result, Row, Sample, Text, fail, quote, whole_number};

const VERTEX_COUNT: &str = "Number of Vertices";
const EDGE_COUNT: &str = "Number of Edges";

/// The vertex before the colon and the rest of the line. Names such as `chr1:5` have no such colon.
fn split_list(line: &str) -> Option<(&str, &str)> {
    let (key, rest) = line.split_once(':')?;
    let numbers = whole_number(key).is_some() && !rest.contains(':');
    (!key.is_empty() && (numbers || rest.is_empty() || rest.starts_with([' ', '\t'])))
        .then(|| (key.trim(), rest))
}

/// What closes each list in the files of libplanarity and of other C programs.
const TERMINATORS: [&str; 2] = ["0", "-1"];

/// How many neighbours have their names looked up together.
const BATCH: usize = 16;

/// How many lines are looked at to recognise the format.
const HEAD_LINES: usize = 20;

/// Enough for a line with a count, and the vertex and colon below it.
const COUNT_AND_KEY_BYTES: usize = 100;

/// The number of vertices, from the `6` of `listg -q` or the `N=6` of libplanarity.
fn vertex_count(line: &str) -> Option<usize> {
    whole_number(line.strip_prefix("N=").unwrap_or(line).trim())
}

fn names(list: &str) -> impl Iterator<Item = &str> {
    list.split(|c: char| c.is_whitespace() || ",;[]{}".contains(c)).filter(|name| !name.is_empty())
}

/// Python prints the strings in a list in quotes, and a string on its own without them.
fn unquoted(name: &str) -> &str {
    let inside = name.strip_prefix('\'').and_then(|rest| rest.strip_suffix('\''));
    inside.filter(|inside| !inside.is_empty()).unwrap_or(name)
}

/// Whether a word is a part of `(2, 5)`, `{2: 5}` or `'New York'`.
fn is_fragment(name: &str) -> bool {
    let [first, last] = [name.as_bytes()[0], name.as_bytes()[name.len() - 1]];
    (first == b'(' && last != b')') || (first == b'\'' && last != b'\'') || last == b':'
}

pub(super) fn fits(body: &str) -> bool {
    let lines: Vec<&str> =
        body.lines().map(str::trim).filter(|line| !line.is_empty()).take(HEAD_LINES).collect();
    // networkx's `1 2 {'weight': 3}` has a colon too.
    let is_list = |line: &str| split_list(line).is_some_and(|(key, _)| !key.contains(['{', '"', ',', '#']));
    let is_announced = matches!(lines[..], [first, second, ..] if (is_nauty_caption(first) || vertex_count(first).is_some()) && is_list(second));
    is_announced || 2 * lines.iter().filter(|line| is_list(line)).count() > lines.len()
}

/// Whether each row starts with another vertex and lists vertices only, in rows that an edge list would not have.
pub(super) fn fits_without_colons(sample: &Sample, notes: &mut Vec<String>) -> bool {
    let is_plain = |row: &Row| !row.quoted && row.cells().all(|cell| names(cell).eq([cell]));
    let mut table = Table::of(&sample.rows, sample.complete);
    let is_closed = strip_terminators(&mut table);
    if table.width() + usize::from(is_closed) < 3 || !table.is_key(0) || !sample.rows.iter().all(is_plain) {
        return false;
    } else if matches!(table.rows[0][..], [count] if whole_number(count) == Some(table.rows.len() - 1)) {
        // The number of vertices would pass for one more vertex.
        return false;
    } else if table.is_mutual() {
        return true;
    }
    let keys: foldhash::HashSet<&str> = table.column(0).collect();
    let widths: foldhash::HashSet<usize> = table.rows.iter().map(Vec::len).collect();
    let has_degrees =
        table.rows.iter().all(|row| row.len() > 1 && whole_number(row[1]) == Some(row.len() - 2));
    if has_degrees || table.width() < 3 {
        return false;
    } else if !sample.complete {
        // networkx puts the time above its lists.
        let is_from_networkx = sample.text.lines().nth(1).is_some_and(|line| line.starts_with("# GMT "));
        let lists_keys = !table.cells().any(is_word) || table.further_cells().any(|cell| keys.contains(cell));
        return lists_keys && (is_from_networkx || widths.iter().filter(|&&width| width > 1).count() > 2);
    }
    let fits = widths.len() > 1 && table.cells().all(|cell| keys.contains(cell));
    // Edges of which some lack a weight look the same.
    if fits && table.width() == 3 && !widths.contains(&1) {
        notes.push("each row was read as a vertex and its neighbours; --from edge-list reads edges".into());
    }
    fits
}

/// Takes a terminator off the rows, if it closes each of them and starts none.
fn strip_terminators(table: &mut Table) -> bool {
    let closes_all = |mark: &&str| {
        table.rows.iter().all(|row| row.last() == Some(mark) && (row[0] != *mark || row.len() == 1))
    };
    let is_closed = TERMINATORS.iter().any(closes_all);
    if is_closed {
        table.rows.iter_mut().for_each(|row| row.truncate(row.len() - 1));
        table.rows.retain(|row| !row.is_empty());
    }
    is_closed
}

#[derive(Default)]
struct Lists {
    /// Numbers the vertices as they are first mentioned.
    mentioned: GraphBuilder,
    /// The vertices that have a list, in order, and the place of each among them.
    owners: Vec<VertexId>,
    places: IdVec<VertexId, VertexId>,
    entries: Entries,
    /// Whether lists have colons, once one is read.
    colons: Option<bool>,
    /// Whether any list belongs to a name that is no number.
    named: bool,
    /// The first of the invariants that House of Graphs appends, and the counts among them.
    invariant: Option<String>,
    counts: [Option<usize>; 2],
    /// The number of vertices that a line above the lists gives.
    announced: Option<usize>,
    /// How many lists end in each of [`TERMINATORS`].
    closed: [usize; 2],
    /// Whether some line has an odd number of neighbours, so that they cannot be pairs.
    has_odd_list: bool,
}

impl Lists {
    /// Gives the vertices that were mentioned since the last call no place yet.
    fn add_places(&mut self) -> Result<()> {
        let new = self.mentioned.vertex_count() - self.places.len();
        make_room(&mut self.places, new)?;
        self.places.resize(self.mentioned.vertex_count(), VertexId::NONE);
        Ok(())
    }

    fn is_invariant(&self, key: &str, after_gap: bool) -> bool {
        let follows_numbers = after_gap && !self.named && !self.owners.is_empty();
        whole_number(key).is_none()
            && self.mentioned.find(key).is_none()
            && (self.invariant.is_some() || follows_numbers || key == "Acyclic" || key == VERTEX_COUNT)
    }

    /// Whether a line belongs to the next graph.
    fn ends_before(&self, line: &str, after_gap: bool) -> bool {
        let key = split_list(line).map_or_else(|| names(line).next().unwrap_or_default(), |(key, _)| key);
        match &self.invariant {
            Some(first) => first == key || whole_number(key).is_some(),
            None => after_gap && self.owners.first().is_some_and(|&v| self.mentioned.find(key) == Some(v)),
        }
    }

    fn add_line(&mut self, line: &str, after_gap: bool) -> Result<()> {
        let list = split_list(line);
        if let Some((key, value)) = list.filter(|(key, _)| self.is_invariant(key, after_gap)) {
            self.invariant.get_or_insert_with(|| key.to_owned());
            if let Some(which) = [VERTEX_COUNT, EDGE_COUNT].iter().position(|&count| count == key) {
                self.counts[which] = whole_number(value.trim());
            }
            return Ok(());
        }
        let (key, rest) = match (*self.colons.get_or_insert(list.is_some()), list) {
            (true, Some(list)) => list,
            (false, None) => {
                line.split_once(|c: char| c.is_whitespace() || ",;".contains(c)).unwrap_or((line, ""))
            }
            (true, None) => fail!("expected a vertex, a colon and the neighbours, found {}", quote(line)),
            (false, Some(_)) => fail!("this list has a colon, but the first has none; a title needs a #"),
        };
        if names(key).ne([key]) {
            fail!("expected one name at the start of the list, found {}", quote(key));
        }
        let u = self.mentioned.vertex(unquoted(key))?;
        self.add_places()?;
        if self.places[u].is_some() {
            let key = quote(key);
            fail!("vertex {key} has a second list; an empty line and the first vertex start a new graph");
        }
        self.places[u] = VertexId::at(self.owners.len());
        make_room(&mut self.owners, 1)?;
        self.owners.push(u);
        self.named |= whole_number(key).is_none();
        self.add_neighbours(rest)
    }

    fn add_neighbours(&mut self, list: &str) -> Result<()> {
        let Some(&u) = self.owners.last() else {
            fail!("expected a vertex and a colon, found {}", quote(list))
        };
        let mut names = names(list).take_while(|&name| name != "#").peekable();
        let mut batch = [""; BATCH];
        let mut last = "";
        while names.peek().is_some() {
            let mut count = 0;
            for (slot, name) in batch.iter_mut().zip(&mut names) {
                if is_fragment(name) {
                    fail!("{} is no name: lists cannot have weights, tuples or spaces in names", quote(name));
                }
                *slot = unquoted(name);
                last = name;
                count += 1;
            }
            self.mentioned.vertices(&batch[..count])?.iter().try_for_each(|&v| self.entries.push(u, v))?;
        }
        self.add_places()?;
        self.has_odd_list |= self.entries.count() % 2 == 1;
        if let Some(which) = TERMINATORS.iter().position(|&mark| mark == last) {
            self.closed[which] += 1;
        }
        Ok(())
    }

    /// Whether the lists are pairs of a neighbour and a weight, as in `1: 2 7 3 5`.
    fn has_weights(&self) -> bool {
        let vertices = self.mentioned.vertex_count();
        // A mark after each list is no weight.
        !self.has_odd_list
            && !self.closed.contains(&self.owners.len())
            && self.entries.are_mutual(vertices, |place, _| place % 2 == 0) == Some(true)
            && self.entries.are_mutual(vertices, |_, _| true) == Some(false)
    }

    /// The vertex that is none: it closes every list, and has no list of its own.
    fn terminator(&self) -> Result<Option<VertexId>> {
        let closes_all = |&(_, count): &(&str, usize)| count == self.owners.len();
        let Some((mark, _)) = TERMINATORS.into_iter().zip(self.closed).find(closes_all) else {
            return Ok(None);
        };
        let Some(v) = self.mentioned.find(mark).filter(|&v| self.places[v].is_none()) else {
            return Ok(None);
        };
        let is_announced = self.announced == Some(self.owners.len());
        match self.entries.are_mutual(self.mentioned.vertex_count(), |_, listed| listed != v) {
            _ if mark == "-1" || is_announced => Ok(Some(v)),
            Some(true) => Ok(Some(v)),
            // Nothing else is listed, so this is a star.
            None => Ok(None),
            Some(false) => fail!(
                "the 0 that ends each list can be a vertex or a mark; give it a list \"0:\", or put N={} above the lists",
                self.owners.len()
            ),
        }
    }

    /// The graph, with its vertices in the order of their lists.
    fn build(mut self, notes: &mut Vec<String>) -> Result<Graph> {
        if self.has_weights() {
            fail!("every second number looks like a weight, since only the others are mutual; remove them");
        }
        let terminator = self.terminator()?;
        if let Some(mark) = terminator {
            self.entries.remove(mark);
        }
        let names = self.mentioned.build();
        let is_unlisted = |&v: &VertexId| self.places[v].is_none() && Some(v) != terminator;
        let unlisted: Vec<VertexId> = names.vertices().filter(is_unlisted).collect();
        if let Some(&v) = unlisted.first() {
            let (count, name) = (unlisted.len(), quote(&names.label(v)));
            notes.push(format!("neighbours without a list of their own were added: {count}, first {name}"));
        }
        for (place, &v) in (self.owners.len()..).zip(&unlisted) {
            self.places[v] = VertexId::at(place);
        }
        let builder = GraphBuilder::with_vertices_of(&names, self.owners.iter().chain(&unlisted).copied())?;
        self.entries.renumber(|v| self.places[v]);
        let graph = self.entries.build(builder)?;
        if let Some(n) = self.announced.filter(|&n| n != graph.vertex_count()) {
            fail!("the line above the lists gives {n} vertices, but they have {}", graph.vertex_count());
        }
        let found = [("vertices", graph.vertex_count()), ("edges", graph.edge_count())];
        for (stated, (what, found)) in self.counts.into_iter().zip(found) {
            if let Some(stated) = stated.filter(|&stated| stated != found) {
                fail!("the invariants give {stated} {what}, but the lists have {found}");
            }
        }
        if let Some(key) = self.invariant.filter(|_| self.counts[0].is_none()) {
            notes.push(format!("the lines from {} on were skipped as invariants", quote(&key)));
        }
        Ok(graph)
    }
}

pub(super) fn read(text: &mut Text, notes: &mut Vec<String>) -> Result<Option<Graph>> {
    if text.skip_blank(b"#%")?.is_none() {
        return Ok(None);
    }
    let mut lists = Lists::default();
    let first = text.peek_line()?.unwrap_or_default().trim();
    let captioned = is_nauty_caption(first);
    let count = vertex_count(first);
    // Without colons, a lone number is a vertex.
    let has_colons = text.ahead(COUNT_AND_KEY_BYTES).lines().nth(1).is_some_and(|line| line.contains(':'));
    lists.announced = count.filter(|_| has_colons);
    let is_headed = captioned || lists.announced.is_some();
    if is_headed {
        text.next_line()?;
    }
    let mut after_gap = false;
    // showg ends each list with a semicolon, and wraps long ones.
    let mut is_open = false;
    while let Some(line) = text.peek_line()? {
        let is_wrapped = is_open && line.starts_with(' ') && !line.contains(':');
        let line = line.trim();
        let announces_next = lists.announced.is_some() && !is_wrapped && vertex_count(line).is_some();
        if is_nauty_caption(line) || announces_next || (!captioned && lists.ends_before(line, after_gap)) {
            break;
        }
        let line = text.next_line()?.unwrap_or_default().trim();
        if line.is_empty() {
            after_gap = true;
        } else if !line.starts_with(['#', '%']) && line != "-1" {
            match is_wrapped {
                true => lists.add_neighbours(line)?,
                false => lists.add_line(line, after_gap)?,
            }
            is_open = is_headed && !line.ends_with(';');
            after_gap = false;
        }
    }
    if is_open && captioned {
        fail!("the last list lacks its semicolon");
    }
    lists.build(notes).map(Some)
}

pub(super) fn write(graph: &Graph, out: &mut Out) -> io::Result<()> {
    if graph.vertex_count() == 0 {
        writeln!(out, "{VERTEX_COUNT}: 0")?;
    }
    let adjacency = graph.adjacency();
    for u in graph.vertices() {
        write!(out, "{}:", u.index() + 1)?;
        adjacency[u].iter().try_for_each(|(v, _)| write!(out, " {}", v.index() + 1))?;
        writeln!(out)?;
    }
    writeln!(out)
}
