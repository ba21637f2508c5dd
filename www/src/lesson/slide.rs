//! One slide: its text, with the workbench or an exercise.

use wheeler::internal::lesson::Slide;
use yew::prelude::*;

use super::homework::{NameField, Score, is_made_from_name};
use super::prose::prose;
use super::stage::Stage;
use super::{Player, PlayerProps, editor};
use crate::exercise::{Exercise, Mode};
use crate::widgets::{button, element, sentence};
use crate::workbench::Presenting;

const NO_SLIDE: &str = "This lesson has no slide yet. Press Edit to add one.";
const NAME_FIRST: &str = "Each student gets their own problem here, which is made from their name.";

pub(super) fn slide(player: &Player) -> Html {
    let lesson = &player.open.lesson;
    if lesson.slides.is_empty() {
        let text =
            html! { <>{ prose(&lesson.introduction) }{ element("p", "muted", NO_SLIDE) }</> };
        return element("div", "slide", plain(text));
    }
    if player.slide == lesson.slides.len() {
        return element("div", "slide", html! { <Score player={player.clone()} /> });
    }
    let fragment = player.open.fragments[player.slide]
        .as_deref()
        .unwrap_or_default();
    let is_presenting = player.presentation.is_on;
    let key = format!(
        "{} {} {is_presenting} {fragment}",
        player.slide, *player.resets
    );
    html! {
        <div class="slide" data-slide={(player.slide + 1).to_string()}>
            <Content {key} player={player.clone()} />
        </div>
    }
}

fn plain(text: Html) -> Html {
    element("main", "plain-slide", element("div", "wording", text))
}

fn heading(player: &Player, slide: &Slide) -> Html {
    let introduction = &player.open.lesson.introduction;
    html! {
        <>
            if player.slide == 0 && !introduction.is_empty() {
                { element("div", "introduction", prose(introduction)) }
            }
            <h2>{ &slide.title }</h2>
            { prose(&slide.text) }
        </>
    }
}

#[component]
fn Content(PlayerProps { player }: &PlayerProps) -> Html {
    // The fragment under which a finished exercise is being looked into.
    let explored = use_state(|| None::<String>);
    let Some(slide) = player.open.lesson.slides.get(player.slide) else {
        return Html::default();
    };
    let (heading, answer) = (heading(player, slide), prose(&slide.answer));
    let presentation = &player.presentation;
    let Some(fragment) = player.open.fragments[player.slide].clone() else {
        return plain(html! {
            <>
                { heading }
                if let Some(Err(error)) = &slide.link { <p class="broken" role="alert">{ sentence(error) }</p> }
            </>
        });
    };

    if !slide.is_exercise || explored.is_some() {
        let conceal = presentation.is_on && !presentation.is_revealed && explored.is_none();
        let text = html! {
            <>
                { heading }
                if presentation.is_on || explored.is_some() {
                    if !conceal { { answer } }
                } else if !slide.answer.is_empty() {
                    <details><summary>{ "Answer" }</summary>{ answer }</details>
                }
                if explored.is_some() { { button("link", "Back to the exercise", player.reset()) } }
            </>
        };
        let presenting = presentation.is_on.then(|| Presenting {
            conceal,
            on_before_start: player.previous().unwrap_or_default(),
            on_past_end: player.next().unwrap_or_default(),
        });
        let on_keep =
            (*player.is_editing && explored.is_none()).then(|| editor::replace_link(player));
        return html! {
            <Stage
                fragment={Option::clone(&explored).unwrap_or(fragment)}
                {text}
                {presenting}
                on_reset={player.reset()}
                {on_keep}
            />
        };
    }

    let needs_name =
        is_made_from_name(&player.open, player.slide) && !presentation.is_on && !*player.is_editing;
    if needs_name && player.student.is_empty() {
        return plain(html! {
            <>{ heading }{ element("p", "muted", NAME_FIRST) }<NameField player={player.clone()} /></>
        });
    }
    if needs_name && !player.is_current {
        // The name is new, and the problem that goes with it has not come yet.
        return plain(heading);
    }
    let mode = match (presentation.is_on, presentation.is_revealed) {
        (false, _) => Mode::Kept,
        (true, false) => Mode::Concealed,
        (true, true) => Mode::Revealed,
    };
    let onward = player.next().map(|next| button("primary", "Go on", next));
    html! {
        <Exercise
            {fragment}
            {mode}
            {heading}
            conclusion={answer}
            onward={onward.unwrap_or_default()}
            on_explore={move |fragment| explored.set(Some(fragment))}
            on_credit={player.on_credit.clone()}
            line={slide.line}
        />
    }
}
