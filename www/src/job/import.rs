//! Makes a document of a file.

use super::context::{Context, LIMITS};
use super::messages::Answer;
use wheeler::Error;
use wheeler::internal::Result;
use wheeler::internal::format::{self, ReadOptions};
use wheeler::internal::lesson::document::{Attachment, Document, LONGEST_TEXT};

/// A saved file is longer than its text, which it escapes and adds a drawing to.
const LONGEST_SAVED_FILE: usize = 40 * LONGEST_TEXT;

impl Context<'_> {
    pub(super) fn import(&self, name: String, id: String) -> Result<Answer> {
        let bytes = (self.file)()?;
        let (text, note) = format::decode(&bytes, LIMITS)?;
        if text.trim().is_empty() {
            return Err(Error::new("the file is empty"));
        }
        if text.len() <= LONGEST_SAVED_FILE
            && let Some(saved) = Document::from_json(&text)
        {
            return Ok(Answer::Imported {
                document: Box::new(saved?),
                note: None,
                fault: None,
            });
        }

        let read = |file_name: Option<String>| {
            let mut options = ReadOptions::default();
            options.file_name = file_name;
            options.limits = *LIMITS;
            format::read(&text, &options)
        };
        let parsed = read(Some(name.clone()));
        let fault = parsed.as_ref().err().cloned();
        let mut document = Document::default();
        if text.len() > LONGEST_TEXT {
            document.source.attachment = Some(Attachment {
                id,
                name,
                bytes: bytes.len() as u64,
                preview: preview(&text),
            });
            let opened = parsed.ok().map(|parsed| (document.source.clone(), parsed));
            self.cache.opened.replace(opened);
        } else {
            // A text box has only one kind of line ending.
            document = Document::from_text(&text.replace("\r\n", "\n").replace('\r', "\n"));
            // The file's name is not kept, so a format that only the name revealed is written down.
            let format = parsed.ok().map(|parsed| parsed.format);
            if format != read(None).ok().map(|parsed| parsed.format) {
                document.source.format = format;
            }
        }
        Ok(Answer::Imported {
            document: Box::new(document),
            note,
            fault,
        })
    }
}

fn preview(text: &str) -> String {
    let mut preview = String::new();
    for line in text.lines().take(12) {
        preview.extend(line.chars().take(100));
        preview.push('\n');
    }
    preview
}
