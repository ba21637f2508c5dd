//! Numbers the names of states in the order in which a file first mentions them.
//!
//! With a million states nearly every look-up misses the cache, so two things matter. Large files
//! mostly name their states by a prefix and a number, as in `q17`, and such a name is found in an
//! array by its number; only other names are hashed. And readers queue their names, so that a batch
//! of look-ups can wait for memory at the same time.

use crate::automaton::{IdTable, NONE, State, StateNames, Strings};

/// How many names a reader should queue before it looks them up.
pub(super) const BATCH: usize = 256;

/// How many prefixes get an array.
const MOST_FAMILIES: usize = 4;

/// A name, taken apart if it is a short prefix and a number.
#[derive(Clone, Copy)]
pub(super) struct Name<'a> {
    pub text: &'a str,
    /// The letters before the number, packed a byte each.
    prefix: u64,
    /// [`NONE`] unless `prefix` and this number spell `text` and nothing else.
    number: u32,
}

impl<'a> Name<'a> {
    pub fn new(text: &'a str) -> Self {
        match Name::at_start(text) {
            name if name.text.len() == text.len() => name,
            _ => Name {
                text,
                prefix: 0,
                number: NONE,
            },
        }
    }

    /// The run of ASCII letters, digits and `_` that opens `text`. It may be empty.
    #[inline(always)]
    pub fn at_start(text: &'a str) -> Self {
        let bytes = text.as_bytes();
        let (mut end, mut prefix, mut number) = (0, 0_u64, 0_u32);
        while let Some(&letter) = bytes.get(end).filter(|&&byte| is_letter(byte)) {
            prefix = prefix << 8 | u64::from(letter);
            end += 1;
        }
        let letters = end;
        while let Some(&digit) = bytes.get(end).filter(|byte| byte.is_ascii_digit()) {
            number = number
                .wrapping_mul(10)
                .wrapping_add(u32::from(digit - b'0'));
            end += 1;
        }
        let digits = end - letters;
        let has_leading_zero = digits > 1 && bytes[letters] == b'0';
        if letters > 8 || !(1..=9).contains(&digits) || has_leading_zero {
            number = NONE;
        }
        while bytes
            .get(end)
            .is_some_and(|&byte| is_letter(byte) || byte.is_ascii_digit())
        {
            number = NONE;
            end += 1;
        }
        Name {
            text: &text[..end],
            prefix,
            number,
        }
    }

    /// Whether the name is a prefix and a number, as no keyword is.
    pub fn is_numbered(&self) -> bool {
        self.number != NONE
    }

    /// Whether the name is a number of at most nine digits, without leading zeros.
    pub fn is_number(&self) -> bool {
        self.is_numbered() && self.prefix == 0
    }
}

fn is_letter(byte: u8) -> bool {
    byte.is_ascii_alphabetic() || byte == b'_'
}

/// The names that share a prefix.
struct Family {
    spelling: String,
    prefix: u64,
    /// By the number after the prefix; [`NONE`] where that name has not been seen.
    states: Vec<State>,
}

pub struct Names {
    /// The number in each name, as long as all names are in the first family. It saves a string
    /// each.
    numbers: Option<Vec<u32>>,
    /// All names, once `numbers` has been given up.
    names: Strings,
    families: Vec<Family>,
    /// Larger numbers are hashed, so that the arrays stay in proportion to the input.
    largest_number: u32,
    hashed: IdTable,
}

impl Names {
    /// For the names in `text`.
    pub fn new(text: &str) -> Self {
        Names {
            numbers: Some(Vec::new()),
            names: Strings::default(),
            families: Vec::new(),
            largest_number: (text.len() / 8).min(NONE as usize - 1) as u32,
            hashed: IdTable::new(),
        }
    }

    pub fn len(&self) -> usize {
        self.numbers.as_ref().map_or(self.names.len(), Vec::len)
    }

    /// The number of `name`. A new name gets the next one.
    pub fn state(&mut self, name: &Name) -> State {
        let next = self.len() as State;
        let state = match self.slot(name) {
            Some(slot) => {
                if *slot == NONE {
                    *slot = next;
                }
                *slot
            }
            None => {
                self.spell_out();
                let hash = IdTable::hash(name.text);
                let has_name = |state: State| self.names[state as usize] == *name.text;
                self.hashed.find(hash, has_name).unwrap_or_else(|| {
                    self.hashed.insert(hash, next);
                    next
                })
            }
        };
        if state == next {
            if self.families.len() > 1 {
                self.spell_out();
            }
            match &mut self.numbers {
                Some(numbers) => numbers.push(name.number),
                None => self.names.push(name.text),
            }
        }
        state
    }

