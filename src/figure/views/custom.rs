//! The user's own points, to scale, and a drawing on them. The points have about one unit of area each.

use kurbo::{Point, Size};

use super::on_set::Picture;
use super::relaxed::Relaxed;
use super::room::room_among;
use super::{DRAWING_TITLE, POINTS, Styled};
use crate::custom::exact::Difference;
use crate::custom::{BuiltIn, CustomDrawing, Number, Points};
use crate::figure::error::Limit;
use crate::figure::scene::polyline;
use crate::figure::sketch::{Node, Scales, Sketch};
use crate::figure::{FigureError, FigureOptions, Unused, View};
use crate::points::SetKind;
use crate::support::ids::ids;

/// The height over the width of the flattest and the tallest sets whose axes share one scale. Past these, an axis
/// is compressed to make the picture square, which keeps segments straight.
const FLATTEST: f64 = 0.1;
const TALLEST: f64 = 2.0;
/// The length in points that the longer side likes to have, and the least and most for one unit.
const IDEAL_SIDE: f64 = 240.0;
const IDEAL_UNIT: [f64; 2] = [14.0, 75.0];

pub(in crate::figure) fn drawing(
    drawing: &CustomDrawing,
    options: &FigureOptions,
) -> Result<Sketch, FigureError> {
    if options.side_by_side || options.view == View::Overview {
        let reason =
            "a drawing on your own points has no arc diagram to show beside it; use the true view alone";
        return Err(FigureError::Usage(reason.into()));
    }
    let points = drawing.points();
    check_view(points, options.view)?;
    let styled = Styled::by_bends(drawing.placed());
    if options.view == View::Relaxed {
        return Ok(Relaxed::new(styled, SetKind::Zigzag)?.sketch());
    }
    let shown = if options.unused == Unused::None { 0 } else { points.len() };
    Limit { alternative: "show none of the unused points", ..POINTS }.check(shown)?;
    let what = format!("{} on {points}.", styled.contents());
    let mut sketch = sketch(points, styled.nodes(shown), Some(styled), options.view);
    sketch.caption.splice(..0, [what].into_iter().chain(guarantee(points)));
    Ok(sketch)
}

pub(in crate::figure) fn points(points: &Points, options: &FigureOptions) -> Result<Sketch, FigureError> {
    if matches!(options.view, View::Relaxed | View::Overview) {
        let reason = format!("the {} view needs a graph; show points alone in the true view", options.view);
        return Err(FigureError::Usage(reason));
    }
    check_view(points, options.view)?;
    Limit { alternative: "show a part of the set", ..POINTS }.check(points.len())?;
    let mut sketch = sketch(points, ids(points.len()).map(Node::numbered).collect(), None, options.view);
    let name = points.to_string();
    sketch.name = "points";
    sketch.title = name.strip_prefix("the ").map_or_else(|| name.clone(), |rest| format!("The {rest}"));
    sketch.caption.splice(..0, [format!("{}.", sketch.title)].into_iter().chain(guarantee(points)));
    Ok(sketch)
}

/// What is known of a built-in set, in sentences that are short enough for a narrow figure's lines.
fn guarantee(points: &Points) -> Vec<String> {
    let Some((_, vertices)) = BuiltIn::of(points) else { return Vec::new() };
    let noun = if vertices == 1 { "vertex" } else { "vertices" };
    // With no point to spare, no edge can bend.
    let edges = if points.len() == vertices { "No edge needs a bend." } else { "Each edge may bend once." };
    vec![format!("The set holds every planar graph with {vertices} {noun}."), edges.into()]
}

/// The log and relaxed views rest on the order type of the zigzag.
fn check_view(points: &Points, view: View) -> Result<(), FigureError> {
    if matches!(view, View::Log | View::Relaxed) && !points.is_zigzag() {
        return Err(FigureError::Usage(format!(
            "the {view} view is for the universal sets and for zigzag points; use the true view, which is to scale"
        )));
    }
    Ok(())
}

fn sketch(points: &Points, mut nodes: Vec<Node>, styled: Option<Styled>, view: View) -> Sketch {
    if view == View::Log {
        return Picture { kind: SetKind::Zigzag, shown: points.len(), nodes, styled }.sketch(view);
    }
    let frame = Frame::round(points, &nodes);
    nodes.iter_mut().for_each(|node| node.at = frame.place(points.point(node.index())));
    let strokes = styled.as_ref().map_or_else(Vec::new, |styled| {
        styled.strokes(|_, ends| polyline(ends.map(|point| frame.place(points.point(point)))))
    });
    let [least, most] = IDEAL_UNIT;
    Sketch {
        name: "drawing",
        title: DRAWING_TITLE.into(),
        caption: vec![match frame.compressed {
            Some(axis) => format!("True view: to scale, with the {axis} axis compressed."),
            None => "True view: to scale.".into(),
        }],
        vertices: styled.map_or(nodes.len(), |styled| styled.placed.graph().vertex_count()),
        scales: Scales {
            ideal: (IDEAL_SIDE / frame.size.max_side()).clamp(least, most),
            labelled: least,
            per_em: 5.0,
            crowded: if strokes.is_empty() { 13.0 } else { 4.0 },
            bare: 4.0,
        },
        room: room_among(&nodes, &strokes),
        nodes,
        strokes,
        ..Sketch::default()
    }
}

/// The affine map from exact coordinates to the sketch.
struct Frame<'a> {
    /// The least x and y of the points shown, and how far the others reach beyond those.
    corner: [&'a Number; 2],
    extent: [Difference; 2],
    size: Size,
    compressed: Option<char>,
}

impl<'a> Frame<'a> {
    fn round(points: &'a Points, nodes: &[Node]) -> Self {
        let shown = || nodes.iter().map(|node| points.point(node.index()));
        let (any_x, any_y) = &points.coordinates()[0];
        let corner =
            [shown().map(|p| &p.0).min().unwrap_or(any_x), shown().map(|p| &p.1).min().unwrap_or(any_y)];
        let width = Difference::between(corner[0], shown().map(|p| &p.0).max().unwrap_or(any_x));
        let height = Difference::between(corner[1], shown().map(|p| &p.1).max().unwrap_or(any_y));

        let gaps = nodes.len().saturating_sub(1) as f64;
        let (size, compressed) = if width.is_zero() || height.is_zero() {
            (if height.is_zero() { Size::new(gaps, 0.0) } else { Size::new(0.0, gaps) }, None)
        } else {
            let (aspect, compressed) = match height.over(&width) {
                aspect if points.grid_size().is_some() => (aspect, None),
                aspect if aspect < FLATTEST => (1.0, Some('x')),
                aspect if aspect > TALLEST => (1.0, Some('y')),
                aspect => (aspect, None),
            };
            // A grid of unit cells that is w wide has (w + 1)(aspect · w + 1) points. This solves for w.
            let half_sum = (aspect + 1.0) / 2.0;
            let width = ((half_sum * half_sum + aspect * gaps).sqrt() - half_sum) / aspect;
            (Size::new(width, aspect * width), compressed)
        };
        Self { corner, extent: [width, height], size, compressed }
    }

    fn place(&self, (x, y): &(Number, Number)) -> Point {
        let share =
            |axis: usize, value| Difference::between(self.corner[axis], value).over(&self.extent[axis]);
        Point::new(share(0, x) * self.size.width, share(1, y) * self.size.height)
    }
}
