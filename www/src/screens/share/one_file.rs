//! The whole playground as one file, which works from a disk.

use wasm_bindgen::prelude::*;
use yew::prelude::*;

use crate::browser::download;
use crate::widgets::button;

#[wasm_bindgen(js_namespace = playground)]
extern "C" {
    #[wasm_bindgen(catch, js_name = oneFile)]
    async fn one_file(fragment: &str) -> Result<JsValue, JsValue>;
}

const FAILED: &str = "The file could not be made. Check your connection, and try again.";

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    /// What the file opens.
    pub fragment: String,
}

#[component]
pub(super) fn OneFileButton(props: &Props) -> Html {
    let is_busy = use_state(|| false);
    let (fragment, set_busy) = (props.fragment.clone(), is_busy.setter());
    let has_failed = use_state(|| false);
    let set_failed = has_failed.setter();
    let save = Callback::from(move |_| {
        let (fragment, set_busy, set_failed) =
            (fragment.clone(), set_busy.clone(), set_failed.clone());
        set_busy.set(true);
        wasm_bindgen_futures::spawn_local(async move {
            let file = one_file(&fragment).await;
            let saved =
                file.and_then(|file| download(file.unchecked_ref(), "wheeler-playground.html"));
            set_failed.set(saved.is_err());
            set_busy.set(false);
        });
    });
    html! {
        <>
            { button("", "Save with the playground, to use offline", (!*is_busy).then_some(save)) }
            if *has_failed { <p class="fault" role="alert">{ FAILED }</p> }
        </>
    }
}
