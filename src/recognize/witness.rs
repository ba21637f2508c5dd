//! The certificate that a language is not Wheeler.

use std::cmp::Ordering;

use super::Cycle;
use crate::automaton::{Dfa, MinimalDfa, NONE, State, Step, Symbol};
use crate::colex::{self, End, Endpoints, Intervals};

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
}

/// Words α, β and γ such that α and β reach distinct states of the minimum DFA, γ loops on both,
/// and α and β lie on the same side of γ^ω.
///
/// With g = γ^[`power`](Witness::power), the words α, β, αg, βg, αgg, … are monotone and alternate
/// between the two states for ever, which no Wheeler automaton allows.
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
        let [alphas, betas] = <[State; 2]>::from(cycle.pair).map(|state| {
            let entering = dfa.transitions().filter(|t| t.to == state).take(TRIED);
            let words = entering.map(|t| {
                shortest.through(
                    Step {
                        label: t.label,
                        state: t.from,
                    },
                    &cycle.word,
                    0,
                )
            });
            (state == 0)
                .then(Vec::new)
                .into_iter()
                .chain(words)
                .collect::<Vec<_>>()
        });
        let side = |word: &[Symbol]| {
            let power = cycle.word.iter().rev().cycle().take(word.len());
            if word.iter().rev().gt(power) {
                Side::Above
            } else {
                Side::Below
            }
        };
        let mut pairs = alphas
            .iter()
            .flat_map(|alpha| betas.iter().map(move |beta| (alpha, beta)));
        let (alpha, beta) = pairs.find(|(alpha, beta)| side(alpha) == side(beta))?;
        Some(Witness::new(
            alpha.clone(),
            beta.clone(),
            cycle,
            side(alpha),
        ))
    }

    /// Follows the infima, or the suprema, of the two states until they depart from γ^ω.
    pub(super) fn from_endpoints(
        dfa: &Dfa,
        intervals: &Intervals,
        shortest: &ShortestWords,
        cycle: &Cycle,
    ) -> Witness {
        let endpoints = Endpoints::of(dfa, intervals);
        // Two eventually periodic strings that agree this far agree for ever.
        let horizon = 2 * (dfa.state_count() + cycle.word.len());
        let departure = |state: State, side: Side| {
            let mut walk = endpoints.walk(
                state,
                if side == Side::Below {
                    End::Inf
                } else {
                    End::Sup
                },
            );
            let mut expected = cycle.word.iter().rev().cycle();
            for agreed in 0..horizon {
                let Some(step) = walk.next() else {
                    return (side == Side::Below)
                        .then(|| suffix_of_power(&cycle.word, agreed).collect());
                };
                let ordering = step.label.cmp(expected.next()?);
                if ordering.is_ne() {
                    return (ordering == side.ordering())
                        .then(|| shortest.through(step, &cycle.word, agreed));
                }
            }
            None
        };
        let on = |side| {
            Some(Witness::new(
                departure(cycle.pair.0, side)?,
                departure(cycle.pair.1, side)?,
                cycle,
                side,
            ))
        };
        on(Side::Below)
            .or_else(|| on(Side::Above))
            .expect("overlapping intervals share a side of every string")
    }

    /// `alpha` and `beta` reach the states of `cycle`; they are swapped if β is the farther from
    /// γ^ω.
    pub(super) fn new(alpha: Vec<Symbol>, beta: Vec<Symbol>, cycle: &Cycle, side: Side) -> Witness {
        if colex::compare(&alpha, &beta) == side.ordering() {
            return Witness {
                alpha,
                beta,
                cycle: cycle.clone(),
                side,
            };
        }
        let cycle = Cycle {
            pair: (cycle.pair.1, cycle.pair.0),
            word: cycle.word.clone(),
        };
        Witness {
            alpha: beta,
            beta: alpha,
            cycle,
            side,
        }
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

    /// The least number of turns of γ that take α past β.
    pub fn power(&self) -> usize {
        let gamma = self.gamma();
        let lead = agreement(&self.beta, gamma).saturating_sub(agreement(&self.alpha, gamma));
        let passes = |turns: usize| {
            let pumped = gamma
                .iter()
                .rev()
                .cycle()
                .take(turns * gamma.len())
                .chain(self.alpha.iter().rev());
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
pub(super) fn agreement(word: &[Symbol], gamma: &[Symbol]) -> usize {
    word.iter()
        .rev()
        .zip(gamma.iter().rev().cycle())
        .take_while(|(a, b)| a == b)
        .count()
}

/// The last `len` symbols of `gamma^ω`.
pub(super) fn suffix_of_power(gamma: &[Symbol], len: usize) -> impl Iterator<Item = Symbol> {
    gamma
        .iter()
        .copied()
        .cycle()
        .skip(gamma.len() - len % gamma.len())
        .take(len)
}

/// A shortest word to each state of a minimum DFA.
pub(super) struct ShortestWords(Vec<Step>);

impl ShortestWords {
    pub fn of(dfa: &Dfa) -> Self {
        // States are numbered breadth first, so the first transition into each is the one that
        // found it.
        let mut parents = vec![Step {
            label: NONE,
            state: NONE,
        }];
        for t in dfa.transitions() {
            if t.to as usize == parents.len() {
                parents.push(Step {
                    label: t.label,
                    state: t.from,
                });
            }
        }
        ShortestWords(parents)
    }

    /// A shortest word to `step.state`, then `step.label`, then the last `agreed` symbols of
    /// `gamma^ω`.
    pub fn through(&self, step: Step, gamma: &[Symbol], agreed: usize) -> Vec<Symbol> {
        let back = std::iter::successors(Some(step), |step| {
            (step.state != 0).then(|| self.0[step.state as usize])
        });
        let mut word: Vec<Symbol> = back.map(|step| step.label).collect();
        word.reverse();
        word.extend(suffix_of_power(gamma, agreed));
        word
    }
}
