//! Moves each label from its mark to the best of a few places round it.
//!
//! A place costs most for covering another label, less for covering a mark, less again for each edge that runs
//! through it, and a little for being far off. Labels choose in turn, and then reconsider.

use std::collections::{HashMap, HashSet};

use kurbo::{BezPath, PathEl, Point, Rect, Vec2};

use super::scene::{Align, Group, PagePoint, Path, distinct};
use super::style::{Font, Line, Theme};
use super::text;

/// The side of a cell of the grids that find what is near a place, in points.
const CELL: f64 = 16.0;
/// A cell this full has no room to look for, and filing more in it would make the search quadratic.
const CROWD: usize = 200;
const ROUNDS: usize = 3;
/// Half the height of a label, and the gaps between it and its mark that are tried, in ems.
const HALF_HEIGHT: f64 = 0.47;
const GAPS: [f64; 3] = [0.17, 0.5, 0.95];
/// A label this much nearer, in ems, to its own mark than to another like it cannot be taken for that one's.
const UNMISTAKABLE: f64 = 0.45;

/// What a place costs: for each label or mark that it covers, for being near a rival mark, for the root of the number
/// of edges through it, for being turned, for each wider gap, for the axis, and for each less liked direction.
const COVERS_LABEL: f64 = 12.0;
const COVERS_MARK: f64 = 8.0;
const NEAR_RIVAL: f64 = 3.0;
const COVERS_EDGES: f64 = 3.0;
const TURNED: f64 = 1.7;
const FURTHER: f64 = 0.8;
const COVERS_AXIS: f64 = 0.6;
const LESS_LIKED: f64 = 0.02;

/// Directions from the mark, the preferred ones first.
#[rustfmt::skip]
const DIRECTIONS: [(f64, f64); 16] = [
    (0.0, 1.0), (0.0, -1.0), (1.0, 0.0), (-1.0, 0.0), (0.71, 0.71), (0.71, -0.71), (-0.71, 0.71), (-0.71, -0.71),
    (0.92, 0.38), (0.92, -0.38), (-0.92, 0.38), (-0.92, -0.38), (0.38, 0.92), (0.38, -0.92), (-0.38, 0.92),
    (-0.38, -0.92),
];

#[derive(Clone, Copy)]
struct Place {
    area: Rect,
    turned: bool,
    /// Without the other labels.
    cost: f64,
    covers_edge: bool,
}

/// Values filed under the cells that their boxes meet.
struct Grid<T>(HashMap<(i32, i32), Vec<T>>);

impl<T: Copy> Grid<T> {
    fn insert(&mut self, area: Rect, value: T) {
        for cell in cells(area) {
            let values = self.0.entry(cell).or_default();
            if values.len() < CROWD {
                values.push(value);
            }
        }
    }

    /// Everything that may meet `area`, possibly more than once.
    fn near(&self, area: Rect) -> impl Iterator<Item = T> {
        cells(area).filter_map(|cell| self.0.get(&cell)).flatten().copied()
    }
}

fn cells(area: Rect) -> impl Iterator<Item = (i32, i32)> {
    let range = |from: f64, to: f64| (from / CELL).floor() as i32..=(to / CELL).floor() as i32;
    range(area.x0, area.x1).flat_map(move |x| range(area.y0, area.y1).map(move |y| (x, y)))
}

