//! Names and lists inside a sentence.

use crate::numbers::grouped;

/// Unicode's isolates. They print as nothing, and keep a right-to-left name from turning the
/// sentence round it.
const OPEN: char = '\u{2068}';
const CLOSE: char = '\u{2069}';

/// A list names this many items, and counts the rest.
const LISTED: usize = 4;

/// A word or a state's name, marked so that the page can set it in another type.
pub fn set_apart(name: &str) -> String {
    format!("{OPEN}{}{CLOSE}", name.replace([OPEN, CLOSE], ""))
}

/// Cuts a sentence into its prose and its names, which take turns. Prose comes first.
pub fn prose_and_names(sentence: &str) -> impl Iterator<Item = &str> {
    sentence.split([OPEN, CLOSE])
}

/// `a`, `a and b`, `a, b and c`, or `a, b, c and 7 more`.
pub(super) fn in_a_list(items: &[String]) -> String {
    match items {
        [] => String::new(),
        [only] => only.clone(),
        [first @ .., last] if items.len() <= LISTED => format!("{} and {last}", first.join(", ")),
        _ => {
            let named = &items[..LISTED - 1];
            let rest = grouped((items.len() - named.len()) as u64);
            format!("{} and {rest} more", named.join(", "))
        }
    }
}

/// The form of a word that agrees with a count.
pub(super) fn agreeing(count: u64, one: &'static str, several: &'static str) -> &'static str {
    if count == 1 { one } else { several }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_cannot_end_its_own_marking() {
        let sentence = format!("From {} on.", set_apart("a\u{2069}b"));
        assert_eq!(
            Vec::from_iter(prose_and_names(&sentence)),
            ["From ", "ab", " on."]
        );
    }

    #[test]
    fn a_long_list_is_cut() {
        let items = ["a", "b", "c", "d", "e"].map(String::from);
        assert_eq!(in_a_list(&items[..3]), "a, b and c");
        assert_eq!(in_a_list(&items), "a, b, c and 2 more");
    }
}
