//! The answers that come after the verdict.

use super::*;
use crate::language::orders::next_permutation;

fn orders(dfa: &MinimalDfa, budget: u64) -> Orders {
    let verdict = verdict(dfa, &Intervals::of(dfa), Method::Auto);
    find_orders(dfa, verdict.witness(), budget, &Limits::default()).unwrap()
}

#[test]
fn the_wheeler_dfa_is_wheeler_equivalent_and_least() {
    let limits = Limits {
        states: 400,
        ..Limits::default()
    };
    for (dfa, _) in samples(1500, 8) {
        let built = build_wheeler_dfa(&dfa, &limits);
        assert_eq!(
            built.as_ref().ok().map(|built| built.state_count()),
            oracle::runs(&dfa, 400),
            "{dfa:?}"
        );
        if let Ok(built) = built {
            oracle::check_wheeler_order(&built);
            assert!(oracle::same_language(
                &dfa.to_nfa(StateNames::Numbers),
                &built
            ));
        }
    }
}

#[test]
fn the_wheeler_dfa_of_a_long_chain_is_the_chain() {
    let mut nfa = family(Family::Ring, 100_000, 1);
    nfa.transitions.pop();
    nfa.accepting.reverse();
    let (dfa, _) = minimal(&nfa);
    assert_eq!(wheeler_dfa(&dfa, &Limits::default()).unwrap(), *dfa);
}

#[test]
fn orders_match_trying_them_all() {
    let mut kinds = [0; 3];
    for seed in 0..600 {
        let (dfa, _) = minimal(&random_dfa(seed, 7));
        let works = |order: &[u32]| {
            let mut nfa = dfa.to_nfa(StateNames::Numbers);
            nfa.set_order(&dfa.alphabet.spell(order)).unwrap();
            let (dfa, intervals) = minimal(&nfa);
            verdict(&dfa, &intervals, Method::Paper) == Verdict::Wheeler
        };
        let mut order: Vec<u32> = (0..dfa.alphabet.len() as u32).collect();
        let (mut good, mut total) = (u64::from(works(&order)), 1);
        while next_permutation(&mut order) {
            (good, total) = (good + u64::from(works(&order)), total + 1);
        }
        for budget in [0, u64::MAX] {
            let found = orders(&dfa, budget);
            assert!(found.complete && found.good.as_deref().map_or(good == 0, works));
            assert_eq!(found.all, Some(good == total));
            assert!(
                found
                    .count
                    .map_or(budget == 0, |(some, of)| some * total == good * of)
            );
        }
        kinds[usize::from(good > 0) + usize::from(good == total)] += 1;
    }
    assert!(kinds.iter().all(|&count| count >= 5), "{kinds:?}");
}

#[test]
fn a_large_alphabet_gets_an_order_or_an_honest_doubt() {
    let letters: Vec<String> = ('g'..='z').map(String::from).collect();
    let padding = letters.iter().map(|letter| ("s", letter.as_str(), "z"));
    let core = [
        ("s", "a", "x"),
        ("s", "b", "y"),
        ("x", "c", "x"),
        ("y", "c", "y"),
        ("y", "f", "z"),
    ];
    let (dfa, _) = minimal(&Nfa::new("s", ["x", "z"], padding.chain(core)));
    let found = orders(&dfa, 100_000);
    assert_eq!(dfa.alphabet.show(&found.good.unwrap()[..4]), "acbf");
    assert_eq!((found.all, found.count), (Some(false), None));
    let starved = orders(&dfa, 0);
    assert_eq!((starved.good, starved.complete), (None, false));
}

#[test]
fn thousands_of_states_over_eight_symbols_get_an_exact_answer_with_no_budget() {
    let (dfa, _) = minimal(&family(Family::Width, 1600, 1));
    assert_eq!(dfa.alphabet.len(), 8);
    let found = orders(&dfa, 0);
    assert_eq!(
        (found.good, found.complete, found.count),
        (None, true, Some((0, 40_320)))
    );
}

#[test]
fn the_language_width_is_shown_by_its_states_and_bounded_under_any_budget() {
    for (dfa, intervals) in samples(800, 10) {
        let verdict = verdict(&dfa, &intervals, Method::Auto);
        let width = |budget| {
            language_width(
                &dfa,
                &intervals,
                verdict.witness(),
                budget,
                &Limits::default(),
            )
        };
        let exact = width(u64::MAX).exact().unwrap();
        for found in [0, 60, 300, u64::MAX].map(width) {
            assert!((found.states.len()..=found.at_most).contains(&exact));
            for (&u, &v) in found
                .states
                .iter()
                .flat_map(|u| found.states.iter().map(move |v| (u, v)))
                .filter(|(u, v)| u != v)
            {
                assert!(intervals[u].overlaps(intervals[v]));
                assert!(
                    (1..=10)
                        .any(|turns| oracle::run(&dfa, u, &found.word.repeat(turns)) == Some(u))
                );
            }
        }
    }
}

#[test]
fn the_wheeler_dfa_of_another_language_is_an_error_at_no_limit() {
    let (dfa, _) = minimal(&family(Family::Ring, 2, 1));
    let error = wheeler_dfa(&dfa, &Limits::default()).unwrap_err();
    assert_eq!(
        error.cause,
        "the language is not Wheeler, so it has no Wheeler DFA"
    );
    assert_eq!(error.limit(), None);
}

#[test]
fn the_budget_stops_the_cycle_search_itself() {
    let (dfa, intervals) = minimal(&sparse(2000, 8, 2, 1));
    let search = |amount| {
        let mut budget = budget::Budget::new(amount);
        search::find_cycle_within(&dfa, &intervals, &Limits::default(), &mut budget)
    };
    let full = search(u64::MAX).unwrap();
    assert!(matches!(search(0), Err(budget::Stop::OutOfBudget)));
    // Wherever it is stopped, it gives no answer or the right one.
    for amount in (0..40).map(|step| 100_000 * step) {
        if let Ok(found) = search(amount) {
            assert_eq!(found.is_some(), full.is_some(), "{amount}");
        }
    }
}
