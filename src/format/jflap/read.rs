//! What a JFLAP file means as an automaton.

use super::xml::{self, Element};
use crate::automaton::{Nfa, State};
use crate::error::{Error, Result};
use crate::format::edge_label::{Labels, empty_word};
use crate::format::sketch::Sketch;
use crate::format::source::{Source, first_line, is_long, not_finite, quoted};
use crate::format::{Reading, regex};

pub(crate) fn opens(text: &str) -> bool {
    let first = first_line(text);
    ["<?xml", "<!", "<structure"]
        .iter()
        .any(|start| first.starts_with(start))
}

pub(crate) fn read(source: &mut Source) -> Result<Nfa> {
    let document = xml::parse(source)?;
    let root = Element(document.root_element());
    if !root.is("structure") {
        let cause = format!(
            "this XML is not JFLAP's: its root is {}, not “structure”",
            root.name()
        );
        return Err(source.error(root.at(), cause, "Open a .jff or .jflap file."));
    }
    // Version 8 nests structures: the editor's, the graph's, and then the machine's.
    let wrapper = |kind: &str| kind.ends_with("panel") || kind.ends_with("graph");
    let version_8 = root
        .all("structure")
        .find(|inner| inner.attribute("type").is_some_and(|kind| !wrapper(kind)));
    let (holder, kind) = match (root.child("type"), version_8) {
        (Some(holder), _) => (holder, root.field("type")),
        (None, Some(machine)) => (machine, machine.attribute("type")),
        _ => {
            return Err(source.error(
                root.at(),
                "the file does not say what it holds",
                "Add <type>fa</type>.",
            ));
        }
    };
    let what = match &*kind.unwrap_or_default().to_ascii_lowercase() {
        "fa" | "dfa" | "nfa" => return Reader::new(source, Reading::LabelWord).classic(root),
        // Its users type 10 and 20 for coins, though its default mode declares only the digits.
        "fsa" => return Reader::new(source, Reading::LabelSymbol).version_8(root, holder),
        "re" => return expression(source, root, root.child("expression")),
        "regex" => return expression(source, holder, part(holder, "exp").or(holder.child("exp"))),
        "pda" => "a pushdown automaton".into(),
        "turing" | "turingbb" | "block_tm" | "tm" => "a Turing machine".into(),
        "mealy" | "mealy_machine" => "a Mealy machine".into(),
        "moore" | "moore_machine" => "a Moore machine".into(),
        "grammar" => "a grammar".into(),
        other => format!("a JFLAP file of the type {}", quoted(other)),
    };
    Err(source.locate(holder.at(), not_finite(&what)))
}

/// A component of a version 8 machine.
fn part<'a>(machine: Element<'a>, kind: &str) -> Option<Element<'a>> {
    machine
        .children("structure")
        .find(|part| part.attribute("type") == Some(kind))
}

fn declared_symbols(machine: Element) -> impl Iterator<Item = String> {
    part(machine, "input_alph")
        .into_iter()
        .flat_map(|list| list.children("symbol"))
        .map(Element::text)
}

fn expression(source: &mut Source, machine: Element, expression: Option<Element>) -> Result<Nfa> {
    let Some(expression) = expression else {
        return Err(source.error(
            machine.at(),
            "the file has no expression",
            "Type one in JFLAP and save it again.",
        ));
    };
    if let Some(symbol) = declared_symbols(machine).find(|symbol| is_long(symbol.trim())) {
        let cause = format!(
            "a regex cannot have the symbol {}, which is longer than a character",
            quoted(&symbol)
        );
        return Err(source.error(machine.at(), cause, "Convert it to an automaton in JFLAP."));
    }
    // JFLAP's users type ! for the empty word.
    let regex = expression.text().trim().replace('!', "λ");
    if let Some(sign) = regex.matches(['?', '|', '[', '{', '\\']).next() {
        source.note(format!(
            "{} is read as an operator, though JFLAP itself reads it as a symbol.",
            quoted(sign)
        ));
    }
    regex::compile(source, &regex, Reading::PlusUnion)
        .map_err(|error| source.locate(expression.at(), error))
}

struct Reader<'a, 's> {
    source: &'s mut Source<'a>,
    sketch: Sketch,
    labels: Labels,
}

