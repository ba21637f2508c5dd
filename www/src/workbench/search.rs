//! The Search tab: the user's graph with the states that a pattern ends at, and the index behind it.

use std::rc::Rc;

use wheeler::internal::explain::search::{Array, ArrayReading, Excerpt, Matches, Search, Step};
use wheeler::internal::lesson::document::Topic;
use wheeler::internal::numbers::grouped;
use yew::prelude::*;

use super::panel::{Panel, remark, use_enlarged};
use super::shown::{Cursor, freshness};
use super::timeline::Timeline;
use crate::browser::{self, focus_in, value};
use crate::figure::{TwoRowsView, hue};
use crate::store::{Action, Answered, use_dispatch, use_select};
use crate::widgets::{element, sentence, word};

pub(crate) const RANGES: &str = "Ranges";

/// The pattern, and whether it occurs.
#[component]
pub(super) fn SearchBox() -> Html {
    let dispatcher = use_dispatch();
    let (pattern, is_concealed, _) = use_select(|store| {
        (
            store.viewpoint.pattern.clone(),
            store.is_concealed,
            store.explanations.version,
        )
    });
    let input = use_select(|store| store.input().clone());
    let store = dispatcher.store();
    let outcome = match &store.explanations.search {
        _ if is_concealed => "Does it occur?".into(),
        Some(Answered {
            result: Ok(search),
            input: about,
        }) => outcome(search, *about == input && search.pattern == pattern),
        Some(Answered {
            result: Err(error),
            input: about,
        }) if *about == input => sentence(error).into(),
        _ if store.is_stale() => Html::default(),
        _ => html! { <span class="late"><span class="spinner" />{ "Sorting the graph…" }</span> },
    };
    // Enter hands the arrow keys over to the timeline.
    let onkeydown = |event: KeyboardEvent| {
        if event.key() == "Enter" {
            focus_in(browser::document().document_element(), ".track input");
        }
    };
    html! {
        <div class="pattern">
            <label>
                { "Pattern" }
                <input
                    type="text"
                    value={pattern}
                    autocapitalize="off"
                    autocomplete="off"
                    spellcheck="false"
                    oninput={dispatcher.callback(|event: InputEvent| Action::SetPattern(value(&event)))}
                    {onkeydown}
                />
            </label>
            <p aria-live="polite">{ outcome }</p>
        </div>
    }
}

fn outcome(search: &Search, is_current: bool) -> Html {
    let occurs = if search.occurs { "yes" } else { "no" };
    let mood = (!search.pattern.is_empty()).then_some(occurs);
    html! {
        <span class={classes!((!is_current).then_some("pending"))} data-occurs={is_current.then_some(occurs)}>
            <span class={classes!(mood)}>{ &search.outcome }</span>
            if let Some(matches) = &search.matches { { " " }{ &matches.summary } }
        </span>
    }
}

#[component]
pub(super) fn SearchPanels() -> Html {
    let enlarged = use_enlarged();
    let cursor = use_select(|store| Cursor::of(store, Topic::Search));
    use_select(|store| (store.explanations.version, store.is_stale()));
    let store = use_dispatch().store();
    let table = use_node_ref();
    use_effect({
        let table = table.clone();
        move || show_range(&table)
    });
    let Some(search) = Answered::latest(&store.explanations.search) else {
        return Html::default();
    };
    let searched = &search.searched;
    let step = &search.timeline.frames[cursor.frame].figures;

    let mut panels = vec![ranges(search, step)];
    if !searched.prefixes.is_empty() {
        panels.push(prefixes(&searched.prefixes, step, table));
    } else if !searched.arrays.is_empty() {
        panels.push(arrays(&searched.arrays, &searched.sizes, step));
    }
    if let Some(found) = search
        .matches
        .as_ref()
        .filter(|found| found.count > 0 && !store.is_concealed)
    {
        panels.push(matches(found));
    }
    let freshness = freshness(&store, cursor.is_current);
    let panels = panels
        .into_iter()
        .map(|panel| enlarged.show(panel, freshness));
    html! {
        <>
            <div class="views searching">{ panels.collect::<Html>() }</div>
            <Timeline {cursor} />
        </>
    }
}

