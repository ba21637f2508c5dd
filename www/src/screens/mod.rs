//! What opens over the first screen, each in a modal dialog.

mod examples;
mod experiment;
mod export;
mod help;
mod kept;
mod open;
mod practice;
mod share;
mod vectors;

use web_sys::{Element, HtmlDialogElement};
use yew::prelude::*;

use super::browser::closest;
use super::course::Course;
use super::lessons::{
    Beyond, Prefixes, SearchLesson, SortingLesson, Walkthrough, WheelerProof, Witness,
};
use super::store::{Action, Handle, Screen, Status, send, use_store};
use super::widgets::{element, icon, icon_button, tabs};

/// The dialog that a screen is in.
#[derive(Default)]
struct Frame {
    title: &'static str,
    class: &'static str,
    /// The screens that share the dialog.
    tabs: Vec<(Screen, &'static str)>,
}

#[component]
pub(super) fn Screens() -> Html {
    let store = use_store();
    let dialog = use_node_ref();
    use_effect_with(
        (dialog.clone(), store.screen.is_some()),
        |(dialog, is_open)| {
            // Closing it properly gives the focus back to the button that opened it.
            match dialog.cast::<HtmlDialogElement>() {
                Some(dialog) if *is_open => drop(dialog.show_modal()),
                Some(dialog) => dialog.close(),
                None => {}
            }
        },
    );

    let sheet = use_node_ref();
    use_effect_with((sheet.clone(), store.screen), |(sheet, _)| {
        if let Some(sheet) = sheet.cast::<Element>() {
            sheet.set_scroll_top(0);
        }
    });

    // A press outside closes it only once it is a whole click. Otherwise the click would reach what
    // the dialog had covered.
    let close = send(&store, |()| Action::CloseScreen);
    let began_outside = use_mut_ref(|| false);
    let is_outside = |event: &Event| closest(event, "dialog > *").is_none();
    let onpointerdown = {
        let began_outside = began_outside.clone();
        move |event: PointerEvent| *began_outside.borrow_mut() = is_outside(&event)
    };
    let onclick = {
        let close = close.clone();
        move |event: MouseEvent| {
            if began_outside.take() && is_outside(&event) {
                close.emit(());
            }
        }
    };

    let frame = store.screen.map(frame).unwrap_or_default();
    let has_tabs = !frame.tabs.is_empty();
    html! {
        <dialog ref={dialog} class={frame.class} aria-label={frame.title} oncancel={close.reform(drop)} {onpointerdown} {onclick}>
            if let Some(screen) = store.screen {
                <div class="bar">
                    <h2 tabindex="-1" autofocus=true>{ frame.title }</h2>
                    if has_tabs { { tabs("sheet", &frame.tabs, screen, &send(&store, Action::OpenScreen)) } }
                    <span class="gap" />
                    { icon_button(icon::CLOSE, "Close", close.reform(drop)) }
                </div>
                <div id="sheet" ref={sheet} class="sheet" role={has_tabs.then_some("tabpanel")} tabindex="0">
                    { content(&store, screen) }
                </div>
            }
        </dialog>
    }
}

fn frame(screen: Screen) -> Frame {
    let alone = |title, class| Frame {
        title,
        class,
        tabs: Vec::new(),
    };
    let tabbed = |title, tabs: &[_]| Frame {
        title,
        class: "full",
        tabs: tabs.to_vec(),
    };
    let why = |steps| {
        let tabs = [
            (steps, "Five steps"),
            (Screen::Witness, "Witness"),
            (Screen::Prefixes, "Sorted words"),
            (Screen::Sorting, "Wheeler order"),
            (Screen::Search, "Search"),
            (Screen::Beyond, "More answers"),
        ];
        tabbed("Why", &tabs)
    };
    let learn = |course| {
        tabbed(
            "Learn",
            &[(course, "Course"), (Screen::Practice, "Practice")],
        )
    };
    match screen {
        Screen::Examples => alone("Examples", "wide"),
        Screen::Open => alone("Open", ""),
        Screen::Share => alone("Share", ""),
        Screen::Export => alone("Export", ""),
        Screen::Help => alone("Help", "wide"),
        Screen::Course(_) => learn(screen),
        Screen::Practice => learn(Screen::Course(None)),
        Screen::Steps(_) => why(screen),
        Screen::Witness | Screen::Prefixes | Screen::Sorting | Screen::Search | Screen::Beyond => {
            why(Screen::Steps(0))
        }
        Screen::Vectors | Screen::Experiment => tabbed(
            "Lab",
            &[
                (Screen::Vectors, "The lower bound"),
                (Screen::Experiment, "Figure 1, live"),
            ],
        ),
    }
}

fn content(store: &Handle, screen: Screen) -> Html {
    let waiting = || element("p", "empty", "Working…");
    match (screen, store.current().cloned()) {
        (Screen::Examples, _) => html! { <examples::Examples /> },
        (Screen::Open, _) => html! { <open::Open /> },
        (Screen::Share, _) => html! { <share::Share /> },
        (Screen::Export, _) => html! { <export::Export /> },
        (Screen::Help, _) => help::help(),
        (Screen::Course(chapter), _) => html! { <Course {chapter} /> },
        (Screen::Practice, _) => practice::practice(),
        (Screen::Vectors, _) => html! { <vectors::Vectors /> },
        (Screen::Experiment, _) => html! { <experiment::Experiment /> },

        // The rest are about the present result.
        (_, None) if matches!(store.status(), Status::Working(_)) => waiting(),
        (_, None) => element("p", "empty", "This needs an automaton that has a verdict."),
        (Screen::Steps(step), Some(scene)) => html! { <Walkthrough {scene} {step} /> },
        (Screen::Witness, Some(scene)) if scene.summary.proof.is_none() => {
            html! { <WheelerProof {scene} /> }
        }
        (Screen::Witness, Some(scene)) => html! { <Witness {scene} /> },
        (Screen::Prefixes, Some(scene)) => html! { <Prefixes {scene} /> },
        (Screen::Sorting, Some(_)) => match store.current_sorting().cloned() {
            Some(sorting) => html! { <SortingLesson key={store.openings} {sorting} /> },
            None => waiting(),
        },
        (Screen::Search, Some(_)) => html! { <SearchLesson key={store.openings} /> },
        (Screen::Beyond, Some(scene)) => html! { <Beyond {scene} /> },
    }
}
