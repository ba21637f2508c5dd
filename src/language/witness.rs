//! The certificate that a language is not Wheeler.
//!
//! In goes a cycle of the pruned square: a word γ that loops on the states u and v. What is missing
//! is a word to each of them, on the same side of γ^ω. There always is one. The intervals overlap,
//! so either both infima lie below γ^ω or both suprema lie above it. Follow such an end backwards
//! until it departs from γ^ω, and put a shortest word to the state reached in front.

use std::cmp::Ordering;

use super::cycle::Cycle;
use crate::automaton::{Dfa, MinimalDfa, NONE, State, Step, Symbol};
use crate::language::colex::{self, End, Endpoints, Intervals};

/// How many transitions into each state of a cycle are tried for a short word.
const TRIED: usize = 4;

/// Where α and β lie in co-lex order, relative to γ^ω. A suffix of γ^ω lies below it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Side {
    /// The alternating words rise towards γ^ω.
    Below,
    /// The alternating words fall towards γ^ω.
    Above,
}

impl Side {
    /// How a word on this side compares with γ^ω.
    pub(super) fn ordering(self) -> Ordering {
        match self {
            Side::Below => Ordering::Less,
            Side::Above => Ordering::Greater,
        }
    }

    /// The end of an interval that reaches farthest to this side.
    fn end(self) -> End {
        match self {
            Side::Below => End::Inf,
            Side::Above => End::Sup,
        }
    }
}

/// Words α, β and γ such that α and β reach distinct states of the minimum DFA, γ loops on both,
/// and α and β lie on the same side of γ^ω.
///
/// With g = γ^[`power`](Witness::power), the words α, β, αg, βg, αgg, … are monotone and alternate
/// between the two states for ever, which no Wheeler automaton allows.
///
/// Each accessor but `power` takes O(1) time.
///
/// ```
/// use wheeler::{Dfa, Intervals, Limits, Side, Witness, find_cycle};
///
/// // (aa)*, in which ε ≺ a ≺ aa ≺ aaa ≺ … alternate between the two states.
/// let dfa = Dfa::from_transitions(&["a"], 2, 0, [0], [(0, 0, 1), (1, 0, 0)])?.minimize();
/// let intervals = Intervals::of(&dfa);
/// let cycle = find_cycle(&dfa, &intervals, &Limits::default())?.expect("not Wheeler");
///
/// let witness = Witness::from_cycle(&dfa, &intervals, &cycle);
/// let words = [witness.alpha(), witness.beta(), witness.gamma()];
/// assert_eq!(words.map(|word| dfa.alphabet().show(word)), ["ε", "a", "aa"]);
/// assert_eq!((witness.side(), witness.power()), (Side::Below, 1));
/// assert_eq!(witness.cycle().states(), (0, 1));
/// # Ok::<(), wheeler::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Witness {
    alpha: Vec<Symbol>,
    beta: Vec<Symbol>,
    /// Starts at the states that α and β reach.
    cycle: Cycle,
    side: Side,
}

impl Witness {
    /// The witness for a cycle of `dfa`, in O(m + |γ|) time.
    ///
    /// # Panics
    /// May panic if `intervals` or `cycle` come from another automaton.
    pub fn from_cycle(dfa: &MinimalDfa, intervals: &Intervals, cycle: &Cycle) -> Witness {
        let shortest = ShortestWords::of(dfa);
        Witness::from_short_words(dfa, &shortest, cycle)
            .unwrap_or_else(|| Witness::from_endpoints(dfa, intervals, &shortest, cycle))
    }

    /// Tries a shortest word through each of a few transitions into the two states. Some two
    /// usually share a side, which spares spelling the infima and suprema.
    fn from_short_words(dfa: &Dfa, shortest: &ShortestWords, cycle: &Cycle) -> Option<Witness> {
        let words_to = |state: State| {
            let mut words = Vec::new();
            if state == 0 {
                words.push(Vec::new());
            }
            let entering = dfa
                .transitions()
                .filter(|transition| transition.to == state);
            for transition in entering.take(TRIED) {
                let last = Step {
                    label: transition.label,
                    state: transition.from,
                };
                words.push(shortest.through(last, &cycle.word, 0));
            }
            words
        };
        let betas = words_to(cycle.pair.1);
        for alpha in words_to(cycle.pair.0) {
            let side = side_of(&alpha, &cycle.word);
            if let Some(beta) = betas.iter().find(|beta| side_of(beta, &cycle.word) == side) {
                return Some(Witness::new(alpha, beta.clone(), cycle, side));
            }
        }
        None
    }

    /// Follows the infima, or the suprema, of the two states until they depart from γ^ω.
    pub(super) fn from_endpoints(
        dfa: &Dfa,
        intervals: &Intervals,
        shortest: &ShortestWords,
        cycle: &Cycle,
    ) -> Witness {
        let endpoints = Endpoints::of(dfa, intervals);
        let gamma = &cycle.word;
        // Two eventually periodic strings that agree this far agree for ever.
        let horizon = 2 * (dfa.state_count() + gamma.len());
        // A word that reaches `state` and lies on `side`, if there is one.
        let word_to = |state: State, side: Side| {
            let mut backwards = endpoints.walk(state, side.end());
            for (agreed, expected) in gamma.iter().rev().cycle().take(horizon).enumerate() {
                let Some(step) = backwards.next() else {
                    // The string is a suffix of γ^ω, which counts as below it.
                    return (side == Side::Below).then(|| suffix_of_power(gamma, agreed).collect());
                };
                let ordering = step.label.cmp(expected);
                if ordering == side.ordering() {
                    return Some(shortest.through(step, gamma, agreed));
                }
                if ordering.is_ne() {
                    return None;
                }
            }
            None
        };
        for side in [Side::Below, Side::Above] {
            if let Some(alpha) = word_to(cycle.pair.0, side)
                && let Some(beta) = word_to(cycle.pair.1, side)
            {
                return Witness::new(alpha, beta, cycle, side);
            }
        }
        unreachable!("overlapping intervals share a side of every string")
    }

