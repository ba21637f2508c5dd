//! Keeps the user's work, so that a reload or Back shows what was on screen.
//!
//! Work is kept twice. The shelf has it for other tabs and later visits. Each entry of the tab's
//! history has a copy of the work that it shows, which no other entry, tab or full storage can
//! change. Another piece of work gets another entry, and an edit updates the present one.
//!
//! There is no browser here, so the tests can play whole visits.

mod snapshot;
#[cfg(test)]
mod tests;

use std::collections::VecDeque;
use std::rc::Rc;

use snapshot::{Place, Snapshot};

use crate::store::{Arrival, Home, Own, Risk, Work};
use wheeler::internal::lesson::document::{
    Document, EXAMPLES, History, Kind, Record, Shelf, Storage, Unsaved,
};

/// So many scraps of one visit stay on the shelf after other work has taken their place.
const MOST_SCRAPS: usize = 12;

/// The present entry of a tab's history.
pub(crate) trait Address {
    /// Without its `#`.
    fn fragment(&self) -> String;
    fn state(&self) -> Option<String>;
    /// This and the next give whether the browser let them.
    fn set_state(&self, state: &str) -> bool;
    fn add_entry(&self, fragment: &str, state: &str) -> bool;
}

pub(crate) struct Keeper<S, A> {
    pub shelf: Shelf<S>,
    address: A,
    /// Makes the names of resumed work differ from all others.
    nonce: String,
    resumptions: u32,
    /// The home of the work that the present entry stands for, and the entry's state.
    entry: Option<(Home, Option<String>)>,
    /// Entries that the user left before their last edit was written: each state, and its update.
    outrun: Vec<(String, String)>,
    /// The work that was kept last.
    latest: Option<Rc<Work>>,
    /// Earlier work for which the shelf had no room.
    homeless: Vec<Rc<Work>>,
    /// The names of the scraps on the shelf, the oldest first.
    scraps: VecDeque<String>,
}

impl<S: Storage, A: Address> Keeper<S, A> {
    pub fn new(storage: S, address: A, nonce: String) -> Self {
        Keeper {
            shelf: Shelf::new(storage),
            address,
            nonce,
            resumptions: 0,
            entry: None,
            outrun: Vec::new(),
            latest: None,
            homeless: Vec::new(),
            scraps: VecDeque::new(),
        }
    }

    /// What the present entry shows, after a load, Back, Forward or an edit of the address.
    pub fn arrive(&mut self) -> Arrival {
        let (fragment, state) = (self.address.fragment(), self.address.state());
        let shown = state.as_deref().and_then(|state| self.shown_by(state));
        let arrival = match shown {
            Some(work) if fragment.is_empty() => Arrival::at(work),
            None if fragment.is_empty() => Arrival::at(self.newest()),
            Some(work) => Arrival::by_link(fragment, || work),
            None => self.follow(fragment),
        };
        self.entry = Some((arrival.work.home.clone(), state));
        arrival
    }

    /// What a link opens. One that holds no automaton leaves the present one on screen.
    pub fn follow(&self, fragment: String) -> Arrival {
        Arrival::by_link(fragment, || match &self.latest {
            Some(work) => Work::clone(work),
            None => self.newest(),
        })
    }

    /// The work in a slot of the shelf. Its edits go to that slot.
    pub fn open(&mut self, slot: &str) -> Option<Work> {
        let record = self.shelf.record(slot)?;
        let document = record.document()?;
        let name = self.new_name();
        self.shelf.resume(&name, slot, record);
        Some(Work::opened(document, name))
    }

    /// Puts the present work on the shelf and in the tab's history, and tells what is still at risk.
    pub fn keep(&mut self, history: &History<Work>, now: u64) -> Option<Risk> {
        let work = history.present();
        let (snapshot, unsaved) = self.shelve(history, now);
        let is_in_history = self.write_entry(&work.home, snapshot.write());
        match unsaved {
            Some(Unsaved::NoRoom) if is_in_history => Some(Risk::NoRoom),
            Some(Unsaved::NoRoom) => Some(Risk::NothingKept),
            Some(Unsaved::Discarded) => Some(Risk::Discarded),
            None if !self.homeless.is_empty() => Some(Risk::NoRoomForEarlier),
            None if !is_in_history && work.home.own().is_some() => Some(Risk::NoHistory),
            None => None,
        }
    }

    /// Whether the present entry stands for the work that has this home.
    pub fn has_entry_for(&self, home: &Home) -> bool {
        self.entry
            .as_ref()
            .is_some_and(|(shown, _)| shown.is_same(home))
    }

    /// Keeps a last edit of the entry that the user has just left.
    pub fn keep_after_leaving(&mut self, history: &History<Work>, now: u64) {
        let (snapshot, _) = self.shelve(history, now);
        if let Some((_, Some(state))) = self.entry.take() {
            self.outrun.push((state, snapshot.write()));
        }
    }

    /// Tries again to save earlier work, for when there may be room.
    pub fn save_homeless(&mut self, now: u64) {
        self.homeless.retain(|work| {
            let name = work.home.own().map_or("", |own| &own.name);
            let record = Record::of(&work.document);
            self.shelf.save(name, &record, now, false) == Err(Unsaved::NoRoom)
        });
    }

