//! The commands in the manual do what it shows.
#![cfg(all(feature = "cli", unix))]

use std::fs;
use std::path::Path;
use std::process::{Command, Output};

/// The insides of the `console` blocks of the README and the manual.
fn sessions() -> String {
    let manual = fs::read_dir("docs").unwrap();
    let mut pages = Vec::from_iter(manual.map(|entry| entry.unwrap().path()));
    pages.retain(|path| path.extension().is_some_and(|extension| extension == "md"));
    pages.push("README.md".into());
    let mut sessions = String::new();
    for page in pages {
        let text = fs::read_to_string(page).unwrap();
        let blocks = text.split("\n```").skip(1).step_by(2);
        sessions.extend(blocks.filter_map(|block| block.strip_prefix("console")));
    }
    sessions
}

fn shell(command: &str, folder: &Path) -> Output {
    let built = Path::new(env!("CARGO_BIN_EXE_wheeler")).parent().unwrap();
    let path = format!("{}:{}", built.display(), std::env::var("PATH").unwrap());
    let mut shell = Command::new("sh");
    shell.args(["-c", command]).env("PATH", path);
    shell.current_dir(folder).output().unwrap()
}

/// In a `console` block, each command follows `$ `, and the lines below it are its output.
#[test]
fn each_command_prints_what_is_shown() {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("manual");
    fs::create_dir_all(&folder).unwrap();
    let sessions = sessions();
    assert!(sessions.starts_with("\n$ "));
    for example in sessions.split("\n$ ").skip(1) {
        let (command, shown) = example.split_once('\n').unwrap_or((example, ""));
        let output = shell(command, &folder);
        let [out, err] =
            [output.stdout, output.stderr].map(|text| String::from_utf8(text).unwrap());
        assert_eq!((out.trim_end(), &*err), (shown, ""), "{command}");
    }
}
