//! The panels of the Language tab: the minimum DFA, the pruned square and the co-lex intervals.

use std::rc::Rc;

use wheeler::internal::explain::Summary;
use wheeler::internal::explain::language::{MINIMUM_DFA, PRUNED_SQUARE, Titled, Views};
use wheeler::internal::explain::scene::Axis;
use wheeler::internal::lesson::document::Topic;
use wheeler::internal::numbers::{counted, grouped};
use yew::prelude::*;

use super::panel::{Enlarged, Freshness, Panel, remark, use_enlarged};
use super::shown::{Cursor, freshness, views};
use super::timeline::Timeline;
use crate::figure::{ChartView, Fitter, GraphView, use_fitter};
use crate::store::{Same, Status, use_dispatch, use_select};
use crate::widgets::element;

pub(crate) const INTERVALS: &str = "Co-lex intervals";

/// A square of up to this many pairs needs less room than the DFA.
const FEW_PAIRS: usize = 2;

/// A DFA of this many states needs a large panel, and its bars a tall one.
const MANY_STATES: usize = 8;

#[component]
pub(super) fn LanguagePanels() -> Html {
    let enlarged = use_enlarged();
    let (dfa_fitter, square_fitter) = (use_fitter(), use_fitter());
    let cursor = use_select(|store| Cursor::of(store, Topic::Language));
    let scene = use_select(|store| {
        store
            .scene
            .clone()
            .map(Same)
            .filter(|_| store.status() != Status::Blank)
    });
    let (is_scene_current, _) = use_select(|store| (store.current().is_some(), store.is_stale()));
    use_select(|store| (store.document().drawing.clone(), store.explanations.version));
    let store = use_dispatch().store();

    let is_current = if cursor.is_answer {
        is_scene_current
    } else {
        cursor.is_current
    };
    let freshness = freshness(&store, is_current);
    let Some((scene, views)) = scene.zip(views(&store, &cursor)) else {
        return html! { <div class="views">{ for empty_panels(&enlarged) }</div> };
    };
    let setting = Setting {
        summary: &scene.summary,
        is_answer: cursor.is_answer,
        is_current: freshness == Freshness::Current,
        enlarged: &enlarged,
    };
    let class = arrangement(&views);
    let panels = [
        views.dfa.map(|dfa| setting.dfa(dfa, dfa_fitter)),
        views
            .square
            .map(|square| setting.square(square, square_fitter)),
        views.intervals.map(|axis| setting.intervals(axis)),
    ];
    let panels = panels
        .into_iter()
        .flatten()
        .map(|panel| enlarged.show(panel, freshness));
    html! {
        <>
            <div class={classes!("views", class)}>{ panels.collect::<Html>() }</div>
            <Timeline {cursor} />
        </>
    }
}

/// The regions are there before there is anything to show in them.
fn empty_panels(enlarged: &Enlarged) -> impl Iterator<Item = Html> {
    let panel = |name| Panel {
        name,
        is_slight: true,
        ..Panel::default()
    };
    [MINIMUM_DFA, PRUNED_SQUARE, INTERVALS]
        .into_iter()
        .map(move |name| enlarged.show(panel(name), Freshness::Current))
}

/// The class that shares the room among the panels that have something to show.
fn arrangement(views: &Views) -> &'static str {
    let size =
        |figure: &Option<Titled>| figure.as_ref().map(|figure| figure.view.graph.nodes.len());
    match (
        size(&views.dfa),
        size(&views.square),
        views.intervals.is_some(),
    ) {
        (Some(0), ..) => "",
        (Some(_), None, false) => "dfa-alone",
        (Some(MANY_STATES..), None, true) => "dfa-and-bars many-bars",
        (Some(_), None, true) => "dfa-and-bars",
        (Some(_), Some(_), false) => "dfa-and-square",
        (None, Some(0), _) => "bars-alone",
        (None, ..) => "square-and-bars",
        (Some(_), Some(0), true) => "all-three no-pairs",
        (Some(MANY_STATES..), Some(_), true) => "all-three large-dfa",
        (Some(_), Some(..=FEW_PAIRS), true) => "all-three few-pairs",
        (Some(_), Some(_), true) => "all-three",
    }
}

