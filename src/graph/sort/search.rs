//! Chooses an order for each class of pairs, such that the whole is transitive.
//!
//! Any choice for the classes keeps edges from crossing, and makes each block a tournament. A
//! tournament is an order exactly when it has no cyclic triple. There are too many triples to list,
//! so one is given to the SAT solver only once a choice has made it cyclic. Each round rules out
//! the last choice, so the search ends. A round takes a step for each pair, besides the solver's
//! own work, and the number of rounds may be exponential.

use std::cell::Cell;

use batsat::{Callbacks, ClauseKind, Lit, Solver, SolverInterface, lbool};

use super::budget::{Budget, Stop};
use super::conflict::Pair;
use super::pairs::{FORCED, Literal, Pairs};
use crate::automaton::State;

/// What the solver's work costs, in steps. Each figure includes the propagation that follows.
const STEPS_PER_DECISION: u64 = 8;
const STEPS_PER_LITERAL: u64 = 32;

/// The states of `pairs` in an order that all classes agree with, or `None` if there is none.
pub(super) fn transitive_order(
    pairs: &Pairs,
    budget: &mut Budget,
) -> Result<Option<Vec<State>>, Stop> {
    let mut choices = Choices {
        pairs,
        of_class: vec![true; pairs.roots.len()],
    };
    let mut clauses = None;
    loop {
        budget.spend(pairs.len() as u64)?;
        let order = choices.ranking();
        let triples = choices.cyclic_triples(&order);
        if triples.is_empty() {
            let in_automaton = |&state: &u32| pairs.states[state as usize];
            return Ok(Some(order.iter().map(in_automaton).collect()));
        }
        let clauses = clauses.get_or_insert_with(|| Clauses::new(pairs.roots.len()));
        for [u, v, w] in triples {
            clauses.forbid([[u, v], [v, w], [w, u]].map(|pair| pairs.literal(pair)));
        }
        if !clauses.solve(budget)? {
            return Ok(None);
        }
        choices.follow(&order);
        clauses.copy_model(&mut choices.of_class);
    }
}

struct Choices<'a> {
    pairs: &'a Pairs,
    of_class: Vec<bool>,
}

impl Choices<'_> {
    fn holds(&self, pair: Pair) -> bool {
        let literal = self.pairs.literal(pair);
        self.of_class[literal.class() as usize] == literal.choice()
    }

    /// The states, with each block sorted by how many of its states are chosen to come earlier.
    fn ranking(&self) -> Vec<u32> {
        let mut rank = Vec::new();
        for block in &self.pairs.blocks {
            for v in block.clone() {
                rank.push(block.start);
                for u in block.start..v {
                    let later = if self.holds([u, v]) { v } else { u };
                    rank[later as usize] += 1;
                }
            }
        }
        let mut order: Vec<u32> = (0..rank.len() as u32).collect();
        order.sort_by_key(|&state| rank[state as usize]);
        order
    }

    /// At most one cyclic triple for each state, and none only if `ranking` is the chosen order.
    fn cyclic_triples(&self, ranking: &[u32]) -> Vec<[u32; 3]> {
        let mut triples = Vec::new();
        for block in &self.pairs.blocks {
            let ranked = &ranking[block.start as usize..block.end as usize];
            for (place, &u) in ranked.iter().enumerate() {
                let Some(&v) = ranked[..place].iter().rfind(|&&v| self.holds([u, v])) else {
                    continue;
                };
                // u is chosen before v, and yet has at least as many states before it. So one of
                // those is not before v.
                let closes =
                    |&&w: &&u32| w != u && w != v && self.holds([v, w]) && self.holds([w, u]);
                let w = ranked.iter().find(closes).expect("the ranks imply it");
                triples.push([u, v, *w]);
            }
        }
        triples
    }

    /// Makes each free class agree with `order` on its root.
    fn follow(&mut self, order: &[u32]) {
        let mut place = vec![0; order.len()];
        for (at, &state) in order.iter().enumerate() {
            place[state as usize] = at;
        }
        for (choice, &[u, v]) in self.of_class.iter_mut().zip(&self.pairs.roots) {
            *choice = place[u as usize] < place[v as usize];
        }
        self.of_class[FORCED as usize] = true;
    }
}

/// Stops the solver once it has used its steps.
#[derive(Default)]
struct Meter {
    used: Cell<u64>,
    allowed: u64,
}

impl Callbacks for Meter {
    fn on_new_clause(&mut self, clause: &[Lit], _: ClauseKind) {
        *self.used.get_mut() += STEPS_PER_LITERAL * clause.len() as u64;
    }

    /// The solver asks before each decision.
    fn stop(&self) -> bool {
        self.used.set(self.used.get() + STEPS_PER_DECISION);
        self.used.get() > self.allowed
    }
}

/// The triples that are known, over a variable for each class that they name.
struct Clauses {
    solver: Solver<Meter>,
    /// For each class, the solver's literal for "its choice is true", or `Lit::UNDEF`.
    of_class: Vec<Lit>,
    literal_count: u64,
}

impl Clauses {
    fn new(class_count: usize) -> Self {
        Clauses {
            solver: Solver::default(),
            of_class: vec![Lit::UNDEF; class_count],
            literal_count: 0,
        }
    }

    /// Rules out that all of `literals` hold, as they do now.
    fn forbid(&mut self, literals: [Literal; 3]) {
        let mut clause = Vec::new();
        for literal in literals.iter().filter(|literal| literal.class() != FORCED) {
            let known = &mut self.of_class[literal.class() as usize];
            if *known == Lit::UNDEF {
                // The solver tries false first, so let that stand for the present choice.
                *known = Lit::new(self.solver.new_var_default(), !literal.choice());
            }
            clause.push(if literal.choice() { !*known } else { *known });
        }
        self.literal_count += clause.len() as u64;
        self.solver.add_clause_reuse(&mut clause);
    }

    /// Whether some choice satisfies all the clauses.
    fn solve(&mut self, budget: &mut Budget) -> Result<bool, Stop> {
        budget.spend(self.literal_count)?;
        *self.solver.cb_mut() = Meter {
            used: Cell::new(0),
            allowed: budget.steps,
        };
        let answer = self.solver.solve_limited(&[]);
        budget.steps = budget.steps.saturating_sub(self.solver.cb().used.get());
        if answer == lbool::UNDEF {
            return Err(Stop::OutOfSteps);
        }
        Ok(answer == lbool::TRUE)
    }

    /// Overwrites the choices of the classes that the solver knows.
    fn copy_model(&self, choices: &mut [bool]) {
        for (choice, &known) in choices.iter_mut().zip(&self.of_class) {
            if known != Lit::UNDEF {
                *choice = self.solver.value_lit(known) == lbool::TRUE;
            }
        }
    }
}
