//! A small labelled graph with the words that reach its states: the content of a two-row picture.

use std::collections::VecDeque;

use serde::{Deserialize, Serialize};

use crate::automaton::{Alphabet, Dfa, EPSILON, Nfa, State, StateNames, Symbol};
use crate::figure::{Column, Emphasis, Node, RowEdge, TwoRows};
use crate::format::display_label;
use crate::graph::sort::Edge;
use crate::language::analysis::Analysis;
use crate::language::colex;

/// The largest graph that gets a picture.
pub const MOST_COLUMNS: usize = 100;
const MOST_EDGES: usize = 600;

/// How many words stand under a state.
const WORDS: usize = 3;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Picture {
    pub alphabet: Alphabet,
    pub states: Vec<Column>,
    pub edges: Vec<Edge>,
}

impl Picture {
    /// `None` if the graph is too large, or has an ε-move.
    pub fn of(nfa: &Nfa) -> Option<Self> {
        if nfa.state_count() > MOST_COLUMNS || nfa.transitions.len() > MOST_EDGES {
            return None;
        }
        let mut edges = Vec::new();
        for &edge in &nfa.transitions {
            if edge.label == EPSILON {
                return None;
            }
            if !edges.contains(&edge) {
                edges.push(edge);
            }
        }
        let column = |(state, words): (State, Vec<Vec<Symbol>>)| Column {
            node: Node {
                label: nfa.name(state).into_owned(),
                start: nfa.starts.contains(&state),
                accepting: nfa.accepting[state as usize],
                ..Node::default()
            },
            words: spelled(words, &nfa.alphabet),
            marked_below: false,
        };
        let mut picture = Picture {
            alphabet: nfa.alphabet.clone(),
            states: (0..)
                .zip(shortest_words(nfa, WORDS + 1))
                .map(column)
                .collect(),
            edges,
        };
        // The states of a trie are named after their words.
        if picture
            .states
            .iter()
            .all(|column| column.words == [column.node.label.as_str()])
        {
            for column in &mut picture.states {
                column.words.clear();
            }
        }
        Some(picture)
    }

    /// The minimum Wheeler DFA, each state tagged with the state of the minimum DFA that it copies.
    pub fn of_wheeler_dfa(analysis: &Analysis, wheeler_dfa: &Dfa) -> Option<Self> {
        if wheeler_dfa.state_count() > MOST_COLUMNS {
            return None;
        }
        let mut picture = Picture::of(&wheeler_dfa.to_nfa(StateNames::Numbers))?;
        let names = analysis.names();
        for (column, original) in picture
            .states
            .iter_mut()
            .zip(originals(wheeler_dfa, &analysis.dfa))
        {
            column.node.tag = Some(names.of(original));
        }
        Some(picture)
    }

    /// The states in the order of their numbers.
    pub fn numbered_order(&self) -> Vec<State> {
        (0..self.states.len() as State).collect()
    }

    /// The picture with the states in `order`. Its edges are parallel to [`Picture::edges`].
    pub fn in_order(&self, order: &[State]) -> TwoRows {
        let mut columns = vec![0; order.len()];
        for (column, &state) in order.iter().enumerate() {
            columns[state as usize] = column;
        }
        let is_used = |&label: &Symbol| self.edges.iter().any(|edge| edge.label == label);
        let used: Vec<Symbol> = (0..self.alphabet.len() as Symbol).filter(is_used).collect();
        let row_edge = |edge: &Edge| RowEdge {
            from: columns[edge.from as usize],
            to: columns[edge.to as usize],
            label: used.partition_point(|&label| label < edge.label),
            emphasis: Emphasis::Plain,
        };
        let name = |&label: &Symbol| display_label(&[self.alphabet.name(label)]);
        TwoRows {
            columns: order
                .iter()
                .map(|&state| self.states[state as usize].clone())
                .collect(),
            edges: self.edges.iter().map(row_edge).collect(),
            labels: used.iter().map(name).collect(),
            ..TwoRows::default()
        }
    }

    /// The graph again, with the same numbers for its states and labels.
    pub fn nfa(&self) -> Nfa {
        let nodes = || self.states.iter().map(|column| &column.node);
        let starts = (0..).zip(nodes()).filter(|(_, node)| node.start);
        Nfa {
            alphabet: self.alphabet.clone(),
            names: StateNames::Given(nodes().map(|node| &node.label).collect()),
            starts: starts.map(|(state, _)| state).collect(),
            accepting: nodes().map(|node| node.accepting).collect(),
            transitions: self.edges.clone(),
        }
    }
}

/// For each state of a trimmed DFA, the state of its language's minimum DFA that it copies. O(m log σ).
pub(crate) fn originals(dfa: &Dfa, minimal: &Dfa) -> Vec<State> {
    let mut originals = vec![None; dfa.state_count()];
    let mut unvisited = Vec::from_iter(dfa.start.zip(minimal.start));
    while let Some((state, original)) = unvisited.pop() {
        if originals[state as usize].replace(original).is_none() {
            let steps = dfa.out[state].iter();
            unvisited.extend(
                steps.filter_map(|step| Some((step.state, minimal.next(original, step.label)?))),
            );
        }
    }
    originals.into_iter().flatten().collect()
}

/// Up to `most` shortest words that reach each state: from the starts, or if there are none from
/// the states that no edge enters.
pub fn shortest_words(nfa: &Nfa, most: usize) -> Vec<Vec<Vec<Symbol>>> {
    let mut origins = nfa.starts.clone();
    if origins.is_empty() {
        let is_source = |&state: &State| nfa.transitions.iter().all(|edge| edge.to != state);
        origins = (0..nfa.state_count() as State).filter(is_source).collect();
    }
    let mut words = vec![Vec::new(); nfa.state_count()];
    let mut queue: VecDeque<(State, Vec<Symbol>)> = origins
        .into_iter()
        .map(|state| (state, Vec::new()))
        .collect();
    while let Some((state, word)) = queue.pop_front() {
        let known = &mut words[state as usize];
        if known.len() == most || known.contains(&word) {
            continue;
        }
        for edge in nfa.transitions.iter().filter(|edge| edge.from == state) {
            queue.push_back((edge.to, [&word[..], &[edge.label]].concat()));
        }
        known.push(word);
    }
    words
}

/// The shortest of `words` in co-lex order, and an ellipsis if there are more.
fn spelled(mut words: Vec<Vec<Symbol>>, alphabet: &Alphabet) -> Vec<String> {
    let has_more = words.len() > WORDS;
    words.truncate(WORDS);
    words.sort_by(|a, b| colex::compare(a, b));
    let mut spelled: Vec<String> = words.iter().map(|word| alphabet.show(word)).collect();
    if has_more {
        spelled.push("…".into());
    }
    spelled
}
