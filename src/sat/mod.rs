//! What the exhaustive searches share: a formula, its solver, and the budget that ends a search.

mod budget;
#[cfg(feature = "exact")]
mod formula;
#[cfg(feature = "exact")]
mod solver;

pub(crate) use budget::Budget;
#[cfg(feature = "exact")]
pub(crate) use {
    formula::{Formula, Lit},
    solver::Solver,
};
