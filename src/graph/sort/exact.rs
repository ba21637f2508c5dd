//! Decides one component of tied states exactly, and makes a failed search into a small proof.

use super::blocks::Blocks;
use super::budget::{Budget, Stop};
use super::conflict::Proof;
use super::graph::Edge;
use super::pairs::Pairs;
use super::search::transitive_order;
use crate::automaton::State;

/// Shrinking a proof may take this many times the steps of finding it, and the steps below besides.
const SHRINKING_FACTOR: u64 = 4;
const SHRINKING_STEPS: u64 = 5_000_000;

/// The ends of `edges`, in an order that keeps the blocks and in which no two edges from one block
/// cross. `position` is a guess at it, and the edges are sorted by the position of their target.
pub(super) fn order(
    blocks: &Blocks,
    position: &[u32],
    edges: Vec<Edge>,
    budget: &mut Budget,
) -> Result<Vec<State>, Stop> {
    let solve = |edges: &[Edge], budget: &mut Budget| {
        let pairs = Pairs::join(blocks, position, edges, budget)?;
        transitive_order(&pairs, budget)
    };
    let steps_before = budget.steps;
    if let Some(order) = solve(&edges, budget)? {
        return Ok(order);
    }
    let allowance = (steps_before - budget.steps).saturating_mul(SHRINKING_FACTOR);
    budget.steps = budget.steps.min(allowance.saturating_add(SHRINKING_STEPS));
    let core = shrink(edges, |edges| Ok(solve(edges, budget)?.is_none()));
    Err(Proof::NoOrder(with_reasons(blocks, core)).into())
}

/// Drops ever shorter runs of edges while no order exists for the rest. Unless the budget ends it
/// early, every edge of the result is needed.
fn shrink(
    mut edges: Vec<Edge>,
    mut has_no_order: impl FnMut(&[Edge]) -> Result<bool, Stop>,
) -> Vec<Edge> {
    let mut run = edges.len();
    while run > 1 {
        run = run.div_ceil(2);
        let mut first = 0;
        while first < edges.len() {
            let past = edges.len().min(first + run);
            let rest = [&edges[..first], &edges[past..]].concat();
            match has_no_order(&rest) {
                Ok(true) => edges = rest,
                Ok(false) => first = past,
                Err(_) => return edges,
            }
        }
    }
    edges
}

/// The search took the order of the blocks as given. This adds the edges that force it, wherever
/// two of `core` leave one block for different blocks, so that the proof stands alone.
fn with_reasons(blocks: &Blocks, core: Vec<Edge>) -> Vec<Edge> {
    let mut edges = core.clone();
    for run in core.chunk_by(|e, f| e.label == f.label && blocks.of(e.from) == blocks.of(f.from)) {
        let mut targets: Vec<State> = run.iter().map(|edge| edge.to).collect();
        targets.dedup();
        for &target in &targets {
            let later = targets.partition_point(|&other| blocks.of(other) <= blocks.of(target));
            for &other in &targets[later..] {
                edges.extend(blocks.reason([target, other]).chain.edges());
            }
        }
    }
    edges
}
