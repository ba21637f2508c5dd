//! The lower bound: Orthogonal Vectors as an automaton.

use std::rc::Rc;

use yew::prelude::*;

use crate::figure::GraphCanvas;
use crate::glossary::paragraph;
use crate::job;
use crate::runner::use_job;
use crate::store::{Action, use_dispatch};
use crate::widgets::{button, element, icon, icon_button, sentence};
use wheeler::internal::figure::Figure;
use wheeler::internal::generate::paper_vectors;
use wheeler::internal::lesson::document::Document;

const MOST_VECTORS: usize = 6;
const MOST_BITS: usize = 6;

type Sets = [Vec<Vec<bool>>; 2];

const IDEA: &str = "\
    Two bit vectors are orthogonal if no position has a 1 in both. Finding such a pair between two sets is \
    believed to take quadratic time. This automaton is Wheeler exactly when there is none, so the Wheeler test \
    should take as long.";

#[component]
pub(super) fn Vectors() -> Html {
    let store = use_dispatch();
    let sets = use_state(paper_vectors);
    let binary = use_state(|| false);
    let progress = use_job(job::Vectors {
        sets: (*sets).clone(),
        binary: *binary,
    });
    // The last picture stays while the next is made, and while the bits have none.
    let latest = use_mut_ref(|| None);
    if let Some(Ok(scene)) = &progress.latest {
        latest.replace(Some(scene.clone()));
    }
    let scene = latest.borrow().clone();
    let found = scene
        .as_ref()
        .and_then(|scene| scene.found)
        .filter(|_| progress.is_current);

    let change = |allowed: bool, edit: &dyn Fn(&mut Sets)| {
        if !allowed {
            return None;
        }
        let mut next = (*sets).clone();
        edit(&mut next);
        let sets = sets.setter();
        Some(Callback::from(move |_| sets.set(next.clone())))
    };
    let bits = sets[0][0].len();
    let set = |side: usize| {
        let (name, count) = (["A", "B"][side], sets[side].len());
        let vector = |row: usize| {
            let bit = |at: usize| {
                let one = sets[side][row][at];
                let onclick = change(true, &|sets| sets[side][row][at] ^= true);
                html! {
                    <button
                        type="button"
                        class="bit"
                        aria-label={format!("{name}{} bit {}", row + 1, at + 1)}
                        aria-pressed={one.to_string()}
                        {onclick}
                    />
                }
            };
            let chosen = found.is_some_and(|(a, b)| [a, b][side] == row);
            html! {
                <li class={classes!(chosen.then_some("role-both"))}>
                    { element("span", "", format!("{name}{}", row + 1)) }
                    { (0..bits).map(bit).collect::<Html>() }
                </li>
            }
        };
        let remove = change(count > 1, &|sets| drop(sets[side].pop()));
        let add = change(count < MOST_VECTORS, &|sets| {
            sets[side].push(unused(&sets[side]))
        });
        html! {
            <div class="set">
                <ul>{ (0..count).map(vector).collect::<Html>() }</ul>
                { icon_button(icon::MINUS, &format!("Remove a vector from {name}"), remove) }
                { icon_button(icon::PLUS, &format!("Add a vector to {name}"), add) }
            </div>
        }
    };
    let resize = |to: usize| {
        change((1..=MOST_BITS).contains(&to), &|sets| {
            for vector in sets.iter_mut().flatten() {
                vector.resize(to, false);
            }
        })
    };
    let finding = match (progress.current(), &scene, found) {
        (Some(Err(error)), ..) => sentence(error),
        (Some(_), Some(scene), Some((a, b))) => {
            format!(
                "Not Wheeler: the cycles of A{} and B{} read the same word, so those two are orthogonal. ({}.)",
                a + 1,
                b + 1,
                scene.summary.size()
            )
        }
        (Some(_), Some(scene), None) => {
            format!(
                "Wheeler: no two cycles read the same word, so no pair is orthogonal. ({}.)",
                scene.summary.size()
            )
        }
        _ => "Working…".into(),
    };
    let has_no_picture = matches!(progress.current(), Some(Err(_)));
    let onchange = {
        let binary = binary.clone();
        move |_| binary.set(!*binary)
    };
    let open = scene
        .as_ref()
        .map(|scene| scene.text.clone())
        .map(|text| store.callback(move |_| Action::OpenDocument(Document::from_text(&text))));
    html! {
        <div class="lab">
            <div class="settings">
                { paragraph("", IDEA) }
                <div class="sets">{ set(0) }{ set(1) }</div>
                <div class="buttons">
                    { button("", "Fewer bits", resize(bits - 1)) }
                    { button("", "More bits", resize(bits + 1)) }
                </div>
                <label class="check">
                    <input type="checkbox" checked={*binary} {onchange} />
                    { "Binary alphabet: 0, 1 and # as 00, 11 and 101" }
                </label>
                <p class="finding" aria-live="polite">{ finding }</p>
                { button("", "Open in the playground", open) }
            </div>
            <figure class={has_no_picture.then_some("stale")}>if let Some(scene) = scene { <GraphCanvas figure={Rc::new(Figure::new(&scene.view.graph, &scene.view.placement))} view={scene.view.clone()} areas={scene.parts.clone()} /> }</figure>
        </div>
    }
}

/// A vector that the set lacks, if there is one: the first counting down from all ones.
fn unused(set: &[Vec<bool>]) -> Vec<bool> {
    let bits = set[0].len();
    let mut all = (0..1u32 << bits)
        .rev()
        .map(|number| (0..bits).rev().map(|at| number >> at & 1 == 1).collect());
    all.find(|vector| !set.contains(vector))
        .unwrap_or_else(|| set[0].clone())
}
