//! The words that exercises are set on, and the states that sorted words lead to.

use std::collections::VecDeque;

use crate::automaton::{Alphabet, Dfa, NONE, Nfa, State, Symbol};
use crate::error::{Error, Result};
use crate::figure::view::originals;
use crate::index::Tokenizer;
use crate::language::analysis::Analysis;
use crate::language::colex;

/// A language with at most this many words is sorted whole.
const MOST_WORDS: usize = 12;
/// How many words are sorted otherwise, and how many a chain has.
const SAMPLE: usize = 7;
/// How many words of a chain are in place at the outset.
pub(super) const CHAIN_GIVEN: usize = 3;
const LONGEST_WORD: usize = 30;
const DEFAULT_PATTERN_LENGTH: usize = 3;
/// How many runs a student need list.
pub(super) const ENOUGH_RUNS: usize = 12;

/// The symbols of a word that a person typed. A symbol may be typed as the page shows it, as in
/// `\n`. Where they are no symbols, spaces, commas and signs for the empty word are passed over.
pub(super) fn typed_word(alphabet: &Alphabet, text: &str) -> Result<Vec<Symbol>> {
    let mut text = text.to_owned();
    for symbol in (0..alphabet.len() as Symbol).filter(|&symbol| !alphabet.is_printable(symbol)) {
        text = text.replace(&*alphabet.shown(symbol), alphabet.name(symbol));
    }
    if let Some(space) = alphabet.names().iter().find(|name| *name == " ") {
        text = text.replace('␣', space);
    }
    let mut word = Vec::new();
    for token in Tokenizer::new(alphabet).tokens(&text) {
        if token.symbol != NONE {
            word.push(token.symbol);
        } else if !token.text.trim().is_empty() && !",·ελ".contains(token.text) {
            return Err(Error::new(format!(
                "“{}” is not in the alphabet",
                token.text
            )));
        }
    }
    Ok(word)
}

/// The shortest words that lead anywhere, with their states, up to `most` of them.
fn prefixes(dfa: &Dfa, most: usize) -> Vec<(Vec<Symbol>, State)> {
    let mut found = Vec::new();
    let mut queue = VecDeque::from_iter(dfa.start().map(|start| (Vec::new(), start)));
    while let Some((word, state)) = queue.pop_front() {
        for step in &dfa.out[state] {
            if found.len() + queue.len() + 1 < most {
                queue.push_back(([&word[..], &[step.label]].concat(), step.state));
            }
        }
        found.push((word, state));
    }
    found
}

/// In co-lex order: all the words of a small language, or else its shortest prefixes.
pub(super) fn words_to_sort(analysis: &Analysis) -> Result<Vec<Vec<Symbol>>> {
    let dfa = analysis.minimal_dfa();
    let most = MOST_WORDS * LONGEST_WORD;
    let prefixes = prefixes(dfa, most);
    let accepted = prefixes
        .iter()
        .filter(|(_, state)| dfa.is_accepting(*state));
    let mut words: Vec<Vec<Symbol>> = accepted.map(|(word, _)| word.clone()).collect();
    let is_small = prefixes.len() < most
        && (2..=MOST_WORDS).contains(&words.len())
        && words.iter().all(|word| word.len() <= LONGEST_WORD);
    if !is_small {
        let shortest = prefixes.into_iter().skip(1).take(SAMPLE);
        words = shortest.map(|(word, _)| word).collect();
    }
    if words.len() < 2 {
        return Err(Error::new("the language has too few words to sort"));
    }
    words.sort_by(|a, b| colex::compare(a, b));
    Ok(words)
}

/// In co-lex order: the first words of a witness's endless alternation.
pub(super) fn chain_words(analysis: &Analysis) -> Result<Vec<Vec<Symbol>>> {
    let Some(witness) = analysis.verdict().witness() else {
        return Err(Error::new(
            "the language is Wheeler, so no words alternate for ever",
        ));
    };
    let alternation = witness.alternation().take(SAMPLE);
    let mut words: Vec<_> = alternation
        .take_while(|word| word.len() <= LONGEST_WORD)
        .collect();
    if words.len() < CHAIN_GIVEN + 2 {
        return Err(Error::new("the words that alternate are too long to read"));
    }
    words.sort_by(|a, b| colex::compare(a, b));
    Ok(words)
}

/// Why `first` comes before `second`, which it does.
pub(super) fn why_before(first: &[Symbol], second: &[Symbol], alphabet: &Alphabet) -> String {
    let (shown_first, shown_second) = (alphabet.show(first), alphabet.show(second));
    let from_the_end = first.iter().rev().zip(second.iter().rev());
    let reason = match from_the_end.enumerate().find(|(_, (a, b))| a != b) {
        Some((place, (&a, &b))) => {
            let (a, b) = (alphabet.show(&[a]), alphabet.show(&[b]));
            if place == 0 {
                format!("it ends in {a}, and {shown_second} ends in {b}")
            } else {
                format!("read from the end, they first differ in {a} against {b}")
            }
        }
        None => format!("read from the end, they agree until {shown_first} runs out"),
    };
    format!("{shown_first} comes before {shown_second}: {reason}.")
}

/// A short pattern that occurs. Each letter is the one that the most edges go on with.
pub(super) fn default_pattern(nfa: &Nfa) -> Vec<Symbol> {
    let mut pattern = Vec::new();
    while pattern.len() < DEFAULT_PATTERN_LENGTH {
        let states = super::states::reached(nfa, &pattern);
        let mut counts = vec![0; nfa.alphabet().len()];
        for edge in &nfa.transitions {
            counts[edge.label as usize] += usize::from(states.contains(&edge.from));
        }
        // A letter is not repeated if another will do.
        let letters = (0..).zip(counts).filter(|&(_, count)| count > 0);
        let best = letters.max_by_key(|(letter, count)| (pattern.last() != Some(letter), *count));
        let Some((letter, _)) = best else { break };
        pattern.push(letter);
    }
    pattern
}

/// The evidence that a language is Wheeler. Sort all words that lead anywhere in co-lex order, and
/// write down the state of the minimum DFA that each leads to. This gives the state of each run of
/// neighbours that lead to the same one. The list is finite exactly if the language is Wheeler.
///
/// The states of the minimum Wheeler DFA cut the sorted words into stretches that lie within runs,
/// so the list is read from it.
pub(super) fn runs(analysis: &Analysis) -> Result<Vec<State>> {
    let mut runs = originals(&analysis.wheeler_dfa()?, analysis.minimal_dfa());
    runs.dedup();
    Ok(runs)
}
