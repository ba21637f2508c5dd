//! What `wheeler check` prints for people.

use super::output::print_line;
use super::progress::Timings;
use crate::automaton::Alphabet;
use crate::error::Result;
use crate::explain::{Summary, orders_in_words, why_no_order, width_in_words};
use crate::format::{display_order, show_order};
use crate::language::analysis::Analysis;
use crate::language::report::{IntervalRow, Report};
use crate::language::{Orders, build_wheeler_dfa};
use crate::limits::Limits;
use crate::numbers::{MB, counted, grouped};

/// An order of up to this many symbols is always written out, and needs no count.
const LISTED_SYMBOLS: usize = 40;

/// The order of a larger alphabet is cut short if it takes more bytes than this, even as ranges.
const LONGEST_ORDER: usize = 160;

/// A Wheeler DFA can be exponentially large. One that nobody asked for gets about a millisecond.
const UNASKED_STATES: u64 = 2000;
const UNASKED_MEMORY: u64 = MB / 2;

/// A line under the verdict.
pub(super) fn print_detail(line: &str) -> Result<()> {
    print_line(&format!("  {line}"))
}

/// The verdict, with `prefix` before it.
pub(super) fn print_verdict(prefix: &str, analysis: &Analysis) -> Result<()> {
    match analysis.verdict().witness() {
        None => print_line(&format!("{prefix}Wheeler")),
        Some(_) => print_line(&format!("{prefix}not Wheeler")),
    }
}

/// Why the verdict holds, and the size of the minimum DFA.
pub(super) fn print_reason(analysis: &Analysis, is_finite: bool) -> Result<()> {
    let summary = Summary::new(analysis);
    if let Some(proof) = &summary.proof {
        print_detail(&format!(
            "α = {} reaches {}, β = {} reaches {}, and γ = {} loops on both,",
            proof.alpha, proof.u, proof.beta, proof.v, proof.gamma
        ))?;
        let chain = proof.chain();
        print_detail(&format!("so {chain} alternates between them for ever."))?;
    } else if is_finite {
        print_detail("The language is finite, and a finite language is always Wheeler.")?;
    } else {
        print_detail(&summary.why_wheeler(None))?;
    }
    let (size, width) = (summary.size(), grouped(summary.width));
    print_detail(&format!("Minimum DFA: {size}, co-lex width {width}."))
}

/// The size of the Wheeler DFA of a Wheeler language, if it is quick to find.
pub(super) fn print_wheeler_dfa_unasked(analysis: &Analysis, limits: &Limits) -> Result<()> {
    let modest = Limits {
        states: limits.states.min(UNASKED_STATES),
        memory_bytes: limits.memory_bytes.min(UNASKED_MEMORY),
        ..*limits
    };
    let dfa = analysis.minimal_dfa();
    // The Wheeler DFA is never the smaller of the two.
    if dfa.state_count() as u64 <= modest.states
        && let Ok(built) = build_wheeler_dfa(dfa, &modest)
    {
        return print_wheeler_dfa(built.state_count());
    }
    print_detail("The minimum Wheeler DFA is large; --wheeler-dfa counts its states.")
}

fn print_wheeler_dfa(states: usize) -> Result<()> {
    let states = counted(states as u64, "state");
    print_detail(&format!("Minimum Wheeler DFA: {states}."))
}

/// The format and the order.
pub(super) fn print_reading(analysis: &Analysis) -> Result<()> {
    let symbols = analysis.minimal_dfa().alphabet().names();
    let mut order = format!("the order {}", display_order(symbols));
    if symbols.is_empty() {
        order = "no symbols".into();
    } else if symbols.len() > LISTED_SYMBOLS {
        if order.len() > LONGEST_ORDER {
            order = format!("the order {} < …", show_order(&symbols[..8]));
        }
        order += &format!(" ({})", counted(symbols.len() as u64, "symbol"));
    }
    let format = analysis.format.name();
    print_detail(&format!("Read as {format}, with {order}."))
}

/// The answers beyond the verdict.
pub(super) fn print_extras(report: &Report, seconds: Option<Timings>) -> Result<()> {
    let analysis = report.analysis;
    let alphabet = analysis.minimal_dfa().alphabet();
    match report.wheeler_dfa_states {
        Some(Ok(Some(states))) => print_wheeler_dfa(states)?,
        Some(Ok(None)) => print_detail("There is no Wheeler DFA.")?,
        Some(Err(_)) | None => {}
    }
    if let Some(width) = &report.language_width {
        print_detail(&width_in_words(width, alphabet, &analysis.names()))?;
    }
    if let Some(Ok(orders)) = &report.orders {
        print_orders(orders, alphabet, report.questions.list_orders)?;
    }
    for row in report.intervals.iter().flatten() {
        print_interval(row)?;
    }
    for (stage, seconds) in seconds.into_iter().flatten() {
        print_detail(&format!("{}: {seconds:.4} s", stage.title()))?;
    }
    Ok(())
}

fn print_orders(orders: &Orders, alphabet: &Alphabet, wants_list: bool) -> Result<()> {
    let show = |order: &[_]| display_order(&alphabet.spell(order));
    let summary = orders_in_words(orders);
    if let Some(reason) = why_no_order(orders, alphabet) {
        return print_detail(&format!("{summary} {reason}"));
    }
    if wants_list && let Some(good_orders) = orders.good_orders() {
        print_detail(&summary)?;
        for order in good_orders {
            print_detail(&format!("  {}", show(&order)))?;
        }
        return Ok(());
    }
    match orders.good_order() {
        Some(order) if orders.all_work() != Some(true) => {
            print_detail(&format!("{summary} One is {}.", show(order)))?;
        }
        _ => print_detail(&summary)?,
    }
    if wants_list {
        print_detail("They are listed only for up to 8 symbols in use, and within --budget.")?;
    }
    Ok(())
}

fn print_interval(row: &IntervalRow) -> Result<()> {
    let mut line = format!(
        "{}: from {} to {}, ranks {} to {}",
        row.state, row.inf, row.sup, row.inf_rank, row.sup_rank
    );
    match &row.merged[..] {
        [] => {}
        [only] if *only == row.state => {}
        [only] => line += &format!("; stands for {only}"),
        several => line += &format!("; merges {}", several.join(", ")),
    }
    print_detail(&line)
}
