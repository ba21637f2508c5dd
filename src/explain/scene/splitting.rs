//! The proof that a language is Wheeler: its minimum Wheeler DFA, and why that has more states than
//! the minimum DFA.

use serde::{Deserialize, Serialize};

use crate::automaton::{Dfa, State, StateNames};
use crate::error::Result;
use crate::explain::brief;
use crate::figure::view::{Picture, originals, shortest_words};
use crate::language::analysis::Analysis;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Splitting {
    pub states: u64,
    pub transitions: u64,
    /// Absent if the Wheeler DFA is too large to draw.
    pub picture: Option<Picture>,
    /// Empty if there is no picture.
    pub splits: Vec<Split>,
}

/// A state of the minimum DFA that has several copies.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Split {
    pub name: String,
    pub copies: usize,
    /// A clause.
    pub reason: String,
}

impl Splitting {
    pub fn of(analysis: &Analysis) -> Result<Self> {
        let wheeler_dfa = analysis.wheeler_dfa()?;
        let picture = Picture::of_wheeler_dfa(analysis, &wheeler_dfa);
        Ok(Splitting {
            states: wheeler_dfa.state_count() as u64,
            transitions: wheeler_dfa.transition_count() as u64,
            splits: match picture {
                Some(_) => splits(analysis, &wheeler_dfa),
                None => Vec::new(),
            },
            picture,
        })
    }
}

/// Two neighbouring copies of a state differ in their last letter, or else a word of another state
/// lies between them. Otherwise they would be one state.
fn splits(analysis: &Analysis, wheeler_dfa: &Dfa) -> Vec<Split> {
    let originals = originals(analysis, wheeler_dfa);
    let words = shortest_words(&wheeler_dfa.to_nfa(StateNames::Numbers), 1);
    let (names, alphabet) = (analysis.names(), &analysis.dfa.alphabet);
    let show = |copy: usize| brief(&words[copy][0], alphabet);
    let last_letter = |copy: usize| words[copy][0].last();

    let mut splits = Vec::new();
    for state in 0..analysis.dfa.state_count() as State {
        let copies: Vec<usize> = (0..originals.len())
            .filter(|&copy| originals[copy] == state)
            .collect();
        if copies.len() < 2 {
            continue;
        }
        let interrupted = copies
            .windows(2)
            .find(|pair| last_letter(pair[0]) == last_letter(pair[1]));
        let reason = match interrupted {
            Some(&[low, high]) => format!(
                "{} and {} lead to it, but {} lies between them and leads to {}",
                show(low),
                show(high),
                show(low + 1),
                names.of(originals[low + 1])
            ),
            _ if copies[0] == 0 => {
                format!("it is the start, and {} leads back to it", show(copies[1]))
            }
            _ => format!(
                "{} and {} lead to it, and they end in different letters",
                show(copies[0]),
                show(copies[1])
            ),
        };
        splits.push(Split {
            name: names.of(state),
            copies: copies.len(),
            reason,
        });
    }
    splits
}
