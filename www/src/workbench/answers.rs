//! The three tabs, each with its answer, its panels and its timeline.

use wheeler::internal::explain::automaton::Finding;
use wheeler::internal::lesson::document::Topic;
use yew::prelude::*;

use super::automaton::{AutomatonPanels, GraphVerdict, Remedy};
use super::further::FurtherAnswers;
use super::language::LanguagePanels;
use super::search::{SearchBox, SearchPanels};
use super::verdict::{Verdict, Working, message};
use crate::glossary::explained;
use crate::lasting::use_slow_class;
use crate::store::{Action, Status, Store, use_dispatch, use_select};
use crate::widgets::{element, glyph, icon, marked_tabs};

const TABS: [(Topic, &str); 3] = [
    (Topic::Language, "Language"),
    (Topic::Automaton, "Automaton"),
    (Topic::Search, "Search"),
];

#[component]
pub(crate) fn Answers() -> Html {
    let store = use_dispatch();
    let (topic, is_concealed) = use_select(|store| (store.viewpoint.topic, store.is_concealed));
    let (marks, is_refused) = use_select(|store| (marks(store), store.refusal.is_some()));
    // A tab with no answer of its own shows what stands in its way.
    let (has_own_answer, is_blank) = use_select(|store| {
        let has_own_answer = match store.status() {
            Status::Ready => true,
            Status::Working(_) => store.sorting.is_some(),
            _ => store.current_sorting().is_some(),
        };
        (has_own_answer, store.status() == Status::Blank)
    });
    let is_up_to_date = use_select(Store::is_up_to_date);
    let slow = use_slow_class(!is_up_to_date);

    let mark = |topic: Topic| match marks[topic as usize] {
        Some(true) => element("span", "badge yes", glyph(icon::CHECK)),
        Some(false) => element("span", "badge no", glyph(icon::CLOSE)),
        None => Html::default(),
    };
    // The first two answers stay on the page, for programs and for screen readers.
    let unless = |is_shown: bool, content: Html| {
        html! { <div class={classes!((!is_shown).then_some("unseen"))}>{ content }</div> }
    };
    let shows_verdict = topic == Topic::Language || !has_own_answer;
    let shows_graph = topic == Topic::Automaton && has_own_answer;
    html! {
        <div class={classes!("results", slow, is_refused.then_some("refused"))}>
            <div class="bar topics">
                { marked_tabs("answers", &TABS, topic, &store.callback(Action::SelectTopic), &mark) }
                <Working />
            </div>
            <div id="answers" role="tabpanel" aria-label={TABS[topic as usize].1}>
                <div class="verdict card">
                    if is_concealed {
                        { question(topic) }
                    } else {
                        { unless(shows_verdict, html! { <Verdict is_shown={shows_verdict} /> }) }
                        { unless(shows_graph, html! { <GraphVerdict is_shown={shows_graph} /> }) }
                        if topic == Topic::Language { <FurtherAnswers /> }
                        if shows_graph { <Remedy /> }
                    }
                    if topic == Topic::Search && !is_blank { <SearchBox /> }
                </div>
                <div class="method">
                    {
                        match topic {
                            Topic::Language => html! { <LanguagePanels /> },
                            _ if is_blank => Html::default(),
                            Topic::Automaton => html! { <AutomatonPanels /> },
                            Topic::Search => html! { <SearchPanels /> },
                        }
                    }
                </div>
            </div>
        </div>
    }
}

/// For each tab, whether its answer is yes. The last answer stays while the next is on its way.
fn marks(store: &Store) -> [Option<bool>; 3] {
    if store.is_concealed {
        return [None; 3];
    }
    let is_working = matches!(store.status(), Status::Working(_) | Status::Ready);
    let latest = store
        .scene
        .as_ref()
        .filter(|_| is_working)
        .map(|scene| &scene.summary);
    let summary = store
        .verdict()
        .or(latest)
        .filter(|summary| summary.has_accepting_state);
    let sorting = store
        .current_sorting()
        .or(store.sorting.as_ref().filter(|_| is_working));
    let is_sorted = sorting.and_then(|sorting| match sorting.finding {
        Finding::Wheeler => Some(true),
        Finding::NotWheeler(_) => Some(false),
        Finding::Unknown(_) => None,
    });
    [
        summary.map(|summary| summary.proof.is_none()),
        is_sorted,
        None,
    ]
}

/// What stands in place of an answer that is hidden from the room.
fn question(topic: Topic) -> Html {
    let heading = match topic {
        Topic::Language => "Is this language Wheeler?",
        Topic::Automaton => "Is this a Wheeler automaton?",
        Topic::Search => return Html::default(),
    };
    element(
        "div",
        "headline",
        element(
            "div",
            "said",
            message("idle", icon::QUESTION, explained(heading), ""),
        ),
    )
}
