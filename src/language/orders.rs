//! Which orders of the alphabet make the language Wheeler?
//!
//! In go a minimum DFA and its verdict under the present order. Out comes a good order if there is
//! one, whether all are good, and for a small alphabet how many are.
//!
//! Testing one order means ranking the intervals and searching the square again. But a failed test
//! teaches much: its witness gives a `ban`, and the search tests only orders that no ban forbids.
//!
//! There are σ! orders, so the search has a budget. One step of it is the work of taking one
//! transition through the stages of a test that take linear time. All other work is converted to
//! that unit and counted too.

use super::ban::{Ban, Comparison};
use super::budget::{Budget, Stop};
use super::cycle::Cycle;
use super::search::find_cycle_within;
use super::witness::Witness;
use crate::automaton::{MinimalDfa, NONE, Symbol};
use crate::error::Error;
use crate::language::colex::Intervals;
use crate::limits::Limits;
use crate::numbers::counted;
use crate::progress::{self, Stage};

/// With up to this many symbols in use, the good orders are counted.
const FEW_SYMBOLS: usize = 8;

/// With so few symbols, the budget is at least this. It settles a small automaton exactly.
const LEAST_BUDGET: u64 = 2_000_000;

/// One step takes about as long as this many operations of the cycle search.
const OPERATIONS_PER_STEP: u64 = 64;

/// The operations that it takes to check one ban, or to place one symbol.
const CHECK_COST: u64 = 4;

/// What a test costs in steps, however small the automaton.
const TEST_OVERHEAD: usize = 16;

/// Progress is reported after about this many steps.
const REPORT_EVERY: u64 = 1 << 18;

/// What is known about the orders of the alphabet that make a language Wheeler.
///
/// [`Analysis::orders`](crate::Analysis::orders) makes one, and has an example.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub struct Orders {
    pub(crate) good: Option<Vec<Symbol>>,
    pub(crate) complete: bool,
    pub(crate) all: Option<bool>,
    /// How many orders work, and how many there are.
    pub(crate) count: Option<(u64, u64)>,
    /// The symbols in use, if the orders were counted.
    #[serde(default)]
    counted_symbols: Vec<Symbol>,
    /// Which of their orders work, in lexicographic order. It is empty if all do, or none.
    #[serde(default)]
    works: Vec<bool>,
    /// If no order works, bans that forbid them all. None is needless, unless the budget ran out.
    #[serde(default)]
    pub(crate) obstacles: Vec<Ban>,
}

impl Orders {
    /// An order that works, least symbol first, if one was found. It is the present order if that
    /// works.
    pub fn good_order(&self) -> Option<&[Symbol]> {
        self.good.as_deref()
    }

    /// Whether some order works. `None` if the budget ran out first.
    pub fn any_works(&self) -> Option<bool> {
        self.complete.then_some(self.good.is_some())
    }

    /// Whether every order works. `None` if the budget ran out first.
    pub fn all_work(&self) -> Option<bool> {
        self.all
    }

    /// How many orders of the symbols in use work, if they were counted.
    pub fn good_count(&self) -> Option<u64> {
        self.count.map(|(good, _)| good)
    }

    /// How many orders the symbols in use have, if the good ones were counted.
    pub fn total_count(&self) -> Option<u64> {
        self.count.map(|(_, total)| total)
    }

    /// Every order that works, if they were counted. Each lists the whole alphabet, least symbol
    /// first, and leaves the symbols that are not in use in their places. Going through them takes
    /// O(σ) time for each order of the symbols in use.
    pub fn good_orders(&self) -> Option<impl Iterator<Item = Vec<Symbol>>> {
        let (good_count, _) = self.count?;
        let symbol_count = self.good.as_ref().map_or(0, Vec::len);
        let first = (good_count > 0).then(|| self.counted_symbols.clone());
        let arrangements = std::iter::successors(first, |previous| {
            let mut next = previous.clone();
            next_permutation(&mut next).then_some(next)
        });
        let works = |at: usize| self.works.is_empty() || self.works[at];
        let good = arrangements.enumerate().filter(move |&(at, _)| works(at));
        Some(good.map(move |(_, arrangement)| whole_order(symbol_count, &arrangement)))
    }
}

