//! The co-lex intervals. Unless it is an overview, the rows scroll under a pinned axis.

use std::rc::Rc;

use yew::prelude::*;

use super::keys::rove;
use super::paint::{arrow, px, rectangle, text};
use super::size::use_size;
use crate::lighting::{listed, use_lit};
use wheeler::internal::explain::scene::Axis;
use wheeler::internal::figure::{
    Arrow, Chart, ChartFigure, Mark, Point, Rect, SUPERSCRIPT_RISE, Tick,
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
    let size = use_size(&frame).unwrap_or(Point::new(600.0, 200.0));
    let roomy =
        props.large && size.x > 800.0 && size.y > 38.0 * (props.axis.states.len() + 3) as f64;
    let zoom = if roomy { 1.4 } else { 1.0 };
    let chart = Rc::new(Chart {
        marks: props.marks.clone(),
        ..props.axis.chart.clone()
    });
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
    use_effect_with(
        (scroller.clone(), corner, sight),
        |(scroller, corner, sight)| {
            // A chart that scrolls opens on the witness's states.
            let corner = corner.unwrap_or_default();
            let offset = |at: f64, sight: f64| if at > sight { at - sight / 3.0 } else { 0.0 };
            if let Some(scroller) = scroller.cast::<web_sys::Element>() {
                scroller
                    .scroll_to_with_x_and_y(offset(corner.x, sight.x), offset(corner.y, sight.y));
            }
        },
    );

    let row = |at: usize| {
        let bar = &chart.bars[at];
        let row = &figure.rows[at];
        let state = [props.axis.states[at]];
        let ends = [row.from_x, row.to_x].map(|x| Point::new(x, row.y));
        let band = Rect::around([
            Point::new(row.reach.0, row.y - row.height / 2.0),
            Point::new(row.reach.1, row.y + row.height / 2.0),
        ]);
        let dots = ends
            .map(|end| {
                dot(
                    if bar.from == bar.to { "point" } else { "end" },
                    end,
                    row.end_radius,
                )
            })
            .into_iter()
            .collect::<Html>();
        let label = match [bar.from, bar.to].map(|tick| spoken(&chart.ticks[tick])) {
            [word, _] if bar.from == bar.to => format!("State {}: only the word {word}", bar.label),
            [inf, sup] => format!("State {}: from {inf} to {sup}", bar.label),
        };
        html! {
            <g
                class={classes!("bar", bar.role.class(), lit.any(&state).then_some("lit"), (row.height < row.font).then_some("thin"))}
                role="img"
                aria-label={label.clone()}
                tabindex={if at == 0 { "0" } else { "-1" }}
                data-node={at.to_string()}
                data-states={listed(&state)}
                data-cycle={(props.current && bar.role.on_cycle()).then_some("true")}
            >
                if figure.abridged { <title>{ label }</title> }
                { rectangle("halo", band, 6.0) }
                <g font-size={px(row.font)}>{ text("name", row.label_end, row.text.clone()) }</g>
                <path class="span" d={segment(ends[0], ends[1])} stroke-width={px(row.stroke(bar.role))} />
                { dots }
            </g>
        }
    };
    let guides: String = figure
        .ticks
        .iter()
        .filter(|tick| tick.foot_y > figure.axis_y)
        .map(|tick| {
            segment(
                Point::new(tick.x, 0.0),
                Point::new(tick.x, figure.rows_height),
            )
        })
        .collect();
    let overlap = |height| {
        figure.overlap.map(|(left, right)| {
            rectangle(
                "overlap",
                Rect::around([Point::new(left, 0.0), Point::new(right, height)]),
                0.0,
            )
        })
    };
    let strip = |class: &'static str, height: f64, content: Html| {
        html! {
            <svg
                {class}
                width={px(figure.width * zoom)}
                height={px(height * zoom)}
                viewBox={format!("0 0 {} {}", px(figure.width), px(height))}
            >
                { content }
            </svg>
        }
    };
    let count = chart.bars.len();
    let rows = html! {
        <>
            { overlap(figure.rows_height).unwrap_or_default() }
            <path class="guide" d={guides} />
            <g>{ (0..count).map(row).collect::<Html>() }</g>
        </>
    };
    let foot =
        html! { <>{ overlap(figure.axis_y).unwrap_or_default() }{ axis(&chart, &figure) }</> };
    let onkeydown = Callback::from(move |event: KeyboardEvent| {
        if rove(&event, count) {
            event.prevent_default();
        }
    });
    html! {
        <div class="canvas" ref={frame}>
            <div class="chart" ref={scroller} {onkeydown}>
                { strip("rows", figure.rows_height, rows) }
                { strip("axis", figure.axis_height, foot) }
                if figure.abridged { <p class="caption">{ "Enlarge to see every name." }</p> }
            </div>
        </div>
    }
}

fn axis(chart: &Chart, figure: &ChartFigure) -> Html {
    let on_axis = |x| Point::new(x, figure.axis_y);
    let ticks = figure.ticks.iter().map(|tick| {
        let turn = format!(
            "rotate({} {} {})",
            figure.tick_angle,
            px(tick.label_at.x),
            px(tick.label_at.y)
        );
        html! {
            <g class="tick">
                <path d={segment(on_axis(tick.x), Point::new(tick.x, tick.foot_y))} />
                <g transform={turn}>{ text("", tick.label_at, string(&tick.text)) }</g>
            </g>
        }
    });
    let pins = chart.marks.iter().zip(&figure.pins).map(|(mark, pin)| {
        html! {
            <g class={classes!("pin", mark.role.class())}>
                <path d={segment(on_axis(pin.x), pin.stem_top)} />
                { dot("point", on_axis(pin.x), 3.0) }
                { text("", pin.label_at, pin.text.clone()) }
            </g>
        }
    });
    html! {
        <g aria-hidden="true">
            { arrow("role-plain", &Arrow::straight(on_axis(figure.axis_span.0), on_axis(figure.axis_span.1 + 6.0))) }
            <g>{ ticks.collect::<Html>() }</g>
            <g>{ pins.collect::<Html>() }</g>
        </g>
    }
}

fn segment(from: Point, to: Point) -> String {
    format!("M{:.1} {:.1}L{:.1} {:.1}", from.x, from.y, to.x, to.y)
}

fn dot(class: &'static str, at: Point, radius: f64) -> Html {
    html! { <circle {class} cx={px(at.x)} cy={px(at.y)} r={px(radius)} /> }
}

fn string(tick: &Tick) -> Html {
    if tick.period.is_empty() {
        return tick.tail.clone().into();
    }
    html! {
        <>
            { tick.period.clone() }
            <tspan class="omega" dy={px(-SUPERSCRIPT_RISE)}>{ "ω" }</tspan>
            <tspan dy={px(SUPERSCRIPT_RISE)}>{ tick.tail.clone() }</tspan>
        </>
    }
}

fn spoken(tick: &Tick) -> String {
    if tick.period.is_empty() {
        tick.tail.clone()
    } else {
        format!("{}^ω {}", tick.period, tick.tail).trim_end().into()
    }
}
