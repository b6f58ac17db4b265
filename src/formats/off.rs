//! OFF meshes. The graph has the mesh's vertices, numbered from 0, and the sides of its faces.

use crate::formats::common::add_path;
use crate::graph::{Graph, GraphBuilder, VertexId};
use crate::support::ids::Id;
use crate::text::{Result, Text, check_limit, fail, next_number, whole_number};

/// What follows `OFF`, which may come after letters for texture, colour, normals and further coordinates.
fn after_keyword(line: &str) -> Option<&str> {
    let prefixes = ["ST", "C", "N", "4", "n"];
    prefixes.iter().fold(line, |line, prefix| line.strip_prefix(prefix).unwrap_or(line)).strip_prefix("OFF")
}

/// Whether the keyword stands alone or before the counts, and is not the name of a vertex in an edge.
pub(super) fn fits(body: &str) -> bool {
    let Some(rest) = after_keyword(body) else { return false };
    let line = rest.split(['\n', '#']).next().unwrap_or_default().trim();
    line.is_empty() || line == "BINARY" || line.split_ascii_whitespace().map_while(whole_number).count() > 1
}

/// Only the `first` mesh may lack the keyword.
pub(super) fn read(text: &mut Text, first: bool) -> Result<Option<Graph>> {
    text.skip_blank(b"#")?;
    let Some(line) = text.peek_line()? else { return Ok(None) };
    match after_keyword(line).map(|rest| line.len() - rest.len()) {
        Some(keyword) => text.advance(keyword),
        None if !first => fail!("there are more lines than the OFF header counts"),
        None => {}
    }
    // qhull and nOFF give the dimension first. Beyond 3 the facets are no polygons.
    text.skip_blank(b"#")?;
    if matches!(text.peek_line()?.map(str::trim), Some("2" | "3")) {
        text.next_line()?;
    }
    let mut counts = next_line(text, "the numbers of vertices and faces")?.split_ascii_whitespace();
    let n = next_number(&mut counts, "the number of vertices")?;
    let faces = next_number(&mut counts, "the number of faces")?;
    let mut builder = GraphBuilder::numbered(n, 0)?;
    check_limit(faces, Graph::MAX_EDGES, "faces")?;
    for _ in 0..n {
        next_line(text, "the coordinates of a vertex")?;
    }
    let mut corners = Vec::new();
    for _ in 0..faces {
        // What follows the corners is a colour.
        let mut words = next_line(text, "a face")?.split_ascii_whitespace();
        corners.clear();
        for _ in 0..next_number(&mut words, "the number of a face's corners")? {
            match next_number(&mut words, "a corner of the face")? {
                v if v < n => corners.push(VertexId::at(v)),
                v => fail!("a face has the corner {v}, but the {n} vertices are numbered from 0"),
            }
        }
        add_path(&mut builder, &corners, corners.len() > 2)?;
    }
    Ok(Some(builder.build_merging_repeats()))
}

fn next_line<'t>(text: &'t mut Text, wanted: &str) -> Result<&'t str> {
    text.skip_blank(b"#")?;
    let Some(line) = text.next_line()? else { fail!("expected {wanted}, but the file ends") };
    Ok(line)
}
