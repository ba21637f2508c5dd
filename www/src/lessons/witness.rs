//! The witness in motion: two tokens run α and β and then circle γ, while their words line up on
//! the axis.

use gloo_timers::callback::Timeout;
use yew::prelude::*;

use super::parts::{SceneProps, TOO_LARGE, use_arrow_keys};
use crate::browser::media;
use crate::figure::{ChartView, GraphView, Token};
use crate::glossary::{explained, paragraph};
use crate::marked::minimal_dfa;
use crate::page::alternation;
use crate::store::use_store;
use crate::widgets::{button, captioned, icon, icon_button, word};
use wheeler::internal::figure::{Mark, Role};

const FRAME_MS: u32 = 1000;
const ROLES: [Role; 2] = [Role::U, Role::V];

#[component]
pub(crate) fn Witness(SceneProps { scene }: &SceneProps) -> Html {
    let store = use_store();
    let animation = use_memo(scene.clone(), |scene| scene.model.as_ref()?.animation());
    let last = animation
        .as_ref()
        .as_ref()
        .map_or(0, |(_, frames)| frames.len() - 1);
    // The frame, and whether the next follows by itself.
    let state = use_state(|| (0, !media("(prefers-reduced-motion: reduce)")));
    let (wanted_frame, wants_to_play) = *state;
    let at = wanted_frame.min(last);
    let playing = wants_to_play && at < last;
    use_effect_with((at, playing), {
        let state = state.setter();
        move |&(at, playing)| {
            let timer = playing.then(|| Timeout::new(FRAME_MS, move || state.set((at + 1, true))));
            move || drop(timer)
        }
    });
    let set = Callback::from(move |next| state.set(next));
    let go = set.reform(|at| (at, false));
    let previous = at.checked_sub(1);
    let next = (at < last).then_some(at + 1);
    use_arrow_keys(previous, next, &go);

    let Some(proof) = &scene.summary.proof else {
        return Html::default();
    };
    let Some(((words, frames), model)) = animation.as_ref().as_ref().zip(scene.model.as_ref())
    else {
        return paragraph("empty", TOO_LARGE);
    };
    let frame = &frames[at];
    let view = minimal_dfa(&store, scene);
    let token = |side: usize| {
        let state = model.run(&frame.read[side])?;
        Token::on(&view, state, ROLES[side], ["α", "β"][side])
    };
    let placed = words
        .iter()
        .zip(scene.axis.positions(words))
        .enumerate()
        .take(frame.reached);
    let marks: Vec<Mark> = placed
        .map(|(index, (word, at))| Mark {
            at,
            label: model.alphabet.show(word),
            role: ROLES[index % 2],
        })
        .collect();
    let [first, second] =
        [0, 1].map(|side| word(ROLES[side].class(), &model.alphabet.show(&frame.read[side])));
    let tokens: Vec<Token> = [0, 1].into_iter().filter_map(token).collect();
    let graph = html! { <GraphView view={view.clone()} {tokens} largest=2.0 /> };
    let chart = html! { <ChartView axis={scene.axis.clone()} {marks} large=true /> };
    let label = match (playing, at < last) {
        (true, _) => "Pause",
        (false, true) => "Play",
        (false, false) => "Replay",
    };
    html! {
        <div class="lesson">
            <div class="telling">
                <h3>{ "Two states that cannot be parted" }</h3>
                <p>
                    { "One marker follows the word α = " }
                    { word("role-u", &proof.alpha) }
                    { " and the other β = " }
                    { word("role-v", &proof.beta) }
                    { ". Then both go round the loop γ = " }
                    { word("role-both", &proof.gamma) }
                    { ". Adding the same letters to two words keeps their order, so the words alternate for ever." }
                    { explained(" A Wheeler automaton would need a new state for each of them: ") }
                    { alternation(proof) }
                </p>
                <p class="finding" aria-live="polite">
                    { "So far they have read " }
                    { first }
                    { " and " }
                    { second }
                    { "." }
                </p>
            </div>
            <div class="figures uneven">
                { captioned("Minimum DFA", graph) }
                { captioned("The words on the co-lex axis", chart) }
            </div>
            <div class="transport">
                { icon_button(icon::BACK, "Previous letter", previous.map(|at| go.reform(move |_| at))) }
                { button("primary", label, set.reform(move |_| (if at == last { 0 } else { at }, !playing))) }
                { icon_button(icon::FORWARD, "Next letter", next.map(|at| go.reform(move |_| at))) }
            </div>
        </div>
    }
}
