//! Lessons, their links, hand-ins and marks.

use super::document::{Credit, Effort, Link, Standing, Worksheet};
use super::exercise::{Attempt, Problem};
use super::*;
use crate::error::Error;

/// These samples never change.
const LESSON: &str = include_str!("../../tests/samples/stored/lesson-1.md");
const LESSON_LINK: &str = include_str!("../../tests/samples/stored/lesson-link-1.txt");
const HAND_IN: &str = include_str!("../../tests/samples/stored/hand-in-1.json");

fn text(blocks: &[Block]) -> Vec<String> {
    let text = |block: &Block| block.spans.iter().map(|span| &*span.text).collect();
    blocks.iter().map(text).collect()
}

fn titles(lesson: &Lesson) -> Vec<&str> {
    lesson.slides.iter().map(|slide| &*slide.title).collect()
}

fn row(names: &str) -> Attempt {
    Attempt::Row(names.split_whitespace().map(String::from).collect())
}

fn marks(files: &[(&str, &str)]) -> Marks {
    let files = files
        .iter()
        .map(|&(name, text)| (name.into(), Ok(text.into())));
    Marks::new(&Lesson::read(LESSON), files)
}

fn grades(student: &Student) -> Vec<(&str, usize, usize)> {
    let marks = student.exercises.iter();
    marks
        .map(|mark| (mark.grade.name(), mark.tries, mark.hints))
        .collect()
}

#[test]
fn a_lesson_is_cut_into_slides_with_their_links() {
    let lesson = Lesson::read(
        "\u{feff}# A *title*\r\nHello.\r\n\r\n## One\r\nAsk:\r\n#regex=a|b&embed\r\n---\r\n> Shh.\r\n\r\nMore.\r\n\
         ## Two\n<https://example.org/a/#example=trap&ask=draw>\n\
         ## Three\n```\n## Code\n#regex=a\n```\n#hashtag\nhttps://example.org/#top\n\n    #regex=b\n\
         ## Four\n```\n<script>\n## Five\n### Deeper",
    );
    assert_eq!(
        (&*lesson.title, text(&lesson.introduction)),
        ("A title", vec!["Hello.".into()])
    );
    assert_eq!(titles(&lesson), ["One", "Two", "Three", "Four", "Five"]);
    let links: Vec<_> = lesson.slides.iter().map(Slide::fragment).collect();
    assert_eq!(
        links,
        [
            Some("regex=a|b"),
            Some("example=trap&ask=draw"),
            None,
            None,
            None
        ]
    );
    assert_eq!(text(&lesson.slides[0].text), ["Ask:", "More."]);
    assert_eq!(text(&lesson.slides[0].answer), ["Shh."]);
    assert_eq!(lesson.exercises().collect::<Vec<_>>(), [1]);
}

#[test]
fn a_broken_slide_names_its_line_and_spoils_no_other() {
    let lesson = Lesson::read(
        "# T\n## A\n#doc=1.AAAA\n## B\n\n#regex=(a\n## C\n#regex=a\n#regex=b\n## D\n#regx=a\n\
         ## E\n#learn=2\n## F\n#regex=a&ask=guess\n## G\n#regex=a",
    );
    let line = |slide: &Slide| Some(slide.link.clone()?.err()?.place()?.0);
    let lines: Vec<_> = lesson.slides.iter().map(line).collect();
    assert_eq!(
        lines,
        [
            Some(3),
            Some(6),
            Some(9),
            Some(11),
            Some(13),
            Some(15),
            None
        ]
    );
}

#[test]
fn nothing_in_a_slide_can_run_or_load() {
    let lesson = Lesson::read(
        "## A\n<img src=x onerror=y>\n\nIn <b>line</b> [one](javascript:x) ![two](https://e.org/p.png)\n\n\
         3. **x** `y`\n   - z\n4. w",
    );
    let blocks = &lesson.slides[0].text;
    assert_eq!(
        text(blocks),
        [
            "<img src=x onerror=y>\n",
            "In <b>line</b> one two",
            "x y",
            "z",
            "w"
        ]
    );
    let links: Vec<_> = blocks[1]
        .spans
        .iter()
        .filter_map(|span| span.link.as_deref())
        .collect();
    assert_eq!(links, ["https://e.org/p.png"]);
    let items: Vec<_> = blocks[2..]
        .iter()
        .map(|it| (it.depth, it.marker.as_deref()))
        .collect();
    assert_eq!(items, [(1, Some("3.")), (2, Some("•")), (1, Some("4."))]);
}

