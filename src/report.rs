//! Results in a few lines, for people to read. The command and the web page show these. The wording may change in any
//! release, so programs should read the values or the documents instead.
//!
//! ```
//! use onebend::report::{self, Provenance};
//!
//! let options = onebend::Options::default();
//! let drawing = onebend::draw(&onebend::Graph::from_edges(3, [(0, 1), (1, 2)])?, &options)?;
//! assert!(report::document(&drawing.into(), Provenance::New(&options)).starts_with("vertices   3\n"));
//! # Ok::<(), onebend::Error>(())
//! ```

use crate::custom::{Clearance, CustomDrawing, Points};
use crate::formats::{AnyDocument, Document, Input};
use crate::planar::{Kuratowski, Witness};
use crate::{ArcDiagram, Biarcs, Graph, Options, Origin, PointSet, VertexId};

/// A witness's paths are spelt out up to this many vertices each.
const LONGEST_PATH: usize = 40;
/// The vertices that are shown at each end of a longer path.
const PATH_END: usize = 5;

/// The note for an error of [`Document::drawing_on`].
pub const MISFIT: &str = "the saved diagram does not fit the point set, so a new one is made";

/// A line of a table: a word, and its value.
type Fact = (&'static str, String);

/// Where a result comes from, which decides what was promised for it.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Provenance<'a> {
    /// A search with these options.
    New(&'a Options),
    /// A document, perhaps from a release with weaker bounds.
    Saved,
}

/// The figures of a result beside its bounds, one a line.
pub fn document(document: &AnyDocument, provenance: Provenance) -> String {
    match document {
        AnyDocument::Universal(document) => universal(document, provenance),
        AnyDocument::Custom(drawing) => custom_drawing(drawing),
    }
}

fn universal(document: &Document, provenance: Provenance) -> String {
    let diagram = document.diagram();
    let mut facts = size(diagram.graph());
    facts.push(("method", diagram.origin().to_string()));
    facts.push(("biarcs", biarcs(diagram, provenance)));
    if let Some(drawing) = document.drawing() {
        let set = drawing.point_set();
        facts.push(("bends", drawing.bends().to_string()));
        facts.push(("points", format!("{} of {} on {}", drawing.prefix(), set.size(), set.kind())));
        facts.extend(published(set));
        let promised = match provenance {
            Provenance::New(options) => options.guaranteed_points(set.vertices()),
            Provenance::Saved => None,
        };
        // Without a promise for this drawing, the line says how to get one.
        let by_auto = || format!("{} in a new drawing by the method auto", set.guaranteed());
        facts.push(("guaranteed", promised.map_or_else(by_auto, |prefix| prefix.to_string())));
    }
    table(&facts)
}

fn custom_drawing(drawing: &CustomDrawing) -> String {
    let used = drawing.graph().vertex_count() + drawing.bends();
    let mut facts = size(drawing.graph());
    facts.push(("bends", drawing.bends().to_string()));
    facts.push(("points", format!("{used} of {}", drawing.points().len())));
    facts.push(("set", drawing.points().to_string()));
    facts.extend(drawing.clearance().map(|clearance| match clearance.is_zero() {
        true => ("clearance", format!("below {}", Clearance::from_units(1))),
        false => ("clearance", clearance.to_string()),
    }));
    table(&facts)
}

/// The size of a universal set beside the published ones.
pub fn point_set(set: PointSet) -> String {
    let mut facts = vec![
        ("set", set.kind().to_string()),
        ("vertices", set.vertices().to_string()),
        ("points", set.size().to_string()),
    ];
    facts.extend(published(set));
    facts.push(("guaranteed", set.guaranteed().to_string()));
    table(&facts)
}

/// The user's own points. The ranges show at a glance whether a file was read as meant.
pub fn custom_points(points: &Points) -> String {
    let (mut xs, mut ys): (Vec<_>, Vec<_>) = points.coordinates().iter().map(|(x, y)| (x, y)).unzip();
    let [x_range, y_range] = [&mut xs, &mut ys].map(|values| {
        values.sort_unstable();
        format!("{} to {}", values[0].to_decimal(), values[values.len() - 1].to_decimal())
    });
    table(&[
        ("set", points.to_string()),
        ("points", points.len().to_string()),
        ("x", x_range),
        ("y", y_range),
    ])
}

/// Names the branch vertices and the paths between them. Long paths are shortened unless `in_full`.
pub fn witness(witness: &Witness, in_full: bool) -> String {
    let join = |vertices: &[VertexId], separator| {
        vertices.iter().map(|&v| witness.graph().label(v)).collect::<Vec<_>>().join(separator)
    };
    let branches = witness.branch_vertices();
    let sets = match witness.kind() {
        Kuratowski::K33 => {
            format!("{{{}}} and {{{}}}", join(&branches[..3], ", "), join(&branches[3..], ", "))
        }
        _ => format!("{{{}}}", join(branches, ", ")),
    };
    let mut text = format!("it contains a subdivision of {} on {sets}", witness.kind());
    for path in witness.paths() {
        text += &if in_full || path.len() <= LONGEST_PATH {
            format!("\n  {}", join(path, " -- "))
        } else {
            let start = join(&path[..PATH_END], " -- ");
            let end = join(&path[path.len() - PATH_END..], " -- ");
            format!("\n  {start} -- ({} more; --witness lists them) -- {end}", path.len() - 2 * PATH_END)
        };
    }
    text
}

/// What a reader assumed or dropped, in sentences.
pub fn notes(input: &Input) -> impl Iterator<Item = String> {
    let counted = |count: usize, what: &str| {
        (count > 0).then(|| format!("{count} {what}{}", if count == 1 { "" } else { "s" }))
    };
    let dropped = match (
        counted(input.graph.dropped_loops(), "loop"),
        counted(input.graph.dropped_repeats(), "repeated edge"),
    ) {
        (Some(loops), Some(repeats)) => Some(format!("{loops} and {repeats}")),
        (loops, repeats) => loops.or(repeats),
    };
    input.notes.iter().cloned().chain(dropped.map(|what| format!("dropped {what}")))
}

fn table(facts: &[Fact]) -> String {
    facts.iter().map(|(key, value)| format!("{key:<10} {value}\n")).collect()
}

fn size(graph: &Graph) -> Vec<Fact> {
    vec![("vertices", graph.vertex_count().to_string()), ("edges", graph.edge_count().to_string())]
}

fn biarcs(diagram: &ArcDiagram, provenance: Provenance) -> String {
    let count = diagram.biarcs();
    let kind = match diagram.kind() {
        _ if count == 0 => String::new(),
        Biarcs::Any => " not all monotone".into(),
        kind => format!(" {kind}"),
    };
    let bound = match provenance {
        Provenance::New(options) => options.most_biarcs(diagram),
        Provenance::Saved => saved_bound(diagram),
    };
    let bound = bound.map(|bound| format!(" (bound {bound})")).unwrap_or_default();
    let proof = match diagram.lower_bound() {
        None => String::new(),
        // No diagram of any kind has fewer than none.
        Some(_) if count == 0 => ", optimal".into(),
        Some(_) if diagram.is_optimal() => format!(", optimal {}", scope(diagram)),
        Some(bound) => format!(", not proved optimal: at least {bound} are needed {}", scope(diagram)),
    };
    let is_hearsay =
        matches!(provenance, Provenance::Saved) && diagram.lower_bound().is_some_and(|bound| bound > 0);
    let caveat = if is_hearsay { " (the lower bound is the document's word, and not checked)" } else { "" };
    format!("{count}{kind}{bound}{proof}{caveat}")
}

/// The bound of a diagram's origin. Documents of the first release held every down-up method to that of `credit`,
/// unless `greedy` was asked for by name, and are still shown so.
fn saved_bound(diagram: &ArcDiagram) -> Option<usize> {
    let n = diagram.graph().vertex_count();
    let credit = Origin::Credit.biarc_bound(n);
    match diagram.origin() {
        Origin::Greedy | Origin::Exact | Origin::Outerplanar | Origin::Bipartite
            if Some(diagram.biarcs()) <= credit =>
        {
            credit
        }
        origin => origin.biarc_bound(n),
    }
}

/// The diagrams that a lower bound speaks of.
fn scope(diagram: &ArcDiagram) -> String {
    let Some(scope) = diagram.proof_scope() else {
        return "for a kind of biarcs and an outer face that were not saved".into();
    };
    let kind = if scope.biarcs == Biarcs::Any { "all".into() } else { scope.biarcs.to_string() };
    let outer = scope.outer.map(|corners| corners.map(|v| diagram.graph().label(v)).join(", "));
    let outer = outer.map(|labels| format!(" with the outer face {labels}")).unwrap_or_default();
    format!("among {kind} diagrams{outer}")
}

fn published(set: PointSet) -> Option<Fact> {
    let n = set.vertices();
    (n >= 4)
        .then(|| ("published", format!("{} (Felsner et al.), {} (Löffler and Tóth)", 4 * n - 6, 6 * n - 10)))
}
