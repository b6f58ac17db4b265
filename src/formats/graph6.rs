//! graph6 and sparse6, as nauty's formats.txt defines them. One stream may mix the two.

use std::io::{self, Write};

use crate::formats::common::check_size;
use crate::graph::{Graph, GraphBuilder, VertexId};
use crate::support::buckets::Buckets;
use crate::support::ids::{Id, ids};
use crate::text::{Out, Result, Text, fail};

/// The line for this many vertices has 33 MB.
const MAX_WRITTEN: usize = 20_000;

/// How many lines are looked at to recognise the format.
const HEAD_LINES: usize = 20;

/// Each character is six bits plus this.
const BIAS: u8 = b'?';

const HEADERS: [&str; 2] = [">>graph6<<", ">>sparse6<<"];

fn is_code(byte: u8) -> bool {
    (BIAS..=b'~').contains(&byte)
}

/// Whether a word is a graph in graph6, or starts as one in sparse6 does.
pub(super) fn is_sound(word: &str) -> bool {
    let mut text = Text::of(word);
    let length = |n: usize| n.checked_mul(n.saturating_sub(1)).map(|twice| twice.div_ceil(12));
    let dense = size(&mut text).is_ok_and(|n| length(n) == Some(text.rest().len()));
    is_coded(word) && (dense || word.starts_with(':'))
}

fn is_coded(word: &str) -> bool {
    word.strip_prefix([':', ';', '&']).unwrap_or(word).bytes().all(is_code)
}

/// Whether the text is graph6 or sparse6, damaged or not, rather than an edge list that opens with lone names.
pub(super) fn fits(head: &str) -> bool {
    let lines: Vec<&str> =
        head.lines().map(str::trim_ascii).filter(|line| !line.is_empty()).take(HEAD_LINES).collect();
    HEADERS.iter().any(|header| head.starts_with(header))
        || lines.first().is_some_and(|first| {
            let sound = lines.iter().filter(|line| is_sound(line)).count();
            let barred = lines.len() > 1 && lines.iter().all(|line| line.matches('|').count() == 1);
            (lines.iter().all(|line| is_coded(line)) && !barred)
                || 2 * sound + usize::from(is_sound(first)) > lines.len()
        })
}

pub(super) fn read(text: &mut Text) -> Result<Option<Graph>> {
    text.skip_blank(b"#%")?;
    while text.eat(HEADERS[0])? || text.eat(HEADERS[1])? {
        text.skip_blank(b"#%")?;
    }
    let builder = match text.byte_if(|byte| b":;&".contains(&byte))? {
        Some(b':') => read_sparse(text)?,
        Some(b';') => fail!("incremental sparse6 is not supported; nauty's copyg -s makes sparse6 of it"),
        Some(_) => fail!("digraph6 is not supported; nauty's underlyingg makes graph6 of it"),
        None if text.peek()?.is_none() => return Ok(None),
        None => read_dense(text)?,
    };
    text.take_while(|byte| byte == b' ' || byte == b'\t')?;
    if !text.eat("\n")? && text.peek()?.is_some() {
        let n = builder.vertex_count();
        return text.expected(&format!("the end of the line for a graph on {n} vertices"));
    }
    Ok(Some(builder.build()))
}

#[inline]
fn six_bits(text: &mut Text) -> Result<Option<usize>> {
    Ok(text.byte_if(is_code)?.map(|byte| usize::from(byte - BIAS)))
}

fn size(text: &mut Text) -> Result<usize> {
    // One digit, or three after a `~`, or six after two.
    let digits = [1, 3, 6][usize::from(text.eat("~")?) + usize::from(text.eat("~")?)];
    (0..digits).try_fold(0, |size: usize, _| match six_bits(text)? {
        Some(bits) => Ok(size.saturating_mul(64) | bits),
        None => text.expected("the number of vertices in graph6 or sparse6"),
    })
}

fn read_dense(text: &mut Text) -> Result<GraphBuilder> {
    let n = size(text)?;
    let mut builder = GraphBuilder::numbered(n, 0)?;
    let (mut u, mut v) = (0, 1);
    while v < n {
        let Some(bits) = six_bits(text)? else {
            if text.peek()?.is_some_and(|byte| !byte.is_ascii_whitespace()) {
                return text.expected("a graph6 character");
            }
            fail!("the graph6 line is too short for {n} vertices (a list of names needs --from edge-list)");
        };
        if bits == 0 && u + 6 < v {
            u += 6;
            continue;
        }
        for bit in (0..6).rev() {
            if bits >> bit & 1 == 1 && v < n {
                builder.edge(VertexId::at(u), VertexId::at(v))?;
            }
            (u, v) = if u + 1 < v { (u + 1, v) } else { (0, v + 1) };
        }
    }
    Ok(builder)
}

