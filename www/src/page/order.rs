//! The alphabet's order, on which the verdict depends.

use yew::prelude::*;

use crate::browser::value;
use crate::chips::{Chips, Move};
use crate::store::{Action, Same, Status, use_dispatch, use_select};
use crate::widgets::{element, sentence};
use wheeler::Error;
use wheeler::internal::format::{display_label, display_order, parse_order};
use wheeler::internal::lesson::document::surplus_in_order;
use wheeler::internal::numbers::grouped;

/// A larger alphabet is typed as a list.
const MOST_CHIPS: usize = 16;

/// A new order, and the drag that it is part of.
pub(crate) struct Reordering {
    pub order: Vec<String>,
    pub gesture: Option<u32>,
}

#[component]
pub(super) fn Order() -> Html {
    let store = use_dispatch();
    let scene = use_select(|store| {
        let scene = store.scene.clone().map(Same);
        scene.filter(|_| store.status() != Status::Blank)
    });
    // The scene lags behind a drag, so the order comes from the document.
    let wanted = use_select(|store| {
        let document = store.document();
        match &document.source.order {
            Some(order) => order.clone(),
            None if document.drawn => document.drawing.order.clone(),
            None => Vec::new(),
        }
    });
    let why_none = use_select(|store| match store.status() {
        Status::Blank | Status::Ready => "No symbols yet",
        Status::Working(_) => "Reading the symbols…",
        Status::Failed(_) | Status::Cancelled => "The symbols are not known",
    });
    let control = match scene
        .as_ref()
        .map(|scene| (&scene.alphabet, scene.symbol_count))
    {
        None | Some((_, 0)) => element("span", "muted", why_none),
        Some((None, count)) => {
            let text = format!(
                "{} symbols, as the input orders them or else sorted",
                grouped(count)
            );
            element("span", "muted", text)
        }
        Some((Some(alphabet), _)) => {
            let reorder = store.callback(|Reordering { order, gesture }| Action::ReorderAlphabet {
                order,
                gesture,
            });
            order_control(
                alphabet.arranged(&wanted).names(),
                reorder,
                store.callback(Action::say),
            )
        }
    };
    html! {
        <div class="field" role="group" aria-label="Alphabet order">
            { element("span", "field-name", "Order") }
            { control }
        </div>
    }
}

/// Lets the user reorder `symbols`. `complain` hears why a typed order was not taken.
pub(crate) fn order_control(
    symbols: &[String],
    reorder: Callback<Reordering>,
    complain: Callback<String>,
) -> Html {
    if symbols.len() <= MOST_CHIPS {
        let names: Vec<String> = symbols
            .iter()
            .map(|symbol| display_label(&[symbol]))
            .collect();
        let symbols = symbols.to_vec();
        let on_move = reorder.reform(move |request: Move| Reordering {
            order: request.applied_to(&symbols),
            gesture: request.gesture,
        });
        return html! { <Chips {names} {on_move} /> };
    }
    let known = symbols.to_vec();
    let onchange = move |event: Event| match read_order(&value(&event), &known) {
        Ok(order) => reorder.emit(Reordering {
            order,
            gesture: None,
        }),
        Err(error) => {
            complain.emit(format!(
                "The order was not changed. {}",
                sentence(&error.unplaced())
            ));
        }
    };
    let text = display_order(symbols);
    html! {
        <input
            key={text.clone()}
            type="text"
            aria-label="Symbols, least first"
            value={text.clone()}
            spellcheck="false"
            autocapitalize="off"
            {onchange}
        />
    }
}

/// A typed order of some of `symbols`.
fn read_order(text: &str, symbols: &[String]) -> Result<Vec<String>, Error> {
    let order = parse_order(text)?;
    match surplus_in_order(&order, symbols) {
        Some(surplus) => Err(Error::new(surplus)),
        None => Ok(order),
    }
}
