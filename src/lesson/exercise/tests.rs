//! Each checker against a plain oracle, on all short answers to seeded exercises.

use super::*;
use crate::automaton::{Nfa, State, StateNames, Symbol};
use crate::format::write_text;
use crate::language::analysis::Analysis;
use crate::language::colex;
use crate::limits::Limits;

fn practice(ask: Ask, level: usize, seed: u32) -> Nfa {
    Practice { ask, level, seed }.automaton()
}

fn analyse(nfa: &Nfa) -> Analysis {
    Analysis::new(nfa.clone(), &Limits::PAGE).unwrap()
}

fn passes(analysis: &Analysis, attempt: Attempt) -> bool {
    mark(analysis, &attempt).unwrap().is_right
}

fn words(letters: usize, longest: usize) -> Vec<Vec<Symbol>> {
    let mut all = vec![vec![]];
    let mut done = 0;
    while all[done].len() < longest {
        for letter in 0..letters as Symbol {
            all.push([&all[done][..], &[letter]].concat());
        }
        done += 1;
    }
    all
}

fn permutations(count: usize) -> Vec<Vec<State>> {
    let mut all = vec![vec![]];
    for item in 0..count as State {
        let insertions = |order: Vec<State>| {
            (0..=order.len()).map(move |at| [&order[..at], &[item], &order[at..]].concat())
        };
        all = all.into_iter().flat_map(insertions).collect();
    }
    all
}

/// The axioms, as the paper states them.
fn is_wheeler_order(nfa: &Nfa, order: &[State]) -> bool {
    let at = |state: State| order.iter().position(|&other| other == state).unwrap();
    let edges = &nfa.transitions;
    let is_sound = |e: &crate::Transition, f: &crate::Transition| {
        (e.label >= f.label || at(e.to) < at(f.to))
            && (e.label != f.label || at(e.from) >= at(f.from) || at(e.to) <= at(f.to))
    };
    order[0] == nfa.starts[0]
        && edges
            .iter()
            .all(|e| e.to != order[0] && edges.iter().all(|f| is_sound(e, f)))
}

/// Whether the number of colour changes among the sorted prefixes has stopped growing.
fn settles(nfa: &Nfa) -> bool {
    let dfa = analyse(nfa).dfa.clone();
    let mut runs = vec![(None, 0)];
    for _ in 0..40 {
        let mut next = vec![(None, 0)];
        for letter in 0..dfa.alphabet.len() as Symbol {
            next.extend(
                runs.iter()
                    .filter_map(|run| Some((Some(letter), dfa.next(run.1, letter)?))),
            );
        }
        next.dedup();
        if next == runs || next.len() > 2000 {
            return next == runs;
        }
        runs = next;
    }
    false
}

#[test]
fn a_witness_passes_exactly_if_its_words_alternate() {
    let mut passed = 0;
    for seed in 0..8 {
        let nfa = practice(Ask::Verdict, 1, seed);
        let analysis = analyse(&nfa);
        assert_eq!(passes(&analysis, Attempt::IsWheeler), settles(&nfa));
        let (dfa, short) = (&analysis.dfa, words(2, 2));
        for alpha in &short {
            for beta in &short {
                for gamma in &words(2, 3) {
                    // Pump both words, sort the results, and see whether the states keep changing.
                    let mut pumped = Vec::new();
                    for turns in 0..12 {
                        pumped.extend(
                            [alpha, beta].map(|word| [&word[..], &gamma.repeat(turns)].concat()),
                        );
                    }
                    let ends = [alpha, beta].map(|word| dfa.run(0, word));
                    let loops = ends
                        .iter()
                        .all(|&end| end.is_some_and(|q| dfa.run(q, gamma) == end));
                    pumped.sort_by(|a, b| colex::compare(a, b));
                    let runs = pumped
                        .chunk_by(|a, b| dfa.run(0, a) == dfa.run(0, b))
                        .count();
                    let typed = [alpha, beta, gamma].map(|word| dfa.alphabet.show(word));
                    let is_right = passes(&analysis, Attempt::Witness(typed.clone()));
                    assert_eq!(
                        is_right,
                        loops && runs > 8,
                        "{typed:?} on {}",
                        write_text(&nfa)
                    );
                    passed += usize::from(is_right);
                }
            }
        }
    }
    assert!(passed > 0);
}

#[test]
fn an_order_passes_exactly_if_the_colours_settle() {
    for seed in 0..12 {
        let nfa = practice(Ask::Order, 1 + seed as usize % 2, seed);
        let analysis = analyse(&nfa);
        let mut any_works = false;
        for order in permutations(nfa.alphabet.len()) {
            let names: Vec<String> = nfa
                .alphabet
                .spell(&order)
                .into_iter()
                .map(String::from)
                .collect();
            let mut reordered = nfa.clone();
            reordered.set_order(&names).unwrap();
            assert_eq!(
                passes(&analysis, Attempt::Order(names)),
                settles(&reordered)
            );
            any_works |= settles(&reordered);
        }
        assert_eq!(passes(&analysis, Attempt::NoOrderWorks), !any_works);
    }
}

