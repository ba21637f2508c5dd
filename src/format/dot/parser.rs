//! The grammar of DOT. Open subgraphs are kept on a stack, so nothing recurses.

use std::borrow::Cow;
use std::ops::Range;

use rustc_hash::FxHashMap;

use super::graph::{Bundle, EdgeStyle, Graph, NodeStyle};
use super::lexer::{Lexer, Token, is_arrow, is_id};
use super::strings::value;
use crate::error::{Error, Result};
use crate::format::source::{Source, quoted, too_deep};
use crate::limits::Limits;

pub(super) fn parse<'a>(source: &Source<'a>) -> Result<Graph<'a>> {
    let mut lexer = Lexer::new(source.text);
    let token = lexer.next()?;
    let (graph, ids, subgraphs, block, outer) = Default::default();
    Parser {
        source,
        lexer,
        token,
        graph,
        ids,
        subgraphs,
        root: None,
        block,
        outer,
    }
    .run()
}

/// What `node [...]` and `edge [...]` have set so far. They apply to what is created after them.
#[derive(Clone, Copy, Default)]
struct Defaults<'a> {
    node: NodeStyle<'a>,
    edge: EdgeStyle<'a>,
}

/// A graph or subgraph whose closing brace is still to come.
#[derive(Default)]
struct Block<'a> {
    name: Option<Token<'a>>,
    reopened: bool,
    first_mention: usize,
    defaults: Defaults<'a>,
    /// The statement so far: the mentions before each arrow, and that arrow.
    chain: Vec<(Range<usize>, Token<'a>)>,
}

