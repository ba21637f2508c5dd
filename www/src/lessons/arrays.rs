//! The arrays O, L, I and C of an index, and the counts by which one step reads them.

use std::ops::Range;

use yew::prelude::*;

use crate::figure::hue;
use crate::widgets::element;
use wheeler::State;
use wheeler::internal::explain::scene::Search;
use wheeler::internal::index::{Arrays, Counts};
use wheeler::internal::numbers::counted;

/// One step of a search that had a range to begin from.
struct Step<'a> {
    before: Range<State>,
    letter: &'a str,
    symbol: u32,
    counts: Counts,
}

pub(super) fn arrays(search: &Search, step: usize) -> Html {
    let searched = &search.searched;
    let Some(arrays) = &searched.arrays else {
        return Html::default();
    };
    let step = step.checked_sub(1).and_then(|index| {
        let before = search.steps[index].ranges.first()?.positions.clone();
        let letter = &search.letters[index];
        Some(Step {
            counts: arrays.step(before.clone(), letter.symbol),
            before,
            letter: &letter.text,
            symbol: letter.symbol,
        })
    });
    let arrival = step.as_ref().and_then(|step| step.counts.arrival.as_ref());
    let row = |name: &str, meaning: &str, cells: Html, reading: Option<String>| {
        html! {
            <li>
                <b>{ name }</b>
                <div>
                    <p>{ meaning }</p>
                    { element("div", "cells", cells) }
                    if let Some(reading) = reading { <p class="reading">{ reading }</p> }
                </div>
            </li>
        }
    };
    let leaving = unary(&arrays.out_degrees, step.as_ref().map(|step| &step.before));
    let arriving = unary(&arrays.in_degrees, arrival.map(|arrival| &arrival.range));
    html! {
        <ol class="arrays" tabindex="0">
            { row("O", "Each state: a 0 for each edge out, then a 1", leaving, step.as_ref().map(read_out_degrees)) }
            { row("L", "The labels of those edges", labels(arrays, &searched.symbols, step.as_ref()), step.as_ref().map(read_labels)) }
            { row("C", "Each label: the edges with a smaller one", smaller(arrays, &searched.symbols, step.as_ref()), step.as_ref().and_then(read_smaller)) }
            { row("I", "Each state: a 0 for each edge in, then a 1", arriving, step.as_ref().and_then(read_in_degrees)) }
        </ol>
    }
}

fn cell(classes: Classes, text: String) -> Html {
    html! { <span class={classes}>{ text }</span> }
}

/// One cell for each state.
fn unary(bits: &[bool], marked: Option<&Range<State>>) -> Html {
    let state = |(state, bits): (State, &[bool])| {
        let is_marked = marked.is_some_and(|range| range.contains(&state));
        cell(
            classes!(is_marked.then_some("marked")),
            "0".repeat(bits.len() - 1) + "1",
        )
    };
    (0..)
        .zip(bits.split_inclusive(|&bit| bit))
        .map(state)
        .collect()
}

/// The colour that the picture gives a symbol. It counts only the symbols that some edge has.
fn colour(arrays: &Arrays, symbol: u32) -> String {
    hue((0..symbol)
        .filter(|smaller| arrays.labels.contains(smaller))
        .count())
}

fn labels(arrays: &Arrays, symbols: &[String], step: Option<&Step>) -> Html {
    let label = |(edge, &symbol): (usize, &u32)| {
        let is_inside = step.is_some_and(|step| {
            (step.counts.edges_before..step.counts.edges_to_end).contains(&edge)
        });
        let is_followed = is_inside && step.is_some_and(|step| step.symbol == symbol);
        let classes = classes!(
            colour(arrays, symbol),
            is_inside.then_some("inside"),
            is_followed.then_some("marked")
        );
        cell(classes, symbols[symbol as usize].clone())
    };
    arrays.labels.iter().enumerate().map(label).collect()
}

fn smaller(arrays: &Arrays, symbols: &[String], step: Option<&Step>) -> Html {
    let entry = |(symbol, count): (u32, &usize)| {
        let is_marked = step.is_some_and(|step| step.symbol == symbol);
        let classes = classes!(colour(arrays, symbol), is_marked.then_some("marked"));
        cell(classes, format!("{}: {count}", symbols[symbol as usize]))
    };
    let used = (0..)
        .zip(&arrays.smaller)
        .filter(|(symbol, _)| arrays.labels.contains(symbol));
    used.map(entry).collect()
}

fn states(range: &Range<State>) -> String {
    match range.len() {
        1 => format!("state {}", range.start),
        _ => format!("states {} to {}", range.start, range.end - 1),
    }
}

fn read_out_degrees(step: &Step) -> String {
    format!(
        "The range is {}. It has {} before it, and {} up to its end.",
        states(&step.before),
        counted(step.counts.edges_before as u64, "edge"),
        step.counts.edges_to_end
    )
}

fn read_labels(Step { counts, letter, .. }: &Step) -> String {
    let ending = if counts.arrival.is_none() {
        " So none leaves the range."
    } else {
        ""
    };
    format!(
        "“{letter}” is on {} of the first {}, and on {} of the first {}.{ending}",
        counts.matches_before, counts.edges_before, counts.matches_to_end, counts.edges_to_end
    )
}

fn read_smaller(Step { counts, .. }: &Step) -> Option<String> {
    let arrival = counts.arrival.as_ref()?;
    Some(format!(
        "Add {} to both: {} and {}.",
        counts.smaller,
        arrival.first_edge,
        arrival.last_edge + 1
    ))
}

fn read_in_degrees(step: &Step) -> Option<String> {
    let arrival = step.counts.arrival.as_ref()?;
    Some(format!(
        "Skip {}, and take {}. The new range is {}.",
        counted(arrival.first_edge as u64, "edge"),
        arrival.last_edge + 1 - arrival.first_edge,
        states(&arrival.range)
    ))
}
