//! Gives sketches their size, labels them, and puts them side by side above the caption.

use kurbo::{Affine, Rect};

use super::error::Limit;
use super::scene::{Align, Group, Len, Mark, Path, Scene, Spot, Text};
use super::sketch::Sketch;
use super::style::{Dot, Font, Theme};
use super::text::{self, Label};
use super::views::relaxed::is_plane;
use super::{FigureError, FigureOptions, Labels, caption, labels};

/// 14 cm, a common text width. A figure without a given width is wider only if it needs the room.
pub(super) const PAGE: f64 = 396.85;
/// The widest that a panel gets without a given width.
const WIDEST: f64 = 4000.0;
/// The narrowest that a figure with a caption gets without a given width.
const NARROWEST: f64 = 250.0;
/// The white space round a figure.
const BORDER: f64 = 2.0;
/// The most labels in a panel that `Labels::Auto` shows.
const MOST_LABELS: usize = 200;
const ALL_LABELS: Limit = Limit {
    target: "a labelled figure",
    what: "labels",
    most: 2000,
    alternative: "turn the labels off; the html viewer still shows them on hovering",
};

/// A sketch on its way to the page.
struct Panel<'a> {
    sketch: &'a Sketch,
    bounds: Rect,
    /// One for each node, or none at all.
    labels: Vec<Option<Label>>,
    /// The room for marks and labels on the left, and again on the right.
    margin: f64,
    /// Points per unit of the sketch.
    scale: f64,
}

/// The scene that shows the sketches from left to right.
pub(super) fn compose(sketches: &[&Sketch], options: &FigureOptions) -> Result<Scene, FigureError> {
    let mut panels: Vec<Panel> = sketches.iter().map(|sketch| Panel::new(sketch, options)).collect();
    panels.iter().try_for_each(|panel| ALL_LABELS.check(panel.labels.iter().flatten().count()))?;
    let mut width = fit(&mut panels, options);
    if options.labels == Labels::Auto && options.width.is_some() {
        for panel in panels.iter_mut().filter(|panel| panel.scale < panel.sketch.scales.crowded) {
            panel.labels.clear();
        }
        width = fit(&mut panels, options);
    }
    let theme = theme(&panels, width, options);

    let mut placed = Vec::new();
    for panel in &panels {
        let (group, ink) = panel.group(&theme);
        if panel.sketch.checked && !is_plane(&group) {
            return Err(FigureError::Crowded);
        }
        placed.push((group, ink));
    }
    // A label that is wider than its whole panel widens the figure: nothing is ever clipped.
    let inked: f64 = placed.iter().map(|(_, ink)| ink.width()).sum();
    if inked > width {
        width = inked + 2.0 * BORDER * placed.len() as f64;
    }

    let sentences = sentences(sketches);
    let mut caption = None;
    let mut floor = BORDER;
    if options.caption {
        let entries = caption::legend(placed.iter().map(|(group, _)| group));
        let (group, height) = caption::group(&entries, &sentences, width, &theme);
        (caption, floor) = (Some(group), height);
    }
    let (anchors, [below, above]) = align(&panels, &placed);
    let gap = (width - inked) / placed.len() as f64;
    let mut left = gap / 2.0;
    let mut groups = Vec::new();
    for ((mut group, ink), anchor) in placed.into_iter().zip(anchors) {
        group.shift(Len::of(left - ink.x0), Len::of(floor + below - anchor));
        left += ink.width() + gap;
        groups.push(group);
    }
    groups.extend(caption);
    Ok(Scene {
        width: Len::of(width),
        height: Len::of(floor + below + above + BORDER),
        title: sketches.last().map(|sketch| sketch.title.clone()).unwrap_or_default(),
        description: sentences.join(" "),
        theme,
        groups,
    })
}

/// A height in each panel that is to be level with the others', and how far the ink reaches below and above it.
/// These are the axes, unless that makes the figure much taller than centring does.
fn align(panels: &[Panel], placed: &[(Group, Rect)]) -> (Vec<f64>, [f64; 2]) {
    let with_reach = |anchors: Vec<f64>| {
        let reaches = placed.iter().zip(&anchors).map(|((_, ink), y)| [y - ink.y0, ink.y1 - y]);
        let reach = reaches.reduce(|a, b| [a[0].max(b[0]), a[1].max(b[1])]).unwrap_or_default();
        (anchors, reach)
    };
    let axes = with_reach(panels.iter().map(|panel| -panel.bounds.y0 * panel.scale).collect());
    let centres = with_reach(placed.iter().map(|(_, ink)| ink.center().y).collect());
    if axes.1[0] + axes.1[1] <= 1.15 * (centres.1[0] + centres.1[1]) { axes } else { centres }
}

