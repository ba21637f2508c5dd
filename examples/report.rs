//! Builds a DFA from integers, and prints every answer that `wheeler check` gives about it.
//!
//! Run it with `cargo run --example report --no-default-features`.

use wheeler::format::{Format, WriteOptions, write};
use wheeler::{Analysis, Dfa, Error, Limits, Nfa, Symbol, Witness};

fn main() -> Result<(), Error> {
    // ac* | bc*f. A transition is (from, position of the symbol, to).
    let symbols = ["a", "b", "c", "f"];
    let transitions = [(0, 0, 1), (0, 1, 2), (1, 2, 1), (2, 2, 2), (2, 3, 3)];
    let dfa = Dfa::from_transitions(&symbols, 4, 0, [1, 3], transitions)?;

    let mut nfa = Nfa::from(&dfa);
    report(nfa.clone())?;

    // The same language is Wheeler under another order.
    println!();
    nfa.set_order(&["a", "c", "b", "f"])?;
    report(nfa)
}

fn report(nfa: Nfa) -> Result<(), Error> {
    let analysis = Analysis::new(nfa, &Limits::default())?;
    let minimal = analysis.minimal_dfa();
    println!("Order: {}", minimal.alphabet().names().join(" < "));
    for note in analysis.notes() {
        println!("Note: {}", note.text);
    }
    println!(
        "Minimum DFA: {} states, {} transitions, co-lex width {}",
        minimal.state_count(),
        minimal.transition_count(),
        analysis.intervals().width()
    );
    println!("Finite: {}", analysis.is_finite());
    match analysis.verdict().witness() {
        Some(witness) => print_witness(&analysis, witness),
        None => print_wheeler_dfa(&analysis)?,
    }
    print_intervals(&analysis);
    print_language_width(&analysis);
    print_orders(&analysis)
}

fn show(analysis: &Analysis, word: &[Symbol]) -> String {
    analysis.minimal_dfa().alphabet().show(word)
}

fn print_witness(analysis: &Analysis, witness: &Witness) {
    let names = analysis.state_names();
    let (u, v) = witness.cycle().states();
    println!(
        "Not Wheeler: {} reaches {}, {} reaches {}, and {} loops on both (side {:?}, power {})",
        show(analysis, witness.alpha()),
        names[u as usize],
        show(analysis, witness.beta()),
        names[v as usize],
        show(analysis, witness.gamma()),
        witness.side(),
        witness.power()
    );
}

fn print_wheeler_dfa(analysis: &Analysis) -> Result<(), Error> {
    let dfa = analysis.wheeler_dfa()?;
    println!(
        "Wheeler, with a minimum Wheeler DFA of {} states:",
        dfa.state_count()
    );
    let text = write(&Nfa::from(&dfa), Format::Text, &WriteOptions::default())?;
    for line in text.lines() {
        println!("  {line}");
    }
    Ok(())
}

fn print_intervals(analysis: &Analysis) {
    let names = analysis.state_names();
    println!("Intervals:");
    for (state, ends) in (0..).zip(analysis.interval_ends(200)) {
        let ranks = analysis.intervals()[state];
        println!(
            "  {}: from {} to {}, ranks {} to {}",
            names[state as usize], ends.inf, ends.sup, ranks.inf, ranks.sup
        );
    }
}

fn print_language_width(analysis: &Analysis) {
    let width = analysis.language_width(Analysis::DEFAULT_BUDGET);
    match width.exact() {
        Some(exact) => println!("Language width: {exact}"),
        None => println!(
            "Language width: {} to {}",
            width.at_least(),
            width.at_most()
        ),
    }
    if width.at_least() > 1 {
        let word = show(analysis, width.word());
        println!(
            "  A power of {word} loops on each of the states {:?}",
            width.states()
        );
    }
}

fn print_orders(analysis: &Analysis) -> Result<(), Error> {
    let orders = analysis.orders(Analysis::DEFAULT_BUDGET)?;
    let answer = |known| match known {
        Some(true) => "yes",
        Some(false) => "no",
        None => "unknown",
    };
    println!("Some order works: {}", answer(orders.any_works()));
    println!("Every order works: {}", answer(orders.all_work()));
    if let (Some(good), Some(total)) = (orders.good_count(), orders.total_count()) {
        println!("Good orders: {good} of {total}");
    }
    if let Some(order) = orders.good_order() {
        println!(
            "One good order, least symbol first: {}",
            show(analysis, order)
        );
    }
    Ok(())
}
