//! The readers from outside: a sample of each format, the ways in which people save it, and the
//! limits.

use wheeler::format::{Format, ReadOptions, read, read_bytes};
use wheeler::{Error, Limit, Nfa};

/// All have the language `ac*|bc*é`.
const SAMPLES: &[(&str, Format)] = &[
    ("sample.txt", Format::Text),
    ("sample.regex", Format::Regex),
    ("saved.json", Format::Regex),
    ("sample.edges", Format::EdgeList),
    ("sample.jff", Format::Jflap),
    ("sample.jflap", Format::Jflap),
    ("sample.dot", Format::Dot),
    ("sample.csv", Format::Table),
    ("sample.md", Format::Table),
    ("sample.json", Format::Json),
    ("sample.py", Format::Json),
    ("automatarium.json", Format::Json),
    ("sample.att", Format::Att),
    ("sample.tex", Format::Tikz),
    ("transitions.md", Format::Table),
    ("sample.tuple", Format::Tuple),
];

/// Samples of the formats that hold only finite languages, or only bases.
const SEQUENCES: &[(&str, Format)] = &[
    ("sample.words", Format::Words),
    ("sample.fa", Format::Fasta),
    ("sample.fq", Format::Fastq),
    ("sample.gfa", Format::Gfa),
];

fn sample(name: &str) -> String {
    let path = format!(
        "{}/tests/samples/formats/{name}",
        env!("CARGO_MANIFEST_DIR")
    );
    // Git may have changed the line endings on checkout.
    std::fs::read_to_string(path).unwrap().replace("\r\n", "\n")
}

fn nfa(bytes: impl AsRef<[u8]>) -> Result<Nfa, Error> {
    read_bytes(bytes.as_ref(), &ReadOptions::default()).map(|parsed| parsed.nfa)
}

#[test]
fn samples_are_detected_and_read_without_a_guess() {
    for &(name, format) in SAMPLES {
        let parsed = read(&sample(name), &ReadOptions::default()).unwrap();
        assert_eq!((parsed.format, parsed.notes), (format, vec![]), "{name}");
        assert_eq!(
            parsed.nfa.alphabet().names(),
            ["a", "b", "c", "é"],
            "{name}"
        );
        let dfa = parsed
            .nfa
            .determinize(&Default::default())
            .unwrap()
            .minimize();
        assert_eq!(
            (dfa.state_count(), dfa.transition_count()),
            (4, 5),
            "{name}"
        );
    }
}

#[test]
fn encodings_line_ends_and_spaces_change_nothing() {
    for &(name, format) in SAMPLES.iter().chain(SEQUENCES) {
        let text = sample(name);
        assert_eq!(read(&text, &ReadOptions::default()).unwrap().format, format);
        let with_mark = format!("\u{feff}{text}");
        let mut variants: Vec<Vec<u8>> = [
            with_mark.clone(),
            text.replace('\n', "\r\n"),
            text.replace('\n', "\r"),
            format!("```text\n{text}```\n"),
            text.replace('\n', "  \n\n "),
            text.replace(' ', "\u{a0}"),
            format!("\n\n{}", text.trim_end()),
        ]
        .map(String::into_bytes)
        .into();
        for text in [&text, &with_mark] {
            variants.push(text.encode_utf16().flat_map(u16::to_le_bytes).collect());
            variants.push(text.encode_utf16().flat_map(u16::to_be_bytes).collect());
        }
        variants.extend(
            text.chars()
                .map(u8::try_from)
                .collect::<Result<Vec<u8>, _>>(),
        );
        for (number, variant) in variants.iter().enumerate() {
            assert_eq!(nfa(variant), nfa(&text), "{name}, variant {number}");
        }
    }
}

