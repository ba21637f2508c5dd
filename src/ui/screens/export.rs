//! Downloads: the whole document, each view as a figure, and each automaton in other tools'
//! formats.

use wasm_bindgen::JsValue;
use yew::prelude::*;

use crate::document::Document;
use crate::export::{Derived, Target, Written};
use crate::format::Format;
use crate::job::{Answer, Exported, Job, Reply};
use crate::ui::browser::{attached, blob, download, rasterize};
use crate::ui::editor::marked_drawing;
use crate::ui::runner::use_runner;
use crate::ui::store::{Handle, use_store};
use crate::ui::widgets::{button, paragraph, sentence};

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

pub(super) fn save_button(store: &Handle) -> Html {
    let document = store.document().clone();
    button(
        "primary",
        "Save as a file",
        Callback::from(move |_| drop(save(&document))),
    )
}

fn save(document: &Document) -> Result<(), JsValue> {
    if let Some(attachment) = &document.source.attachment {
        return download(
            &attached(attachment.id).ok_or(JsValue::NULL)?,
            &attachment.name,
        );
    }
    let name = Some(document.title.trim())
        .filter(|title| !title.is_empty())
        .unwrap_or("automaton");
    download(
        &blob(&document.to_json().into(), "application/json")?,
        &format!("{name}.wheeler.json"),
    )
}

#[component]
pub(super) fn Export() -> Html {
    let (store, sentinel) = (use_store(), use_state(|| false));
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
        let figure = |view: &crate::view::View, title: &str| {
            Some(Exported::Figure(view.clone(), title.into()))
                .filter(|_| !view.graph.nodes.is_empty())
        };
        rows.push(row(
            "Minimum DFA",
            figure(&scene.minimal, "Minimum DFA"),
            derived(Derived::Minimal),
        ));
        rows.extend((scene.summary.states > 0).then(|| {
            row(
                "Co-lex intervals",
                Some(Exported::Chart(scene.axis.chart.clone())),
                None,
            )
        }));
        rows.extend((scene.square_size.states > 0).then(|| {
            row(
                "Pruned square",
                figure(&scene.square, "Pruned square"),
                derived(Derived::Square),
            )
        }));
        rows.extend(scene.summary.proof.is_none().then(|| {
            row(
                "Wheeler DFA",
                derived(Derived::WheelerDfa),
                derived(Derived::WheelerDfa),
            )
        }));
    }
    let onchange = {
        let sentinel = sentinel.clone();
        move |_| sentinel.set(!*sentinel)
    };
    html! {
        <>
            <div class="buttons">
                { save_button(&store) }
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
