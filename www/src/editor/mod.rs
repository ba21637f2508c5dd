//! The Draw tab.
//!
//! The drawing itself is in the store. This component holds only a [`Canvas`], which `pointer`,
//! `keys` and `toolbar` change through a [`Controller`].

mod canvas;
mod controller;
mod keys;
mod pointer;
mod prompt;
mod routing;
mod toolbar;
mod transform_menu;

use std::rc::Rc;

use canvas::{Canvas, Drag, PromptTarget};
use controller::Controller;
use routing::use_figure;
use yew::prelude::*;

use super::browser::focus_in;
use super::figure::{Framing, Painter, arrow, rectangle, use_camera};
use super::lasting::use_slow_class;
use super::lighting::use_lit;
use super::marked::marked_drawing;
use super::runner::use_runner;
use super::store::{Action, Dispatcher, Same, Status, Store, Tab, use_dispatch, use_select};
use super::widgets::button;
use wheeler::internal::figure::{Arrow, NodeShape, Point, Rect, least_scale};
use wheeler::internal::lesson::document::Document;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    /// Whether it offers the Transform menu.
    #[prop_or_default]
    pub can_transform: bool,
}

#[component]
pub(super) fn Editor(props: &Props) -> Html {
    let store = use_dispatch();
    let work = use_select(|store| Same(store.history.present().clone()));
    let view = use_select(|store| Rc::new(marked_drawing(store)));
    let (replacements, is_current) =
        use_select(|store| (store.replacements, store.current().is_some()));
    let obstacle = use_select(obstacle);
    let lit = use_lit();
    let canvas = use_mut_ref(Canvas::default);
    let figure = use_figure(&view, canvas.borrow().drag().map(|gesture| &gesture.drag));
    let is_empty = view.graph.nodes.is_empty();
    let camera = use_camera(Framing {
        bounds: figure.bounds,
        least: least_scale(&figure),
        largest: if is_empty { 1.0 } else { 1.2 },
        focus: figure.nodes.first().map(|node| node.center),
        margin: Point::new(16.0, 16.0),
    });
    let editor = Controller {
        canvas,
        work,
        redraw: use_force_update(),
        store: store.clone(),
        figure,
        camera,
        runner: use_runner(),
    };
    use_effect_with(replacements, {
        let editor = editor.clone();
        move |_| {
            // After undo, the indices in the selection mean other things.
            editor.canvas.take();
            if !editor.is_in_view(editor.figure.bounds) {
                editor.camera.reset();
            }
            editor.redraw.force_update();
        }
    });
    use_effect({
        let editor = editor.clone();
        move || {
            let wanted = editor.canvas.borrow_mut().focus.take();
            if let Some(selector) = wanted {
                focus_in(editor.camera.frame.cast(), &selector);
            }
        }
    });

    let canvas = editor.canvas.borrow().clone();
    let is_drawn = editor.work.document.drawn;
    let slow = use_slow_class(!is_drawn);
    let painter = Painter {
        view: &view,
        figure: &editor.figure,
        lit: &lit,
        pairs: false,
        current: is_current,
        selection: Some(&canvas.selection),
    };
    let moods = classes!(
        editor.camera.distance(),
        canvas.is_connecting().then_some("connecting"),
        editor.drawing().start_is_guessed.then_some("guessed-start")
    );
    html! {
        <section class={classes!("editor", slow)} aria-label="Drawing" onkeydown={editor.on(Controller::key)}>
            { toolbar::tools(&editor, &canvas, props.can_transform) }
            <div class={classes!("canvas", (!is_drawn).then_some("pending"))} ref={editor.camera.frame.clone()}>
                <svg
                    class={classes!("graph", "editable", moods)}
                    viewBox={editor.camera.view_box()}
                    font-size={editor.camera.font_size(&editor.figure)}
                    tabindex="0"
                    role="group"
                    aria-label="Canvas"
                    onpointerdown={editor.on(Controller::press)}
                    onpointermove={editor.on_move()}
                    onpointerup={editor.on(Controller::release)}
                    onpointercancel={editor.on(Controller::abandon)}
                    onmousedown={|event: MouseEvent| event.prevent_default()}
                    // The tap is dealt with. The click that would follow must not reach what it
                    // opened.
                    ontouchend={|event: TouchEvent| if event.cancelable() { event.prevent_default() }}
                    onwheel={editor.camera.on(|camera, event| camera.wheel(&event))}
                >
                    if obstacle.is_none() { { painter.paint() } }
                    { feedback(&editor, &canvas).unwrap_or_default() }
                </svg>
                if let Some(obstacle) = obstacle {
                    { way_out(&store, obstacle) }
                } else if is_empty && is_drawn {
                    <div class="placeholder passive">
                        <p class="lead">{ "Double-click or double-tap here to add a state." }</p>
                        <p>{ "Then drag from its rim to add a transition." }</p>
                    </div>
                }
            </div>
            <div class="editor-foot">{ toolbar::footer(&editor, &canvas) }</div>
        </section>
    }
}

