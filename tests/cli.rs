//! The command line, as a script sees it.

mod support;

use assert_cmd::cargo::cargo_bin_cmd;
use serde_json::{Value, json};
use support::{file, wheeler};

fn check(args: &[&str], stdin: &str) -> Value {
    wheeler(&[&["check", "--json"], args].concat(), stdin)
        .json()
        .remove(0)
}

#[test]
fn every_case_has_its_expected_answers_under_both_methods() {
    let lines = include_str!("cases/dfa.jsonl")
        .lines()
        .chain(include_str!("cases/regex.jsonl").lines());
    let cases: Vec<Value> = lines
        .map(|line| serde_json::from_str(line).unwrap())
        .collect();
    assert_eq!(cases.len(), 407);
    let text = |case: &Value| {
        case["input"].as_str().map_or_else(
            || format!("regex: {}", case["regex"].as_str().unwrap()),
            String::from,
        )
    };
    let files: Vec<String> = cases
        .iter()
        .enumerate()
        .map(|(at, case)| file(&format!("case-{at}"), text(case)))
        .collect();
    for method in ["auto", "paper"] {
        let mut args = vec![
            "check",
            "--json",
            "--wheeler-dfa",
            "--language-width",
            "--method",
            method,
        ];
        args.extend(files.iter().map(String::as_str));
        let reports = wheeler(&args, "").json();
        assert_eq!(reports.len(), cases.len());
        for (case, report) in cases.iter().zip(reports) {
            for field in [
                "wheeler",
                "states",
                "transitions",
                "width",
                "wheeler_dfa_states",
                "language_width",
            ] {
                assert_eq!(report.get(field), case.get(field), "{field} of {case}");
            }
        }
    }
}

#[test]
fn the_json_of_the_running_example_is_frozen() {
    let report = check(
        &[
            "--regex",
            "ac*|bc*f",
            "--wheeler-dfa",
            "--language-width",
            "--find-order",
            "--intervals",
        ],
        "",
    );
    let frozen = json!({
        "input": "ac*|bc*f", "format": "regex", "wheeler": false, "alphabet": ["a", "b", "c", "f"],
        "states": 4, "transitions": 5, "width": 2, "notes": [],
        "witness": {"alpha": ["a"], "beta": ["b"], "gamma": ["c"], "side": "below", "power": 1},
        "intervals": [
            {"state": "q0", "inf": "ε", "sup": "ε", "inf_rank": 0, "sup_rank": 0},
            {"state": "q1", "inf": "a", "sup": "c^ω", "inf_rank": 1, "sup_rank": 3},
            {"state": "q2", "inf": "b", "sup": "c^ω", "inf_rank": 2, "sup_rank": 3},
            {"state": "q3", "inf": "bf", "sup": "c^ω f", "inf_rank": 4, "sup_rank": 5}],
        "wheeler_dfa_states": null,
        "language_width": 2, "language_width_bounds": [2, 2], "language_width_states": ["q1", "q2"],
        "language_width_word": ["c"], "language_width_out_of_budget": false,
        "order": ["a", "c", "b", "f"], "order_out_of_budget": false, "all_orders_work": false,
        "good_orders": 8, "total_orders": 24,
    });
    for (field, value) in frozen.as_object().unwrap() {
        assert_eq!(report.get(field), Some(value), "{field}");
    }
}

#[test]
fn the_order_decides() {
    assert_eq!(
        wheeler(&["check", "--regex", "ac*|bc*f", "--order", "a,c,b,f"], "").status,
        0
    );
    let run = wheeler(&["check", "--regex", "ac*|bc*f"], "");
    assert!(
        run.status == 1
            && run.out.starts_with("not Wheeler\n")
            && run.out.contains("a ≺ b ≺ ac ≺ bc ≺ acc ≺ bcc ≺ …")
    );
    let run = wheeler(&["check", "--regex", "ac*|bc*f", "--order", "a,c,b"], "");
    assert!(run.status == 2 && run.out.is_empty() && run.err.contains("leaves out “f”"));
    let parity = check(&["--regex", "(aa)*", "--find-order"], "");
    assert_eq!(
        (
            &parity["order"],
            &parity["good_orders"],
            &parity["order_out_of_budget"]
        ),
        (&json!(null), &json!(0), &json!(false))
    );
}

