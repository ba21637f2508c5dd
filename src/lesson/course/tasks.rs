//! Marks the tasks of the course.

use crate::automaton::{Nfa, State, Symbol};
use crate::explain::scene::{Pruning, Scene, Sorting};
use crate::format::{ReadOptions, read_everyday};
use crate::language::analysis::Analysis;
use crate::language::{Pair, pair_steps};
use crate::lesson::exercise::Marking;
use crate::limits::Limits;

/// One of the course's own small automata, with all that the playground shows of it.
#[derive(Clone, PartialEq)]
pub struct Specimen {
    pub nfa: Nfa,
    pub scene: Scene,
    pub sorting: Sorting,
}

impl Specimen {
    pub fn read(text: &str) -> Self {
        let parsed =
            read_everyday(text, &ReadOptions::default()).expect("a test reads every chapter");
        Specimen::of(parsed.nfa)
    }

    pub fn of(nfa: Nfa) -> Self {
        Specimen {
            scene: Scene::new(&analyse(&nfa)),
            sorting: Sorting::of(&nfa, &Limits::PAGE),
            nfa,
        }
    }

    /// The states at which some path that spells `word` ends, in increasing order.
    pub fn reached(&self, word: &[Symbol]) -> Vec<State> {
        let mut states: Vec<State> = (0..self.nfa.state_count() as State).collect();
        for &label in word {
            let edges = self.nfa.transitions.iter();
            let followed = edges.filter(|edge| edge.label == label && states.contains(&edge.from));
            states = followed.map(|edge| edge.to).collect();
        }
        states.sort_unstable();
        states.dedup();
        states
    }
}

fn analyse(nfa: &Nfa) -> Analysis {
    Analysis::new(nfa.clone(), &Limits::PAGE).expect("the course's automata are tiny")
}

/// Why `first` comes before `second` in co-lex order, or `None` if it does not.
fn why_before(first: &str, second: &str) -> Option<String> {
    if first.chars().rev().ge(second.chars().rev()) {
        return None;
    }
    let from_the_end = first.chars().rev().zip(second.chars().rev());
    let reason = match from_the_end.enumerate().find(|(_, (a, b))| a != b) {
        Some((0, (a, b))) => format!("it ends in {a}, and {second} ends in {b}"),
        Some((_, (a, b))) => format!("read from the end, they first differ in {a} against {b}"),
        None => "read from the end they agree, and it runs out first".into(),
    };
    Some(format!("{first} comes before {second}: {reason}."))
}

pub fn mark_sorted_words(words: &[String]) -> Marking {
    match words
        .windows(2)
        .find_map(|pair| why_before(&pair[1], &pair[0]))
    {
        Some(reason) => Marking::wrong(reason),
        None => Marking::right(""),
    }
}

pub fn mark_next_word(picked: &str, remaining: &[&str]) -> Marking {
    match remaining.iter().find_map(|other| why_before(other, picked)) {
        Some(reason) => Marking::wrong(reason),
        None => Marking::right(""),
    }
}

/// Marks `picked` as the states at which `prefix` ends. The prefix is not empty.
pub fn mark_reached(specimen: &Specimen, prefix: &[Symbol], picked: &[State]) -> Marking {
    let (nfa, reached) = (&specimen.nfa, specimen.reached(prefix));
    let letter = nfa.label(prefix[prefix.len() - 1]);
    if let Some(&stray) = picked.iter().find(|state| !reached.contains(state)) {
        return Marking::wrong(format!(
            "No edge labelled {letter} leads from a highlighted state to {}.",
            nfa.name(stray)
        ));
    }
    if reached.iter().any(|state| !picked.contains(state)) {
        return Marking::wrong(format!(
            "One is missing. Follow every edge labelled {letter} from the highlighted states."
        ));
    }
    Marking::right("")
}

/// The same language, with one copy of `state` for each edge that enters it. The state must have no
/// loop.
pub fn split_state(nfa: &Nfa, state: State) -> Nfa {
    let entering: Vec<_> = nfa
        .transitions
        .iter()
        .filter(|edge| edge.to == state)
        .collect();
    if entering.len() < 2 {
        return nfa.clone();
    }
    let copies: Vec<String> = (1..=entering.len())
        .map(|copy| format!("{}{copy}", nfa.name(state)))
        .collect();
    let names_of = |other: State| {
        if other == state {
            copies.clone()
        } else {
            vec![nfa.name(other).into_owned()]
        }
    };
    let mut edges = Vec::new();
    for edge in &nfa.transitions {
        let to = match entering.iter().position(|&other| other == edge) {
            Some(copy) => copies[copy].clone(),
            None => nfa.name(edge.to).into_owned(),
        };
        for from in names_of(edge.from) {
            edges.push((from, nfa.label(edge.label), to.clone()));
        }
    }
    let accepting = (0..).zip(&nfa.accepting).filter(|(_, accepts)| **accepts);
    let accepting: Vec<String> = accepting.flat_map(|(other, _)| names_of(other)).collect();
    Nfa::new(
        &nfa.name(nfa.starts[0]),
        accepting.iter().map(String::as_str),
        edges
            .iter()
            .map(|(from, label, to)| (&**from, *label, &**to)),
    )
}

/// Marks two states of the minimum DFA as a pair on a cycle of the pruned square.
pub fn mark_pair(specimen: &Specimen, pair: Pair) -> Marking {
    let model = specimen
        .scene
        .model
        .as_ref()
        .expect("the course's automata are tiny");
    let [u, v] = [pair.0, pair.1].map(|state| &model.state(state).name);
    match model.pruning(pair) {
        Pruning::Kept => {}
        Pruning::OneWord(state) => {
            let name = &model.state(state).name;
            return Marking::wrong(format!(
                "Only one word reaches {name}, so it has no bar to overlap."
            ));
        }
        Pruning::Same | Pruning::Apart => {
            return Marking::wrong(format!(
                "The bars of {u} and {v} do not overlap, so their words never mix. Bars that only \
                 touch do not overlap."
            ));
        }
    }
    let dfa = analyse(&specimen.nfa).dfa.clone();
    let mut reachable: Vec<Pair> = Vec::new();
    let mut stack = vec![pair];
    while let Some(here) = stack.pop() {
        for (_, next) in pair_steps(&dfa.out, here) {
            if !reachable.contains(&next) {
                reachable.push(next);
                stack.push(next);
            }
        }
    }
    if reachable.contains(&pair) {
        Marking::right("")
    } else {
        Marking::wrong(format!(
            "The bars of {u} and {v} overlap, but no word loops on both."
        ))
    }
}
