//! What each tab shows of the store at this moment. The tabs draw it, and Export writes it.

use std::rc::Rc;

use wheeler::Error;
use wheeler::internal::explain::automaton::{self, Board, TWO_ROWS};
use wheeler::internal::explain::language::{self, Views};
use wheeler::internal::explain::{Position, Timeline};
use wheeler::internal::lesson::document::{GraphChoice, Link, Topic};

use super::panel::Freshness;
use crate::marked::plain_drawing;
use crate::store::{Answered, Store};
use crate::widgets::sentence;

/// Where a tab's timeline stands.
#[derive(Clone, PartialEq)]
pub(crate) struct Cursor {
    pub stages: Vec<String>,
    /// The stage of each frame.
    pub track: Vec<usize>,
    pub frame: usize,
    /// The last frame that may be shown. While the answer is hidden, that is not the last of all.
    pub last: usize,
    pub sentence: String,
    pub is_answer: bool,
    /// Whether the frames are about the present input.
    pub is_current: bool,
}

impl Cursor {
    /// `telling` gives the first stage that gives the answer away.
    fn new<T, Figures>(
        store: &Store,
        topic: Topic,
        answered: &Option<Answered<T>>,
        timeline: fn(&T) -> &Timeline<Figures>,
        telling: fn(&[usize]) -> usize,
    ) -> Self {
        let position = store.viewpoint.position(topic);
        let (timeline, is_current) = match answered {
            Some(Answered {
                result: Ok(answer),
                input,
            }) => (timeline(answer), input == store.input()),
            Some(Answered {
                result: Err(error),
                input,
            }) if input == store.input() => {
                return Cursor::without_frames(store, topic, sentence(error));
            }
            _ => return Cursor::without_frames(store, topic, String::new()),
        };
        let track = timeline.track();
        let mut last = track.len() - 1;
        let mut frame = position.frame(&track);
        if store.is_concealed {
            last = telling(&track).saturating_sub(1);
            frame = if position == Position::Answer {
                0
            } else {
                frame.min(last)
            };
        }
        Cursor {
            stages: timeline.stages.clone(),
            sentence: timeline.frames[frame].sentence.clone(),
            is_answer: frame + 1 == track.len() && !store.is_concealed,
            track,
            frame,
            last,
            is_current,
        }
        .hiding_a_lone_answer(store)
    }

    /// A timeline with no frame but its answer has nothing to say while that is hidden.
    fn hiding_a_lone_answer(mut self, store: &Store) -> Self {
        if store.is_concealed && self.track.len() == 1 {
            self.sentence.clear();
        }
        self
    }

    /// Until the frames come, the timeline keeps its room.
    fn without_frames(store: &Store, topic: Topic, sentence: String) -> Self {
        let stages = match topic {
            Topic::Language => language::STAGES.map(String::from).into(),
            Topic::Automaton | Topic::Search => vec![String::new()],
        };
        Cursor {
            track: (0..stages.len()).collect(),
            stages,
            frame: 0,
            last: 0,
            is_current: !sentence.is_empty(),
            sentence,
            is_answer: !store.is_concealed,
        }
    }

    pub fn of(store: &Store, topic: Topic) -> Self {
        let explained = &store.explanations;
        match topic {
            Topic::Language => Cursor::new(
                store,
                topic,
                &explained.language,
                |timeline| timeline,
                |track| track.partition_point(|&stage| stage < language::CYCLE),
            ),
            Topic::Automaton => Cursor::new(
                store,
                topic,
                &explained.automaton,
                |explanation| &explanation.timeline,
                |track| track.partition_point(|&stage| stage < automaton::CONFLICT),
            ),
            Topic::Search => Cursor::new(
                store,
                topic,
                &explained.search,
                |search| &search.timeline,
                |track| track.len() - 1,
            ),
        }
    }
}

/// How fresh a tab's figures are, given whether they are about the present input.
pub(super) fn freshness(store: &Store, is_current: bool) -> Freshness {
    if is_current {
        Freshness::Current
    } else if store.is_stale() {
        Freshness::Stale
    } else {
        Freshness::Pending
    }
}

/// The three views of the present frame, with each state where the drawing has it.
pub(crate) fn views(store: &Store, cursor: &Cursor) -> Option<Views> {
    let timeline = Answered::latest(&store.explanations.language);
    let mut views = match timeline {
        Some(timeline) if !cursor.is_answer => timeline.frames[cursor.frame].figures.clone(),
        _ if store.is_concealed => return None,
        _ => Views::of_answer(store.scene.as_ref()?),
    };
    if !store.is_undrawable()
        && let Some(dfa) = &mut views.dfa
        && let Some(placed) = dfa.view.placed_like(&plain_drawing(store))
    {
        dfa.view = Rc::new(placed);
    }
    Some(views)
}

/// The two rows of the present frame. At the answer they are in the user's own order, if there is one.
pub(crate) fn board(store: &Store, cursor: &Cursor) -> Option<Board> {
    if !cursor.is_answer {
        let explanation = Answered::latest(&store.explanations.automaton)?;
        return explanation.timeline.frames[cursor.frame].figures.clone();
    }
    let sorting = store.sorting.as_ref()?;
    match store.own_order() {
        Some(order) => Some(Board::new(TWO_ROWS, sorting.picture.as_ref()?, order)),
        None => sorting.board(),
    }
}

/// What follows the document in a link to what is on screen: the graph, the tab and the frame.
pub(crate) fn view_parameters(store: &Store) -> String {
    let mut parameters = String::new();
    // A link to the document records a graph that was chosen, and this one that was not.
    if store.input().graph == GraphChoice::Usual
        && let Some(reading) = store
            .reading
            .as_ref()
            .filter(|reading| reading.has_choices() && !reading.is_made_up)
    {
        parameters += &GraphChoice::Chosen(reading.graph).parameters();
    }
    let cursor = Cursor::of(store, store.viewpoint.topic);
    parameters
        + &store
            .viewpoint
            .parameters((!cursor.is_answer).then_some(cursor.frame))
}

/// The fragment of a link to what is on screen.
pub(crate) fn present_fragment(store: &Store) -> Result<String, Error> {
    Ok(Link::whole(store.document())? + &view_parameters(store))
}
