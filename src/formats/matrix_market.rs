//! Matrix Market files with a square matrix. Each entry other than zero is an edge.

use std::io::{self, Write};

use crate::formats::common::Entries;
use crate::graph::{Graph, GraphBuilder, VertexId};
use crate::support::ids::Id;
use crate::text::{Out, Result, Text, check_limit, fail, next_number, quote, real_number};

/// What the first line says.
struct Banner {
    /// Whether entries give their row and column. If not, they are listed column by column.
    coordinate: bool,
    /// How many numbers make up a value.
    parts: usize,
    /// For a matrix that stores one triangle, how far below the diagonal each column starts.
    triangle: Option<usize>,
}

impl Banner {
    fn parse(line: &str) -> Result<Self> {
        let lower = line.trim_start_matches('%').to_ascii_lowercase();
        let words: Vec<&str> = lower.split_ascii_whitespace().take(6).collect();
        let ["matrixmarket", "matrix", layout @ ("coordinate" | "array"), field, symmetry] = words[..] else {
            fail!("expected \"%%MatrixMarket matrix\", layout, field and symmetry, found {}", quote(line));
        };
        let parts = match field {
            "pattern" if layout == "coordinate" => 0,
            "real" | "double" | "integer" | "unsigned-integer" => 1,
            "complex" => 2,
            _ => fail!("unknown field {}", quote(field)),
        };
        let triangle = match symmetry {
            "general" => None,
            "symmetric" | "hermitian" => Some(0),
            "skew-symmetric" => Some(1),
            _ => fail!("unknown symmetry {}", quote(symmetry)),
        };
        Ok(Self { coordinate: layout == "coordinate", parts, triangle })
    }

    /// The number of rows, and that of entries.
    fn size(&self, line: &str) -> Result<(usize, usize)> {
        let mut words = line.split_ascii_whitespace();
        let n = next_number(&mut words, "the number of rows")?;
        let columns = next_number(&mut words, "the number of columns")?;
        check_limit(n, Graph::MAX_VERTICES, "vertices")?;
        if columns != n {
            fail!("the matrix has {n} rows and {columns} columns, but an adjacency matrix is square");
        }
        let count = match self.triangle {
            _ if self.coordinate => next_number(&mut words, "the number of entries")?,
            Some(gap) => n.saturating_mul(n + 1) / 2 - gap * n,
            None => n.saturating_mul(n),
        };
        check_limit(count, Entries::MAX, "matrix entries")?;
        Ok((n, count))
    }

    /// Whether the value in `words` is other than zero.
    fn is_edge<'a>(&self, mut words: impl Iterator<Item = &'a str>) -> Result<bool> {
        (0..self.parts).try_fold(self.parts == 0, |is_edge, _| {
            let Some(word) = words.next() else { fail!("expected a value, but the line ends") };
            let Some(value) = real_number(word) else { fail!("expected a number, found {}", quote(word)) };
            Ok(is_edge || value != 0.0)
        })
    }
}

pub(super) fn read(text: &mut Text, notes: &mut Vec<String>) -> Result<Option<Graph>> {
    text.skip_blank(b"")?;
    let Some(line) = text.next_line()? else { return Ok(None) };
    let banner = Banner::parse(line)?;
    text.skip_blank(b"%")?;
    let Some(line) = text.next_line()? else { fail!("the file ends before the size of the matrix") };
    let (n, count) = banner.size(line)?;

    let mut entries = Entries::default();
    let mut zeros = 0;
    let mut next = [banner.triangle.unwrap_or(0), 0];
    for done in 0..count {
        text.skip_blank(b"%")?;
        let Some(line) = text.next_line()? else {
            fail!("the file ends after {done} of its {count} entries")
        };
        let mut words = line.split_ascii_whitespace();
        let mut place = next;
        if banner.coordinate {
            for index in &mut place {
                *index = match next_number(&mut words, "a row and a column")? {
                    number if (1..=n).contains(&number) => number - 1,
                    number => fail!("{number} is no row or column: they run from 1 to {n}"),
                };
            }
        } else if next[0] + 1 < n {
            next[0] += 1;
        } else {
            next = [banner.triangle.map_or(0, |gap| next[1] + 1 + gap), next[1] + 1];
        }
        if banner.is_edge(words)? {
            entries.push(VertexId::at(place[0]), VertexId::at(place[1]))?;
        } else if banner.coordinate {
            zeros += 1;
        }
    }
    while text.skip_blank(b"")?.is_some() && text.ahead(2) != "%%" {
        if !text.next_line()?.is_some_and(|line| line.starts_with('%')) {
            fail!("there are more entries than the {count} that the size line gives");
        }
    }
    if zeros > 0 {
        notes.push(format!("stored zeros were not read as edges; there are {zeros}"));
    }
    entries.build(GraphBuilder::numbered(n, 1)?).map(Some)
}

pub(super) fn write(graph: &Graph, out: &mut Out) -> io::Result<()> {
    let n = graph.vertex_count();
    let m = graph.edge_count();
    writeln!(out, "%%MatrixMarket matrix coordinate pattern symmetric\n{n} {n} {m}")?;
    let mut edges = graph.edge_list().iter();
    edges.try_for_each(|&[u, v]| writeln!(out, "{} {}", u.max(v).get() + 1, u.min(v).get() + 1))
}
