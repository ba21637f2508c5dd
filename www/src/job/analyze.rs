//! The job behind the first screen. It sends each result as soon as it has it, in this order:
//!
//! 1. What the input was taken for.
//! 2. The drawing, if it is quick to lay out.
//! 3. The verdict alone, if a slow layout is still to come.
//! 4. The drawing, if it was not sent at 2.
//! 5. The scene, which has the verdict too.
//! 6. Whether the automaton itself is Wheeler.
//!
//! The input's own drawing and its sorting come even if a limit stops the verdict.

use std::rc::Rc;

use serde::{Deserialize, Serialize};
use wheeler::internal::Result;
use wheeler::internal::explain::automaton::Sorting;
use wheeler::internal::explain::scene::Scene;
use wheeler::internal::explain::{Reading, Subject, Summary};
use wheeler::internal::figure::Role;
use wheeler::internal::figure::view::{MOST_STATES, View};
use wheeler::internal::format::read_everyday;
use wheeler::internal::lesson::document::{Drawing, Input};

use super::Job;
use super::context::{Context, in_order, not_fetched};

/// A graph of up to this many states is laid out in a blink.
const QUICK_TO_DRAW: usize = 16;

/// Inputs of more bytes go to the full worker.
const LIGHT: usize = 20_000;

#[derive(Serialize, Deserialize)]
pub struct Analyze {
    pub input: Input,
    pub drawing: Drawing,
    /// Whether the drawing shows the input. If not, it is brought up to date.
    pub is_drawn: bool,
}

/// One result of an analysis.
#[derive(Debug, Serialize, Deserialize)]
pub enum Finding {
    Read(Reading),
    /// The verdict alone. It is sent only where the scene may be slow to follow.
    Verdict(Summary),
    /// `None` if the input is too large to draw.
    Drawn(Option<Drawing>),
    Scene(Rc<Scene>),
    Sorting(Rc<Sorting>),
}

impl Job for Analyze {
    type Answer = ();
    type News = Finding;

    fn run(self, context: &Context, tell: &dyn Fn(Finding)) -> Result<()> {
        self.tell_all(&*context.subject(&self.input)?, tell)
    }

    fn input(&self) -> Option<&Input> {
        Some(&self.input)
    }

    fn is_heavy(&self) -> bool {
        self.input.text.len() > LIGHT || !self.input.is_everyday()
    }
}

impl Analyze {
    /// As [`Job::run`], with only the readers that the page's own module has.
    pub(super) fn run_everyday(self, _: &Context, tell: &dyn Fn(Finding)) -> Result<()> {
        if !self.input.is_everyday() {
            return Err(not_fetched());
        }
        let parsed = read_everyday(&self.input.text, &self.input.read_options())?;
        self.tell_all(&in_order(parsed, None, &self.input), tell)
    }

    fn tell_all(&self, subject: &Subject, tell: &dyn Fn(Finding)) -> Result<()> {
        tell(Finding::Read(subject.reading.clone()));
        let draw = || {
            if self.is_drawn {
                return self.drawing.view();
            }
            let drawing = Drawing::of_subject(subject, &self.drawing);
            let view = drawing.as_ref().map(Drawing::view);
            tell(Finding::Drawn(drawing));
            view.unwrap_or_default()
        };
        let input = subject.language.input();
        let has_own_states = !subject.reading.is_made_up;
        let is_slow_to_draw = (QUICK_TO_DRAW + 1..=MOST_STATES).contains(&input.state_count());
        let draws_first = self.is_drawn || (has_own_states && !is_slow_to_draw);
        let mut drawing = if draws_first { draw() } else { View::default() };

        let analysis = subject.language.analysis();
        if let Ok(analysis) = &analysis {
            // The minimum DFA of a drawn DFA takes its places from the drawing.
            let mut edges = drawing.graph.edges.iter();
            let is_placed = self.is_drawn && edges.all(|edge| edge.role != Role::Conflict);
            let is_slow_to_place =
                !is_placed && analysis.minimal_dfa().state_count() > QUICK_TO_DRAW;
            if is_slow_to_place || (has_own_states && !draws_first) {
                tell(Finding::Verdict(Summary::new(analysis)));
            }
        }
        if !draws_first && (has_own_states || subject.language.minimal_dfa().is_ok()) {
            drawing = draw();
        }
        if analysis.is_ok() {
            tell(Finding::Scene(subject.scene(&drawing)?.clone()));
        }
        tell(Finding::Sorting(subject.sorting()?.clone()));
        analysis.map(drop)
    }
}