#[test]
fn any_text_is_read_and_rearranged_without_a_panic() {
    let pieces = [
        "#",
        "## ",
        "\n",
        "\n",
        "\r\n",
        "```",
        ">",
        "- ",
        "1. ",
        "*",
        "[",
        "](",
        ")",
        "é",
        "    ",
        "#regex=",
        "a",
        "&ask=sort",
        "<p>",
        "\u{feff}",
    ];
    let mut dice = fastrand::Rng::with_seed(1);
    for _ in 0..2000 {
        let text: String = (0..30)
            .map(|_| pieces[dice.usize(..pieces.len())])
            .collect();
        let lesson = Lesson::read(&text);
        assert_eq!(Lesson::count_slides(&text), lesson.slides.len());
        Lesson::title_line(&text);
        assert_eq!(
            Lesson::count_slides(&lesson.rearranged(&text, &[])),
            0,
            "{text:?}"
        );
    }
    assert_eq!(
        Lesson::read(&format!("## A\n{}x", "> ".repeat(50_000)))
            .slides
            .len(),
        1
    );
}

#[test]
fn slides_are_added_moved_and_relinked_as_text() {
    let added = Lesson::with_slide("# T\n## A\none", "a* <b> #", "## no\n#regex=c", "regex=a*");
    let lesson = Lesson::read(&added);
    assert_eq!(titles(&lesson), ["A", "a* <b> #"]);
    assert_eq!(text(&lesson.slides[1].text), ["## no", "#regex=c"]);
    let relinked = lesson.slides[1].with_link(&added, "regex=b");
    let moved = Lesson::read(&Lesson::read(&relinked).rearranged(&relinked, &[1, 0]));
    assert_eq!(
        (&*moved.title, titles(&moved)),
        ("T", vec!["a* <b> #", "A"])
    );
    assert_eq!(moved.slides[0].fragment(), Some("regex=b"));
}

#[test]
fn a_link_in_a_note_stays_text_on_its_slide() {
    let note = "https://example.org/#regex=b";
    let lesson = Lesson::read(&Lesson::with_slide("# T", "A", note, "regex=a"));
    assert_eq!(text(&lesson.slides[0].text), [note]);
    assert_eq!(lesson.slides[0].fragment(), Some("regex=a"));
}

#[test]
fn a_lesson_link_of_version_1_opens_whole() {
    let place = Place::parse(LESSON_LINK.trim()).unwrap();
    assert_eq!((&*place.source.text(), place.slide), (LESSON, Some(1)));
    assert_eq!(Place::parse(&place.fragment()).unwrap(), place);
    let cause = |fragment: &str| Place::parse(fragment).unwrap_err().cause;
    assert!(cause(&LESSON_LINK[..60]).contains("damaged"));
    assert!(cause("lesson=2.AAAA").contains("version 2"));
    assert!(cause("lesson=other").contains("does not exist"));
    for (fragment, slide) in [("learn", None), ("learn=3", Some(2))] {
        let place = Place {
            slide,
            ..Place::COURSE
        };
        assert_eq!(
            (Place::parse(fragment).unwrap(), place.fragment()),
            (place, fragment.into())
        );
    }

    let mut dice = fastrand::Rng::with_seed(1);
    let noise: String = (0..30_000).map(|_| dice.alphanumeric()).collect();
    let long = Place::start(Source::of_text(&noise).unwrap());
    assert!(long.to_share().unwrap_err().cause.contains("too long"));
}

#[test]
fn each_student_and_each_slide_has_its_own_problem() {
    let source = "## A\n#practice=2\n## B\n#practice=2\n## C\n#practice=2&seed=4";
    let lesson = Lesson::read(source);
    let link = |slide, name| lesson.fragment_for(slide, name).unwrap();
    assert_eq!(link(0, "student one"), link(0, " Student  ONE"));
    assert_ne!(link(0, "student one"), link(0, "student two"));
    assert_ne!(link(0, "student one"), link(1, "student one"));
    assert_eq!(link(2, "student one"), "practice=2&seed=4");
    let reworded = Lesson::read(&format!("# New\n## Preface\n#regex=a\n{source}\nMore."));
    assert_eq!(
        reworded.fragment_for(1, "student one").unwrap(),
        link(0, "student one")
    );

    let seed = |fragment| Link::parse(fragment).unwrap().practice.unwrap().seed;
    assert_eq!(seed("practice=1&seed=7"), 7);
    assert_ne!(
        seed("practice=1&seed=s1234567"),
        seed("practice=1&seed=s1234568")
    );
}

#[test]
fn a_hand_in_of_version_1_gets_its_marks() {
    let marks = marks(&[("one.json", HAND_IN)]);
    assert_eq!((&marks.set_aside, &marks.faults), (&vec![], &vec![]));
    assert_eq!(
        grades(&marks.students[0]),
        [
            ("solved", 2, 1),
            ("solved", 1, 0),
            ("given up", 1, 3),
            ("wrong", 1, 0),
            ("not tried", 0, 0),
            ("solved", 1, 0),
            ("solved", 1, 0)
        ]
    );
    assert_eq!(HandIn::read(HAND_IN).unwrap().to_json(), HAND_IN);
}

