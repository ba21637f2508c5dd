//! A graph to look at, with names that can always be read.
//!
//! Where the whole graph would be too small for that, it shows the part that matters and says so.

use std::rc::Rc;

use yew::prelude::*;

use super::graph_canvas::GraphCanvas;
use super::size::use_size;
use crate::widgets::button;
use wheeler::internal::explain::scene::{Excerpt, is_legible};
use wheeler::internal::figure::view::View;
use wheeler::internal::figure::{Figure, Graph, Point, Token};

/// What the footer takes from the figure: for each line and letter of its caption, and for its
/// buttons. The footer is not measured, because what it says depends on the room that it leaves.
const CAPTION_LINE: f64 = 16.0;
const CAPTION_LETTER: f64 = 6.8;
const BUTTONS: Point = Point::new(120.0, 34.0);

/// About as long as the caption of an excerpt, less what it saves by having no zoom buttons.
const EXCERPT_CAPTION: usize = 44;

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    pub view: Rc<View>,
    /// Whether the nodes are pairs of states.
    #[prop_or_default]
    pub pairs: bool,
    /// Whether the highlights are those of the present input.
    #[prop_or(true)]
    pub current: bool,
    #[prop_or_default]
    pub tokens: Vec<Token>,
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
    // The graph that the user has asked to see all of.
    let unfolded = use_state(|| None::<Graph>);
    let wants_all = props.whole || unfolded.as_ref() == Some(&props.view.graph);
    let figure = use_memo(props.view.clone(), |view| {
        Figure::new(&view.graph, &view.placement)
    });

    let caption_length = props.view.caption.as_ref().map_or(0, String::len);
    let is_too_small = |&size: &Point| !is_legible(&figure, room(size, caption_length));
    let cramped = size.filter(|_| !wants_all).filter(is_too_small);
    let noun = if props.pairs { "pairs" } else { "states" };
    let excerpt = use_mut_ref(|| None::<Excerpt>);
    let part = use_memo((props.view.clone(), cramped), |_| {
        let room = room(cramped?, EXCERPT_CAPTION.max(caption_length));
        let new = Excerpt::new(&props.view, room, noun, excerpt.borrow().as_ref());
        let part = (new.view.clone(), new.figure.clone());
        excerpt.replace(Some(new));
        Some(part)
    });
    let (view, figure) = Option::clone(&part).unwrap_or((props.view.clone(), figure.clone()));

    let is_partial = view.graph.nodes.len() < props.view.graph.nodes.len();
    let show_all = props.on_show_all.clone().unwrap_or_else(|| {
        let (unfolded, view) = (unfolded.setter(), props.view.clone());
        Callback::from(move |()| unfolded.set(Some(view.graph.clone())))
    });
    let is_complete = props.view.graph.nodes.len() as u64 == props.view.total;
    let label = if is_complete { "Show all" } else { "Show more" };
    let show_all = is_partial.then(|| button("link", label, show_all.reform(drop)));
    let moved = |token: &Token| {
        let name = &props.view.graph.nodes.get(token.node)?.label;
        let node = view
            .graph
            .nodes
            .iter()
            .position(|node| node.label == *name)?;
        Some(Token {
            node,
            ..token.clone()
        })
    };
    let tokens: Vec<Token> = props.tokens.iter().filter_map(moved).collect();
    html! {
        <div class="graph-panel" ref={panel}>
            <GraphCanvas
                {view}
                {figure}
                {tokens}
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
fn room(size: Point, caption_length: usize) -> Point {
    let lines = (caption_length as f64 * CAPTION_LETTER / (size.x - BUTTONS.x).max(60.0)).ceil();
    let footer = (lines * CAPTION_LINE + 6.0).max(BUTTONS.y);
    Point::new((size.x - 12.0).max(40.0), (size.y - footer - 4.0).max(40.0))
}
