//! Tells apart the inputs that may be all numbers: edge lists, AT&T text, and regexes such as `10`.

use super::file_name::extension;
use super::{Guess, Sample, Verdict, when};
use crate::automaton::Nfa;
use crate::error::Result;
use crate::format::source::{Source, content_lines, is_number};
use crate::format::{Format, Note, ReadOptions, att, edge_list};

/// Inputs up to this many bytes are read both ways.
const SMALL: usize = 1024;

fn fields(line: &str) -> usize {
    line.split_ascii_whitespace()
        .take_while(|field| !field.starts_with('#'))
        .count()
}

/// Decides for a first line of four numbers, which is a header or an arc with its output.
pub(super) fn edge_list_or_att(sample: &Sample) -> Guess {
    let (source, head, named) = (sample.source, &sample.head, sample.named);
    let Some([states, _, start, finals]) = edge_list::header(head[0]) else {
        return Guess::sure(Format::EdgeList);
    };
    if named == Some(Format::EdgeList) || !head.iter().all(|line| att::fits(line)) {
        return Guess::sure(Format::EdgeList);
    }
    // As a graph, AT&T text without a final state accepts nothing, instead of being guessed at.
    let options = ReadOptions {
        as_graph: true,
        ..source.options.clone()
    };
    let attempt = |read: fn(&mut Source) -> Result<Nfa>| {
        if source.text.len() > SMALL {
            return None;
        }
        read(&mut Source::new(source.text, &options)).ok()
    };
    let is_edge_list = attempt(edge_list::read).is_some();
    // Anything less leaves a faulty edge list an edge list, so that its fault is reported.
    let looks_att = (start >= states && (start == finals || states == 0))
        || (head[1..].iter().any(|line| fields(line) > 3)
            && head[1..].iter().all(|line| fields(line) != 3));
    if named == Some(Format::Att) || (looks_att && !is_edge_list) {
        if is_edge_list {
            let note = Note::new(
                "This is read as AT&T text because of the file's name. It is also a valid edge list.",
            );
            return Guess::with_note(Format::Att, note.or_format(Format::EdgeList));
        }
        return Guess::sure(Format::Att);
    }
    // Nearly every numeric edge list is AT&T text too, but mostly for the empty language, which
    // nobody means.
    if is_edge_list && attempt(att::read).is_some_and(|nfa| accepts_a_word(&nfa)) {
        let note = Note::new(
            "This is read as an edge list, since its counts fit. It is also valid AT&T text.",
        );
        return Guess::with_note(Format::EdgeList, note.or_format(Format::Att));
    }
    Guess::sure(Format::EdgeList)
}

/// Takes quadratic time, which is no matter for a small input.
fn accepts_a_word(nfa: &Nfa) -> bool {
    let (mut reached, mut done) = (nfa.starts.clone(), 0);
    while let Some(&state) = reached.get(done) {
        done += 1;
        for transition in &nfa.transitions {
            if transition.from == state && !reached.contains(&transition.to) {
                reached.push(transition.to);
            }
        }
    }
    reached.iter().any(|&state| nfa.accepting[state as usize])
}

/// Decides for a text that has no header.
pub(super) fn att(sample: &Sample) -> Verdict {
    let (source, head) = (sample.source, &sample.head[..]);
    if head.is_empty() || !head.iter().all(|line| att::fits(line)) {
        return None;
    }
    match (sample.named, head) {
        (Some(named @ (Format::Att | Format::Regex | Format::EdgeList)), _) => {
            return when(named == Format::Att, Format::Att);
        }
        // regex2dfa writes just “0” for the empty word, in a file that it calls .dfa.
        (_, [line]) if fields(line) < 3 => {
            let is_final_state = extension(source) == Some("dfa") || line.ends_with("Infinity");
            return when(is_final_state, Format::Att);
        }
        // Final states without any arc are more likely words of digits.
        _ if content_lines(source.text).all(is_number) => return None,
        _ => {}
    }
    let is_ambiguous =
        |line: &&str| fields(line) <= 3 && line.split_ascii_whitespace().all(is_number);
    let note = head.iter().all(is_ambiguous).then(|| {
        Note::new(
            "The numbers are read as AT&T's “from to label”. An edge list has “from label to”, under a header of \
             four numbers.",
        )
    });
    let format = Format::Att;
    Some(Ok(Guess { format, note }))
}
