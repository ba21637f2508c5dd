//! Jobs as the page gives them, and the gallery's claims.

use std::cell::RefCell;

use super::context::{Cache, Context};
use super::experiment::slope;
use super::*;
use wheeler::Error;
use wheeler::internal::explain::automaton::Finding;
use wheeler::internal::explain::scene::Scene;
use wheeler::internal::explain::search::Search;
use wheeler::internal::export::Target;
use wheeler::internal::figure::Point;
use wheeler::internal::format::Format;
use wheeler::internal::lesson::document::Edit;
use wheeler::internal::lesson::document::{Document, Drawing, EXAMPLES, Input};

fn replies_in<J: Job>(cache: &Cache, job: J, file: &dyn Fn() -> Vec<u8>) -> Vec<Reply<J>> {
    let heard = RefCell::new(Vec::new());
    let context = Context {
        file: &|| Ok(file()),
        clock: &|| 0.0,
        send: &|message| heard.borrow_mut().push(message.into_reply()),
        cache,
    };
    carry_out(&context, J::NAME, &encode(&job));
    heard.into_inner()
}

fn answer_in<J: Job>(
    cache: &Cache,
    job: J,
    file: &dyn Fn() -> Vec<u8>,
) -> Result<J::Answer, Error> {
    let Some(Reply::Done(result)) = replies_in(cache, job, file).pop() else {
        panic!("the last reply ends the job")
    };
    result
}

pub(super) fn answer<J: Job>(job: J, file: &[u8]) -> Result<J::Answer, Error> {
    answer_in(&Cache::default(), job, &|| file.to_vec())
}

pub(super) fn news<J: Job>(job: J) -> Vec<J::News> {
    let mut news = Vec::new();
    for reply in replies_in(&Cache::default(), job, &Vec::new) {
        if let Reply::News(item) = reply {
            news.push(item);
        }
    }
    news
}

/// The analysis of an input that has no drawing yet.
pub(super) fn afresh(input: Input) -> Analyze {
    Analyze {
        input,
        drawing: Drawing::default(),
        is_drawn: false,
    }
}

fn analyze(input: &Input) -> Vec<super::Finding> {
    news(afresh(input.clone()))
}

fn scene(input: &Input) -> Scene {
    let scene = |finding| match finding {
        super::Finding::Scene(scene) => Some(Scene::clone(&scene)),
        _ => None,
    };
    analyze(input).into_iter().find_map(scene).unwrap()
}

fn is_wheeler_graph(input: &Input) -> bool {
    let is_yes = |finding: &super::Finding| matches!(finding, super::Finding::Sorting(sorting) if sorting.finding == Finding::Wheeler);
    analyze(input).iter().any(is_yes)
}

fn search(input: &Input, pattern: &str) -> Search {
    let job = RunSearch {
        input: input.clone(),
        pattern: pattern.into(),
    };
    answer(job, &[]).unwrap()
}

fn wheeler_states(input: &Input) -> u64 {
    let explanation = answer(ExplainAutomaton(input.clone()), &[]).unwrap();
    explanation.splitting.unwrap().states.unwrap()
}

/// The lines under the verdict, with their reasons.
fn further(input: &Input) -> String {
    let claim = |further| match further {
        Further::Orders(claim, _) | Further::Width(claim) => {
            format!("{} {}", claim.statement, claim.reason)
        }
    };
    Vec::from_iter(news(AskFurther(input.clone())).into_iter().map(claim)).join(" ")
}

fn drawing(text: &str, earlier: &Drawing) -> Option<Drawing> {
    let job = Analyze {
        input: Document::from_text(text).source,
        drawing: earlier.clone(),
        is_drawn: false,
    };
    news(job).into_iter().find_map(|finding| match finding {
        super::Finding::Drawn(drawing) => drawing,
        _ => None,
    })
}

#[test]
fn the_minimum_dfa_of_a_drawing_needs_no_layout() {
    let text = "(a{19})*";
    let mut drawing = drawing(text, &Drawing::default()).unwrap();
    drawing = drawing
        .edited(&Edit::Arrange(Vec::from_iter(
            (0..19).map(|at| Point::new(f64::from(at) * 90.0, 7.0)),
        )))
        .unwrap();
    let findings = news(Analyze {
        input: Document::from_text(text).source,
        drawing: drawing.clone(),
        is_drawn: true,
    });
    let [super::Finding::Read(_), super::Finding::Scene(scene), _] = &findings[..] else {
        panic!("{findings:?}");
    };
    assert_eq!(scene.minimal.placement, drawing.placement());
}

