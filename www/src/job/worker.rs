//! The worker's end of the line. A first `null` reply says that the worker is ready.

use js_sys::Uint8Array;
use wasm_bindgen::prelude::*;
use web_sys::{Blob, DedicatedWorkerGlobalScope, FileReaderSync, MessageEvent};

use super::context::{Cache, Context};
use super::messages::{Job, Reply, Request};
use super::warm_up::warm_up;
use wheeler::Error;
use wheeler::Limits;
use wheeler::internal::Result;

/// Which worker to start. `www/static/worker-start.js` picks the module by the name.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Build {
    /// The page's own module.
    #[default]
    Small,
    Full,
    /// The full one, which warms up before it says that it is ready.
    Warm,
}

impl Build {
    pub fn name(self) -> &'static str {
        match self {
            Build::Small => "small",
            Build::Full => "full",
            Build::Warm => "warm",
        }
    }
}

/// Answers any job.
pub fn start_worker() {
    if js_sys::global()
        .unchecked_into::<DedicatedWorkerGlobalScope>()
        .name()
        == Build::Warm.name()
    {
        // Nothing depends on its result.
        let _ = warm_up(&Limits::PAGE);
    }
    listen(|context, job| context.run(job));
}

/// Answers the jobs of the first screen. In `scripts/watch` there is no other module, so it answers
/// all.
pub fn start_everyday_worker() {
    if cfg!(debug_assertions) {
        listen(|context, job| context.run(job));
    } else {
        listen(|context, job| context.run_everyday(job));
    }
}

fn listen(run: fn(&Context, Job)) {
    console_error_panic_hook::set_once();
    let scope: DedicatedWorkerGlobalScope = js_sys::global().unchecked_into();
    let replying = scope.clone();
    let cache = Cache::default();
    let handler = Closure::<dyn Fn(MessageEvent)>::new(move |event: MessageEvent| {
        let Request { job, file } = serde_wasm_bindgen::from_value(event.data()).unwrap_throw();
        let reply = |reply: Reply| {
            // A throw reaches the page as the worker's error event, which it reports.
            replying
                .post_message(&serde_wasm_bindgen::to_value(&reply).unwrap_throw())
                .unwrap_throw();
        };
        let clock = || {
            replying
                .performance()
                .map_or_else(js_sys::Date::now, |clock| clock.now())
                / 1000.0
        };

        run(
            &Context {
                file: &|| bytes(file.clone()),
                clock: &clock,
                reply: &reply,
                cache: &cache,
            },
            job,
        );
    });
    scope.set_onmessage(Some(handler.into_js_value().unchecked_ref()));
    scope.post_message(&JsValue::NULL).unwrap_throw();
}

fn bytes(file: JsValue) -> Result<Vec<u8>> {
    let unreadable = |_| {
        Error::new("the file cannot be read")
            .remedy("It may have been moved or changed. Open it again.")
    };
    let file: Blob = file.dyn_into().map_err(unreadable)?;
    Limits::PAGE.check_input(file.size() as u64)?;
    let buffer = FileReaderSync::new()
        .and_then(|reader| reader.read_as_array_buffer(&file))
        .map_err(unreadable)?;
    Ok(Uint8Array::new(&buffer).to_vec())
}
