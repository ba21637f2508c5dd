//! Search: a pattern, stepped through one letter at a time.

use std::rc::Rc;

use yew::prelude::*;

use super::arrays::arrays;
use super::parts::{search_picture, use_arrow_keys};
use crate::browser::value;
use crate::clipboard::CopyLink;
use crate::glossary::{explained, paragraph};
use crate::job::RunSearch;
use crate::runner::use_runner;
use crate::store::{Action, send, use_store};
use crate::widgets::{captioned, element, icon, icon_button, sentence, word};
use wheeler::Error;
use wheeler::internal::explain::scene::{Search, Searched};
use wheeler::internal::figure::TwoRows;
use wheeler::internal::format::display_label;
use wheeler::internal::index::Reached;
use wheeler::internal::lesson::document::{Input, Link};
use wheeler::internal::numbers::{counted, grouped};

const ONE_RANGE: &str = "\
    Begin with all states of the Wheeler DFA, and follow each letter of the pattern. Edges with one \
    label never cross, so the states that are left are always one range.";

const COPIES: &str = " Above each state is the state of the minimum DFA that it copies.";

const SEVERAL_RANGES: &str = "\
    There is no Wheeler DFA to search, so this is the minimum DFA, sorted into several rows that are \
    called chains. Its width is the number of chains. The states that are left are one range in each chain.";

/// How many letters of the pattern have a button, and how many steps a row of the table.
const SHOWN_LETTERS: usize = 24;
const SHOWN_STEPS: usize = 9;
const SHOWN_RANGES: usize = 4;

/// The search for `pattern`, or for an earlier one while that is on its way.
///
/// One job runs at a time. A newer job would stop the worker, and the index would be lost with it.
#[hook]
fn use_search(input: &Input, pattern: &str) -> Option<Result<Rc<Search>, Error>> {
    let runner = use_runner();
    let latest = use_state(|| None::<Result<Rc<Search>, Error>>);
    let is_running = use_mut_ref(|| false);
    let answered = latest
        .as_ref()
        .map(|result| result.as_ref().ok().map(|search| search.pattern.clone()));
    let (input, setter) = (input.clone(), latest.setter());
    use_effect_with(
        (pattern.to_owned(), answered),
        move |(pattern, answered)| {
            let is_settled = match answered {
                None => false,
                // The index could not be built, and another pattern would not change that.
                Some(None) => true,
                Some(Some(old)) => old == pattern,
            };
            if is_settled || is_running.replace(true) {
                return;
            }
            let listener = Callback::from(move |result: Result<Search, Error>| {
                let result = result.map(Rc::new);
                is_running.replace(false);
                setter.set(Some(result));
            });
            runner.run(
                RunSearch {
                    input,
                    pattern: pattern.clone(),
                },
                listener,
            );
        },
    );
    Option::clone(&latest)
}

