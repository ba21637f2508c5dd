//! Downloads: the whole document, each view as a figure, and each automaton in other tools'
//! formats.

use yew::prelude::*;

use crate::downloads::Downloads;
use crate::glossary::paragraph;
use crate::job::Exported;
use crate::marked::{marked_drawing, minimal_dfa};
use crate::page::SaveButton;
use crate::store::use_store;
use wheeler::internal::export::Derived;

#[component]
pub(super) fn Export() -> Html {
    let store = use_store();
    let sentinel = use_state(|| false);
    let document = store.document();
    let row = |title: &'static str, figure: Option<Exported>, automaton: Option<Exported>| {
        html! { <li><h3>{ title }</h3><Downloads {title} {figure} {automaton} sentinel={*sentinel} /></li> }
    };
    let derived = |derived| Some(Exported::Derived(document.source.clone(), derived));
    let mut rows = Vec::new();
    if !document.source.is_blank() {
        let figure = document
            .drawn
            .then(|| Exported::Figure(marked_drawing(&store), "Drawing".into()));
        rows.push(row(
            "Drawing",
            figure,
            Some(Exported::Input(document.clone())),
        ));
    }
    if let Some(scene) = store.current() {
        let figure = |view: &wheeler::internal::figure::view::View, title: &str| {
            Some(Exported::Figure(view.clone(), title.into()))
                .filter(|_| !view.graph.nodes.is_empty())
        };
        rows.push(row(
            "Minimum DFA",
            figure(&minimal_dfa(&store, scene), "Minimum DFA"),
            derived(Derived::Minimal),
        ));
        if scene.summary.states > 0 {
            let chart = Exported::Chart(scene.axis.chart.clone());
            rows.push(row("Co-lex intervals", Some(chart), None));
        }
        if scene.square_size.states > 0 {
            let square = figure(&scene.square, "Pruned square");
            rows.push(row("Pruned square", square, derived(Derived::Square)));
        }
        if scene.summary.proof.is_none() {
            let wheeler_dfa = derived(Derived::WheelerDfa);
            rows.push(row("Wheeler DFA", wheeler_dfa.clone(), wheeler_dfa));
        }
    }
    if let Some(sorting) = store.current_sorting()
        && let Some(picture) = sorting
            .picture
            .as_ref()
            .filter(|picture| !picture.states.is_empty())
    {
        let mut drawn = picture.in_order(&sorting.order);
        if let Some(clash) = sorting.clash() {
            clash.mark_rows(picture, &mut drawn);
        }
        rows.push(row("Two rows", Some(Exported::TwoRows(drawn)), None));
    }
    let onchange = {
        let sentinel = sentinel.clone();
        move |_| sentinel.set(!*sentinel)
    };
    html! {
        <>
            <div class="buttons">
                <SaveButton />
                { paragraph("muted", "Keeps the text, positions, order, title and note. Open brings it back.") }
            </div>
            <ul class="exports">{ rows.into_iter().collect::<Html>() }</ul>
            <label class="check">
                <input type="checkbox" checked={*sentinel} {onchange} />
                { "Give edge lists a sentinel, so that the paper's own tool accepts them" }
            </label>
        </>
    }
}
