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
use super::store::{Dispatcher, Store, use_new_store, use_store_from};
use super::workbench::Workbench;

#[component]
pub(super) fn App() -> Html {
    let dispatcher = use_new_store(|| {
        let arrival = browser::with_keeper(|keeper| keeper.arrive());
        Store::new(arrival, browser::random_name())
    });
    let store = use_store_from(&dispatcher);
    let is_editable = !store.embed && store.exercise.is_none();
    let full_worker = use_runner();
    // An abandoned import must let go of the worker before the analysis takes it.
    let intake = use_intake(&store, &full_worker, is_editable);
    use_analysis(&store, &full_worker);
    use_explanations(&dispatcher, &full_worker);
    use_autosave(&dispatcher);
    use_transform(&dispatcher);
    use_undo_keys(&dispatcher, is_editable && store.lesson.is_none());
    use_pacing();

    let page = match (&store.lesson, &store.exercise) {
        (Some(place), _) => html! { <LessonPage key={store.openings} place={place.clone()} /> },
        (_, Some(exercise)) => {
            html! { <ExercisePage key={store.openings} exercise={exercise.clone()} /> }
        }
        _ => html! { <Workbench /> },
    };
    html! {
        <ContextProvider<Dispatcher> context={dispatcher}>
            <ContextProvider<Intake> context={intake}>
                <Lighting>
                    if store.lesson.is_none() { <Header /> }
                    <RiskWarning />
                    { page }
                    <Screens />
                    <ToastBar />
                </Lighting>
            </ContextProvider<Intake>>
        </ContextProvider<Dispatcher>>
    }
}
