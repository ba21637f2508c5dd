//! One ordered alphabet for two automata.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::automaton::Alphabet;
use crate::error::{Error, Result};

/// The symbols of both, in an order that agrees with each. Where neither orders two symbols, the
/// default order does. Fails if the two disagree.
pub(super) fn merged(first: &Alphabet, second: &Alphabet) -> Result<Alphabet> {
    if first == second {
        return Ok(first.clone());
    }
    let in_first: FxHashSet<&String> = first.names().iter().collect();
    let in_second: FxHashSet<&String> = second.names().iter().collect();
    let all = in_first.union(&in_second).map(|&name| name.clone());
    let default_order = Alphabet::sorted(all.collect());
    let default_rank: FxHashMap<&String, usize> = default_order.names().iter().zip(0..).collect();

    // A shared symbol waits until it heads both lists.
    let (mut left, mut right) = (first.names(), second.names());
    let mut names = Vec::with_capacity(default_order.len());
    while let (Some(a), Some(b)) = (left.first(), right.first()) {
        let least = match (in_second.contains(a), in_first.contains(b)) {
            (true, true) if a != b => return Err(disagreement(a, b)),
            (true, _) => b,
            (false, true) => a,
            (false, false) => std::cmp::min_by_key(a, b, |name| default_rank[name]),
        };
        names.push(least.clone());
        if least == a {
            left = &left[1..];
        }
        if least == b {
            right = &right[1..];
        }
    }
    names.extend_from_slice(left);
    names.extend_from_slice(right);
    Ok(Alphabet::new(names))
}

fn disagreement(a: &str, b: &str) -> Error {
    Error::new(format!(
        "the first automaton has “{a}” before “{b}”, and the second has “{b}” before “{a}”"
    ))
    .remedy("Give both the same order.")
}

#[cfg(test)]
mod tests {
    use super::*;

    fn merge(first: &str, second: &str) -> Result<String> {
        let alphabet = |names: &str| Alphabet::new(names.chars().map(String::from).collect());
        Ok(merged(&alphabet(first), &alphabet(second))?
            .names()
            .concat())
    }

    #[test]
    fn the_merged_order_agrees_with_both() {
        for (first, second, both) in [
            ("b", "ab", "ab"),
            ("b", "ba", "ba"),
            ("ad", "bc", "abcd"),
            ("zma", "ymb", "yzmab"),
            ("", "ba", "ba"),
        ] {
            assert_eq!(merge(first, second).unwrap(), both);
            assert_eq!(merge(second, first).unwrap(), both);
        }
    }

    #[test]
    fn orders_that_disagree_are_refused() {
        assert_eq!(
            merge("xab", "bya").unwrap_err().cause,
            "the first automaton has “a” before “b”, and the second has “b” before “a”"
        );
    }
}
