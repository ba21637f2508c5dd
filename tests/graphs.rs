//! `--graph`, `sort --partial` and `search --locate`, as a script sees them.

#![cfg(feature = "cli")]

mod support;

use std::collections::BTreeSet;

use assert_cmd::cargo::cargo_bin_cmd;
use serde_json::{Value, json};
use support::{Run, wheeler};

const READS: &str = ">a first\nGATTACA\n>b\nGAT-ACA\n>c\nCATTAGA\n";
const BUBBLE: &str = "S\tg\tG\nS\ta\tA\nS\tc\tC\nS\tt\tT\n\
                      L\tg\t+\ta\t+\t0M\nL\tg\t+\tc\t+\t0M\nL\ta\t+\tt\t+\t0M\nL\tc\t+\tt\t+\t0M\n";

/// The words of `command` are its arguments, and `_` in one is a space.
fn run(command: &str, stdin: &str) -> Run {
    let args = command.split(' ').map(|arg| arg.replace('_', " "));
    wheeler(&Vec::from_iter(args), stdin)
}

fn answer(command: &str, stdin: &str) -> Value {
    let run = run(&format!("{command} --json"), stdin);
    serde_json::from_str(&run.out).unwrap_or_else(|_| panic!("{command}: {}", run.err))
}

#[test]
fn every_command_takes_the_chosen_graph() {
    let sorted = answer("sort - --graph trie", READS);
    assert_eq!(
        (&sorted["wheeler_graph"], &sorted["states"]),
        (&json!(true), &json!(18))
    );
    assert_eq!(sorted["order"][1], "CA");
    assert_eq!(run("sort - --graph columns", READS).status, 1);
    assert!(
        run("sort -", READS)
            .out
            .contains("another graph of this input: paths, trie, de-bruijn, columns.")
    );

    assert_eq!(answer("check - --graph paths", READS)["states"], 13);
    assert_eq!(
        answer("check - --graph de-bruijn -k 1", "aa\nab")["states"],
        3
    );
    let written = run("convert - --graph trie --to text", "ab\nac").out;
    let read_back = answer("sort -", &written);
    assert_eq!(read_back["order"], json!(["ε", "a", "ab", "ac"]));
}

#[test]
fn a_bubble_is_a_wheeler_graph_as_given() {
    assert_eq!(run("sort -", BUBBLE).status, 1);
    let order = json!(["start", "a:1", "c:1", "g:1", "t:1"]);
    assert_eq!(answer("sort - --graph given", BUBBLE)["order"], order);
    assert_eq!(
        answer("search - ct --graph given", BUBBLE)["range"],
        json!([4, 4])
    );
}

#[test]
fn a_wrong_choice_is_told_what_to_do() {
    for (command, stdin, advice) in [
        ("sort - --graph trie", "a*b", "Choose minimal."),
        (
            "search - A --graph paths",
            BUBBLE,
            "Choose from given, minimal.",
        ),
        (
            "check - --graph given",
            READS,
            "Choose from minimal, paths, trie, de-bruijn, columns.",
        ),
        ("sort - --graph de-bruijn", READS, "as in -k 3"),
        ("sort - --graph de-bruijn -k 0", READS, "a k of 1 or more"),
        ("sort - --graph trie -k 2", READS, "Leave k out"),
        ("sort - -k 2", READS, "Add --graph de-bruijn"),
        (
            "convert - --to dot --graph columns",
            ">a\nAC\n>b\nA",
            "row “a” has 2 columns and row “b” has 1. Fill",
        ),
        (
            "search - a --locate",
            "a*",
            "only a word list, FASTA or FASTQ",
        ),
        (
            "sort - --partial",
            "start: p\naccept: q\np ε q",
            "Remove the ε-moves",
        ),
    ] {
        let run = run(command, stdin);
        assert!(run.err.contains(advice), "{command}: {}", run.err);
        assert_eq!((run.status, &*run.out), (2, ""), "{command}");
    }
}

#[test]
fn the_partial_order_is_written_out() {
    let graph = "digraph { s -> x [label=a]; s -> w [label=a]; s -> y [label=b]; x -> z [label=c]; \
                 s -> z [label=a] }";
    let run = run("sort - --partial", graph);
    let expected = "  Partial order: width 2, with 4 blocks\n  Chain 1: s < {x, w} < y\n  Chain 2: z\n  \
                    Hasse diagram: s < {x, w}; {x, w} < y; {x, w} < z\n";
    assert!(run.out.contains(expected), "{}", run.out);
    assert_eq!(run.status, 1);

    let cut_short = answer("sort - --partial --max-states 2", graph);
    assert_eq!(
        (&cut_short["covers"], &cut_short["width"]),
        (&Value::Null, &json!(2))
    );
}

#[test]
fn the_partial_orders_of_the_cases_are_right() {
    let sets = |blocks: &Value| -> Vec<BTreeSet<String>> {
        serde_json::from_value(blocks.clone()).unwrap()
    };
    for line in include_str!("cases/order.jsonl").lines() {
        let case: Value = serde_json::from_str(line).unwrap();
        let found = answer("sort - --partial", case["input"].as_str().unwrap());
        let blocks = sets(&found["blocks"]);
        assert_eq!(
            BTreeSet::from_iter(&blocks),
            BTreeSet::from_iter(&sets(&case["blocks"])),
            "{line}"
        );

        let index_of = |state: String| {
            blocks
                .iter()
                .position(|block| block.contains(&state))
                .unwrap()
        };
        let covers: Vec<[String; 2]> = serde_json::from_value(case["covers"].clone()).unwrap();
        let covers = BTreeSet::from_iter(covers.into_iter().map(|cover| cover.map(index_of)));
        assert_eq!(
            (&found["covers"], &found["width"]),
            (&json!(covers), &case["width"]),
            "{line}"
        );
    }
}

