//! Each rule of the syntax as words that match and words that do not, and the assertions against a
//! matcher that follows their definitions.

use std::collections::BTreeSet;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::automaton::{EPSILON, Nfa, State};
use crate::error::Result;
use crate::format::{Choice, Format, Parsed, ReadOptions, read};
use crate::limits::Limit;

fn read_as(format: Option<Format>, text: &str) -> Result<Parsed> {
    let options = ReadOptions {
        format,
        ..ReadOptions::default()
    };
    read(text, &options)
}

#[track_caller]
fn pcre(regex: &str) -> Parsed {
    match read_as(Some(Format::Pcre), regex) {
        Ok(parsed) => parsed,
        Err(error) => panic!("{regex}: {error}"),
    }
}

fn accepts(nfa: &Nfa, word: &str) -> bool {
    let symbols: Vec<String> = word.chars().map(String::from).collect();
    let mut seen = BTreeSet::new();
    let mut pending: Vec<(State, usize)> = vec![(nfa.starts[0], 0)];
    while let Some((state, done)) = pending.pop() {
        if !seen.insert((state, done)) {
            continue;
        }
        if done == symbols.len() && nfa.accepting[state as usize] {
            return true;
        }
        for step in nfa.transitions.iter().filter(|step| step.from == state) {
            if step.label == EPSILON {
                pending.push((step.to, done));
            } else if symbols
                .get(done)
                .is_some_and(|s| s == nfa.label(step.label))
            {
                pending.push((step.to, done + 1));
            }
        }
    }
    false
}

/// Each case is a regex, words that it matches, and words that it does not.
#[track_caller]
fn check(cases: &[(&str, &[&str], &[&str])]) {
    for &(regex, matched, unmatched) in cases {
        let nfa = pcre(regex).nfa;
        for word in matched {
            assert!(accepts(&nfa, word), "{regex} should match {word:?}");
        }
        for word in unmatched {
            assert!(!accepts(&nfa, word), "{regex} should not match {word:?}");
        }
    }
}

#[test]
fn classes() {
    check(&[
        (r"[\d.]+", &["1.5"], &["", "1a"]),
        (".", &["a", "\0", "\r", "ÿ"], &["\n", "α"]),
        (".α", &["αα", "aα"], &["βα"]),
        (r"[^\W\d]", &["a", "_"], &["1", "-", "é"]),
        (r"[\D\S]", &["1", " "], &[""]),
        (r"\s\S", &["\x0bé"], &["\u{a0}a", "  "]),
        ("[]a][^]a]", &["]b"], &["]]"]),
        (r"[\w-.][a-\d]", &["--", ".1"], &[",a", "ab"]),
        ("[a&&[~~-]", &["&", "[", "~", "-"], &["b"]),
        (
            "[[:upper:][:digit:]][[:^alpha:]]",
            &["A1", "1é"],
            &["a1", "AA"],
        ),
        (r"[\b\1]", &["\x08", "\x01"], &["b", "1"]),
    ]);
}

#[test]
fn literals_and_repetition() {
    check(&[
        ("a b ", &["a b "], &["ab", "a b"]),
        (" ^a$ ", &["a"], &[" a "]),
        (r"\x41\u00e9\x{3b1}\040\0\101", &["Aéα \0A"], &[]),
        (r"\<\-\/\ ", &["<-/ "], &[]),
        ("a{,2}b{2,}c{,}", &["bb", "aabbbcc"], &["aaabb", "b"]),
        ("a{}{x}{1, 2}", &["a{}{x}{1, 2}"], &["a"]),
        ("a+?b{2}?", &["abb"], &["bb", "a"]),
        ("(?:a*)?(a?)+", &["", "aaa"], &["b"]),
        ("(?P<n>a)(?<m>b)(?'o'c)(?#note)+", &["abcc"], &["ab"]),
        ("#[0-9]", &["#1"], &["1"]),
        ("ε|∅", &["ε", "∅"], &[""]),
    ]);
}

#[test]
fn flags() {
    check(&[
        ("(?i)a[^b]é", &["Acé"], &["aBé", "acÉ"]),
        (
            "(a(?i)b|c)d(?i:e(?-i:f))",
            &["aBdEf", "Cdef"],
            &["Abdef", "cDef", "cdeF"],
        ),
        ("/a.b/gis", &["A\nb"], &["/a.b/gis"]),
        ("/[/]\\//", &["//"], &[]),
        ("/usr/bin", &["/usr/bin"], &["usr"]),
        ("/a/b/", &["/a/b/"], &["a/b"]),
        ("(?x) a + [ ] \\  # note\n  b\n", &["aa  b"], &["aab"]),
    ]);
}

#[test]
fn assertions() {
    check(&[
        ("^ab$|^c$", &["ab", "c"], &["ab\n"]),
        ("a^b|a$b", &[], &["ab"]),
        (r"a$\s*", &["a", "a\n"], &["a\n\n", "a "]),
        (r"a\Z\s*", &["a"], &["a\n"]),
        (r"(?m)(^a$\n?)*", &["a\na"], &["aa"]),
        (r".*\bis\b.*", &["is", "it is.", "éis"], &["this", "is_"]),
        (r".\B.", &["ab", "--"], &["a-"]),
    ]);
}

