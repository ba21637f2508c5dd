//! The Search tab: a pattern followed through the user's own graph, one letter at a time.

mod arrays;
mod liveness;
mod matches;
mod steps;
#[cfg(test)]
mod tests;

use std::rc::Rc;

use serde::{Deserialize, Serialize};

pub use arrays::{Array, ArrayReading};
pub use matches::{Excerpt, Matches};
pub use steps::Step;

use super::{Subject, Timeline};
use crate::automaton::{EPSILON, NONE, Nfa, Symbol};
use crate::error::Result;
use crate::figure::TwoRows;
use crate::figure::view::{Picture, shortest_words};
use crate::graph::GraphKind;
use crate::graph::sort::DEFAULT_BUDGET;
use crate::index::arrays::PlainSizes;
use crate::index::{Arrays, GraphSearcher, Locator, Tokenizer};
use crate::numbers::counted;
use liveness::LivePart;

/// The sorted prefixes are listed up to this many.
const MOST_PREFIXES: usize = 300;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Search {
    pub searched: Rc<Searched>,
    pub pattern: String,
    /// Whether it lies inside a word of the language. Where no state accepts, any path counts.
    pub occurs: bool,
    pub accepted: bool,
    /// Those two in a sentence or two.
    pub outcome: String,
    /// Present if the input is a list of strings.
    pub matches: Option<Matches>,
    /// One frame for each prefix of the pattern, the empty one first.
    pub timeline: Timeline<Step>,
}

/// What is searched. It does not depend on the pattern.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Searched {
    /// What kind of graph it is, and how large.
    pub description: String,
    /// Absent where the graph is too large to draw.
    pub rows: Option<TwoRows>,
    /// O, L, C and I, for a Wheeler graph that is drawn.
    pub arrays: Vec<Array>,
    /// What the arrays take, beside a list of the edges.
    pub sizes: String,
    /// For the graph of paths: each state's prefix in co-lex order, with the letter that follows it.
    pub prefixes: Vec<(String, String)>,
}

/// Built once for an input, and then asked for each pattern.
pub struct SearchEngine {
    graph: Nfa,
    searcher: GraphSearcher,
    tokenizer: Tokenizer,
    /// Whether a read may come from either strand.
    has_strands: bool,
    /// Absent if every path of the graph is part of a word of the language.
    live_part: Option<LivePart>,
    arrays: Option<Arrays>,
    locator: Option<Locator>,
    searched: Rc<Searched>,
}

impl SearchEngine {
    pub(super) fn new(subject: &Subject) -> Result<Self> {
        let mut graph = subject.language.as_given()?.into_owned();
        let has_epsilon = graph.transitions.iter().any(|edge| edge.label == EPSILON);
        if has_epsilon {
            graph = subject.language.minimal_nfa()?;
        }
        let searcher = GraphSearcher::new(&graph, DEFAULT_BUDGET, &subject.limits)?;
        let mut searched = Searched {
            description: describe(&graph, &searcher, has_epsilon, subject.reading.is_made_up),
            rows: rows(&graph, &searcher),
            ..Searched::default()
        };
        let mut arrays = None;
        if searched.rows.is_some() && searcher.is_wheeler() && !graph.transitions.is_empty() {
            let plain = Arrays::of(&graph, searcher.order());
            searched.arrays = arrays::written_out(&plain, &graph);
            searched.sizes = sizes(&graph);
            arrays = Some(plain);
        }
        if subject.reading.graph == GraphKind::Paths && graph.state_count() <= MOST_PREFIXES {
            searched.prefixes = prefixes(&graph, &searcher);
        }
        let sequences = subject.sequences.clone();
        let locator = sequences
            .map(|strings| Locator::of(strings, subject.format, &graph.alphabet, &subject.limits));
        Ok(SearchEngine {
            tokenizer: Tokenizer::for_format(&graph.alphabet, subject.format),
            has_strands: subject.format.is_biological(),
            live_part: LivePart::of(&graph),
            locator: locator.transpose()?,
            searched: searched.into(),
            arrays,
            graph,
            searcher,
        })
    }

