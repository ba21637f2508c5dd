//! A lecturer's side of homework: a class's hand-ins come in, and a table of marks goes out.

use wasm_bindgen_futures::JsFuture;
use web_sys::{Blob, File, FileList, HtmlInputElement};
use wheeler::Error;
use wheeler::internal::lesson::{Grade, HandIn, Mark, Marks, Shipped, Source, Student};
use wheeler::internal::numbers::counted;
use yew::prelude::*;

use super::kept_lessons;
use crate::browser::save_text;
use crate::job::MarkClass;
use crate::runner::use_job;
use crate::store::{Action, Dispatcher, use_dispatch};
use crate::widgets::{button, element, sentence};

const NOT_PROOF: &str = "\
    Each answer was marked again, so a file cannot claim a score. This is not proof against \
    cheating: a student can edit the file, or ask the playground for the answer.";

/// A hand-in shows what it is within this many bytes.
const GLANCE: i32 = 100;

async fn text(blob: &Blob) -> Result<String, Error> {
    if blob.size() > HandIn::LONGEST as f64 {
        return Err(Error::new("this is too large to be a hand-in"));
    }
    let text = JsFuture::from(blob.text()).await.ok();
    let text = text.and_then(|text| text.as_string());
    text.ok_or_else(|| Error::new("the browser could not read this"))
}

async fn is_hand_in(file: &File) -> bool {
    match file.slice_with_i32_and_i32(0, GLANCE) {
        Ok(start) => text(&start)
            .await
            .is_ok_and(|start| start.contains(HandIn::SIGN)),
        Err(_) => false,
    }
}

async fn mark(store: &Dispatcher, files: Vec<File>) {
    let mut texts = Vec::new();
    for file in files {
        texts.push((file.name(), text(&file).await));
    }
    store.dispatch(Action::MarkHandIns(texts.into()));
}

fn listed(files: &FileList) -> Vec<File> {
    (0..files.length()).filter_map(|at| files.get(at)).collect()
}

/// Marks `files` if a hand-in is among them. Otherwise `open` gets the first.
pub(crate) fn take_hand_ins(store: &Dispatcher, files: &FileList, open: Callback<File>) {
    let (store, files) = (store.clone(), listed(files));
    wasm_bindgen_futures::spawn_local(async move {
        for file in &files {
            if is_hand_in(file).await {
                return mark(&store, files).await;
            }
        }
        if let Some(first) = files.into_iter().next() {
            open.emit(first);
        }
    });
}

#[component]
pub(super) fn HandInPicker() -> Html {
    let store = use_dispatch();
    let onchange = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        let (store, files) = (store.clone(), input.files().as_ref().map(listed));
        // So that the same files can be chosen again.
        input.set_value("");
        wasm_bindgen_futures::spawn_local(async move {
            mark(&store, files.unwrap_or_default()).await;
        });
    };
    html! {
        <label class="dropzone">
            <input type="file" multiple=true {onchange} />
            <strong>{ "Mark a class's hand-ins" }</strong>
            <span>{ "For the lecturer: choose all the files, or drop them anywhere on the page." }</span>
        </label>
    }
}

#[component]
pub(crate) fn ClassMarks() -> Html {
    let (files, lesson) =
        crate::store::use_select(|store| (store.hand_ins.clone(), store.lesson.clone()));
    let lessons = use_memo(lesson, |lesson| match lesson {
        Some(place) => vec![place.source.clone()],
        None => {
            let kept = kept_lessons()
                .into_iter()
                .map(|text| Source::Text(text.into()));
            kept.chain(Shipped::ALL.map(Source::Shipped)).collect()
        }
    });
    let lessons = Vec::clone(&lessons);
    let progress = use_job(MarkClass { lessons, files });
    let (marks, csv) = match progress.current() {
        Some(Ok(answer)) => &**answer,
        Some(Err(error)) => return html! { <p class="empty" role="alert">{ sentence(error) }</p> },
        None => return element("p", "empty", "Marking…"),
    };
    let (name, csv) = (format!("{} - marks.csv", marks.title), csv.clone());
    // The first character tells a spreadsheet that the file is UTF-8.
    let save = Callback::from(move |_| save_text(&format!("\u{feff}{csv}"), &name));
    let set_aside = marks.set_aside.iter().map(|(file, error)| {
        html! { <li><b>{ file }</b>{ " was not marked: " }{ error.to_string() }</li> }
    });
    let faults = marks
        .faults
        .iter()
        .map(|fault| element("li", "", format!("In the lesson, {fault}")));
    html! {
        <>
            <div class="buttons">
                <h3>{ format!("{}: {}", marks.title, counted(marks.students.len() as u64, "student")) }</h3>
                <span class="gap" />
                { button("primary", "Save as CSV", save) }
            </div>
            if marks.set_aside.len() + marks.faults.len() > 0 {
                <ul class="broken" role="alert">{ faults.chain(set_aside).collect::<Html>() }</ul>
            }
            { element("p", "caption", NOT_PROOF) }
            if !marks.students.is_empty() { { table(marks) } }
        </>
    }
}

fn table(marks: &Marks) -> Html {
    let cell = |mark: &Mark| {
        let class = match mark.grade {
            Grade::Solved => "yes",
            Grade::Wrong => "fault",
            Grade::GivenUp | Grade::NotTried => "muted",
        };
        html! {
            <td>
                { element("span", class, mark.grade.name()) }
                if mark.tries + mark.hints > 0 { <small>{ format!(" {} · {}", mark.tries, mark.hints) }</small> }
            </td>
        }
    };
    let row = |student: &Student| {
        html! {
            <tr>
                <th scope="row" title={student.file.clone()}><bdi>{ &student.name }</bdi></th>
                <td><b>{ format!("{}/{}", student.score(), marks.slides.len()) }</b></td>
                <td>{ student.tries() }</td>
                <td>{ student.hints() }</td>
                { student.exercises.iter().map(cell).collect::<Html>() }
            </tr>
        }
    };
    let totals = ["Name", "Score", "Tries", "Hints"].map(String::from);
    let slides = marks.slides.iter().map(|slide| format!("Slide {slide}"));
    let columns = totals
        .into_iter()
        .chain(slides)
        .map(|name| element("th", "", name));
    html! {
        <div class="scrolling" tabindex="0">
            <table class="marks">
                <caption class="caption">{ "After each result come its tries and its hints." }</caption>
                <thead><tr>{ columns.collect::<Html>() }</tr></thead>
                <tbody>{ marks.students.iter().map(row).collect::<Html>() }</tbody>
            </table>
        </div>
    }
}
