//! A textbook's definition: the sets `Q`, `Σ` and `F`, the start, and δ as equations such as
//! `δ(p, a) = q` or as triples such as `(p, a, q)`.

use rustc_hash::FxHashSet;

use super::Reading;
use super::declaration::{Part, is_declaration, items, members, plain_line, statements};
use super::edge_label::Labels;
use super::parts::{Parts, is_delta, spelling};
use super::scanner::is_epsilon;
use super::sketch::{Sketch, note_listed_order};
use super::source::{Source, content_lines, not_finite, quoted};
use crate::automaton::Nfa;
use crate::error::{Error, Result};

const JOB: &str = "reading the definition";
const SHAPE: &str =
    "Write each transition as “δ(p, a) = q”, and the rest as “start = p” and “F = {q}”.";

struct Equation<'a> {
    line: &'a str,
    from: String,
    symbol: String,
    targets: Vec<String>,
}

/// Whether `line` gives transitions, and could be nothing else.
pub(super) fn is_equation(line: &str) -> bool {
    if !line.contains('=') && !line.contains('→') && !line.contains("->") {
        return false;
    }
    let line = plain_line(line);
    let has_transitions = |statement: &&str| {
        let is_named = statement.starts_with(char::is_alphabetic) || statement.starts_with('∆');
        transitions_in(statement).is_some_and(|list| {
            let gives_target = list.split_once(')').is_some_and(|(pair, rest)| {
                pair.contains(',') && rest.trim_start().starts_with(['=', '→', '-'])
            });
            // Python's `delta = {(0, 1): 1}` has colons.
            !list.contains(['"', ':'])
                && (gives_target || (is_named && !after_delta(statement).starts_with('(')))
        })
    };
    statements(&line).iter().any(has_transitions)
}

/// `text` without the name of δ at its start.
fn after_delta(text: &str) -> &str {
    let end = text.find([' ', '(', '=', ':']).unwrap_or(text.len());
    if is_delta(&text[..end]) {
        text[end..].trim_start()
    } else {
        text
    }
}

/// The statement from its first bracket on, if it lists transitions.
fn transitions_in(statement: &str) -> Option<&str> {
    let statement = statement.strip_prefix("and ").unwrap_or(statement);
    let list = after_delta(after_delta(statement).trim_start_matches(['=', ':', '{', ' ']));
    list.starts_with('(').then_some(list)
}

pub(super) fn read(source: &mut Source) -> Result<Nfa> {
    let mut equations = Vec::new();
    let mut other_lines = Vec::new();
    for line in content_lines(source.text) {
        let plain = plain_line(line);
        let mut has_other_statement = false;
        for statement in statements(&plain) {
            match transitions_in(statement) {
                Some(list) => {
                    parse(line, list, &mut equations).map_err(|error| source.locate(line, error))?
                }
                None => has_other_statement = true,
            }
        }
        if has_other_statement {
            other_lines.push(line);
        }
        source.check_growth(&equations, JOB)?;
        source.check_growth(&other_lines, JOB)?;
    }
    let mut parts = Parts::of(&other_lines);
    parts.unread.dedup_by_key(|line| line.as_ptr());
    check_unread(source, &parts)?;
    if equations.is_empty() {
        return Err(source.error(source.end(), "the definition has no transition", SHAPE));
    }

    let mut nfa = build(source, &parts, &equations)?;
    parts.apply(source, &mut nfa)?;
    source.check_start(
        &nfa,
        source.text.trim_start(),
        "Add a line such as “start = q0”.",
    )?;
    if parts.find(Part::Accepting).is_none() && !source.options.as_graph {
        source.note("There is no line such as “F = {q1}”, so no state accepts.");
    }
    Ok(nfa)
}

/// Refuses an equation that was not understood. Other lines are titles and words between formulas.
fn check_unread(source: &Source, parts: &Parts) -> Result<()> {
    for &line in &parts.unread {
        let plain = plain_line(line);
        let is_understood = |statement: &&str| {
            let is_about_delta = after_delta(statement)
                .trim_matches(['=', ':', '{', ' '])
                .is_empty()
                || statement.contains('×');
            is_about_delta
                || transitions_in(statement).is_some()
                || is_declaration(statement)
                || !(statement.contains(['=', '→']) || statement.contains("->"))
        };
        if let Some(statement) = statements(&plain).into_iter().find(|s| !is_understood(s)) {
            let error = if statement.starts_with('Γ') {
                not_finite("a pushdown automaton or a Turing machine")
            } else {
                Error::new(format!("{} is no part of a 5-tuple", quoted(statement))).remedy(SHAPE)
            };
            return Err(source.locate(line, error));
        }
    }
    Ok(())
}

