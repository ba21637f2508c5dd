//! Undo, links, files and the shelf.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;

use fastrand::Rng;

use super::*;
use crate::figure::Point;
use crate::format::{ReadOptions, read};

const NAMES: [&str; 12] = [
    "<script>",
    "a\"b",
    "q_0",
    "50%",
    "\\input{x}",
    "start:",
    "# c",
    "a b",
    "ε",
    "q1",
    "é",
    "-",
];
const LABELS: [&str; 9] = [
    "a", "b", "a,b", "[0-9]", "", "ε,c", "\"x y\"", "10,5", "\"#\"",
];

fn random_edit(drawing: &Drawing, rng: &mut Rng) -> Edit {
    let mut state = || rng.usize(..drawing.states.len().max(1));
    let (from, to) = (state(), state());
    let (at, edge) = (
        Point::new(rng.f64() * 900.0 - 300.0, rng.f64() * 600.0),
        rng.usize(..drawing.edges.len().max(1)),
    );
    match rng.u8(..12) {
        0..=2 => Edit::AddState(at),
        3 => Edit::Move(vec![(from, at)]),
        4 => Edit::ToggleAccepting([from, to].into()),
        5 => Edit::MakeStart(from),
        6 => Edit::Rename(from, NAMES[rng.usize(..NAMES.len())].into()),
        7 => Edit::Bend(edge, rng.bool().then(|| rng.f64() * 6.0 - 3.0)),
        8 => Edit::Delete(Selection {
            states: rng.bool().then_some(from).into_iter().collect(),
            edges: [edge].into(),
        }),
        _ => Edit::Label {
            from,
            to,
            label: LABELS[rng.usize(..LABELS.len())].into(),
        },
    }
}

/// The documents that a user passes through, by drawing and in other ways.
fn story(seed: u64) -> Vec<Document> {
    let (mut rng, mut documents) = (Rng::with_seed(seed), vec![Document::blank()]);
    for _ in 0..40 {
        let present = documents.last().unwrap().clone();
        documents.push(match rng.u8(..20) {
            0 => present.reordered(["c", "b", "a"].map(String::from).into()),
            1 => Document {
                title: NAMES[rng.usize(..NAMES.len())].into(),
                note: "two\nlines".into(),
                ..present
            },
            2 if seed.is_multiple_of(4) => present
                .typed("start: s\ns a")
                .read_as(Some(Choice::Reading(Reading::PlusUnion))),
            _ if !present.drawn => present.rewritten(),
            _ => present
                .edited(&random_edit(&present.drawing, &mut rng))
                .unwrap_or(present),
        });
    }
    documents
}

#[test]
fn any_sequence_of_edits_undoes_to_its_start_and_redoes_to_its_end() {
    for mut documents in (0..60).map(story) {
        let mut history = History::new(documents[0].clone());
        documents
            .iter()
            .for_each(|document| history.record(document.clone(), None));
        documents.dedup();
        for document in documents.iter().rev() {
            assert_eq!(**history.present(), *document);
            history.undo();
        }
        assert!(!history.can_undo());
        for document in &documents {
            assert_eq!(**history.present(), *document);
            history.redo();
        }
        assert!(!history.can_redo());
    }
}

#[test]
fn a_gesture_is_one_step_and_a_long_history_drops_safely() {
    let mut history = History::new(0);
    [(1, Some(7)), (2, Some(7)), (3, Some(8))]
        .into_iter()
        .for_each(|(value, gesture)| history.record(value, gesture));
    assert_eq!(
        [(); 2].map(|()| (history.undo(), **history.present()).1),
        [2, 0]
    );
    (1..300_000).for_each(|value| history.record(value, None));
}

#[test]
fn links_and_files_round_trip() {
    for document in (0..40).flat_map(story).step_by(3) {
        assert_eq!(linked(&Link::whole(&document).unwrap()), document);
        assert_eq!(Document::from_json(&document.to_json()), Some(Ok(document)));
    }
}

