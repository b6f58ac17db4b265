//! Writes documents, each as one line. They can have a hundred megabytes, so they are never built in memory whole.

use std::io::{self, Write};

use super::saved::{
    AnyDocument, CUSTOM_FORMAT, CUSTOM_KIND, Document, FORMAT, MAX_COORDINATES, POINTS_FORMAT,
};
use crate::arcs::{ArcDiagram, ProofScope, SpineItem};
use crate::custom::{CustomDrawing, Points};
use crate::graph::{Graph, VertexId};
use crate::points::{Drawing, Placed, PointSet};
use crate::text::{Out, buffered, refusal, write_list};

impl Document {
    /// Writes the document as one line. With `coordinates`, a drawing lists the exact points of its prefix.
    ///
    /// # Errors
    /// If `out` fails. With [`io::ErrorKind::InvalidInput`], before anything is written, if coordinates are asked
    /// for more than 10,000 points.
    pub fn write_json(&self, out: &mut impl Write, coordinates: bool) -> io::Result<()> {
        write_document(out, self.diagram(), self.drawing(), coordinates)
    }
}

impl AnyDocument {
    /// Writes the document as one line. One on the user's own points has its coordinates in any case.
    ///
    /// ```
    /// # use onebend::generate::{Family, generate};
    /// let graph = generate(Family::GoldnerHarary, None, 0)?;
    /// let drawing = onebend::draw(&graph, &Default::default())?;
    /// let mut json = Vec::new();
    /// onebend::formats::AnyDocument::from(drawing).write_json(&mut json, false)?;
    /// assert!(json.starts_with(br#"{"format":"onebend/1""#));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// As [`Document::write_json`].
    pub fn write_json(&self, out: &mut impl Write, coordinates: bool) -> io::Result<()> {
        match self {
            Self::Universal(document) => document.write_json(out, coordinates),
            Self::Custom(drawing) => drawing.write_json(out),
        }
    }
}

pub(super) fn write_document(
    out: &mut dyn Write,
    diagram: &ArcDiagram,
    drawing: Option<&Drawing>,
    coordinates: bool,
) -> io::Result<()> {
    drawing.filter(|_| coordinates).map_or(Ok(()), |drawing| check_coordinates(drawing.prefix()))?;
    buffered(out, |out| {
        write_opening(out, FORMAT, diagram.graph())?;
        write_diagram(out, diagram)?;
        drawing.map_or(Ok(()), |drawing| write_drawing(out, drawing, coordinates))?;
        out.write_all(b"}\n")
    })
}

