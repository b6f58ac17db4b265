//! The viewer: one page with its styles, script and data inside it.
//!
//! The panels are the SVG that the other formats show. The script links them, and draws the to-scale window.

use std::fmt::{self, Write};

use ::svg::node::element::{Path, SVG};
use serde::Serialize;

use super::{bytes, hyphenated, svg, xml};
use crate::figure::compose::compose;
use crate::figure::scene::Scene;
use crate::figure::style::Line;
use crate::figure::text::Label;
use crate::figure::views::relaxed::Relaxed;
use crate::figure::views::{self, Styled, universal};
use crate::figure::{FigureError, FigureOptions};
use crate::graph::{EdgeId, VertexId};
use crate::points::{Drawing, PointIndex};
use crate::support::ids::ids;

const EDGE_STYLES: [Line; 3] = [Line::Mountain, Line::Pocket, Line::Biarc];

/// A drawing, from which the panels are made when they are asked for.
#[derive(Clone, Debug)]
pub(in crate::figure) struct Viewer {
    pub drawing: Drawing,
    /// Present if the figure needed it.
    pub relaxed: Option<Relaxed>,
    pub options: FigureOptions,
}

/// What the script knows about a drawing.
#[derive(Serialize)]
struct Data {
    zigzag: bool,
    /// For each point its column, and its level sign(y) · log₂(1 + |y|).
    points: Vec<(u32, f64)>,
    /// For each vertex its label and its point.
    vertices: Vec<(String, usize)>,
    /// For each edge its ends, its style and the point where it bends.
    edges: Vec<(usize, usize, &'static str, Option<usize>)>,
}

pub(super) fn document(scene: &Scene, viewer: Option<&Viewer>) -> Result<Vec<u8>, FigureError> {
    let Some(Viewer { drawing, relaxed, options }) = viewer else {
        return Ok(bytes(|out| page(out, scene, |out| alone(out, scene))));
    };
    let bare = FigureOptions { caption: false, width: None, ..options.clone() };
    let panel = |sketch| compose(vec![sketch], &bare);
    let panels =
        [panel(universal::diagram(drawing, options)?)?, panel(universal::on_set(drawing, options)?)?];
    // The other panels reach further than the relaxed view does, so the page can do without it.
    let layout = relaxed.clone().map_or_else(|| universal::relaxed(drawing), Ok);
    let straight = layout.and_then(|layout| panel(layout.companion()));
    let data = Data::new(drawing, options);
    Ok(bytes(|out| page(out, scene, |out| linked(out, &panels, &straight, &data))))
}

impl Data {
    fn new(drawing: &Drawing, options: &FigureOptions) -> Self {
        let styled = Styled::by_arcs(drawing);
        let graph = drawing.graph();
        let kind = drawing.point_set().kind();
        let point = |point: PointIndex| (kind.column(point), views::level(kind, point));
        let vertex = |(v, point): (VertexId, &PointIndex)| {
            (Label::new(&graph.label(v), options.math_labels).plain, point.index())
        };
        let edge = |(e, [u, v]): (EdgeId, [VertexId; 2])| {
            (
                u.index(),
                v.index(),
                styled.styles[e.index()].name(),
                drawing.bend_point(e).map(PointIndex::index),
            )
        };
        Self {
            zigzag: kind.is_zigzag(),
            points: ids(universal::shown_points(drawing, options)).map(point).collect(),
            vertices: graph.vertices().zip(drawing.vertex_points()).map(vertex).collect(),
            edges: graph.edges().map(edge).collect(),
        }
    }
}

/// `body` closes the `main` element, and adds the scripts.
fn page(out: &mut String, scene: &Scene, body: impl FnOnce(&mut String) -> fmt::Result) -> fmt::Result {
    let title = xml(&scene.title);
    writeln!(out, "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">")?;
    writeln!(out, r#"<meta name="viewport" content="width=device-width, initial-scale=1">"#)?;
    writeln!(out, "<title>{title}</title>\n<style>\n{}", include_str!("viewer.css"))?;
    // The script makes the window's edges, which have no attributes for their colours.
    for style in EDGE_STYLES {
        let colour = svg::colour(scene.theme.paint(style, 1.0).stroke);
        writeln!(out, ":is(#window, figcaption) .{} {{ stroke: {colour} }}", hyphenated(style.name()))?;
    }
    writeln!(out, "</style>\n<header><h1>{title}</h1>")?;
    writeln!(
        out,
        r#"<p id="status" aria-live="polite">Scroll to zoom, drag to move, and double-click to reset.</p>"#
    )?;
    writeln!(out, "</header>\n<main class=\"{}\">", if scene.theme.colour { "colour" } else { "grey" })?;
    body(out)?;
    writeln!(out, "</html>")
}

/// One panel that zooms.
fn alone(out: &mut String, scene: &Scene) -> fmt::Result {
    writeln!(out, "<figure id=\"{}\">\n{}\n</figure>", scene.groups[0].name, svg::element(scene))?;
    writeln!(out, "</main>\n<script>\n{}</script>", include_str!("panels.js"))
}

/// The panels of a drawing, and the window.
fn linked(
    out: &mut String,
    panels: &[Scene],
    straight: &Result<Scene, FigureError>,
    data: &Data,
) -> fmt::Result {
    for (number, panel) in panels.iter().chain(straight).enumerate() {
        writeln!(out, "<figure id=\"{}\">\n{}", panel.groups[0].name, svg::element(panel))?;
        writeln!(out, "<figcaption>{}", xml(&panel.description))?;
        let used = panel.lines();
        for style in EDGE_STYLES.into_iter().filter(|style| number == 0 && used.contains(style)) {
            let line = Path::new().set("class", style.name()).set("d", "M2,5H26");
            writeln!(
                out,
                "<span>{} {}</span>",
                SVG::new().set("width", 28).set("height", 10).add(line),
                style.name()
            )?;
        }
        writeln!(out, "</figcaption>\n</figure>")?;
    }
    out.push_str(include_str!("window.html"));
    writeln!(out, "</main>")?;
    if let Err(reason) = straight {
        writeln!(
            out,
            "<footer>There is no panel with straight segments ({}).</footer>",
            xml(&reason.to_string())
        )?;
    }
    // With no `<` in it, no label can end the script element.
    let json = serde_json::to_string(data).map_err(|_| fmt::Error)?.replace('<', "\\u003c");
    writeln!(out, r#"<script id="data" type="application/json">{json}</script>"#)?;
    let scripts = [include_str!("panels.js"), include_str!("pointing.js"), include_str!("window.js")];
    writeln!(out, "<script type=\"module\">\n{}</script>", scripts.concat())
}
