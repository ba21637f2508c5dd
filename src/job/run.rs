//! Carries out a job.

use super::{Answer, Exported, Job, Reply, experiment};
use crate::analysis::{Analysis, Stage};
use crate::automaton::Nfa;
use crate::diagram::{chart_svg, chart_tikz};
use crate::document::{Attachment, Document, Drawing, Input, LONGEST_TEXT};
use crate::error::{Error, Result};
use crate::export::{Derived, Export, Target, Written, wheeler_nfa, wheeler_view};
use crate::format::{self, Note, Parsed, ReadOptions};
use crate::limits::Limits;
use crate::recognize::{Method, language_width, search_orders};
use crate::scene::{Scene, VectorsScene};
use crate::wording::{orders_in_words, width_in_words};

const LIMITS: &Limits = &Limits::PAGE;

/// What a job needs from its surroundings.
pub(crate) struct Context<'a> {
    /// The bytes of the file that came with the job.
    pub file: &'a dyn Fn() -> Result<Vec<u8>>,
    /// Seconds from any fixed moment.
    pub clock: &'a dyn Fn() -> f64,
    pub reply: &'a dyn Fn(Reply),
}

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
            Job::Analyze(source, earlier) => {
                Ok(Answer::Scene(Box::new(self.scene(&source, earlier)?)))
            }
            Job::Import { name } => self.import(name),
            Job::Tidy(drawing) => Ok(Answer::Positions(drawing.tidy_positions())),
            _ => Err(
                Error::new("this part of the playground could not be fetched")
                    .remedy("Check your connection, and reload the page."),
            ),
        }
    }

    fn answer(&self, job: Job) -> Result<Answer> {
        Ok(match job {
            Job::Analyze(..) | Job::Import { .. } | Job::Tidy(_) => self.everyday_answer(job)?,
            Job::WheelerDfa(source) => {
                let analysis = self.analysis(&source)?;
                let nfa = wheeler_nfa(&analysis)?;
                let (states, transitions) =
                    (nfa.state_count() as u64, nfa.transitions.len() as u64);
                Answer::WheelerDfa {
                    states,
                    transitions,
                    view: wheeler_view(&analysis, &nfa).map(Into::into),
                }
            }
            Job::Orders(source) => {
                let Analysis { dfa, verdict, .. } = self.analysis(&source)?;
                let orders = search_orders(&dfa, Analysis::DEFAULT_BUDGET, LIMITS)?;
                let good = orders.good.as_ref().filter(|_| verdict.witness().is_some());
                let names = good.map(|order| {
                    dfa.alphabet
                        .spell(order)
                        .into_iter()
                        .map(String::from)
                        .collect()
                });
                Answer::Orders(orders_in_words(&orders), names)
            }
            Job::Width(source) => {
                let analysis = self.analysis(&source)?;
                let width = language_width(
                    &analysis.dfa,
                    &analysis.intervals,
                    analysis.verdict.witness(),
                    Analysis::DEFAULT_BUDGET,
                    LIMITS,
                );
                let words = width_in_words(&width, &analysis.dfa.alphabet, &analysis.names());
                Answer::Width(words, width.states.into_iter().take(1000).collect())
            }
            Job::Export {
                subject,
                target,
                sentinel,
            } => Answer::Written(self.export(subject, &Export { target, sentinel })?),
            Job::Vectors {
                sets: [left, right],
                binary,
            } => Answer::Vectors(Box::new(VectorsScene::new(&left, &right, binary)?)),
            Job::Experiment => {
                experiment::run(self.clock, LIMITS, &|measurement| {
                    (self.reply)(Reply::Measured(measurement))
                })?;
                Answer::Nothing
            }
        })
    }

    /// The input in its own order, which the source's order has yet to override.
    fn read(&self, source: &Input) -> Result<Parsed> {
        (self.reply)(Reply::Stage(Stage::Read));
        let file_name = source
            .attachment
            .as_ref()
            .map(|attachment| attachment.name.clone());
        let options = ReadOptions {
            format: source.format,
            file_name,
            readings: source.readings.clone(),
            limits: *LIMITS,
            ..ReadOptions::default()
        };
        match source.attachment {
            Some(_) => format::read_bytes(&(self.file)()?, &options),
            None => format::read(&source.text, &options),
        }
    }

    fn analyze(&self, mut parsed: Parsed, source: &Input) -> Result<Analysis> {
        if let Some(order) = &source.order {
            parsed.nfa.prefer_order(order);
            if parsed
                .nfa
                .alphabet
                .names()
                .last()
                .is_some_and(|last| !order.contains(last))
            {
                parsed.notes.push(Note::new(
                    "The chosen order does not list every symbol. The others come last.",
                ));
            }
        }
        Analysis::of_parsed(parsed, Method::Auto, LIMITS, &mut |stage| {
            (self.reply)(Reply::Stage(stage))
        })
    }

    fn analysis(&self, source: &Input) -> Result<Analysis> {
        self.analyze(self.read(source)?, source)
    }

    fn scene(&self, source: &Input, earlier: Option<Drawing>) -> Result<Scene> {
        let parsed = self.read(source)?;
        let draw = |nfa: &Nfa, known: &[_], made_up| {
            earlier.iter().for_each(|earlier| {
                (self.reply)(Reply::Drawn(Drawing::of(nfa, known, earlier, made_up)))
            });
        };
        // The drawing goes first, so that it appears even if a limit stops the analysis.
        if !parsed.from_regex {
            draw(&parsed.nfa, &parsed.positions, false);
        }
        let analysis = self.analyze(parsed, source)?;
        if analysis.from_regex {
            draw(&analysis.minimal_nfa(), &[], true);
        }
        Ok(Scene::new(&analysis))
    }

    fn import(&self, name: String) -> Result<Answer> {
        let bytes = (self.file)()?;
        let (text, note) = format::decode(&bytes, LIMITS)?;
        if let Some(saved) = (text.len() <= 40 * LONGEST_TEXT)
            .then(|| Document::from_json(&text))
            .flatten()
        {
            return Ok(Answer::Imported {
                document: Box::new(saved?),
                note: None,
                fault: None,
            });
        }
        let options = ReadOptions {
            file_name: Some(name.clone()),
            limits: *LIMITS,
            ..ReadOptions::default()
        };
        let format = format::read(&text, &options).map(|parsed| parsed.format);
        let mut document = Document::default();
        if text.len() > LONGEST_TEXT {
            let preview = text
                .lines()
                .take(12)
                .map(|line| line.chars().take(100).chain(['\n']).collect::<String>())
                .collect();
            document.source.attachment = Some(Attachment {
                id: 0,
                name,
                bytes: bytes.len() as u64,
                preview,
            });
        } else if text.trim().is_empty() {
            return Err(Error::new("the file is empty"));
        } else {
            // A text box has only one kind of line ending.
            document = Document::from_text(&text.replace("\r\n", "\n").replace('\r', "\n"));
            // The file's name is not kept, so neither is a choice that rested on it left to chance.
            let unnamed = format::read(
                &text,
                &ReadOptions {
                    file_name: None,
                    ..options
                },
            )
            .map(|parsed| parsed.format);
            document.source.format = format.clone().ok().filter(|_| format != unnamed);
        }
        Ok(Answer::Imported {
            document: Box::new(document),
            note,
            fault: format.err(),
        })
    }

    fn export(&self, subject: Exported, export: &Export) -> Result<Written> {
        match subject {
            Exported::Input(document) => {
                let (mut nfa, positions) = if document.drawn {
                    let positions = document
                        .drawing
                        .states
                        .iter()
                        .map(|state| Some([state.x.into(), state.y.into()]));
                    (document.drawing.nfa(), positions.collect())
                } else {
                    let parsed = self.read(&document.source)?;
                    if parsed.from_regex {
                        return export
                            .derived(&self.analyze(parsed, &document.source)?, Derived::Minimal);
                    }
                    (parsed.nfa, parsed.positions)
                };
                document
                    .source
                    .order
                    .iter()
                    .for_each(|order| nfa.prefer_order(order));
                export.automaton(&nfa, &positions)
            }
            Exported::Derived(source, derived) => export.derived(&self.analysis(&source)?, derived),
            Exported::Figure(view, title) => export.figure(&view, &title),
            Exported::Chart(chart) => {
                let text = if export.target == Target::Tikz {
                    chart_tikz(&chart)
                } else {
                    chart_svg(&chart, "Co-lex intervals")
                };
                Ok(Written { text, note: None })
            }
        }
    }
}