fn ranges(search: &Search, step: &Step) -> Panel {
    let mut panel = Panel {
        name: RANGES,
        class: "rows",
        ..Panel::default()
    };
    let Some(rows) = &search.searched.rows else {
        panel.content = remark(search.searched.description.clone());
        panel.is_slight = true;
        return panel;
    };
    if let Some(letter) = &step.letter {
        panel.facts = html! { <>{ "top: before " }{ word("", letter) }{ ", bottom: after" }</> };
    }
    panel.content = html! { <TwoRowsView rows={Rc::new(step.drawn_on(rows))} /> };
    panel
}

fn arrays(arrays: &[Array], sizes: &str, step: &Step) -> Panel {
    let unread = ArrayReading::default();
    let row = |(index, array): (usize, &Array)| {
        let reading = step.readings.get(index).unwrap_or(&unread);
        let cell = |(at, (text, label)): (usize, &(String, Option<usize>))| {
            let class = classes!(
                label.map(hue),
                reading.marked.contains(&at).then_some("marked")
            );
            html! { <span {class}>{ text }</span> }
        };
        let told = if reading.sentence.is_empty() {
            &array.meaning
        } else {
            &reading.sentence
        };
        html! {
            <li title={array.meaning.clone()}>
                <b>{ &array.name }</b>
                { element("span", "cells", array.cells.iter().enumerate().map(cell).collect::<Html>()) }
                { element("span", "reading", told.clone()) }
            </li>
        }
    };
    Panel {
        name: "The arrays",
        class: "index",
        content: html! {
            <div class="scroller" tabindex="0">
                <ol class="arrays">{ arrays.iter().enumerate().map(row).collect::<Html>() }</ol>
                if step.letter.is_none() { <p class="caption">{ sizes }</p> }
            </div>
        },
        ..Panel::default()
    }
}

/// The states of the graph of paths. The letters that follow them are the BWT of the reversed strings.
fn prefixes(prefixes: &[(String, String)], step: &Step, scroller: NodeRef) -> Panel {
    let row = |(place, (prefix, next)): (usize, &(String, String))| {
        let is_in_range = step.letter.is_some() && step.after.contains(&place);
        html! {
            <tr class={classes!(is_in_range.then_some("marked"))}>
                <td>{ place }</td><td><bdi>{ prefix }</bdi></td><td>{ next }</td>
            </tr>
        }
    };
    Panel {
        name: "Sorted prefixes",
        class: "index prefixes",
        content: html! {
            <div class="scroller" tabindex="0" ref={scroller}>
                <table>
                    <thead><tr><th>{ "#" }</th><th>{ "Prefix" }</th><th>{ "BWT" }</th></tr></thead>
                    <tbody>{ prefixes.iter().enumerate().map(row).collect::<Html>() }</tbody>
                </table>
                <p class="caption">{ "The next letters are the Burrows–Wheeler transform of the reversed strings. $ ends a string." }</p>
            </div>
        },
        ..Panel::default()
    }
}

/// Scrolls the table of prefixes, and nothing round it, to the first row of the range.
fn show_range(scroller: &NodeRef) {
    if let Some(scroller) = scroller.cast::<web_sys::Element>()
        && let Ok(Some(row)) = scroller.query_selector(".marked")
    {
        let below_top =
            row.get_bounding_client_rect().top() - scroller.get_bounding_client_rect().top();
        let (top, height) = (
            scroller.scroll_top() + below_top as i32,
            scroller.client_height(),
        );
        // A range that is near the beginning leaves the first rows in sight.
        scroller.set_scroll_top(if top < height / 2 {
            0
        } else {
            top - height / 3
        });
    }
}

fn matches(matches: &Matches) -> Panel {
    let row = |excerpt: &Excerpt| {
        let run = |(text, is_matched): &(String, bool)| {
            element(if *is_matched { "mark" } else { "span" }, "", text.clone())
        };
        html! {
            <tr>
                <th scope="row">{ &excerpt.name }</th>
                <td><code>{ excerpt.runs.iter().map(run).collect::<Html>() }</code></td>
                <td>{ &excerpt.places }</td>
            </tr>
        }
    };
    Panel {
        name: "Matches",
        class: "matches",
        facts: grouped(matches.count).into(),
        content: html! {
            <div class="scroller" tabindex="0">
                <table>{ matches.excerpts.iter().map(row).collect::<Html>() }</table>
                if let Some(caption) = &matches.caption { <p class="caption">{ caption }</p> }
            </div>
        },
        ..Panel::default()
    }
}
