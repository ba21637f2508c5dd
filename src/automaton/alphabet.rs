//! An ordered set of named symbols.

use std::borrow::Cow;
use std::cmp::Ordering;

use rustc_hash::{FxHashMap, FxHashSet};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::Symbol;
use crate::error::{Error, Result};

/// The names of the symbols, least first. Names are distinct and not empty.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Alphabet {
    names: Vec<String>,
    /// Whether some name has several characters, so that a written word needs separators.
    has_long_name: bool,
    /// Whether some symbol is written with a backslash, so that a backslash must be doubled.
    has_escape: bool,
}

impl Alphabet {
    /// `names` are distinct, and already in order.
    pub(crate) fn new(names: Vec<String>) -> Self {
        let has_long_name = names.iter().any(|name| name.chars().nth(1).is_some());
        let mut characters = names.iter().filter_map(|name| only_character(name));
        let has_escape = characters.any(|c| c != ' ' && is_invisible(c));
        Alphabet {
            names,
            has_long_name,
            has_escape,
        }
    }

    /// The alphabet that a caller listed, least first. Fails if a name is empty or repeated.
    pub(crate) fn listed(order: &[impl AsRef<str>]) -> Result<Self> {
        let mut seen = FxHashSet::default();
        let mut names = Vec::with_capacity(order.len());
        for name in order.iter().map(AsRef::as_ref) {
            if name.is_empty() {
                return Err(Error::new("the order has an empty symbol")
                    .remedy("Remove the stray separator."));
            }
            if !seen.insert(name) {
                return Err(Error::new(format!("the order names “{name}” twice"))
                    .remedy("Name each symbol once."));
            }
            names.push(name.to_owned());
        }
        Ok(Alphabet::new(names))
    }

    /// The default order: numerical if all names are integers, else by code point.
    pub(crate) fn sorted(mut names: Vec<String>) -> Self {
        let numerical = names.iter().all(|name| Integer::parse(name).is_some());
        names.sort_unstable_by(|a, b| {
            if numerical {
                // `7` and `07` have one value, so their spelling breaks the tie.
                Integer::parse(a).cmp(&Integer::parse(b)).then(a.cmp(b))
            } else {
                a.cmp(b)
            }
        });
        Alphabet::new(names)
    }

    /// The names in order; a [`Symbol`] is an index into them. O(1) time.
    ///
    /// ```
    /// let nfa = wheeler::Nfa::new("s", ["s"], [("s", "10", "s"), ("s", "9", "s")]);
    /// assert_eq!(nfa.alphabet().names(), ["9", "10"]);
    /// ```
    pub fn names(&self) -> &[String] {
        &self.names
    }

    /// A word as people write it: `ε`, `abc`, or `10·5·gum` where some symbol is longer than a
    /// character. A space is written `␣`, and another invisible character as an escape such as
    /// `\n`. It takes time linear in the result.
    ///
    /// # Panics
    /// If `word` has a symbol outside the alphabet.
    ///
    /// ```
    /// let nfa = wheeler::Nfa::new("s", ["s"], [("s", "10", "s"), ("s", "9", "s")]);
    /// assert_eq!(nfa.alphabet().show(&[1, 0]), "10·9");
    /// assert_eq!(nfa.alphabet().show(&[]), "ε");
    /// ```
    pub fn show(&self, word: &[Symbol]) -> String {
        if word.is_empty() {
            "ε".into()
        } else {
            let symbols: Vec<_> = word.iter().map(|&symbol| self.shown(symbol)).collect();
            symbols.join(self.joint())
        }
    }