#[test]
fn several_inputs_give_a_line_each_and_the_greatest_status() {
    let files = [
        file("yes.txt", "ba*"),
        file("no.txt", "(aa)*"),
        file("bad.txt", "start: s\naccept: s\ns a\n"),
    ];
    assert_eq!(wheeler(&["check", &files[1], &files[0]], "").status, 1);
    let run = wheeler(
        &["check", "--json", &files[2], "missing.txt", &files[1], "-"],
        "a*",
    );
    let lines = run.json();
    assert_eq!(
        (
            run.status,
            lines.len(),
            &lines[0]["line"],
            &lines[3]["wheeler"]
        ),
        (2, 4, &json!(3), &json!(true))
    );
    assert!(run.err.contains("bad.txt: error: line 3") && run.err.contains("missing.txt: error"));
}

#[test]
fn each_line_is_answered_and_an_error_stops_nothing() {
    let text = "\u{feff}(aa)*\r\n\r\n# a title\r\na(b\r\n^\\d+$\r\na{9999999}\r\n#a*\r\n";
    let path = file("regexes.txt", text);
    let run = wheeler(&["check", "--each-line", "--json", &path], "");
    let fields = ["input", "line", "format", "wheeler", "column"];
    let answers: Vec<Value> = run
        .json()
        .iter()
        .map(|line| json!(fields.map(|field| &line[field])))
        .collect();
    let expected = [
        json!(["(aa)*", 1, "regex", false, null]),
        json!(["a(b", 4, null, null, 2]),
        json!(["^\\d+$", 5, "pcre", true, null]),
        json!(["a{9999999}", 6, null, null, null]),
        json!(["#a*", 7, "regex", true, null]),
    ];
    assert_eq!((run.status, &answers[..]), (2, &expected[..]));
    assert!(run.json().iter().all(|line| line["file"] == json!(path)));
    assert!(run.err.contains("regexes.txt: error: line 4, column 2"));
    assert!(run.err.contains("regexes.txt: line 6: error: expanding"));

    let run = wheeler(&["check", "--each-line"], "a*\n(aa)*\n");
    assert_eq!(run.status, 1);
    assert!(run.out.contains("line 2: not Wheeler\n  Regex: (aa)*\n"));
    assert_eq!(wheeler(&["check", "--each-line"], "\n").status, 2);
}

#[test]
fn a_regex_may_be_in_either_syntax() {
    let size = |args: &[&str]| {
        let report = check(args, "");
        json!([
            report["format"],
            report["alphabet"].as_array().unwrap().len()
        ])
    };
    assert_eq!(size(&["--regex", ".*ab"]), json!(["pcre", 256]));
    assert_eq!(
        size(&["--regex", ".*ab", "--order", "b,a"]),
        json!(["regex", 2])
    );
    assert_eq!(size(&["--regex", "a b c"]), json!(["regex", 3]));
    assert_eq!(
        size(&["--regex", "a b c", "--format", "pcre"]),
        json!(["pcre", 4])
    );

    let run = wheeler(&["check", "--regex", ".*ab"], "");
    assert!(run.out.contains(r"the order [\x00-\xff] (256 symbols)"));
    let run = wheeler(&["check", "--format", "regex"], ".*ab");
    assert!(run.status == 2 && run.err.contains("--format pcre"));
}

