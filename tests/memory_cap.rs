//! A job that outgrows a memory cap of the operating system is refused, and does not abort.

#![cfg(all(feature = "cli", target_os = "linux"))]

/// Runs `wheeler check` with 60 MB of address space, and asserts that `job` is refused.
fn assert_refused(job: &str, args: &[&str]) {
    let capped = r#"ulimit -v 60000 && ulimit -t 60 && exec "$0" check "$@""#;
    let output = assert_cmd::Command::new("sh")
        .args(["-c", capped, env!("CARGO_BIN_EXE_wheeler")])
        .args(args)
        .output()
        .unwrap();
    let message = String::from_utf8_lossy(&output.stderr);
    assert_eq!(output.status.code(), Some(2), "{message}");
    let expected = format!("{job} needs more memory than the system allows");
    assert!(message.contains(&expected), "{message}");
    assert!(!message.contains("--max-"), "{message}");
}

#[test]
fn a_subset_construction_is_refused() {
    assert_refused("determinising", &["--regex", "(a|b)*a(a|b){40}"]);
}

#[test]
fn a_pruned_square_is_refused() {
    let args = ["--method", "paper", "--regex", "(a{9000})*"];
    assert_refused("building the pruned square", &args);
}

#[test]
fn a_wheeler_dfa_is_refused() {
    let args = ["--wheeler-dfa", "--regex", "a[ab]{22}c|b[ab]{22}d"];
    assert_refused("building the Wheeler DFA", &args);
}

#[test]
fn any_other_stage_is_refused_too() {
    let file = format!("{}/a-long-chain.edges", env!("CARGO_TARGET_TMPDIR"));
    let transitions: String = (0..1_000_000)
        .map(|q| format!("{q} a {}\n", q + 1))
        .collect();
    std::fs::write(
        &file,
        format!("1000001 1000000 0 1\n{transitions}1000000\n"),
    )
    .unwrap();
    assert_refused("the input", &[&file]);
}
