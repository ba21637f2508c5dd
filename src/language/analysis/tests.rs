use super::*;
use crate::format::{ReadOptions, read};

fn analyse(text: &str) -> Analysis {
    let parsed = read(text, &ReadOptions::default()).unwrap();
    Analysis::of_parsed(parsed, Method::Auto, &Limits::default(), &mut |_| {}).unwrap()
}

fn last_note(text: &str) -> String {
    let note = analyse(text).notes.last().cloned();
    note.map(|note| note.text).unwrap_or_default()
}

#[test]
fn an_empty_language_is_explained() {
    assert_eq!(
        last_note("start: s\ns a t"),
        "The language is empty: no state is accepting."
    );
    assert_eq!(
        last_note("start: s\naccept: u\ns a t\nu a t"),
        "The language is empty: no path leads from the start, “s”, to an accepting state such as “u”."
    );
}

#[test]
fn heavy_trimming_is_explained_and_a_trap_state_is_not() {
    let unreachable = last_note("start: d\naccept: d\na x b\nb x c\nc x d");
    assert!(unreachable.starts_with("3 of the 4 states were trimmed, because the start does not"));
    let dead = last_note("start: a\naccept: a\na x b\nb x c\nc x d");
    assert!(dead.contains("they lead to no accepting state. One is “b”."));
    assert_eq!(last_note("start: s\naccept: s\ns a trap\ntrap a trap"), "");
}

#[test]
fn finite_languages_are_told_from_infinite_ones() {
    for (regex, finite) in [
        ("ab|b|abc", true),
        ("∅", true),
        ("ab*", false),
        ("(aa)*", false),
    ] {
        assert_eq!(analyse(regex).is_finite(), finite, "{regex}");
    }
}

#[test]
fn a_language_that_is_not_wheeler_has_no_wheeler_dfa() {
    let error = analyse("(aa)*").wheeler_dfa().unwrap_err();
    assert!(error.to_string().contains("not Wheeler"));
    assert_eq!(error.limit(), None);
}
