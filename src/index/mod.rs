//! A succinct index of a Wheeler DFA.
