//! Links to fresh practice.

use super::browser::url_with;
use wheeler::internal::lesson::exercise::{Ask, Practice};

pub(super) const LEVEL_NAMES: [&str; Practice::LEVELS] = ["Easy", "Medium", "Hard"];

pub(super) fn fresh_practice_url(ask: Ask, level: usize) -> String {
    let seed = (js_sys::Math::random() * 1e6) as u32;
    url_with(&Practice { ask, level, seed }.fragment())
}
