//! Chooses and builds what answers the patterns.

use serde::Serialize;

use super::Search;
use crate::automaton::{State, Symbol};
use crate::cli::input::Input;
use crate::error::{Error, Result};
use crate::format::{Note, Parsed, ReadOptions};
use crate::graph::GraphKind;
use crate::graph::sort::DEFAULT_BUDGET;
use crate::index::{Found, GraphSearcher, Locator, Searcher, Tokenizer};
use crate::language::Method;
use crate::language::analysis::Language;
use crate::limits::{Limit, Limits};
use crate::progress::{self, Stage};

/// An index with no more transitions is built in a moment, so it is always worth having.
const SMALL_INDEX: u64 = 20_000;

/// Building one transition of an index takes about as long as a search without one spends on this
/// many states.
const STATES_PER_TRANSITION: u64 = 100;

const WITHOUT_INDEX: &str = "so the search follows sets of states";

pub(super) struct Engine {
    finder: Finder,
    /// For `--locate`, where `finder` searches another graph than the paths.
    locator: Option<Locator>,
    pub tokenizer: Tokenizer,
    pub has_strings: bool,
    pub has_chosen_graph: bool,
    pub notes: Vec<Note>,
}

enum Finder {
    Language(Searcher),
    Graph(GraphSearcher),
    /// The graph of paths.
    Paths(Locator),
    /// The language of the strings, whose Wheeler DFA is not the graph of paths.
    Strings(Locator),
}

/// When a Wheeler language gets an index, if one fits.
enum Indexing {
    Always,
    IfItPays { pattern_count: usize },
}

/// The states of a chosen graph at which a pattern ends. The names of the fields are public.
#[derive(Serialize)]
pub(super) struct Ends {
    pub states: usize,
    /// For each chain, the first position and the last. Absent if the chains are past a limit.
    pub ranges: Option<Vec<Option<[State; 2]>>>,
}

/// What `--stats` tells of an index. The names of the fields are public.
#[derive(Serialize)]
pub(super) struct IndexStats {
    states: usize,
    transitions: usize,
    bits: u64,
}

impl Engine {
    /// There are at most `pattern_count` patterns.
    pub fn new(input: &Input, args: &Search, pattern_count: usize) -> Result<Self> {
        let limits = args.reading.limits.get();
        let (mut parsed, graph) = read(input, args)?;

        progress::begin(Stage::Index);
        let tokenizer = Tokenizer::for_format(parsed.nfa.alphabet(), parsed.format);
        let string_count = parsed.sequences().map_or(0, |strings| strings.names.len());
        let mut notes = Vec::new();
        let mut locator = None;
        // The minimum Wheeler DFA of one string is its path.
        let is_one_path = string_count == 1 && parsed.has_made_up_states() && !args.stats;
        let finder = match graph {
            None if !args.locate && !is_one_path => {
                let indexing = if args.json || args.stats {
                    Indexing::Always
                } else {
                    Indexing::IfItPays { pattern_count }
                };
                language_finder(parsed, indexing, &limits, &mut notes)?
            }
            None | Some(GraphKind::Paths) => {
                notes.append(&mut parsed.notes);
                Finder::Paths(Locator::new(&parsed, &limits)?)
            }
            Some(_) => {
                if args.locate {
                    locator = Some(Locator::new(&parsed, &limits)?);
                }
                notes.append(&mut parsed.notes);
                graph_finder(&parsed, &limits, &mut notes)?
            }
        };
        let tokenizer = match &finder {
            Finder::Paths(locator) | Finder::Strings(locator) => locator.tokenizer().clone(),
            Finder::Language(_) | Finder::Graph(_) => tokenizer,
        };
        Ok(Engine {
            finder,
            locator,
            tokenizer,
            has_strings: string_count > 0,
            has_chosen_graph: graph.is_some(),
            notes,
        })
    }

    /// Present with `--locate`.
    pub fn locator(&self) -> Option<&Locator> {
        match &self.finder {
            Finder::Paths(locator) => Some(locator),
            _ => self.locator.as_ref(),
        }
    }

    /// The ends are absent where a language is searched.
    pub fn find(&self, pattern: &[Symbol]) -> (Found, Option<Ends>) {
        match &self.finder {
            Finder::Language(searcher) => (searcher.find(pattern), None),
            Finder::Strings(locator) => {
                let found = Found {
                    range: None,
                    ..locator.find(pattern)
                };
                (found, None)
            }
            Finder::Paths(locator) => {
                let found = locator.find(pattern);
                let range = found.range.as_ref();
                let ends = Ends {
                    states: range.map_or(0, |range| range.len()),
                    ranges: Some(vec![range.map(|range| [range.start, range.end - 1])]),
                };
                (found, Some(ends))
            }
            Finder::Graph(searcher) => {
                let (found, ends) = find_in_graph(searcher, pattern);
                (found, Some(ends))
            }
        }
    }

