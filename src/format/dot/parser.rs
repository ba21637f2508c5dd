//! The grammar of DOT. Open subgraphs are kept on a stack, so nothing recurses.

use std::borrow::Cow;
use std::ops::Range;

use rustc_hash::FxHashMap;

use super::graph::{Attribute, Direction, Edge, EdgeStyle, Graph, NodeStyle, SharedStyle};
use super::lexer::{Lexer, Token, is_arrow, is_id};
use super::plain::{PlainEdge, PlainNode};
use super::strings::value;
use crate::error::{Error, Result};
use crate::format::names::{BATCH, Name, Names};
use crate::format::source::{Source, quoted, too_deep};
use crate::limits::Limits;

const JOB: &str = "reading the graph";

/// About what a node takes, with its name, until it has become a state.
const BYTES_PER_NODE: u64 = 128;

pub(super) fn parse<'a>(source: &Source<'a>) -> Result<Graph<'a>> {
    let mut lexer = Lexer::new(source.text);
    let token = lexer.next()?;
    let mut ids = Names::new(source.text);
    ids.spell_out();
    let parser = Parser {
        source,
        lexer,
        token,
        graph: Graph::default(),
        ids,
        copied_bytes: 0,
        styles: FxHashMap::default(),
        known_lists: FxHashMap::default(),
        last_node_list: None,
        subgraphs: FxHashMap::default(),
        root: None,
        mentions: Vec::new(),
        attributes: Vec::new(),
        block: Block::default(),
        outer: Vec::new(),
    };
    parser.run()
}

/// What `node [...]` and `edge [...]` have set so far. They apply to what is created after them.
#[derive(Clone, Copy, Default)]
struct Defaults<'a> {
    node: NodeStyle<'a>,
    edge: EdgeStyle<'a>,
}

/// The defaults that a subgraph has set itself. Opened again, it has them over those in force then.
#[derive(Default)]
struct OwnDefaults<'a> {
    node: NodeStyle<'a>,
    /// Each key once.
    edge: Vec<Attribute<'a>>,
}

/// The nodes before an arrow, and that arrow.
struct Tails<'a> {
    mentions: Range<usize>,
    arrow: Token<'a>,
}

/// A graph or subgraph whose closing brace is still to come.
#[derive(Default)]
struct Block<'a> {
    name: Option<Token<'a>>,
    reopened: bool,
    first_mention: usize,
    defaults: Defaults<'a>,
    own: OwnDefaults<'a>,
    /// The index of `defaults.node` among the graph's styles, once a node has needed it.
    default_node_style: Option<u32>,
    /// The statement so far. `a -> b -> c` has two entries when `c` is read.
    chain: Vec<Tails<'a>>,
}

struct Parser<'a, 's> {
    source: &'s Source<'a>,
    lexer: Lexer<'a>,
    /// The next one to be used.
    token: Token<'a>,
    graph: Graph<'a>,
    ids: Names,
    /// The length of all attributes that nodes and edges have been given.
    copied_bytes: u64,
    /// The index of each style in [`Graph::edge_styles`].
    styles: FxHashMap<EdgeStyle<'a>, u32>,
    /// The style that a list of attributes, as written, has given an edge outside all subgraphs.
    known_lists: FxHashMap<&'a str, u32>,
    /// The latest list of attributes that a node was given, as written and as read.
    last_node_list: Option<(&'a str, NodeStyle<'a>)>,
    subgraphs: FxHashMap<Cow<'a, str>, OwnDefaults<'a>>,
    root: Option<Token<'a>>,
    /// Every node that the outermost statement has named so far, so that a subgraph is a range.
    mentions: Vec<u32>,
    /// The list that was read last.
    attributes: Vec<Attribute<'a>>,
    block: Block<'a>,
    outer: Vec<Block<'a>>,
}