#[test]
fn a_sorting_passes_exactly_if_it_meets_the_axioms() {
    for seed in 0..12 {
        let nfa = practice(Ask::Sort, 1, seed);
        let analysis = analyse(&nfa);
        let mut any_works = false;
        for order in permutations(nfa.state_count()) {
            let works = is_wheeler_order(&nfa, &order);
            assert_eq!(passes(&analysis, Attempt::Sorted(order)), works);
            any_works |= works;
        }
        assert_eq!(passes(&analysis, Attempt::Unsortable), !any_works);
        assert!(mark(&analysis, &Attempt::Sorted(vec![0, 0])).is_err());
    }
}

#[test]
fn a_drawing_passes_exactly_if_it_is_a_wheeler_dfa_for_the_language() {
    let mut passed = 0;
    for seed in 0..12 {
        let nfa = practice(Ask::Draw, 1, seed);
        let analysis = analyse(&nfa);
        assert_eq!(passes(&analysis, Attempt::NoWheelerDfa), !settles(&nfa));
        // The automaton itself, the right answer, and the right answer with each one thing changed.
        let mut candidates = vec![nfa.clone()];
        if let Ok(right) = analysis.wheeler_dfa() {
            let right = right.to_nfa(StateNames::Numbers);
            for state in 0..right.state_count() {
                let mut flipped = right.clone();
                flipped.accepting[state] ^= true;
                candidates.push(flipped);
                for edge in 0..right.transitions.len() {
                    let mut bent = right.clone();
                    bent.transitions[edge].to = state as State;
                    candidates.push(bent);
                }
            }
        }
        for candidate in candidates {
            let language = |nfa: &Nfa| analyse(nfa).dfa.clone();
            let is_sortable = || {
                permutations(candidate.state_count())
                    .iter()
                    .any(|order| is_wheeler_order(&candidate, order))
            };
            let is_right = language(&candidate) == language(&nfa) && is_sortable();
            let text = write_text(&candidate);
            assert_eq!(
                passes(&analysis, Attempt::Drawn(text.clone())),
                is_right,
                "{text}"
            );
            passed += usize::from(is_right);
        }
    }
    assert!(passed > 0);
}

#[test]
fn wrong_answers_get_their_own_reasons() {
    let edges = [
        ("s", "a", "x"),
        ("s", "b", "y"),
        ("x", "c", "x"),
        ("y", "c", "y"),
        ("y", "f", "z"),
    ];
    let analysis = analyse(&Nfa::new("s", ["x", "z"], edges));
    let reason = |attempt| mark(&analysis, &attempt).unwrap().reason;
    let witness = |words: [&str; 3]| reason(Attempt::Witness(words.map(String::from)));
    assert_eq!(witness(["a", "bf", "c"]), "c does not loop on z.");
    assert_eq!(
        witness(["a", "q", "c"]),
        "In β, “q” is not in the alphabet."
    );
    assert!(witness(["a", "ac", "c"]).contains("both lead to x"));
    let drawn = |text: &str| reason(Attempt::Drawn(text.into()));
    assert_eq!(
        drawn("start: 0\naccept: 1\n0 a 1"),
        "Your DFA rejects ac, which is in the language."
    );
    assert!(drawn("start: 0\naccept: 1\n0 a 1\n0 a 0").contains("not a DFA"));
}

#[test]
fn practice_is_balanced_and_has_help() {
    for ask in Ask::ALL {
        for level in 1..=Practice::LEVELS {
            let mut yes = 0;
            for seed in 0..20 {
                let practice = Practice { ask, level, seed };
                let nfa = practice.automaton();
                yes += usize::from(practice.answer(&nfa).unwrap());
                assert!(
                    Help::new(&analyse(&nfa), ask)
                        .unwrap()
                        .solution
                        .ends_with(['.', '…'])
                );
            }
            assert!((6..=14).contains(&yes), "{ask:?} {level}: {yes}");
        }
    }
}

#[test]
fn practice_links_keep_their_automata() {
    let mut all = String::new();
    for ask in Ask::ALL {
        for level in 1..=Practice::LEVELS {
            let practice = Practice {
                ask,
                level,
                seed: 7,
            };
            all += &format!(
                "# {}\n{}",
                practice.fragment(),
                write_text(&practice.automaton())
            );
        }
    }
    assert_eq!(
        all,
        include_str!("../../../tests/samples/stored/practice-1.txt")
    );
}
