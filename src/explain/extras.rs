//! The answers that come after the verdict, as sentences.

use super::brief;
use crate::automaton::Alphabet;
use crate::language::analysis::Names;
use crate::language::ban::{Ban, Comparison};
use crate::language::{LanguageWidth, Orders};
use crate::numbers::grouped;

/// At most this many states are listed by name.
const LISTED: usize = 12;

/// At most this many conditions on an order are spelt out.
const LISTED_NEEDS: usize = 6;

pub fn orders_in_words(orders: &Orders) -> String {
    match (&orders.good, orders.all, orders.count) {
        (None, ..) if orders.complete => {
            "No order of the alphabet makes this language Wheeler.".into()
        }
        (None, ..) => {
            "No good order was found before the budget ran out. One may still exist.".into()
        }
        (_, Some(true), _) => "Every order of the alphabet makes this language Wheeler.".into(),
        (.., Some((good, total))) => {
            let verb = if good == 1 { "makes" } else { "make" };
            format!(
                "{} of the {} orders {verb} this language Wheeler.",
                grouped(good),
                grouped(total)
            )
        }
        (_, Some(false), None) => "Some orders make this language Wheeler and some do not.".into(),
        (_, None, None) => {
            "Every order that was tried makes this language Wheeler, but not all were tried.".into()
        }
    }
}

/// Why no order works, if none does. It follows the sentence of [`orders_in_words`].
pub fn why_no_order(orders: &Orders, alphabet: &Alphabet) -> Option<String> {
    if let Some(ban) = orders.obstacles.iter().find(|ban| ban.alpha == ban.beta) {
        return Some(why_always_a_witness(ban, alphabet));
    }
    match &orders.obstacles[..] {
        [] => None,
        several => {
            let need = |ban| need_of(ban, alphabet);
            let mut needs: Vec<String> = several.iter().take(LISTED_NEEDS).map(need).collect();
            if several.len() > LISTED_NEEDS {
                needs.push(format!("and {} more", several.len() - LISTED_NEEDS));
            }
            let all = if several.len() == 2 { "both" } else { "all" };
            Some(format!(
                "An order would have to meet {all} of these conditions, and none can: {}.",
                needs.join("; ")
            ))
        }
    }
}

/// For a ban that forbids every order, so that its two comparisons are the same.
fn why_always_a_witness(ban: &Ban, alphabet: &Alphabet) -> String {
    let reason = match ban.alpha {
        Comparison::Suffix => "both are suffixes of it".into(),
        Comparison::Symbols { own, expected } => format!(
            "read from the end, both first differ from it by having {} where it has {}",
            alphabet.show(&[own]),
            alphabet.show(&[expected])
        ),
    };
    format!(
        "One witness holds in every order, because its α and β always lie on the same side of \
         γ^ω: {reason}."
    )
}

/// What an order must do to escape `ban`, which some order does.
fn need_of(ban: &Ban, alphabet: &Alphabet) -> String {
    let compared = |comparison| match comparison {
        Comparison::Suffix => None,
        Comparison::Symbols { own, expected } => {
            Some((alphabet.show(&[own]), alphabet.show(&[expected])))
        }
    };
    let mut comparisons = [ban.alpha, ban.beta].into_iter().filter_map(compared);
    match (comparisons.next(), comparisons.next()) {
        (Some((a, c)), Some((b, d))) if c == d => format!("{c} lies between {a} and {b}"),
        (Some((a, c)), Some((b, d))) => format!("exactly one of {a} < {c} and {b} < {d} holds"),
        // The suffix lies below γ^ω, so the other word must lie above.
        (Some((own, expected)), None) => format!("{expected} < {own}"),
        (None, _) => "a suffix of γ^ω lies above it".into(),
    }
}

pub fn width_in_words(width: &LanguageWidth, alphabet: &Alphabet, names: &Names) -> String {
    let least = grouped(width.at_least() as u64);
    let most = grouped(width.at_most() as u64);
    let claim = match width.exact() {
        Some(0) => return "The empty language has width 0.".into(),
        Some(1) => {
            return "The language has width 1, as every non-empty Wheeler language does.".into();
        }
        Some(_) => format!("The language has width {least}."),
        None => format!(
            "The budget ran out: the language has width at least {least} and at most {most}."
        ),
    };
    let mut listed: Vec<String> = width
        .states
        .iter()
        .take(LISTED)
        .map(|&state| names.of(state))
        .collect();
    if width.states.len() > LISTED {
        listed.push("…".into());
    }
    format!(
        "{claim} The intervals of {} share a point, and repeating {} brings each of those states \
         back to itself. So no splitting separates them.",
        listed.join(", "),
        brief(&width.word, alphabet)
    )
}
