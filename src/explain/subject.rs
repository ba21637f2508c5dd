//! One input as the page shows it. Each answer is worked out when a tab first needs it, and kept.

use std::cell::OnceCell;
use std::rc::Rc;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::automaton::Sorting;
use super::scene::Scene;
use super::search::SearchEngine;
use crate::error::{Error, Result};
use crate::figure::view::View;
use crate::format::{Format, Parsed, Sequences};
use crate::graph::GraphKind;
use crate::language::Method;
use crate::language::analysis::Language;
use crate::limits::Limits;

/// What an input was taken for.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Reading {
    /// Whether the input has no states of its own, and so stands for its minimum DFA.
    pub is_made_up: bool,
    /// The graph that it stands for.
    pub graph: GraphKind,
    /// The graphs that it could stand for, if it is a list of strings or a GFA file.
    pub choices: Vec<GraphKind>,
}

impl Reading {
    pub fn has_choices(&self) -> bool {
        !self.choices.is_empty()
    }
}

pub struct Subject {
    pub language: Language,
    pub reading: Reading,
    /// These four are as in the input's [`Parsed`].
    pub positions: Vec<Option<[f64; 2]>>,
    pub(crate) start_is_guessed: bool,
    pub(super) format: Format,
    pub(super) sequences: Option<Arc<Sequences>>,
    pub(super) limits: Limits,
    scene: OnceCell<Rc<Scene>>,
    sorting: OnceCell<Rc<Sorting>>,
    engine: OnceCell<Result<SearchEngine>>,
}

impl Subject {
    /// `graph` is the one that `parsed` was read as, if any was chosen.
    pub fn new(parsed: Parsed, graph: Option<GraphKind>, limits: &Limits) -> Self {
        let mut choices = Vec::new();
        if parsed.sequences().is_some() || parsed.format == Format::Gfa {
            choices = GraphKind::suiting(&parsed);
            choices.retain(|&kind| kind != GraphKind::Given || parsed.format == Format::Gfa);
        }
        let is_made_up = parsed.has_made_up_states();
        let unchosen = if is_made_up {
            GraphKind::Minimal
        } else {
            GraphKind::Given
        };

        Subject {
            positions: parsed.positions.clone(),
            start_is_guessed: parsed.start_is_guessed,
            format: parsed.format,
            sequences: parsed.sequences.clone(),
            language: Language::of_parsed(parsed, Method::Auto, limits),
            reading: Reading {
                is_made_up,
                graph: graph.unwrap_or(unchosen),
                choices,
            },
            limits: *limits,
            scene: OnceCell::new(),
            sorting: OnceCell::new(),
            engine: OnceCell::new(),
        }
    }

    /// `drawing` is as in [`Scene::like`]. The scene is kept, though the drawing may move.
    pub fn scene(&self, drawing: &View) -> Result<&Rc<Scene>> {
        if let Some(scene) = self.scene.get() {
            return Ok(scene);
        }
        let scene = Scene::like(&self.language.analysis()?, drawing);
        Ok(self.scene.get_or_init(|| scene.into()))
    }

    /// It needs the minimum DFA only where the input has no states of its own.
    pub fn sorting(&self) -> Result<&Rc<Sorting>> {
        if let Some(sorting) = self.sorting.get() {
            return Ok(sorting);
        }
        let sorting = Sorting::of(&*self.language.as_given()?, &self.limits);
        Ok(self.sorting.get_or_init(|| sorting.into()))
    }

    pub fn search_engine(&self) -> Result<&SearchEngine> {
        let engine = self.engine.get_or_init(|| SearchEngine::new(self));
        engine.as_ref().map_err(Error::clone)
    }
}
