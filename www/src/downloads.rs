//! The buttons that download one figure or automaton.

use wasm_bindgen::JsValue;
use yew::prelude::*;

use super::browser::{blob, download, rasterize};
use super::runner::use_runner;
use super::widgets::{button, sentence};
use crate::job::{Export, Exported};
use wheeler::Error;
use wheeler::internal::export::{Target, Written};
use wheeler::internal::format::Format;

/// Each button's label, what it writes, and the file's extension. PNG is made from the SVG.
const FIGURES: [(&str, Target, &str); 3] = [
    ("SVG", Target::Svg, "svg"),
    ("PNG", Target::Svg, "png"),
    ("TikZ", Target::Tikz, "tex"),
];
const AUTOMATA: [(&str, Format); 3] = [
    ("DOT", Format::Dot),
    ("JFLAP", Format::Jflap),
    ("Edge list", Format::EdgeList),
];

/// One thing that can be exported, as a figure or as an automaton or both.
#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub title: &'static str,
    pub figure: Option<Exported>,
    #[prop_or_default]
    pub automaton: Option<Exported>,
    #[prop_or_default]
    pub sentinel: bool,
}

#[component]
pub(super) fn Downloads(props: &Props) -> Html {
    let runner = use_runner();
    let said = use_state(String::new);
    let busy = use_state(|| false);
    let offer = |label: &'static str,
                 subject: &Exported,
                 target: Target,
                 extension: &'static str| {
        let job = Export {
            subject: subject.clone(),
            target,
            sentinel: props.sentinel && target == Target::Automaton(Format::EdgeList),
        };
        let name = format!(
            "{}.{extension}",
            props.title.to_ascii_lowercase().replace(' ', "-")
        );
        let (runner, said, working) = (runner.clone(), said.setter(), busy.setter());
        let finish = Callback::from({
            let working = working.clone();
            move |result| {
                working.set(false);
                let (said, name) = (said.clone(), name.clone());
                wasm_bindgen_futures::spawn_local(async move {
                    said.set(conclude(result, &name).await);
                });
            }
        });
        let onclick = move |_| {
            working.set(true);
            runner.run(job.clone(), finish.clone());
        };
        html! { <button type="button" aria-label={format!("{} as {label}", props.title)} {onclick}>{ label }</button> }
    };
    let figures = props.figure.iter().flat_map(|subject| {
        FIGURES.map(|(label, target, extension)| offer(label, subject, target, extension))
    });
    let automata = props.automaton.iter().flat_map(|subject| {
        AUTOMATA.map(|(label, format)| {
            offer(
                label,
                subject,
                Target::Automaton(format),
                format.extension(),
            )
        })
    });
    let cancel = {
        let (runner, busy) = (runner.clone(), busy.setter());
        Callback::from(move |_| {
            runner.cancel();
            busy.set(false);
        })
    };
    html! {
        <div class="downloads">
            <div class="buttons">{ figures.collect::<Html>() }</div>
            <div class="buttons">{ automata.collect::<Html>() }</div>
            <p class="outcome" aria-live="polite">
                if *busy {
                    <span class="late">{ "Writing… " }{ button("link", "Cancel", cancel) }</span>
                } else {
                    { (*said).clone() }
                }
            </p>
        </div>
    }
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