#[test]
fn marking_trusts_no_file_and_names_those_that_it_sets_aside() {
    let renamed = |name: &str| HAND_IN.replace("Student One", name);
    let earlier = HAND_IN.replace("\"hints\":3", "\"hints\":0");
    let boastful =
        renamed("=1+1").replace("\"gave_up\":false", "\"gave_up\":false,\"solved\":true");
    let fingerprint = Lesson::read(LESSON).fingerprint;
    let marks = marks(&[
        ("earlier", &earlier),
        ("cut", &HAND_IN[..200]),
        ("foreign", &HAND_IN.replace(&fingerprint, "0")),
        ("later", HAND_IN),
        (
            "newer",
            &HAND_IN.replace("\"wheeler_hand_in\":1", "\"wheeler_hand_in\":2"),
        ),
        ("nameless", &renamed(" ")),
        ("other", "start: s"),
        ("@formula", &boastful),
    ]);
    let reasons = [
        "cut off",
        "other exercises",
        "repeats",
        "version 2",
        "no name",
        "not a hand-in",
    ];
    let files: Vec<&str> = marks.set_aside.iter().map(|(file, _)| &**file).collect();
    assert_eq!(
        files,
        ["cut", "foreign", "earlier", "newer", "nameless", "other"]
    );
    for ((_, Error { cause, .. }), reason) in marks.set_aside.iter().zip(reasons) {
        assert!(cause.contains(reason), "{cause}");
    }
    // Under another name, the answer to the practice problem is that of somebody else's.
    let csv = marks.to_csv();
    let rows: Vec<&str> = csv.lines().skip(1).collect();
    assert!(
        rows[0].starts_with("\"'=1+1\",3,7,") && rows[0].ends_with("\"'@formula\""),
        "{csv}"
    );
    assert!(
        rows[1].starts_with("\"Student One\",4,7,7,4,\"solved\",2,1,"),
        "{csv}"
    );
}

#[test]
fn the_first_way_that_an_exercise_ends_is_final() {
    let problem = Problem::of_link("example=loops-apart&ask=verdict").unwrap();
    let check = |sheet: &mut Worksheet, names| {
        sheet.take_marking(row(names), problem.mark(&row(names)).unwrap());
    };
    let mut sheet = Worksheet::default();
    sheet.give_up();
    sheet.start_again();
    check(&mut sheet, "s x y z");
    assert_eq!(
        (sheet.standing, sheet.effort.credit),
        (Standing::GivenUp, Credit::GivenUp)
    );

    let mut sheet = Worksheet::default();
    for names in ["s", "s", "s x y z"] {
        check(&mut sheet, names);
    }
    sheet.reopen();
    assert_eq!((sheet.standing, &*sheet.reason), (Standing::Open, ""));
    sheet.take_hint();
    sheet.give_up();
    let tries = vec![row("s"), row("s x y z")];
    assert_eq!(
        sheet.effort,
        Effort {
            credit: Credit::Solved,
            tries,
            hints: 0
        }
    );
}

#[test]
fn the_shipped_lessons_open_and_have_the_answers_that_they_tell() {
    for shipped in Shipped::ALL {
        let lesson = Lesson::read(shipped.text());
        assert_eq!(Marks::new(&lesson, []).faults, [], "{shipped:?}");
    }
    let course = Lesson::read(Shipped::Course.text());
    let steps = Attempt::Steps(vec![
        vec!["q".into(), "u".into(), "r".into()],
        vec!["t".into()],
    ]);
    let answers = [
        (1, row("a aa ba b ab bab")),
        (2, row("s q u r p t")),
        (3, steps),
        (4, row("x")),
        (5, row("bc acc bcc accc")),
        (6, row("q r")),
        (7, row("a c b f")),
        (8, row("q0 q1 q3 q5 q6 q2 q4")),
        (12, Attempt::Impossible),
    ];
    for (chapter, answer) in answers {
        let problem = Problem::of_link(course.slides[chapter - 1].fragment().unwrap()).unwrap();
        assert!(problem.mark(&answer).unwrap().is_right, "{chapter}");
    }
}

#[test]
fn an_exercise_whose_answer_is_past_the_limits_is_not_offered_and_is_named_in_the_marks() {
    let fragment = "regex=a[ab]{22}c|b[ab]{22}d";
    let objections = Problem::objections(fragment).unwrap();
    let objection = objections[0].as_deref().unwrap();
    assert!(objection.starts_with("no answer can be marked"));
    let lesson = Lesson::read(&format!("## One\n#{fragment}&ask=verdict\n"));
    let faults = Marks::new(&lesson, []).faults;
    assert_eq!(
        (&*faults[0].cause, faults[0].place()),
        (objection, Some((2, 1)))
    );
}
