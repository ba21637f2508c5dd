//! Gathers the parts that a text [declares](super::declaration), and gives them to an automaton.

use rustc_hash::FxHashMap;

use super::declaration::{Part, key_and_value, members, part, plain_line, statements, tuple};
use super::parse_order;
use super::source::{Source, quoted};
use crate::automaton::{Nfa, State};
use crate::error::Result;

/// The names that one statement lists.
pub(super) struct Declared<'a> {
    pub line: &'a str,
    pub part: Part,
    pub names: Vec<String>,
}

/// What some lines declare.
#[derive(Default)]
pub(super) struct Parts<'a> {
    pub declared: Vec<Declared<'a>>,
    /// The lines that have a statement which declares no part.
    pub unread: Vec<&'a str>,
}

impl<'a> Parts<'a> {
    pub fn of(lines: &[&'a str]) -> Self {
        let plain: Vec<String> = lines.iter().map(|line| plain_line(line)).collect();
        let mut all = Vec::new();
        for (&line, plain) in lines.iter().zip(&plain) {
            all.extend(statements(plain).into_iter().map(|text| (line, text)));
        }
        // The tuple says what letters such as S and A stand for.
        let first_tuple = all
            .iter()
            .find_map(|&(line, text)| Some((line, tuple(text)?)));
        let mut roles = first_tuple.map_or(Vec::new(), |(_, members)| roles(members));
        // Without one, S is the start unless something else is.
        let keys = || {
            all.iter()
                .filter_map(|(_, text)| key_and_value(text))
                .map(|(key, _)| key)
        };
        if keys().any(|key| key != "S" && part(key) == Some(Part::Start)) && roles.is_empty() {
            roles.push(("S", Part::States));
        }
        let mut parts = Parts::default();
        for &(line, text) in all.iter().filter(|(_, text)| tuple(text).is_none()) {
            let (key, value) = key_and_value(text).unwrap_or_default();
            let role = roles.iter().find(|&&(name, _)| name == key);
            match role.map(|&(_, part)| part).or(part(key)) {
                Some(part) => parts.add(line, part, value),
                None => parts.unread.push(line),
            }
        }
        // The tuple may also hold the sets themselves, and the start.
        roles.retain(|&(text, part)| {
            parts.find(part).is_none() && (part == Part::Start || text.starts_with(['{', '∅']))
        });
        if let Some((line, _)) = first_tuple {
            for (text, part) in roles {
                parts.add(line, part, text);
            }
        }
        parts
    }

    fn add(&mut self, line: &'a str, part: Part, value: &str) {
        let names = members(value).into_iter().map(String::from).collect();
        self.declared.push(Declared { line, part, names });
    }

    pub fn find(&self, part: Part) -> Option<&Declared<'a>> {
        self.declared.iter().find(|declared| declared.part == part)
    }

    /// Marks the starts and the accepting states, and follows an alphabet such as `b < a`.
    pub fn apply(&self, source: &Source, nfa: &mut Nfa) -> Result<()> {
        if self.declared.is_empty() {
            return Ok(());
        }
        let states = 0..nfa.state_count() as State;
        let state_of: FxHashMap<String, State> = states
            .map(|state| (spelling(&nfa.name(state)), state))
            .collect();
        for Declared { line, part, names } in &self.declared {
            if let (Part::Alphabet, [list]) = (part, &names[..])
                && list.contains(" < ")
            {
                let order = parse_order(list).map_err(|error| source.locate(line, error))?;
                source.set_order(line, nfa, &order)?;
            }
            if !matches!(part, Part::Start | Part::Accepting) || names.is_empty() {
                continue;
            }
            // After a subset construction, `{p, q}` or `[p, q]` may be the name of one state.
            let list = names.join(",");
            let wholes = [format!("{{{list}}}"), format!("[{list}]")];
            let whole = wholes
                .iter()
                .find(|whole| state_of.contains_key(&spelling(whole)));
            let names = whole.map_or(&names[..], std::slice::from_ref);
            for name in names {
                let find = |name: &str| state_of.get(&spelling(name)).copied();
                let found: Option<Vec<State>> = match find(name) {
                    Some(state) => Some(vec![state]),
                    // A legend such as “Final: *” names no state.
                    None if !name.contains(char::is_alphanumeric) => continue,
                    None => name.split(' ').map(find).collect(),
                };
                let Some(found) = found else {
                    let cause = format!("there is no state called {}", quoted(name));
                    return Err(source.error(line, cause, "Correct the name, or add the state."));
                };
                for state in found {
                    if *part == Part::Start {
                        nfa.starts.push(state);
                    } else {
                        nfa.accepting[state as usize] = true;
                    }
                }
            }
        }
        nfa.starts.sort_unstable();
        nfa.starts.dedup();
        Ok(())
    }
}

/// One form of a name that may be written `q0`, `q_0` or `q₀`.
pub(super) fn spelling(name: &str) -> String {
    plain_line(name).replace(['_', ' '], "")
}

/// The part of each member of a tuple but δ. Books put δ third or last, and some put Σ first.
fn roles(members: [&str; 5]) -> Vec<(&str, Part)> {
    let is_delta = |text: &&str| is_delta(text) || text.starts_with("{(");
    let delta = members.iter().position(is_delta).unwrap_or(2);
    let mut members = members.to_vec();
    members.remove(delta);
    if part(members[0]) == Some(Part::Alphabet) {
        members.swap(0, 1);
    }
    if part(members[2]) == Some(Part::Accepting) {
        members.swap(2, 3);
    }
    let parts = [Part::States, Part::Alphabet, Part::Start, Part::Accepting];
    members.into_iter().zip(parts).collect()
}

/// Whether `name` is what books call the transition function.
pub(super) fn is_delta(name: &str) -> bool {
    matches!(name, "δ" | "Δ" | "∆" | "𝛿" | "∂" | "d" | "delta" | "Delta")
}
