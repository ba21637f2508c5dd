//! The proof that a language is Wheeler: the states of its minimum DFA split, one by one, into
//! those of its minimum Wheeler DFA.

use serde::{Deserialize, Serialize};

use super::{Board, SPLIT};
use crate::automaton::{Dfa, Nfa, State, StateNames, Symbol, Transition};
use crate::explain::timeline::sampled;
use crate::explain::{Timeline, brief, set_apart};
use crate::figure::Role;
use crate::figure::view::{Picture, originals, shortest_words};
use crate::language::analysis::Analysis;
use crate::language::build_wheeler_dfa;
use crate::numbers::{counted, grouped};

const MOST_SPLITS: usize = 8;

/// The Wheeler DFA may have this many states, and so many more for each of the minimum DFA.
const FREE_STATES: u64 = 10_000;
const COPIES_PER_STATE: u64 = 20;

const TITLE: &str = "Minimum Wheeler DFA";

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Splitting {
    /// The states of the minimum Wheeler DFA. Absent if they are out of all proportion to the input.
    pub states: Option<u64>,
    /// Absent if it is too large to draw.
    pub picture: Option<Picture>,
}

impl Splitting {
    pub fn of(analysis: &Analysis) -> Self {
        Splitting::new(analysis, in_proportion(analysis).as_ref())
    }

    /// As [`Splitting::of`]. If there is a picture, `timeline` gets the frames that lead to it.
    pub(super) fn with_frames(analysis: &Analysis, timeline: &mut Timeline<Option<Board>>) -> Self {
        let wheeler_dfa = in_proportion(analysis);
        let splitting = Splitting::new(analysis, wheeler_dfa.as_ref());
        if let Some(wheeler_dfa) = &wheeler_dfa
            && wheeler_dfa.state_count() > 0
            && splitting.picture.is_some()
        {
            Copies::new(analysis, wheeler_dfa).add_frames(timeline);
        }
        splitting
    }

    fn new(analysis: &Analysis, wheeler_dfa: Option<&Dfa>) -> Self {
        Splitting {
            states: wheeler_dfa.map(|dfa| dfa.state_count() as u64),
            picture: wheeler_dfa.and_then(|dfa| Picture::of_wheeler_dfa(analysis, dfa)),
        }
    }

    /// Each state of the minimum DFA that has several copies in the picture, with their number.
    pub fn splits(&self) -> Vec<(&str, usize)> {
        let columns = self.picture.iter().flat_map(|picture| &picture.states);
        let mut originals: Vec<&str> = columns
            .filter_map(|column| column.node.tag.as_deref())
            .collect();
        originals.sort_unstable();
        let copies = originals
            .chunk_by(|a, b| a == b)
            .filter(|copies| copies.len() > 1);
        copies.map(|copies| (copies[0], copies.len())).collect()
    }

    pub fn size_in_words(&self) -> String {
        match self.states {
            Some(states) => format!("Its minimum Wheeler DFA has {}.", counted(states, "state")),
            None => "Its minimum Wheeler DFA is many times larger than its minimum DFA.".into(),
        }
    }
}

/// The minimum Wheeler DFA, unless it is too large to be worth the wait.
fn in_proportion(analysis: &Analysis) -> Option<Dfa> {
    let mut limits = analysis.limits;
    let allowed = FREE_STATES + COPIES_PER_STATE * analysis.dfa.state_count() as u64;
    limits.states = limits.states.min(allowed);
    build_wheeler_dfa(&analysis.dfa, &limits).ok()
}

/// The states of a Wheeler DFA, as copies of those of the minimum DFA.
struct Copies<'a> {
    analysis: &'a Analysis,
    wheeler_dfa: &'a Dfa,
    /// For each copy, its state of the minimum DFA and a shortest word that reaches it.
    originals: Vec<State>,
    words: Vec<Vec<Symbol>>,
    /// For each state of the minimum DFA, its copies in their order.
    by_state: Vec<Vec<usize>>,
}

impl<'a> Copies<'a> {
    fn new(analysis: &'a Analysis, wheeler_dfa: &'a Dfa) -> Self {
        let words = shortest_words(&wheeler_dfa.to_nfa(StateNames::Numbers), 1);
        let originals = originals(wheeler_dfa, analysis.minimal_dfa());
        let mut by_state = vec![Vec::new(); analysis.dfa.state_count()];
        for (copy, &state) in originals.iter().enumerate() {
            by_state[state as usize].push(copy);
        }
        Copies {
            analysis,
            wheeler_dfa,
            originals,
            words: words.into_iter().flatten().collect(),
            by_state,
        }
    }

    fn of(&self, state: State) -> &[usize] {
        &self.by_state[state as usize]
    }

