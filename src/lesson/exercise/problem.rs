//! An exercise with its automaton analysed. Marking, hints and figures all start from this.

use super::Ask;
use super::words::{chain_words, default_pattern, runs, typed_word, words_to_sort};
use crate::automaton::{Nfa, Symbol};
use crate::error::{Error, Result};
use crate::figure::view::{MOST_STATES, Picture, is_drawable};
use crate::graph::sort::{DEFAULT_BUDGET, Outcome, wheeler_order};
use crate::language::Method;
use crate::language::analysis::{Analysis, Language};
use crate::lesson::document::link::Parameters;
use crate::lesson::document::{Document, GraphChoice, Link};
use crate::limits::Limits;

/// The most letters that a search by hand may have.
const LONGEST_PATTERN: usize = 12;

pub struct Problem {
    pub(super) ask: Ask,
    pub(super) document: Document,
    /// Where the input's file puts its states.
    pub(super) positions: Vec<Option<[f64; 2]>>,
    pub(super) analysis: Analysis,
    /// The automaton that a question about states is about.
    pub(super) given: Nfa,
    /// Whether that is the minimum DFA of strings or GFA, where the workbench has another graph.
    pub(super) has_unusual_graph: bool,
    /// What to search for, as the link has it. If it is empty, the exercise chooses.
    typed_pattern: String,
    /// Whether the figures do some of the work, as `&aid` asks.
    pub(super) has_aid: bool,
}

impl Problem {
    /// The exercise that a fragment sets.
    pub fn of_link(fragment: &str) -> Result<Self> {
        let link = Link::parse(fragment)?;
        let Some(ask) = link.ask else {
            return Err(Error::new("this link sets no exercise"));
        };
        let parameters = Parameters(fragment);
        let mut problem = Problem::new(link.document, ask)?;
        problem.typed_pattern = parameters.get("search")?.unwrap_or_default();
        problem.has_aid = parameters.raw("aid").is_some();
        problem.check_is_possible()?;
        Ok(problem)
    }

    fn new(document: Document, ask: Ask) -> Result<Self> {
        let input = &document.source;
        if input.is_blank() {
            return Err(Error::new("it has no automaton"));
        }
        let (mut parsed, graph) = input.graph.read(&input.text, &input.read_options())?;
        let has_unusual_graph = graph.is_none() && GraphChoice::Usual.for_plain(&parsed).is_some();
        input.apply_order(&mut parsed);
        let positions = std::mem::take(&mut parsed.positions);
        let language = Language::of_parsed(parsed, Method::Auto, &Limits::PAGE);
        Ok(Problem {
            ask,
            document,
            positions,
            has_unusual_graph,
            given: language.as_given()?.into_owned(),
            analysis: language.analysis()?,
            typed_pattern: String::new(),
            has_aid: false,
        })
    }

    /// For each kind in [`Ask::ALL`], why it would be a poor exercise on the automaton of this
    /// fragment, if it would.
    pub fn objections(fragment: &str) -> Result<Vec<Option<String>>> {
        let mut problem = Problem::of_link(&format!("{fragment}&ask=verdict"))?;
        let objection = |ask| {
            problem.ask = ask;
            let checked = problem.check_is_fair();
            let checked = checked.and_then(|()| problem.check_is_possible());
            checked.err().map(|error| error.cause)
        };
        Ok(Ask::ALL.map(objection).into())
    }

    pub(super) fn is_wheeler(&self) -> bool {
        self.analysis.verdict().witness().is_none()
    }

    /// Refuses what a student could answer, but would learn nothing from.
    fn check_is_fair(&self) -> Result<()> {
        let ends = self
            .given
            .transitions
            .iter()
            .map(|edge| (edge.from, edge.to));
        if !is_drawable(self.given.state_count(), ends) {
            return Err(too_large());
        }
        self.check_minimal_dfa_is_drawn()?;
        if self.ask == Ask::Order && self.is_wheeler() {
            return Err(Error::new("the language is already Wheeler in this order"));
        }
        self.check_can_be_marked()
    }

    /// A yes is marked against the minimum Wheeler DFA, which can be exponentially large.
    pub(crate) fn check_can_be_marked(&self) -> Result<()> {
        if self.ask == Ask::Verdict
            && self.is_wheeler()
            && let Err(error) = runs(&self.analysis)
        {
            let cause = format!("no answer can be marked, since {}", error.cause);
            return Err(Error::new(cause));
        }
        Ok(())
    }

    fn check_minimal_dfa_is_drawn(&self) -> Result<()> {
        let dfa = self.analysis.minimal_dfa();
        let ends = dfa.transitions().map(|edge| (edge.from, edge.to));
        if !is_drawable(dfa.state_count(), ends) {
            return Err(too_large());
        }
        Ok(())
    }

    /// Refuses what cannot be asked at all.
    fn check_is_possible(&self) -> Result<()> {
        match self.ask {
            Ask::Verdict | Ask::Order | Ask::Draw => Ok(()),
            Ask::Words => words_to_sort(&self.analysis).map(drop),
            Ask::Chain => chain_words(&self.analysis).map(drop),
            Ask::Pair => self.check_minimal_dfa_is_drawn(),
            Ask::Sort => self.picture().map(drop),
            Ask::Search => self.picture().and_then(|_| self.pattern()).map(drop),
            Ask::Split => {
                self.picture()?;
                match wheeler_order(&self.given, DEFAULT_BUDGET, &Limits::PAGE)? {
                    Outcome::Wheeler(_) => Err(Error::new("the automaton can be sorted as it is")),
                    _ => Ok(()),
                }
            }
        }
    }

    pub(super) fn picture(&self) -> Result<Picture> {
        if self
            .given
            .transitions()
            .any(|(_, label, _)| label.is_none())
        {
            return Err(Error::new("the automaton has an ε-move"));
        }
        Picture::of(&self.given).ok_or_else(too_large)
    }

    pub(super) fn pattern(&self) -> Result<Vec<Symbol>> {
        let mut pattern = typed_word(self.given.alphabet(), &self.typed_pattern)
            .map_err(|error| Error::new(format!("in the pattern, {}", error.cause)))?;
        if pattern.is_empty() {
            pattern = default_pattern(&self.given);
        }
        if pattern.is_empty() {
            return Err(Error::new("the automaton has no edge to follow"));
        }
        if pattern.len() > LONGEST_PATTERN {
            return Err(Error::new(format!(
                "the pattern has more than {LONGEST_PATTERN} letters"
            )));
        }
        Ok(pattern)
    }

    /// The analysis of the same language under another order of the alphabet.
    pub(super) fn under_order(&self, order: &[String]) -> Result<Analysis> {
        let mut reordered = self.analysis.minimal_nfa();
        reordered.prefer_order(order);
        Analysis::new(reordered, &Limits::PAGE)
    }
}

fn too_large() -> Error {
    Error::new(format!(
        "the automaton is too large to draw, with over {MOST_STATES} states or too many edges"
    ))
}
