//! The legend and the caption below a picture.

use kurbo::Point;

use super::scene::{Align, Group, Mark, Owner, PagePoint, Path, Text, distinct};
use super::style::{Dot, Font, Line, Theme};
use super::text;

/// A sample in the legend.
#[derive(Clone, Copy)]
pub(super) enum Sample {
    Line(Line),
    Dot(Dot),
}

/// The styles that the panels use and that need explaining, with their words.
pub(super) fn legend<'a>(panels: impl Iterator<Item = &'a Group> + Clone) -> Vec<(Sample, &'static str)> {
    let lines = distinct(panels.clone().flat_map(|panel| &panel.paths).map(|path| path.style));
    let dots = distinct(panels.flat_map(|panel| &panel.marks).map(|mark| mark.style));
    let line = |&style: &Line| match style {
        Line::Mountain | Line::Pocket | Line::Biarc => Some((Sample::Line(style), style.name())),
        Line::Edge if lines.contains(&Line::BentEdge) => Some((Sample::Line(style), "straight edge")),
        Line::BentEdge => Some((Sample::Line(style), "edge with a bend")),
        Line::LongPath => Some((Sample::Line(style), "longer path")),
        _ => None,
    };
    let dot = |&style: &Dot| match style {
        Dot::Vertex if dots.contains(&Dot::Bend) || dots.contains(&Dot::Unused) => Some("vertex"),
        Dot::Bend => Some("bend"),
        Dot::Unused => Some("unused point"),
        _ => None,
    };
    let dots = dots.iter().filter_map(|style| Some((Sample::Dot(*style), dot(style)?)));
    lines.iter().filter_map(line).chain(dots).collect()
}

/// Breaks a paragraph between its sentences if it can, and within one only if that is wider than `room` ems.
fn lines(sentences: &[String], room: f64) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for sentence in sentences {
        match lines.last_mut() {
            Some(line) if text::width(&format!("{line} {sentence}")) <= room => {
                *line += &format!(" {sentence}")
            }
            _ => lines.extend(text::wrap(sentence, room)),
        }
    }
    lines
}

/// The legend above the paragraphs, centred in `width`, and the height at which the picture may start.
pub(super) fn group(
    legend: &[(Sample, &str)],
    paragraphs: &[Vec<String>],
    width: f64,
    theme: &Theme,
) -> (Group, f64) {
    let em = theme.font_size(Font::Caption);
    let leading = 1.3 * em;
    let room = width - 4.0;
    let mut group = Group { name: "caption", ..Group::default() };

    let sample_width = |sample| if matches!(sample, Sample::Line(_)) { 1.9 * em } else { 0.9 * em };
    let entry_width =
        |&(sample, words): &(Sample, &str)| sample_width(sample) + (text::width(words) + 1.0) * em;
    let row_width = |row: &[(Sample, &str)]| row.iter().map(entry_width).sum::<f64>() - em;
    let fits = |per_row: &usize| legend.chunks(*per_row).all(|row| row_width(row) <= room);
    let per_row = (1..=legend.len()).map(|rows| legend.len().div_ceil(rows)).find(fits).unwrap_or(1);
    let lines: Vec<String> = paragraphs.iter().flat_map(|sentences| lines(sentences, room / em)).collect();

    let height = (legend.chunks(per_row).len() + lines.len()) as f64 * leading + 1.2 * em;
    let mut y = height - 1.5 * em;
    // Samples are as large as the marks and lines of a roomy figure would be beside this text.
    let roomy = Theme::roomy(theme.colour);
    let zoom =
        |size: f64, roomy: f64| Some(0.8 * theme.caption_zoom * roomy / size).filter(|&zoom| zoom > 1.5);
    for row in legend.chunks(per_row) {
        let mut x = (width - row_width(row)) / 2.0;
        for entry @ &(sample, words) in row {
            let end = x + sample_width(sample);
            match sample {
                Sample::Line(style) => group.paths.push(Path {
                    zoom: zoom(theme.line, roomy.line).unwrap_or(1.0),
                    ..Path::line(style, Point::new(x, y), Point::new(end - 0.4 * em, y))
                }),
                Sample::Dot(style) => group.marks.push(Mark {
                    style,
                    at: PagePoint::of(Point::new(x + 0.25 * em, y)),
                    owner: Owner::Nobody,
                    point: None,
                    zoom: zoom(theme.dot, roomy.dot).unwrap_or(1.0),
                }),
            }
            group.texts.push(Text::new(Font::Caption, Point::new(end, y), Align::Start, words));
            x += entry_width(entry);
        }
        y -= leading;
    }
    y -= 0.15 * em;
    for line in lines {
        group.texts.push(Text::new(Font::Caption, Point::new(width / 2.0, y), Align::Middle, line));
        y -= leading;
    }
    (group, height)
}