#[test]
fn a_finite_language_is_called_so_with_the_size_of_its_wheeler_dfa() {
    let run = wheeler(&["check", "--regex", "cat|car|bar"], "");
    assert!(run.out.contains("is finite") && run.out.contains("Wheeler DFA: 7 states"));
    assert_eq!(
        check(&["--regex", "cat|car|bar"], "")["finite"],
        json!(true)
    );
    assert_eq!(check(&["--regex", "a*"], "")["finite"], json!(false));

    // Nobody asked for this Wheeler DFA, so its size is no error.
    let run = wheeler(&["check", "--max-states", "100"], "a[ab]{9}c|b[ab]{9}d");
    assert!(run.status == 0 && run.out.contains("--wheeler-dfa counts"));
}

#[test]
fn help_lists_every_format() {
    let help = wheeler(&["check", "--help"], "").out;
    for format in wheeler::format::Format::ALL {
        assert!(help.contains(format.name()), "{format:?}");
    }
}

#[test]
fn limits_are_named_and_flags_move_them() {
    let run = wheeler(
        &[
            "check",
            "--regex",
            "(a|b)*a(a|b){40}",
            "--max-states",
            "1000",
        ],
        "",
    );
    assert!(
        run.status == 2 && run.err.contains("1,000 states") && run.err.contains("--max-states")
    );
    assert!(
        wheeler(&["check", "--max-input", "1K"], "a".repeat(2000))
            .err
            .contains("--max-input")
    );
    let run = wheeler(
        &[
            "check",
            "--json",
            "--wheeler-dfa",
            "--max-states",
            "100",
            "--regex",
            "a[ab]{9}c|b[ab]{9}d",
        ],
        "",
    );
    assert_eq!((run.status, &run.json()[0]["wheeler"]), (2, &json!(true)));
    let starved = check(
        &["--regex", "(ababab)*", "--language-width", "--budget", "0"],
        "",
    );
    assert_eq!(
        (
            &starved["language_width"],
            &starved["language_width_out_of_budget"]
        ),
        (&json!(null), &json!(true))
    );
}

/// The caps are 200 MB of address space and a minute of processor time, which only a runaway can
/// reach.
#[test]
#[cfg(target_os = "linux")]
fn bombs_are_refused_under_a_cap_on_memory_and_time() {
    let bombs = [
        ("4000000000 1 0 1\n0 a 1\n1\n", "4,000,000,000"),
        (&"(".repeat(100_000), "256"),
        (&format!("{{\"states\": {}", "[".repeat(100_000)), "256"),
        ("(a|b)*a(a|b){40}", "determinising"),
        ("((a{999}){999}){999}", "expanding"),
        (
            r#"<!DOCTYPE s [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;&a;">]><structure>&b;</structure>"#,
            "DOCTYPE",
        ),
    ];
    for (bomb, cause) in bombs {
        let capped = r#"ulimit -v 200000 && ulimit -t 60 && exec "$0" check --max-states 100000"#;
        let mut shell = assert_cmd::Command::new("sh");
        let output = shell
            .args(["-c", capped, env!("CARGO_BIN_EXE_wheeler")])
            .write_stdin(bomb)
            .output()
            .unwrap();
        let message = String::from_utf8_lossy(&output.stderr);
        assert!(
            output.status.code() == Some(2) && message.contains(cause),
            "{cause}: {message}"
        );
    }
}

#[test]
fn names_cannot_steer_the_terminal() {
    let text = "2 2 0 1\n0 \u{9b}31m\u{202e} 1\n1 \u{9b}31m\u{202e} 0\n0\n";
    for args in [&["check"][..], &["check", "--json"]] {
        let run = wheeler(args, text);
        assert!(
            run.status == 1 && !run.out.contains(['\u{9b}', '\u{202e}']),
            "{}{}",
            run.out,
            run.err
        );
    }
    assert_eq!(check(&[], text)["alphabet"], json!(["\u{9b}31m\u{202e}"]));
}

