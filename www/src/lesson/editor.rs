//! Edits a lesson beside its slide: the list of slides, and the Markdown of one of them.

use std::ops::Range;
use std::rc::Rc;

use wheeler::internal::lesson::{Lesson, Place, Source};
use yew::prelude::*;

use super::{Player, PlayerProps, keep};
use crate::browser::value;
use crate::store::Action;
use crate::widgets::{button, element, icon, icon_button};

const UP: &str = "m5 15 7-7 7 7";
const DOWN: &str = "m5 9 7 7 7-7";

const HOW: &str = "\
    A link on a line of its own is what the slide shows. A quotation (>) after it is hidden with the \
    answer. To add a view of the playground, use Share there.";

impl Player {
    fn text(&self) -> Rc<str> {
        match &self.source {
            Source::Text(text) => text.clone(),
            Source::Shipped(_) => self.open.text.clone(),
        }
    }

    /// Makes `text` the lesson, keeps it, and turns to `slide`.
    fn rewrite(&self, text: &str, slide: usize) {
        if let Some(source) = keep(&self.store, &self.text(), text) {
            let slide = Some(slide);
            self.store.dispatch(Action::TurnTo(Place { source, slide }));
        }
    }
}

/// A callback that puts another fragment on the present slide.
pub(super) fn replace_link(player: &Player) -> Callback<String> {
    let player = player.clone();
    Callback::from(move |fragment: String| {
        if let Some(slide) = player.open.lesson.slides.get(player.slide)
            && player.is_current
        {
            player.rewrite(&slide.with_link(&player.text(), &fragment), player.slide);
        }
    })
}

/// A change to the list of slides: the text before and after it, and the slide that was open.
#[derive(Clone)]
struct Change {
    before: Rc<str>,
    after: String,
    slide: usize,
}

#[component]
pub(super) fn Editor(PlayerProps { player }: &PlayerProps) -> Html {
    let undo = use_state(|| None::<Change>);
    let slides = &player.open.lesson.slides;
    let change = |make: Box<dyn Fn(&Player) -> String>, slide: usize| {
        let (player, undo) = (player.clone(), undo.setter());
        player.is_current.then(|| {
            Callback::from(move |_| {
                let text = make(&player);
                player.rewrite(&text, slide);
                undo.set(Some(Change {
                    before: player.text(),
                    slide: player.slide,
                    after: text,
                }));
            })
        })
    };
    let relocate = |from: usize, to: Option<usize>| {
        let make = move |player: &Player| {
            let lesson = &player.open.lesson;
            let mut order: Vec<usize> = (0..lesson.slides.len()).filter(|&it| it != from).collect();
            if let Some(to) = to {
                order.insert(to, from);
            }
            lesson.rearranged(&player.text(), &order)
        };
        change(
            Box::new(make),
            to.unwrap_or(from.min(slides.len().saturating_sub(2))),
        )
    };
    let row = |number: usize| {
        let slide = &slides[number];
        let is_broken = matches!(slide.link, Some(Err(_)));
        html! {
            <li>
                <button
                    type="button"
                    class={classes!("quiet", "entry", is_broken.then_some("fault"))}
                    aria-current={(number == player.slide).then_some("step")}
                    onclick={player.turn_to(Some(number))}
                >
                    { format!("{}. {}{}", number + 1, slide.title, if is_broken { " (broken)" } else { "" }) }
                </button>
            </li>
        }
    };
    let here = Some(player.slide).filter(|&slide| slide < slides.len());
    let up = here.and_then(|here| relocate(here, Some(here.checked_sub(1)?)));
    let down = here.filter(|here| here + 1 < slides.len());
    let down = down.and_then(|here| relocate(here, Some(here + 1)));
    let add = |player: &Player| Lesson::with_slide(&player.text(), "A new slide", "", "");
    let take_back = Option::clone(&undo).filter(|change| change.after == *player.text());
    let take_back = take_back.map(|change| {
        let player = player.clone();
        Callback::from(move |_| player.rewrite(&change.before, change.slide))
    });
    let head = 0..slides
        .first()
        .map_or(player.open.text.len(), |first| first.source.start);
    html! {
        <aside class="lesson-editor card" aria-label="Edit the lesson">
            <Part player={player.clone()} label="Title and introduction" range={head} rows="3" />
            <ol class="slide-list">{ (0..slides.len()).map(row).collect::<Html>() }</ol>
            <div class="buttons">
                { button("", "Add a slide", change(Box::new(add), slides.len())) }
                <span class="gap" />
                { icon_button(UP, "Move the slide up", up) }
                { icon_button(DOWN, "Move the slide down", down) }
                { icon_button(icon::BIN, "Remove the slide", here.and_then(|here| relocate(here, None))) }
                { icon_button(icon::UNDO, "Undo that", take_back) }
            </div>
            if let Some(here) = here {
                <Part key={here} player={player.clone()} label="This slide, in Markdown" range={slides[here].source.clone()} rows="9" />
            }
            { element("p", "caption", HOW) }
        </aside>
    }
}

#[derive(PartialEq, Properties)]
struct PartProps {
    player: Player,
    label: &'static str,
    /// The bytes to edit, in the text that was last read.
    range: Range<usize>,
    rows: &'static str,
}

/// A lesson's text in three pieces. The middle one is in a text box.
#[derive(Clone, Default)]
struct Draft {
    before: String,
    typed: String,
    after: String,
}

impl Draft {
    fn text(&self) -> String {
        let gap = if self.after.is_empty() { "\n" } else { "\n\n" };
        format!(
            "{}{}{gap}{}",
            self.before,
            self.typed.trim_end(),
            self.after
        )
    }
}

/// While the user types, the box keeps its own piece of the text. So it does not wait for the
/// worker, and a half-typed heading does not move the text under the cursor.
#[component]
fn Part(props: &PartProps) -> Html {
    let player = &props.player;
    let typing = use_mut_ref(|| None::<Draft>);
    let own = typing
        .borrow()
        .clone()
        .filter(|draft| draft.text() == *player.text());
    let is_ready = own.is_some() || player.is_current;
    let draft = own.unwrap_or_else(|| {
        let (text, range) = (&player.open.text, props.range.clone());
        Draft {
            before: text[..range.start].into(),
            after: text[range.end..].into(),
            typed: text[range].trim_end().into(),
        }
    });
    let typed = draft.typed.clone();
    let player = player.clone();
    let oninput = move |event: InputEvent| {
        let draft = Draft {
            typed: value(&event),
            ..draft.clone()
        };
        let text = draft.text();
        typing.replace(Some(draft));
        player.rewrite(&text, player.slide);
    };
    html! {
        <label>
            { props.label }
            <textarea rows={props.rows} value={typed} readonly={!is_ready} spellcheck="false" {oninput} />
        </label>
    }
}
