//! The link to a lesson and a slide.
//!
//! `lesson=1.` is followed by unpadded base64url of a zlib stream, which holds the lesson's text in
//! UTF-8. A lesson that comes with the playground is named instead.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::document::link::{LONGEST, Parameters};
use super::document::packed::{damaged, unwrap, wrap};
use super::{Lesson, Shipped};
use crate::error::{Error, Result};
use crate::numbers::size;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Source {
    Shipped(Shipped),
    Text(Rc<str>),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Place {
    pub source: Source,
    /// From 0. Without it, the course opens where the reader left off, and others at the start.
    pub slide: Option<usize>,
}

impl Source {
    pub fn of_text(text: &str) -> Result<Self> {
        if text.len() > Lesson::LONGEST {
            let limit = size(Lesson::LONGEST as u64);
            return Err(Error::new(format!("the lesson is longer than {limit}"))
                .remedy("Split it into several."));
        }
        Ok(Source::Text(text.into()))
    }

    /// Only a worker should call this, so that the first load does without the shipped texts.
    pub fn text(&self) -> Rc<str> {
        match self {
            Source::Shipped(shipped) => shipped.text().into(),
            Source::Text(text) => text.clone(),
        }
    }
}

impl Place {
    pub const COURSE: Place = Place::start(Source::Shipped(Shipped::Course));

    pub const fn start(source: Source) -> Self {
        Place {
            source,
            slide: None,
        }
    }

    /// Whether a fragment is that of a lesson.
    pub fn is_in(fragment: &str) -> bool {
        let parameters = Parameters(fragment);
        parameters
            .raw("learn")
            .or(parameters.raw("lesson"))
            .is_some()
    }

    pub fn parse(fragment: &str) -> Result<Self> {
        let parameters = Parameters(fragment);
        let slide = |key| Some(parameters.number::<usize>(key)?.saturating_sub(1));
        let source = match parameters.get("lesson")? {
            None => Source::Shipped(Shipped::Course),
            Some(name) if !name.starts_with(|first: char| first.is_ascii_digit()) => {
                let unknown = || Error::new("this link names a lesson that does not exist");
                Source::Shipped(Shipped::named(&name).ok_or_else(unknown)?)
            }
            Some(packed) => {
                Source::of_text(str::from_utf8(&unwrap(&packed)?).map_err(|_| damaged())?)?
            }
        };
        Ok(Place {
            source,
            slide: slide("slide").or(slide("learn")),
        })
    }

    /// Of any length. The address bar takes more than a message does.
    pub fn fragment(&self) -> String {
        let (lesson, before_slide) = match &self.source {
            Source::Shipped(Shipped::Course) => ("learn".into(), "="),
            Source::Shipped(shipped) => (format!("lesson={}", shipped.name()), "&slide="),
            Source::Text(text) => (format!("lesson={}", wrap(text.as_bytes())), "&slide="),
        };
        match self.slide {
            Some(slide) => format!("{lesson}{before_slide}{}", slide.saturating_add(1)),
            None => lesson,
        }
    }

    /// The fragment, if it is short enough to send.
    pub fn to_share(&self) -> Result<String> {
        let fragment = self.fragment();
        if fragment.len() > LONGEST {
            return Err(Error::new("this lesson is too long for a link")
                .remedy("Save it as a file, and send that."));
        }
        Ok(fragment)
    }
}
