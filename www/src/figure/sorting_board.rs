//! A graph whose states the user puts in order, with what that order still violates.

use std::rc::Rc;

use yew::prelude::*;

use super::two_rows_view::TwoRowsView;
use crate::chips::Move;
use wheeler::State;
use wheeler::internal::figure::view::Picture;
use wheeler::internal::figure::{Emphasis, TwoRows};
use wheeler::internal::sort::{Violation, violations};

/// An order of a picture's states, as it looks and as it stands against the rules.
pub(crate) struct Arrangement {
    pub rows: TwoRows,
    /// The first rule that it breaks, in words. `None` for a Wheeler order.
    pub fault: Option<String>,
}

impl Arrangement {
    /// The edges of the first fault stand out.
    pub fn new(picture: &Picture, order: &[State]) -> Self {
        let nfa = picture.nfa();
        let violations = violations(&nfa, order);
        let at_fault = match violations.first() {
            Some(Violation::EnteredStart(edge)) => vec![*edge],
            Some(
                Violation::TwoLabels(edges)
                | Violation::LabelOrder(edges)
                | Violation::Crossing(edges),
            ) => edges.to_vec(),
            _ => Vec::new(),
        };
        let mut rows = picture.in_order(order);
        for (edge, drawn) in picture.edges.iter().zip(&mut rows.edges) {
            if at_fault.contains(edge) {
                drawn.emphasis = Emphasis::Clash;
            }
        }
        Arrangement {
            rows,
            fault: violations.first().map(|violation| violation.explain(&nfa)),
        }
    }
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
