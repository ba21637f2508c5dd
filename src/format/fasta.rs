//! FASTA: each record is a line that begins with `>`, and then a sequence on any number of lines.
//!
//! The language is the set of the sequences, in upper case and without the gaps of an alignment.

use super::sequences::{GAP, Sequences};
use super::source::{Source, content_lines, quoted};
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
    matches!(character, '-' | '.')
}

pub(super) fn is_sequence(line: &str) -> bool {
    line.chars().all(|c| is_residue(c) || is_gap(c))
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

pub(super) fn read(source: &mut Source) -> Result<Nfa> {
    let mut sequences = Sequences::default();
    let mut row = Row::default();
    let mut lines = lines(source.text).peekable();
    while let Some(header) = lines.next() {
        let Some(name) = header.strip_prefix('>') else {
            let cause = format!("{} stands before the first record", quoted(header));
            return Err(source.error(header, cause, SHAPE));
        };
        row.clear();
        while let Some(line) = lines.next_if(|line| !line.starts_with('>')) {
            row.push_line(source, line, JOB, SHAPE)?;
        }
        sequences.push_record(name, &row.text);
        sequences.check_growth(source, JOB)?;
    }
    check_records(source, &sequences, '>', JOB, SHAPE)?;
    sequences.finish(source, JOB)
}

/// The sequence of one record, in upper case and with its gaps.
#[derive(Default)]
pub(super) struct Row {
    pub text: String,
    residues: u64,
}

impl Row {
    pub fn clear(&mut self) {
        self.text.clear();
        self.residues = 0;
    }

    /// Adds a line without its spaces. It stops at the first residue that is one too many.
    pub fn push_line(&mut self, source: &Source, line: &str, job: &str, shape: &str) -> Result<()> {
        let most = Sequences::most_letters(source);
        for (at, character) in line.char_indices() {
            if is_residue(character) {
                self.text.push(character.to_ascii_uppercase());
                self.residues += 1;
                if self.residues > most {
                    source.options.limits.check_states(self.residues, job)?;
                }
            } else if is_gap(character) {
                self.text.push(GAP);
            } else if !matches!(character, ' ' | '\t') {
                let cause = format!(
                    "{} is not a base, an amino acid or a gap",
                    quoted(&character.to_string())
                );
                return Err(source.error(&line[at..], cause, shape));
            }
        }
        Ok(())
    }
}

/// Refuses a file with no sequence, and notes a record without one. A header begins with `mark`.
pub(super) fn check_records(
    source: &mut Source,
    sequences: &Sequences,
    mark: char,
    job: &str,
    shape: &str,
) -> Result<()> {
    if sequences.iter().all(|(_, string)| string.is_empty()) {
        return Err(source.error(source.end(), format!("{job} has no sequence"), shape));
    }
    if let Some((name, _)) = sequences.iter().find(|(_, string)| string.is_empty()) {
        source.note(format!(
            "The record {} has no sequence, so it is read as the empty word.",
            quoted(&format!("{mark}{name}"))
        ));
    }
    Ok(())
}
