//! What an entry of the tab's history holds: a copy of the work that it shows.
//!
//! It is five lines: the version, where the work is kept, the example that it is, and the two lines
//! of its [`Record`]. In version 1, an entry holds the name of a slot and nothing else.

use wheeler::internal::lesson::document::{EXAMPLES, Example, Record};

const VERSION: &str = "2";

#[derive(Clone, PartialEq)]
pub(super) enum Place {
    /// The work is a link's, or an unedited copy, and needs no slot.
    Link,
    Slot(String),
    /// The shelf had no room for it.
    Nowhere,
}

pub(super) struct Snapshot {
    pub place: Place,
    pub example: Option<&'static Example>,
    pub record: Record,
}

impl Snapshot {
    pub fn write(&self) -> String {
        let place = match &self.place {
            Place::Link => "link".into(),
            Place::Slot(slot) => format!("slot {slot}"),
            Place::Nowhere => "nowhere".into(),
        };
        let example = self.example.map_or("", |example| example.id);
        let large = self.record.large.as_deref().unwrap_or_default();
        [VERSION, &place, example, large, &self.record.file].join("\n")
    }

    pub fn read(state: &str) -> Option<Self> {
        let lines: Vec<&str> = state.splitn(5, '\n').collect();
        let [VERSION, place, example, large, file] = lines[..] else {
            return None;
        };
        let place = match place {
            "link" => Place::Link,
            "nowhere" => Place::Nowhere,
            _ => Place::Slot(place.strip_prefix("slot ")?.into()),
        };
        Some(Snapshot {
            place,
            example: EXAMPLES.iter().find(|known| known.id == example),
            record: Record {
                file: file.into(),
                large: (!large.is_empty()).then(|| large.into()),
            },
        })
    }
}
