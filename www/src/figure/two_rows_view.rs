//! The two-row picture. Its states can be moved by dragging, by the arrow keys, or by two buttons.

use std::rc::Rc;

use gloo_events::{EventListener, EventListenerOptions};
use web_sys::{Element, ScrollBehavior, ScrollToOptions};
use yew::prelude::*;

use super::gliding::{Gliding, prefers_reduced_motion};
use super::keys::arrow_direction;
use super::paint::{Access, number};
use super::size::use_size;
use super::svg::px;
use crate::browser::{closest, focus_in, index_at};
use crate::chips::Move;
use crate::widgets::{icon, icon_button};
use wheeler::internal::figure::{Point, Role, STATE_FONT, Subject, TwoRows, TwoRowsFigure};

/// A picture with room to spare is magnified, up to this much.
const LARGEST: f64 = 1.5;

/// The room that a column, and the whole picture's height, should have before it is magnified.
const ROOMY: Point = Point::new(76.0, 330.0);

const MANY_EDGES: usize = 24;

/// A state that is dragged this near to an edge of the frame scrolls the picture.
const SCROLLING_RIM: f64 = 32.0;

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    pub rows: Rc<TwoRows>,
    #[prop_or(true)]
    pub shows_crossings: bool,
    /// Without it the states cannot be moved.
    #[prop_or_default]
    pub on_move: Option<Callback<Move>>,
}