/// Places the group's texts between the x coordinates `limits`, and returns their boxes.
pub(super) fn place(
    group: &mut Group,
    curves: impl Iterator<Item = (Line, BezPath)>,
    theme: &Theme,
    limits: [f64; 2],
) -> Vec<Rect> {
    if group.texts.is_empty() {
        return Vec::new();
    }
    let radius = |mark: usize| theme.symbol(group.marks[mark].style, 1.0).radius.points();
    let own = |label: usize| group.texts[label].mark.expect("every label of a panel has a mark");
    let size = theme.font_size(Font::Label);
    let around = |label: usize| {
        let text = &group.texts[label];
        candidates(text.at.point(), radius(own(label)), text::width(&text.plain) * size, size, limits)
    };
    let mut places: Vec<Vec<Place>> = (0..group.texts.len()).map(around).collect();

    let mut marks = Grid(HashMap::new());
    for (i, mark) in group.marks.iter().enumerate() {
        marks.insert(Rect::from_center_size(mark.at.point(), (2.0 * radius(i), 2.0 * radius(i))), i);
    }
    let chords = chords(curves, &places.iter().flatten().flat_map(|place| cells(place.area)).collect());
    for (label, places) in places.iter_mut().enumerate() {
        for place in places {
            let gap = |mark: usize| distance(place.area, group.marks[mark].at.point()) - radius(mark);
            let own_gap = gap(own(label));
            let reach = own_gap.max(0.0) + UNMISTAKABLE * size;
            for other in distinct(marks.near(place.area.inflate(reach, reach))) {
                // A label that is as near to another labelled mark could be taken for that one's.
                let rival = other != own(label) && group.marks[other].style == group.marks[own(label)].style;
                place.cost += match gap(other) {
                    gap if gap < 0.2 => COVERS_MARK,
                    gap if rival && gap < reach => NEAR_RIVAL + reach - gap,
                    _ => 0.0,
                };
            }
            let hits = chords.near(place.area).filter(|(_, chord)| meets(place.area, *chord));
            let (axes, edges): (Vec<_>, Vec<_>) = distinct(hits.map(|(curve, _)| curve))
                .into_iter()
                .partition(|(style, _)| *style == Line::Axis);
            place.cost += COVERS_AXIS * axes.len() as f64 + COVERS_EDGES * (edges.len() as f64).sqrt();
            place.covers_edge = !edges.is_empty() || !axes.is_empty();
        }
    }

    let chosen = choose(&places);
    for (text, place) in group.texts.iter_mut().zip(&chosen) {
        // The end nearest the mark is the anchor, so the label stays there in a narrower font.
        let mark = text.at.point();
        let Rect { x0, y0, x1, y1 } = place.area;
        let centre = place.area.center();
        let (align, at) = match place.turned {
            true if centre.y > mark.y => (Align::Start, Point::new(centre.x, y0)),
            true => (Align::End, Point::new(centre.x, y1)),
            false if x0 >= mark.x => (Align::Start, Point::new(x0, centre.y)),
            false if x1 <= mark.x => (Align::End, Point::new(x1, centre.y)),
            false => (Align::Middle, centre),
        };
        text.at = PagePoint::of(at);
        text.align = align;
        text.turned = place.turned;
        if place.covers_edge {
            group.paths.push(Path::rectangle(Line::Backing, place.area));
        }
    }
    chosen.iter().map(|place| place.area.inflate(0.15 * size, 0.15 * size)).collect()
}

/// Labels that hang below marks on a line, turned if they are wider than the marks are apart.
pub(super) struct SpineLabels {
    size: f64,
    turned: bool,
    /// How far below the centre of its mark a label starts, and how far the longest reaches from there.
    drop: f64,
    depth: f64,
}

impl SpineLabels {
    /// The widest label has this many ems, and the marks are `pitch` points apart.
    pub fn new(widest: f64, pitch: f64, theme: &Theme) -> Self {
        let size = theme.font_size(Font::Label);
        let turned = (widest + 2.0 * GAPS[0]) * size > pitch;
        let depth = size * if turned { widest } else { 2.0 * HALF_HEIGHT };
        Self { size, turned, drop: theme.dot + GAPS[0] * size, depth }
    }

    pub fn height(&self) -> f64 {
        self.drop + self.depth + GAPS[0] * self.size
    }

    /// Places the group's texts, each on a backing that hides the stem of its edges, and returns their boxes.
    pub fn place(&self, group: &mut Group) -> Vec<Rect> {
        let mut boxes = Vec::new();
        for text in &mut group.texts {
            let top = text.at.point() - (0.0, self.drop);
            let upright = Vec2::new(text::width(&text.plain), 2.0 * HALF_HEIGHT) * self.size;
            let extent = if self.turned { Vec2::new(upright.y, upright.x) } else { upright };
            let area = Rect::from_center_size(top - (0.0, extent.y / 2.0), extent.to_size());
            text.turned = self.turned;
            text.align = if self.turned { Align::End } else { Align::Middle };
            text.at = PagePoint::of(if self.turned { top } else { area.center() });
            group.paths.push(Path::rectangle(Line::Backing, area));
            boxes.push(area);
        }
        boxes
    }
}

