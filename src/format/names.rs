//! Numbers the names of states in the order in which a file first mentions them.
//!
//! Large files nearly always name their states by a prefix and a number, as in `q17`. Such a name
//! is looked up in an array by its number, which is several times faster than hashing once the
//! table outgrows the cache. Other names are hashed.

use std::hash::BuildHasher;

use hashbrown::HashTable;
use rustc_hash::FxBuildHasher;

use crate::automaton::{NONE, Nfa, NfaBuilder, State, StateNames};

/// How many prefixes get an array.
const MOST_FAMILIES: usize = 4;

/// The names that share a prefix.
struct Family {
    prefix: String,
    /// By the number after the prefix; [`NONE`] where that name has not been seen.
    states: Vec<State>,
}

pub(super) struct Names {
    names: Vec<String>,
    families: Vec<Family>,
    /// Larger numbers are hashed, so that the arrays stay in proportion to the input.
    largest_number: usize,
    hashed: HashTable<State>,
}

impl Names {
    /// For the names in `text`.
    pub fn new(text: &str) -> Self {
        Names {
            names: Vec::new(),
            families: Vec::new(),
            largest_number: text.len() / 8,
            hashed: HashTable::new(),
        }
    }

    pub fn len(&self) -> usize {
        self.names.len()
    }

    /// The number of `name`. A new name gets the next one.
    pub fn state(&mut self, name: &str) -> State {
        let next = self.names.len() as State;
        let state = match self.slot(name) {
            Some(slot) => {
                if *slot == NONE {
                    *slot = next;
                }
                *slot
            }
            None => {
                let names = &self.names;
                let entry = self.hashed.entry(
                    FxBuildHasher.hash_one(name),
                    |&state| names[state as usize] == name,
                    |&state| FxBuildHasher.hash_one(&*names[state as usize]),
                );
                *entry.or_insert(next).get()
            }
        };
        if state == next {
            self.names.push(name.to_owned());
        }
        state
    }

    /// The place of `name` in its family's array. A name that has none never gets one later.
    fn slot(&mut self, name: &str) -> Option<&mut State> {
        let (prefix, number) = split_number(name)?;
        if number > self.largest_number {
            return None;
        }
        // Prefixes are a byte or two, for which a loop is faster than a call to `memcmp`.
        let is_ours = |family: &Family| family.prefix.bytes().eq(prefix.bytes());
        let family = match self.families.iter().position(is_ours) {
            Some(family) => family,
            None if self.families.len() == MOST_FAMILIES => return None,
            None => {
                self.families.push(Family {
                    prefix: prefix.to_owned(),
                    states: Vec::new(),
                });
                self.families.len() - 1
            }
        };
        let states = &mut self.families[family].states;
        if states.len() <= number {
            states.resize(number + 1, NONE);
        }
        Some(&mut states[number])
    }

    pub fn into_names(self) -> Vec<String> {
        self.names
    }

    /// The automaton with these states, and with the starts and the transitions of `builder`.
    pub fn finish(self, builder: NfaBuilder, accepting: &[State]) -> Nfa {
        let mut nfa = builder.finish();
        nfa.accepting = vec![false; self.names.len()];
        for &state in accepting {
            nfa.accepting[state as usize] = true;
        }
        nfa.names = StateNames::Given(self.names);
        nfa
    }
}

/// Splits `q17` into `q` and 17. Different names give different pairs, because leading zeros stay
/// in the prefix.
fn split_number(name: &str) -> Option<(&str, usize)> {
    const MOST_DIGITS: usize = 9;
    let (mut number, mut weight) = (0, 1);
    let mut start = None;
    for (at, byte) in name.bytes().enumerate().rev().take(MOST_DIGITS) {
        if !byte.is_ascii_digit() {
            break;
        }
        number += usize::from(byte - b'0') * weight;
        weight *= 10;
        if byte != b'0' || start.is_none() {
            start = Some(at);
        }
    }
    Some((&name[..start?], number))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_are_numbered_as_a_plain_search_numbers_them() {
        let mut rng = fastrand::Rng::with_seed(1);
        let mut names = Names::new(&" ".repeat(1000));
        let mut seen: Vec<String> = Vec::new();
        for _ in 0..3000 {
            let length = if rng.bool() {
                rng.usize(..4)
            } else {
                rng.usize(..13)
            };
            let letters = ['q', 'é', '0', '0', '1', '9'];
            let name: String = (0..length).map(|_| letters[rng.usize(..6)]).collect();
            if !seen.contains(&name) {
                seen.push(name.clone());
            }
            assert_eq!(seen[names.state(&name) as usize], name);
        }
        assert_eq!(names.into_names(), seen);
    }
}
