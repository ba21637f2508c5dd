//! Whole visits, played on the real store, keeper and shelf.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;

use fastrand::Rng;
use wheeler::internal::figure::Point;
use wheeler::internal::format::{ReadOptions, read};
use wheeler::internal::lesson::document::{Drawing, Edit, Input, Selection};
use yew::Reducible;

use super::*;
use crate::job::{Finding, Reply};
use crate::store::{Action, Store};

/// The storage that all tabs share, and the time.
#[derive(Default)]
struct Browser {
    values: RefCell<BTreeMap<String, String>>,
    is_full: Cell<bool>,
    clock: Cell<u32>,
}

impl Browser {
    fn tick(&self) -> u32 {
        self.clock.replace(self.clock.get() + 2) + 2
    }

    /// The documents on the shelf, the newest first.
    fn documents(&self) -> Vec<Document> {
        let shelf = Shelf::new(self);
        let document = |slot: &str| shelf.record(slot).unwrap().document().unwrap();
        shelf
            .entries()
            .iter()
            .map(|it| document(&it.slot))
            .collect()
    }

    fn texts(&self) -> Vec<String> {
        let documents = self.documents();
        documents
            .iter()
            .map(|it| it.source.text.to_string())
            .collect()
    }
}

impl Storage for &Browser {
    fn keys(&self) -> Vec<String> {
        self.values.borrow().keys().cloned().collect()
    }

    fn get(&self, key: &str) -> Option<String> {
        self.values.borrow().get(key).cloned()
    }

    fn set(&self, key: &str, value: &str) -> bool {
        if !self.is_full.get() {
            self.values.borrow_mut().insert(key.into(), value.into());
        }
        !self.is_full.get()
    }

    fn remove(&self, key: &str) {
        self.values.borrow_mut().remove(key);
    }
}

#[derive(Default)]
struct HistoryEntry {
    fragment: String,
    state: Option<String>,
    /// What the user last saw there. Only the test knows this.
    on_screen: Option<Looks>,
}

/// All of a document that the user can see.
type Looks = (String, String, Input, Drawing);

fn looks(document: &Document) -> Looks {
    let document = document.clone();
    (
        document.title,
        document.note,
        document.source,
        document.drawing,
    )
}

#[derive(Default)]
struct TabHistory {
    entries: RefCell<Vec<HistoryEntry>>,
    at: Cell<usize>,
    is_refusing: Cell<bool>,
}

impl TabHistory {
    fn push(&self, fragment: &str, state: Option<String>) {
        let mut entries = self.entries.borrow_mut();
        entries.truncate(self.at.get() + 1);
        self.at.set(entries.len());
        entries.push(HistoryEntry {
            fragment: fragment.into(),
            state,
            on_screen: None,
        });
    }
}

impl Address for Rc<TabHistory> {
    fn fragment(&self) -> String {
        self.entries.borrow()[self.at.get()].fragment.clone()
    }

    fn state(&self) -> Option<String> {
        self.entries.borrow()[self.at.get()].state.clone()
    }

    fn set_state(&self, state: &str) -> bool {
        if !self.is_refusing.get() {
            self.entries.borrow_mut()[self.at.get()].state = Some(state.into());
        }
        !self.is_refusing.get()
    }

    fn add_entry(&self, fragment: &str, state: &str) -> bool {
        if !self.is_refusing.get() {
            self.push(fragment, Some(state.into()));
        }
        !self.is_refusing.get()
    }
}

struct Tab<'a> {
    browser: &'a Browser,
    history: Rc<TabHistory>,
    keeper: Keeper<&'a Browser, Rc<TabHistory>>,
    store: Rc<Store>,
    risk: Option<Risk>,
}

impl<'a> Tab<'a> {
    fn new(browser: &'a Browser, fragment: &str) -> Self {
        let history = Rc::new(TabHistory::default());
        history.push(fragment, None);
        Tab::load(browser, history)
    }

    fn load(browser: &'a Browser, history: Rc<TabHistory>) -> Self {
        let nonce = || browser.tick().to_string();
        let mut keeper = Keeper::new(browser, history.clone(), nonce());
        let store = Store::new(keeper.arrive(), nonce()).into();
        let mut tab = Tab {
            browser,
            history,
            keeper,
            store,
            risk: None,
        };
        tab.settle_on_arrival();
        tab
    }

