//! `wheeler search`, as a script sees it.

#![cfg(feature = "cli")]

mod support;

use serde_json::{Value, json};
use support::{Run, file, wheeler};

fn search(args: &[&str], stdin: &str) -> Run {
    wheeler(&[&["search"], args].concat(), stdin)
}

fn lines(text: &str) -> Vec<&str> {
    text.lines().collect()
}

/// One field of the JSON answer for each pattern.
fn field(name: &str, args: &[&str], stdin: &str) -> Value {
    let answers = search(&[&["--json"], args].concat(), stdin).json();
    answers.iter().map(|answer| answer[name].clone()).collect()
}

fn assert_refused(args: &[&str], stdin: &str, cause: &str) {
    let run = search(args, stdin);
    assert!(run.err.contains(cause), "{args:?}: {}", run.err);
    assert_eq!((run.status, run.out.len()), (2, 0));
}

#[test]
fn each_pattern_gets_one_line_in_order() {
    let run = search(&["--regex", "banana", "ana", "nab", "banana", ""], "");
    let expected = [
        "ana: occurs (states 2 to 3)",
        "nab: does not occur",
        "banana: occurs as a whole word (state 3)",
        "ε: occurs (states 0 to 6)",
    ];
    assert_eq!(lines(&run.out), expected);
    assert_eq!((run.status, run.err.len()), (0, 0));
}

#[test]
fn the_json_has_the_first_and_last_state_of_the_range() {
    let run = search(&["--json", "--regex", "banana", "ana", "nab"], "");
    let expected = [
        json!({"pattern": "ana", "occurs": true, "accepted": false, "range": [2, 3]}),
        json!({"pattern": "nab", "occurs": false, "accepted": false, "range": null}),
    ];
    assert_eq!(run.json(), expected);
}

#[test]
fn the_status_is_one_where_nothing_occurs() {
    for args in [
        ["--regex", "ab", "ba"],
        ["--regex", "ab", "aπ"],
        ["--regex", "∅", ""],
        ["--regex", "ab", "--patterns=-"],
    ] {
        assert_eq!(search(&args, "").status, 1, "{args:?}");
    }
}

#[test]
fn without_a_wheeler_dfa_it_follows_sets_and_says_so() {
    let not_wheeler = ["--regex", "ac*|bc*f", "ccf", "acf", "acc"];
    assert_eq!(
        field("occurs", &not_wheeler, ""),
        json!([true, false, true])
    );
    assert_eq!(
        field("accepted", &not_wheeler, ""),
        json!([false, false, true])
    );
    assert_eq!(field("range", &not_wheeler, ""), json!([null, null, null]));
    let note =
        "note: The language is not Wheeler and has no index, so the search follows sets of states.";
    assert_eq!(lines(&search(&not_wheeler, "").err), [note]);

    let reordered = [&not_wheeler[..], &["--order", "a,c,b,f"]].concat();
    assert_eq!(
        field("range", &reordered, ""),
        json!([[5, 5], null, [2, 2]])
    );
}

#[test]
fn past_a_limit_it_follows_sets_and_names_the_flag() {
    let run = search(
        &["-", "b", "--max-states", "2"],
        "2 2 0 1\n0 a 1\n0 b 1\n1\n",
    );
    assert_eq!(lines(&run.out), ["b: occurs as a whole word"]);
    let note = lines(&run.err).join("\n");
    assert!(
        note.contains("sets of states. --max-states raises"),
        "{note}"
    );
    assert_eq!(run.status, 0);
}

#[test]
fn a_pattern_file_follows_the_arguments_and_may_come_from_windows() {
    let file = file("search-patterns", b"\xEF\xBB\xBFan\r\n\r\nn a\r\nb");
    let args = ["--regex", "banana", "--patterns", &file, "na"];
    assert_eq!(field("pattern", &args, ""), json!(["na", "an", "n a", "b"]));
    assert_eq!(field("occurs", &args, ""), json!([true, true, false, true]));
}

#[test]
fn a_first_character_that_is_a_symbol_begins_a_pattern() {
    let addresses = file("search-addresses", b"3 2 0 1\n0 @ 1\n1 b 2\n2\n");
    let args = [&addresses, "--patterns", "-"];
    assert_eq!(
        field("occurs", &args, "@b\nb\n+\nI\n"),
        json!([true, true, false, false])
    );
}

#[test]
fn a_file_in_place_of_a_pattern_gets_a_note() {
    let reads = file("search-forgotten-flag.txt", b"AC\n");
    let run = search(&["--regex", "ACGT", &reads], "");
    assert!(lines(&run.err)[0].contains("put --patterns before it"));
    assert!(search(&["--regex", "ACGT", "ACX"], "").err.is_empty());
}

#[test]
fn many_patterns_are_all_answered() {
    let run = search(&["--regex", "a", "--patterns", "-"], &"a\nb\n".repeat(5000));
    let pair = ["a: occurs as a whole word (state 1)", "b: does not occur"];
    assert_eq!(lines(&run.out), pair.repeat(5000));
}

