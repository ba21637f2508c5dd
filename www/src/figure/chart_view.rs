//! The co-lex intervals. Unless it is an overview, the rows scroll under a pinned axis and
//! beside pinned names.

use std::rc::Rc;

use yew::prelude::*;

use super::gliding::Gliding;
use super::keys::rove;
use super::paint::{Access, number};
use super::size::use_size;
use super::svg::px;
use crate::lighting::{listed, use_lit};
use wheeler::internal::explain::scene::Axis;
use wheeler::internal::figure::{
    Bar, Chart, ChartFigure, Extent, Mark, Point, STATE_FONT, Shapes, Subject,
};

const NOTE_HEIGHT: f64 = 24.0;

#[derive(PartialEq, Properties)]
pub(crate) struct Props {
    pub axis: Rc<Axis>,
    #[prop_or_default]
    pub marks: Vec<Mark>,
    #[prop_or(true)]
    pub current: bool,
    /// Magnifies the chart for a projector, where there is room.
    #[prop_or_default]
    pub large: bool,
    /// Shows every bar without scrolling, for a view that can be enlarged.
    #[prop_or_default]
    pub overview: bool,
}

#[component]
pub(crate) fn ChartView(props: &Props) -> Html {
    let frame = use_node_ref();
    let lit = use_lit();
    let measured = use_size(&frame);
    let size = measured.unwrap_or(Point::new(600.0, 200.0));
    let roomy =
        props.large && size.x > 800.0 && size.y > 38.0 * (props.axis.states.len() + 3) as f64;
    let zoom = if roomy { 1.4 } else { 1.0 };
    let chart = use_memo(
        (props.axis.clone(), props.marks.clone()),
        |(axis, marks)| {
            let mut chart = axis.chart.clone();
            chart.marks.extend_from_slice(marks);
            chart
        },
    );
    // The allowance is for a scroll bar.
    let (width, height) = ((size.x - 16.0) / zoom, (size.y - 4.0) / zoom);
    let figure = use_memo(
        (chart.clone(), props.overview, width, height),
        |&(ref chart, overview, width, height)| {
            if overview {
                ChartFigure::overview(chart, width, height, NOTE_HEIGHT)
            } else {
                ChartFigure::new(chart, width, height)
            }
        },
    );

    let scroller = use_node_ref();
    let first = chart.bars.iter().position(|bar| bar.role.on_cycle());
    let corner = first
        .zip(figure.overlap)
        .map(|(bar, (left, _))| Point::new(left, figure.rows[bar].y) * zoom);
    let sight = Point::new(size.x * 0.7, size.y - figure.axis_height - 30.0);
    // Scrolling has the browser lay out the page at once, so it is not done in vain.
    let scrolls = figure.width * zoom > size.x || figure.height() * zoom > size.y;
    use_effect_with(
        (scroller.clone(), corner, sight, scrolls),
        |(scroller, corner, sight, scrolls)| {
            // A chart that scrolls opens on the witness's states.
            let corner = corner.unwrap_or_default();
            let offset = |at: f64, sight: f64| if at > sight { at - sight / 3.0 } else { 0.0 };
            if *scrolls && let Some(scroller) = scroller.cast::<web_sys::Element>() {
                scroller
                    .scroll_to_with_x_and_y(offset(corner.x, sight.x), offset(corner.y, sight.y));
            }
        },
    );

    let strips = use_memo((chart.clone(), figure.clone()), |(chart, figure)| {
        let names = figure.name_shapes(chart).map(Rc::new);
        let (rows, axis) = (figure.row_shapes(chart), figure.axis_shapes(chart));
        (Rc::new(rows), names, Rc::new(axis))
    });
    let (rows, names, axis) = &*strips;
    let bar_access = |subject| {
        let Subject::Bar(at) = subject else {
            return Access::default();
        };
        let states = props.axis.states.get(at..=at).unwrap_or_default();
        Access {
            mood: lit.any(states).then_some("lit"),
            node: Some(number(at)),
            states: Some(listed(states).into()),
            is_on_cycle: props.current && chart.bars[at].role.on_cycle(),
            role: Some("img"),
            label: Some(describe(&chart, &chart.bars[at]).into()),
            is_tab_stop: Some(at == 0),
            ..Access::default()
        }
    };
    let access = rows.items.iter().map(|item| bar_access(item.subject));
    let strip = |class: &'static str, shapes: &Rc<Shapes>, access: Option<Rc<[Access]>>| {
        let Point { x, y } = shapes.bounds.max;
        html! {
            <svg
                {class}
                width={px(x * zoom)}
                height={px(y * zoom)}
                viewBox={format!("0 0 {} {}", px(x), px(y))}
                font-size={px(STATE_FONT)}
            >
                if let Some(room) = measured { <Gliding shapes={shapes.clone()} {access} {room} /> }
            </svg>
        }
    };
    let count = chart.bars.len();
    let onkeydown = Callback::from(move |event: KeyboardEvent| {
        if rove(&event, count) {
            event.prevent_default();
        }
    });
    let pinned = names.as_ref().filter(|_| figure.width * zoom > size.x);
    html! {
        <div class="canvas" ref={frame}>
            <div class="chart" ref={scroller} {onkeydown}>
                <div class="strips">
                    { strip("rows", rows, Some(access.collect())) }
                    if let Some(names) = pinned { { strip("names", names, None) } }
                </div>
                { strip("axis", axis, None) }
                if figure.abridged { <p class="caption">{ "Enlarge to see every label." }</p> }
            </div>
        </div>
    }
}

fn describe(chart: &Chart, bar: &Bar) -> String {
    let [inf, sup] = [bar.from, bar.to].map(|tick| chart.ticks[tick].spoken());
    let words = match bar.extent {
        Extent::Unreached => "no word yet".into(),
        Extent::SoFar(..) => format!("growing towards {inf} and {sup}"),
        Extent::Whole if bar.from == bar.to => format!("only the word {inf}"),
        Extent::Whole => format!("from {inf} to {sup}"),
    };
    format!("State {}: {words}", bar.label)
}