/// Why there is nothing to draw on.
fn obstacle(store: &Store) -> Option<String> {
    let subject = match &store.input().attachment {
        Some(attachment) => attachment.name.as_str(),
        None => "This automaton",
    };
    match store.status() {
        _ if store.document().drawn => None,
        _ if store.is_undrawable() => Some(format!("{subject} is too large to draw.")),
        Status::Failed(_) => Some("The text has no drawing until it can be read.".into()),
        Status::Cancelled => Some("The text has not been read.".into()),
        _ => None,
    }
}

fn way_out(store: &Dispatcher, obstacle: String) -> Html {
    html! {
        <div class="placeholder">
            <p class="lead">{ obstacle }</p>
            <div class="buttons">
                { button("primary", "Go to the text", store.callback(|_| Action::SelectTab(Tab::Text))) }
                { button("", "Start a new drawing", store.callback(|_| Action::OpenDocument(Document::blank()))) }
            </div>
        </div>
    }
}

/// What follows the pointer during a drag, or stands for a transition that has no label yet.
fn feedback(editor: &Controller, canvas: &Canvas) -> Option<Html> {
    let nodes = &editor.figure.nodes;
    if let Some(PromptTarget::Label { from, to }) =
        canvas.prompt.as_ref().map(|prompt| prompt.target)
    {
        let target = nodes
            .get(to)
            .filter(|_| editor.drawing().edge(from, to).is_none())?;
        return Some(rubber_band(nodes.get(from)?, target.center, Some(target)));
    }
    let gesture = canvas.drag()?;
    match gesture.drag {
        Drag::Link { from } => {
            let target = editor
                .state_at(gesture.pointer)
                .map(|hit| &nodes[hit.state]);
            Some(rubber_band(nodes.get(from)?, gesture.pointer, target))
        }
        Drag::Marquee => Some(rectangle(
            "marquee",
            Rect::around([gesture.origin, gesture.pointer]),
            3.0,
        )),
        _ => None,
    }
}

/// An arrow from `source` to `target`, which gets a ring, or else to the pointer.
fn rubber_band(source: &NodeShape, pointer: Point, target: Option<&NodeShape>) -> Html {
    let end = target.map_or(pointer, |target| target.center);
    let direction = (end - source.center) * (1.0 / (end - source.center).length().max(1.0));
    let tip = end - direction * target.map_or(0.0, |target| target.radius);
    let shaft = Arrow::straight(source.center + direction * source.radius, tip);
    let ring = target.map(|target| {
        let radius = target.radius + 6.0;
        rectangle(
            "target",
            Rect::around([target.center]).grown(radius),
            radius,
        )
    });
    html! { <>if end != source.center { { arrow("rubber", &shaft) } }{ ring.unwrap_or_default() }</> }
}
