//! An ordered set of named symbols.

use std::cmp::Ordering;

use rustc_hash::{FxHashMap, FxHashSet};

use super::Symbol;
use crate::error::{Error, Result};
use crate::sorting::Arrange;

/// The names of the symbols, least first. Names are distinct and not empty.
#[derive(Clone, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub struct Alphabet(Vec<String>);

impl Alphabet {
    /// `names` are distinct, and already in order.
    pub(crate) fn new(names: Vec<String>) -> Self {
        Alphabet(names)
    }

    /// The default order: numerical if all names are integers, else by code point.
    pub(crate) fn sorted(mut names: Vec<String>) -> Self {
        if names.iter().all(|name| integer(name).is_some()) {
            names.arrange_by(|a, b| compare_integers(a, b).then_with(|| a.cmp(b)));
        } else {
            names.arrange();
        }
        Alphabet(names)
    }

    /// The names in order; a [`Symbol`] is an index into them.
    pub fn names(&self) -> &[String] {
        &self.0
    }

    pub(crate) fn len(&self) -> usize {
        self.0.len()
    }

    pub(crate) fn name(&self, symbol: Symbol) -> &str {
        &self.0[symbol as usize]
    }

    pub(crate) fn spell(&self, word: &[Symbol]) -> Vec<&str> {
        word.iter().map(|&symbol| self.name(symbol)).collect()
    }

    /// A word as people write it: `ε`, `abc`, or `10·5·gum` where some symbol is longer than a
    /// character.
    pub(crate) fn show(&self, word: &[Symbol]) -> String {
        if word.is_empty() {
            "ε".into()
        } else {
            self.spell(word).join(self.joint())
        }
    }

    /// What stands between the symbols of a written word.
    pub(crate) fn joint(&self) -> &'static str {
        if self.0.iter().all(|name| name.chars().nth(1).is_none()) {
            ""
        } else {
            "·"
        }
    }

    /// The same symbols: those that `order` lists, as it lists them, and then the others.
    pub(crate) fn arranged(&self, order: &[impl AsRef<str>]) -> Alphabet {
        let mut unplaced: FxHashSet<&str> = self.0.iter().map(String::as_str).collect();
        let wanted = order
            .iter()
            .map(AsRef::as_ref)
            .chain(self.0.iter().map(String::as_str));
        Alphabet(
            wanted
                .filter(|name| unplaced.remove(name))
                .map(String::from)
                .collect(),
        )
    }

    /// Each symbol's position under `order`, which names every symbol once and may name others too.
    pub(crate) fn positions_in(&self, order: &[impl AsRef<str>]) -> Result<Vec<Symbol>> {
        let mut position = FxHashMap::default();
        for (at, name) in order.iter().map(AsRef::as_ref).enumerate() {
            if name.is_empty() {
                return Err(Error::new("the order has an empty symbol")
                    .remedy("Remove the stray separator."));
            }
            if position.insert(name, at as Symbol).is_some() {
                return Err(Error::new(format!("the order names “{name}” twice"))
                    .remedy("Name each symbol once."));
            }
        }
        let missing = |name| {
            Error::new(format!("the order leaves out “{name}”"))
                .remedy("Name every symbol, least first.")
        };
        self.0
            .iter()
            .map(|name| {
                position
                    .get(name.as_str())
                    .copied()
                    .ok_or_else(|| missing(name))
            })
            .collect()
    }
}

/// Whether an integer of any length is negative, and its digits without leading zeros.
fn integer(name: &str) -> Option<(bool, &str)> {
    let digits = name.strip_prefix('-').unwrap_or(name);
    let valid = !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
    valid.then(|| (digits.len() < name.len(), digits.trim_start_matches('0')))
}

fn compare_integers(a: &str, b: &str) -> Ordering {
    let ((a_negative, a), (b_negative, b)) = (
        integer(a).unwrap_or_default(),
        integer(b).unwrap_or_default(),
    );
    let magnitude = (a.len(), a).cmp(&(b.len(), b));
    b_negative.cmp(&a_negative).then(if a_negative {
        magnitude.reverse()
    } else {
        magnitude
    })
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
