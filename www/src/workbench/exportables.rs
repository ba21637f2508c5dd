//! All that can be downloaded: each tab's figures at its present frame, and the automata behind them.

use wheeler::internal::explain::language::{MINIMUM_DFA, PRUNED_SQUARE, Titled};
use wheeler::internal::export::Derived;
use wheeler::internal::lesson::document::Topic;

use super::automaton::HASSE;
use super::language::INTERVALS;
use super::shown::{Cursor, board, views};
use crate::job::Exported;
use crate::marked::marked_drawing;
use crate::store::Store;

/// One thing, as a figure or as an automaton or both.
pub(crate) struct Exportable {
    pub title: String,
    pub figure: Option<Exported>,
    pub automaton: Option<Exported>,
}

/// Those of the open tab come first.
pub(crate) fn exportables(store: &Store) -> Vec<Exportable> {
    let mut topics = Topic::ALL;
    topics.swap(0, store.viewpoint.topic as usize);
    let mut all = Vec::new();
    for topic in topics {
        match topic {
            Topic::Language => all.extend(of_language(store)),
            Topic::Automaton => all.extend(of_automaton(store)),
            Topic::Search => all.extend(of_search(store)),
        }
    }
    let document = store.document();
    if !document.source.is_blank() {
        all.push(Exportable {
            title: "Drawing".into(),
            figure: document
                .drawn
                .then(|| Exported::Figure(marked_drawing(store), "Drawing".into())),
            automaton: Some(Exported::Input(document.clone())),
        });
    }
    all
}

fn figure(title: &str, figure: Exported) -> Exportable {
    Exportable {
        title: title.into(),
        figure: Some(figure),
        automaton: None,
    }
}

fn of_language(store: &Store) -> Vec<Exportable> {
    let cursor = Cursor::of(store, Topic::Language);
    let Some((scene, views)) = store.current().zip(views(store, &cursor)) else {
        return Vec::new();
    };
    let derived = |derived| Some(Exported::Derived(store.input().clone(), derived));
    let mut all = Vec::new();
    for (shown, title, stage) in [
        (views.dfa, MINIMUM_DFA, Derived::Minimal),
        (views.square, PRUNED_SQUARE, Derived::Square),
    ] {
        let mut finished = Exportable {
            title: title.into(),
            figure: None,
            automaton: derived(stage),
        };
        if let Some(Titled { title, view }) =
            shown.filter(|shown| !shown.view.graph.nodes.is_empty())
        {
            let exported = Exported::Figure((*view).clone(), title.clone());
            if title == finished.title {
                finished.figure = Some(exported);
            } else {
                all.push(figure(&title, exported));
            }
        }
        if stage == Derived::Minimal || scene.square_size.states > 0 {
            all.push(finished);
        }
    }
    if let Some(axis) = views.intervals.filter(|axis| !axis.states.is_empty()) {
        all.push(figure(INTERVALS, Exported::Chart(axis.chart.clone())));
    }
    if scene.summary.proof.is_none() {
        all.push(Exportable {
            title: "Wheeler DFA".into(),
            figure: derived(Derived::WheelerDfa),
            automaton: derived(Derived::WheelerDfa),
        });
    }
    all
}

fn of_automaton(store: &Store) -> Vec<Exportable> {
    let mut all = Vec::new();
    if store.current_sorting().is_some()
        && let Some(board) = board(store, &Cursor::of(store, Topic::Automaton))
        && !board.rows.columns.is_empty()
    {
        all.push(figure("Two rows", Exported::TwoRows((*board.rows).clone())));
    }
    if let Some(explanation) = store.current_answer(&store.explanations.automaton)
        && let Some(hasse) = explanation
            .partial
            .as_ref()
            .and_then(|partial| partial.hasse.as_deref())
    {
        all.push(figure(HASSE, Exported::Figure(hasse.clone(), HASSE.into())));
    }
    all
}

fn of_search(store: &Store) -> Option<Exportable> {
    let search = store.current_answer(&store.explanations.search)?;
    let step = &search.timeline.frames[Cursor::of(store, Topic::Search).frame].figures;
    let rows = step.drawn_on(search.searched.rows.as_ref()?);
    Some(figure("Search", Exported::TwoRows(rows)))
}
