//! What is said about an answer, the hints, and the ways on.

use wheeler::internal::Result;
use wheeler::internal::lesson::document::{Link, Standing, Worksheet};
use wheeler::internal::lesson::exercise::{Ask, Help, Task};
use yew::prelude::*;

use super::desk::Desk;
use super::{Mode, Props};
use crate::glossary::explained;
use crate::widgets::{button, element, sentence};

const SEEN: &str = "That is right, but it stays given up, because you have seen the answer.";

pub(super) fn feedback(sheet: &Worksheet, help: Option<&Result<Help>>, mode: Mode) -> Html {
    let said = |class, lead: &str, text: &str| {
        html! { <p>{ element("b", class, lead) }{ " " }{ explained(text) }</p> }
    };
    let from_help = |show: &dyn Fn(&Help) -> Html| match help {
        Some(Ok(help)) => show(help),
        Some(Err(error)) => element("p", "fault", sentence(error)),
        None => html! { <span class="spinner late" /> },
    };
    let hints = |help: &Help| {
        let shown = help.hints.iter().take(sheet.hints_shown);
        let items = shown.map(|hint| element("li", "", explained(hint)));
        element("ol", "hints", items.collect::<Html>())
    };
    match sheet.standing {
        Standing::Solved => said("yes", "Right.", &sheet.reason),
        Standing::GivenUp if !sheet.reason.is_empty() && mode == Mode::Kept => {
            said("", SEEN, &sheet.reason)
        }
        Standing::GivenUp => from_help(&|help| said("", "The answer:", &help.solution)),
        Standing::Open | Standing::Wrong => html! {
            <>
                if sheet.standing == Standing::Wrong { { said("fault", "Not yet.", &sheet.reason) } }
                if sheet.hints_shown > 0 { { from_help(&hints) } }
            </>
        },
    }
}

/// A fact beside the figures. It is not coloured, because a right answer may well be no.
pub(super) fn verdict(task: &Task) -> Html {
    if matches!(task.ask, Ask::Words | Ask::Search | Ask::Split) {
        return Html::default();
    }
    let (kind, claim) = if task.is_wheeler {
        ("wheeler", "This language is Wheeler")
    } else {
        ("not-wheeler", "This language is not Wheeler")
    };
    let ending = match task.ask {
        Ask::Order => " under this order.",
        _ => ".",
    };
    html! { <p class="fact" role="status" data-verdict={kind}>{ claim }{ ending }</p> }
}

pub(super) fn ways_on(desk: &Desk, task: &Task, props: &Props) -> Html {
    let sheet = &desk.sheet;
    if !sheet.is_finished() {
        let has_hint = sheet.hints_shown < Help::HINTS;
        let hint = desk.on(|sheet, _| sheet.take_hint());
        return html! {
            <>
                { button("", "Hint", has_hint.then_some(hint)) }
                if props.mode == Mode::Kept { { button("quiet", "Give up", desk.on(|sheet, _| sheet.give_up())) } }
            </>
        };
    }
    let start_again = desk.on(|sheet, event: MouseEvent| {
        // This button may take the place of "Give up", so a double click on that one ends here.
        if event.detail() < 2 {
            sheet.start_again();
        }
    });
    let (fragment, order) = (props.fragment.clone(), sheet.alphabet_order.clone());
    let has_unusual_graph = task.has_unusual_graph;
    let explore = props
        .on_explore
        .reform(move |_| Link::answered(&fragment, has_unusual_graph, &order));
    html! {
        <>
            { props.onward.clone() }
            if props.mode == Mode::Kept { { button("quiet", "Start again", start_again) } }
            { button("quiet", "See the whole analysis", explore) }
        </>
    }
}
