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

pub(super) use share::qr_code;

use super::browser::closest;
use super::lesson::ClassMarks;
use super::store::{Action, Screen, use_dispatch, use_select};
use super::widgets::{icon, icon_button, tabs};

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
    let store = use_dispatch();
    let screen = use_select(|store| store.screen);
    let dialog = use_node_ref();
    use_effect_with((dialog.clone(), screen.is_some()), |(dialog, is_open)| {
        // Closing it properly gives the focus back to the button that opened it.
        match dialog.cast::<HtmlDialogElement>() {
            Some(dialog) if *is_open => drop(dialog.show_modal()),
            Some(dialog) => dialog.close(),
            None => {}
        }
    });

    let sheet = use_node_ref();
    use_effect_with((sheet.clone(), screen), |(sheet, _)| {
        if let Some(sheet) = sheet.cast::<Element>() {
            sheet.set_scroll_top(0);
        }
    });

    // A press outside closes it only once it is a whole click. Otherwise the click would reach what
    // the dialog had covered.
    let close = store.callback(|()| Action::CloseScreen);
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

    let frame = screen.map(frame).unwrap_or_default();
    let has_tabs = !frame.tabs.is_empty();
    html! {
        <dialog ref={dialog} class={frame.class} aria-label={frame.title} oncancel={close.reform(drop)} {onpointerdown} {onclick}>
            if let Some(screen) = screen {
                <div class="bar">
                    <h2 tabindex="-1" autofocus=true>{ frame.title }</h2>
                    if has_tabs { { tabs("sheet", &frame.tabs, screen, &store.callback(Action::OpenScreen)) } }
                    <span class="gap" />
                    { icon_button(icon::CLOSE, "Close", close.reform(drop)) }
                </div>
                <div id="sheet" ref={sheet} class="sheet" role={has_tabs.then_some("tabpanel")} tabindex="0">
                    { content(screen) }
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
    match screen {
        Screen::Examples => alone("Examples", "wide"),
        Screen::Open => alone("Open", ""),
        Screen::Share => alone("Share", ""),
        Screen::Export => alone("Export", ""),
        Screen::Help => alone("Help", "wide"),
        Screen::Practice => alone("Practice", ""),
        Screen::Marks => alone("Marks", "wide"),
        Screen::Vectors | Screen::Experiment => tabbed(
            "Lab",
            &[
                (Screen::Vectors, "The lower bound"),
                (Screen::Experiment, "Figure 1, live"),
            ],
        ),
    }
}

fn content(screen: Screen) -> Html {
    match screen {
        Screen::Examples => html! { <examples::Examples /> },
        Screen::Open => html! { <open::Open /> },
        Screen::Share => html! { <share::Share /> },
        Screen::Export => html! { <export::Export /> },
        Screen::Help => help::help(),
        Screen::Marks => html! { <ClassMarks /> },
        Screen::Practice => practice::practice(),
        // Both stay, so that neither loses its work while the other is shown.
        Screen::Vectors | Screen::Experiment => html! {
            <>
                <div class="lab-tab" hidden={screen != Screen::Vectors}><vectors::Vectors /></div>
                <div class="lab-tab" hidden={screen != Screen::Experiment}><experiment::Experiment /></div>
            </>
        },
    }
}
