//! The Draw tab.

mod controller;
mod keys;
mod pointer;
mod prompt;
mod toolbar;

use std::rc::Rc;

use controller::{Canvas, Controller, Gesture, Mode};
use prompt::PromptBox;
use yew::prelude::*;

use super::browser::focus_in;
use super::figure::{Painter, Token, arrow, rectangle, use_camera};
use super::lighting::use_lit;
use super::runner::use_runner;
use super::store::{Action, Handle, Status, Tab, send, use_store};
use super::widgets::{button, element, paragraph};
use crate::diagram::{Arrow, Figure, Point, Rect, Role};
use crate::document::Document;
use crate::view::View;

const HINT: &str = "\
    Drag from its rim for a transition. You can also paste a regex, or drop a file.";

#[component]
pub(super) fn Editor() -> Html {
    let (store, lit, runner) = (use_store(), use_lit(), use_runner());
    let view = Rc::new(marked_drawing(&store));
    let figure = use_memo(view.clone(), |view| {
        Figure::new(&view.graph, &view.placement)
    });
    let largest = if view.graph.nodes.is_empty() {
        1.0
    } else {
        1.2
    };
    let camera = use_camera(figure.bounds, largest, Point::new(20.0, 48.0));
    let editor = Controller {
        canvas: use_mut_ref(Canvas::default),
        redraw: use_force_update(),
        store: store.clone(),
        figure,
        camera,
        runner,
    };

    use_effect_with(store.epoch, {
        let editor = editor.clone();
        move |_| {
            // After undo the indices mean other things.
            editor.canvas.take();
            editor.keep_in_view(editor.figure.bounds);
            editor.redraw.force_update();
        }
    });
    use_effect({
        let editor = editor.clone();
        move || {
            let wanted = editor.canvas.borrow_mut().focus.take();
            wanted
                .into_iter()
                .for_each(|selector| focus_in(editor.camera.frame.cast(), &selector));
        }
    });

    let (canvas, drawn) = (editor.canvas.borrow().clone(), store.document().drawn);
    let tokens = word_tokens(&store);
    let painter = Painter {
        view: &view,
        figure: &editor.figure,
        lit: &lit,
        pairs: false,
        current: store.current().is_some(),
        tokens: &tokens,
        selection: Some(&canvas.selection),
    };
    let obstacle = obstacle(&store);
    let connecting = matches!(canvas.mode, Mode::Connect(_)).then_some("connecting");
    html! {
        <section class="editor" aria-label="Drawing" onkeydown={editor.on(Controller::key)}>
            { toolbar::tools(&editor, canvas.mode) }
            <div class={classes!("canvas", (!drawn).then_some("pending"))} ref={editor.camera.frame.clone()}>
                <svg
                    class={classes!("graph", "editable", editor.camera.distance(), connecting)}
                    viewBox={editor.camera.view_box()}
                    tabindex="0"
                    role="group"
                    aria-label="Canvas"
                    onpointerdown={editor.on(Controller::press)}
                    onpointermove={editor.on(Controller::drag)}
                    onpointerup={editor.on(Controller::release)}
                    onpointercancel={editor.on(Controller::abandon)}
                    onmousedown={|event: MouseEvent| event.prevent_default()}
                    onwheel={editor.camera.on(|camera, event| camera.wheel(&event))}
                >
                    if obstacle.is_none() { { painter.paint() } }
                    { feedback(&editor, &canvas) }
                </svg>
                if let Some(obstacle) = obstacle {
                    { element("div", "placeholder", obstacle) }
                } else if view.graph.nodes.is_empty() && drawn {
                    { element("div", "placeholder passive", html! {
                        <>
                            { paragraph("lead", "Double-click or double-tap here to add a state.") }
                            { paragraph("", HINT) }
                        </>
                    }) }
                } else {
                    { editor.camera.controls() }
                    { toolbar::context(&editor, &canvas) }
                }
                if let Some(prompt) = &canvas.prompt {
                    <PromptBox
                        key={prompt.label.clone()}
                        prompt={prompt.clone()}
                        at={editor.camera.to_frame(prompt.at, Point::new(80.0, 24.0))}
                        commit={editor.on(Controller::commit)}
                    />
                }
            </div>
        </section>
    }
}

/// The drawing with the latest highlights. While a result is on its way they stay, so that nothing
/// flickers.
pub(super) fn marked_drawing(store: &Handle) -> View {
    let drawing = &store.document().drawing;
    let mut graph = drawing.graph();
    let scene = store.scene.as_ref().filter(|_| !store.is_stale());
    let states = scene
        .map(|scene| scene.marks.apply(&mut graph))
        .unwrap_or_default();
    View {
        graph,
        placement: drawing.placement(),
        states,
        caption: None,
    }
}

fn word_tokens(store: &Handle) -> Vec<Token> {
    let Some((Ok(trace), alphabet)) = store
        .trace()
        .zip(store.current().and_then(|scene| scene.alphabet.as_ref()))
    else {
        return Vec::new();
    };
    let states = store
        .document()
        .drawing
        .run(&alphabet.spell(trace.prefix()));
    states
        .into_iter()
        .map(|node| Token {
            node,
            role: Role::Plain,
            label: "",
        })
        .collect()
}

/// Why there is nothing to draw on, and what to do about it.
fn obstacle(store: &Handle) -> Option<Html> {
    let reason = match store.status() {
        _ if store.document().drawn => return None,
        _ if store.is_undrawable() => "This automaton is too large to draw.",
        Status::Failed(_) => "The text has no drawing until it can be read.",
        Status::Cancelled => "The text has not been read.",
        _ => return None,
    };
    Some(html! {
        <>
            { paragraph("lead", reason) }
            <div class="buttons">
                { button("primary", "Go to the text", send(store, |_| Action::Tab(Tab::Text))) }
                { button("", "Start a new drawing", send(store, |_| Action::Load(Document::blank()))) }
            </div>
        </>
    })
}

/// What follows the pointer during a gesture.
fn feedback(editor: &Controller, canvas: &Canvas) -> Html {
    match canvas.gesture {
        Some(Gesture::Link { from, to }) if canvas.dragged => {
            let Some(source) = editor.figure.nodes.get(from) else {
                return Html::default();
            };
            let target = editor
                .node_at(to)
                .map(|(node, _)| &editor.figure.nodes[node]);
            let end = target.map_or(to, |target| target.center);
            let along = (end - source.center) * (1.0 / (end - source.center).length().max(1.0));
            let shaft = Arrow::straight(
                source.center + along * source.radius,
                end - along * target.map_or(0.0, |target| target.radius),
            );
            let ring = target.map(|target| {
                rectangle(
                    "target",
                    Rect::around([target.center]).grown(target.radius + 6.0),
                    target.radius + 6.0,
                )
            });
            html! { <>if end != source.center { { arrow("rubber", &shaft) } }{ ring.unwrap_or_default() }</> }
        }
        Some(Gesture::Marquee { to }) if canvas.dragged => {
            rectangle("marquee", Rect::around([canvas.origin, to]), 3.0)
        }
        _ => Html::default(),
    }
}
