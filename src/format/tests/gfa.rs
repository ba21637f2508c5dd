use super::*;
use crate::format::Pairing;
use crate::graph::GraphKind;

#[test]
fn gfa() {
    check(
        Format::Gfa,
        &[
            (
                "H\tVN:Z:1.0\nS\t1\tAC\nS\t2\tt\nL\t1\t+\t2\t+\t0M",
                "ACT",
                "",
            ),
            // A link may come first, and an overlap is read once.
            ("L a + b + 2M\nS a ACG\nS b CGT", "ACGT", ""),
            (
                "S a ACG\nS b CG\nS c T\nL a + b + 2M\nL b + c + 0M",
                "ACGT",
                "",
            ),
            // The link also joins b forward to a reversed.
            ("S a AAC\nS b GGR\nL a + b - 0M", "AACYCC|GGRGTT", ""),
            (
                "S a A\nS b C\nS c G\nL a + b + *\nL b + b + 0M\nL b + c + 0M",
                "AC+G",
                "“*”",
            ),
            (
                "S a A\nS b C\nL a + b + 0M\nL b + a + 0M\nP p b+,a+ *",
                "(CA)+",
                "lacks a loose end",
            ),
            (
                "S a A\nS b C\nL a + b + 0M\nL b + a + 0M\nW s 0 c * * <a<b",
                "(TG)+",
                "lacks a loose end",
            ),
            // A circle that no start leads to, and one that leads to no end.
            (
                "S line AC\nS ring GT\nL ring + ring + 0M\nP p ring+ *",
                "AC|(GT)+",
                "start or end at “ring”",
            ),
            (
                "S a A\nS b C\nS ring GT\nL a + b + 0M\nL a + ring + 0M\nL ring + ring + 0M",
                "AC|A(GT)+",
                "start or end at “ring”",
            ),
            (
                "S a A\nS b C\nL a + b + 0M\nL b + a + 0M",
                "(AC)+",
                "circle",
            ),
            // Segments that are stored reversed.
            ("S a AAC\nS b GGA\nL a - b + 0M", "GTTGGA", ""),
            (
                "S 1 AAC\nS 2 ACA\nS 3 G\nL 1 + 3 + 0M\nL 2 - 3 + 0M",
                "AACG|TGTG",
                "",
            ),
            (
                "S a GGU\nS b AAC\nS c CC\nL a + b - 0M\nL b - c + 0M",
                "GGUGUUCC",
                "",
            ),
            // What paths say.
            (
                "S\ta,1\tAC\nS\tb\tG\nL\ta,1\t+\tb\t+\t0M\nP\tmy path\ta,1+,b+\t*",
                "ACG",
                "",
            ),
            (
                "S a ACCTT\nS b CTTGA\nL a + b + *\nP p a+,b+ 3M",
                "ACCTTGA",
                "",
            ),
            ("S a AC\nS b CG\nL a + b + 0M\nP p a+,b+ 2M,2M", "ACCG", ""),
            (
                "S a AC\nS b GG\nL a + b + 0M\nP p a+,b+ 2M",
                "ACGG",
                "do not have",
            ),
            ("S a AC\nS b G\nW s 0 c * * >a>b", "ACG", "no link is"),
            ("S a AC\nS b G\nP p a+;b+ *", "AC|G", ""),
            (
                "S a AAAC\nS b GGTT\nL a + b + 2M",
                "AAACTT",
                "different bases",
            ),
            (
                "S a AA\nS b AC\nL a + b + 1M\nL b - a - 0M",
                "AAC|AAAC",
                "two overlaps",
            ),
        ],
    );
    refuse(&[
        (
            "S a A\nL a + b + 0M",
            "line 2, column 7: the link names the segment “b”, which is missing",
        ),
        (
            "S a A\nS b C\nL a + b + 1M1I",
            "the overlap “1M1I” is not a plain match",
        ),
        ("S a A\nS b CC\nL a + b + 2M", "longer than a segment"),
        ("S\ta\t*\tLN:i:4", "“a” has no sequence"),
        ("S a A\nS a C", "two segments"),
        ("S a A\nP p a+,b+,a+ *", "the path names the segment “b”"),
        ("H VN:Z:2.0\nS a 1 A", "GFA 2"),
        ("H VN:Z:1.0", "no segment"),
        ("H VN:Z:1.0\nS a A\nL a + a", "too few fields"),
    ]);
    check(Format::Text, &[("S a T\nstart: S\naccept: T", "a", "")]);
}

