//! Which orders of the alphabet make the language Wheeler?
//!
//! The side of γ^ω on which a word lies depends on one comparison of two symbols. So a witness
//! rules out not one order but all in which its two comparisons agree, and the search proposes only
//! orders that no witness rules out.

use std::cmp::Ordering;

use super::witness::agreement;
use super::{Witness, find_cycle};
use crate::automaton::{MinimalDfa, NONE, Symbol};
use crate::colex::Intervals;
use crate::error::Result;
use crate::limits::Limits;

/// With up to this many symbols in use, the budget limits only the counting.
const EXACT: usize = 8;

/// What is known about the orders of the alphabet that make a language Wheeler.
///
/// Each accessor takes O(1) time.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub struct Orders {
    pub(crate) good: Option<Vec<Symbol>>,
    pub(crate) complete: bool,
    pub(crate) all: Option<bool>,
    /// How many orders work, and how many there are.
    pub(crate) count: Option<(u64, u64)>,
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
}

/// `witness` is that of the verdict under the present order.
pub(crate) fn find_orders(
    dfa: &MinimalDfa,
    _witness: Option<&Witness>,
    budget: u64,
    limits: &Limits,
) -> Result<Orders> {
    search_orders(dfa, budget, limits)
}

/// `budget` is roughly the number of transitions that may be looked at.
pub(crate) fn search_orders(dfa: &MinimalDfa, budget: u64, limits: &Limits) -> Result<Orders> {
    let mut used = vec![false; dfa.alphabet.len()];
    dfa.out
        .items()
        .iter()
        .for_each(|step| used[step.label as usize] = true);
    let used: Vec<Symbol> = (0..used.len() as Symbol)
        .filter(|&symbol| used[symbol as usize])
        .collect();
    let exact = used.len() <= EXACT;
    let total = exact.then(|| (1..=used.len() as u64).product::<u64>());
    let mut search = Search {
        dfa,
        limits,
        budget,
        exact,
        used,
        bans: Vec::new(),
    };

    let good = search.find_good()?;
    let complete = good.is_some() || search.may_go_on();
    let (all, count) = match good {
        None => (
            Some(false),
            total.filter(|_| complete).map(|total| (0, total)),
        ),
        Some(_) if search.has_no_twin_loops() => (Some(true), total.map(|total| (total, total))),
        Some(_) => {
            let count = if total.is_some() {
                search.count()?.zip(total)
            } else {
                search.sample().map(|()| None)?
            };
            (
                if search.bans.is_empty() {
                    count.map(|_| true)
                } else {
                    Some(false)
                },
                count,
            )
        }
    };
    Ok(Orders {
        good,
        complete,
        all,
        count,
    })
}

/// Rules out the orders in which two comparisons agree. Each is of a word's symbol with that of
/// γ^ω, at the last place where they differ; `None` is a suffix of γ^ω, which is below it in every
/// order.
struct Ban([Option<(Symbol, Symbol)>; 2]);

impl Ban {
    /// Whether it rules out every completion of a partial order. Symbols that are not placed have
    /// position `NONE`.
    fn forbids(&self, position: &[u32]) -> bool {
        let [a, b] = self.0.map(|sides| {
            sides.map_or(Ordering::Less, |(x, y)| {
                position[x as usize].cmp(&position[y as usize])
            })
        });
        a == b && a.is_ne()
    }
}

struct Search<'a> {
    dfa: &'a MinimalDfa,
    limits: &'a Limits,
    budget: u64,
    exact: bool,
    /// The symbols on some transition, in increasing order.
    used: Vec<Symbol>,
    bans: Vec<Ban>,
}

