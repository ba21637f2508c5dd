//! What the command takes as its input besides a file, and how soon it gives up.
#![cfg(feature = "cli")]

mod support;

use std::io::Write;
use std::process::{Command, Stdio};

use serde_json::json;
use support::wheeler;

#[test]
fn a_link_opens_as_an_argument_and_as_the_input() {
    let link = "https://example.org/playground/#regex=ac*%7Cbc*f";
    let ordered = format!("{link}&order=a,c,b,f");
    assert_eq!(wheeler(&["check", link], "").status, 1);
    assert_eq!(wheeler(&["check", &ordered], "").status, 0);
    assert_eq!(
        wheeler(&["check", &ordered, "--order", "a,b,c,f"], "").status,
        1
    );
    assert_eq!(wheeler(&["check", "--regex", link], "").status, 1);
    assert_eq!(wheeler(&["check"], format!(" <{link}>\r\n")).status, 1);
    assert_eq!(wheeler(&["sort", "#regex=ac*|bc*f"], "").status, 1);
    assert_eq!(wheeler(&["search", link, "ccf"], "").status, 0);
    assert_eq!(wheeler(&["search", link, "af"], "").status, 1);
    assert_eq!(
        wheeler(&["convert", link, "--to", "text"], ""),
        wheeler(&["convert", "--to", "text"], "ac*|bc*f")
    );
}

#[test]
fn a_link_brings_its_graph_and_a_shared_drawing() {
    let convert =
        |args: &[&str], stdin| wheeler(&[&["convert", "--to", "text"], args].concat(), stdin).out;
    let trie = convert(&["--graph", "trie"], "GAT\nGCT");
    assert!(trie.contains("GC T GCT"), "{trie}");
    assert_eq!(convert(&["#text=GAT%0AGCT&graph=trie"], ""), trie);

    let stored = include_str!("samples/stored/link-1-drawn.txt")
        .trim()
        .trim_start_matches('#');
    assert!(convert(&[&format!("http://localhost:8080/#{stored}")], "").contains("start:"));
    for (link, says) in [
        ("#doc=1.AAAA", "damaged"),
        ("https://example.org/#learn", "course"),
    ] {
        let run = wheeler(&["check", link], "");
        assert!(run.status == 2 && run.err.contains(says), "{run:?}");
    }
}

fn saved_file(text: &str, graph: &str, k: Option<u32>) -> String {
    json!({"wheeler_playground": 1, "text": text, "graph": graph, "k": k}).to_string()
}

#[test]
fn the_graph_of_a_link_stands_for_the_flag() {
    let words = "GATTACA\nCATTAGA";
    for (graph, k, flags) in [
        ("de-bruijn", Some(2), &["--graph=de-bruijn", "-k2"][..]),
        // As on the page.
        ("de-bruijn", None, &["--graph=de-bruijn", "-k3"]),
        ("paths", None, &["--graph=paths"]),
        ("columns", None, &["--graph=columns"]),
    ] {
        let mut link = format!("#text=GATTACA%0ACATTAGA&graph={graph}");
        link.extend(k.map(|k| format!("&k={k}")));
        for command in [
            &["check"][..],
            &["sort"],
            &["search", "-", "TA", "CATTACA", "--json"],
            &["convert", "--to", "text"],
        ] {
            let by_flag = wheeler(&[command, flags].concat(), words);
            assert!(by_flag.status < 2, "{by_flag:?}");
            assert_eq!(wheeler(command, &link), by_flag);
        }
    }
}

#[test]
fn the_graph_of_a_saved_file_is_used_only_by_the_flag() {
    let (words, trie) = ("GAT\nGCT", ["sort", "--graph", "trie"]);
    let saved = saved_file(words, "paths", None);
    assert_eq!(wheeler(&trie, saved), wheeler(&trie, words));

    let check = |text: &str| -> serde_json::Value {
        serde_json::from_str(&wheeler(&["check", "--json"], text).out).unwrap()
    };
    let saved = check(&saved_file(words, "de-bruijn", Some(1)));
    assert_eq!(saved["states"], check(words)["states"]);
    let notes = saved["notes"].to_string();
    assert!(notes.contains("the graph de-bruijn with k = 1."), "{notes}");
}

#[test]
fn an_endless_input_is_refused_as_soon_as_it_passes_the_limit() {
    let one_line = "AC".repeat(1 << 19);
    let short_lines = "ACGTACG\n".repeat(1 << 17);
    for (format, opening, megabyte) in [
        (None, "", &one_line),
        (None, ">one\n", &one_line),
        (None, "\u{feff}>one\r\nGAT\r\n>two\r\n", &short_lines),
        (Some("--format=fastq"), "@one\n", &one_line),
    ] {
        let mut child = Command::new(env!("CARGO_BIN_EXE_wheeler"))
            .args(["check", "--max-states", "1000"])
            .args(format)
            .stdin(Stdio::piped())
            .stderr(Stdio::piped())
            .spawn()
            .unwrap();
        let mut stdin = child.stdin.take().unwrap();
        stdin.write_all(opening.as_bytes()).unwrap();
        let taken = (0..50)
            .take_while(|_| stdin.write_all(megabyte.as_bytes()).is_ok())
            .count();
        drop(stdin);
        let output = child.wait_with_output().unwrap();
        assert!(taken <= 2, "{opening:?}: {taken}");
        assert!(String::from_utf8_lossy(&output.stderr).contains("--max-states"));
    }
}

#[test]
fn a_long_sequence_is_read_where_its_graph_is_within_the_limit() {
    let status =
        |args: &[&str], fasta| wheeler(&[args, &["--max-states=1000"]].concat(), fasta).status;
    let repeats = format!(">one\n{}", "AC".repeat(600_000));
    assert_eq!(status(&["sort", "--graph=de-bruijn", "-k2"], &repeats), 0);
    assert_eq!(status(&["search", "-", "CAC"], &repeats), 0);
    let gaps = format!(">one\nA{}C", "-".repeat(1_200_000));
    assert_eq!(status(&["check"], &gaps), 0);
}

#[test]
#[cfg(target_os = "linux")]
fn help_that_cannot_be_written_is_an_error() {
    for flag in ["--help", "--version"] {
        let full = std::fs::OpenOptions::new()
            .write(true)
            .open("/dev/full")
            .unwrap();
        let output = Command::new(env!("CARGO_BIN_EXE_wheeler"))
            .arg(flag)
            .stdout(full)
            .output()
            .unwrap();
        assert_eq!(output.status.code(), Some(2));
        assert!(String::from_utf8_lossy(&output.stderr).contains("cannot write"));
    }
}