/// The number of bits of a vertex number in sparse6.
fn width(n: usize) -> u32 {
    n.next_power_of_two().trailing_zeros()
}

fn read_sparse(text: &mut Text) -> Result<GraphBuilder> {
    let n = size(text)?;
    let mut builder = GraphBuilder::numbered(n, 0)?;
    let width = width(n);
    let mut v = 0;
    // The lowest `held` of `bits` are still to be used.
    let mut bits = 0usize;
    let mut held = 0;
    while let Some(six) = six_bits(text)? {
        // Only the padding in the last character may step past the last vertex.
        if v >= n {
            fail!("the sparse6 line goes on past its {n} vertices");
        }
        bits = bits << 6 | six;
        held += 6;
        while held > width {
            held -= width + 1;
            let x = bits >> held & ((1 << width) - 1);
            v += bits >> (held + width) & 1;
            if x > v {
                v = x;
            } else if v < n {
                builder.edge(VertexId::at(x), VertexId::at(v))?;
            }
        }
    }
    if held >= 6 && text.peek()?.is_none_or(|byte| byte.is_ascii_whitespace()) {
        fail!("the sparse6 line ends in the middle of an edge");
    }
    Ok(builder)
}

/// A line, six bits to a character.
#[derive(Default)]
struct Line {
    bytes: Vec<u8>,
    /// The unused bits of the last character.
    free: u32,
}

impl Line {
    fn starting_with_size(n: usize) -> Self {
        let mut line = Self::default();
        // One digit, or three after a `~`, or six after two. The first digit must not be a `~` itself.
        let (marks, digits) = match n {
            0..63 => (0, 1),
            63..258_048 => (1, 3),
            _ => (2, 6),
        };
        line.push(usize::MAX, 6 * marks);
        line.push(n, 6 * digits);
        line
    }

    fn push(&mut self, value: usize, bits: u32) {
        for bit in (0..bits).rev() {
            if self.free == 0 {
                self.bytes.push(0);
                self.free = 6;
            }
            self.free -= 1;
            let last = self.bytes.len() - 1;
            self.bytes[last] |= ((value as u64 >> bit & 1) as u8) << self.free;
        }
    }

    fn write(mut self, out: &mut Out) -> io::Result<()> {
        self.bytes.iter_mut().for_each(|byte| *byte += BIAS);
        out.write_all(&self.bytes)?;
        out.write_all(b"\n")
    }
}

pub(super) fn write_dense(graph: &Graph, out: &mut Out) -> io::Result<()> {
    check_size(graph, "graph6", MAX_WRITTEN)?;
    let pairs = |n: usize| n * n.saturating_sub(1) / 2;
    let mut line = Line::starting_with_size(graph.vertex_count());
    let start = line.bytes.len();
    line.bytes.resize(start + pairs(graph.vertex_count()).div_ceil(6), 0);
    for &[u, v] in graph.edge_list() {
        let bit = pairs(u.max(v).index()) + u.min(v).index();
        line.bytes[start + bit / 6] |= 32 >> (bit % 6);
    }
    line.write(out)
}

pub(super) fn write_sparse(graph: &Graph, out: &mut Out) -> io::Result<()> {
    let n = graph.vertex_count();
    let lower = Buckets::group(n, graph.edge_list().iter().map(|&[u, v]| (u.max(v), u.min(v))));
    let mut line = Line::starting_with_size(n);
    let width = width(n);
    let mut current = 0;
    for v in ids::<VertexId>(n) {
        for u in &lower[v] {
            if v.index() > current + 1 {
                line.push(1 << width | v.index(), width + 1);
            }
            line.push(usize::from(v.index() == current + 1) << width | u.index(), width + 1);
            current = v.index();
        }
    }
    // Padding of ones alone would read as a loop at the last vertex here.
    if n == 1 << width && current + 2 == n && line.free > width {
        line.push(0, 1);
    }
    line.push(usize::MAX, line.free);
    out.write_all(b":")?;
    line.write(out)
}
