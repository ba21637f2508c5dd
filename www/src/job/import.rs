//! Makes a document of a file.

use serde::{Deserialize, Serialize};

use super::Job;
use super::context::{Context, LIMITS};
use wheeler::Error;
use wheeler::internal::Result;
use wheeler::internal::format::{self, Note, Parsed, ReadOptions};
use wheeler::internal::lesson::document::{Attachment, Document, LONGEST_TEXT};
use wheeler::internal::lesson::{Lesson, Source};

/// Makes a document of the file that comes with the job. A large file is attached under `id`.
#[derive(Serialize, Deserialize)]
pub struct Import {
    pub name: String,
    pub id: String,
}

#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Imported {
    /// The file's text, if it is a lesson. The other fields are then empty.
    pub lesson: Option<String>,
    pub document: Document,
    pub note: Option<Note>,
    /// Why the document's text cannot be read, if it cannot.
    pub fault: Option<Error>,
}

impl Job for Import {
    type Answer = Imported;
    type News = ();

    fn run(self, context: &Context, _: &dyn Fn(())) -> Result<Imported> {
        let Import { name, id } = self;
        let bytes = (context.file)()?;
        let (text, note) = format::decode(&bytes, LIMITS)?;
        if text.trim().is_empty() {
            return Err(Error::new("the file is empty"));
        }
        let attachment = |text: &str| Attachment {
            id,
            name: name.clone(),
            bytes: bytes.len() as u64,
            preview: preview(text),
        };
        if let Some(saved) = Document::from_json(&text) {
            let mut document = saved?;
            // The readers find the text in a saved file, so that file can stand for a large input.
            if document.source.text.len() > LONGEST_TEXT && document.drawing.states.is_empty() {
                let text = std::mem::take(&mut document.source.text);
                document.source.attachment = Some(attachment(&text));
            }
            return Ok(Imported {
                document,
                ..Imported::default()
            });
        }

        let read = |file_name: Option<String>| {
            let mut options = ReadOptions::default();
            options.file_name = file_name;
            options.limits = *LIMITS;
            format::read(&text, &options)
        };
        let parsed = read(Some(name.clone()));
        if is_lesson(&name, &text, &parsed) {
            Source::of_text(&text)?;
            return Ok(Imported {
                lesson: Some(text.trim_start_matches('\u{feff}').replace("\r\n", "\n")),
                ..Imported::default()
            });
        }
        let fault = parsed.as_ref().err().cloned();
        let mut document = Document::default();
        if text.len() > LONGEST_TEXT {
            document.source.attachment = Some(attachment(&text));
            let opened = parsed.ok().map(|parsed| (document.source.clone(), parsed));
            context.cache.opened.replace(opened);
        } else {
            // A text box has only one kind of line ending.
            document = Document::from_text(&text.replace("\r\n", "\n").replace('\r', "\n"));
            // The file's name is not kept, so a format that only the name revealed is written down.
            let format = parsed.ok().map(|parsed| parsed.format);
            if format != read(None).ok().map(|parsed| parsed.format) {
                document.source.format = format;
            }
        }
        Ok(Imported {
            document,
            note,
            fault,
            lesson: None,
        })
    }
}

/// A Markdown file may also hold an automaton, as a table.
fn is_lesson(name: &str, text: &str, parsed: &Result<Parsed>) -> bool {
    // A text that is far too long for a lesson is not searched for slides.
    if text.len() > 10 * Lesson::LONGEST {
        return false;
    }
    let is_automaton = parsed.as_ref().is_ok_and(|it| !it.has_made_up_states());
    let is_titled = text.starts_with("# ") && !text.contains("\n|");
    let has_headings = is_titled || Lesson::count_slides(text) > 0;
    Lesson::is_plainly_one(text) || (name.ends_with(".md") && has_headings && !is_automaton)
}

fn preview(text: &str) -> String {
    let mut preview = String::new();
    for line in text.lines().take(12) {
        preview.extend(line.chars().take(100));
        preview.push('\n');
    }
    preview
}
