//! The further answers about a language, each as a line with its reason behind it.

use serde::{Deserialize, Serialize};

use super::{orders_in_words, why_no_order, why_order_works, width_in_words};
use crate::language::Orders;
use crate::language::analysis::Analysis;
use crate::numbers::grouped;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Claim {
    pub statement: String,
    /// Empty where the statement needs none.
    pub reason: String,
}

impl Claim {
    pub fn bare(statement: String) -> Self {
        Claim {
            statement,
            reason: String::new(),
        }
    }

    pub fn about_orders(analysis: &Analysis, orders: &Orders) -> Self {
        let reason = match (orders.good_order(), analysis.verdict().witness()) {
            (Some(order), Some(witness)) => Some(why_order_works(analysis, witness, order)),
            (None, _) => why_no_order(orders, analysis.minimal_dfa().alphabet()),
            (Some(_), None) => None,
        };
        Claim {
            statement: orders_in_words(orders),
            reason: reason.unwrap_or_default(),
        }
    }

    /// It needs no search, so it is known from the first moment. `dfa_width` is that of the minimum DFA.
    pub fn about_wheeler_width(dfa_width: u64) -> Self {
        Claim::bare(match dfa_width {
            0 => "The empty language has width 0.".into(),
            1 => "The language has width 1, as every non-empty Wheeler language does.".into(),
            _ => format!("The language has width 1. {}", wider_minimum(dfa_width)),
        })
    }

    pub fn about_width(analysis: &Analysis) -> Self {
        let width = analysis.language_width(Analysis::DEFAULT_BUDGET);
        let words = width_in_words(&width, analysis.minimal_dfa().alphabet(), &analysis.names());
        // The first sentence holds no name of the user's, so it ends at the first full stop.
        let (statement, reason) = words
            .split_once(". ")
            .unwrap_or((words.trim_end_matches('.'), ""));
        let dfa_width = analysis.intervals().width();
        let ending = if width.exact().is_none() {
            ".".into()
        } else if width.at_most() < dfa_width {
            format!(". {}", wider_minimum(dfa_width as u64))
        } else {
            ": no DFA for it is narrower.".into()
        };
        Claim {
            statement: format!("{statement}{ending}"),
            reason: reason.into(),
        }
    }
}

fn wider_minimum(width: u64) -> String {
    format!(
        "Its minimum DFA has width {}, but a larger DFA can be narrower.",
        grouped(width)
    )
}
