//! The benchmark families. A family, a size and a seed give the same automaton on every platform.

use std::collections::{BTreeSet, VecDeque};

use super::random::Random;
use super::vectors::Reduction;
use crate::automaton::{Alphabet, NONE, Nfa, State, StateNames, Symbol, Transition};
use crate::error::{Error, Result};
use crate::limits::Limits;

/// The length of the vectors of the `ov` families.
const DIMENSION: usize = 32;

/// The length of each keyword.
const KEYWORD: usize = 20;

/// A kind of automaton that can be made in any size, called SIZE below.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Family {
    /// SIZE states and 3·SIZE random transitions: wide, not Wheeler
    Random,
    /// SIZE states and about 3·SIZE forward transitions: wide, Wheeler
    Acyclic,
    /// The SIZE-th letter from the end is b, over a < b < c: 2^SIZE states, wide, Wheeler
    Kth,
    /// Orthogonal Vectors with SIZE vectors a side and no orthogonal pair: Wheeler
    OvNo,
    /// The same with one planted pair: not Wheeler
    OvYes,
    /// DNA texts that end in one of SIZE/12 random 20-mers: Wheeler
    Keywords,
    /// (a^SIZE)*: not Wheeler, with a cycle of length SIZE
    Ring,
    /// 16,000 random transitions, and a co-lex width near SIZE (up to 3,200)
    Width,
}

impl Family {
    /// Every family.
    pub const ALL: &[Family] = &[
        Family::Random,
        Family::Acyclic,
        Family::Kth,
        Family::OvNo,
        Family::OvYes,
        Family::Keywords,
        Family::Ring,
        Family::Width,
    ];

    /// What `wheeler generate` calls it. O(1) time.
    ///
    /// ```
    /// assert_eq!(wheeler::generate::Family::OvNo.name(), "ov-no");
    /// ```
    pub fn name(self) -> &'static str {
        match self {
            Family::Random => "random",
            Family::Acyclic => "acyclic",
            Family::Kth => "kth",
            Family::OvNo => "ov-no",
            Family::OvYes => "ov-yes",
            Family::Keywords => "keywords",
            Family::Ring => "ring",
            Family::Width => "width",
        }
    }

    /// Its line in the command's help.
    #[cfg(feature = "cli")]
    pub(crate) fn help(self) -> &'static str {
        match self {
            Family::Random => "SIZE states and 3·SIZE random transitions: wide, not Wheeler",
            Family::Acyclic => "SIZE states and about 3·SIZE forward transitions: wide, Wheeler",
            Family::Kth => {
                "The SIZE-th letter from the end is b, over a < b < c: 2^SIZE states, wide, Wheeler"
            }
            Family::OvNo => {
                "Orthogonal Vectors with SIZE vectors a side and no orthogonal pair: Wheeler"
            }
            Family::OvYes => "The same with one planted pair: not Wheeler",
            Family::Keywords => "DNA texts that end in one of SIZE/12 random 20-mers: Wheeler",
            Family::Ring => "(a^SIZE)*: not Wheeler, with a cycle of length SIZE",
            Family::Width => {
                "16,000 random transitions, and a co-lex width near SIZE (up to 3,200)"
            }
        }
    }

    /// The family's automaton of this size, which is deterministic. A size and a seed give the same
    /// automaton on every platform and in every release.
    ///
    /// It takes O(m log m) time for m transitions.
    ///
    /// # Errors
    /// If `size` is 0, or the automaton would have more states than `limits` allow.
    ///
    /// ```
    /// use wheeler::{Limits, generate::Family};
    ///
    /// let nfa = Family::Kth.generate(4, 1, &Limits::default())?;
    /// assert_eq!(nfa.state_count(), 16);
    /// # Ok::<(), wheeler::Error>(())
    /// ```
    pub fn generate(self, size: u32, seed: u64, limits: &Limits) -> Result<Nfa> {
        let n = u64::from(size);
        let states = match self {
            Family::Random | Family::Acyclic | Family::Ring => n,
            Family::Width => 0,
            Family::Kth => 1u64.checked_shl(size).unwrap_or(u64::MAX),
            Family::OvNo | Family::OvYes => {
                n * (2 * (DIMENSION as u64 + u64::from(n.max(1).ilog2())) + 17)
            }
            Family::Keywords => n / 12 * KEYWORD as u64,
        };
        limits.check_states(states, "this size")?;
        if size == 0 {
            return Err(Error::new("the size is 0").remedy("Give a size of 1 or more."));
        }
        let rng = &mut Random::new(seed);
        Ok(match self {
            Family::Random => random(size, 3 * size as usize, 1, Targets::Anywhere, rng),
            Family::Acyclic => random(size, 3 * size as usize, 1, Targets::Forward, rng),
            Family::Kth => kth(size),
            Family::OvNo => orthogonal_vectors(size, false, rng)?,
            Family::OvYes => orthogonal_vectors(size, true, rng)?,
            Family::Keywords => keywords(size, rng),
            Family::Ring => ring(size),
            Family::Width => of_width(size, rng),
        })
    }
}

