//! A graph to look at, with names that can always be read.
//!
//! Where the whole graph would be too small for that, it shows the part that matters and says so.

use std::rc::Rc;

use yew::prelude::*;

use super::fitted::{Fitter, Shown, use_fitted};
use super::graph_canvas::GraphCanvas;
use super::size::use_size;
use crate::job::Fit;
use crate::lasting::use_lasting;
use crate::widgets::button;
use wheeler::internal::figure::Point;
use wheeler::internal::figure::view::View;

/// What the footer takes from the figure: for each line and letter of its caption, and for its
/// buttons. The footer is not measured, because what it says depends on the room that it leaves.
const CAPTION_LINE: f64 = 16.0;
const CAPTION_LETTER: f64 = 6.8;
const BUTTONS: Point = Point::new(110.0, 36.0);

/// About as long as the caption of a part, with its link.
const PART_CAPTION: usize = 72;

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    pub view: Rc<View>,
    /// Whether the nodes are pairs of states.
    #[prop_or_default]
    pub pairs: bool,
    /// Whether the highlights are those of the present input.
    #[prop_or(true)]
    pub current: bool,
    /// The most that a small graph is magnified.
    #[prop_or(1.45)]
    pub largest: f64,
    /// Without it the whole graph is shown, even if the user must drag to see all of it.
    #[prop_or_default]
    pub fitter: Option<Fitter>,
    /// Whether there are zoom buttons, as in an enlarged panel.
    #[prop_or_default]
    pub controls: bool,
    /// What "Show all" does, where a part is shown.
    #[prop_or_default]
    pub on_show_all: Callback<()>,
}

#[component]
pub(crate) fn GraphView(props: &Props) -> Html {
    let panel = use_node_ref();
    // A new panel paints its graph in a task of its own, because the others are making room for it.
    let has_turn = use_lasting(true, 0);
    let size = use_size(&panel).filter(|_| has_turn);
    let given = &props.view;
    let caption = given
        .caption
        .as_ref()
        .map_or(0, |text| text.chars().count());
    let wanted = size.filter(|_| props.fitter.is_some()).map(|size| Fit {
        view: given.clone(),
        room: room(size, caption, props.controls),
        room_for_part: room(size, PART_CAPTION, props.controls),
    });
    let noun = if props.pairs { "pairs" } else { "states" };
    let choice = use_fitted(given, props.fitter.as_ref(), wanted, noun);

    let count = given.graph.nodes.len();
    let is_complete = count as u64 == given.total;
    let label = if is_complete { "Show all" } else { "Show more" };
    let canvas = choice.shown.clone().map(|Shown { view, figure }| {
        let is_partial = view.graph.nodes.len() < count;
        let link = is_partial.then(|| button("link", label, props.on_show_all.reform(drop)));
        html! {
            <GraphCanvas
                {view}
                {figure}
                pairs={props.pairs}
                current={props.current}
                largest={props.largest}
                {link}
                controls={props.controls}
            />
        }
    });
    html! {
        <div class="graph-panel" ref={panel} aria-busy={choice.is_waiting.then_some("true")}>
            { canvas.unwrap_or_default() }
        </div>
    }
}

/// The room for the figure in a panel of this size.
fn room(size: Point, caption_length: usize, has_buttons: bool) -> Point {
    let buttons = if has_buttons {
        BUTTONS
    } else {
        Point::default()
    };
    let line_width = (size.x - 20.0 - buttons.x).max(60.0);
    let lines = (caption_length as f64 * CAPTION_LETTER / line_width).ceil();
    let footer = (lines * CAPTION_LINE + 4.0).max(buttons.y);
    Point::new((size.x - 8.0).max(40.0), (size.y - footer - 4.0).max(40.0))
}
