//! The output of nauty's `listg -e`: for each graph a caption unless `-q` was given, the numbers of vertices and
//! edges, and then the edges, several to a line.

use crate::error::make_room;
use crate::graph::{Graph, GraphBuilder, VertexId};
use crate::text::head::is_nauty_caption;
use crate::text::{Result, Text, check_limit, fail, next_number, quote, whole_number};

/// The fewest edges of each graph, in a stream with one edge a line. Smaller blocks occur in plain edge lists.
const MIN_BLOCK_EDGES: usize = 3;

/// Whether the text has this layout, and cannot be one plain edge list.
pub(super) fn fits(body: &str, whole: bool) -> bool {
    let numbers = |line: &str| line.split_ascii_whitespace().map(whole_number).collect::<Option<Vec<_>>>();
    let body = if whole { body } else { body.rsplit_once('\n').map_or(body, |(lines, _)| lines) };
    let mut lines = body.lines().map(str::trim).filter(|line| !line.is_empty()).peekable();
    if lines.next_if(|line| is_nauty_caption(line)).is_some() {
        // A matrix of two vertices starts with 0.
        return lines.next().and_then(numbers).is_some_and(|counts| counts.len() == 2 && counts[0] > 0);
    }
    let mut edge_counts = Vec::new();
    let mut has_several_pairs = false;
    while let Some(line) = lines.next() {
        let Some([n, m]) = numbers(line).and_then(|counts| <[usize; 2]>::try_from(counts).ok()) else {
            return false;
        };
        let mut missing = m;
        while missing > 0 {
            let Some(line) = lines.next() else { return has_several_pairs && !whole };
            let is_pairs = |ends: &Vec<usize>| ends.len().is_multiple_of(2) && ends.iter().all(|&v| v <= n);
            let Some(pairs) = numbers(line).filter(is_pairs).map(|ends| ends.len() / 2) else { return false };
            let Some(rest) = missing.checked_sub(pairs) else { return false };
            missing = rest;
            has_several_pairs |= pairs > 1 && line.contains("  ");
        }
        edge_counts.push(m);
    }
    has_several_pairs || (edge_counts.len() > 1 && edge_counts.iter().all(|&m| m >= MIN_BLOCK_EDGES) && whole)
}

pub(super) fn read(text: &mut Text) -> Result<Option<Graph>> {
    text.skip_blank(b"#%")?;
    if text.peek_line()?.is_some_and(is_nauty_caption) {
        text.next_line()?;
        text.skip_blank(b"")?;
    }
    let Some(line) = text.next_line()? else { return Ok(None) };
    let mut words = line.split_ascii_whitespace();
    let n = next_number(&mut words, "the number of vertices")?;
    let m = next_number(&mut words, "the number of edges")?;
    if words.next().is_some() {
        fail!("expected the numbers of vertices and edges, found {}", quote(line));
    }
    check_limit(n, Graph::MAX_VERTICES, "vertices")?;
    check_limit(m, Graph::MAX_EDGES, "edges")?;

    let mut ends: Vec<u32> = Vec::new();
    while ends.len() < 2 * m {
        let Some(line) = text.next_line()? else {
            fail!("the file ends after {} of its {m} edges", ends.len() / 2)
        };
        let mut words = line.split_ascii_whitespace().peekable();
        while words.peek().is_some() {
            let v = next_number(&mut words, "an end of an edge")?;
            if v > n {
                fail!("an edge ends at vertex {v}, but there are {n} vertices");
            } else if ends.len() == 2 * m {
                fail!("there are more edges than the {m} that were announced");
            }
            make_room(&mut ends, 1)?;
            ends.push(v as u32);
        }
    }
    // listg counts from 0 unless it is told otherwise.
    let first = u32::from(ends.contains(&(n as u32)));
    if first == 1 && ends.contains(&0) {
        fail!("edges end at both 0 and {n}, but there are {n} vertices");
    }
    let mut builder = GraphBuilder::numbered(n, first)?;
    for &[u, v] in ends.as_chunks().0 {
        builder.edge(VertexId::new(u - first), VertexId::new(v - first))?;
    }
    Ok(Some(builder.build()))
}