#[test]
fn separators_and_keyword_case_change_nothing() {
    for (name, from, to) in [
        ("sample.txt", "start:", "START :"),
        ("sample.txt", " ", "\t"),
        ("sample.regex", "regex", "Regex"),
        ("sample.edges", " ", "\t"),
        ("sample.edges", " ", ";"),
        ("sample.att", "\t", "  "),
        ("sample.jff", ">fa<", ">FA<"),
        ("sample.jff", "final", "Final"),
        ("sample.dot", "digraph", "DIGRAPH"),
        (
            "sample.dot",
            "node [shape=doublecircle",
            "Node [Shape=DoubleCircle",
        ),
        ("sample.csv", ",", ";"),
        ("sample.csv", ",", "\t"),
        ("sample.csv", ",", " , "),
        ("sample.csv", ",", " "),
        ("sample.csv", "\n", "\n,,,,\n"),
        ("sample.gfa", "\t", " "),
        ("sample.fa", "ACGT", "ac\ngt"),
        ("sample.json", "initial_state", "InitialState"),
    ] {
        assert_eq!(
            nfa(sample(name).replace(from, to)),
            nfa(sample(name)),
            "{name}: {to}"
        );
    }
}

#[test]
fn a_title_is_skipped_or_pointed_at() {
    for (name, _) in SAMPLES {
        match nfa(format!("Homework 3\n{}", sample(name))) {
            Ok(found) => assert_eq!(Ok(found), nfa(sample(name)), "{name}"),
            Err(error) => {
                assert!(
                    matches!(error.place(), Some((1 | 2, _))) && !name.ends_with("csv"),
                    "{name}: {error}"
                )
            }
        }
    }
}

#[test]
fn binary_and_empty_files_are_refused_by_name() {
    for (bytes, name) in [
        (&b"\x89PNG\r\n\x1a\n\0\0"[..], "PNG image"),
        (b"%PDF-1.7", "PDF"),
        (b"PK\x03\x04", "zip"),
        (b"\x7fELF\x02\x01\x01\0", "binary"),
        (b"\xc3\xa9a\xe9", "UTF-8"),
        (b"", "empty"),
        (b"\xef\xbb\xbf \r\n", "empty"),
    ] {
        assert!(nfa(bytes).unwrap_err().to_string().contains(name), "{name}");
    }
}

#[test]
fn deep_nesting_is_refused() {
    for (start, open) in [
        ("", "("),
        ("{\"a\":", "["),
        ("m = DFA(a=", "set("),
        ("<structure>", "<a>"),
        ("digraph ", "{"),
        ("digraph { a [label=", "<"),
    ] {
        let error = nfa(format!("{start}{}", open.repeat(100_000))).unwrap_err();
        assert!(
            error.to_string().contains("limit of 256 levels"),
            "{open}: {error}"
        );
    }
    assert!(nfa(format!("{}a{}", "(".repeat(256), ")*".repeat(256))).is_ok());
    assert!(
        nfa(format!(
            "digraph {} a -> b [label=x] {}",
            "{".repeat(256),
            "}".repeat(256)
        ))
        .is_ok()
    );
}

#[test]
fn a_line_of_many_docstrings_is_read_once() {
    let script = format!("{}\n{}", "'''a''' ".repeat(200_000), sample("sample.py"));
    assert_eq!(nfa(script), nfa(sample("sample.py")));
}

#[test]
fn stacked_operators_cost_nothing() {
    assert_eq!(nfa(format!("a{}", "*+?{1}".repeat(50_000))), nfa("a*"));
}

#[test]
fn expansion_is_refused_before_it_happens() {
    let nodes: String = (0..10_000).map(|node| format!("{node} ")).collect();
    for text in [
        "4000000000 1 0 1\n0 a 1\n1",
        "((a{999}){999}){999}",
        "a{99999999999999999999999}{4294967296,}",
        "[\\u{100}-\\u{d000}]{9999}",
        &format!("digraph {{ {{{nodes}}} -> {{{nodes}}} [label=a] }}"),
    ] {
        assert_eq!(nfa(text).unwrap_err().limit(), Some(Limit::States));
    }
    assert!(
        nfa("2 4000000000 0 4000000000\n0 a 1")
            .unwrap_err()
            .to_string()
            .contains("promises")
    );
    assert!(
        nfa("[\\x00-\\u{10ffff}]")
            .unwrap_err()
            .to_string()
            .contains("limit of 65,536 symbols")
    );
    let ranges = ",[\\u{100}-\\u{d000}]".repeat(10_000);
    assert!(
        nfa(format!("{ranges}\n>p,p"))
            .unwrap_err()
            .to_string()
            .contains("limit of 65,536 symbols")
    );
    let long_default = format!("[label={}]", "x".repeat(100_000));
    for text in [
        format!("digraph {{ node {long_default} {nodes} }}"),
        format!(
            "digraph {{ edge {long_default} {} }}",
            "a -> b ".repeat(10_000)
        ),
    ] {
        assert_eq!(nfa(text).unwrap_err().limit(), Some(Limit::Memory));
    }
    let entities = "<?xml version='1.0'?><!DOCTYPE a [<!ENTITY b 'c'><!ENTITY d '&b;&b;'>]><structure>&d;</structure>";
    assert!(nfa(entities).unwrap_err().to_string().contains("entities"));
}

