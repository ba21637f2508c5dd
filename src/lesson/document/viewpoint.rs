//! Where the workbench stands: its open tab, each tab's timeline, and the pattern.

use super::Link;
use super::link::Parameters;
use crate::error::Result;
use crate::explain::Position;

/// A tab of the workbench.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Topic {
    #[default]
    Language,
    Automaton,
    Search,
}

impl Topic {
    pub const ALL: [Topic; 3] = [Topic::Language, Topic::Automaton, Topic::Search];

    /// The value of `view` in a link.
    fn name(self) -> &'static str {
        match self {
            Topic::Language => "language",
            Topic::Automaton => "automaton",
            Topic::Search => "search",
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Viewpoint {
    pub topic: Topic,
    positions: [Position; 3],
    pub pattern: String,
}

impl Viewpoint {
    pub fn position(&self, topic: Topic) -> Position {
        self.positions[topic as usize]
    }

    pub fn set_position(&mut self, topic: Topic, position: Position) {
        self.positions[topic as usize] = position;
    }

    /// A value that means nothing is passed over, so that the automaton still opens.
    pub(super) fn read(parameters: Parameters) -> Result<Self> {
        let mut viewpoint = Viewpoint::default();
        if let Some(pattern) = parameters.get("search")? {
            viewpoint.topic = Topic::Search;
            viewpoint.pattern = pattern;
        }
        let is_named = |topic: &Topic| parameters.raw("view") == Some(topic.name());
        if let Some(topic) = Topic::ALL.into_iter().find(is_named) {
            viewpoint.topic = topic;
        }
        if let Some(step) = parameters.number::<usize>("step") {
            viewpoint.set_position(Topic::Language, Position::end_of(step.saturating_sub(1)));
        }
        if let Some(frame) = parameters.number("frame") {
            viewpoint.set_position(viewpoint.topic, Position::Frame(frame));
        }
        Ok(viewpoint)
    }

    /// What follows a document in a link that opens here. `frame` is that of the open tab, unless
    /// it rests on its answer.
    pub fn parameters(&self, frame: Option<usize>) -> String {
        let mut parameters = match self.topic {
            Topic::Language => String::new(),
            Topic::Search if !self.pattern.is_empty() => Link::search_parameter(&self.pattern),
            topic => format!("&view={}", topic.name()),
        };
        if let Some(frame) = frame {
            parameters += &format!("&frame={frame}");
        }
        parameters
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::graph::GraphKind;
    use crate::lesson::document::{Document, Drawing, GraphChoice};

    #[test]
    fn a_viewpoint_comes_back_from_its_link() {
        for parameters in [
            "",
            "&frame=4",
            "&view=automaton&frame=0",
            "&view=search",
            "&search=a%26b&frame=1",
        ] {
            let viewpoint = Link::parse(&format!("regex=ab{parameters}"))
                .unwrap()
                .viewpoint;
            let frame = match viewpoint.position(viewpoint.topic) {
                Position::Frame(frame) => Some(frame),
                _ => None,
            };
            assert_eq!(viewpoint.parameters(frame), parameters);
        }
        assert_eq!(
            Link::parse("regex=ab&view=other&frame=x")
                .unwrap()
                .viewpoint,
            Viewpoint::default()
        );
    }

    #[test]
    fn the_graph_comes_back_from_links_and_files() {
        let linked = |fragment: &str| Link::parse(fragment).unwrap().document;
        let document = linked("text=ACG%0ACGT&graph=de-bruijn&k=2");
        assert_eq!(
            document.source.graph,
            GraphChoice::Chosen(GraphKind::DeBruijn { k: 2 })
        );
        assert_eq!(linked(&Link::whole(&document).unwrap()), document);
        assert_eq!(
            Document::from_json(&document.to_json()).unwrap().unwrap(),
            document
        );
        assert!(
            Link::parse("text=ACG&graph=tree")
                .unwrap_err()
                .to_string()
                .contains("Choose from")
        );
    }

    #[test]
    fn what_was_made_about_the_minimum_dfa_of_a_list_stays_about_it() {
        let exercise = Link::parse("text=cat%0Acar&ask=sort").unwrap().document;
        assert_eq!(exercise.source.graph, GraphChoice::AsRead);

        let mut arranged = Document::from_text("cat\ncar");
        let minimal = crate::Nfa::new("q0", ["q1"], [("q0", "c", "q1")]);
        arranged.drawing = Drawing::of(&minimal, &[], &Drawing::default(), true).unwrap();
        let reopened = Document::from_json(&arranged.to_json()).unwrap().unwrap();
        assert_eq!(reopened.source.graph, GraphChoice::AsRead);
    }
}
