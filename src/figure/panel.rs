//! One sketch on its way to the page: its labels, the sizes that suit it, and at last its group of the scene.
//!
//! Sizes are in points, and widths of text in ems, unless a comment says otherwise.

use kurbo::{Affine, Rect};

use super::scene::{Align, Group, Mark, PagePoint, Path, Text};
use super::sketch::{Fit, Sketch};
use super::style::{Dot, Font, Theme};
use super::text::{self, Label};
use super::{FigureOptions, Labels, labels};

/// The white space round a figure.
pub(super) const BORDER: f64 = 2.0;
/// The most labels in a panel that `Labels::Auto` shows.
const MOST_LABELS: usize = 200;
/// The font sizes of labels, from the roomiest to the smallest that print can show.
const LABEL_SIZES: [f64; 4] = [8.0, 7.0, 6.0, 5.0];
/// For each of those sizes, the scale that labels beside their marks need, in multiples of `Scales::labelled`.
const SCALE_BESIDE: [f64; 4] = [1.4, 1.1, 0.8, 0.0];
/// The widest label that a disc holds: three digits or two capitals.
const WIDEST_IN_DISC: f64 = 1.9;
/// The space between the corners of a label and the rim of its disc, and the radius of the smallest disc, in ems.
const DISC_PADDING: f64 = 0.1;
const SMALLEST_DISC: f64 = 0.7;
/// Past this many ems beyond two digits, a label gets no more room.
const MOST_SURCHARGED: f64 = 6.0;
/// Below this share of its least scale, a diagram sets its labels in a row. Each takes this many ems of the spine.
const SQUEEZED: f64 = 0.9;
const ROW_PITCH: f64 = 1.15;
/// The share of the width, on either side, in which labels may overhang the geometry.
const RIM: f64 = 0.05;
/// The most height for a panel's width. A narrower sketch gets white space beside it, so that it fits a page.
const TALLEST: f64 = 1.4;

pub(super) struct Panel {
    pub sketch: Sketch,
    /// One for each node, or none at all.
    pub labels: Vec<Option<Label>>,
    /// The width in the sketch's units. Even a single point takes some.
    pub span: f64,
    /// The room for marks and labels on the left, and again on the right.
    pub margin: f64,
    /// Points per unit of the sketch.
    pub scale: f64,
}

/// A panel as part of a scene, with the x axis of its sketch at height 0.
pub(super) struct Inked {
    pub group: Group,
    /// The box round all that is painted.
    pub ink: Rect,
}

impl Panel {
    pub fn new(sketch: Sketch, options: &FigureOptions) -> Self {
        let raw = || sketch.nodes.iter().map(|node| node.label.as_deref());
        let shown = match options.labels {
            Labels::Auto => raw().flatten().count() <= MOST_LABELS,
            which => which == Labels::All,
        };
        let read = |raw| Some(Label::new(raw, options.math_labels)).filter(|label| !label.plain.is_empty());
        let labels = if shown { raw().map(|raw| raw.and_then(read)).collect() } else { Vec::new() };
        let bounds = sketch.bounds();
        let span = bounds.width().max(bounds.height() / TALLEST).max(1.0);
        Self { span, sketch, labels, margin: 0.0, scale: 1.0 }
    }

    fn widest_label(&self) -> Option<f64> {
        self.labels.iter().flatten().map(|label| text::width(&label.plain)).reduce(f64::max)
    }

    /// The scale that the longest label asks for beyond that of two digits.
    fn surcharge(&self) -> f64 {
        let excess = self.widest_label().unwrap_or(0.0) - text::width("00");
        self.sketch.scales.per_em * excess.clamp(0.0, MOST_SURCHARGED)
    }

    /// The least scale at which the panel looks well.
    pub fn least_scale(&self) -> f64 {
        let scales = self.sketch.scales;
        if self.labels.is_empty() { scales.bare } else { scales.labelled + self.surcharge() }
    }

    /// The room that the marks and labels at the left and right ends would like beside them.
    pub fn overhang(&self) -> f64 {
        let bounds = self.sketch.bounds();
        let rim = RIM * bounds.width() + 0.5;
        let in_rim = |x: f64| x < bounds.x0 + rim || x > bounds.x1 - rim;
        let outermost = self.sketch.nodes.iter().zip(&self.labels).filter(|(node, _)| in_rim(node.at.x));
        let widths = outermost.filter_map(|(_, label)| Some(text::width(&label.as_ref()?.plain)));
        // A short label can stand above or below its mark.
        let beside = widths.map(|width| if width < WIDEST_IN_DISC { width / 2.0 } else { width });
        Theme::roomy(true).dot + LABEL_SIZES[0] * beside.fold(0.0, f64::max)
    }

