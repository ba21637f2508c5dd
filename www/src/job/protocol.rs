//! What the page and a worker say to each other. Requests and replies travel as postcard bytes.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use wheeler::internal::Result;
use wheeler::internal::lesson::document::Input;
use wheeler::{Error, Progress};

use super::Context;

/// The name by which a worker knows a job. The list in `mod.rs` gives it.
pub trait Named {
    const NAME: &str;
}

/// A request, and how a worker answers it.
pub trait Job: Named + Serialize + DeserializeOwned + 'static {
    type Answer: Serialize + DeserializeOwned + 'static;
    /// What it tells ahead of the answer, or `()`.
    type News: Serialize + DeserializeOwned + 'static;

    fn run(self, context: &Context, tell: &dyn Fn(Self::News)) -> Result<Self::Answer>;

    /// The input that it reads. If that is a large file, the file comes with the job.
    fn input(&self) -> Option<&Input> {
        None
    }

    /// Whether it needs the full worker, which has every reader and is built for speed.
    fn is_heavy(&self) -> bool {
        true
    }
}

/// What the page hears of a job.
pub enum Reply<J: Job> {
    Progress(Progress),
    News(J::News),
    /// The last reply.
    Done(Result<J::Answer>),
}

/// A [`Reply`] whose content is still bytes, so that one worker's client serves all jobs.
#[derive(Debug, Serialize, Deserialize)]
pub enum Message {
    Progress(Progress),
    News(Vec<u8>),
    Answer(Vec<u8>),
    Failure(Error),
}

impl Message {
    pub fn is_last(&self) -> bool {
        matches!(self, Message::Answer(_) | Message::Failure(_))
    }

    pub fn into_reply<J: Job>(self) -> Reply<J> {
        match self {
            Message::Progress(progress) => Reply::Progress(progress),
            Message::News(bytes) => match decode(&bytes) {
                Ok(news) => Reply::News(news),
                Err(error) => Reply::Done(Err(error)),
            },
            Message::Answer(bytes) => Reply::Done(decode(&bytes)),
            Message::Failure(error) => Reply::Done(Err(error)),
        }
    }
}

pub fn encode(value: &impl Serialize) -> Vec<u8> {
    // Postcard refuses only a sequence of unknown length, and the reader reports empty bytes.
    postcard::to_allocvec(value).unwrap_or_default()
}

pub fn decode<T: DeserializeOwned>(bytes: &[u8]) -> Result<T> {
    postcard::from_bytes(bytes).map_err(|_| garbled())
}

fn garbled() -> Error {
    Error::new("the page and its worker do not understand each other").remedy("Reload the page.")
}
