//! What the fragment of the page's address can say.

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

use super::packed::{damaged, pack, unpack};
use super::{Document, EXAMPLES};
use crate::error::{Error, Result};
use crate::format::{Format, parse_order};

/// Mail and chat programs cut longer links.
const LONGEST: usize = 16_000;

/// What a link can show unescaped, and still survive being pasted into prose.
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC
    .remove(b'*')
    .remove(b',')
    .remove(b'-')
    .remove(b'_');

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Link {
    pub document: Document,
    /// The step of the walkthrough to open, from 1.
    pub step: Option<usize>,
    /// Whether to show the views only.
    pub embed: bool,
}

impl Link {
    /// Reads a fragment, without its `#`. A `+` stays a plus, and unknown parameters are ignored.
    pub fn parse(fragment: &str) -> Result<Link> {
        let parameters = fragment
            .split('&')
            .map(|parameter| parameter.split_once('=').unwrap_or((parameter, "")));
        let get = |key: &str| {
            let value = parameters
                .clone()
                .find(|parameter| parameter.0 == key)
                .map(|parameter| parameter.1);
            value
                .map(|value| {
                    percent_decode_str(value)
                        .decode_utf8()
                        .map_err(|_| damaged())
                })
                .transpose()
        };
        let mut document = if let Some(packed) = get("doc")? {
            unpack(&packed)?
        } else if let Some(regex) = get("regex")? {
            let mut document = Document::from_text(&regex);
            document.source.format = (!document.source.is_blank()).then_some(Format::Regex);
            document
        } else if let Some(text) = get("text")? {
            Document::from_text(&text)
        } else if let Some(id) = get("example")? {
            let example = EXAMPLES.iter().find(|example| example.id == id);
            example
                .ok_or_else(|| Error::new("this link names an example that does not exist"))?
                .document()
        } else {
            return Err(Error::new("this link holds no automaton")
                .remedy("A link starts with #regex=, #text= or #doc=."));
        };
        if let Some(order) = get("order")? {
            let unreadable =
                |error: Error| Error::new(format!("in this link's order, {}", error.cause));
            document.source.order = Some(parse_order(&order).map_err(unreadable)?);
        }
        Ok(Link {
            document,
            step: get("step")?.and_then(|step| step.parse().ok()),
            embed: get("embed")?.is_some(),
        })
    }

    /// The fragment that restores all of a document.
    pub fn whole(document: &Document) -> Result<String> {
        let small = document.source.attachment.is_none()
            && document.source.text.len() <= super::LONGEST_TEXT;
        let packed = small
            .then(|| pack(document).ok())
            .flatten()
            .filter(|packed| packed.len() <= LONGEST);
        let too_large = || {
            Error::new("this automaton is too large for a link")
                .remedy("Save it as a file, and send that.")
        };
        Ok(format!("doc={}", packed.ok_or_else(too_large)?))
    }

    /// A fragment that people can read, for a document whose text is a regex with no open question.
    pub fn readable(document: &Document) -> Option<String> {
        let source = &document.source;
        let order = source
            .order
            .as_ref()
            .map(|order| crate::format::show_order(order).replace(" < ", ","));
        let order = order
            .map(|order| format!("&order={}", utf8_percent_encode(&order, ESCAPED)))
            .unwrap_or_default();
        let fragment = format!(
            "regex={}{order}",
            utf8_percent_encode(source.text.trim(), ESCAPED)
        );
        (source.readings.is_empty() && source.attachment.is_none() && fragment.len() <= 200)
            .then_some(fragment)
    }
}
