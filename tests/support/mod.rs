//! Runs the command for the tests.
#![allow(dead_code, reason = "each file of tests uses only a part of it")]

use std::ffi::OsStr;

use assert_cmd::cargo::cargo_bin_cmd;
use serde_json::Value;

#[derive(Debug, PartialEq)]
pub struct Run {
    pub status: i32,
    pub out: String,
    pub err: String,
}

impl Run {
    /// Each line of the output.
    pub fn json(&self) -> Vec<Value> {
        let parse = |line| serde_json::from_str(line).unwrap();
        self.out.lines().map(parse).collect()
    }
}

pub fn wheeler(args: &[impl AsRef<OsStr>], stdin: impl AsRef<[u8]>) -> Run {
    let output = cargo_bin_cmd!("wheeler")
        .args(args)
        .write_stdin(stdin.as_ref())
        .output()
        .unwrap();
    Run {
        status: output.status.code().unwrap(),
        out: String::from_utf8(output.stdout).unwrap(),
        err: String::from_utf8(output.stderr).unwrap(),
    }
}

/// Writes a file, and gives its path. No two tests may use one `name`.
pub fn file(name: &str, content: impl AsRef<[u8]>) -> String {
    let path = format!("{}/{name}", env!("CARGO_TARGET_TMPDIR"));
    std::fs::write(&path, content).unwrap();
    path
}