    fn reload(&mut self) {
        *self = Tab::load(self.browser, self.history.clone());
    }

    /// Back or Forward.
    fn go(&mut self, steps: isize) {
        let at = self.history.at.get().saturating_add_signed(steps);
        if at < self.history.entries.borrow().len() && at != self.history.at.replace(at) {
            self.arrive();
        }
    }

    fn arrive(&mut self) {
        let arrival = self.keeper.arrive();
        self.reduce(Action::Navigate(arrival));
        self.settle_on_arrival();
    }

    /// Holds the page to the rule: an entry shows what was last on screen there.
    fn settle_on_arrival(&mut self) {
        let at = self.history.at.get();
        let count = self.history.entries.borrow().len();
        let before = self.history.entries.borrow()[at].on_screen.clone();
        self.settle();
        if let Some(before) = before.filter(|_| !self.history.is_refusing.get()) {
            let mut now = looks(self.store.document());
            // A link's drawing is laid out afresh.
            if !self.history.fragment().is_empty() {
                now.3 = before.3.clone();
            }
            assert_eq!(now, before);
        }
        assert_eq!(self.history.entries.borrow().len(), count, "Forward works");
    }

    fn arrive_at(&mut self, fragment: &str) {
        self.history.push(fragment, None);
        self.arrive();
    }

    fn reduce(&mut self, action: Action) {
        self.store = self.store.clone().reduce(action);
    }

    fn act(&mut self, action: Action) {
        self.reduce(action);
        self.settle();
    }

    /// Does what the page's effects do: it keeps the work, has it drawn, and keeps it again.
    fn settle(&mut self) {
        self.keep();
        let document = self.store.document();
        if !document.drawn
            && let Ok(parsed) = read(&document.source.text, &ReadOptions::default())
        {
            let drawing = Drawing::of(&parsed.nfa, &[], &document.drawing, false);
            let (input, reply) = (
                document.source.clone(),
                Reply::News(Finding::Drawn(drawing)),
            );
            self.reduce(Action::ReceiveReply { input, reply });
            self.keep();
        }
        let on_screen = Some(looks(self.store.document()));
        self.history.entries.borrow_mut()[self.history.at.get()].on_screen = on_screen;
    }

    fn keep(&mut self) {
        let now = self.browser.tick().into();
        self.risk = self.keeper.keep(&self.store.history, now);
    }

    /// What the page does when another tab or Discard has changed the shelf.
    fn keep_again(&mut self) {
        self.keeper.save_homeless(self.browser.tick().into());
        self.keep();
    }

    fn write(&mut self, text: &str) {
        let (text, gesture) = (text.into(), self.browser.tick());
        self.act(Action::EditText { text, gesture });
    }

    fn draw(&mut self, edit: Edit) {
        let gesture = None;
        self.act(Action::EditDrawing { edit, gesture });
    }

    fn describe(&mut self, title: &str) {
        self.act(Action::SetDescription {
            title: title.into(),
            note: "A note".into(),
            gesture: self.browser.tick(),
        });
    }

    /// Picks from the list of saved work.
    fn pick(&mut self, place: usize) {
        if let Some(entry) = self.keeper.shelf.entries().get(place) {
            let work = self.keeper.open(&entry.slot).unwrap();
            self.act(Action::Navigate(Arrival::at(work)));
        }
    }

    fn discard(&mut self, place: usize) {
        if let Some(entry) = self.keeper.shelf.entries().get(place) {
            self.keeper.shelf.discard(Kind::Work, &entry.slot);
            self.keep_again();
        }
    }

    fn text(&self) -> &str {
        &self.store.input().text
    }

