//! The automaton that spells the walks through a sequence graph.
//!
//! State 0 is the start, and every other state is a base of one strand of a segment. A transition
//! reads the base that it enters. A link leads from the last base of one strand to the first base
//! of the next that lies past the overlap, so shared bases are read once. Only bases that are in
//! some word get states, which in most pangenomes leaves out all the reverse complements. Time and
//! space are linear in the size of the graph.

use super::ends::{self, Ends};
use super::graph::{Link, SequenceGraph, Strand};
use super::parse::{JOB, parse};
use crate::automaton::{EPSILON, Nfa, NfaBuilder, State, StateNames, Strings};
use crate::error::Result;
use crate::format::source::{Source, quoted};

/// The states are numbered, unless a graph is chosen. Then they are called `start`, `s1:3` for the
/// third base of the segment `s1`, and `s1:3-` for the complement of that base.
pub(crate) fn read(source: &mut Source) -> Result<Nfa> {
    if source.options.graph_is_chosen {
        return build(source, base_names);
    }
    source.is_made_up = true;
    build(source, |_, _| StateNames::Numbers)
}

/// The states of one strand: one for each base from `first_base` on.
#[derive(Clone, Copy)]
struct Run {
    strand: Strand,
    first_base: usize,
    first_state: State,
}

fn build(source: &mut Source, names: fn(&SequenceGraph, &[Run]) -> StateNames) -> Result<Nfa> {
    let graph = parse(source)?;
    let Ends {
        mut starts,
        mut ends,
        is_used,
        cut,
    } = ends::choose(&graph);
    if let Some(strand) = cut {
        source.note(format!(
            "A part of the graph lacks a loose end, as a circle does, so words start or end at {}, \
             though a link goes on there.",
            quoted(graph.names[strand.segment()])
        ));
    }
    starts.retain(|strand| is_used[strand.index()]);
    ends.retain(|strand| is_used[strand.index()]);
    let mut links = graph.links.clone();
    links.retain(|link| is_used[link.span.from.index()] && is_used[link.span.to.index()]);

    let mut runs = Vec::new();
    let mut run_of = vec![0; graph.strand_count()];
    let mut state_count = 1;
    for (strand, first_base) in first_bases(&graph, &starts, &links) {
        run_of[strand.index()] = runs.len();
        runs.push(Run {
            strand,
            first_base,
            first_state: state_count as State,
        });
        state_count += graph.length(strand) - first_base;
        let limits = &source.options.limits;
        limits.check_states(state_count as u64, JOB)?;
    }
    let state_at = |strand: Strand, base: usize| {
        let run = runs[run_of[strand.index()]];
        run.first_state + (base - run.first_base) as State
    };
    let last_state = |strand: Strand| state_at(strand, graph.length(strand) - 1);

    let mut builder = NfaBuilder::default();
    let mut enter = |from: State, strand: Strand, base: usize| {
        if base == graph.length(strand) {
            // The overlap is the whole segment.
            builder.transition(from, EPSILON, last_state(strand));
        } else {
            let symbol = builder.symbol(graph.base(strand, base).encode_utf8(&mut [0; 4]));
            builder.transition(from, symbol, state_at(strand, base));
        }
    };
    starts.sort_unstable_by_key(|strand| strand.0);
    starts.dedup();
    for &strand in &starts {
        enter(0, strand, 0);
    }
    for run in &runs {
        for base in run.first_base + 1..graph.length(run.strand) {
            enter(state_at(run.strand, base - 1), run.strand, base);
        }
    }
    for link in &links {
        enter(last_state(link.span.from), link.span.to, link.overlap);
    }
    builder.start(0);

    let mut nfa = builder.finish();
    nfa.names = names(&graph, &runs);
    nfa.accepting = vec![false; state_count];
    for &strand in &ends {
        nfa.accepting[last_state(strand) as usize] = true;
    }
    Ok(nfa)
}

/// Each strand that a start or a link enters, and the first of its bases that needs a state.
fn first_bases(graph: &SequenceGraph, starts: &[Strand], links: &[Link]) -> Vec<(Strand, usize)> {
    let mut first_base: Vec<Option<usize>> = vec![None; graph.strand_count()];
    let by_start = starts.iter().map(|&strand| (strand, 0));
    let by_link = links.iter().map(|link| (link.span.to, link.overlap));
    for (strand, base) in by_start.chain(by_link) {
        let first = &mut first_base[strand.index()];
        *first = Some(base.min(first.unwrap_or(graph.length(strand) - 1)));
    }
    let entered = |strand: Strand| Some((strand, first_base[strand.index()]?));
    graph.strands().filter_map(entered).collect()
}

fn base_names(graph: &SequenceGraph, runs: &[Run]) -> StateNames {
    let mut names = Strings::default();
    names.push("start");
    for run in runs {
        let segment = graph.names[run.strand.segment()];
        let sign = if run.strand.is_forward() { "" } else { "-" };
        for base in run.first_base..graph.length(run.strand) {
            let offset = graph.stored_offset(run.strand, base) + 1;
            names.push(&format!("{segment}:{offset}{sign}"));
        }
    }
    StateNames::Given(names)
}
