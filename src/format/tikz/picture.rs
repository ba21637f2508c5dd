//! Follows the paths of a picture, and collects its named nodes and the lines between them.

use rustc_hash::FxHashMap;

use super::lexer::{Lexer, Token};
use super::macros::Macros;
use super::options::{Look, Setting, Styles, settings};
use crate::error::{Error, Result};
use crate::format::source::{Source, is_one_of, quoted};

const JOB: &str = "reading the picture";

/// Commands that can stand in a picture and draw no state or transition.
#[rustfmt::skip]
const HARMLESS: &[&str] = &[
    "clip", "useasboundingbox", "matrix", "centering", "tiny", "scriptsize", "footnotesize", "small",
    "normalsize", "large", "usetikzlibrary", "definecolor", "label", "caption",
];

#[derive(Default)]
pub(super) struct Picture<'a> {
    pub nodes: Vec<Node<'a>>,
    pub lines: Vec<Line<'a>>,
    /// The first command that is not known, and so may have drawn something.
    pub skipped: Option<&'a str>,
    /// Whether another picture with states follows.
    pub has_sequel: bool,
    pub macros: Macros<'a>,
}

#[derive(Default)]
pub(super) struct Node<'a> {
    pub name: &'a str,
    pub text: &'a str,
    pub look: Look,
    /// What stands in the brackets after `at`.
    pub position: Option<&'a str>,
    pub is_coordinate: bool,
}

impl Node<'_> {
    pub fn is_marked_as_state(&self) -> bool {
        let look = self.look;
        let is_outlined = (look.state || look.circle) && look.drawn != Some(false);
        is_outlined || look.initial || look.accepting
    }

    pub fn is_blank(&self) -> bool {
        self.text.trim().is_empty() && !self.is_marked_as_state() && self.look.drawn != Some(true)
    }
}

/// An end is the index of a node, or `None` for a bare point.
#[derive(Clone)]
pub(super) struct Line<'a> {
    /// The word that draws it.
    pub at: &'a str,
    pub from: Option<usize>,
    pub to: Option<usize>,
    pub look: Look,
    pub labels: Vec<&'a str>,
}

impl Picture<'_> {
    fn has_states(&self) -> bool {
        self.nodes
            .iter()
            .any(|node| node.look.state || node.look.initial)
    }
}

/// The first picture that uses the `automata` library, or failing that the first of all. A text
/// without `\begin{tikzpicture}` is taken for the inside of one.
pub(super) fn parse<'a>(source: &Source<'a>) -> Result<Picture<'a>> {
    let is_fragment = !source.text.contains("{tikzpicture}");
    let mut parser = Parser {
        source,
        lexer: Lexer::new(source, source.text),
        styles: Styles::default(),
        scopes: Vec::from_iter(is_fragment.then(Look::default)),
        picture: Picture::default(),
        names: FxHashMap::default(),
        macros: Macros::default(),
    };
    let mut chosen = parser.next_picture()?;
    chosen.macros = parser.macros.clone();
    let mut is_automaton = chosen.has_states();
    while !parser.lexer.rest.is_empty() {
        match parser.next_picture() {
            Ok(next) if !next.has_states() => {}
            Ok(next) if !is_automaton => {
                (chosen, is_automaton) = (next, true);
                chosen.macros = parser.macros.clone();
            }
            Err(error) if !is_automaton => return Err(error),
            // A fault in a later picture does not concern the one that is read.
            _ => {
                chosen.has_sequel = true;
                break;
            }
        }
    }
    Ok(chosen)
}

struct Parser<'a, 's> {
    source: &'s Source<'a>,
    lexer: Lexer<'a, 's>,
    styles: Styles<'a>,
    /// The options of the open picture and of its open scopes. It is empty between pictures.
    scopes: Vec<Look>,
    picture: Picture<'a>,
    names: FxHashMap<&'a str, usize>,
    macros: Macros<'a>,
}

