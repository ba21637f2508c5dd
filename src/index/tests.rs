//! Seeded property tests: every answer about a language, against following all paths.

use std::collections::BTreeSet;

use fastrand::Rng;

use super::arrays::{Arrays, Arrival, Counts, PlainSizes};
use super::arrivals::{Arrivals, Table, Wavelet};
use super::estimate::least_size;
use super::{GraphSearcher, Index, Searcher, Tokenizer};
use crate::automaton::{Alphabet, Dfa, MinimalDfa, NONE, NfaBuilder, State, Symbol};
use crate::format::{Format, ReadOptions, read};
use crate::generate::Family;
use crate::graph::sort::DEFAULT_BUDGET;
use crate::{Intervals, Limit, Limits, Method, Nfa, Verdict, wheeler_dfa};

struct Language {
    dfa: MinimalDfa,
    intervals: Intervals,
    verdict: Verdict,
}

impl Language {
    fn new(nfa: &Nfa) -> Self {
        let limits = Limits::default();
        let dfa = nfa.determinize(&limits).unwrap().minimize();
        let intervals = Intervals::of(&dfa);
        let verdict = Verdict::of(&dfa, &intervals, Method::Auto, &limits).unwrap();
        Language {
            dfa,
            intervals,
            verdict,
        }
    }

    fn of_regex(regex: &str) -> Self {
        Language::new(&read(regex, &ReadOptions::default()).unwrap().nfa)
    }

    /// Small languages: finite ones, ones with a few cycles and ones with many, on 1 to 20 symbols.
    fn random(rng: &mut Rng) -> Self {
        let state_count = rng.u32(1..14);
        let symbol_count = rng.choice([1, 2, 2, 2, 3, 3, 4, 5, 9, 20]).unwrap();
        let backward_percent = rng.choice([0, 10, 40, 40]).unwrap();
        let mut builder = NfaBuilder::default();
        for number in 0..state_count.max(symbol_count) {
            builder.state(&number.to_string());
        }
        for number in 0..symbol_count {
            builder.symbol(&number.to_string());
        }
        builder.start(0);
        for from in 0..state_count {
            for _ in 0..rng.u8(2..4) {
                let to = if rng.u8(..100) < backward_percent {
                    rng.u32(0..=from)
                } else {
                    from + rng.u32(1..3)
                };
                if to < state_count {
                    builder.transition(from, rng.u32(0..symbol_count), to);
                }
            }
            if rng.u8(..3) == 0 {
                builder.accept(from);
            }
        }
        Language::new(&builder.finish())
    }

    fn searcher(&self, limits: &Limits) -> Searcher {
        Searcher::new(&self.dfa, &self.verdict, limits)
    }

    fn sorted(&self) -> Option<Dfa> {
        let is_wheeler = self.verdict == Verdict::Wheeler;
        is_wheeler.then(|| wheeler_dfa(&self.dfa, &Limits::default()).unwrap())
    }
}

/// The oracle: runs `pattern` from each state in turn.
fn path_ends(dfa: &Dfa, pattern: &[Symbol]) -> Vec<State> {
    let ends = dfa.out.ids().filter_map(|state| dfa.run(state, pattern));
    ends.collect::<BTreeSet<_>>().into_iter().collect()
}

fn is_word(dfa: &Dfa, pattern: &[Symbol]) -> bool {
    let end = dfa.start().and_then(|start| dfa.run(start, pattern));
    end.is_some_and(|state| dfa.is_accepting(state))
}

/// The label of a random path, often from the start. One in three has a symbol put in at random,
/// which may be outside the alphabet.
fn random_pattern(dfa: &Dfa, rng: &mut Rng) -> Vec<Symbol> {
    let mut pattern = Vec::new();
    let mut state = if rng.bool() {
        dfa.start()
    } else {
        rng.choice(dfa.out.ids())
    };
    for _ in 0..rng.u8(..10) {
        let Some(step) = state.and_then(|state| rng.choice(&dfa.out[state])) else {
            break;
        };
        pattern.push(step.label);
        state = Some(step.state);
    }
    if rng.u8(..3) == 0 {
        let symbol = rng.u32(0..=dfa.alphabet.len() as Symbol);
        pattern.insert(rng.usize(0..=pattern.len()), symbol);
    }
    pattern
}

/// Checks the answers for each prefix of some patterns. `sorted` is the DFA of the index, if any.
fn check_searches(language: &Language, searcher: &Searcher, sorted: Option<&Dfa>, rng: &mut Rng) {
    assert_eq!(searcher.index().is_some(), sorted.is_some());
    for _ in 0..12 {
        let pattern = random_pattern(&language.dfa, rng);
        for length in 0..=pattern.len() {
            let prefix = &pattern[..length];
            let found = searcher.find(prefix);
            assert_eq!(found.occurs, !path_ends(&language.dfa, prefix).is_empty());
            assert_eq!(found.accepted, is_word(&language.dfa, prefix));
            let ends = sorted
                .filter(|_| found.occurs)
                .map(|sorted| path_ends(sorted, prefix));
            assert_eq!(
                found.range.map(Vec::from_iter),
                ends,
                "{prefix:?} {sorted:?}"
            );
        }
    }
}

