//! Small pieces of markup that many components share.

use yew::prelude::*;

use wheeler::Error;
use wheeler::internal::explain::prose_and_names;

/// Path data on a 24 × 24 grid, to be stroked.
pub(super) mod icon {
    pub const UNDO: &str = "M9 5 4 10l5 5M4 10h10a5 5 0 0 1 0 10h-3";
    pub const REDO: &str = "m15 5 5 5-5 5m5-5H10a5 5 0 0 0 0 10h3";
    pub const PLUS: &str = "M12 6v12M6 12h12";
    pub const MINUS: &str = "M6 12h12";
    pub const FIT: &str = "M4 9V4h5m6 0h5v5m0 6v5h-5m-6 0H4v-5";
    pub const ENLARGE: &str = "M14 5h5v5m0-5-6 6M10 19H5v-5m0 5 6-6";
    pub const PUT_AWAY: &str = "M4 5v14M20 12H9m5-5-5 5 5 5";
    pub const CLOSE: &str = "m6 6 12 12M18 6 6 18";
    pub const BACK: &str = "m15 5-7 7 7 7";
    pub const FORWARD: &str = "m9 5 7 7-7 7";
    pub const DOWN: &str = "m7 10 5 5 5-5";
    pub const BEND_LEFT: &str = "M16 21Q0 12 16 3M10 2.5l6 .5-2.5 5.5M16 12v.1M16 16.5v.1";
    pub const BEND_RIGHT: &str = "M8 21Q24 12 8 3M14 2.5 8 3l2.5 5.5M8 12v.1M8 16.5v.1";
    pub const CHECK: &str = "m5 13 5 5L20 7";
    pub const ALERT: &str = "M12 6v8m0 4v.1";
    pub const STATE: &str = "M12 3a9 9 0 1 0 .01 0M12 8v8m-4-4h8";
    pub const ARROW: &str = "M3 17Q11 5 21 12m-4-5 4 5-6 1";
    pub const SELECT: &str = "M4 8V4h4m3 0h2m3 0h4v4m0 3v2m0 3v4h-4m-3 0h-2m-3 0H4v-4m0-3v-2";
    pub const BIN: &str = "M5 7h14M10 7V4h4v3M7 7l1 13h8l1-13";
    pub const PLAY: &str = "M8 5v14l11-7z";
    pub const PAUSE: &str = "M8 5v14m8-14v14";
    pub const LINK: &str =
        "M10 14a4 4 0 0 0 6 0l3-3a4 4 0 0 0-6-6l-1 1m2 4a4 4 0 0 0-6 0l-3 3a4 4 0 0 0 6 6l1-1";
    pub const QUESTION: &str = "M8 9a4 4 0 1 1 6 3.4c-1.3.7-2 1.3-2 2.6m0 4v.1";
    pub const MORE: &str = "M4 7h16M4 12h16M4 17h16";
}

pub(super) fn glyph(path: &'static str) -> Html {
    html! { <svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d={path} /></svg> }
}

/// A button. Without a callback it is disabled.
pub(super) fn button(
    class: &'static str,
    label: &str,
    onclick: impl Into<Option<Callback<MouseEvent>>>,
) -> Html {
    let onclick = onclick.into();
    html! { <button type="button" {class} disabled={onclick.is_none()} {onclick}>{ label }</button> }
}

/// A button that shows only an icon. Without a callback it stays focusable, so a keyboard does not
/// lose its place.
pub(super) fn icon_button(
    path: &'static str,
    label: &str,
    onclick: impl Into<Option<Callback<MouseEvent>>>,
) -> Html {
    let (onclick, label) = (onclick.into(), label.to_owned());
    html! {
        <button
            type="button"
            class="icon-only"
            aria-label={label.clone()}
            title={label}
            aria-disabled={onclick.is_none().then_some("true")}
            {onclick}
        >
            { glyph(path) }
        </button>
    }
}

/// Passes on to `target` the events that `pick` makes something of.
pub(super) fn when<E, T: 'static>(
    target: &Callback<T>,
    pick: impl Fn(E) -> Option<T> + 'static,
) -> Callback<E> {
    let target = target.clone();
    Callback::from(move |event| {
        if let Some(value) = pick(event) {
            target.emit(value);
        }
    })
}

pub(super) fn element(tag: &'static str, class: &'static str, content: impl Into<Html>) -> Html {
    html! { <@{tag} class={(!class.is_empty()).then_some(class)}>{ content.into() }</@> }
}

/// A word or a state's name.
pub(super) fn word(class: &'static str, text: &str) -> Html {
    html! { <bdi class={classes!("word", class)}>{ text }</bdi> }
}

/// A sentence whose names are set apart.
pub(super) fn with_names(sentence: &str) -> Html {
    let show = |(index, part): (usize, &str)| match index % 2 {
        0 => part.into(),
        _ => word("quoted", part),
    };
    prose_and_names(sentence).enumerate().map(show).collect()
}

/// A figure in a lesson.
pub(super) fn captioned(title: &str, content: Html) -> Html {
    html! { <figure><figcaption>{ title }</figcaption>{ content }</figure> }
}

/// An error, with the way round it if it is one of the page's limits.
pub(super) fn with_advice(error: &Error) -> String {
    match error.limit() {
        Some(_) => format!("{error} The command line's limits are higher, and can be raised."),
        None => error.to_string(),
    }
}

/// As [`with_advice`], with a capital letter.
pub(super) fn sentence(error: &Error) -> String {
    let mut text = with_advice(error);
    if let Some(first) = text.get_mut(..1) {
        first.make_ascii_uppercase();
    }
    text
}

/// A row of tabs for the panel whose id is `panel`. Arrow keys move between them.
pub(super) fn tabs<T: Copy + PartialEq + 'static>(
    panel: &'static str,
    all: &[(T, &'static str)],
    chosen: T,
    choose: &Callback<T>,
) -> Html {
    marked_tabs(panel, all, chosen, choose, &|_| Html::default())
}

/// As [`tabs`], with a mark after each label.
pub(super) fn marked_tabs<T: Copy + PartialEq + 'static>(
    panel: &'static str,
    all: &[(T, &'static str)],
    chosen: T,
    choose: &Callback<T>,
    mark: &dyn Fn(T) -> Html,
) -> Html {
    let tab = |(at, &(value, label)): (usize, &(T, &'static str))| {
        let neighbour = |step: usize| {
            let place = (at + step) % all.len();
            let (value, _) = all[place];
            (place, value)
        };
        let left = neighbour(all.len() - 1);
        let right = neighbour(1);
        let by_key = choose.clone();
        let onkeydown = Callback::from(move |event: KeyboardEvent| {
            let (place, value) = match event.key().as_str() {
                "ArrowLeft" => left,
                "ArrowRight" => right,
                _ => return,
            };
            event.prevent_default();
            by_key.emit(value);
            super::browser::focus_in(
                super::browser::closest(&event, ".tabs"),
                &format!("#{panel}-{place}"),
            );
        });
        html! {
            <button
                type="button"
                role="tab"
                id={format!("{panel}-{at}")}
                aria-controls={panel}
                aria-selected={(value == chosen).to_string()}
                onclick={choose.reform(move |_| value)}
                {onkeydown}
            >
                { label }{ mark(value) }
            </button>
        }
    };
    html! { <div class="tabs" role="tablist">{ all.iter().enumerate().map(tab).collect::<Html>() }</div> }
}
