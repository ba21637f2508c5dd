//! Carries out a job.

use super::context::{Context, LIMITS};
use super::experiment;
use super::messages::{Answer, Job, Reply};
use wheeler::Analysis;
use wheeler::internal::Result;
use wheeler::internal::explain::scene::{SearchEngine, Splitting, VectorsScene};
use wheeler::internal::explain::{orders_in_words, why_order_works, width_in_words};
use wheeler::internal::export::Export;
use wheeler::internal::lesson::document::Input;
use wheeler::internal::lesson::exercise::{Help, mark};

/// How many of the states that show a language's width are sent to be highlighted.
const MOST_HIGHLIGHTED: usize = 1000;

impl Context<'_> {
    pub fn run(&self, job: Job) {
        (self.reply)(Reply::Done(self.answer(job)));
    }

    /// Takes only the jobs of the first screen, so that a module which calls this leaves out the
    /// code of the others.
    pub fn run_everyday(&self, job: Job) {
        (self.reply)(Reply::Done(self.everyday_answer(job)));
    }

    fn everyday_answer(&self, job: Job) -> Result<Answer> {
        match job {
            Job::Analyze { input, redraw } if input.is_everyday() => {
                let parsed =
                    wheeler::internal::format::read_everyday(&input.text, &input.read_options())?;
                self.first_screen(parsed, &input, redraw)
            }
            Job::Tidy(drawing) => Ok(Answer::Positions(drawing.tidy_positions())),
            // Other jobs come here only if the full worker's module could not be loaded.
            _ => Err(
                wheeler::Error::new("this part of the playground could not be fetched")
                    .remedy("Check your connection, and reload the page."),
            ),
        }
    }

    fn answer(&self, job: Job) -> Result<Answer> {
        Ok(match job {
            Job::Analyze { input, redraw } => {
                self.first_screen(self.read(&input)?, &input, redraw)?
            }
            Job::Import { name, id } => self.import(name, id)?,
            Job::Tidy(drawing) => Answer::Positions(drawing.tidy_positions()),
            Job::WheelerDfa(input) => {
                Answer::WheelerDfa(Box::new(Splitting::of(&self.analysis(&input)?)?))
            }
            Job::Orders(input) => orders(&self.analysis(&input)?)?,
            Job::Width(input) => width(&self.analysis(&input)?),
            Job::Search { input, pattern } => self.search(input, pattern)?,
            Job::Mark(input, attempt) => Answer::Marking(mark(&self.analysis(&input)?, &attempt)?),
            Job::Help(input, ask) => Answer::Help(Help::new(&self.analysis(&input)?, ask)?),
            Job::Export {
                subject,
                target,
                sentinel,
            } => Answer::Written(self.export(subject, &Export { target, sentinel })?),
            Job::Vectors { sets, binary } => {
                Answer::Vectors(Box::new(VectorsScene::new(&sets[0], &sets[1], binary)?))
            }
            Job::Experiment => {
                let report = |measurement| (self.reply)(Reply::Measured(measurement));
                experiment::run(self.clock, LIMITS, &report)?;
                Answer::Nothing
            }
        })
    }

    fn search(&self, input: Input, pattern: String) -> Result<Answer> {
        let engine = match self.cache.search.take() {
            Some((indexed, engine)) if indexed == input => engine,
            _ => SearchEngine::new(&self.analysis(&input)?),
        };
        let search = engine.search(pattern);
        self.cache.search.replace(Some((input, engine)));
        Ok(Answer::Search(Box::new(search)))
    }
}

fn orders(analysis: &Analysis) -> Result<Answer> {
    let orders = analysis.orders(Analysis::DEFAULT_BUDGET)?;
    let mut finding = orders_in_words(&orders);
    let mut better = None;
    if let (Some(order), Some(witness)) = (orders.good_order(), analysis.verdict().witness()) {
        finding = format!("{finding} {}", why_order_works(analysis, witness, order));
        let names = analysis.minimal_dfa().alphabet().spell(order);
        better = Some(names.into_iter().map(String::from).collect());
    }
    Ok(Answer::Orders { finding, better })
}

fn width(analysis: &Analysis) -> Answer {
    let width = analysis.language_width(Analysis::DEFAULT_BUDGET);
    let mut finding = width_in_words(&width, analysis.minimal_dfa().alphabet(), &analysis.names());
    let dfa_width = analysis.intervals().width();
    if width.at_most() < dfa_width {
        finding += &format!(
            " The minimum DFA has the greater width {dfa_width}: it has the fewest states, but \
             splitting some of them gives a narrower DFA."
        );
    }
    Answer::Width {
        finding,
        states: width
            .states()
            .iter()
            .copied()
            .take(MOST_HIGHLIGHTED)
            .collect(),
    }
}
