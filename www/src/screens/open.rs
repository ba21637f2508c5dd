//! Opens a file, or work that the browser has kept.

use std::rc::Rc;

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::kept::{Content, Kept, KeptRow};
use crate::browser::{self, Local, focus_in, with_keeper};
use crate::effects::{Intake, keep_again};
use crate::glossary::paragraph;
use crate::job::{Glance, GlanceAt, Reply};
use crate::runner::use_runner;
use crate::store::use_dispatch;
use crate::widgets::button;
use wheeler::internal::lesson::document::Entry;

const FORMATS: &str = "\
    An automaton (JFLAP, DOT, TikZ, a table, JSON, AT&T text or an edge list), a word list, FASTA, \
    GFA, a lesson, a class's hand-ins, or a file saved here. You can also drop or paste it anywhere on the page.";

const NOT_FOR_EVER: &str = "\
    A browser may clear this list. Safari can do so after seven days without a visit. Save what \
    matters as a file.";

/// The list shows this many at first, and this many more on request.
const PAGE: usize = 20;

#[component]
pub(super) fn Open() -> Html {
    let intake = use_context::<Intake>();
    let onchange = move |event: Event| {
        let files = event
            .target_dyn_into::<HtmlInputElement>()
            .and_then(|input| input.files());
        if let (Some(intake), Some(files)) = (&intake, files) {
            intake.open(&files);
        }
    };
    html! {
        <>
            <label class="dropzone">
                <input type="file" multiple=true {onchange} />
                <strong>{ "Choose a file" }</strong>
                <span>{ FORMATS }</span>
            </label>
            <h3 id="kept" tabindex="-1">{ "Kept in this browser" }</h3>
            <KeptList />
        </>
    }
}

#[component]
fn KeptList() -> Html {
    let store = use_dispatch();
    let count = use_state(|| PAGE);
    let discards = use_state(|| 0);
    let listed = use_memo((*count, *discards), |&(count, _)| list(count));
    let (kept, has_more) = &*listed;
    let glances = use_glances(kept);
    if kept.is_empty() && Local::new().is_blocked() {
        return paragraph("muted", "Nothing, because storage is blocked here.");
    }
    if kept.is_empty() {
        return paragraph(
            "muted",
            "Nothing yet. Whatever you draw or type is kept here as you go.",
        );
    }

    let on_discard = Callback::from(move |entry: Entry| {
        discard(&entry);
        keep_again(&store);
        discards.set(*discards + 1);
        focus_in(browser::document().document_element(), "#kept");
    });
    let row = |kept: &Rc<Kept>| {
        let glance = glances.iter().find(|(slot, _)| *slot == kept.entry.slot);
        html! {
            <KeptRow
                key={format!("{}{}", kept.entry.kind.prefix(), kept.entry.slot)}
                kept={kept.clone()}
                glance={glance.map(|(_, glance)| glance.clone())}
                on_discard={on_discard.clone()}
            />
        }
    };
    let more = Callback::from(move |_| count.set(*count + PAGE));
    html! {
        <>
            <ul class="shelf">{ kept.iter().map(row).collect::<Html>() }</ul>
            if *has_more { { button("", "Show older work", more) } }
            { paragraph("muted", NOT_FOR_EVER) }
        </>
    }
}

/// The newest `count` things on the shelf, and whether there are more.
fn list(count: usize) -> (Vec<Rc<Kept>>, bool) {
    let entries = with_keeper(|keeper| keeper.shelf.entries());
    let mut all = entries.into_iter().filter_map(Kept::read).map(Rc::new);
    (all.by_ref().take(count).collect(), all.next().is_some())
}

/// The glances that have come so far, by slot.
#[hook]
fn use_glances(kept: &[Rc<Kept>]) -> Vec<(String, Rc<Glance>)> {
    let runner = use_runner();
    let redraw = use_force_update();
    let glances = use_mut_ref(Vec::<(String, Rc<Glance>)>::new);
    let known = glances.borrow().clone();
    use_effect_with(kept.to_vec(), move |kept| {
        let (mut slots, mut documents) = (Vec::new(), Vec::new());
        for kept in kept {
            if let Content::Work(document) = &kept.content
                && document.source.attachment.is_none()
                && !glances
                    .borrow()
                    .iter()
                    .any(|(slot, _)| *slot == kept.entry.slot)
            {
                slots.push(kept.entry.slot.clone());
                documents.push(document.as_ref().clone());
            }
        }
        let earlier = glances.borrow().len();
        let listener = move |reply| {
            let mut glances = glances.borrow_mut();
            if let Reply::News(glance) = reply
                && let Some(slot) = slots.get(glances.len() - earlier)
            {
                glances.push((slot.clone(), Rc::new(glance)));
                redraw.force_update();
            }
        };
        if documents.is_empty() {
            runner.withdraw();
        } else {
            runner.follow(GlanceAt(documents), listener.into());
        }
    });
    known
}

/// Erases a slot, and its large file unless another slot needs that.
fn discard(entry: &Entry) {
    with_keeper(|keeper| {
        let needed_before = keeper.shelf.attachment_ids();
        keeper.shelf.discard(entry.kind, &entry.slot);
        let still_needed = keeper.shelf.attachment_ids();
        for id in needed_before.iter().filter(|id| !still_needed.contains(id)) {
            browser::discard_attached(id);
        }
    });
}
