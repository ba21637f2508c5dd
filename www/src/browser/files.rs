//! Files in and out. A large input stays a `Blob`, which reaches a worker without being copied.

use std::cell::RefCell;

use gloo_timers::callback::Timeout;
use js_sys::{Array, Promise};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{
    Blob, BlobPropertyBag, CanvasRenderingContext2d, HtmlAnchorElement, HtmlCanvasElement,
    HtmlImageElement, Url,
};

use super::{call, document, window};

/// Calls a method of the object that `www/static/large-inputs.js` provides.
pub(super) fn large_inputs(method: &str, arguments: &[JsValue]) -> Option<JsValue> {
    let object = js_sys::Reflect::get(&window(), &"largeInputs".into()).ok()?;
    call(&object, method, arguments)
}

/// Puts a value in the browser's database. The future gives whether that worked.
pub(super) fn keep_in_database(id: &str, value: &JsValue) -> impl Future<Output = bool> + use<> {
    let stored = large_inputs("keep", &[id.into(), value.clone()]).unwrap_or_default();
    async move { JsFuture::from(Promise::resolve(&stored)).await == Ok(JsValue::TRUE) }
}

thread_local! {
    /// The ids of the large inputs that will not outlast the page.
    static LOST: RefCell<Vec<String>> = RefCell::default();
}

/// Keeps a large input under `id`. If it will not outlast the page, `on_failure` hears of that.
pub(crate) fn attach(id: &str, file: &Blob, on_failure: impl FnOnce() + 'static) {
    let (id, is_kept) = (id.to_owned(), keep_in_database(id, file));
    wasm_bindgen_futures::spawn_local(async move {
        if !is_kept.await {
            LOST.with_borrow_mut(|lost| lost.push(id));
            on_failure();
        }
    });
}

/// Whether a large input will be gone after a reload.
pub(crate) fn is_attachment_lost(id: &str) -> bool {
    LOST.with_borrow(|lost| lost.iter().any(|other| other == id))
}

pub(crate) fn attached(id: &str) -> Option<Blob> {
    large_inputs("get", &[id.into()])?.dyn_into().ok()
}

pub(crate) fn discard_attached(id: &str) {
    large_inputs("discard", &[id.into()]);
    LOST.with_borrow_mut(|lost| lost.push(id.into()));
}

pub(crate) fn blob(text: &JsValue, kind: &str) -> Result<Blob, JsValue> {
    let options = BlobPropertyBag::new();
    options.set_type(kind);
    Blob::new_with_str_sequence_and_options(&Array::of1(text), &options)
}

pub(crate) fn download(file: &Blob, name: &str) -> Result<(), JsValue> {
    let url = Url::create_object_url_with_blob(file)?;
    let link: HtmlAnchorElement = document().create_element("a")?.unchecked_into();
    link.set_href(&url);
    link.set_download(name);
    link.click();
    Timeout::new(60_000, move || drop(Url::revoke_object_url(&url))).forget();
    Ok(())
}

/// Offers `text` as a file. A browser that refuses says so itself.
pub(crate) fn save_text(text: &str, name: &str) {
    let _ = blob(&text.into(), "application/octet-stream").and_then(|file| download(&file, name));
}

/// A PNG of an SVG, sharp enough for a slide.
pub(crate) async fn rasterize(svg: &Blob) -> Result<Blob, JsValue> {
    let url = Url::create_object_url_with_blob(svg)?;
    let image = HtmlImageElement::new()?;
    image.set_src(&url);
    let decoded = JsFuture::from(image.decode()).await;
    Url::revoke_object_url(&url)?;
    decoded?;
    let (width, height) = (
        f64::from(image.natural_width()),
        f64::from(image.natural_height()),
    );
    // Some browsers refuse a canvas of more than 16 million pixels.
    let scale = (16e6 / (width * height)).sqrt().min(3.0);
    let canvas: HtmlCanvasElement = document().create_element("canvas")?.unchecked_into();
    canvas.set_width((width * scale) as u32);
    canvas.set_height((height * scale) as u32);
    let context: CanvasRenderingContext2d = canvas
        .get_context("2d")?
        .ok_or(JsValue::NULL)?
        .unchecked_into();
    context.draw_image_with_html_image_element_and_dw_and_dh(
        &image,
        0.0,
        0.0,
        width * scale,
        height * scale,
    )?;
    let encoded = Promise::new(&mut |resolve, reject| {
        let _ = canvas
            .to_blob(&resolve)
            .or_else(|error| reject.call1(&JsValue::NULL, &error).map(drop));
    });
    JsFuture::from(encoded).await?.dyn_into()
}
