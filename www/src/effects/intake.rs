//! Files and text that are opened, dropped or pasted.

use std::cell::Cell;
use std::rc::Rc;

use gloo_events::{EventListener, EventListenerOptions};
use js_sys::JsString;
use wasm_bindgen::prelude::*;
use web_sys::{Blob, ClipboardEvent, DataTransfer, File, FileList};
use yew::prelude::*;

use super::keep_again;
use crate::browser::{self, closest};
use crate::job::{Import, Imported, Reply};
use crate::lesson::{open_kept, take_hand_ins};
use crate::runner::Runner;
use crate::store::{Action, Dispatcher, Toast, use_select_from};
use crate::widgets::with_advice;
use wheeler::Error;
use wheeler::internal::lesson::document::{LONGEST_TEXT, Link};

const PASTED: &str = "The pasted text";

/// Opens files. What cannot be read leaves the present work alone.
#[derive(Clone)]
pub(crate) struct Intake {
    store: Dispatcher,
    /// The worker that will analyse the file. It reads the file too, so that is done once.
    full: Runner,
    is_reading: Rc<Cell<bool>>,
}

impl PartialEq for Intake {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.is_reading, &other.is_reading)
    }
}

#[hook]
pub(crate) fn use_intake(store: &Dispatcher, full: &Runner, is_enabled: bool) -> Intake {
    let intake = Intake {
        store: store.clone(),
        full: full.clone(),
        is_reading: use_memo((), |()| Cell::new(false)),
    };
    let is_importing = use_select_from(store, |store| store.importing.is_some());
    use_memo(is_importing, |&is_importing| {
        if !is_importing {
            intake.abandon();
        }
    });
    use_effect_with(is_enabled, {
        let intake = intake.clone();
        move |&is_enabled| {
            let listeners = is_enabled.then(|| intake.listen());
            move || drop(listeners)
        }
    });
    intake
}

impl Intake {
    /// Marks `files` if they are hand-ins, and otherwise opens the first.
    pub fn open(&self, files: &FileList) {
        let intake = self.clone();
        let open = move |file: File| intake.import(file.clone().into(), file.name());
        take_hand_ins(&self.store, files, open.into());
    }

    /// Opens a JavaScript string as if it were a file.
    pub fn open_text(&self, text: &JsValue, name: &str) {
        if let Ok(blob) = browser::blob(text, "text/plain") {
            self.import(blob, name.into());
        }
    }

    /// Opens `text` if it is a link to the playground. Gives whether it is.
    pub fn open_link(&self, text: &str) -> bool {
        let Some(fragment) = Link::pasted(text) else {
            return false;
        };
        let arrival = browser::arrive_at(Link::without(fragment, &["embed"]));
        self.store.dispatch(Action::Navigate(arrival));
        true
    }

    fn abandon(&self) {
        if self.is_reading.take() {
            self.full.cancel();
        }
    }

    fn import(&self, file: Blob, name: String) {
        self.abandon();
        self.store.dispatch(Action::StartImport(name.clone()));
        let job = Import {
            name: name.clone(),
            id: browser::random_name(),
        };
        self.full.prepare();
        self.is_reading.set(true);

        let (intake, kept) = (self.clone(), file.clone());
        let listener = Callback::from(move |reply| {
            if let Reply::Done(result) = reply {
                intake.is_reading.set(false);
                intake.conclude(result, &kept, &name);
            }
        });
        self.full.follow_on(job, Some(file), listener);
    }

    fn conclude(&self, result: Result<Imported, Error>, file: &Blob, name: &str) {
        let refuse = |error: Error, offer| {
            let text = format!("{name} was not opened: {}", with_advice(&error));
            self.store.dispatch(Action::AbandonImport);
            self.store
                .dispatch(Action::ShowToast(Toast { text, offer }));
        };
        match result {
            Ok(Imported {
                lesson: Some(text), ..
            }) => open_kept(&self.store, &text, None),
            Ok(Imported {
                document,
                fault: Some(error),
                ..
            }) => {
                if !self.open_link(&document.source.text) {
                    let can_be_mended = document.source.attachment.is_none();
                    refuse(error, can_be_mended.then(|| document.into()));
                }
            }
            Ok(Imported { document, note, .. }) => {
                if let Some(attachment) = &document.source.attachment {
                    let store = self.store.clone();
                    let warn = move || keep_again(&store);
                    browser::attach(&attachment.id, file, warn);
                }
                self.store.dispatch(Action::OpenDocument(document));
                if let Some(note) = note {
                    self.store.dispatch(Action::say(note.text));
                }
            }
            Err(error) => refuse(error, None),
        }
    }

    fn listen(&self) -> [EventListener; 3] {
        ["dragover", "drop", "paste"].map(|name| {
            let intake = self.clone();
            let options = EventListenerOptions::enable_prevent_default();
            EventListener::new_with_options(&browser::document(), name, options, move |event| {
                let data = match name {
                    "drop" => event.unchecked_ref::<DragEvent>().data_transfer(),
                    "paste" => event.unchecked_ref::<ClipboardEvent>().clipboard_data(),
                    // Without this, the browser allows no drop.
                    _ => return event.prevent_default(),
                };
                if data.is_some_and(|data| intake.take(event, &data)) {
                    event.prevent_default();
                }
            })
        })
    }

    /// Takes a file or a text, unless the field that it was aimed at can. Whether it did.
    fn take(&self, event: &Event, data: &DataTransfer) -> bool {
        if closest(event, "input, textarea:not(#source)").is_some() {
            return false;
        }
        // As a JavaScript string, a huge text is never copied into the page's memory.
        let text = browser::call(data, "getData", &["text/plain".into()]);
        let text: JsString = text.unwrap_or_else(|| "".into()).unchecked_into();
        let length = text.length() as usize;

        // A spreadsheet's cells come both as text and as a picture.
        if let Some(files) = data.files()
            && let Some(file) = files.get(0)
            && (length == 0 || !file.type_().starts_with("image/"))
        {
            self.open(&files);
            return true;
        }
        let fits_text_box = closest(event, "#source").is_some() && length < LONGEST_TEXT;
        if length < LONGEST_TEXT && self.open_link(&String::from(&text)) {
            return true;
        }
        if length == 0 || fits_text_box {
            return false;
        }
        self.open_text(&text, PASTED);
        true
    }
}
