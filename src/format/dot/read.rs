//! What a drawing in DOT means as an automaton.

use super::graph::{Bundle, Direction, Graph, Shape, Stroke};
use super::parser::parse;
use super::strings::{shown, value};
use crate::automaton::{Nfa, State};
use crate::error::Result;
use crate::format::edge_label::{Labels, empty_word};
use crate::format::sketch::Sketch;
use crate::format::source::{Source, is_one_of, no_start, not_finite, quoted};
use crate::format::{Note, Reading, parse_order};
use crate::sorting::Arrange;

pub(crate) fn read(source: &mut Source) -> Result<Nfa> {
    let graph = parse(source)?;
    check_size(source, &graph)?;
    let nodes = survey(&graph);
    let mut reader = Reader {
        source,
        graph: &graph,
        nodes,
        sketch: Sketch::default(),
    };
    reader.states();
    let (start_arrow, end_arrow) = reader.edges()?;
    reader.accepting(end_arrow)?;
    reader.starts(start_arrow)?;
    let mut nfa = reader.sketch.finish(source);
    if let Some(token) = graph.order {
        let order = parse_order(&shown(token, "")).map_err(|error| source.locate(token, error))?;
        source.set_order(token, &mut nfa, &order)?;
    }
    Ok(nfa)
}

/// Subgraphs multiply edges, and defaults copy one label to many nodes and edges, so both are
/// counted first.
fn check_size(source: &Source, graph: &Graph) -> Result<()> {
    let count =
        |bundle: &Bundle| (bundle.tails.len() as u64).saturating_mul(bundle.heads.len() as u64);
    source.check_transitions(
        graph.bundles.iter().map(count).fold(0, u64::saturating_add),
        "joining the subgraphs",
    )?;
    let on_nodes = graph
        .nodes
        .iter()
        .flat_map(|(_, style)| [style.label, style.position]);
    let copies = on_nodes
        .chain(graph.bundles.iter().map(|bundle| bundle.style.label))
        .flatten();
    let bytes: u64 = copies.map(|token| token.len() as u64).sum();
    source.options.limits.check_memory(
        bytes.saturating_sub(source.text.len() as u64) * 16,
        "copying the default labels",
    )
}

/// What the edges say about a node.
#[derive(Clone, Copy, Default)]
struct Node {
    entered: bool,
    left: bool,
    /// It has an edge with another blank node, or is entered by a symbol, so it is a state even if
    /// it is blank.
    takes_part: bool,
    /// None for the loose end of a start arrow, and the like.
    state: Option<State>,
}

fn survey(graph: &Graph) -> Vec<Node> {
    let mut nodes = vec![Node::default(); graph.nodes.len()];
    for bundle in graph
        .bundles
        .iter()
        .filter(|bundle| !bundle.style.invisible)
    {
        for (from, to) in graph.edges(bundle) {
            let both_blank = graph.nodes[from].1.is_blank() && graph.nodes[to].1.is_blank();
            nodes[from].left = true;
            nodes[to].entered = true;
            nodes[from].takes_part |= both_blank && bundle.style.label.is_some();
            nodes[to].takes_part |= both_blank || bundle.style.label.is_some();
        }
    }
    nodes
}

struct Reader<'a, 's> {
    source: &'s mut Source<'a>,
    graph: &'s Graph<'a>,
    nodes: Vec<Node>,
    sketch: Sketch,
}

impl Reader<'_, '_> {
    fn states(&mut self) {
        for (node, (id, style)) in self.nodes.iter_mut().zip(&self.graph.nodes) {
            if style.is_blank()
                && !(node.takes_part || style.is_root() || node.entered && node.left)
            {
                continue;
            }
            let id = value(id);
            let label = style
                .label
                .map(|label| shown(label, &id))
                .filter(|label| !label.is_empty());
            let state = self.sketch.add(label.as_ref().unwrap_or(&id));
            node.state = Some(state);
            if let Some(position) = style.position.map(value) {
                // Graphviz's y points up. Pinned positions are in inches, others in points.
                let scale = if position.ends_with('!') { 72.0 } else { 1.0 };
                let mut numbers = position.trim_end_matches('!').split(',');
                self.sketch
                    .place(state, [numbers.next(), numbers.next()], [scale, -scale]);
            }
        }
    }