#[test]
fn as_given_each_state_is_named_for_its_base() {
    let text = "S a ACG\nS b AC\nL a + b - 1M\nS c T\nL b - c + 0M";
    let found = GraphKind::Given
        .read(text, &ReadOptions::default())
        .unwrap();
    assert!(!found.has_made_up_states());
    assert_eq!(
        crate::format::write_text(&found.nfa).replace('"', ""),
        "start: start\naccept: c:1\nstart A a:1\na:1 C a:2\na:2 G a:3\na:3 T b:1-\nb:1- T c:1\n"
    );
}

#[test]
fn every_segment_link_and_path_occurs_however_the_segments_are_stored() {
    let reverse = |bases: &str| Pairing::Dna.reverse_complement(bases);
    for seed in 0..400 {
        let mut rng = fastrand::Rng::with_seed(seed);
        let count = rng.usize(1..8);
        let mut bases = || String::from_iter((0..5).map(|_| b"ACGT"[rng.usize(..4)] as char));
        let stored: Vec<String> = (0..count).map(|_| bases()).collect();
        let is_reversed: Vec<bool> = (0..count).map(|_| rng.bool()).collect();
        let mut text = String::from("H VN:Z:1.0\n");
        for (segment, bases) in stored.iter().enumerate() {
            text += &format!("S {segment} {bases}\n");
        }
        let spell = |walk: &[(usize, bool)]| -> String {
            let strand = |&(segment, reversed): &(usize, bool)| match reversed {
                true => reverse(&stored[segment]),
                false => stored[segment].clone(),
            };
            walk.iter().map(strand).collect()
        };
        let sign = |reversed: bool| if reversed { '-' } else { '+' };
        let mut wanted = stored.clone();
        for _ in 0..rng.usize(1..4) {
            // Even seeds give acyclic graphs, and odd ones any graph, with circles and inversions.
            let mut walk: Vec<(usize, bool)> = Vec::new();
            for _ in 0..rng.usize(1..6) {
                let segment = rng.usize(..count);
                let inverts = seed % 2 == 1 && rng.u8(..5) == 0;
                walk.push((segment, is_reversed[segment] ^ inverts));
            }
            if seed % 2 == 0 {
                walk.sort_unstable();
                walk.dedup();
            }
            for pair in walk.windows(2) {
                let (mut from, mut to) = (pair[0], pair[1]);
                if rng.bool() {
                    (from, to) = ((to.0, !to.1), (from.0, !from.1));
                }
                text += &format!("L {} {} {} {} 0M\n", from.0, sign(from.1), to.0, sign(to.1));
                wanted.push(spell(pair));
            }
            let as_path = walk.iter().map(|&(name, r)| format!("{name}{}", sign(r)));
            let as_walk = walk
                .iter()
                .map(|&(name, r)| format!("{}{name}", if r { '<' } else { '>' }));
            text += &match rng.u8(..3) {
                0 => format!("P p {} *\n", Vec::from_iter(as_path).join(",")),
                1 => format!("W s 0 c * * {}\n", String::from_iter(as_walk)),
                _ => continue,
            };
            wanted.push(spell(&walk));
        }
        let nfa = parsed(&text, &[]).nfa;
        for word in wanted {
            assert!(
                occurs(&nfa, &word) || occurs(&nfa, &reverse(&word)),
                "{word} in\n{text}"
            );
        }
    }
}