#[test]
fn a_search_says_where_it_ends_in_the_chosen_graph() {
    for (graph, states) in [
        ("paths", 3),
        ("trie", 2),
        ("de-bruijn -k 2", 1),
        ("columns", 1),
    ] {
        let found = answer(&format!("search - AT --graph {graph}"), READS);
        assert_eq!(
            (&found["states"], found["range"].is_null()),
            (&json!(states), graph == "columns")
        );
    }
    let found = answer("search --regex ac*|bc*f cc --graph minimal", "");
    assert_eq!(found["ranges"], json!([[1, 1], [0, 0]]));

    let plain = run("search - AT --graph trie", READS);
    assert_eq!(
        plain.out,
        "AT: occurs, and ends at 2 states (ranks 14 to 15 in Wheeler order)\n"
    );
    assert!(
        plain
            .err
            .contains("neither occurrences nor places. --locate")
    );
}

#[test]
fn locating_prints_bed() {
    let bed = run("search - tta TAA GG --locate --both-strands", READS);
    let expected =
        "a\t2\t5\ttta\t0\t+\nc\t2\t5\ttta\t0\t+\na\t2\t5\tTAA\t0\t-\nc\t2\t5\tTAA\t0\t-\n";
    assert_eq!((&*bed.out, &*bed.err, bed.status), (expected, "", 0));
    assert_eq!(run("search - GG --locate", READS).status, 1);

    let found = answer("search - ana --locate", "cat\n\nbanana");
    let at = |start: u32| json!({"sequence": "3", "start": start, "end": start + 3, "strand": "+"});
    assert_eq!(
        (&found["count"], &found["matches"]),
        (&json!(2), &json!([at(1), at(3)]))
    );
    // The de Bruijn graph spells more than the strings do.
    let found = answer("search - GATTAG --locate --graph de-bruijn -k 2", READS);
    assert_eq!(
        (&found["occurs"], &found["count"]),
        (&json!(true), &json!(0))
    );
}

#[test]
fn strings_are_searched_past_the_limit_on_states() {
    assert_eq!(
        answer("search - AT --locate --max-states 3", READS)["count"],
        3
    );
    let found = answer("search - GATACA --max-states 3", READS);
    assert_eq!(
        (&found["accepted"], &found["range"]),
        (&json!(true), &Value::Null)
    );
}

#[test]
fn patterns_may_be_records() {
    let genome = format!("{}/graphs-genome.fa", env!("CARGO_TARGET_TMPDIR"));
    std::fs::write(&genome, READS).unwrap();
    let search = |flags: &str, patterns: &str| {
        let mut command = cargo_bin_cmd!("wheeler");
        command
            .args(["search", &genome, "--patterns=-"])
            .args(flags.split_whitespace());
        let output = command.write_stdin(patterns).output().unwrap();
        String::from_utf8([output.stdout, output.stderr].concat()).unwrap()
    };
    for patterns in [">r1 x\ntta\ngA\n", "@r1 x\nTTAGA\n+\n@IIII\n"] {
        assert_eq!(search("--locate", patterns), "c\t2\t7\tr1\t0\t+\n");
        assert!(
            search("--json", patterns)
                .starts_with(r#"{"name":"r1","pattern":"TTAGA","occurs":true"#)
        );
        assert!(search("", patterns).starts_with("r1 TTAGA: occurs"));
    }
    assert!(search("", ">r1\nA7").contains("line 2, column 2"));
    assert!(search("", ">r1\n>r2\nA").contains("such as “r1”, is not searched"));
    assert_eq!(
        answer("search --regex b(an)*a --patterns -", ">p\nnan")["occurs"],
        true
    );
}

#[test]
fn white_space_in_a_sequence_is_ignored() {
    assert_eq!(answer("search - GAT_TA\r\nCA", READS)["accepted"], true);
    assert_eq!(answer("search - GAT_TA", "GATTACA\nCAT")["occurs"], true);
    assert_eq!(answer("search - c_at", "cat\ndog")["occurs"], false);
}

#[test]
fn an_index_that_cannot_fit_or_pay_is_not_begun() {
    for (regex, pattern, note) in [
        (
            r"^\w{3,16}$",
            "abc",
            "more than the limit of 4,000,000 states",
        ),
        (r"^[\u4e00-\u9fff]+$", "中文", "more than the memory limit"),
    ] {
        let run = run(&format!("search --regex {regex} {pattern} --json"), "");
        assert!(
            run.out.contains(r#""accepted":true,"range":null"#),
            "{}",
            run.out
        );
        assert!(run.err.contains(note), "{}", run.err);
    }
    let command = r"search --regex ^[\u4e00-\u4eff]+$ 中";
    assert!(
        run(command, "")
            .err
            .contains("longer to build than it saves")
    );
    assert_eq!(answer(command, "")["range"], json!([46, 46]));
}
