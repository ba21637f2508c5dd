//! The square as a table.

use yew::prelude::*;

use crate::lighting::listed;
use crate::widgets::captioned;
use wheeler::internal::explain::scene::{Model, Pruning};

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub model: Model,
    pub pruned: bool,
}

/// Every pair, with what became of it.
#[component]
pub(super) fn PairTable(Props { model, pruned }: &Props) -> Html {
    let pointed = use_state(|| None);
    let cell = |pair: (u32, u32)| {
        let (pruning, point) = (model.pruning(pair), pointed.setter());
        let text = if *pruned {
            pruning.tag().into()
        } else {
            format!("{}, {}", model.state(pair.0).name, model.state(pair.1).name)
        };
        html! {
            <td
                class={classes!((*pruned && pruning == Pruning::Kept).then_some("kept"))}
                data-states={listed(&[pair.0, pair.1])}
                title={pruned.then(|| model.pruning_in_words(pair))}
                onpointerenter={move |_| point.set(Some(pair))}
            >
                { text }
            </td>
        }
    };
    let header = |scope: &'static str, state: u32| html! { <th {scope}>{ model.state(state).name.clone() }</th> };
    let states = 0..model.states.len() as u32;
    let row = |u| html! { <tr>{ header("row", u) }{ states.clone().map(|v| cell((u, v))).collect::<Html>() }</tr> };
    let legend = "Same: one state twice. Apart: the intervals do not overlap. Dot: one word alone reaches one of the two.";
    captioned(
        "Pairs",
        html! {
            <>
                <div class={classes!("pairs", (states.len() > 6).then_some("dense"))} tabindex="0">
                    <table>
                        <tr><td />{ states.clone().map(|v| header("col", v)).collect::<Html>() }</tr>
                        { states.clone().map(row).collect::<Html>() }
                    </table>
                </div>
                if *pruned {
                    <p class="caption reason">{ pointed.map_or(legend.into(), |pair| model.pruning_in_words(pair)) }</p>
                }
            </>
        },
    )
}
