//! The census: every language with a small minimum DFA, and how many of them are Wheeler.
//!
//! In go n and k. Counted are the non-empty languages over k letters whose trimmed minimum DFA has
//! n states. A language need not use every letter.
//!
//! Such a DFA has one breadth-first numbering, so each language is one transition table (`table`)
//! with one set of accepting states that makes it trim and minimal (`accepting`). The pruned square
//! does not look at which states accept, so a verdict is needed only once for each table and order
//! (`verdicts`).
//!
//! There are more than n^(kn − n) tables. Each takes time polynomial in n and k, for each 64 of
//! its 2^n sets and for each of its k! orders. The methods here are made for a few states, and
//! allocate nothing. Tests hold them to the general ones.

mod accepting;
mod table;
mod verdicts;

use std::ops::ControlFlow;
use std::sync::Mutex;
use std::thread;

use crate::automaton::{Alphabet, Dfa};
use crate::error::{Error, Result};
use crate::limits::Limits;
use crate::numbers::counted;
use accepting::AcceptingSets;
use table::{MOST_STATES, Table};
use verdicts::Verdicts;

/// A census that would take longer than this on the cores at hand is refused.
const LONGEST_SECONDS: f64 = 12.0 * 3600.0;

/// How many languages have a trimmed minimum DFA of some size, and how many of them are Wheeler.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize)]
#[non_exhaustive]
pub struct Census {
    /// All of them.
    pub languages: u64,
    /// Those that are Wheeler with the letters in their usual order.
    pub wheeler: u64,
    /// Those that are Wheeler under some order of the letters.
    pub some_order: u64,
    /// Those that are Wheeler under every order.
    pub every_order: u64,
    /// Those whose minimum DFA has no missing transition.
    pub complete: u64,
}

impl Census {
    /// The most letters in a census, which are those from a to z.
    pub const MOST_LETTERS: usize = 26;

    /// Counts the non-empty languages over `letters` letters whose trimmed minimum DFA has `states`
    /// states. It uses as many cores as `limits` allow.
    ///
    /// It often tells `progress` what share of the work is done, on the calling thread.
    ///
    /// # Errors
    /// If a size is out of range, the count would take more than half a day, or `progress` breaks.
    ///
    /// ```
    /// use std::ops::ControlFlow;
    /// use wheeler::{Limits, generate::Census};
    ///
    /// let census = Census::of(2, 2, &Limits::default(), &mut |_| ControlFlow::Continue(()))?;
    /// assert_eq!((census.languages, census.wheeler), (99, 54));
    /// # Ok::<(), wheeler::Error>(())
    /// ```
    pub fn of(
        states: usize,
        letters: usize,
        limits: &Limits,
        progress: &mut dyn FnMut(f64) -> ControlFlow<()>,
    ) -> Result<Census> {
        let first = first_table(states, letters)?;
        let cores = limits.thread_count();
        check_feasible(states, letters, cores)?;

        let table_count = table::count(states, letters);
        let shared = Mutex::new(Shared {
            next_batch: Some(first),
            tables_done: 0,
            total: Census::default(),
        });
        let outcome = thread::scope(|scope| {
            for _ in 1..cores {
                let help = || count_batches(&shared, &mut |_| ControlFlow::Continue(()));
                // Where the system refuses a thread, the others do its share.
                let _ = thread::Builder::new().spawn_scoped(scope, help);
            }
            count_batches(&shared, &mut |done| progress(done as f64 / table_count))
        });
        if outcome.is_break() {
            return Err(Error::new("the census was stopped"));
        }
        Ok(shared.into_inner().expect("no thread panicked").total)
    }

    fn add(&mut self, other: Census) {
        self.languages += other.languages;
        self.wheeler += other.wheeler;
        self.some_order += other.some_order;
        self.every_order += other.every_order;
        self.complete += other.complete;
    }
}

/// What the threads of a census share.
struct Shared {
    /// The first table of the batch that is to be taken next.
    next_batch: Option<Table>,
    tables_done: u64,
    total: Census,
}

/// Counts one batch after another, until none is left. `progress` hears how many tables are done.
fn count_batches(
    shared: &Mutex<Shared>,
    progress: &mut dyn FnMut(u64) -> ControlFlow<()>,
) -> ControlFlow<()> {
    let lock = || shared.lock().expect("no thread panicked");
    let mut accepting = AcceptingSets::default();
    let mut verdicts = Verdicts::default();
    loop {
        let mut state = lock();
        let Some(mut table) = state.next_batch.take() else {
            return ControlFlow::Continue(());
        };
        state.next_batch = table.next_batch();
        drop(state);

        let mut batch = Census::default();
        let mut table_count = 0;
        loop {
            batch.add(count_table(&table, &mut accepting, &mut verdicts));
            table_count += 1;
            if !table.advance_in_batch() {
                break;
            }
        }

        let mut state = lock();
        state.total.add(batch);
        state.tables_done += table_count;
        let tables_done = state.tables_done;
        drop(state);
        if progress(tables_done).is_break() {
            lock().next_batch = None;
            return ControlFlow::Break(());
        }
    }
}

