//! One row in the list of what the browser has kept.

use std::rc::Rc;

use yew::prelude::*;

use crate::browser::{focus_in, save_text, with_keeper};
use crate::effects::Intake;
use crate::figure::Painter;
use crate::job::Glance;
use crate::lighting::Lit;
use crate::store::{Action, Arrival, use_dispatch};
use crate::widgets::{button, element, icon, icon_button, when};
use wheeler::internal::figure::Figure;
use wheeler::internal::lesson::Lesson;
use wheeler::internal::lesson::document::{Document, Drawing, Entry, Kind};
use wheeler::internal::numbers::{counted, size};

/// A name shows this many characters of the work's text.
const LONGEST_EXCERPT: usize = 60;

#[derive(PartialEq)]
pub(super) struct Kept {
    pub entry: Entry,
    pub content: Content,
}

#[derive(PartialEq)]
pub(super) enum Content {
    Work(Box<Document>),
    /// Its Markdown.
    Lesson(String),
    /// As it is stored.
    Unreadable(String),
}

impl Kept {
    /// `None` if the slot has nothing to show.
    pub fn read(entry: Entry) -> Option<Self> {
        let content = with_keeper(|keeper| {
            let (shelf, slot) = (&keeper.shelf, &entry.slot);
            let content = match entry.kind {
                Kind::Work => shelf
                    .record(slot)
                    .and_then(|it| it.document())
                    .map(|document| Content::Work(document.into())),
                Kind::Lesson => shelf.file(Kind::Lesson, slot).map(Content::Lesson),
            };
            content.or_else(|| shelf.stored(entry.kind, slot).map(Content::Unreadable))
        })?;
        let is_empty = matches!(&content, Content::Work(document) if document.is_empty());
        (!is_empty).then_some(Kept { entry, content })
    }

    fn name(&self) -> String {
        match &self.content {
            Content::Work(document) => match document.title.trim() {
                "" => excerpt(document),
                title => format!("{title} · {}", excerpt(document)),
            },
            Content::Lesson(markdown) => Lesson::title_line(markdown).into(),
            Content::Unreadable(_) => {
                "Set aside, because this release cannot read it. Download it.".into()
            }
        }
    }
}

/// A regex as it stands, or a drawing's first transitions.
fn excerpt(document: &Document) -> String {
    if let Some(attachment) = &document.source.attachment {
        return format!("{} ({})", attachment.name, size(attachment.bytes));
    }
    let (text, drawing) = (document.source.text.trim(), &document.drawing);
    let whole = if drawing.edges.is_empty() || !text.contains('\n') {
        text.chars().take(LONGEST_EXCERPT + 1).collect()
    } else {
        let graph = drawing.graph();
        let name = |state: usize| &drawing.states[state].name;
        let edges = graph.edges.iter().take(LONGEST_EXCERPT / 4);
        let edges: Vec<String> = edges
            .map(|edge| format!("{} {} {}", name(edge.from), edge.label, name(edge.to)))
            .collect();
        let states = counted(drawing.states.len() as u64, "state");
        format!("{states}: {}", edges.join("; "))
    };
    match whole.char_indices().nth(LONGEST_EXCERPT) {
        Some((end, _)) => format!("{}…", &whole[..end]),
        None => whole,
    }
}

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub kept: Rc<Kept>,
    pub glance: Option<Rc<Glance>>,
    pub on_discard: Callback<Entry>,
}

#[component]
pub(super) fn KeptRow(props: &Props) -> Html {
    let store = use_dispatch();
    let intake = use_context::<Intake>();
    let row = use_node_ref();
    // Discarding cannot be undone, so it is asked about. `None` until it first is.
    let is_asking = use_state(|| None::<bool>);
    use_effect_with((row.clone(), *is_asking), |(row, is_asking)| {
        if is_asking.is_some() {
            focus_in(row.cast(), "li > button:last-child");
        }
    });
    let picture = use_memo(props.glance.clone(), |glance| {
        let drawing = glance.as_ref().and_then(|glance| glance.drawing.as_ref());
        drawing.map(thumbnail).unwrap_or_default()
    });

    let kept = props.kept.clone();
    let open = Callback::from(move |()| match &kept.content {
        Content::Work(_) => match with_keeper(|keeper| keeper.open(&kept.entry.slot)) {
            Some(work) => store.dispatch(Action::Navigate(Arrival::at(work))),
            None => store.dispatch(Action::say("Another tab has discarded that work.")),
        },
        Content::Lesson(markdown) => {
            if let Some(intake) = &intake {
                intake.open_text(&markdown.into(), "lesson.md");
            }
        }
        Content::Unreadable(stored) => save_text(stored, "unreadable.txt"),
    });
    let entry = props.kept.entry.clone();
    let discard = props.on_discard.reform(move |()| entry.clone());
    let ask = |asking: bool| {
        let is_asking = is_asking.setter();
        single_click(&Callback::from(move |()| is_asking.set(Some(asking))))
    };
    let pill = match props.glance.as_ref().and_then(|glance| glance.is_wheeler) {
        _ if props.kept.entry.kind == Kind::Lesson => element("span", "pill", "Lesson"),
        Some(true) => element("span", "pill yes", "Wheeler"),
        Some(false) => element("span", "pill no", "not Wheeler"),
        None => Html::default(),
    };
    html! {
        <li ref={row}>
            <button type="button" class="quiet entry" onclick={single_click(&open)}>
                <span class="thumbnail" inert=true>{ Html::clone(&picture) }</span>
                <span class="about-entry">
                    { element("span", "entry-name", props.kept.name()) }
                    <span>{ pill }{ element("span", "muted", date(props.kept.entry.saved_at)) }</span>
                </span>
            </button>
            if *is_asking == Some(true) {
                { button("", "Discard for good", single_click(&discard)) }
                { button("", "Keep", ask(false)) }
            } else {
                { icon_button(icon::BIN, "Discard", ask(true)) }
            }
        </li>
    }
}

/// The second click of a double click lands on whatever has come under the pointer, and is ignored.
fn single_click(target: &Callback<()>) -> Callback<MouseEvent> {
    when(target, |event: MouseEvent| {
        (event.detail() <= 1).then_some(())
    })
}

fn date(milliseconds: u64) -> String {
    if milliseconds == 0 {
        return String::new();
    }
    let date = js_sys::Date::new(&(milliseconds as f64).into());
    date.to_locale_string("default", &js_sys::Object::new())
        .into()
}

fn thumbnail(drawing: &Drawing) -> Html {
    let view = drawing.view();
    let figure = Figure::new(&view.graph, &view.placement);
    let painter = Painter {
        view: &view,
        figure: &figure,
        lit: &Lit::default(),
        pairs: false,
        current: false,
        selection: None,
    };
    let area = figure.bounds;
    let numbers = [area.min.x, area.min.y, area.width(), area.height()];
    let view_box = numbers.map(|number| (number as i32).to_string()).join(" ");
    html! { <svg class="graph" viewBox={view_box}>{ painter.paint() }</svg> }
}
