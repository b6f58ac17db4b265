//! Wavefront OBJ meshes. The graph has the vertices, numbered from 1, the sides of the faces, and the lines.

use crate::formats::common::add_path;
use crate::graph::{Graph, GraphBuilder, VertexId};
use crate::support::ids::Id;
use crate::text::{Fault, Result, Text, check_token, fail, quote, real_number, whole_number};

/// The statements that add neither a vertex nor an edge.
const IGNORED: &str =
    "vt vn vp o g s p mg mtllib usemtl maplib usemap lod bevel c_interp d_interp shadow_obj trace_obj";

fn is_ignored(keyword: &str) -> bool {
    IGNORED.split(' ').any(|ignored| ignored == keyword)
}

/// Whether the text starts as a mesh does: with vertices in space, or with ones in the plane above faces or lines.
pub(super) fn fits(body: &str) -> bool {
    let lines = body.lines().map(str::split_ascii_whitespace);
    let all = lines.filter_map(|mut words| Some((words.next()?, words.filter_map(real_number).count())));
    let statements: Vec<_> = all.filter(|(word, _)| !word.starts_with('#') && !is_ignored(word)).collect();
    let vertices =
        |axes| statements.iter().filter(|&&(word, numbers)| word == "v" && numbers >= axes).count();
    let next = statements.iter().map(|&(word, _)| word).find(|&word| word != "v");
    let is_mesh = vertices(3) > 1 || (vertices(2) > 1 && matches!(next, Some("f" | "l")));
    body.starts_with("mtllib ") || (is_mesh && statements[0].0 == "v")
}

pub(super) fn read(text: &mut Text) -> Result<Option<Graph>> {
    if text.skip_blank(b"#")?.is_none() {
        return Ok(None);
    }
    let mut builder = GraphBuilder::numbered(0, 1)?;
    let (mut line, mut corners) = (String::new(), Vec::new());
    let mut has_edges = false;
    while text.skip_blank(b"#")?.is_some() {
        line.clear();
        // A backslash at the end continues a statement.
        while let Some(part) = text.next_line()?.map(str::trim_end) {
            line.extend([part.trim_end_matches('\\'), " "]);
            check_token(line.len())?;
            if !part.ends_with('\\') || part.contains('#') {
                break;
            }
        }
        let mut words = line.split_ascii_whitespace().take_while(|word| !word.starts_with('#'));
        match words.next().unwrap_or_default() {
            "v" => builder.add_numbered_vertex()?,
            keyword @ ("f" | "l") => {
                corners.clear();
                for word in words {
                    corners.push(corner(word, builder.vertex_count())?);
                }
                add_path(&mut builder, &corners, keyword == "f")?;
                has_edges = true;
            }
            keyword if is_ignored(keyword) => {}
            keyword => fail!("the OBJ statement {} is not supported; v, f and l are", quote(keyword)),
        }
    }
    if !has_edges {
        fail!("the OBJ file has neither faces nor lines");
    }
    Ok(Some(builder.build_merging_repeats()))
}

/// The vertex of `v`, `v/texture` or `v/texture/normal`. A negative number counts back from the last vertex.
fn corner(word: &str, vertices: usize) -> Result<VertexId> {
    let number = word.split('/').next().unwrap_or_default();
    let index = match number.strip_prefix('-') {
        Some(back) => whole_number(back).and_then(|back| vertices.checked_sub(back)),
        None => whole_number(number).and_then(|number| number.checked_sub(1)),
    };
    let missing = || Fault::new(format!("{} is none of the {vertices} vertices above it", quote(word)));
    index.filter(|&index| index < vertices).map(VertexId::at).ok_or_else(missing)
}
