//! Builds graphs from what several formats have in common: declared vertices, and edges listed from both ends.

use crate::error::{Error, make_room};
use crate::graph::{Graph, GraphBuilder, VertexId};
use crate::support::buckets::Buckets;
use crate::support::ids::{Id, IdVec, ids};
use crate::text::{Fault, Result, check_limit, fail, quote};

/// A list of up to this many neighbours is searched from end to end.
const SHORT_LIST: usize = 32;

/// Pairs of names, kept until their vertices are known.
#[derive(Default)]
struct NamePairs {
    text: String,
    ends: Vec<[usize; 2]>,
}

impl NamePairs {
    fn push(&mut self, names: [&str; 2]) -> Result<()> {
        check_limit(self.ends.len() + 1, Graph::MAX_EDGES, "edges")?;
        make_room(&mut self.ends, 1)?;
        self.text.try_reserve(names[0].len() + names[1].len()).map_err(|_| Error::OutOfMemory)?;
        let ends = names.map(|name| {
            self.text.push_str(name);
            self.text.len()
        });
        self.ends.push(ends);
        Ok(())
    }

    fn iter(&self) -> impl Iterator<Item = [&str; 2]> {
        self.ends.iter().scan(0, |start, &[middle, end]| {
            Some([&self.text[std::mem::replace(start, end)..middle], &self.text[middle..end]])
        })
    }
}

/// A graph whose nodes are declared, in any order with its edges. Both keep the order of the input.
#[derive(Default)]
pub(crate) struct Roster {
    builder: GraphBuilder,
    /// The edges from the first one on that came before one of its ends.
    waiting: NamePairs,
    waiting_lines: Vec<u64>,
}

impl Roster {
    pub fn node_count(&self) -> usize {
        self.builder.vertex_count()
    }

    pub fn find(&self, id: &str) -> Option<VertexId> {
        self.builder.find(id)
    }

    pub fn node(&mut self, id: &str) -> Result<VertexId> {
        let known = self.node_count();
        let vertex = self.builder.vertex(id)?;
        if vertex.index() < known {
            fail!("two nodes have the id {}", quote(id));
        }
        Ok(vertex)
    }

    pub fn label(&mut self, vertex: VertexId, label: &str) {
        self.builder.relabel(vertex, label);
    }

    pub fn edge(&mut self, ends: [&str; 2], line: u64) -> Result<()> {
        if self.waiting_lines.is_empty()
            && let [Some(u), Some(v)] = ends.map(|id| self.builder.find(id))
        {
            return Ok(self.builder.edge(u, v)?);
        }
        make_room(&mut self.waiting_lines, 1)?;
        self.waiting_lines.push(line);
        self.waiting.push(ends)
    }

    pub fn build(mut self) -> Result<Graph> {
        for (ends, &line) in self.waiting.iter().zip(&self.waiting_lines) {
            let [u, v] = ends.map(|id| {
                let missing =
                    || Fault::new(format!("an edge ends at {}, but no node has that id", quote(id)));
                self.builder.find(id).ok_or_else(|| missing().at(line))
            });
            self.builder.edge(u?, v?)?;
        }
        Ok(self.builder.build())
    }
}

/// Entries of a matrix or of neighbour lists. An edge may stand at both ends without counting as a repeat.
#[derive(Default)]
pub(crate) struct Entries(Vec<[VertexId; 2]>);

impl Entries {
    pub const MAX: usize = 2 * Graph::MAX_EDGES;

    pub fn push(&mut self, from: VertexId, to: VertexId) -> Result<()> {
        check_limit((self.0.len() + 1).div_ceil(2), Graph::MAX_EDGES, "edges")?;
        make_room(&mut self.0, 1)?;
        self.0.push([from, to]);
        Ok(())
    }

    /// Drops the entries that list `vertex`.
    pub fn remove(&mut self, vertex: VertexId) {
        self.0.retain(|&[_, v]| v != vertex);
    }

