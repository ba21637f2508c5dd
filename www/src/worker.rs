//! The root of the worker's module: every job, and no component.

pub mod job;

/// Answers any job.
#[wasm_bindgen::prelude::wasm_bindgen(start)]
pub fn start() {
    job::start_worker();
}