/// An automaton over a, b, c, … (or numbers, where letters run out) that starts at 0.
fn numbered(symbol_count: u32, accepting: Vec<bool>, mut transitions: Vec<Transition>) -> Nfa {
    transitions.sort_unstable();
    let name = |symbol: u32| {
        if symbol_count <= 26 {
            char::from(b'a' + symbol as u8).into()
        } else {
            (symbol + 1).to_string()
        }
    };
    Nfa {
        alphabet: Alphabet::new((0..symbol_count).map(name).collect()),
        names: StateNames::Numbers,
        starts: vec![0],
        accepting,
        transitions,
    }
}

/// Where a random transition may lead.
enum Targets {
    Anywhere,
    /// To a later state, so that there is no cycle. This is for one band only.
    Forward,
}

/// n states and up to m transitions. State q lies in band q mod `bands`. Each band has four symbols
/// of its own, which lead to the next band, so intervals overlap only within a band.
fn random(n: u32, m: usize, bands: u32, targets: Targets, rng: &mut Random) -> Nfa {
    // A *slot* is a state and a label that has no transition yet.
    let slots_of = |state: State| (0..4).map(move |label| (state, 4 * (state % bands) + label));
    let mut slots_by_band: Vec<Vec<(State, Symbol)>> = vec![Vec::new(); bands as usize];
    let mut transitions = Vec::new();

    // A random spanning tree keeps every state reachable.
    slots_by_band[0].extend(slots_of(0));
    for to in 1..n {
        let (from, label) = rng.take(&mut slots_by_band[((to - 1) % bands) as usize]);
        transitions.push(Transition { from, label, to });
        slots_by_band[(to % bands) as usize].extend(slots_of(to));
    }

    let mut slots = slots_by_band.concat();
    let band_size = n / bands;
    while transitions.len() < m && !slots.is_empty() {
        let (from, label) = rng.take(&mut slots);
        let first_choice = match targets {
            Targets::Anywhere => 0,
            Targets::Forward => from + 1,
        };
        if first_choice < band_size {
            let choice = first_choice + rng.below(band_size - first_choice);
            let to = choice * bands + (from + 1) % bands;
            transitions.push(Transition { from, label, to });
        }
    }
    let accepting = (0..n).map(|state| rng.coin() || state == n - 1).collect();
    numbered(4 * bands, accepting, transitions)
}

fn of_width(width: u32, rng: &mut Random) -> Nfa {
    // With nearly every transition present, few states merge or die, and about four fifths of a
    // band overlap at once.
    let bands = ((3200 + width / 2) / width).max(1);
    random(
        4096u32.next_multiple_of(bands),
        16_000,
        bands,
        Targets::Anywhere,
        rng,
    )
}

fn ring(n: u32) -> Nfa {
    let transitions = (0..n).map(|state| (state, 0, (state + 1) % n).into());
    numbered(
        1,
        (0..n).map(|state| state == 0).collect(),
        transitions.collect(),
    )
}

/// A state's bits tell which of the last k letters were b.
fn kth(k: u32) -> Nfa {
    let n = 1 << k;
    let mut transitions = Vec::new();
    for from in 0..n {
        for label in 0..3 {
            let to = (2 * from + u32::from(label == 1)) % n;
            transitions.push(Transition { from, label, to });
        }
    }
    numbered(3, (0..n).map(|state| state >= n / 2).collect(), transitions)
}

