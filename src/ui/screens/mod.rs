//! What opens over the first screen, each in a modal dialog.

mod beyond;
mod examples;
mod experiment;
mod export;
mod help;
mod open;
mod pair_table;
mod prefixes;
mod share;
mod vectors;
mod walkthrough;
mod witness;

use std::rc::Rc;

use web_sys::HtmlDialogElement;
use yew::prelude::*;

use super::store::{Action, Screen, Status, send, use_store};
use super::widgets::{icon, icon_button, paragraph, tabs, when};
use crate::scene::Scene;

/// For a screen about the present result.
#[derive(PartialEq, Properties)]
struct SceneProps {
    scene: Rc<Scene>,
}

const TOO_LARGE: &str =
    "This needs an automaton that is small enough to draw whole. Try one from Examples.";

#[component]
pub(super) fn Screens() -> Html {
    let (store, dialog) = (use_store(), use_node_ref());
    use_effect_with(
        (dialog.clone(), store.screen.is_some()),
        |(dialog, open)| {
            // Closing it properly gives the focus back to the button that opened it.
            let _ = dialog.cast::<HtmlDialogElement>().map(|dialog| {
                if *open {
                    drop(dialog.show_modal())
                } else {
                    dialog.close()
                }
            });
        },
    );
    let about = |content: &dyn Fn(Rc<Scene>) -> Html| match (store.current(), store.status()) {
        (Some(scene), _) => content(scene.clone()),
        (None, Status::Working(_)) => paragraph("empty", "Working…"),
        _ => paragraph("empty", "This needs an automaton that has a verdict."),
    };
    let steps = store
        .screen
        .filter(|screen| matches!(screen, Screen::Steps(_)))
        .unwrap_or(Screen::Steps(0));
    let why = [
        (steps, "Five steps"),
        (Screen::Witness, "Witness"),
        (Screen::Prefixes, "Sorted words"),
        (Screen::Beyond, "More answers"),
    ];
    let lab = [
        (Screen::Vectors, "The lower bound"),
        (Screen::Experiment, "Figure 1, live"),
    ];
    let (title, class, siblings, content): (_, _, &[_], _) = match store.screen {
        None => ("", "", &[], Html::default()),
        Some(Screen::Examples) => ("Examples", "wide", &[], html! { <examples::Examples /> }),
        Some(Screen::Open) => ("Open", "", &[], html! { <open::Open /> }),
        Some(Screen::Share) => ("Share", "", &[], html! { <share::Share /> }),
        Some(Screen::Export) => ("Export", "", &[], html! { <export::Export /> }),
        Some(Screen::Help) => ("Help", "wide", &[], help::help()),
        Some(Screen::Steps(step)) => (
            "Why",
            "full",
            &why,
            about(&|scene| html! { <walkthrough::Walkthrough {scene} {step} /> }),
        ),
        Some(Screen::Witness) => (
            "Why",
            "full",
            &why,
            about(&|scene| html! { <witness::Witness {scene} /> }),
        ),
        Some(Screen::Prefixes) => (
            "Why",
            "full",
            &why,
            about(&|scene| html! { <prefixes::Prefixes {scene} /> }),
        ),
        Some(Screen::Beyond) => (
            "Why",
            "full",
            &why,
            about(&|scene| html! { <beyond::Beyond {scene} /> }),
        ),
        Some(Screen::Vectors) => ("Lab", "full", &lab, html! { <vectors::Vectors /> }),
        Some(Screen::Experiment) => ("Lab", "full", &lab, html! { <experiment::Experiment /> }),
    };
    let close = send(&store, |()| Action::Show(None));
    let outside = when(&close, |event: PointerEvent| {
        super::browser::closest(&event, "dialog > *")
            .is_none()
            .then_some(())
    });
    html! {
        <dialog ref={dialog} {class} aria-label={title} oncancel={close.reform(drop)} onpointerdown={outside}>
            if let Some(screen) = store.screen {
                <div class="bar">
                    <h2 tabindex="-1" autofocus=true>{ title }</h2>
                    if !siblings.is_empty() {
                        { tabs("sheet", siblings, screen, &send(&store, |screen| Action::Show(Some(screen)))) }
                    }
                    <span
                        class="gap"
                    />
                    { icon_button(icon::CLOSE, "Close", close.reform(drop)) }
                </div>
                <div id="sheet" class="sheet" role={(!siblings.is_empty()).then_some("tabpanel")} tabindex="0">
                    { content }
                </div>
            }
        </dialog>
    }
}