#[component]
pub(crate) fn SearchLesson() -> Html {
    let store = use_store();
    let result = use_search(store.input(), &store.pattern);
    let search = result.clone().and_then(Result::ok);
    let chosen_step = use_state(|| None::<usize>);
    let last = search.as_ref().map_or(0, |search| search.letters.len());
    let step = chosen_step.unwrap_or(last).min(last);
    let go = Callback::from({
        let chosen_step = chosen_step.setter();
        move |step| chosen_step.set(Some(step))
    });
    let (previous, next) = (step.checked_sub(1), (step < last).then_some(step + 1));
    use_arrow_keys(previous, next, &go);

    let oninput = send(&store, move |event: InputEvent| {
        chosen_step.set(None);
        Action::SetPattern(value(&event))
    });
    let is_wheeler = store
        .verdict()
        .is_some_and(|summary| summary.proof.is_none());
    let has_index = search
        .as_ref()
        .map_or(is_wheeler, |search| search.searched.index_bits.is_some());
    let outcome = match (&result, &search) {
        (_, Some(search)) => outcome(search, &store.pattern),
        (Some(Err(error)), _) => sentence(error).into(),
        _ => html! { <><span class="spinner" />{ "Building the index…" }</> },
    };
    let is_drawn = search
        .as_ref()
        .is_none_or(|search| search.searched.rows.is_some());
    let idea = match (has_index, is_drawn) {
        (true, true) => format!("{ONE_RANGE}{COPIES}"),
        (true, false) => ONE_RANGE.into(),
        (false, _) => SEVERAL_RANGES.into(),
    };
    let to = |step: Option<usize>| step.map(|step| go.reform(move |_| step));
    html! {
        <div class="lesson">
            <div class="telling">
                <h3>{ if has_index { "Search with one range" } else { "Search with one range for each chain" } }</h3>
                { paragraph("", &idea) }
            </div>
            <div class="pattern">
                <label>
                    { "Pattern" }
                    <input
                        type="text"
                        value={store.pattern.clone()}
                        autocapitalize="off"
                        autocomplete="off"
                        spellcheck="false"
                        {oninput}
                    />
                </label>
                <p class="finding" aria-live="polite">{ outcome }</p>
            </div>
            if let Some(search) = &search {
                <div class="figures searching">{ figures(search, step) }</div>
                { element("p", "standing", explained(&sizes(&search.searched))) }
            }
            <div class="transport">
                { icon_button(icon::BACK, "Previous letter", to(previous)) }
                { search.as_ref().map(|search| letters(search, step, &go)).unwrap_or_default() }
                { icon_button(icon::FORWARD, "Next letter", to(next)) }
                <span class="gap" />
                <CopyLink label="Copy a link to this search" parameters={Link::search_parameter(&store.pattern)} />
            </div>
        </div>
    }
}

fn outcome(search: &Search, typed: &str) -> Html {
    let text = match (search.occurs, search.accepted) {
        _ if search.pattern.is_empty() => "Type some letters to look for.",
        _ if search.is_reversed => {
            "It occurs on the other strand. These are the steps of its reverse complement."
        }
        (true, true) => "It occurs, and it is a whole word of the language.",
        (true, false) => "It occurs inside a word of the language.",
        (false, _) => "It occurs in no word of the language.",
    };
    let occurs = if search.occurs { "yes" } else { "no" };
    let is_current = search.pattern == typed;
    html! { <span data-occurs={is_current.then_some(occurs)}>{ text }</span> }
}

/// About `width` of the steps from 0 to `last`, round `step`.
fn window(step: usize, last: usize, width: usize) -> std::ops::RangeInclusive<usize> {
    let first = step
        .saturating_sub(width / 2)
        .min((last + 1).saturating_sub(width));
    first..=(first + width - 1).min(last)
}

/// The letter that `step` reads, as a figure shows it. Step 0 reads none.
fn letter_of(search: &Search, step: usize) -> Option<String> {
    let letter = &search.letters[step.checked_sub(1)?];
    Some(display_label(&[&letter.text]))
}

/// A button for each step. Those up to the present one are marked as read.
fn letters(search: &Search, step: usize, go: &Callback<usize>) -> Html {
    let button = |index: usize| {
        let text = letter_of(search, index).unwrap_or("start".into());
        html! {
            <button
                type="button"
                class={classes!("letter", (index < step).then_some("read"))}
                aria-label={format!("Step {index}: {text}")}
                aria-current={(index == step).then_some("step")}
                onclick={go.reform(move |_| index)}
            >
                { text }
            </button>
        }
    };
    window(step, search.letters.len(), SHOWN_LETTERS)
        .map(button)
        .collect()
}

fn figures(search: &Search, step: usize) -> Html {
    let searched = &search.searched;
    let beside = match &searched.arrays {
        Some(_) => captioned("The index", arrays(search, step)),
        None => captioned("The ranges", table(search, step)),
    };
    let Some(rows) = &searched.rows else {
        return beside;
    };
    let followed = letter_of(search, step).map(|typed| {
        // DNA may be typed in lower case.
        let upper = typed.to_uppercase();
        if rows.labels.contains(&typed) || search.steps[step].state_count == 0 {
            typed
        } else {
            upper
        }
    });
    let before = columns(rows, &search.steps[step.saturating_sub(1)]);
    let after = if step == 0 {
        Vec::new()
    } else {
        columns(rows, &search.steps[step])
    };
    let title = match &followed {
        Some(letter) => format!("Before {letter} in the top row, and after it in the bottom row"),
        None => "A pattern may begin at any state".into(),
    };
    let picture = search_picture(rows.clone(), before, followed.as_deref(), after);
    html! { <>{ captioned(&title, picture) }{ beside }</> }
}