fn orthogonal_vectors(n: u32, planted: bool, rng: &mut Random) -> Result<Nfa> {
    let left = heavy_vectors(n, rng);
    let mut right = heavy_vectors(n, rng);
    if planted {
        let complement = left[rng.below(n) as usize].iter().map(|bit| !bit).collect();
        right[rng.below(n) as usize] = complement;
    }
    Ok(Reduction::new(&left, &right, false)?.nfa)
}

/// Distinct vectors with just over half ones. Any two share a coordinate, but no one coordinate is
/// common to all.
fn heavy_vectors(count: u32, rng: &mut Random) -> Vec<Vec<bool>> {
    let mut seen = BTreeSet::new();
    let mut vectors = Vec::new();
    while vectors.len() < count as usize {
        // Sorting by random keys shuffles the bits.
        let keyed_bit = |at| (rng.next_u32(), at <= DIMENSION / 2);
        let mut keyed: Vec<(u32, bool)> = (0..DIMENSION).map(keyed_bit).collect();
        keyed.sort_unstable();
        let vector: Vec<bool> = keyed.into_iter().map(|(_, bit)| bit).collect();
        if seen.insert(vector.clone()) {
            vectors.push(vector);
        }
    }
    vectors
}

/// The Aho–Corasick automaton of random keywords.
fn keywords(n: u32, rng: &mut Random) -> Nfa {
    // First the trie.
    let mut next = vec![[NONE; 4]];
    let mut accepting = vec![false];
    for _ in 0..(n / 12).max(1) {
        let mut state = 0;
        for _ in 0..KEYWORD {
            let label = rng.below(4) as usize;
            if next[state][label] == NONE {
                next[state][label] = next.len() as State;
                next.push([NONE; 4]);
                accepting.push(false);
            }
            state = next[state][label] as usize;
        }
        accepting[state] = true;
    }

    // Then each missing transition is copied from the state of the longest proper suffix.
    let mut queue: VecDeque<(State, Option<State>)> = VecDeque::from([(0, None)]);
    while let Some((state, suffix)) = queue.pop_front() {
        let fallbacks = suffix.map_or([0; 4], |suffix| next[suffix as usize]);
        for (child, fallback) in next[state as usize].iter_mut().zip(fallbacks) {
            if *child == NONE {
                *child = fallback;
            } else {
                queue.push_back((*child, Some(fallback)));
            }
        }
    }

    let mut transitions = Vec::new();
    for (from, row) in (0..).zip(next) {
        transitions.extend(
            (0..)
                .zip(row)
                .map(|(label, to)| Transition { from, label, to }),
        );
    }
    numbered(4, accepting, transitions)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// FNV-1a over the numbers that make up an automaton.
    fn checksum(nfa: &Nfa) -> u64 {
        let ends = nfa.transitions.iter().flat_map(|t| [t.from, t.label, t.to]);
        let accepting = nfa.accepting.iter().map(|&accepts| u32::from(accepts));
        ends.chain(accepting)
            .fold(0xcbf2_9ce4_8422_2325, |hash, number| {
                (hash ^ u64::from(number)).wrapping_mul(0x100_0000_01b3)
            })
    }

    #[test]
    fn a_seed_gives_the_released_automaton() {
        let frozen = [
            (Family::Random, 1000, 0x5c3e_ac06_7898_45d1),
            (Family::Acyclic, 1000, 0xc580_c4f4_b6c0_736a),
            (Family::Kth, 6, 0xed04_f2ac_17a7_6c85),
            (Family::OvNo, 20, 0x8f96_a895_64c9_98be),
            (Family::OvYes, 20, 0xede0_a649_35b2_453a),
            (Family::Keywords, 1000, 0xb566_f512_cdcc_1cf4),
            (Family::Ring, 100, 0x2bde_7a4d_814a_4ed4),
            (Family::Width, 400, 0x868b_cba7_3ca6_304c),
        ];
        assert_eq!(frozen.map(|(family, ..)| family), Family::ALL);
        let made = frozen.map(|(family, size, _)| {
            let nfa = family.generate(size, 7, &Limits::default()).unwrap();
            (family, size, checksum(&nfa))
        });
        assert_eq!(made, frozen);
    }
}
