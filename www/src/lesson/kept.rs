//! The lessons that the browser keeps. A lesson's slot is named after its text, so a tab can only
//! ever replace the very text that it has edited.

use wheeler::internal::lesson::document::Kind;
use wheeler::internal::lesson::{Lesson, Place, Source};

use crate::browser::{now, with_keeper};
use crate::store::{Action, Dispatcher};
use crate::widgets::sentence;

const NOT_KEPT: &str = "\
    The browser's storage is full or blocked, so this lesson is not being kept. Save it as a file \
    from Share.";

/// The texts, the newest first.
pub(crate) fn kept_lessons() -> Vec<String> {
    with_keeper(|keeper| {
        let entries = keeper.shelf.entries();
        let lessons = entries.iter().filter(|entry| entry.kind == Kind::Lesson);
        let texts = lessons.filter_map(|entry| keeper.shelf.file(Kind::Lesson, &entry.slot));
        texts.collect()
    })
}

/// Keeps `text` in place of the `earlier` one, and tells the user if it cannot. Gives `None` if the
/// text is refused as a lesson.
pub(crate) fn keep(store: &Dispatcher, earlier: &str, text: &str) -> Option<Source> {
    let source = match Source::of_text(text) {
        Ok(source) => source,
        Err(error) => {
            store.dispatch(Action::say(sentence(&error)));
            return None;
        }
    };
    let is_kept = with_keeper(|keeper| {
        let is_kept = keeper
            .shelf
            .put(Kind::Lesson, &Lesson::slot(text), text, now());
        if is_kept && earlier != text {
            keeper.shelf.discard(Kind::Lesson, &Lesson::slot(earlier));
        }
        is_kept
    });
    if !is_kept {
        store.dispatch(Action::say(NOT_KEPT));
    }
    Some(source)
}

/// Opens a lesson's text at a slide, and keeps it.
pub(crate) fn open_kept(store: &Dispatcher, text: &str, slide: Option<usize>) {
    if let Ok(source) = Source::of_text(text) {
        store.dispatch(Action::OpenLesson(Place { source, slide }));
    }
    keep(store, text, text);
}
