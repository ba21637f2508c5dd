//! The Automaton tab: the graph in two rows beside the three rules, and what order it has if it has
//! no Wheeler order.

use wheeler::internal::explain::automaton::{Board, Finding, Partial, RULES, Sorting, TWO_ROWS};
use wheeler::internal::lesson::document::{Topic, Transform};
use wheeler::internal::numbers::grouped;
use yew::prelude::*;

use super::panel::{Enlarged, Freshness, Panel, remark, use_enlarged};
use super::shown::{Cursor, board, freshness};
use super::timeline::Timeline;
use super::verdict::{Props, message, with_terms};
use crate::figure::{GraphView, TwoRowsView, sorting_board};
use crate::store::{Action, Answered, Same, Store, use_dispatch, use_select};
use crate::widgets::{button, element, glyph, icon, with_names};

pub(crate) const HASSE: &str = "Hasse diagram";

/// With more states, the two rows need the whole width.
const MOST_BESIDE_RULES: usize = 12;

/// More rings than this would hide the edges.
const MOST_RINGS: usize = 12;

/// The answer. It is on the page whichever tab is open.
#[component]
pub(super) fn GraphVerdict(&Props { is_shown }: &Props) -> Html {
    let sorting = use_select(|store| store.sorting.clone().map(Same));
    let is_current = use_select(|store| store.current_sorting().is_some());
    let is_made_up = use_select(|store| {
        store
            .reading
            .as_ref()
            .is_some_and(|reading| reading.is_made_up)
    });
    let Some(sorting) = sorting else {
        return Html::default();
    };
    let subject = if is_made_up {
        "Its minimum DFA"
    } else {
        "This"
    };
    let (kind, said) = match &sorting.finding {
        Finding::Wheeler => {
            let heading = with_terms(&format!("{subject} is a Wheeler automaton"), is_shown);
            let reason = "Its states can be put in a row that keeps the three rules, so it can be searched as it stands.";
            ("yes", message("yes", icon::CHECK, heading, reason))
        }
        Finding::NotWheeler(clash) => {
            let heading = with_terms(&format!("{subject} is not a Wheeler automaton"), is_shown);
            (
                "no",
                message("no", icon::CLOSE, heading, clash.explanation.clone()),
            )
        }
        Finding::Unknown(cause) => {
            let heading = with_terms("Is this a Wheeler automaton?", is_shown);
            (
                "unknown",
                message(
                    "idle",
                    icon::MINUS,
                    heading,
                    format!("That is not known: {cause}."),
                ),
            )
        }
    };
    html! {
        <div class={classes!("headline", (!is_current).then_some("pending"))}>
            <div class="said" aria-live="polite" data-wheeler-graph={is_current.then_some(kind)}>{ said }</div>
        </div>
    }
}

/// The line under a "no": whether splitting states would help.
#[component]
pub(super) fn Remedy() -> Html {
    let store = use_dispatch();
    let has_clash = use_select(|store| store.sorting.as_deref().and_then(Sorting::clash).is_some());
    let is_wheeler_language =
        use_select(|store| store.verdict().map(|summary| summary.proof.is_none()));
    let is_embed = use_select(|store| store.embed);
    let splitting = use_select(|store| {
        let explanation = store.current_answer(&store.explanations.automaton)?;
        let splitting = explanation.splitting.as_ref()?;
        Some((splitting.size_in_words(), splitting.states.is_some()))
    });
    let content = match (is_wheeler_language, splitting) {
        _ if !has_clash => return Html::default(),
        (Some(false), _) => {
            "Splitting states cannot help, because the language is not Wheeler.".into()
        }
        (_, Some((size, is_at_hand))) => html! {
            <>
                { "But its language is Wheeler. " }{ size }
                if is_at_hand && !is_embed {
                    { button("link", "Put it in the editor", store.callback(|_| Action::Transform(Transform::WheelerDfa))) }
                }
            </>
        },
        (Some(true), None) => "But its language is Wheeler.".into(),
        (None, None) => "\u{a0}".into(),
    };
    html! { <div class="further"><section aria-label="Minimum Wheeler DFA">{ content }</section></div> }
}

