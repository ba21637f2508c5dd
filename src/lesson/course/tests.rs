//! Each chapter's task has the answer that its text speaks of, and does not begin solved.

use super::*;
use crate::automaton::State;
use crate::explain::scene::Finding;
use crate::graph::sort::violations;

fn names(specimen: &Specimen, states: &[State]) -> String {
    states
        .iter()
        .map(|&state| specimen.nfa.name(state))
        .collect()
}

#[test]
fn each_task_has_the_answer_that_its_chapter_tells() {
    for chapter in CHAPTERS {
        match chapter.task {
            Task::SortWords { words } => {
                let own =
                    |words: &[&str]| words.iter().map(|&word| word.into()).collect::<Vec<_>>();
                assert_eq!(
                    mark_sorted_words(&own(words)).reason,
                    "b comes before ab: read from the end they agree, and it runs out first."
                );
                assert!(mark_sorted_words(&own(&["a", "aa", "ba", "b", "ab", "bab"])).is_right);
            }
            Task::SortStates { automaton } => {
                let specimen = Specimen::read(automaton);
                assert_eq!(names(&specimen, &specimen.sorting.order), "squrpt");
                let given = specimen.sorting.picture.unwrap().numbered_order();
                assert!(!violations(&specimen.nfa, &given).is_empty());
            }
            Task::Search { automaton, .. } => {
                let specimen = Specimen::read(automaton);
                let after_a = specimen.reached(&[0]);
                assert_eq!(
                    (after_a.len(), names(&specimen, &specimen.reached(&[0, 1]))),
                    (3, "t".into())
                );
                assert!(mark_reached(&specimen, &[0], &after_a).is_right);
                assert!(!mark_reached(&specimen, &[0], &after_a[1..]).is_right);
                assert!(!mark_reached(&specimen, &[0, 1], &after_a).is_right);
            }
            Task::Split { automaton } => {
                let specimen = Specimen::read(automaton);
                let helps = |&state: &State| {
                    Specimen::of(split_state(&specimen.nfa, state))
                        .sorting
                        .finding
                        == Finding::Wheeler
                };
                let helpful: Vec<State> = (0..specimen.nfa.state_count() as State)
                    .filter(helps)
                    .collect();
                assert_eq!(names(&specimen, &helpful), "x");
                let split = Specimen::of(split_state(&specimen.nfa, helpful[0]));
                assert_eq!(split.scene.summary, specimen.scene.summary);
            }
            Task::ContinueChain {
                automaton, words, ..
            } => {
                let next: Vec<_> = words
                    .iter()
                    .filter(|word| mark_next_word(word, words).is_right)
                    .collect();
                assert_eq!(next, [&"bc"]);
                assert!(Specimen::read(automaton).scene.summary.proof.is_some());
            }
            Task::FindPair { automaton } => {
                let specimen = Specimen::read(automaton);
                let model = specimen.scene.model.as_ref().unwrap();
                let right = model
                    .pairs()
                    .filter(|&pair| mark_pair(&specimen, pair).is_right);
                let right: Vec<String> = right
                    .map(|(u, v)| model.state(u).name.clone() + &model.state(v).name)
                    .collect();
                assert_eq!(right, ["qr", "rq"]);
            }
            Task::OrderAlphabet { automaton } => {
                let mut specimen = Specimen::read(automaton);
                assert_eq!(specimen.scene.summary.width, 2);
                specimen.nfa.prefer_order(&["a", "c"]);
                let summary = Specimen::of(specimen.nfa).scene.summary;
                assert_eq!((summary.width, summary.proof), (1, None));
            }
        }
    }
}
