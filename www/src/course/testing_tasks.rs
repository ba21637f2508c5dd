//! The tasks of the chapters on languages that are not Wheeler.

use yew::prelude::*;

use super::frame::{Frame, TaskProps, state_buttons, toggled, use_specimen};
use crate::chips::{Chips, Move};
use crate::figure::ChartView;
use crate::lessons::graph_figure;
use crate::page::square_figure;
use crate::widgets::{button, captioned, word};
use wheeler::State;
use wheeler::internal::explain::scene::{Axis, Model, split_word};
use wheeler::internal::figure::Role;
use wheeler::internal::lesson::course::{Specimen, mark_next_word, mark_pair};
use wheeler::internal::lesson::exercise::Marking;

fn model(specimen: &Specimen) -> &Model {
    specimen
        .scene
        .model
        .as_ref()
        .expect("the course's automata are tiny")
}

fn intervals(title: &str, axis: Axis) -> Html {
    captioned(
        title,
        html! { <ChartView axis={std::rc::Rc::new(axis)} current=false /> },
    )
}

#[component]
pub(super) fn ContinueChain(props: &TaskProps) -> Html {
    let specimen = use_specimen(props.automaton);
    let row = use_state(|| props.given.to_vec());
    let marking = use_state(|| None);
    let remaining: Vec<&str> = props
        .words
        .iter()
        .copied()
        .filter(|word| !row.contains(word))
        .collect();

    let offer = |&picked: &&'static str| {
        let result = mark_next_word(picked, &remaining);
        let is_last = remaining.len() == 1;
        let (row, marking) = (row.clone(), marking.setter());
        let onclick = Callback::from(move |_| {
            if result.is_right {
                row.set([&row[..], &[picked]].concat());
            }
            marking.set((is_last || !result.is_right).then(|| result.clone()));
        });
        button("pick", picked, onclick)
    };
    // The buttons stay in their places, so that a keyboard keeps its focus.
    let used = |picked: &&str| html! { <button type="button" class="pick" aria-disabled="true">{ *picked }</button> };
    let controls = props.words.iter().map(|picked| {
        if row.contains(picked) {
            used(picked)
        } else {
            offer(picked)
        }
    });

    let minimal = &specimen.scene.minimal;
    let run = |text: &&str| {
        let state = model(&specimen).run(&split_word(&model(&specimen).alphabet, text).ok()?)?;
        let node = &minimal.graph.nodes[minimal
            .states
            .iter()
            .position(|states| *states == [state])?];
        Some(html! { <li class={node.role.class()}><b>{ &node.label }</b>{ word("", text) }</li> })
    };
    let runs =
        html! { <ol class="runs centred">{ row.iter().filter_map(run).collect::<Html>() }</ol> };
    let figures = html! {
        <>
            { graph_figure("The automaton", minimal.clone()) }
            { captioned("Its words in co-lex order, each under the state that it reaches", runs) }
        </>
    };
    html! {
        <Frame lesson={props.lesson.clone()} {figures} controls={controls.collect::<Html>()} marking={Option::clone(&marking)} />
    }
}

#[component]
pub(super) fn FindPair(props: &TaskProps) -> Html {
    let specimen = use_specimen(props.automaton);
    let picked = use_state(Vec::<State>::new);
    let marking = match picked[..] {
        [u, v] => Some(mark_pair(&specimen, (u, v))),
        _ => None,
    };
    let on_pick = Callback::from({
        let picked = picked.clone();
        move |state| {
            let begins_anew = picked.len() == 2 && !picked.contains(&state);
            picked.set(if begins_anew {
                vec![state]
            } else {
                toggled(&picked, state)
            });
        }
    });

    let scene = &specimen.scene;
    let mut axis = Axis::clone(&scene.axis);
    for (bar, state) in axis.chart.bars.iter_mut().zip(&axis.states) {
        bar.role = match picked.iter().position(|other| other == state) {
            Some(0) => Role::U,
            Some(_) => Role::V,
            None => Role::Plain,
        };
    }
    let is_solved = marking.as_ref().is_some_and(|marking| marking.is_right);
    let figures = html! {
        <>
            <div class="pair">
                { graph_figure("Minimum DFA", scene.minimal.without_cycle()) }
                if is_solved { { captioned("Pruned square", square_figure(scene, 1.2)) } }
            </div>
            { intervals("Intervals", axis) }
        </>
    };
    let named = |&state: &State| (state, model(&specimen).state(state).name.clone());
    let controls = state_buttons(
        scene.axis.states.iter().map(named).collect(),
        &picked,
        on_pick,
    );
    html! { <Frame lesson={props.lesson.clone()} {figures} {controls} {marking} /> }
}

#[component]
pub(super) fn OrderAlphabet(props: &TaskProps) -> Html {
    let original = use_specimen(props.automaton);
    let order = use_state(|| original.nfa.alphabet().names().to_vec());
    let marking = use_state(|| None);
    let specimen = use_memo(Vec::clone(&order), |order| {
        let mut reordered = original.nfa.clone();
        reordered.prefer_order(order);
        Specimen::of(reordered)
    });
    let on_move = Callback::from({
        let (order, marking) = (order.clone(), marking.setter());
        move |request: Move| {
            order.set(request.applied_to(&order));
            marking.set(None);
        }
    });
    let scene = &specimen.scene;
    let result = match &scene.summary.proof {
        Some(proof) => Marking::wrong(format!("Their words still alternate: {}", proof.chain())),
        None => Marking::right(""),
    };
    let check = Callback::from({
        let marking = marking.setter();
        move |_| marking.set(Some(result.clone()))
    });
    let figures = html! {
        <>
            { graph_figure("Minimum DFA", scene.minimal.clone()) }
            { intervals(&format!("Intervals: width {}", scene.summary.width), Axis::clone(&scene.axis)) }
        </>
    };
    let controls = html! { <><Chips names={Vec::clone(&order)} {on_move} />{ button("primary", "Check", check) }</> };
    html! { <Frame lesson={props.lesson.clone()} {figures} {controls} marking={Option::clone(&marking)} /> }
}
