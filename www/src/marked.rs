//! The user's drawing and the minimum DFA, as the views and the lessons show them.

use std::rc::Rc;

use super::store::Store;
use wheeler::internal::explain::scene::Scene;
use wheeler::internal::figure::view::View;

/// The drawing with no highlights.
pub(super) fn plain_drawing(store: &Store) -> View {
    let drawing = &store.document().drawing;
    View::new(drawing.graph(), drawing.placement(), Vec::new())
}

/// The drawing with the latest highlights. They stay while a result is on its way, so that nothing
/// flickers.
///
/// It shows the cycle if the language is not Wheeler. Otherwise it shows why the automaton itself
/// is not, which the green verdict would leave a puzzle.
pub(super) fn marked_drawing(store: &Store) -> View {
    let mut view = plain_drawing(store);
    let Some(scene) = store.scene.as_ref().filter(|_| !store.is_stale()) else {
        return view;
    };
    view.states = scene.marks.apply(&mut view.graph);
    let clash = store.sorting.as_ref().and_then(|sorting| sorting.clash());
    if let Some(clash) = clash.filter(|_| scene.summary.proof.is_none()) {
        clash.mark(&mut view.graph);
    }
    view
}

/// The minimum DFA, with each state where the drawing has it if that can be done.
pub(super) fn minimal_dfa(store: &Store, scene: &Scene) -> Rc<View> {
    if scene.follows_drawing
        && let Some(placed) = scene.minimal.placed_like(&plain_drawing(store))
    {
        return Rc::new(placed);
    }
    scene.minimal.clone()
}
