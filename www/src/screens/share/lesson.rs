//! The open lesson as a link and as a file.

use wheeler::internal::lesson::Place;
use yew::prelude::*;

use super::links::Links;
use super::one_file::OneFileButton;
use crate::browser::save_text;
use crate::job::ReadLesson;
use crate::runner::use_job;
use crate::widgets::{button, element, sentence};

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub place: Place,
}

#[component]
pub(super) fn ShareLesson(Props { place }: &Props) -> Html {
    let is_at_slide = use_state(|| false);
    let reading = use_job(ReadLesson {
        source: place.source.clone(),
        student: String::new(),
    });
    let shared = Place {
        slide: place.slide.filter(|_| *is_at_slide),
        ..place.clone()
    };
    let save = reading.latest.and_then(Result::ok).map(|open| {
        Callback::from(move |_| save_text(&open.text, &format!("{}.md", open.lesson.title)))
    });
    let (checked, set) = (*is_at_slide, is_at_slide.setter());
    html! {
        <>
            {
                match shared.to_share() {
                    Ok(fragment) => html! {
                        <Links {fragment} choice={if checked { "slide" } else { "" }}>
                            <label class="check">
                                <input type="checkbox" {checked} onchange={move |_| set.set(!checked)} />
                                { "Open at this slide" }
                            </label>
                        </Links>
                    },
                    Err(error) => element("p", "", sentence(&error)),
                }
            }
            <div class="buttons sharing-more">
                { button("", "Save as Markdown", save) }
                <OneFileButton fragment={shared.fragment()} />
            </div>
        </>
    }
}