#[test]
fn the_alphabet_is_declared_or_else_what_the_regex_needs() {
    let size = |regex| pcre(regex).nfa.alphabet().names().len();
    assert_eq!([size(r"\d+"), size("[^a]"), size(".[α-γ]")], [10, 256, 259]);
    let declared = pcre("alphabet: b < a < 1\nregex: (?i)a\\d[^a].").nfa;
    assert_eq!(declared.alphabet().names(), ["b", "a", "1"]);
    assert!(accepts(&declared, "a1ba") && !accepts(&declared, "a1aa"));
}

#[test]
fn what_is_not_read_is_refused_by_name_and_place() {
    for (regex, column, message) in [
        (r"(a)\1", 4, "back-reference"),
        ("(?P<n>a)(?P=n)", 9, "back-reference"),
        (r"(?<n>a)\k<n>", 8, "back-reference"),
        (".*(?!a)", 3, "look-around"),
        ("(?<=a)b", 1, "look-behind"),
        ("(?>a)", 1, "atomic"),
        ("a++", 2, "possessive"),
        ("(a)(?(1)b)", 4, "conditional"),
        ("a(?R)?", 2, "recursion"),
        (r"\p{L}", 1, "Unicode property"),
        (r"/é\q/", 3, "not known"),
        (r"\ud800", 1, "surrogate"),
        (r"\x+1", 1, "hexadecimal"),
        ("a\\", 2, "ends in a backslash"),
        ("a[b", 2, "never closed"),
        ("[z-a]", 2, "backwards"),
        ("[[:word:][:foo:]]", 10, "POSIX"),
        (r"[\0-\x{10ffff}]", 1, "limit"),
        ("a**", 3, "repeats a repetition"),
        ("^*", 2, "assertion"),
        ("(?L)a", 3, "flag"),
        ("(?<>a)", 1, "name"),
    ] {
        let error = read_as(Some(Format::Pcre), regex).expect_err(regex);
        assert!(error.to_string().contains(message), "{regex}: {error}");
        assert_eq!(error.place(), Some((1, column)), "{regex}: {error}");
    }
}

#[test]
fn expansion_and_nesting_are_limited() {
    for regex in [r"^((\d{999}){999}){999}$", "^.{99999999999999999999}$"] {
        let error = read_as(None, regex).expect_err(regex);
        assert_eq!(error.limit(), Some(Limit::States));
    }
    let deep = read_as(Some(Format::Pcre), &"(?i:".repeat(100_000));
    assert!(deep.unwrap_err().to_string().contains("nesting"));
}

#[test]
fn detection_takes_only_what_is_a_programmers() {
    let format = |text| read_as(None, text).ok().map(|parsed| parsed.format);
    for text in [
        ".*ab",
        "^ab$",
        "/ab*/i",
        r"\d+",
        "[[:alpha:]]+",
        "(?P<n>ab)+",
        "<b>.*</b>",
        r">\s+",
        r"Error: \w+",
        "# a title\nregex: a.b",
        "(?x)\n a # first\n b\n",
    ] {
        assert_eq!(format(text), Some(Format::Pcre), "{text}");
    }
    for text in [
        "(0+1)*1",
        "a+?b",
        "ab$",
        r"^ab\$",
        "^(a∪b)$",
        "^a**$",
        r"a\\d",
        "/a/b",
    ] {
        assert_eq!(format(text), Some(Format::Regex), "{text}");
    }
    for text in [
        r#"digraph { s -> a [label="\d."] }"#,
        r#"{"states": ["a.b", "\d"]}"#,
        r#"[["a.b"]]"#,
        "<structure><type>fa.</type></structure>",
        r"\tikz \draw (0,0) -- (1.5,0);",
        "start: a.b",
        "0 0.5",
        "S -> aS | b.",
        "This is a sentence.",
        ">chr1.2",
        "a.b\nc.d",
    ] {
        let options = ReadOptions::default();
        let source = crate::format::source::Source::new(text, &options);
        assert!(!super::claims(&source), "{text}");
    }
}

#[test]
fn a_possessive_quantifier_that_is_read_as_a_repetition_gets_a_note() {
    for (regex, is_noted) in [
        ("^a*+a$", true),
        (r"\d++", true),
        ("/a++/", true),
        ("a*+", false),
    ] {
        let notes = read_as(None, regex).unwrap().notes;
        let has_note = notes.iter().any(|note| note.text.contains("possessive"));
        assert_eq!(has_note, is_noted, "{regex}");
    }
}

