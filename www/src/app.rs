//! The root component.

use yew::prelude::*;

use super::browser;
use super::effects::{
    Intake, use_analysis, use_autosave, use_explanations, use_intake, use_pacing, use_transform,
    use_undo_keys,
};
use super::exercise::ExercisePage;
use super::lesson::LessonPage;
use super::lighting::Lighting;
use super::page::{Header, RiskWarning, ToastBar};
use super::runner::use_runner;
use super::screens::Screens;
use super::store::{Dispatcher, Store, use_new_store, use_select_from};
use super::workbench::Workbench;

#[component]
pub(super) fn App() -> Html {
    let dispatcher = use_new_store(|| {
        let arrival = browser::with_keeper(|keeper| keeper.arrive());
        Store::new(arrival, browser::random_name())
    });
    let (lesson, exercise, is_embed, openings) = use_select_from(&dispatcher, |store| {
        (
            store.lesson.clone(),
            store.exercise.clone(),
            store.embed,
            store.openings,
        )
    });
    let is_editable = !is_embed && exercise.is_none();
    let full_worker = use_runner();
    // An abandoned import must let go of the worker before the analysis takes it.
    let intake = use_intake(&dispatcher, &full_worker, is_editable);
    use_analysis(&dispatcher, &full_worker);
    use_explanations(&dispatcher, &full_worker);
    use_autosave(&dispatcher);
    use_transform(&dispatcher);
    use_undo_keys(&dispatcher, is_editable && lesson.is_none());
    use_pacing();

    let page = match (&lesson, &exercise) {
        (Some(place), _) => html! { <LessonPage key={openings} place={place.clone()} /> },
        (_, Some(exercise)) => {
            html! { <ExercisePage key={openings} exercise={exercise.clone()} /> }
        }
        _ => html! { <Workbench /> },
    };
    html! {
        <ContextProvider<Dispatcher> context={dispatcher}>
            <ContextProvider<Intake> context={intake}>
                <Lighting>
                    if lesson.is_none() { <Header /> }
                    <RiskWarning />
                    { page }
                    <Screens />
                    <ToastBar />
                </Lighting>
            </ContextProvider<Intake>>
        </ContextProvider<Dispatcher>>
    }
}
