//! Moore's minimisation, which keeps the partition of every round.
//!
//! After round k, two states share a class exactly when no word of up to k symbols is accepted from
//! one and not from the other. A missing transition leads to a sink, which is one more state. Each
//! round takes O(n²σ) time, so this is for automata that are small enough to draw.

use crate::automaton::{Nfa, Symbol};

pub(super) struct Classes {
    /// For each state and symbol, the next state. The sink comes last.
    next: Vec<Vec<usize>>,
    /// For each round, the class of each state. A class that splits leaves its number to the part
    /// with its first state.
    pub rounds: Vec<Vec<usize>>,
}

impl Classes {
    /// `dfa` is deterministic.
    pub fn of(dfa: &Nfa) -> Self {
        let sink = dfa.state_count();
        let mut next = vec![vec![sink; dfa.alphabet.len()]; sink + 1];
        for edge in &dfa.transitions {
            next[edge.from as usize][edge.label as usize] = edge.to as usize;
        }
        let by_acceptance = dfa.accepting.iter().chain([&false]);
        let mut rounds = vec![Vec::from_iter(
            by_acceptance.map(|&accepts| usize::from(accepts)),
        )];
        loop {
            let last = &rounds[rounds.len() - 1];
            let finer = split(&next, last);
            if finer == *last {
                return Classes { next, rounds };
            }
            rounds.push(finer);
        }
    }

    /// Two of `states` that `round` parts, if it parts any.
    pub fn parted_in(&self, round: usize, states: &[usize]) -> Option<(usize, usize)> {
        let (before, after) = (&self.rounds[round - 1], &self.rounds[round]);
        let mut pairs = states
            .iter()
            .flat_map(|&u| states.iter().map(move |&v| (u, v)));
        pairs.find(|&(u, v)| before[u] == before[v] && after[u] != after[v])
    }

    /// For two states that `round` parts: a word of that length which just one of them accepts, and
    /// whether that is the first.
    pub fn word_apart(&self, (mut u, mut v): (usize, usize), round: usize) -> (Vec<Symbol>, bool) {
        let mut word = Vec::new();
        for classes in self.rounds[..round].iter().rev() {
            let parts =
                |&symbol: &usize| classes[self.next[u][symbol]] != classes[self.next[v][symbol]];
            let symbol = (0..self.next[u].len())
                .find(parts)
                .expect("a symbol made the round part them");
            word.push(symbol as Symbol);
            (u, v) = (self.next[u][symbol], self.next[v][symbol]);
        }
        (word, self.rounds[0][u] == 1)
    }
}

/// One round: states stay together only if each symbol leads them into one class.
fn split(next: &[Vec<usize>], classes: &[usize]) -> Vec<usize> {
    let agree = |u: usize, v: usize| {
        let mut targets = next[u].iter().zip(&next[v]);
        classes[u] == classes[v] && targets.all(|(&a, &b)| classes[a] == classes[b])
    };
    let mut unused = classes.iter().max().map_or(0, |&greatest| greatest + 1);
    let mut finer = Vec::new();
    for (state, class) in classes.iter().enumerate() {
        if let Some(earlier) = (0..state).find(|&earlier| agree(earlier, state)) {
            finer.push(finer[earlier]);
        } else if classes[..state].contains(class) {
            finer.push(unused);
            unused += 1;
        } else {
            finer.push(*class);
        }
    }
    finer
}
