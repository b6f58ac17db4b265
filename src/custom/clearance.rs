//! How far the vertices and bends of a drawing keep from its other segments.

use std::fmt::{self, Display, Formatter};
use std::str::FromStr;

use super::Number;
use crate::error::Error;

/// The least distance from a vertex or bend to a segment that does not end there, as an exact share of the longer side
/// of the set's bounding box. It is read and written as a percentage. The default is 0.
///
/// ```
/// use onebend::custom::Clearance;
///
/// let clearance: Clearance = "2.5%".parse()?;
/// assert_eq!(clearance, Clearance::new("1/40".parse()?)?);
/// assert_eq!(clearance.to_string(), "2.5%");
/// # Ok::<(), onebend::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Clearance(Number);

impl Clearance {
    /// A measured clearance is a square root. It is given in whole units of 0.001%, of which the side has this many.
    pub(crate) const UNITS: u32 = 100_000;

    /// This share of the side.
    ///
    /// # Errors
    /// [`Error::Usage`] unless it is between 0 and 1.
    pub fn new(share: Number) -> Result<Self, Error> {
        if share < 0.into() || share > 1.into() {
            return Err(Error::Usage("a clearance must be between 0% and 100%".into()));
        }
        Ok(Self(share))
    }

    pub(crate) fn from_units(units: u32) -> Self {
        Self(scaled(&i64::from(units).into(), [1, Self::UNITS]))
    }

    /// The share of the side: 1/20 for 5%.
    pub fn share(&self) -> &Number {
        &self.0
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.0.numerator().bits() == 0
    }
}

fn scaled(number: &Number, [times, over]: [u32; 2]) -> Number {
    Number::ratio(number.numerator() * times, number.denominator() * over).expect("no factor is zero")
}

impl Default for Clearance {
    fn default() -> Self {
        Self(0.into())
    }
}

impl Display for Clearance {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{}%", scaled(&self.0, [100, 1]).to_decimal())
    }
}

impl FromStr for Clearance {
    type Err = Error;

    /// Without the sign, 0.5 could be half of the side or half a percent.
    fn from_str(text: &str) -> Result<Self, Error> {
        match text.trim().strip_suffix('%') {
            Some(percent) => Self::new(scaled(&percent.parse()?, [1, 100])),
            None if text.trim() == "0" => Ok(Self::default()),
            None => Err(Error::Usage("a clearance is a percentage with its sign, such as 5%".into())),
        }
    }
}
