//! Decides, once the whole list is read, whether its first row was an edge, a header, or counts such as `4 6`.

use super::columns::Columns;
use super::list::Tally;
use crate::formats::common::table::{is_numbering, is_word};
use crate::graph::{Graph, GraphBuilder, VertexId};
use crate::support::ids::Id;
use crate::text::preamble::doubt;
use crate::text::{Result, Row, Sample, whole_number};

/// The value of a name that is a number as it would be printed.
fn number(name: &str) -> Option<usize> {
    whole_number(name).filter(|_| name == "0" || !name.starts_with('0'))
}

/// The numbers of a row that has nothing else.
fn numbers(row: &Row) -> Vec<usize> {
    row.cells().map(number).collect::<Option<_>>().unwrap_or_default()
}

/// 0 or 1, if the vertices are among `n` numbered from there.
fn first_number(graph: &Graph, mut vertices: impl Iterator<Item = VertexId>, n: usize) -> Option<u32> {
    let (low, high) = vertices.try_fold((usize::MAX, 0), |(low, high), v| {
        number(&graph.label(v)).filter(|&value| value <= n).map(|value| (low.min(value), high.max(value)))
    })?;
    (low > 0 || high < n).then_some(u32::from(low > 0))
}

/// The graph on `n` numbered vertices with these edges. The repeats of `graph` stay counted.
fn renumbered(graph: &Graph, edges: &[[VertexId; 2]], n: usize, first: u32, loops: usize) -> Result<Graph> {
    let mut builder = GraphBuilder::numbered(n, first)?;
    let new_id = |v| VertexId::at(number(&graph.label(v)).unwrap_or(0).saturating_sub(first as usize));
    let new_ids: Vec<VertexId> = graph.vertices().map(new_id).collect();
    let mut edges = edges.iter().chain(edges.iter().take(1).cycle().take(graph.dropped_repeats()));
    edges.try_for_each(|[u, v]| builder.edge(new_ids[u.index()], new_ids[v.index()]))?;
    (0..loops).try_for_each(|_| builder.edge(VertexId::at(0), VertexId::at(0)))?;
    Ok(builder.build())
}

/// Adds the isolated vertices that a skipped header counts, if its counts fit the list.
pub(super) fn apply_header(graph: Graph, header: Option<&Row>, tally: &Tally) -> Result<Graph> {
    if let [n, ref m @ ..] = header.map(numbers).unwrap_or_default()[..]
        && (m.is_empty() || m == [tally.edge_rows])
        && let Some(first) = first_number(&graph, graph.vertices(), n)
    {
        return renumbered(&graph, graph.edge_list(), n, first, graph.dropped_loops());
    }
    Ok(graph)
}

/// What the first row is. The words are those of a note or an error.
enum Role {
    Data,
    Kept(&'static str),
    /// The number of vertices, and the number of the first.
    Counts(usize, u32),
    Doubtful(&'static str),
}

const COUNTS: &str = "an edge or the numbers of vertices and edges";
const OTHER_COUNTS: Role = Role::Doubtful("an edge or a row of counts");

/// The graph, split into what its first rows gave and the rest.
pub(super) struct Split<'a> {
    graph: &'a Graph,
    /// The first rows' own vertices come first, and so does their edge.
    own: usize,
    rest: &'a [[VertexId; 2]],
    /// The degrees in the rest, up to 255.
    degrees: Vec<u8>,
    rows: &'a [Row],
    ends: [usize; 2],
    sample: &'a Sample,
    tally: &'a Tally,
    must_prove: bool,
}

impl<'a> Split<'a> {
    pub fn new(
        graph: &'a Graph,
        sample: &'a Sample,
        columns: &Columns,
        tally: &'a Tally,
        must_prove: bool,
    ) -> Option<Self> {
        let (rows, ends) = (&sample.rows[columns.skip..], columns.ends);
        let [first, second, ..] = rows else { return None };
        let [u, v] = ends.map(|column| first.cell(column));
        let own_edges = usize::from(!v.is_empty() && u != v);
        let rest = graph.edge_list().get(if tally.repeats_first_edge { 0 } else { own_edges }..)?;
        let has_two_counts =
            v.is_empty() && numbers(first).len() == 1 && numbers(second).len() == 1 && second.cell(0) != u;
        let (own, mut degrees) =
            (1 + own_edges + usize::from(has_two_counts), vec![0u8; graph.vertex_count()]);
        rest.as_flattened().iter().for_each(|v| degrees[v.index()] = degrees[v.index()].saturating_add(1));
        (!rest.is_empty()).then_some(Self {
            graph,
            own,
            rest,
            degrees,
            rows,
            ends,
            sample,
            tally,
            must_prove,
        })
    }