struct Setting<'a> {
    summary: &'a Summary,
    /// The figures beside a heading belong to the answer, and not to the frames before it.
    is_answer: bool,
    is_current: bool,
    enlarged: &'a Enlarged,
}

impl Setting<'_> {
    /// `if_empty` is what it says where the graph has no node.
    fn graph(&self, name: &'static str, figure: Titled, fitter: Fitter, if_empty: &str) -> Panel {
        let is_empty = figure.view.graph.nodes.is_empty();
        let content = if is_empty {
            remark(if_empty)
        } else {
            html! {
                <GraphView
                    view={figure.view}
                    pairs={name == PRUNED_SQUARE}
                    current={self.is_current}
                    largest={self.enlarged.magnification(name)}
                    fitter={(!self.enlarged.is(name)).then_some(fitter)}
                    controls={self.enlarged.is(name)}
                    on_show_all={self.enlarged.toggle(name)}
                />
            }
        };
        Panel {
            name,
            title: Some(figure.title),
            content,
            is_slight: is_empty,
            ..Panel::default()
        }
    }

    fn facts(&self, always: String, if_roomy: String) -> Html {
        html! { if self.is_answer { { always }{ element("span", "roomy", if_roomy) } } }
    }

    fn dfa(&self, figure: Titled, fitter: Fitter) -> Panel {
        let transitions = format!(", {}", counted(self.summary.transitions, "transition"));
        Panel {
            class: "minimal",
            facts: self.facts(counted(self.summary.states, "state"), transitions),
            ..self.graph(
                MINIMUM_DFA,
                figure,
                fitter,
                "Nothing is accepted, so trimming leaves no state.",
            )
        }
    }

    fn square(&self, figure: Titled, fitter: Fitter) -> Panel {
        let cycle = if self.summary.proof.is_some() {
            ", with a cycle"
        } else {
            ", no cycle"
        };
        let if_empty = match self.summary.width {
            0 | 1 => "Empty: no two bars overlap.",
            _ => {
                "Empty: no two bars overlap. A dot inside a bar counts for the width, but is in no pair."
            }
        };
        Panel {
            class: "square",
            facts: self.facts(counted(figure.view.total, "pair"), cycle.into()),
            ..self.graph(PRUNED_SQUARE, figure, fitter, if_empty)
        }
    }

    fn intervals(&self, axis: Rc<Axis>) -> Panel {
        let mut panel = Panel {
            name: INTERVALS,
            class: "intervals",
            facts: self.facts(
                format!("width {}", grouped(self.summary.width)),
                String::new(),
            ),
            ..Panel::default()
        };
        if axis.states.is_empty() {
            panel.content = remark("With no state, there is no interval.");
            panel.is_slight = true;
            return panel;
        }
        let is_enlarged = self.enlarged.is(INTERVALS);
        panel.legend = legend(&axis);
        panel.content = html! {
            <>
                <ChartView
                    axis={axis.clone()}
                    current={self.is_current}
                    large={is_enlarged}
                    overview={!is_enlarged}
                />
                if let Some(caption) = &axis.caption { <p class="caption">{ caption }</p> }
            </>
        };
        panel
    }
}

/// Names each kind of mark that the chart has.
fn legend(axis: &Axis) -> Html {
    let chart = &axis.chart;
    let entries = [
        (
            chart.bars.iter().any(|bar| bar.from != bar.to),
            "key-bar",
            "a state's words",
        ),
        (
            chart.bars.iter().any(|bar| bar.from == bar.to),
            "key-dot",
            "one word",
        ),
        (
            chart.bars.iter().any(|bar| bar.role.on_cycle()),
            "key-overlap",
            "overlap",
        ),
        (
            chart.ticks.iter().any(|tick| !tick.period.is_empty()),
            "key-omega",
            "repeated for ever",
        ),
    ];
    let present = entries.into_iter().filter(|&(is_present, ..)| is_present);
    let items = present.map(|(_, class, meaning)| element("li", class, meaning));
    html! { <ul class="key" aria-label="Legend">{ items.collect::<Html>() }</ul> }
}