#[test]
fn each_example_makes_its_point() {
    let source = |text: &str| Document::from_text(text).source;
    for example in EXAMPLES {
        let (own, says) = (example.document().source, |claim: String| {
            assert!(example.point.contains(&claim), "{claim}")
        });
        let scene = scene(&own);
        let summary = &scene.summary;
        assert_eq!(summary.proof.is_none(), example.wheeler, "{}", example.id);
        assert_eq!(example.point.matches(". ").count(), 1, "{}", example.id);
        match example.id {
            "two-loops" => {
                assert_eq!(
                    summary.proof.as_ref().map(|proof| (&*proof.u, &*proof.v)),
                    Some(("x", "y"))
                );
                assert!(further(&own).contains("8 of the 24"));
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
            "motif" => assert!(further(&own).contains("Every order")),
            "codons" => assert!(further(&own).contains("No order")),
            "nfa" => assert!(
                scene.notes[0]
                    .text
                    .contains("0 has several transitions on a")
            ),
            "thirds" => {
                assert!(further(&own).contains("has width 3:") && summary.width == 3)
            }
            "vectors" => {
                assert_eq!((summary.states, summary.transitions), (98, 128));
                for binary in [false, true] {
                    let job = Vectors {
                        sets: wheeler::internal::generate::paper_vectors(),
                        binary,
                    };
                    assert!(matches!(answer(job, &[]), Ok(scene) if scene.found == Some((1, 2))));
                }
            }
            "bwt" => {
                let searched = search(&own, "").searched;
                says(
                    searched.arrays[1]
                        .cells
                        .iter()
                        .map(|(text, _)| text.as_str())
                        .collect(),
                );
            }
            "trie" => {
                assert!(
                    is_wheeler_graph(&own)
                        && search(&own, "a").timeline.frames[1].figures.state_count == 3
                )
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
    let mut expected = scene(&document.source).minimal.without_cycle().graph;
    expected.order = Some("f < c < b < a".into());
    assert_eq!(reversed.minimal.without_cycle().graph, expected);
    assert_eq!(
        reversed.summary.proof.map(|proof| (proof.alpha, proof.u)),
        Some(("a".into(), "q1".into()))
    );
}

#[test]
fn files_become_documents_or_refusals() {
    let import = |name: &str, bytes: &[u8]| {
        answer(
            Import {
                name: name.into(),
                id: "1".into(),
            },
            bytes,
        )
    };
    let Ok(Imported {
        document,
        fault: None,
        ..
    }) = import("a.txt", b"start: s\r\naccept: s\r\n")
    else {
        panic!()
    };
    assert_eq!(&*document.source.text, "start: s\naccept: s\n");
    let large = format!("start: s\naccept: s\n{}", "s a s\n".repeat(40_000));
    let Ok(Imported {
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
    let export = Export {
        subject: Exported::Input(document),
        target: Target::Automaton(Format::EdgeList),
        sentinel: false,
    };
    assert!(
        matches!(answer(export, large.as_bytes()), Ok(written) if written.text == "1 1 0 1\n0 a 0\n0\n")
    );
    assert!(matches!(
        import("c.txt", b"start: s\ns a"),
        Ok(Imported { fault: Some(_), .. })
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
        let kind =
            |finding: super::Finding| format!("{finding:?}").split('(').next().unwrap().to_owned();
        let all = analyze(&Document::from_text(text).source)
            .into_iter()
            .map(kind);
        all.collect::<Vec<_>>()
    };
    assert_eq!(
        kinds("a{20}"),
        ["Read", "Verdict", "Drawn", "Scene", "Sorting"]
    );
    assert_eq!(kinds("ab"), ["Read", "Drawn", "Scene", "Sorting"]);
}

#[test]
fn a_large_file_is_read_once_and_its_index_is_built_once() {
    let large = format!("start: s\naccept: s\n{}", "s a s\n".repeat(40_000));
    let (reads, cache) = (std::cell::Cell::new(0), Cache::default());
    let file = || {
        reads.set(reads.get() + 1);
        large.clone().into_bytes()
    };
    let import = Import {
        name: "large.txt".into(),
        id: "1".into(),
    };
    let input = answer_in(&cache, import, &file).unwrap().document.source;
    answer_in(&cache, afresh(input.clone()), &file).unwrap();
    assert_eq!(reads.get(), 1);
    for (pattern, occurs) in [("a", true), ("aa", true), ("ab", false)] {
        let search = RunSearch {
            input: input.clone(),
            pattern: pattern.into(),
        };
        assert_eq!(answer_in(&cache, search, &file).unwrap().occurs, occurs);
    }
    assert_eq!(reads.get(), 1);
}

#[test]
fn a_better_order_comes_with_its_reason() {
    let input = EXAMPLES[0].document().source;
    let finding = further(&input);
    assert!(
        finding.contains("a comes before …ccc and b comes after it"),
        "{finding}"
    );
}
