//! The answers beyond the verdict that the flags of `wheeler check` ask for.

use serde::Serialize;

use super::args::Check;
use crate::error::{Error, Result};
use crate::language::analysis::{Analysis, Stage};
use crate::language::{LanguageWidth, Orders};

/// The ends of an interval are cut to this many symbols.
const LONGEST_END: usize = 200;

/// Each field is `None` unless its flag was given.
#[derive(Default)]
pub(super) struct Extras {
    pub intervals: Option<Vec<IntervalRow>>,
    pub wheeler_dfa: Option<WheelerDfa>,
    pub language_width: Option<LanguageWidth>,
    pub orders: Option<Result<Orders>>,
    pub seconds: Option<Vec<(Stage, f64)>>,
}

pub(super) enum WheelerDfa {
    States(usize),
    NotWheeler,
    Refused(Error),
}

#[derive(Serialize)]
pub(super) struct IntervalRow {
    pub state: String,
    pub inf: String,
    pub sup: String,
    pub inf_rank: u32,
    pub sup_rank: u32,
}

impl Extras {
    /// Whether `args` ask for anything that [`Extras::of`] has to work out.
    pub fn are_wanted(args: &Check) -> bool {
        args.intervals || args.wheeler_dfa || args.language_width || args.find_order
    }

    pub fn of(analysis: &Analysis, args: &Check) -> Self {
        let mut extras = Extras::default();
        if args.intervals {
            extras.intervals = Some(interval_rows(analysis));
        }
        if args.wheeler_dfa {
            extras.wheeler_dfa = Some(WheelerDfa::of(analysis));
        }
        if args.language_width {
            extras.language_width = Some(analysis.language_width(args.budget));
        }
        if args.find_order {
            extras.orders = Some(analysis.orders(args.budget));
        }
        extras
    }

    /// The first limit that kept an answer from being found.
    pub fn refusal(&self) -> Option<&Error> {
        match (&self.wheeler_dfa, &self.orders) {
            (Some(WheelerDfa::Refused(error)), _) | (_, Some(Err(error))) => Some(error),
            _ => None,
        }
    }
}

impl WheelerDfa {
    fn of(analysis: &Analysis) -> Self {
        if analysis.verdict().witness().is_some() {
            return WheelerDfa::NotWheeler;
        }
        match analysis.wheeler_dfa() {
            Ok(dfa) => WheelerDfa::States(dfa.state_count()),
            Err(error) => WheelerDfa::Refused(error),
        }
    }
}

fn interval_rows(analysis: &Analysis) -> Vec<IntervalRow> {
    let names = analysis.state_names();
    let ends = analysis.interval_ends(LONGEST_END);
    let mut rows = Vec::new();
    for (state, (name, ends)) in (0..).zip(names.into_iter().zip(ends)) {
        let ranks = analysis.intervals()[state];
        rows.push(IntervalRow {
            state: name,
            inf: ends.inf,
            sup: ends.sup,
            inf_rank: ranks.inf,
            sup_rank: ranks.sup,
        });
    }
    rows
}
