//! What a link, or an entry of the tab's history, opens.

use super::work::{Home, Work};
use wheeler::Error;
use wheeler::internal::lesson::Place;
use wheeler::internal::lesson::document::{EXAMPLES, Link, Viewpoint};
use wheeler::internal::lesson::exercise::{Ask, Practice};

/// An exercise on the present document.
#[derive(Clone, PartialEq)]
pub(crate) struct Exercise {
    pub ask: Ask,
    pub practice: Option<Practice>,
    /// Its link, which is also the key of the student's answers.
    pub fragment: String,
}

/// A document to open, and how.
#[derive(Clone)]
pub(crate) struct Arrival {
    pub work: Work,
    pub lesson: Option<Place>,
    pub viewpoint: Viewpoint,
    pub embed: bool,
    pub exercise: Option<Exercise>,
    /// Why the link that was asked for could not be opened.
    pub refusal: Option<Error>,
}

impl Arrival {
    /// The first screen on `work`.
    pub fn at(work: Work) -> Self {
        Arrival {
            work,
            lesson: None,
            viewpoint: Viewpoint::default(),
            embed: false,
            exercise: None,
            refusal: None,
        }
    }

    /// What a fragment opens. If it holds no automaton, a copy of `otherwise` is on screen.
    pub fn by_link(fragment: String, otherwise: impl FnOnce() -> Work) -> Self {
        let copy = |fragment| Work {
            home: Home::Link(fragment),
            ..otherwise()
        };
        let embed = Link::is_embed(&fragment);
        if Place::is_in(&fragment) {
            let place = Place::parse(&fragment);
            return Arrival {
                embed,
                refusal: place.clone().err(),
                lesson: place.ok(),
                ..Arrival::at(copy(fragment))
            };
        }
        let link = match Link::parse(&fragment) {
            Ok(link) => link,
            Err(error) => {
                return Arrival {
                    embed,
                    refusal: Some(error),
                    ..Arrival::at(copy(fragment))
                };
            }
        };
        let exercise = link.ask.map(|ask| Exercise {
            ask,
            practice: link.practice,
            fragment: Link::without(&fragment, &["embed"]),
        });
        let named = fragment
            .split('&')
            .next()
            .and_then(|first| first.strip_prefix("example="));
        // An example's point would give its exercise away, and may not hold under another order.
        let is_as_shipped = exercise.is_none() && !fragment.contains("&order=");
        let example = EXAMPLES
            .iter()
            .find(|example| is_as_shipped && named == Some(example.id));
        let work = Work {
            document: link.document,
            home: Home::Link(fragment),
            example,
        };

        Arrival {
            viewpoint: link.viewpoint,
            embed,
            exercise,
            ..Arrival::at(work)
        }
    }
}