    /// Adds the transitions, and tells whether any arrow comes from nowhere and whether any goes
    /// nowhere.
    fn edges(&mut self) -> Result<(bool, bool)> {
        let mut labels = Labels::new(self.source, Reading::LabelSymbol);
        let (mut start_arrow, mut end_arrow, mut labelled, mut bare) = (false, false, false, None);
        let (mut hidden, mut headless, mut start_label, mut pairs) =
            (false, false, None, Vec::new());
        for bundle in &self.graph.bundles {
            let text = bundle.style.label.map(|token| shown(token, ""));
            let mut label = None;
            for (from, to) in self.graph.edges(bundle) {
                match (self.nodes[from].state, self.nodes[to].state) {
                    _ if bundle.style.invisible => hidden |= text.is_some(),
                    (None, None) => {}
                    (None, Some(to)) => {
                        self.sketch.start(to);
                        start_arrow = true;
                        if start_label.is_none() {
                            start_label = text
                                .as_deref()
                                .filter(|text| !is_one_of(text, &["start", "init", "initial"]))
                                .map(quoted);
                        }
                    }
                    (Some(from), None) => {
                        self.sketch.accept(from);
                        end_arrow = true;
                    }
                    (Some(from), Some(to)) => {
                        let label = match (&mut label, &text) {
                            (Some(label), _) => label,
                            (empty, None) => empty.insert(empty_word()),
                            (empty, Some(text)) => empty.insert(
                                labels.parse(text, &mut self.sketch).map_err(|error| {
                                    self.source
                                        .locate(bundle.style.label.unwrap_or(bundle.arrow), error)
                                })?,
                            ),
                        };
                        self.sketch.edge(self.source, from, label, to)?;
                        labelled |= text.is_some();
                        bare = bare.or(text.is_none().then_some(bundle.arrow));
                        headless |= bundle.style.direction == Direction::None;
                        pairs.extend(self.graph.strict.then_some((from, to)));
                    }
                }
            }
        }
        if let Some(arrow) = bare.filter(|_| !labelled) {
            return Err(self.source.error(
                arrow,
                "no edge has a label, so this graph is not an automaton",
                "Label the edges, as in p -> q [label=\"a\"].",
            ));
        }
        labels.report(self.source);
        pairs.arrange();
        let parallel = pairs.windows(2).any(|pair| pair[0] == pair[1]);
        let guesses = [
            (
                bare.is_some(),
                "An edge without a label is read as an ε-move.",
            ),
            (hidden, "Invisible edges are left out."),
            (
                headless,
                "An edge with dir=none is read in the direction in which it is written.",
            ),
            (
                end_arrow,
                "An arrow that leads nowhere is read as the mark of an accepting state.",
            ),
            (
                parallel,
                "Graphviz merges parallel edges in a strict graph. All are kept here, as Wheeler graph tools do.",
            ),
        ];
        guesses
            .into_iter()
            .filter(|&(made, _)| made)
            .for_each(|(_, text)| self.source.note(text));
        self.source.notes.extend(
            start_label
                .map(|text| Note::new(format!("The label {text} on the start arrow is ignored."))),
        );
        Ok((start_arrow, end_arrow))
    }

    /// The states whose nodes pass `test`.
    fn chosen(&self, test: &dyn Fn(usize) -> bool) -> Vec<State> {
        (0..self.nodes.len())
            .filter(|&node| test(node))
            .filter_map(|node| self.nodes[node].state)
            .collect()
    }

    fn accepting(&mut self, end_arrow: bool) -> Result<()> {
        let mut accepting = self.chosen(&|node| self.graph.nodes[node].1.accepts());
        if accepting.is_empty() && !end_arrow && !self.graph.none_accepts {
            for (_, style) in self
                .graph
                .nodes
                .iter()
                .filter(|(_, style)| !style.is_blank())
            {
                let mark = if style.shape == Some(Shape::Record) {
                    '|'
                } else {
                    '/'
                };
                if let Some(label) = style.label.filter(|label| shown(label, "").contains(mark)) {
                    return Err(self.source.locate(
                        label,
                        not_finite("a Moore machine, whose states have outputs"),
                    ));
                }
            }
            let reading = self.source.reading(Reading::UnmarkedAccept);
            let all = reading == Reading::UnmarkedAccept;
            let text = format!(
                "No state has a double circle, so {} accepts.",
                if all { "every state" } else { "none" }
            );
            self.source.notes.push(Note::new(text).instead_of(reading));
            accepting = self.chosen(&|_| all);
        }
        accepting
            .into_iter()
            .for_each(|state| self.sketch.accept(state));
        Ok(())
    }

    fn starts(&mut self, start_arrow: bool) -> Result<()> {
        let mut starts = self.chosen(&|node| self.graph.nodes[node].1.is_root());
        if starts.is_empty() && !start_arrow {
            starts = self.chosen(&|node| !self.nodes[node].entered);
            let mut taken = if starts.len() == 1 {
                "the state that no edge enters"
            } else {
                "every state that no edge enters"
            };
            if starts.is_empty() {
                // This is how OpenFst draws it.
                starts = self.chosen(&|node| self.graph.nodes[node].1.stroke == Some(Stroke::Bold));
                taken = "the bold state";
                if starts.len() != 1 {
                    let error = no_start(
                        "Add an arrow to it from a point: start [shape=point]; start -> q0.",
                    );
                    return Err(self.source.locate(
                        self.graph
                            .nodes
                            .first()
                            .map_or(self.source.end(), |node| node.0),
                        error,
                    ));
                }
            }
            self.source.note(format!(
                "No start is marked, so the automaton starts in {taken}."
            ));
        }
        starts
            .into_iter()
            .for_each(|state| self.sketch.start(state));
        Ok(())
    }
}
