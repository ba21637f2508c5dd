//! Seeded property tests of the whole core, against the oracles.

mod extras;
mod oracle;

use fastrand::Rng;

use super::square::PrunedSquare;
use super::*;
use crate::automaton::{EPSILON, Fate, NfaBuilder, StateNames, Transition};
use crate::generate::{Family, Reduction};
use crate::language::colex::{End, Endpoints};
use crate::{Limit, Nfa};

/// A DFA of up to `most` states, sparse or dense. Some lean forwards, which makes Wheeler languages
/// common.
fn random_dfa(seed: u64, most: u32) -> Nfa {
    let mut rng = Rng::with_seed(seed);
    let (n, symbols, density, forward) = (
        rng.u32(1..=most),
        rng.u8(1..=4),
        rng.u8(10..=100),
        rng.bool(),
    );
    let mut builder = NfaBuilder::default();
    let states: Vec<_> = (0..n).map(|q| builder.state(&format!("q{q}"))).collect();
    builder.start(0);
    for &from in &states {
        // Most states lead on to the next, or trimming would leave little.
        let onward = if rng.u8(..10) > 0 {
            b'a' + rng.u8(..symbols)
        } else {
            0
        };
        for letter in b'a'..b'a' + symbols {
            let label = builder.symbol(&char::from(letter).to_string());
            let least = if forward && rng.u8(..8) > 0 { from } else { 0 };
            if letter == onward && from + 1 < n {
                builder.transition(from, label, from + 1);
            } else if rng.u8(..100) < density {
                builder.transition(from, label, rng.u32(least..n));
            }
        }
        if rng.u8(..3) == 0 || (from + 1 == n && !seed.is_multiple_of(16)) {
            builder.accept(from);
        }
    }
    builder.finish()
}

/// A ring through `n` states, and random transitions up to `degree` for each state.
fn sparse(n: u32, symbols: u32, degree: u32, seed: u64) -> Nfa {
    let mut rng = Rng::with_seed(seed);
    let mut targets = std::collections::BTreeMap::new();
    for from in 0..n {
        targets.insert((from, rng.u32(..symbols)), (from + 1) % n);
    }
    while targets.len() < (degree * n) as usize {
        targets
            .entry((rng.u32(..n), rng.u32(..symbols)))
            .or_insert(rng.u32(..n));
    }
    let names: Vec<String> = (0..symbols).map(|symbol| symbol.to_string()).collect();
    let transitions = targets
        .into_iter()
        .map(|((from, label), to)| (from, label, to));
    Nfa::from(&crate::Dfa::from_transitions(&names, n as usize, 0, [0], transitions).unwrap())
}

fn minimal(nfa: &Nfa) -> (MinimalDfa, Intervals) {
    let dfa = nfa.determinize(&Limits::default()).unwrap().minimize();
    let intervals = Intervals::of(&dfa);
    (dfa, intervals)
}

fn samples(count: u64, most: u32) -> impl Iterator<Item = (MinimalDfa, Intervals)> {
    (0..count).map(move |seed| minimal(&random_dfa(seed, most)))
}

fn verdict(dfa: &MinimalDfa, intervals: &Intervals, method: Method) -> Verdict {
    Verdict::of(dfa, intervals, method, &Limits::default()).unwrap()
}

fn family(family: Family, size: u32, seed: u64) -> Nfa {
    family.generate(size, seed, &Limits::default()).unwrap()
}

/// Whether the language is Wheeler, once every method and route agrees and each witness is checked.
fn agreed(dfa: &MinimalDfa, intervals: &Intervals) -> bool {
    let paper = PrunedSquare::build(dfa, intervals, &Limits::default())
        .unwrap()
        .cycle(dfa);
    let auto = find_cycle(dfa, intervals, &Limits::default()).unwrap();
    for cycle in search::by_every_route(dfa, intervals)
        .iter()
        .chain([&auto, &paper])
    {
        assert_eq!(cycle.is_some(), paper.is_some(), "{dfa:?}");
        cycle.iter().for_each(|cycle| {
            oracle::check_witness(dfa, &Witness::from_cycle(dfa, intervals, cycle))
        });
    }
    if let Some(cycle) = &paper {
        oracle::check_witness(
            dfa,
            &Witness::from_endpoints(dfa, intervals, &witness::ShortestWords::of(dfa), cycle),
        );
    }
    paper.is_none()
}

