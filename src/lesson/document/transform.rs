//! Makes another automaton of a document's, to take its place in the editor.

use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

use super::{Document, Drawing, LONGEST_TEXT};
use crate::automaton::{Nfa, State, StateNames};
use crate::error::{Error, Result};
use crate::figure::view::originals;
use crate::format::write_text;
use crate::numbers::counted;
use crate::{Language, Limits};

/// If a set of states would get a longer name, in characters, all sets are numbered instead.
const LONGEST_SET_NAME: usize = 24;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Transform {
    Determinize,
    Minimize,
    Complement,
    Reverse,
    WheelerDfa,
}

impl Document {
    /// `language` is that of this document. The result keeps the alphabet and its order, and states
    /// that stay keep their names and places. It has no title or note, which may not hold for it.
    ///
    /// # Errors
    /// If nothing would change, or the result does not exist or is too large for the editor.
    pub fn transformed(&self, transform: Transform, language: &Language) -> Result<Document> {
        let shown = if language.has_made_up_states() {
            &language.minimal_nfa()?
        } else {
            language.input()
        };
        let mut earlier = self.drawing.clone();
        let mut nfa = match transform {
            Transform::Determinize => determinized(shown)?,
            Transform::Minimize => minimized(shown, language)?,
            Transform::Complement if shown.nondeterminism().is_some() => {
                determinized(shown)?.complement(&Limits::PAGE)?
            }
            Transform::Complement => shown.complement(&Limits::PAGE)?,
            Transform::Reverse => {
                for edge in &mut earlier.edges {
                    edge.turn_round();
                }
                reversed(shown)?
            }
            Transform::WheelerDfa => split(shown, language)?,
        };
        if nfa.state_count() == 0 {
            // The text needs a start, so the empty language gets a state that accepts nothing.
            nfa = Nfa::new("q0", [], []);
            nfa.set_order(shown.alphabet.names())?;
        }

        let too_large = || {
            let states = counted(nfa.state_count() as u64, "state");
            Error::new(format!(
                "the result has {states}, and is too large for the editor"
            ))
        };
        // Each state and each transition takes at least a byte.
        if nfa.state_count() + nfa.transitions.len() > LONGEST_TEXT {
            return Err(too_large());
        }
        let text = write_text(&nfa);
        if text.len() > LONGEST_TEXT {
            return Err(too_large());
        }
        let mut document = Document::from_text(&text);
        let is_rearranged = !matches!(transform, Transform::Complement | Transform::Reverse);
        if let Some(drawing) = Drawing::of(&nfa, &[], &earlier, is_rearranged) {
            (document.drawing, document.drawn) = (drawing, true);
        }
        Ok(document)
    }
}

/// The subset construction. Each state is called after its set.
fn determinized(nfa: &Nfa) -> Result<Nfa> {
    let (dfa, Some(sets)) = nfa.determinize_with_subsets(&Limits::PAGE)? else {
        return Err(Error::new("this automaton is deterministic already"));
    };
    let name = |set: &[State]| {
        let members = set.iter().take(LONGEST_SET_NAME);
        let members: Vec<_> = members.map(|&state| nfa.name(state)).collect();
        let name = format!("{{{}}}", members.join(","));
        (name.chars().count() <= LONGEST_SET_NAME).then_some(name)
    };
    let names: Option<Vec<String>> = sets.iter().map(name).collect();
    Ok(dfa.to_nfa(names.map_or(StateNames::Numbers, if_distinct)))
}

fn minimized(shown: &Nfa, language: &Language) -> Result<Nfa> {
    let minimal = language.minimal_nfa()?;
    if is_no_other(shown, &minimal) {
        return Err(Error::new("this automaton is the minimum DFA already"));
    }
    Ok(minimal)
}

fn reversed(nfa: &Nfa) -> Result<Nfa> {
    if !nfa.accepting.contains(&true) {
        return Err(
            Error::new("no state accepts, so the reverse would have no start")
                .remedy("Make a state accepting first."),
        );
    }
    Ok(nfa.reverse())
}

/// The minimum Wheeler DFA. The copies of a state x are x.1, x.2 and so on, in Wheeler order.
fn split(shown: &Nfa, language: &Language) -> Result<Nfa> {
    let wheeler_dfa = language.wheeler_dfa()?;
    let originals = originals(wheeler_dfa, language.minimal_dfa()?);
    let old_names = language.analysis()?.state_names();
    let mut copies = vec![0; old_names.len()];
    for &original in &originals {
        copies[original as usize] += 1;
    }
    let mut named = vec![0; old_names.len()];
    let mut names = Vec::new();
    for original in originals.into_iter().map(|state| state as usize) {
        named[original] += 1;
        names.push(match copies[original] {
            1 => old_names[original].clone(),
            _ => format!("{}.{}", old_names[original], named[original]),
        });
    }
    let nfa = wheeler_dfa.to_nfa(if_distinct(names));
    if nfa.state_count() == old_names.len() && is_no_other(shown, &nfa) {
        return Err(Error::new(
            "this automaton is the minimum Wheeler DFA already",
        ));
    }
    Ok(nfa)
}

