//! The pruned square: as much of it as stays legible.

use rustc_hash::FxHashSet;

use super::cycle_steps::CycleSteps;
use super::graph::{LabelledArc, PANEL_ASPECT, View, merged, surroundings};
use crate::analysis::Analysis;
use crate::colex::End;
use crate::diagram::{Graph, Node, Role};
use crate::numbers::{counted, grouped};
use crate::recognize::{Pair, SquareSize, overlapping_pairs, pair_steps};

const MOST_PAIRS: usize = 20;
const MOST_ARCS: usize = 36;

/// How many pairs stand for a square that is too large to draw.
const EXCERPT: usize = 10;

/// A cycle is drawn whole up to this length.
const LONGEST_CYCLE: usize = 32;

/// How many pairs are looked at in choosing what to draw.
const SURVEYED: usize = 300;

pub(crate) fn square_view(analysis: &Analysis, size: SquareSize) -> View {
    let (dfa, names, loops) = (&analysis.dfa, analysis.names(), CycleSteps::of(analysis));
    let (shown, caption) = choose(analysis, &loops, size);
    let role = |on_cycle: bool| if on_cycle { Role::Both } else { Role::Plain };
    let node = |&pair: &Pair| Node {
        label: names.of_pair(pair),
        role: role(loops.0.iter().any(|step| step.0 == pair)),
        ..Node::default()
    };
    let mut arcs = Vec::new();
    for (from, &pair) in shown.iter().enumerate() {
        for (label, next) in pair_steps(&dfa.out, pair) {
            if let Some(to) = shown.iter().position(|&other| other == next) {
                let role = role(loops.0.contains(&(pair, label)));
                arcs.push(LabelledArc {
                    from,
                    to,
                    label,
                    role,
                });
            }
        }
    }
    let graph = Graph {
        nodes: shown.iter().map(node).collect(),
        edges: merged(arcs, &dfa.alphabet),
    };
    let states = shown.iter().map(|&(u, v)| vec![u, v]).collect();
    View {
        caption,
        total: size.states,
        ..View::laid_out(graph, states, PANEL_ASPECT)
    }
}

/// The pairs to draw, and what that leaves out.
fn choose(
    analysis: &Analysis,
    loops: &CycleSteps,
    size: SquareSize,
) -> (Vec<Pair>, Option<String>) {
    let successors = |pair| {
        pair_steps(&analysis.dfa.out, pair)
            .map(|(_, next)| next)
            .filter(|(u, v)| u != v)
    };
    let sorted = analysis.intervals.sorted_by(End::Inf);
    let surveyed: Vec<Pair> = overlapping_pairs(&analysis.intervals, &sorted)
        .take(SURVEYED)
        .collect();
    let cycle = loops.0.iter().map(|step| step.0);

    if size.states <= 2 * SURVEYED as u64 {
        let components = unmirrored(
            cycle.clone().take(1).chain(surveyed.iter().copied()),
            successors,
        );
        let lone = |component: &&Vec<Pair>| {
            component.len() == 1 && successors(component[0]).next().is_none()
        };
        let all = components.concat();
        let linked: Vec<Pair> = components
            .iter()
            .filter(|component| !lone(component))
            .flatten()
            .copied()
            .collect();
        let fits = |pairs: &[Pair]| {
            pairs.len() <= MOST_PAIRS
                && pairs.iter().flat_map(|&pair| successors(pair)).count() <= MOST_ARCS
        };
        if fits(&all) {
            let mirrors = size.states - all.len() as u64;
            return (
                all,
                (mirrors > 0).then(|| format!("Not drawn: {}.", counted(mirrors, "mirror pair"))),
            );
        }
        if fits(&linked) && !linked.is_empty() {
            let rest = counted(size.states - linked.len() as u64, "pair");
            return (
                linked,
                Some(format!(
                    "Not drawn: {rest} that mirror these or have no transition."
                )),
            );
        }
    }

    let length = analysis
        .verdict
        .witness()
        .map_or(0, |witness| witness.gamma().len());
    let (shown, place) = if length == 0 {
        let mut seeds = surveyed;
        seeds.sort_by_key(|&pair| successors(pair).next().is_none());
        let walks = seeds
            .iter()
            .take(EXCERPT)
            .flat_map(|&seed| surroundings([seed].into_iter(), EXCERPT, successors));
        (
            surroundings(walks, EXCERPT, successors),
            "from which every walk ends".into(),
        )
    } else if length <= LONGEST_CYCLE {
        let shown = surroundings(cycle, length.max(EXCERPT * 2 / 3), successors);
        let place = if shown.len() > length {
            "around the cycle"
        } else {
            "which are the cycle"
        };
        (shown, place.into())
    } else {
        (
            cycle.take(EXCERPT).collect(),
            format!("which begin a cycle of {}", counted(length as u64, "step")),
        )
    };
    let caption = format!(
        "Too large to draw: {} of {} pairs, {place}.",
        shown.len(),
        grouped(size.states)
    );
    (shown, Some(caption))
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
    let (mut covered, mut components) = (FxHashSet::default(), Vec::new());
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