    fn add_frames(&self, timeline: &mut Timeline<Option<Board>>) {
        let minimal = &self.analysis.dfa;
        let has_copies = |&state: &State| self.of(state).len() > 1;
        let to_split: Vec<State> = minimal.out.ids().filter(has_copies).collect();

        let idea = "Another automaton can accept the same words.";
        let states = counted(minimal.state_count() as u64, "state");
        if to_split.is_empty() {
            let sentence =
                format!("{idea} The minimum DFA, of {states}, has a Wheeler order as it is.");
            return timeline.push(SPLIT, sentence, self.board(TITLE, &[]));
        }
        let sentence =
            format!("{idea} Begin with the minimum DFA, of {states}, and split its states.");
        timeline.push(SPLIT, sentence, self.board("Minimum DFA", &[]));

        for index in sampled(to_split.len(), MOST_SPLITS) {
            let mut sentence = self.why_split(to_split[index]);
            let mut title = "Splitting";
            if index + 1 == to_split.len() {
                let states = counted(self.wheeler_dfa.state_count() as u64, "state");
                sentence += &format!(" With that, all {states} are in a Wheeler order.");
                title = TITLE;
            }
            timeline.push(SPLIT, sentence, self.board(title, &to_split[..=index]));
        }
    }

    /// The minimum DFA with the states of `split` apart. Any other state stands where its first
    /// copy does. The last of `split` stands out.
    fn board(&self, title: &str, split: &[State]) -> Option<Board> {
        let names = self.analysis.names();
        let mut firsts = Vec::new();
        let mut labels = Vec::new();
        let mut column_of: Vec<State> = Vec::new();
        for (copy, &state) in self.originals.iter().enumerate() {
            let copies = self.of(state);
            if !split.contains(&state) && copy != copies[0] {
                column_of.push(column_of[copies[0]]);
                continue;
            }
            column_of.push(firsts.len() as State);
            firsts.push(copy);
            let mut label = names.of(state);
            if split.contains(&state) {
                label += &subscript(copies.partition_point(|&other| other <= copy));
            }
            labels.push(label);
        }
        let between_columns = |edge: Transition| {
            Transition::from((
                column_of[edge.from as usize],
                edge.label,
                column_of[edge.to as usize],
            ))
        };
        let mut transitions: Vec<Transition> = self
            .wheeler_dfa
            .transitions()
            .map(between_columns)
            .collect();
        transitions.sort_unstable();
        transitions.dedup();
        let mut picture = Picture::of(&Nfa {
            alphabet: self.wheeler_dfa.alphabet.clone(),
            names: StateNames::Given(labels.iter().collect()),
            starts: vec![0],
            accepting: firsts
                .iter()
                .map(|&copy| self.wheeler_dfa.is_accepting(copy as State))
                .collect(),
            transitions,
        })?;

        for (column, &copy) in picture.states.iter_mut().zip(&firsts) {
            let state = self.originals[copy];
            // Half split, the graph may be an NFA, in which words reach copies that they will not.
            if split.contains(&state) {
                column.words = vec![self.analysis.dfa.alphabet.show(&self.words[copy])];
            }
            if copy == self.of(state)[0] {
                column.node.key = Some(names.of(state));
            }
            if split.last() == Some(&state) {
                column.node.role = Role::Both;
            }
        }
        let mut board = Board::new(title, &picture, &picture.numbered_order());
        board.plain_rows();
        Some(board)
    }

    /// Two neighbouring copies of a state differ in their last letter, or else a word of another
    /// state lies between them. Otherwise they would be one state.
    fn why_split(&self, state: State) -> String {
        let names = self.analysis.names();
        let word = |copy: usize| set_apart(&brief(&self.words[copy], &self.analysis.dfa.alphabet));
        let copies = self.of(state);
        let end_alike = |pair: &&[usize]| self.words[pair[0]].last() == self.words[pair[1]].last();
        let reason = match copies.windows(2).find(end_alike) {
            Some(&[low, high]) => format!(
                "{} and {} lead to it, but {} lies between them and leads to {}",
                word(low),
                word(high),
                word(low + 1),
                set_apart(&names.of(self.originals[low + 1]))
            ),
            _ if copies[0] == 0 => {
                format!("it is the start, and {} leads back to it", word(copies[1]))
            }
            _ => format!(
                "{} and {} lead to it, and they end in different letters",
                word(copies[0]),
                word(copies[1])
            ),
        };
        let count = grouped(copies.len() as u64);
        format!(
            "State {} splits in {count}, because {reason}.",
            set_apart(&names.of(state))
        )
    }
}

fn subscript(number: usize) -> String {
    let lowered = |digit: u8| "₀₁₂₃₄₅₆₇₈₉".chars().nth(usize::from(digit - b'0'));
    number.to_string().bytes().filter_map(lowered).collect()
}