/// The languages of one table.
fn count_table(table: &Table, accepting: &mut AcceptingSets, verdicts: &mut Verdicts) -> Census {
    let languages = accepting.count(table);
    if languages == 0 {
        return Census::default();
    }
    let wheeler = verdicts.of(table);
    let all_if = |holds: bool| if holds { languages } else { 0 };
    Census {
        languages,
        wheeler: all_if(wheeler.in_usual_order),
        some_order: all_if(wheeler.in_some_order),
        every_order: all_if(wheeler.in_every_order),
        complete: all_if(table.is_complete()),
    }
}

fn first_table(states: usize, letters: usize) -> Result<Table> {
    if !(1..=MOST_STATES).contains(&states) {
        let cause = format!("a census takes from 1 to {MOST_STATES} states, and not {states}");
        return Err(Error::new(cause));
    }
    if !(1..=Census::MOST_LETTERS).contains(&letters) {
        let most = Census::MOST_LETTERS;
        let cause = format!("a census takes from 1 to {most} letters, and not {letters}");
        return Err(Error::new(cause));
    }
    Ok(Table::first(states, letters))
}

fn check_feasible(states: usize, letters: usize, cores: usize) -> Result<()> {
    let seconds = estimated_seconds(states, letters) / cores as f64;
    if seconds <= LONGEST_SECONDS && verdicts::fits(states, letters) {
        return Ok(());
    }
    let cause = format!(
        "{} over {} make {} transition tables, which would take {} on {}",
        counted(states as u64, "state"),
        counted(letters as u64, "letter"),
        roughly(table::count(states, letters)),
        long_time(seconds),
        counted(cores as u64, "core"),
    );
    Err(Error::new(cause).remedy("Choose fewer states or letters, or list the first few."))
}

/// The time on one core, to within a small factor.
fn estimated_seconds(states: usize, letters: usize) -> f64 {
    const SECONDS_PER_OPERATION: f64 = 2e-9;
    /// About this share of the tables with two states or more is tried under every order.
    const SHARE_IN_EVERY_ORDER: f64 = 0.5;

    let operations_per_pass = (states * states * letters) as f64;
    let passes_over_sets = accepting::word_count(states) as f64;
    let orders: f64 = (1..=letters).map(|factor| factor as f64).product();
    let passes_over_orders = match states {
        1 => 0.0,
        _ => SHARE_IN_EVERY_ORDER * 4.0 * orders,
    };
    let operations = operations_per_pass * (passes_over_sets + passes_over_orders);
    table::count(states, letters) * operations * SECONDS_PER_OPERATION
}

/// A count in full, or as a power of ten if it is very large.
fn roughly(count: f64) -> String {
    if count < 1e15 {
        crate::numbers::grouped(count as u64)
    } else if count.is_finite() {
        format!("about 10^{:.0}", count.log10())
    } else {
        format!("more than 10^{}", f64::MAX_10_EXP)
    }
}

fn long_time(seconds: f64) -> String {
    let hours = seconds / 3600.0;
    let years = hours / 24.0 / 365.0;
    if hours < 48.0 {
        format!("about {}", counted(hours as u64, "hour"))
    } else if years < 2.0 {
        format!("about {}", counted((hours / 24.0) as u64, "day"))
    } else if years < 1e9 {
        format!("about {}", counted(years as u64, "year"))
    } else {
        "billions of years".into()
    }
}

/// The languages that a [`Census`] counts, each as its trimmed minimum DFA.
///
/// They come one at a time and in a fixed order, so a search can stop at its first find, even at a
/// size that is too large to count.
///
/// ```
/// use wheeler::generate::Languages;
///
/// assert_eq!(Languages::new(2, &["a", "b"])?.count(), 99);
/// # Ok::<(), wheeler::Error>(())
/// ```
pub struct Languages {
    alphabet: Alphabet,
    table: Table,
    accepting: AcceptingSets,
    /// Which word of the table's accepting sets is being listed.
    word: u64,
    /// The sets of that word that are still to come, as bits.
    sets: u64,
}

impl Languages {
    /// The non-empty languages over `symbols`, least first, whose trimmed minimum DFA has `states`
    /// states.
    ///
    /// # Errors
    /// If a size is out of range, or a symbol is empty or repeated.
    pub fn new(states: usize, symbols: &[impl AsRef<str>]) -> Result<Languages> {
        let table = first_table(states, symbols.len())?;
        let mut accepting = AcceptingSets::default();
        Ok(Languages {
            alphabet: Alphabet::listed(symbols)?,
            sets: accepting.word(&table, 0),
            table,
            accepting,
            word: 0,
        })
    }
}

impl Iterator for Languages {
    type Item = Dfa;

    fn next(&mut self) -> Option<Dfa> {
        while self.sets == 0 {
            if self.word + 1 < accepting::word_count(self.table.states()) {
                self.word += 1;
            } else if self.table.advance() {
                self.word = 0;
            } else {
                return None;
            }
            self.sets = self.accepting.word(&self.table, self.word);
        }
        let set = self.word * 64 + u64::from(self.sets.trailing_zeros());
        self.sets &= self.sets - 1;
        Some(self.table.to_dfa(&self.alphabet, set))
    }
}
