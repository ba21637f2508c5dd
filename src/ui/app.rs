//! The root component.

use yew::prelude::*;

use super::browser;
use super::effects::{Intake, use_analysis, use_autosave, use_intake, use_pacing};
use super::lighting::Lighting;
use super::page::{Header, InputPanel, Results, ToastBar};
use super::screens::Screens;
use super::store::{Handle, Store};

#[component]
pub(super) fn App() -> Html {
    let store = use_reducer(|| {
        Store::new(
            browser::arrival(),
            format!("{:x}", (js_sys::Math::random() * 2e14) as u64),
        )
    });
    use_analysis(&store);
    use_autosave(&store);
    use_pacing();
    let intake = use_intake(&store);
    html! {
        <ContextProvider<Handle> context={store.clone()}>
            <ContextProvider<Intake> context={intake}>
                <Lighting>
                    <Header />
                    <main class={classes!(store.embed.then_some("embed"))}>
                        if !store.embed { <InputPanel /> }
                        <Results />
                    </main>
                    <Screens />
                    <ToastBar />
                </Lighting>
            </ContextProvider<Intake>>
        </ContextProvider<Handle>>
    }
}