/// `witness` is that of the verdict under the present order. The search takes at most `budget`
/// steps, or [`LEAST_BUDGET`] if that is more and few symbols are in use.
pub(crate) fn find_orders(
    dfa: &MinimalDfa,
    witness: Option<&Witness>,
    budget: u64,
    limits: &Limits,
) -> Result<Orders, Error> {
    let used = symbols_in_use(dfa);
    let steps = if used.len() <= FEW_SYMBOLS {
        budget.max(LEAST_BUDGET)
    } else {
        budget
    };
    let mut search = OrderSearch {
        dfa,
        limits,
        budget: Budget::new(steps.saturating_mul(OPERATIONS_PER_STEP)),
        used,
        bans: Vec::new(),
        tests: 0,
    };
    let mut orders = Orders {
        good: None,
        complete: false,
        all: None,
        count: None,
        counted_symbols: Vec::new(),
        works: Vec::new(),
        obstacles: Vec::new(),
    };
    match search.run(witness, &mut orders) {
        Ok(()) | Err(Stop::OutOfBudget) => {}
        Err(Stop::Refused(error)) => return Err(error),
    }
    if !search.bans.is_empty() {
        orders.all = Some(false);
    }
    Ok(orders)
}

/// The symbols on some transition, in increasing order.
fn symbols_in_use(dfa: &MinimalDfa) -> Vec<Symbol> {
    let mut in_use = vec![false; dfa.alphabet.len()];
    for step in dfa.out.items() {
        in_use[step.label as usize] = true;
    }
    let symbols = 0..in_use.len() as Symbol;
    symbols.filter(|&symbol| in_use[symbol as usize]).collect()
}

struct OrderSearch<'a> {
    dfa: &'a MinimalDfa,
    limits: &'a Limits,
    /// In operations of the cycle search.
    budget: Budget,
    /// The symbols on some transition, in increasing order.
    used: Vec<Symbol>,
    bans: Vec<Ban>,
    /// How many orders have been tested.
    tests: u64,
}

