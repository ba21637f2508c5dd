//! Shows that work is under way only if it takes long enough to notice.
//!
//! A timer decides that, and not a delayed transition in the styles. Those would have the browser
//! start and stop a dozen animations at every edit.

use gloo_timers::callback::Timeout;
use yew::prelude::*;

/// A shorter wait is not shown.
pub(crate) const NOTICEABLE_MS: u32 = 200;

/// Whether `condition` has held without a break for so many milliseconds.
#[hook]
pub(crate) fn use_lasting(condition: bool, milliseconds: u32) -> bool {
    let has_lasted = use_state_eq(|| false);
    let setter = has_lasted.setter();
    use_effect_with(condition, move |&holds| {
        setter.set(false);
        let timer = holds.then(|| Timeout::new(milliseconds, move || setter.set(true)));
        move || drop(timer)
    });
    condition && *has_lasted
}

/// The class under which all that is `pending` is dimmed, once the wait is noticeable.
#[hook]
pub(crate) fn use_slow_class(is_waiting: bool) -> Option<&'static str> {
    use_lasting(is_waiting, NOTICEABLE_MS).then_some("slow")
}
