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

use super::document;

thread_local! {
    /// Kept for the life of the page, because undo can bring any of them back.
    static ATTACHED: RefCell<Vec<Blob>> = const { RefCell::new(Vec::new()) };
}

pub(in crate::ui) fn attach(file: Blob) -> u32 {
    ATTACHED.with_borrow_mut(|files| {
        files.push(file);
        files.len() as u32 - 1
    })
}

pub(in crate::ui) fn attached(id: u32) -> Option<Blob> {
    ATTACHED.with_borrow(|files| files.get(id as usize).cloned())
}

pub(in crate::ui) fn blob(text: &JsValue, kind: &str) -> Result<Blob, JsValue> {
    let options = BlobPropertyBag::new();
    options.set_type(kind);
    Blob::new_with_str_sequence_and_options(&Array::of1(text), &options)
}

pub(in crate::ui) fn download(file: &Blob, name: &str) -> Result<(), JsValue> {
    let (url, link) = (
        Url::create_object_url_with_blob(file)?,
        document().create_element("a")?,
    );
    let link: HtmlAnchorElement = link.unchecked_into();
    link.set_href(&url);
    link.set_download(name);
    link.click();
    Timeout::new(60_000, move || drop(Url::revoke_object_url(&url))).forget();
    Ok(())
}

/// A PNG of an SVG, sharp enough for a slide.
pub(in crate::ui) async fn rasterize(svg: &Blob) -> Result<Blob, JsValue> {
    let (url, image) = (
        Url::create_object_url_with_blob(svg)?,
        HtmlImageElement::new()?,
    );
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
