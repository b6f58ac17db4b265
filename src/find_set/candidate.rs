//! The set that is being tried: points of a grid, and the ways in which they change.

use fastrand::Rng;
use num_integer::Integer;

use super::Options;
use crate::custom::Points;
use crate::custom::ruler::{Ruler, Threshold, squared_distance};
use crate::custom::search::mask::Bits;
use crate::custom::search::regions::{Line, Lines, Tables};
use crate::points::PointIndex;
use crate::sat::Budget;
use crate::support::ids::{Id, ids};
use crate::support::random::Random;

type Point = [i64; 2];

/// Room enough for the tightest sets that we know, whose points nearly touch each other's lines.
const DEFAULT_GRID: usize = 1_000;
/// A move reaches at most 30% of the side. That is scaled by 4/5 up to 15 times, to about 1%.
const LONGEST_MOVE_PERCENT: i64 = 30;
const MOVE_SCALES: usize = 16;
/// New points keep off the hull, where few vertices can go: they are drawn towards the middle, to this percentage.
const SHRINK_PERCENT: std::ops::Range<i64> = 65..85;
/// How often a new point tries for a good place, before it takes any free one.
const TRIES: usize = 200;

/// What every candidate of one search has in common.
pub(super) struct Rules {
    /// Coordinates run from 0 to this.
    top: i64,
    has_own_grid: bool,
    pub straight: bool,
    /// The square of the clearance, a little less so that a tie passes. The survey has the last word.
    squared_clearance: f64,
    /// The fewest and the most vertices of a graph.
    pub vertices: [usize; 2],
}

impl Rules {
    pub fn new(options: &Options, vertices: [usize; 2]) -> Self {
        let squared_clearance =
            options.clearance.as_ref().map_or(0.0, |wanted| Threshold::new(wanted).surely_near);
        let top = options.grid.unwrap_or(DEFAULT_GRID) as i64 - 1;
        Self {
            top,
            has_own_grid: options.grid.is_some(),
            straight: options.straight,
            squared_clearance,
            vertices,
        }
    }

    pub fn has_clearance(&self) -> bool {
        self.squared_clearance > 0.0
    }

    /// The number of points of the grid, as far as that is below `most`.
    pub fn cells(&self, most: usize) -> usize {
        (self.top + 1).pow(2).min(most as i64) as usize
    }

    /// A triangle wastes no point on the hull. A square has twice the room, and takes a bend.
    fn hull(&self) -> Vec<Point> {
        let top = self.top;
        let square = self.has_clearance() && !self.straight;
        if square {
            vec![[0, 0], [top, 0], [top, top], [0, top]]
        } else {
            vec![[0, 0], [top, 0], [top / 2, top]]
        }
    }
}

/// Distinct points, with the tables of the region search.
pub(super) struct Candidate {
    points: Vec<Point>,
    pub tables: Tables<u64>,
}

impl Candidate {
    fn new(points: Vec<Point>, rules: &Rules) -> Self {
        let reach = squared_reach(&points, rules);
        let line = |p: PointIndex, q: PointIndex| {
            let [a, b] = [points[p.get()], points[q.get()]];
            let [mut left, mut right, mut between, mut near] = [0; 4];
            for (r, &point) in points.iter().enumerate() {
                let turn = (b[0] - a[0]) * (point[1] - a[1]) - (b[1] - a[1]) * (point[0] - a[0]);
                left |= u64::from(turn > 0) << r;
                right |= u64::from(turn < 0) << r;
                between |= u64::from((a < point) != (b < point)) << r;
                near |= u64::from(reach > 0.0 && is_within([point, a, b], reach)) << r;
            }
            let near = (near | (between & !left & !right)) & !u64::only(p) & !u64::only(q);
            (Line { left, near, below: between & if a < b { right } else { left } }, right)
        };
        Self { tables: Tables::new(Lines::new(points.len(), line), rules.vertices[0]), points }
    }

    /// A hull with random points inside.
    pub fn random(size: usize, rules: &Rules, rng: &mut Rng) -> Self {
        let mut points = rules.hull();
        points.dedup();
        points.truncate(size);
        Self::new(points, rules).grown_to(size, rules, rng)
    }

    /// The user's points. They stay where they are if they are on the grid that the user chose.
    pub fn from_start(start: &Points, rules: &Rules, rng: &mut Rng) -> Self {
        let on_grid = |number: &crate::custom::Number| {
            let whole = i64::try_from(number.numerator()).ok().filter(|_| number.denominator().bits() == 1);
            whole.filter(|value| (0..=rules.top).contains(value))
        };
        let whole = start.coordinates().iter().map(|(x, y)| Some([on_grid(x)?, on_grid(y)?]));
        let mut points = match whole.collect::<Option<Vec<Point>>>() {
            Some(points) if rules.has_own_grid => points,
            // A whole factor changes no side, and gives the moves room.
            Some(points) => {
                let factor = rules.top / points.iter().flatten().fold(1, |most, &value| value.max(most));
                points.into_iter().map(|point| point.map(|value| value * factor)).collect()
            }
            None => {
                let ruler = Ruler::new(start, ids(start.len()).collect(), &start.pace(&Budget::default()));
                let rounded =
                    |position: &[f64; 2]| position.map(|share| (share * rules.top as f64).round() as i64);
                ruler.expect("there is no deadline").positions().iter().map(rounded).collect()
            }
        };
        // Points that were rounded to one place get others.
        let mut seen = std::collections::BTreeSet::new();
        points.retain(|&point| seen.insert(point));
        Self::new(points, rules).grown_to(rules.cells(start.len()), rules, rng)
    }