    pub fn index_stats(&self) -> Option<IndexStats> {
        match &self.finder {
            Finder::Language(searcher) => searcher.index().map(|index| IndexStats {
                states: index.state_count(),
                transitions: index.transition_count(),
                bits: index.bits(),
            }),
            Finder::Paths(locator) | Finder::Strings(locator) => Some(IndexStats {
                states: locator.state_count(),
                transitions: locator.state_count() - 1,
                bits: locator.bits(),
            }),
            Finder::Graph(_) => None,
        }
    }
}

/// The input, and the graph that was chosen for it. Strings stay a list unless that is another
/// graph than their paths, since the paths are searched without being built.
fn read(input: &Input, args: &Search) -> Result<(Parsed, Option<GraphKind>)> {
    let mut options = ReadOptions::default();
    GraphKind::Paths.prepare(&mut options);
    let mut loaded = input.load(&args.reading, options)?;
    let graph = loaded.graph;
    loaded.options.as_graph = graph.is_some();
    if graph != Some(GraphKind::Paths) {
        return Ok((loaded.parse()?, graph));
    }
    loaded.graph = None;
    let parsed = loaded.parse()?;
    if parsed.sequences().is_none() {
        return Err(GraphKind::Paths.unsuited(&parsed));
    }
    Ok((parsed, graph))
}

fn find_in_graph(searcher: &GraphSearcher, pattern: &[Symbol]) -> (Found, Ends) {
    let reached = searcher.ranges(pattern);
    let only = reached.first().filter(|_| searcher.is_wheeler());
    let found = Found {
        occurs: !reached.is_empty(),
        accepted: !reached.is_empty() && searcher.accepts(pattern),
        range: only.map(|range| range.positions.clone()),
    };
    let by_chain = || {
        let mut ranges = vec![None; searcher.chains().len()];
        for range in &reached {
            ranges[range.chain as usize] = Some([range.positions.start, range.positions.end - 1]);
        }
        ranges
    };
    let ends = Ends {
        states: reached.iter().map(|range| range.positions.len()).sum(),
        ranges: searcher.past_limit().is_none().then(by_chain),
    };
    (found, ends)
}

fn graph_finder(parsed: &Parsed, limits: &Limits, notes: &mut Vec<Note>) -> Result<Finder> {
    let searcher = GraphSearcher::new(&parsed.nfa, DEFAULT_BUDGET, limits)?;
    if let Some(error) = searcher.past_limit() {
        notes.push(past_limit_note("No Wheeler order was found, and", error));
    }
    Ok(Finder::Graph(searcher))
}

/// `parsed` has no trie yet.
fn language_finder(
    mut parsed: Parsed,
    indexing: Indexing,
    limits: &Limits,
    notes: &mut Vec<Note>,
) -> Result<Finder> {
    let is_made_up = parsed.has_made_up_states() || parsed.format.is_biological();
    if parsed.has_made_up_states() && parsed.sequences().is_some() {
        match GraphKind::Trie.of(parsed.clone(), limits) {
            Ok(trie) => parsed = trie,
            Err(error) => {
                notes.append(&mut parsed.notes);
                notes.push(Note::new(format!(
                    "The strings are searched as they stand, with no range, since {}. \
                     --graph paths gives the range among their positions.",
                    error.cause
                )));
                return Ok(Finder::Strings(Locator::new(&parsed, limits)?));
            }
        }
    }
    parsed.is_made_up = is_made_up;
    let language = Language::of_parsed(parsed, Method::Auto, limits);
    let dfa = language.minimal_dfa()?;
    notes.extend_from_slice(language.notes());

    // The most transitions that an index may have.
    let worth = match indexing {
        Indexing::Always => u64::MAX,
        Indexing::IfItPays { pattern_count } => {
            let states_searched = (pattern_count as u64).saturating_mul(dfa.state_count() as u64);
            SMALL_INDEX.max(states_searched / STATES_PER_TRANSITION)
        }
    };
    let does_not_pay = Note::new(format!(
        "An index would take longer to build than it saves, {WITHOUT_INDEX}. With --json, one is built if it fits."
    ));
    if dfa.transition_count() as u64 > worth {
        notes.push(does_not_pay);
        return Ok(Finder::Language(Searcher::without_index(dfa, None)));
    }
    if language.verdict()?.witness().is_some() {
        let note = format!("The language is not Wheeler and has no index, {WITHOUT_INDEX}.");
        notes.push(Note::new(note));
        return Ok(Finder::Language(Searcher::without_index(dfa, None)));
    }
    progress::begin(Stage::Index);
    let searcher = Searcher::of_wheeler(dfa, worth, limits);
    if let Some(error) = searcher.past_limit() {
        notes.push(past_limit_note("The language is Wheeler, but", error));
    } else if searcher.index().is_none() {
        notes.push(does_not_pay);
    }
    Ok(Finder::Language(searcher))
}

fn past_limit_note(opening: &str, error: &Error) -> Note {
    let advice = match error.limit() {
        Some(Limit::Memory) => " --max-memory raises the limit.",
        Some(Limit::States) => " --max-states raises the limit.",
        _ => "",
    };
    Note::new(format!(
        "{opening} {}, {WITHOUT_INDEX}.{advice}",
        error.cause
    ))
}
