//! The verdict, the notes and the three linked views.

use gloo_events::EventListener;
use wasm_bindgen::JsCast;
use yew::prelude::*;

use super::notes::Notes;
use super::verdict::Verdict;
use crate::browser::{self, focus_in};
use crate::figure::{ChartView, GraphView, Token};
use crate::glossary::{explained, term};
use crate::marked::minimal_dfa;
use crate::store::{Handle, Status, use_store};
use crate::widgets::{element, icon, icon_button};
use wheeler::internal::explain::scene::{Scene, Trace};
use wheeler::internal::figure::{Mark, Role};
use wheeler::internal::numbers::{counted, grouped};

#[derive(Clone, Copy, PartialEq)]
enum Panel {
    Minimal,
    Square,
    Intervals,
}

/// What a panel shows of a scene.
#[derive(Default)]
struct Content {
    facts: Html,
    legend: Html,
    figure: Html,
}

/// How a panel stands, for the figure in it.
struct Setting {
    is_current: bool,
    is_enlarged: bool,
    enlarge: Callback<()>,
}

#[component]
pub(crate) fn Results() -> Html {
    let store = use_store();
    let enlarged = use_enlarged();
    let scene = store
        .scene
        .as_deref()
        .filter(|_| store.status() != Status::Blank);
    let has_small_square = scene.is_some_and(|scene| scene.square.graph.nodes.len() <= 1);
    let panels = [Panel::Minimal, Panel::Square, Panel::Intervals];
    html! {
        <div class={classes!("results", store.refusal.is_some().then_some("refused"))}>
            <Verdict />
            <Notes />
            <div class={classes!("views", has_small_square.then_some("small-square"))}>
                { panels.into_iter().map(|which| panel(&store, scene, which, &enlarged)).collect::<Html>() }
            </div>
        </div>
    }
}

/// The panel that fills the window, until Escape is pressed.
#[hook]
fn use_enlarged() -> UseStateHandle<Option<Panel>> {
    let enlarged = use_state(|| None);
    let setter = enlarged.setter();
    use_effect_with(enlarged.is_some(), move |&is_enlarged| {
        // "Show all" is gone once it is pressed, so the focus goes to the button that undoes it.
        let page = browser::document();
        focus_in(page.document_element(), ".enlarged .heading > button");
        let listener = is_enlarged.then(|| {
            EventListener::new(&page, "keydown", move |event| {
                let key = event.dyn_ref::<KeyboardEvent>().map(KeyboardEvent::key);
                if key.as_deref() == Some("Escape") && !event.default_prevented() {
                    setter.set(None);
                }
            })
        });
        move || drop(listener)
    });
    enlarged
}

fn panel(
    store: &Handle,
    scene: Option<&Scene>,
    which: Panel,
    enlarged: &UseStateHandle<Option<Panel>>,
) -> Html {
    let is_enlarged = **enlarged == Some(which);
    let toggle = Callback::from({
        let enlarged = enlarged.setter();
        move |()| enlarged.set((!is_enlarged).then_some(which))
    });
    let setting = Setting {
        is_current: store.current().is_some(),
        is_enlarged,
        enlarge: toggle.clone(),
    };
    let (class, title) = match which {
        Panel::Minimal => ("minimal", "Minimum DFA"),
        Panel::Square => ("square", "Pruned square"),
        Panel::Intervals => ("intervals", "Co-lex intervals"),
    };
    let content = match (scene, which) {
        (None, _) => Content::default(),
        (Some(scene), Panel::Minimal) => minimal(store, scene, &setting),
        (Some(scene), Panel::Square) => square(scene, &setting),
        (Some(scene), Panel::Intervals) => intervals(store, scene, &setting),
    };

    let is_stale = store.is_stale() && scene.is_some();
    let moods = classes!(
        is_stale.then_some("stale"),
        (!setting.is_current).then_some("pending"),
        is_enlarged.then_some("enlarged"),
    );
    let resizer = if is_enlarged {
        icon_button(icon::CLOSE, "Shrink", toggle.reform(drop))
    } else {
        icon_button(icon::ENLARGE, "Enlarge", toggle.reform(drop))
    };
    html! {
        <section class={classes!("view", "card", class, moods)} aria-label={title}>
            <div class="heading">
                <h2>{ explained(title) }</h2>
                { content.legend }
                { element("span", "facts", if is_stale { "out of date".into() } else { content.facts }) }
                { resizer }
            </div>
            <div class="content" inert={is_stale}>{ content.figure }</div>
        </section>
    }
}

