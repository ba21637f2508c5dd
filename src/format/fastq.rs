//! FASTQ: each record is a line that begins with `@`, a sequence, a line that begins with `+`, and
//! a quality for each base. The sequence and the qualities may each take several lines.
//!
//! The language is the set of the sequences, in upper case. A quality may be any character, `@` and
//! `#` too, so only their number tells where a record ends.

use super::fasta::{Row, check_records, is_sequence};
use super::sequences::Sequences;
use super::source::{Source, quoted};
use crate::automaton::Nfa;
use crate::error::Result;
use crate::numbers::counted;

const JOB: &str = "the FASTQ file";
const SHAPE: &str = "Write each record as four lines: “@name”, the bases, “+” and the qualities.";

fn lines(text: &str) -> impl Iterator<Item = &str> {
    let lines = text.lines().map(str::trim_ascii);
    lines.filter(|line| !line.is_empty())
}

pub(super) fn opens(text: &str) -> bool {
    let mut lines = lines(text);
    if !lines.next().is_some_and(|line| line.starts_with('@')) {
        return false;
    }
    let after_sequence = lines.find(|line| line.contains([' ', '\t']) || !is_sequence(line));
    after_sequence.is_some_and(|line| line.starts_with('+'))
}

pub(super) fn read(source: &mut Source) -> Result<Nfa> {
    let mut sequences = Sequences::default();
    let mut row = Row::default();
    let mut lines = lines(source.text);
    while let Some(header) = lines.next() {
        let Some(name) = header.strip_prefix('@') else {
            let cause = format!("{} stands where a record should begin", quoted(header));
            return Err(source.error(header, cause, SHAPE));
        };
        row.clear();
        loop {
            match lines.next() {
                Some(line) if line.starts_with('+') => break,
                Some(line) if !line.starts_with('@') => {
                    row.push_line(source, line, JOB, SHAPE)?;
                }
                _ => {
                    let cause = format!("the record {} has no line “+”", quoted(header));
                    return Err(source.error(header, cause, SHAPE));
                }
            }
        }
        let mut qualities = 0;
        while qualities < row.text.len()
            && let Some(line) = lines.next()
        {
            qualities += line.len();
        }
        if qualities != row.text.len() {
            let cause = format!(
                "the record {} has {}, and not as many qualities",
                quoted(header),
                counted(row.text.len() as u64, "base")
            );
            return Err(source.error(header, cause, SHAPE));
        }
        sequences.push_record(name, &row.text);
        sequences.check_growth(source, JOB)?;
    }
    check_records(source, &sequences, '@', JOB, SHAPE)?;
    sequences.finish(source, JOB)
}
