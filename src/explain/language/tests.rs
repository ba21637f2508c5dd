//! The frames tell the truth, and their textbook methods agree with the fast ones.

use super::classes::Classes;
use super::growing::reaches;
use super::subsets::Subsets;
use super::*;
use crate::automaton::{Nfa, StateNames};
use crate::explain::testing::{cases, subject, told};
use crate::figure::Extent;
use crate::limits::Limits;

const DFAS: &str = include_str!("../../../tests/cases/dfa.jsonl");

fn frames(text: &str) -> Timeline<Views> {
    let subject = subject(text);
    let analysis = subject.language.analysis().unwrap();
    timeline(
        &analysis,
        subject.scene(&View::default()).unwrap(),
        &View::default(),
    )
}

fn random_nfa(random: &mut fastrand::Rng) -> Nfa {
    let names = ["0", "1", "2", "3", "4"];
    let mut state = || names[random.usize(..names.len())];
    let ends: Vec<_> = (0..9).map(|_| (state(), state())).collect();
    let edges = ends
        .into_iter()
        .map(|(from, to)| (from, ["a", "a", "b", "b", ""][random.usize(..5)], to));
    Nfa::new("0", ["1", "4"], edges)
}

#[test]
fn the_textbook_subsets_and_classes_give_the_minimum_dfa() {
    let mut random = fastrand::Rng::with_seed(7);
    for _ in 0..300 {
        let nfa = random_nfa(&mut random);
        let minimal = nfa.determinize(&Limits::PAGE).unwrap().minimize();
        let dfa = Subsets::of(&nfa, 32).unwrap().dfa;
        let same = minimal
            .to_nfa(StateNames::Numbers)
            .distinguishing_word(&dfa, &Limits::PAGE);
        assert!(same.unwrap().is_none(), "{nfa:?}");

        let classes = Classes::of(&dfa);
        let mut last = classes.rounds.last().unwrap().clone();
        last.sort_unstable();
        last.dedup();
        // One more class holds the sink and the dead states.
        assert_eq!(last.len(), minimal.state_count() + 1, "{nfa:?}");

        let accepts = |from: usize, word: &[Symbol]| {
            let next = |state: State, &symbol: &Symbol| {
                let mut edges = dfa.transitions.iter();
                Some(
                    edges
                        .find(|edge| (edge.from, edge.label) == (state, symbol))?
                        .to,
                )
            };
            word.iter()
                .try_fold(from as State, next)
                .is_some_and(|end| dfa.is_accepting(end))
        };
        let states = Vec::from_iter(0..dfa.state_count());
        for round in 1..classes.rounds.len() {
            if let Some((u, v)) = classes.parted_in(round, &states) {
                let (word, is_from_u) = classes.word_apart((u, v), round);
                assert_eq!(
                    (word.len(), accepts(u, &word), accepts(v, &word)),
                    (round, is_from_u, !is_from_u)
                );
            }
        }
    }
}

#[test]
fn the_words_that_land_reach_their_states() {
    for (input, _) in cases(DFAS, 5) {
        let subject = subject(&input);
        let dfa = subject.language.minimal_dfa().unwrap();
        if dfa.state_count() == 0 {
            continue;
        }
        let by_length = reaches(dfa);
        assert!(
            by_length.last().unwrap().iter().all(Option::is_some),
            "{input}"
        );
        for (length, reaches) in by_length.iter().enumerate() {
            for (state, reach) in (0..).zip(reaches) {
                for word in reach.iter().flatten() {
                    assert!(
                        word.len() <= length && dfa.run(0, word) == Some(state),
                        "{input}"
                    );
                }
            }
        }
    }
}

