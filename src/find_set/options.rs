//! What to ask of a [`SetSearch`](super::SetSearch).

use std::time::Duration;

use crate::custom::{Clearance, Points};
use crate::support::monitor::Monitor;

/// The choices of a search for a set. The same graphs and options give the same set, on any number of threads, unless
/// the timeout or the [`Monitor`] cuts the search short.
///
/// ```
/// let options = onebend::find_set::Options::default().with_at_most(Some(13)).with_seed(7);
/// assert_eq!(options.at_most, Some(13));
/// ```
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// End with the first set of at most this many points. Default: `None`, which goes on removing points.
    pub at_most: Option<usize>,
    /// Allow no bend. Default: false, which allows one per edge.
    pub straight: bool,
    /// Keep the points on the grid with this many columns and rows, from (0, 0). Default: `None`, which is 1,000.
    pub grid: Option<usize>,
    /// Every graph must have a drawing with this clearance. Default: `None`.
    pub clearance: Option<Clearance>,
    /// Start from these points, which are scaled and rounded to the grid if they are not on it. Default: `None`, which
    /// starts from random ones.
    pub start: Option<Points>,
    /// The seed of all random choices. Default: 0.
    pub seed: u64,
    /// When to give up, counted from before the graphs are read. Default: `None`. A search for `at_most` points then
    /// goes on until it is stopped, and any other ends once a smaller set has taken far longer than those before it.
    pub timeout: Option<Duration>,
    /// Watches and stops the search.
    pub monitor: Monitor,
}

macro_rules! setters {
    ($($setter:ident: $field:ident: $kind:ty,)+) => {
        impl Options {$(
            #[doc = concat!("Sets [`Options::", stringify!($field), "`].")]
            #[must_use]
            pub fn $setter(self, $field: $kind) -> Self {
                Self { $field, ..self }
            }
        )+}
    };
}

setters! {
    with_at_most: at_most: Option<usize>,
    with_straight: straight: bool,
    with_grid: grid: Option<usize>,
    with_clearance: clearance: Option<Clearance>,
    with_start: start: Option<Points>,
    with_seed: seed: u64,
    with_timeout: timeout: Option<Duration>,
    with_monitor: monitor: Monitor,
}