#[component]
pub(super) fn AutomatonPanels() -> Html {
    let dispatcher = use_dispatch();
    let enlarged = use_enlarged();
    let cursor = use_select(|store| Cursor::of(store, Topic::Automaton));
    let (is_sorted, _) = use_select(|store| (store.current_sorting().is_some(), store.is_stale()));
    let sorting = use_select(|store| store.sorting.clone().map(Same));
    let own_order = use_select(|store| store.own_order().map(<[_]>::to_vec));
    use_select(|store| store.explanations.version);
    let store = dispatcher.store();
    let Some(sorting) = sorting else {
        return Html::default();
    };

    let fresh = freshness(
        &store,
        if cursor.is_answer {
            is_sorted
        } else {
            cursor.is_current
        },
    );
    let board = board(&store, &cursor);
    let mut rows = Panel {
        name: TWO_ROWS,
        class: "rows",
        title: board.as_ref().map(|board| board.title.clone()),
        ..Panel::default()
    };
    match &board {
        Some(board) if cursor.is_answer => {
            let order = own_order.as_ref().unwrap_or(&sorting.order);
            let reorder = dispatcher.callback(|order| Action::OrderStates(Some(order)));
            rows.content = sorting_board((*board.rows).clone(), order, has_rings(board), reorder);
            if own_order.is_some() {
                rows.facts = button(
                    "link",
                    "Sort again",
                    dispatcher.callback(|_| Action::OrderStates(None)),
                );
            }
        }
        Some(board) => {
            rows.content = html! { <TwoRowsView rows={board.rows.clone()} shows_crossings={has_rings(board)} /> }
        }
        // The frames are on their way.
        None if sorting.picture.is_some() && !cursor.is_current => {}
        None => {
            rows.content = remark("The two rows are drawn for up to 100 states, with no ε-move.");
            rows.is_slight = true;
        }
    }

    let has_clash = sorting.clash().is_some() && cursor.is_answer;
    let partial = partial(&store).filter(|_| has_clash);
    let class = classes!(
        "views",
        "sorted",
        match board.as_ref().map(|board| board.rows.columns.len()) {
            None => "no-rows",
            Some(..=MOST_BESIDE_RULES) => "few-columns",
            Some(_) => "many-columns",
        }
    );
    // Three ticks would give a hidden answer away.
    let judged = board.as_ref().filter(|_| !store.is_concealed);
    let mut panels = vec![
        enlarged.show(rows, fresh),
        enlarged.show(rules(judged), fresh),
    ];
    if let Some(partial) = partial {
        panels.push(hasse(
            partial,
            &enlarged,
            freshness(&store, cursor.is_current),
        ));
    }
    html! {
        <>
            <div {class}>{ panels.into_iter().collect::<Html>() }</div>
            <Timeline {cursor} />
        </>
    }
}

fn has_rings(board: &Board) -> bool {
    board.rows.ring_count() <= MOST_RINGS
}

fn partial(store: &Store) -> Option<&Partial> {
    Answered::latest(&store.explanations.automaton)?
        .partial
        .as_ref()
}

/// The rules, each ticked or shown broken by the order on `board`.
fn rules(board: Option<&Board>) -> Panel {
    let rule = |index: usize| {
        let fault = board.map(|board| &board.faults[index]);
        let (mood, path, spoken) = match fault {
            None => ("idle", icon::MINUS, "Rule"),
            Some(None) => ("yes", icon::CHECK, "Kept"),
            Some(Some(_)) => ("no", icon::CLOSE, "Broken"),
        };
        html! {
            <li>
                <span class={classes!("badge", mood)} role="img" aria-label={spoken}>{ glyph(path) }</span>
                <p>
                    { RULES[index].words }{ " " }{ element("span", "formula", RULES[index].formula) }
                    if let Some(Some(fault)) = fault { { element("span", "fault", with_names(fault)) } }
                </p>
            </li>
        }
    };
    Panel {
        name: "The three rules",
        class: "rules",
        content: html! {
            <>
                <p class="remark">{ "For edges " }{ element("span", "formula", "u ─a→ u′") }{ " and " }{ element("span", "formula", "v ─b→ v′") }{ ":" }</p>
                <ol>{ (0..RULES.len()).map(rule).collect::<Html>() }</ol>
            </>
        },
        is_slight: true,
        ..Panel::default()
    }
}

fn hasse(partial: &Partial, enlarged: &Enlarged, freshness: Freshness) -> Html {
    let panel = Panel {
        name: HASSE,
        class: "hasse",
        facts: partial
            .width
            .map(|width| format!("width {}", grouped(width)))
            .unwrap_or_default()
            .into(),
        content: html! {
            <>
                if let Some(view) = &partial.hasse {
                    <GraphView view={view.clone()} controls={enlarged.is(HASSE)} largest={0.75 * enlarged.magnification(HASSE)} />
                }
                <p class="caption">{ &partial.sentence }</p>
            </>
        },
        is_slight: partial.hasse.is_none(),
        ..Panel::default()
    };
    enlarged.show(panel, freshness)
}
