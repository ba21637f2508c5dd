//! What every reader's fuzz target checks.

use wheeler::format::{Format, ReadOptions, Reading, read_bytes};

/// Reads `bytes` as `format`, or by detection. Any answer will do, but it must come quickly and be
/// sound.
pub fn check(format: Option<Format>, bytes: &[u8]) {
    let mut options = ReadOptions::default();
    options.format = format;
    // Taken from the length, so that a sample file is a valid input as it is.
    options
        .readings
        .extend(Reading::ALL.get(bytes.len() % (2 * Reading::ALL.len())));
    options.as_graph = bytes.len() % 5 == 0;
    options.limits.input_bytes = 1 << 16;
    options.limits.states = 2000;
    options.limits.memory_bytes = 1 << 20;
    match read_bytes(bytes, &options) {
        Ok(parsed) => {
            let mut nfa = parsed.nfa;
            let symbols = nfa.alphabet().names().to_vec();
            nfa.set_order(&symbols)
                .expect("symbols are distinct and not empty");
            // This follows every state and symbol that the automaton refers to.
            let _ = nfa.determinize(&options.limits);
            assert!(parsed.notes.iter().all(|note| is_harmless(&note.text)));
        }
        Err(error) => assert!(is_harmless(&error.to_string()), "{error:?}"),
    }
}

/// Whether a message is fit for a terminal.
fn is_harmless(message: &str) -> bool {
    message.len() < 1000 && !message.contains(char::is_control)
}
