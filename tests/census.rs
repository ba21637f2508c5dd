//! The census, against the general methods and a published sequence.

use std::collections::HashSet;
use std::ops::ControlFlow;

use wheeler::generate::{Census, Languages};
use wheeler::{Analysis, Limits, Nfa};

fn census(states: usize, letters: usize) -> Census {
    Census::of(states, letters, &Limits::default(), &mut |_| {
        ControlFlow::Continue(())
    })
    .unwrap()
}

fn row(census: Census) -> [u64; 5] {
    [
        census.languages,
        census.wheeler,
        census.some_order,
        census.every_order,
        census.complete,
    ]
}

#[test]
fn two_letters_give_the_known_rows() {
    assert_eq!(row(census(1, 2)), [4, 4, 4, 4, 1]);
    assert_eq!(row(census(2, 2)), [99, 54, 57, 51, 21]);
    assert_eq!(row(census(3, 2)), [4066, 1125, 1210, 1040, 950]);
}

/// OEIS A129622 counts the languages whose complete minimum DFA has n states. Such a DFA is one of
/// ours with no missing transition, or a smaller one of ours with a trap added.
#[test]
fn the_totals_agree_with_domaratzki_kisman_and_shallit() {
    for (states, published) in [(2, 24), (3, 1028), (4, 56_014)] {
        let smaller = census(states - 1, 2);
        let with_trap = smaller.languages - smaller.complete;
        assert_eq!(census(states, 2).complete + with_trap, published);
    }
}

#[test]
fn the_general_methods_agree_on_every_listed_language() {
    for (states, letters) in [(1, 5), (2, 3), (3, 2), (7, 1), (8, 1)] {
        let mut counts = [0; 5];
        let mut seen = HashSet::new();
        for dfa in Languages::new(states, &["a", "b", "c", "d", "e"][..letters]).unwrap() {
            let analysis = Analysis::new(Nfa::from(&dfa), &Limits::default()).unwrap();
            assert_eq!(**analysis.minimal_dfa(), dfa);
            assert!(seen.insert(format!("{dfa:?}")));
            let orders = analysis.orders(Analysis::DEFAULT_BUDGET).unwrap();
            let properties = [
                true,
                analysis.verdict().witness().is_none(),
                orders.any_works().unwrap(),
                orders.all_work().unwrap(),
                dfa.transition_count() == states * letters,
            ];
            for (count, holds) in counts.iter_mut().zip(properties) {
                *count += u64::from(holds);
            }
        }
        assert_eq!(row(census(states, letters)), counts, "{states} {letters}");
    }
}

#[test]
fn progress_rises_and_can_stop_the_count() {
    let mut shares = Vec::new();
    let stopped = Census::of(6, 2, &Limits::default(), &mut |share| {
        shares.push(share);
        if shares.len() < 3 {
            ControlFlow::Continue(())
        } else {
            ControlFlow::Break(())
        }
    });
    assert_eq!(stopped.unwrap_err().to_string(), "the census was stopped.");
    assert!(0.0 < shares[0] && shares[0] < shares[2] && shares[2] < 1.0);
}

#[test]
fn a_size_that_cannot_finish_is_refused_with_an_estimate() {
    let refusal = |states, letters| {
        let refused = Census::of(states, letters, &Limits::default(), &mut |_| {
            ControlFlow::Break(())
        });
        refused.unwrap_err().to_string()
    };
    assert!(refusal(10, 2).contains(" transition tables, which would take about "));
    assert!(refusal(20, 26).contains("billions of years"));
    assert!(refusal(0, 2).contains("from 1 to 20 states"));
    assert!(refusal(2, 0).contains("from 1 to 26 letters"));
}

#[test]
fn a_size_that_cannot_be_counted_can_be_listed() {
    let first = Languages::new(12, &["0", "1"]).unwrap().next().unwrap();
    assert_eq!(first.minimize().state_count(), 12);
}
