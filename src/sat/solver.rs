//! CaDiCaL, with a deadline.

use super::budget::Budget;
use super::formula::{Formula, Lit};

/// How many clauses are loaded between looks at the budget.
const CLAUSES_PER_LOOK: usize = 4096;

impl cadical::Callbacks for Budget {
    fn terminate(&mut self) -> bool {
        self.is_spent()
    }
}

pub(crate) struct Solver(cadical::Solver<Budget>);

impl Solver {
    /// `None` if the budget ran out while the clauses were loaded.
    pub fn new(formula: &Formula, budget: &Budget) -> Option<Self> {
        // CaDiCaL takes options from `CADICAL_*` environment variables, which would change results. This undoes that.
        let mut solver = cadical::Solver::with_config("default").expect("CaDiCaL has this configuration");
        solver.set_callbacks(Some(budget.clone()));
        for (i, clause) in formula.clauses().enumerate() {
            if i % CLAUSES_PER_LOOK == 0 && budget.is_spent() {
                return None;
            }
            solver.add_clause(clause.iter().copied());
        }
        Some(Self(solver))
    }

    /// Makes the next `solve` give up after this many conflicts. Unlike a deadline, that is reproducible.
    pub fn limit_conflicts(&mut self, conflicts: u64) {
        let limit = i32::try_from(conflicts).unwrap_or(i32::MAX);
        self.0.set_limit("conflicts", limit).expect("CaDiCaL has this limit");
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
