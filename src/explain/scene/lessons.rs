//! The material of the lessons: the full square, the witness in motion, and the sorted prefixes.

use super::Model;
use crate::automaton::{State, Symbol};
use crate::figure::view::{LabelledArc, View, merged};
use crate::figure::{Graph, Node, Point, Role};
use crate::language::Pair;
use crate::language::colex;

/// Why a pair is pruned from the square, or that it is not.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pruning {
    Kept,
    Same,
    /// One word alone reaches this state, so its open interval is empty.
    OneWord(State),
    Apart,
}

impl Pruning {
    pub fn tag(self) -> &'static str {
        match self {
            Pruning::Kept => "kept",
            Pruning::Same => "same",
            Pruning::OneWord(_) => "dot",
            Pruning::Apart => "apart",
        }
    }
}

/// One moment of the witness's animation.
#[derive(Clone, Debug, PartialEq)]
pub struct Frame {
    /// What each token has read.
    pub read: [Vec<Symbol>; 2],
    /// How many words of the alternation have been reached.
    pub reached: usize,
}

impl Model {
    /// The full square is drawn as a graph up to this many states.
    const SQUARED: usize = 5;
    /// The animation goes round the loop for about this many letters.
    const ANIMATED_LETTERS: usize = 12;

    pub fn pairs(&self) -> impl Iterator<Item = Pair> + Clone + use<> {
        let n = self.states.len() as State;
        (0..n).flat_map(move |u| (0..n).map(move |v| (u, v)))
    }

    pub fn pruning(&self, (u, v): Pair) -> Pruning {
        let [first, second] = [u, v].map(|state| self.state(state).interval);
        if u == v {
            Pruning::Same
        } else if first.is_empty() {
            Pruning::OneWord(u)
        } else if second.is_empty() {
            Pruning::OneWord(v)
        } else if first.overlaps(second) {
            Pruning::Kept
        } else {
            Pruning::Apart
        }
    }

    pub fn pruning_in_words(&self, (u, v): Pair) -> String {
        let [first, second] = [u, v].map(|state| &self.state(state).name);
        let reason = match self.pruning((u, v)) {
            Pruning::Kept => "stays: the two intervals overlap".into(),
            Pruning::Same => "goes: it is one state twice".into(),
            Pruning::OneWord(state) => {
                format!(
                    "goes: one word alone reaches {}, and one word cannot alternate",
                    self.state(state).name
                )
            }
            Pruning::Apart => {
                let (low, high) = if self.state(u).interval.inf < self.state(v).interval.inf {
                    (first, second)
                } else {
                    (second, first)
                };
                format!(
                    "goes: every word that reaches {low} comes before every word that reaches {high}"
                )
            }
        };
        format!("({first}, {second}) {reason}.")
    }

    /// All pairs on a grid, if they are few.
    pub fn full_square(&self) -> Option<View> {
        let n = self.states.len();
        if n > Self::SQUARED {
            return None;
        }
        let node = |(u, v): Pair| Node {
            label: format!("{}, {}", self.state(u).name, self.state(v).name),
            ..Node::default()
        };
        let number = |(u, v): Pair| u as usize * n + v as usize;
        let mut arcs = Vec::new();
        for (u, v) in self.pairs() {
            for &(label, first) in &self.state(u).out {
                if let Some(second) = self.next(v, label) {
                    arcs.push(LabelledArc {
                        from: number((u, v)),
                        to: number((first, second)),
                        label,
                        role: Role::Plain,
                    });
                }
            }
        }
        let graph = Graph {
            nodes: self.pairs().map(node).collect(),
            edges: merged(arcs, &self.alphabet),
            ..Graph::default()
        };
        let longest = graph
            .nodes
            .iter()
            .map(|node| node.label.chars().count())
            .max()
            .unwrap_or(0)
            .min(20);
        let step = Point::new(90.0 + 9.0 * longest as f64, 96.0);
        let positions: Vec<Point> = self
            .pairs()
            .map(|(u, v)| Point::new(f64::from(v) * step.x, f64::from(u) * step.y))
            .collect();
        let states = self.pairs().map(|(u, v)| vec![u, v]).collect();
        Some(View::new(graph, positions.into(), states))
    }

    /// The first words of the alternation α, β, αg, βg, …, and the frames in which two tokens read
    /// them.
    pub fn animation(&self) -> Option<(Vec<Vec<Symbol>>, Vec<Frame>)> {
        let witness = self.witness.as_ref()?;
        let turn = witness.gamma.repeat(witness.power);
        let rounds = (Self::ANIMATED_LETTERS / turn.len()).clamp(1, 3);
        let starts = [&witness.alpha, &witness.beta];
        let words = (0..=rounds)
            .flat_map(|round| starts.map(|start| [&start[..], &turn.repeat(round)].concat()));

        let mut frame = Frame {
            read: Default::default(),
            reached: 0,
        };
        let mut frames = vec![frame.clone()];
        for (token, start) in starts.into_iter().enumerate() {
            // An empty word gets a frame too, in which its token stays at the start.
            for length in usize::from(!start.is_empty())..=start.len() {
                frame.read[token] = start[..length].to_vec();
                frame.reached += usize::from(length == start.len());
                frames.push(frame.clone());
            }
        }
        for (at, &symbol) in (1..).zip(&turn.repeat(rounds)) {
            for read in &mut frame.read {
                read.push(symbol);
            }
            frame.reached = 2 + 2 * (at / turn.len());
            frames.push(frame.clone());
        }
        Some((words.collect(), frames))
    }

    /// The prefixes of the language with their states, in co-lex order: all of each length up to
    /// `longest`, for as many lengths as `most` words allow.
    pub fn prefixes(&self, longest: usize, most: usize) -> Vec<(Vec<Symbol>, State)> {
        let Some(start) = self.run(&[]) else {
            return Vec::new();
        };
        let mut all = vec![(Vec::new(), start)];
        let mut layer = 0..1;
        for _ in 0..longest {
            let next_layer_size: usize = all[layer.clone()]
                .iter()
                .map(|&(_, state)| self.state(state).out.len())
                .sum();
            if all.len() + next_layer_size > most {
                break;
            }
            for at in layer.clone() {
                let (word, state) = all[at].clone();
                for &(label, next) in &self.state(state).out {
                    all.push(([&word[..], &[label]].concat(), next));
                }
            }
            layer = layer.end..all.len();
        }
        all.sort_by(|(a, _), (b, _)| colex::compare(a, b));
        all
    }
}
