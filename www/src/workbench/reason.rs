//! Why the verdict is what it is, in the user's own names.

use yew::prelude::*;

use super::verdict::with_terms;
use crate::widgets::word;
use wheeler::internal::explain::{Proof, Summary};
use wheeler::internal::numbers::counted;

/// `pairs` is the size of the pruned square, once that is counted. Out of sight, no term is a button.
pub(super) fn reason(summary: &Summary, pairs: Option<u64>, is_shown: bool) -> Html {
    if let Some(proof) = &summary.proof {
        return why_not(proof, is_shown);
    }
    if summary.is_finite && summary.states > 0 {
        let states = counted(summary.states, "state");
        return with_terms(
            &format!(
                "It is finite, and finite languages always are. The minimum DFA has {states}."
            ),
            is_shown,
        );
    }
    with_terms(&summary.why_wheeler(pairs), is_shown)
}

fn why_not(proof: &Proof, is_shown: bool) -> Html {
    // The Greek names are needed only where the words are too long to spell out.
    let named = |class, name: &str, text: &str| {
        if proof.spelled {
            word(class, text)
        } else {
            word(class, &format!("{name} = {text}"))
        }
    };
    html! {
        <>
            { "The word " }{ named("role-u", "α", &proof.alpha) }
            { " leads to state " }{ word("role-u", &proof.u) }
            { ", " }{ named("role-v", "β", &proof.beta) }
            { " leads to " }{ word("role-v", &proof.v) }
            { ", and " }{ named("role-both", "γ", &proof.gamma) }
            { " loops on both. " }
            <span class="line">
                { "In " }{ with_terms("co-lex order", is_shown) }
                { " their words alternate for ever: " }
                { alternation(proof) }
            </span>
        </>
    }
}

/// The alternating words, in the direction of the co-lex axis.
fn alternation(proof: &Proof) -> Html {
    // Four words show the pattern. A fifth is added only if it is short.
    let length_of_five: usize = proof.sequence.iter().take(5).map(String::len).sum();
    let count = if length_of_five <= 10 { 5 } else { 4 };
    let mut words = Vec::new();
    for (index, text) in proof.sequence.iter().take(count).enumerate() {
        words.push(word(["role-u", "role-v"][index % 2], text));
    }
    // A line may break after a sign, but never so that the dots stand alone.
    let (before, after) = if proof.rises {
        ("", "\u{a0}≺\u{a0}…")
    } else {
        words.reverse();
        ("…\u{a0}≺\u{a0}", "")
    };
    let link =
        |(index, word): (usize, Html)| html! { <>if index > 0 { { "\u{a0}≺ " } }{ word }</> };
    html! { <>{ before }{ words.into_iter().enumerate().map(link).collect::<Html>() }{ after }</> }
}