/// Adds the transitions of `(p, a) = q`, `(p, a, q), …` or `((p, a), q), …`.
fn parse<'a>(line: &'a str, list: &str, equations: &mut Vec<Equation<'a>>) -> Result<()> {
    let malformed =
        |rest: &str| Error::new(format!("{} is not a transition", quoted(rest))).remedy(SHAPE);
    // In `δ(p, a) = δ(p, b) = q`, both wait for the target.
    let mut waiting = Vec::new();
    let mut rest = list;
    while !rest.is_empty() {
        let opened = after_delta(rest)
            .strip_prefix('(')
            .ok_or_else(|| malformed(rest))?;
        let inside = opened.trim_start_matches([' ', '(']);
        let (inside, after) = inside.split_once(')').ok_or_else(|| malformed(rest))?;
        let from = items(inside).next().unwrap_or_default();
        let more = inside[from.len()..]
            .strip_prefix(',')
            .ok_or_else(|| malformed(rest))?;
        // After a subset construction each state is a set, and so is the one target.
        let states_are_sets = from.starts_with(['{', '[']);
        let after = after.trim_start();
        let signs = ["=", "→", "->", "↦", "∋"];
        let after_sign = signs.iter().find_map(|sign| after.strip_prefix(sign));
        let (symbol, target, after) = match (more.split_once(','), after_sign) {
            (Some(_), Some(_)) => return Err(not_finite("a pushdown automaton")),
            (Some((symbol, target)), None) => (symbol, target, after),
            (None, _) => {
                let right = after_sign
                    .or(after.strip_prefix(','))
                    .ok_or_else(|| malformed(rest))?;
                let right = right.trim_start();
                if right.starts_with('(') || right.starts_with("{(") {
                    return Err(not_finite("a Turing or Mealy machine"));
                }
                if after_delta(right).starts_with('(') {
                    waiting.push((from, more));
                    rest = right;
                    continue;
                }
                let end = if right.starts_with('{') {
                    right.find('}').map(|end| end + 1)
                } else if states_are_sets && right.starts_with('[') {
                    right.find(']').map(|end| end + 1)
                } else {
                    right.find([',', ';', ')', '}', ' '])
                };
                let (target, after) = right.split_at(end.unwrap_or(right.len()));
                (more, target.trim_end_matches('.'), after)
            }
        };
        if symbol.trim().is_empty() || from.trim().is_empty() || target.trim().is_empty() {
            return Err(malformed(rest));
        }
        waiting.push((from, symbol));
        let mut targets = members(target);
        targets.retain(|&name| name != "-");
        if states_are_sets && !targets.is_empty() {
            targets = vec![target.trim()];
        }
        let targets: Vec<String> = targets.into_iter().map(String::from).collect();
        if waiting.len() * targets.len() > 1 << 16 {
            return Err(malformed(list));
        }
        equations.extend(waiting.drain(..).map(|(from, symbol)| Equation {
            line,
            from: from.trim().into(),
            symbol: symbol.trim().into(),
            targets: targets.clone(),
        }));
        rest = after.trim_start_matches([',', ';', ')', '}', '.', ' ']);
        rest = rest.strip_prefix("and").unwrap_or(rest).trim_start();
    }
    Ok(())
}

/// The states and transitions. A name outside `Q` or `Σ` is a slip, or a variable.
fn build(source: &mut Source, parts: &Parts, equations: &[Equation]) -> Result<Nfa> {
    let mut sketch = Sketch::default();
    let listed = |part| parts.find(part).map_or(&[][..], |declared| &declared.names);
    let (states, symbols) = (listed(Part::States), listed(Part::Alphabet));
    for name in states {
        sketch.declare(&spelling(name), name);
    }
    let is_listed: FxHashSet<&str> = symbols.iter().flat_map(|list| list.split(" < ")).collect();
    let mut labels = Labels::new(source, Reading::LabelSymbol);
    labels.declared = is_listed.iter().map(|&symbol| symbol.into()).collect();
    for equation in equations {
        let outside = |name: &str, set: &str| {
            let cause = format!("{} is not in {set}", quoted(name));
            source.error(equation.line, cause, "Add it there, or correct the name.")
        };
        let symbol = &*equation.symbol;
        if !symbols.is_empty() && !is_listed.contains(symbol) && !is_epsilon(symbol) {
            return Err(outside(symbol, "the alphabet"));
        }
        let label = labels.parse(symbol, &mut sketch);
        let label = label.map_err(|error| source.locate(equation.line, error))?;
        let mut ends = Vec::new();
        for name in std::iter::once(&equation.from).chain(&equation.targets) {
            let key = spelling(name);
            let state = match sketch.find(&key) {
                None if states.is_empty() => sketch.declare(&key, name),
                found => found,
            };
            ends.push(state.ok_or_else(|| outside(name, "the set of states"))?);
        }
        for &to in &ends[1..] {
            sketch.edge(source, ends[0], &label, to)?;
        }
    }
    labels.report(source);
    note_listed_order(source, symbols.to_vec());
    Ok(sketch.finish(source))
}
