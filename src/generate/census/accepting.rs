//! The sets of accepting states that make a table trim and minimal, 64 sets at a time.
//!
//! A set is numbered by its bits, and a *word* has one bit for each of 64 consecutive sets. So one
//! operation on words takes a step of the textbook methods for all those sets. A state is alive if
//! it accepts or leads to a live one. Among live states, two are apart if only one accepts, only
//! one can read some letter, or a letter leads them to two that are apart.

use super::table::{MOST_STATES, Table};

/// For each of the first six states, the sets of a word that contain it.
const CONTAINING: [u64; 6] = [
    0xaaaa_aaaa_aaaa_aaaa,
    0xcccc_cccc_cccc_cccc,
    0xf0f0_f0f0_f0f0_f0f0,
    0xff00_ff00_ff00_ff00,
    0xffff_0000_ffff_0000,
    0xffff_ffff_0000_0000,
];

pub(super) fn word_count(states: usize) -> u64 {
    1 << states.saturating_sub(CONTAINING.len())
}

/// The sets of `word` that contain `state`.
fn containing(state: usize, word: u64) -> u64 {
    match state.checked_sub(CONTAINING.len()) {
        None => CONTAINING[state],
        Some(bit) if word >> bit & 1 == 1 => u64::MAX,
        Some(_) => 0,
    }
}

/// Room to work in, which serves one table after another.
#[derive(Default)]
pub(super) struct AcceptingSets {
    /// For each state, the sets that contain it.
    accepts: [u64; MOST_STATES],
    /// For each state, the sets under which it is alive.
    alive: [u64; MOST_STATES],
    /// For each state, the letters that it can read.
    readable: [u32; MOST_STATES],
    /// For each pair of states, the sets under which they are apart.
    apart: Box<[[u64; MOST_STATES]; MOST_STATES]>,
    /// The pairs that can read the same letters.
    alike: Vec<(usize, usize)>,
}

impl AcceptingSets {
    pub fn count(&mut self, table: &Table) -> u64 {
        let words = 0..word_count(table.states());
        words
            .map(|word| u64::from(self.word(table, word).count_ones()))
            .sum()
    }

    /// The sets of `word` that make the table trim and minimal.
    pub fn word(&mut self, table: &Table, word: u64) -> u64 {
        for state in 0..table.states() {
            self.accepts[state] = containing(state, word);
        }
        let existing = match 1u64 << table.states() {
            set_count @ ..64 => (1 << set_count) - 1,
            _ => u64::MAX,
        };
        existing & self.all_alive(table) & self.all_apart(table)
    }

    fn all_alive(&mut self, table: &Table) -> u64 {
        let alive = &mut self.alive[..table.states()];
        alive.copy_from_slice(&self.accepts[..table.states()]);
        let mut has_changed = true;
        while has_changed {
            has_changed = false;
            for state in (0..table.states()).rev() {
                let before = alive[state];
                for &target in table.row(state).iter().flatten() {
                    alive[state] |= alive[usize::from(target)];
                }
                has_changed |= alive[state] != before;
            }
        }
        alive.iter().fold(u64::MAX, |all, sets| all & sets)
    }

    fn all_apart(&mut self, table: &Table) -> u64 {
        self.alike.clear();
        for q in 0..table.states() {
            let cells = table.row(q).iter();
            self.readable[q] = cells.fold(0, |bits, cell| bits << 1 | u32::from(cell.is_some()));
            for p in 0..q {
                let mut sets = u64::MAX;
                if self.readable[p] == self.readable[q] {
                    sets = self.accepts[p] ^ self.accepts[q];
                    self.alike.push((p, q));
                }
                self.apart[p][q] = sets;
                self.apart[q][p] = sets;
            }
        }
        loop {
            let mut has_changed = false;
            let mut all = u64::MAX;
            for &(p, q) in self.alike.iter().rev() {
                let mut sets = self.apart[p][q];
                for (next_p, next_q) in table.steps_of_pair(p, q) {
                    sets |= self.apart[next_p][next_q];
                }
                has_changed |= sets != self.apart[p][q];
                self.apart[p][q] = sets;
                self.apart[q][p] = sets;
                all &= sets;
            }
            if !has_changed {
                return all;
            }
        }
    }
}
