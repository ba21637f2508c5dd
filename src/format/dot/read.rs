//! What a drawing in DOT means as an automaton.

use rustc_hash::{FxHashMap, FxHashSet};

use super::graph::{Direction, Edge, Graph, NodeStyle, SharedStyle};
use super::guess::Drawn;
use super::parser::parse;
use super::ragel::Ragel;
use super::strings::{shown, value};
use super::tools::{self, Tool};
use crate::automaton::{BATCH, NONE, Nfa, Rows, State, preload};
use crate::error::Result;
use crate::format::edge_label::{Labels, check_no_flag, empty_word, without_weight};
use crate::format::sketch::{Label, Sketch};
use crate::format::source::{Source, is_one_of, quoted};
use crate::format::zero::settle_zero;
use crate::format::{Reading, parse_order};

const POINTS_PER_INCH: f64 = 72.0;

pub(crate) fn read(source: &mut Source) -> Result<Nfa> {
    let mut graph = parse(source)?;
    let mut labels = Labels::new(source, Reading::LabelSymbol);
    let tool = Tool::of(source.text, &graph).filter(|_| !labels.is_literal());
    // A Mealy machine has no accepting states, and an automaton with weights does.
    labels.has_weights = graph.styles_of_nodes().any(|style| style.accepts());
    labels.spaces_separate = tools::labels_end_in_spaces(&graph);

    let states = States::new(&mut graph, tool);
    let mut reader = Reader {
        source,
        graph: &graph,
        tool,
        ragel: (tool == Some(Tool::Ragel)).then(|| Ragel::new(&graph)),
        state_of: &states.state_of,
        sketch: states.sketch,
        labels,
        parsed: vec![None; graph.edge_styles.len()],
    };
    reader.edges()?;
    let Reader { sketch, labels, .. } = reader;
    labels.report(source);
    let mut nfa = sketch.finish(source);
    if tool == Some(Tool::OpenFst) {
        settle_zero(source, &mut nfa);
    }
    let drawn = Drawn {
        graph: &graph,
        nodes: &states.node_of,
    };
    fill_in_marks(source, &drawn, tool, &mut nfa)?;
    if let Some(token) = graph.order {
        let order = parse_order(&shown(token, "")).map_err(|error| source.locate(token, error))?;
        source.set_order(token, &mut nfa, &order)?;
    }
    Ok(nfa)
}

/// Supplies the starts and the accepting states that no arrow or double circle gave.
fn fill_in_marks(
    source: &mut Source,
    drawn: &Drawn,
    tool: Option<Tool>,
    nfa: &mut Nfa,
) -> Result<()> {
    if nfa.starts.is_empty() && nfa.state_count() > 0 {
        match tool {
            Some(Tool::OpenFst | Tool::Pyfoma) => nfa.starts.extend(drawn.bold_state()),
            Some(Tool::Foma | Tool::Hfst) => nfa.starts.push(drawn.first_state(nfa)),
            _ => {}
        }
    }
    if source.options.as_graph {
        return Ok(());
    }
    let is_automaton = nfa.accepting.contains(&true) || drawn.graph.none_accepts;
    if !is_automaton {
        drawn.check_no_outputs(source)?;
    }
    if nfa.starts.is_empty() {
        drawn.guess_starts(source, nfa, is_automaton)?;
    }
    if !is_automaton {
        drawn.guess_accepting(source, nfa);
    }
    if source.start_is_guessed && !is_automaton {
        source.note(
            "The language depends on these guesses. Whether the graph itself is a Wheeler graph is \
             another question, which “wheeler sort” answers.",
        );
    }
    Ok(())
}

/// What the edges say about a blank node.
#[derive(Clone, Copy, Default)]
struct Usage {
    entered: bool,
    left: bool,
    /// It has an edge with another blank node, or is entered by a symbol, so it is a state even if
    /// it is blank.
    takes_part: bool,
}

/// The usage of the blank nodes, which alone may be something else than a state.
fn survey(graph: &Graph) -> FxHashMap<usize, Usage> {
    let is_blank: Vec<bool> = graph.styles_of_nodes().map(NodeStyle::is_blank).collect();
    let mut usage: FxHashMap<usize, Usage> = FxHashMap::default();
    for edge in &graph.edges {
        let (from, to, style) = (edge.from as usize, edge.to as usize, graph.style(edge));
        if style.invisible || !(is_blank[from] || is_blank[to]) {
            continue;
        }
        let both_blank = is_blank[from] && is_blank[to];
        if is_blank[from] {
            let tail = usage.entry(from).or_default();
            tail.left = true;
            tail.takes_part |= both_blank && style.label.is_some();
        }
        if is_blank[to] {
            let head = usage.entry(to).or_default();
            head.entered = true;
            head.takes_part |= both_blank || style.label.is_some();
        }
    }
    usage
}

