//! Files and text that are opened, dropped or pasted, and the undo keys.

use gloo_events::{EventListener, EventListenerOptions};
use js_sys::{JsString, Reflect};
use wasm_bindgen::prelude::*;
use web_sys::{Blob, ClipboardEvent, DataTransfer, File};
use yew::prelude::*;

use crate::document::LONGEST_TEXT;
use crate::job::{Answer, Job, Reply};
use crate::ui::browser::{self, closest};
use crate::ui::runner::use_runner;
use crate::ui::store::{Action, Handle, Toast};

const PASTED: &str = "The pasted text";

/// Opens a file under a name. What cannot be read leaves the present work alone.
#[derive(Clone, PartialEq)]
pub(in crate::ui) struct Intake(Callback<(Blob, String)>);

impl Intake {
    pub fn open(&self, file: File) {
        let name = file.name();
        self.0.emit((file.into(), name));
    }

    /// Takes a file, or text of at least `shortest` characters. Whether it took anything.
    fn take(&self, data: &DataTransfer, shortest: usize) -> bool {
        // As a JavaScript string, a huge text is never copied into the page's memory.
        let text = Reflect::get(data, &"getData".into()).ok().and_then(|get| {
            get.unchecked_into::<js_sys::Function>()
                .call1(data, &"text/plain".into())
                .ok()
        });
        let text: JsString = text.unwrap_or_else(|| "".into()).unchecked_into();
        match (
            data.files().and_then(|files| files.get(0)),
            text.length() as usize,
        ) {
            // A spreadsheet's cells come both as text and as a picture.
            (Some(file), length) if length == 0 || !file.type_().starts_with("image/") => {
                self.open(file)
            }
            (_, length) if length >= shortest => browser::blob(&text, "text/plain")
                .into_iter()
                .for_each(|text| self.0.emit((text, PASTED.into()))),
            _ => return false,
        }
        true
    }
}

#[hook]
pub(in crate::ui) fn use_intake(store: &Handle) -> Intake {
    let (runner, dispatcher) = (use_runner(), store.dispatcher());
    // The worker goes when the file is in or unwanted, and with it the memory that a large file
    // took.
    use_effect_with(store.importing.is_some(), {
        let runner = runner.clone();
        move |&importing| {
            if !importing {
                runner.cancel();
            }
        }
    });
    let intake = Intake(use_callback((), move |(file, name): (Blob, String), ()| {
        dispatcher.dispatch(Action::Importing(Some(name.clone())));
        let (job, dispatcher, kept) = (
            Job::Import { name: name.clone() },
            dispatcher.clone(),
            file.clone(),
        );
        runner.run_on(
            job,
            Some(file),
            Callback::from(move |reply| {
                if let Reply::Done(result) = reply {
                    dispatcher.dispatch(Action::Importing(None));
                    conclude(result, &kept, &name)
                        .into_iter()
                        .for_each(|action| dispatcher.dispatch(action));
                }
            }),
        );
    }));
    use_effect_with(store.embed, {
        let (intake, store) = (intake.clone(), store.clone());
        move |&embed| {
            let listeners = (!embed).then(|| listen(&intake, &store));
            move || drop(listeners)
        }
    });
    intake
}

fn conclude(result: Result<Answer, crate::Error>, file: &Blob, name: &str) -> Vec<Action> {
    let refuse = |error, offer| {
        vec![Action::Toast(Some(Toast {
            text: format!("{name} was not opened: {error}"),
            offer,
        }))]
    };
    match result {
        Ok(Answer::Imported {
            document,
            fault: Some(error),
            ..
        }) => refuse(
            error,
            document
                .source
                .attachment
                .is_none()
                .then(|| document.into()),
        ),
        Ok(Answer::Imported {
            mut document, note, ..
        }) => {
            document
                .source
                .attachment
                .iter_mut()
                .for_each(|attachment| attachment.id = browser::attach(file.clone()));
            [Action::Load(*document)]
                .into_iter()
                .chain(note.map(|note| Action::say(note.text)))
                .collect()
        }
        Ok(_) => Vec::new(),
        Err(error) => refuse(error, None),
    }
}

fn listen(intake: &Intake, store: &Handle) -> [EventListener; 4] {
    let on = |name: &'static str, handled: Box<dyn Fn(&Event) -> bool>| {
        EventListener::new_with_options(
            &browser::document(),
            name,
            EventListenerOptions::enable_prevent_default(),
            move |event| {
                if handled(event) {
                    event.prevent_default();
                }
            },
        )
    };
    // The text box takes what it can hold by itself, and other fields take everything.
    let offer = |data: fn(&Event) -> Option<DataTransfer>| {
        let intake = intake.clone();
        Box::new(move |event: &Event| {
            let shortest = if closest(event, "#source").is_some() {
                LONGEST_TEXT
            } else {
                1
            };
            closest(event, "input, textarea:not(#source)").is_none()
                && data(event).is_some_and(|data| intake.take(&data, shortest))
        })
    };
    let store = store.dispatcher();
    let undo = move |event: &Event| {
        let Some(keys) = event.dyn_ref::<KeyboardEvent>() else {
            return false;
        };
        if !(keys.ctrl_key() || keys.meta_key()) || closest(event, "input, dialog").is_some() {
            return false;
        }
        match keys.key().as_str() {
            "z" | "Z" if !keys.shift_key() => store.dispatch(Action::Undo),
            "z" | "Z" | "y" => store.dispatch(Action::Redo),
            _ => return false,
        }
        true
    };
    [
        on("dragover", Box::new(|_| true)),
        on(
            "drop",
            offer(|event| event.unchecked_ref::<DragEvent>().data_transfer()),
        ),
        on(
            "paste",
            offer(|event| event.unchecked_ref::<ClipboardEvent>().clipboard_data()),
        ),
        on("keydown", Box::new(undo)),
    ]
}
