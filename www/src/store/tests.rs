//! The reducer, with no browser.

use std::rc::Rc;

use yew::Reducible;

use super::*;
use crate::job::{Analyze, Finding, Reply};
use wheeler::Error;
use wheeler::Stage;
use wheeler::format::{ReadOptions, read};
use wheeler::internal::explain::scene::Scene;
use wheeler::internal::figure::Point;
use wheeler::internal::lesson::document::{Attachment, Document, Edit, Input};
use wheeler::internal::lesson::exercise::Ask;
use wheeler::{Analysis, Limits};

fn linked(text: &str) -> Arrival {
    Arrival::at(Work {
        document: Document::from_text(text),
        home: Home::Link("text=…".into()),
        example: None,
    })
}

fn store(text: &str) -> Rc<Store> {
    Store::new(linked(text), "tab".into()).into()
}

fn typed(text: &str, gesture: u32) -> Action {
    let text = text.into();
    Action::EditText { text, gesture }
}

fn about(input: &Input, reply: Reply<Analyze>) -> Action {
    let input = input.clone();
    Action::ReceiveReply { input, reply }
}

fn scene_of(text: &str) -> Scene {
    let nfa = read(text, &ReadOptions::default()).unwrap().nfa;
    Scene::new(&Analysis::new(nfa, &Limits::PAGE).unwrap())
}

fn scene(text: &str) -> Reply<Analyze> {
    Reply::News(Finding::Scene(Rc::new(scene_of(text))))
}

#[test]
fn a_reply_about_an_earlier_input_is_dropped() {
    let first = store("a*");
    let edited = first.clone().reduce(typed("a*b", 1));
    let late = edited.reduce(about(first.input(), scene("a*")));
    assert_eq!(
        (late.status(), late.verdict()),
        (Status::Working(Stage::Read), None)
    );
    let answered = late.clone().reduce(about(late.input(), scene("a*b")));
    assert_eq!(answered.current().unwrap().summary.states, 2);
    assert!(answered.reduce(typed("a*bb", 1)).current().is_none());
}

#[test]
fn the_verdict_can_come_before_the_scene_and_outlives_a_later_failure() {
    let start = store("(aa)*");
    let summary = scene_of("(aa)*").summary;
    let early = start.clone().reduce(about(
        start.input(),
        Reply::News(Finding::Verdict(summary.clone())),
    ));
    assert_eq!((early.verdict(), early.current()), (Some(&summary), None));

    let ready = early.reduce(about(start.input(), scene("(aa)*")));
    assert!(ready.current_sorting().is_none());
    let crash = Reply::Done(Err(Error::new("the worker stopped")));
    let crashed = ready.reduce(about(start.input(), crash));
    assert_eq!(crashed.status(), Status::Ready);
    assert!(crashed.current_sorting().unwrap().clash().is_none());
}

#[test]
fn one_gesture_is_one_step_and_undo_returns_to_the_link() {
    let edited = store("ab").reduce(typed("abc", 1)).reduce(typed("abcd", 1));
    assert!(matches!(edited.work().home, Home::Slot(_)));
    let undone = edited.reduce(Action::Undo);
    assert_eq!(
        (&*undone.input().text, &undone.work().home),
        ("ab", &linked("").work.home)
    );
    assert_eq!(&*undone.reduce(Action::Redo).input().text, "abcd");
}

#[test]
fn text_that_displaces_work_gets_a_slot_of_its_own() {
    let edited = store("(abcdefgh)*").reduce(typed("(abcdefghi)*", 1));
    let displaced = edited.clone().reduce(typed("xyz", 2));
    assert!(!displaced.work().home.is_same(&edited.work().home));
}

#[test]
fn text_that_displaces_a_large_file_gets_a_slot_of_its_own() {
    let mut document = Document::default();
    document.source.attachment = Some(Attachment {
        id: "id".into(),
        name: "big.dot".into(),
        bytes: 300_000,
        preview: "digraph {".into(),
    });
    let opened = store("a").reduce(Action::OpenDocument(document));
    let name = |store: &Store| store.work().home.own().unwrap().name.clone();
    assert_eq!(name(&opened), "tab-1");

    let displaced = opened.reduce(typed("x", 1));
    assert_eq!(name(&displaced), "tab-2");
    assert_eq!(displaced.input().attachment, None);
    let edited = displaced.reduce(typed("xy", 1));
    assert_eq!(name(&edited), "tab-2");
}

#[test]
fn cancel_stops_an_import_before_it_stops_the_analysis() {
    let importing = store("a").reduce(Action::StartImport("big.dot".into()));
    let resumed = importing.reduce(Action::Cancel);
    assert_eq!(
        (&resumed.importing, resumed.status()),
        (&None, Status::Working(Stage::Read))
    );
    let cancelled = resumed.reduce(Action::Cancel);
    assert_eq!(cancelled.status(), Status::Cancelled);
    assert_eq!(
        cancelled.reduce(Action::Retry).status(),
        Status::Working(Stage::Read)
    );
}

#[test]
fn an_exercise_is_not_saved_and_ends_with_the_first_edit() {
    let mut arrival = linked("ab");
    arrival.exercise = Some(Exercise {
        ask: Ask::Order,
        practice: None,
        fragment: String::new(),
    });
    let open = store("a").reduce(Action::Navigate(arrival));
    assert!(open.exercise.is_some() && matches!(open.work().home, Home::Link(_)));
    assert!(open.reduce(typed("abc", 1)).exercise.is_none());
}

#[test]
fn a_large_file_opens_without_the_results_of_the_input_before_it() {
    let first = store("a*");
    let answered = first.clone().reduce(about(first.input(), scene("a*")));
    let mut document = Document::blank();
    document.source.attachment = Some(Attachment {
        id: "1".into(),
        name: "large.txt".into(),
        bytes: 1 << 20,
        preview: String::new(),
    });
    let opened = answered.reduce(Action::OpenDocument(document));
    assert!(opened.scene.is_none());
    assert_eq!(
        opened.reduce(Action::Undo).status(),
        Status::Working(Stage::Read)
    );
}

#[test]
fn the_first_symbol_of_several_letters_gets_a_remark() {
    let edit = |edit| Action::EditDrawing {
        edit,
        gesture: None,
    };
    let label = |from, label: &str| {
        edit(Edit::Label {
            from,
            to: 0,
            label: label.into(),
        })
    };
    let mut store = store("");
    for x in [0.0, 200.0] {
        store = store.reduce(edit(Edit::AddState(Point::new(x, 0.0))));
    }
    assert!(store.clone().reduce(label(0, "a,b")).toast.is_none());
    let store = store.reduce(label(0, "ab"));
    assert!(
        store
            .toast
            .as_ref()
            .unwrap()
            .text
            .starts_with("“ab” is one symbol")
    );
    assert!(store.reduce(label(1, "cd")).toast.is_none());
}
