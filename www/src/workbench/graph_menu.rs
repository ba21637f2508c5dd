//! The choice of which graph a list of strings, or a GFA file, stands for.

use wheeler::graph::GraphKind;
use wheeler::internal::lesson::document::GraphChoice;
use yew::prelude::*;

use crate::browser::value;
use crate::menu::Menu;
use crate::store::{Action, use_dispatch, use_select};

#[component]
pub(crate) fn GraphMenu() -> Html {
    let store = use_dispatch();
    let reading = use_select(|store| store.reading.clone().filter(|_| !store.input().is_blank()));
    let choice = use_select(|store| store.input().graph);

    let mut choices = reading
        .as_ref()
        .map(|reading| reading.choices.clone())
        .unwrap_or_default();
    // A graph that was chosen and does not suit must stay in the menu, so that it can be changed.
    let shown = match (choice, &reading) {
        (GraphChoice::Chosen(kind), _) => kind,
        (_, Some(reading)) if !choices.is_empty() => reading.graph,
        _ => return Html::default(),
    };
    if choices.is_empty() {
        choices = GraphKind::ALL.to_vec();
    } else if choices.iter().all(|kind| kind.name() != shown.name()) {
        choices.push(shown);
    }

    let option = |kind: &GraphKind| {
        html! { <option value={kind.name()}>{ title(*kind) }</option> }
    };
    let options: Html = choices.iter().map(option).collect();
    let on_choose = store.callback(move |name: String| {
        let kind = choices.iter().find(|kind| kind.name() == name);
        Action::ChooseGraph(*kind.unwrap_or(&shown))
    });
    let set_k = Callback::from(move |event: InputEvent| {
        if let Ok(k @ 1..) = value(&event).parse() {
            store.dispatch(Action::ChooseGraph(GraphKind::DeBruijn { k }));
        }
    });
    html! {
        <div class="field">
            <label class="field-name" for="graph">{ "Graph" }</label>
            <Menu id="graph" chosen={shown.name()} {on_choose}>{ options }</Menu>
            if let GraphKind::DeBruijn { k } = shown {
                <label for="k">{ "k" }</label>
                <input id="k" type="number" min="1" value={k.to_string()} oninput={set_k} />
            }
        </div>
    }
}

fn title(kind: GraphKind) -> &'static str {
    match kind {
        GraphKind::Given => "As given",
        GraphKind::Minimal => "Minimum DFA",
        GraphKind::Paths => "Paths, one for each string",
        GraphKind::Trie => "Trie",
        GraphKind::DeBruijn { .. } => "De Bruijn graph",
        GraphKind::Columns => "Columns of the alignment",
        _ => kind.name(),
    }
}
