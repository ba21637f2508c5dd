//! What a student is shown of an exercise. It is plain data, made in a worker.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::states::{names, split};
use super::words::{CHAIN_GIVEN, ENOUGH_RUNS, chain_words, words_to_sort};
use super::{Ask, Problem};
use crate::automaton::{Alphabet, Nfa, State, Symbol};
use crate::error::Result;
use crate::explain::automaton::{Finding, Sorting};
use crate::explain::scene::{Axis, Scene};
use crate::explain::set_apart;
use crate::figure::view::{MOST_STATES, Picture, View, minimal_view};
use crate::figure::{TwoRows, layout};
use crate::format::{Format, display_order};
use crate::language::analysis::Analysis;
use crate::language::build_wheeler_dfa;
use crate::lesson::document::Drawing;
use crate::limits::Limits;

/// The shape of an exercise's figures.
const ASPECT: f64 = 2.6;
/// A caption gives the order of an alphabet of up to this many symbols.
const MOST_CAPTIONED: usize = 30;

/// Each kind of exercise fills some of the fields.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Task {
    pub ask: Ask,
    pub has_aid: bool,
    /// Whether it is on the minimum DFA of strings or GFA, where the workbench has another graph.
    pub has_unusual_graph: bool,
    /// In these two, `backticks` set a word.
    pub instructions: String,
    /// What to give with a yes, and with a no.
    pub evidence: Option<[String; 2]>,
    pub alphabet: Alphabet,
    pub caption: String,
    /// The automaton, with no highlights. Absent if it is too large to draw.
    pub drawing: Option<Rc<View>>,
    /// The minimum DFA with its cycle, if the question is about the language.
    pub minimal: Option<Rc<View>>,
    /// Whether `drawing` is not the minimum DFA.
    pub is_reducible: bool,
    /// Whether the language is Wheeler, under the order on trial if there is one.
    pub is_wheeler: bool,
    pub intervals: Option<Rc<Axis>>,
    /// For the exercises that use two rows.
    pub picture: Picture,
    /// The order in which the picture's states begin.
    pub order: Vec<State>,
    /// The automaton with the state on trial split, the smallest Wheeler DFA, or a Wheeler order.
    pub rows: Option<Rc<TwoRows>>,
    /// The names of the states or words that the student picks from, or puts in order.
    pub choices: Vec<String>,
    /// The words that are in place at the outset.
    pub placed: Vec<String>,
    /// In co-lex order.
    pub words: Vec<Word>,
    pub pattern: Vec<Symbol>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Word {
    pub text: String,
    pub letters: Vec<Symbol>,
    /// The name of the state of the minimum DFA that it leads to.
    pub state: String,
}

impl Problem {
    /// `trial` is the student's row as it stands, for the figures that follow it: an order of the
    /// alphabet, or the state to split.
    pub fn task(&self, trial: &[String]) -> Result<Task> {
        let analysis = &self.analysis;
        let dfa = analysis.minimal_dfa();
        let mut task = Task {
            ask: self.ask,
            has_aid: self.has_aid,
            has_unusual_graph: self.has_unusual_graph,
            instructions: self.instructions()?,
            evidence: None,
            alphabet: self.given.alphabet().clone(),
            caption: self.caption(),
            drawing: self.drawing().map(Rc::new),
            minimal: None,
            is_reducible: self.given.state_count() != dfa.state_count()
                || self.given.nondeterminism().is_some(),
            is_wheeler: self.is_wheeler(),
            intervals: None,
            picture: Picture {
                alphabet: self.given.alphabet().clone(),
                states: Vec::new(),
                edges: Vec::new(),
            },
            order: Vec::new(),
            rows: None,
            choices: Vec::new(),
            placed: Vec::new(),
            words: Vec::new(),
            pattern: Vec::new(),
        };
        match self.ask {
            Ask::Verdict => {
                let minimal = minimal_view(analysis);
                task.evidence = Some(evidence());
                task.choices = labels(&minimal);
                task.minimal = Some(minimal.into());
            }
            Ask::Order => {
                let reordered = self.under_order(self.given.alphabet().arranged(trial).names())?;
                task.is_wheeler = reordered.verdict().witness().is_none();
                task.show_language(&reordered, self.has_aid);
            }
            Ask::Pair => {
                task.show_language(analysis, true);
                task.choices = task.minimal.as_deref().map(labels).unwrap_or_default();
            }
            Ask::Draw => task.rows = smallest_wheeler_dfa(analysis).map(Rc::new),
            Ask::Words => task.set_words(analysis, &words_to_sort(analysis)?, 0),
            Ask::Chain => {
                task.show_language(analysis, false);
                task.set_words(analysis, &chain_words(analysis)?, CHAIN_GIVEN);
            }
            Ask::Sort => {
                let picture = self.picture()?;
                // The start comes last, so this is never the answer.
                task.order = picture.numbered_order();
                task.order.sort_by_key(|&state| {
                    let node = &picture.states[state as usize].node;
                    (node.start, &node.label)
                });
                let sorting = Sorting::of(&self.given, &Limits::PAGE);
                if sorting.finding == Finding::Wheeler {
                    task.rows = Some(Rc::new(picture.in_order(&sorting.order)));
                }
                task.picture = picture;
            }
            Ask::Search => {
                task.order = Sorting::of(&self.given, &Limits::PAGE).order;
                task.choices = names(&self.given, task.order.iter().copied());
                task.picture = self.picture()?;
                task.pattern = self.pattern()?;
            }
            Ask::Split => {
                let order = Sorting::of(&self.given, &Limits::PAGE).order;
                task.choices = names(&self.given, order);
                let picked = self.given_states(trial).unwrap_or_default();
                let split = picked.first().and_then(|&state| split(&self.given, state));
                task.rows = best_rows(split.as_ref().unwrap_or(&self.given)).map(Rc::new);
            }
        }
        Ok(task)
    }

