//! Makes a small exercise from a seed.
//!
//! Links hold only the kind, the level and the seed. So the automaton that they give must never
//! change, and a test freezes it.
//!
//! The seed first decides whether the answer is to be yes or no. Then random DFAs are drawn until
//! one is minimal and has that answer.

use super::Ask;
use super::states::helpful_split;
use super::words::chain_words;
use crate::automaton::Nfa;
use crate::graph::sort::{DEFAULT_BUDGET, Outcome, wheeler_order};
use crate::language::analysis::Analysis;
use crate::lesson::stable_hash;
use crate::limits::Limits;

const STATES: [&str; 7] = ["s", "p", "q", "r", "t", "x", "y"];
const LETTERS: [&str; 3] = ["a", "b", "c"];

/// The orders of three letters. Those of two letters are among them, since unused ones are ignored.
const ORDERS: [[&str; 3]; 6] = [
    ["a", "b", "c"],
    ["a", "c", "b"],
    ["b", "a", "c"],
    ["b", "c", "a"],
    ["c", "a", "b"],
    ["c", "b", "a"],
];

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Practice {
    pub ask: Ask,
    /// From 1 to [`Practice::LEVELS`].
    pub level: usize,
    pub seed: u32,
}

/// A linear congruential generator, written out so that no library's update can change its stream.
struct Dice(u64);

impl Dice {
    fn below(&mut self, bound: usize) -> usize {
        self.0 = self
            .0
            .wrapping_mul(6_364_136_223_846_793_005)
            .wrapping_add(1_442_695_040_888_963_407);
        ((self.0 >> 33) % bound as u64) as usize
    }
}

impl Practice {
    pub const LEVELS: usize = 3;

    /// The seed that a text stands for. A number stands for itself.
    pub fn seed_of(text: &str) -> u32 {
        text.parse()
            .unwrap_or_else(|_| (stable_hash(text) >> 32) as u32)
    }

    pub fn automaton(self) -> Nfa {
        let mut dice = Dice(u64::from(self.seed).wrapping_mul(0x9e37_79b9_7f4a_7c15));
        let is_yes = dice.below(2) == 0;
        let wanted = match self.ask {
            // These ask no question of yes or no, and need an automaton that suits them.
            Ask::Words | Ask::Search | Ask::Chain => true,
            _ => is_yes,
        };
        loop {
            let nfa = self.random_dfa(&mut dice);
            if self.answer(&nfa) == Some(wanted) {
                return nfa;
            }
        }
    }

    fn state_count(self) -> usize {
        self.level + if self.is_about_the_graph() { 4 } else { 2 }
    }

    fn is_about_the_graph(self) -> bool {
        matches!(self.ask, Ask::Sort | Ask::Search | Ask::Split)
    }

    fn random_dfa(self, dice: &mut Dice) -> Nfa {
        let states = self.state_count();
        let has_three_letters = self.level == Self::LEVELS || self.ask == Ask::Order;
        let letters = if has_three_letters { 3 } else { 2 };
        // Two labels into one state would settle a sorting exercise at a glance.
        let entering: Vec<usize> = (0..states).map(|_| dice.below(letters)).collect();
        let mut transitions = Vec::new();
        for from in &STATES[..states] {
            for (letter, label) in LETTERS[..letters].iter().enumerate() {
                let may_enter =
                    |&to: &usize| !self.is_about_the_graph() || (to > 0 && entering[to] == letter);
                let targets: Vec<usize> = (0..states).filter(may_enter).collect();
                if !targets.is_empty() && dice.below(letters * 2) < 3 {
                    transitions.push((*from, *label, STATES[targets[dice.below(targets.len())]]));
                }
            }
        }
        let accepting = [dice.below(states), states - 1].map(|state| STATES[state]);
        Nfa::new(STATES[0], accepting, transitions)
    }

    /// Whether the answer is yes. `None` if the automaton makes a poor exercise.
    pub(super) fn answer(self, nfa: &Nfa) -> Option<bool> {
        // Most draws fail here, which spares their analysis.
        if count_reachable(nfa) < self.state_count() {
            return None;
        }
        let analyse = |nfa: Nfa| Analysis::new(nfa, &Limits::PAGE).ok();
        let analysis = analyse(nfa.clone())?;
        let states = self.state_count();
        let is_trivial = analysis.is_finite() || nfa.alphabet().len() < 2;
        if analysis.dfa.state_count() < states || is_trivial {
            return None;
        }
        let is_wheeler = analysis.verdict.witness().is_none();
        let is_sortable = || {
            let outcome = wheeler_order(nfa, DEFAULT_BUDGET, &Limits::PAGE).ok()?;
            Some(matches!(outcome, Outcome::Wheeler(_)))
        };
        match self.ask {
            Ask::Verdict | Ask::Words => Some(is_wheeler),
            Ask::Pair => Some(!is_wheeler),
            Ask::Chain => Some(chain_words(&analysis).is_ok()),
            Ask::Order if is_wheeler => None,
            Ask::Order => Some(ORDERS.iter().any(|order| {
                let mut reordered = nfa.clone();
                reordered.prefer_order(order);
                analyse(reordered).is_some_and(|analysis| analysis.verdict.witness().is_none())
            })),
            Ask::Sort | Ask::Search => is_sortable(),
            Ask::Split if is_sortable()? => None,
            Ask::Split => Some(helpful_split(nfa).ok()?.is_some()),
            Ask::Draw if !is_wheeler => Some(false),
            Ask::Draw => {
                let copies = analysis.wheeler_dfa().ok()?.state_count() - states;
                (1..=self.level + 1).contains(&copies).then_some(true)
            }
        }
    }
}

fn count_reachable(nfa: &Nfa) -> usize {
    let mut reached = nfa.starts.clone();
    let mut done = 0;
    while let Some(&state) = reached.get(done) {
        for edge in &nfa.transitions {
            if edge.from == state && !reached.contains(&edge.to) {
                reached.push(edge.to);
            }
        }
        done += 1;
    }
    reached.len()
}
