//! The layouts that name their parts: states, alphabet, transitions, start and final states.

use rustc_hash::FxHashSet;

use super::parser::{is_literal, parse};
use super::value::{Kind, Value};
use super::{automatarium, foreign, script};
use crate::automaton::{Nfa, State};
use crate::error::Result;
use crate::format::Reading;
use crate::format::edge_label::{Labels, empty_word};
use crate::format::scanner::is_epsilon;
use crate::format::sketch::{Label, Sketch, note_listed_order};
use crate::format::source::{Source, not_finite, quoted};

const TRANSITIONS: &[&str] = &["transitions", "delta"];
const STARTS: &[&str] = &[
    "initialstate",
    "initialstates",
    "startstate",
    "startstates",
    "start",
    "initial",
];
const FINALS: &[&str] = &[
    "finalstates",
    "acceptingstates",
    "acceptstates",
    "accepting",
    "accept",
    "finals",
    "final",
];
const OTHER_MACHINES: &[(&[&str], &str)] = &[
    (
        &["stacksymbols", "stackalphabet", "initialstacksymbol"],
        "a pushdown automaton",
    ),
    (
        &["tapesymbols", "tapealphabet", "blanksymbol"],
        "a Turing machine",
    ),
    (
        &["outputsymbols", "outputalphabet", "outputs"],
        "a Mealy or Moore machine",
    ),
    (&["productions"], "a grammar"),
    (&["wheelerplayground"], "a saved file inside another"),
];
const OTHER_TRANSITIONS: &[(&[&str], &str)] = &[
    (&["pop", "push", "stack"], "a pushdown automaton"),
    (&["move", "direction"], "a Turing machine"),
    (&["output", "out", "write"], "a Mealy machine"),
];
const LAYOUT: &str =
    "Write the transitions as {\"q0\": {\"a\": \"q1\"}} or as [[\"q0\", \"a\", \"q1\"]].";

pub(crate) fn read(source: &mut Source) -> Result<Nfa> {
    let is_literal = is_literal(source);
    let top = if is_literal {
        parse(source)?
    } else {
        script::variables(source)?
    };
    let last = top.entries().last().map(|(_, value)| value);
    let root = last
        .filter(|value| !is_literal && value.get(&["transitions"]).is_some())
        .unwrap_or(&top);
    // In a script, an argument may name a variable.
    let field = |keys: &[&str]| {
        let value = root.get(keys)?;
        let Kind::Name(name) = value.kind else {
            return Some(value);
        };
        Some(
            top.entries()
                .iter()
                .rev()
                .find(|(key, _)| key.key() == Some(name))
                .map_or(value, |(_, value)| value),
        )
    };
    if let Some((value, what)) = OTHER_MACHINES
        .iter()
        .find_map(|(keys, what)| Some((root.get(keys)?, what)))
    {
        return Err(source.locate(value.at, not_finite(what)));
    }
    if automatarium::is_project(root) {
        return automatarium::read(source, root);
    }
    let missing = |key: &str| {
        let remedy = "An automaton has the keys transitions, initial_state and final_states.";
        root.error(source, format!("there is no key “{key}”"), remedy)
    };
    let (starts, finals) = (field(STARTS), field(FINALS));
    let transitions = field(TRANSITIONS);
    // One part alone is no sign of a layout that we know, since many others have such a key.
    let parts = [transitions, starts, finals].iter().flatten().count();
    let is_graph = source.options.as_graph && transitions.is_some();
    if let Some(error) = foreign::refusal(source, root, parts >= 2 || is_graph) {
        return Err(error);
    }
    let transitions = transitions.ok_or_else(|| missing("transitions"))?;
    if finals.is_none() && !is_graph {
        return Err(missing("final_states"));
    }
    let alphabet = field(&["inputsymbols", "alphabet", "symbols"]);

    let labels = Labels::new(source, Reading::LabelSymbol);
    let mut reader = Reader {
        source,
        sketch: Sketch::default(),
        labels,
        alphabet: None,
        closed: false,
    };
    let listed = reader.declare(field(&["states"]), alphabet, transitions)?;
    reader.transitions(transitions)?;
    if let Some(starts) = starts {
        for state in reader.states(starts)? {
            reader.sketch.start(state);
        }
    }
    for name in finals.map_or(&[][..], Value::members) {
        let state = reader.state(name)?;
        reader.sketch.accept(state);
    }
    let Reader {
        sketch,
        labels,
        closed,
        ..
    } = reader;
    labels.report(source);
    let mut nfa = sketch.finish(source);
    match starts {
        Some(starts) => source.check_start(&nfa, starts.at, "Name one here.")?,
        None => source.check_start(&nfa, root.at, "Add the key initial_state.")?,
    }
    if !closed && !is_graph {
        note_loose_end(source, &nfa);
    }
    if let Some(name) = nfa.alphabet.names().iter().find(|name| is_epsilon(name)) {
        source.note(format!(
            "{} is in the alphabet, so it is read as a symbol. The empty word is \"\".",
            quoted(name)
        ));
    }
    if let Some(order) = field(&["order"]) {
        let names = order
            .members()
            .iter()
            .map(|name| name.name(source).map(String::from))
            .collect::<Result<Vec<_>>>()?;
        source.set_order(order.at, &mut nfa, &names)?;
    } else if alphabet.is_some_and(|alphabet| matches!(alphabet.kind, Kind::List(_))) {
        note_listed_order(source, listed);
    }
    Ok(nfa)
}

