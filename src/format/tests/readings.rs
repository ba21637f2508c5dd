//! The inputs in `tests/readings`, which are made after public bug reports and real files. The
//! expected readings are model-labelled.

use super::*;
use crate::format::{Pairing, read_bytes};

#[test]
fn each_has_its_language_or_its_words_or_a_message_that_names_it() {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/readings");
    let expected = std::fs::read_to_string(format!("{folder}/expected.tsv")).unwrap();
    assert_eq!(expected.lines().count(), 45);
    let mut faults = Vec::new();
    for row in expected.lines().skip(1) {
        let [file, regex, words, says] = Vec::from_iter(row.split('\t'))[..] else {
            panic!("{row}");
        };
        let options = ReadOptions {
            file_name: Some(file.into()),
            ..ReadOptions::default()
        };
        let (nfa, message) = match read_bytes(
            &std::fs::read(format!("{folder}/{file}")).unwrap(),
            &options,
        ) {
            Ok(found) => (
                Some(found.nfa),
                found.notes.into_iter().map(|note| note.text).collect(),
            ),
            Err(error) => (None, error.to_string()),
        };
        let is_read = nfa.is_some_and(|nfa| {
            let reverse = |word| Pairing::of(&nfa.alphabet).reverse_complement(word);
            let is_found = |word| occurs(&nfa, word) || occurs(&nfa, &reverse(word));
            let has_language =
                || language(&nfa) == language(&parsed(&format!("regex: {regex}"), &[]).nfa);
            (!regex.is_empty() && has_language())
                || (!words.is_empty() && words.split(' ').all(is_found))
        });
        let is_named = !says.is_empty() && message.to_lowercase().contains(&says.to_lowercase());
        if !is_read && !is_named {
            faults.push(format!("{file}: {message}"));
        }
    }
    assert!(faults.is_empty(), "{faults:#?}");
}
