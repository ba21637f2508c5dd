//! The inputs in `tests/typed`: one for each kind of fault that reading has had.

use super::*;

#[test]
fn each_is_read_as_its_language_or_refused_by_name() {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/typed");
    let load = |name: &str| std::fs::read_to_string(format!("{folder}/{name}")).unwrap();
    let expected = load("expected.tsv");
    assert_eq!(expected.lines().count(), 41);
    for row in expected.lines().skip(1) {
        let [file, _, _, note, or_refused, regex] = Vec::from_iter(row.split('\t'))[..] else {
            panic!("{row}");
        };
        let options = ReadOptions {
            file_name: Some(file.into()),
            ..ReadOptions::default()
        };
        let found = match read(&load(file), &options) {
            Ok(found) => found,
            Err(error) => {
                assert!(
                    !or_refused.is_empty() && error.cause.contains(or_refused),
                    "{file}: {error}"
                );
                continue;
            }
        };
        let wanted = match file {
            // Its symbols are the codes of the letters in its regex.
            "dot-range-as-one-symbol.dot" => {
                parsed("start: p\naccept: r\np 97,98,99 q\nq 100,101 r", &[])
            }
            _ => parsed(&format!("regex: {}", regex.replace(' ', "\\ ")), &[]),
        };
        assert_eq!(language(&found.nfa), language(&wanted.nfa), "{file}");
        assert!(note.is_empty() || !found.notes.is_empty(), "{file}");
    }
}
