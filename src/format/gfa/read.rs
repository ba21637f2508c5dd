//! The automaton that spells the walks through a sequence graph.
//!
//! State 0 is the start, and every other state is a base of one strand of a segment. A transition
//! reads the base that it enters. A link leads from the last base of one strand to the first base
//! of the next that lies past the overlap, so shared bases are read once. Only strands that a walk
//! can reach get states, which in most pangenomes leaves out all the reverse complements. Time and
//! space are linear in the size of the graph.

use super::parse::{JOB, SequenceGraph, Strand, parse};
use crate::automaton::{EPSILON, Nfa, NfaBuilder, Rows, State, StateNames, Symbol};
use crate::error::Result;
use crate::format::source::Source;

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
    for strand in ends {
        if first_state[strand.index()].is_some() {
            nfa.accepting[last_state(strand) as usize] = true;
        }
    }
    source.from_regex = true;
    Ok(nfa)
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
    let mut is_new = |strand: &Strand| !std::mem::replace(&mut seen[strand.index()], true);
    let mut reached: Vec<Strand> = starts.iter().copied().filter(&mut is_new).collect();
    let mut done = 0;
    while let Some(&strand) = reached.get(done) {
        reached.extend(
            successors[strand.0]
                .iter()
                .copied()
                .map(Strand)
                .filter(&mut is_new),
        );
        done += 1;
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
        sequence[base].to_ascii_uppercase()
    } else {
        complement(sequence[sequence.len() - 1 - base].to_ascii_uppercase())
    };
    builder.symbol(char::from(letter).encode_utf8(&mut [0; 4]))
}

/// The complement of a base or of an IUPAC code for several. N, S and W are their own.
fn complement(base: u8) -> u8 {
    const BASES: &[u8] = b"ACGTURYKMBVDH";
    const COMPLEMENTS: &[u8] = b"TGCAAYRMKVBHD";
    let at = BASES.iter().position(|&known| known == base);
    at.map_or(base, |at| COMPLEMENTS[at])
}