impl<'a> Parser<'a, '_> {
    fn run(mut self) -> Result<Graph<'a>> {
        self.graph.strict = self.eat("strict")?;
        if self.token.eq_ignore_ascii_case("graph") {
            return Err(self.undirected());
        }
        self.expect("digraph")?;
        if is_id(self.token) {
            self.graph.name = self.advance()?;
        }
        self.expect("{")?;
        loop {
            if self.outer.is_empty() && self.block.chain.is_empty() {
                self.mentions.clear();
                self.plain_nodes()?;
                self.plain_edges()?;
                if self.eat("}")? {
                    break;
                }
            }
            self.step()?;
        }
        self.eat(";")?;
        if !self.token.is_empty() {
            let cause = format!("{} follows the end of the graph", quoted(self.token));
            let remedy = "Keep one graph in a file, and check its braces.";
            return Err(self.source.error(self.token, cause, remedy));
        }
        self.graph.ids = self.ids.into_strings();
        let node_named = |name: Cow<str>| self.graph.ids.iter().position(|id| id == name);
        if let Some(node) = self.root.map(value).and_then(node_named) {
            self.graph.restyle(node, NodeStyle::root());
        }
        Ok(self.graph)
    }

    fn undirected(&self) -> Error {
        self.source.error(
            self.token,
            "an undirected graph is not an automaton",
            "Write “digraph”, and “->” for edges.",
        )
    }

    fn advance(&mut self) -> Result<Token<'a>> {
        Ok(std::mem::replace(&mut self.token, self.lexer.next()?))
    }

    #[inline]
    fn eat(&mut self, word: &str) -> Result<bool> {
        let found = self.token.len() == word.len() && self.token.eq_ignore_ascii_case(word);
        if found {
            self.advance()?;
        }
        Ok(found)
    }

    #[inline]
    fn expect(&mut self, word: &str) -> Result<()> {
        if self.eat(word)? {
            Ok(())
        } else {
            Err(self.unexpected(&quoted(word)))
        }
    }

    #[inline]
    fn id(&mut self, what: &str) -> Result<Token<'a>> {
        if is_id(self.token) {
            self.advance()
        } else {
            Err(self.unexpected(what))
        }
    }

    #[cold]
    fn unexpected(&self, wanted: &str) -> Error {
        if self.token.is_empty() {
            let cause = format!("the graph ends where {wanted} should be");
            let remedy = "Close every bracket and brace.";
            return self.source.error(self.source.end(), cause, remedy);
        }
        let cause = format!("{} stands where {wanted} should be", quoted(self.token));
        self.source.error(
            self.token,
            cause,
            "Put double quotes round a name or label that has other characters than letters and digits.",
        )
    }

    /// Reads statements as long as each is one node, bare or with the latest list of attributes.
    fn plain_nodes(&mut self) -> Result<()> {
        let mut rest = self.lexer.text_from(self.token);
        let unread = rest.len();
        while let Some(statement) = PlainNode::at_start(rest) {
            let given = match self.last_node_list {
                _ if statement.attributes.is_empty() => None,
                Some((list, given)) if list == statement.attributes => Some(given),
                _ => break,
            };
            let node = self.ids.state(&statement.name);
            self.add_new_nodes()?;
            if let Some(given) = given {
                self.restyle(node, given)?;
            }
            rest = statement.rest;
        }
        if rest.len() < unread {
            self.lexer.jump_to(rest);
            self.advance()?;
        }
        Ok(())
    }

    /// Reads statements as long as each is one edge with a list of attributes that has been seen.
    fn plain_edges(&mut self) -> Result<()> {
        let mut rest = self.lexer.text_from(self.token);
        let (mut names, mut styles) = (Vec::new(), Vec::new());
        let unread = rest.len();
        while let Some(edge) = PlainEdge::at_start(rest)
            && let Some(&style) = self.known_lists.get(edge.attributes)
        {
            names.extend([edge.from, edge.to]);
            styles.push(style);
            if names.len() >= BATCH {
                self.add_batch(&mut names, &mut styles)?;
            }
            rest = edge.rest;
        }
        if rest.len() < unread {
            self.add_batch(&mut names, &mut styles)?;
            self.lexer.jump_to(rest);
            self.advance()?;
        }
        Ok(())
    }

    /// Adds one edge for each style and each two names, and empties both lists.
    fn add_batch(&mut self, names: &mut Vec<Name<'a>>, styles: &mut Vec<u32>) -> Result<()> {
        self.ids.states(names, &mut self.mentions);
        names.clear();
        self.add_new_nodes()?;
        for (ends, style) in self.mentions.chunks_exact(2).zip(styles.drain(..)) {
            self.graph.edges.push(Edge {
                from: ends[0],
                to: ends[1],
                style,
            });
        }
        self.mentions.clear();
        self.source.check_growth(&self.graph.edges, JOB)
    }

    /// Reads a statement, or one side of an arrow, or a brace.
    fn step(&mut self) -> Result<()> {
        // Nearly every statement of a large graph opens with an ID such as `q17`.
        if self
            .token
            .ends_with(|c: char| c.is_ascii_digit() || c == '"')
        {
            return self.nodes();
        }
        if self.eat("subgraph")? || self.token == "{" {
            return self.open();
        }
        if !self.block.chain.is_empty() {
            return self.nodes();
        }
        if self.eat("}")? {
            self.close()?;
        } else if self.eat("node")? {
            self.read_attributes()?;
            let given = NodeStyle::of(&self.attributes);
            self.block.defaults.node.update(given);
            self.block.own.node.update(given);
            self.block.default_node_style = None;
        } else if self.eat("edge")? {
            self.read_attributes()?;
            for &attribute in &self.attributes {
                if self.block.defaults.edge.set(attribute) {
                    let own = &mut self.block.own.edge;
                    own.retain(|set| !value(set.key).eq_ignore_ascii_case(&value(attribute.key)));
                    own.push(attribute);
                }
            }
            self.known_lists = FxHashMap::default();
        } else if self.eat("graph")? {
            self.read_attributes()?;
            for attribute in std::mem::take(&mut self.attributes) {
                self.set(attribute.key, attribute.value);
            }
        } else if !self.eat(";")? {
            self.nodes()?;
        }
        Ok(())
    }

    /// Sets an attribute of the graph.
    fn set(&mut self, key: Token, token: Token<'a>) {
        match &*value(key).to_ascii_lowercase() {
            "root" => self.root = Some(token),
            "alphabet" => self.graph.order = Some(token),
            "accepting" => self.graph.none_accepts = value(token) == "none",
            _ => {}
        }
    }

    /// Any number of `[key=value …]`.
    fn read_attributes(&mut self) -> Result<()> {
        self.attributes.clear();
        while self.eat("[")? {
            while !self.eat("]")? {
                if self.eat(",")? || self.eat(";")? {
                    continue;
                }
                let key = self.id("an attribute or “]”")?;
                self.expect("=")?;
                let value = self.id("a value")?;
                self.attributes.push(Attribute { key, value });
            }
        }
        Ok(())
    }

    /// The defaults, with the attributes that were read last.
    fn edge_style(&self) -> EdgeStyle<'a> {
        let mut style = self.block.defaults.edge;
        for &attribute in &self.attributes {
            style.set(attribute);
        }
        style
    }

    fn open(&mut self) -> Result<()> {
        let name = if is_id(self.token) {
            Some(self.advance()?)
        } else {
            None
        };
        if self.outer.len() + 1 == Limits::NESTING {
            return Err(self.source.locate(self.token, too_deep()));
        }
        let earlier = name.and_then(|name| self.subgraphs.remove(&value(name)));
        let reopened = earlier.is_some();
        let own = earlier.unwrap_or_default();
        let mut defaults = self.block.defaults;
        defaults.node.update(own.node);
        for &attribute in &own.edge {
            defaults.edge.set(attribute);
        }
        let inner = Block {
            name,
            reopened,
            first_mention: self.mentions.len(),
            defaults,
            own,
            default_node_style: None,
            chain: Vec::new(),
        };
        self.outer.push(std::mem::replace(&mut self.block, inner));
        self.expect("{")
    }

    fn close(&mut self) -> Result<()> {
        let inner = std::mem::replace(&mut self.block, self.outer.pop().unwrap_or_default());
        if let Some(name) = inner.name {
            if inner.reopened && (!self.block.chain.is_empty() || is_arrow(self.token)) {
                let cause = "an edge to a subgraph that is opened twice is not supported";
                return Err(self.source.error(name, cause, "List its nodes in braces."));
            }
            self.subgraphs.insert(value(name), inner.own);
        }
        self.after_side(inner.first_mention, true)
    }

    /// A list of nodes, or `key=value` if no arrow came before.
    fn nodes(&mut self) -> Result<()> {
        let opens_statement = self.block.chain.is_empty();
        let wanted = if opens_statement {
            "a node or “}”"
        } else {
            "a node"
        };
        let first = self.mentions.len();
        loop {
            let id = self.id(wanted)?;
            if opens_statement && self.eat("=")? {
                let token = self.id("a value")?;
                self.set(id, token);
                return Ok(());
            }
            self.mention(id)?;
            while self.eat(":")? {
                self.id("a port")?;
            }
            if !self.eat(",")? {
                return self.after_side(first, false);
            }
        }
    }

    fn mention(&mut self, id: Token<'a>) -> Result<()> {
        let node = self.ids.state(&Name::new(&value(id)));
        self.mentions.push(node);
        self.add_new_nodes()
    }

    /// Gives the defaults to the nodes that have just been mentioned for the first time.
    fn add_new_nodes(&mut self) -> Result<()> {
        if self.ids.len() == self.graph.nodes.len() {
            return Ok(());
        }
        let style = self
            .block
            .default_node_style
            .get_or_insert_with(|| self.graph.add_node_style(self.block.defaults.node));
        let added = self.ids.len() - self.graph.nodes.len();
        self.graph.nodes.resize(self.ids.len(), *style);
        self.count_copies(added, self.block.defaults.node.text_length())?;
        let bytes = self.ids.len() as u64 * BYTES_PER_NODE;
        self.source.options.limits.check_memory(bytes, JOB)
    }

    /// A default hands one long label to many nodes or edges, so the copies count against the
    /// limit.
    fn count_copies(&mut self, count: usize, length: usize) -> Result<()> {
        self.copied_bytes += count as u64 * length as u64;
        let beyond_input = self
            .copied_bytes
            .saturating_sub(self.source.text.len() as u64);
        self.source.options.limits.check_memory(
            beyond_input.saturating_mul(16),
            "copying the default labels",
        )
    }

    /// Goes on after the nodes that were mentioned from `first` on: with an arrow, or with the end
    /// of the statement.
    fn after_side(&mut self, first: usize, is_subgraph: bool) -> Result<()> {
        let mentions = first..self.mentions.len();
        if self.token == "--" {
            return Err(self.undirected());
        }
        if is_arrow(self.token) {
            let arrow = self.advance()?;
            self.block.chain.push(Tails { mentions, arrow });
            return Ok(());
        }
        let from_list = self.lexer.text_from(self.token);
        self.read_attributes()?;
        let length = from_list.len() - self.lexer.text_from(self.token).len();
        let list = from_list[..length].trim_ascii_end();
        if !self.block.chain.is_empty() {
            return self.add_chain(mentions, list);
        }
        if !is_subgraph && !self.attributes.is_empty() {
            let given = NodeStyle::of(&self.attributes);
            self.last_node_list = Some((list, given));
            for mention in mentions {
                self.restyle(self.mentions[mention], given)?;
            }
        }
        Ok(())
    }

    fn restyle(&mut self, node: u32, given: NodeStyle<'a>) -> Result<()> {
        self.graph.restyle(node as usize, given);
        self.count_copies(1, self.graph.node_style(node as usize).text_length())?;
        self.source.check_growth(&self.graph.node_styles, JOB)
    }

    /// Adds the edges of the statement that ends with `last_heads` and the attributes in `list`.
    fn add_chain(&mut self, last_heads: Range<usize>, list: &'a str) -> Result<()> {
        let edge_style = self.edge_style();
        self.count_copies(1, edge_style.label.map_or(0, str::len))?;
        let (chain, graph) = (&self.block.chain, &self.graph);
        let next_style = graph.edge_styles.len() as u32;
        let style = *self.styles.entry(edge_style).or_insert(next_style);
        if style == next_style {
            self.graph.edge_styles.push(SharedStyle {
                style: edge_style,
                first_arrow: chain[0].arrow,
            });
            self.source.check_growth(&self.graph.edge_styles, JOB)?;
        }
        if self.outer.is_empty() && edge_style.direction() == Direction::Forward {
            self.known_lists.insert(list, style);
        }
        let edges = &mut self.graph.edges;
        for (link, tails) in chain.iter().enumerate() {
            let heads = chain
                .get(link + 1)
                .map_or(&last_heads, |next| &next.mentions);
            // An arrow between subgraphs joins all their nodes, so those edges are counted first.
            let count = (tails.mentions.len() as u64).saturating_mul(heads.len() as u64);
            let total = count.saturating_add(edges.len() as u64);
            self.source
                .check_transitions(total, "joining the subgraphs")?;
            if count == 0 {
                continue;
            }
            for &from in &self.mentions[tails.mentions.clone()] {
                for &to in &self.mentions[heads.clone()] {
                    if edge_style.direction() != Direction::Back {
                        edges.push(Edge { from, to, style });
                    }
                    if matches!(edge_style.direction(), Direction::Back | Direction::Both) {
                        edges.push(Edge {
                            from: to,
                            to: from,
                            style,
                        });
                    }
                }
            }
        }
        self.block.chain.clear();
        self.source.check_growth(&self.graph.edges, JOB)
    }
}
