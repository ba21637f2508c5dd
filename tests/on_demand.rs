//! Each question of a `Language` pays only for the stages that it needs, once.

use std::cell::RefCell;

use wheeler::format::{ReadOptions, read};
use wheeler::generate::Family;
use wheeler::{Dfa, Intervals, Language, Limit, Limits, Method, Nfa, Progress, Stage};

fn language(text: &str, method: Method, limits: &Limits) -> Language {
    Language::of_parsed(read(text, &ReadOptions::default()).unwrap(), method, limits)
}

fn stages_of<T>(question: impl FnOnce() -> T) -> Vec<Stage> {
    let stages = RefCell::new(Vec::new());
    let record = |progress: Progress| {
        let is_beginning = progress.detail.is_empty();
        if is_beginning {
            stages.borrow_mut().push(progress.stage);
        }
    };
    Progress::watch(&record, question);
    stages.into_inner()
}

#[test]
fn each_stage_runs_when_it_is_first_needed() {
    let language = language("ab*", Method::Auto, &Limits::default());
    let minimising = [Stage::Determinize, Stage::Minimize];
    assert_eq!(stages_of(|| language.as_given()), minimising);
    assert_eq!(stages_of(|| language.minimal_nfa()), []);
    assert_eq!(stages_of(|| language.intervals()), [Stage::Rank]);
    assert_eq!(stages_of(|| language.analysis()), [Stage::Search]);
    assert_eq!(stages_of(|| language.wheeler_dfa()), [Stage::WheelerDfa]);
    let analysis = language.clone().analysis().unwrap();
    assert_eq!(stages_of(|| analysis.wheeler_dfa()), []);
}

#[test]
fn a_finite_language_is_not_ranked_for_its_wheeler_dfa() {
    let language = language("ab|b", Method::Auto, &Limits::default());
    assert_eq!(
        stages_of(|| language.wheeler_dfa()),
        [Stage::Determinize, Stage::Minimize, Stage::WheelerDfa]
    );
}

#[test]
fn a_failed_stage_leaves_the_earlier_answers() {
    let mut limits = Limits::default();
    limits.memory_bytes = 0;
    let even = "start: e\naccept: e\ne a o\no a e";
    let searched = language(even, Method::Paper, &limits);
    assert_eq!(searched.verdict().unwrap_err().limit(), Some(Limit::Memory));
    assert_eq!(searched.intervals().unwrap().width(), 2);
    assert_eq!(stages_of(|| searched.verdict()), []);

    let nfa = "start: s\naccept: t\ns a s\ns a t";
    let determinised = language(nfa, Method::Auto, &limits);
    assert!(determinised.minimal_dfa().is_err());
    assert_eq!(determinised.as_given().unwrap().state_count(), 2);
}

#[test]
fn threads_share_the_answers() {
    let even = Nfa::new("e", ["e"], [("e", "a", "o"), ("o", "a", "e")]);
    let language = Language::new(even, &Limits::default());
    std::thread::scope(|scope| {
        scope.spawn(|| language.verdict().is_ok());
    });
    assert_eq!(stages_of(|| language.verdict()), []);
}

#[test]
fn intervals_do_not_depend_on_how_a_dfa_is_numbered() {
    let limits = Limits::default();
    for seed in 0..50 {
        let nfa = Family::Random.generate(12, seed, &limits).unwrap();
        let dfa = nfa.determinize(&limits).unwrap().minimize();
        let count = dfa.state_count() as u32;
        let flip = |state: u32| count - 1 - state;
        let transitions = dfa
            .transitions()
            .map(|t| (flip(t.from), t.label, flip(t.to)));
        let symbols = dfa.alphabet().names();
        let flipped = Dfa::from_transitions(symbols, count as usize, flip(0), [], transitions);
        let found = Intervals::of_reachable(&flipped.unwrap()).unwrap();
        let expected = Intervals::of(&dfa);
        assert!((0..count).all(|state| found[flip(state)] == expected[state]));
    }
}

#[test]
fn an_unreachable_state_has_no_interval() {
    let dfa = Dfa::from_transitions(&["a"], 2, 0, [0], [(1, 0, 0)]).unwrap();
    let error = Intervals::of_reachable(&dfa).unwrap_err();
    assert!(error.to_string().starts_with("no word reaches state 1"));
}
