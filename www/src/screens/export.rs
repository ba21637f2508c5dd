//! Downloads: one choice of what, and one of format.

use wasm_bindgen::JsValue;
use wheeler::Error;
use wheeler::internal::export::{Target, Written};
use wheeler::internal::format::Format;
use yew::prelude::*;

use crate::browser::{blob, download, rasterize};
use crate::glossary::paragraph;
use crate::job;
use crate::menu::Menu;
use crate::page::SaveButton;
use crate::runner::use_runner;
use crate::store::{use_dispatch, use_select};
use crate::widgets::{button, element, sentence};
use crate::workbench::{Exportable, exportables};

/// A kind of file.
#[derive(Clone, Copy)]
struct Kind {
    label: &'static str,
    target: Target,
    extension: &'static str,
}

/// PNG is made from the SVG.
const FIGURES: [Kind; 3] = [
    Kind {
        label: "SVG",
        target: Target::Svg,
        extension: "svg",
    },
    Kind {
        label: "PNG",
        target: Target::Svg,
        extension: "png",
    },
    Kind {
        label: "TikZ",
        target: Target::Tikz,
        extension: "tex",
    },
];

const WITH_SENTINEL: &str = "Edge list for the paper's tool";

const AUTOMATA: [(&str, Format); 8] = [
    ("Playground text", Format::Text),
    ("DOT", Format::Dot),
    ("JFLAP", Format::Jflap),
    ("JSON", Format::Json),
    ("Table", Format::Table),
    ("AT&T", Format::Att),
    ("Edge list", Format::EdgeList),
    (WITH_SENTINEL, Format::EdgeList),
];

fn kinds(exportable: &Exportable) -> Vec<Kind> {
    let mut kinds = Vec::new();
    if exportable.figure.is_some() {
        kinds.extend(FIGURES);
    }
    if exportable.automaton.is_some() {
        kinds.extend(AUTOMATA.map(|(label, format)| Kind {
            label,
            target: Target::Automaton(format),
            extension: format.extension(),
        }));
    }
    kinds
}

#[component]
pub(super) fn Export() -> Html {
    let runner = use_runner();
    use_select(|store| {
        (
            store.current().is_some(),
            store.current_sorting().is_some(),
            store.explanations.version,
        )
    });
    let all = exportables(&use_dispatch().store());
    let (title, label) = (use_state(String::new), use_state(String::new));
    // `None` while the file is being written.
    let said = use_state(|| Some(String::new()));

    let saving = html! {
        <div class="buttons">
            <SaveButton />
            { paragraph("muted", "Keeps the text, positions, order, title and note. Open brings it back.") }
        </div>
    };
    let Some(chosen) = all.iter().find(|it| it.title == *title).or(all.first()) else {
        return saving;
    };
    let kinds = kinds(chosen);
    let kind = *kinds
        .iter()
        .find(|kind| kind.label == *label)
        .unwrap_or(&kinds[0]);
    let subject = match kind.target {
        Target::Automaton(_) => &chosen.automaton,
        Target::Svg | Target::Tikz => &chosen.figure,
    };

    let name = format!("{}.{}", file_stem(&chosen.title), kind.extension);
    let write = subject.clone().map(|subject| {
        let (runner, said) = (runner.clone(), said.setter());
        Callback::from(move |_| {
            let job = job::Export {
                subject: subject.clone(),
                target: kind.target,
                sentinel: kind.label == WITH_SENTINEL,
            };
            said.set(None);
            let (said, name) = (said.clone(), name.clone());
            let done = Callback::from(move |result| {
                let (said, name) = (said.clone(), name.clone());
                wasm_bindgen_futures::spawn_local(async move {
                    said.set(Some(conclude(result, &name).await))
                });
            });
            runner.run(job, done);
        })
    });
    let cancel = {
        let said = said.setter();
        Callback::from(move |_| {
            runner.cancel();
            said.set(Some(String::new()));
        })
    };
    let outcome = match &*said {
        Some(said) => said.clone().into(),
        None => {
            html! { <span class="late">{ "Writing… " }{ button("link", "Cancel", cancel) }</span> }
        }
    };
    html! {
        <>
            <div class="export">
                { menu("What", all.iter().map(|it| &*it.title), &chosen.title, title.setter()) }
                { menu("Format", kinds.iter().map(|kind| kind.label), kind.label, label.setter()) }
                { button("primary", "Download", write) }
            </div>
            <p class="outcome" aria-live="polite">{ outcome }</p>
            { element("p", "muted", "A figure is written as the timeline shows it at this moment.") }
            <hr />
            { saving }
        </>
    }
}

fn menu<'a>(
    name: &'static str,
    options: impl Iterator<Item = &'a str>,
    chosen: &str,
    choose: UseStateSetter<String>,
) -> Html {
    let option = |text: &str| html! { <option key={text}>{ text }</option> };
    let id = format!("export-{}", name.to_ascii_lowercase());
    html! {
        <div>
            <label for={id.clone()}>{ name }</label>
            <Menu {id} chosen={chosen.to_owned()} on_choose={move |text| choose.set(text)}>{ options.map(option).collect::<Html>() }</Menu>
        </div>
    }
}

fn file_stem(title: &str) -> String {
    let words = title.split([' ', ',']).filter(|word| !word.is_empty());
    Vec::from_iter(words).join("-").to_ascii_lowercase()
}

/// Downloads what the worker wrote, and gives what to tell the user.
async fn conclude(result: Result<Written, Error>, name: &str) -> String {
    match result {
        Ok(written) => deliver(written, name)
            .await
            .unwrap_or_else(|_| format!("The browser could not make {name}.")),
        Err(error) => sentence(&error),
    }
}

/// Gives what the user should know about the file.
async fn deliver(written: Written, name: &str) -> Result<String, JsValue> {
    let is_png = name.ends_with(".png");
    let kind = if is_png || name.ends_with(".svg") {
        "image/svg+xml"
    } else {
        "application/octet-stream"
    };
    let mut file = blob(&written.text.into(), kind)?;
    if is_png {
        file = rasterize(&file).await?;
    }
    download(&file, name)?;
    Ok(written.note.map(|note| note.text).unwrap_or_default())
}