/// Without a list of states, a slip of the pen or a Mealy machine's output makes a state that leads
/// nowhere.
fn note_loose_end(source: &mut Source, nfa: &Nfa) {
    let mut entered = vec![false; nfa.state_count()];
    let mut left = vec![false; nfa.state_count()];
    for &start in &nfa.starts {
        entered[start as usize] = true;
    }
    for transition in &nfa.transitions {
        left[transition.from as usize] = true;
        entered[transition.to as usize] = true;
    }
    if let Some(state) =
        (0..nfa.state_count()).find(|&state| !left[state] && entered[state] != nfa.accepting[state])
    {
        let fault = if entered[state] {
            "neither accepts nor leads on"
        } else {
            "no transition enters"
        };
        source.note(format!(
            "{} is read as a state, which {fault}.",
            quoted(&nfa.name(state as State))
        ));
    }
}

struct Reader<'a, 's> {
    source: &'s Source<'a>,
    sketch: Sketch,
    labels: Labels,
    alphabet: Option<FxHashSet<String>>,
    /// Whether the file lists its states, so that any other name is a mistake.
    closed: bool,
}

impl Reader<'_, '_> {
    /// Takes in the lists of states and symbols, and gives the symbols as listed.
    fn declare(
        &mut self,
        states: Option<&Value>,
        alphabet: Option<&Value>,
        transitions: &Value,
    ) -> Result<Vec<String>> {
        let rows = transitions
            .entries()
            .iter()
            .filter(|(_, row)| matches!(row.kind, Kind::Map(_)));
        for name in states
            .map_or(&[][..], Value::members)
            .iter()
            .chain(rows.map(|(name, _)| name))
        {
            self.sketch.state(&self.key(name)?);
        }
        self.closed = states.is_some();
        let Some(alphabet) = alphabet else {
            return Ok(Vec::new());
        };
        let listed: Vec<String> = match alphabet.text() {
            Some(letters) => letters.chars().map(String::from).collect(),
            None => alphabet
                .members()
                .iter()
                .map(|name| self.key(name))
                .collect::<Result<_>>()?,
        };
        self.alphabet = Some(listed.iter().cloned().collect());
        Ok(listed)
    }

    fn key(&self, value: &Value) -> Result<String> {
        match value.key() {
            Some(key) => Ok(key.into()),
            None => value.name(self.source).map(String::from),
        }
    }

    fn state(&mut self, value: &Value) -> Result<State> {
        let name = value.name(self.source)?;
        if !self.closed {
            return Ok(self.sketch.state(&name));
        }
        let unknown = || {
            value.error(
                self.source,
                format!("{} is not among the states", quoted(&name)),
                "Add it there, or correct it.",
            )
        };
        self.sketch.find(&name).ok_or_else(unknown)
    }

