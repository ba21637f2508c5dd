//! The proof that a language is Wheeler: its minimum Wheeler DFA, and which states had to be split.

use std::rc::Rc;

use yew::prelude::*;

use super::parts::{LARGE, SceneProps, unanswered};
use crate::downloads::Downloads;
use crate::figure::{GraphView, TwoRowsView};
use crate::glossary::{explained, paragraph};
use crate::job::{Exported, FindWheelerDfa};
use crate::marked::minimal_dfa;
use crate::runner::use_job;
use crate::store::{Handle, use_store};
use crate::widgets::{captioned, element, word};
use wheeler::internal::explain::scene::{Scene, Splitting};
use wheeler::internal::export::Derived;
use wheeler::internal::figure::Role;
use wheeler::internal::numbers::counted;

const IDEA: &str = "\
    The minimum Wheeler DFA accepts the same words. In its order each label's targets lie together, \
    and edges with one label never cross.";

const LEGEND: &str = " \
    Above each state is the state of the minimum DFA that it copies, and under it are its shortest \
    words.";

const LISTED_SPLITS: usize = 3;

/// With more states, the picture needs the whole width.
const MOST_BESIDE_MINIMUM: u64 = 12;

#[component]
pub(crate) fn WheelerProof(SceneProps { scene }: &SceneProps) -> Html {
    let store = use_store();
    let progress = use_job(FindWheelerDfa(store.input().clone()));
    let splitting = match progress.current() {
        Some(Ok(splitting)) => Some(&**splitting),
        _ => None,
    };
    let is_drawn = splitting.is_none_or(|splitting| splitting.picture.is_some());
    let legend = if is_drawn { LEGEND } else { "" };
    html! {
        <div class="lesson">
            <div class="telling">
                <h3>{ "The proof: an automaton that can be sorted" }</h3>
                { paragraph("", &format!("{IDEA}{legend}")) }
                if let Some(splitting) = splitting {
                    { element("p", "finding", explained(&size_in_words(scene, splitting))) }
                    { splits(splitting) }
                } else {
                    { unanswered(&progress) }
                }
            </div>
            if let Some(splitting) = splitting {
                { figures(&store, scene, splitting) }
                <div class="transport"><span class="gap" />{ downloads(&store, splitting) }</div>
            }
        </div>
    }
}

pub(super) fn size_in_words(scene: &Scene, splitting: &Splitting) -> String {
    let remark = match splitting.picture {
        None => " That is too many to draw.",
        Some(_) if splitting.splits.is_empty() => " No state had to be split.",
        Some(_) => "",
    };
    format!(
        "It has {} and {}, where the minimum DFA has {}.{remark}",
        counted(splitting.states, "state"),
        counted(splitting.transitions, "transition"),
        counted(scene.summary.states, "state"),
    )
}

pub(super) fn downloads(store: &Handle, splitting: &Splitting) -> Html {
    let subject = Exported::Derived(store.input().clone(), Derived::WheelerDfa);
    let figure = splitting.picture.as_ref().map(|_| subject.clone());
    html! { <Downloads title="Wheeler DFA" {figure} automaton={Some(subject)} /> }
}

fn splits(splitting: &Splitting) -> Html {
    let listed = splitting.splits.iter().take(LISTED_SPLITS).map(|split| {
        let reason = format!(" is split in {}, because {}.", split.copies, split.reason);
        html! { <li>{ word("role-both", &split.name) }{ reason }</li> }
    });
    let unlisted = splitting.splits.len().saturating_sub(LISTED_SPLITS) as u64;
    html! {
        <ul class="splits">
            { listed.collect::<Html>() }
            if unlisted > 0 { <li>{ format!("The same goes for {}, marked below.", counted(unlisted, "other state")) }</li> }
        </ul>
    }
}

fn figures(store: &Handle, scene: &Scene, splitting: &Splitting) -> Html {
    let Some(picture) = splitting.picture.as_ref().filter(|_| splitting.states > 0) else {
        return Html::default();
    };
    let role = |name: Option<&String>| {
        let is_split = splitting
            .splits
            .iter()
            .any(|split| Some(&split.name) == name);
        if is_split { Role::Both } else { Role::Plain }
    };
    let mut rows = picture.in_order(&picture.numbered_order());
    for column in &mut rows.columns {
        column.node.role = role(column.node.tag.as_ref());
    }
    let mut minimal = Rc::unwrap_or_clone(minimal_dfa(store, scene));
    for node in &mut minimal.graph.nodes {
        node.role = role(Some(&node.label));
    }
    html! {
        <div class="figures lopsided">
            if splitting.states <= MOST_BESIDE_MINIMUM { { captioned("Minimum DFA", html! { <GraphView view={Rc::new(minimal)} current=false largest={LARGE} /> }) } }
            { captioned("Minimum Wheeler DFA", html! { <TwoRowsView rows={Rc::new(rows)} /> }) }
        </div>
    }
}
