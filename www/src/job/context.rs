//! What every job needs: its surroundings, and the way from an input to its analysis.

use std::cell::RefCell;
use std::rc::Rc;

use super::protocol::{Job, Message, decode, encode};
use wheeler::Error;
use wheeler::Limits;
use wheeler::graph::GraphKind;
use wheeler::internal::Result;
use wheeler::internal::explain::Subject;
use wheeler::internal::format::{self, Parsed};
use wheeler::internal::lesson::document::Input;
use wheeler::{Analysis, Progress};

pub(super) const LIMITS: &Limits = &Limits::PAGE;

pub struct Context<'a> {
    /// The bytes of the file that came with the job.
    pub file: &'a dyn Fn() -> Result<Vec<u8>>,
    /// Seconds from any fixed moment.
    pub clock: &'a dyn Fn() -> f64,
    pub send: &'a dyn Fn(Message),
    pub cache: &'a Cache,
}

/// What a worker keeps between jobs, each under the input that it was made from.
#[derive(Default)]
pub struct Cache {
    /// A large file that was read in order to open it. Its analysis takes it from here.
    pub opened: RefCell<Option<(Input, Parsed)>>,
    /// The latest input, with the answers that have been worked out for it.
    subject: RefCell<Option<(Input, Rc<Subject>)>>,
}

impl Context<'_> {
    /// Carries out the job whose bytes are `request`, and sends all its replies.
    pub(super) fn answer<J: Job>(
        &self,
        request: &[u8],
        run: impl FnOnce(J, &Context, &dyn Fn(J::News)) -> Result<J::Answer>,
    ) {
        let tell = |news: J::News| (self.send)(Message::News(encode(&news)));
        let report = |progress| (self.send)(Message::Progress(progress));
        let result = Progress::watch(&report, || run(decode(request)?, self, &tell));
        let message = match result {
            Ok(answer) => Message::Answer(encode(&answer)),
            Err(error) => Message::Failure(error),
        };
        (self.send)(message);
    }

    /// Answers a job that this module does not have.
    pub(super) fn refuse(&self) {
        (self.send)(Message::Failure(not_fetched()));
    }

    /// The graph that `input` stands for, and which that is. The user's order is not applied yet.
    pub fn read(&self, input: &Input) -> Result<(Parsed, Option<GraphKind>)> {
        if let Some((opened, parsed)) = self.cache.opened.take()
            && opened == *input
            && input.graph.for_plain(&parsed).is_none()
        {
            return Ok((parsed, None));
        }
        let options = input.read_options();
        if input.attachment.is_none() {
            return input.graph.read(&input.text, &options);
        }
        let bytes = (self.file)()?;
        let (text, note) = format::decode(&bytes, LIMITS)?;
        let (mut parsed, graph) = input.graph.read(&text, &options)?;
        parsed.notes.extend(note);
        Ok((parsed, graph))
    }

    /// `input` under the order that it asks for. It is read only if the last job had another.
    pub fn subject(&self, input: &Input) -> Result<Rc<Subject>> {
        if let Some((known, subject)) = self.cache.subject.take()
            && known == *input
        {
            self.cache.subject.replace(Some((known, subject.clone())));
            return Ok(subject);
        }
        let (parsed, graph) = self.read(input)?;
        let subject = Rc::new(in_order(parsed, graph, input));
        self.cache
            .subject
            .replace(Some((input.clone(), subject.clone())));
        Ok(subject)
    }

    pub fn analysis(&self, input: &Input) -> Result<Analysis> {
        self.subject(input)?.language.analysis()
    }
}

/// What was read from `input`, under the order that it asks for.
pub(super) fn in_order(mut parsed: Parsed, graph: Option<GraphKind>, input: &Input) -> Subject {
    input.apply_order(&mut parsed);
    Subject::new(parsed, graph, LIMITS)
}

pub(super) fn not_fetched() -> Error {
    Error::new("this part of the playground could not be fetched")
        .remedy("Check your connection, and reload the page.")
}
