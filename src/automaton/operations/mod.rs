//! Operations on languages: complement, reverse, union, intersection and equality.
//!
//! In go automata as their authors gave them, and out comes another, which is not minimised. The
//! reverse turns each transition round. The complement completes a DFA with a trap state, and swaps
//! accepting and rejecting states. The other three run two DFAs side by side, which `product` does.
//!
//! A verdict depends on the order of the alphabet, so each result keeps the order of its operands.

mod alphabets;
mod product;

use rustc_hash::FxHashSet;

use super::{Alphabet, Dfa, Nfa, State, StateNames, Symbol, Transition};
use crate::error::Result;
use crate::limits::Limits;
use product::Keep;

/// A word that is in one of two languages and not in the other.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Difference {
    /// The symbols of both automata.
    pub alphabet: Alphabet,
    /// A shortest such word, over `alphabet`.
    pub word: Vec<Symbol>,
    /// Whether the first language has the word. If not, the second has it.
    pub is_in_first: bool,
}

impl Nfa {
    /// An automaton for the words of this language read backwards, in O(n + m) time.
    ///
    /// The states keep their numbers and names. Each accepting state becomes a start, so the result
    /// can have several. If no state accepts, the language is empty, and the starts stay.
    ///
    /// ```
    /// let nfa = wheeler::Nfa::new("p", ["q"], [("p", "a", "q")]).reverse();
    /// assert_eq!(nfa.starts(), [1]);
    /// assert_eq!(Vec::from_iter(nfa.transitions()), [(1, Some(0), 0)]);
    /// ```
    pub fn reverse(&self) -> Nfa {
        let mut starts: Vec<State> = (0..self.state_count() as State).collect();
        starts.retain(|&state| self.is_accepting(state));
        let mut accepting = vec![false; self.state_count()];
        if starts.is_empty() {
            starts.clone_from(&self.starts);
        } else {
            for &start in &self.starts {
                accepting[start as usize] = true;
            }
        }
        let turned = |&Transition { from, label, to }| Transition::from((to, label, from));
        Nfa {
            alphabet: self.alphabet.clone(),
            names: self.names.clone(),
            starts,
            accepting,
            transitions: self.transitions.iter().map(turned).collect(),
        }
    }

    /// A complete DFA for the words over this automaton's alphabet that it rejects.
    /// [`set_order`](Nfa::set_order) can add symbols first.
    ///
    /// The states of a DFA keep their numbers and names, and one more comes last if a transition
    /// is missing. That takes O(nσ) time. Any other automaton is determinised first.
    ///
    /// # Errors
    /// If the subset construction or the complete table outgrows `limits`.
    ///
    /// ```
    /// let only_a = wheeler::Nfa::new("p", ["q"], [("p", "a", "q")]);
    /// let others = only_a.complement(&wheeler::Limits::default())?;
    /// assert_eq!(others.state_name(2).as_deref(), Some("sink"));
    /// assert_eq!([0, 1, 2].map(|state| others.is_accepting(state)), [true, false, true]);
    /// # Ok::<(), wheeler::Error>(())
    /// ```
    pub fn complement(&self, limits: &Limits) -> Result<Nfa> {
        let (dfa, subsets) = self.determinize_with_subsets(limits)?;
        let symbol_count = dfa.alphabet.len();
        let is_complete = dfa.out.iter().all(|row| row.len() == symbol_count);
        let needs_sink = !is_complete || dfa.start.is_none();
        let sink = dfa.state_count() as State;

        let mut accepting: Vec<bool> = dfa.accepting.iter().map(|accepts| !accepts).collect();
        if needs_sink {
            accepting.push(true);
        }
        let table_size = accepting.len() as u64 * symbol_count as u64;
        limits.check_memory(table_size * size_of::<Transition>() as u64, "complementing")?;

        let mut transitions = Vec::with_capacity(table_size as usize);
        for from in 0..accepting.len() as State {
            for label in 0..symbol_count as Symbol {
                let to = dfa.run(from, &[label]).unwrap_or(sink);
                transitions.push(Transition { from, label, to });
            }
        }
        let names = if subsets.is_some() {
            StateNames::Numbers
        } else if needs_sink {
            self.names_with_sink()
        } else {
            self.names.clone()
        };
        Ok(Nfa {
            starts: vec![dfa.start.unwrap_or(sink)],
            alphabet: dfa.alphabet,
            names,
            accepting,
            transitions,
        })
    }