#[test]
fn the_text_of_a_drawing_reads_back_as_that_drawing() {
    let shape = |drawing: &Drawing| {
        let name = |state: usize| drawing.states[state].name.clone();
        let edges = drawing.edges.iter().flat_map(|e| {
            e.symbols
                .iter()
                .map(|s| (name(e.from), s.clone(), name(e.to), e.bend))
        });
        let states = drawing
            .states
            .iter()
            .map(|s| (s.name.clone(), s.x, s.y, s.start, s.accepting));
        (
            states.collect::<std::collections::BTreeSet<_>>(),
            edges.collect::<std::collections::BTreeSet<_>>(),
        )
    };
    for document in (0..60)
        .flat_map(story)
        .step_by(5)
        .filter(|document| document.drawn && !document.source.is_blank())
    {
        let nfa = read(&document.source.text, &ReadOptions::default())
            .unwrap()
            .nfa;
        assert_eq!(
            shape(&Drawing::of(&nfa, &[], &document.drawing, false).unwrap()),
            shape(&document.drawing)
        );
    }
}

#[test]
fn a_new_order_goes_in_the_alphabet_line_and_not_in_a_comment_that_quotes_it() {
    let document = Document::from_text("# alphabet: a < b\nalphabet: a < b\nstart: s\ns a,b s\n");
    let reordered = document.reordered(["b", "a"].map(String::from).into());
    assert_eq!(
        &*reordered.source.text,
        "# alphabet: a < b\nalphabet: b < a\nstart: s\ns a,b s\n"
    );
}

#[test]
fn a_new_order_keeps_the_comment_on_its_line() {
    let document = Document::from_text("alphabet: a < \"#\" # optional\nstart: s\ns a s\n");
    let reordered = document.reordered(["#", "a"].map(String::from).into());
    let first_line = reordered.source.text.lines().next();
    assert_eq!(first_line, Some("alphabet: \"#\" < a  # optional"));
}

#[test]
fn moving_a_state_keeps_the_text_and_another_text_drops_old_choices() {
    let mut document =
        Document::from_text("ac*|bc*f").reordered(["a", "c"].map(String::from).into());
    assert!(
        document.typed("ac*|bc*ff").source.order.is_some()
            && document.typed("start: s\ns c s").source.order.is_none()
    );
    (document.drawing, document.drawn) = (
        Drawing::default()
            .edited(&Edit::AddState(Point::default()))
            .unwrap(),
        true,
    );
    assert_eq!(
        document
            .edited(&Edit::Move(vec![(0, Point::new(5.0, 5.0))]))
            .unwrap()
            .source,
        document.source
    );
}

#[test]
fn ten_states_and_twenty_transitions_fit_in_a_short_link() {
    for seed in 0..20 {
        let (mut rng, mut document) = (Rng::with_seed(seed), Document::blank());
        for _ in 0..10 {
            document = document
                .edited(&Edit::AddState(Point::new(
                    rng.f64() * 900.0,
                    rng.f64() * 900.0,
                )))
                .unwrap();
        }
        for (from, label) in (0..10).flat_map(|from| [(from, "a"), (from, "b")]) {
            let to = (0..)
                .map(|_| rng.usize(..10))
                .find(|&to| document.drawing.edge(from, to).is_none())
                .unwrap();
            document = document
                .edited(&Edit::Label {
                    from,
                    to,
                    label: label.into(),
                })
                .unwrap();
        }
        let link = format!(
            "https://a-university.example.org/automata/wheeler-playground/#{}",
            Link::whole(&document).unwrap()
        );
        assert!(link.len() <= 300, "{link}");
    }
}

