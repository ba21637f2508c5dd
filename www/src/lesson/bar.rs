//! The bar at the top of a lesson, in place of the page's header.

use wheeler::internal::lesson::Place;
use yew::prelude::*;

use super::{Player, PlayerProps};
use crate::menu::Menu;
use crate::store::{Action, Screen, use_select};
use crate::widgets::{button, icon, icon_button};

#[component]
pub(super) fn Bar(PlayerProps { player }: &PlayerProps) -> Html {
    let is_embedded = use_select(|store| store.embed);
    let presentation = &player.presentation;
    let show = |screen| player.store.callback(move |_| Action::OpenScreen(screen));
    let is_editing = player.is_editing.clone();
    let edit = move |_| is_editing.set(!*is_editing);
    let controls = html! {
        if presentation.is_on {
            { keyed_button(if presentation.is_revealed { "Hide" } else { "Answer" }, "A", presentation.toggle_answer()) }
            { keyed_button("Reset", "R", player.reset()) }
            { keyed_button("QR code", "Q", presentation.toggle_qr_code()) }
        } else {
            if player.progress.out_of() > 0 {
                { button("quiet", &format!("Score {}/{}", player.progress.score(), player.progress.out_of()), player.turn_to(Some(player.open.lesson.slides.len()))) }
            }
            if !is_embedded {
                if player.source == Place::COURSE.source { { button("quiet", "Practice", show(Screen::Practice)) } }
                { button("quiet", "Present", presentation.start()) }
                <button type="button" class="quiet" aria-pressed={player.is_editing.to_string()} onclick={edit}>{ "Edit" }</button>
                { button("quiet", "Share", show(Screen::Share)) }
            }
        }
    };
    html! {
        <header class="lesson-bar">
            <h1>{ &player.open.lesson.title }</h1>
            { pager(player) }
            <nav aria-label="Lesson">{ controls }</nav>
            if presentation.is_on {
                { icon_button(icon::CLOSE, "Stop presenting", presentation.stop()) }
            } else if !is_embedded {
                { icon_button(icon::CLOSE, "Leave the lesson", player.store.callback(|_| Action::LeaveLesson)) }
            }
        </header>
    }
}

fn keyed_button(label: &str, key: &'static str, onclick: Callback<MouseEvent>) -> Html {
    html! {
        <button type="button" class="quiet" aria-keyshortcuts={key} {onclick}>
            { label }<kbd aria-hidden="true">{ key }</kbd>
        </button>
    }
}

fn pager(player: &Player) -> Html {
    let slides = &player.open.lesson.slides;
    let option = |page: usize| {
        let label = match slides.get(page) {
            Some(slide) => {
                let tick = if player.progress.is_done(page) {
                    " ✓"
                } else {
                    ""
                };
                format!("{}/{} {}{tick}", page + 1, slides.len(), slide.title)
            }
            None if slides.is_empty() => "No slides".into(),
            None => "Your score".into(),
        };
        html! { <option value={page.to_string()}>{ label }</option> }
    };
    let on_choose = {
        let player = player.clone();
        move |slide: String| {
            if let Some(turn) = player.turn_to(slide.parse().ok()) {
                turn.emit(());
            }
        }
    };
    html! {
        <div class="pager">
            { icon_button(icon::BACK, "Previous slide", player.previous()) }
            <Menu label="Slide" chosen={player.slide.to_string()} {on_choose}>{ (0..player.page_count()).map(option).collect::<Html>() }</Menu>
            { icon_button(icon::FORWARD, "Next slide", player.next()) }
        </div>
    }
}
