//! Exact arithmetic on points, and how it keeps to a timeout.

use std::cell::Cell;
use std::cmp::Ordering;

use num_bigint::{BigInt, Sign};
use num_integer::Integer;
use num_traits::{ToPrimitive, Zero};

use super::Number;
use crate::points::geometry::ExactPoint;
use crate::sat::Budget;

/// A point with integer coordinates below [`SmallPoint::LIMIT`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct SmallPoint(pub [i64; 2]);

impl SmallPoint {
    /// A difference then fits in an `i64`, and a determinant in an `i128`.
    const LIMIT: u64 = 1 << 61;

    /// The points times their common denominator, if that makes them all small. It changes no side and no clearance.
    pub fn all(points: &[(Number, Number)]) -> Option<Vec<Self>> {
        let common = points.iter().flat_map(|(x, y)| [x, y]).try_fold(1, |common: i64, number| {
            let denominator = number.denominator().to_i64()?;
            (common / common.gcd(&denominator)).checked_mul(denominator)
        })?;
        let scaled = |number: &Number| {
            let scaled = number.numerator().to_i64()?.checked_mul(common / number.denominator().to_i64()?)?;
            (scaled.unsigned_abs() < Self::LIMIT).then_some(scaled)
        };
        points.iter().map(|(x, y)| Some(Self([scaled(x)?, scaled(y)?]))).collect()
    }
}

impl ExactPoint for SmallPoint {
    fn side(&self, a: &Self, b: &Self) -> Sign {
        let [[dx, dy], [x, y]] = [b, self].map(|to| [0, 1].map(|axis| i128::from(to.0[axis] - a.0[axis])));
        match (dx * y).cmp(&(dy * x)) {
            Ordering::Less => Sign::Minus,
            Ordering::Equal => Sign::NoSign,
            Ordering::Greater => Sign::Plus,
        }
    }
}

/// The point (x/w, y/w) with w > 0. Each point has its own w, since one for all could be as long as all together.
#[derive(Clone, PartialEq, Eq)]
pub(super) struct Homogeneous {
    pub x: BigInt,
    pub y: BigInt,
    pub w: BigInt,
}

impl Homogeneous {
    /// Numbers are in lowest terms, so equal points get equal triples.
    pub fn new((x, y): &(Number, Number)) -> Self {
        Self {
            x: x.numerator() * y.denominator(),
            y: y.numerator() * x.denominator(),
            w: x.denominator() * y.denominator(),
        }
    }
}

impl Ord for Homogeneous {
    fn cmp(&self, other: &Self) -> Ordering {
        let by_x = (&self.x * &other.w).cmp(&(&other.x * &self.w));
        by_x.then_with(|| (&self.y * &other.w).cmp(&(&other.y * &self.w)))
    }
}

impl PartialOrd for Homogeneous {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl ExactPoint for Homogeneous {
    fn side(&self, a: &Self, b: &Self) -> Sign {
        // The determinant of the three triples, expanded along this one.
        let x_term = &self.x * (&a.y * &b.w - &b.y * &a.w);
        let y_term = &self.y * (&b.x * &a.w - &a.x * &b.w);
        let w_term = &self.w * (&a.x * &b.y - &b.x * &a.y);
        (x_term + y_term + w_term).sign()
    }
}

/// An exact difference, not in lowest terms. Coordinates may be far beyond floats, or differ only in their last
/// digits, so nothing is rounded until two differences are compared.
pub(crate) struct Difference {
    pub numerator: BigInt,
    pub denominator: BigInt,
}

impl Difference {
    pub fn between(low: &Number, high: &Number) -> Self {
        Self {
            numerator: high.numerator() * low.denominator() - low.numerator() * high.denominator(),
            denominator: high.denominator() * low.denominator(),
        }
    }

    pub fn is_zero(&self) -> bool {
        self.numerator.is_zero()
    }

    /// The quotient, to 2⁻⁶⁴. It is 0 if `other` is, and infinite past the range of floats.
    pub fn over(&self, other: &Self) -> f64 {
        const FRACTION_BITS: u32 = 64;
        let dividend = (&self.numerator * &other.denominator) << FRACTION_BITS;
        let quotient = dividend.checked_div(&(&other.numerator * &self.denominator)).unwrap_or_default();
        quotient.to_f64().unwrap_or(f64::INFINITY) / (1u128 << FRACTION_BITS) as f64
    }
}

impl Number {
    /// The number as a decimal if that is exact, and otherwise as a fraction.
    ///
    /// ```
    /// assert_eq!("5/2".parse::<onebend::custom::Number>()?.to_decimal(), "2.5");
    /// # Ok::<(), onebend::Error>(())
    /// ```
    pub fn to_decimal(&self) -> String {
        // A denominator 2ᵃ5ᵇ has more bits than either exponent.
        let places = self.denominator().bits() as usize;
        let scaled = self.numerator() * num_traits::pow(BigInt::from(10), places);
        let (digits, rest) = scaled.div_rem(self.denominator());
        if rest != BigInt::ZERO {
            return self.to_string();
        }
        let sign = if digits < BigInt::ZERO { "-" } else { "" };
        let digits = "0".repeat(places) + &digits.magnitude().to_string();
        let (whole, fraction) = digits.split_at(digits.len() - places);
        let whole = Some(whole.trim_start_matches('0')).filter(|whole| !whole.is_empty()).unwrap_or("0");
        format!("{sign}{whole}.{fraction}").trim_end_matches('0').trim_end_matches('.').to_owned()
    }
}

/// Ends a long run of arithmetic once the budget is spent. A short run always finishes, so that a drawing that was found
/// in time is still checked, and a count still refutes.
pub(crate) struct Pace<'a> {
    budget: &'a Budget,
    cost: u64,
    work: Cell<u64>,
}

impl<'a> Pace<'a> {
    /// The work that is short, in the nanoseconds that `cost` estimates.
    const SHORT: u64 = 200_000_000;

    /// The cost for a [`SmallPoint`].
    pub const SMALL_COST: u64 = 10;

    /// About how many nanoseconds it takes to find a point's side of a line, in big integers.
    pub fn cost(points: &[(Number, Number)]) -> u64 {
        let bits = |number: &Number| number.numerator().bits() + number.denominator().bits();
        let words = points.iter().map(|(x, y)| bits(x) + bits(y)).max().unwrap_or(0) / 64;
        400 + 6 * words * words
    }

    pub fn new(budget: &'a Budget, cost: u64) -> Self {
        Self { budget, cost, work: Cell::new(0) }
    }

    /// Counts work as dear as finding this many sides. `None` if the work must end.
    #[must_use]
    pub fn spend(&self, sides: u64) -> Option<()> {
        self.work.set(self.work.get().saturating_add(sides * self.cost));
        (self.work.get() <= Self::SHORT || !self.budget.is_spent()).then_some(())
    }

    /// A stable merge sort. The standard library's cannot be ended early.
    pub fn sorted<T: Copy>(&self, mut items: Vec<T>, is_less: impl Fn(T, T) -> bool) -> Option<Vec<T>> {
        let mut run = 1;
        while run < items.len() {
            let mut merged = Vec::with_capacity(items.len());
            for pair in items.chunks(2 * run) {
                let (mut first, mut second) = pair.split_at(run.min(pair.len()));
                while let (Some(&a), Some(&b)) = (first.first(), second.first()) {
                    self.spend(1)?;
                    let lower = if is_less(b, a) { &mut second } else { &mut first };
                    merged.extend(lower.split_off_first());
                }
                merged.extend(first.iter().chain(second));
            }
            (items, run) = (merged, 2 * run);
        }
        Some(items)
    }
}
