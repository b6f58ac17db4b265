//! The short summaries that are printed when no output is named.

use onebend::formats::Document;
use onebend::planar::{Kuratowski, Witness};
use onebend::{ArcDiagram, Biarcs, Method, Origin, PointSet, VertexId};

/// A witness's paths are spelt out up to this many vertices each.
const LONGEST_PATH: usize = 40;

pub fn document(document: &Document, method: Method) -> String {
    let diagram = document.diagram();
    let graph = diagram.graph();
    let mut rows = vec![
        ("vertices", graph.vertex_count().to_string()),
        ("edges", graph.edge_count().to_string()),
        ("method", diagram.origin().to_string()),
        ("biarcs", biarcs(diagram, method)),
    ];
    if let Some(drawing) = document.drawing() {
        let set = drawing.point_set();
        rows.push(("bends", drawing.bends().to_string()));
        rows.push(("points", format!("{} of {} on {}", drawing.prefix(), set.size(), set.kind())));
        rows.extend(published(set));
    }
    table(&rows)
}

pub fn point_set(set: PointSet) -> String {
    let rows = [
        ("set", set.kind().to_string()),
        ("vertices", set.vertices().to_string()),
        ("points", set.size().to_string()),
    ];
    table(&rows.into_iter().chain(published(set)).collect::<Vec<_>>())
}

fn table(rows: &[(&str, String)]) -> String {
    rows.iter().map(|(key, value)| format!("{key:<10} {value}\n")).collect()
}

fn biarcs(diagram: &ArcDiagram, method: Method) -> String {
    let (n, count) = (diagram.graph().vertex_count(), diagram.biarcs());
    let promise = match diagram.origin() {
        Origin::Quadrangulation => Origin::Quadrangulation,
        Origin::Greedy if method == Method::Greedy || Some(count) > Origin::Credit.biarc_bound(n) => {
            Origin::Greedy
        }
        _ => Origin::Credit,
    };
    let kind = match diagram.kind() {
        _ if count == 0 => String::new(),
        Biarcs::Any => " not all monotone".into(),
        kind => format!(" {kind}"),
    };
    let proof = match diagram.lower_bound() {
        None => String::new(),
        Some(_) if diagram.is_optimal() => ", optimal".into(),
        Some(bound) => format!(", not proved optimal: at least {bound} are needed"),
    };
    format!("{count}{kind} (bound {}){proof}", promise.biarc_bound(n).unwrap_or(count))
}

fn published(set: PointSet) -> Option<(&'static str, String)> {
    let n = set.vertices();
    (n >= 4)
        .then(|| ("published", format!("{} (Felsner et al.), {} (Löffler and Tóth)", 4 * n - 6, 6 * n - 10)))
}

/// Names the branch vertices and the paths between them. Long paths are shortened unless `in_full`.
pub fn witness(witness: &Witness, in_full: bool) -> String {
    let join = |vertices: &[VertexId], separator| {
        vertices.iter().map(|&v| witness.graph().label(v)).collect::<Vec<_>>().join(separator)
    };
    let branches = witness.branch_vertices();
    let mut text = match witness.kind() {
        Kuratowski::K33 => {
            format!("{{{}}} and {{{}}}", join(&branches[..3], ", "), join(&branches[3..], ", "))
        }
        _ => format!("{{{}}}", join(branches, ", ")),
    };
    text = format!("it contains a subdivision of {} on {text}", witness.kind());
    for path in witness.paths() {
        text += &match path.len() {
            length if in_full || length <= LONGEST_PATH => format!("\n  {}", join(path, " -- ")),
            length => {
                let (start, end) = (join(&path[..5], " -- "), join(&path[length - 5..], " -- "));
                format!("\n  {start} -- ({} more; --witness lists them) -- {end}", length - 10)
            }
        };
    }
    text
}
