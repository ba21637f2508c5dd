//! What every job needs: its surroundings, and the way from an input to its analysis.

use std::cell::RefCell;

use super::protocol::{Job, Message, decode, encode};
use wheeler::Error;
use wheeler::Limits;
use wheeler::Method;
use wheeler::internal::Result;
use wheeler::internal::explain::scene::SearchEngine;
use wheeler::internal::format::{self, Parsed};
use wheeler::internal::lesson::document::Input;
use wheeler::{Analysis, Stage};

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
    pub search: RefCell<Option<(Input, SearchEngine)>>,
}

impl Context<'_> {
    /// Carries out the job whose bytes are `request`, and sends all its replies.
    pub(super) fn answer<J: Job>(
        &self,
        request: &[u8],
        run: impl FnOnce(J, &Context, &dyn Fn(J::News)) -> Result<J::Answer>,
    ) {
        let tell = |news: J::News| (self.send)(Message::News(encode(&news)));
        let message = match decode(request).and_then(|job| run(job, self, &tell)) {
            Ok(answer) => Message::Answer(encode(&answer)),
            Err(error) => Message::Failure(error),
        };
        (self.send)(message);
    }

    /// Answers a job that this module does not have.
    pub(super) fn refuse(&self) {
        (self.send)(Message::Failure(not_fetched()));
    }

    /// The input as it was written. The order that the user chose is not applied yet.
    pub fn read(&self, input: &Input) -> Result<Parsed> {
        if let Some((opened, parsed)) = self.cache.opened.take()
            && opened == *input
        {
            return Ok(parsed);
        }
        (self.send)(Message::Stage(Stage::Read));
        let options = input.read_options();
        match input.attachment {
            Some(_) => format::read_bytes(&(self.file)()?, &options),
            None => format::read(&input.text, &options),
        }
    }

    /// Analyses `parsed` under the order that `input` asks for.
    pub fn analyze(&self, mut parsed: Parsed, input: &Input) -> Result<Analysis> {
        input.apply_order(&mut parsed);
        let mut progress = |stage| (self.send)(Message::Stage(stage));
        Analysis::keeping_input(parsed, Method::Auto, LIMITS, &mut progress)
    }

    pub fn analysis(&self, input: &Input) -> Result<Analysis> {
        self.analyze(self.read(input)?, input)
    }
}

pub(super) fn not_fetched() -> Error {
    Error::new("this part of the playground could not be fetched")
        .remedy("Check your connection, and reload the page.")
}