#[component]
pub(crate) fn TwoRowsView(props: &Props) -> Html {
    let frame = use_node_ref();
    let svg = use_node_ref();
    let size = use_size(&frame).unwrap_or(Point::new(600.0, 300.0));
    let count = props.rows.columns.len();
    let zoom = (size.x / (ROOMY.x * count as f64))
        .min(size.y / ROOMY.y)
        .clamp(1.0, LARGEST);
    // The allowance is for a scroll bar.
    let room = (size - Point::new(2.0, 14.0)) * (1.0 / zoom);
    let rows = props.rows.clone();
    let drawn = use_memo(
        (rows.clone(), room, props.shows_crossings),
        |(rows, room, shows_crossings)| {
            let figure = TwoRowsFigure::new(rows, *room);
            let shapes = figure.shapes(rows, *shows_crossings);
            (Rc::new(figure), Rc::new(shapes))
        },
    );
    let (figure, shapes) = (*drawn).clone();
    let scroller = use_node_ref();
    let is_dragging = use_mut_ref(|| false);
    let span = figure
        .span_of_interest(&rows)
        .filter(|_| !*is_dragging.borrow());
    use_in_sight(
        &scroller,
        span.map(|(left, right)| (left * zoom, right * zoom)),
    );

    // The selection goes by name, so that it follows its state to a new place.
    let selected_name = use_state_eq(|| None::<String>);
    let names: Rc<[String]> = props
        .rows
        .columns
        .iter()
        .map(|column| column.node.label.clone())
        .collect();
    let selected = names
        .iter()
        .position(|name| Some(name) == selected_name.as_ref());
    let to_focus = use_mut_ref(|| None::<usize>);
    use_effect({
        let (svg, to_focus) = (svg.clone(), to_focus.clone());
        move || {
            if let Some(column) = to_focus.take() {
                focus_in(svg.cast(), &format!("[data-column='{column}']"));
            }
        }
    });

    let on_move = props.on_move.clone().unwrap_or_default();
    let is_movable = props.on_move.is_some();
    use_effect_with((svg.clone(), is_movable), |(svg, is_movable)| {
        let listener = svg.cast::<Element>().filter(|_| *is_movable).map(|svg| {
            // A finger on a state drags it, and anywhere else it scrolls. `touch-action` cannot
            // tell the parts of an SVG apart in every browser.
            let options = EventListenerOptions::enable_prevent_default();
            EventListener::new_with_options(&svg, "touchstart", options, |event| {
                if event.cancelable() && closest(event, ".node").is_some() {
                    event.prevent_default();
                }
            })
        });
        move || drop(listener)
    });
    // Selects the column that an event came from, and gives it.
    let select = Callback::from({
        let selected_name = selected_name.setter();
        move |event: Event| {
            let column = index_at(&event, "data-column").filter(|_| is_movable)?;
            selected_name.set(names.get(column).cloned());
            Some(column)
        }
    });
    let onpointerdown = {
        let (select, svg, is_dragging) = (select.clone(), svg.clone(), is_dragging.clone());
        move |event: PointerEvent| {
            let grabs = event.pointer_type() != "touch" || closest(&event, ".node").is_some();
            if select.emit(Event::clone(&event)).is_some()
                && grabs
                && let Some(svg) = svg.cast::<Element>()
            {
                let _ = svg.set_pointer_capture(event.pointer_id());
                is_dragging.replace(true);
            }
        }
    };
    let onpointermove = {
        let (on_move, svg, figure, is_dragging) = (
            on_move.clone(),
            svg.clone(),
            figure.clone(),
            is_dragging.clone(),
        );
        let (to_focus, scroller) = (to_focus.clone(), scroller.clone());
        move |event: PointerEvent| {
            if !*is_dragging.borrow() {
                return;
            }
            scroll_near_edge(&event, &scroller);
            if let Some(from) = selected
                && let Some(to) = nearest_column(&event, &svg, &figure).filter(|&to| to != from)
            {
                to_focus.replace(Some(to));
                on_move.emit(Move {
                    from,
                    to,
                    gesture: None,
                });
            }
        }
    };
    let is_still = *is_dragging.borrow();
    let release = Callback::from(move |_: PointerEvent| *is_dragging.borrow_mut() = false);
    let onkeydown = {
        let on_move = on_move.clone();
        move |event: KeyboardEvent| {
            let Some(direction) = arrow_direction(&event).filter(|direction| direction.x != 0.0)
            else {
                return;
            };
            let Some(from) = select.emit(Event::clone(&event)) else {
                return;
            };
            event.prevent_default();
            if let Some(request) = Move::by_one(from, direction.x, count) {
                to_focus.replace(Some(request.to));
                on_move.emit(request);
            }
        }
    };
    let nudge = |direction: f64| {
        let request = Move::by_one(selected?, direction, count)?;
        Some(on_move.reform(move |_| request))
    };

    // Among many edges, those of the state under the pointer stand out. A finger points by tapping.
    let pointed = use_state_eq(|| None::<usize>);
    let followed = pointed.filter(|_| rows.edges.len() > MANY_EDGES && !is_still);
    let onpointerover = {
        let pointed = pointed.setter();
        move |event: PointerEvent| {
            pointed.set(closest(&event, ".node").and_then(|_| index_at(&event, "data-column")));
        }
    };
    let onpointerleave = move |event: PointerEvent| {
        if event.pointer_type() != "touch" {
            pointed.set(None);
        }
    };
    let column_access = |subject| {
        let Subject::Column(at) = subject else {
            let is_aside = match (subject, followed) {
                (Subject::Between(ends), Some(column)) => !ends.contains(&column),
                _ => false,
            };
            return Access {
                mood: is_aside.then_some("aside"),
                ..Access::default()
            };
        };
        Access {
            mood: (selected == Some(at)).then_some("selected"),
            column: Some(number(at)),
            role: Some(if is_movable { "slider" } else { "img" }),
            label: Some(describe(&rows, at).into()),
            is_tab_stop: is_movable.then_some(true),
            place: is_movable.then(|| (number(at + 1), number(count))),
            ..Access::default()
        }
    };
    let access = shapes.items.iter().map(|item| column_access(item.subject));
    let access: Rc<[Access]> = access.collect();
    let overflows = figure.size.x * zoom > size.x || figure.size.y * zoom > size.y;
    let hint = match selected_name.as_ref() {
        Some(name) => format!("Move {name}:"),
        None => "Drag a state, or select it and use the arrows.".into(),
    };
    html! {
        <>
            <div class="canvas" ref={frame}>
                <div class="two-rows" ref={scroller} tabindex={overflows.then_some("0")}>
                    <svg
                        ref={svg}
                        class={is_movable.then_some("movable")}
                        role="group"
                        aria-label="The states in two rows"
                        width={px(figure.size.x * zoom)}
                        height={px(figure.size.y * zoom)}
                        viewBox={format!("0 0 {} {}", px(figure.size.x), px(figure.size.y))}
                        font-size={px(STATE_FONT)}
                        {onpointerdown}
                        {onpointermove}
                        {onpointerover}
                        {onpointerleave}
                        onpointerup={release.clone()}
                        onpointercancel={release}
                        {onkeydown}
                    >
                        <Gliding {shapes} access={Some(access)} room={size} {is_still} />
                    </svg>
                </div>
            </div>
            if is_movable {
                <div class="figure-foot nudging">
                    <p class="caption">{ hint }</p>
                    if selected.is_some() {
                        { icon_button(icon::BACK, "Move left", nudge(-1.0)) }
                        { icon_button(icon::FORWARD, "Move right", nudge(1.0)) }
                    }
                </div>
            }
        </>
    }
}

