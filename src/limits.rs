//! How large a job may grow before it is refused.

use std::cell::Cell;

pub(crate) use crate::error::Limit;
use crate::error::{Error, Result};
use crate::numbers::{MB, grouped, size};

/// Ceilings on the work that one input can cause. The default is the command line's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Limits {
    /// Bytes of input.
    pub input_bytes: u64,
    /// States made by determinising, by expanding `{n}`, or by building the Wheeler DFA.
    pub states: u64,
    /// Bytes for any one search or subset construction.
    pub memory_bytes: u64,
    /// Threads for work that can be shared, or 0 for one on each core. No answer depends on it, and
    /// a small job starts none.
    pub threads: usize,
}

impl Default for Limits {
    fn default() -> Self {
        Limits {
            input_bytes: 1024 * MB,
            states: 4_000_000,
            memory_bytes: 4096 * MB,
            threads: 0,
        }
    }
}

impl Limits {
    /// What a browser tab can bear.
    #[doc(hidden)]
    pub const PAGE: Limits = Limits {
        input_bytes: 128 * MB,
        states: 1_000_000,
        memory_bytes: 1024 * MB,
        threads: 1,
    };

    /// Deepest nesting in a regex, JSON, XML or DOT.
    pub(crate) const NESTING: usize = 256;

    /// How many threads a large job may use: at least one, and no more than there are cores.
    pub(crate) fn thread_count(&self) -> usize {
        let cores = std::thread::available_parallelism().map_or(1, usize::from);
        match self.threads {
            0 => cores,
            threads => threads.min(cores),
        }
    }

    #[doc(hidden)]
    pub fn check_input(&self, bytes: u64) -> Result<()> {
        if bytes <= self.input_bytes {
            return Ok(());
        }
        Err(Error::past(
            Limit::Input,
            format!(
                "the input is larger than the limit of {}",
                size(self.input_bytes)
            ),
        ))
    }

    /// `job` is the subject of the message, as in "determinising".
    pub(crate) fn check_states(&self, states: u64, job: &str) -> Result<()> {
        // Ids are 32 bits wide, and the ranking gives each state two.
        let limit = self.states.min(u64::from(u32::MAX / 4));
        if states <= limit {
            return Ok(());
        }
        Err(Error::past(
            Limit::States,
            format!(
                "{job} needs more than the limit of {} states",
                grouped(limit)
            ),
        ))
    }

    /// `job` is the subject of the message, as in "determinising".
    pub(crate) fn check_memory(&self, bytes: u64, job: &str) -> Result<()> {
        if bytes <= self.memory_bytes {
            return Ok(());
        }
        Err(Error::past(
            Limit::Memory,
            format!(
                "{job} needs more than the memory limit of {}",
                size(self.memory_bytes)
            ),
        ))
    }
}

thread_local! {
    static IN_FALLIBLE: Cell<bool> = const { Cell::new(false) };
}

/// Runs `reserve`, which asks for memory in a way that can fail, such as `Vec::try_reserve`.
/// Outside such a call, the command's allocator ends the process when the system refuses memory.
pub(crate) fn fallible<T>(reserve: impl FnOnce() -> T) -> T {
    IN_FALLIBLE.set(true);
    let outcome = reserve();
    IN_FALLIBLE.set(false);
    outcome
}

/// Whether this thread is inside [`fallible`].
#[cfg(feature = "cli")]
pub(crate) fn refusal_is_handled() -> bool {
    IN_FALLIBLE.get()
}

/// The error for an allocation that the system refused. `job` is the subject of the message.
pub(crate) fn out_of_memory(job: &str) -> Error {
    Error::past(
        Limit::SystemMemory,
        format!("{job} needs more memory than the system allows"),
    )
}

/// Checks that the system would give `bytes` more, by allocating them untouched and freeing them.
/// This is for a job that knows its size in advance, but makes many allocations that cannot fail.
pub(crate) fn check_available(bytes: u64, job: &str) -> Result<()> {
    let mut trial: Vec<u8> = Vec::new();
    let outcome =
        fallible(|| trial.try_reserve_exact(usize::try_from(bytes).unwrap_or(usize::MAX)));
    // The compiler may remove an allocation that is never used, and assume that it succeeded.
    std::hint::black_box(&trial);
    outcome.map_err(|_| out_of_memory(job))
}