    /// Whether each vertex lists those that list it, counting only the entries that `counts` takes by their place and
    /// their second vertex. `None` if it takes none.
    pub fn are_mutual(&self, vertices: usize, counts: impl Fn(usize, VertexId) -> bool) -> Option<bool> {
        let mut entries = self.0.iter().enumerate().filter(|&(place, &[_, v])| counts(place, v)).peekable();
        entries.peek()?;
        let mut balance: IdVec<VertexId, i64> = IdVec::filled(0, vertices);
        for (_, &[u, v]) in entries {
            // Equal lists have equal sums, and unequal ones hardly ever do at every vertex.
            balance[u] += v.index() as i64 + 1;
            balance[v] -= u.index() as i64 + 1;
        }
        Some(balance.iter().all(|&difference| difference == 0))
    }

    pub fn count(&self) -> usize {
        self.0.len()
    }

    /// Replaces each vertex by another.
    pub fn renumber(&mut self, new: impl Fn(VertexId) -> VertexId) {
        self.0.iter_mut().for_each(|ends| *ends = ends.map(&new));
    }

    /// Adds the edges to `builder`, which has all their vertices.
    pub fn build(self, mut builder: GraphBuilder) -> Result<Graph> {
        let mut is_echo = vec![false; self.0.len()];
        if self.0.iter().any(|[u, v]| u < v) && self.0.iter().any(|[u, v]| u > v) {
            self.find_echoes(builder.vertex_count(), &mut is_echo);
        }
        let edges = self.0.into_iter().zip(is_echo).filter(|&(_, is_echo)| !is_echo);
        edges.map(|(ends, _)| ends).try_for_each(|[u, v]| builder.edge(u, v))?;
        Ok(builder.build())
    }

    /// Marks each entry from a higher to a lower vertex that the lower one lists too.
    fn find_echoes(&self, vertices: usize, is_echo: &mut [bool]) {
        let upward = self.0.iter().filter(|[u, v]| u < v).map(|&[u, v]| (u, v));
        let higher_neighbours = Buckets::group(vertices, upward);
        let downward =
            (0u32..).zip(&self.0).filter(|(_, [u, v])| u > v).map(|(place, &[u, v])| (v, (u, place)));
        let listers = Buckets::group(vertices, downward);
        // Marking pays only for a long list, since each mark is a cache miss.
        let mut listed_by: IdVec<VertexId, VertexId> = IdVec::filled(VertexId::NONE, vertices);
        for lower in ids::<VertexId>(vertices) {
            let listed = &higher_neighbours[lower];
            let is_long = listed.len() > SHORT_LIST;
            if is_long {
                listed.iter().for_each(|&v| listed_by[v] = lower);
            }
            for &(higher, place) in &listers[lower] {
                is_echo[place as usize] =
                    if is_long { listed_by[higher] == lower } else { listed.contains(&higher) };
            }
        }
    }
}

/// The graph with these clockwise lists, whose entries are all vertices. Its labels count from 1.
pub(crate) fn from_rotation(lists: &Buckets<VertexId, VertexId>, notes: &mut Vec<String>) -> Result<Graph> {
    let graph = Graph::from_rotation(lists, 1)?;
    if graph.given_rotation().is_some() {
        return Ok(graph);
    }
    notes.push("the lists do not name each edge once at each end, so their order was not used".into());
    let mut entries = Entries::default();
    for u in ids(lists.key_count()) {
        lists[u].iter().try_for_each(|&v| entries.push(u, v))?;
    }
    entries.build(GraphBuilder::numbered(lists.key_count(), 1)?)
}

/// Adds the edges between consecutive vertices, and for a face the one that closes it.
pub(crate) fn add_path(builder: &mut GraphBuilder, path: &[VertexId], closed: bool) -> Result<()> {
    let closing = path.last().zip(path.first()).filter(|_| closed).map(|(&u, &v)| [u, v]);
    let mut sides = path.windows(2).map(|pair| [pair[0], pair[1]]).chain(closing);
    Ok(sides.try_for_each(|[u, v]| builder.edge(u, v))?)
}
