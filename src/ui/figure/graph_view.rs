//! A graph to look at.

use std::rc::Rc;

use yew::prelude::*;

use super::{Camera, Painter, Token, rectangle, text, use_camera};
use crate::diagram::{Figure, Point, Rect};
use crate::ui::browser::{self, focus_in, index_at};
use crate::ui::lighting::use_lit;
use crate::view::View;

#[derive(PartialEq, Properties)]
pub(in crate::ui) struct Props {
    pub view: Rc<View>,
    /// Whether the nodes are pairs of states.
    #[prop_or_default]
    pub pairs: bool,
    #[prop_or(true)]
    pub current: bool,
    #[prop_or_default]
    pub tokens: Vec<Token>,
    /// Titled areas behind the graph.
    #[prop_or_default]
    pub areas: Vec<(String, Rect)>,
    /// The most that a small graph is magnified.
    #[prop_or(1.45)]
    pub largest: f64,
}

#[component]
pub(in crate::ui) fn GraphView(props: &Props) -> Html {
    let figure = use_memo(props.view.clone(), |view| {
        Figure::new(&view.graph, &view.placement)
    });
    let extents = props.areas.iter().map(|area| area.1).chain([figure.bounds]);
    let camera = use_camera(
        Rect::around(extents.flat_map(|rect| [rect.min, rect.max])),
        props.largest,
        Point::new(14.0, 10.0),
    );
    use_effect_with(props.view.placement.clone(), {
        let camera = camera.clone();
        move |_| camera.fit()
    });
    let lit = use_lit();
    let painter = Painter {
        view: &props.view,
        figure: &figure,
        lit: &lit,
        pairs: props.pairs,
        current: props.current,
        tokens: &props.tokens,
        selection: None,
    };
    let area = |(title, rect): &(String, Rect)| {
        html! {
            <g>
                { rectangle("area", *rect, 14.0) }
                { text("area-title", Point::new(rect.center().x, rect.min.y + 26.0), title.clone()) }
            </g>
        }
    };
    let count = props.view.graph.nodes.len();
    let onpointerdown = camera.on(|camera, event: PointerEvent| {
        // Capturing the pointer takes the click away, and with it the focus that a tap would give.
        index_at(&event, "data-node")
            .into_iter()
            .for_each(|at| focus_node(&event, at));
        if browser::closest(&event, ".node").is_some() {
            event.prevent_default();
        }
        camera.press(&event);
    });
    html! {
        <div class="canvas" ref={camera.frame.clone()}>
            <svg
                class={classes!("graph", camera.distance(), (!camera.is_fitted()).then_some("zoomed"))}
                viewBox={camera.view_box()}
                {onpointerdown}
                onpointermove={camera.on(|camera, event| camera.drag(&event, true))}
                onpointerup={camera.on(|camera, event| camera.release(&event))}
                onpointercancel={camera.on(|camera, event| camera.release(&event))}
                onwheel={camera.on(|camera, event| camera.wheel(&event))}
                onkeydown={camera.on(move |camera, event: KeyboardEvent| {
                    if rove(&event, count) || camera.key(&event) {
                        event.prevent_default();
                    }
                })}
            >
                <g>{ props.areas.iter().map(area).collect::<Html>() }</g>
                { painter.paint() }
            </svg>
            { camera.controls() }
        </div>
    }
}

fn focus_node(event: &Event, at: usize) {
    focus_in(
        browser::closest(event, "svg"),
        &format!("[data-node='{at}']"),
    );
}

/// A figure is one tab stop, and plain arrows move among its `count` nodes. Whether the key did
/// that.
pub(super) fn rove(event: &KeyboardEvent, count: usize) -> bool {
    let Some((at, direction)) = index_at(event, "data-node")
        .zip(Camera::arrow(event))
        .filter(|_| !event.shift_key())
    else {
        return false;
    };
    focus_node(
        event,
        (at + if direction.x + direction.y > 0.0 {
            1
        } else {
            count - 1
        }) % count,
    );
    true
}
