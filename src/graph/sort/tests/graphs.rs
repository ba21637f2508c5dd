//! Graphs to test on.

use fastrand::Rng;

use crate::automaton::{Nfa, NfaBuilder, State};

/// From edges such as `s a t`, between commas.
pub fn graph(starts: &[&str], edges: &str) -> Nfa {
    let mut builder = NfaBuilder::default();
    for start in starts {
        let start = builder.state(start);
        builder.start(start);
    }
    for edge in edges.split(',').filter(|edge| !edge.is_empty()) {
        let parts: Vec<&str> = edge.split_whitespace().collect();
        let from = builder.state(parts[0]);
        let label = builder.symbol(parts[1]);
        let to = builder.state(parts[2]);
        builder.transition(from, label, to);
    }
    builder.finish()
}

/// A graph under construction, with numbers for names.
#[derive(Default)]
pub struct Draft {
    pub states: u32,
    pub starts: Vec<u32>,
    /// Source, label and target.
    pub edges: Vec<[u32; 3]>,
}

impl Draft {
    pub fn add_state(&mut self) -> u32 {
        self.states += 1;
        self.states - 1
    }

    /// The graph with its states and edges shuffled, so that nothing betrays an order.
    pub fn shuffled(mut self, rng: &mut Rng) -> Nfa {
        let mut builder = NfaBuilder::default();
        let mut numbers: Vec<State> = (0..self.states)
            .map(|state| builder.state(&state.to_string()))
            .collect();
        rng.shuffle(&mut numbers);
        rng.shuffle(&mut self.edges);
        for start in self.starts {
            builder.start(numbers[start as usize]);
        }
        for [from, label, to] in self.edges {
            let label = builder.symbol(&label.to_string());
            builder.transition(numbers[from as usize], label, numbers[to as usize]);
        }
        builder.finish()
    }
}

/// Any edges at all, though most states are entered by one label.
pub fn arbitrary(rng: &mut Rng, states: u32) -> Draft {
    let labels = rng.u32(1..=3);
    let entering: Vec<u32> = (0..states).map(|_| rng.u32(..labels)).collect();
    let mut edges = Vec::new();
    for _ in 0..rng.u32(..=states + 3) {
        let to = rng.u32(..states);
        let is_stray = rng.u32(..30) == 0;
        let label = entering[to as usize] + u32::from(is_stray);
        edges.push([rng.u32(..states), label, to]);
    }
    let starts = (0..states).filter(|_| rng.u32(..20) == 0).collect();
    Draft {
        states,
        starts,
        edges,
    }
}

/// A Wheeler graph in the order of its numbers. Each label's edges climb like a staircase.
pub fn planted(rng: &mut Rng, states: u32, labels: u32) -> Draft {
    let sources = rng.u32(..=states / 2);
    let mut entering: Vec<u32> = (sources..states).map(|_| rng.u32(..labels)).collect();
    entering.sort_unstable();
    let mut edges = Vec::new();
    for label in 0..labels {
        let entered = (sources..).zip(&entering).filter(|(_, own)| **own == label);
        let mut targets: Vec<u32> = entered.map(|(state, _)| state).collect();
        if targets.is_empty() {
            continue;
        }
        for _ in 0..rng.usize(..=targets.len()) {
            targets.push(targets[rng.usize(..targets.len())]);
        }
        let reach = if rng.bool() { states } else { sources.max(1) };
        let mut origins: Vec<u32> = targets.iter().map(|_| rng.u32(..reach)).collect();
        targets.sort_unstable();
        origins.sort_unstable();
        let staircase = origins.into_iter().zip(targets);
        edges.extend(staircase.map(|(from, to)| [from, label, to]));
    }
    Draft {
        states,
        starts: Vec::new(),
        edges,
    }
}

/// Sources of which, in each triple, the second must lie between the other two. This is the
/// reduction that makes the question NP-hard.
pub fn betweenness(sources: u32, triples: &[[u32; 3]]) -> Draft {
    let mut draft = Draft {
        states: sources,
        ..Draft::default()
    };
    for (label, &[left, middle, right]) in (0..).zip(triples) {
        for outer in [left, right] {
            let target = draft.add_state();
            draft.edges.push([outer, label, target]);
            draft.edges.push([middle, label, target]);
        }
    }
    draft
}

pub fn random_triples(rng: &mut Rng, sources: u32, count: usize) -> Vec<[u32; 3]> {
    let mut all: Vec<u32> = (0..sources).collect();
    let triple = |_| {
        rng.shuffle(&mut all);
        [all[0], all[1], all[2]]
    };
    (0..count).map(triple).collect()
}