    /// The largest font size that lets the vertices hold their labels, or else one that suits the room beside them.
    pub fn label_size(&self) -> f64 {
        if self.labels.is_empty() {
            return LABEL_SIZES[0];
        }
        let roominess = (self.scale - self.surcharge()).max(0.0) / self.sketch.scales.labelled;
        let beside = LABEL_SIZES[SCALE_BESIDE.iter().take_while(|&&needed| roominess < needed).count()];
        // Discs are worth smaller type, though not the smallest where much larger would do beside the marks.
        let worthwhile = |size: f64| size >= (beside - 1.0).min(LABEL_SIZES[2]);
        let in_discs = LABEL_SIZES.into_iter().find(|&size| worthwhile(size) && self.disc(size).is_some());
        let in_a_row =
            LABEL_SIZES.into_iter().find(|size| self.needs_label_row() && size * ROW_PITCH <= self.scale);
        in_discs.or(in_a_row).unwrap_or(beside)
    }

    /// Whether labels that are not in discs would be too crowded beside their marks, and can stand in a row instead.
    fn needs_label_row(&self) -> bool {
        self.sketch.takes_label_row && !self.labels.is_empty() && self.scale < SQUEEZED * self.least_scale()
    }

    /// The radius of discs that hold every label at this font size, if those are short and there is room.
    pub fn disc(&self, size: f64) -> Option<f64> {
        let widest = self.widest_label().filter(|&widest| widest < WIDEST_IN_DISC)?;
        let radius = size * ((widest / 2.0).hypot(Text::DROP) + DISC_PADDING).max(SMALLEST_DISC);
        let only_vertices =
            self.sketch.nodes.iter().all(|node| node.label.is_none() || node.style == Dot::Vertex);
        let room = self.sketch.disc_room.unwrap_or(self.sketch.room);
        (only_vertices && radius <= room * self.scale).then_some(radius)
    }

    /// Draws the panel at its scale.
    pub fn ink(&mut self, theme: &Theme, above_others: bool) -> Inked {
        let discs = self.disc(theme.label).is_some();
        let widest = self.widest_label().filter(|_| !discs && self.needs_label_row());
        let row = widest.map(|widest| labels::SpineLabels::new(widest, self.scale, theme));
        if let Some(redraw) = self.sketch.redraw.take() {
            let label_row = row.as_ref().map_or(0.0, labels::SpineLabels::height);
            redraw(
                &mut self.sketch,
                Fit { scale: self.scale, theme: *theme, discs, label_row, above_others },
            );
        }
        let to_page = Affine::scale(self.scale);
        let mut group = Group { name: self.sketch.name, ..Group::default() };
        for stroke in &self.sketch.strokes {
            let path = Path::new(stroke.style, &(to_page * &stroke.path));
            group.paths.push(Path { edge: stroke.edge, ..path });
        }
        let frame = to_page.transform_rect_bbox(self.sketch.bounds());
        let mut ink = frame.inflate(theme.line, theme.line);
        for node in &self.sketch.nodes {
            let style = if discs && node.style == Dot::Vertex { Dot::Disc } else { node.style };
            let at = PagePoint::of(to_page * node.at);
            let reach = theme.symbol(style, 1.0).radius.points() + theme.line / 2.0;
            ink = ink.union(Rect::from_center_size(at.point(), (2.0 * reach, 2.0 * reach)));
            group.marks.push(Mark { style, at, owner: node.owner, point: node.point, zoom: 1.0 });
        }
        for (mark, label) in self.labels.iter().enumerate() {
            let Some(Label { plain, tex }) = label.clone() else { continue };
            let centred = Text::new(Font::Label, group.marks[mark].at.point(), Align::Middle, plain);
            group.texts.push(Text { tex, mark: Some(mark), ..centred });
        }
        if let Some(row) = row {
            ink = row.place(&mut group).into_iter().fold(ink, |ink, label| ink.union(label));
        } else if !discs {
            let reach = (self.span * self.scale - frame.width()) / 2.0 + self.margin - BORDER;
            let curves = self.sketch.strokes.iter().map(|stroke| (stroke.style, to_page * &stroke.path));
            let boxes = labels::place(&mut group, curves, theme, [frame.x0 - reach, frame.x1 + reach]);
            ink = boxes.into_iter().fold(ink, |ink, label| ink.union(label));
        }
        Inked { group, ink }
    }
}
