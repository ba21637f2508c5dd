//! A graph whose states the user puts in order, with what that order still violates.

use std::rc::Rc;

use yew::prelude::*;

use super::two_rows_view::TwoRowsView;
use crate::chips::Move;
use wheeler::State;
use wheeler::internal::figure::view::Picture;
use wheeler::internal::figure::{Emphasis, TwoRows};
use wheeler::internal::sort::{Violation, violations};

/// The picture in `order`, with the edges of its first fault standing out.
pub(crate) fn with_first_fault(picture: &Picture, order: &[State]) -> TwoRows {
    let violations = violations(&picture.nfa(), order);
    let at_fault = match violations.first() {
        Some(Violation::EnteredStart(edge)) => vec![*edge],
        Some(
            Violation::TwoLabels(edges) | Violation::LabelOrder(edges) | Violation::Crossing(edges),
        ) => edges.to_vec(),
        _ => Vec::new(),
    };
    let mut rows = picture.in_order(order);
    for (edge, drawn) in picture.edges.iter().zip(&mut rows.edges) {
        if at_fault.contains(edge) {
            drawn.emphasis = Emphasis::Clash;
        }
    }
    rows
}

/// The picture of `rows`, which shows `order`. It tells `on_change` of each new order.
pub(crate) fn sorting_board(
    rows: TwoRows,
    order: &[State],
    shows_crossings: bool,
    on_change: Callback<Vec<State>>,
) -> Html {
    let order = order.to_vec();
    let on_move = on_change.reform(move |request: Move| request.applied_to(&order));
    html! { <TwoRowsView rows={Rc::new(rows)} {on_move} {shows_crossings} /> }
}
