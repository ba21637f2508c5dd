//! The timeline under a tab's panels. Play, the slider, the arrow keys and a remote all move it.

use gloo_events::{EventListener, EventListenerOptions};
use gloo_timers::callback::Timeout;
use wasm_bindgen::JsCast;
use wheeler::internal::explain::Position;
use yew::prelude::*;

use super::Presenting;
use super::shown::Cursor;
use crate::browser::{self, closest, focus_in, value};
use crate::clipboard::CopyLink;
use crate::store::{Action, use_dispatch};
use crate::widgets::{glyph, icon, with_names};

/// While it plays, a frame stays this long, and longer for each letter of its sentence.
const FRAME_MS: u32 = 900;
const LETTER_MS: u32 = 24;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub cursor: Cursor,
}

#[component]
pub(super) fn Timeline(Props { cursor }: &Props) -> Html {
    let store = use_dispatch();
    let is_playing = use_state_eq(|| false);
    let (frame, last) = (cursor.frame, cursor.last);

    let show = store.callback({
        let track = cursor.track.clone();
        move |frame: usize| Action::MoveTimeline(Position::of(frame.min(last), &track))
    });
    let go = Callback::from({
        let (show, is_playing) = (show.clone(), is_playing.setter());
        move |frame| {
            is_playing.set(false);
            show.emit(frame);
        }
    });
    use_keys(frame, last, go.clone());

    let delay = FRAME_MS + LETTER_MS * cursor.sentence.chars().count() as u32;
    use_effect_with((*is_playing, frame, last), {
        let (show, is_playing) = (show.clone(), is_playing.setter());
        move |&(plays, frame, last)| {
            if frame == last {
                is_playing.set(false);
            }
            let timer =
                (plays && frame < last).then(|| Timeout::new(delay, move || show.emit(frame + 1)));
            move || drop(timer)
        }
    });
    let toggle = {
        let is_playing = is_playing.clone();
        move |_| {
            if !*is_playing && frame == last {
                show.emit(0);
            }
            is_playing.set(!*is_playing);
            scroll_to_panels();
        }
    };

    let (path, label) = if *is_playing {
        (icon::PAUSE, "Pause")
    } else {
        (icon::PLAY, "Play")
    };
    html! {
        <section class={classes!("timeline", "card", (!cursor.is_current).then_some("pending"))} aria-label="Timeline">
            <p class="narration" aria-live={(!cursor.is_answer).then_some("polite")}>{ with_names(&cursor.sentence) }</p>
            <div class="controls">
                <button type="button" class="primary play" disabled={last == 0} onclick={toggle}>
                    { glyph(path) }{ label }
                </button>
                { slider(cursor, &go) }
                <span class="frame-link">if !cursor.is_answer { <CopyLink /> }</span>
            </div>
        </section>
    }
}

/// On a phone, the timeline comes into sight before the panels do.
fn scroll_to_panels() {
    let (window, page) = (browser::window(), browser::document());
    let height = window
        .inner_height()
        .ok()
        .and_then(|height| height.as_f64());
    if let (Ok(Some(panels)), Some(height)) = (page.query_selector(".views"), height) {
        let top = panels.get_bounding_client_rect().top();
        if top > height / 2.0 {
            window.scroll_by_with_x_and_y(0.0, top);
        }
    }
}

