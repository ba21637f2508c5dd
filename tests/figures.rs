//! Figures as files: what they show, whether they read back, and whether LaTeX takes them.

#![cfg(feature = "cli")]

mod support;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use support::wheeler;

const FORK: &str = "start: q0\naccept: q1 q12\nq0 a q1\nq0 b q2\nq1 c q1\nq2 c q2\nq2 f q12";
const AWKWARD: &str = "start: é_1\naccept: 中\né_1 \"#\",<,|,\"\\\"\",%,ж 中\n中 ~,& é_1";

/// The standard output and standard error of `wheeler convert`.
fn convert(text: &str, arguments: &[&str]) -> (String, String) {
    let run = wheeler(&[&["convert", "-"], arguments].concat(), text);
    (run.out, run.err)
}

fn figure(text: &str, stage: &str, to: &str) -> String {
    let (out, err) = convert(text, &["--stage", stage, "--to", to]);
    assert!(!out.is_empty(), "{stage}: {err}");
    out
}

#[test]
fn every_figure_is_written_as_svg() {
    for (text, stage, word) in [
        (FORK, "input", "q12"),
        (FORK, "minimal", "q12"),
        (FORK, "square", "q1, q2"),
        (FORK, "intervals", "bf"),
        (FORK, "two-rows", "a,c"),
        ("ac*|dc*f", "wheeler-dfa", "df"),
    ] {
        let svg = figure(text, stage, "svg");
        let document = roxmltree::Document::parse(&svg).unwrap();
        let mut texts = document.descendants().filter_map(|node| node.text());
        assert!(texts.any(|text| text == word), "{stage}: {svg}");
    }
}

#[test]
fn a_figure_is_not_written_as_an_automaton() {
    let (out, err) = convert(FORK, &["--stage", "intervals", "--to", "dot"]);
    assert!(
        out.is_empty() && err.contains("svg") && err.contains("tikz"),
        "{err}"
    );
}

#[test]
fn a_picture_of_a_part_says_so() {
    for stage in ["minimal", "square", "intervals"] {
        for to in ["svg", "tikz"] {
            let (out, err) = convert("b(a{70})*c|c(a{70})*b", &["--stage", stage, "--to", to]);
            assert!(
                out.contains("Part shown: ") && err.contains("Part shown: "),
                "{stage}: {err}"
            );
        }
    }
}

#[test]
fn tikz_reads_back_with_its_order_or_warns() {
    let ordered = format!("alphabet: a c b f\n{FORK}");
    for stage in ["input", "minimal"] {
        let (tikz, err) = convert(&ordered, &["--stage", stage, "--to", "tikz"]);
        assert_eq!(err, "");
        assert!(tikz.contains("{$q_0$}") && tikz.contains("{$q_{12}$}"));
        let again = convert(&tikz, &["--stage", "minimal", "--to", "text"]);
        assert_eq!(
            again,
            convert(&ordered, &["--stage", "minimal", "--to", "text"])
        );
    }
    assert_eq!(convert(AWKWARD, &["--to", "tikz"]).1, "");

    let long = format!("start: s\naccept: t\ns {} t", "long".repeat(20));
    let (_, err) = convert(&long, &["--to", "tikz"]);
    assert!(err.contains("does not read back"), "{err}");
}

/// An empty folder, if pdflatex has these classes.
fn folder_for_latex(name: &str, class: &str) -> Option<PathBuf> {
    let found = Command::new("kpsewhich").args([class, "tikz.sty"]).output();
    if !found.is_ok_and(|found| found.status.success()) {
        eprintln!("skipped: no pdflatex with {class} and TikZ");
        return None;
    }
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    let _ = fs::remove_dir_all(&folder);
    fs::create_dir_all(&folder).unwrap();
    Some(folder)
}

fn assert_compiles(folder: &Path, document: &str, pages: usize) {
    fs::write(folder.join("main.tex"), document).unwrap();
    let run = Command::new("pdflatex")
        .args([
            "-interaction=nonstopmode",
            "-halt-on-error",
            "-no-shell-escape",
            "main.tex",
        ])
        .current_dir(folder)
        .output()
        .unwrap();
    let log = fs::read(folder.join("main.log")).unwrap();
    let log = String::from_utf8_lossy(&log);
    assert!(
        run.status.success() && log.contains(&format!("({pages} page")),
        "{log}"
    );
    for complaint in [
        "Overfull",
        "Missing character",
        "was incomplete",
        "inside a group",
    ] {
        assert!(!log.contains(complaint), "{complaint} in {log}");
    }
}

#[test]
fn tikz_fits_a_beamer_frame_twice_over() {
    let Some(folder) = folder_for_latex("slides", "beamer.cls") else {
        return;
    };
    let figures = [
        (FORK, "minimal"),
        (AWKWARD, "input"),
        (FORK, "intervals"),
        (FORK, "two-rows"),
        ("b(a{11})*c|c(a{11})*b", "square"),
        ("b(a{11})*c|c(a{11})*b", "intervals"),
        ("mississippi", "wheeler-dfa"),
    ];
    let mut frames = String::new();
    for (index, (text, stage)) in figures.iter().enumerate() {
        fs::write(
            folder.join(format!("{index}.tex")),
            figure(text, stage, "tikz"),
        )
        .unwrap();
        frames += &format!("\\begin{{frame}}{{Title}}\\input{{{index}.tex}}\\end{{frame}}\n");
    }
    let preamble = r"\documentclass{beamer}\usepackage{tikz}\begin{document}";
    let document = format!("{preamble}\n{frames}{frames}\\end{{document}}");
    assert_compiles(&folder, &document, 2 * figures.len());
}

#[test]
fn tikz_compiles_by_itself() {
    if let Some(folder) = folder_for_latex("alone", "standalone.cls") {
        assert_compiles(&folder, &figure(FORK, "minimal", "tikz"), 1);
    }
}
