//! The job behind the first screen. It sends each result as soon as it has it, in this order:
//!
//! 1. The drawing, if it is quick to lay out.
//! 2. The verdict alone, if a slow layout is still to come.
//! 3. The drawing, if it was not sent at 1.
//! 4. The scene, which has the verdict too.
//! 5. Whether the automaton itself is Wheeler, and last the size of a finite language's Wheeler
//!    DFA.

use serde::{Deserialize, Serialize};

use super::Job;
use super::context::{Context, LIMITS, not_fetched};
use wheeler::Analysis;
use wheeler::internal::Result;
use wheeler::internal::build_wheeler_dfa;
use wheeler::internal::explain::Summary;
use wheeler::internal::explain::scene::{Scene, Sorting, as_given};
use wheeler::internal::figure::view::MOST_STATES;
use wheeler::internal::format::{Parsed, read_everyday};
use wheeler::internal::lesson::document::{Drawing, Input};

/// A graph of up to this many states is laid out in a blink.
const QUICK_TO_DRAW: usize = 16;

/// Inputs of more bytes go to the full worker.
const LIGHT: usize = 20_000;

#[derive(Serialize, Deserialize)]
pub struct Analyze {
    pub input: Input,
    /// A drawing to bring up to date, if the present one does not show the input.
    pub redraw: Option<Drawing>,
}

/// One result of an analysis.
#[derive(Debug, Serialize, Deserialize)]
pub enum Finding {
    /// The verdict alone. It is sent only where the scene may be slow to follow.
    Verdict(Summary),
    /// `None` if the input is too large to draw.
    Drawn(Option<Drawing>),
    Scene(Box<Scene>),
    Sorting(Box<Sorting>),
}

impl Job for Analyze {
    /// The states of a finite language's Wheeler DFA, if they are quick to count.
    type Answer = Option<u64>;
    type News = Finding;

    fn run(self, context: &Context, tell: &dyn Fn(Finding)) -> Result<Option<u64>> {
        context.first_screen(context.read(&self.input)?, &self.input, self.redraw, tell)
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
    pub(super) fn run_everyday(
        self,
        context: &Context,
        tell: &dyn Fn(Finding),
    ) -> Result<Option<u64>> {
        if !self.input.is_everyday() {
            return Err(not_fetched());
        }
        let parsed = read_everyday(&self.input.text, &self.input.read_options())?;
        context.first_screen(parsed, &self.input, self.redraw, tell)
    }
}

impl Context<'_> {
    /// `redraw` is the drawing to bring up to date. Without it, no drawing is sent.
    fn first_screen(
        &self,
        parsed: Parsed,
        input: &Input,
        redraw: Option<Drawing>,
        tell: &dyn Fn(Finding),
    ) -> Result<Option<u64>> {
        let draw = |parsed: &Parsed| {
            if let Some(earlier) = &redraw {
                tell(Finding::Drawn(Drawing::of_parsed(parsed, earlier)));
            }
        };

        // The input's own drawing appears even if a limit stops the analysis.
        let mut undrawn = None;
        let input_states = parsed.nfa.state_count();
        if !parsed.has_made_up_states() && input_states <= MOST_STATES {
            undrawn = Some(parsed.clone());
        } else if !parsed.has_made_up_states() {
            tell(Finding::Drawn(None));
        }
        if let Some(small) = undrawn.take_if(|_| input_states <= QUICK_TO_DRAW) {
            draw(&small);
        }

        let analysis = self.analyze(parsed, input);
        if let Ok(analysis) = &analysis
            && (undrawn.is_some() || analysis.minimal_dfa().state_count() > QUICK_TO_DRAW)
        {
            tell(Finding::Verdict(Summary::new(analysis)));
        }
        if let Some(undrawn) = undrawn {
            draw(&undrawn);
        }
        let analysis = analysis?;
        if analysis.has_made_up_states() && analysis.minimal_dfa().state_count() > MOST_STATES {
            tell(Finding::Drawn(None));
        } else if analysis.has_made_up_states()
            && let Some(earlier) = &redraw
        {
            let drawing = Drawing::of(&analysis.minimal_nfa(), &[], earlier, true);
            tell(Finding::Drawn(drawing));
        }

        tell(Finding::Scene(Box::new(Scene::new(&analysis))));
        tell(Finding::Sorting(Box::new(Sorting::of(
            &as_given(&analysis),
            LIMITS,
        ))));
        Ok(finite_wheeler_dfa_states(&analysis))
    }
}

/// The size of a finite language's Wheeler DFA, unless it is out of all proportion to the input.
fn finite_wheeler_dfa_states(analysis: &Analysis) -> Option<u64> {
    if !analysis.is_finite() {
        return None;
    }
    let in_proportion = 10_000 + 20 * analysis.minimal_dfa().state_count() as u64;
    let mut limits = *LIMITS;
    limits.states = in_proportion.min(LIMITS.states);
    let wheeler_dfa = build_wheeler_dfa(analysis.minimal_dfa(), &limits).ok()?;
    Some(wheeler_dfa.state_count() as u64)
}
