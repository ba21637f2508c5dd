//! The author's words, and the notes about the input, folded into a line that opens.

use yew::prelude::*;

use crate::store::{Action, Dispatcher, Same, use_dispatch, use_select};
use crate::widgets::{button, element};
use wheeler::internal::format::Note;
use wheeler::internal::lesson::document::Topic;
use wheeler::internal::numbers::counted;

/// A longer description takes more than the four lines that it has while folded.
const SHORT_DESCRIPTION: usize = 170;

#[component]
pub(crate) fn Notes() -> Html {
    let store = use_dispatch();
    let is_open = use_state(|| false);
    let (title, description) = use_select(|store| {
        let document = store.document();
        match store.work().example {
            Some(example) if !document.is_described() => {
                (example.title.into(), example.point.into())
            }
            _ => (document.title.clone(), document.note.clone()),
        }
    });
    let length = title.len() + description.len();

    let scene = use_select(|store| store.scene.clone().filter(|_| !store.is_stale()).map(Same));
    // The other tabs are about the automaton as given, which nothing is taken from.
    let shows_minimum_dfa = use_select(|store| store.viewpoint.topic == Topic::Language);
    let mut notes: Vec<Note> = Vec::new();
    if let Some(scene) = scene.filter(|scene| scene.summary.has_accepting_state) {
        notes.extend_from_slice(&scene.notes);
        if shows_minimum_dfa && !scene.reduction.is_empty() {
            notes.push(Note::new(&scene.reduction));
        }
    }
    // A guess that can be overruled matters most.
    notes.sort_by_key(|note| note.alternatives.is_empty());
    if length == 0 && notes.is_empty() {
        return Html::default();
    }

    let label = match (*is_open, notes.len()) {
        (true, _) => "Less".into(),
        (false, 0 | 1) => "More".into(),
        (false, count) => counted(count as u64, "note"),
    };
    let toggle = {
        let is_open = is_open.clone();
        move |_| is_open.set(!*is_open)
    };
    let shown = if *is_open { notes.len() } else { 1 };
    html! {
        <div class={classes!("notes", is_open.then_some("open"))}>
            <div class="note-list" tabindex={is_open.then_some("0")}>
                if length > 0 { <p class="about"><strong>{ &title }</strong>{ " " }{ &description }</p> }
                { notes.iter().take(shown).map(|note| guess(&store, note)).collect::<Html>() }
            </div>
            if !notes.is_empty() || length > SHORT_DESCRIPTION || description.contains('\n') {
                <button type="button" class="link" aria-expanded={is_open.to_string()} onclick={toggle}>
                    { label }
                </button>
            }
        </div>
    }
}

fn guess(store: &Dispatcher, note: &Note) -> Html {
    let offers = note
        .alternatives
        .iter()
        .filter(|_| !store.store().embed)
        .map(|offer| {
            let choice = offer.choice;
            button(
                "link",
                &offer.label,
                store.callback(move |_| Action::ReadAs(Some(choice))),
            )
        });
    html! {
        <p class={classes!("guess", (!note.alternatives.is_empty()).then_some("doubtful"))}>
            { element("span", "", note.text.clone()) }
            { offers.collect::<Html>() }
        </p>
    }
}
