//! Exact coordinates.

use std::cmp::Ordering;
use std::fmt::{self, Display, Formatter};
use std::str::FromStr;
use std::sync::LazyLock;

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use crate::error::Error;
use crate::text::quote;

/// The largest power of ten in scientific notation. Without a limit, a few characters could ask for all memory.
const MAX_EXPONENT: u32 = 1_000;
/// The least integer with too many digits.
static TOO_LONG: LazyLock<BigUint> = LazyLock::new(|| BigUint::from(10u8).pow(Number::MAX_DIGITS as u32));
const TOO_MANY_DIGITS: Error = Error::TooLarge { what: "digits in a number", limit: Number::MAX_DIGITS };

/// An exact rational number.
///
/// It is read from an integer, a decimal (with an exponent of up to 1,000) or a fraction, and written as an integer
/// or as a fraction in lowest terms. [`Number::MAX_DIGITS`] limits its length.
///
/// ```
/// use onebend::custom::Number;
///
/// assert_eq!("-2.5e-1".parse::<Number>()?.to_string(), "-1/4");
/// assert_eq!("6/2".parse::<Number>()?, Number::from(3));
/// # Ok::<(), onebend::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Number {
    numerator: BigInt,
    denominator: BigInt,
}

impl Number {
    /// The most digits of a numerator or a denominator, before they are reduced. Reducing takes quadratic time.
    /// Only `From<BigInt>` and saved files give a longer number, and no search takes it.
    pub const MAX_DIGITS: usize = 2_000;

    /// The quotient of two integers, or `None` where [`Number::checked_ratio`] fails.
    pub fn ratio(numerator: BigInt, denominator: BigInt) -> Option<Self> {
        Self::checked_ratio(numerator, denominator).ok()
    }

    /// The quotient of two integers.
    ///
    /// # Errors
    /// If the denominator is 0, or either is past [`Number::MAX_DIGITS`].
    pub fn checked_ratio(numerator: BigInt, denominator: BigInt) -> Result<Self, Error> {
        let given = Self { numerator, denominator };
        given.check_digits()?;
        given.reduced()
    }

    /// A number of a saved file. Those have no limit on the digits of an integer or a fraction, since they must open.
    pub(crate) fn from_saved(text: &str) -> Result<Self, Error> {
        let (above, below) = text.split_once('/').unwrap_or((text, "1"));
        text.parse().or_else(|error| {
            match (error == TOO_MANY_DIGITS).then(|| (above.parse(), below.parse())) {
                Some((Ok(numerator), Ok(denominator))) => Self { numerator, denominator }.reduced(),
                _ => Err(error),
            }
        })
    }

    fn reduced(self) -> Result<Self, Error> {
        let Self { numerator, denominator } = self;
        if denominator.is_zero() {
            return Err(Error::Usage("a fraction divides by zero".into()));
        }
        let common = gcd(denominator.abs(), (&numerator % &denominator).abs()) * denominator.signum();
        Ok(Self { numerator: numerator / &common, denominator: denominator / common })
    }

    pub(crate) fn check_digits(&self) -> Result<(), Error> {
        let longer = self.numerator.magnitude().max(self.denominator.magnitude());
        if *longer < *TOO_LONG { Ok(()) } else { Err(TOO_MANY_DIGITS) }
    }

    /// `self * factor + term`.
    pub(crate) fn mul_add(&self, factor: &Self, term: &Self) -> Result<Self, Error> {
        let below = &self.denominator * &factor.denominator;
        let above = &self.numerator * &factor.numerator * &term.denominator + &term.numerator * &below;
        Self::checked_ratio(above, below * &term.denominator)
    }

    /// The numerator in lowest terms, which carries the sign.
    pub fn numerator(&self) -> &BigInt {
        &self.numerator
    }

    /// The denominator in lowest terms, which is positive.
    pub fn denominator(&self) -> &BigInt {
        &self.denominator
    }
}

impl From<BigInt> for Number {
    fn from(numerator: BigInt) -> Self {
        Self { numerator, denominator: BigInt::one() }
    }
}

impl From<i64> for Number {
    fn from(integer: i64) -> Self {
        BigInt::from(integer).into()
    }
}

impl Ord for Number {
    fn cmp(&self, other: &Self) -> Ordering {
        if self.denominator == other.denominator {
            return self.numerator.cmp(&other.numerator);
        }
        (&self.numerator * &other.denominator).cmp(&(&other.numerator * &self.denominator))
    }
}

impl PartialOrd for Number {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Display for Number {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.numerator)?;
        if self.denominator.is_one() { Ok(()) } else { write!(f, "/{}", self.denominator) }
    }
}

impl FromStr for Number {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let refusal = |fault| match fault {
            Fault::Syntax => {
                Error::Usage(format!("{} is not an integer, a decimal or a fraction", quote(text)))
            }
            Fault::Exponent => {
                Error::Usage(format!("the exponent of {} is past the limit of {MAX_EXPONENT}", quote(text)))
            }
            Fault::Digits => TOO_MANY_DIGITS,
        };
        let (negative, unsigned) = split_sign(text.trim());
        let (numerator, denominator) = fraction(unsigned).map_err(refusal)?;
        if denominator.is_zero() {
            return Err(Error::Usage(format!("{} divides by zero", quote(text))));
        }
        Self::checked_ratio(if negative { -numerator } else { numerator }, denominator)
    }
}

