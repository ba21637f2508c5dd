//! Makes another automaton of the one in the editor.

use serde::{Deserialize, Serialize};
use wheeler::internal::Result;
use wheeler::internal::lesson::document::{Document, Input, Transform};

use super::{Context, Job};

#[derive(Serialize, Deserialize)]
pub struct ApplyTransform {
    pub document: Document,
    pub transform: Transform,
}

impl Job for ApplyTransform {
    type Answer = Document;
    type News = ();

    fn run(self, context: &Context, _: &dyn Fn(())) -> Result<Document> {
        let subject = context.subject(&self.document.source)?;
        self.document.transformed(self.transform, &subject.language)
    }

    fn input(&self) -> Option<&Input> {
        Some(&self.document.source)
    }
}