    /// A DFA for the words that either automaton accepts: the reachable part of their product.
    ///
    /// Its alphabet has the symbols of both, in an order that agrees with both. For DFAs of n₁ and
    /// n₂ states it takes O(n₁n₂σ) time at worst. Other automata are determinised first.
    ///
    /// # Errors
    /// If the two order a pair of symbols differently, or the result outgrows `limits`.
    ///
    /// ```
    /// use wheeler::{Limits, Nfa};
    ///
    /// let only = |symbol| Nfa::new("p", ["q"], [("p", symbol, "q")]);
    /// let either = only("b").union(&only("a"), &Limits::default())?;
    /// assert_eq!(either.alphabet().names(), ["a", "b"]);
    /// assert_eq!(either.state_count(), 3);
    /// # Ok::<(), wheeler::Error>(())
    /// ```
    pub fn union(&self, other: &Nfa, limits: &Limits) -> Result<Nfa> {
        self.product(other, Keep::Either, limits)
    }

    /// A DFA for the words that both automata accept. All else is as for [`union`](Nfa::union).
    ///
    /// # Errors
    /// If the two order a pair of symbols differently, or the result outgrows `limits`.
    pub fn intersection(&self, other: &Nfa, limits: &Limits) -> Result<Nfa> {
        self.product(other, Keep::Both, limits)
    }

    /// A shortest word that only one of the two accepts, or `None` if their languages are equal.
    /// Equality depends neither on the orders of their alphabets nor on unused symbols.
    ///
    /// Both are determinised and minimised. Equal languages then take linear time, and others
    /// O(n₁n₂σ) at worst.
    ///
    /// # Errors
    /// If a subset construction or the search outgrows `limits`.
    ///
    /// ```
    /// use wheeler::{Limits, Nfa};
    ///
    /// let even = Nfa::new("p", ["p"], [("p", "a", "q"), ("q", "a", "p")]);
    /// let all = Nfa::new("s", ["s"], [("s", "a", "s")]);
    /// let difference = even.distinguishing_word(&all, &Limits::default())?.expect("they differ");
    /// assert_eq!(difference.alphabet.show(&difference.word), "a");
    /// assert!(!difference.is_in_first);
    /// assert_eq!(even.distinguishing_word(&even.reverse(), &Limits::default())?, None);
    /// # Ok::<(), wheeler::Error>(())
    /// ```
    pub fn distinguishing_word(&self, other: &Nfa, limits: &Limits) -> Result<Option<Difference>> {
        // Where the two orders disagree, the first one holds.
        let alphabet = alphabets::merged(&self.alphabet, &other.alphabet).or_else(|_| {
            let rearranged = other.alphabet.arranged(self.alphabet.names());
            alphabets::merged(&self.alphabet, &rearranged)
        })?;
        let first = self.determinize_over(&alphabet, limits)?.minimize();
        let second = other.determinize_over(&alphabet, limits)?.minimize();
        product::difference(&first, &second, limits)
    }

    fn product(&self, other: &Nfa, keep: Keep, limits: &Limits) -> Result<Nfa> {
        let alphabet = alphabets::merged(&self.alphabet, &other.alphabet)?;
        let first = self.determinize_over(&alphabet, limits)?;
        let second = other.determinize_over(&alphabet, limits)?;
        product::automaton(&first, &second, keep, limits)
    }

    /// `alphabet` has each of this automaton's symbols.
    fn determinize_over(&self, alphabet: &Alphabet, limits: &Limits) -> Result<Dfa> {
        if self.alphabet == *alphabet {
            return self.determinize(limits);
        }
        let mut widened = self.clone();
        widened.set_order(alphabet.names())?;
        widened.determinize(limits)
    }

    /// The names of the states and of one more: the first of sink, sink′, sink′′, … that is free.
    fn names_with_sink(&self) -> StateNames {
        if self.names == StateNames::Numbers {
            return StateNames::Numbers;
        }
        let states = 0..self.state_count() as State;
        let mut names: Vec<_> = states.map(|state| self.name(state)).collect();
        let taken: FxHashSet<&str> = names.iter().map(AsRef::as_ref).collect();
        let mut sink = String::from("sink");
        while taken.contains(sink.as_str()) {
            sink.push('′');
        }
        names.push(sink.into());
        StateNames::Given(names.iter().collect())
    }
}