/// These samples are what users have stored. They never change; a new version adds its own.
#[test]
fn stored_samples_of_version_1_open_whole() {
    let file = include_str!("../../../tests/samples/stored/file-1.wheeler.json");
    let (storage, link) = (
        Memory::default(),
        include_str!("../../../tests/samples/stored/link-1.txt"),
    );
    let (key, value) = include_str!("../../../tests/samples/stored/storage-1.txt")
        .trim()
        .split_once('\n')
        .unwrap();
    (&storage).set(key, value);
    let stored = newest(&Shelf::new(&storage));
    for document in [
        Document::from_json(file).unwrap().unwrap(),
        linked(link.trim()),
        stored,
    ] {
        let Document {
            title,
            note,
            source,
            drawing,
            ..
        } = document;
        assert_eq!(
            (&*title, &*note, &*source.text),
            ("Week 3", "Why <not>?", "a+b*")
        );
        assert_eq!(
            (source.format, source.readings, source.order.unwrap()),
            (
                Some(Format::Regex),
                vec![Reading::PlusUnion],
                vec!["b".into(), "a".into()]
            )
        );
        let states: Vec<_> = drawing
            .states
            .iter()
            .map(|s| (&*s.name, s.x, s.y, s.start, s.accepting))
            .collect();
        assert_eq!(
            states,
            [
                ("q0", -20, 0, true, true),
                ("q1", 130, -70, false, true),
                ("end", 130, 300, false, false)
            ]
        );
        let edges: Vec<_> = drawing
            .edges
            .iter()
            .map(|e| (e.from, e.to, e.symbols.join(","), e.bend))
            .collect();
        assert_eq!(
            edges,
            [
                (0, 1, "a".into(), Some(-25)),
                (0, 2, "b,".into(), None),
                (2, 2, "b".into(), Some(90))
            ]
        );
        assert_eq!(drawing.order, ["b", "a"]);
    }
    let drawn = linked(include_str!("../../../tests/samples/stored/link-1-drawn.txt").trim());
    assert_eq!(
        (drawn.drawn, &*drawn.source.text),
        (true, "start: q0\naccept: q0\nq0 a q1\nq1 a q0\n")
    );
    assert_eq!(
        read(file, &ReadOptions::default())
            .unwrap()
            .nfa
            .alphabet()
            .names(),
        ["b", "a"]
    );
}

fn linked(fragment: &str) -> Document {
    Link::parse(fragment).unwrap().document
}

#[test]
fn typed_links_mean_what_they_say() {
    let fragment = "regex=a+%7Cb%20c&order=c,a,b&step=3&embed&later=1";
    let document = linked(fragment);
    assert_eq!(&*document.source.text, "a+|b c");
    assert_eq!(
        Link::parse(fragment)
            .unwrap()
            .viewpoint
            .position(Topic::Language),
        crate::explain::Position::end_of(2)
    );
    assert!(Link::is_embed(fragment) && Link::is_embed("doc=1.damaged&embed"));
    assert_eq!(
        linked(&Link::readable(&document, Format::Regex).unwrap()),
        document
    );
    assert_eq!(
        &*linked("text=start:%20s%0As%20a%20s").source.text,
        "start: s\ns a s"
    );
    assert_eq!(
        linked("regex=%5B%5Cd.%5D%2B").source.format,
        Some(Format::Pcre)
    );
}

#[test]
fn links_open_searches_exercises_and_the_course() {
    use crate::lesson::exercise::Ask;
    let search = Link::parse(&format!("regex=a{}", Link::search_parameter("a&b c"))).unwrap();
    assert_eq!(
        (search.viewpoint.topic, &*search.viewpoint.pattern),
        (Topic::Search, "a&b c")
    );
    assert_eq!(
        Link::parse("regex=a&ask=draw").unwrap().ask,
        Some(Ask::Draw)
    );
    assert!(
        Link::parse("regex=a&ask=guess")
            .unwrap_err()
            .cause
            .contains("exercise")
    );
    assert!(
        Link::parse("practice=9&seed=1")
            .unwrap_err()
            .cause
            .contains("damaged")
    );
}

/// These samples never change either.
#[test]
fn stored_progress_and_large_inputs_of_version_1_open_whole() {
    let storage = &Memory::default();
    let sample = include_str!("../../../tests/samples/stored/progress-1.txt");
    for entry in sample.lines().collect::<Vec<_>>().chunks(2) {
        storage.set(entry[0], entry[1]);
    }
    let sheet = Worksheet {
        standing: Standing::GivenUp,
        reason: "c does not loop on y.".into(),
        hints_shown: 2,
        witness: Some(["a", "b", "c"].map(String::from)),
        alphabet_order: vec!["b".into(), "a".into()],
        state_order: vec![1, 0],
        drawing: "{}".into(),
        effort: Effort {
            credit: Credit::GivenUp,
            tries: Vec::new(),
            hints: 2,
        },
        ..Worksheet::default()
    };
    assert_eq!(
        Worksheet::load(&storage, "example=parity&ask=verdict"),
        Some(sheet.clone())
    );
    assert!(sheet.save(&storage, "another"));
    assert_eq!(Worksheet::load(&storage, "another"), Some(sheet));
    assert_eq!(finished_chapters(&storage), Some(vec![0, 2]));

    let shelf = Shelf::new(storage);
    let entries = shelf.entries();
    let attachment = newest(&shelf).source.attachment.unwrap();
    assert_eq!(
        (entries.len(), &*attachment.name, attachment.bytes),
        (1, "big.dot", 300_000)
    );
    assert_eq!(shelf.attachment_ids(), ["f00d"]);
    shelf.discard(Kind::Work, "tab-4");
    assert!(shelf.attachment_ids().is_empty());
}