    fn instructions(&self) -> Result<String> {
        let instructions = match self.ask {
            Ask::Verdict => "Decide whether this is a Wheeler language, and prove your answer.",
            Ask::Order => {
                "Reorder the alphabet until this is a Wheeler language, or say that no order works."
            }
            Ask::Sort => "Put the states in Wheeler order, or say that there is none.",
            Ask::Draw => {
                "Draw a Wheeler DFA that accepts the same words, or say that there is none."
            }
            Ask::Words => {
                "Put the words in co-lex order. Drag one, or press a ≺ sign to swap its neighbours."
            }
            Ask::Split => "Pick the one state to split, so that the automaton can be sorted.",
            Ask::Chain => "Continue the sorted row: pick the words in co-lex order.",
            Ask::Pair => "Pick two states whose bars overlap, and on which one word loops.",
            Ask::Search => {
                let pattern = self.given.alphabet().show(&self.pattern()?);
                let pattern = set_apart(&pattern);
                return Ok(format!("Search for {pattern}, one letter at a time."));
            }
        };
        Ok(instructions.into())
    }

    fn caption(&self) -> String {
        let text = self.document.source.text.trim();
        let is_regex = matches!(self.analysis.format, Format::Regex | Format::Pcre)
            && self.analysis.has_made_up_states();
        let mut caption = if is_regex && !text.contains('\n') {
            format!("The minimum DFA of {text}")
        } else {
            "The automaton".into()
        };
        let symbols = self.given.alphabet().names();
        if self.ask != Ask::Order && (2..=MOST_CAPTIONED).contains(&symbols.len()) {
            caption += &format!(", with {}", display_order(symbols));
        }
        caption
    }

    /// States stay where the author put them.
    fn drawing(&self) -> Option<View> {
        let earlier = &self.document.drawing;
        if earlier.states.is_empty() && self.positions.is_empty() {
            return View::plain(&self.given, |graph| layout(graph, ASPECT).into());
        }
        let is_made_up = self.analysis.has_made_up_states();
        let drawing = Drawing::of(&self.given, &self.positions, earlier, is_made_up)?;
        Some(drawing.view())
    }
}

impl Task {
    fn show_language(&mut self, analysis: &Analysis, with_intervals: bool) {
        if with_intervals {
            let scene = Scene::new(analysis);
            (self.minimal, self.intervals) = (Some(scene.minimal), Some(scene.axis));
        } else {
            self.minimal = Some(minimal_view(analysis).into());
        }
    }

    /// The first `placed` of the `sorted` words are in place, and the rest are out of order.
    fn set_words(&mut self, analysis: &Analysis, sorted: &[Vec<Symbol>], placed: usize) {
        let (dfa, names) = (analysis.minimal_dfa(), analysis.names());
        for letters in sorted {
            let state = dfa.start().and_then(|start| dfa.run(start, letters));
            self.words.push(Word {
                text: dfa.alphabet().show(letters),
                letters: letters.clone(),
                state: state.map(|state| names.of(state)).unwrap_or_default(),
            });
        }
        self.placed = self.words.iter().map(|word| word.text.clone()).collect();
        let rest = self.placed.split_off(placed);
        self.choices = rest.clone();
        self.choices.sort();
        if self.choices == rest {
            self.choices.rotate_right(rest.len() / 2);
        }
    }
}

fn labels(view: &View) -> Vec<String> {
    let nodes = view.graph.nodes.iter();
    nodes.map(|node| node.label.clone()).collect()
}

fn best_rows(nfa: &Nfa) -> Option<TwoRows> {
    let sorting = Sorting::of(nfa, &Limits::PAGE);
    Some(sorting.picture?.in_order(&sorting.order))
}

/// `None` if there is none, or if it is too large to draw.
fn smallest_wheeler_dfa(analysis: &Analysis) -> Option<TwoRows> {
    if analysis.verdict().witness().is_some() {
        return None;
    }
    let mut limits = Limits::PAGE;
    limits.states = 10 * MOST_STATES as u64;
    let wheeler_dfa = build_wheeler_dfa(analysis.minimal_dfa(), &limits).ok()?;
    let picture = Picture::of_wheeler_dfa(analysis, &wheeler_dfa)?;
    Some(picture.in_order(&picture.numbered_order()))
}

fn evidence() -> [String; 2] {
    let yes = format!(
        "Go through all words in co-lex order, from `ε`, and pick the state of the minimum DFA that \
         they lead to, each time it changes. Skip words that lead nowhere. The list ends only for a \
         Wheeler language. If it is long, its first {ENOUGH_RUNS} states are enough."
    );
    let no = "Give a witness: `α` and `β` lead to different states of the minimum DFA, `γ` loops on \
              both, and `α` and `β` lie on the same side of `…γγγ` in co-lex order. An empty field \
              is the empty word.";
    [yes, no.into()]
}
