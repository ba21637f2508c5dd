//! Translates the tree of a regex into an NFA, in time linear in the NFA.
//!
//! Each node is built between two given states, and adds no transition into the first or out of the
//! second. So the branches of a union share their ends, and only repetition and the empty word cost
//! ε-moves. A counted repetition is written out, so the size is checked before anything is built.

use super::assertion::{Guard, remove_guards};
use super::charset::CharSet;
use super::tree::{Count, Id, Node, Tree};
use crate::automaton::{EPSILON, Nfa, NfaBuilder, State, StateNames};
use crate::error::Result;
use crate::format::source::Source;

const START: State = 0;
const ACCEPT: State = 1;

/// A regex that has been parsed, in either syntax.
pub(crate) struct Expression {
    pub(super) tree: Tree,
    pub(super) root: Id,
}

impl Expression {
    /// The automaton. Its alphabet has the symbols in use, and those of `also`.
    pub fn to_nfa(&self, source: &mut Source, also: &CharSet) -> Result<Nfa> {
        let mut size = self.tree.size(self.root);
        size.states = size.states.saturating_add(2);
        size.check(source)?;
        source.is_made_up = true;

        let mut translation = Translation {
            builder: NfaBuilder::default(),
            state_count: 2,
            guards: Vec::new(),
            pending: Vec::new(),
        };
        for c in also.chars() {
            translation.builder.symbol(c.encode_utf8(&mut [0; 4]));
        }
        translation.schedule(self.root, START, ACCEPT);
        while let Some(task) = translation.pending.pop() {
            translation.build(self.tree.node(task.id), task.from, task.to);
        }
        let mut accepting = vec![false; translation.state_count as usize];
        accepting[ACCEPT as usize] = true;
        let nfa = Nfa {
            names: StateNames::Numbers,
            starts: vec![START],
            accepting,
            ..translation.builder.finish()
        };
        if translation.guards.is_empty() {
            return Ok(nfa);
        }
        remove_guards(source, nfa, &translation.guards)
    }
}

/// A node that is still to be built between two states.
struct Task {
    id: Id,
    from: State,
    to: State,
}

struct Translation {
    builder: NfaBuilder,
    state_count: State,
    guards: Vec<Guard>,
    pending: Vec<Task>,
}

impl Translation {
    fn new_state(&mut self) -> State {
        self.state_count += 1;
        self.state_count - 1
    }

    fn epsilon_move(&mut self, from: State, to: State) {
        if from != to {
            self.builder.transition(from, EPSILON, to);
        }
    }

    fn schedule(&mut self, id: Id, from: State, to: State) {
        self.pending.push(Task { id, from, to });
    }

    /// Schedules `id` from `from` to a new state, and gives that state.
    fn append(&mut self, id: Id, from: State) -> State {
        let to = self.new_state();
        self.schedule(id, from, to);
        to
    }

    fn build(&mut self, node: &Node, mut from: State, to: State) {
        match node {
            Node::Epsilon => self.epsilon_move(from, to),
            Node::Class(members) => {
                for c in members.chars() {
                    let label = self.builder.symbol(c.encode_utf8(&mut [0; 4]));
                    self.builder.transition(from, label, to);
                }
            }
            &Node::Assert(assertion) => self.guards.push(Guard {
                from,
                assertion,
                to,
            }),
            Node::Concat(parts) => {
                let (&last, earlier) = parts.split_last().expect("an empty branch is ε");
                for &part in earlier {
                    from = self.append(part, from);
                }
                self.schedule(last, from, to);
            }
            Node::Union(parts) => {
                for &part in parts {
                    self.schedule(part, from, to);
                }
            }
            &Node::Repeat(body, count) => self.repeat(body, count, from, to),
        }
    }

    fn repeat(&mut self, body: Id, count: Count, mut from: State, to: State) {
        match count.max {
            Some(0) => self.epsilon_move(from, to),
            Some(max) => {
                for done in 0..max {
                    if done >= count.min {
                        self.epsilon_move(from, to);
                    }
                    if done + 1 < max {
                        from = self.append(body, from);
                    } else {
                        self.schedule(body, from, to);
                    }
                }
            }
            None => {
                for _ in 1..count.min {
                    from = self.append(body, from);
                }
                let entry = self.new_state();
                let exit = match count.min {
                    0 => entry,
                    _ => self.new_state(),
                };
                self.schedule(body, entry, exit);
                self.epsilon_move(from, entry);
                self.epsilon_move(exit, entry);
                self.epsilon_move(exit, to);
            }
        }
    }
}