#[test]
fn damaged_links_are_refused_by_name() {
    let fault = |fragment: &str| Link::parse(fragment).unwrap_err().to_string();
    let whole = Link::whole(story(1).last().unwrap()).unwrap();
    (4..whole.len())
        .for_each(|cut| assert!(fault(&whole[..cut]).contains("cut off or damaged"), "{cut}"));
    assert!(fault(&format!("doc={}", packed::wrap(&vec![0; 9 << 20]))).contains("8 MB"));
    assert!(
        fault("doc=2.AAAA").contains("version 2")
            && fault("regex=%ff").contains("damaged")
            && fault("x").contains("no automaton")
    );
    let mut dangling = story(1).pop().unwrap();
    dangling.drawing.edges[0].to = 99;
    assert!(Document::from_json(&dangling.to_json()).unwrap().is_err());
    let mut rng = Rng::with_seed(1);
    let noise: String = (0..40_000).map(|_| rng.alphanumeric()).collect();
    assert!(
        Link::whole(&Document::from_text(&noise))
            .unwrap_err()
            .cause
            .contains("too large")
    );
}

#[derive(Default)]
struct Memory {
    values: RefCell<BTreeMap<String, String>>,
    /// Keys that begin with this find no room.
    full_for: Cell<Option<&'static str>>,
}

impl Storage for &Memory {
    fn keys(&self) -> Vec<String> {
        self.values.borrow().keys().cloned().collect()
    }

    fn get(&self, key: &str) -> Option<String> {
        self.values.borrow().get(key).cloned()
    }

    fn set(&self, key: &str, value: &str) -> bool {
        if self
            .full_for
            .get()
            .is_some_and(|start| key.starts_with(start))
        {
            return false;
        }
        self.values.borrow_mut().insert(key.into(), value.into());
        true
    }

    fn remove(&self, key: &str) {
        self.values.borrow_mut().remove(key);
    }
}

fn newest(shelf: &Shelf<&Memory>) -> Document {
    let record = shelf.record(&shelf.entries()[0].slot);
    record.unwrap().document().unwrap()
}

#[test]
fn the_shelf_never_overwrites_what_it_did_not_see() {
    let storage = Memory::default();
    let record = |text: &str| Record::of(&Document::from_text(text));
    let (mut first, mut second) = (Shelf::new(&storage), Shelf::new(&storage));
    first.save("slot", &record("a"), 1, false).unwrap();
    second.resume("mine", "slot", record("a"));
    second.save("mine", &record("b"), 2, false).unwrap();
    first.save("slot", &record("c"), 3, false).unwrap();
    first.save("slot", &record("d"), 4, false).unwrap();
    (&storage).set("wheeler-playground/work/bad", "5 {not json");
    first.save("bad", &record("e"), 6, false).unwrap();
    assert!(first.put(Kind::Lesson, "slot", "# Week 3", 7));
    let entries = first.entries();
    let files = entries
        .iter()
        .map(|entry| first.file(entry.kind, &entry.slot));
    let [e, d, b] = ["e", "d", "b"].map(|text| record(text).file);
    assert_eq!(
        files.flatten().collect::<Vec<_>>(),
        ["# Week 3", &e, "{not json", &d, &b]
    );
    storage.full_for.set(Some(""));
    assert_eq!(
        first.save("slot", &record("f"), 8, false),
        Err(Unsaved::NoRoom)
    );
}

#[test]
fn a_new_order_leaves_the_text_of_another_format_alone() {
    let json = "{\nstates: ['s'],\nalphabet: ['a', 'b'],\nstart: 's', accept: ['s'],\n\
                transitions: [['s', 'a', 's'], ['s', 'b', 's']]}";
    let order: Vec<String> = ["b", "a"].map(String::from).into();
    let reordered = Document::from_text(json).reordered(order.clone()).source;
    assert_eq!((&*reordered.text, reordered.order), (json, Some(order)));
}

