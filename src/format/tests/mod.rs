//! Each reader's rules, as small inputs beside a regex for the language that they must give.

mod definitions;
mod dialects;
mod dot;
mod gfa;
mod graphs;
mod jflap;
mod json;
mod labels;
mod lines;
mod readings;
mod regex;
mod round_trip;
mod sequences;
mod table;
mod tikz;
mod tools;
mod typed;

use std::collections::BTreeMap;

use super::{Choice, Format, Parsed, ReadOptions, Reading, read};
use crate::automaton::Nfa;

/// The minimum DFA, numbered in an order that depends on the language alone.
fn language(nfa: &Nfa) -> Vec<(bool, BTreeMap<String, usize>)> {
    let minimal = nfa.determinize(&Default::default()).unwrap().minimize();
    let mut queue = Vec::from_iter(minimal.start);
    let mut rows = Vec::new();
    while let Some(&state) = queue.get(rows.len()) {
        let steps: BTreeMap<_, _> = minimal.out[state]
            .iter()
            .map(|s| (nfa.label(s.label).to_owned(), s.state))
            .collect();
        let number = |(symbol, target)| {
            if !queue.contains(&target) {
                queue.push(target);
            }
            (
                symbol,
                queue.iter().position(|&known| known == target).unwrap(),
            )
        };
        rows.push((
            minimal.accepting[state as usize],
            steps.into_iter().map(number).collect(),
        ));
    }
    rows
}

/// Whether `pattern` is a part of some word of the language.
fn occurs(nfa: &Nfa, pattern: &str) -> bool {
    let dfa = language(nfa);
    (0..dfa.len()).any(|first| {
        let step = |state: usize, base: char| dfa[state].1.get(&base.to_string()).copied();
        pattern.chars().try_fold(first, step).is_some()
    })
}

#[track_caller]
fn parsed(text: &str, readings: &[Reading]) -> Parsed {
    match read(
        text,
        &ReadOptions {
            readings: readings.to_vec(),
            ..ReadOptions::default()
        },
    ) {
        Ok(parsed) => parsed,
        Err(error) => panic!("{error}\n{text}"),
    }
}

/// Each case is an input, a regex for its language, and a part of its notes, which is empty if
/// there are none.
#[track_caller]
fn check_with(format: Format, readings: &[Reading], cases: &[(&str, &str, &str)]) {
    for &(text, regex, note) in cases {
        let found = parsed(text, readings);
        assert_eq!(found.format, format, "{text}");
        assert_eq!(
            language(&found.nfa),
            language(&parsed(&format!("regex: {regex}"), &[]).nfa),
            "{text}"
        );
        let notes: String = found.notes.iter().map(|note| &*note.text).collect();
        assert!(
            notes.contains(note) && notes.is_empty() == note.is_empty(),
            "{text}\n{notes}"
        );
    }
}

#[track_caller]
fn check(format: Format, cases: &[(&str, &str, &str)]) {
    check_with(format, &[], cases);
}

/// Each case is an input and a part of its error, which must have a place and a remedy.
#[track_caller]
fn refuse(cases: &[(&str, &str)]) {
    for &(text, message) in cases {
        let error = read(text, &ReadOptions::default()).expect_err(text);
        assert!(error.to_string().contains(message), "{text}\n{error}");
        assert!(
            error.place().is_some() && error.remedy.is_some(),
            "{text}\n{error}"
        );
    }
}

/// The names of the formats and readings that the notes on `text`, or its error, offer.
fn offers(text: &str) -> Vec<&'static str> {
    let alternatives = match read(text, &ReadOptions::default()) {
        Ok(parsed) => Vec::from_iter(parsed.notes.into_iter().flat_map(|note| note.alternatives)),
        Err(error) => error.alternatives(),
    };
    let name = |choice| match choice {
        Choice::Format(format) => format.name(),
        Choice::Reading(reading) => reading.name(),
    };
    alternatives
        .into_iter()
        .map(|alternative| name(alternative.choice))
        .collect()
}
