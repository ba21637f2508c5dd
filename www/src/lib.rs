//! The page: Yew components round one reducer, with effects only at the edge.

mod app;
mod browser;
mod chips;
mod clipboard;
mod editor;
mod effects;
mod exercise;
mod figure;
mod glossary;
pub mod job;
mod keeper;
mod lasting;
mod lesson;
mod lighting;
mod marked;
mod menu;
mod page;
mod runner;
mod screens;
mod store;
mod widgets;
mod workbench;

/// Mounts the page. In a worker, the same module answers the first screen's jobs, so that one
/// download serves both.
#[wasm_bindgen::prelude::wasm_bindgen(start)]
pub fn start() {
    if web_sys::window().is_none() {
        return crate::job::start_everyday_worker();
    }
    console_error_panic_hook::set_once();
    if let Some(root) = browser::document().get_element_by_id("page") {
        root.set_text_content(None);
        yew::Renderer::<app::App>::with_root(root).render();
    }
}
