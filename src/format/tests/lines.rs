//! The three formats that have a transition on each line, and what is none of the formats.

use super::*;

#[test]
fn text() {
    check(
        Format::Text,
        &[
            (
                "version: 1\ns a, b t # both\nFinal : {t}\nStart: s",
                "a|b",
                "",
            ),
            (
                "start: s u\naccept: t\ns [0-2] t\nu ε s\nu \"#\" t",
                "[0-2#]",
                "",
            ),
            ("0 1 2\nstart: 0\naccept: 2", "1", ""),
            ("start: p\naccept: q\np q a\nq p a", "∅", "“from to label”"),
            ("start: s\ns a s", "∅", "no “accept:” line"),
            (
                "start: s\naccept: T\ns a t",
                "∅",
                "“T” appears on no other line",
            ),
            (
                "start: s\naccept: s\ns a,b s\ns ab t",
                "[ab]*",
                "“ab” is read as one symbol",
            ),
        ],
    );
    refuse(&[
        (
            "start: s\ns a",
            "line 2, column 4: the transition has no target",
        ),
        ("start: s\ns a t u", "line 2, column 7"),
        ("alphabet: a s\ns a", "no target"),
        ("start: s\ns a t;", "“;” follows"),
        ("a b c", "If this is a regex"),
        ("s a t", "“start: s”"),
        ("s a t\nt b", "line 2"),
        ("0 a 1\n1 b 0", "no start state"),
        ("accept: 1\n0 1 1", "no start state"),
        ("start:\ns a t", "no start state"),
        ("start: s\naccept x z", "no colon"),
        ("start: s\nacept: x", "not a keyword"),
        ("start: s\ns # t", "or #"),
        ("start: s\ns -> t", "expression"),
        ("version: 2\nstart: s", "version “2”"),
        ("alphabet: a\nstart: s\ns b s", "leaves out “b”"),
    ]);
}

#[test]
fn edge_list() {
    check(
        Format::EdgeList,
        &[
            ("1 0 0 0", "∅", ""),
            ("2 2 0 1\n0 0 1\n1 # 0\n0\n", "(0#)*", ""),
            ("# title\n3 2 2 2\n\n2 a 1 # first\n1 , 0\n0 1", "a[,]?", ""),
            ("2,1,0,1\n0,a,1\n1,,", "a", ""),
            ("3 2 0 1\n0 1 1\n1 2 2\n2", "12", "also valid AT&T"),
        ],
    );
    assert_eq!(
        parsed("1 0 0 1\n0", &[]).notes[0].alternatives[0].choice,
        Choice::Format(Format::Att)
    );
    assert_eq!(
        parsed("1 3 0 0\n0 10 0\n0 9 0\n0 010 0", &[])
            .nfa
            .alphabet
            .names(),
        ["9", "010", "10"]
    );
    assert_eq!(offers("2 1 5 1\n0 1 1\n1"), ["att"]);
    refuse(&[
        (
            "2 2 0 1\n0 1 1\n1",
            "line 3, column 1: the header promises 2 transitions",
        ),
        ("2 1 0 1\n0 1 1\n1 1 0\n1", "does not fit the header"),
        ("2 1 0 2\n0 1 1\n1", "final states end after 1"),
        ("2 1 0 1\n0 1 2\n1", "line 2, column 5: “2” is not a state"),
        ("2 1 0 1\n0 1 18446744073709551617\n1", "not a state"),
        ("2 1 5 1\n0 1 1\n1", "source 5"),
        ("Homework\n2 1 0 1\n0 a 1\n1", "stands above"),
    ]);
}

#[test]
fn att() {
    check(
        Format::Att,
        &[
            ("7 3 a\n3 07 <eps>\n3 0.5\n7 Infinity", "a+", ""),
            ("#transitions\n0 1 a\n1", "a", ""),
            ("0 1 5 5\n1 1 6 6\n1", "56*", ""),
            ("2 1 5 5\n1 0 6 6\n0", "56", ""),
            ("0\t1\t@0@\t@0@\t0.0\n1\t2\t0\t0\t1e-3\n2", "0", ""),
            ("0 1 a x\n1", "a", "outputs"),
            ("0 1 0\n1 2 1\n2", "1", "0 is read as ε"),
        ],
    );
    check_with(
        Format::Att,
        &[Reading::ZeroSymbol],
        &[("0 1 0\n1 2 1\n2", "01", "0 is read as a symbol")],
    );
    check(
        Format::Att,
        &[
            ("0\t1\t \t \n1\t2\ta\ta\n2", "\\ a", ""),
            ("0\t1\t\t\n1\t2\ta\t0.0\n2\t0.0", "a", "empty label"),
            // Here the tabs only align the columns.
            ("0\t1\t\ta\n1\t2\t\tb\n2", "ab", ""),
            ("0 1 a\n1 2 b", "(ab?)?", "every state accepts"),
            ("0 1 a\n1 Infinity", "∅", ""),
        ],
    );
    check_with(
        Format::Att,
        &[Reading::UnmarkedReject],
        &[("0 1 a", "∅", "none accepts")],
    );
    let named = ReadOptions {
        file_name: Some("empty.att".into()),
        ..ReadOptions::default()
    };
    assert_eq!(read("0", &named).unwrap().format, Format::Att);
    refuse(&[
        ("0 1 a a heavy\n1", "not a weight"),
        ("Title\n0 1 a\n1", "not a state's number"),
    ]);
}

#[test]
fn other_things_are_refused_by_name() {
    refuse(&[
        ("S -> aS | b", "grammar"),
        ("S → aA\nA → b | ε", "grammar"),
        ("Please decide whether this language is Wheeler.", "prose"),
        (
            "Dear students,\nhere is your homework for next week.\nGood luck with it",
            "prose",
        ),
        ("@NFA-explicit\n%Initial p\np a q", "Mata"),
        ("HOA: v1\nStates: 2\nStart: 0", "Hanoi"),
        ("initial state: 0\nstate 0 [accept]:\n  a -> 0", "dk.brics"),
        ("stateDiagram-v2\n[*] --> p\np --> q: a", "Mermaid"),
        (
            "{\"nodes\": [], \"links\": []}",
            "Finite State Machine Designer",
        ),
        ("# nothing\n# here", "empty"),
        ("\\begin{tikzpicture}\n\\end{tikzpicture}", "LaTeX"),
        ("<svg xmlns=\"http://www.w3.org/2000/svg\"></svg>", "image"),
        ("<!DOCTYPE html><html></html>", "web page"),
    ]);
}

#[test]
fn names_in_flags_and_in_json_are_the_same() {
    for &format in Format::ALL {
        assert_eq!(serde_json::to_value(format).unwrap(), format.name());
        assert_eq!(
            (format.name().parse(), format.extension().parse()),
            (Ok(format), Ok(format))
        );
    }
    for &reading in Reading::ALL {
        assert_eq!(serde_json::to_value(reading).unwrap(), reading.name());
        assert_eq!(reading.name().parse(), Ok(reading));
    }
}
