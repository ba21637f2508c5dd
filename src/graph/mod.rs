//! The automaton as it was given, with nothing trimmed, determinised or minimised.

pub mod sort;
