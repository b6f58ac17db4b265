//! One of several parts of a stream of graphs.

use std::fmt::{self, Display, Formatter};
use std::str::FromStr;

use crate::error::Error;

/// Part K of M, with K from 0 as in plantri. It is written and parsed as `K/M`.
///
/// ```
/// use onebend::generate::Shard;
///
/// assert_eq!("3/8".parse::<Shard>()?, Shard::new(3, 8)?);
/// assert!(Shard::new(8, 8).is_err());
/// # Ok::<(), onebend::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Shard {
    index: u32,
    count: u32,
}

impl Shard {
    /// Part `index` of `count`.
    ///
    /// # Errors
    /// [`Error::Usage`] unless `index < count`.
    pub fn new(index: u32, count: u32) -> Result<Self, Error> {
        match count.checked_sub(1) {
            None => Err(Error::Usage("there must be at least one shard".into())),
            Some(last) if index > last => {
                Err(Error::Usage(format!("shards count from 0, so the last of {count} is {last}/{count}")))
            }
            Some(_) => Ok(Self { index, count }),
        }
    }

    /// Which part this is, from 0.
    pub fn index(self) -> u32 {
        self.index
    }

    /// How many parts there are.
    pub fn count(self) -> u32 {
        self.count
    }
}

impl Display for Shard {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.index, self.count)
    }
}

impl FromStr for Shard {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        match text.split_once('/').map(|(index, count)| (index.parse(), count.parse())) {
            Some((Ok(index), Ok(count))) => Self::new(index, count),
            _ => Err(Error::Usage("expected a shard as K/M, such as 0/8 for the first of eight".into())),
        }
    }
}
