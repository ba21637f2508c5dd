//! The editor, and beside it the three tabs. The editor can be resized, and put away.

mod answers;
mod automaton;
mod exportables;
mod further;
mod graph_menu;
mod language;
mod panel;
mod reason;
mod search;
mod shown;
mod timeline;
mod verdict;

use yew::prelude::*;

pub(crate) use exportables::{Exportable, exportables};
pub(crate) use graph_menu::GraphMenu;
pub(crate) use shown::{present_fragment, view_parameters};

use answers::Answers;

use crate::browser::{self, focus_in, set_style};
use crate::figure::arrow_direction;
use crate::page::{InputPanel, Notes};
use crate::store::{Action, use_dispatch, use_select};
use crate::widgets::{glyph, icon};

/// The width of the input, in percent of the window.
const NARROWEST: f64 = 20.0;
const WIDEST: f64 = 60.0;
const USUAL: f64 = 31.0;
const KEY_STEP: f64 = 3.0;

/// Provided round a workbench that is shown to a room.
#[derive(Clone, PartialEq)]
pub(crate) struct Presenting {
    /// Hides the answers. The timeline then begins at its first frame, and stops short of any frame
    /// that would give its answer away.
    pub conceal: bool,
    /// These two hear of a key that runs off the frames.
    pub on_past_end: Callback<()>,
    pub on_before_start: Callback<()>,
}

#[component]
pub(crate) fn Workbench() -> Html {
    let store = use_dispatch();
    let conceals = use_context::<Presenting>().is_some_and(|presenting| presenting.conceal);
    use_effect_with(conceals, move |&conceals| {
        store.dispatch(Action::Conceal(conceals));
        move || store.dispatch(Action::Conceal(false))
    });
    if use_select(|store| store.embed) {
        return html! { <main class="embed"><Notes /><Answers /></main> };
    }
    html! { <WithEditor /> }
}

#[component]
fn WithEditor() -> Html {
    let is_concealed = use_select(|store| store.is_concealed);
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
                <div class="own-side">
                    <InputPanel on_put_away={set_away(true)} />
                    if !is_concealed { <Notes /> }
                </div>
                { splitter(*share, resize) }
            }
            <Answers />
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
