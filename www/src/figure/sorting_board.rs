//! A graph whose states the user puts in order, with what that order still violates.

use std::rc::Rc;

use yew::prelude::*;

use super::two_rows_view::TwoRowsView;
use crate::chips::Move;
use wheeler::State;
use wheeler::internal::figure::TwoRows;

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