#[test]
fn a_pattern_cannot_steer_the_terminal() {
    let run = search(&["--regex", "a", "\x1b[2J\nb"], "");
    assert_eq!(lines(&run.out), [r"\u001b[2J\u000ab: does not occur"]);
}

#[test]
fn long_symbols_are_read_longest_first() {
    let automaton = "4 3 0 1\n0 1 1\n1 2 2\n2 12 3\n3\n";
    let args = ["-", "1 2 12", "1,212", "1212"];
    assert_eq!(
        field("accepted", &args, automaton),
        json!([true, true, false])
    );
}

#[test]
fn a_word_list_is_searched_in_its_own_case() {
    let args = ["-", "--format", "words", "art", "car", "Car", "tc"];
    let words = "car\ncart\ncat\n";
    assert_eq!(
        field("occurs", &args, words),
        json!([true, true, false, false])
    );
    assert_eq!(
        field("accepted", &args, words),
        json!([false, true, false, false])
    );
}

#[test]
fn sequences_are_searched_in_either_case_and_never_across_records() {
    let fasta = ">one\nGATT\naca\n>two\nCCG\n";
    let args = ["-", "TTAC", "ttac", "ACACC"];
    assert_eq!(field("occurs", &args, fasta), json!([true, true, false]));
}

#[test]
fn a_graph_holds_a_read_that_none_of_its_paths_does() {
    let gfa = "S\t1\tA\nS\t2\tC\nS\t3\tTT\nS\t4\tG\nS\t5\tA\n\
               L\t1\t+\t3\t+\t0M\nL\t2\t+\t3\t+\t0M\nL\t3\t+\t4\t+\t0M\nL\t3\t+\t5\t+\t0M\n\
               P\tx\t1+,3+,4+\t*\nP\ty\t2+,3+,5+\t*\n";
    assert_eq!(
        field("accepted", &["-", "atta", "GTTA"], gfa),
        json!([true, false])
    );
}

#[test]
fn both_strands_adds_the_reverse_complement() {
    let fasta = ">one\nGATTRCAN\n>two\nAT\n>three\nAATC\n";
    let patterns = ["-", "ATTR", "ntgyaa", "GATT", "GGG"];
    assert_eq!(
        field("occurs", &patterns, fasta),
        json!([true, false, true, false])
    );

    let both = [&patterns[..], &["--both-strands"]].concat();
    assert_eq!(
        field("occurs", &both, fasta),
        json!([true, true, true, false])
    );
    // GATT lies inside the first sequence, but its reverse complement is the whole of the third.
    assert_eq!(
        field("accepted", &both, fasta),
        json!([false, false, true, false])
    );
    assert_eq!(field("strand", &both, fasta), json!(["+", "-", "-", null]));

    let rna = search(&["--regex", "GAUUC", "--both-strands", "AAU"], "");
    assert_eq!(
        lines(&rna.out),
        ["AAU: occurs, on the reverse strand (state 5)"]
    );
}

#[test]
fn stats_describe_the_index_if_there_is_one() {
    let stats: Value =
        serde_json::from_str(&search(&["--regex", "banana", "a", "--stats"], "").err).unwrap();
    assert_eq!(stats["index"]["states"], 7);
    assert_eq!(stats["index"]["transitions"], 6);
    assert!(stats["index"]["bits"].is_u64() && stats["search_seconds"].is_f64());

    let run = search(&["--regex", "(aa)*", "a", "--stats"], "");
    assert!(lines(&run.err)[1].starts_with(r#"{"index":null,"#));
}

#[test]
fn mistakes_are_refused_with_their_cause() {
    assert_refused(&["--regex", "a"], "", "there is no pattern");
    assert_refused(&["--regex", "(a", "a"], "", "column");
    assert_refused(
        &["no-such-input", "a"],
        "",
        "no-such-input: error: cannot read",
    );
    assert_refused(&["-", "a"], "", "empty");
    assert_refused(
        &["-", "--patterns", "-"],
        "a",
        "cannot both come from standard input",
    );
    let missing = ["--regex", "a", "--patterns", "no-such-list"];
    assert_refused(&missing, "", "no-such-list: error: cannot read");
    let too_long = ["--regex", "a", "--patterns", "-", "--max-input", "3"];
    assert_refused(&too_long, "a\na\n", "--max-input");
}

#[test]
fn an_order_with_unused_symbols_changes_no_answer() {
    let reads = ">a\nACGT\n>b\nGGT\n";
    for (flags, input) in [
        (&[][..], "ACGT"),
        (&[], reads),
        (&["--graph=paths"], reads),
        (&["--graph=trie"], reads),
        (&["--locate", "--both-strands"], reads),
        (&["--max-states=3"], reads),
    ] {
        let args = [&["-", "GT", "CG", "B", "ACGT", "--json"], flags].concat();
        let usual = search(&args, input);
        assert_eq!(usual.status, 0, "{usual:?}");
        let ordered = [&args[..], &["--order=A,B,C,G,T"]].concat();
        assert_eq!(search(&ordered, input), usual, "{flags:?}");
    }
}
