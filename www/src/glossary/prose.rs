//! Finds the glossary's terms in a text.

use wheeler::internal::explain::prose_and_names;
use yew::prelude::*;

use super::entries::{ENTRIES, Entry};
use super::term::Term;
use crate::widgets::{element, word};

#[derive(Debug, PartialEq)]
enum Piece<'a> {
    Text(&'a str),
    /// A term, its entry, and the punctuation that follows it.
    Term(&'a str, &'static Entry, &'a str),
}

/// The longest phrase of the glossary that `rest` begins with, as a whole word.
fn phrase_at(rest: &str) -> Option<(&str, &'static Entry)> {
    let mut best: Option<(&str, &Entry)> = None;
    for entry in ENTRIES {
        for phrase in entry.phrases {
            let Some((head, tail)) = rest.split_at_checked(phrase.len()) else {
                continue;
            };
            let is_whole = !tail.starts_with(char::is_alphanumeric);
            let is_longest = best.is_none_or(|(other, _)| other.len() < head.len());
            if head.eq_ignore_ascii_case(phrase) && is_whole && is_longest {
                best = Some((head, entry));
            }
        }
    }
    best
}

/// Cuts out the first mention of each term.
fn pieces(text: &str) -> Vec<Piece<'_>> {
    let mut pieces = Vec::new();
    let mut mentioned = Vec::new();
    // The text before `taken` is in `pieces`, and no phrase begins before `matched`.
    let (mut taken, mut matched) = (0, 0);
    for (at, _) in text.char_indices() {
        // A dash joins names, as in Burrows–Wheeler.
        if at < matched || text[..at].ends_with(|c: char| c.is_alphanumeric() || c == '–') {
            continue;
        }
        let Some((phrase, entry)) = phrase_at(&text[at..]) else {
            continue;
        };
        matched = at + phrase.len();
        if !mentioned.contains(&entry.title) {
            mentioned.push(entry.title);
            pieces.push(Piece::Text(&text[taken..at]));
            let rest = text[matched..].trim_start_matches(['.', ',', ':', ';', '?', ')']);
            taken = text.len() - rest.len();
            pieces.push(Piece::Term(phrase, entry, &text[matched..taken]));
        }
    }
    pieces.push(Piece::Text(&text[taken..]));
    pieces
}

/// A sentence whose terms explain themselves. It has no markup, so it may hold the user's names.
pub(crate) fn explained(text: &str) -> Html {
    let show = |piece| match piece {
        Piece::Text(text) => Html::from(text),
        // A browser may break the line after any button, even before a full stop.
        Piece::Term(text, entry, punctuation) => {
            html! { <span class="unbroken"><Term text={text.to_owned()} {entry} />{ punctuation }</span> }
        }
    };
    pieces(text).into_iter().map(show).collect()
}

/// A paragraph of the project's own text, in which backticks set a word or a state's name. A name of
/// the user's, which may hold a backtick, comes marked as in any other sentence.
pub(crate) fn paragraph(class: &'static str, text: &str) -> Html {
    let mut content = Vec::new();
    for (index, part) in prose_and_names(text).enumerate() {
        if index % 2 == 1 {
            content.push(word("quoted", part));
            continue;
        }
        for (index, part) in part.split('`').enumerate() {
            content.push(match index % 2 {
                0 => explained(part),
                _ => word("quoted", part),
            });
        }
    }
    element("p", class, content.into_iter().collect::<Html>())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_term_is_found_once_as_a_whole_word_and_at_its_longest() {
        let text = "A Wheeler order, a Wheeler order, bandwidth, widths: is it Wheeler? a ≺ b";
        let mut terms = Vec::new();
        let mut whole = String::new();
        for piece in pieces(text) {
            match piece {
                Piece::Text(text) => whole += text,
                Piece::Term(text, entry, punctuation) => {
                    whole += text;
                    whole += punctuation;
                    terms.push(entry.title);
                }
            }
        }
        assert_eq!(
            terms,
            ["Wheeler order", "Wheeler language", "Co-lex order, ≺"]
        );
        assert_eq!(whole, text);
        assert_eq!(pieces("Burrows–Wheeler"), [Piece::Text("Burrows–Wheeler")]);
    }
}
