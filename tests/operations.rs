//! Complement, reverse, union, intersection and equality, against brute force.

use std::collections::BTreeSet;

use wheeler::format::{ReadOptions, read};
use wheeler::{Analysis, Limit, Limits, Nfa};

const STATES: [&str; 4] = ["p", "q", "r", "sink"];

fn regex(text: &str) -> Nfa {
    read(text, &ReadOptions::default()).unwrap().nfa
}

fn is_wheeler(nfa: Nfa) -> bool {
    let analysis = Analysis::new(nfa, &Limits::default()).unwrap();
    analysis.verdict().witness().is_none()
}

/// It may have ε-moves, leave symbols out, accept nothing, or have several starts.
fn random_automaton(random: &mut fastrand::Rng) -> Nfa {
    let states = &STATES[random.usize(..4)..];
    let mut transitions = Vec::new();
    for _ in 0..random.usize(..8) {
        let symbol = random.choice(["a", "a", "b", "b", "c", ""]).unwrap();
        let [from, to] = [(); 2].map(|()| *random.choice(states).unwrap());
        transitions.push((from, symbol, to));
    }
    let mut accepting = states.to_vec();
    accepting.retain(|_| random.bool());
    let nfa = Nfa::new(states[0], accepting, transitions);
    if random.u8(..4) == 0 {
        nfa.reverse()
    } else {
        nfa
    }
}

fn accepts(nfa: &Nfa, word: &str) -> bool {
    let moves = |states: &BTreeSet<u32>, name: &str| -> BTreeSet<u32> {
        let names = nfa.alphabet().names();
        let reads = |symbol: Option<u32>| symbol.map_or("", |at| &names[at as usize]) == name;
        nfa.transitions()
            .filter(|&(from, symbol, _)| states.contains(&from) && reads(symbol))
            .map(|(_, _, to)| to)
            .collect()
    };
    let closed = |mut states: BTreeSet<u32>| {
        for _ in 0..STATES.len() {
            states.extend(moves(&states, ""));
        }
        states
    };
    let mut states = closed(nfa.starts().iter().copied().collect());
    for at in 0..word.len() {
        states = closed(moves(&states, &word[at..=at]));
    }
    states.iter().any(|&state| nfa.is_accepting(state))
}

/// The words over a, b and c of up to four letters, shortest first.
fn words() -> Vec<String> {
    let mut words = vec![String::new()];
    for at in 0..1 + 3 + 9 + 27 {
        words.extend(["a", "b", "c"].map(|letter| words[at].clone() + letter));
    }
    words
}

#[test]
fn each_operation_accepts_the_words_that_its_definition_says() {
    let (limits, words) = (Limits::default(), words());
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..150 {
        let [first, second] = [(); 2].map(|()| random_automaton(&mut random));
        let reverse = first.reverse();
        let complement = first.complement(&limits).unwrap();
        let union = first.union(&second, &limits).unwrap();
        let intersection = first.intersection(&second, &limits).unwrap();
        let symbols = first.alphabet().names().concat();
        for word in &words {
            let (in_first, in_second) = (accepts(&first, word), accepts(&second, word));
            let is_over_alphabet = word.chars().all(|letter| symbols.contains(letter));
            let backwards: String = word.chars().rev().collect();
            assert_eq!(accepts(&reverse, &backwards), in_first);
            assert_eq!(accepts(&complement, word), is_over_alphabet && !in_first);
            assert_eq!(accepts(&union, word), in_first || in_second);
            assert_eq!(accepts(&intersection, word), in_first && in_second);
        }
    }
}

#[test]
fn a_difference_is_the_first_word_that_only_one_accepts() {
    let (limits, words) = (Limits::default(), words());
    let mut random = fastrand::Rng::with_seed(2);
    let mut equal_pairs = 0;
    for _ in 0..300 {
        let [first, second] = [(); 2].map(|()| random_automaton(&mut random));
        let differs = |word: &String| accepts(&first, word) != accepts(&second, word);
        let expected = words.iter().find(|word| differs(word));
        let Some(difference) = first.distinguishing_word(&second, &limits).unwrap() else {
            assert_eq!(expected, None);
            equal_pairs += 1;
            continue;
        };
        let word = difference.alphabet.show(&difference.word).replace('ε', "");
        assert!(differs(&word));
        assert_eq!(accepts(&first, &word), difference.is_in_first);
        assert_eq!(expected, Some(&word).filter(|word| word.len() <= 4));
    }
    assert!((20..280).contains(&equal_pairs), "{equal_pairs}");
}

#[test]
fn equality_ignores_the_order_and_unused_symbols() {
    let mut other = regex("a(ba)*");
    other.set_order(&["z", "b", "a"]).unwrap();
    let difference = regex("(ab)*a").distinguishing_word(&other, &Limits::default());
    assert_eq!(difference, Ok(None));
}

#[test]
fn wheeler_languages_are_not_closed_under_union_complement_or_reverse() {
    let limits = Limits::default();
    let (mut first, second, third) = (regex("b*"), regex("(bb*a)*"), regex("(b(ba)*a)*"));
    for operand in [&first, &second, &third] {
        assert!(is_wheeler(operand.clone()));
    }
    assert!(!is_wheeler(first.union(&second, &limits).unwrap()));
    assert!(!is_wheeler(third.reverse()));
    first.set_order(&["a", "b"]).unwrap();
    assert!(!is_wheeler(first.complement(&limits).unwrap()));
}

#[test]
fn the_new_state_of_a_complement_gets_a_free_name() {
    let nfa = Nfa::new("p", ["sink"], [("p", "a", "sink")]);
    let complement = nfa.complement(&Limits::default()).unwrap();
    assert_eq!(complement.state_name(2).as_deref(), Some("sink′"));
    let again = complement.complement(&Limits::default()).unwrap();
    assert_eq!(again.state_count(), 3);
}

#[test]
fn a_result_past_the_limits_is_refused() {
    let mut limits = Limits::default();
    limits.states = 30;
    let product = regex("(a{5})*").intersection(&regex("(a{7})*"), &limits);
    assert_eq!(product.unwrap_err().limit(), Some(Limit::States));

    limits.memory_bytes = 30;
    let complement = Nfa::new("p", ["q"], [("p", "a", "q")]).complement(&limits);
    assert_eq!(complement.unwrap_err().limit(), Some(Limit::Memory));
}
