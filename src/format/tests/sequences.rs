//! Word lists, FASTA and gzip.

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
fn fastq() {
    check(
        Format::Fastq,
        &[
            ("@r1\nACGT\n+\nIIII\n@r2\nGGA\n+\n@II", "ACGT|GGA", ""),
            (
                "@r1 x: y\nac\ngt\n+r1\n#,\n+|\n\n@r2\nN\n+\n>",
                "ACGT|N",
                "",
            ),
            (
                "@none\n\n+\n\n@one\nA\n+\n;",
                "A?",
                "“@none” has no sequence",
            ),
        ],
    );
    refuse(&[
        (
            "@a\nACGT\n+\nIII",
            "line 1, column 1: the record “@a” has 4 bases",
        ),
        (
            "@a\nA\n+\nI\n@b\nAC",
            "line 5, column 1: the record “@b” has no line",
        ),
        (
            "@a\nA\n+\nI\nAC",
            "line 5, column 1: “AC” stands where a record",
        ),
    ]);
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
