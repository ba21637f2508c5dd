//! `wheeler._native`: what the Python package needs of the library, as plain values.
//!
//! The package's own classes, defaults and documentation are in `wheeler/*.py`, and the types of
//! this module in `wheeler/_native.pyi`.

#![cfg(feature = "extension")]

mod automaton;
mod call;
mod census;
mod limits;
mod reading;

#[pyo3::pymodule]
mod _native {
    #[pymodule_export]
    use crate::automaton::Automaton;
    #[pymodule_export]
    use crate::census::{Languages, census};
    #[pymodule_export]
    use crate::limits::{input_limit, set_limits};
    #[pymodule_export]
    use crate::reading::{build, parse_order, read};

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");
}
