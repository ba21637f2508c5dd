//! Jobs on saved work: a glance at each piece on the shelf, and a large input as a saved file.

use serde::{Deserialize, Serialize};
use wheeler::Verdict;
use wheeler::internal::Result;
use wheeler::internal::format;
use wheeler::internal::lesson::document::{Document, Drawing, Input};

use super::context::LIMITS;
use super::{Context, Job};

/// Finds what the list of saved work shows of each document. None may be a large file.
#[derive(Serialize, Deserialize)]
pub struct GlanceAt(pub Vec<Document>);

/// Either is absent if the input cannot be read, or is too large.
#[derive(Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Glance {
    pub drawing: Option<Drawing>,
    pub is_wheeler: Option<bool>,
}

impl Job for GlanceAt {
    type Answer = ();
    /// One for each document, in order.
    type News = Glance;

    fn run(self, context: &Context, tell: &dyn Fn(Glance)) -> Result<()> {
        for document in self.0 {
            tell(glance(context, document).unwrap_or_default());
        }
        Ok(())
    }
}

fn glance(context: &Context, document: Document) -> Result<Glance> {
    let subject = context.subject(&document.source)?;
    let verdict = subject.language.verdict().ok();
    Ok(Glance {
        drawing: Drawing::of_subject(&subject, &document.drawing),
        is_wheeler: verdict.map(|verdict| matches!(verdict, Verdict::Wheeler)),
    })
}

/// Writes the saved file of a document whose input is a large file.
#[derive(Serialize, Deserialize)]
pub struct SaveLarge(pub Document);

impl Job for SaveLarge {
    type Answer = String;
    type News = ();

    fn run(self, context: &Context, _: &dyn Fn(())) -> Result<String> {
        let mut document = self.0;
        // A saved file does not keep the input's name, which may be all that reveals the format.
        if document.source.format.is_none() {
            let parsed = context.read(&document.source).ok();
            document.source.format = parsed.map(|(parsed, _)| parsed.format);
        }
        let bytes = (context.file)()?;
        let (text, _) = format::decode(&bytes, LIMITS)?;
        document.source.text = match Document::from_json(&text) {
            Some(saved) => saved?.source.text,
            None => text.as_ref().into(),
        };
        Ok(document.to_json())
    }

    fn input(&self) -> Option<&Input> {
        Some(&self.0.source)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::job::tests::{afresh, answer, news};
    use crate::job::{Finding, Import};
    use wheeler::internal::lesson::document::LONGEST_TEXT;

    #[test]
    fn a_glance_gives_each_document_its_drawing_and_verdict() {
        let texts = ["ac*|bc*f", "(a", "start: s\naccept: s\ns a s\n"];
        let glances = news(GlanceAt(texts.map(Document::from_text).into()));
        let seen: Vec<_> = glances
            .into_iter()
            .map(|it| (it.drawing.map(|it| it.states.len()), it.is_wheeler))
            .collect();
        assert_eq!(
            seen,
            [(Some(4), Some(false)), (None, None), (Some(1), Some(true))]
        );
    }

    #[test]
    fn a_large_input_is_saved_with_its_order_and_title_and_opens_as_a_large_input() {
        let import = |file: &str| {
            let (name, id) = ("big.txt".into(), "id".into());
            answer(Import { name, id }, file.as_bytes())
                .unwrap()
                .document
        };
        let text = "start: s\naccept: x z\ns a x\ns b y\nx c x\ny c y\ny f z\n";
        let mut file = format!("{text}{}", "# padding\n".repeat(LONGEST_TEXT / 10));
        for (order, is_wheeler) in [(["a", "c", "b", "f"], true), (["a", "b", "c", "f"], false)] {
            let mut document = import(&file).reordered(order.map(String::from).into());
            document.title = "Week 3".into();
            file = answer(SaveLarge(document), file.as_bytes()).unwrap();

            let opened = import(&file);
            assert!(opened.source.attachment.unwrap().preview.starts_with(text));
            assert_eq!(opened.source.order.unwrap(), order);
            assert_eq!(opened.title, "Week 3");
            // The command reads the file as this does, with no document round it.
            let input = Document::from_text(&file).source;
            let findings = news(afresh(input));
            let verdict = findings.iter().find_map(|finding| match finding {
                Finding::Scene(scene) => Some(scene.summary.proof.is_none()),
                _ => None,
            });
            assert_eq!(verdict, Some(is_wheeler));
        }
    }
}