impl Search<'_> {
    fn may_go_on(&self) -> bool {
        self.exact || self.budget > 0
    }

    fn find_good(&mut self) -> Result<Option<Vec<Symbol>>> {
        while let Some(order) = self.propose() {
            if self.works(&order)? {
                return Ok(Some(order));
            }
        }
        Ok(None)
    }

    /// The whole alphabet, with the symbols of `some` rearranged among their own places.
    fn completed(&self, some: &[Symbol]) -> Vec<Symbol> {
        let (mut order, mut places): (Vec<Symbol>, _) = (
            (0..self.dfa.alphabet.len() as Symbol).collect(),
            some.to_vec(),
        );
        places.sort_unstable();
        places
            .into_iter()
            .zip(some)
            .for_each(|(place, &symbol)| order[place as usize] = symbol);
        order
    }

    /// An order that no ban forbids, by backtracking over the symbols that bans mention.
    fn propose(&mut self) -> Option<Vec<Symbol>> {
        let mut symbols: Vec<Symbol> = self
            .bans
            .iter()
            .flat_map(|ban| ban.0)
            .flatten()
            .flat_map(<[_; 2]>::from)
            .collect();
        symbols.sort_unstable();
        symbols.dedup();
        let mut position = vec![NONE; self.dfa.alphabet.len()];
        // Indices into `symbols`, and the least index still to try in the next place.
        let (mut placed, mut from) = (Vec::<usize>::new(), 0);
        while self.bans.is_empty() || self.may_go_on() {
            self.budget = self
                .budget
                .saturating_sub((self.bans.len() + symbols.len()) as u64 / 16 + 1);
            let allowed = !self.bans.iter().any(|ban| ban.forbids(&position));
            if allowed && placed.len() == symbols.len() {
                return Some(
                    self.completed(&placed.iter().map(|&at| symbols[at]).collect::<Vec<_>>()),
                );
            }
            if let Some(at) =
                (from..symbols.len()).find(|&at| allowed && position[symbols[at] as usize] == NONE)
            {
                position[symbols[at] as usize] = placed.len() as u32;
                placed.push(at);
                from = 0;
            } else {
                let at = placed.pop()?;
                position[symbols[at] as usize] = NONE;
                from = at + 1;
            }
        }
        None
    }

    /// Tests a whole order, and learns a ban if it fails.
    fn works(&mut self, order: &[Symbol]) -> Result<bool> {
        let mut position = vec![0; order.len()];
        order
            .iter()
            .zip(0..)
            .for_each(|(&symbol, at)| position[symbol as usize] = at);
        if self.bans.iter().any(|ban| ban.forbids(&position)) {
            self.budget = self.budget.saturating_sub(1 + order.len() as u64 / 16);
            return Ok(false);
        }
        self.budget = self
            .budget
            .saturating_sub((16 + order.len() + self.dfa.transition_count()) as u64);
        let dfa = self.dfa.reordered(&position);
        let intervals = Intervals::of(&dfa);
        let Some(cycle) = find_cycle(&dfa, &intervals, self.limits)? else {
            return Ok(true);
        };
        let witness = Witness::from_cycle(&dfa, &intervals, &cycle);
        let gamma = witness.gamma();
        self.bans
            .push(Ban([witness.alpha(), witness.beta()].map(|word| {
                let agreed = agreement(word, gamma);
                let (own, expected) = (
                    word.iter().rev().nth(agreed)?,
                    gamma[gamma.len() - 1 - agreed % gamma.len()],
                );
                Some((order[*own as usize], order[expected as usize]))
            })));
        Ok(false)
    }

    /// Whether no word loops on two distinct states, so that no order can give a cycle.
    fn has_no_twin_loops(&self) -> bool {
        let unpruned = Intervals::all_overlapping(self.dfa.state_count());
        self.bans.is_empty()
            && find_cycle(self.dfa, &unpruned, self.limits).is_ok_and(|cycle| cycle.is_none())
    }

    /// Counts the good orders. It gives up when the budget is spent, but an exact search first
    /// waits for a bad one.
    fn count(&mut self) -> Result<Option<u64>> {
        let (mut order, mut good) = (self.used.clone(), 0);
        while self.budget > 0 || (self.exact && self.bans.is_empty()) {
            good += u64::from(self.works(&self.completed(&order))?);
            if !next_permutation(&mut order) {
                return Ok(Some(good));
            }
        }
        Ok(None)
    }

    /// Looks for a bad order among random ones.
    fn sample(&mut self) -> Result<()> {
        let (mut order, mut rng) = (self.used.clone(), fastrand::Rng::with_seed(0));
        while self.budget > 0 && self.bans.is_empty() {
            rng.shuffle(&mut order);
            self.works(&self.completed(&order))?;
        }
        Ok(())
    }
}

/// Steps to the next arrangement in lexicographic order, unless this is the last.
pub(super) fn next_permutation(items: &mut [Symbol]) -> bool {
    let Some(pivot) = items.windows(2).rposition(|pair| pair[0] < pair[1]) else {
        return false;
    };
    items[pivot + 1..].reverse();
    let successor = pivot + 1 + items[pivot + 1..].partition_point(|&item| item < items[pivot]);
    items.swap(pivot, successor);
    true
}