impl<'a, 's> Reader<'a, 's> {
    fn new(source: &'s mut Source<'a>, default: Reading) -> Self {
        Reader {
            labels: Labels::new(source, default),
            source,
            sketch: Sketch::default(),
        }
    }

    fn classic(mut self, root: Element) -> Result<Nfa> {
        self.labels.commas_are_doubtful = true;
        // Version 4 has no <automaton> round the states.
        let machine = root.child("automaton").unwrap_or(root);
        for element in machine.children("state") {
            let state =
                self.declare(element, element.attribute("id"), element.attribute("name"))?;
            self.sketch
                .place(state, [element.field("x"), element.field("y")], [1.0; 2]);
            let marked = |mark| element.field(mark).is_some_and(|value| value != "false");
            if marked("initial") {
                self.sketch.start(state);
            }
            if marked("final") {
                self.sketch.accept(state);
            }
        }
        for element in machine.children("transition") {
            let others = [
                ("pop", "a pushdown automaton"),
                ("move", "a Turing machine"),
                ("transout", "a Mealy machine"),
            ];
            if let Some((_, what)) = others.iter().find(|(tag, _)| element.child(tag).is_some()) {
                return Err(self.source.locate(element.at(), not_finite(what)));
            }
            self.transition(
                element,
                "read",
                [element.field("from"), element.field("to")],
            )?;
        }
        self.finish(machine)
    }

    fn version_8(mut self, root: Element, machine: Element) -> Result<Nfa> {
        let members = |kind, tag| {
            part(machine, kind)
                .into_iter()
                .flat_map(move |list| list.children(tag))
        };
        self.labels.declared = declared_symbols(machine).collect();
        for element in members("state_set", "state") {
            self.declare(element, element.field("id"), element.field("name"))?;
        }
        for element in members("start_state", "state") {
            self.sketch.start(self.find(element, element.field("id"))?);
        }
        for element in members("final_states", "state") {
            self.sketch.accept(self.find(element, element.field("id"))?);
        }
        for element in members("transition_set", "fsa_trans") {
            self.transition(
                element,
                "input",
                ["from", "to"].map(|end| element.child(end)?.field("id")),
            )?;
        }
        for element in root.all("state_point") {
            if let Some(state) = element.field("state").and_then(|id| self.sketch.find(id)) {
                self.sketch.place(
                    state,
                    ["x", "y"].map(|axis| element.child("point")?.field(axis)),
                    [1.0; 2],
                );
            }
        }
        self.finish(machine)
    }

    fn fault(&self, element: Element, cause: String) -> Error {
        self.source.error(
            element.at(),
            cause,
            "Give each state its own id, and use those ids in the transitions.",
        )
    }

    fn declare(&mut self, element: Element, id: Option<&str>, name: Option<&str>) -> Result<State> {
        let id = id
            .ok_or_else(|| self.fault(element, "this state has no id".into()))?
            .trim();
        let name = name
            .filter(|name| !name.trim().is_empty())
            .map_or_else(|| format!("q{id}"), String::from);
        self.sketch
            .declare(id, &name)
            .ok_or_else(|| self.fault(element, format!("two states have the id {}", quoted(id))))
    }

    fn find(&self, element: Element, id: Option<&str>) -> Result<State> {
        let id = id.unwrap_or_default();
        self.sketch
            .find(id)
            .ok_or_else(|| self.fault(element, format!("no state has the id {}", quoted(id))))
    }

    fn transition(
        &mut self,
        element: Element,
        label_tag: &'static str,
        [from, to]: [Option<&str>; 2],
    ) -> Result<()> {
        let (from, to) = (self.find(element, from)?, self.find(element, to)?);
        let label = match element.child(label_tag) {
            Some(read) => self
                .labels
                .parse(&read.text(), &mut self.sketch)
                .map_err(|e| self.source.locate(read.at(), e))?,
            None => empty_word(),
        };
        self.sketch.edge(self.source, from, &label, to)
    }

    fn finish(self, machine: Element) -> Result<Nfa> {
        self.labels.report(self.source);
        let nfa = self.sketch.finish(self.source);
        let remedy = "In JFLAP, right-click a state and choose Initial.";
        self.source.check_start(&nfa, machine.at(), remedy)?;
        Ok(nfa)
    }
}
