//! Why another order of the alphabet makes a language Wheeler.

use super::brief;
use crate::automaton::Symbol;
use crate::language::Witness;
use crate::language::analysis::Analysis;

/// `order` makes the language Wheeler, so it must put the witness's α and β on opposite sides of
/// the endless word …γγγ. This says so in words.
pub fn why_order_works(analysis: &Analysis, witness: &Witness, order: &[Symbol]) -> String {
    let names = analysis.names();
    let show = |word: &[Symbol]| brief(word, &analysis.dfa.alphabet);
    let rank = |symbol: &Symbol| order.iter().position(|other| other == symbol);
    let (u, v) = witness.cycle().states();
    let mut sides = [(witness.alpha(), u), (witness.beta(), v)];

    let endless = witness
        .gamma()
        .iter()
        .rev()
        .cycle()
        .take(witness.alpha().len());
    if witness.alpha().iter().rev().map(rank).gt(endless.map(rank)) {
        sides.reverse();
    }
    let [(low_word, low), (high_word, high)] = sides;
    let gamma = show(witness.gamma());
    format!(
        "Under the suggested order, {} comes before …{gamma}{gamma}{gamma} and {} comes after it. So the \
         words of {} and {} close in on it from opposite sides, and never alternate.",
        show(low_word),
        show(high_word),
        names.of(low),
        names.of(high)
    )
}
