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

fn problem(ask: Ask, level: usize, seed: u32) -> Problem {
    Problem::of_link(&format!("practice={level}&seed={seed}&ask={}", ask.name())).unwrap()
}

fn passes(problem: &Problem, attempt: Attempt) -> bool {
    problem.mark(&attempt).unwrap().is_right
}

fn named(nfa: &Nfa, states: &[State]) -> Attempt {
    Attempt::Row(states::names(nfa, states.iter().copied()))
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
        let (analysis, problem) = (analyse(&nfa), problem(Ask::Verdict, 1, seed));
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
                    let is_right = passes(&problem, Attempt::Witness(typed.clone()));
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
        let problem = problem(Ask::Order, 1 + seed as usize % 2, seed);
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
            assert_eq!(passes(&problem, Attempt::Row(names)), settles(&reordered));
            any_works |= settles(&reordered);
        }
        assert_eq!(passes(&problem, Attempt::Impossible), !any_works);
    }
}

#[test]
fn a_sorting_passes_exactly_if_it_meets_the_axioms() {
    for seed in 0..12 {
        let nfa = practice(Ask::Sort, 1, seed);
        let problem = problem(Ask::Sort, 1, seed);
        let mut any_works = false;
        for order in permutations(nfa.state_count()) {
            let works = is_wheeler_order(&nfa, &order);
            assert_eq!(passes(&problem, named(&nfa, &order)), works);
            any_works |= works;
        }
        assert_eq!(passes(&problem, Attempt::Impossible), !any_works);
        assert!(problem.mark(&named(&nfa, &[0, 0])).is_err());
    }
}

#[test]
fn a_drawing_passes_exactly_if_it_is_a_wheeler_dfa_for_the_language() {
    let mut passed = 0;
    for seed in 0..12 {
        let nfa = practice(Ask::Draw, 1, seed);
        let problem = problem(Ask::Draw, 1, seed);
        let analysis = analyse(&nfa);
        assert_eq!(passes(&problem, Attempt::Impossible), !settles(&nfa));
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
                passes(&problem, Attempt::Drawing(text.clone())),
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
    let reason = |ask: &str, attempt| {
        let problem = Problem::of_link(&format!("example=two-loops&ask={ask}")).unwrap();
        problem.mark(&attempt).unwrap().reason
    };
    let witness = |words: [&str; 3]| reason("verdict", Attempt::Witness(words.map(String::from)));
    assert_eq!(witness(["a", "bf", "c"]), "c does not loop on z.");
    assert_eq!(
        witness(["a", "q", "c"]),
        "In β, “q” is not in the alphabet."
    );
    assert!(witness(["a", "ac", "c"]).contains("both lead to x"));
    let drawn = |text: &str| reason("draw", Attempt::Drawing(text.into()));
    assert_eq!(
        drawn("start: 0\naccept: 1\n0 a 1"),
        "Your DFA rejects ac, which is in the language."
    );
    assert!(drawn("start: 0\naccept: 1\n0 a 1\n0 a 0").contains("not a DFA"));
}

#[test]
fn the_last_hint_for_an_order_moves_a_letter() {
    let hint = |fragment: &str| {
        let problem = Problem::of_link(&format!("{fragment}&ask=order")).unwrap();
        problem.help().unwrap().hints[2].clone()
    };
    assert_eq!(
        hint("example=two-loops"),
        "Try an order that begins with a < c."
    );
    assert_eq!(
        hint("example=loops-apart"),
        "Try the order as it was given."
    );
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
                let problem = problem(ask, level, seed);
                assert!(problem.help().unwrap().solution.ends_with(['.', '…']));
                assert!(problem.task(&[]).unwrap().drawing.is_some());
            }
            let is_always_yes = matches!(ask, Ask::Words | Ask::Search | Ask::Chain);
            let expected = if is_always_yes { 20..=20 } else { 6..=14 };
            assert!(expected.contains(&yes), "{ask:?} {level}: {yes}");
        }
    }
}

fn practice_automata(asks: &[Ask]) -> String {
    let mut all = String::new();
    for &ask in asks {
        for level in 1..=Practice::LEVELS {
            let text = write_text(&practice(ask, level, 7));
            all += &format!("# practice={level}&seed=7&ask={}\n{text}", ask.name());
        }
    }
    all
}

#[test]
fn practice_links_keep_their_automata() {
    let (first, rest) = Ask::ALL.split_at(4);
    assert_eq!(
        practice_automata(first),
        include_str!("../../../tests/samples/stored/practice-1.txt")
    );
    assert_eq!(
        practice_automata(rest),
        include_str!("../../../tests/samples/stored/practice-1-more.txt")
    );
    assert_eq!(Practice::seed_of("s1234567"), 2_684_979_069);
}

