//! A student's side of homework: the name, the score and the hand-in.

use wheeler::internal::Result;
use wheeler::internal::lesson::Slide;
use wheeler::internal::lesson::document::{Credit, Effort, Link, Worksheet, finished_chapters};
use yew::prelude::*;

use super::PlayerProps;
use super::marks::HandInPicker;
use crate::browser::{save_text, value};
use crate::exercise::Notebook;
use crate::job::{OpenLesson, WriteHandIn};
use crate::runner::use_runner;
use crate::store::Action;
use crate::widgets::{button, element, sentence, when};

const NOT_PROOF: &str = "\
    The hand-in has your name, each answer that you tried, and the hints that you took. Your \
    lecturer marks those answers again. It is not proof against cheating.";
const UNSAVED: &str =
    "This browser is not keeping your answers, so save the hand-in before you close the page.";
const NEW_NAME: &str = "\
    Some problems are made from your name, so another name gets others. Yours come back with this name.";
const ONE_BROWSER: &str = "\
    Answers stay in this browser, whoever gave them. On a shared computer, work in a private window.";

/// How far the student has come in a lesson.
#[derive(PartialEq)]
pub(super) struct Progress {
    /// The slide of each exercise, and its effort.
    exercises: Vec<(usize, Effort)>,
    /// In the course, the chapters that are done. Some may have no effort.
    chapters: Vec<usize>,
}

impl Progress {
    pub fn load(open: &OpenLesson, is_course: bool) -> Self {
        let effort = |slide: usize| {
            let fragment = open.fragments[slide].as_deref().unwrap_or_default();
            let sheet = Worksheet::load(&Notebook, fragment).unwrap_or_default();
            (slide, sheet.effort)
        };
        let mut chapters = Vec::new();
        if is_course {
            chapters = finished_chapters(&Notebook).unwrap_or_default();
            // These may have been done under another name, which had other problems.
            chapters.retain(|&slide| !is_made_from_name(open, slide));
        }
        Progress {
            exercises: open.lesson.exercises().map(effort).collect(),
            chapters,
        }
    }

    pub fn out_of(&self) -> usize {
        self.exercises.len()
    }

    pub fn score(&self) -> usize {
        self.solved().count()
    }

    fn solved(&self) -> impl Iterator<Item = usize> {
        let solved = self
            .exercises
            .iter()
            .filter(|(_, effort)| effort.credit == Credit::Solved);
        solved.map(|&(slide, _)| slide)
    }

    pub fn is_done(&self, slide: usize) -> bool {
        self.chapters.contains(&slide) || self.solved().any(|solved| solved == slide)
    }

    /// The slide after the exercises that are over, unless all are.
    pub fn first_unfinished(&self) -> Option<usize> {
        let is_open = |(slide, effort): &(usize, Effort)| {
            effort.credit == Credit::Open && !self.is_done(*slide)
        };
        let open = self.exercises.iter().position(is_open)?;
        Some(
            open.checked_sub(1)
                .map_or(0, |before| self.exercises[before].0 + 1),
        )
    }
}

/// Whether each student gets their own problem on this slide.
pub(super) fn is_made_from_name(open: &OpenLesson, slide: usize) -> bool {
    let slide = open.lesson.slides.get(slide);
    slide
        .and_then(Slide::fragment)
        .is_some_and(Link::lacks_seed)
}

#[component]
pub(super) fn NameField(PlayerProps { player }: &PlayerProps) -> Html {
    let typed = use_state(|| player.student.clone());
    let name = String::clone(&typed);
    let confirm = player.set_student.reform(move |()| name.clone());
    let onkeydown = when(&confirm, |event: KeyboardEvent| {
        (event.key() == "Enter").then_some(())
    });
    let is_new = !typed.trim().is_empty() && typed.trim() != player.student;
    let set = typed.setter();
    html! {
        <div class="form copyable">
            <label>
                { "Your name" }
                <input type="text" value={String::clone(&typed)} maxlength="100" autocomplete="name"
                    oninput={move |event: InputEvent| set.set(value(&event))} {onkeydown} />
            </label>
            if is_new || player.student.is_empty() {
                { button("primary", "Use this name", is_new.then(|| confirm.reform(drop))) }
            }
        </div>
    }
}

#[component]
pub(super) fn Score(PlayerProps { player }: &PlayerProps) -> Html {
    let runner = use_runner();
    let (progress, slides) = (&player.progress, &player.open.lesson.slides);
    let row = |(slide, effort): &(usize, Effort)| {
        let (class, result) = match effort.credit {
            Credit::Solved => ("yes", "solved"),
            Credit::GivenUp => ("muted", "given up"),
            Credit::Open if !effort.tries.is_empty() => ("fault", "wrong"),
            Credit::Open if progress.is_done(*slide) => {
                ("muted", "done, but check it again to score")
            }
            Credit::Open => ("muted", "not tried"),
        };
        let title = format!("{}. {}", slide + 1, slides[*slide].title);
        html! {
            <tr>
                <th scope="row">{ button("link", &title, player.turn_to(Some(*slide))) }</th>
                <td {class}>{ result }</td>
                <td>{ effort.tries.len() }</td>
                <td>{ effort.hints }</td>
            </tr>
        }
    };
    let is_own = |&slide: &usize| is_made_from_name(&player.open, slide);
    let own = player.open.lesson.exercises().filter(is_own).count();

    let save = {
        let player = player.clone();
        Callback::from(move |_| {
            let efforts = player.progress.exercises.iter();
            let job = WriteHandIn {
                text: player.open.text.clone(),
                student: player.student.clone(),
                efforts: efforts.map(|(_, effort)| effort.clone()).collect(),
            };
            let name = format!(
                "{} - {}.hand-in.json",
                player.student, player.open.lesson.title
            );
            let store = player.store.clone();
            let done = move |written: Result<String>| match written {
                Ok(json) => save_text(&json, &name),
                Err(error) => store.dispatch(Action::say(sentence(&error))),
            };
            runner.run(job, done.into());
        })
    };
    let can_save = player.is_current && !player.student.is_empty();
    html! {
        <main class="plain-slide score">
            <div class="wording">
                <h2 data-score={progress.score().to_string()}>
                    { format!("Your score: {} of {}", progress.score(), progress.out_of()) }
                </h2>
                if 0 < own && own < progress.out_of() {
                    <p>{ format!("On the problems made for you: {} of {own}.", progress.solved().filter(is_own).count()) }</p>
                }
                <NameField player={player.clone()} />
                if own > 0 && !player.student.is_empty() { { element("p", "caption", NEW_NAME) } }
                { element("div", "buttons", button("primary", "Save the hand-in", can_save.then_some(save))) }
                { element("p", "caption", NOT_PROOF) }
                if Notebook::has_unsaved_answers() {
                    { element("p", "fault", UNSAVED) }
                } else {
                    { element("p", "caption", ONE_BROWSER) }
                }
                <HandInPicker />
            </div>
            <table class="marks">
                <thead><tr>{ ["Exercise", "Result", "Tries", "Hints"].map(|name| element("th", "", name)).into_iter().collect::<Html>() }</tr></thead>
                <tbody>{ progress.exercises.iter().map(row).collect::<Html>() }</tbody>
            </table>
        </main>
    }
}
