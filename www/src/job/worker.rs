//! The worker's end of the line. A first `null` reply says that the worker is ready.
//!
//! A request is an array of the job's name, its bytes and its file. A reply is a [`Message`] as bytes.

use js_sys::{Array, Uint8Array};
use wasm_bindgen::prelude::*;
use web_sys::{Blob, DedicatedWorkerGlobalScope, FileReaderSync, MessageEvent};

use super::context::{Cache, Context};
use super::protocol::{Message, encode};
use super::warm_up::warm_up;
use wheeler::Error;
use wheeler::Limits;
use wheeler::internal::Result;

/// Which worker to start. `www/static/page-start.js` picks the module by the name.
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
    listen(super::carry_out);
}

/// Answers the jobs of the first screen. In `scripts/watch` there is no other module, so it answers
/// all.
pub fn start_everyday_worker() {
    if cfg!(debug_assertions) {
        listen(super::carry_out);
    } else {
        listen(super::carry_out_everyday);
    }
}

fn listen(run: fn(&Context, &str, &[u8])) {
    console_error_panic_hook::set_once();
    let scope: DedicatedWorkerGlobalScope = js_sys::global().unchecked_into();
    let replying = scope.clone();
    let cache = Cache::default();
    let handler = Closure::<dyn Fn(MessageEvent)>::new(move |event: MessageEvent| {
        let request: Array = event.data().unchecked_into();
        let name = request.get(0).as_string().unwrap_or_default();
        let job = request.get(1).unchecked_into::<Uint8Array>().to_vec();
        let file = request.get(2);
        let send = |message: Message| {
            let bytes = Uint8Array::from(&encode(&message)[..]);
            // A throw reaches the page as the worker's error event, which it reports.
            replying.post_message(&bytes).unwrap_throw();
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
                send: &send,
                cache: &cache,
            },
            &name,
            &job,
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
