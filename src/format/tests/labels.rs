use crate::automaton::Nfa;
use crate::format::{parse_label, parse_order, show_label, show_order, write_text};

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
