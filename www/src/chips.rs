//! A row of things to put in order: by dragging, by the arrow keys, or by pressing the sign between
//! two of them to swap those.

use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use super::browser::{focus_in, index_at, new_gesture};
use super::figure::arrow_direction;

/// A request to take the thing at `from` out of its row, and put it in at `to`.
#[derive(Clone, Copy)]
pub(super) struct Move {
    pub from: usize,
    pub to: usize,
    /// The number of the drag that it is part of.
    pub gesture: Option<u32>,
}

impl Move {
    /// One place to the left or right, as `direction` is negative or positive, within `count`.
    pub fn by_one(from: usize, direction: f64, count: usize) -> Option<Move> {
        let to = from.checked_add_signed(direction as isize)?;
        (to < count).then_some(Move {
            from,
            to,
            gesture: None,
        })
    }

    pub fn applied_to<T: Clone>(self, row: &[T]) -> Vec<T> {
        let mut row = row.to_vec();
        if self.from < row.len() && self.to < row.len() {
            let moved = row.remove(self.from);
            row.insert(self.to, moved);
        }
        row
    }
}

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub names: Vec<String>,
    /// What stands between two names.
    #[prop_or("<")]
    pub sign: &'static str,
    pub on_move: Callback<Move>,
}

#[derive(Clone, PartialEq)]
struct Held {
    name: String,
    gesture: u32,
}

#[component]
pub(super) fn Chips(props: &Props) -> Html {
    let row = use_node_ref();
    let held = use_state(|| None::<Held>);
    let to_focus = use_mut_ref(|| None::<usize>);
    use_effect({
        let (row, to_focus) = (row.clone(), to_focus.clone());
        move || {
            if let Some(place) = to_focus.take() {
                focus_in(row.cast(), &format!("[data-symbol='{place}']"));
            }
        }
    });
    let relocate = props.on_move.reform(move |request: Move| {
        to_focus.replace(Some(request.to));
        request
    });

    let count = props.names.len();
    let chip = |(place, name): (usize, &String)| {
        let by_key = relocate.clone();
        let onkeydown = move |event: KeyboardEvent| {
            let Some(direction) = arrow_direction(&event) else {
                return;
            };
            event.prevent_default();
            if let Some(request) = Move::by_one(place, direction.x + direction.y, count) {
                by_key.emit(request);
            }
        };
        let is_held = held.as_ref().is_some_and(|held| held.name == *name);
        html! {
            <>
                if let Some(swap) = Move::by_one(place, -1.0, count) {
                    <button
                        type="button"
                        class="less"
                        tabindex="-1"
                        aria-label={format!("Swap {} and {name}", props.names[place - 1])}
                        title="Swap"
                        onclick={relocate.reform(move |_| swap)}
                    >
                        { props.sign }
                    </button>
                }
                <button
                    type="button"
                    class={classes!("chip", is_held.then_some("held"))}
                    data-symbol={place.to_string()}
                    title="Drag it, or use the arrow keys"
                    {onkeydown}
                >
                    { name }
                </button>
            </>
        }
    };

    let onpointerdown = {
        let (held, names, row) = (held.setter(), props.names.clone(), row.clone());
        move |event: PointerEvent| {
            let Some(name) = index_at(&event, "data-symbol").and_then(|place| names.get(place))
            else {
                return;
            };
            if let Some(row) = row.cast::<Element>() {
                let _ = row.set_pointer_capture(event.pointer_id());
            }
            let (name, gesture) = (name.clone(), new_gesture());
            held.set(Some(Held { name, gesture }));
        }
    };
    let onpointermove = {
        let (held, names, relocate) = (Option::clone(&held), props.names.clone(), relocate.clone());
        let row = row.clone();
        move |event: PointerEvent| {
            if let Some(held) = &held
                && let Some(from) = names.iter().position(|name| *name == held.name)
                && let Some(to) = nearest_place(&row, &event).filter(|&to| to != from)
            {
                relocate.emit(Move {
                    from,
                    to,
                    gesture: Some(held.gesture),
                });
            }
        }
    };
    let release = Callback::from({
        let held = held.setter();
        move |_: PointerEvent| held.set(None)
    });
    html! {
        <div
            class="chips"
            ref={row.clone()}
            {onpointerdown}
            {onpointermove}
            onpointerup={release.clone()}
            onpointercancel={release}
        >
            { props.names.iter().enumerate().map(chip).collect::<Html>() }
        </div>
    }
}

/// The place of the chip nearest to the pointer. The pointer need not be over it, because a move
/// can clear a message nearby, and so shift the whole row.
fn nearest_place(row: &NodeRef, event: &PointerEvent) -> Option<usize> {
    let (x, y) = (f64::from(event.client_x()), f64::from(event.client_y()));
    let chips = row.cast::<Element>()?.query_selector_all(".chip").ok()?;
    let mut nearest = None;
    let mut least_distance = f64::INFINITY;
    for place in 0..chips.length() {
        let area = chips
            .get(place)?
            .unchecked_into::<Element>()
            .get_bounding_client_rect();
        let beside = (area.left() - x).max(x - area.right()).max(0.0);
        let above_or_below = (area.top() - y).max(y - area.bottom()).max(0.0);
        let distance = beside.hypot(above_or_below);
        if distance < least_distance {
            (nearest, least_distance) = (Some(place as usize), distance);
        }
    }
    nearest
}