/// The nodes that are states, with their names, marks and positions.
struct States {
    sketch: Sketch,
    /// For each node its state, or [`NONE`] for the loose end of an arrow.
    state_of: Vec<State>,
    node_of: Vec<u32>,
}

impl States {
    /// Takes the IDs out of `graph`.
    fn new(graph: &mut Graph, tool: Option<Tool>) -> Self {
        let usage = survey(graph);
        let mut states = States {
            sketch: Sketch::default(),
            state_of: vec![NONE; graph.nodes.len()],
            node_of: Vec::new(),
        };
        for (node, id) in std::mem::take(&mut graph.ids).iter().enumerate() {
            let style = graph.node_style(node);
            let is_used = |used: &Usage| used.takes_part || (used.entered && used.left);
            let is_state =
                !style.is_blank() || style.is_root() || usage.get(&node).is_some_and(is_used);
            if !is_state {
                continue;
            }
            let label = style
                .label
                .map(|label| shown(label, id))
                .unwrap_or_default();
            let name = match tool {
                Some(Tool::OpenFst | Tool::Hfst) => without_weight(&label),
                _ => &label,
            };
            let sketch = &mut states.sketch;
            let state = if name.is_empty() || name == id {
                sketch.add_distinct(id)
            } else {
                sketch.add(name)
            };
            if style.is_root() {
                sketch.start(state);
            }
            if style.accepts() {
                sketch.accept(state);
            }
            if let Some(position) = style.position.map(value) {
                // Graphviz's y points up. Pinned positions are in inches, others in points.
                let scale = if position.ends_with('!') {
                    POINTS_PER_INCH
                } else {
                    1.0
                };
                let mut numbers = position.trim_end_matches('!').split(',');
                sketch.place(state, [numbers.next(), numbers.next()], [scale, -scale]);
            }
            states.state_of[node] = state;
            states.node_of.push(node as u32);
        }
        states
    }
}

struct Reader<'a, 's> {
    source: &'s mut Source<'a>,
    graph: &'s Graph<'a>,
    tool: Option<Tool>,
    ragel: Option<Ragel>,
    state_of: &'s [State],
    sketch: Sketch,
    labels: Labels,
    /// The label of each style of edge, once a transition has used it.
    parsed: Vec<Option<Label>>,
}

impl Reader<'_, '_> {
    /// Adds the transitions, and the marks that arrows from and to nowhere stand for.
    fn edges(&mut self) -> Result<()> {
        let (mut hidden, mut end_arrow) = (false, false);
        let mut start_label = None;
        let mut defaults = Vec::new();
        for (index, edge) in self.graph.edges.iter().enumerate() {
            if index % BATCH == 0 {
                let batch = self.graph.edges[index..].iter().take(BATCH);
                preload(batch.map(|edge| self.state_of[edge.to as usize]));
            }
            let style = self.graph.style(edge);
            match self.ends(edge) {
                _ if style.invisible => hidden |= style.label.is_some(),
                (NONE, NONE) => {}
                // Ragel draws an arrow to each entry point, but starts at ENTRY, its first node.
                (NONE, _) if self.ragel.is_some() && edge.from != 0 => {}
                (NONE, to) => {
                    self.sketch.start(to);
                    start_label = start_label.or(style.label);
                }
                (from, NONE) => {
                    self.sketch.accept(from);
                    end_arrow = true;
                }
                _ if self.ragel.is_some()
                    && style
                        .label
                        .is_some_and(|label| Ragel::is_default(&value(label))) =>
                {
                    defaults.push(edge);
                }
                (from, to) => self.transition(from, edge.style as usize, to)?,
            }
        }
        self.ragel_defaults(&defaults)?;
        self.report_styles()?;
        if hidden {
            self.source.note("Invisible edges are left out.");
        }
        if end_arrow {
            self.source
                .note("An arrow that leads nowhere is read as the mark of an accepting state.");
        }
        if self.graph.strict && !self.source.options.as_graph && has_merged_edges(self.graph) {
            self.source.note(
                "Graphviz merges parallel edges in a strict graph. All are kept here, as Wheeler graph tools do.",
            );
        }
        if let Some(text) = start_label.map(|label| shown(label, ""))
            && !is_one_of(&text, &["start", "init", "initial", "in"])
        {
            self.source.note(format!(
                "The label {} on the start arrow is ignored.",
                quoted(&text)
            ));
        }
        Ok(())
    }