#[test]
fn lower_limits_are_obeyed() {
    let mut options = ReadOptions::default();
    (
        options.limits.input_bytes,
        options.limits.states,
        options.limits.memory_bytes,
    ) = (2000, 100, 1000);
    let limit = |text: &str| read(text, &options).unwrap_err().limit();
    assert_eq!(limit(&"a".repeat(2001)), Some(Limit::Input));
    assert_eq!(
        limit(&format!("start: s\n{}", "s [!-~] s\n".repeat(9))),
        Some(Limit::States)
    );
    assert_eq!(limit(&sample("sample.jff")), Some(Limit::Memory));
    assert_eq!(limit(&sample("sample.json")), Some(Limit::Memory));
    assert_eq!(
        limit(
            &sample("sample.tex")
                .repeat(3)
                .replace("tikzpicture", "scope")
        ),
        Some(Limit::Memory)
    );
    assert_eq!(limit(&sample("sample.csv")), Some(Limit::Memory));

    let nfa = read("(a|b)*a(a|b){40}", &options).unwrap().nfa;
    options.limits.memory_bytes = 1 << 20;
    assert_eq!(
        nfa.determinize(&options.limits).unwrap_err().limit(),
        Some(Limit::States)
    );
}

#[cfg(feature = "cli")]
#[test]
fn our_own_tikz_export_reads_back() {
    let convert = |text: &str, to: &str| {
        let mut command = assert_cmd::Command::new(env!("CARGO_BIN_EXE_wheeler"));
        let run = command
            .args(["convert", "-", "--to", to])
            .write_stdin(text)
            .assert()
            .success();
        String::from_utf8(run.get_output().stdout.clone()).unwrap()
    };
    let lines = |text: &str| {
        let text = convert(text, "text");
        let mut words: Vec<Vec<String>> = text
            .lines()
            .map(|line| line.split(' ').map(String::from).collect())
            .collect();
        words[..2].iter_mut().for_each(|states| states.sort());
        words.sort();
        words
    };
    for text in [
        &sample("sample.txt"),
        "start: p q_1\naccept: α\np [a-f],ε q_1\nq_1 %,_,&,$ α\nα \"#\",\",\",\"\\\\\" p\np ж,~,\"{\" p\nα \" \",\"ε\" α",
        "start: a\naccept: c\na x b\nb x a\na y c\nc y a\na z a\nd x a\na w d\ne x a\na v e",
    ] {
        assert_eq!(lines(&convert(text, "tikz")), lines(text));
    }
}

#[test]
fn the_examples_in_the_docs_are_read() {
    let docs = concat!(
        include_str!("../docs/formats.md"),
        include_str!("../docs/other-tools.md")
    );
    for block in docs.split("```").skip(1).step_by(2) {
        let (language, example) = block.split_once('\n').unwrap();
        let parsed = read(example, &ReadOptions::default()).unwrap();
        assert_eq!(Ok(parsed.format), language.parse());
        assert_eq!(parsed.notes, [], "{example}");
        let dfa = parsed
            .nfa
            .determinize(&Default::default())
            .unwrap()
            .minimize();
        assert_eq!(
            (dfa.state_count(), dfa.transition_count()),
            (2, 2),
            "{example}"
        );
    }
}