fn nearest_column(event: &PointerEvent, svg: &NodeRef, figure: &TwoRowsFigure) -> Option<usize> {
    let bounds = svg.cast::<Element>()?.get_bounding_client_rect();
    let x = (f64::from(event.client_x()) - bounds.left()) * figure.size.x / bounds.width();
    let distance = |column: &usize| (figure.columns[*column].top.center().x - x).abs();
    (0..figure.columns.len()).min_by(|a, b| distance(a).total_cmp(&distance(b)))
}

/// Scrolls sideways to a new `span`, unless it is in sight. Of one that is too wide it shows the left.
#[hook]
fn use_in_sight(scroller: &NodeRef, span: Option<(f64, f64)>) {
    use_effect_with((scroller.clone(), span), |(scroller, span)| {
        let (Some(scroller), &Some((left, right))) = (scroller.cast::<Element>(), span) else {
            return;
        };
        let (from, width) = (
            f64::from(scroller.scroll_left()),
            f64::from(scroller.client_width()),
        );
        if left < from || right > from + width {
            let options = ScrollToOptions::new();
            options.set_left(left.min((left + right - width) / 2.0));
            if !prefers_reduced_motion() {
                options.set_behavior(ScrollBehavior::Smooth);
            }
            scroller.scroll_to_with_scroll_to_options(&options);
        }
    });
}

fn scroll_near_edge(event: &PointerEvent, scroller: &NodeRef) {
    let Some(scroller) = scroller.cast::<Element>() else {
        return;
    };
    let (frame, x) = (
        scroller.get_bounding_client_rect(),
        f64::from(event.client_x()),
    );
    let inside = x
        .min(frame.right() - SCROLLING_RIM)
        .max(frame.left() + SCROLLING_RIM);
    scroller.scroll_by_with_x_and_y((x - inside) / 2.0, 0.0);
}

/// A state in words, with its edges.
fn describe(rows: &TwoRows, index: usize) -> String {
    let node = &rows.columns[index].node;
    let mut parts = vec![
        format!("State {}", node.label),
        format!("place {}", index + 1),
    ];
    let facts = [
        (node.start, "start"),
        (node.role == Role::Clash, "in the conflict"),
        (node.marked, "highlighted"),
    ];
    for (holds, fact) in facts {
        if holds {
            parts.push(fact.into());
        }
    }
    for edge in rows.edges.iter().filter(|edge| edge.from == index) {
        let target = &rows.columns[edge.to].node.label;
        parts.push(format!("{} leads to {target}", rows.labels[edge.label]));
    }
    parts.join("; ")
}
