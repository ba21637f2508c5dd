//! The limits that new automata get.

use std::sync::{LazyLock, Mutex, MutexGuard, PoisonError};

use pyo3::prelude::*;
use wheeler::Limits;

static LIMITS: LazyLock<Mutex<Limits>> = LazyLock::new(Mutex::default);

fn lock() -> MutexGuard<'static, Limits> {
    LIMITS.lock().unwrap_or_else(PoisonError::into_inner)
}

pub fn current() -> Limits {
    *lock()
}

#[pyfunction]
pub fn input_limit() -> u64 {
    current().input_bytes
}

/// A limit that is not given returns to its default.
#[pyfunction]
pub fn set_limits(states: Option<u64>, memory_bytes: Option<u64>, input_bytes: Option<u64>) {
    let mut limits = Limits::default();
    limits.states = states.unwrap_or(limits.states);
    limits.memory_bytes = memory_bytes.unwrap_or(limits.memory_bytes);
    limits.input_bytes = input_bytes.unwrap_or(limits.input_bytes);
    *lock() = limits;
}
