//! A graph that can be panned and zoomed, over a footer with its caption and controls.

use std::rc::Rc;

use web_sys::HtmlElement;
use yew::prelude::*;

use super::camera::{Framing, use_camera};
use super::gliding::Gliding;
use super::graph_access::Painter;
use super::keys::{focus_node, rove};
use super::svg::px;
use crate::browser::index_at;
use crate::lighting::use_lit;
use wheeler::internal::figure::view::View;
use wheeler::internal::figure::{Figure, Point, Rect, Role, SMALLEST_TEXT, least_scale};

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    pub view: Rc<View>,
    pub figure: Rc<Figure>,
    #[prop_or_default]
    pub pairs: bool,
    #[prop_or(true)]
    pub current: bool,
    /// Titled areas behind the graph. They are what such a figure is about, so it is shown whole
    /// however small its names become.
    #[prop_or_default]
    pub areas: Vec<(String, Rect)>,
    #[prop_or(1.45)]
    pub largest: f64,
    /// Follows the caption.
    #[prop_or_default]
    pub link: Option<Html>,
    /// Whether there are zoom buttons. The wheel, a pinch and the keys zoom without them.
    #[prop_or_default]
    pub controls: bool,
}

#[component]
pub(crate) fn GraphCanvas(props: &Props) -> Html {
    let (view, figure) = (&props.view, &props.figure);
    let shapes = use_memo((view.clone(), props.areas.clone()), |(view, areas)| {
        figure.shapes(&view.graph).over_areas(areas)
    });
    let stage = use_stage(&view.placement.positions, shapes.bounds);
    let is_focus = |role: Role| role.on_cycle() || role == Role::Clash;
    let highlighted = view.graph.nodes.iter().position(|node| is_focus(node.role));
    let highlighted = highlighted.map(|node| figure.nodes[node].center);
    let focus = *use_memo(stage.number, |_| {
        highlighted.or(figure.nodes.first().map(|node| node.center))
    });
    let camera = use_camera(Framing {
        bounds: stage.bounds,
        least: if props.areas.is_empty() {
            least_scale(figure)
        } else {
            0.0
        },
        largest: props.largest,
        focus,
        margin: Point::new(10.0, 6.0),
    });
    use_effect_with(stage.number, {
        let camera = camera.clone();
        move |_| camera.reset()
    });

    let lit = use_lit();
    let painter = Painter {
        view,
        figure,
        lit: &lit,
        pairs: props.pairs,
        current: props.current,
        selection: None,
    };
    let access = Some(painter.access(&shapes));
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
        None if camera.is_cropped() => "Drag to see the rest.",
        None => "",
    };
    let smallest = (SMALLEST_TEXT / camera.scale()).min(figure.largest_font());
    use_effect_with((camera.frame.clone(), smallest), |(frame, smallest)| {
        if let Some(frame) = frame.cast::<HtmlElement>() {
            let _ = frame
                .style()
                .set_property("--smallest", &(px(*smallest) + "px"));
        }
    });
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
                    if let Some(room) = camera.room() {
                        <Gliding {shapes} {access} {room} window={camera.visible()} />
                    }
                </svg>
            </div>
            if !caption.is_empty() || props.controls {
                <div class="figure-foot">
                    <p class="caption">{ caption }{ props.link.clone().unwrap_or_default() }</p>
                    if props.controls { { camera.controls() } }
                </div>
            }
        </>
    }
}

/// The part of the plane in which a run of frames plays.
#[derive(Clone, Default)]
struct Stage {
    /// Counts the stages.
    number: u32,
    positions: Vec<Point>,
    bounds: Rect,
}

/// A frame whose nodes all stand where the stage has had nodes plays on the same stage.
/// So the camera stays still while tags come and go, or pairs are pruned.
#[hook]
fn use_stage(positions: &[Point], bounds: Rect) -> Stage {
    let stage = use_mut_ref(Stage::default);
    let mut stage = stage.borrow_mut();
    let holds = |all: &[Point], some: &[Point]| {
        some.len() > 1 && some.iter().all(|position| all.contains(position))
    };
    if positions == stage.positions || holds(&stage.positions, positions) {
        stage.bounds = stage.bounds.union(bounds);
    } else {
        *stage = Stage {
            number: stage.number + 1,
            positions: positions.to_vec(),
            bounds,
        };
    }
    stage.clone()
}