    /// `alpha` and `beta` reach the states of `cycle`, and lie on `side`. They are swapped if β is
    /// the farther from γ^ω.
    pub(super) fn new(alpha: Vec<Symbol>, beta: Vec<Symbol>, cycle: &Cycle, side: Side) -> Witness {
        debug_assert!(side_of(&alpha, &cycle.word) == side && side_of(&beta, &cycle.word) == side);
        let mut witness = Witness {
            alpha,
            beta,
            cycle: cycle.clone(),
            side,
        };
        if colex::compare(&witness.alpha, &witness.beta) != side.ordering() {
            std::mem::swap(&mut witness.alpha, &mut witness.beta);
            witness.cycle.pair = (cycle.pair.1, cycle.pair.0);
        }
        witness
    }

    /// A word that reaches the first state of the cycle.
    pub fn alpha(&self) -> &[Symbol] {
        &self.alpha
    }

    /// A word that reaches the second state of the cycle.
    pub fn beta(&self) -> &[Symbol] {
        &self.beta
    }

    /// The word that loops on both states.
    pub fn gamma(&self) -> &[Symbol] {
        &self.cycle.word
    }

    /// The offending cycle of the pruned square.
    pub fn cycle(&self) -> &Cycle {
        &self.cycle
    }

    /// The side of γ^ω on which α and β lie.
    pub fn side(&self) -> Side {
        self.side
    }

    /// The least number of turns of γ that take α past β, in time linear in the three words.
    pub fn power(&self) -> usize {
        let gamma = self.gamma();
        // Each turn makes α agree with γ^ω for |γ| more symbols. The word that agrees for longer is
        // the nearer, so only the turn on which α draws level needs a comparison.
        let lead = agreement(&self.beta, gamma).saturating_sub(agreement(&self.alpha, gamma));
        let passes = |turns: usize| {
            let turns_backwards = gamma.iter().rev().cycle().take(turns * gamma.len());
            let pumped = turns_backwards.chain(self.alpha.iter().rev());
            self.beta.iter().rev().cmp(pumped) == self.side.ordering()
        };
        let turns = (lead / gamma.len()).max(1);
        if passes(turns) { turns } else { turns + 1 }
    }

    /// The endless monotone sequence α, β, αg, βg, ….
    pub(crate) fn alternation(&self) -> impl Iterator<Item = Vec<Symbol>> {
        let power = self.power();
        (0..).flat_map(move |round| {
            [&self.alpha, &self.beta]
                .map(|word| [&word[..], &self.gamma().repeat(round * power)].concat())
        })
    }
}

/// The length of the longest suffix that `word` shares with `gamma^ω`.
fn agreement(word: &[Symbol], gamma: &[Symbol]) -> usize {
    word.iter()
        .rev()
        .zip(gamma.iter().rev().cycle())
        .take_while(|(a, b)| a == b)
        .count()
}

/// The last place at which a word differs from γ^ω.
pub(super) struct Departure {
    /// An index into the word.
    pub at: usize,
    /// The symbol that γ^ω has there.
    pub expected: Symbol,
}

/// Where `word` departs from `gamma^ω`, unless it is a suffix of that.
pub(super) fn departure(word: &[Symbol], gamma: &[Symbol]) -> Option<Departure> {
    let agreed = agreement(word, gamma);
    if agreed == word.len() {
        return None;
    }
    Some(Departure {
        at: word.len() - 1 - agreed,
        expected: gamma[gamma.len() - 1 - agreed % gamma.len()],
    })
}

fn side_of(word: &[Symbol], gamma: &[Symbol]) -> Side {
    match departure(word, gamma) {
        Some(departure) if word[departure.at] > departure.expected => Side::Above,
        _ => Side::Below,
    }
}

/// The last `len` symbols of `gamma^ω`.
pub(super) fn suffix_of_power(gamma: &[Symbol], len: usize) -> impl Iterator<Item = Symbol> {
    let skipped = gamma.len() - len % gamma.len();
    gamma.iter().copied().cycle().skip(skipped).take(len)
}

/// A shortest word to each state of a minimum DFA.
pub(super) struct ShortestWords {
    /// The last transition of each state's word, as its label and its source. The start has none.
    parents: Vec<Step>,
}

impl ShortestWords {
    pub fn of(dfa: &Dfa) -> Self {
        let mut parents = vec![Step {
            label: NONE,
            state: NONE,
        }];
        // States are numbered breadth first, so the first transition into each is the one that
        // found it.
        for transition in dfa.transitions() {
            if transition.to as usize == parents.len() {
                parents.push(Step {
                    label: transition.label,
                    state: transition.from,
                });
            }
        }
        debug_assert_eq!(parents.len(), dfa.state_count());
        ShortestWords { parents }
    }

    /// A shortest word to `step.state`, then `step.label`, then the last `agreed` symbols of
    /// `gamma^ω`.
    pub fn through(&self, mut step: Step, gamma: &[Symbol], agreed: usize) -> Vec<Symbol> {
        let mut word = vec![step.label];
        while step.state != 0 {
            step = self.parents[step.state as usize];
            word.push(step.label);
        }
        word.reverse();
        word.extend(suffix_of_power(gamma, agreed));
        word
    }
}