#[test]
fn a_yes_passes_only_with_the_states_of_the_sorted_words() {
    let mut passed = 0;
    for seed in 0..16 {
        let (nfa, problem) = (
            practice(Ask::Verdict, 1, seed),
            problem(Ask::Verdict, 1, seed),
        );
        let analysis = analyse(&nfa);
        let mut sorted = words(2, 9);
        sorted.sort_by(|a, b| colex::compare(a, b));
        let mut runs: Vec<State> = sorted
            .iter()
            .filter_map(|word| analysis.dfa.run(0, word))
            .collect();
        runs.dedup();
        let passes = |runs: &[State]| passes(&problem, named(&analysis.minimal_nfa(), runs));
        assert_eq!(passes(&runs), settles(&nfa));
        passed += usize::from(passes(&runs));
        runs.truncate(12);
        for place in 0..runs.len() {
            assert!(!passes(&runs[..place]));
            let mut changed = runs.clone();
            changed[place] = (changed[place] + 1) % 3;
            assert!(!passes(&changed));
        }
    }
    assert!(passed > 3);
}

#[test]
fn words_pass_only_in_co_lex_order_and_do_not_begin_so() {
    for (ask, seed) in [Ask::Words, Ask::Chain]
        .into_iter()
        .flat_map(|ask| (0..8).map(move |seed| (ask, seed)))
    {
        let problem = problem(ask, 2, seed);
        let mut row = problem.task(&[]).unwrap().choices;
        assert!(!passes(&problem, Attempt::Row(row.clone())));
        row.sort_by_key(|word| word.replace('ε', "").chars().rev().collect::<String>());
        assert!(passes(&problem, Attempt::Row(row.clone())));
        assert!(!passes(&problem, Attempt::Row(row[1..].to_vec())));
    }
}

#[test]
fn a_search_passes_only_with_the_right_states_at_each_step() {
    let problem = Problem::of_link("example=trie&search=at&ask=search").unwrap();
    let passes = |steps: [&str; 2]| {
        let names = |step: &str| step.split(' ').map(String::from).collect();
        passes(&problem, Attempt::Steps(steps.map(names).into()))
    };
    assert!(passes(["ta a ca", "cat at"]));
    assert!(!passes(["a ca", "cat at"]) && !passes(["ta a ca", "cat at t"]));
    assert!(problem.mark(&Attempt::Steps(Vec::new())).is_err());
    assert!(problem.mark(&Attempt::Impossible).is_err());
}

#[test]
fn a_split_keeps_the_language_and_passes_exactly_if_it_can_be_sorted() {
    for seed in 0..10 {
        let (nfa, problem) = (practice(Ask::Split, 1, seed), problem(Ask::Split, 1, seed));
        let mut any_works = false;
        for state in states::all_states(&nfa) {
            let split = states::split(&nfa, state).unwrap_or(nfa.clone());
            assert_eq!(analyse(&split).dfa, analyse(&nfa).dfa);
            // In a Wheeler DFA, any one word of each state gives the order.
            let shortest = crate::figure::view::shortest_words(&split, 1);
            let mut order: Vec<State> = states::all_states(&split).collect();
            order.sort_by(|&u, &v| {
                colex::compare(&shortest[u as usize][0], &shortest[v as usize][0])
            });
            let works = is_wheeler_order(&split, &order);
            assert_eq!(passes(&problem, named(&nfa, &[state])), works);
            any_works |= works;
        }
        assert_eq!(passes(&problem, Attempt::Impossible), !any_works);
    }
    let entered_start = Nfa::new("s", ["s"], [("s", "a", "s"), ("s", "b", "s")]);
    let split = states::split(&entered_start, 0).unwrap();
    assert!(is_wheeler_order(&split, &[0, 1, 2]));
}

#[test]
fn some_pair_passes_exactly_if_the_colours_never_settle() {
    for seed in 0..12 {
        let (nfa, problem) = (practice(Ask::Pair, 2, seed), problem(Ask::Pair, 2, seed));
        let mut pairs = (0..16).map(|pair| named(&nfa, &[pair / 4, pair % 4]));
        assert_eq!(pairs.any(|pair| passes(&problem, pair)), !settles(&nfa));
        assert_eq!(passes(&problem, Attempt::Impossible), settles(&nfa));
    }
}

#[test]
fn a_poor_exercise_is_not_offered() {
    let offered = |fragment: &str| {
        let objections = Ask::ALL
            .into_iter()
            .zip(Problem::objections(fragment).unwrap());
        let offered = objections.filter(|(_, objection)| objection.is_none());
        offered
            .map(|(ask, _)| ask.name())
            .collect::<Vec<_>>()
            .join(" ")
    };
    assert_eq!(
        offered("example=two-loops"),
        "verdict order sort draw words search split chain pair"
    );
    assert_eq!(
        offered("example=trie"),
        "verdict sort draw words search pair"
    );
    assert_eq!(offered("regex=(a{101})*"), "");
}

#[test]
fn the_whole_analysis_is_of_the_graph_that_the_exercise_was_on() {
    for (automaton, graph) in [
        ("text=cat%0Acar", "&graph=minimal"),
        ("text=cat%0Acar&graph=paths", ""),
        ("regex=cat", ""),
        ("example=de-bruijn", ""),
    ] {
        let exercise = format!("{automaton}&ask=sort");
        let task = Problem::of_link(&exercise).unwrap().task(&[]).unwrap();
        assert_eq!(
            crate::lesson::document::Link::answered(&exercise, task.has_unusual_graph, &[]),
            format!("{automaton}{graph}&view=automaton")
        );
    }
}
