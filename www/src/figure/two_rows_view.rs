//! The two-row picture. Its states can be moved by dragging, by the arrow keys, or by two buttons.

use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use super::keys::arrow_direction;
use super::paint::px;
use super::size::use_size;
use super::two_rows_paint::RowsPainter;
use crate::browser::{focus_in, index_at};
use crate::chips::Move;
use crate::widgets::{icon, icon_button};
use wheeler::internal::figure::{Point, TwoRows, TwoRowsFigure};

/// A picture with room to spare is magnified, up to this much.
const LARGEST: f64 = 1.5;

/// The room that a column, and the whole picture's height, should have before it is magnified.
const ROOMY: Point = Point::new(76.0, 330.0);

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    pub rows: Rc<TwoRows>,
    /// The columns that are filled in, in each row.
    #[prop_or_default]
    pub top_marked: Vec<usize>,
    #[prop_or_default]
    pub bottom_marked: Vec<usize>,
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
    let figure = use_memo((props.rows.clone(), room), |(rows, room)| {
        TwoRowsFigure::new(rows, *room)
    });

    // The selection goes by name, so that it follows its state to a new place.
    let selected_name = use_state_eq(|| None::<String>);
    let is_dragging = use_mut_ref(|| false);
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
            if select.emit(Event::clone(&event)).is_some()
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
        let to_focus = to_focus.clone();
        move |event: PointerEvent| {
            if *is_dragging.borrow()
                && let Some(from) = selected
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

    let painter = RowsPainter {
        rows: &props.rows,
        figure: &figure,
        top_marked: &props.top_marked,
        bottom_marked: &props.bottom_marked,
        shows_crossings: props.shows_crossings,
        is_movable,
        selected,
    };
    let overflows = figure.size.x * zoom > size.x || figure.size.y * zoom > size.y;
    let hint = match selected_name.as_ref() {
        Some(name) => format!("Move {name}:"),
        None => "Drag a state, or select it and use the arrows.".into(),
    };
    html! {
        <>
            <div class="canvas" ref={frame}>
                <div class="two-rows" tabindex={overflows.then_some("0")}>
                    <svg
                        ref={svg}
                        class={classes!(is_movable.then_some("movable"), overflows.then_some("overflowing"))}
                        role="group"
                        aria-label="The states in two rows"
                        width={px(figure.size.x * zoom)}
                        height={px(figure.size.y * zoom)}
                        viewBox={format!("0 0 {} {}", px(figure.size.x), px(figure.size.y))}
                        {onpointerdown}
                        {onpointermove}
                        onpointerup={release.clone()}
                        onpointercancel={release}
                        {onkeydown}
                    >
                        { painter.paint() }
                    </svg>
                </div>
            </div>
            if is_movable {
                <div class="figure-foot nudging">
                    <p class="caption">{ hint }</p>
                    { icon_button(icon::BACK, "Move left", nudge(-1.0)) }
                    { icon_button(icon::FORWARD, "Move right", nudge(1.0)) }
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