/// Whether `shown` is `minimal`, the trimmed minimum DFA of its language, under other names.
fn is_no_other(shown: &Nfa, minimal: &Nfa) -> bool {
    shown.nondeterminism().is_none() && shown.state_count() == minimal.state_count()
}

/// These names, or else numbers.
fn if_distinct(names: Vec<String>) -> StateNames {
    let distinct: FxHashSet<&String> = names.iter().collect();
    if distinct.len() < names.len() {
        return StateNames::Numbers;
    }
    StateNames::Given(names.iter().collect())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Method;
    use crate::format::{ReadOptions, read};

    const NFA: &str = "alphabet: b < a\nstart: s\naccept: t\ns a,b s\ns a t\n";

    fn drawn(text: &str) -> Document {
        let mut document = Document::from_text(text);
        let nfa = read(text, &ReadOptions::default()).unwrap().nfa;
        document.drawing = Drawing::of(&nfa, &[], &Drawing::default(), false).unwrap();
        document
    }

    fn apply(document: &Document, transform: Transform) -> Result<Document> {
        let parsed = read(&document.source.text, &ReadOptions::default())?;
        let language = Language::of_parsed(parsed, Method::Auto, &Limits::PAGE);
        document.transformed(transform, &language)
    }

    fn text(text: &str, transform: Transform) -> String {
        let document = apply(&Document::from_text(text), transform);
        document.map_or_else(|error| error.cause, |it| it.source.text.to_string())
    }

    fn names(document: &Document) -> Vec<&str> {
        let states = document.drawing.states.iter();
        states.map(|state| &*state.name).collect()
    }

    #[test]
    fn states_are_named_after_where_they_came_from_and_the_order_stays() {
        let dfa = apply(&drawn(NFA), Transform::Determinize).unwrap();
        assert_eq!(names(&dfa), ["{s}", "{s,t}"]);
        assert_eq!(dfa.drawing.order, ["b", "a"]);
        assert!(dfa.is_plain_drawing());
        let split = apply(
            &drawn("start: s\naccept: s\ns a,b s"),
            Transform::WheelerDfa,
        )
        .unwrap();
        assert_eq!(names(&split), ["s.1", "s.2", "s.3"]);
        assert_eq!(
            text("start: s\naccept: x y\ns a x\ns b y", Transform::Minimize),
            "start: s\naccept: x\ns a,b x\n"
        );
    }

    #[test]
    fn the_complement_and_the_reverse_move_no_state() {
        let mut document = drawn("start: s\naccept: z\ns a x\nx a y\ny b z\nz a s\nz b x\nx b z");
        document.drawing.states[2].y += 333;
        let places = |document: &Document| {
            let states = document.drawing.states.iter().take(4);
            states
                .map(|state| (state.name.clone(), state.x, state.y))
                .collect::<Vec<_>>()
        };
        for transform in [Transform::Complement, Transform::Reverse] {
            assert_eq!(
                places(&apply(&document, transform).unwrap()),
                places(&document)
            );
        }
    }

    #[test]
    fn the_empty_language_keeps_its_alphabet() {
        let nothing = text(&text("(a|b)*", Transform::Complement), Transform::Minimize);
        let everything = text(&text(&nothing, Transform::Complement), Transform::Minimize);
        assert_eq!(everything, "start: q0\naccept: q0\nq0 a,b q0\n");
    }

    #[test]
    fn a_transform_that_gives_nothing_new_says_why() {
        for (input, transform, reason) in [
            ("ab", Transform::Determinize, "deterministic already"),
            ("ab", Transform::Minimize, "minimum DFA already"),
            ("ab", Transform::WheelerDfa, "Wheeler DFA already"),
            ("(aa)*", Transform::WheelerDfa, "not Wheeler"),
            ("start: s\naccept:\ns a t", Transform::Reverse, "no start"),
            ("(a|b)*a(a|b){13}", Transform::Complement, "too large"),
        ] {
            assert!(
                text(input, transform).contains(reason),
                "{input}: {transform:?}"
            );
        }
    }
}