impl Setting {
    fn largest(&self) -> f64 {
        if self.is_enlarged { 3.0 } else { 1.45 }
    }
}

fn minimal(store: &Handle, scene: &Scene, setting: &Setting) -> Content {
    let summary = &scene.summary;
    let view = minimal_dfa(store, scene);
    let tried = trace(store).and_then(|trace| scene.model.as_ref()?.run(trace.prefix()));
    let token = tried.and_then(|state| Token::on(&view, state, Role::Plain, ""));
    let figure = match summary.states {
        0 => placeholder(
            "No states",
            "Nothing is accepted, so trimming leaves nothing.",
        ),
        _ => html! {
            <GraphView
                {view}
                tokens={Vec::from_iter(token)}
                current={setting.is_current}
                largest={setting.largest()}
                whole={setting.is_enlarged}
                on_show_all={setting.enlarge.clone()}
            />
        },
    };
    let transitions = format!(", {}", counted(summary.transitions, "transition"));
    Content {
        facts: html! { <>{ counted(summary.states, "state") }{ element("span", "roomy", transitions) }</> },
        figure,
        ..Content::default()
    }
}

fn square(scene: &Scene, setting: &Setting) -> Content {
    let cycle = if scene.summary.proof.is_some() {
        ", with a cycle"
    } else {
        ", no cycle"
    };
    let figure = match scene.square_size.states {
        0 => square_figure(scene, 1.0),
        _ => html! {
            <GraphView
                view={scene.square.clone()}
                pairs=true
                current={setting.is_current}
                largest={setting.largest()}
                whole={setting.is_enlarged}
                on_show_all={setting.enlarge.clone()}
            />
        },
    };
    Content {
        facts: html! { <>{ counted(scene.square_size.states, "pair") }{ element("span", "roomy", cycle) }</> },
        figure,
        ..Content::default()
    }
}

fn intervals(store: &Handle, scene: &Scene, setting: &Setting) -> Content {
    let facts = explained(&format!("width {}", grouped(scene.summary.width)));
    if scene.summary.states == 0 {
        let figure = placeholder("No intervals", "There is no state to have one.");
        return Content {
            facts,
            figure,
            ..Content::default()
        };
    }
    let mark = trace(store)
        .zip(scene.model.as_ref())
        .map(|(trace, model)| Mark {
            at: scene.axis.position(trace.prefix()),
            label: model.alphabet.show(trace.prefix()),
            role: Role::Plain,
        });
    let figure = html! {
        <>
            <ChartView
                axis={scene.axis.clone()}
                marks={Vec::from_iter(mark)}
                current={setting.is_current}
                large={setting.is_enlarged}
                overview={!setting.is_enlarged}
            />
            if let Some(caption) = &scene.axis.caption { <p class="caption">{ caption }</p> }
        </>
    };
    Content {
        facts,
        legend: legend(scene),
        figure,
    }
}

/// Names each kind of mark that the chart has.
fn legend(scene: &Scene) -> Html {
    let chart = &scene.axis.chart;
    let has_dot = chart.bars.iter().any(|bar| bar.from == bar.to);
    let has_bar = chart.bars.iter().any(|bar| bar.from != bar.to);
    let has_omega = chart.ticks.iter().any(|tick| !tick.period.is_empty());
    html! {
        <ul class="key" aria-label="Legend">
            if has_bar { <li class="key-bar">{ term("interval", "a state's words") }</li> }
            if has_dot { <li class="key-dot">{ term("one word only", "one word") }</li> }
            if scene.summary.proof.is_some() { <li class="key-overlap">{ term("overlap", "overlap") }</li> }
            if has_omega { <li class="key-omega">{ term("ω", "endless") }</li> }
        </ul>
    }
}

fn trace(store: &Handle) -> Option<Trace> {
    store.trace()?.ok()
}

fn placeholder(lead: &str, text: &str) -> Html {
    html! {
        <div class="canvas">
            <div class="placeholder"><p class="lead">{ lead }</p><p>{ explained(text) }</p></div>
        </div>
    }
}

/// The pruned square for a lesson, or why there is nothing in it.
pub(crate) fn square_figure(scene: &Scene, largest: f64) -> Html {
    if scene.square_size.states == 0 {
        let remark = if scene.summary.width > 1 {
            " A dot inside a bar counts for the width, but is in no pair."
        } else {
            ""
        };
        return placeholder(
            "Empty",
            &format!("No two bars overlap, so every pair is pruned.{remark}"),
        );
    }
    html! { <GraphView view={scene.square.clone()} pairs=true {largest} /> }
}