struct Parser<'a, 's> {
    source: &'s Source<'a>,
    lexer: Lexer<'a>,
    /// The next one to be used.
    token: Token<'a>,
    graph: Graph<'a>,
    ids: FxHashMap<Cow<'a, str>, u32>,
    /// A named subgraph keeps its defaults when it is opened again.
    subgraphs: FxHashMap<Cow<'a, str>, Defaults<'a>>,
    root: Option<Token<'a>>,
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
            self.advance()?;
        }
        self.expect("{")?;
        while !(self.outer.is_empty() && self.block.chain.is_empty() && self.eat("}")?) {
            self.step()?;
        }
        self.eat(";")?;
        if !self.token.is_empty() {
            let cause = format!("{} follows the end of the graph", quoted(self.token));
            return Err(self.source.error(
                self.token,
                cause,
                "Keep one graph in a file, and check its braces.",
            ));
        }
        if let Some(&root) = self.root.and_then(|root| self.ids.get(&value(root))) {
            self.graph.nodes[root as usize].1.make_root();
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

    fn eat(&mut self, word: &str) -> Result<bool> {
        Ok(self.token.eq_ignore_ascii_case(word) && self.advance().map(|_| true)?)
    }

    fn expect(&mut self, word: &str) -> Result<()> {
        if self.eat(word)? {
            Ok(())
        } else {
            Err(self.unexpected(&quoted(word)))
        }
    }

    fn id(&mut self, what: &str) -> Result<Token<'a>> {
        if is_id(self.token) {
            self.advance()
        } else {
            Err(self.unexpected(what))
        }
    }

    fn unexpected(&self, wanted: &str) -> Error {
        if self.token.is_empty() {
            let cause = format!("the graph ends where {wanted} should be");
            return self
                .source
                .error(self.source.end(), cause, "Close every bracket and brace.");
        }
        let cause = format!("{} stands where {wanted} should be", quoted(self.token));
        self.source.error(
            self.token,
            cause,
            "Put double quotes round a name or label that has other characters than letters and digits.",
        )
    }

    /// Reads a statement, or one side of an arrow, or a brace.
    fn step(&mut self) -> Result<()> {
        let between = self.block.chain.is_empty();
        if self.eat("subgraph")? || self.token == "{" {
            self.open()?;
        } else if between && self.eat("}")? {
            self.close()?;
        } else if between && self.eat("node")? {
            let given = NodeStyle::of(&self.attributes()?);
            self.block.defaults.node.update(given);
        } else if between && self.eat("edge")? {
            self.attributes()?
                .into_iter()
                .for_each(|(key, token)| self.block.defaults.edge.set(&key, token));
        } else if between && self.eat("graph")? {
            self.attributes()?
                .into_iter()
                .for_each(|(key, token)| self.set(&key, token));
        } else if !(between && self.eat(";")?) {
            self.nodes(between)?;
        }
        Ok(())
    }

    fn set(&mut self, key: &str, token: Token<'a>) {
        match key {
            "root" => self.root = Some(token),
            "alphabet" => self.graph.order = Some(token),
            "accepting" => self.graph.none_accepts = value(token) == "none",
            _ => {}
        }
    }

    /// Any number of `[key=value …]`, with the keys in lower case.
    fn attributes(&mut self) -> Result<Vec<(String, Token<'a>)>> {
        let mut pairs = Vec::new();
        while self.eat("[")? {
            while !self.eat("]")? {
                if !(self.eat(",")? || self.eat(";")?) {
                    let key = value(self.id("an attribute or “]”")?).to_ascii_lowercase();
                    self.expect("=")?;
                    pairs.push((key, self.id("a value")?));
                }
            }
        }
        Ok(pairs)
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
        let earlier = name.and_then(|name| self.subgraphs.get(&value(name)).copied());
        let (defaults, first_mention) = (
            earlier.unwrap_or(self.block.defaults),
            self.graph.mentions.len(),
        );
        let inner = Block {
            name,
            reopened: earlier.is_some(),
            first_mention,
            defaults,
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
            self.subgraphs.insert(value(name), inner.defaults);
        }
        self.after_side(inner.first_mention, true)
    }

    /// A list of nodes, or `key=value` if it stands `between` statements.
    fn nodes(&mut self, between: bool) -> Result<()> {
        let first = self.graph.mentions.len();
        while self.graph.mentions.len() == first || self.eat(",")? {
            let id = self.id(if between {
                "a node or “}”"
            } else {
                "a node"
            })?;
            if between && self.eat("=")? {
                let token = self.id("a value")?;
                self.set(&value(id).to_ascii_lowercase(), token);
                return Ok(());
            }
            let nodes = &mut self.graph.nodes;
            let node = *self.ids.entry(value(id)).or_insert_with(|| {
                nodes.push((id, self.block.defaults.node));
                nodes.len() as u32 - 1
            });
            self.graph.mentions.push(node);
            let bytes =
                2 * (size_of_val(&nodes[..]) as u64 + size_of_val(&self.graph.bundles[..]) as u64);
            self.source
                .options
                .limits
                .check_memory(bytes, "reading the graph")?;
            while self.eat(":")? {
                self.id("a port")?;
            }
        }
        self.after_side(first, false)
    }

    /// Goes on after the nodes that were mentioned from `first` on: with an arrow, or with the end
    /// of the statement.
    fn after_side(&mut self, first: usize, is_subgraph: bool) -> Result<()> {
        let mut heads = first..self.graph.mentions.len();
        if self.token == "--" {
            return Err(self.undirected());
        }
        if is_arrow(self.token) {
            let arrow = self.advance()?;
            self.block.chain.push((heads, arrow));
            return Ok(());
        }
        let attributes = self.attributes()?;
        if self.block.chain.is_empty() && !is_subgraph {
            let given = NodeStyle::of(&attributes);
            for &node in &self.graph.mentions[heads.clone()] {
                self.graph.nodes[node as usize].1.update(given);
            }
        }
        let mut style = self.block.defaults.edge;
        attributes
            .iter()
            .for_each(|(key, token)| style.set(key, token));
        let first_bundle = self.graph.bundles.len();
        while let Some((tails, arrow)) = self.block.chain.pop() {
            let heads = std::mem::replace(&mut heads, tails.clone());
            self.graph
                .bundles
                .extend((!tails.is_empty() && !heads.is_empty()).then_some(Bundle {
                    tails,
                    heads,
                    arrow,
                    style,
                }));
        }
        self.graph.bundles[first_bundle..].reverse();
        Ok(())
    }
}
