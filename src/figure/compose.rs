//! Makes one scene of some sketches: in one theme, in rows, and above the caption. Lengths are in points.

use kurbo::Point;

use super::arrange::{Arrangement, PAGE, arrange, in_rows};
use super::error::Limit;
use super::length::Len;
use super::panel::{BORDER, Inked, Panel};
use super::scene::{Align, Group, Scene, Text};
use super::sketch::Sketch;
use super::style::{Font, Theme};
use super::views::relaxed::is_plane;
use super::{FigureError, FigureOptions, caption, text};

const ALL_LABELS: Limit = Limit {
    target: "a labelled figure",
    what: "labels",
    most: 2000,
    alternative: "turn the labels off; the html viewer still shows them on hovering",
};
/// What the caption calls each panel of a pair, and of an overview.
const PAIR: [&str; 2] = ["Left:", "Right:"];
const OVERVIEW: [&str; 3] = ["(a)", "(b)", "(c)"];
/// The space that a heading takes below its panel, and that between the heading and the next row, in ems.
const HEADING_HEIGHT: f64 = 1.8;
const ROW_GAP: f64 = 0.8;
/// The panels of a row have their axes level, unless that makes the row this much taller than centring does.
const LEVEL_AXES_ALLOWANCE: f64 = 1.15;

/// A crowded panel grows by this factor at a time. Which segments meet is a matter of luck, so small steps pay.
const WIDENING: f64 = 1.25;
/// The widest that it gets, well within the range of [`Len`].
const WIDEST_UNCROWDED: f64 = 1e6;

/// The scene that shows the sketches in reading order.
pub(super) fn compose(sketches: Vec<Sketch>, options: &FigureOptions) -> Result<Scene, FigureError> {
    let mut panels: Vec<Panel> = sketches.into_iter().map(|sketch| Panel::new(sketch, options)).collect();
    panels.iter().try_for_each(|panel| ALL_LABELS.check(panel.labels.iter().flatten().count()))?;
    let Arrangement { mut width, rows } = arrange(&mut panels, options);
    let theme = theme(&panels, width, options);

    let mut inked = Vec::new();
    for (number, panel) in panels.iter_mut().enumerate() {
        let above_others = rows.len() > 1 && number == 0;
        let mut ink = panel.ink(&theme, above_others);
        // Rounding to the page can make close segments meet. More room mends that, unless the width was given.
        while panel.sketch.checked && !is_plane(&ink.group) {
            panel.scale *= WIDENING;
            if options.width.is_some() || panel.scale * panel.span > WIDEST_UNCROWDED {
                return Err(FigureError::Crowded);
            }
            ink = panel.ink(&theme, above_others);
        }
        inked.push(ink);
    }
    // Such a panel, or a label that is wider than its whole panel, widens the figure: nothing is ever clipped.
    for row in in_rows(&mut inked, &rows) {
        if ink_width(row) > width {
            width = ink_width(row) + 2.0 * BORDER * row.len() as f64;
        }
    }

    let sentences = sentences(&panels);
    let legend = caption::legend(inked.iter().map(|panel| &panel.group));
    let caption = options.caption.then(|| caption::group(&legend, &sentences, width, &theme));
    let mut top = caption.as_ref().map_or(BORDER, |(_, height)| *height);

    // The rows are stacked from the bottom up, so the headings are taken from the last.
    let em = theme.font_size(Font::Caption);
    let mut named: Vec<_> =
        if panels.len() == OVERVIEW.len() { OVERVIEW.iter().zip(&panels).collect() } else { Vec::new() };
    let mut headings = Group { name: "headings", ..Group::default() };
    for (number, row) in in_rows(&mut inked, &rows).into_iter().enumerate().rev() {
        let heading_level = top + em / 2.0;
        top += if named.is_empty() { 0.0 } else { HEADING_HEIGHT * em };
        let (centres, height) = set_row(row, width, top);
        top += height + if number > 0 { ROW_GAP * em } else { BORDER };
        for &centre in centres.iter().rev() {
            let Some((letter, panel)) = named.pop() else { break };
            let full = format!("{letter} {}", panel.sketch.heading);
            let room = (width / row.len() as f64).min(2.0 * centre.min(width - centre));
            let words =
                if options.caption && text::width(&full) * em <= room { full } else { (*letter).into() };
            let at = Point::new(centre, heading_level);
            headings.texts.insert(0, Text::new(Font::Caption, at, Align::Middle, words));
        }
    }

    let mut groups: Vec<Group> = inked.into_iter().map(|panel| panel.group).collect();
    groups.extend(Some(headings).filter(|headings| !headings.texts.is_empty()));
    groups.extend(caption.map(|(group, _)| group));
    Ok(Scene {
        width: Len::of(width),
        height: Len::of(top),
        title: panels.last().map(|panel| panel.sketch.title.clone()).unwrap_or_default(),
        description: sentences.concat().join(" "),
        theme,
        groups,
    })
}

