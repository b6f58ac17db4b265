//! Moves the points of a crossing-free layout to gain clearance, and keeps it crossing-free at every step.
//!
//! Each clearance d below a wanted w costs (w²/d² − 1)²: from a point to the segments of its faces, to the next
//! point on its right, and to the frame. Weak springs shorten the segments. Damped Gauss–Newton steps lower the sum.

use kurbo::{Point, Vec2};

use super::order::Order;
use super::solve::Squares;

const MOST_STEPS: usize = 400;
/// The height of the frame over its width.
const ASPECT: f64 = 0.8;
const CLEARANCE: f64 = 0.8;
const FRAME_CLEARANCE: f64 = 0.15;
const SPRING: f64 = 0.12;

/// A layout in a frame with about one unit of area for each point. `heights` are those of `start`.
pub(super) fn spread(order: &Order, heights: &[f64]) -> Vec<Point> {
    let count = order.points as f64;
    let width = (count / ASPECT).sqrt();
    let layout = Layout { order, frame: Vec2::new(width, ASPECT * width) };
    let (low, high) = heights.iter().fold((-1.0, 1.0), |(low, high), &y| (y.min(low), y.max(high)));
    let place = |(rank, y): (usize, &f64)| {
        Point::new(
            width * (rank as f64 + 0.5) / count,
            layout.frame.y * (0.05 + 0.9 * (y - low) / (high - low)),
        )
    };
    let mut places: Vec<Point> = heights.iter().enumerate().map(place).collect();

    let (mut cost, mut damping, mut stalled) = (layout.cost(&places), 1.0, 0);
    for _ in 0..MOST_STEPS {
        match layout.step(&places, cost, damping) {
            Some((moved, lower, length)) => {
                stalled = if lower > 0.9995 * cost { stalled + 1 } else { 0 };
                damping *= if length == 1.0 { 0.4 } else { 2.0 };
                (places, cost) = (moved, lower);
            }
            None => (damping, stalled) = (damping * 30.0, stalled + 1),
        }
        if stalled == 8 {
            break;
        }
    }
    places
}

struct Layout<'a> {
    order: &'a Order,
    frame: Vec2,
}

/// How a residual changes as some points move.
type Gradient<'a> = &'a [(usize, Vec2)];

impl Layout<'_> {
    /// Reports each residual, whose squares sum to the cost.
    fn residuals(&self, places: &[Point], mut report: impl FnMut(f64, Gradient)) {
        const RIGHT: Vec2 = Vec2::new(1.0, 0.0);
        const UP: Vec2 = Vec2::new(0.0, 1.0);
        for &[left, right] in &self.order.segments {
            for axis in [RIGHT * SPRING, UP * SPRING] {
                report((places[right] - places[left]).dot(axis), &[(right, axis), (left, -axis)]);
            }
        }
        // The clearance grows along `away` as the points move, each by its share.
        let mut keep = |clearance: f64, wanted: f64, away: Vec2, shares: &[(usize, f64)]| {
            if clearance < wanted {
                let excess = (wanted * wanted) / (clearance * clearance);
                let mut gradient = [(0, Vec2::ZERO); 3];
                for (entry, &(point, share)) in gradient.iter_mut().zip(shares) {
                    *entry = (point, away * (-2.0 * share * excess / clearance));
                }
                report(excess - 1.0, &gradient[..shares.len()]);
            }
        };
        let pitch = self.frame.x / places.len() as f64;
        for (point, &at) in places.iter().enumerate() {
            for (clearance, away) in
                [(at.x, RIGHT), (at.y, UP), (self.frame.x - at.x, -RIGHT), (self.frame.y - at.y, -UP)]
            {
                keep(clearance, FRAME_CLEARANCE, away, &[(point, 1.0)]);
            }
            if let Some(next) = places.get(point + 1) {
                keep(next.x - at.x, 0.3 * pitch, RIGHT, &[(point + 1, 1.0), (point, -1.0)]);
                let distance = (*next - at).hypot2().sqrt();
                keep(distance, CLEARANCE, (*next - at) / distance, &[(point + 1, 1.0), (point, -1.0)]);
            }
            for &[left, right] in &self.order.facing[point] {
                let along = places[right] - places[left];
                let t = ((at - places[left]).dot(along) / along.hypot2()).clamp(0.0, 1.0);
                let away = at - places[left] - along * t;
                let distance = away.hypot2().sqrt();
                keep(distance, CLEARANCE, away / distance, &[(point, 1.0), (left, t - 1.0), (right, -t)]);
            }
        }
    }

    /// Infinite if the layout leaves the frame or breaks the order.
    fn cost(&self, places: &[Point]) -> f64 {
        let inside = |at: &Point| 0.0 < at.x && at.x < self.frame.x && 0.0 < at.y && at.y < self.frame.y;
        if !places.iter().all(inside) || !self.order.is_kept(places) {
            return f64::INFINITY;
        }
        let mut sum = 0.0;
        self.residuals(places, |residual, _| sum += residual * residual);
        sum
    }

    /// A cheaper layout, its cost, and the share of the full step that led to it.
    fn step(&self, places: &[Point], cost: f64, damping: f64) -> Option<(Vec<Point>, f64, f64)> {
        let mut squares = Squares::new(2 * places.len());
        let mut terms = Vec::new();
        self.residuals(places, |residual, gradient| {
            terms.clear();
            terms.extend(gradient.iter().flat_map(|&(point, by)| [(2 * point, by.x), (2 * point + 1, by.y)]));
            squares.add(&terms, -residual, 1.0);
        });
        let weight = damping * cost / places.len() as f64;
        (0..2 * places.len()).for_each(|unknown| squares.add(&[(unknown, 1.0)], 0.0, weight));
        let moves = squares.solve()?;
        [1.0, 0.5, 0.25, 0.1, 0.03, 0.01].into_iter().find_map(|length| {
            let moved = |(at, &[x, y]): (&Point, &[f64; 2])| *at + Vec2::new(x, y) * length;
            let moved: Vec<Point> = places.iter().zip(moves.as_chunks().0).map(moved).collect();
            let lower = self.cost(&moved);
            (lower < cost).then_some((moved, lower, length))
        })
    }
}
