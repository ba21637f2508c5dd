//! The options in square brackets, and the styles that stand for lists of them.

use rustc_hash::FxHashMap;

use super::lexer::{outside_braces, without_leading_comments};

/// Which ends of a line have an arrowhead.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Tips {
    Neither,
    Forward,
    Back,
    Both,
}

/// What options say about an automaton.
#[derive(Clone, Copy, Default)]
pub(super) struct Look {
    pub state: bool,
    pub circle: bool,
    pub initial: bool,
    pub accepting: bool,
    pub has_output: bool,
    pub is_loop: bool,
    pub drawn: Option<bool>,
    pub tips: Option<Tips>,
}

impl Look {
    /// These options, and then `later` ones.
    pub fn and(self, later: Look) -> Look {
        Look {
            state: self.state || later.state,
            circle: self.circle || later.circle,
            initial: self.initial || later.initial,
            accepting: self.accepting || later.accepting,
            has_output: self.has_output || later.has_output,
            is_loop: self.is_loop || later.is_loop,
            drawn: later.drawn.or(self.drawn),
            tips: later.tips.or(self.tips),
        }
    }
}

/// One `key` or `key=value`. The value is without its braces.
pub(super) struct Setting<'a> {
    pub key: &'a str,
    pub value: Option<&'a str>,
}

/// The settings of a list. The label in `"a, b" above` is given as the value of `edge label`.
pub(super) fn settings(list: &str) -> impl Iterator<Item = Setting<'_>> {
    let mut rest = list;
    std::iter::from_fn(move || {
        rest = without_leading_comments(rest);
        if rest.is_empty() {
            return None;
        }
        let mut label = None;
        if let Some((text, after)) = rest
            .strip_prefix('"')
            .and_then(|inside| inside.split_once('"'))
        {
            label = Some(text);
            rest = after;
        }
        let (item, after) = split_outside_braces(rest, b',');
        rest = after.unwrap_or_default();
        if label.is_some() {
            return Some(Setting {
                key: "edge label",
                value: label,
            });
        }
        let (key, value) = split_outside_braces(item, b'=');
        let key = key.split('%').next().unwrap_or_default().trim();
        let value = value.map(|value| {
            let value = value.trim();
            let inside = value
                .strip_prefix('{')
                .and_then(|inside| inside.strip_suffix('}'));
            inside.unwrap_or(value)
        });
        Some(Setting { key, value })
    })
}

fn split_outside_braces(text: &str, mark: u8) -> (&str, Option<&str>) {
    match outside_braces(text).find(|&(_, byte)| byte == mark) {
        Some((at, _)) => (&text[..at], Some(&text[at + 1..])),
        None => (text, None),
    }
}

/// The styles that the document has defined so far. Each is worked out when it is defined, so that
/// styles that name each other cannot multiply the work.
#[derive(Default)]
pub(super) struct Styles<'a> {
    looks: FxHashMap<&'a str, Look>,
    /// For each open scope, the styles that it has changed and what they were before.
    shadowed: Vec<Vec<(&'a str, Look)>>,
}

impl<'a> Styles<'a> {
    /// Defines the styles in a list such as `final/.style={state, accepting}`.
    pub fn define_all(&mut self, list: &'a str) {
        for Setting { key, value } in settings(list) {
            let (name, appends) = match key.rsplit_once('/') {
                Some((name, ".style")) => (name, false),
                Some((name, ".append style")) => (name, true),
                None if key == "nodes" => ("every node", true),
                _ => continue,
            };
            self.define(name, value.unwrap_or_default(), appends);
        }
    }

    pub fn define(&mut self, name: &'a str, list: &str, appends: bool) {
        let name = name.trim();
        let (before, given) = (self.get(name), self.look(list));
        if let Some(scope) = self.shadowed.last_mut() {
            scope.push((name, before));
        }
        let look = if appends { before.and(given) } else { given };
        self.looks.insert(name, look);
    }

    pub fn begin_scope(&mut self) {
        self.shadowed.push(Vec::new());
    }

    /// Forgets what the innermost scope defined, and tells whether there was one.
    pub fn end_scope(&mut self) -> bool {
        let Some(scope) = self.shadowed.pop() else {
            return false;
        };
        self.looks.extend(scope.into_iter().rev());
        true
    }

    pub fn get(&self, name: &str) -> Look {
        self.looks.get(name).copied().unwrap_or_default()
    }

    pub fn look(&self, list: &str) -> Look {
        let mut look = Look::default();
        for setting in settings(list) {
            look = look.and(built_in(&setting)).and(self.get(setting.key));
        }
        look
    }
}

fn built_in(&Setting { key, value }: &Setting) -> Look {
    let mut look = Look::default();
    let first_word = key.split(' ').next().unwrap_or_default();
    match (first_word, value) {
        ("state", None) => {
            look.state = true;
            look.has_output = key == "state with output";
        }
        // `initial above` is a mark, but `initial text=` only says how marks look.
        ("initial", None) if !key.ends_with("text") => look.initial = true,
        ("accepting", None) | ("double", _) => look.accepting = true,
        ("circle" | "ellipse", None) | ("shape", Some("circle" | "ellipse")) => look.circle = true,
        // The project's export draws a slanted start arrow as a pin.
        ("pin", Some(pin)) if pin.contains("pin edge={<-") => look.initial = true,
        ("loop", None) => look.is_loop = true,
        ("draw", _) => look.drawn = Some(value != Some("none")),
        ("arrows", Some(arrows)) => look.tips = tips(arrows),
        (_, None) => look.tips = tips(key),
        _ => {}
    }
    look
}

/// The meaning of `->`, `<-`, `-stealth`, `{Latex[round]}-` and their like.
fn tips(key: &str) -> Option<Tips> {
    const HEADS: &[&str] = &["<", ">", "{", "stealth", "latex", "to", "triangle", "angle"];
    let (start, end) = split_outside_braces(key, b'-');
    let is_head = |tip: &str| {
        let tip = tip.trim().to_ascii_lowercase();
        HEADS.iter().any(|head| tip.starts_with(head))
    };
    match (is_head(start), is_head(end?)) {
        (true, true) => Some(Tips::Both),
        (true, false) => Some(Tips::Back),
        (false, true) => Some(Tips::Forward),
        (false, false) => (key == "-").then_some(Tips::Neither),
    }
}
