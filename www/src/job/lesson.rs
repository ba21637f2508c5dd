//! Reads a lesson, writes a hand-in, and marks a class's hand-ins.

use std::rc::Rc;

use serde::{Deserialize, Serialize};
use wheeler::Error;
use wheeler::internal::Result;
use wheeler::internal::lesson::document::Effort;
use wheeler::internal::lesson::{HandIn, Lesson, Marks, Source};

use super::{Context, Job};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct ReadLesson {
    pub source: Source,
    pub student: String,
}

#[derive(PartialEq, Serialize, Deserialize)]
pub struct OpenLesson {
    pub text: Rc<str>,
    pub lesson: Lesson,
    /// What each slide shows to this student.
    pub fragments: Vec<Option<String>>,
}

impl Job for ReadLesson {
    type Answer = OpenLesson;
    type News = ();

    fn run(self, _: &Context, _: &dyn Fn(())) -> Result<OpenLesson> {
        let text = self.source.text();
        let lesson = Lesson::read(&text);
        let fragment = |slide| lesson.fragment_for(slide, &self.student);
        Ok(OpenLesson {
            fragments: (0..lesson.slides.len()).map(fragment).collect(),
            text,
            lesson,
        })
    }
}

#[derive(Serialize, Deserialize)]
pub struct WriteHandIn {
    pub text: Rc<str>,
    pub student: String,
    /// One for each exercise.
    pub efforts: Vec<Effort>,
}

impl Job for WriteHandIn {
    type Answer = String;
    type News = ();

    fn run(self, _: &Context, _: &dyn Fn(())) -> Result<String> {
        Ok(HandIn::new(&Lesson::read(&self.text), &self.student, self.efforts).to_json())
    }
}

/// The name of each file, and its text or why that could not be read.
pub type Files = Rc<[(String, Result<String>)]>;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct MarkClass {
    /// A lesson that is among the files is marked against. Otherwise it is the one of these that
    /// the most hand-ins are for.
    pub lessons: Vec<Source>,
    pub files: Files,
}

impl Job for MarkClass {
    /// The marks, and the same as CSV.
    type Answer = (Marks, String);
    type News = ();

    fn run(self, _: &Context, _: &dyn Fn(())) -> Result<Self::Answer> {
        let mut files = self.files.to_vec();
        let is_lesson = |text: &String| Lesson::is_plainly_one(text);
        let lesson = match files
            .iter()
            .position(|(_, text)| text.iter().any(is_lesson))
        {
            Some(place) => Lesson::read(&files.remove(place).1?),
            None => self.likeliest_lesson()?,
        };
        let marks = Marks::new(&lesson, files);
        let csv = marks.to_csv();
        Ok((marks, csv))
    }
}

impl MarkClass {
    fn likeliest_lesson(&self) -> Result<Lesson> {
        if let [only] = &self.lessons[..] {
            return Ok(Lesson::read(&only.text()));
        }
        let texts = self.files.iter().flat_map(|(_, text)| text);
        let hand_ins: Vec<HandIn> = texts.flat_map(|text| HandIn::read(text)).collect();
        let count = |lesson: &Lesson| hand_ins.iter().filter(|one| one.is_for(lesson)).count();
        let lessons = self
            .lessons
            .iter()
            .map(|source| Lesson::read(&source.text()));
        let best = lessons.max_by_key(count).filter(|best| count(best) > 0);
        best.ok_or_else(|| {
            Error::new("these hand-ins are for no lesson that this browser keeps")
                .remedy("Open the lesson first, or drop its file together with them.")
        })
    }
}