/// The captions of the sketches. Those of a pair say which is which.
fn sentences(sketches: &[&Sketch]) -> Vec<String> {
    let mut captions: Vec<Vec<String>> = sketches.iter().map(|sketch| sketch.caption.clone()).collect();
    if let [left, right] = &mut captions[..] {
        left[0].insert_str(0, "Left: ");
        right[0].insert_str(0, "Right: ");
    }
    captions.concat()
}

/// Sets the margin and scale of each panel, and returns the width of the figure.
fn fit(panels: &mut [Panel], options: &FigureOptions) -> f64 {
    let given = options.width.map(|width| width.0.points());
    let (page, count) = (given.unwrap_or(PAGE), panels.len() as f64);
    for panel in panels.iter_mut() {
        panel.margin = (BORDER + 3.0 + panel.overhang() + 3.0 * (count - 1.0)).min(page / count / 5.0);
    }
    let margins: f64 = panels.iter().map(|panel| 2.0 * panel.margin).sum();
    let ideal: f64 = panels.iter().map(|panel| panel.sketch.scales.ideal * panel.span()).sum();
    let squeeze = ((PAGE - margins) / ideal).min(1.0);
    for panel in panels.iter_mut() {
        let scale = (panel.sketch.scales.ideal * squeeze).max(panel.least_scale());
        panel.scale = scale.min(WIDEST / panel.span());
    }
    let natural: f64 = panels.iter().map(|panel| panel.scale * panel.span()).sum();
    let Some(width) = given else {
        return (natural + margins).max(if options.caption { NARROWEST } else { 0.0 });
    };
    panels.iter_mut().for_each(|panel| panel.scale *= (width - margins) / natural);
    width
}

/// The largest marks, lines and labels that suit all the panels.
fn theme(panels: &[Panel], width: f64, options: &FigureOptions) -> Theme {
    let roomy = Theme::roomy(options.colour);
    let least = |of: &dyn Fn(&Panel) -> f64| panels.iter().map(of).fold(f64::INFINITY, f64::min);
    // A few tight spots must not shrink every mark to nothing.
    let room = least(&|panel| panel.scale * panel.sketch.room.max(1.1 / panel.sketch.scales.crowded));
    let label = least(&|panel| panel.label_size());
    // Seen whole, a dense figure needs more ink than its tightest spots allow: up to a share of the distance
    // between neighbouring marks, and less of it beside labels.
    let pitch = least(&|panel| 2.0 * panel.scale / panel.sketch.scales.bare);
    let share = if panels.iter().all(|panel| panel.labels.is_empty()) { 1.0 } else { 0.33 };
    let visible = |on_a_page: f64, most: f64| (on_a_page * width / PAGE).min(most * share * pitch);
    Theme {
        line: (0.36 * room).min(roomy.line).max(visible(0.36, 0.22)),
        dot: room.min(roomy.dot).max(visible(0.8, 0.4)),
        disc: panels.iter().filter_map(|panel| panel.disc(label)).fold(0.0, f64::max),
        label,
        caption_zoom: ((width / 150.0).floor() / 4.0).max(1.0),
        ..roomy
    }
}

impl<'a> Panel<'a> {
    fn new(sketch: &'a Sketch, options: &FigureOptions) -> Self {
        let raw = || sketch.nodes.iter().map(|node| node.label.as_deref());
        let shown = match options.labels {
            Labels::Auto => raw().flatten().count() <= MOST_LABELS,
            which => which == Labels::All,
        };
        let read = |raw| Some(Label::new(raw, options.math_labels)).filter(|label| !label.plain.is_empty());
        let labels = if shown { raw().map(|raw| raw.and_then(read)).collect() } else { Vec::new() };
        Self { sketch, bounds: sketch.bounds(), labels, margin: 0.0, scale: 1.0 }
    }