/// The places for a label of this length beside a mark.
fn candidates(mark: Point, radius: f64, length: f64, size: f64, [left, right]: [f64; 2]) -> Vec<Place> {
    let mut places = Vec::new();
    for turned in [false, true].into_iter().filter(|turned| !turned || length > 2.0 * size) {
        let half = if turned {
            Vec2::new(HALF_HEIGHT * size, length / 2.0)
        } else {
            Vec2::new(length / 2.0, HALF_HEIGHT * size)
        };
        for (ring, gap) in GAPS.into_iter().enumerate() {
            for (rank, (dx, dy)) in DIRECTIONS.into_iter().enumerate() {
                let nearest = mark + Vec2::new(dx, dy) * (radius + gap * size);
                let lean = |d: f64| (1.5 * d).clamp(-1.0, 1.0);
                let mut centre = nearest + Vec2::new(lean(dx) * half.x, lean(dy) * half.y);
                centre.x = centre.x.min(right - half.x).max(left + half.x);
                let cost =
                    LESS_LIKED * rank as f64 + FURTHER * ring as f64 + if turned { TURNED } else { 0.0 };
                let area = Rect::from_points(centre - half, centre + half);
                places.push(Place { area, turned, cost, covers_edge: false });
            }
        }
    }
    places
}

/// Short straight pieces of the curves within the wanted cells, each with its curve's style and number.
fn chords(
    curves: impl Iterator<Item = (Line, BezPath)>,
    wanted: &HashSet<(i32, i32)>,
) -> Grid<((Line, usize), [Point; 2])> {
    let mut grid = Grid(HashMap::new());
    for (number, (style, curve)) in curves.enumerate() {
        let mut from = Point::ZERO;
        kurbo::flatten(curve.iter(), 0.2, |element| {
            if let PathEl::LineTo(to) = element {
                let pieces = (from.distance(to) / CELL).ceil();
                for piece in 0..pieces as u32 {
                    let chord = [piece, piece + 1].map(|i| from.lerp(to, f64::from(i) / pieces));
                    let area = Rect::from_points(chord[0], chord[1]);
                    if cells(area).any(|cell| wanted.contains(&cell)) {
                        grid.insert(area, ((style, number), chord));
                    }
                }
            }
            from = element.end_point().unwrap_or(from);
        });
    }
    grid
}

/// The cheapest place of each label, given the choices of the others.
fn choose(places: &[Vec<Place>]) -> Vec<Place> {
    let mut chosen: Vec<Place> = Vec::with_capacity(places.len());
    let mut grid = Grid(HashMap::new());
    for label in (0..ROUNDS).flat_map(|_| 0..places.len()) {
        let cost = |place: &Place| {
            let padded = place.area.inflate(1.0, 0.2);
            let others = grid.near(padded).filter(|&other: &usize| other != label);
            place.cost
                + COVERS_LABEL
                    * distinct(others.filter(|&other| chosen[other].area.overlaps(padded))).len() as f64
        };
        let costs = places[label].iter().map(|place| (cost(place), *place));
        let (_, best) = costs.min_by(|a, b| a.0.total_cmp(&b.0)).expect("every label has places");
        match chosen.get_mut(label) {
            Some(place) if place.area == best.area => continue,
            Some(place) => *place = best,
            None => chosen.push(best),
        }
        grid.insert(best.area, label);
    }
    chosen
}

fn distance(area: Rect, point: Point) -> f64 {
    point.distance(Point::new(point.x.clamp(area.x0, area.x1), point.y.clamp(area.y0, area.y1)))
}

/// Whether a segment meets a box: neither an axis nor the segment's normal separates them.
fn meets(area: Rect, [from, to]: [Point; 2]) -> bool {
    let along = to - from;
    let reach = (along.x.abs() * area.height() + along.y.abs() * area.width()) / 2.0;
    area.overlaps(Rect::from_points(from, to)) && along.cross(area.center() - from).abs() <= reach
}
