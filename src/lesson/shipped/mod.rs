//! The lessons that come with the playground.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Shipped {
    /// Links and stored progress name its chapters by number, so a chapter keeps its place.
    Course,
    Lecture,
    Sheet,
}

impl Shipped {
    pub const ALL: [Shipped; 3] = [Shipped::Course, Shipped::Lecture, Shipped::Sheet];

    /// The value of `lesson` in a link.
    pub fn name(self) -> &'static str {
        match self {
            Shipped::Course => "course",
            Shipped::Lecture => "lecture",
            Shipped::Sheet => "sheet",
        }
    }

    pub fn named(name: &str) -> Option<Self> {
        Shipped::ALL
            .into_iter()
            .find(|lesson| lesson.name() == name)
    }

    pub(super) fn text(self) -> &'static str {
        match self {
            Shipped::Course => include_str!("course.md"),
            Shipped::Lecture => include_str!("lecture.md"),
            Shipped::Sheet => include_str!("sheet.md"),
        }
    }
}