    /// The graph without the first row, if that gives counts. Says so, or refuses, where it is in doubt.
    pub fn judge(&self, notes: &mut Vec<String>) -> Result<Option<Graph>> {
        let (row, place) = (&self.rows[0], self.rows[0].place());
        let (role, what) = match (&numbers(row)[..], &numbers(&self.rows[1])[..]) {
            (&[n], &[m]) => (self.two_counts(n, m), "and the next gave the numbers of vertices and edges"),
            (&[n], _) => (self.one_count(n), "was read as the number of vertices"),
            (&[n, m], _) => (self.counts(n, m), "was read as the numbers of vertices and edges"),
            // The size of a sparse matrix. As an edge it is a loop, which changes nothing if every vertex has another.
            (&[n, width, m], _) if n == width && Some(m) == self.tally.edge_rows.checked_sub(1) => {
                (if self.recurring() > 0 && self.degrees.len() == n { Role::Data } else { OTHER_COUNTS }, "")
            }
            _ => (if is_word(row.cell(self.ends[0])) { self.names() } else { self.column_numbers() }, ""),
        };
        match role {
            Role::Doubtful(roles) if self.must_prove || roles == COUNTS => return Err(doubt(row, roles)),
            Role::Data | Role::Doubtful(_) => {}
            Role::Kept(why) => notes.push(format!("{place} was kept, {why}; --header yes skips it")),
            Role::Counts(n, first) => {
                notes.push(format!("{place} {what}; --header no reads it as data"));
                let loops = self.graph.dropped_loops().saturating_sub((row.cell(0) == row.cell(1)).into());
                let graph = renumbered(self.graph, self.rest, n, first, loops);
                return graph.map(Some).map_err(|fault| fault.at(row.line));
            }
        }
        Ok(None)
    }

    /// How many of the first rows' vertices stand in later edges.
    fn recurring(&self) -> usize {
        self.degrees.iter().take(self.own).filter(|&&degree| degree > 0).count()
    }

    /// 0 or 1, if the later vertices are among `n` numbered from there.
    fn first_number(&self, n: usize) -> Option<u32> {
        let is_later = |v: &VertexId| v.index() >= self.own || self.degrees[v.index()] > 0;
        first_number(self.graph, self.graph.vertices().filter(is_later), n)
    }

    /// A first row `4 6`.
    fn counts(&self, n: usize, m: usize) -> Role {
        let (edges, has_n) = (self.tally.edge_rows.saturating_sub(1), self.degrees.len() == n);
        let is_narrower = self.rows.len() > 2 && self.rows[1..].iter().all(|other| other.width() > 2);
        let is_inner = n != m && self.recurring() == self.own;
        // As an edge, the row may supply just the vertex that would be isolated if it gave counts.
        let could_be_edge = |first: u32| !is_narrower && (is_inner || (first == 1 && has_n && m < n));
        let is_swapped = || n == edges && m < n.saturating_sub(1) && self.first_number(m).is_some();
        match self.first_number(n) {
            // The vertices may be numbered from elsewhere.
            None if m == edges && (is_narrower || (n == m && self.recurring() == 0)) => OTHER_COUNTS,
            None => self.column_numbers(),
            Some(first) if m == edges && !could_be_edge(first) => Role::Counts(n, first),
            Some(_) if m == edges && !(self.tally.repeats_first_edge && has_n) => Role::Doubtful(COUNTS),
            Some(_) if m != edges && self.must_prove && (is_narrower || (is_swapped() && !is_inner)) => {
                OTHER_COUNTS
            }
            Some(_) if m >= n && !is_inner => Role::Kept("since it does not count the edges"),
            Some(_) => Role::Data,
        }
    }

