//! The input beside the results. The input can be resized, and put away.

use yew::prelude::*;

use super::input_panel::InputPanel;
use super::results::Results;
use crate::browser::{self, focus_in, set_style};
use crate::figure::arrow_direction;
use crate::widgets::{glyph, icon};

/// The width of the input, in percent of the window.
const NARROWEST: f64 = 20.0;
const WIDEST: f64 = 60.0;
const USUAL: f64 = 31.0;
const KEY_STEP: f64 = 3.0;

#[component]
pub(crate) fn Workbench() -> Html {
    let main = use_node_ref();
    let share = use_state_eq(|| USUAL);
    let is_away = use_state(|| false);
    let was_away = use_mut_ref(|| false);
    use_effect_with((main.clone(), *share), |(main, share)| {
        set_style(main, "--input-share", &format!("{share}%"));
    });
    use_effect_with((main.clone(), *is_away), move |(main, is_away)| {
        // The button that was pressed is gone, so the focus goes to the one that undoes it.
        if was_away.replace(*is_away) != *is_away {
            focus_in(
                main.cast(),
                if *is_away {
                    ".rail"
                } else {
                    ".put-away button"
                },
            );
        }
    });

    let set_away = |away: bool| {
        let is_away = is_away.setter();
        Callback::from(move |_: MouseEvent| is_away.set(away))
    };
    let resize = Callback::from({
        let share = share.setter();
        move |wanted: f64| share.set(wanted.clamp(NARROWEST, WIDEST))
    });
    html! {
        <main ref={main} class={classes!("workbench", is_away.then_some("away"))}>
            if *is_away {
                <button type="button" class="rail card" onclick={set_away(false)}>
                    { glyph(icon::FORWARD) }<span>{ "Show the input" }</span>
                </button>
            } else {
                <InputPanel on_put_away={set_away(true)} />
                { splitter(*share, resize) }
            }
            <Results />
        </main>
    }
}

fn splitter(share: f64, resize: Callback<f64>) -> Html {
    let onpointerdown = |event: PointerEvent| {
        if let Some(handle) = browser::closest(&event, ".splitter") {
            event.prevent_default();
            let _ = handle.set_pointer_capture(event.pointer_id());
        }
    };
    let by_pointer = resize.clone();
    let onpointermove = move |event: PointerEvent| {
        if let Some(handle) = browser::closest(&event, ".splitter")
            && handle.has_pointer_capture(event.pointer_id())
            && let Some(main) = handle.parent_element()
        {
            by_pointer.emit(100.0 * f64::from(event.client_x()) / f64::from(main.client_width()));
        }
    };
    let onkeydown = move |event: KeyboardEvent| {
        if let Some(direction) = arrow_direction(&event) {
            event.prevent_default();
            resize.emit(share + KEY_STEP * direction.x);
        }
    };
    html! {
        <div
            class="splitter"
            role="separator"
            tabindex="0"
            aria-label="Resize the input"
            aria-orientation="vertical"
            aria-valuemin={NARROWEST.to_string()}
            aria-valuemax={WIDEST.to_string()}
            aria-valuenow={share.round().to_string()}
            {onpointerdown}
            {onpointermove}
            {onkeydown}
        />
    }
}