#[test]
fn one_note_offers_the_other_reading_where_it_differs() {
    for (text, other) in [
        (r"^(\d\d )+?$", Some(Format::Regex)),
        ("/ab*/", Some(Format::Regex)),
        (r"\d U a", Some(Format::Regex)),
        (r"\d|eps", Some(Format::Regex)),
        ("^ab$|^c$", None),
        (r"^\w+@\w+$", None),
        ("a +?b$", Some(Format::Pcre)),
        ("a*?b", None),
    ] {
        let notes = read_as(None, text).unwrap().notes;
        assert_eq!(notes.len(), usize::from(other.is_some()), "{text}");
        let offered = notes.first().map(|note| note.alternatives[0].choice);
        assert_eq!(offered, other.map(Choice::Format), "{text}");
    }
    for (text, slip) in [
        ("(a|b).c", "any character"),
        ("a{2", "“{”"),
        (r#"@"^\d$""#, "assertions"),
        (".* ", "space"),
    ] {
        assert!(
            read_as(None, text).unwrap().notes[0].text.contains(slip),
            "{text}"
        );
    }
}

/// A regex over a word character, a line break and one other character.
#[derive(Clone, Debug)]
enum Sample {
    Leaf(&'static str),
    Concat(Box<Sample>, Box<Sample>),
    Union(Box<Sample>, Box<Sample>),
    Star(Box<Sample>),
}

const LEAVES: [&str; 13] = [
    "a", "-", r"\n", r"[a\n-]", r"[a\n-]", "^", "$", r"\A", r"\Z", r"\b", r"\B", "(?m:^)", "(?m:$)",
];

impl Sample {
    fn any() -> impl Strategy<Value = Sample> {
        let leaf = prop::sample::select(&LEAVES[..]).prop_map(Sample::Leaf);
        leaf.prop_recursive(4, 16, 2, |inner| {
            let part = || inner.clone().prop_map(Box::new);
            prop_oneof![
                3 => (part(), part()).prop_map(|(a, b)| Sample::Concat(a, b)),
                1 => (part(), part()).prop_map(|(a, b)| Sample::Union(a, b)),
                1 => part().prop_map(Sample::Star),
            ]
        })
    }

    fn text(&self) -> String {
        match self {
            Sample::Leaf(text) => text.to_string(),
            Sample::Concat(a, b) => a.text() + &b.text(),
            Sample::Union(a, b) => format!("({}|{})", a.text(), b.text()),
            Sample::Star(a) => format!("({})*", a.text()),
        }
    }

    /// Where in `word` a match that starts at one of `starts` can end.
    fn ends(&self, word: &str, starts: &BTreeSet<usize>) -> BTreeSet<usize> {
        match self {
            Sample::Leaf(leaf) => starts
                .iter()
                .filter_map(|&at| step(leaf, word, at))
                .collect(),
            Sample::Concat(a, b) => b.ends(word, &a.ends(word, starts)),
            Sample::Union(a, b) => &a.ends(word, starts) | &b.ends(word, starts),
            Sample::Star(a) => {
                let mut reached = starts.clone();
                for _ in 0..word.len() {
                    reached = &reached | &a.ends(word, &reached);
                }
                reached
            }
        }
    }
}

fn step(leaf: &str, word: &str, at: usize) -> Option<usize> {
    let (before, after) = word.split_at(at);
    let (holds, length) = match leaf {
        "^" | r"\A" => (before.is_empty(), 0),
        "(?m:^)" => (before.is_empty() || before.ends_with('\n'), 0),
        r"\Z" => (after.is_empty(), 0),
        "$" => (after.is_empty() || after == "\n", 0),
        "(?m:$)" => (after.is_empty() || after.starts_with('\n'), 0),
        r"\b" => (before.ends_with('a') != after.starts_with('a'), 0),
        r"\B" => (before.ends_with('a') == after.starts_with('a'), 0),
        r"[a\n-]" => (!after.is_empty(), 1),
        r"\n" => (after.starts_with('\n'), 1),
        letter => (after.starts_with(letter), 1),
    };
    holds.then_some(at + length)
}

fn words_up_to(length: usize) -> Vec<String> {
    let mut words = vec![String::new()];
    let mut next = 0;
    while words[next].len() < length {
        words.extend(['a', '\n', '-'].map(|c| format!("{}{c}", words[next])));
        next += 1;
    }
    words
}

proptest! {
    #![proptest_config(Config { cases: 400, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn assertions_hold_where_their_definitions_say(sample in Sample::any()) {
        let nfa = pcre(&sample.text()).nfa;
        for word in words_up_to(3) {
            let matches = sample.ends(&word, &BTreeSet::from([0])).contains(&word.len());
            prop_assert_eq!(accepts(&nfa, &word), matches, "{} on {:?}", sample.text(), word);
        }
    }

    #[test]
    fn no_jumble_of_operators_panics(regex in r"[ab\\\\()\[\]{}|*+?^$.:/#<>=!PUxé 012,-]{1,12}") {
        for format in [None, Some(Format::Regex), Some(Format::Pcre)] {
            match read_as(format, &regex) {
                Ok(parsed) => prop_assert!(parsed.nfa.state_count() > 0),
                Err(error) => prop_assert!(!error.cause.is_empty()),
            }
        }
    }
}
