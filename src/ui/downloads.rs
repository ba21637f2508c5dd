//! The buttons that download one figure or automaton.

use wasm_bindgen::JsValue;
use yew::prelude::*;

use super::browser::{blob, download, rasterize};
use super::runner::use_runner;
use super::widgets::{button, sentence};
use crate::export::{Target, Written};
use crate::format::Format;
use crate::job::{Answer, Exported, Job, Reply};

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
    let (runner, said, busy) = (use_runner(), use_state(String::new), use_state(|| false));
    let offer = |label: &'static str,
                 subject: &Exported,
                 target: Target,
                 extension: &'static str| {
        let job = Job::Export {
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
            move |reply| {
                let (Reply::Done(result), said, name) = (reply, said.clone(), name.clone()) else {
                    return;
                };
                working.set(false);
                wasm_bindgen_futures::spawn_local(async move {
                    said.set(match result {
                        Ok(Answer::Written(written)) => deliver(written, &name)
                            .await
                            .unwrap_or_else(|_| format!("The browser could not make {name}.")),
                        other => other.err().as_ref().map(sentence).unwrap_or_default(),
                    });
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

/// Gives what the user should know about the file.
async fn deliver(written: Written, name: &str) -> Result<String, JsValue> {
    let (picture, png) = (name.ends_with(".svg"), name.ends_with(".png"));
    let file = blob(
        &written.text.into(),
        if picture || png {
            "image/svg+xml"
        } else {
            "application/octet-stream"
        },
    )?;
    download(&if png { rasterize(&file).await? } else { file }, name)?;
    Ok(written.note.map(|note| note.text).unwrap_or_default())
}
