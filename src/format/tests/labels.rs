use crate::automaton::{Alphabet, Nfa};
use crate::format::label::show_label;
use crate::format::label::{display_label_in, display_order};
use crate::format::{parse_label, parse_order, show_order, write_text};

#[test]
fn labels_take_lists_ranges_and_the_empty_word() {
    for (typed, symbols) in [
        ("a,b", vec!["a", "b"]),
        (" a , b,a ", vec!["a", "b"]),
        ("[0-2],x", vec!["0", "1", "2", "x"]),
        ("", vec![""]),
        ("λ,#", vec!["", "#"]),
        (r#""ε","a, b","\"""#, vec!["ε", "a, b", "\""]),
    ] {
        assert_eq!(parse_label(typed).unwrap(), symbols);
    }
    for typed in [
        "a b",
        "a,",
        ",a",
        "[9-0]",
        "[a-",
        "\"a",
        "a|b",
        "a/0",
        "a-z",
        "[^a]",
        "[\\x00-\\u{10ffff}]",
    ] {
        assert!(parse_label(typed).unwrap_err().place().is_some(), "{typed}");
    }
}

#[test]
fn runs_of_five_become_ranges() {
    assert_eq!(
        show_label(&["0", "1", "2", "3", "4", "a", "b", "c", "d", ""]),
        "[0-4],a,b,c,d,ε"
    );
}

#[test]
fn orders_take_commas_or_signs() {
    for typed in ["a,c,#", "a < c < #", "a<c<#", "{a, c, \"#\"}", "a c #"] {
        assert_eq!(parse_order(typed).unwrap(), ["a", "c", "#"]);
    }
    assert!(
        parse_order("b > a").is_err()
            && parse_order("a,,b").is_err()
            && parse_order("a,ε").is_err()
    );
    assert_eq!(show_order(&["a", "<", "ε"]), "a < \"<\" < \"ε\"");
}

#[test]
fn text_has_only_the_lines_that_it_needs() {
    let mut nfa = Nfa::new("y", ["z"], [("y", "f", "z"), ("y", "c", "z")]);
    assert_eq!(write_text(&nfa), "start: y\naccept: z\ny c,f z\n");
    nfa.set_order(&["f", "c"]).unwrap();
    assert_eq!(
        write_text(&nfa),
        "alphabet: f < c\nstart: y\naccept: z\ny f,c z\n"
    );
    assert_eq!(
        write_text(&Nfa::new("s", ["t"], [])),
        "start: s\naccept: t\nstates: t\n"
    );
}

fn latin_1() -> Vec<String> {
    ('\0'..='\u{ff}').map(String::from).collect()
}

#[test]
fn labels_over_a_large_alphabet_take_their_shortest_form() {
    let alphabet = Alphabet::new(latin_1());
    let label = |keep: fn(char) -> bool| {
        let symbols: Vec<_> = ('\0'..='\u{ff}')
            .filter(|&c| keep(c))
            .map(String::from)
            .collect();
        display_label_in(&symbols, &alphabet)
    };
    assert_eq!(label(|_| true), "any");
    assert_eq!(label(|c| c != '\n'), r"[^\n]");
    assert_eq!(label(|c| !"\n ]".contains(c)), r"[^\n␣\]]");
    assert_eq!(label(|c| !c.is_ascii_digit()), "[^0-9]");
    assert_eq!(label(|c| c.is_ascii_alphanumeric() || c == '_'), r"\w");
    assert_eq!(
        label(|c| c.is_ascii_alphanumeric() || "_.".contains(c)),
        r"[\w.]"
    );
    assert_eq!(label(|c| !c.is_ascii()), r"[\x80-\xff]");
    assert_eq!(label(|c| "ab".contains(c)), "a,b");

    let mut with_epsilon = latin_1();
    with_epsilon.push(String::new());
    assert_eq!(display_label_in(&with_epsilon, &alphabet), "ε,any");
}

#[test]
fn only_a_large_alphabet_has_its_complements_named() {
    let numbers: Vec<String> = (100..130).map(|number| number.to_string()).collect();
    let large = Alphabet::new(numbers.clone());
    assert_eq!(display_label_in(&numbers[2..], &large), "any but 100,101");
    let small = Alphabet::new(numbers[..4].to_vec());
    assert_eq!(display_label_in(&numbers[..4], &small), "100,101,102,103");
}

#[test]
fn a_large_order_is_shown_as_ranges_that_read_back() {
    assert_eq!(display_order(&latin_1()), r"[\x00-\xff]");
    assert_eq!(
        display_order(&["a", "b", "c", "d", "e"]),
        "a < b < c < d < e"
    );
    // Moving one symbol to the front makes each character the end of a range in turn.
    for moved in 0..256 {
        let mut order = latin_1();
        order[..=moved].rotate_right(1);
        let shown = display_order(&order);
        assert!(shown.len() < 80, "{shown}");
        assert_eq!(parse_order(&shown).unwrap(), order, "{shown}");
    }
}

#[test]
fn ten_is_doubted_among_bits_but_not_among_numbers() {
    let notes = |other: &str| {
        let edges = format!("p -> q [label=10]; p -> q [label={other}]");
        let graph =
            format!("digraph {{ s [shape=point]; s -> p; q [shape=doublecircle]; {edges} }}");
        super::parsed(&graph, &[]).notes.len()
    };
    assert_eq!([notes("1"), notes("2"), notes("12")], [1, 0, 0]);
}