    fn shelve(&mut self, history: &History<Work>, now: u64) -> (Snapshot, Option<Unsaved>) {
        let work = history.present();
        let latest = self.latest.replace(work.clone());
        let left = latest.filter(|latest| !latest.home.is_same(&work.home));
        if let Some(left) = &left {
            // An edit that displaces work may also have taken back that work's last step.
            let before = history.before().filter(|it| it.home.is_same(&left.home));
            self.put_away(before.unwrap_or(left), now.saturating_sub(1));
        }
        self.homeless.retain(|it| !it.home.is_same(&work.home));

        let record = Record::of(&work.document);
        let (place, unsaved) = match work.home.own() {
            Some(own) => {
                self.scraps.retain(|name| *name != own.name);
                self.save(&own.name, &work.document, &record, now, left.is_some())
            }
            None => {
                // Undo has gone back to a link, so the copy that its first edit made is needless.
                let undone = history.after().and_then(|after| after.home.own());
                if let Some(own) = undone.filter(|own| own.is_edit_of_link) {
                    self.shelf.withdraw(&own.name);
                    self.scraps.retain(|name| *name != own.name);
                    let is_it = |work: &Work| work.home.own().is_some_and(|it| it.name == own.name);
                    self.homeless.retain(|work| !is_it(work));
                }
                (Place::Link, None)
            }
        };
        while self.scraps.len() > MOST_SCRAPS
            && let Some(oldest) = self.scraps.pop_front()
        {
            self.shelf.withdraw(&oldest);
        }
        let example = work.example;
        let snapshot = Snapshot {
            place,
            example,
            record,
        };
        (snapshot, unsaved)
    }

    fn save(
        &mut self,
        name: &str,
        document: &Document,
        record: &Record,
        now: u64,
        is_reopened: bool,
    ) -> (Place, Option<Unsaved>) {
        if document.is_empty() {
            self.shelf.withdraw(name);
            return (Place::Nowhere, None);
        }
        let unsaved = self.shelf.save(name, record, now, is_reopened).err();
        match self.shelf.slot_of(name) {
            Some(slot) if unsaved != Some(Unsaved::NoRoom) => (Place::Slot(slot.into()), unsaved),
            _ => (Place::Nowhere, unsaved),
        }
    }

    /// Other work takes the place of `work` on screen.
    fn put_away(&mut self, work: &Rc<Work>, now: u64) {
        let Some(own) = work.home.own() else {
            return;
        };
        let record = Record::of(&work.document);
        match self.save(&own.name, &work.document, &record, now, false) {
            (_, Some(Unsaved::NoRoom)) => self.homeless.push(work.clone()),
            (Place::Slot(_), None) if work.is_scrap() => self.scraps.push_back(own.name.clone()),
            _ => {}
        }
    }

    /// Whether the browser let it.
    fn write_entry(&mut self, home: &Home, state: String) -> bool {
        let written = self.entry.as_ref().and_then(|(_, state)| state.as_ref());
        let is_written = if self.has_entry_for(home) {
            written == Some(&state) || self.address.set_state(&state)
        } else {
            self.address.add_entry(home.fragment(), &state)
        };
        if is_written {
            self.entry = Some((home.clone(), Some(state)));
        }
        is_written
    }

    fn shown_by(&mut self, state: &str) -> Option<Work> {
        let update = self.outrun.iter().position(|(left, _)| left == state);
        let update = update.map(|at| self.outrun.remove(at).1);
        let Some(snapshot) = Snapshot::read(update.as_deref().unwrap_or(state)) else {
            return self.open(state);
        };
        let document = snapshot.record.document()?;
        let name = self.new_name();
        let home = match snapshot.place {
            Place::Link => Home::Link(String::new()),
            Place::Slot(slot) => {
                self.shelf.resume(&name, &slot, snapshot.record);
                Home::Slot(Own::opened(name))
            }
            Place::Nowhere => {
                // It may be work that this page still waits to save, which must not be saved twice.
                let is_it = |work: &Rc<Work>| Record::of(&work.document) == snapshot.record;
                match self.homeless.iter().find(|work| is_it(work)) {
                    Some(work) => work.home.clone(),
                    None => Home::Slot(Own::opened(name)),
                }
            }
        };
        Some(Work {
            document,
            home,
            example: snapshot.example,
        })
    }

    /// A copy of the newest work, which another tab may still be editing; or the first example. A
    /// large file is passed over, so that a new tab opens at once.
    fn newest(&self) -> Work {
        let entries = self.shelf.entries();
        let newest = entries
            .iter()
            .filter(|entry| entry.kind == Kind::Work)
            .filter_map(|entry| self.shelf.record(&entry.slot)?.document())
            .find(|document| !document.source.text.trim().is_empty());
        Work {
            example: newest.is_none().then_some(&EXAMPLES[0]),
            document: newest.unwrap_or_else(|| EXAMPLES[0].document()),
            home: Home::Link(String::new()),
        }
    }

    fn new_name(&mut self) -> String {
        self.resumptions += 1;
        format!("{}-r{}", self.nonce, self.resumptions)
    }
}
