//! A graph that can be panned and zoomed, over a footer with its caption and controls.

use std::rc::Rc;

use yew::prelude::*;

use super::camera::{Framing, use_camera};
use super::keys::{focus_node, rove};
use super::paint::{Painter, rectangle, text};
use crate::browser::index_at;
use crate::lighting::use_lit;
use wheeler::internal::explain::scene::least_scale;
use wheeler::internal::figure::view::View;
use wheeler::internal::figure::{Figure, Point, Rect, Role, Token};

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    pub view: Rc<View>,
    pub figure: Rc<Figure>,
    #[prop_or_default]
    pub pairs: bool,
    #[prop_or(true)]
    pub current: bool,
    #[prop_or_default]
    pub tokens: Vec<Token>,
    /// Titled areas behind the graph. They are what such a figure is about, so it is shown whole
    /// however small its names become.
    #[prop_or_default]
    pub areas: Vec<(String, Rect)>,
    #[prop_or(1.45)]
    pub largest: f64,
    /// Follows the caption. With it, there are no zoom buttons.
    #[prop_or_default]
    pub control: Option<Html>,
}

#[component]
pub(crate) fn GraphCanvas(props: &Props) -> Html {
    let (view, figure) = (&props.view, &props.figure);
    let extents = props
        .areas
        .iter()
        .map(|(_, area)| *area)
        .chain([figure.bounds]);
    let is_focus = |role: Role| role.on_cycle() || role == Role::Clash;
    let highlighted = view.graph.nodes.iter().position(|node| is_focus(node.role));
    let camera = use_camera(Framing {
        bounds: Rect::around(extents.flat_map(|rect| [rect.min, rect.max])),
        least: if props.areas.is_empty() {
            least_scale(figure)
        } else {
            0.0
        },
        largest: props.largest,
        focus: figure
            .nodes
            .get(highlighted.unwrap_or(0))
            .map(|node| node.center),
        margin: Point::new(10.0, 6.0),
    });
    use_effect_with(view.placement.clone(), {
        let camera = camera.clone();
        move |_| camera.fit()
    });

    let lit = use_lit();
    let painter = Painter {
        view,
        figure,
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
    let onpointerdown = camera.on(|camera, event: PointerEvent| {
        // Capturing the pointer takes the click away, and with it the focus that a tap would give.
        if let Some(node) = index_at(&event, "data-node") {
            focus_node(&event, node);
            event.prevent_default();
        }
        camera.press(&event);
    });
    let count = view.graph.nodes.len();
    let onkeydown = camera.on(move |camera, event: KeyboardEvent| {
        if rove(&event, count) || camera.key(&event) {
            event.prevent_default();
        }
    });
    let is_pannable = !camera.is_fitted() || camera.is_cropped();
    let caption = match &view.caption {
        Some(caption) => caption,
        None if camera.is_cropped() => "Drag to see the rest, or zoom out.",
        None => "",
    };
    html! {
        <>
            <div class="canvas" ref={camera.frame.clone()}>
                <svg
                    class={classes!("graph", camera.distance(), is_pannable.then_some("zoomed"))}
                    viewBox={camera.view_box()}
                    font-size={camera.font_size(figure)}
                    {onpointerdown}
                    onpointermove={camera.on(|camera, event| camera.drag(&event, true))}
                    onpointerup={camera.on(|camera, event| camera.release(&event))}
                    onpointercancel={camera.on(|camera, event| camera.release(&event))}
                    onwheel={camera.on(|camera, event| camera.wheel(&event))}
                    {onkeydown}
                >
                    <g>{ props.areas.iter().map(area).collect::<Html>() }</g>
                    { painter.paint() }
                </svg>
            </div>
            <div class="figure-foot">
                <p class="caption">{ caption }{ props.control.clone().unwrap_or_default() }</p>
                if props.control.is_none() { { camera.controls() } }
            </div>
        </>
    }
}
