//! What the command takes as its input besides a file, and how soon it gives up.
#![cfg(feature = "cli")]

use std::io::Write;
use std::process::{Command, Stdio};

use assert_cmd::cargo::cargo_bin_cmd;

fn run(args: &[&str], stdin: &str) -> (i32, String, String) {
    let output = cargo_bin_cmd!("wheeler")
        .args(args)
        .write_stdin(stdin)
        .output()
        .unwrap();
    let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    (output.status.code().unwrap(), out, err)
}

#[test]
fn a_link_opens_as_an_argument_and_as_the_input() {
    let link = "https://example.org/playground/#regex=ac*%7Cbc*f";
    let ordered = format!("{link}&order=a,c,b,f");
    assert_eq!(run(&["check", link], "").0, 1);
    assert_eq!(run(&["check", &ordered], "").0, 0);
    assert_eq!(run(&["check", &ordered, "--order", "a,b,c,f"], "").0, 1);
    assert_eq!(run(&["check", "--regex", link], "").0, 1);
    assert_eq!(run(&["check"], &format!(" <{link}>\r\n")).0, 1);
    assert_eq!(run(&["sort", "#regex=ac*|bc*f"], "").0, 1);
    assert_eq!(run(&["search", link, "ccf"], "").0, 0);
    assert_eq!(run(&["search", link, "af"], "").0, 1);
    assert_eq!(
        run(&["convert", link, "--to", "text"], ""),
        run(&["convert", "--to", "text"], "ac*|bc*f")
    );
}

#[test]
fn a_link_brings_its_graph_and_a_shared_drawing() {
    let convert =
        |args: &[&str], stdin| run(&[&["convert", "--to", "text"], args].concat(), stdin).1;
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
        let (status, _, err) = run(&["check", link], "");
        assert!(status == 2 && err.contains(says), "{err}");
    }
}

#[test]
fn an_endless_line_is_refused_as_soon_as_it_passes_the_limit() {
    let mut child = Command::new(env!("CARGO_BIN_EXE_wheeler"))
        .args(["check", "--max-states", "1000"])
        .stdin(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    let mut stdin = child.stdin.take().unwrap();
    let megabyte = "ab".repeat(1 << 19);
    let taken = (0..50)
        .take_while(|_| stdin.write_all(megabyte.as_bytes()).is_ok())
        .count();
    drop(stdin);
    let output = child.wait_with_output().unwrap();
    assert!(taken <= 2, "{taken}");
    assert!(String::from_utf8_lossy(&output.stderr).contains("--max-states"));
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