    fn act_at_random(&mut self, rng: &mut Rng) {
        let number = self.browser.tick();
        let state = rng.usize(..3);
        match rng.u8(..22) {
            0 => self.write(&format!("start: s{number}\ns{number} a t\n")),
            1 => self.write(&format!("{}t b u{number}\n", self.text())),
            2 => self.write(["", "a", "(a"][state]),
            3 => self.draw(Edit::AddState(Point::new(number.into(), 300.0))),
            4 => self.draw(Edit::Move(vec![(state, Point::new(0.0, number.into()))])),
            5 => self.draw(delete(state)),
            6 => self.describe(&format!("Week {number}")),
            7..=9 => self.act(Action::Undo),
            10 => self.act(Action::Redo),
            11 => self.act(Action::OpenDocument(Document::from_text(
                "start: f\nf a f\n",
            ))),
            12 => self.act(Action::OpenDocument(Document::blank())),
            13 => self.act(Action::Navigate(
                self.keeper.follow("text=start:%20e".into()),
            )),
            14 => self.arrive_at(["learn", "text=start:%20l", "doc=1.damaged"][state]),
            15 => self.pick(state),
            16 => self.discard(state),
            17 | 18 => self.reload(),
            19 | 20 => self.go(-1 - state as isize),
            _ => self.go(1),
        }
    }
}

fn delete(state: usize) -> Edit {
    Edit::Delete(Selection {
        states: [state].into(),
        ..Selection::default()
    })
}

const FIRST: &str = "start: s\naccept: x\ns a x\ns b y\n";
const SECOND: &str = "start: p\np c q\nq c r\n";

#[test]
fn any_visit_shows_what_was_on_screen_and_keeps_it_or_says_that_it_cannot() {
    for seed in 0..80 {
        let (mut rng, browser) = (Rng::with_seed(seed), Browser::default());
        let mut tabs = [(); 2].map(|()| Tab::new(&browser, "text=start:%20s"));
        for _ in 0..60 {
            let active = rng.usize(..2);
            match rng.u8(..20) {
                0 => tabs[active] = Tab::new(&browser, ""),
                1 if seed % 3 == 0 => browser.is_full.set(!browser.is_full.get()),
                _ => tabs[active].act_at_random(&mut rng),
            }
            tabs[1 - active].keep_again();

            let kept: Vec<Looks> = browser.documents().iter().map(looks).collect();
            let tab = &tabs[1 - active];
            let work = tab.store.work();
            if work.home.own().is_some() && !work.document.is_empty() {
                let is_warned = matches!(tab.risk, Some(Risk::NoRoom | Risk::Discarded));
                let is_kept = kept.contains(&looks(&work.document));
                assert!(is_kept || is_warned, "seed {seed}");
            }
            let lacks_room = matches!(tab.risk, Some(Risk::NoRoom | Risk::NoRoomForEarlier));
            assert!(browser.is_full.get() || !lacks_room, "seed {seed}");
        }
    }
}

#[test]
fn an_undone_edit_comes_back_neither_on_a_reload_nor_on_the_next_visit() {
    let browser = Browser::default();
    Tab::new(&browser, "").write(FIRST);
    let mut tab = Tab::new(&browser, "");
    tab.draw(delete(1));
    assert_ne!(tab.text(), FIRST);
    tab.act(Action::Undo);
    tab.reload();
    assert_eq!((tab.text(), Tab::new(&browser, "").text()), (FIRST, FIRST));
    assert_eq!(browser.texts(), [FIRST]);
}

#[test]
fn older_work_stays_open_and_its_edits_go_to_its_own_slot() {
    let browser = Browser::default();
    let mut tab = Tab::new(&browser, "");
    tab.write(FIRST);
    tab.write(SECOND);
    tab.pick(1);
    tab.reload();
    tab.arrive_at("example=parity");
    tab.go(-1);
    assert_eq!(tab.text(), FIRST);
    let edited = format!("{FIRST}y a y\n");
    tab.write(&edited);
    assert_eq!(browser.texts(), [&edited, SECOND]);
}

#[test]
fn two_tabs_on_one_slot_each_keep_their_own() {
    let browser = Browser::default();
    let mut first = Tab::new(&browser, "");
    first.write(FIRST);
    let mut second = Tab::new(&browser, "");
    second.pick(0);
    let edited = format!("{FIRST}y a y\n");
    second.write(&edited);
    first.keep_again();
    assert_eq!(browser.texts(), [FIRST, &edited]);
}