/// Lehmer's greatest common divisor of `a > b >= 0` (Knuth, volume 2, algorithm 4.5.2 L). It is quadratic like the
/// library's, but takes about 30 bits off in each pass over the numbers, and not one or two.
fn gcd(mut a: BigInt, mut b: BigInt) -> BigInt {
    /// With one bit to spare, no sum of a leading part and a cofactor overflows.
    const LEADING_BITS: u64 = 62;
    while b.bits() > LEADING_BITS {
        let leading = |number: &BigInt| i64::try_from(number >> (a.bits() - LEADING_BITS)).expect("62 bits");
        let (mut x, mut y) = (leading(&a), leading(&b));
        // Euclid's steps on the leading bits, for as long as the bits that were cut off cannot change a quotient.
        let (mut p, mut q, mut r, mut s) = (1, 0, 0, 1);
        while y + r != 0 && y + s != 0 && (x + p) / (y + r) == (x + q) / (y + s) {
            let quotient = (x + p) / (y + r);
            (p, q, r, s) = (r, s, p - quotient * r, q - quotient * s);
            (x, y) = (y, x - quotient * y);
        }
        (a, b) = if q == 0 { (b.clone(), a % b) } else { (&a * p + &b * q, a * r + b * s) };
    }
    if b.is_zero() { a } else { b.gcd(&(a % &b)) }
}

enum Fault {
    Syntax,
    Exponent,
    Digits,
}

/// The numerator and denominator of an unsigned number.
fn fraction(text: &str) -> Result<(BigInt, BigInt), Fault> {
    match text.split_once('/') {
        Some((above, below)) => Ok((digits(above.trim_end())?, digits(below.trim_start())?)),
        None => decimal(text),
    }
}

/// Whether the text starts with a minus, and what follows the sign. Text copied from a paper has U+2212, or a dash.
fn split_sign(text: &str) -> (bool, &str) {
    match text.strip_prefix(['-', '−', '–']) {
        Some(rest) => (true, rest),
        None => (false, text.strip_prefix('+').unwrap_or(text)),
    }
}

fn digits(text: &str) -> Result<BigInt, Fault> {
    // `BigInt` would also take a sign and underscores.
    if !text.bytes().all(|byte| byte.is_ascii_digit()) {
        return Err(Fault::Syntax);
    } else if text.len() > Number::MAX_DIGITS {
        return Err(Fault::Digits);
    }
    text.parse().map_err(|_| Fault::Syntax)
}

/// The numerator and denominator of an unsigned decimal.
fn decimal(text: &str) -> Result<(BigInt, BigInt), Fault> {
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let numerator = digits(&[whole, fraction].concat())?;
    let denominator = num_traits::pow(BigInt::from(10), fraction.len());

    let (divides, exponent) = split_sign(exponent);
    let exponent = u32::try_from(digits(exponent)?).ok().filter(|&exponent| exponent <= MAX_EXPONENT);
    let scale = BigInt::from(10).pow(exponent.ok_or(Fault::Exponent)?);
    Ok(if divides { (numerator, denominator * scale) } else { (numerator * scale, denominator) })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_notation_is_exact() {
        let long = "123456789012345678901234567890123456789";
        for (text, exact) in [
            ("007", "7"),
            ("-0.0", "0"),
            ("+.5", "1/2"),
            ("5.", "5"),
            ("0.1", "1/10"),
            ("−1.25E+1", "-25/2"),
            ("3.000000000000000000e+00", "3"),
            ("-4 / 6", "-2/3"),
            (long, long),
        ] {
            assert_eq!(text.parse::<Number>().unwrap().to_string(), exact);
        }
    }

    #[test]
    fn anything_else_is_refused() {
        let bad =
            ["", "-", ".", "e5", "1e", "--1", "1.-2", "1_0", "1,5", "1/0", "1/-2", "0.5/2", "nan", "1e1001"];
        for text in bad {
            assert!(text.parse::<Number>().is_err(), "{text}");
        }
    }

    #[test]
    fn digits_are_limited_however_a_number_is_made() {
        let nines = "9".repeat(Number::MAX_DIGITS);
        for text in [&nines, &format!("-1/{nines}"), "1e1000", "1.5e-1000"] {
            assert!(text.parse::<Number>().is_ok());
        }
        let huge = format!("0.{}", "7".repeat(300_000));
        for text in
            [format!("{nines}9"), format!("1/{nines}9"), format!("{nines}e1"), format!(".{nines}"), huge]
        {
            assert_eq!(text.parse::<Number>(), Err(TOO_MANY_DIGITS));
        }
        let past: BigInt = nines.parse::<BigInt>().unwrap() + 1;
        assert_eq!(Number::checked_ratio(1.into(), -&past), Err(TOO_MANY_DIGITS));
        assert_eq!(Number::from(past).check_digits(), Err(TOO_MANY_DIGITS));
    }

    #[test]
    fn the_divisor_is_the_librarys() {
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..2000 {
            let mut random =
                || (0..rng.u8(..6)).fold(BigInt::one(), |high, _| (high << rng.u8(1..=64)) + rng.u64(..));
            let common = random();
            let (a, b) = (random() * &common, random() * common);
            assert_eq!(gcd(a.clone(), &b % &a), a.gcd(&b));
        }
    }

    #[test]
    fn the_order_is_that_of_the_values() {
        let numbers = ["-1/2", "-1/3", "0", "0.3333", "1/3", "1"].map(|text| text.parse::<Number>().unwrap());
        assert!(numbers.windows(2).all(|pair| pair[0] < pair[1]));
        assert_eq!(Number::ratio(2.into(), (-4).into()).as_ref(), numbers.first());
    }
}
