//! Jobs as the page gives them, and the gallery's claims.

use std::cell::RefCell;

use super::run::Context;
use super::*;
use crate::document::EXAMPLES;
use crate::format::Format;

fn replies(job: Job, file: &[u8]) -> Vec<Reply> {
    let heard = RefCell::new(Vec::new());
    Context {
        file: &|| Ok(file.to_vec()),
        clock: &|| 0.0,
        reply: &|reply| heard.borrow_mut().push(reply),
    }
    .run(job);
    heard.into_inner()
}

fn answer(job: Job, file: &[u8]) -> Result<Answer, Error> {
    let Some(Reply::Done(result)) = replies(job, file).pop() else {
        panic!("the last reply ends the job")
    };
    result
}

fn scene(source: &Input) -> Scene {
    let Ok(Answer::Scene(scene)) = answer(Job::Analyze(source.clone(), None), &[]) else {
        panic!("{source:?}")
    };
    *scene
}

fn wheeler_states(source: &Input) -> u64 {
    let Ok(Answer::WheelerDfa { states, .. }) = answer(Job::WheelerDfa(source.clone()), &[]) else {
        panic!("{source:?}")
    };
    states
}

fn drawing(text: &str, earlier: &Drawing) -> Option<Drawing> {
    let job = Job::Analyze(Document::from_text(text).source, Some(earlier.clone()));
    replies(job, &[]).into_iter().find_map(|reply| {
        if let Reply::Drawn(drawing) = reply {
            drawing
        } else {
            None
        }
    })
}

#[test]
fn each_example_makes_its_point() {
    let source = |text: &str| Document::from_text(text).source;
    for example in EXAMPLES {
        let (own, says) = (example.document().source, |claim: String| {
            assert!(example.point.contains(&claim), "{claim}")
        });
        let scene = scene(&own);
        let (summary, sentence) = (&scene.summary, |job| {
            format!("{:?}", answer(job, &[]).unwrap())
        });
        assert_eq!(summary.proof.is_none(), example.wheeler, "{}", example.id);
        assert_eq!(example.point.matches(". ").count(), 1, "{}", example.id);
        match example.id {
            "two-loops" => {
                assert_eq!(
                    summary.proof.as_ref().map(|proof| (&*proof.u, &*proof.v)),
                    Some(("x", "y"))
                );
                assert!(sentence(Job::Orders(own.clone())).contains("8 of the 24"));
                assert!(
                    self::scene(&Input {
                        order: Some(vec!["a".into(), "c".into()]),
                        ..own
                    })
                    .summary
                    .proof
                    .is_none()
                );
            }
            "loops-apart" => {
                let [x, y] = ["x", "y"].map(|name| {
                    scene
                        .axis
                        .chart
                        .bars
                        .iter()
                        .find(|bar| bar.label == name)
                        .unwrap()
                });
                assert_eq!((x.to, &*scene.axis.chart.ticks[x.to].period), (y.from, "c"));
            }
            "parity" => assert_eq!(
                summary.proof.as_ref().unwrap().sequence[..4],
                ["ε", "a", "aa", "aaa"]
            ),
            "trap" => assert!(summary.states == 2 && scene.reduction.contains("1 dead state")),
            "wide" => says(format!("has width {}:", summary.width)),
            "one-letter" => {
                says(format!(
                    "{} states and width {}",
                    summary.states, summary.width
                ));
                says(format!("takes {} states", wheeler_states(&own)));
            }
            "exponential" => {
                says(format!(
                    "has {} states, and the minimum Wheeler DFA has {}.",
                    summary.states,
                    wheeler_states(&own)
                ));
                let larger = source(&own.text.replace('3', "4"));
                assert_eq!(
                    (self::scene(&larger).summary.states, wheeler_states(&larger)),
                    (summary.states + 2, 2 * wheeler_states(&own) - 1)
                );
            }
            "motif" => assert!(sentence(Job::Orders(own)).contains("Every order")),
            "codons" => assert!(sentence(Job::Orders(own)).contains("No order")),
            "nfa" => assert!(
                scene.notes[0]
                    .text
                    .contains("0 has several transitions on a")
            ),
            "thirds" => {
                assert!(sentence(Job::Width(own)).contains("has width 3.") && summary.width == 3)
            }
            "vectors" => {
                assert_eq!((summary.states, summary.transitions), (98, 128));
                for binary in [false, true] {
                    let job = Job::Vectors {
                        sets: crate::generate::paper_vectors(),
                        binary,
                    };
                    assert!(
                        matches!(answer(job, &[]), Ok(Answer::Vectors(scene)) if scene.found == Some((1, 2)))
                    );
                }
            }
            other => panic!("{other} has no check"),
        }
    }
}

