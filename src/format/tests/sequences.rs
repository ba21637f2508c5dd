//! Word lists, FASTA, GFA and gzip.

use std::io::Write;

use flate2::{Compression, write::GzEncoder};

use super::*;
use crate::format::gzip::unpack;
use crate::format::read_bytes;
use crate::limits::{Limit, Limits};

#[test]
fn words() {
    let listed = |text, regex| (text, regex, "list of words");
    check(
        Format::Words,
        &[
            listed("cat\ncar\ncart\n\ncat", "cat|car|cart"),
            listed("10\n11\n101", "10|11|101"),
            listed("# animals\n é \nè\nε\n#a", "é|è|ε|#a"),
            listed(
                "eps\nlambda\nit's\nice cream",
                r"[e]ps|[l]ambda|it's|ice\ cream",
            ),
        ],
    );
    assert_eq!(parsed("ab\nac\nab", &[]).nfa.state_count(), 4);
    assert_eq!(offers("one two\nthree four"), ["words"]);
}

#[test]
fn fasta() {
    check(
        Format::Fasta,
        &[
            (">one\nACGT\n>two\nACT", "ACGT|ACT", ""),
            (
                ";old comment\n>a start: b\nac-g\nT..\n\n>b\n--AC GT*",
                r"ACGT|ACGT\*",
                "",
            ),
            (">empty\n>full\nA", "A?", "“>empty” has no sequence"),
        ],
    );
    refuse(&[(">a\nACGT\nAC7T", "line 3, column 3: “7” is not a base")]);
}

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
                "where the paths do",
            ),
            (
                "S a A\nS b C\nL a + b + 0M\nL b + a + 0M\nW s 0 c * * <a<b",
                "(TG)+",
                "where the paths do",
            ),
            // A circle that no start leads to, and one that leads to no end.
            (
                "S line AC\nS ring GT\nL ring + ring + 0M\nP p ring+ *",
                "AC",
                "1 of 2 segments, such as “ring”",
            ),
            (
                "S a A\nS b C\nS ring GT\nL a + b + 0M\nL a + ring + 0M\nL ring + ring + 0M",
                "AC",
                "1 of 3 segments, such as “ring”",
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
        ("S a A\nL a + a + 0M", "nowhere to start"),
        ("H VN:Z:2.0\nS a 1 A", "GFA 2"),
        ("H VN:Z:1.0", "no segment"),
        ("H VN:Z:1.0\nS a A\nL a + a", "too few fields"),
    ]);
    check(Format::Text, &[("S a T\nstart: S\naccept: T", "a", "")]);
}

#[test]
fn made_up_states_count_against_the_limit() {
    let mut options = ReadOptions::default();
    options.limits.states = 5;
    for text in ["abc\nxyz", ">a\nACGTA", "S\ta\tACGTA"] {
        assert_eq!(
            read(text, &options).unwrap_err().limit(),
            Some(Limit::States),
            "{text}"
        );
        assert!(parsed(text, &[]).has_made_up_states());
    }
}

fn gzip(text: &str) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::default());
    encoder.write_all(text.as_bytes()).unwrap();
    encoder.finish().unwrap()
}

#[test]
fn the_name_of_a_gzip_file_still_tells_the_format() {
    let options = ReadOptions {
        file_name: Some("one.words.gz".into()),
        ..ReadOptions::default()
    };
    let found = read_bytes(&gzip("a.b"), &options).unwrap();
    assert_eq!(found.format, Format::Words);
    assert_eq!(found.nfa.alphabet.names(), [".", "a", "b"]);
}

#[test]
fn gzip_is_opened_within_the_limit() {
    let mut options = ReadOptions::default();
    options.limits.input_bytes = 100_000;
    let open = |bytes: &[u8]| read_bytes(bytes, &options).map(|parsed| parsed.nfa);
    let fault = |bytes: &[u8]| open(bytes).unwrap_err().to_string();

    let members = [gzip(">a\nAC"), gzip("GT\n"), gzip("")].concat();
    assert_eq!(open(&members), open(b">a\nACGT"));
    let largest = format!(">a\n{}", "A".repeat(99_997));
    assert_eq!(open(&gzip(&largest)), open(largest.as_bytes()));
    assert_eq!(
        open(&gzip(&(largest + "A"))).unwrap_err().limit(),
        Some(Limit::Input)
    );

    let mut long = gzip(&" ".repeat(1 << 20)).repeat(17);
    long.extend(gzip("a"));
    assert_eq!(
        unpack(&long, &Limits::default()).unwrap().len(),
        (17 << 20) + 1
    );

    let mut packed = gzip(">a\nACGT");
    for length in 2..packed.len() {
        assert!(fault(&packed[..length]).contains("cut off"), "{length}");
    }
    *packed.last_mut().unwrap() ^= 1;
    assert!(fault(&packed).contains("damaged"));
    assert!(fault(&gzip("")).contains("empty"));
}