impl CustomDrawing {
    /// Writes the drawing as one line of JSON, a document `onebend/2`, with every point of the set.
    ///
    /// # Errors
    /// If `out` fails.
    pub fn write_json(&self, out: &mut impl Write) -> io::Result<()> {
        buffered(out, |out| {
            write_opening(out, CUSTOM_FORMAT, self.graph())?;
            out.write_all(br#","drawing":{"#)?;
            write_custom_set(out, self.points())?;
            write_points(out, self.placed())?;
            out.write_all(b"}}\n")
        })
    }
}

impl Points {
    /// Writes the set as one line of JSON, which [`Points::read`] reads.
    ///
    /// # Errors
    /// Those of `out`.
    pub fn write_json(&self, out: &mut impl Write) -> io::Result<()> {
        buffered(out, |out| {
            out.write_all(br#"{"format":"onebend-points/2","#)?;
            write_custom_set(out, self)?;
            out.write_all(b"}\n")
        })
    }
}

fn write_custom_set(out: &mut Out, points: &Points) -> io::Result<()> {
    write!(out, r#""point_set":{{"kind":"{CUSTOM_KIND}","points":"#)?;
    write_list(out, points.coordinates(), |out, (x, y)| write!(out, r#"["{x}","{y}"]"#))?;
    out.write_all(b"}")
}

fn write_opening(out: &mut Out, format: &str, graph: &Graph) -> io::Result<()> {
    write!(out, r#"{{"format":"{format}","vertices":"#)?;
    write_list(out, graph.vertices(), |out, v| Ok(serde_json::to_writer(out, &graph.label(v))?))?;
    out.write_all(br#","edges":"#)?;
    write_list(out, graph.edge_list(), |out, &ends| write_edge(out, ends))
}

/// The edges are most of what a large document waits for. Filling each from its end makes it one copy and not five.
#[inline]
fn write_edge(out: &mut Out, [u, v]: [VertexId; 2]) -> io::Result<()> {
    let mut text = [b']'; "[4294967295,4294967295]".len()];
    let mut start = text.len() - 1;
    let mut put = |byte| {
        start -= 1;
        text[start] = byte;
    };
    for (end, before) in [(v, b','), (u, b'[')] {
        let mut rest = end.index() as u32;
        while rest >= 10 {
            put(b'0' + (rest % 10) as u8);
            rest /= 10;
        }
        put(b'0' + rest as u8);
        put(before);
    }
    out.write_all(&text[start..])
}

/// Writes a point set's kind and size as one line of JSON, and with `coordinates` its exact points.
///
/// # Errors
/// As [`Document::write_json`].
pub fn write_point_set_json(set: PointSet, out: &mut impl Write, coordinates: bool) -> io::Result<()> {
    if coordinates {
        check_coordinates(set.size())?;
    }
    buffered(out, |out| {
        write!(out, r#"{{"format":"{POINTS_FORMAT}","#)?;
        write_set(out, set)?;
        if coordinates {
            write_coordinates(out, set, set.size())?;
        }
        out.write_all(b"}\n")
    })
}

fn check_coordinates(points: usize) -> io::Result<()> {
    if points > MAX_COORDINATES {
        return Err(refusal(format!(
            "too many points for exact coordinates: there are {points}, and the limit is {MAX_COORDINATES}"
        )));
    }
    Ok(())
}

fn write_diagram(out: &mut Out, diagram: &ArcDiagram) -> io::Result<()> {
    write!(out, r#","diagram":{{"method":"{}","biarcs":{}"#, diagram.origin(), diagram.biarcs())?;
    if let Some(bound) = diagram.lower_bound() {
        write!(out, r#","lower_bound":{bound},"optimal":{}"#, diagram.is_optimal())?;
    }
    if let Some(ProofScope { biarcs, outer }) = diagram.proof_scope() {
        write!(out, r#","proved_for":{{"biarcs":"{biarcs}","outer":"#)?;
        serde_json::to_writer(&mut *out, &outer.map(|corners| corners.map(|v| v.index())))?;
        out.write_all(b"}")?;
    }
    out.write_all(br#","spine":"#)?;
    write_list(out, diagram.spine(), |out, item| {
        let (key, index) = match item {
            SpineItem::Vertex(v) => (r#"{"vertex":"#, v.index()),
            SpineItem::Crossing(e) => (r#"{"crossing":"#, e.index()),
        };
        out.write_all(key.as_bytes())?;
        write_number(out, index)?;
        out.write_all(b"}")
    })?;
    out.write_all(br#","arcs":"#)?;
    write_list(out, diagram.shapes(), |out, shape| {
        out.write_all(b"\"")?;
        out.write_all(shape.name().as_bytes())?;
        out.write_all(b"\"")
    })?;
    out.write_all(b"}")
}

fn write_drawing(out: &mut Out, drawing: &Drawing, coordinates: bool) -> io::Result<()> {
    out.write_all(br#","drawing":{"#)?;
    write_set(out, drawing.point_set())?;
    write!(out, r#","prefix":{}"#, drawing.prefix())?;
    write_points(out, drawing.placed())?;
    if coordinates {
        write_coordinates(out, drawing.point_set(), drawing.prefix())?;
    }
    out.write_all(b"}")
}

fn write_points(out: &mut Out, placed: &Placed) -> io::Result<()> {
    out.write_all(br#","vertex_points":"#)?;
    write_list(out, placed.vertex_points(), |out, point| write_number(out, point.index()))?;
    out.write_all(br#","bend_points":"#)?;
    write_list(out, placed.graph().edges(), |out, (edge, _)| match placed.bend_point(edge) {
        Some(point) => write_number(out, point.index()),
        None => out.write_all(b"null"),
    })
}

fn write_set(out: &mut Out, set: PointSet) -> io::Result<()> {
    write!(out, r#""point_set":{{"kind":"{}","n":{},"size":{}}}"#, set.kind(), set.vertices(), set.size())
}

fn write_coordinates(out: &mut Out, set: PointSet, points: usize) -> io::Result<()> {
    out.write_all(br#","coordinates":"#)?;
    write_list(out, set.coordinates().take(points), |out, (x, y)| write!(out, r#"["{x}","{y}"]"#))
}

#[inline]
fn write_number(out: &mut Out, number: usize) -> io::Result<()> {
    // Every id is a `u32`, which is faster to print.
    out.write_all(itoa::Buffer::new().format(number as u32).as_bytes())
}
