//! A first crossing-free layout, with each point's rank as its x coordinate.
//!
//! The size of each gap is then linear in the heights y, say (Ay)ᵢ, and the problem is
//!
//! > minimise ½ Σ (y − rest)²  subject to  Ay = 1 + slack,  slack ≥ 0.
//!
//! With a force ≥ 0 for each gap, its solution has y − rest = Aᵀ·force and slackᵢ·forceᵢ = 0. An interior-point method
//! takes Newton steps towards slackᵢ·forceᵢ = μ instead, and lowers μ. Each step is the least-squares problem
//!
//! > minimise Σ (y − rest)² + Σ (forceᵢ/slackᵢ)·((Ay)ᵢ − 1 − slackᵢ − μ/forceᵢ)².
//!
//! Any open gaps will do, so it stops long before the optimum.

use super::order::{Gap, Order};
use super::solve::{Elimination, Squares};

const MOST_STEPS: usize = 300;
/// A gap counts as open from this share of its wanted size.
const OPEN: f64 = 0.5;
/// The height at rest, to alternate sides. It keeps the points that nothing passes off one line.
const REST: f64 = 0.3;
/// Far from zero, since the method moves slowly once it is near that boundary.
const FIRST: Pressure = Pressure { slack: 100.0, force: 1000.0 };
/// μ as a share of the mean of slack·force.
const CENTRING: f64 = 0.5;
/// A step goes at most this share of the way to where a slack or a force would be zero.
const CAUTION: f64 = 0.9;

#[derive(Clone, Copy)]
struct Pressure {
    slack: f64,
    force: f64,
}

/// A row of A: three points with their coefficients.
type GapTerms = [(usize, [f64; 1]); 3];

fn row(&Gap { point, ends: [left, right], sign }: &Gap) -> GapTerms {
    let t = (point - left) as f64 / (right - left) as f64;
    [(left, [sign * (1.0 - t)]), (right, [sign * t]), (point, [-sign])]
}

fn gap(row: &GapTerms, y: &[f64]) -> f64 {
    row.iter().map(|&(point, [coefficient])| coefficient * y[point]).sum()
}

/// The heights, unless they are too far apart for floats.
pub(super) fn heights(order: &Order) -> Option<Vec<f64>> {
    let rows: Vec<GapTerms> = order.gaps.iter().map(row).collect();
    let links =
        order.gaps.iter().flat_map(|&Gap { point, ends, .. }| [ends, [point, ends[0]], [point, ends[1]]]);
    let elimination = Elimination::new(order.points, links);
    let rest = |point: usize| if point.is_multiple_of(2) { REST } else { -REST };
    let mut y: Vec<f64> = (0..order.points).map(rest).collect();
    let mut pressures = vec![FIRST; rows.len()];
    for _ in 0..MOST_STEPS {
        if rows.iter().all(|row| gap(row, &y) > OPEN) {
            return Some(y);
        }
        let mu = CENTRING * pressures.iter().map(|p| p.slack * p.force).sum::<f64>() / rows.len() as f64;
        let mut squares = Squares::new(&elimination);
        (0..order.points).for_each(|point| squares.add([(point, [1.0])], rest(point), 1.0));
        for (&row, Pressure { slack, force }) in rows.iter().zip(&pressures) {
            squares.add(row, 1.0 + slack + mu / force, force / slack);
        }
        let goal = squares.solve()?.into_flattened();

        let change = |(row, &Pressure { slack, force }): (_, &Pressure)| {
            let widening = gap(row, &goal) - 1.0 - slack;
            Pressure { slack: widening, force: (mu - force * widening) / slack - force }
        };
        let changes: Vec<Pressure> = rows.iter().zip(&pressures).map(change).collect();
        let pairs =
            pressures.iter().zip(&changes).flat_map(|(p, by)| [(p.slack, by.slack), (p.force, by.force)]);
        let step =
            pairs.filter(|&(_, by)| by < 0.0).map(|(value, by)| CAUTION * value / -by).fold(1.0, f64::min);
        y.iter_mut().zip(goal).for_each(|(y, goal)| *y += step * (goal - *y));
        for (pressure, change) in pressures.iter_mut().zip(changes) {
            pressure.slack += step * change.slack;
            pressure.force += step * change.force;
        }
    }
    None
}