fn columns(rows: &TwoRows, reached: &Reached) -> Vec<usize> {
    let mut columns = Vec::new();
    for range in &reached.ranges {
        let first = rows.chains.get(range.chain as usize).copied().unwrap_or(0);
        columns.extend(
            range
                .positions
                .clone()
                .map(|position| first + position as usize),
        );
    }
    columns
}

/// The ranges as numbers, for the steps round the present one.
fn table(search: &Search, step: usize) -> Html {
    let row = |index: usize| {
        let reached = &search.steps[index];
        let letter = letter_of(search, index).unwrap_or_default();
        html! {
            <tr aria-current={(index == step).then_some("step")}>
                <td>{ index }</td>
                <td>{ word("", &letter) }</td>
                <td>{ grouped(reached.state_count as u64) }</td>
                <td>{ ranges_in_words(&search.searched, reached) }</td>
            </tr>
        }
    };
    let heading = |text: &str| html! { <th scope="col">{ text }</th> };
    html! {
        <div class="ranges" tabindex="0">
            <table>
                <tr>{ ["Step", "Letter", "States", "Ranges"].into_iter().map(heading).collect::<Html>() }</tr>
                { window(step, search.letters.len(), SHOWN_STEPS).map(row).collect::<Html>() }
            </table>
        </div>
    }
}

fn ranges_in_words(searched: &Searched, reached: &Reached) -> String {
    let mut parts = Vec::new();
    for range in reached.ranges.iter().take(SHOWN_RANGES) {
        let (first, last) = (range.positions.start, range.positions.end - 1);
        let mut part = match (&searched.rows, first == last) {
            (Some(rows), _) => {
                let offset = rows.chains.get(range.chain as usize).copied().unwrap_or(0);
                let name = |position: u32| &rows.columns[offset + position as usize].node.label;
                if first == last {
                    name(first).clone()
                } else {
                    format!("{} to {}", name(first), name(last))
                }
            }
            (None, true) => grouped(first.into()),
            (None, false) => format!("{} to {}", grouped(first.into()), grouped(last.into())),
        };
        if searched.index_bits.is_none() && searched.rows.is_none() {
            part += &format!(" in chain {}", grouped(u64::from(range.chain) + 1));
        }
        parts.push(part);
    }
    if reached.range_count > parts.len() {
        parts.push(format!(
            "and {} more",
            grouped((reached.range_count - parts.len()) as u64)
        ));
    }
    if parts.is_empty() {
        "none".into()
    } else {
        parts.join("; ")
    }
}

fn sizes(searched: &Searched) -> String {
    let bits = |count: u64| {
        let each = count as f64 / searched.transitions.max(1) as f64;
        format!("{} ({each:.1} per edge)", counted(count, "bit"))
    };
    let size = format!(
        "{} and {}",
        counted(searched.states, "state"),
        counted(searched.transitions, "edge")
    );
    let list = bits(searched.sizes.edge_list);
    match (searched.index_bits, &searched.past_limit) {
        (Some(_), _) if searched.arrays.is_some() => format!(
            "The four arrays take {}, and a plain list of the edges {list}. With more states the \
             list needs more bits per edge, and the arrays do not.",
            bits(searched.sizes.arrays)
        ),
        (Some(index), _) => format!(
            "The Wheeler DFA has {size}. Its index takes {}, and a plain list of the edges {list}.",
            bits(index)
        ),
        (None, Some(cause)) => {
            format!("The language is Wheeler, but {cause}. The minimum DFA has {size}.")
        }
        (None, None) => {
            format!("The minimum DFA has {size}. A plain list of the edges takes {list}.")
        }
    }
}