/// The frames, grouped by stage. The stages have room for their names, so the frames are not evenly
/// spaced, and a pointer goes to the frame that it is over. The keys go to a real slider behind them.
fn slider(cursor: &Cursor, go: &Callback<usize>) -> Html {
    let frames: Vec<usize> = (0..cursor.track.len()).collect();
    let stage = |frames: &[usize]| {
        let cell = |&frame: &usize| {
            let class = classes!(
                (frame <= cursor.frame).then_some("passed"),
                (frame == cursor.frame).then_some("present")
            );
            html! { <i {class} data-frame={frame.to_string()} /> }
        };
        html! {
            <div class={classes!("stage", frames.contains(&cursor.frame).then_some("present"))}>
                <div class="frames">{ frames.iter().map(cell).collect::<Html>() }</div>
                <span>{ &cursor.stages[cursor.track[frames[0]]] }</span>
            </div>
        }
    };
    let stages = frames.chunk_by(|&a, &b| cursor.track[a] == cursor.track[b]);

    let follow = {
        let go = go.clone();
        move |event: PointerEvent| {
            if let Some(frame) = frame_under(&event) {
                go.emit(frame);
            }
        }
    };
    let onpointerdown = {
        let follow = follow.clone();
        move |event: PointerEvent| {
            if let Some(track) = closest(&event, ".track") {
                event.prevent_default();
                let _ = track.set_pointer_capture(event.pointer_id());
                focus_in(Some(track), "input");
                follow(event);
            }
        }
    };
    let stage_name = &cursor.stages[cursor.track[cursor.frame]];
    html! {
        <div class="track" {onpointerdown} onpointermove={follow}>
            <input
                type="range"
                aria-label="Step"
                aria-valuetext={format!("{} of {}: {stage_name}", cursor.frame + 1, cursor.track.len())}
                disabled={cursor.last == 0}
                min="0"
                max={cursor.last.to_string()}
                value={cursor.frame.to_string()}
                oninput={go.reform(|event: InputEvent| value(&event).parse().unwrap_or(0))}
            />
            <div class="stages" aria-hidden="true">{ stages.map(stage).collect::<Html>() }</div>
        </div>
    }
}

/// The frame nearest to a pointer that is dragging along the track.
fn frame_under(event: &PointerEvent) -> Option<usize> {
    let track = closest(event, ".track")?;
    if !track.has_pointer_capture(event.pointer_id()) {
        return None;
    }
    let cells = track.query_selector_all("[data-frame]").ok()?;
    let reaches_pointer = |&index: &u32| {
        let cell = cells
            .get(index)
            .map(JsCast::unchecked_into::<web_sys::Element>);
        cell.is_some_and(|cell| cell.get_bounding_client_rect().right() >= event.client_x().into())
    };
    let frame = (0..cells.length()).find(reaches_pointer);
    Some(frame.unwrap_or(cells.length()) as usize)
}

/// A presenter's remote sends the page keys, so they work even in a text box.
#[hook]
fn use_keys(frame: usize, last: usize, go: Callback<usize>) {
    let presenting = use_context::<Presenting>();
    let step = use_mut_ref(Callback::<bool>::default);
    step.replace(Callback::from(move |is_forward| {
        match (is_forward, &presenting) {
            (true, _) if frame < last => go.emit(frame + 1),
            (false, _) if frame > 0 => go.emit(frame - 1),
            (true, Some(presenting)) => presenting.on_past_end.emit(()),
            (false, Some(presenting)) => presenting.on_before_start.emit(()),
            (_, None) => {}
        }
    }));
    use_effect_with((), move |()| {
        let on_key = move |event: &Event| {
            if let Some(is_forward) = event.dyn_ref().and_then(direction) {
                event.prevent_default();
                let step = step.borrow().clone();
                step.emit(is_forward);
            }
        };
        let options = EventListenerOptions::enable_prevent_default();
        let listener =
            EventListener::new_with_options(&browser::document(), "keydown", options, on_key);
        move || drop(listener)
    });
}

/// Whether the key asks for the next frame, if it asks for any.
fn direction(event: &KeyboardEvent) -> Option<bool> {
    let is_modified = event.alt_key() || event.ctrl_key() || event.meta_key() || event.shift_key();
    if event.default_prevented() || is_modified || closest(event, "dialog").is_some() {
        return None;
    }
    let needs_arrows = closest(event, "input:not([type=range]), textarea, select").is_some();
    match event.key().as_str() {
        "PageDown" => Some(true),
        "PageUp" => Some(false),
        "ArrowRight" if !needs_arrows => Some(true),
        "ArrowLeft" if !needs_arrows => Some(false),
        _ => None,
    }
}
