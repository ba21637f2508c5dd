//! The language's prefixes in co-lex order, coloured by state.

use yew::prelude::*;

use super::parts::{SceneProps, TOO_LARGE};
use crate::browser::value;
use crate::figure::{self, px};
use crate::glossary::paragraph;
use crate::lighting::{listed, use_lit};
use crate::widgets::{element, word};
use wheeler::internal::explain::scene::Model;
use wheeler::internal::numbers::{counted, grouped};
use wheeler::{State, Symbol};

/// The length of the longest word, until the reader changes it, and at the most.
const FIRST_LENGTH: usize = 6;
const LONGEST: usize = 16;
const MOST_WORDS: usize = 6000;

/// How many runs are spelled out, and how many words of each.
const MOST_RUNS: usize = 150;
const WORDS_OF_A_RUN: usize = 6;

type Prefix = (Vec<Symbol>, State);

const IDEA: &str = "\
    Take every prefix of an accepted word. Sort them in co-lex order, and colour \
    each by the state that it reaches. A Wheeler DFA needs a state for each run of one colour.";

#[component]
pub(crate) fn Prefixes(SceneProps { scene }: &SceneProps) -> Html {
    let length = use_state(|| FIRST_LENGTH);
    let lit = use_lit();
    let all = use_memo(scene.clone(), |scene| {
        scene
            .model
            .as_ref()
            .map(|model| model.prefixes(LONGEST, MOST_WORDS))
    });
    let Some((model, all)) = scene.model.as_ref().zip(all.as_ref().as_ref()) else {
        return paragraph("empty", TOO_LARGE);
    };
    let Some(longest) = all.iter().map(|(prefix, _)| prefix.len()).max() else {
        return paragraph("empty", "The empty language has no prefixes.");
    };
    let up_to = |length: usize| {
        all.iter()
            .filter(|(prefix, _)| prefix.len() <= length)
            .collect::<Vec<&Prefix>>()
    };
    let changes = |length| {
        up_to(length)
            .windows(2)
            .filter(|pair| pair[0].1 != pair[1].1)
            .count()
    };
    let shown = (*length).min(longest);
    let counts: Vec<usize> = (0..=longest).map(changes).collect();
    let words = up_to(shown);
    let runs: Vec<&[&Prefix]> = words.chunk_by(|(_, a), (_, b)| a == b).collect();

    let run = |run: &&[&Prefix]| {
        let &(_, state) = run[0];
        let spelled = run
            .iter()
            .take(WORDS_OF_A_RUN)
            .map(|(prefix, _)| word("", &model.alphabet.show(prefix)));
        let more = (run.len() > WORDS_OF_A_RUN).then(|| {
            element(
                "span",
                "more",
                format!("+{}", grouped((run.len() - WORDS_OF_A_RUN) as u64)),
            )
        });
        html! {
            <li class={classes!(hue(model, state), lit.any(&[state]).then_some("lit"))} data-states={listed(&[state])}>
                { element("b", "", model.state(state).name.clone()) }
                { spelled.collect::<Html>() }
                { more.unwrap_or_default() }
            </li>
        }
    };
    let fate = if scene.summary.proof.is_some() {
        "This language is not Wheeler, so longer words bring new changes for ever."
    } else {
        "This language is Wheeler, so from some length on the number of changes stays the same."
    };
    let tally = format!(
        "Up to length {shown}: {}, {} of colour",
        counted(words.len() as u64, "word"),
        counted(counts[shown] as u64, "change")
    );
    let oninput = move |event: InputEvent| length.set(value(&event).parse().unwrap_or(0));
    html! {
        <div class="lesson flowing">
            <div class="telling">
                <h3>{ "Do the colours settle?" }</h3>
                { paragraph("", IDEA) }
                { paragraph("finding", fate) }
            </div>
            <div class="dial">
                <label>
                    { tally }
                    <input
                        type="range"
                        aria-label="Longest word"
                        min="0"
                        max={longest.to_string()}
                        value={shown.to_string()}
                        {oninput}
                    />
                </label>
                { history(&counts, shown) }
            </div>
            { strip(model, &runs, words.len()) }
            <ol class="runs">{ runs.iter().take(MOST_RUNS).map(run).collect::<Html>() }</ol>
            if runs.len() > MOST_RUNS {
                <p class="caption">
                    { format!("The strip shows all {} runs; the list stops at {MOST_RUNS}.", grouped(runs.len() as u64)) }
                </p>
            }
        </div>
    }
}

/// The hues that cannot be taken for the blue and the orange of a witness.
const BESIDE_WITNESS: [usize; 6] = [7, 0, 1, 4, 5, 2];

/// The witness's two states keep the colours that they have in every view.
fn hue(model: &Model, state: State) -> String {
    let Some(witness) = &model.witness else {
        return figure::hue(state as usize);
    };
    if model.run(&witness.alpha) == Some(state) {
        "role-u".into()
    } else if model.run(&witness.beta) == Some(state) {
        "role-v".into()
    } else {
        figure::hue(BESIDE_WITNESS[state as usize % BESIDE_WITNESS.len()])
    }
}

/// All the words as one band, each run as wide as its share.
fn strip(model: &Model, runs: &[&[&Prefix]], total: usize) -> Html {
    let mut paths = vec![String::new(); model.states.len()];
    let mut at = 0;
    for run in runs {
        let &(_, state) = run[0];
        paths[state as usize] += &format!("M{at} 0h{0}v1h-{0}z", run.len());
        at += run.len();
    }
    let path = |(state, path): (State, String)| {
        html! { <path class={hue(model, state)} d={path} data-states={listed(&[state])} /> }
    };
    html! {
        <svg class="strip" viewBox={format!("0 0 {total} 1")} preserveAspectRatio="none" aria-hidden="true">
            { (0..).zip(paths).map(path).collect::<Html>() }
        </svg>
    }
}

/// The number of changes at each length, as columns.
fn history(counts: &[usize], shown: usize) -> Html {
    let most = counts.iter().copied().max().unwrap_or(0).max(1) as f64;
    let step = 34.0;
    let column = |(length, &count): (usize, &usize)| {
        let x = length as f64 * step + step / 2.0;
        let height = 1.0 + 56.0 * count as f64 / most;
        html! {
            <g class={classes!((length == shown).then_some("chosen"))}>
                <rect x={px(x - 12.0)} y={px(76.0 - height)} width="24" height={px(height)} rx="2" />
                <text x={px(x)} y={px(71.0 - height)}>{ count }</text>
                <text class="length" x={px(x)} y="92">{ length }</text>
            </g>
        }
    };
    let label = format!(
        "Changes of colour at each length from 0: {}",
        counts
            .iter()
            .map(usize::to_string)
            .collect::<Vec<_>>()
            .join(", ")
    );
    let width = px((counts.len() as f64 * step).max(190.0));
    html! {
        <svg class="columns" role="img" aria-label={label} viewBox={format!("0 -18 {width} 132")}>
            <text class="axis-title" x="5" y="-5">{ "Changes of colour" }</text>
            <text class="axis-title" x="5" y="109">{ "Length of the longest word" }</text>
            { counts.iter().enumerate().map(column).collect::<Html>() }
        </svg>
    }
}
