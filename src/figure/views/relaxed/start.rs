//! A first crossing-free layout, with each point's rank as its x coordinate.
//!
//! Each gap is then linear in the heights. An interior-point method heads for the least Σ y² with every gap at
//! least 1, and stops once the gaps are open.

use super::order::{Gap, Order};
use super::solve::Squares;

const MOST_STEPS: usize = 300;

/// The heights, unless they are too far apart for floats.
pub(super) fn heights(order: &Order) -> Option<Vec<f64>> {
    let terms = |&Gap { point, ends: [left, right], sign }: &Gap| {
        let t = (point - left) as f64 / (right - left) as f64;
        [(left, sign * (1.0 - t)), (right, sign * t), (point, -sign)]
    };
    let rows: Vec<[(usize, f64); 3]> = order.gaps.iter().map(terms).collect();
    let gap = |row: &[(usize, f64); 3], y: &[f64]| row.iter().map(|&(point, a)| a * y[point]).sum::<f64>();

    // A slight zigzag keeps the points that nothing passes off one line.
    let rest = |point: usize| if point.is_multiple_of(2) { 0.3 } else { -0.3 };
    let mut y: Vec<f64> = (0..order.points).map(rest).collect();
    // For each gap, its slack above 1 and its multiplier.
    let mut state = vec![[100.0, 1000.0]; rows.len()];
    for _ in 0..MOST_STEPS {
        if rows.iter().all(|row| gap(row, &y) > 0.5) {
            return Some(y);
        }
        let centre = 0.5 * state.iter().map(|[slack, force]| slack * force).sum::<f64>() / rows.len() as f64;
        let mut squares = Squares::new(order.points);
        (0..order.points).for_each(|point| squares.add(&[(point, 1.0)], rest(point), 1.0));
        for (row, &[slack, force]) in rows.iter().zip(&state) {
            squares.add(row, 1.0 + slack + centre / force, force / slack);
        }
        let goal = squares.solve()?;
        let change = |(row, &[slack, force]): (_, &[f64; 2])| {
            let widening = gap(row, &goal) - 1.0 - slack;
            [widening, (centre - force * widening) / slack - force]
        };
        let changes: Vec<[f64; 2]> = rows.iter().zip(&state).map(change).collect();
        let falling =
            state.as_flattened().iter().zip(changes.as_flattened()).filter(|(_, change)| **change < 0.0);
        let step = falling.map(|(value, change)| -0.9 * value / change).fold(1.0, f64::min);
        y.iter_mut().zip(goal).for_each(|(y, goal)| *y += step * (goal - *y));
        state
            .as_flattened_mut()
            .iter_mut()
            .zip(changes.as_flattened())
            .for_each(|(value, change)| *value += step * change);
    }
    None
}