    pub fn search(&self, pattern: String) -> Search {
        let tokens = self.tokenizer.tokens(&pattern);
        let mut symbols: Vec<Symbol> = tokens.iter().map(|token| token.symbol).collect();
        let mut letters: Vec<String> = tokens
            .iter()
            .map(|token| self.letter(token.symbol, token.text))
            .collect();
        let mut is_reversed = false;
        if self.has_strands && !self.occurs(&symbols) {
            let other_strand = self.tokenizer.reverse_complement(&pattern);
            if self.occurs(&other_strand) {
                letters = other_strand
                    .iter()
                    .map(|&symbol| self.letter(symbol, ""))
                    .collect();
                symbols = other_strand;
                is_reversed = true;
            }
        }

        let occurs = self.occurs(&symbols);
        let accepted = self.searcher.accepts(&symbols);
        let has_path = !self.searcher.ranges(&symbols).is_empty();
        let has_language = !self.graph.starts.is_empty() && self.graph.accepting.contains(&true);
        let outcome = match (occurs, accepted) {
            _ if symbols.is_empty() && accepted => {
                "Type some letters to look for. The empty word is accepted."
            }
            _ if symbols.is_empty() => "Type some letters to look for.",
            _ if is_reversed => {
                "It occurs on the other strand. These are the steps of its reverse complement."
            }
            (true, true) => "It occurs, and as a whole word it is accepted.",
            (true, false) if !has_language => "It occurs on a path of the graph.",
            (true, false) => "It occurs inside an accepted word, but is not one itself.",
            (false, _) if has_path => {
                "It is rejected, and occurs in no word of the language. The graph has a path for it, but no accepted word takes that path."
            }
            (false, _) => "It is rejected, and occurs in no word of the language.",
        };
        let stray = tokens.iter().find(|token| token.symbol == NONE);
        let outcome = match stray {
            Some(stray) if !occurs => format!(
                "It is rejected, and occurs nowhere: “{}” is not in the alphabet.",
                self.letter(NONE, stray.text)
            ),
            _ => outcome.into(),
        };
        let locator = self.locator.as_ref().filter(|_| !symbols.is_empty());
        Search {
            searched: self.searched.clone(),
            occurs,
            accepted,
            outcome,
            matches: locator
                .map(|locator| Matches::of(locator, &pattern, self.has_strands, occurs)),
            timeline: self.timeline(&symbols, &letters),
            pattern,
        }
    }

    fn occurs(&self, symbols: &[Symbol]) -> bool {
        match &self.live_part {
            Some(part) => part.has_path(symbols),
            None => !self.searcher.ranges(symbols).is_empty(),
        }
    }

    /// A symbol as the figures show it, or as it was `typed` if it is not in the alphabet.
    fn letter(&self, symbol: Symbol, typed: &str) -> String {
        let names = self.graph.alphabet.names();
        let name = names.get(symbol as usize).map_or(typed, String::as_str);
        crate::format::display_label(&[name])
    }
}

fn describe(graph: &Nfa, searcher: &GraphSearcher, has_epsilon: bool, is_made_up: bool) -> String {
    let subject = match (has_epsilon, is_made_up) {
        (true, _) => "An ε-move cannot be sorted, so the minimum DFA is searched. It",
        (false, true) => "The minimum DFA",
        (false, false) => "This graph",
    };
    let chains = counted(searcher.chains().count() as u64, "chain");
    match searcher.past_limit() {
        _ if graph.state_count() == 0 => format!("{subject} has no state."),
        _ if searcher.is_wheeler() => {
            format!("{subject} has a Wheeler order, so one range is enough.")
        }
        Some(error) => format!(
            "{subject} is searched state by state, because {}.",
            error.cause
        ),
        None => format!(
            "{subject} has no Wheeler order. It has {chains}, and the search keeps one range in each."
        ),
    }
}

fn rows(graph: &Nfa, searcher: &GraphSearcher) -> Option<TwoRows> {
    let picture = Picture::of(graph).filter(|_| graph.state_count() > 0)?;
    let mut rows = picture.in_order(searcher.order());
    // The arrays need the room of the other words.
    for column in &mut rows.columns {
        column.words.truncate(2);
    }
    if !searcher.is_wheeler() {
        let mut first = 0;
        for chain in searcher.chains() {
            rows.chains.push(first);
            first += chain.len();
        }
    }
    Some(rows)
}

fn sizes(graph: &Nfa) -> String {
    let sizes = PlainSizes::new(
        graph.state_count(),
        graph.transitions.len(),
        graph.alphabet.len(),
    );
    format!(
        "They take {}, and a list of the edges {}. With more states the list needs more bits for each \
         edge, and the arrays do not.",
        counted(sizes.arrays, "bit"),
        counted(sizes.edge_list, "bit")
    )
}

fn prefixes(paths: &Nfa, searcher: &GraphSearcher) -> Vec<(String, String)> {
    let words = shortest_words(paths, 1);
    let row = |&state: &u32| {
        let leaving = paths.transitions.iter().filter(|edge| edge.from == state);
        let mut next: String = leaving
            .map(|edge| paths.alphabet.show(&[edge.label]))
            .collect();
        if next.is_empty() {
            next.push('$');
        }
        (paths.alphabet.show(&words[state as usize][0]), next)
    };
    searcher.order().iter().map(row).collect()
}
