//! The user's drawing, with the highlights of the open tab.

use wheeler::internal::explain::language::CYCLE;
use wheeler::internal::figure::view::View;
use wheeler::internal::lesson::document::Topic;

use super::store::{Answered, Store};

/// The drawing with no highlights.
pub(super) fn plain_drawing(store: &Store) -> View {
    store.document().drawing.view()
}

/// The drawing with the latest highlights: the cycle, the conflict, or the states that a search has
/// reached. They stay while a result is on its way, so that nothing flickers.
pub(super) fn marked_drawing(store: &Store) -> View {
    let mut view = plain_drawing(store);
    if store.is_concealed || (store.is_stale() && store.current_sorting().is_none()) {
        return view;
    }
    let scene = store.scene.as_ref().filter(|_| !store.is_stale());
    let topic = store.viewpoint.topic;
    match topic {
        Topic::Language => {
            if let Some(scene) = scene {
                view.states = scene.marks.apply(&mut view.graph);
            }
            if is_before_the_cycle(store) {
                view = view.without_cycle();
            }
        }
        Topic::Automaton => {
            if let Some(clash) = store.sorting.as_ref().and_then(|sorting| sorting.clash()) {
                clash.mark(&mut view.graph);
            }
        }
        Topic::Search => mark_reached(store, &mut view),
    }
    view
}

fn is_before_the_cycle(store: &Store) -> bool {
    Answered::latest(&store.explanations.language).is_some_and(|timeline| {
        let track = timeline.track();
        track[store.viewpoint.position(Topic::Language).frame(&track)] < CYCLE
    })
}

fn mark_reached(store: &Store, view: &mut View) {
    let Some(search) = store.current_answer(&store.explanations.search) else {
        return;
    };
    let frame = store
        .viewpoint
        .position(Topic::Search)
        .frame(&search.timeline.track());
    let step = &search.timeline.frames[frame].figures;
    let Some(rows) = search
        .searched
        .rows
        .as_ref()
        .filter(|_| step.letter.is_some())
    else {
        return;
    };
    for node in &mut view.graph.nodes {
        node.marked = step
            .after
            .iter()
            .any(|&column| rows.columns[column].node.label == node.label);
    }
}