    /// A collection is one state if a state has that name, and otherwise several.
    fn states(&mut self, value: &Value) -> Result<Vec<State>> {
        if matches!(value.kind, Kind::List(_) | Kind::Set(_))
            && !value.at.starts_with('[')
            && let Some(state) = self.sketch.find(&value.name(self.source)?)
        {
            return Ok(vec![state]);
        }
        value
            .members()
            .iter()
            .map(|member| self.state(member))
            .collect()
    }

    fn label(&mut self, value: &Value) -> Result<Label> {
        let name = if matches!(value.kind, Kind::Null) {
            String::new()
        } else {
            self.key(value)?
        };
        match &self.alphabet {
            None => self
                .labels
                .parse(&name, &mut self.sketch)
                .map_err(|error| self.source.locate(value.at, error)),
            Some(alphabet) if alphabet.contains(&name) => Ok(vec![vec![self.sketch.symbol(&name)]]),
            Some(_) if is_epsilon(&name) => Ok(empty_word()),
            Some(_) => {
                let cause = format!("the label {} is not in the alphabet", quoted(&name));
                Err(value.error(
                    self.source,
                    cause,
                    "Add it there, or write \"\" for the empty word.",
                ))
            }
        }
    }

    fn edges(&mut self, from: State, symbol: &Value, targets: &Value) -> Result<()> {
        let targets = self.states(targets)?;
        // Only transitions count against the limits, so a range must not be expanded for none.
        let label = if targets.is_empty() {
            Label::new()
        } else {
            self.label(symbol)?
        };
        for to in targets {
            self.sketch.edge(self.source, from, &label, to)?;
        }
        Ok(())
    }

    fn transitions(&mut self, transitions: &Value) -> Result<()> {
        if !matches!(transitions.kind, Kind::Map(_)) {
            for triple in transitions.members() {
                self.triple(triple)?;
            }
            return Ok(());
        }
        self.check_keys(transitions)?;
        for (key, row) in transitions.entries() {
            match (&row.kind, key.members()) {
                (Kind::Map(entries), _) => {
                    self.check_keys(row)?;
                    let from = self.sketch.state(&self.key(key)?);
                    for (symbol, targets) in entries {
                        self.edges(from, symbol, targets)?;
                    }
                }
                (_, [from, symbol]) => {
                    let from = self.state(from)?;
                    self.edges(from, symbol, row)?;
                }
                _ => {
                    return Err(row.error(
                        self.source,
                        "this is not a map from symbols to states",
                        LAYOUT,
                    ));
                }
            }
        }
        Ok(())
    }

    fn triple(&mut self, triple: &Value) -> Result<()> {
        let keys: [&[&str]; 3] = [
            &["from", "source", "src"],
            &["symbol", "read", "input", "label"],
            &["to", "target", "dst"],
        ];
        if let Some((_, what)) = OTHER_TRANSITIONS
            .iter()
            .find(|(keys, _)| triple.get(keys).is_some())
        {
            return Err(self.source.locate(triple.at, not_finite(what)));
        }
        let (from, symbol, to) = match (triple.members(), keys.map(|keys| triple.get(keys))) {
            ([from, symbol, to], _) | (_, [Some(from), Some(symbol), Some(to)]) => {
                (from, symbol, to)
            }
            _ => return Err(triple.error(self.source, "this is not a transition", LAYOUT)),
        };
        let from = self.state(from)?;
        self.edges(from, symbol, to)
    }

    /// Python and JSON keep only the last of two equal keys, but their author probably meant both.
    fn check_keys(&self, map: &Value) -> Result<()> {
        let mut seen = FxHashSet::default();
        for (key, _) in map
            .entries()
            .iter()
            .filter(|(key, _)| !matches!(key.kind, Kind::Null))
        {
            if let Some(name) = seen.replace(self.key(key)?) {
                let remedy = "Write it once, with a list if it has several targets.";
                return Err(key.error(
                    self.source,
                    format!("the key {} is given twice", quoted(&name)),
                    remedy,
                ));
            }
        }
        Ok(())
    }
}
