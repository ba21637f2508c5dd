//! The paper's scaling experiment, run in a worker and plotted as it goes.

use yew::prelude::*;

use crate::figure::{px, text};
use crate::glossary::paragraph;
use crate::job::{self, Measurement, Reply, Series, slope};
use crate::runner::use_runner;
use crate::widgets::{button, sentence};
use wheeler::Method;
use wheeler::internal::figure::Point;
use wheeler::internal::numbers::grouped;

/// The corners of the plot's frame, and the powers of ten of the milliseconds at its bottom and
/// top.
const CORNERS: [Point; 2] = [Point::new(64.0, 330.0), Point::new(500.0, 14.0)];
const DECADES: [i32; 2] = [-1, 4];

const METHODS: [(Method, &str, &str); 2] = [
    (Method::Paper, "role-v", "The paper's method"),
    (Method::Auto, "role-u", "The default method"),
];

const IDEA: &str = "\
    The paper's method builds the whole pruned square. On random automata the width grows with the states, so \
    the time is quadratic: a slope of 2 on these logarithmic axes. With the transitions fixed it is linear \
    in the width. The default method never builds the square.";

const SHORTFALL: &str = "\
    The slopes here vary from run to run, and tend to be below the paper's. Minimising and ranking take nearly linear time, and at \
    small sizes they are a large share of the whole. The paper goes on to 16,000 states, where the square \
    outweighs them, but that square does not fit the page's memory limit.";

#[derive(Clone, Default)]
struct Run {
    points: Vec<Measurement>,
    running: bool,
    outcome: String,
}

#[component]
pub(super) fn Experiment() -> Html {
    let runner = use_runner();
    let run = use_mut_ref(Run::default);
    let redraw = use_force_update();
    let Run {
        points,
        running,
        outcome,
    } = run.borrow().clone();
    let hear = {
        let (run, redraw) = (run.clone(), redraw.clone());
        Callback::from(move |reply| {
            let mut run = run.borrow_mut();
            match reply {
                Reply::News(point) => run.points.push(point),
                Reply::Done(result) => {
                    run.running = false;
                    run.outcome = match result {
                        Ok(()) => "Done.".into(),
                        Err(error) => sentence(&error),
                    };
                }
                _ => {}
            }
            redraw.force_update();
        })
    };
    let toggle = Callback::from(move |_| {
        if running {
            runner.cancel();
            let mut run = run.borrow_mut();
            run.running = false;
            run.outcome = "Cancelled.".into();
        } else {
            run.replace(Run {
                points: Vec::new(),
                running: true,
                outcome: "Running…".into(),
            });
            runner.follow(job::Experiment, hear.clone());
        }
        redraw.force_update();
    });
    html! {
        <div class="experiment">
            <div class="telling">
                <h3>{ "Time grows as transitions × width" }</h3>
                { paragraph("", IDEA) }
                <div class="buttons">
                    { button("primary", if running { "Cancel" } else { "Run the experiment" }, toggle) }
                    <p class="outcome" aria-live="polite">{ outcome }</p>
                </div>
            </div>
            <div class="plots">
                { plot(Series::States, "(a) n states and 3n transitions. The paper's slope: 2.03", "states", &points) }
                { plot(Series::Width, "(b) 16,000 transitions. The paper's slope: 1.04", "width", &points) }
            </div>
            { paragraph("caption", SHORTFALL) }
        </div>
    }
}

fn plot(series: Series, title: &'static str, unit: &'static str, points: &[Measurement]) -> Html {
    let sizes = series.sizes();
    let [origin, corner] = CORNERS;
    let [least, most] = [
        f64::from(sizes[0]) / 1.4,
        f64::from(sizes[sizes.len() - 1]) * 1.4,
    ]
    .map(f64::log10);
    let place = |(x, y): (f64, f64)| {
        let up = ((y - f64::from(DECADES[0])) / f64::from(DECADES[1] - DECADES[0])).clamp(0.0, 1.0);
        Point::new(
            origin.x + (corner.x - origin.x) * (x - least) / (most - least),
            origin.y + (corner.y - origin.y) * up,
        )
    };
    let line = |class: &'static str, from: Point, to: Point| {
        html! { <line {class} x1={px(from.x)} y1={px(from.y)} x2={px(to.x)} y2={px(to.y)} /> }
    };
    let columns = sizes.iter().map(|&size| {
        let foot = place((f64::from(size).log10(), f64::MIN));
        html! {
            <>
                { line("guide", foot, Point::new(foot.x, corner.y)) }
                { text("", foot + Point::new(0.0, 16.0), grouped(size.into())) }
            </>
        }
    });
    let rows = (DECADES[0]..=DECADES[1])
        .zip(["0.1 ms", "1 ms", "10 ms", "100 ms", "1 s", "10 s"])
        .map(|(decade, label)| {
            let left = place((least, decade.into()));
            html! {
                <>
                    { line("guide", left, Point::new(corner.x, left.y)) }
                    { text("end", left - Point::new(8.0, 0.0), label) }
                </>
            }
        });
    let curves = METHODS.map(|(method, class, name)| {
        let own = points
            .iter()
            .filter(|point| (point.series, point.method) == (series, method));
        let logs: Vec<(f64, f64)> = own
            .map(|point| (point.size.log10(), (point.seconds * 1000.0).log10()))
            .collect();
        let fit = slope(&logs);
        let fitted = fit.map(|(slope, at_zero)| {
            [logs[0].0, logs[logs.len() - 1].0].map(|x| place((x, at_zero + slope * x)))
        });
        let dots = logs
            .iter()
            .map(|&log| place(log))
            .map(|at| html! { <circle cx={px(at.x)} cy={px(at.y)} r="5" /> });
        let marks = html! {
            <g {class}>
                { fitted.map(|[from, to]| line("fit", from, to)).unwrap_or_default() }
                <g>{ dots.collect::<Html>() }</g>
            </g>
        };
        let measured = fit
            .map(|(slope, _)| format!(": slope {slope:.2}"))
            .unwrap_or_default();
        (marks, html! { <li {class}>{ name }{ measured }</li> })
    });
    let (marks, legend): (Vec<Html>, Vec<Html>) = curves.into_iter().unzip();
    html! {
        <figure class="plot">
            <figcaption>{ title }</figcaption>
            <svg viewBox="0 0 516 376" role="img" aria-label={format!("Time against {unit}")}>
                <g>{ columns.chain(rows).collect::<Html>() }</g>
                { text("", Point::new((origin.x + corner.x) / 2.0, origin.y + 36.0), unit) }
                <g>{ marks.into_iter().collect::<Html>() }</g>
            </svg>
            <ul class="legend">{ legend.into_iter().collect::<Html>() }</ul>
        </figure>
    }
}