    /// One symbol, as [`show`](Self::show) writes it.
    pub(crate) fn shown(&self, symbol: Symbol) -> Cow<'_, str> {
        let name = self.name(symbol);
        match only_character(name) {
            Some(' ') => "␣".into(),
            Some('\n') => r"\n".into(),
            Some('\r') => r"\r".into(),
            Some('\t') => r"\t".into(),
            Some('\\') if self.has_escape => r"\\".into(),
            Some(c @ ..='\u{ff}') if is_invisible(c) => format!(r"\x{:02x}", u32::from(c)).into(),
            Some(c) if is_invisible(c) => c.escape_unicode().to_string().into(),
            _ => name.into(),
        }
    }

    /// Whether the symbol is written as its name, and not as a stand-in for an invisible character.
    pub(crate) fn is_printable(&self, symbol: Symbol) -> bool {
        !only_character(self.name(symbol)).is_some_and(is_invisible)
    }

    pub(crate) fn len(&self) -> usize {
        self.names.len()
    }

    pub(crate) fn name(&self, symbol: Symbol) -> &str {
        &self.names[symbol as usize]
    }

    /// The name of each symbol of `word`.
    #[doc(hidden)]
    pub fn spell(&self, word: &[Symbol]) -> Vec<&str> {
        word.iter().map(|&symbol| self.name(symbol)).collect()
    }

    /// What stands between the symbols of a written word.
    pub(crate) fn joint(&self) -> &'static str {
        if self.has_long_name { "·" } else { "" }
    }

    /// The same symbols: those that `order` lists, as it lists them, and then the others.
    #[doc(hidden)]
    pub fn arranged(&self, order: &[impl AsRef<str>]) -> Alphabet {
        let own = self.names.iter().map(String::as_str);
        let mut unplaced: FxHashSet<&str> = own.clone().collect();
        let mut names = Vec::with_capacity(self.len());
        for name in order.iter().map(AsRef::as_ref).chain(own) {
            if unplaced.remove(name) {
                names.push(name.to_owned());
            }
        }
        Alphabet::new(names)
    }

    /// Each symbol's position under `order`, which names every symbol once and may name others too.
    pub(crate) fn positions_in(&self, order: &[impl AsRef<str>]) -> Result<Vec<Symbol>> {
        let order = Alphabet::listed(order)?;
        let position_of: FxHashMap<&String, Symbol> = order.names.iter().zip(0..).collect();
        let mut positions = Vec::with_capacity(self.len());
        for name in &self.names {
            let Some(&position) = position_of.get(name) else {
                return Err(Error::new(format!("the order leaves out “{name}”"))
                    .remedy("Name every symbol, least first."));
            };
            positions.push(position);
        }
        Ok(positions)
    }
}

fn only_character(name: &str) -> Option<char> {
    name.parse().ok()
}

fn is_invisible(c: char) -> bool {
    const SOFT_HYPHEN: char = '\u{ad}';
    c.is_control() || c.is_whitespace() || c == SOFT_HYPHEN
}

/// An alphabet is serialised as its list of names.
impl Serialize for Alphabet {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        serializer.serialize_newtype_struct("Alphabet", &self.names)
    }
}

impl<'de> Deserialize<'de> for Alphabet {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        #[derive(Deserialize)]
        #[serde(rename = "Alphabet")]
        struct Names(Vec<String>);

        Ok(Alphabet::new(Names::deserialize(deserializer)?.0))
    }
}

/// A decimal integer of any length, ordered by value.
#[derive(PartialEq, Eq)]
struct Integer<'a> {
    negative: bool,
    /// Without leading zeros.
    digits: &'a str,
}

impl<'a> Integer<'a> {
    fn parse(name: &'a str) -> Option<Self> {
        let digits = name.strip_prefix('-').unwrap_or(name);
        if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
            return None;
        }
        Some(Integer {
            negative: name.starts_with('-'),
            digits: digits.trim_start_matches('0'),
        })
    }
}

impl Ord for Integer<'_> {
    fn cmp(&self, other: &Self) -> Ordering {
        let by_length = self.digits.len().cmp(&other.digits.len());
        let by_magnitude = by_length.then(self.digits.cmp(other.digits));
        match (self.negative, other.negative) {
            (false, false) => by_magnitude,
            (true, true) => by_magnitude.reverse(),
            (true, false) => Ordering::Less,
            (false, true) => Ordering::Greater,
        }
    }
}

impl PartialOrd for Integer<'_> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn sorted(names: &str) -> Alphabet {
        Alphabet::sorted(names.split(' ').map(String::from).collect())
    }

    #[test]
    fn integers_sort_by_value_and_other_names_by_code_point() {
        assert_eq!(
            sorted("10 -3 9 -20 0 99999999999999999999999")
                .names()
                .join(" "),
            "-20 -3 0 9 10 99999999999999999999999"
        );
        assert_eq!(sorted("10 b 9 A").names().join(" "), "10 9 A b");
    }

    #[test]
    fn invisible_symbols_are_written_as_escapes() {
        let all = |symbols: &str| {
            let alphabet = Alphabet::new(symbols.chars().map(String::from).collect());
            alphabet.show(&(0..alphabet.len() as Symbol).collect::<Vec<_>>())
        };
        assert_eq!(all("a \\"), r"a␣\");
        assert_eq!(all("\n\u{1f}\u{2028}\\é"), r"\n\x1f\u{2028}\\é");
    }

    #[test]
    fn an_order_must_name_each_symbol_once() {
        assert_eq!(sorted("a b").positions_in(&["b", "x", "a"]), Ok(vec![2, 0]));
        assert!(
            sorted("a b")
                .positions_in(&["a"])
                .unwrap_err()
                .cause
                .contains("leaves out “b”")
        );
        assert!(
            sorted("a b")
                .positions_in(&["a", "b", "a"])
                .unwrap_err()
                .cause
                .contains("twice")
        );
    }
}
