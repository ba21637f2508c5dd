//! The last frames: two tokens go round the cycle, or else the square is peeled away to nothing.

use std::rc::Rc;

use rustc_hash::FxHashSet;

use super::pairs::pairs_of;
use super::{CYCLE, MINIMUM_DFA, PRUNED_SQUARE, Story, Titled, Views, fade};
use crate::automaton::{State, Symbol};
use crate::explain::brief;
use crate::explain::scene::Axis;
use crate::explain::timeline::sampled;
use crate::figure::view::View;
use crate::figure::{Mark, Role, Token};
use crate::language::{Pair, Side, Witness, pair_steps};
use crate::numbers::{counted, grouped};

/// The tokens walk letter by letter along a word of up to this length, and jump along a longer one.
const LONGEST_WALK: usize = 12;

/// The tokens go round the cycle for about this many letters.
const LETTERS_ROUND: usize = 8;
const MOST_TURNS: usize = 3;

const MOST_PEELINGS: usize = 6;

const TOKENS: [(Role, &str); 2] = [(Role::U, "α"), (Role::V, "β")];

/// One round of dropping the pairs that lead nowhere.
struct Peeling {
    dropped: u64,
    left: u64,
    /// For each pair that is drawn.
    is_gone: Vec<bool>,
}

impl Story<'_> {
    pub(super) fn look_for_a_cycle(&mut self) {
        let sentence = match self.analysis.verdict().witness() {
            Some(witness) => {
                self.approach(witness);
                self.go_round(witness);
                let (u, v) = witness.cycle().states();
                format!(
                    "The pair of {} and {} lies on a cycle, so the language is not Wheeler.",
                    self.state(u),
                    self.state(v)
                )
            }
            None if self.scene.summary.states == 0 => {
                "With no state there is no pair and no cycle, so the language is Wheeler.".into()
            }
            None => {
                if self.is_whole() {
                    self.peel();
                }
                "The pruned square has no cycle, so the language is Wheeler.".into()
            }
        };
        self.timeline
            .push(CYCLE, sentence, Views::of_answer(self.scene));
    }

    /// The tokens read α and β from the start, side by side.
    fn approach(&mut self, witness: &Witness) {
        let words = [witness.alpha(), witness.beta()];
        let longest = words[0].len().max(words[1].len());
        let (u, v) = witness.cycle().states();
        for length in lengths(longest) {
            let read = words.map(|word| &word[..length.min(word.len())]);
            let [alpha, beta] = read.map(|word| self.word(word));
            let sentence = if length == 0 {
                format!(
                    "The pair of {} and {} has a way back to itself. To see what that does, send a \
                     token from the start to each.",
                    self.state(u),
                    self.state(v)
                )
            } else if length < longest {
                format!("The tokens have read {alpha} and {beta}.")
            } else {
                format!(
                    "The word {alpha} has led to {}, and {beta} to {}.",
                    self.state(u),
                    self.state(v)
                )
            };
            let landed = if length == longest { 2 } else { 0 };
            self.show_tokens(witness, read, landed, sentence);
        }
    }

    fn go_round(&mut self, witness: &Witness) {
        let turn = witness.gamma().repeat(witness.power());
        let mut words = [witness.alpha().to_vec(), witness.beta().to_vec()];
        for turns in 1..=turn_count(witness) {
            for length in lengths(turn.len()).filter(|&length| length > 0) {
                let read = words
                    .each_ref()
                    .map(|word| [word, &turn[..length]].concat());
                let [first, second] = read.each_ref().map(|word| self.word(word));
                if length < turn.len() {
                    let sentence = format!(
                        "Both read {}, so they have read {first} and {second}. They are still on different states.",
                        self.word(&turn[length - 1..length])
                    );
                    self.show_tokens(witness, [&read[0], &read[1]], 2 * turns, sentence);
                    continue;
                }
                let mut chain = [self.word(&words[1]), first, second];
                if witness.side() == Side::Above {
                    chain.reverse();
                }
                let sentence = format!(
                    "After {} both tokens are back. Adding the same letters keeps the order, so the words take turns: {}.",
                    self.word(&turn),
                    chain.join(" ≺ ")
                );
                self.show_tokens(witness, [&read[0], &read[1]], 2 * turns + 2, sentence);
            }
            for word in &mut words {
                word.extend(&turn);
            }
        }
    }

    /// The frame in which the tokens have `read` these words, and the first `landed` words of the
    /// alternation are on the axis.
    fn show_tokens(
        &mut self,
        witness: &Witness,
        read: [&[Symbol]; 2],
        landed: usize,
        sentence: String,
    ) {
        let dfa = self.analysis.minimal_dfa();
        let states: Vec<State> = read.iter().filter_map(|word| dfa.run(0, word)).collect();

        let mut minimal = View::clone(&self.scene.minimal);
        for (&state, (role, label)) in states.iter().zip(TOKENS) {
            let token = Token::on(&minimal, state, role, label);
            minimal.graph.tokens.extend(token);
        }
        let mut square = View::clone(&self.scene.square);
        if landed > 0
            && let Some(node) = square.states.iter().position(|pair| *pair == states)
        {
            square.graph.tokens.push(Token {
                node,
                role: Role::Both,
                label: "γ".into(),
            });
        }

        let into_cycle = |read: &[Symbol], way: &[Symbol]| read.len().saturating_sub(way.len());
        let steps = into_cycle(read[0], witness.alpha()).min(into_cycle(read[1], witness.beta()));
        (minimal.graph.steps, square.graph.steps) = (steps, steps);

        let mut axis = Axis::clone(&self.scene.axis);
        if self.is_whole() {
            let words: Vec<Vec<Symbol>> = witness
                .alternation()
                .take(2 * turn_count(witness) + 2)
                .collect();
            let positions = axis.positions(&words);
            for index in 0..landed {
                axis.chart.marks.push(Mark {
                    at: positions[index],
                    label: brief(&words[index], dfa.alphabet()),
                    role: TOKENS[index % 2].0,
                });
            }
        }
        let views = Views {
            dfa: Titled::some(MINIMUM_DFA, minimal),
            square: Titled::some(PRUNED_SQUARE, square),
            intervals: Some(Rc::new(axis)),
        };
        self.timeline.push(CYCLE, sentence, views);
    }

    /// A pair with no way on is on no cycle. Dropping such pairs, round by round, leaves nothing.
    fn peel(&mut self) {
        let (dfa, intervals) = (self.analysis.minimal_dfa(), self.analysis.intervals());
        let mut left: FxHashSet<Pair> = FxHashSet::default();
        for u in dfa.out.ids() {
            let partners = dfa
                .out
                .ids()
                .filter(|&v| u != v && intervals[u].overlaps(intervals[v]));
            left.extend(partners.map(|v| (u, v)));
        }
        let shown: Vec<Pair> = pairs_of(&self.scene.square).collect();
        let mut rounds = Vec::new();
        while !left.is_empty() {
            let leads_on =
                |&pair: &Pair| pair_steps(&dfa.out, pair).any(|(_, next)| left.contains(&next));
            let staying: FxHashSet<Pair> = left.iter().copied().filter(leads_on).collect();
            assert!(
                staying.len() < left.len(),
                "the pruned square of a Wheeler language has no cycle"
            );
            rounds.push(Peeling {
                dropped: (left.len() - staying.len()) as u64,
                left: staying.len() as u64,
                is_gone: shown.iter().map(|pair| !staying.contains(pair)).collect(),
            });
            left = staying;
        }

        for round in sampled(rounds.len(), MOST_PEELINGS) {
            let peeling = &rounds[round];
            let mut square = View::clone(&self.scene.square);
            fade(&mut square, |index| peeling.is_gone[index]);
            let lead = match round {
                0 => "A pair that no edge leaves is on no cycle. That rules out".into(),
                _ => format!(
                    "Round {} rules out those that lead only to such pairs:",
                    round + 1
                ),
            };
            let rest = match peeling.left {
                0 => "none".into(),
                left => grouped(left),
            };
            let sentence = format!(
                "{lead} {}, and leaves {rest}.",
                counted(peeling.dropped, "pair")
            );
            let views = Views {
                square: Titled::some(PRUNED_SQUARE, square),
                ..Views::of_answer(self.scene)
            };
            self.timeline.push(CYCLE, sentence, views);
        }
    }
}

fn turn_count(witness: &Witness) -> usize {
    (LETTERS_ROUND / (witness.gamma().len() * witness.power())).clamp(1, MOST_TURNS)
}

/// The lengths at which the tokens stop along a word of `length` letters.
fn lengths(length: usize) -> impl Iterator<Item = usize> {
    let stride = if length <= LONGEST_WALK { 1 } else { length };
    (0..=length).step_by(stride)
}
