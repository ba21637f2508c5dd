//! The answers that come after the verdict, as sentences.

use super::brief;
use crate::automaton::Alphabet;
use crate::language::analysis::Names;
use crate::language::{LanguageWidth, Orders};
use crate::numbers::grouped;

/// At most this many states are listed by name.
const LISTED: usize = 12;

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
         back to itself. So no splitting parts them.",
        listed.join(", "),
        brief(&width.word, alphabet)
    )
}