#[test]
fn a_text_edit_keeps_the_positions_of_the_states_that_remain() {
    let mut before = drawing("start: s\naccept: x\ns a x\nx b y\n", &Drawing::default()).unwrap();
    before.states[1].y = 777;
    let after = drawing("start: s\naccept: z\ns a x\nx c z\n", &before).unwrap();
    assert_eq!(
        after
            .states
            .iter()
            .map(|state| &*state.name)
            .collect::<Vec<_>>(),
        ["s", "x", "z"]
    );
    assert_eq!(
        [0, 1].map(|state| after.states[state].at()),
        [0, 1].map(|state| before.states[state].at())
    );
    assert_eq!(drawing("a{200}", &before), None);
}

#[test]
fn the_states_of_a_regex_keep_their_names_under_any_order() {
    let document = Document::from_text("ac*|bc*f");
    let reversed = scene(
        &document
            .reordered(["f", "c", "b", "a"].map(String::from).into())
            .source,
    );
    assert_eq!(
        reversed.minimal.without_cycle().graph,
        scene(&document.source).minimal.without_cycle().graph
    );
    assert_eq!(
        reversed.summary.proof.map(|proof| (proof.alpha, proof.u)),
        Some(("a".into(), "q1".into()))
    );
}

#[test]
fn files_become_documents_or_refusals() {
    let import = |name: &str, bytes: &[u8]| answer(Job::Import { name: name.into() }, bytes);
    let Ok(Answer::Imported {
        document,
        fault: None,
        ..
    }) = import("a.txt", b"start: s\r\naccept: s\r\n")
    else {
        panic!()
    };
    assert_eq!(&*document.source.text, "start: s\naccept: s\n");
    let large = format!("start: s\naccept: s\n{}", "s a s\n".repeat(40_000));
    let Ok(Answer::Imported {
        document,
        fault: None,
        ..
    }) = import("b.txt", large.as_bytes())
    else {
        panic!()
    };
    assert_eq!(
        (
            document.source.attachment.as_ref().unwrap().bytes,
            &*document.source.text
        ),
        (large.len() as u64, "")
    );
    let export = Job::Export {
        subject: Exported::Input(*document),
        target: Target::Automaton(Format::EdgeList),
        sentinel: false,
    };
    assert!(
        matches!(answer(export, large.as_bytes()), Ok(Answer::Written(written)) if written.text == "1 1 0 1\n0 a 0\n0\n")
    );
    assert!(matches!(
        import("c.txt", b"start: s\ns a"),
        Ok(Answer::Imported { fault: Some(_), .. })
    ));
    assert!(import("d.txt", b"").unwrap_err().cause.contains("empty"));
    assert!(
        import("e.png", b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR")
            .unwrap_err()
            .cause
            .contains("image")
    );
}

#[test]
fn the_fitted_line_is_the_least_squares_one() {
    assert_eq!(
        slope(&[(0.0, 1.0), (1.0, 3.0), (2.0, 5.0)]),
        Some((2.0, 1.0))
    );
    assert_eq!(slope(&[(1.0, 1.0)]), None);
}
