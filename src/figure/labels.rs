//! Moves each label from its mark to the best of a few places round it.
//!
//! A place costs most for covering another label, less for covering a mark, less again for each edge that runs
//! through it, and a little for being far off. Labels choose in turn, and then reconsider.

use std::collections::{HashMap, HashSet};

use kurbo::{BezPath, PathEl, Point, Rect, Vec2};

use super::scene::{Align, Group, Path, Spot, distinct};
use super::style::{Font, Line, Theme};
use super::text;

/// The side of a cell of the grids that find what is near a place, in points.
const CELL: f64 = 16.0;
/// A cell this full has no room to look for, and filing more in it would make the search quadratic.
const CROWD: usize = 200;
const ROUNDS: usize = 3;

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
            let reach = own_gap.max(0.0) + 0.45 * size;
            for other in distinct(marks.near(place.area.inflate(reach, reach))) {
                // A label that is as near to another labelled mark could be taken for that one's.
                let rival = other != own(label) && group.marks[other].style == group.marks[own(label)].style;
                place.cost += match gap(other) {
                    gap if gap < 0.2 => 8.0,
                    gap if rival && gap < reach => 3.0 + reach - gap,
                    _ => 0.0,
                };
            }
            let hits = chords.near(place.area).filter(|(_, chord)| meets(place.area, *chord));
            let (axes, edges): (Vec<_>, Vec<_>) = distinct(hits.map(|(curve, _)| curve))
                .into_iter()
                .partition(|(style, _)| *style == Line::Axis);
            place.cost += 0.6 * axes.len() as f64 + 3.0 * (edges.len() as f64).sqrt();
            place.covers_edge = !edges.is_empty() || !axes.is_empty();
        }
    }

    let chosen = choose(&places);
    for (text, place) in group.texts.iter_mut().zip(&chosen) {
        // The end nearest the mark is the anchor, so the label stays there in a narrower font.
        let (mark, Rect { x0, y0, x1, y1 }, centre) = (text.at.point(), place.area, place.area.center());
        let (align, at) = match place.turned {
            true if centre.y > mark.y => (Align::Start, Point::new(centre.x, y0)),
            true => (Align::End, Point::new(centre.x, y1)),
            false if x0 >= mark.x => (Align::Start, Point::new(x0, centre.y)),
            false if x1 <= mark.x => (Align::End, Point::new(x1, centre.y)),
            false => (Align::Middle, centre),
        };
        (text.at, text.align, text.turned) = (Spot::of(at), align, place.turned);
        if place.covers_edge {
            group.paths.push(Path::rectangle(Line::Backing, place.area));
        }
    }
    chosen.iter().map(|place| place.area.inflate(0.15 * size, 0.15 * size)).collect()
}

/// The places for a label of this length beside a mark.
fn candidates(mark: Point, radius: f64, length: f64, size: f64, [left, right]: [f64; 2]) -> Vec<Place> {
    let mut places = Vec::new();
    for turned in [false, true].into_iter().filter(|turned| !turned || length > 2.0 * size) {
        let half =
            if turned { Vec2::new(0.47 * size, length / 2.0) } else { Vec2::new(length / 2.0, 0.47 * size) };
        for (ring, gap) in [0.17, 0.5, 0.95].into_iter().enumerate() {
            for (rank, (dx, dy)) in DIRECTIONS.into_iter().enumerate() {
                let nearest = mark + Vec2::new(dx, dy) * (radius + gap * size);
                let lean = |d: f64| (1.5 * d).clamp(-1.0, 1.0);
                let mut centre = nearest + Vec2::new(lean(dx) * half.x, lean(dy) * half.y);
                centre.x = centre.x.min(right - half.x).max(left + half.x);
                let cost = 0.02 * rank as f64 + 0.8 * ring as f64 + if turned { 1.7 } else { 0.0 };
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
                + 12.0 * distinct(others.filter(|&other| chosen[other].area.overlaps(padded))).len() as f64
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