#[test]
fn answers_are_those_of_following_all_paths() {
    let mut rng = Rng::with_seed(1);
    let mut indexed = 0;
    for _ in 0..600 {
        let language = Language::random(&mut rng);
        let searcher = language.searcher(&Limits::default());
        let sorted = language.sorted();
        assert_eq!(searcher.past_limit(), None);
        check_searches(&language, &searcher, sorted.as_ref(), &mut rng);
        indexed += usize::from(sorted.is_some());
    }
    assert!((200..520).contains(&indexed), "{indexed}");
}

#[test]
fn past_the_limit_sets_of_states_give_the_same_answers() {
    let mut rng = Rng::with_seed(2);
    let no_room = Limits {
        states: 0,
        ..Limits::default()
    };
    for _ in 0..300 {
        let language = Language::random(&mut rng);
        if language.verdict == Verdict::Wheeler && language.dfa.state_count() > 0 {
            let searcher = language.searcher(&no_room);
            let limit = searcher.past_limit().and_then(|error| error.limit());
            assert_eq!(limit, Some(Limit::States));
            check_searches(&language, &searcher, None, &mut rng);
        }
    }
}

#[test]
fn a_minimum_dfa_has_as_many_chains_as_its_intervals_have_width() {
    let mut rng = Rng::with_seed(3);
    let mut widest = 0;
    for _ in 0..400 {
        let Language { dfa, intervals, .. } = Language::random(&mut rng);
        let searcher =
            GraphSearcher::new(&Nfa::from(&dfa), DEFAULT_BUDGET, &Limits::default()).unwrap();
        assert_eq!(searcher.chains().len(), intervals.width());
        for chain in searcher.chains() {
            assert!(chain.is_sorted_by(|&u, &v| intervals[u].sup <= intervals[v].inf));
        }
        widest = widest.max(intervals.width());
    }
    assert!(widest > 5, "{widest}");
}

fn arrays_of(sorted: &Dfa) -> Arrays {
    Arrays::of(&Nfa::from(sorted), &Vec::from_iter(sorted.out.ids()))
}

fn both_layouts(sorted: &Dfa) -> [Index; 2] {
    let table = Arrivals::Table(Table::new(sorted));
    let wavelet = Arrivals::Wavelet(Wavelet::new(sorted));
    [table, wavelet].map(|arrivals| Index::with_arrivals(sorted, arrivals))
}

#[test]
fn both_layouts_and_the_plain_arrays_take_the_same_step_from_every_range() {
    let mut rng = Rng::with_seed(4);
    for _ in 0..150 {
        let sorted = Language::random(&mut rng).sorted();
        let Some(sorted) = sorted.filter(|sorted| sorted.state_count() < 20) else {
            continue;
        };
        let (arrays, indexes) = (arrays_of(&sorted), both_layouts(&sorted));
        let past = sorted.state_count() as State;
        let ranges = (0..=past).flat_map(|start| (start..=past).map(move |end| start..end));
        for range in ranges {
            for symbol in 0..=sorted.alphabet.len() as Symbol {
                let targets = range.clone().filter_map(|state| sorted.next(state, symbol));
                let mut targets: Vec<State> = targets.collect();
                targets.dedup();
                let arrival = arrays.step(range.clone(), symbol).arrival;
                let next = arrival.map(|arrival| arrival.range);
                assert_eq!(Vec::from_iter(next.clone().unwrap_or_default()), targets);
                for index in &indexes {
                    assert_eq!(index.follow(range.clone(), &[symbol]), next);
                }
            }
        }
    }
}

#[test]
fn both_layouts_are_right_across_many_blocks_of_the_rank_directory() {
    let mut rng = Rng::with_seed(5);
    for (family, size) in [(Family::Keywords, 3000), (Family::Kth, 8)] {
        let nfa = family.generate(size, 1, &Limits::default()).unwrap();
        let sorted = Language::new(&nfa).sorted().unwrap();
        assert!(sorted.state_count() > 2000);
        let indexes = both_layouts(&sorted);
        for _ in 0..60 {
            let pattern = random_pattern(&sorted, &mut rng);
            let ends = path_ends(&sorted, &pattern);
            for index in &indexes {
                let range = index.range(&pattern).unwrap_or_default();
                assert_eq!(Vec::from_iter(range), ends);
                assert_eq!(index.accepts(&pattern), is_word(&sorted, &pattern));
            }
        }
    }
}

#[test]
fn a_sequence_takes_few_bits_for_each_transition_on_any_alphabet() {
    let mut rng = Rng::with_seed(6);
    // The bits of the layout, one for I, a quarter more for rank, and one for acceptance make 7.25
    // and 11. The rest is for select and the lengths.
    for (letters, most_bits) in [("ACGT", 7.5), ("abcdefghijklmnopqrstuvwxyz", 12.0)] {
        let random_letter = |_| char::from(*rng.choice(letters.as_bytes()).unwrap());
        let word: String = (0..10_000).map(random_letter).collect();
        let index = Index::new(&Language::of_regex(&word).dfa, &Limits::default()).unwrap();
        let bits = index.bits() as f64 / index.transition_count() as f64;
        assert!(bits < most_bits, "{bits} bits for {letters}");
    }
}

