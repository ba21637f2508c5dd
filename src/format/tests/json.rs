use super::*;

/// An automaton that starts in `p` and accepts in `q`.
fn with(rest: &str) -> String {
    format!("{{'initial_state': 'p', 'final_states': {{'q'}}, {rest}}}")
}

fn project(read: &str) -> String {
    format!(
        r#"{{"states": [{{"id": 0, "isFinal": false}}, {{"id": 1, "isFinal": true}}], "initialState": 0,
            "transitions": [{{"from": 0, "to": 1, "read": "{read}"}}]}}"#
    )
}

#[test]
fn layouts() {
    let subsets = "DFA(states={frozenset({1}), frozenset({1, 2})}, initial_state=frozenset({1}), \
                   transitions={frozenset({1}): {0: frozenset({2, 1})}}, final_states={frozenset({1, 2})})";
    check(
        Format::Json,
        &[
            (
                &with("'transitions': {'p': {'a': {'p', 'q'}, '': ['q'], 'b': set()}}"),
                "a*",
                "",
            ),
            (&with("'transitions': {('p', 'a'): 'q'}"), "a", ""),
            (
                &with(r#""transitions": [["p", "\ud83d\ude00", "q"], ["p", "ε", "q"]]"#),
                "😀?",
                "",
            ),
            (
                &with("transitions: [{from: 'p', symbol: 'a,b', to: 'q'}]"),
                "a|b",
                "",
            ),
            (
                &with("'alphabet': ['b', 'a'], 'transitions': [['p', 'a', 'q']]"),
                "a",
                "order",
            ),
            (
                &format!(
                    "m = {}\nm = m.complement()",
                    with("'transitions': {'p': {'a': 'q'}}")
                ),
                "a",
                "complement",
            ),
            (
                "start = 0\nfinal_states = [0]\ntransitions = {0: {'a': 0}}",
                "a*",
                "",
            ),
            (subsets, "0", ""),
            (
                &with("'transitions': {'p': {'a': ('q', 'beep')}}"),
                "a",
                "“beep” is read as a state",
            ),
            (&project("ab[0-1]"), "a|b|0|1", "a choice"),
            (&project("[y-B]"), "[yzAB]", ""),
            (&project(""), "ε", ""),
        ],
    );
    check_with(
        Format::Json,
        &[Reading::LabelWord],
        &[(&project("ab"), "ab", "a word")],
    );
}

#[test]
fn refusals() {
    refuse(&[
        (
            &with("'transitions': {'p': {'a': 'q', 'a': 'p'}}"),
            "given twice",
        ),
        (
            &with("'states': ['p', 'q'], 'transitions': [['p', 'q', 'a']]"),
            "“a” is not among the states",
        ),
        (
            &with("'input_symbols': ['a'], 'transitions': {'p': {'b': 'q'}}"),
            "not in the alphabet",
        ),
        (
            &with("'transitions': {s: {'a': s} for s in 'pq'}"),
            "never run",
        ),
        (&with("'stack_symbols': []"), "pushdown"),
        (&with("'blank_symbol': '.'"), "Turing"),
        (
            &with("'transitions': [{'from': 'p', 'read': 'a', 'push': 'A', 'to': 'q'}]"),
            "pushdown",
        ),
        (
            &with(
                "'transitions': [{'from': 'p', 'read': 'a', 'write': 'b', 'move': 'R', 'to': 'q'}]",
            ),
            "Turing",
        ),
        (
            &with("'transitions': [{'from': 'p', 'input': 'a', 'output': '0', 'to': 'q'}]"),
            "Mealy",
        ),
        ("m = NPDA(states={'p'})", "pushdown"),
        ("{\"transitions\": {}, \"final_states\": []}", "start"),
        ("{\"name\": \"left-pad\"}", "a format that is not read"),
        ("{\n\"states\": [1 2]}", "line 2, column 14"),
        (&project("!a"), "excludes"),
        (
            &project("a").replacen('{', "{\"projectType\": \"TM\",", 1),
            "Turing",
        ),
    ]);
}

#[test]
fn saved_files_bring_their_settings() {
    let saved = r#"{"wheeler_playground": 1, "text": "a+b+c", "format": null, "readings": ["plus-union"], "order": ["c", "x", "a"]}"#;
    check(Format::Regex, &[(saved, "[abc]", "as union")]);
    check_with(
        Format::Regex,
        &[Reading::PlusRepeat],
        &[(saved, "aa*bb*c", "read as “one or more”")],
    );
    assert_eq!(parsed(saved, &[]).nfa.alphabet.names(), ["c", "a", "b"]);
    let nested = serde_json::json!({"wheeler_playground": 1, "text": saved}).to_string();
    refuse(&[
        (&saved.replace(": 1", ": 2"), "version “2”"),
        (&nested, "inside another"),
    ]);
}
