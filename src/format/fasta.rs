//! FASTA: each record is a line that begins with `>`, and then a sequence on any number of lines.
//!
//! The language is the set of the sequences, in upper case and without the gaps of an alignment.

use super::source::{Source, content_lines, quoted};
use super::trie::trie;
use crate::automaton::Nfa;
use crate::error::Result;

const JOB: &str = "the FASTA file";
const SHAPE: &str = "Write each record as a line “>name”, with its sequence on the lines below.";

fn lines(text: &str) -> impl Iterator<Item = &str> {
    content_lines(text).filter(|line| !line.starts_with(';'))
}

/// A base or an amino acid, or the `*` that ends a protein.
fn is_residue(character: char) -> bool {
    character.is_ascii_alphabetic() || character == '*'
}

fn is_gap(character: char) -> bool {
    matches!(character, '-' | '.' | ' ' | '\t')
}

/// A table's start row also begins with `>`, but short cells follow it.
pub(super) fn opens(text: &str) -> bool {
    let mut lines = lines(text);
    if !lines.next().is_some_and(|line| line.starts_with('>')) {
        return false;
    }
    let sequence = lines.find(|line| !line.starts_with('>'));
    let first_block = sequence.and_then(|line| line.split_ascii_whitespace().next());
    first_block.is_some_and(|block| {
        let is_cell = block.len() < 3 && Some(block) != sequence;
        !is_cell && !block.contains([',', ';', '|', ':'])
    })
}

struct Record<'a> {
    header: &'a str,
    sequence: String,
}

pub(super) fn read(source: &mut Source) -> Result<Nfa> {
    let mut records: Vec<Record> = Vec::new();
    for line in lines(source.text) {
        if line.starts_with('>') {
            records.push(Record {
                header: line,
                sequence: String::new(),
            });
            source.check_growth(&records, JOB)?;
            continue;
        }
        let Some(record) = records.last_mut() else {
            let cause = format!("{} stands before the first record", quoted(line));
            return Err(source.error(line, cause, SHAPE));
        };
        for (at, character) in line.char_indices() {
            if is_residue(character) {
                record.sequence.push(character.to_ascii_uppercase());
            } else if !is_gap(character) {
                let cause = format!(
                    "{} is not a base, an amino acid or a gap",
                    quoted(&character.to_string())
                );
                return Err(source.error(&line[at..], cause, SHAPE));
            }
        }
    }
    if records.iter().all(|record| record.sequence.is_empty()) {
        return Err(source.error(source.end(), "the FASTA file has no sequence", SHAPE));
    }
    if let Some(record) = records.iter().find(|record| record.sequence.is_empty()) {
        source.note(format!(
            "The record {} has no sequence, so it is read as the empty word.",
            quoted(record.header)
        ));
    }
    let sequences = records.iter().map(|record| &*record.sequence).collect();
    trie(source, sequences, JOB)
}
