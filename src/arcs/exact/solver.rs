//! CaDiCaL, with a deadline.

use std::time::Instant;

use super::formula::{Formula, Lit};
use crate::monitor::Monitor;

/// When to give up.
#[derive(Clone, Default)]
pub(crate) struct Budget {
    pub deadline: Option<Instant>,
    pub monitor: Monitor,
}

impl Budget {
    pub(super) fn is_spent(&self) -> bool {
        self.monitor.is_stopped() || self.deadline.is_some_and(|deadline| Instant::now() >= deadline)
    }
}

impl cadical::Callbacks for Budget {
    fn terminate(&mut self) -> bool {
        self.is_spent()
    }
}

pub(super) struct Solver(cadical::Solver<Budget>);

impl Solver {
    /// `None` if the budget ran out while the clauses were loaded.
    pub fn new(formula: &Formula, budget: &Budget) -> Option<Self> {
        let mut solver = cadical::Solver::new();
        solver.set_callbacks(Some(budget.clone()));
        for (i, clause) in formula.clauses().enumerate() {
            if i % 4096 == 0 && budget.is_spent() {
                return None;
            }
            solver.add_clause(clause.iter().copied());
        }
        Some(Self(solver))
    }

    /// Whether the formula has a solution in which `assumed` holds, or `None` if the budget ran out.
    pub fn solve(&mut self, assumed: Lit) -> Option<bool> {
        self.0.solve_with([assumed.0])
    }

    /// The value of a literal in the latest solution. A variable that does not matter is false.
    pub fn holds(&self, lit: Lit) -> bool {
        let known = lit.0.abs() <= self.0.max_variable();
        (known && self.0.value(lit.0.abs()) == Some(true)) == (lit.0 > 0)
    }
}