#[test]
fn the_verdict_is_that_of_the_colex_runs() {
    let mut wheeler = 0;
    for (dfa, intervals) in samples(1500, 7) {
        let expected = oracle::runs(&dfa, 400).is_some();
        assert_eq!(agreed(&dfa, &intervals), expected, "{dfa:?}");
        wheeler += usize::from(expected);
    }
    assert!((400..1100).contains(&wheeler), "{wheeler}");
}

#[test]
fn the_methods_agree_on_thousands_of_automata() {
    let wheeler = samples(3000, 30)
        .filter(|(dfa, intervals)| agreed(dfa, intervals))
        .count();
    assert!((500..2500).contains(&wheeler), "{wheeler}");
}

#[test]
fn the_methods_agree_on_wide_cyclic_wheeler_automata_and_their_mutants() {
    let mut spoiled = 0;
    for seed in 0..12 {
        let mut rng = Rng::with_seed(seed);
        let kinds = [
            (Family::OvNo, 3 + seed as u32 / 3),
            (Family::Kth, 6 + seed as u32 % 4),
            (Family::Keywords, 250),
        ];
        let (kind, size) = kinds[seed as usize % 3];
        let nfa = family(kind, size, seed);
        let (dfa, intervals) = minimal(&nfa);
        assert!(
            agreed(&dfa, &intervals) && intervals.width() > 3 && dfa.state_count() >= 64,
            "{kind:?}"
        );
        for _ in 0..5 {
            let mut mutant = nfa.clone();
            for _ in 0..rng.u8(1..6) {
                let at = rng.usize(..mutant.transitions.len());
                mutant.transitions[at].to = rng.u32(..mutant.state_count() as u32);
            }
            let (dfa, intervals) = minimal(&mutant);
            spoiled += usize::from(!agreed(&dfa, &intervals));
        }
    }
    assert!((5..55).contains(&spoiled), "{spoiled}");
}

#[test]
fn the_methods_agree_on_sparse_automata_over_few_and_many_symbols() {
    for (symbols, degree) in [(5, 2), (8, 2), (26, 4), (64, 6), (65, 6)] {
        let automata = (0..16).map(|seed| minimal(&sparse(70, symbols, degree, seed)));
        let wheeler = automata
            .filter(|(dfa, intervals)| agreed(dfa, intervals))
            .count();
        assert!((1..16).contains(&wheeler), "{symbols} symbols: {wheeler}");
    }
}

#[test]
fn long_vectors_take_linear_work() {
    let mut rng = Rng::with_seed(1);
    let [left, right] = [(); 2].map(|()| {
        let vector = |_| (0..400).map(|_| rng.bool()).collect();
        (0..8).map(vector).collect::<Vec<Vec<bool>>>()
    });
    for binary in [false, true] {
        let (dfa, intervals) = minimal(&Reduction::new(&left, &right, binary).unwrap().nfa);
        // Separating the 400 layers one round at a time would cost many times this.
        let mut budget = budget::Budget::new(1000 * dfa.transition_count() as u64);
        let found = search::find_cycle_within(&dfa, &intervals, &Limits::default(), &mut budget);
        assert!(matches!(found, Ok(None)), "binary: {binary}");
    }
}

#[test]
#[should_panic(expected = "each pair of a cycle leads to the next")]
fn a_cycle_whose_word_cannot_be_rebuilt_is_no_verdict() {
    let (dfa, _) = minimal(&family(Family::Ring, 5, 1));
    Cycle::through(&dfa, &[(0, 1), (2, 3)]);
}

#[test]
fn witnesses_avoid_invisible_symbols_where_they_can() {
    let symbols = ["\0", "\n", " ", "0", "a", "\u{7f}"];
    // The lengths that are 1 modulo n, which takes both ways to a witness.
    for n in [2, 150] {
        let ring = (0..n).flat_map(|q| (0..6).map(move |label| (q, label, (q + 1) % n)));
        let dfa = crate::Dfa::from_transitions(&symbols, n as usize, 0, [1], ring).unwrap();
        let (dfa, intervals) = minimal(&Nfa::from(&dfa));
        let verdict = verdict(&dfa, &intervals, Method::Auto);
        let witness = verdict.witness().unwrap();
        oracle::check_witness(&dfa, witness);
        let symbols = [witness.alpha(), witness.beta(), witness.gamma()].concat();
        assert!(
            symbols
                .iter()
                .all(|&symbol| dfa.alphabet.is_printable(symbol)),
            "{witness:?}"
        );
    }
    // Whatever is replaced, the witness stays one.
    for seed in 0..600 {
        let mut nfa = random_dfa(seed, 6);
        let names = ["\0", "a", "\u{7f}", "é"].map(String::from);
        nfa.alphabet = crate::Alphabet::new(names[..nfa.alphabet.len()].to_vec());
        let (dfa, intervals) = minimal(&nfa);
        if let Some(witness) = verdict(&dfa, &intervals, Method::Auto).witness() {
            oracle::check_witness(&dfa, witness);
        }
    }
}