#[test]
fn bars_only_grow_and_stay_inside_their_intervals_and_the_last_frame_is_the_answer() {
    for (input, case) in cases(DFAS, 7) {
        let timeline = frames(&input);
        assert!(timeline.track().is_sorted(), "{input}");
        let verdict = if case["wheeler"] == true {
            "language is Wheeler."
        } else {
            "language is not Wheeler."
        };
        assert!(
            timeline.frames.last().unwrap().sentence.ends_with(verdict),
            "{input}"
        );

        let mut reached = std::collections::HashMap::new();
        for frame in &timeline.frames {
            for bar in frame
                .figures
                .intervals
                .iter()
                .flat_map(|axis| &axis.chart.bars)
            {
                if let Extent::SoFar(from, to) = bar.extent {
                    assert!(
                        bar.from as f64 <= from && from <= to && to <= bar.to as f64,
                        "{input}"
                    );
                    let (earlier_from, earlier_to) = reached
                        .insert(bar.label.clone(), (from, to))
                        .unwrap_or((from, to));
                    assert!(from <= earlier_from && earlier_to <= to, "{input}");
                }
            }
            let graphs = [&frame.figures.dfa, &frame.figures.square];
            let shows_cycle = graphs.into_iter().flatten().any(|titled| {
                titled
                    .view
                    .graph
                    .nodes
                    .iter()
                    .any(|node| node.role.on_cycle())
            });
            assert!(frame.stage == CYCLE || !shows_cycle, "{input}");
        }
    }
}

#[test]
fn the_running_example_is_told_in_its_own_names() {
    let timeline = frames("start: s\naccept: x z\ns a x\ns b y\nx c x\ny c y\ny f z\n");
    assert!(
        told(&timeline, "Minimise")[2].starts_with("The word a is accepted from s but not from y")
    );
    assert_eq!(
        told(&timeline, "Intervals")[1],
        "Words of 1 letter land: a reaches x and b reaches y."
    );
    assert!(
        told(&timeline, "Intervals")
            .last()
            .unwrap()
            .contains("from a to the endless word …ccc")
    );
    let pruning = told(&timeline, "Prune");
    for (sentence, count) in pruning.iter().zip([
        "4 pairs go",
        "6 pairs go",
        "4 pairs go",
        "Of 16 pairs, 2 stay",
    ]) {
        assert!(sentence.contains(count), "{sentence}");
    }
    assert!(told(&timeline, "Cycle")[2].ends_with("b ≺ ac ≺ bc."));
}

#[test]
fn the_first_step_of_an_nfa_shows_its_subsets_and_trims_what_no_word_reaches() {
    let timeline = frames("start: s\naccept: t\ns a,b s\ns a t\nu a t\n");
    let summary = told(&timeline, "Minimise").pop().unwrap();
    assert!(
        summary.starts_with(
            "Determinising gave the sets {s} and {s,t}. No word reaches u, so it is trimmed."
        ),
        "{summary}"
    );
    let titles: Vec<&str> = timeline
        .frames
        .iter()
        .flat_map(|frame| &frame.figures.dfa)
        .map(|dfa| &*dfa.title)
        .collect();
    assert_eq!(
        titles[..4],
        ["Your automaton", "Subsets", "Subsets", "Classes"]
    );
}

#[test]
fn merged_states_glide_into_one() {
    let timeline = frames("start: s\naccept: x y\ns a x\ns b y\ns c trap\n");
    let merging = timeline
        .frames
        .iter()
        .rfind(|frame| frame.stage == MINIMISE)
        .unwrap();
    let nodes = &merging.figures.dfa.as_ref().unwrap().view.graph.nodes;
    assert_eq!(nodes[1].absorbs, ["x", "y"]);
    assert!(told(&timeline, "Minimise").pop().unwrap().starts_with(
        "No word is accepted from trap, so it is trimmed. No word tells x and y apart"
    ));
}

#[test]
fn a_large_automaton_has_every_step_in_a_few_frames() {
    for text in ["b(a{300})*c|c(a{300})*b", "[ab]*a[ab]{7}"] {
        let mut stages = frames(text).track();
        assert!(stages.len() < 20);
        stages.dedup();
        assert_eq!(stages, [MINIMISE, INTERVALS, SQUARE, PRUNE, CYCLE]);
    }
}