    /// Keeps the names as strings from now on.
    pub fn spell_out(&mut self) {
        for number in self.numbers.take().unwrap_or_default() {
            self.names
                .push(&format!("{}{number}", self.families[0].spelling));
        }
    }

    /// Replaces `states` with the numbers of `batch`, as calls of [`Names::state`] would give them.
    pub fn states(&mut self, batch: &[Name], states: &mut Vec<State>) {
        // In these passes no read depends on another, so their cache misses overlap.
        states.clear();
        states.resize(batch.len(), NONE);
        for family in &self.families {
            for (state, name) in states.iter_mut().zip(batch) {
                if name.prefix == family.prefix
                    && let Some(&known) = family.states.get(name.number as usize)
                {
                    *state = known;
                }
            }
        }
        if !self.hashed.is_empty() {
            self.find_hashed(batch, states);
        }
        for (state, name) in states.iter_mut().zip(batch) {
            if *state == NONE {
                *state = self.state(name);
            }
        }
    }

    /// Fills in the `states` of most names that are in the hash table. Each step runs
    /// over the whole batch, so that its cache misses overlap.
    fn find_hashed(&self, batch: &[Name], states: &mut [State]) {
        let hashes: Vec<u32> = batch.iter().map(|name| IdTable::hash(name.text)).collect();
        self.hashed.preload(&hashes);
        // Where no name has the hash, the first name stands in, and fails the comparison.
        let with_hash = |&hash: &u32| self.hashed.find(hash, |_| true).unwrap_or(0);
        let candidates: Vec<State> = hashes.iter().map(with_hash).collect();
        self.names.preload(&candidates);
        for ((state, name), candidate) in states.iter_mut().zip(batch).zip(candidates) {
            if self.names[candidate as usize] == *name.text {
                *state = candidate;
            }
        }
    }

    /// The place of `name` in its family's array. A name that has none never gets one later.
    fn slot(&mut self, name: &Name) -> Option<&mut State> {
        if name.number > self.largest_number {
            return None;
        }
        let family = match self
            .families
            .iter()
            .position(|family| family.prefix == name.prefix)
        {
            Some(family) => family,
            None if self.families.len() == MOST_FAMILIES => return None,
            None => {
                self.families.push(Family {
                    spelling: name
                        .text
                        .trim_end_matches(|c: char| c.is_ascii_digit())
                        .into(),
                    prefix: name.prefix,
                    states: Vec::new(),
                });
                self.families.len() - 1
            }
        };
        let (states, number) = (&mut self.families[family].states, name.number as usize);
        if states.len() <= number {
            states.resize(number + 1, NONE);
        }
        Some(&mut states[number])
    }

    pub fn into_strings(mut self) -> Strings {
        self.spell_out();
        self.names
    }

    pub fn into_state_names(mut self) -> StateNames {
        match (self.numbers, self.families.pop()) {
            (Some(numbers), Some(family)) => StateNames::Prefixed {
                prefix: family.spelling,
                numbers,
            },
            _ => StateNames::Given(self.names),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_with_one_prefix_are_kept_as_numbers_until_another_comes() {
        let numbered = |texts: &[&str]| {
            let mut names = Names::new(&" ".repeat(1000));
            for text in texts {
                names.state(&Name::new(text));
            }
            names.into_state_names()
        };
        let (prefix, numbers) = ("q".into(), vec![7, 0]);
        assert_eq!(
            numbered(&["q7", "q0", "q7"]),
            StateNames::Prefixed { prefix, numbers }
        );
        for other in ["p1", "q07", "q999", "end"] {
            assert_eq!(
                numbered(&["q7", other]),
                StateNames::Given(["q7", other].iter().collect())
            );
        }
    }

    #[test]
    fn names_are_numbered_as_a_plain_search_numbers_them() {
        let mut rng = fastrand::Rng::with_seed(1);
        let mut random_name = || -> String {
            let length = if rng.bool() {
                rng.usize(..4)
            } else {
                rng.usize(..13)
            };
            let letters = ['q', 'q', '_', 'é', '0', '0', '1', '9'];
            (0..length)
                .map(|_| letters[rng.usize(..letters.len())])
                .collect()
        };
        let mut names = Names::new(&" ".repeat(1000));
        let (mut seen, mut states) = (Vec::new(), Vec::new());
        for size in 0..80 {
            let texts: Vec<String> = (0..size).map(|_| random_name()).collect();
            let batch: Vec<Name> = texts.iter().map(|text| Name::new(text)).collect();
            names.states(&batch, &mut states);
            for (text, &state) in texts.iter().zip(&states) {
                if !seen.contains(text) {
                    seen.push(text.clone());
                }
                assert_eq!(seen[state as usize], *text);
            }
        }
        assert_eq!(names.into_strings(), seen.iter().collect());
    }
}