#[test]
fn transitions_pasted_into_a_drawing_move_no_state_and_keep_its_title() {
    let mut document = Document::blank();
    document.title = "Week 3".into();
    for x in [0.0, 170.0, 90.0, 400.0] {
        let edit = Edit::AddState(Point::new(x, x * x / 300.0));
        document = document.edited(&edit).unwrap();
    }
    let pasted = "q0 a q1\nq0 b q2\nq1 a q3\nq2 a q3\nq3 a q0\nq3 b q1\nq1 b new\n";
    let text = format!("{}{pasted}", document.source.text);
    assert!(!document.is_displaced_by(&text));
    assert_eq!(document.typed(&text).title, "Week 3");
    let nfa = read(&text, &ReadOptions::default()).unwrap().nfa;
    let redrawn = Drawing::of(&nfa, &[], &document.drawing, false).unwrap();
    assert_eq!(redrawn.states[..4], document.drawing.states);
}

#[test]
fn a_save_that_finds_no_room_leaves_the_slot_as_it_was() {
    let large = |id: &str| {
        let mut document = Document::from_text("");
        document.source.attachment = Some(Attachment {
            id: id.into(),
            name: "big.dot".into(),
            bytes: 300_000,
            preview: String::new(),
        });
        document
    };
    let text = Document::from_text("a");
    for full_for in ["wheeler-playground/work/", "wheeler-playground/large/"] {
        for (before, after) in [
            (None, large("new")),
            (Some(text.clone()), large("new")),
            (Some(large("old")), large("new")),
            (Some(large("old")), text.clone()),
        ] {
            let storage = Memory::default();
            let mut shelf = Shelf::new(&storage);
            if let Some(before) = &before {
                shelf.save("slot", &Record::of(before), 1, false).unwrap();
            }
            let stored = storage.values.borrow().clone();
            storage.full_for.set(Some(full_for));
            let needs_room =
                full_for == "wheeler-playground/work/" || after.source.attachment.is_some();
            let saved = shelf.save("slot", &Record::of(&after), 2, false);
            assert_eq!(saved.is_err(), needs_room);
            match saved {
                Ok(()) => assert_eq!(newest(&shelf), after),
                Err(_) => assert_eq!(*storage.values.borrow(), stored),
            }
        }
    }
}

#[test]
fn an_unknown_or_repeated_symbol_in_an_order_is_named() {
    for (order, said) in [
        ("b,z,a", "“z” is not a symbol"),
        ("b,a,b", "“b” is listed twice"),
    ] {
        let input = linked(&format!("regex=ab&order={order}")).source;
        let mut parsed = read(&input.text, &input.read_options()).unwrap();
        input.apply_order(&mut parsed);
        assert_eq!(parsed.nfa.alphabet().names(), ["b", "a"]);
        assert!(parsed.notes[0].text.contains(said));
    }
}

#[test]
fn a_guessed_start_is_drawn_as_guessed_until_the_text_has_it() {
    let mut document = Document::from_text("digraph { a -> b [label=x]; b -> a [label=y] }");
    let parsed = read(&document.source.text, &ReadOptions::default()).unwrap();
    document.drawing = Drawing::of_subject(
        &crate::explain::Subject::new(parsed, None, &Limits::PAGE),
        &Drawing::default(),
    )
    .unwrap();
    let moved = document.edited(&Edit::Move(vec![(0, Point::default())]));
    assert!(moved.unwrap().drawing.start_is_guessed);
    let settled = document.edited(&Edit::MakeStart(0)).unwrap();
    assert!(!settled.drawing.start_is_guessed && settled.source.text.starts_with("start: a\n"));
}

#[test]
fn states_that_are_added_to_a_narrow_canvas_fill_more_than_one_row() {
    let mut drawing = Drawing::default();
    for _ in 0..8 {
        let place = drawing.free_place(Point::new(370.0, 260.0));
        drawing = drawing
            .edited(&Edit::AddState(place.unwrap_or_default()))
            .unwrap();
    }
    let bounds = crate::figure::Rect::around(drawing.placement().positions);
    assert_eq!((bounds.width(), bounds.height()), (360.0, 120.0));
}