fn ink_width(row: &[Inked]) -> f64 {
    row.iter().map(|panel| panel.ink.width()).sum()
}

/// Moves the panels of a row into `width`, above `floor`. Returns the x of their centres, and the row's height.
fn set_row(row: &mut [Inked], width: f64, floor: f64) -> (Vec<f64>, f64) {
    let below_axes = row.iter().map(|panel| -panel.ink.y0).fold(f64::MIN, f64::max);
    let above_axes = row.iter().map(|panel| panel.ink.y1).fold(f64::MIN, f64::max);
    let tallest = row.iter().map(|panel| panel.ink.height()).fold(0.0, f64::max);
    let level_axes = below_axes + above_axes <= LEVEL_AXES_ALLOWANCE * tallest;

    let gap = (width - ink_width(row)) / row.len() as f64;
    let mut left = gap / 2.0;
    let mut centres = Vec::new();
    for Inked { group, ink } in row {
        let up = if level_axes { below_axes } else { tallest / 2.0 - ink.center().y };
        group.shift(Len::of(left - ink.x0), Len::of(floor + up));
        centres.push(left + ink.width() / 2.0);
        left += ink.width() + gap;
    }
    (centres, if level_axes { below_axes + above_axes } else { tallest })
}

/// The captions of the panels. Where there are several, each says which is its own.
fn sentences(panels: &[Panel]) -> Vec<Vec<String>> {
    let mut captions: Vec<Vec<String>> = panels.iter().map(|panel| panel.sketch.caption.clone()).collect();
    let names = [&PAIR[..], &OVERVIEW[..]].into_iter().find(|names| names.len() == panels.len());
    for (caption, name) in captions.iter_mut().zip(names.unwrap_or_default()) {
        caption[0] = format!("{name} {}", caption[0]);
    }
    captions
}

/// How large a line or a dot is, between what a dense figure needs to be seen and what a roomy one has.
struct Sizing {
    /// Its share of the radius that the tightest mark has room for.
    of_room: f64,
    /// The least that shows when the whole figure is seen at the width of `PAGE`.
    visible: f64,
    /// The largest share of the distance between neighbouring marks that it takes for the sake of showing.
    of_pitch: f64,
}

const LINE: Sizing = Sizing { of_room: 0.36, visible: 0.36, of_pitch: 0.22 };
const DOT: Sizing = Sizing { of_room: 1.0, visible: 0.8, of_pitch: 0.4 };
/// The share of the distance between marks that labels leave to lines and dots.
const PITCH_BESIDE_LABELS: f64 = 0.33;
/// The radius that marks keep at a panel's `labelled` scale, so that a few tight spots do not shrink them all.
const LEAST_ROOM: f64 = 1.9;
/// The share of their size that lines and dots lose for each point that labels do.
const LIGHTER_PER_POINT: f64 = 0.08;
/// The distance between neighbouring marks at a panel's `bare` scale.
const BARE_PITCH: f64 = 2.0;
/// The width up to which the caption has its own size. Beyond that it grows with the figure, by quarters.
const CAPTION_WIDTH: f64 = 600.0;

/// The largest marks, lines and labels that suit all the panels.
fn theme(panels: &[Panel], width: f64, options: &FigureOptions) -> Theme {
    let roomy = Theme::roomy(options.colour);
    let least = |of: &dyn Fn(&Panel) -> f64| panels.iter().map(of).fold(f64::INFINITY, f64::min);
    let room = least(&|panel| panel.scale * panel.sketch.room.max(LEAST_ROOM / panel.sketch.scales.labelled));
    let mut pitch = least(&|panel| BARE_PITCH * panel.scale / panel.sketch.scales.bare);
    if panels.iter().any(|panel| !panel.labels.is_empty()) {
        pitch *= PITCH_BESIDE_LABELS;
    }
    let size = |sizing: Sizing, roomy: f64| {
        let to_be_seen = (sizing.visible * width / PAGE).min(sizing.of_pitch * pitch);
        (sizing.of_room * room).min(roomy).max(to_be_seen)
    };
    let label = least(&Panel::label_size);
    // Small type goes with lighter lines and dots.
    let weight = 1.0 - LIGHTER_PER_POINT * (roomy.label - label);
    Theme {
        line: size(LINE, weight * roomy.line),
        dot: size(DOT, weight * roomy.dot),
        disc: panels.iter().filter_map(|panel| panel.disc(label)).fold(0.0, f64::max),
        label,
        caption_zoom: ((4.0 * width / CAPTION_WIDTH).floor() / 4.0).max(1.0),
        ..roomy
    }
}