#[test]
fn each_family_has_its_stated_verdict() {
    use Family::*;
    for (kind, size, wheeler) in [
        (Random, 3000, false),
        (Acyclic, 3000, true),
        (Kth, 11, true),
        (OvNo, 340, true),
        (OvYes, 340, false),
        (Keywords, 3000, true),
        (Ring, 100_000, false),
        (Width, 400, false),
    ] {
        let (dfa, intervals) = minimal(&family(kind, size, 1));
        let verdict = verdict(&dfa, &intervals, Method::Auto);
        assert_eq!(verdict == Verdict::Wheeler, wheeler, "{kind:?}");
        verdict
            .witness()
            .inspect(|witness| oracle::check_witness(&dfa, witness));
    }
}

#[test]
fn small_automata_get_a_shortest_cycle_whatever_the_method() {
    for (dfa, intervals) in samples(600, 8) {
        let found = verdict(&dfa, &intervals, Method::Auto);
        assert_eq!(found, verdict(&dfa, &intervals, Method::Paper));
        let girth = oracle::girth(&dfa, |u, v| intervals[u].overlaps(intervals[v]));
        assert_eq!(found.witness().map(|witness| witness.gamma().len()), girth);
        found
            .witness()
            .inspect(|witness| oracle::check_witness(&dfa, witness));
    }
}

#[test]
fn ranks_strings_and_width_are_the_naive_ones() {
    for (dfa, intervals) in samples(1200, 10) {
        let (ends, endpoints) = (oracle::ends(&dfa), Endpoints::of(&dfa, &intervals));
        assert!((1..4).all(|depth| Intervals::with_head_start(&dfa, depth) == intervals));
        let sorted: std::collections::BTreeSet<_> = ends.iter().flatten().collect();
        for (state, strings) in (0..).zip(&ends) {
            for (end, string) in [End::Inf, End::Sup].into_iter().zip(strings) {
                assert_eq!(
                    intervals[state].end(end) as usize,
                    sorted.iter().position(|&s| s == string).unwrap()
                );
                let spelled = endpoints.string(state, end, 100);
                assert!(spelled.backwards().take(4 * ends.len()).eq(string));
            }
        }
        let unordered =
            |u: usize, v: usize| u == v || (ends[u][0] < ends[v][1] && ends[v][0] < ends[u][1]);
        let members = |set: u32| (0..ends.len()).filter(move |at| set >> at & 1 == 1);
        let antichains = (0u32..1 << ends.len())
            .filter(|&set| members(set).all(|u| members(set).all(|v| unordered(u, v))));
        assert_eq!(
            intervals.width() as u32,
            antichains.map(u32::count_ones).max().unwrap()
        );
    }
}

#[test]
fn minimisation_keeps_the_language_and_leaves_nothing_to_merge() {
    for seed in 0..800 {
        let (mut nfa, mut rng) = (random_dfa(seed, 7), Rng::with_seed(seed));
        let n = nfa.state_count() as u32;
        for _ in 0..seed % 4 {
            let label = if rng.bool() { EPSILON } else { 0 };
            nfa.transitions.push(Transition {
                from: rng.u32(..n),
                label,
                to: rng.u32(..n),
            });
        }
        let dfa = nfa.determinize(&Limits::default()).unwrap();
        let (least, fates) = dfa.minimize_with_fates();
        assert!(oracle::same_language(&nfa, &least) && least.refines_to_single_states());
        let from = |dfa: &crate::Dfa, state| crate::Dfa {
            start: Some(state),
            ..dfa.clone()
        };
        assert_eq!(oracle::languages(&least), least.state_count());
        for (state, fate) in (0..).zip(fates) {
            let rest = from(&dfa, state).to_nfa(StateNames::Numbers);
            match fate {
                Fate::Kept(image) => assert!(oracle::same_language(&rest, &from(&least, image))),
                Fate::Dead => assert!(oracle::same_language(
                    &rest,
                    &crate::Dfa {
                        start: None,
                        ..dfa.clone()
                    }
                )),
                Fate::Unreachable => assert_ne!(dfa.start, Some(state)),
            }
        }
    }
}

