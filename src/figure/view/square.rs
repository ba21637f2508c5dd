//! The pruned square: as much of it as stays legible.

use rustc_hash::FxHashSet;

use super::cycle_steps::CycleSteps;
use super::graph::{PANEL_ASPECT, View, arcs_among, merged, surroundings};
use crate::automaton::Dfa;
use crate::figure::{Graph, Node, Role, part_caption};
use crate::language::analysis::Analysis;
use crate::language::colex::End;
use crate::language::{Pair, SquareSize, overlapping_pairs, pair_steps};

const MOST_PAIRS: usize = 20;
const MOST_ARCS: usize = 36;

/// How many pairs stand for a square that is too large to draw.
const EXCERPT: usize = 10;

/// A cycle is drawn whole up to this length.
const LONGEST_CYCLE: usize = 32;

const SWAPPED: &str = "Not drawn: the same pairs with their states swapped.";

/// How many pairs are looked at in choosing what to draw.
const SURVEYED: usize = 300;

pub fn square_view(analysis: &Analysis, size: SquareSize) -> View {
    let dfa = &analysis.dfa;
    let names = analysis.names();
    let cycle = CycleSteps::of(analysis);
    let by_infimum = analysis.intervals.sorted_by(End::Inf);
    let surveyed: Vec<Pair> = overlapping_pairs(&analysis.intervals, &by_infimum)
        .take(SURVEYED)
        .collect();
    let selection = whole_components(dfa, &cycle, &surveyed, size);
    let is_excerpt = selection.is_none();
    let Selection { shown, caption } = selection.unwrap_or_else(|| Selection {
        shown: excerpt(analysis, &cycle, surveyed),
        caption: None,
    });

    let role = |on_cycle: bool| if on_cycle { Role::Both } else { Role::Plain };
    let node = |&pair: &Pair| Node {
        label: names.of_pair(pair),
        role: role(cycle.pairs().any(|other| other == pair)),
        ..Node::default()
    };
    let arcs = arcs_among(
        &shown,
        |pair| pair_steps(&dfa.out, pair),
        |pair, label| role(cycle.has_step(pair, label)),
    );
    let mut graph = Graph {
        nodes: shown.iter().map(node).collect(),
        edges: merged(arcs, &dfa.alphabet),
        ..Graph::default()
    };
    let node_of = |pair: Pair| shown.iter().position(|&other| other == pair);
    cycle.close(&mut graph, &dfa.alphabet, Role::Both, node_of);
    let caption = if is_excerpt {
        Some(part_caption(&graph, size.states, "pairs"))
    } else {
        caption
    };
    let states = shown.iter().map(|&(u, v)| vec![u, v]).collect();
    View {
        caption,
        total: size.states,
        ..View::laid_out(graph, states, PANEL_ASPECT)
    }
}

/// The pairs to draw, and what that leaves out.
struct Selection {
    shown: Vec<Pair>,
    caption: Option<String>,
}

/// Where the transitions of a pair lead in the pruned square.
fn successors(dfa: &Dfa, pair: Pair) -> impl Iterator<Item = Pair> {
    pair_steps(&dfa.out, pair)
        .map(|(_, next)| next)
        .filter(|(u, v)| u != v)
}

/// All of the square but its mirror images, and if need be its isolated pairs. `None` if that is
/// still too much to draw.
fn whole_components(
    dfa: &Dfa,
    cycle: &CycleSteps,
    surveyed: &[Pair],
    size: SquareSize,
) -> Option<Selection> {
    // The survey lists a pair in one orientation, and the size counts both.
    if size.states > 2 * SURVEYED as u64 {
        return None;
    }
    let successors = |pair| successors(dfa, pair);
    let fits = |pairs: &[Pair]| {
        pairs.len() <= MOST_PAIRS
            && pairs.iter().flat_map(|&pair| successors(pair)).count() <= MOST_ARCS
    };
    // The cycle comes first, so that it is drawn and not its mirror image.
    let seeds = cycle.pairs().take(1).chain(surveyed.iter().copied());
    let mut components = unmirrored(seeds, successors);

    let shown = components.concat();
    if fits(&shown) {
        let caption = (size.states > shown.len() as u64).then(|| SWAPPED.into());
        return Some(Selection { shown, caption });
    }

    components.retain(|pairs| pairs.len() > 1 || successors(pairs[0]).next().is_some());
    let shown = components.concat();
    if shown.is_empty() || !fits(&shown) {
        return None;
    }
    let caption = Some(
        "Not drawn: these pairs with their states swapped, and pairs with no transition.".into(),
    );
    Some(Selection { shown, caption })
}

/// A few pairs of a large square: on and around the cycle, if there is one.
fn excerpt(analysis: &Analysis, cycle: &CycleSteps, mut surveyed: Vec<Pair>) -> Vec<Pair> {
    let successors = |pair| successors(&analysis.dfa, pair);
    match cycle.pairs().count() {
        0 => {
            surveyed.sort_by_key(|&pair| successors(pair).next().is_none());
            let seeds = surveyed.iter().take(EXCERPT);
            let walks =
                seeds.flat_map(|&seed| surroundings([seed].into_iter(), EXCERPT, successors));
            surroundings(walks, EXCERPT, successors)
        }
        length @ ..=LONGEST_CYCLE => {
            surroundings(cycle.pairs(), length.max(EXCERPT * 2 / 3), successors)
        }
        _ => cycle.pairs().take(EXCERPT).collect(),
    }
}

/// The connected parts that hold `pairs`, less each part that is only another with its halves
/// swapped.
fn unmirrored<I: Iterator<Item = Pair>>(
    pairs: impl Iterator<Item = Pair> + Clone,
    successors: impl Fn(Pair) -> I,
) -> Vec<Vec<Pair>> {
    let both_ways = pairs.clone().flat_map(|(u, v)| [(u, v), (v, u)]);
    let arcs: Vec<(Pair, Pair)> = both_ways
        .flat_map(|pair| successors(pair).map(move |next| (pair, next)))
        .collect();
    let neighbours = |pair| {
        arcs.iter()
            .flat_map(|&(a, b)| [(a, b), (b, a)])
            .filter(move |arc| arc.0 == pair)
            .map(|arc| arc.1)
    };
    let mut covered = FxHashSet::default();
    let mut components = Vec::new();
    for pair in pairs {
        if !covered.contains(&pair) {
            // One pair too many is enough to show that the part does not fit.
            let component = surroundings([pair].into_iter(), MOST_PAIRS + 1, neighbours);
            covered.extend(component.iter().flat_map(|&(u, v)| [(u, v), (v, u)]));
            components.push(component);
        }
    }
    components
}
