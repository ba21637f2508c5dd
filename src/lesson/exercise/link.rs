//! The parameters that turn a link into an exercise, and back.

use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};

use super::Ask;
use crate::format::display_order;
use crate::graph::GraphKind;
use crate::lesson::document::link::Parameters;
use crate::lesson::document::{GraphChoice, Link};

impl Link {
    /// Whether a fragment asks for practice, and leaves the problem to chance or to a name.
    pub fn lacks_seed(fragment: &str) -> bool {
        let parameters = Parameters(fragment);
        parameters.raw("practice").is_some() && parameters.raw("seed").is_none()
    }

    /// An exercise on the automaton of a view's fragment.
    pub fn asking(view: &str, ask: Ask) -> String {
        let mut fragment = Link::without(view, &["view", "frame", "step"]);
        if ask != Ask::Search {
            fragment = Link::without(&fragment, &["search"]);
        }
        format!("{fragment}&ask={}", ask.name())
    }

    /// The view that shows the answer to an exercise. `order` is the student's order of the
    /// alphabet, or empty. `has_unusual_graph` is that of the exercise's task.
    pub fn answered(exercise: &str, has_unusual_graph: bool, order: &[String]) -> String {
        let mut fragment = Link::without(exercise, &["ask", "aid"]);
        let link = Link::parse(exercise).ok();
        let ask = link.as_ref().and_then(|link| link.ask);
        // The link to a practice problem is always an exercise.
        if let Some(link) = link.filter(|link| link.practice.is_some()) {
            fragment = Link::whole(&link.document).unwrap_or_default();
        }
        if has_unusual_graph {
            fragment += &GraphChoice::Chosen(GraphKind::Minimal).parameters();
        }
        if !order.is_empty() {
            let order = display_order(order);
            let order = utf8_percent_encode(&order, NON_ALPHANUMERIC);
            fragment = format!("{}&order={order}", Link::without(&fragment, &["order"]));
        }
        let view = match ask {
            Some(Ask::Sort | Ask::Split | Ask::Draw) => "automaton",
            Some(Ask::Search) => "search",
            _ => return fragment,
        };
        format!("{}&view={view}", Link::without(&fragment, &["view"]))
    }
}
