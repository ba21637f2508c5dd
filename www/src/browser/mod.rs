//! Thin wrappers round the browser. None of them panics when the browser says no.

mod address;
mod files;
mod overflow;
mod storage;

use std::cell::Cell;

pub(super) use address::{replace_fragment, url_with};
pub(super) use files::{
    attach, attached, blob, discard_attached, download, is_attachment_lost, rasterize, save_text,
};
pub(super) use storage::{
    Local, arrive_at, ask_to_persist, is_dark, now, toggle_theme, with_keeper,
};
use wasm_bindgen::prelude::*;
use web_sys::{Element, Event, Window};
use yew::NodeRef;

pub(super) fn window() -> Window {
    js_sys::global().unchecked_into()
}

pub(super) fn document() -> web_sys::Document {
    window().document().expect("a page has a document")
}

/// Calls a JavaScript method by name, for those that `web_sys` lacks or would copy the result of.
pub(super) fn call(object: &JsValue, method: &str, arguments: &[JsValue]) -> Option<JsValue> {
    let function = js_sys::Reflect::get(object, &method.into()).ok()?;
    let arguments: js_sys::Array = arguments.iter().collect();
    function
        .dyn_ref::<js_sys::Function>()?
        .apply(object, &arguments)
        .ok()
}

/// Sets one style of an element. The content security policy forbids a `style` attribute, but not
/// this.
pub(super) fn set_style(element: &NodeRef, property: &str, value: &str) {
    if let Some(element) = element.cast::<web_sys::HtmlElement>() {
        let _ = element.style().set_property(property, value);
    }
}

/// A name that no other tab will make.
pub(super) fn random_name() -> String {
    format!("{:x}", (js_sys::Math::random() * 2e14) as u64)
}

pub(super) fn media(query: &str) -> bool {
    window()
        .match_media(query)
        .ok()
        .flatten()
        .is_some_and(|list| list.matches())
}

/// The nearest element round the event's target that matches `selector`.
pub(super) fn closest(event: &Event, selector: &str) -> Option<Element> {
    event
        .target()?
        .dyn_into::<Element>()
        .ok()?
        .closest(selector)
        .ok()?
}

/// The number in an attribute of the nearest element that has it.
pub(super) fn index_at(event: &Event, attribute: &str) -> Option<usize> {
    closest(event, &format!("[{attribute}]"))?
        .get_attribute(attribute)?
        .parse()
        .ok()
}

/// The value of the form control that the event came from.
pub(super) fn value(event: &Event) -> String {
    let value = event
        .target()
        .and_then(|target| js_sys::Reflect::get(&target, &"value".into()).ok());
    value
        .and_then(|value| value.as_string())
        .unwrap_or_default()
}

/// Focuses the first element under `root` that matches `selector`.
pub(super) fn focus_in(root: Option<Element>, selector: &str) {
    if let Some(element) = root.and_then(|root| root.query_selector(selector).ok()?) {
        // HTML and SVG elements have the same method.
        let _ = element.unchecked_into::<web_sys::HtmlElement>().focus();
    }
}

/// Scrolls as little as will bring `element` into view.
pub(super) fn reveal(element: &NodeRef) {
    if let Some(element) = element.get() {
        let options = js_sys::Object::new();
        let _ = js_sys::Reflect::set(&options, &"block".into(), &"nearest".into());
        call(&element, "scrollIntoView", &[options.into()]);
    }
}

/// Whether it worked. The clipboard exists only on secure origins.
pub(super) async fn copy(text: &str) -> bool {
    let clipboard = window().navigator().clipboard();
    !clipboard.is_undefined()
        && wasm_bindgen_futures::JsFuture::from(clipboard.write_text(text))
            .await
            .is_ok()
}

/// A longer pause between two keystrokes begins a new gesture.
const TYPING_PAUSE_MS: f64 = 800.0;

thread_local! {
    /// The latest gesture's number.
    static GESTURE: Cell<u32> = const { Cell::new(0) };
    /// When that gesture last had a keystroke, or 0 if it is a drag.
    static LAST_KEYSTROKE_MS: Cell<f64> = const { Cell::new(0.0) };
}

/// A number for a drag, whose changes are undone together.
pub(super) fn new_gesture() -> u32 {
    LAST_KEYSTROKE_MS.set(0.0);
    GESTURE.set(GESTURE.get() + 1);
    GESTURE.get()
}

/// The number of the latest gesture, if that is a drag.
pub(super) fn latest_drag() -> Option<u32> {
    (LAST_KEYSTROKE_MS.get() == 0.0).then(|| GESTURE.get())
}

/// The number of the present burst of keystrokes.
pub(super) fn typing_gesture() -> u32 {
    let now = js_sys::Date::now();
    if now - LAST_KEYSTROKE_MS.replace(now) > TYPING_PAUSE_MS {
        GESTURE.set(GESTURE.get() + 1);
    }
    GESTURE.get()
}
