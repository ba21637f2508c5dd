//! A succinct index of the minimum Wheeler DFA (Gagie, Manzini and Sirén, 2017).
//!
//! In goes a DFA whose states are numbered in Wheeler order. Out comes, for any pattern, the range
//! of states at which a path with that label ends.
//!
//! Those states form a range because transitions with one label never cross. Suppose that a pattern
//! ends at the states of one range. The `a`-transitions that leave the range are adjacent in
//! arrival order (see [`super::arrivals`]), and that order sorts their targets. Every state but the
//! start is the target of some transition, so all states from the first target to the last are
//! reached: the next range. The DFA is trimmed, so the range is not empty exactly when the pattern
//! occurs in some word.
//!
//! A symbol costs O(log σ) rank and select queries, and the index takes O(log σ) bits for each
//! transition, where σ is the size of the alphabet.

use std::ops::Range;

use sucds::Serializable;
use sucds::bit_vectors::{BitVector, Rank9Sel};

use super::arrivals::{Arrivals, ones_before};
use crate::automaton::{Dfa, MinimalDfa, State, Symbol};
use crate::error::Result;
use crate::language::wheeler_dfa;
use crate::limits::Limits;

/// The minimum Wheeler DFA of a language, in a few bits for each transition.
///
/// Its states are numbered as [`wheeler_dfa`] numbers them. In the costs below, σ is the size of
/// the alphabet.
///
/// ```
/// use wheeler::format::{ReadOptions, read};
/// use wheeler::index::Index;
/// use wheeler::Limits;
///
/// let limits = Limits::default();
/// let nfa = read("banana", &ReadOptions::default())?.nfa;
/// let index = Index::new(&nfa.determinize(&limits)?.minimize(), &limits)?;
/// assert_eq!((index.state_count(), index.transition_count()), (7, 6));
///
/// // The states are the prefixes in co-lex order: ε, ba, bana, banana, b, ban, banan.
/// let [a, b, n] = [0, 1, 2];
/// assert_eq!(index.range(&[a, n, a]), Some(2..4));
/// assert_eq!(index.range(&[a, b]), None);
/// assert!(index.accepts(&[b, a, n, a, n, a]));
/// assert!(index.bits() > 0);
/// # Ok::<(), wheeler::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Index {
    symbols: usize,
    arrivals: Arrivals,
    /// For each transition in arrival order, whether it is the first to enter its target. This is
    /// the array I, without the bits that would end each state.
    enters_first: Rank9Sel,
    accepting: BitVector,
}

impl Index {
    /// Builds the minimum Wheeler DFA of the language of `dfa`, and keeps only its index.
    ///
    /// It first decides whether the language is Wheeler, as [`wheeler_dfa`] does. Building then
    /// takes O(k log k) time for a Wheeler DFA of size k.
    ///
    /// # Errors
    /// If the language is not Wheeler, or its Wheeler DFA outgrows `limits`.
    pub fn new(dfa: &MinimalDfa, limits: &Limits) -> Result<Self> {
        Ok(Index::of_sorted(&wheeler_dfa(dfa, limits)?))
    }

    /// `sorted` is trimmed and numbered in Wheeler order.
    pub(super) fn of_sorted(sorted: &Dfa) -> Self {
        Index::with_arrivals(sorted, Arrivals::new(sorted))
    }

    /// As [`Index::of_sorted`], with the `arrivals` of `sorted` in either layout.
    pub(super) fn with_arrivals(sorted: &Dfa, arrivals: Arrivals) -> Self {
        let mut in_degrees = vec![0u32; sorted.state_count()];
        for step in sorted.out.items() {
            in_degrees[step.state as usize] += 1;
        }
        let mut enters_first = BitVector::with_capacity(sorted.transition_count());
        for (state, &in_degree) in in_degrees.iter().enumerate() {
            debug_assert_eq!(state == 0, in_degree == 0, "only the start is not entered");
            for nth in 0..in_degree {
                enters_first.push_bit(nth == 0);
            }
        }
        Index {
            symbols: sorted.alphabet.len(),
            arrivals,
            enters_first: Rank9Sel::new(enters_first),
            accepting: BitVector::from_bits(sorted.accepting.iter().copied()),
        }
    }

    /// The number of states of the Wheeler DFA.
    pub fn state_count(&self) -> usize {
        self.accepting.len()
    }

    /// The number of transitions of the Wheeler DFA.
    pub fn transition_count(&self) -> usize {
        self.enters_first.len()
    }

    /// The size of the index, with its rank and select directories and its accepting states.
    pub fn bits(&self) -> u64 {
        let bytes = self.arrivals.bytes()
            + self.enters_first.size_in_bytes()
            + self.accepting.size_in_bytes();
        8 * bytes as u64
    }

    /// The states at which a path labelled `pattern` ends, or `None` if the pattern occurs in no
    /// word. The length of the range counts states, not occurrences.
    ///
    /// It takes O(log σ) rank and select queries for each symbol.
    pub fn range(&self, pattern: &[Symbol]) -> Option<Range<State>> {
        self.follow(0..self.state_count() as State, pattern)
    }

    /// Whether `word` is in the language.
    ///
    /// It takes O(log σ) rank and select queries for each symbol.
    pub fn accepts(&self, word: &[Symbol]) -> bool {
        if self.state_count() == 0 {
            return false;
        }
        let Some(reached) = self.follow(0..1, word) else {
            return false;
        };
        debug_assert_eq!(reached.len(), 1, "the automaton is deterministic");
        self.accepting.get_bit(reached.start as usize) == Some(true)
    }

    /// The states that `pattern` leads to from those of `range`, if there are any.
    pub(super) fn follow(
        &self,
        mut range: Range<State>,
        pattern: &[Symbol],
    ) -> Option<Range<State>> {
        if range.is_empty() {
            return None;
        }
        for &symbol in pattern {
            if symbol as usize >= self.symbols {
                return None;
            }
            let arriving = self.arrivals.leaving(range, symbol);
            if arriving.is_empty() {
                return None;
            }
            range = self.target(arriving.start)..self.target(arriving.end - 1) + 1;
        }
        Some(range)
    }

    /// The state that the transition at this place in arrival order enters. State 0 is the start,
    /// which none enters, so the state's number is the count of states entered so far.
    #[inline]
    fn target(&self, arrival: usize) -> State {
        ones_before(&self.enters_first, arrival + 1) as State
    }
}