    /// A first row `4`.
    fn one_count(&self, n: usize) -> Role {
        let (recurs, first) = (self.recurring() > 0, self.first_number(n));
        let named = self.degrees.len() - usize::from(!recurs);
        let counts_edges = n == self.tally.edge_rows && (named < n || (first.is_none() && !recurs));
        match first {
            _ if self.must_prove && counts_edges => Role::Doubtful("a vertex or a count"),
            None if !recurs => Role::Kept("as an isolated vertex"),
            // Unless either reading gives this graph.
            Some(first) if !recurs || named != n => Role::Counts(n, first),
            _ => Role::Data,
        }
    }

    /// First rows `4` and `6`, as in Sedgewick's books.
    fn two_counts(&self, n: usize, m: usize) -> Role {
        match (self.first_number(n), m == self.tally.edge_rows) {
            _ if self.rows.get(2).is_none_or(|next| next.width() < 2) => Role::Data,
            (Some(first), true) => Role::Counts(n, first),
            (first, fits)
                if (fits || (m > n.saturating_add(1) && first.is_some())) && self.recurring() < self.own =>
            {
                OTHER_COUNTS
            }
            _ => Role::Data,
        }
    }

    /// A first row `0,1`, which is what pandas calls columns without names. A true list starts so because it is in
    /// order, and then the next row shows that order too.
    fn column_numbers(&self) -> Role {
        let row = &self.rows[0];
        let is_like_header = row.cell(0) == "0" && is_numbering(row.cells()) && self.sample.is_from_program();
        let mut next = [0, 1].map(|column| number(self.rows[1].cell(column)).unwrap_or(usize::MAX));
        next.sort_unstable();
        // pandas writes nothing above its header, and does not align what it saves.
        let is_saved = row.line == 1 && self.sample.separator != ' ';
        let is_pendant = self.degrees[0] == 0 && self.rest.len() + 1 >= self.degrees.len();
        let is_out_of_place = (next[0] > 1 && next[1] > 3) || (is_pendant && !self.degrees.contains(&1));
        let is_apart = || self.recurring() == 0 && self.first_number(self.degrees.len() - 1).is_none();
        if !is_like_header || !self.must_prove || self.tally.repeats_first_edge {
            Role::Data
        } else if is_apart() || (is_saved && is_out_of_place) {
            Role::Doubtful("an edge or the numbers of the columns")
        } else if is_pendant || (is_saved && next[1] > 2 && next != [2, 3]) {
            Role::Kept("though it could be pandas' numbers for the columns")
        } else {
            Role::Data
        }
    }

    /// A first row of words, which may be a header.
    fn names(&self) -> Role {
        let (row, later) = (&self.rows[0], &self.rows[1..]);
        // If a later edge is a component of its own too, the first is nothing special.
        let is_lone = |ends: &[VertexId; 2]| ends.iter().all(|v| self.degrees[v.index()] == 1);
        let is_usual = self.recurring() > 0 || (self.rest.len() > 1 && self.rest.iter().any(is_lone));
        let [u, v] = self.ends.map(|column| row.cell(column));
        let has_kin = |name| later.iter().any(|r| self.ends.iter().any(|&c| are_kin(name, r.cell(c))));
        let is_built_alike = || has_kin(u) && (v.is_empty() || has_kin(v));
        let recurs = |column: usize| later.iter().any(|other| other.cell(column) == row.cell(column));
        let is_attribute = |c: usize| !is_word(row.cell(c)) || row.cell(c).starts_with('{') || recurs(c);
        if is_usual
            || (2..row.width()).any(is_attribute)
            || (u.contains(char::is_numeric) && is_built_alike())
        {
            Role::Data
        } else if self.must_prove && !v.is_empty() && !is_built_alike() && self.sample.is_from_program() {
            Role::Doubtful("an edge or a header, since no other edge has its names")
        } else {
            Role::Kept("though no other edge has its names")
        }
    }
}

/// Whether two names are as alike as `v1` and `v27`, `a` and `x`, or `CA` and `NV`.
fn are_kin(name: &str, other: &str) -> bool {
    let stem = |name: &str| name.replace(|c: char| c.is_ascii_digit(), "");
    let is_code = |name: &str| name.chars().count() == 1 || name.bytes().all(|c| c.is_ascii_uppercase());
    stem(name) == stem(other) || (is_code(name) && is_code(other) && name.len() == other.len())
}
