//! `wheeler check`.

use super::args::Check;
use super::input::Input;
use super::output::{self, Status, print_line};
use super::{json, progress};
use crate::analysis::{Analysis, Stage};
use crate::colex::{End, Endpoints};
use crate::error::Result;
use crate::format::show_order;
use crate::numbers::{counted, grouped};
use crate::recognize::{
    LanguageWidth, Orders, Verdict, language_width, search_orders, wheeler_dfa,
};
use crate::wording::{Summary, orders_in_words, width_in_words};

/// Alphabets of more symbols are cut short in prose.
const LISTED_SYMBOLS: usize = 40;

/// The answers that flags asked for, beyond the verdict.
#[derive(Default)]
pub(super) struct Extras {
    pub intervals: Option<Vec<IntervalRow>>,
    /// The inner `None` is for a language that is not Wheeler.
    pub wheeler_dfa: Option<Result<Option<usize>>>,
    pub width: Option<LanguageWidth>,
    pub orders: Option<Result<Orders>>,
    pub seconds: Option<Vec<(Stage, f64)>>,
}

#[derive(serde::Serialize)]
pub(super) struct IntervalRow {
    state: String,
    inf: String,
    sup: String,
    inf_rank: u32,
    sup_rank: u32,
}

pub(super) fn run(args: &Check) -> Result<Status> {
    let inputs = Input::all(&args.files, &args.reading)?;
    inputs.iter().try_fold(Status::Success, |worst, input| {
        Ok(worst.max(check(input, args)?))
    })
}

/// Fails only if the output cannot be written.
fn check(input: &Input, args: &Check) -> Result<Status> {
    let (limits, prefix) = (args.reading.limits.get(), input.prefix());
    let (analysis, seconds) = progress::watch(Stage::Read, |stage| {
        Analysis::of_parsed(input.read(&args.reading)?, args.method, &limits, stage)
    });
    let analysis = match analysis {
        Ok(analysis) => analysis,
        Err(error) if args.json => {
            print_line(&json::refusal(&input.name(), &error))?;
            return Ok(output::fail(&prefix, &error));
        }
        Err(error) => return Ok(output::fail(&prefix, &error)),
    };
    analysis
        .notes
        .iter()
        .for_each(|note| output::note(&prefix, note));
    if !args.json {
        verdict_lines(&prefix, &analysis)
            .iter()
            .try_for_each(|line| print_line(line))?;
    }
    let mut extras = Extras::default();
    if args.intervals || args.wheeler_dfa || args.language_width || args.find_order {
        extras = progress::watch(Stage::Finish, |_| Extras::new(&analysis, args)).0;
    }
    extras.seconds = args.timings.then_some(seconds);
    if args.json {
        print_line(&json::report(&input.name(), &analysis, &extras))?;
    } else {
        extras
            .lines(&analysis)
            .iter()
            .try_for_each(|line| print_line(line))?;
    }
    Ok(match extras.refusal() {
        Some(error) => output::fail(&prefix, error),
        None if analysis.verdict == Verdict::Wheeler => Status::Success,
        None => Status::NotWheeler,
    })
}

fn verdict_lines(prefix: &str, analysis: &Analysis) -> Vec<String> {
    let summary = Summary::new(analysis);
    let mut lines = match &summary.proof {
        None => vec![
            format!("{prefix}Wheeler"),
            format!("  {}", summary.why_wheeler(None)),
        ],
        Some(proof) => vec![
            format!("{prefix}not Wheeler"),
            format!(
                "  α = {} reaches {}, β = {} reaches {}, and γ = {} loops on both,",
                proof.alpha, proof.u, proof.beta, proof.v, proof.gamma
            ),
            format!(
                "  so {} {} … alternates between them for ever.",
                proof.sequence.join(&format!(" {} ", proof.sign)),
                proof.sign
            ),
        ],
    };
    lines.push(format!(
        "  Minimum DFA: {}, co-lex width {}.",
        summary.size(),
        grouped(summary.width)
    ));
    let symbols = analysis.dfa.alphabet.names();
    let order = match symbols.len() {
        0 => "no symbols".into(),
        1..=LISTED_SYMBOLS => format!("the order {}", show_order(symbols)),
        count => format!(
            "the order {} < … ({})",
            show_order(&symbols[..8]),
            counted(count as u64, "symbol")
        ),
    };
    lines.push(format!(
        "  Read as {}, with {order}.",
        analysis.format.name()
    ));
    lines
}

impl Extras {
    fn new(analysis: &Analysis, args: &Check) -> Self {
        let (dfa, witness, limits) = (
            &analysis.dfa,
            analysis.verdict.witness(),
            &args.reading.limits.get(),
        );
        let count = || {
            witness
                .is_none()
                .then(|| Ok(wheeler_dfa(dfa, limits)?.state_count()))
                .transpose()
        };
        Extras {
            intervals: args.intervals.then(|| interval_rows(analysis)),
            wheeler_dfa: args.wheeler_dfa.then(count),
            width: args
                .language_width
                .then(|| language_width(dfa, &analysis.intervals, witness, args.budget, limits)),
            orders: args
                .find_order
                .then(|| search_orders(dfa, args.budget, limits)),
            seconds: None,
        }
    }

    pub fn refusal(&self) -> Option<&crate::Error> {
        let orders = self
            .orders
            .as_ref()
            .and_then(|orders| orders.as_ref().err());
        self.wheeler_dfa
            .as_ref()
            .and_then(|count| count.as_ref().err())
            .or(orders)
    }

    fn lines(&self, analysis: &Analysis) -> Vec<String> {
        let (mut lines, alphabet) = (Vec::new(), &analysis.dfa.alphabet);
        match self.wheeler_dfa {
            Some(Ok(Some(count))) => lines.push(format!(
                "Minimum Wheeler DFA: {}.",
                counted(count as u64, "state")
            )),
            Some(Ok(None)) => lines.push("There is no Wheeler DFA.".into()),
            _ => {}
        }
        lines.extend(
            self.width
                .as_ref()
                .map(|width| width_in_words(width, alphabet, &analysis.names())),
        );
        if let Some(Ok(orders)) = &self.orders {
            let example = orders.good.as_ref().filter(|_| orders.all != Some(true));
            let example =
                example.map(|order| format!(" One is {}.", show_order(&alphabet.spell(order))));
            lines.push(orders_in_words(orders) + &example.unwrap_or_default());
        }
        for IntervalRow {
            state,
            inf,
            sup,
            inf_rank,
            sup_rank,
        } in self.intervals.iter().flatten()
        {
            lines.push(format!(
                "{state}: from {inf} to {sup}, ranks {inf_rank} to {sup_rank}"
            ));
        }
        lines.extend(
            self.seconds
                .iter()
                .flatten()
                .map(|(stage, seconds)| format!("{}: {seconds:.4} s", stage.title())),
        );
        lines.into_iter().map(|line| format!("  {line}")).collect()
    }
}

fn interval_rows(analysis: &Analysis) -> Vec<IntervalRow> {
    let (dfa, names) = (&analysis.dfa, analysis.names());
    let endpoints = Endpoints::of(dfa, &analysis.intervals);
    let row = |state| {
        let [inf, sup] =
            [End::Inf, End::Sup].map(|end| endpoints.string(state, end, 200).show(&dfa.alphabet));
        let interval = analysis.intervals[state];
        IntervalRow {
            state: names.of(state),
            inf,
            sup,
            inf_rank: interval.inf,
            sup_rank: interval.sup,
        }
    };
    dfa.out.ids().map(row).collect()
}
