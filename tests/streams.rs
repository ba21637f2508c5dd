//! `--each-line` and `census` in pipes.
#![cfg(feature = "cli")]

mod support;

use std::io::{BufRead, BufReader, Write};
use std::process::{Child, Command, Stdio};

use serde_json::{Value, json};
use support::wheeler;

fn start(args: &[&str]) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_wheeler"));
    let command = command.args(args).stdin(Stdio::piped());
    command.stdout(Stdio::piped()).spawn().unwrap()
}

fn answers(command: &str, stdin: impl AsRef<[u8]>) -> Vec<Value> {
    wheeler(&[command, "--each-line", "--json", "--threads", "4"], stdin).json()
}

fn field(answers: &[Value], name: &str) -> Value {
    answers.iter().map(|answer| answer[name].clone()).collect()
}

#[test]
fn a_listed_census_checks_to_its_own_counts() {
    let counts: Value =
        serde_json::from_str(&wheeler(&["census", "2", "2", "--json"], "").out).unwrap();
    let answers = answers("check", wheeler(&["census", "2", "2", "--list"], "").out);
    let wheeler = answers.iter().filter(|answer| answer["wheeler"] == true);
    assert_eq!((answers.len(), wheeler.count()), (99, 54));
    assert_eq!([&counts["languages"], &counts["wheeler"]], [99, 54]);
    for answer in &answers {
        let reading = json!([
            answer["format"],
            answer["states"],
            answer["alphabet"],
            answer["notes"]
        ]);
        assert_eq!(reading, json!(["json", 2, ["a", "b"], []]));
    }
}

#[test]
fn sort_answers_regexes_and_json_and_refuses_json_that_is_cut_short() {
    let automaton =
        r#"{"transitions": {"p": {"a": "q"}}, "initial_state": "p", "final_states": ["q"]}"#;
    let answers = answers(
        "sort",
        format!("(aa)*\n{automaton}\n{}\n", &automaton[..30]),
    );
    assert_eq!(field(&answers, "line"), json!([1, 2, 3]));
    assert_eq!(field(&answers, "wheeler_graph"), json!([false, true, null]));
    assert_eq!(answers[1]["order"], json!(["p", "q"]));
    assert!(
        answers[2]["error"]
            .as_str()
            .unwrap()
            .starts_with("line 3, column ")
    );
}

#[test]
fn answers_keep_their_order_behind_a_slow_line() {
    let lines = "(a|b)*a(a|b){13}\n".to_owned() + &"a\n".repeat(5000);
    let numbers = field(&answers("check", lines), "line");
    assert_eq!(numbers, json!(Vec::from_iter(1..=5001)));
}

#[test]
fn a_line_is_answered_before_the_next_is_sent() {
    for command in ["check", "sort"] {
        let mut child = start(&[command, "--each-line", "--json"]);
        let mut stdin = child.stdin.take().unwrap();
        let mut stdout = BufReader::new(child.stdout.take().unwrap()).lines();
        for (sent, regex) in [("ab\n", "ab"), ("a*\r", "a*"), ("\nb\n# more\nc", "b")] {
            stdin.write_all(sent.as_bytes()).unwrap();
            let answer: Value = serde_json::from_str(&stdout.next().unwrap().unwrap()).unwrap();
            assert_eq!(answer["input"], regex);
        }
        drop(stdin);
        assert!(stdout.next().unwrap().unwrap().contains(r#""line":5"#));
        child.wait().unwrap();
    }
}

#[test]
fn an_endless_stream_stops_when_its_output_is_closed() {
    for args in [
        &["check", "--each-line"][..],
        &["census", "9", "2", "--list"],
    ] {
        let mut child = start(args);
        let mut stdin = child.stdin.take().unwrap();
        let feeder = std::thread::spawn(move || while stdin.write_all(b"ab\n").is_ok() {});
        let mut stdout = BufReader::new(child.stdout.take().unwrap()).lines();
        stdout.next().unwrap().unwrap();
        drop(stdout);
        assert_eq!(child.wait().unwrap().code(), Some(0));
        feeder.join().unwrap();
    }
}

#[test]
fn lines_may_come_in_any_encoding_that_a_file_may_have() {
    let text = "\u{feff}a\r\né*\rb";
    let mut gzip = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    gzip.write_all(text.as_bytes()).unwrap();
    for bytes in [
        gzip.finish().unwrap(),
        text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        b"a\n\xe9*\nb\x1a".to_vec(),
    ] {
        assert_eq!(
            field(&answers("check", bytes), "input"),
            json!(["a", "é*", "b"])
        );
    }
    let refusal = answers("check", b"\x89PNG\r\n\x1a\nab\n");
    assert_eq!(refusal.len(), 1);
    assert!(
        refusal[0]["error"]
            .as_str()
            .unwrap()
            .contains("a PNG image")
    );
}

#[test]
fn the_limit_on_input_holds_for_each_line() {
    let args = ["check", "--each-line", "--json", "--max-input", "4"];
    let printed = wheeler(&args, "abc\nabcd\nabcde\n").out;
    let is_refused = printed
        .lines()
        .map(|line| line.contains("larger than the limit"));
    assert_eq!(Vec::from_iter(is_refused), [false, false, true]);
}

#[test]
fn a_line_that_cannot_be_read_is_refused_alone() {
    let long = "a".repeat(2_000_000);
    let long_json =
        format!(r#"{{"transitions": {{}}, "initial_state": "{long}", "final_states": []}}"#);
    let text = format!("{long}\r\nb*\n# {long}\n{long_json}\n");
    let input = [text.as_bytes(), b"\xff\0x\nc*"].concat();
    let args = ["check", "--each-line", "--json", "--max-states", "100"];
    let answers = wheeler(&args, input).json();
    assert_eq!(field(&answers, "line"), json!([1, 2, 4, 5, 6]));
    assert_eq!(
        field(&answers, "wheeler"),
        json!([null, true, true, null, true])
    );
    assert_eq!(answers[0]["input"], long[..60].to_owned() + "…");
    let error = |at: usize| answers[at]["error"].as_str().unwrap();
    assert!(error(0).contains("too long for a regex") && error(3).contains("binary"));
}

#[test]
fn a_line_is_refused_before_it_ends() {
    let mut child = start(&["check", "--each-line", "--json", "--max-input", "4"]);
    let mut stdin = child.stdin.take().unwrap();
    let mut stdout = BufReader::new(child.stdout.take().unwrap()).lines();
    for (sent, answer) in [
        ("abcde", "larger than the limit"),
        ("fgh\nab\n", r#""line":2"#),
    ] {
        stdin.write_all(sent.as_bytes()).unwrap();
        assert!(stdout.next().unwrap().unwrap().contains(answer));
    }
    drop(stdin);
    assert_eq!(child.wait().unwrap().code(), Some(2));
}

#[test]
fn json_after_a_no_break_space_is_not_taken_for_a_regex() {
    let json = r#"{"transitions": {"p": {"a": "q"}}, "initial_state": "p", "final_states": ["q"]}"#;
    let answers = answers("check", format!("\u{a0}{json}\n"));
    assert_eq!(field(&answers, "format"), json!(["json"]));
}