#[test]
fn the_warning_stands_until_there_is_room_and_a_reload_loses_nothing() {
    let browser = Browser::default();
    browser.is_full.set(true);
    let mut tab = Tab::new(&browser, "");
    assert_eq!(tab.risk, None);
    tab.write(FIRST);
    tab.act(Action::OpenDocument(Document::from_text(SECOND)));
    tab.reload();
    assert_eq!((tab.text(), tab.risk), (SECOND, Some(Risk::NoRoom)));
    tab.go(-1);
    tab.arrive_at("example=parity");
    assert_eq!(tab.risk, Some(Risk::NoRoomForEarlier));
    browser.is_full.set(false);
    tab.keep_again();
    assert_eq!(tab.risk, None);
    assert_eq!(browser.texts().len(), 2);
}

#[test]
fn with_no_history_or_no_storage_either_the_page_says_what_is_not_kept() {
    let browser = Browser::default();
    let mut tab = Tab::new(&browser, "example=parity");
    tab.history.is_refusing.set(true);
    tab.write(FIRST);
    assert_eq!(tab.risk, Some(Risk::NoHistory));
    browser.is_full.set(true);
    tab.write(SECOND);
    assert_eq!(tab.risk, Some(Risk::NothingKept));
}

#[test]
fn typing_over_described_work_leaves_it_kept_and_takes_none_of_its_words() {
    for keys in [&["b*"][..], &["ac*|bc*", "ac*|", "ac", "a", "", "b", "b*"]] {
        let browser = Browser::default();
        let mut tab = Tab::new(&browser, "");
        tab.write("ac*|bc*f");
        tab.describe("Week 3");
        for text in keys {
            let text = text.to_string();
            tab.act(Action::EditText { text, gesture: 1 });
        }
        assert!(!tab.store.document().is_described());
        assert_eq!(browser.texts(), ["b*", "ac*|bc*f"]);
        assert_eq!(browser.documents()[1].title, "Week 3");
    }
}

#[test]
fn texts_that_were_only_tried_do_not_pile_up_but_drawings_stay() {
    let browser = Browser::default();
    let mut tab = Tab::new(&browser, "");
    tab.write(FIRST);
    tab.draw(Edit::Move(vec![(0, Point::new(5.0, 500.0))]));
    for number in 0..300 {
        tab.write(&format!(
            "({}",
            ["a", "b"][number % 2].repeat(9 + number % 7)
        ));
    }
    let texts = browser.texts();
    assert_eq!(
        (texts.len(), &*texts[MOST_SCRAPS + 1]),
        (MOST_SCRAPS + 2, FIRST)
    );
}

#[test]
fn an_edit_that_back_outran_is_there_on_forward() {
    let browser = Browser::default();
    let mut tab = Tab::new(&browser, "");
    tab.write(FIRST);
    let (text, gesture) = (format!("{FIRST}y a y\n"), 1);
    let edited = text.clone();
    tab.reduce(Action::EditText { text, gesture });
    tab.history.entries.borrow_mut()[1].on_screen = None;
    tab.history.at.set(0);
    tab.keeper.keep_after_leaving(&tab.store.history, 99);
    tab.arrive();
    tab.go(1);
    assert_eq!((tab.text(), browser.texts().len()), (&*edited, 1));
}

#[test]
fn deleting_the_start_names_the_new_one_until_the_next_step() {
    let browser = Browser::default();
    let mut tab = Tab::new(&browser, "");
    tab.write(FIRST);
    tab.draw(delete(0));
    assert!(
        tab.store
            .toast
            .as_ref()
            .unwrap()
            .text
            .contains("so x is the start")
    );
    tab.act(Action::Undo);
    tab.draw(delete(1));
    assert!(tab.store.toast.is_none());
}

/// The samples are what users have stored. They never change.
#[test]
fn stored_entries_of_versions_1_and_2_open_whole() {
    let browser = Browser::default();
    let stored = include_str!("../../../tests/samples/stored/storage-1.txt");
    let (key, value) = stored.trim().split_once('\n').unwrap();
    let second = include_str!("../../../tests/samples/stored/history-2.txt");
    for state in ["5f3a-12", second.trim_end()] {
        (&browser).set(key, value);
        let history = Rc::new(TabHistory::default());
        history.push("", Some(state.into()));
        let work = Keeper::new(&browser, history, "tab".into()).arrive().work;
        assert_eq!(work.document, browser.documents()[0]);
        assert!(work.home.own().is_some());
    }
}