    /// The width in the sketch's units. Even a single point takes some.
    fn span(&self) -> f64 {
        self.bounds.width().max(1.0)
    }

    fn label_widths(&self) -> impl Iterator<Item = f64> {
        self.labels.iter().flatten().map(|label| text::width(&label.plain))
    }

    /// The scale that the longest label asks for beyond that of two digits, up to a point.
    fn surcharge(&self) -> f64 {
        self.sketch.scales.per_em
            * (self.label_widths().fold(0.0, f64::max) - text::width("00")).clamp(0.0, 6.0)
    }

    fn least_scale(&self) -> f64 {
        let scales = self.sketch.scales;
        if self.labels.is_empty() { scales.bare } else { scales.labelled + self.surcharge() }
    }

    /// The room that the labels of the leftmost and rightmost nodes would like beside them.
    fn overhang(&self) -> f64 {
        let near = |x: f64| (x - self.bounds.center().x).abs() > 0.45 * self.bounds.width() - 0.5;
        let outermost = self.sketch.nodes.iter().zip(&self.labels).filter(|(node, _)| near(node.at.x));
        let widths = outermost.filter_map(|(_, label)| Some(text::width(&label.as_ref()?.plain)));
        widths.map(|width| 8.0 * width + 2.0).fold(0.0, f64::max)
    }

    /// The largest font size that lets the vertices hold their labels, or else one that suits the room beside them.
    fn label_size(&self) -> f64 {
        let in_discs = [8.0, 7.0, 6.0].into_iter().find(|&size| self.disc(size).is_some());
        in_discs.unwrap_or(match (self.scale - self.surcharge()) / self.sketch.scales.crowded {
            _ if self.labels.is_empty() => 8.0,
            2.2.. => 8.0,
            1.7.. => 7.0,
            1.2.. => 6.0,
            _ => 5.0,
        })
    }

    /// The radius of discs that hold every label, if those are short and there is room.
    fn disc(&self, size: f64) -> Option<f64> {
        let widest = self.label_widths().reduce(f64::max)?;
        let radius = size * ((widest / 2.0).hypot(0.36) + 0.16).max(0.7);
        let only_vertices =
            self.sketch.nodes.iter().all(|node| node.label.is_none() || node.style == Dot::Vertex);
        (only_vertices && widest < 1.8 && radius <= self.sketch.room * self.scale).then_some(radius)
    }

    /// The panel with its geometry starting at the origin, and the box round its ink.
    fn group(&self, theme: &Theme) -> (Group, Rect) {
        let to_page = Affine::scale(self.scale) * Affine::translate(-self.bounds.origin().to_vec2());
        let discs = self.disc(theme.label).is_some();
        let mut group = Group { name: self.sketch.name, ..Group::default() };
        for stroke in &self.sketch.strokes {
            group
                .paths
                .push(Path { edge: stroke.edge, ..Path::new(stroke.style, &(to_page * &stroke.path)) });
        }
        let frame = to_page.transform_rect_bbox(self.bounds);
        let mut ink = frame.inflate(theme.line, theme.line);
        for node in &self.sketch.nodes {
            let style = if discs && node.style == Dot::Vertex { Dot::Disc } else { node.style };
            let at = Spot::of(to_page * node.at);
            let reach = theme.symbol(style, 1.0).radius.points() + theme.line / 2.0;
            ink = ink.union(Rect::from_center_size(at.point(), (2.0 * reach, 2.0 * reach)));
            group.marks.push(Mark { style, at, owner: node.owner, point: node.point, zoom: 1.0 });
        }
        for (mark, label) in self.labels.iter().enumerate() {
            let Some(Label { plain, tex }) = label.clone() else { continue };
            let centred = Text::new(Font::Label, group.marks[mark].at.point(), Align::Middle, plain);
            group.texts.push(Text { tex, mark: Some(mark), ..centred });
        }
        if !discs {
            let reach = (self.span() * self.scale - frame.width()) / 2.0 + self.margin - BORDER;
            let curves = self.sketch.strokes.iter().map(|stroke| (stroke.style, to_page * &stroke.path));
            let boxes = labels::place(&mut group, curves, theme, [frame.x0 - reach, frame.x1 + reach]);
            ink = boxes.into_iter().fold(ink, |ink, label| ink.union(label));
        }
        (group, ink)
    }
}
