//! The lesson player, in place of the first screen. The store says which lesson and slide are open.
//! The lesson's text is read in a worker.

mod bar;
mod draft;
mod editor;
mod homework;
mod kept;
mod marks;
mod present;
mod prose;
mod slide;
mod stage;

use std::rc::Rc;

use wheeler::internal::lesson::document::{
    Credit, add_finished_chapters, save_student_name, student_name,
};
use wheeler::internal::lesson::{Place, Source};
use yew::prelude::*;

use crate::browser::{self, replace_fragment};
use crate::exercise::Notebook;
use crate::job::{OpenLesson, ReadLesson};
use crate::runner::use_job;
use crate::store::{Action, Dispatcher, Same, use_dispatch};
use crate::widgets::sentence;
use homework::Progress;
pub(super) use kept::{keep, kept_lessons, open_kept};
pub(super) use marks::{ClassMarks, take_hand_ins};
use present::{Presentation, use_presentation};

/// What the parts of the player share.
#[derive(Clone, PartialEq)]
struct Player {
    store: Dispatcher,
    source: Source,
    open: Same<OpenLesson>,
    /// Whether `open` was read from `source`, for this student. It lags behind an edit.
    is_current: bool,
    /// From 0. One past the last slide is the score.
    slide: usize,
    student: String,
    set_student: Callback<String>,
    progress: Rc<Progress>,
    presentation: Presentation,
    is_editing: UseStateHandle<bool>,
    /// Counts the requests to put the slide back as the lesson has it.
    resets: UseStateHandle<u32>,
    /// Hears that an exercise has earned something.
    on_credit: Callback<Credit>,
}

impl Player {
    /// The slides, and the score if there is one. A lesson with no slide still shows its title.
    fn page_count(&self) -> usize {
        let has_score = self.progress.out_of() > 0 && !self.presentation.is_on;
        (self.open.lesson.slides.len() + usize::from(has_score)).max(1)
    }

    fn place(&self, slide: usize) -> Place {
        Place {
            source: self.source.clone(),
            slide: Some(slide),
        }
    }

    /// A callback that turns to `slide`, if there is one.
    fn turn_to<E>(&self, slide: Option<usize>) -> Option<Callback<E>> {
        let place = self.place(slide.filter(|&slide| slide < self.page_count())?);
        Some(self.store.callback(move |_| Action::TurnTo(place.clone())))
    }

    fn previous<E>(&self) -> Option<Callback<E>> {
        self.turn_to(self.slide.checked_sub(1))
    }

    fn next<E>(&self) -> Option<Callback<E>> {
        self.turn_to(Some(self.slide + 1))
    }

    fn reset<E>(&self) -> Callback<E> {
        let resets = self.resets.clone();
        Callback::from(move |_| resets.set(*resets + 1))
    }
}

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub place: Place,
}

/// Give it a `key` that changes when another lesson is opened.
#[component]
pub(super) fn LessonPage(Props { place }: &Props) -> Html {
    let store = use_dispatch();
    let student = use_state(|| student_name(&Notebook));
    let reading = use_job(ReadLesson {
        source: place.source.clone(),
        student: String::clone(&student),
    });
    let presentation = use_presentation(place.slide);
    let (is_editing, resets) = (use_state(|| false), use_state(|| 0));
    let redraw = use_force_update();
    let is_course = place.source == Place::COURSE.source;

    let open = match reading.latest {
        Some(Ok(open)) => open,
        Some(Err(error)) => {
            return html! { <main><p class="splash" role="alert">{ sentence(&error) }</p></main> };
        }
        None => return html! { <main><p class="splash late">{ "Opening the lesson…" }</p></main> },
    };
    let progress = Progress::load(&open, is_course);
    let resumed = is_course.then(|| progress.first_unfinished()).flatten();
    let mut player = Player {
        store,
        source: place.source.clone(),
        open: Same(open),
        is_current: reading.is_current,
        slide: place.slide.or(resumed).unwrap_or(0),
        student: String::clone(&student),
        set_student: Callback::from(move |name: String| {
            save_student_name(&Notebook, name.trim());
            student.set(name.trim().into());
        }),
        progress: progress.into(),
        presentation,
        is_editing,
        resets,
        on_credit: Callback::noop(),
    };
    player.slide = player.slide.min(player.page_count() - 1);
    let (chapter, is_kept) = (player.slide, is_course && !player.presentation.is_on);
    player.on_credit = Callback::from(move |credit| {
        if is_kept && credit == Credit::Solved {
            add_finished_chapters(&Notebook, &[chapter]);
        }
        redraw.force_update();
    });
    html! { <Open {player} /> }
}

#[derive(PartialEq, Properties)]
struct PlayerProps {
    player: Player,
}

#[component]
fn Open(PlayerProps { player }: &PlayerProps) -> Html {
    use_address(player);
    present::use_keys(player);
    let is_editing = *player.is_editing && !player.presentation.is_on;
    let is_presenting = player.presentation.is_on;
    html! {
        <>
            <bar::Bar player={player.clone()} />
            <div class={classes!("player", is_editing.then_some("editing"), is_presenting.then_some("presenting"))}>
                if is_editing { <editor::Editor player={player.clone()} /> }
                { slide::slide(player) }
            </div>
            { present::qr_overlay(player) }
        </>
    }
}

/// Keeps the address and the window's title in step with the slide.
#[hook]
fn use_address(player: &Player) {
    let store = player.store.clone();
    let is_course = player.source == Place::COURSE.source;
    use_effect_with(player.place(player.slide), move |place| {
        let now = store.store();
        let embed = if now.embed { "&embed" } else { "" };
        replace_fragment(&(place.fragment() + embed));
        if is_course {
            // The course stands out in the header until something is stored for it.
            add_finished_chapters(&Notebook, &[]);
        }
        // Otherwise the course would move on by itself as soon as a chapter is done.
        if now.lesson.as_ref().is_some_and(|open| open.slide.is_none()) {
            store.dispatch(Action::TurnTo(place.clone()));
        }
    });
    use_effect_with(player.slide, |_| {
        browser::window().scroll_to_with_x_and_y(0.0, 0.0)
    });
    use_effect_with(player.open.lesson.title.clone(), |title| {
        let earlier = browser::document().title();
        let own = format!("{title} · Wheeler Playground");
        browser::document().set_title(&own);
        move || {
            if browser::document().title() == own {
                browser::document().set_title(&earlier);
            }
        }
    });
}
