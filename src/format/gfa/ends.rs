//! Chooses where the words of a sequence graph start and end.
//!
//! In goes a graph, and out come start strands and end strands such that every path, link and
//! segment lies, on one of its strands, on a walk from a start to an end.
//!
//! The first choice is the forward strands that no link enters, and all strands that no link
//! leaves. Where either is lacking, the paths' own ends stand in. That covers a graph that is stored
//! in one direction, and leaves out its mirror image. Each path, link or segment that is still left
//! out then gets a start that leads to it and an end that it leads to: a loose end if there is one,
//! else the end of a path, else a strand on a circle. Adding a start or an end never uncovers
//! anything, so one pass is enough. Each strand is visited a constant number of times, so the time
//! is linear in the segments, links and paths.

use super::graph::{SequenceGraph, Span, Strand};
use crate::automaton::Rows;

pub(super) struct Ends {
    pub starts: Vec<Strand>,
    pub ends: Vec<Strand>,
    /// For each strand, whether a walk from a start to an end passes it.
    pub is_used: Vec<bool>,
    /// A start that a link enters, or else an end that a link leaves.
    pub cut: Option<Strand>,
}

pub(super) fn choose(graph: &SequenceGraph) -> Ends {
    let links = graph.links.iter().map(|link| link.span);
    let steps = links.clone().map(|span| (span.from.0, span.to.0));
    let successors = Rows::group(graph.strand_count(), steps);
    let is_source = |strand: &Strand| successors[strand.flipped().0].is_empty();
    let sources: Vec<Strand> = graph.strands().filter(is_source).collect();
    let (forward, reversed): (Vec<Strand>, Vec<Strand>) =
        sources.iter().partition(|strand| strand.is_forward());
    let path_starts: Vec<Strand> = graph.paths.iter().map(|path| path.from).collect();
    let path_ends: Vec<Strand> = graph.paths.iter().map(|path| path.to.flipped()).collect();

    // Each link has a mirror image, so an end is a start on the other strand. A circle is cut
    // before its first segment and after its last.
    let on_circles = upstream_first(&successors, graph.strands());
    let mut starts = Side::new(
        &successors,
        [&forward, &reversed, &path_starts, &on_circles],
    );
    let on_circles = upstream_first(&successors, graph.strands().rev());
    let mut ends = Side::new(&successors, [&forward, &reversed, &path_ends, &on_circles]);
    starts.add_all(if forward.is_empty() {
        &path_starts
    } else {
        &forward
    });
    ends.add_all(if sources.is_empty() {
        &path_ends
    } else {
        &sources
    });

    let segments = graph.strands().step_by(2).map(|strand| Span {
        from: strand,
        to: strand,
    });
    for span in graph.paths.iter().copied().chain(links).chain(segments) {
        let is_covered = |span: Span| starts.reaches(span.from) && ends.reaches(span.to.flipped());
        if is_covered(span) || is_covered(span.mirrored()) {
            continue;
        }
        // The strand that joins what is already read is preferred, so that little is read twice.
        let joins = |span: Span| starts.reaches(span.to);
        let span = if !joins(span) && joins(span.mirrored()) {
            span.mirrored()
        } else {
            span
        };
        starts.reach(span.from);
        ends.reach(span.to.flipped());
    }

    let is_used = |strand: Strand| starts.reaches(strand) && ends.reaches(strand.flipped());
    let mut chosen = starts.chosen.iter().chain(&ends.chosen);
    Ends {
        is_used: graph.strands().map(is_used).collect(),
        cut: chosen.find(|strand| !is_source(strand)).copied(),
        ends: ends.chosen.iter().map(|end| end.flipped()).collect(),
        starts: starts.chosen,
    }
}

/// A growing set of starts, and the strands that they lead to.
struct Side<'a> {
    successors: &'a Rows<u32>,
    /// For each strand, the best start that would lead to it.
    origin: Vec<Strand>,
    chosen: Vec<Strand>,
    is_reached: Vec<bool>,
}

impl<'a> Side<'a> {
    /// `candidates` has every strand, and the better starts first.
    fn new(successors: &'a Rows<u32>, candidates: [&[Strand]; 4]) -> Self {
        let mut origin = vec![Strand(0); successors.len()];
        let mut has_origin = vec![false; successors.len()];
        for &candidate in candidates.into_iter().flatten() {
            for strand in spread(successors, candidate, &mut has_origin) {
                origin[strand.index()] = candidate;
            }
        }
        Side {
            successors,
            origin,
            chosen: Vec::new(),
            is_reached: vec![false; successors.len()],
        }
    }

    fn reaches(&self, strand: Strand) -> bool {
        self.is_reached[strand.index()]
    }

    fn add_all(&mut self, starts: &[Strand]) {
        for &start in starts {
            self.chosen.push(start);
            spread(self.successors, start, &mut self.is_reached);
        }
    }

    /// Adds a start that leads to `strand`, unless there is one.
    fn reach(&mut self, strand: Strand) {
        if !self.reaches(strand) {
            self.add_all(&[self.origin[strand.index()]]);
        }
    }
}

/// Marks the strands that `start` leads to, and lists those that were not yet marked.
fn spread(successors: &Rows<u32>, start: Strand, is_marked: &mut [bool]) -> Vec<Strand> {
    let mut found = Vec::new();
    if !std::mem::replace(&mut is_marked[start.index()], true) {
        found.push(start);
    }
    let mut done = 0;
    while let Some(&strand) = found.get(done) {
        done += 1;
        for &next in &successors[strand.0] {
            if !std::mem::replace(&mut is_marked[next as usize], true) {
                found.push(Strand(next));
            }
        }
    }
    found
}

/// The roots of a search from each of `strands` in turn, the last first. No earlier root leads to a
/// later one, so the first of this list that leads to a strand lies as far upstream as any.
fn upstream_first(successors: &Rows<u32>, strands: impl Iterator<Item = Strand>) -> Vec<Strand> {
    let mut is_seen = vec![false; successors.len()];
    let mut roots: Vec<Strand> = strands
        .filter(|&strand| !spread(successors, strand, &mut is_seen).is_empty())
        .collect();
    roots.reverse();
    roots
}
