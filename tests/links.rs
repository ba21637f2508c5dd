//! `convert --to link`: each link opens as what it was made from.
#![cfg(feature = "cli")]

mod support;

use support::wheeler;

/// The output, or else the error.
fn convert(args: &[&str], stdin: &str) -> String {
    let run = wheeler(&[&["convert"], args].concat(), stdin);
    if run.status == 0 { run.out } else { run.err }
}

fn link(args: &[&str], stdin: &str) -> String {
    convert(&[args, &["--to", "link"]].concat(), stdin)
}

#[test]
fn a_regex_gets_a_link_that_people_can_read() {
    assert_eq!(
        link(&["--regex", "a*b"], ""),
        "http://localhost:8080/#regex=a*b\n"
    );
    let args = [
        "--regex",
        "a*b",
        "--order",
        "b,a",
        "--site",
        "https://example.org/w/#learn",
    ];
    assert_eq!(
        link(&args, ""),
        "https://example.org/w/#regex=a*b&order=b,a\n"
    );
}

#[test]
fn a_link_keeps_the_automaton_its_order_and_its_graph() {
    let reads = "GATTACA\nGATACA\n";
    let de_bruijn = ["--graph", "de-bruijn", "-k", "2", "--order", "T,G,C,A"];
    assert!(link(&de_bruijn, reads).ends_with("&graph=de-bruijn&k=2\n"));
    for (args, stdin) in [
        (&de_bruijn[..], reads),
        (&["--graph", "trie"], reads),
        (&["--regex", "a.", "--order", "c,a,b"], ""),
        (&["--regex", "(a+b)*c", "--reading", "plus-union"], ""),
        (&["--regex", "a|b", "--stage", "wheeler-dfa"], ""),
        (&["--regex", "(aa)*", "--stage", "minimal"], ""),
        (&["--order", "b,z,a"], "start: p\naccept: q\np a q\np b p\n"),
        (&[], "https://example.org/#regex=a*b&order=b,a"),
    ] {
        let expected = convert(&[args, &["--to", "json"]].concat(), stdin);
        assert!(expected.starts_with('{'), "{expected}");
        assert_eq!(
            convert(&["--to", "json"], &link(args, stdin)),
            expected,
            "{args:?}"
        );
    }
}

#[test]
fn what_cannot_be_a_link_is_refused() {
    let mut random = fastrand::Rng::with_seed(1);
    let word: String = (0..30_000).map(|_| random.alphabetic()).collect();
    assert!(link(&[], &word).contains("too large for a link"));
    assert!(link(&["--site", "my site"], "a*").contains("white space"));
    assert!(convert(&["--to", "dot", "--site", "x"], "a*").contains("only a link has a site"));
}
