//! The benchmark families. A family, a size and a seed give the same automaton on every platform.

use std::collections::{BTreeSet, VecDeque};

use fastrand::Rng;

use super::Reduction;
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
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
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
        let rng = &mut Rng::with_seed(seed);
        Ok(match self {
            Family::Random => random(size, 3 * size as usize, 1, false, rng),
            Family::Acyclic => random(size, 3 * size as usize, 1, true, rng),
            Family::Kth => kth(size),
            Family::OvNo => orthogonal_vectors(size, false, rng)?,
            Family::OvYes => orthogonal_vectors(size, true, rng)?,
            Family::Keywords => keywords(size, rng),
            Family::Ring => numbered(
                1,
                (0..size).map(|q| q == 0),
                (0..size).map(|q| (q, 0, (q + 1) % size)),
            ),
            Family::Width => of_width(size, rng),
        })
    }
}

/// An automaton over a, b, c, … (or numbers, where letters run out) that starts at 0.
fn numbered(
    symbols: u32,
    accepting: impl IntoIterator<Item = bool>,
    transitions: impl IntoIterator<Item = (State, Symbol, State)>,
) -> Nfa {
    let mut transitions: Vec<_> = transitions
        .into_iter()
        .map(|(from, label, to)| Transition { from, label, to })
        .collect();
    transitions.sort_unstable();
    let name = |symbol: u32| {
        if symbols <= 26 {
            char::from(b'a' + symbol as u8).into()
        } else {
            (symbol + 1).to_string()
        }
    };
    Nfa {
        alphabet: Alphabet::new((0..symbols).map(name).collect()),
        names: StateNames::Numbers,
        starts: vec![0],
        accepting: accepting.into_iter().collect(),
        transitions,
    }
}

/// State q lies in band q mod `bands`. Each band has four symbols of its own, which lead to the
/// next band, so intervals overlap only within a band.
fn random(n: u32, m: usize, bands: u32, forward: bool, rng: &mut Rng) -> Nfa {
    let slots = |state: State| (0..4).map(move |label| (state, 4 * (state % bands) + label));
    let take = |free: &mut Vec<(State, Symbol)>, rng: &mut Rng| {
        free.swap_remove(rng.u32(..free.len() as u32) as usize)
    };
    let (mut free, mut transitions) = (vec![Vec::new(); bands as usize], Vec::new());
    free[0].extend(slots(0));
    // A random spanning tree keeps every state reachable.
    for state in 1..n {
        let (from, label) = take(&mut free[((state - 1) % bands) as usize], rng);
        transitions.push((from, label, state));
        free[(state % bands) as usize].extend(slots(state));
    }
    let mut free = free.concat();
    while transitions.len() < m && !free.is_empty() {
        let (from, label) = take(&mut free, rng);
        let choices = if forward { from + 1 } else { 0 }..n / bands;
        transitions.extend(
            (!choices.is_empty())
                .then(|| (from, label, rng.u32(choices) * bands + (from + 1) % bands)),
        );
    }
    numbered(
        4 * bands,
        (0..n).map(|state| rng.bool() || state == n - 1),
        transitions,
    )
}

fn of_width(width: u32, rng: &mut Rng) -> Nfa {
    // With nearly every transition present, few states merge or die, and about four fifths of a
    // band overlap at once.
    let bands = ((3200 + width / 2) / width).max(1);
    random(4096u32.next_multiple_of(bands), 16_000, bands, false, rng)
}

fn kth(k: u32) -> Nfa {
    let n = 1 << k;
    let transitions = (0..n)
        .flat_map(|q| (0..3).map(move |label| (q, label, (2 * q + u32::from(label == 1)) % n)));
    numbered(3, (0..n).map(|q| q >= n / 2), transitions)
}

/// Any two vectors with more than half ones share a coordinate, but no one coordinate is common to
/// all.
fn orthogonal_vectors(n: u32, planted: bool, rng: &mut Rng) -> Result<Nfa> {
    let mut draw = || {
        let (mut seen, mut vectors) = (BTreeSet::new(), Vec::new());
        while vectors.len() < n as usize {
            let mut keyed: Vec<(u32, bool)> = (0..DIMENSION)
                .map(|at| (rng.u32(..), at <= DIMENSION / 2))
                .collect();
            keyed.sort_unstable();
            let vector: Vec<bool> = keyed.into_iter().map(|(_, bit)| bit).collect();
            vectors.extend(seen.insert(vector.clone()).then_some(vector));
        }
        vectors
    };
    let (left, mut right) = (draw(), draw());
    if planted {
        right[rng.u32(..n) as usize] = left[rng.u32(..n) as usize].iter().map(|bit| !bit).collect();
    }
    Ok(Reduction::new(&left, &right, false)?.nfa)
}

/// The Aho–Corasick automaton of random keywords.
fn keywords(n: u32, rng: &mut Rng) -> Nfa {
    let (mut next, mut accepting) = (vec![[NONE; 4]], vec![false]);
    for _ in 0..(n / 12).max(1) {
        let mut state = 0;
        for _ in 0..KEYWORD {
            let label = usize::from(rng.u8(..4));
            if next[state][label] == NONE {
                next[state][label] = next.len() as State;
                next.push([NONE; 4]);
                accepting.push(false);
            }
            state = next[state][label] as usize;
        }
        accepting[state] = true;
    }
    let mut queue = VecDeque::from([(0, None)]);
    while let Some((state, fallback)) = queue.pop_front() {
        let targets = fallback.map_or([0; 4], |fallback: State| next[fallback as usize]);
        for (child, target) in next[state as usize].iter_mut().zip(targets) {
            if *child == NONE {
                *child = target;
            } else {
                queue.push_back((*child, Some(target)));
            }
        }
    }
    numbered(
        4,
        accepting,
        (0..)
            .zip(next)
            .flat_map(|(from, row)| (0..).zip(row).map(move |(label, to)| (from, label, to))),
    )
}
