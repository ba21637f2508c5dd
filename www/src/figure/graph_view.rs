//! A graph to look at, with names that can always be read.
//!
//! Where the whole graph would be too small for that, it shows the part that matters and says so.

use std::rc::Rc;

use yew::prelude::*;

use super::fitted::{Shown, use_fitted};
use super::graph_canvas::GraphCanvas;
use super::size::use_size;
use crate::job::Fit;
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
    /// Shows the whole graph even if the user must drag to see all of it.
    #[prop_or_default]
    pub whole: bool,
    /// Whether there are zoom buttons, as in an enlarged panel.
    #[prop_or_default]
    pub controls: bool,
    /// What "Show all" does. By default it shows the whole graph in place.
    #[prop_or_default]
    pub on_show_all: Option<Callback<()>>,
}

#[component]
pub(crate) fn GraphView(props: &Props) -> Html {
    let panel = use_node_ref();
    let size = use_size(&panel);
    let given = props.view.clone();
    // "Show all" holds for as long as the graph has as many nodes.
    let unfolded = use_state(|| None::<usize>);
    let count = given.graph.nodes.len();
    let wants_all = props.whole || *unfolded == Some(count);
    let caption = given
        .caption
        .as_ref()
        .map_or(0, |text| text.chars().count());
    let wanted = size.filter(|_| !wants_all).map(|size| Fit {
        view: given.clone(),
        room: room(size, caption, props.controls),
        room_for_part: room(size, PART_CAPTION, props.controls),
    });
    let noun = if props.pairs { "pairs" } else { "states" };
    let (Shown { view, figure }, is_waiting) = use_fitted(&given, wanted, noun);

    let is_partial = view.graph.nodes.len() < count;
    let show_all = props.on_show_all.clone().unwrap_or_else(|| {
        let unfolded = unfolded.setter();
        Callback::from(move |()| unfolded.set(Some(count)))
    });
    let is_complete = count as u64 == props.view.total;
    let label = if is_complete { "Show all" } else { "Show more" };
    let show_all = is_partial.then(|| button("link", label, show_all.reform(drop)));
    html! {
        <div class="graph-panel" ref={panel} aria-busy={is_waiting.then_some("true")}>
            <GraphCanvas
                {view}
                {figure}
                pairs={props.pairs}
                current={props.current}
                largest={props.largest}
                link={show_all}
                controls={props.controls}
            />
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
    let line_width = (size.x - 16.0 - buttons.x).max(60.0);
    let lines = (caption_length as f64 * CAPTION_LETTER / line_width).ceil();
    let footer = (lines * CAPTION_LINE + 4.0).max(buttons.y);
    Point::new((size.x - 8.0).max(40.0), (size.y - footer - 4.0).max(40.0))
}