/// One statement, from `\path` or its like to the semicolon, while it is read.
struct Path<'a> {
    look: Look,
    /// The node that the pen is on.
    current: Option<usize>,
    /// The line whose target is still to come.
    open: Option<Line<'a>>,
    /// The index of the line that was drawn last, which a node after it labels.
    last: Option<usize>,
}

impl<'a> Parser<'a, '_> {
    /// Reads to the end of the next picture, or of the text.
    fn next_picture(&mut self) -> Result<Picture<'a>> {
        while let Some(command) = self.lexer.next_command() {
            match command {
                "begin" => self.begin()?,
                "end" => match self.lexer.argument('{')? {
                    "tikzpicture" => {
                        self.scopes.clear();
                        while self.styles.end_scope() {}
                        self.names.clear();
                        return Ok(std::mem::take(&mut self.picture));
                    }
                    "scope" => self.end_scope(),
                    _ => {}
                },
                "tikzset" => {
                    let list = self.lexer.argument('{')?;
                    self.styles.define_all(list);
                    if let Some(scope) = self.scopes.last_mut() {
                        scope.tips = self.styles.look(list).tips.or(scope.tips);
                    }
                }
                "tikzstyle" => {
                    let name = self.lexer.argument('{')?;
                    let appends = self.lexer.rest.trim_start().starts_with('+');
                    self.lexer.rest = self.lexer.rest.trim_start_matches([' ', '+', '=']);
                    self.styles.define(name, self.lexer.argument('[')?, appends);
                }
                "newcommand" | "renewcommand" | "providecommand" | "def" => {
                    let after = self.macros.define(self.lexer.rest);
                    // Outside a picture, the definition may itself hold the picture or its styles.
                    if !self.scopes.is_empty() {
                        match after {
                            Some(after) => self.lexer.rest = after,
                            None => self.statement(command)?,
                        }
                    }
                }
                "let" => {
                    self.lexer.rest = self
                        .macros
                        .alias(self.lexer.rest)
                        .unwrap_or(self.lexer.rest)
                }
                _ if self.scopes.is_empty() => {}
                "{" | "begingroup" => self.begin_scope()?,
                "}" | "endgroup" => self.end_scope(),
                _ => self.statement(command)?,
            }
        }
        self.lexer.rest = "";
        Ok(std::mem::take(&mut self.picture))
    }

    fn begin(&mut self) -> Result<()> {
        let environment = self.lexer.argument('{')?;
        if environment == "tikzpicture" || (environment == "scope" && !self.scopes.is_empty()) {
            self.begin_scope()?;
        }
        Ok(())
    }

    /// Opens a scope with the options that follow, if any.
    fn begin_scope(&mut self) -> Result<()> {
        let list = self.lexer.argument('[')?;
        self.styles.begin_scope();
        self.styles.define_all(list);
        self.scopes.push(self.scope().and(self.styles.look(list)));
        self.source.check_growth(&self.scopes, JOB)
    }

    /// The picture itself stays open.
    fn end_scope(&mut self) {
        if self.scopes.len() > 1 {
            self.scopes.pop();
            self.styles.end_scope();
        }
    }

    fn scope(&self) -> Look {
        self.scopes.last().copied().unwrap_or_default()
    }

    fn statement(&mut self, command: &'a str) -> Result<()> {
        let mut path = Path {
            look: Look {
                tips: self.scope().and(self.styles.get("every path")).tips,
                drawn: (command == "draw").then_some(true),
                ..Look::default()
            },
            current: None,
            open: None,
            last: None,
        };
        match command {
            "path" | "draw" | "fill" | "filldraw" => {}
            "node" | "coordinate" => self.node(command, &mut path)?,
            "foreach" => return Err(self.not_run(command)),
            "tikz" => return self.begin_scope(),
            _ => {
                if command.len() > 1 && !is_one_of(command, HARMLESS) {
                    self.picture.skipped.get_or_insert(command);
                }
                return Ok(());
            }
        }
        self.follow(command, path)
    }

    fn not_run(&self, command: &str) -> Error {
        let cause = format!("{} would have to be run", quoted(&format!("\\{command}")));
        self.source
            .error(command, cause, "Write each node and edge out.")
    }

    fn follow(&mut self, command: &'a str, mut path: Path<'a>) -> Result<()> {
        // The options outside each pair of braces that is open.
        let mut outer_looks = Vec::new();
        loop {
            if self.lexer.eat('{') {
                outer_looks.push(path.look);
                self.source.check_growth(&outer_looks, JOB)?;
                continue;
            }
            match self.lexer.next()? {
                Token::Word(";") => break,
                Token::Word("}") => path.look = outer_looks.pop().unwrap_or(path.look),
                // Their braces hold no part of this path.
                Token::Word("coordinates" | "function" | "file" | "pic" | "child") => {
                    self.lexer.argument('[')?;
                    self.lexer.argument('{')?;
                }
                Token::End | Token::Command("node" | "path" | "draw" | "end") => {
                    let cause = "this statement has no end";
                    return Err(self
                        .source
                        .error(command, cause, "Put a semicolon after it."));
                }
                Token::Command(name) | Token::Word(name @ "foreach") => {
                    return Err(self.not_run(name));
                }
                Token::Word(word @ ("node" | "coordinate")) => self.node(word, &mut path)?,
                Token::Word(word @ ("edge" | "to" | "--" | "-|" | "|-" | "..")) => {
                    self.open_line(word, &mut path);
                }
                // Radii and the control points of a curve are no stops on the path.
                Token::Word("controls" | "and" | "circle" | "ellipse" | "arc") => {
                    self.lexer.rest = self.lexer.rest.trim_start_matches([' ', '\n', '+']);
                    self.lexer.argument('(')?;
                }
                Token::Options(list) => self.options(list, &mut path)?,
                Token::Point(point) => self.reach(point, &mut path)?,
                Token::Word(_) | Token::Text(_) => {}
            }
        }
        Ok(())
    }

    fn open_line(&mut self, word: &'a str, path: &mut Path<'a>) {
        let mut line = Line {
            at: word,
            from: path.current,
            to: None,
            look: path.look,
            labels: Vec::new(),
        };
        if word == "edge" {
            line.look.drawn = Some(true);
            line.look.tips = self.styles.get("every edge").tips.or(line.look.tips);
        } else if path.open.is_some() {
            // A curve has `..` on both sides of its control points.
            return;
        } else if let Some(last) = path.last
            && self.picture.lines[last].at != "edge"
            && self.picture.lines[last].to.is_none()
        {
            // A line goes on through a bare point.
            path.open = self.picture.lines.pop();
            path.last = None;
            return;
        }
        path.open = Some(line);
    }

    fn options(&mut self, list: &'a str, path: &mut Path<'a>) -> Result<()> {
        let look = self.styles.look(list);
        let Some(line) = &mut path.open else {
            path.look = path.look.and(look);
            return Ok(());
        };
        line.look = line.look.and(look);
        for Setting { key, value } in settings(list) {
            match (key, value) {
                ("edge label" | "edge label'", Some(label)) => line.labels.push(label),
                ("edge node", Some(node)) => {
                    let mut lexer = Lexer::new(self.source, node);
                    lexer.next()?;
                    lexer.argument('[')?;
                    line.labels.push(lexer.argument('{')?);
                }
                _ => {}
            }
        }
        Ok(())
    }

    /// Moves the pen to `point`, and ends the open line there.
    fn reach(&mut self, point: &'a str, path: &mut Path<'a>) -> Result<()> {
        let Some(mut line) = path.open.take() else {
            path.current = self.find(point)?;
            path.last = None;
            return Ok(());
        };
        line.to = if line.look.is_loop || point.trim().is_empty() {
            line.from
        } else {
            self.find(point)?
        };
        // An edge is drawn beside the path, and leaves the pen where it was.
        if line.at != "edge" {
            path.current = line.to;
        }
        path.last = Some(self.picture.lines.len());
        self.picture.lines.push(line);
        self.source.check_growth(&self.picture.lines, JOB)
    }

    /// The node of `q0`, `q0.west` or `[xshift=1pt]q0`. `None` for a point that is computed.
    fn find(&self, point: &str) -> Result<Option<usize>> {
        let name = point.rsplit(']').next().unwrap_or(point).trim();
        let without_anchor = name.split('.').next().unwrap_or(name);
        if let Some(&node) = self.names.get(name).or(self.names.get(without_anchor)) {
            return Ok(Some(node));
        }
        let is_length = name.starts_with(['.', '-']) || (name.len() > 2 && length(name).is_some());
        let is_computed = name.contains([',', ':', '$', '|']) || name.starts_with("current ");
        if is_length || is_computed || name.is_empty() {
            return Ok(None);
        }
        let cause = format!("no node is called {}", quoted(without_anchor));
        Err(self.source.error(
            name,
            cause,
            "Define it first, with \\node[state] (name) {…};.",
        ))
    }

    /// Reads a node after its keyword. It is a label if it stands on a line, and else may be a
    /// state.
    fn node(&mut self, keyword: &str, path: &mut Path<'a>) -> Result<()> {
        let mut node = Node {
            is_coordinate: keyword == "coordinate",
            ..Node::default()
        };
        loop {
            let before = self.lexer;
            match self.lexer.next()? {
                Token::Options(list) => {
                    node.look = node.look.and(self.styles.look(list));
                    let name = settings(list).find(|setting| setting.key == "name");
                    node.name = name.and_then(|setting| setting.value).unwrap_or(node.name);
                }
                Token::Point(name) => node.name = name.trim(),
                Token::Word("at") => node.position = Some(self.lexer.argument('(')?),
                Token::Text(text) => {
                    node.text = text;
                    break;
                }
                _ if keyword == "coordinate" => {
                    self.lexer = before;
                    break;
                }
                _ => {
                    let remedy = "Give it one in braces, as in {$q_0$}, or {} for none.";
                    return Err(self.source.error(keyword, "this node has no text", remedy));
                }
            }
            if keyword == "coordinate" && !node.name.is_empty() && path.open.is_some() {
                break;
            }
        }
        let last = path.last.and_then(|last| self.picture.lines.get_mut(last));
        let line = path.open.as_mut().or(last);
        match line.filter(|_| !node.look.state) {
            Some(line) => line.labels.push(node.text),
            None if node.name.is_empty() && !node.look.state => {}
            None => {
                if keyword == "node" {
                    node.look = self.styles.get("every node").and(node.look);
                }
                if node.look.state {
                    let every_state = self.styles.get("every state");
                    node.look.initial |= every_state.initial;
                    node.look.accepting |= every_state.accepting;
                }
                path.current = Some(self.picture.nodes.len());
            }
        }
        if !node.name.is_empty() || node.look.state {
            self.names.insert(node.name, self.picture.nodes.len());
            self.picture.nodes.push(node);
        }
        self.source.check_growth(&self.picture.nodes, JOB)
    }
}

/// A length such as `2`, `-1.5cm` or `12pt`, in centimetres.
pub(super) fn length(text: &str) -> Option<f64> {
    const UNITS: [(&str, f64); 6] = [
        ("cm", 1.0),
        ("mm", 0.1),
        ("in", 2.54),
        ("pt", 0.03515),
        ("em", 0.3515),
        ("", 1.0),
    ];
    let in_unit = |(unit, size): (&str, f64)| {
        let number: f64 = text.trim().strip_suffix(unit)?.trim().parse().ok()?;
        Some(number * size)
    };
    UNITS.into_iter().find_map(in_unit)
}
