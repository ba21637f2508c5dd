//! Jobs as the page gives them, and the gallery's claims.

use std::cell::RefCell;

use super::context::{Cache, Context};
use super::experiment::slope;
use super::*;
use wheeler::Error;
use wheeler::internal::explain::scene::{Finding, Scene, Search};
use wheeler::internal::export::Target;
use wheeler::internal::format::Format;
use wheeler::internal::lesson::document::{Document, Drawing, EXAMPLES, Input};

fn replies(job: Job, file: &[u8]) -> Vec<Reply> {
    let heard = RefCell::new(Vec::new());
    Context {
        file: &|| Ok(file.to_vec()),
        clock: &|| 0.0,
        reply: &|reply| heard.borrow_mut().push(reply),
        cache: &Cache::default(),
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

fn analyze(input: &Input) -> Vec<Reply> {
    let (input, redraw) = (input.clone(), Some(Drawing::default()));
    replies(Job::Analyze { input, redraw }, &[])
}

fn scene(input: &Input) -> Scene {
    let scene = |reply| {
        if let Reply::Scene(scene) = reply {
            Some(*scene)
        } else {
            None
        }
    };
    analyze(input).into_iter().find_map(scene).unwrap()
}

fn is_wheeler_graph(input: &Input) -> bool {
    let is_yes = |reply: &Reply| matches!(reply, Reply::Sorting(sorting) if sorting.finding == Finding::Wheeler);
    analyze(input).iter().any(is_yes)
}

fn search(input: &Input, pattern: &str) -> Search {
    let job = Job::Search {
        input: input.clone(),
        pattern: pattern.into(),
    };
    let Ok(Answer::Search(search)) = answer(job, &[]) else {
        panic!("{input:?}")
    };
    *search
}

fn wheeler_states(input: &Input) -> u64 {
    let Ok(Answer::WheelerDfa(splitting)) = answer(Job::WheelerDfa(input.clone()), &[]) else {
        panic!("{input:?}")
    };
    splitting.states
}

fn drawing(text: &str, earlier: &Drawing) -> Option<Drawing> {
    let job = Job::Analyze {
        input: Document::from_text(text).source,
        redraw: Some(earlier.clone()),
    };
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
                        sets: wheeler::internal::generate::paper_vectors(),
                        binary,
                    };
                    assert!(
                        matches!(answer(job, &[]), Ok(Answer::Vectors(scene)) if scene.found == Some((1, 2)))
                    );
                }
            }
            "bwt" => {
                let searched = search(&own, "").searched;
                let labels = searched.arrays.as_ref().unwrap().labels.iter();
                says(
                    labels
                        .map(|&label| &*searched.symbols[label as usize])
                        .collect(),
                );
            }
            "trie" => {
                assert!(is_wheeler_graph(&own) && search(&own, "a").steps[1].state_count == 3)
            }
            "de-bruijn" => assert!(is_wheeler_graph(&own) && search(&own, "ACGACTAC").accepted),
            "variation" => {
                let haplotypes: Vec<&str> = example.language.split(" and ").collect();
                assert!(
                    haplotypes
                        .iter()
                        .all(|path| search(&own, path).accepted && !path.contains("ACTC"))
                );
                assert!(search(&own, "ACTC").occurs);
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
    let import = |name: &str, bytes: &[u8]| {
        answer(
            Job::Import {
                name: name.into(),
                id: "1".into(),
            },
            bytes,
        )
    };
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

#[test]
fn a_slow_layout_comes_after_the_verdict_and_the_sorting_comes_last() {
    let kinds = |text: &str| {
        let kind = |reply: Reply| format!("{reply:?}").split('(').next().unwrap().to_owned();
        let all = analyze(&Document::from_text(text).source)
            .into_iter()
            .map(kind);
        all.filter(|kind| kind != "Stage").collect::<Vec<_>>()
    };
    assert_eq!(
        kinds("a{20}"),
        ["Verdict", "Drawn", "Scene", "Sorting", "Done"]
    );
    assert_eq!(kinds("ab"), ["Drawn", "Scene", "Sorting", "Done"]);
}

#[test]
fn a_large_file_is_read_once_and_its_index_is_built_once() {
    let large = format!("start: s\naccept: s\n{}", "s a s\n".repeat(40_000));
    let (reads, last) = (std::cell::Cell::new(0), RefCell::new(None));
    let context = Context {
        file: &|| {
            reads.set(reads.get() + 1);
            Ok(large.clone().into_bytes())
        },
        clock: &|| 0.0,
        reply: &|reply| drop(last.replace(Some(reply))),
        cache: &Cache::default(),
    };
    context.run(Job::Import {
        name: "large.txt".into(),
        id: "1".into(),
    });
    let Some(Reply::Done(Ok(Answer::Imported { document, .. }))) = last.take() else {
        panic!()
    };
    let input = document.source;
    context.run(Job::Analyze {
        input: input.clone(),
        redraw: None,
    });
    assert!(matches!(last.take(), Some(Reply::Done(Ok(_)))));
    assert_eq!(reads.get(), 1);
    for pattern in ["a", "aa", "ab"] {
        context.run(Job::Search {
            input: input.clone(),
            pattern: pattern.into(),
        });
    }
    assert!(matches!(last.take(), Some(Reply::Done(Ok(Answer::Search(search)))) if !search.occurs));
    assert_eq!(reads.get(), 2);
}

#[test]
fn a_better_order_comes_with_its_reason() {
    let input = EXAMPLES[0].document().source;
    let Ok(Answer::Orders { finding, .. }) = answer(Job::Orders(input), &[]) else {
        panic!()
    };
    assert!(
        finding.contains("a comes before …ccc and b comes after it"),
        "{finding}"
    );
}
