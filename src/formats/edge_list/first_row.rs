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
    let repeats = edges.iter().take(1).cycle().take(graph.dropped_repeats());
    edges
        .iter()
        .chain(repeats)
        .try_for_each(|[u, v]| builder.edge(new_ids[u.index()], new_ids[v.index()]))?;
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

/// The graph, split into what its first rows gave and the rest.
struct Split<'a> {
    graph: &'a Graph,
    /// The first rows' own vertices come first, and so does their edge.
    own_vertices: usize,
    rest: &'a [[VertexId; 2]],
    row: &'a Row,
    later: &'a [Row],
    sample: &'a Sample,
    tally: &'a Tally,
    must_prove: bool,
}

/// What the first row is, with the words of a note or an error.
enum Reading {
    Data,
    DataDespite(String),
    Counts {
        n: usize,
        first: u32,
        what: &'static str,
    },
    Doubtful(&'static str),
    /// In doubt even if the caller says that this is an edge list.
    Undecidable,
}

/// Takes the first row out of `graph` if it gives counts, and says so or refuses where it is in doubt.
pub(super) fn judge(
    graph: Graph,
    sample: &Sample,
    columns: &Columns,
    tally: &Tally,
    must_prove: bool,
    notes: &mut Vec<String>,
) -> Result<Graph> {
    let Some((row, later)) = sample.rows[columns.skip..].split_first() else { return Ok(graph) };
    let [u, v] = columns.ends.map(|column| row.cell(column));
    let own_edges = usize::from(!v.is_empty() && u != v).min(graph.edge_count());
    let rest = &graph.edge_list()[if tally.repeats_first_edge { 0 } else { own_edges }..];
    let split =
        Split { graph: &graph, own_vertices: 1 + own_edges, rest, row, later, sample, tally, must_prove };
    let reading = match (&numbers(row)[..], &later.first().map(numbers).unwrap_or_default()[..]) {
        _ if rest.is_empty() => Reading::Data,
        (&[n], &[m]) => Split { own_vertices: 1 + usize::from(n != m), ..split }.two_counts(n, m),
        (&[n], _) => split.one_count(n),
        (&[n, m], _) => split.counts(n, m),
        // The size of a sparse matrix. As an edge it is a loop, which changes nothing if every vertex has another.
        (&[n, width, entries], _) if n == width && entries == tally.edge_rows - 1 => {
            Reading::counting(split.recurring() == 0 || graph.vertex_count() != n)
        }
        _ if is_word(u) => split.names(columns.ends),
        _ => split.column_numbers(),
    };
    match reading {
        Reading::Doubtful(readings) if must_prove => return Err(doubt(row, readings)),
        Reading::Data | Reading::Doubtful(_) => {}
        Reading::Undecidable => return Err(doubt(row, "an edge or the numbers of vertices and edges")),
        Reading::DataDespite(why) => {
            notes.push(format!("{} was read as data, though {why}; --header yes skips it", row.place()))
        }
        Reading::Counts { n, first, what } => {
            notes.push(format!("{} {what}; --header no reads it as data", row.place()));
            let loops = graph.dropped_loops().saturating_sub(usize::from(u == v));
            return renumbered(&graph, rest, n, first, loops).map_err(|fault| fault.at(row.line));
        }
    }
    Ok(graph)
}

impl Reading {
    /// For a row that may count something, but not the vertices and then the edges.
    fn counting(is_suspect: bool) -> Self {
        if is_suspect { Self::Doubtful("an edge or a row of counts") } else { Self::Data }
    }
}

impl Split<'_> {
    fn recurs(&self, v: VertexId) -> bool {
        v.index() >= self.own_vertices || self.rest.iter().any(|ends| ends.contains(&v))
    }

    /// How many of the first rows' vertices stand in later edges.
    fn recurring(&self) -> usize {
        self.graph.vertices().take(self.own_vertices).filter(|&v| self.recurs(v)).count()
    }

    /// 0 or 1, if the later vertices are among `n` numbered from there.
    fn first_number(&self, n: usize) -> Option<u32> {
        first_number(self.graph, self.graph.vertices().filter(|&v| self.recurs(v)), n)
    }

    /// The degrees without the first edge, up to 255.
    fn degrees(&self) -> Vec<u8> {
        let mut degrees = vec![0u8; self.graph.vertex_count()];
        self.rest
            .as_flattened()
            .iter()
            .for_each(|v| degrees[v.index()] = degrees[v.index()].saturating_add(1));
        degrees
    }

    /// A first row `4 6`.
    fn counts(&self, n: usize, m: usize) -> Reading {
        let edges = self.tally.edge_rows - 1;
        let is_narrower = self.later.len() > 1 && self.later.iter().all(|other| other.width() > 2);
        let is_inner_edge = n != m && self.recurring() == self.own_vertices;
        // As an edge, the row may supply just the vertex that would be isolated if it gave counts.
        let fills_gap = (1..n).contains(&m) && self.graph.vertex_count() == n;
        match self.first_number(n) {
            // The vertices may be numbered from elsewhere.
            None if m == edges && (is_narrower || (n == m && self.recurring() == 0)) => {
                Reading::counting(true)
            }
            None => self.column_numbers(),
            Some(first) if m == edges => match !is_narrower && (is_inner_edge || (fills_gap && first == 1)) {
                true if self.tally.repeats_first_edge && self.graph.vertex_count() == n => Reading::Data,
                true => Reading::Undecidable,
                false => Reading::Counts { n, first, what: "was read as the numbers of vertices and edges" },
            },
            Some(_) => {
                let is_swapped = n == edges && n > m + 1 && !is_inner_edge && self.first_number(m).is_some();
                if m >= n && !is_inner_edge && !(is_narrower && self.must_prove) {
                    return Reading::DataDespite(format!(
                        "it looks like counts: {edges} edges follow and not {m}"
                    ));
                }
                Reading::counting(is_swapped || is_narrower)
            }
        }
    }

