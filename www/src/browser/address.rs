//! The address bar and the tab's history.

use wasm_bindgen::JsValue;
use web_sys::History;

use super::window;
use crate::keeper::Address;

/// The present entry of this tab's history.
pub(crate) struct AddressBar;

impl Address for AddressBar {
    fn fragment(&self) -> String {
        let hash = window().location().hash().unwrap_or_default();
        hash.trim_start_matches('#').into()
    }

    fn state(&self) -> Option<String> {
        window().history().ok()?.state().ok()?.as_string()
    }

    fn set_state(&self, state: &str) -> bool {
        write(state, |history, state| history.replace_state(state, ""))
    }

    fn add_entry(&self, fragment: &str, state: &str) -> bool {
        let url = url_with(fragment);
        write(state, |history, state| {
            history.push_state_with_url(state, "", Some(&url))
        })
    }
}

/// Whether it worked. A sandboxed frame may refuse, and Chromium ignores a flood of calls without a
/// word.
fn write(state: &str, call: impl FnOnce(&History, &JsValue) -> Result<(), JsValue>) -> bool {
    let state = JsValue::from(state);
    let written = window().history().and_then(|history| {
        call(&history, &state)?;
        history.state()
    });
    written == Ok(state)
}

/// Changes the address of the present entry, which keeps its state.
pub(crate) fn replace_fragment(fragment: &str) {
    if let Ok(history) = window().history() {
        let state = history.state().unwrap_or_default();
        let _ = history.replace_state_with_url(&state, "", Some(&url_with(fragment)));
    }
}

/// The page's address with another fragment.
pub(crate) fn url_with(fragment: &str) -> String {
    let address = window().location().href().unwrap_or_default();
    let page = address.split('#').next().unwrap_or_default();
    if fragment.is_empty() {
        page.into()
    } else {
        format!("{page}#{fragment}")
    }
}
