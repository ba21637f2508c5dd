//! `wheeler mark`.
#![cfg(feature = "cli")]

mod support;

use std::fs;
use std::path::PathBuf;

use support::wheeler;

const LESSON: &str = "tests/samples/stored/lesson-1.md";
const HAND_IN: &str = "tests/samples/stored/hand-in-1.json";

/// The exit status, the standard output and the standard error.
fn mark(arguments: &[&str]) -> (i32, String, String) {
    let run = wheeler(&[&["mark"], arguments].concat(), "");
    (run.status, run.out, run.err)
}

#[test]
fn a_lesson_is_named_by_its_file_or_its_link() {
    let (status, csv, errors) = mark(&[LESSON, HAND_IN]);
    assert_eq!((status, &*errors), (0, ""));
    assert!(
        csv.starts_with(r#""name","score","out of","tries","hints","slide 2","slide 2 tries""#)
    );
    assert!(
        csv.contains("\n\"Student One\",4,7,7,4,\"solved\",2,1,"),
        "{csv}"
    );

    let fragment = fs::read_to_string("tests/samples/stored/lesson-link-1.txt").unwrap();
    let link = format!("https://example.org/#{}", fragment.trim());
    assert_eq!(mark(&[&link, HAND_IN]).1, csv);

    let (status, csv, errors) = mark(&[HAND_IN, LESSON]);
    assert_eq!((status, &*csv), (2, ""));
    assert!(errors.contains("Name the lesson first"), "{errors}");
}

#[test]
fn a_folder_is_marked_in_spite_of_a_bad_file() {
    let folder = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join("class");
    let hand_in = fs::read_to_string(HAND_IN).unwrap();
    for student in 0..30 {
        let own = folder.join(student.to_string());
        fs::create_dir_all(&own).unwrap();
        let renamed = hand_in.replace("Student One", &format!("s{student}"));
        fs::write(own.join("work.json"), renamed).unwrap();
    }
    fs::write(folder.join("cut.json"), &hand_in[..90]).unwrap();
    let (status, csv, errors) = mark(&[LESSON, folder.to_str().unwrap(), "missing.json"]);
    assert_eq!(
        (status, csv.lines().count(), errors.lines().count()),
        (1, 31, 2)
    );
    assert!(
        errors.contains("cut.json: not marked: this hand-in is cut off"),
        "{errors}"
    );
    assert!(errors.contains("missing.json: not marked"), "{errors}");
}
