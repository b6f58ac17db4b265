//! SVG. Each element has a class, and says how it looks in presentation attributes.
//!
//! There is no style sheet: some programs ignore one, and in a web page it would reach into other pictures. Any CSS
//! rule outranks an attribute, so the classes still restyle a picture.
//!
//! Numbers go in as the strings of [`Len`], so that the file has exactly the coordinates that were checked.

use svg::Node;
use svg::node::element::{Description, Element, Group, Rectangle, SVG, Title};

use super::hyphenated;
use crate::figure::length::Len;
use crate::figure::scene::{Align, Mark, Owner, PagePoint, Path, Scene, Step, Text};
use crate::figure::style::{Colour, Paint};

const FONTS: &str = "DejaVu Sans Condensed, Helvetica, Arial, sans-serif";

pub(super) fn document(scene: &Scene) -> String {
    format!("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n{}\n", element(scene))
}

/// The `svg` element.
pub(super) fn element(scene: &Scene) -> SVG {
    let Scene { width, height, .. } = scene;
    let background = Rectangle::new()
        .set("class", "background")
        .set("width", width.to_string())
        .set("height", height.to_string())
        .set("fill", "#ffffff");
    let mut root = SVG::new()
        .set("class", "onebend")
        .set("role", "img")
        .set("width", format!("{width}pt"))
        .set("height", format!("{height}pt"))
        .set("viewBox", format!("0 0 {width} {height}"))
        .add(Title::new(&scene.title))
        .add(Description::new().add(svg::node::Text::new(&scene.description)))
        .add(background);
    for group in &scene.groups {
        let mut element = Group::new()
            .set("class", format!("{}-group", group.name))
            .set("stroke-linecap", "round")
            .set("stroke-linejoin", "round");
        group.paths.iter().for_each(|item| element.append(path(scene, item)));
        group.marks.iter().for_each(|item| element.append(mark(scene, item)));
        for item in &group.texts {
            element.append(text(
                scene,
                item,
                item.mark.map_or(Owner::Nobody, |mark| group.marks[mark].owner),
            ));
        }
        root.append(element);
    }
    root
}

pub(super) fn colour(colour: Option<Colour>) -> String {
    colour.map_or("none".into(), |Colour { rgb: [r, g, b], .. }| format!("#{r:02x}{g:02x}{b:02x}"))
}

/// SVG's y axis points down.
fn flipped(scene: &Scene, point: PagePoint) -> [Len; 2] {
    [point.x, Len(scene.height.0 - point.y.0)]
}

fn styled(tag: &str, style: &str, owner: Owner) -> Element {
    let mut element = Element::new(tag);
    element.assign("class", hyphenated(style));
    match owner {
        Owner::Vertex(v) => element.assign("data-vertex", v.index()),
        Owner::Edge(e) => element.assign("data-edge", e.index()),
        Owner::Nobody => {}
    }
    element
}

fn assign_lengths<const N: usize>(element: &mut Element, lengths: [(&str, Len); N]) {
    lengths.into_iter().for_each(|(name, length)| element.assign(name, length.to_string()));
}

fn assign_paint(element: &mut Element, paint: Paint) {
    element.assign("fill", colour(paint.fill));
    if paint.stroke.is_some() {
        element.assign("stroke", colour(paint.stroke));
        element.assign("stroke-width", paint.width.to_string());
    }
    if let Some([on, off]) = paint.dash {
        element.assign("stroke-dasharray", format!("{on} {off}"));
    }
}

fn path(scene: &Scene, path: &Path) -> Element {
    let mut element = styled("path", path.style.name(), path.edge.map_or(Owner::Nobody, Owner::Edge));
    assign_paint(&mut element, scene.theme.paint(path.style, path.zoom));
    // The crate's own `Data` holds `f32`, which would round the coordinates of a wide figure.
    let command = |step: &Step| {
        let letter = match step {
            Step::Move(_) => 'M',
            Step::Line(_) => 'L',
            Step::Curve(_) => 'C',
            Step::Close => 'Z',
        };
        let pairs = step.points().iter().map(|&point| flipped(scene, point)).map(|[x, y]| format!("{x},{y}"));
        format!("{letter}{}", pairs.collect::<Vec<_>>().join(" "))
    };
    element.assign("d", path.steps.iter().map(command).collect::<String>());
    element
}

fn mark(scene: &Scene, mark: &Mark) -> Element {
    let symbol = scene.theme.symbol(mark.style, mark.zoom);
    let mut element = styled(if symbol.square { "rect" } else { "circle" }, mark.style.name(), mark.owner);
    assign_paint(&mut element, symbol.paint);
    if let Some(point) = mark.point {
        element.assign("data-point", point.index());
    }
    let [x, y] = flipped(scene, mark.at);
    let radius = symbol.radius;
    if symbol.square {
        let [left, top, side] = [x.0 - radius.0, y.0 - radius.0, 2 * radius.0].map(Len);
        assign_lengths(&mut element, [("x", left), ("y", top), ("width", side), ("height", side)]);
    } else {
        assign_lengths(&mut element, [("cx", x), ("cy", y), ("r", radius)]);
    }
    element
}

/// A plain element, since the crate's `Text` puts line breaks round its content.
fn text(scene: &Scene, text: &Text, owner: Owner) -> Element {
    let mut element = styled("text", text.style.name(), owner);
    let [x, y] = flipped(scene, text.baseline(&scene.theme));
    assign_lengths(
        &mut element,
        [("x", x), ("y", y), ("font-size", Len::of(scene.theme.font_size(text.style)))],
    );
    element.assign("font-family", FONTS);
    if text.turned {
        element.assign("transform", format!("rotate(-90 {x} {y})"));
    }
    match text.align {
        Align::Start => {}
        Align::Middle => element.assign("text-anchor", "middle"),
        Align::End => element.assign("text-anchor", "end"),
    }
    element.append(svg::node::Text::new(&text.plain));
    element
}
