//! The scaling experiment of the paper's Figure 1, at the sizes that fit in a browser tab.

use serde::{Deserialize, Serialize};

use super::Job;
use super::context::{Context, LIMITS};
use super::warm_up::warm_up;
use wheeler::Dfa;
use wheeler::Intervals;
use wheeler::Limits;
use wheeler::internal::Result;
use wheeler::internal::generate::Family;
use wheeler::{Method, Verdict};

/// Short runs are repeated for this many seconds, because a browser's clock is coarse.
const LEAST_TIME: f64 = 0.04;

/// The quickest of this many measurements counts, since noise only adds time.
const BATCHES: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Series {
    /// n states and 3n transitions.
    States,
    /// 16,000 transitions and width p.
    Width,
}

impl Series {
    pub fn sizes(self) -> &'static [u32] {
        match self {
            Series::States => &[500, 1000, 2000, 4000, 8000],
            Series::Width => &[400, 800, 1600, 3200],
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Measurement {
    pub series: Series,
    pub method: Method,
    /// The states, or the width that the automaton turned out to have.
    pub size: f64,
    /// From the DFA to the verdict.
    pub seconds: f64,
}

#[derive(Serialize, Deserialize)]
pub struct Experiment;

impl Job for Experiment {
    type Answer = ();
    type News = Measurement;

    fn run(self, context: &Context, tell: &dyn Fn(Measurement)) -> Result<()> {
        measure_all(context.clock, LIMITS, tell)
    }
}

fn measure_all(
    clock: &dyn Fn() -> f64,
    limits: &Limits,
    report: &dyn Fn(Measurement),
) -> Result<()> {
    warm_up(limits)?;
    for (series, family) in [
        (Series::States, Family::Random),
        (Series::Width, Family::Width),
    ] {
        for &size in series.sizes() {
            let input = family.generate(size, 1, limits)?.determinize(limits)?;
            for method in [Method::Auto, Method::Paper] {
                let (seconds, width) = measure(clock, &input, method, limits)?;
                let size = if series == Series::Width {
                    width as f64
                } else {
                    size.into()
                };
                report(Measurement {
                    series,
                    method,
                    size,
                    seconds,
                });
            }
        }
    }
    Ok(())
}

/// The seconds that one decision takes, and the width.
fn measure(
    clock: &dyn Fn() -> f64,
    input: &Dfa,
    method: Method,
    limits: &Limits,
) -> Result<(f64, usize)> {
    let mut seconds = f64::INFINITY;
    let mut width = 0;
    for _ in 0..BATCHES {
        let began = clock();
        let mut runs = 0u32;
        while runs == 0 || clock() - began < LEAST_TIME {
            width = decide(input, method, limits)?;
            runs += 1;
        }
        seconds = seconds.min((clock() - began) / f64::from(runs));
    }
    Ok((seconds, width))
}

/// Decides whether the language is Wheeler, and gives the width of its minimum DFA.
fn decide(input: &Dfa, method: Method, limits: &Limits) -> Result<usize> {
    let dfa = input.minimize();
    let intervals = Intervals::of(&dfa);
    Verdict::of(&dfa, &intervals, method, limits)?;
    Ok(intervals.width())
}

/// The least-squares line through at least two points: its slope, and its value at 0.
pub fn slope(points: &[(f64, f64)]) -> Option<(f64, f64)> {
    let mean = |term: &dyn Fn(&(f64, f64)) -> f64| {
        points.iter().map(term).sum::<f64>() / points.len() as f64
    };
    let mean_x = mean(&|&(x, _)| x);
    let mean_y = mean(&|&(_, y)| y);
    let covariance = mean(&|&(x, y)| (x - mean_x) * (y - mean_y));
    let variance = mean(&|&(x, _)| (x - mean_x).powi(2));
    let slope = covariance / variance;
    slope
        .is_finite()
        .then_some((slope, mean_y - slope * mean_x))
}
