//! The automaton that spells the walks through a sequence graph.
//!
//! State 0 is the start, and every other state is a base of one strand of a segment. A transition
//! reads the base that it enters. A link leads from the last base of one strand to the first base
//! of the next that lies past the overlap, so shared bases are read once. Only strands that a walk
//! can reach get states, which in most pangenomes leaves out all the reverse complements. Time and
//! space are linear in the size of the graph.

use std::collections::VecDeque;

use super::parse::{JOB, SequenceGraph, Strand, parse};
use crate::automaton::{EPSILON, Nfa, NfaBuilder, Rows, State, StateNames, Symbol};
use crate::error::Result;
use crate::format::pairing::Pairing;
use crate::format::source::{Source, quoted};
use crate::numbers::{counted, grouped};

pub(crate) fn read(source: &mut Source) -> Result<Nfa> {
    let graph = parse(source)?;
    let (starts, ends) = (starts(source, &graph)?, ends(source, &graph)?);
    let length = |strand: Strand| graph.sequences[strand.segment()].len();

    // For each strand that has states, the state of its first base.
    let mut first_state: Vec<Option<State>> = vec![None; 2 * graph.sequences.len()];
    let mut state_count = 1;
    let reached = reachable(&graph, &starts);
    for &strand in &reached {
        first_state[strand.index()] = Some(state_count as State);
        state_count += length(strand);
        source
            .options
            .limits
            .check_states(state_count as u64, JOB)?;
    }
    let state_at = |strand: Strand, base: usize| {
        first_state[strand.index()].expect("the strand was reached") + base as State
    };
    let last_state = |strand: Strand| state_at(strand, length(strand) - 1);

    let mut builder = NfaBuilder::default();
    let enter = |builder: &mut NfaBuilder, from: State, strand: Strand, base: usize| {
        let symbol = symbol_at(builder, &graph, strand, base);
        builder.transition(from, symbol, state_at(strand, base));
    };
    for &strand in &starts {
        enter(&mut builder, 0, strand, 0);
    }
    for &strand in &reached {
        for base in 1..length(strand) {
            enter(&mut builder, state_at(strand, base - 1), strand, base);
        }
    }
    for link in &graph.links {
        if first_state[link.from.index()].is_none() {
            continue;
        }
        if link.overlap < length(link.to) {
            enter(&mut builder, last_state(link.from), link.to, link.overlap);
        } else {
            builder.transition(last_state(link.from), EPSILON, last_state(link.to));
        }
    }
    builder.start(0);

    let mut nfa = builder.finish();
    nfa.names = StateNames::Numbers;
    nfa.accepting = vec![false; state_count];
    for &strand in &ends {
        if first_state[strand.index()].is_some() {
            nfa.accepting[last_state(strand) as usize] = true;
        }
    }
    note_unused_segments(source, &graph, &reached, &ends);
    source.is_made_up = true;
    Ok(nfa)
}

/// Warns of the segments that are in no word, such as a circular plasmid beside a chromosome.
fn note_unused_segments(
    source: &mut Source,
    graph: &SequenceGraph,
    reached: &[Strand],
    ends: &[Strand],
) {
    // Each link has a mirror image, so a walk to an end is a walk from it on the other strand.
    let flipped_ends: Vec<Strand> = ends.iter().map(|end| end.flipped()).collect();
    let mut leads_to_an_end = vec![false; 2 * graph.sequences.len()];
    for strand in reachable(graph, &flipped_ends) {
        leads_to_an_end[strand.flipped().index()] = true;
    }
    let mut is_used = vec![false; graph.sequences.len()];
    for strand in reached {
        is_used[strand.segment()] |= leads_to_an_end[strand.index()];
    }
    let Some(example) = is_used.iter().position(|&used| !used) else {
        return;
    };
    let unused = is_used.iter().filter(|&&used| !used).count();
    source.note(format!(
        "The language leaves out {} of {}, such as {}, because no walk from a start to an end \
         passes there. Give a circular part a file of its own, with its path.",
        grouped(unused as u64),
        counted(is_used.len() as u64, "segment"),
        quoted(graph.names[example])
    ));
}

/// The strands that are not among `linked`.
fn strands_without(graph: &SequenceGraph, linked: impl Iterator<Item = Strand>) -> Vec<Strand> {
    let mut is_linked = vec![false; 2 * graph.sequences.len()];
    for strand in linked {
        is_linked[strand.index()] = true;
    }
    let all = (0..is_linked.len() as u32).map(Strand);
    all.filter(|strand| !is_linked[strand.index()]).collect()
}

fn starts(source: &mut Source, graph: &SequenceGraph) -> Result<Vec<Strand>> {
    let mut starts = strands_without(graph, graph.links.iter().map(|link| link.to));
    starts.retain(|strand| strand.is_forward());
    if starts.is_empty() {
        return from_paths(source, &graph.path_starts, "enters", "start");
    }
    Ok(starts)
}

fn ends(source: &mut Source, graph: &SequenceGraph) -> Result<Vec<Strand>> {
    let ends = strands_without(graph, graph.links.iter().map(|link| link.from));
    if ends.is_empty() {
        return from_paths(source, &graph.path_ends, "leaves", "end");
    }
    Ok(ends)
}

/// Falls back on the first or last strands of the paths, in a graph that has no loose end.
fn from_paths(
    source: &mut Source,
    strands: &[Strand],
    links_do: &str,
    words_do: &str,
) -> Result<Vec<Strand>> {
    if strands.is_empty() {
        let cause = format!(
            "a link {links_do} every segment and there is no path, so words have nowhere to {words_do}"
        );
        let remedy = "Add a path, as in “P name 1+,2+ *”.";
        return Err(source.error(source.end(), cause, remedy));
    }
    source.note(format!(
        "A link {links_do} every segment, so words {words_do} where the paths do."
    ));
    Ok(strands.to_vec())
}

/// The strands that links lead to from `starts`, breadth first.
fn reachable(graph: &SequenceGraph, starts: &[Strand]) -> Vec<Strand> {
    let strand_count = 2 * graph.sequences.len();
    let links = graph.links.iter().map(|link| (link.from.0, link.to.0));
    let successors = Rows::group(strand_count, links);
    let mut seen = vec![false; strand_count];
    let mut reached = Vec::new();
    let mut queue = VecDeque::from_iter(starts.iter().copied());
    while let Some(strand) = queue.pop_front() {
        if !seen[strand.index()] {
            seen[strand.index()] = true;
            reached.push(strand);
            queue.extend(successors[strand.0].iter().copied().map(Strand));
        }
    }
    reached
}

fn symbol_at(
    builder: &mut NfaBuilder,
    graph: &SequenceGraph,
    strand: Strand,
    base: usize,
) -> Symbol {
    let sequence = graph.sequences[strand.segment()].as_bytes();
    let letter = if strand.is_forward() {
        char::from(sequence[base])
    } else {
        Pairing::Dna.partner(char::from(sequence[sequence.len() - 1 - base]))
    };
    builder.symbol(letter.to_ascii_uppercase().encode_utf8(&mut [0; 4]))
}
