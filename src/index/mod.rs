//! Finds patterns in the words of a language.
//!
//! A pattern *occurs* if it lies inside some word of the language, and is *accepted* if it is a
//! whole word. An [`Index`] answers both from a few bits for each transition of the minimum Wheeler
//! DFA, in a time that depends on the pattern and not on the number of states. A [`Searcher`]
//! answers for any language, through an index where there is one.
//!
//! A [`GraphSearcher`] searches an automaton as it stands, and a [`Locator`] tells how often and
//! where a pattern occurs in a list of strings.
//!
//! ```
//! use wheeler::format::{ReadOptions, read};
//! use wheeler::index::{Searcher, Tokenizer};
//! use wheeler::{Intervals, Limits, Method, Verdict};
//!
//! let limits = Limits::default();
//! let nfa = read("b(an)*a", &ReadOptions::default())?.nfa;
//! let minimal = nfa.determinize(&limits)?.minimize();
//! let verdict = Verdict::of(&minimal, &Intervals::of(&minimal), Method::Auto, &limits)?;
//!
//! let searcher = Searcher::new(&minimal, &verdict, &limits);
//! let tokenizer = Tokenizer::new(minimal.alphabet());
//! let found = searcher.find(&tokenizer.symbols("nan"));
//! assert!(found.occurs && !found.accepted);
//! assert!(searcher.find(&tokenizer.symbols("banana")).accepted);
//! assert!(!searcher.find(&tokenizer.symbols("nab")).occurs);
//! # Ok::<(), wheeler::Error>(())
//! ```

pub(crate) mod arrays;
mod arrivals;
mod estimate;
mod graph;
mod locator;
mod searcher;
mod sets;
mod succinct;
mod suffix_array;
mod tokenizer;

#[cfg(test)]
mod graph_tests;
#[cfg(test)]
mod tests;

pub use arrays::Arrays;
pub use graph::{ChainRange, GraphSearcher};
pub use locator::{Locator, Match, Strand};
pub use searcher::{Found, Searcher};
pub use succinct::Index;
pub use tokenizer::Tokenizer;
