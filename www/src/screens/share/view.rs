//! The present view, or an exercise on it: as a link, and as a slide of a lesson.

use wheeler::internal::lesson::Lesson;
use wheeler::internal::lesson::document::Link;
use wheeler::internal::lesson::exercise::Ask;
use yew::prelude::*;

use super::links::Links;
use super::one_file::OneFileButton;
use crate::browser::{typing_gesture, value};
use crate::job::FindObjections;
use crate::lesson::{keep, kept_lessons, open_kept};
use crate::menu::Menu;
use crate::page::SaveButton;
use crate::runner::use_job;
use crate::store::{Action, Dispatcher, Same, use_dispatch, use_select};
use crate::widgets::{button, element, sentence};
use crate::workbench::{present_fragment, view_parameters};

const FOR_PRACTICE: &str = "\
    The link hides every answer until the student solves it or gives up. It is for practice, not for \
    exams, because the link holds the automaton. Keep the answer out of the title and the note.";

const NEW_LESSON: &str = "# My lesson";

#[component]
pub(super) fn ShareView() -> Html {
    let dispatcher = use_dispatch();
    use_select(|store| {
        (
            Same(store.history.present().clone()),
            store.current().is_some(),
            view_parameters(store),
        )
    });
    let store = dispatcher.store();
    let ask = use_state(|| None::<Ask>);
    let view = match present_fragment(&store) {
        Ok(view) => view,
        Err(error) => {
            return html! { <>{ element("p", "", sentence(&error)) }<SaveButton /></> };
        }
    };
    let with_ask = |fragment: &str| match *ask {
        Some(ask) => Link::asking(fragment, ask),
        None => fragment.into(),
    };
    let fragment = with_ask(&view);
    let format = store.current().map(|scene| scene.format);
    let short = format.and_then(|format| Link::readable(store.document(), format));
    let short = short.map(|short| short + &view_parameters(&store));
    let document = store.document();
    let title = match (document.title.trim(), *ask) {
        ("", Some(ask)) => ask.title(),
        ("", None) => store
            .work()
            .example
            .map_or("A new slide", |example| example.title),
        (title, _) => title,
    };
    html! {
        <>
            <Links fragment={fragment.clone()} short={short.as_deref().map(with_ask)} choice={ask.map_or("", Ask::name)}>
                <ExerciseMenu {view} chosen={ask.clone()} />
                { description(&dispatcher) }
            </Links>
            <AddToLesson fragment={fragment.clone()} title={title.to_owned()} note={document.note.clone()} />
            <div class="buttons"><OneFileButton {fragment} /></div>
        </>
    }
}

#[derive(PartialEq, Properties)]
struct MenuProps {
    view: String,
    chosen: UseStateHandle<Option<Ask>>,
}

#[component]
fn ExerciseMenu(MenuProps { view, chosen }: &MenuProps) -> Html {
    // The title and the note are in the fragment too, but change nothing here.
    let view = use_state(|| view.clone());
    let objections = use_job(FindObjections(String::clone(&view)));
    let option = |(index, ask): (usize, Ask)| {
        let objection = match &objections.latest {
            Some(Ok(objections)) => objections[index].as_deref(),
            Some(Err(error)) => Some(error.cause.as_str()),
            None => None,
        };
        let label = match objection {
            Some(objection) => format!("{} (not here: {objection})", ask.title()),
            None => ask.title().into(),
        };
        let disabled = objection.is_some() || objections.latest.is_none();
        html! { <option value={ask.name()} {disabled}>{ label }</option> }
    };
    let choose = chosen.setter();
    let on_choose = move |name: String| choose.set(Ask::named(&name));
    html! {
        <>
            <label>
                { "The link opens" }
                <Menu chosen={chosen.map_or("", Ask::name)} {on_choose}>
                    <option value="">{ "This view, with its answers" }</option>
                    <optgroup label="An exercise">
                        { Ask::ALL.into_iter().enumerate().map(option).collect::<Html>() }
                    </optgroup>
                </Menu>
            </label>
            if chosen.is_some() { { element("p", "caption", FOR_PRACTICE) } }
        </>
    }
}

#[derive(PartialEq, Properties)]
struct SlideProps {
    fragment: String,
    title: String,
    note: String,
}

#[component]
fn AddToLesson(props: &SlideProps) -> Html {
    let store = use_dispatch();
    let lessons = use_state(kept_lessons);
    let chosen = use_state(|| 0);
    // The lesson's text with the new slide, and that slide's fragment.
    let added = use_state(|| None::<(String, String)>);
    if let Some((text, _)) = added
        .as_ref()
        .filter(|(_, fragment)| *fragment == props.fragment)
    {
        let (slides, title) = (Lesson::count_slides(text), Lesson::title_line(text));
        let text = text.clone();
        let open = Callback::from(move |_| open_kept(&store, &text, slides.checked_sub(1)));
        return html! {
            <div class="buttons sharing-more">
                <p class="yes" role="status">{ format!("Added as slide {slides} of “{title}”.") }</p>
                { button("", "Open the lesson", open) }
            </div>
        };
    }

    let earlier = lessons
        .get(*chosen)
        .map_or(NEW_LESSON, String::as_str)
        .to_owned();
    let text = Lesson::with_slide(&earlier, &props.title, &props.note, &props.fragment);
    let add = Callback::from({
        let (lessons, chosen, fragment) =
            (lessons.setter(), chosen.setter(), props.fragment.clone());
        move |_| {
            if keep(&store, &earlier, &text).is_some() {
                added.set(Some((text.clone(), fragment.clone())));
                lessons.set(kept_lessons());
                chosen.set(0);
            }
        }
    });
    let titles = lessons.iter().map(|text| Lesson::title_line(text));
    let option = |(index, title): (usize, &str)| {
        html! { <option value={index.to_string()}>{ title }</option> }
    };
    let choose = chosen.setter();
    let on_choose = move |index: String| choose.set(index.parse().unwrap_or(0));
    html! {
        <div class="form copyable sharing-more">
            <label>
                { "As a slide of" }
                <Menu chosen={chosen.to_string()} {on_choose}>{ titles.chain(["A new lesson"]).enumerate().map(option).collect::<Html>() }</Menu>
            </label>
            { button("", "Add to lesson", add) }
        </div>
    }
}

fn description(dispatcher: &Dispatcher) -> Html {
    let store = dispatcher.store();
    let (title, note) = (
        store.document().title.clone(),
        store.document().note.clone(),
    );
    let describe = |title, note| Action::SetDescription {
        title,
        note,
        gesture: typing_gesture(),
    };
    let on_title = dispatcher.callback({
        let note = note.clone();
        move |event: InputEvent| describe(value(&event), note.clone())
    });
    let on_note = dispatcher.callback({
        let title = title.clone();
        move |event: InputEvent| describe(title.clone(), value(&event))
    });
    html! {
        <>
            <label>{ "Title" }<input type="text" value={title} oninput={on_title} /></label>
            <label>{ "Note" }<textarea rows="2" value={note} oninput={on_note} /></label>
        </>
    }
}