#[test]
fn head_starts_change_nothing_on_automata_of_many_batches() {
    use Family::*;
    for (kind, size) in [
        (Random, 1500),
        (Acyclic, 1500),
        (Kth, 9),
        (OvNo, 12),
        (Keywords, 900),
        (Ring, 700),
    ] {
        let (dfa, intervals) = minimal(&family(kind, size, 2));
        assert!(dfa.refines_to_single_states(), "{kind:?}");
        assert!(
            [1, 5]
                .iter()
                .all(|&depth| Intervals::with_head_start(&dfa, depth) == intervals),
            "{kind:?}"
        );

        // Three copies, with each transition into a random one, have the same language.
        let (mut copies, mut rng, n) = (
            dfa.to_nfa(StateNames::Numbers),
            Rng::with_seed(0),
            dfa.state_count() as u32,
        );
        copies.accepting = copies.accepting.repeat(3);
        copies.transitions = [0, n, 2 * n]
            .into_iter()
            .flat_map(|offset| {
                dfa.transitions().map(move |t| Transition {
                    from: t.from + offset,
                    ..t
                })
            })
            .map(|t| Transition {
                to: t.to + n * rng.u32(..3),
                ..t
            })
            .collect();
        assert_eq!(minimal(&copies).0, dfa, "{kind:?}");
    }
}

#[test]
fn a_large_random_automaton_gets_a_short_loop() {
    let mut mixed = 0;
    for seed in 0..40 {
        let (dfa, intervals) = minimal(&family(Family::Random, 400, seed));
        let cycle = find_cycle(&dfa, &intervals, &Limits::default())
            .unwrap()
            .unwrap();
        oracle::check_witness(&dfa, &Witness::from_cycle(&dfa, &intervals, &cycle));
        assert!(cycle.word().len() < 400, "{seed}");
        mixed += usize::from(cycle.word().windows(2).any(|pair| pair[0] != pair[1]));
    }
    assert!(mixed > 0);
}

#[test]
fn sparse_automata_over_many_symbols_need_little_memory() {
    let limits = Limits {
        memory_bytes: 100_000,
        ..Limits::default()
    };
    let mut wheeler = 0;
    for seed in 0..8 {
        let (mut nfa, mut rng) = (family(Family::Ring, 600, 1), Rng::with_seed(seed));
        nfa.alphabet = crate::Alphabet::new((0..100).map(|symbol| symbol.to_string()).collect());
        nfa.transitions
            .iter_mut()
            .for_each(|t| t.label = rng.u32(..50));
        nfa.transitions.extend((0..600).map(|from| Transition {
            from,
            label: rng.u32(50..100),
            to: rng.u32(..600),
        }));
        // Two rings on one word, which is too long to be tried.
        for (ring, at) in [100, 300]
            .into_iter()
            .flat_map(|ring| (0..9 * (seed as u32 % 2)).map(move |at| (ring, at)))
        {
            let label = 50 + u32::from(at == 0);
            nfa.transitions[(600 + ring + at) as usize] = Transition {
                from: ring + at,
                label,
                to: ring + (at + 1) % 9,
            };
        }
        let (dfa, intervals) = minimal(&nfa);
        let expected = verdict(&dfa, &intervals, Method::Paper) == Verdict::Wheeler;
        let found = Verdict::of(&dfa, &intervals, Method::Auto, &limits).unwrap();
        assert_eq!(found == Verdict::Wheeler, expected, "{seed}");
        found
            .witness()
            .inspect(|witness| oracle::check_witness(&dfa, witness));
        wheeler += usize::from(expected);
    }
    assert!((2..=4).contains(&wheeler), "{wheeler}");
}

#[test]
fn two_rings_of_coprime_lengths_get_a_loop_no_longer_than_one() {
    let (mut builder, period) = (NfaBuilder::default(), 9);
    let start = builder.state("start");
    builder.start(start);
    for (entry, length) in [("a", 400 * period), ("b", 401 * period)] {
        let ring: Vec<_> = (0..length)
            .map(|at| builder.state(&format!("{entry}{at}")))
            .collect();
        let [entry, usual, rare] = [entry, "c", "d"].map(|name| builder.symbol(name));
        builder.transition(start, entry, ring[0]);
        builder.accept(ring[0]);
        for at in 0..length {
            builder.transition(
                ring[at],
                if at % period == 0 { rare } else { usual },
                ring[(at + 1) % length],
            );
        }
    }
    let (dfa, intervals) = minimal(&builder.finish());
    let cycle = find_cycle(
        &dfa,
        &intervals,
        &Limits {
            memory_bytes: 300_000,
            ..Limits::default()
        },
    )
    .unwrap()
    .unwrap();
    assert!(cycle.word().len() <= 401 * period);
}

