//! Whether the automaton itself is Wheeler, in the two-row picture.

use std::rc::Rc;

use yew::prelude::*;

use super::parts::graph_figure;
use crate::downloads::Downloads;
use crate::figure::{Arrangement, sorting_board};
use crate::glossary::{explained, paragraph};
use crate::job::Exported;
use crate::marked::plain_drawing;
use crate::store::use_store;
use crate::widgets::{button, captioned, element};
use wheeler::State;
use wheeler::internal::explain::scene::{Finding, Sorting};

const LEGEND: &str =
    "The states are drawn twice, and each edge goes from the top row to the bottom row. ";

const RULES: &str = "\
    In a Wheeler order the start is first, each label's targets lie together in the order of the \
    alphabet, and edges with one label never cross.";

/// With more states, the picture needs the whole width.
const MOST_BESIDE_DRAWING: usize = 12;

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    pub sorting: Rc<Sorting>,
}

#[component]
pub(crate) fn SortingLesson(Props { sorting }: &Props) -> Html {
    let store = use_store();
    let own_order = use_state(|| None::<Vec<State>>);
    let (title, finding) = match &sorting.finding {
        Finding::Wheeler => ("This is a Wheeler automaton", String::new()),
        Finding::NotWheeler(clash) => (
            "This automaton has no Wheeler order",
            clash.explanation.clone(),
        ),
        Finding::Unknown(cause) => (
            "Is this a Wheeler automaton?",
            format!("That is not known: {cause}."),
        ),
    };
    let legend = if sorting.picture.is_some() {
        LEGEND
    } else {
        ""
    };
    let telling = html! {
        <div class="telling">
            <h3>{ title }</h3>
            { paragraph("", &format!("{legend}{RULES}")) }
            if !finding.is_empty() { { element("p", "finding", explained(&finding)) } }
        </div>
    };
    let Some(picture) = &sorting.picture else {
        let excuse = "The picture is drawn for up to 100 states, with no ε-move.";
        return html! { <div class="lesson">{ telling }{ paragraph("muted", excuse) }</div> };
    };

    let fitting = own_order
        .as_ref()
        .filter(|order| order.len() == sorting.order.len());
    let order = fitting.unwrap_or(&sorting.order);
    let mut arrangement = Arrangement::new(picture, order);
    let mut drawing = plain_drawing(&store);
    if let Some(clash) = sorting.clash() {
        clash.mark(&mut drawing.graph);
        // In the best order the conflict is what matters, and not whichever fault comes first.
        if *order == sorting.order {
            arrangement.rows = picture.in_order(order);
        }
        clash.mark_rows(picture, &mut arrangement.rows);
    }
    let standing = match sorting.clash() {
        Some(_) if *order == sorting.order => {
            "Move the states as you like: some rule always breaks.".into()
        }
        _ => arrangement.in_words(),
    };

    let reorder = Callback::from({
        let own_order = own_order.setter();
        move |order| own_order.set(Some(order))
    });
    let sorted = sorting.order.clone();
    let sort = reorder.reform(move |_| sorted.clone());
    let mixed = order.clone();
    let shuffle = reorder.reform(move |_| shuffled(&mixed));
    let shows_drawing = store.document().drawn && order.len() <= MOST_BESIDE_DRAWING;
    let board = sorting_board(arrangement.rows.clone(), order, true, reorder);
    html! {
        <div class="lesson">
            { telling }
            <div class="figures lopsided">
                if shows_drawing { { graph_figure("As drawn", drawing) } }
                { captioned("In two rows", board) }
            </div>
            <p class="standing" aria-live="polite">{ standing }</p>
            <div class="transport">
                { button("primary", "Sort the states", sort) }
                { button("", "Shuffle", shuffle) }
                <span class="gap" />
                <Downloads title="Two rows" figure={Some(Exported::TwoRows(arrangement.rows))} />
            </div>
        </div>
    }
}

fn shuffled(order: &[State]) -> Vec<State> {
    let mut order = order.to_vec();
    fastrand::Rng::with_seed(js_sys::Math::random().to_bits()).shuffle(&mut order);
    order
}
