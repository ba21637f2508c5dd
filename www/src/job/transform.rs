//! Makes another automaton of the one in the editor.

use serde::{Deserialize, Serialize};
use wheeler::internal::Result;
use wheeler::internal::lesson::document::{Document, Input, Transform};
use wheeler::{Language, Method};

use super::context::LIMITS;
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
        let input = &self.document.source;
        let mut parsed = context.read(input)?;
        input.apply_order(&mut parsed);
        let language = Language::of_parsed(parsed, Method::Auto, LIMITS);
        self.document.transformed(self.transform, &language)
    }

    fn input(&self) -> Option<&Input> {
        Some(&self.document.source)
    }
}
