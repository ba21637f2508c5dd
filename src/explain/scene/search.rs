//! A search, step by step: on the minimum Wheeler DFA, or else on the chains of the minimum DFA.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::automaton::{State, Symbol};
use crate::figure::TwoRows;
use crate::figure::view::{MOST_COLUMNS, Picture};
use crate::format::{Format, Pairing, display_label};
use crate::index::Tokenizer;
use crate::index::arrays::{Arrays, PlainSizes};
use crate::index::tracer::{Reached, Tracer};
use crate::language::analysis::Analysis;

/// How many ranges of a step are listed.
const LISTED_RANGES: usize = MOST_COLUMNS;

/// What is searched. It does not depend on the pattern.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Searched {
    pub states: u64,
    pub transitions: u64,
    pub sizes: PlainSizes,
    /// The bits of the real index, with its rank and select directories. Absent if there is none.
    pub index_bits: Option<u64>,
    /// Why a Wheeler language has no index, as a clause.
    pub past_limit: Option<String>,
    /// These two are absent where the automaton is too large to draw.
    pub rows: Option<TwoRows>,
    pub arrays: Option<Arrays>,
    /// The symbols as a figure shows them, if there are arrays.
    pub symbols: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Search {
    pub searched: Rc<Searched>,
    pub pattern: String,
    /// Whether the rest is about the reverse complement, because only that occurs.
    pub is_reversed: bool,
    pub letters: Vec<Letter>,
    /// One for each prefix of the pattern, the empty one first.
    pub steps: Vec<Reached>,
    pub occurs: bool,
    pub accepted: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Letter {
    pub text: String,
    pub symbol: Symbol,
}

/// Built once for an input, and then asked for each pattern.
pub struct SearchEngine {
    tracer: Tracer,
    tokenizer: Tokenizer,
    /// Present for sequences, where a read may come from either strand.
    pairing: Option<Pairing>,
    searched: Rc<Searched>,
}

impl SearchEngine {
    pub fn new(analysis: &Analysis) -> Self {
        let dfa = &analysis.dfa;
        let tracer = Tracer::new(
            dfa,
            &analysis.intervals,
            &analysis.verdict,
            &analysis.limits,
        );
        let index = tracer.searcher.index();
        let states = index.map_or(dfa.state_count(), |index| index.state_count());
        let transitions = index.map_or(dfa.transition_count(), |index| index.transition_count());
        let mut searched = Searched {
            states: states as u64,
            transitions: transitions as u64,
            sizes: PlainSizes::new(states, transitions, dfa.alphabet.len()),
            index_bits: index.map(|index| index.bits()),
            past_limit: tracer
                .searcher
                .past_limit()
                .map(|error| error.cause.clone()),
            rows: None,
            arrays: None,
            symbols: Vec::new(),
        };
        if (1..=MOST_COLUMNS).contains(&states) {
            draw(&mut searched, analysis, &tracer);
        }
        let is_sequence = matches!(analysis.format, Format::Fasta | Format::Gfa);
        SearchEngine {
            pairing: is_sequence.then(|| Pairing::of(&dfa.alphabet)),
            tokenizer: Tokenizer::for_format(&dfa.alphabet, analysis.format),
            tracer,
            searched: searched.into(),
        }
    }

    pub fn search(&self, pattern: String) -> Search {
        let forward = self.search_strand(pattern);
        if !forward.occurs
            && let Some(pairing) = self.pairing
        {
            let reverse = self.search_strand(pairing.reverse_complement(&forward.pattern));
            if reverse.occurs {
                return Search {
                    pattern: forward.pattern,
                    is_reversed: true,
                    ..reverse
                };
            }
        }
        forward
    }

    fn search_strand(&self, pattern: String) -> Search {
        let letters: Vec<Letter> = self
            .tokenizer
            .tokens(&pattern)
            .into_iter()
            .map(|token| Letter {
                text: token.text.into(),
                symbol: token.symbol,
            })
            .collect();
        let symbols: Vec<Symbol> = letters.iter().map(|letter| letter.symbol).collect();
        let found = self.tracer.searcher.find(&symbols);
        Search {
            searched: self.searched.clone(),
            steps: self.tracer.steps(&symbols, LISTED_RANGES),
            is_reversed: false,
            occurs: found.occurs,
            accepted: found.accepted,
            letters,
            pattern,
        }
    }
}

fn draw(searched: &mut Searched, analysis: &Analysis, tracer: &Tracer) {
    if let Some(chains) = tracer.chains() {
        let Some(picture) = Picture::of(&analysis.minimal_nfa()) else {
            return;
        };
        let mut order: Vec<State> = Vec::new();
        let mut first_columns = Vec::new();
        for chain in chains.iter() {
            first_columns.push(order.len());
            order.extend(chain);
        }
        searched.rows = Some(TwoRows {
            chains: first_columns,
            ..picture.in_order(&order)
        });
    } else if let Ok(wheeler_dfa) = analysis.wheeler_dfa()
        && let Some(picture) = Picture::of_wheeler_dfa(analysis, &wheeler_dfa)
    {
        searched.rows = Some(picture.in_order(&picture.numbered_order()));
        searched.arrays = Some(Arrays::new(&wheeler_dfa));
        let names = analysis.dfa.alphabet.names().iter();
        searched.symbols = names.map(|name| display_label(&[name])).collect();
    }
}