#[test]
fn the_arrays_of_one_word_hold_its_burrows_wheeler_transform() {
    // The states are ε, ba, bana, banana, b, ban, banan.
    let sorted = Language::of_regex("banana").sorted().unwrap();
    let arrays = arrays_of(&sorted);
    let digits = |bits: &[bool]| -> String {
        let digit = |&bit: &bool| if bit { '1' } else { '0' };
        bits.iter().map(digit).collect()
    };
    assert_eq!(digits(&arrays.out_degrees), "0101011010101");
    assert_eq!(sorted.alphabet.show(&arrays.labels), "bnnaaa");
    assert_eq!(digits(&arrays.in_degrees), "1010101010101");
    assert_eq!(arrays.smaller, [0, 3, 4]);

    let from_n_by_a = Counts {
        edges_before: 4,
        edges_to_end: 6,
        matches_before: 1,
        matches_to_end: 3,
        smaller: 0,
        arrival: Some(Arrival {
            first_edge: 1,
            last_edge: 2,
            range: 2..4,
        }),
    };
    assert_eq!(arrays.step(5..7, 0), from_n_by_a);

    let sizes = PlainSizes::new(7, 6, 3);
    assert_eq!(sizes.arrays, 13 + 6 * 2 + 13 + 3 * 3);
    assert_eq!(sizes.edge_list, 6 * (3 + 2 + 3));
}

#[test]
fn the_empty_pattern_occurs_unless_the_language_is_empty() {
    for (regex, occurs, accepted) in [("∅", false, false), ("ε", true, true), ("a", true, false)]
    {
        let language = Language::of_regex(regex);
        let searcher = Searcher::new(&language.dfa, &language.verdict, &Limits::default());
        let found = searcher.find(&[]);
        assert_eq!((found.occurs, found.accepted), (occurs, accepted));
        assert!(!searcher.find(&[NONE]).occurs);
    }
}

#[test]
fn the_quick_count_is_exact_for_a_small_finite_language_and_never_too_high() {
    let mut rng = Rng::with_seed(7);
    for _ in 0..1000 {
        let language = Language::random(&mut rng);
        let Some(sorted) = language.sorted() else {
            continue;
        };
        let least = least_size(&language.dfa);
        let size = (
            sorted.state_count() as u64,
            sorted.transition_count() as u64,
        );
        assert!(
            least.states <= size.0 && least.transitions <= size.1,
            "{sorted:?}"
        );
        if sorted.out.topological_order().len() == sorted.state_count() {
            assert_eq!((least.states, least.transitions), size);
        }
    }
}

#[test]
fn a_shorter_name_is_taken_where_the_rest_needs_it() {
    let tokenizer = Tokenizer::new(&alphabet(&["a", "ab", "bc", "d"]));
    assert_eq!(tokenizer.symbols("abc"), [0, 2]);
    assert_eq!(tokenizer.symbols("abdabc.ab"), [1, 3, 0, 2, NONE, 1]);
    assert_eq!(tokenizer.symbols("ab c"), [1, NONE]);
    let digits = Tokenizer::new(&alphabet(&["1", "3", "4"]));
    assert_eq!(digits.symbols("3.14"), [1, NONE, 0, 2]);
}

fn alphabet(names: &[&str]) -> Alphabet {
    Alphabet::new(names.iter().map(|&name| name.to_owned()).collect())
}

#[test]
fn text_is_cut_at_the_longest_name() {
    let tokenizer = Tokenizer::new(&alphabet(&["a", "ab", "abc", "b", "é", "x y"]));
    assert_eq!(tokenizer.symbols("abcababé"), [2, 1, 1, 4]);
    assert_eq!(tokenizer.symbols("a b,a·b x y"), [0, 3, 0, 3, 5]);
    assert_eq!(tokenizer.symbols("bb"), [3, 3]);
    assert_eq!(tokenizer.symbols("aèc"), [0, NONE, NONE]);
    let tokens = tokenizer.tokens("ab è");
    let typed: Vec<&str> = tokens.iter().map(|token| token.text).collect();
    assert_eq!(typed, ["ab", "è"]);
}

#[test]
fn among_single_characters_a_space_is_a_symbol_like_any_other() {
    assert_eq!(
        Tokenizer::new(&alphabet(&["a"])).symbols("a a"),
        [0, NONE, 0]
    );
    assert_eq!(
        Tokenizer::new(&alphabet(&[" ", "a"])).symbols("a a"),
        [1, 0, 1]
    );
}

#[test]
fn only_sequences_may_be_typed_in_either_case() {
    let bases = alphabet(&["A", "C"]);
    assert_eq!(
        Tokenizer::for_format(&bases, Format::Gfa).symbols("aCcx"),
        [0, 1, 1, NONE]
    );
    assert_eq!(
        Tokenizer::for_format(&bases, Format::Words).symbols("aC"),
        [NONE, 1]
    );
}