#[test]
fn conversions_keep_the_language() {
    for format in ["text", "edge-list", "jflap", "dot", "table", "json", "att"] {
        for stage in ["input", "minimal", "wheeler-dfa"] {
            let run = wheeler(
                &["convert", "-", "--to", format, "--stage", stage],
                "ac*|dc*f",
            );
            assert_eq!(run.status, 0, "{format} {stage}: {}", run.err);
            let report = check(&[], &run.out);
            assert_eq!(
                (
                    &report["wheeler"],
                    &report["states"],
                    &report["transitions"]
                ),
                (&json!(true), &json!(4), &json!(5))
            );
        }
    }
    assert!(
        wheeler(&["convert", "--to", "text", "--stage", "square"], "(aa)*")
            .out
            .contains(r#""(q0, q1)" a "(q1, q0)""#)
    );
    assert!(
        wheeler(
            &["convert", "--to", "dot", "--stage", "wheeler-dfa"],
            "(aa)*"
        )
        .err
        .contains("not Wheeler")
    );
    for format in ["text", "edge-list", "jflap", "dot", "table", "json", "att"] {
        let empty = wheeler(&["convert", "--regex", "∅", "--to", format], "").out;
        assert_eq!(
            check(&["--format", format], &empty)["states"],
            json!(0),
            "{format}: {empty}"
        );
    }
    assert!(
        wheeler(&["convert", "--to", "svg"], "(aa)*")
            .out
            .starts_with("<svg")
    );
    assert!(
        wheeler(&["convert", "--to", "tikz", "--stage", "square"], "(aa)*")
            .out
            .contains("tikzpicture")
    );
    assert!(
        wheeler(&["convert", "--to", "edge-list", "--order", "b,a"], "ab")
            .err
            .contains("order")
    );
    assert_eq!(
        wheeler(&["convert", "--to", "edge-list", "--sentinel"], "a*").out,
        "2 2 0 1\n0 0 1\n1 1 1\n1\n"
    );
}

#[test]
fn a_format_that_is_only_read_is_refused_with_all_that_can_be_written() {
    let run = wheeler(&["convert", "--to", "gfa"], "ab");
    assert_eq!(run.status, 2);
    assert!(run.err.contains("cannot be written as gfa") && run.err.contains("svg, tikz and link"));
}

#[test]
fn every_family_is_generated_from_its_seed() {
    let families = [
        ("random", false),
        ("acyclic", true),
        ("kth", true),
        ("ov-no", true),
        ("ov-yes", false),
        ("keywords", true),
        ("ring", false),
    ];
    for (family, is_wheeler) in families {
        let generate = |seed| {
            wheeler(
                &[
                    "generate",
                    family,
                    if family == "kth" { "6" } else { "60" },
                    "--seed",
                    seed,
                ],
                "",
            )
            .out
        };
        assert_eq!(
            check(&[], &generate("7"))["wheeler"],
            json!(is_wheeler),
            "{family}"
        );
        assert_eq!(generate("7"), generate("7"));
        assert_eq!(
            generate("7") == generate("8"),
            ["kth", "ring"].contains(&family)
        );
    }
    assert!(
        wheeler(&["generate", "kth", "70"], "")
            .err
            .contains("--max-states")
    );
    assert_eq!(wheeler(&["generate", "ring", "0"], "").status, 2);
}

#[test]
fn the_answer_is_the_same_where_no_thread_can_start() {
    let input = wheeler(&["generate", "random", "25000"], "").out;
    let mut command = cargo_bin_cmd!("wheeler");
    // No system has room for a stack of this size.
    command
        .args(["check", "--json", "-"])
        .env("RUST_MIN_STACK", (usize::MAX / 4).to_string());
    let output = command
        .write_stdin(input.clone())
        .assert()
        .code(1)
        .get_output()
        .stdout
        .clone();
    assert_eq!(
        serde_json::from_slice::<Value>(&output).unwrap(),
        check(&["-"], &input)
    );
}