    pub fn len(&self) -> usize {
        self.points.len()
    }

    /// The grid must have this many points.
    pub fn grown_to(&self, size: usize, rules: &Rules, rng: &mut Rng) -> Self {
        let mut points = self.points.clone();
        let is_square = rules.hull().len() == 4;
        let middle = [rules.top / 2, if is_square { rules.top / 2 } else { rules.top / 3 }];
        let mut tries = 0;
        while points.len() < size {
            tries += 1;
            let [x, y] = [(); 2].map(|()| rng.i64(0..=rules.top));
            let percent = rng.i64(SHRINK_PERCENT);
            let inner =
                [(x, middle[0]), (y, middle[1])].map(|(value, mid)| mid + (value - mid) * percent / 100);
            let is_in_hull = is_square || y <= 2 * x.min(rules.top - x);
            let place = match tries {
                ..=TRIES => Some(inner).filter(|&inner| is_in_hull && has_room_at(inner, &points, rules)),
                _ => Some([x, y]).filter(|point| !points.contains(point)),
            };
            if let Some(point) = place {
                points.push(point);
                tries = 0;
            }
        }
        Self::new(points, rules)
    }

    /// The last point takes the number of the one that is removed.
    pub fn without(&self, point: PointIndex, rules: &Rules) -> Self {
        let mut points = self.points.clone();
        points.swap_remove(point.get());
        Self::new(points, rules)
    }

    /// With one random point moved, unless that lands too near another.
    pub fn moved(&self, rules: &Rules, rng: &mut Rng) -> Option<Self> {
        let which = rng.below(self.len());
        let longest = rules.top * LONGEST_MOVE_PERCENT / 100;
        let reach = (0..rng.below(MOVE_SCALES)).fold(longest, |reach, _| reach * 4 / 5).max(1);
        let target = self.points[which].map(|value| (value + rng.i64(-reach..=reach)).clamp(0, rules.top));
        let mut points = self.points.clone();
        let origin = points.remove(which);
        // Points that start too near each other must be able to part.
        let is_allowed = has_room_at(target, &points, rules) || !has_room_at(origin, &points, rules);
        (is_allowed && !self.points.contains(&target)).then(|| {
            points.insert(which, target);
            Self::new(points, rules)
        })
    }

    /// The bends that a graph with this many vertices has points for.
    pub fn most_bends(&self, vertices: usize, rules: &Rules) -> usize {
        if rules.straight { 0 } else { self.len().saturating_sub(vertices) }
    }

    /// How many inner vertices of the largest graph have no point, even in the roomiest outer face.
    pub fn shortfall(&self, rules: &Rules) -> usize {
        let vertices = rules.vertices[1];
        vertices.saturating_sub(3 + self.tables.most_room(self.most_bends(vertices, rules)))
    }

    /// What `new` costs, in the steps of the region search.
    pub fn steps_to_make(&self, rules: &Rules) -> u64 {
        (self.len() as u64).pow(3) / if rules.has_clearance() { 4 } else { 12 } + 20
    }

    /// The points as they stand.
    pub fn points(&self) -> Points {
        exact(&self.points)
    }

    /// The points as a result. Without a grid to keep to, they get the smallest coordinates of the same shape.
    pub fn result(&self, rules: &Rules) -> Points {
        let mut points = self.points.clone();
        if !rules.has_own_grid {
            let least = [0, 1].map(|axis| points.iter().map(|point| point[axis]).min().unwrap_or(0));
            points.iter_mut().for_each(|point| *point = [point[0] - least[0], point[1] - least[1]]);
            let common = points.iter().flatten().fold(0, |common: i64, value| common.gcd(value)).max(1);
            points.iter_mut().flatten().for_each(|value| *value /= common);
        }
        // At the top of a file, these would also read as the numbers of two columns, or as a count and a dimension.
        let doubtful = [[0, 1], [1, 2], [points.len() as i64 - 1, 2]];
        let first = points.iter().position(|point| !doubtful.contains(point)).unwrap_or(0);
        points.swap(0, first);
        exact(&points)
    }
}

fn exact(points: &[Point]) -> Points {
    Points::new(points.iter().map(|&[x, y]| (x.into(), y.into()))).expect("a candidate has distinct points")
}

/// The square of the clearance in the grid's units.
fn squared_reach(points: &[Point], rules: &Rules) -> f64 {
    let extent = |axis: usize| {
        let values = points.iter().map(|point| point[axis]);
        values.clone().max().unwrap_or(0) - values.min().unwrap_or(0)
    };
    rules.squared_clearance * extent(0).max(extent(1)).pow(2) as f64
}

/// Whether a point is nearer to the segment between two others than the root of `reach`.
#[inline]
fn is_within(triple: [Point; 3], reach: f64) -> bool {
    let [above, below] = squared_distance(triple.map(|[x, y]| [x as f64, y as f64]));
    above < reach * below
}

/// Two points that are nearer than the clearance could never both be used.
fn has_room_at(point: Point, others: &[Point], rules: &Rules) -> bool {
    let reach = squared_reach(others, rules);
    others.iter().all(|&other| other != point && !is_within([point, other, other], reach))
}
