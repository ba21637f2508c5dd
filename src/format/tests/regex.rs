use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::*;

#[test]
fn notations_agree() {
    check(
        Format::Regex,
        &[
            ("10", "1(0)", ""),
            ("()", "ε", ""),
            ("(a|)", "a?", ""),
            ("a∪λ∪∅b", "a?", ""),
            ("[a-c]{2,3}", "(a|b|c)(a|b|c)(a|b|c|)", ""),
            ("a{2,}b{,1}c{0}", "aaa*b?", ""),
            ("(?:a·b)**", "(ab)*", ""),
            ("\\d\\*\\ε", "[0-9][*][ε]", ""),
            ("a@b-c:d", "a[@]b[-]c[:]d", ""),
            ("(a|b)^*a^+b^{*}", "[ab]*aa*b*", ""),
            ("(a\\cup\\epsilon)^\\ast\\cdot\\emptyset|b", "b", ""),
            ("ab$", "ab[$]", "not as an anchor"),
            ("(0+1)*1", "(00*1)*1", "one or more"),
            ("#a*", "[#]a*", ""),
            ("a+", "aa*", ""),
            ("a+?", "a*", "lazy"),
            ("a+b", "aa*b", "one or more"),
            ("(a | b)* a", "[ab]*a", "Spaces"),
            ("^ab", "ab", ""),
            ("Σ*a", "[Σ]*a", "ordinary symbol"),
            ("0", "0", "AT&T"),
            ("L=(a|b)", "L=[ab]", "“=” is read as"),
            ("# a title\nalphabet: b < a\nREGEX: ab", "ab", ""),
        ],
    );
    check_with(
        Format::Regex,
        &[Reading::PlusRepeat, Reading::PlusUnion],
        &[("(a+b)+", "[ab][ab]*", "as union")],
    );
}

#[test]
fn spelt_operators_are_read_where_they_can_be_nothing_else() {
    check(
        Format::Regex,
        &[
            ("(a U b)*a", "[ab]*a", "“U” is read as union"),
            ("(a|eps)b", "a?b", "“eps” is read as the empty word"),
            ("(ɛ|a)b", "a?b", "the empty word"),
            ("(epsilon U a)b", "a?b", "union, and “epsilon”"),
            ("aUb", "a[U]b", ""),
            ("regex: A U G", "A[U]G", "Spaces"),
            ("(a | U | b)", "[aUb]", "Spaces"),
            ("alphabet: a b U\nregex: a U b", "a[U]b", "Spaces"),
            ("st(eps)?|steps|epsa", "st|st[e]ps|[e]psa", ""),
        ],
    );
    check_with(
        Format::Regex,
        &[Reading::SpeltLetters],
        &[("a U b|eps", "a[U]b|[e]ps", "“U” is read as a symbol")],
    );
    assert_eq!(parsed("(a U b)*a", &[]).notes.len(), 1);
}

#[test]
fn a_declared_alphabet_gives_wildcards_their_symbols() {
    check(
        Format::Regex,
        &[
            ("alphabet: a < b\nregex: .*ab", "[ab]*ab", ""),
            ("alphabet: 0 < 1\nΣ*1", "[01]*1", ""),
            ("alphabet: Σ < a\nΣ*a", "[Σ]*a", ""),
            ("alphabet: a < b < c\n[^a]*a", "[bc]*a", ""),
            ("alphabet: a < ^\n[^^]", "a", ""),
        ],
    );
}

#[test]
fn faults_have_places() {
    refuse(&[
        ("a(b", "line 1, column 2: this “(” is never closed"),
        ("éa)", "line 1, column 3"),
        ("*a", "nothing before"),
        ("a{3,2}", "backwards"),
        ("{a,b}*", "count"),
        ("(a∪b).*", "alphabet"),
        ("(a U b).*", "alphabet"),
        ("[^a]∪b", "negated"),
        ("a^nb^n", "not an operator"),
        ("a∩b", "not an operator"),
        ("alphabet: ab, c\nregex: .*", "longer symbols"),
        ("e\u{301}*", "accent"),
        ("(a)\\1", "back-reference"),
        ("(?=a)", "look-around"),
        ("a*\nb*", "line 2, column 1: a regex takes one line"),
    ]);
}

/// Longer words are left out of the sets that stand for languages.
const LONGEST: usize = 4;

type Words = std::collections::BTreeSet<String>;

fn concat(left: &Words, right: &Words) -> Words {
    left.iter()
        .flat_map(|a| right.iter().map(move |b| format!("{a}{b}")))
        .filter(|word| word.len() <= LONGEST)
        .collect()
}

/// A regex, and its short words by the definition of each operator.
fn regex() -> impl Strategy<Value = (String, Words)> {
    let leaves = [
        ("a", vec!["a"]),
        ("b", vec!["b"]),
        ("ε", vec![""]),
        ("∅", vec![]),
    ];
    let leaves = leaves.map(|(regex, words)| {
        (
            regex.to_owned(),
            words.into_iter().map(String::from).collect::<Words>(),
        )
    });
    let repeats = vec![
        ("*", 0, 9),
        ("+", 1, 9),
        ("?", 0, 1),
        ("{2}", 2, 2),
        ("{2,}", 2, 9),
        ("{0,2}", 0, 2),
        ("{0}", 0, 0),
    ];
    prop::sample::select(leaves.to_vec()).prop_recursive(5, 24, 2, move |inner| {
        let pair = || (inner.clone(), inner.clone());
        prop_oneof![
            pair().prop_map(|(a, b)| (format!("({}{})", a.0, b.0), concat(&a.1, &b.1))),
            pair().prop_map(|(a, b)| (format!("({}|{})", a.0, b.0), &a.1 | &b.1)),
            (inner.clone(), prop::sample::select(repeats.clone())).prop_map(
                |((regex, words), (operator, min, max))| {
                    let powers =
                        std::iter::successors(Some(Words::from([String::new()])), |power| {
                            Some(concat(power, &words))
                        });
                    (
                        regex + operator,
                        powers.take(max + 1).skip(min).flatten().collect(),
                    )
                }
            ),
        ]
    })
}

proptest! {
    #![proptest_config(Config { cases: 500, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

    #[test]
    fn the_automaton_has_the_words_of_the_regex((regex, words) in regex()) {
        let rows = language(&parsed(&regex, &[]).nfa);
        let (mut found, mut paths) = (Words::new(), Vec::from_iter(rows.first().map(|_| (String::new(), 0))));
        while let Some((word, state)) = paths.pop() {
            let (accepts, steps) = &rows[state];
            paths.extend(steps.iter().filter(|_| word.len() < LONGEST).map(|(symbol, &next)| (format!("{word}{symbol}"), next)));
            found.extend(accepts.then_some(word));
        }
        prop_assert_eq!(found, words, "{}", regex);
    }
}
