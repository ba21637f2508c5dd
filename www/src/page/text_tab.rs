//! The Text tab: a text box with line numbers, and its error.

use web_sys::{Element, HtmlTextAreaElement};
use yew::prelude::*;

use crate::browser::{typing_gesture, value};
use crate::effects::Intake;
use crate::store::{Action, Status, use_dispatch, use_select};
use crate::widgets::{button, element, sentence, word};
use wheeler::Error;
use wheeler::internal::lesson::document::Attachment;
use wheeler::internal::numbers::size;

/// Longer texts have no line numbers, which would slow each keystroke.
const NUMBERED_LINES: usize = 3000;

const PLACEHOLDER: &str = "A regex such as (a|b)*abb, or an automaton:\n\nstart: s\naccept: t\ns a,b s\ns a t\n\n\
                           JFLAP, DOT, TikZ, tables, word lists and more work too.";

#[component]
pub(super) fn TextTab() -> Html {
    let store = use_dispatch();
    let area = use_node_ref();
    let gutter = use_node_ref();
    let source = use_select(|store| store.input().clone());
    let fault = use_select(|store| match store.status() {
        Status::Failed(error) => Some(error),
        _ => None,
    });
    let place = fault
        .as_ref()
        .and_then(Error::place)
        .filter(|_| source.attachment.is_none());

    let lines = source.text.split('\n').count();
    let numbers =
        |range: std::ops::Range<usize>| range.map(|line| format!("{line}\n")).collect::<String>();
    let faulty = place.map_or(lines + 1, |(line, _)| line.min(lines));
    let onscroll = {
        let (area, gutter) = (area.clone(), gutter.clone());
        move |_| {
            if let Some(area) = area.cast::<Element>()
                && let Some(gutter) = gutter.cast::<Element>()
            {
                gutter.set_scroll_top(area.scroll_top());
            }
        }
    };
    let intake = use_context::<Intake>();
    let redraw = use_force_update();
    let oninput = move |event: InputEvent| {
        let text = value(&event);
        // A phone's keyboard can insert a link with no paste event. One that is being typed must
        // not open before it is whole.
        let is_one_key = text.len().abs_diff(store.store().input().text.len()) <= 1;
        if !is_one_key
            && intake
                .as_ref()
                .is_some_and(|intake| intake.open_link(&text))
        {
            return redraw.force_update();
        }
        let gesture = typing_gesture();
        store.dispatch(Action::EditText { text, gesture });
    };
    let jump = place.map(|place| {
        let (area, text) = (area.clone(), source.text.clone());
        button(
            "quiet",
            &format!("Go to line {}", place.0),
            Callback::from(move |_| select(&area, &text, place)),
        )
    });
    html! {
        <div class="text-tab">
            { source.attachment.as_ref().map(attachment).unwrap_or_default() }
            <div class="source">
                <pre class="gutter" ref={gutter} aria-hidden="true">
                    if lines <= NUMBERED_LINES {
                        { numbers(1..faulty) }
                        { place.map(|_| element("mark", "", numbers(faulty..faulty + 1))).unwrap_or_default() }
                        { numbers(faulty + 1..lines + 1) }
                    }
                </pre>
                <textarea
                    id="source"
                    ref={area}
                    aria-label="Automaton text"
                    value={AttrValue::Rc(source.text.clone())}
                    wrap="off"
                    placeholder={if source.attachment.is_some() { "Type or paste here to replace it." } else { PLACEHOLDER }}
                    spellcheck="false"
                    autocapitalize="off"
                    autocomplete="off"
                    aria-invalid={fault.is_some().to_string()}
                    {onscroll}
                    {oninput}
                />
            </div>
            if let Some((fault, jump)) = fault.zip(jump) {
                <p class="fault">{ element("span", "", sentence(&Error::new(fault.cause))) }{ jump }</p>
            }
        </div>
    }
}

fn attachment(attachment: &Attachment) -> Html {
    html! {
        <div class="attachment">
            <p>
                { word("", &attachment.name) }
                { format!(" has {}: too much to edit here. It begins:", size(attachment.bytes)) }
            </p>
            <pre>{ &attachment.preview }</pre>
        </div>
    }
}

/// Selects from the place of a fault to the end of its line.
fn select(area: &NodeRef, text: &str, (line, column): (usize, usize)) {
    let Some(area) = area.cast::<HtmlTextAreaElement>() else {
        return;
    };
    let mut lines = text.split('\n');
    let before: usize = lines
        .by_ref()
        .take(line.saturating_sub(1))
        .map(|line| line.encode_utf16().count() + 1)
        .sum();
    let own = lines.next().unwrap_or_default();
    let start: usize = own
        .chars()
        .take(column.saturating_sub(1))
        .map(char::len_utf16)
        .sum();
    let _ = area.focus().and_then(|()| {
        area.set_selection_range(
            (before + start) as u32,
            (before + own.encode_utf16().count()) as u32,
        )
    });
    let share = line as f64 / text.split('\n').count() as f64;
    area.set_scroll_top(
        (f64::from(area.scroll_height()) * share) as i32 - area.client_height() / 2,
    );
}
