//! Every small language, counted or listed.

use std::ops::ControlFlow;
use std::time::Instant;

use pyo3::prelude::*;
use wheeler::Nfa;
use wheeler::generate::{self, Census};

use crate::automaton::Automaton;
use crate::call::{TICK, check_signals, exception};
use crate::limits;

/// The counts in the order of the fields of `Census`.
#[pyfunction]
pub fn census(py: Python<'_>, states: usize, letters: usize) -> PyResult<[u64; 5]> {
    let mut signals = Ok(());
    let mut last_check = Instant::now();
    let mut stop_on_signal = |_| {
        if last_check.elapsed() >= TICK {
            last_check = Instant::now();
            signals = check_signals();
        }
        match signals {
            Ok(()) => ControlFlow::Continue(()),
            Err(_) => ControlFlow::Break(()),
        }
    };
    let limits = limits::current();
    let census = py.detach(|| Census::of(states, letters, &limits, &mut stop_on_signal));
    signals?;
    let census = census.map_err(exception)?;
    Ok([
        census.languages,
        census.wheeler,
        census.some_order,
        census.every_order,
        census.complete,
    ])
}

#[pyclass(module = "wheeler._native")]
pub struct Languages(generate::Languages);

#[pymethods]
impl Languages {
    #[new]
    fn new(states: usize, symbols: Vec<String>) -> PyResult<Self> {
        let languages = generate::Languages::new(states, &symbols);
        languages.map(Languages).map_err(exception)
    }

    fn __iter__(this: PyRef<'_, Self>) -> PyRef<'_, Self> {
        this
    }

    fn __next__(&mut self) -> Option<Automaton> {
        let dfa = self.0.next()?;
        Some(Automaton::of(Nfa::from(&dfa), limits::current()))
    }
}