    /// A first row `4`.
    fn one_count(&self, n: usize) -> Reading {
        let (recurs, first) = (self.recurring() > 0, self.first_number(n));
        let named = self.graph.vertex_count() - usize::from(!recurs);
        match first {
            _ if self.must_prove
                && n == self.tally.edge_rows
                && (named < n || (first.is_none() && !recurs)) =>
            {
                Reading::Doubtful("a vertex, or the number of vertices or of edges")
            }
            None if !recurs => Reading::DataDespite("it is an isolated vertex".into()),
            // Unless either reading gives this graph.
            Some(first) if !recurs || named != n => {
                Reading::Counts { n, first, what: "was read as the number of vertices" }
            }
            _ => Reading::Data,
        }
    }

    /// First rows `4` and `6`, as in Sedgewick's books.
    fn two_counts(&self, n: usize, m: usize) -> Reading {
        match (self.first_number(n), m == self.tally.edge_rows) {
            _ if self.later.get(1).is_none_or(|next| next.width() < 2) => Reading::Data,
            (Some(first), true) => Reading::Counts {
                n,
                first,
                what: "and the next were read as the numbers of vertices and edges",
            },
            (first, fits) => Reading::counting(
                (fits || (m > n + 1 && first.is_some())) && self.recurring() < self.own_vertices,
            ),
        }
    }

    /// A first row `0,1`, which is what pandas calls columns without names. A true list starts so because it is in
    /// order, and then the next row shows that order too.
    fn column_numbers(&self) -> Reading {
        let is_like_header =
            self.row.cell(0) == "0" && is_numbering(self.row.cells()) && self.sample.is_from_program();
        if !is_like_header || !self.must_prove || self.tally.repeats_first_edge {
            return Reading::Data;
        }
        let next: Vec<usize> = self
            .later
            .iter()
            .take(1)
            .flat_map(Row::cells)
            .take(2)
            .map(|end| number(end).unwrap_or(usize::MAX))
            .collect();
        let (low, high) = (next.iter().min().unwrap_or(&0), next.iter().max().unwrap_or(&0));
        let has_zero = self.recurs(VertexId::at(0));
        let has_cycle = self.rest.len() + 1 >= self.graph.vertex_count();
        // pandas writes nothing above its header, and does not align what it saves.
        let is_saved = self.row.line == 1 && self.sample.separator != ' ';
        if (self.recurring() == 0 && self.first_number(self.graph.vertex_count() - 1).is_none())
            || (is_saved
                && ((*low > 1 && *high > 3) || (!has_zero && has_cycle && !self.degrees().contains(&1))))
        {
            Reading::Doubtful("an edge or the numbers of the columns")
        } else if (!has_zero && has_cycle) || (is_saved && *high > 2 && next != [2, 3]) {
            Reading::DataDespite("it could be pandas' numbers for the columns".into())
        } else {
            Reading::Data
        }
    }

    /// A first row of words, which may be a header.
    fn names(&self, ends: [usize; 2]) -> Reading {
        // If a later edge is a component of its own too, the first is nothing special.
        let is_lone =
            |degrees: Vec<u8>| self.rest.iter().any(|ends| ends.iter().all(|v| degrees[v.index()] == 1));
        if self.recurring() > 0 || (self.rest.len() > 1 && is_lone(self.degrees())) {
            return Reading::Data;
        }
        let names = ends.map(|column| self.row.cell(column));
        let others = || {
            self.later
                .iter()
                .flat_map(|row| ends.map(|column| row.cell(column)))
                .filter(|name| !name.is_empty())
        };
        let is_built_alike =
            names.iter().all(|name| name.is_empty() || others().any(|other| have_same_build(name, other)));
        let is_attribute = |(column, cell): (usize, &str)| {
            !is_word(cell)
                || cell.starts_with('{')
                || self.later.iter().any(|other| other.cell(column) == cell)
        };
        if self.row.cells().enumerate().skip(2).any(is_attribute)
            || (is_built_alike && names[0].contains(|c: char| c.is_ascii_digit()))
        {
            Reading::Data
        } else if self.must_prove && !names[1].is_empty() && !is_built_alike && self.sample.is_from_program()
        {
            Reading::Doubtful("an edge or a header, since no other edge has its names")
        } else {
            Reading::DataDespite("no other edge has its names".into())
        }
    }
}

/// Whether two names are as alike as `v1` and `v27`, `a` and `x`, or `CA` and `NV`.
fn have_same_build(name: &str, other: &str) -> bool {
    let stem = |name: &str| name.replace(|c: char| c.is_ascii_digit(), "");
    let is_code =
        |name: &str| name.chars().count() == 1 || name.bytes().all(|byte| byte.is_ascii_uppercase());
    stem(name) == stem(other) || (is_code(name) && is_code(other) && name.len() == other.len())
}
