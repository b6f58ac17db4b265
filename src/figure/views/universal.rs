//! The panels of a drawing on a universal set, and of such a set alone.

use super::on_set::Picture;
use super::relaxed::Relaxed;
use super::{Orientation, POINTS, Styled, arcs};
use crate::figure::error::Limit;
use crate::figure::sketch::{Node, Sketch};
use crate::figure::text::counted;
use crate::figure::{FigureError, FigureOptions, Unused, View};
use crate::points::{Drawing, PointSet, SetKind};
use crate::support::ids::ids;

/// The drawing's diagram, turned to match the drawing.
pub(in crate::figure) fn diagram(drawing: &Drawing, options: &FigureOptions) -> Result<Sketch, FigureError> {
    arcs::diagram(drawing.diagram(), Orientation::of(drawing), options.arc_height)
}

/// How many points of the set a picture of the drawing spans.
pub(in crate::figure) fn shown_points(drawing: &Drawing, options: &FigureOptions) -> usize {
    if options.unused == Unused::All { drawing.point_set().size() } else { drawing.prefix() }
}

/// The drawing on its set: in the true or log view if the options name one, and otherwise in the one that suits it.
pub(in crate::figure) fn on_set(drawing: &Drawing, options: &FigureOptions) -> Result<Sketch, FigureError> {
    let set = drawing.point_set();
    let shown = shown_points(drawing, options);
    POINTS.check(drawing.prefix())?;
    Limit { alternative: "show only the unused points of the prefix", ..POINTS }.check(shown)?;
    let styled = Styled::by_arcs(drawing);
    let contents = styled.contents();
    let nodes = styled.nodes(if options.unused == Unused::None { 0 } else { shown });
    let mut sketch = Picture { kind: set.kind(), shown, nodes, styled: Some(styled) }.sketch(options.view);

    let name = set_name(set.kind());
    let size = counted(set.size(), "point", "points");
    let mut sentences = match drawing.prefix() {
        0 => vec![format!("{contents}.")],
        prefix => vec![format!("{contents} on the {name} (first {prefix} of {size}).")],
    };
    sentences.extend(guarantee(set));
    sketch.caption.splice(0..0, sentences);
    sketch.heading = format!("on the {name}");
    Ok(sketch)
}

/// The straight segments, spread out.
pub(in crate::figure) fn relaxed(drawing: &Drawing) -> Result<Relaxed, FigureError> {
    Relaxed::check_size(drawing.graph().vertex_count() + drawing.bends())?;
    Relaxed::new(Styled::by_arcs(drawing), drawing.point_set().kind())
}

pub(in crate::figure) fn point_set(set: PointSet, options: &FigureOptions) -> Result<Sketch, FigureError> {
    if matches!(options.view, View::Relaxed | View::Overview) {
        let reason =
            format!("the {} view needs a graph; show a point set in the true or log view", options.view);
        return Err(FigureError::Usage(reason));
    }
    Limit { alternative: "ask for a smaller set: it is a prefix of this one", ..POINTS }.check(set.size())?;
    let nodes = ids(set.size()).map(Node::numbered).collect();
    let mut sketch =
        Picture { kind: set.kind(), shown: set.size(), nodes, styled: None }.sketch(options.view);
    sketch.name = "points";
    sketch.vertices = set.vertices();
    sketch.title =
        format!("The {} for {}", set_name(set.kind()), counted(set.vertices(), "vertex", "vertices"));
    let size = format!("{}: {}.", sketch.title, counted(set.size(), "point", "points"));
    sketch.caption.splice(0..0, std::iter::once(size).chain(guarantee(set)));
    Ok(sketch)
}

/// What is proved of the set. It says nothing of the drawing in hand, which may take more points: one from a named
/// method can, and so can a saved one.
fn guarantee(set: PointSet) -> Option<String> {
    let graphs = format!("Every planar graph with {}", counted(set.vertices(), "vertex", "vertices"));
    (set.vertices() > 1).then(|| format!("{graphs} fits on the first {}.", set.guaranteed()))
}

fn set_name(kind: SetKind) -> &'static str {
    match kind {
        SetKind::Zigzag => "zigzag set",
        SetKind::LofflerToth => "Löffler–Tóth style set",
        SetKind::DoubleChain => "double chain",
        SetKind::ShortZigzag => "short zigzag set",
    }
}
