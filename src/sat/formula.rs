//! A CNF formula under construction.

use std::fmt::Write;
use std::ops::Not;

use rustsat::encodings::card::{BoundUpper, Totalizer};
use rustsat::instances::{BasicVarManager, Cnf, ManageVars};

/// Up to this many literals, a clause for each pair is the smallest way to say "at most one".
const PAIRWISE_GROUP: usize = 5;

/// A variable or its negation, numbered as in DIMACS.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Lit(pub i32);

impl Lit {
    pub const TRUE: Self = Self(1);
    pub const FALSE: Self = Self(-1);

    pub fn negated_if(self, negate: bool) -> Self {
        if negate { !self } else { self }
    }
}

impl Not for Lit {
    type Output = Self;

    fn not(self) -> Self {
        Self(-self.0)
    }
}

#[derive(Clone)]
pub(crate) struct Formula {
    variables: i32,
    /// Each clause ends with 0.
    literals: Vec<i32>,
}

impl Formula {
    pub fn new() -> Self {
        Self { variables: 1, literals: vec![Lit::TRUE.0, 0] }
    }

    pub fn variable(&mut self) -> Lit {
        self.variables += 1;
        Lit(self.variables)
    }

    /// Adds a clause, less its constants.
    pub fn clause(&mut self, lits: impl IntoIterator<Item = Lit>) {
        let start = self.literals.len();
        for lit in lits {
            match lit {
                Lit::TRUE => return self.literals.truncate(start),
                Lit::FALSE => {}
                _ => self.literals.push(lit.0),
            }
        }
        self.literals.push(0);
    }

    /// Exactly one of `lits` holds if `on` does, and none otherwise.
    pub fn one_if(&mut self, on: Lit, lits: impl IntoIterator<Item = Lit>) {
        let mut lits: Vec<Lit> = lits.into_iter().filter(|&lit| lit != Lit::FALSE).collect();
        self.clause(lits.iter().copied().chain([!on]));
        lits.iter().for_each(|&lit| self.clause([!lit, on]));
        // At most one: by pairs within small groups, each of which then stands for its members in the rest.
        while lits.len() > 1 {
            let mut group = lits.split_off(lits.len().saturating_sub(PAIRWISE_GROUP));
            if !lits.is_empty() {
                let any = self.variable();
                group.push(!any);
                lits.insert(0, any);
            }
            for (i, &a) in group.iter().enumerate() {
                group[..i].iter().for_each(|&b| self.clause([!a, !b]));
            }
        }
    }

    pub fn xor(&mut self, a: Lit, b: Lit) -> Lit {
        let out = self.variable();
        for (p, q) in [(false, false), (false, true), (true, false), (true, true)] {
            self.clause([a.negated_if(p), b.negated_if(q), out.negated_if(p == q)]);
        }
        out
    }

    pub fn and(&mut self, a: Lit, b: Lit) -> Lit {
        let out = self.variable();
        self.clause([!a, !b, out]);
        [a, b].into_iter().for_each(|lit| self.clause([!out, lit]));
        out
    }

    /// Adds a totalizer. Entry k of the result, for k up to `most`, lets at most k of `lits` hold.
    pub fn counter(&mut self, lits: &[Lit], most: usize) -> Vec<Lit> {
        let mut totalizer: Totalizer =
            lits.iter().filter_map(|lit| rustsat::types::Lit::from_ipasir(lit.0).ok()).collect();
        let mut names = BasicVarManager::from_next_free(rustsat::types::Var::new(self.variables as u32));
        let mut clauses = Cnf::new();
        totalizer
            .encode_ub(0..=most, &mut clauses, &mut names)
            .expect("the size limit keeps the counter small");
        self.variables = names.n_used() as i32;
        clauses.iter().for_each(|clause| self.clause(clause.iter().map(|lit| Lit(lit.to_ipasir()))));
        let limit = |k| {
            totalizer.enforce_ub(k).expect("the bound is encoded").first().map(|lit| Lit(lit.to_ipasir()))
        };
        (0..=most).map(|k| limit(k).unwrap_or(Lit::TRUE)).collect()
    }

    pub fn clauses(&self) -> impl Iterator<Item = &[i32]> {
        self.literals[..self.literals.len() - 1].split(|&lit| lit == 0)
    }

    pub fn dimacs(&self, comment: &str) -> String {
        let mut text: String = comment.lines().flat_map(|line| ["c ", line, "\n"]).collect();
        let _ = writeln!(text, "p cnf {} {}", self.variables, self.clauses().count());
        for &lit in &self.literals {
            let _ = write!(text, "{lit}{}", if lit == 0 { '\n' } else { ' ' });
        }
        text
    }
}