impl OrderSearch<'_> {
    /// Writes each answer into `orders` as it becomes known.
    fn run(&mut self, witness: Option<&Witness>, orders: &mut Orders) -> Result<(), Stop> {
        let present_order = self.whole_order(&[]);
        orders.good = match witness {
            None => Some(present_order),
            Some(witness) => {
                self.bans.push(Ban::new(witness, &present_order));
                self.find_good_order()?
            }
        };
        orders.complete = true;

        let few = self.used.len() <= FEW_SYMBOLS;
        let total = few.then(|| (1..=self.used.len() as u64).product::<u64>());
        if few {
            orders.counted_symbols = self.used.clone();
        }
        if orders.good.is_none() {
            orders.count = total.map(|total| (0, total));
            self.drop_needless_bans();
            orders.obstacles = self.bans.clone();
        } else if self.bans.is_empty() && self.unpruned_square_is_acyclic()? {
            orders.all = Some(true);
            orders.count = total.map(|total| (total, total));
        } else if let Some(total) = total {
            orders.works = self.test_every_order()?;
            let good = orders.works.iter().filter(|&&works| works).count() as u64;
            orders.all = Some(good == total);
            orders.count = Some((good, total));
        } else {
            self.sample_until_one_fails()?;
        }
        Ok(())
    }

    fn find_good_order(&mut self) -> Result<Option<Vec<Symbol>>, Stop> {
        while let Some(order) = self.first_allowed_order()? {
            if self.works(&order)? {
                return Ok(Some(order));
            }
        }
        Ok(None)
    }

    /// Whether no word loops on two distinct states, so that no order can give a cycle. It is false
    /// also if the search for such a word outgrows the memory limit.
    fn unpruned_square_is_acyclic(&mut self) -> Result<bool, Stop> {
        let unpruned = Intervals::all_overlapping(self.dfa.state_count());
        self.pay_for_test()?;
        match self.find_cycle(self.dfa, &unpruned) {
            Ok(cycle) => Ok(cycle.is_none()),
            Err(Stop::Refused(_)) => Ok(false),
            Err(Stop::OutOfBudget) => Err(Stop::OutOfBudget),
        }
    }

    /// Whether each order of the symbols in use works, in lexicographic order.
    fn test_every_order(&mut self) -> Result<Vec<bool>, Stop> {
        let mut arrangement = self.used.clone();
        let mut works = Vec::new();
        loop {
            works.push(self.works(&self.whole_order(&arrangement))?);
            if !next_permutation(&mut arrangement) {
                return Ok(works);
            }
        }
    }

    /// The bans forbid every order. This drops those without which they still do.
    fn drop_needless_bans(&mut self) {
        for at in (0..self.bans.len()).rev() {
            let ban = self.bans.remove(at);
            if !matches!(self.first_allowed_order(), Ok(None)) {
                self.bans.insert(at, ban);
            }
        }
    }

    /// Tests random orders, until one is known to be bad.
    fn sample_until_one_fails(&mut self) -> Result<(), Stop> {
        let mut arrangement = self.used.clone();
        let mut rng = fastrand::Rng::with_seed(0);
        while self.bans.is_empty() {
            rng.shuffle(&mut arrangement);
            self.works(&self.whole_order(&arrangement))?;
        }
        Ok(())
    }

    fn whole_order(&self, arrangement: &[Symbol]) -> Vec<Symbol> {
        whole_order(self.dfa.alphabet.len(), arrangement)
    }

    /// The symbols that some ban compares, in increasing order.
    fn banned_symbols(&self) -> Vec<Symbol> {
        let mut symbols = Vec::new();
        for comparison in self.bans.iter().flat_map(|ban| [ban.alpha, ban.beta]) {
            if let Comparison::Symbols { own, expected } = comparison {
                symbols.extend([own, expected]);
            }
        }
        symbols.sort_unstable();
        symbols.dedup();
        symbols
    }

    /// An order that no ban forbids, if there is one. It places the symbols that bans mention from
    /// the least position up, and backtracks when a ban applies.
    fn first_allowed_order(&mut self) -> Result<Option<Vec<Symbol>>, Stop> {
        let symbols = self.banned_symbols();
        let mut position = vec![NONE; self.dfa.alphabet.len()];
        let mut placed: Vec<Symbol> = Vec::new();
        // Lesser symbols have been tried in the next position already.
        let mut least_untried = 0;
        loop {
            self.budget
                .spend(CHECK_COST * (1 + self.bans.len() + symbols.len()) as u64)?;
            if !self.is_banned(&position) {
                if placed.len() == symbols.len() {
                    return Ok(Some(self.whole_order(&placed)));
                }
                let is_free =
                    |symbol: Symbol| symbol >= least_untried && position[symbol as usize] == NONE;
                if let Some(&symbol) = symbols.iter().find(|&&symbol| is_free(symbol)) {
                    position[symbol as usize] = placed.len() as u32;
                    placed.push(symbol);
                    least_untried = 0;
                    continue;
                }
            }
            let Some(last) = placed.pop() else {
                return Ok(None);
            };
            position[last as usize] = NONE;
            least_untried = last + 1;
        }
    }

    fn is_banned(&self, position: &[u32]) -> bool {
        self.bans.iter().any(|ban| ban.forbids(position))
    }

    /// Tests a whole order, and learns a ban if it fails.
    fn works(&mut self, order: &[Symbol]) -> Result<bool, Stop> {
        self.budget
            .spend(CHECK_COST * (order.len() + self.bans.len()) as u64)?;
        let mut position = vec![0; order.len()];
        for (at, &symbol) in (0..).zip(order) {
            position[symbol as usize] = at;
        }
        if self.is_banned(&position) {
            return Ok(false);
        }
        self.pay_for_test()?;
        let dfa = self.dfa.reordered(&position);
        let intervals = Intervals::of(&dfa);
        let Some(cycle) = self.find_cycle(&dfa, &intervals)? else {
            return Ok(true);
        };
        let ban = Ban::new(&Witness::from_cycle(&dfa, &intervals, &cycle), order);
        debug_assert!(ban.forbids(&position));
        self.bans.push(ban);
        Ok(false)
    }

    fn find_cycle(
        &mut self,
        dfa: &MinimalDfa,
        intervals: &Intervals,
    ) -> Result<Option<Cycle>, Stop> {
        progress::quietly(|| find_cycle_within(dfa, intervals, self.limits, &mut self.budget))
    }

    /// Pays in advance for the stages of a test that take linear time.
    fn pay_for_test(&mut self) -> Result<(), Stop> {
        let steps = TEST_OVERHEAD + self.dfa.alphabet.len() + self.dfa.transition_count();
        self.tests += 1;
        if self
            .tests
            .is_multiple_of(REPORT_EVERY.div_ceil(steps as u64))
        {
            progress::advance(Stage::Orders, || counted(self.tests, "test"));
        }
        Ok(self.budget.spend(OPERATIONS_PER_STEP * steps as u64)?)
    }
}

/// The whole alphabet, with the symbols of `arrangement` rearranged among their own places.
fn whole_order(symbol_count: usize, arrangement: &[Symbol]) -> Vec<Symbol> {
    let mut order: Vec<Symbol> = (0..symbol_count as Symbol).collect();
    let mut places = arrangement.to_vec();
    places.sort_unstable();
    for (&place, &symbol) in places.iter().zip(arrangement) {
        order[place as usize] = symbol;
    }
    order
}

/// Steps to the next arrangement in lexicographic order, unless this is the last.
pub(crate) fn next_permutation<T: Ord + Copy>(items: &mut [T]) -> bool {
    let Some(pivot) = items.windows(2).rposition(|pair| pair[0] < pair[1]) else {
        return false;
    };
    items[pivot + 1..].reverse();
    let successor = pivot + 1 + items[pivot + 1..].partition_point(|&item| item < items[pivot]);
    items.swap(pivot, successor);
    true
}
