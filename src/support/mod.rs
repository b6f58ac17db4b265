//! Small tools that know nothing of graphs, and that every other module may use.

pub(crate) mod buckets;
pub(crate) mod disjoint_sets;
pub(crate) mod ids;
pub(crate) mod monitor;
pub(crate) mod names;
pub(crate) mod parallel;
pub(crate) mod random;