#[test]
fn the_square_has_the_counted_size_within_the_papers_bounds() {
    for (dfa, intervals) in samples(1000, 20) {
        let pairs = dfa
            .out
            .ids()
            .flat_map(|u| dfa.out.ids().map(move |v| (u, v)));
        let kept = |&(u, v): &Pair| u != v && intervals[u].overlaps(intervals[v]);
        let moves = |(u, v): Pair| {
            (0..4)
                .filter_map(|a| oracle::step(&dfa, u, a).zip(oracle::step(&dfa, v, a)))
                .filter(kept)
                .count()
        };
        let states = pairs.clone().filter(kept).count() as u64;
        let size = SquareSize {
            states,
            transitions: pairs.filter(kept).map(moves).sum::<usize>() as u64,
        };
        assert_eq!(SquareSize::of(&dfa, &intervals), size);
        assert_eq!(
            PrunedSquare::build(&dfa, &intervals, &Limits::default())
                .unwrap()
                .size(),
            size
        );
        let spare = intervals.width().saturating_sub(1);
        assert!(size.states <= (2 * dfa.state_count() * spare) as u64);
        assert!(size.transitions <= (2 * dfa.transition_count() * spare) as u64);
    }
}

#[test]
fn renaming_states_or_adding_useless_ones_changes_nothing() {
    for seed in 0..500 {
        let nfa = random_dfa(seed, 12);
        let n = nfa.state_count() as u32;
        let mut name: Vec<u32> = (0..n + 2).collect();
        Rng::with_seed(seed).shuffle(&mut name);
        let (trap, orphan) = (n, n + 1);
        let mut transitions = nfa.transitions.clone();
        for (from, label) in
            (0..n + 2).flat_map(|q| (0..nfa.alphabet.len() as u32).map(move |a| (q, a)))
        {
            if !nfa
                .transitions
                .iter()
                .any(|t| (t.from, t.label) == (from, label))
            {
                transitions.push(Transition {
                    from,
                    label,
                    to: if from == orphan { 0 } else { trap },
                });
            }
        }
        let mut accepting = vec![false; name.len()];
        (0..n as usize).for_each(|q| accepting[name[q] as usize] = nfa.accepting[q]);
        transitions
            .iter_mut()
            .for_each(|t| (t.from, t.to) = (name[t.from as usize], name[t.to as usize]));
        let other = Nfa {
            names: StateNames::Numbers,
            starts: vec![name[0]],
            accepting,
            transitions,
            ..nfa.clone()
        };
        assert_eq!(minimal(&other), minimal(&nfa));
    }
}

#[test]
fn the_reduction_is_minimal_and_solves_orthogonal_vectors() {
    let mut orthogonal = 0;
    for seed in 0..200 {
        let mut rng = Rng::with_seed(seed);
        let (length, sizes) = (rng.usize(1..6), [rng.usize(1..6), rng.usize(1..6)]);
        let [mut left, right] = sizes.map(|size| {
            (0..size)
                .map(|_| (0..length).map(|_| rng.u8(..4) > 0).collect())
                .collect::<Vec<Vec<_>>>()
        });
        left.sort();
        left.dedup();
        let expected = left
            .iter()
            .any(|a| right.iter().any(|b| a.iter().zip(b).all(|(x, y)| !(x & y))));
        orthogonal += usize::from(expected);
        for binary in [false, true] {
            let nfa = Reduction::new(&left, &right, binary).unwrap().nfa;
            let (dfa, intervals) = minimal(&nfa);
            assert_eq!(
                (dfa.state_count(), dfa.transition_count()),
                (nfa.state_count(), nfa.transitions.len())
            );
            assert_eq!(
                find_cycle(&dfa, &intervals, &Limits::default())
                    .unwrap()
                    .is_some(),
                expected,
                "{left:?} {right:?}"
            );
        }
    }
    assert!((40..160).contains(&orthogonal), "{orthogonal}");
}

#[test]
fn both_methods_refuse_past_the_memory_limit() {
    let (dfa, intervals) = minimal(&family(Family::OvYes, 8, 1));
    for method in [Method::Auto, Method::Paper] {
        let refusal = Verdict::of(
            &dfa,
            &intervals,
            method,
            &Limits {
                memory_bytes: 100,
                ..Limits::default()
            },
        );
        assert_eq!(refusal.unwrap_err().limit(), Some(Limit::Memory));
    }
}
