use super::*;

/// Version 4, with one transition.
fn jff(read: &str) -> String {
    format!(
        "<structure><type>fa</type><state id='0'><initial/></state><state id='1'><final/></state>\n\
         <transition><from>0</from><to>1</to><read>{read}</read></transition></structure>"
    )
}

fn jflap(input: &str) -> String {
    let state = "<state><id>0</id></state>";
    format!(
        "<structure type='fsa'><structure type='input_alph'><symbol>10</symbol><symbol>5</symbol></structure>\
         <structure type='state_set'>{state}</structure><structure type='start_state'>{state}</structure>\
         <structure type='transition_set'><fsa_trans><input>{input}</input><from><id>0</id></from><to><id>0</id></to>\
         </fsa_trans></structure></structure>"
    )
}

#[test]
fn labels() {
    check(
        Format::Jflap,
        &[
            (
                &jff("a, b,λ"),
                "a|b|",
                "JFLAP itself would run it as a word",
            ),
            (&jff(""), "ε", ""),
            (&jff("[0-3]"), "0|1|2|3", ""),
            (&jff("a<br/>b"), "a|b", ""),
            (&jff(","), "[,]", ""),
            (&jff("+,-,/"), "[+/-]", "a choice"),
            (&jff("(,)"), "[()]", "a choice"),
            (&jff("ab,c"), "ab|c", "a word"),
            (
                "<structure><type>re</type><expression>(a+!)b*</expression></structure>",
                "a?b*",
                "union",
            ),
        ],
    );
    check_with(
        Format::Jflap,
        &[Reading::LabelChoice],
        &[(&jff("ab"), "a|b", "a choice")],
    );
    assert_eq!(
        parsed(&jff("ab"), &[Reading::LabelSymbol])
            .nfa
            .alphabet
            .names(),
        ["ab"]
    );
    for (input, notes) in [("10", 0), ("55", 1)] {
        let found = parsed(&jflap(input), &[]);
        assert_eq!(
            (found.nfa.alphabet.names(), found.notes.len()),
            (&[input.to_owned()][..], notes)
        );
    }
    assert_eq!(
        parsed(&jflap("10 5"), &[Reading::LabelWord])
            .nfa
            .transitions
            .len(),
        2
    );
}

#[test]
fn repeated_names_are_told_apart() {
    let nfa = parsed(&jff("aa").replace("<state ", "<state name='_1' "), &[]).nfa;
    assert_eq!([0, 1, 2].map(|state| nfa.name(state)), ["_1", "_1_1", "_2"]);
}

#[test]
fn refusals() {
    refuse(&[
        (
            &jff("a+b"),
            "line 2, column 37: the label “a+b” is a regular expression",
        ),
        (&jff("(ab)"), "regular expression"),
        (&jff("a").replace("<initial/>", ""), "start"),
        (
            &jff("a").replace("<to>1", "<to>2"),
            "no state has the id “2”",
        ),
        (&jff("a").replace("id='1'", "id='0'"), "two states"),
        (&jff("a").replace("</structure>", ""), "malformed"),
        (&jff("a").replace(">fa<", ">pda<"), "pushdown"),
        (&jff("a").replace(">fa<", ">turing<"), "Turing"),
        (&jff("a").replace(">fa<", ">mealy<"), "Mealy"),
        (&jff("a").replace(">fa<", ">grammar<"), "grammar"),
        (&jflap("5").replace("'fsa'", "'moore_machine'"), "Moore"),
        ("<?xml version='1.0'?><graphml/>", "not JFLAP's"),
    ]);
}