    fn ends(&self, edge: &Edge) -> (State, State) {
        (
            self.state_of[edge.from as usize],
            self.state_of[edge.to as usize],
        )
    }

    fn transition(&mut self, from: State, style: usize, to: State) -> Result<()> {
        if let Some(label) = &self.parsed[style] {
            return self.sketch.edge(self.source, from, label, to);
        }
        let shared = &self.graph.edge_styles[style];
        let label = self.label(shared).map_err(|error| {
            let at = shared.style.label.unwrap_or(shared.first_arrow);
            self.source.locate(at, error)
        })?;
        self.sketch
            .edge(self.source, from, self.parsed[style].insert(label), to)
    }

    /// Whether the edges of this style have no label.
    fn is_bare(&self, shared: &SharedStyle) -> bool {
        let reads_space = shared.style.spaces && matches!(self.tool, Some(Tool::Foma | Tool::Hfst));
        shared.style.label.is_none() && !reads_space
    }

    fn label(&mut self, shared: &SharedStyle) -> Result<Label> {
        if self.is_bare(shared) {
            return Ok(empty_word());
        }
        let token = shared.style.label.unwrap_or("  ");
        let symbols = match (self.tool, &self.ragel) {
            (_, Some(ragel)) => ragel.symbols(&value(token))?,
            (Some(Tool::OpenFst), _) => match tools::open_fst(&shown(token, ""))? {
                Some(input) => return self.labels.parse(input, &mut self.sketch),
                None => Vec::new(),
            },
            (Some(Tool::Pyfoma), _) => tools::pyfoma(&shown(token, ""))?,
            (Some(Tool::Foma), _) => tools::foma(&value(token))?,
            (Some(Tool::Hfst), _) => tools::hfst(&value(token))?,
            (Some(Tool::Brics), _) => tools::brics(&value(token))?,
            _ => return self.labels.parse(&shown(token, ""), &mut self.sketch),
        };
        symbols
            .iter()
            .try_for_each(|symbol| check_no_flag(symbol))?;
        Ok(self.sketch.choice(&symbols))
    }

    /// Gives each of Ragel's `DEF` edges the bytes that no other edge of its state reads.
    fn ragel_defaults(&mut self, defaults: &[&Edge]) -> Result<()> {
        let Some(ragel) = self.ragel.as_ref().filter(|_| !defaults.is_empty()) else {
            return Ok(());
        };
        let alphabet = self.sketch.choice(&Vec::from_iter(ragel.alphabet()));
        let mut taken = FxHashSet::default();
        for edge in &self.graph.edges {
            if self.state_of[edge.from as usize] != NONE
                && let Some(label) = &self.parsed[edge.style as usize]
            {
                taken.extend(label.iter().map(|word| (edge.from, word[0])));
            }
        }
        for edge in defaults {
            let mut label = alphabet.clone();
            label.retain(|word| !taken.contains(&(edge.from, word[0])));
            let (from, to) = self.ends(edge);
            self.sketch.edge(self.source, from, &label, to)?;
        }
        self.source
            .note("Ragel's DEF is read as every byte that no other edge of the state reads.");
        Ok(())
    }

    /// Reports the styles of transitions that needed a guess.
    fn report_styles(&mut self) -> Result<()> {
        let styles = self.graph.edge_styles.iter().zip(&self.parsed);
        let used = styles
            .filter(|(_, label)| label.is_some())
            .map(|(shared, _)| shared);
        if let Some(bare) = used.clone().find(|shared| self.is_bare(shared)) {
            if used.clone().all(|shared| self.is_bare(shared)) {
                return Err(self.source.error(
                    bare.first_arrow,
                    "no edge has a label, so this graph is not an automaton",
                    "Label the edges, as in p -> q [label=\"a\"].",
                ));
            }
            self.source
                .note("An edge without a label is read as an ε-move.");
        }
        if used
            .clone()
            .any(|shared| shared.style.direction() == Direction::None)
        {
            self.source
                .note("An edge with dir=none or no arrowhead is read in the direction in which it is written.");
        }
        Ok(())
    }
}

/// Whether two edges join the same nodes under different labels, of which Graphviz would keep one.
fn has_merged_edges(graph: &Graph) -> bool {
    let edges = graph
        .edges
        .iter()
        .map(|&edge| (edge.from, [edge.to, edge.style]));
    let mut outgoing = Rows::group(graph.nodes.len(), edges);
    outgoing.ids().any(|node| {
        let row = outgoing.row_mut(node);
        row.sort_unstable();
        row.windows(2).any(|pair| {
            let ([to, style], [next_to, next_style]) = (pair[0], pair[1]);
            to == next_to && style != next_style
        })
    })
}
