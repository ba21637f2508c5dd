//! What the fragment of the page's address can say.

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

use super::packed::{damaged, pack, unpack};
use super::{Document, EXAMPLES, GraphChoice, Viewpoint};
use crate::error::{Error, Result};
use crate::format::{Format, ReadOptions, display_order, parse_order, regex_format, write_text};
use crate::lesson::exercise::{Ask, Practice};

/// Mail and chat programs cut longer links.
pub(crate) const LONGEST: usize = 16_000;
/// Nobody would read or type a longer fragment.
const LONGEST_READABLE: usize = 200;

/// What a link can show unescaped, and still survive being pasted into prose.
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC
    .remove(b'*')
    .remove(b',')
    .remove(b'-')
    .remove(b'_');

#[derive(Clone, Debug, PartialEq)]
pub struct Link {
    pub document: Document,
    pub viewpoint: Viewpoint,
    /// The exercise that hides the answers, if any.
    pub ask: Option<Ask>,
    /// Present if the automaton was made from a seed.
    pub practice: Option<Practice>,
}

/// A fragment without its `#`.
#[derive(Clone, Copy)]
pub(crate) struct Parameters<'a>(pub &'a str);

impl Parameters<'_> {
    pub fn raw(&self, key: &str) -> Option<&str> {
        let mut pairs = self
            .0
            .split('&')
            .map(|pair| pair.split_once('=').unwrap_or((pair, "")));
        pairs.find(|&(name, _)| name == key).map(|(_, value)| value)
    }

    /// A `+` stays a plus.
    pub fn get(&self, key: &str) -> Result<Option<String>> {
        let Some(value) = self.raw(key) else {
            return Ok(None);
        };
        let decoded = percent_decode_str(value).decode_utf8();
        Ok(Some(decoded.map_err(|_| damaged())?.into_owned()))
    }

    pub fn number<T: std::str::FromStr>(&self, key: &str) -> Option<T> {
        self.raw(key)?.parse().ok()
    }

    fn ask(&self) -> Result<Option<Ask>> {
        let Some(name) = self.raw("ask") else {
            return Ok(None);
        };
        let unknown = || {
            Error::new("this link asks for an exercise that does not exist")
                .remedy("After &ask= comes verdict, order, sort, draw, words, search, split, chain or pair.")
        };
        Ask::named(name).map(Some).ok_or_else(unknown)
    }

    fn practice(&self) -> Result<Option<Practice>> {
        if self.raw("practice").is_none() {
            return Ok(None);
        }
        let level = self
            .number("practice")
            .filter(|level| (1..=Practice::LEVELS).contains(level));
        Ok(Some(Practice {
            ask: self.ask()?.unwrap_or(Ask::Verdict),
            level: level.ok_or_else(damaged)?,
            seed: Practice::seed_of(&self.get("seed")?.unwrap_or_default()),
        }))
    }

    fn document(&self) -> Result<Option<Document>> {
        if let Some(packed) = self.get("doc")? {
            return unpack(&packed).map(Some);
        }
        if let Some(regex) = self.get("regex")? {
            let mut document = Document::from_text(&regex);
            if !document.source.is_blank() {
                document.source.format = Some(regex_format(&regex, &ReadOptions::default()));
            }
            return Ok(Some(document));
        }
        if let Some(text) = self.get("text")? {
            return Ok(Some(Document::from_text(&text)));
        }
        if let Some(id) = self.get("example")? {
            return match EXAMPLES.iter().find(|example| example.id == id) {
                Some(example) => Ok(Some(example.document())),
                None => Err(Error::new("this link names an example that does not exist")),
            };
        }
        let text = self
            .practice()?
            .map(|practice| write_text(&practice.automaton()));
        Ok(text.map(|text| Document::from_text(&text)))
    }
}

impl Link {
    /// Reads a fragment, without its `#`. Unknown parameters are ignored.
    pub fn parse(fragment: &str) -> Result<Link> {
        let parameters = Parameters(fragment);
        let Some(mut document) = parameters.document()? else {
            return Err(Error::new("this link holds no automaton")
                .remedy("A link starts with #regex=, #text= or #doc=."));
        };
        if let Some(order) = parameters.get("order")? {
            let unreadable =
                |error: Error| Error::new(format!("in this link's order, {}", error.cause));
            document.source.order = Some(parse_order(&order).map_err(unreadable)?);
        }
        let practice = parameters.practice()?;
        let ask = parameters.ask()?.or(practice.map(|practice| practice.ask));
        let chosen = GraphChoice::named(parameters.raw("graph"), parameters.number("k"))?;
        match (chosen, ask) {
            (GraphChoice::Usual, None) => {}
            (GraphChoice::Usual, Some(_)) => document.source.graph = GraphChoice::AsRead,
            _ => document.source.graph = chosen,
        }
        Ok(Link {
            viewpoint: Viewpoint::read(parameters)?,
            ask,
            document,
            practice,
        })
    }

    /// The fragment, if `text` is nothing but a link to the playground, whole or from its `#` on.
    pub fn pasted(text: &str) -> Option<&str> {
        crate::format::link_fragment(text)
    }

    /// Whether a fragment asks for the views alone. This holds even if the rest of it is damaged.
    pub fn is_embed(fragment: &str) -> bool {
        Parameters(fragment).raw("embed").is_some()
    }

    /// The fragment less the parameters with these keys.
    pub fn without(fragment: &str, keys: &[&str]) -> String {
        let is_kept = |pair: &&str| keys.iter().all(|key| Parameters(pair).raw(key).is_none());
        fragment
            .split('&')
            .filter(is_kept)
            .collect::<Vec<_>>()
            .join("&")
    }

    /// The parameter that opens Search on `pattern`, to be put after a fragment.
    pub fn search_parameter(pattern: &str) -> String {
        format!("&search={}", utf8_percent_encode(pattern, ESCAPED))
    }

    /// The fragment that restores all of a document.
    pub fn whole(document: &Document) -> Result<String> {
        let input = &document.source;
        if input.attachment.is_none()
            && input.text.len() <= super::LONGEST_TEXT
            && let Ok(packed) = pack(document)
            && packed.len() <= LONGEST
        {
            return Ok(format!("doc={packed}{}", input.graph.parameters()));
        }
        Err(Error::new("this automaton is too large for a link")
            .remedy("Save it as a file, and send that."))
    }

    /// A fragment that people can read, for a document whose text is a regex in this `format`.
    /// There is none if the link would be read differently.
    pub fn readable(document: &Document, format: Format) -> Option<String> {
        let input = &document.source;
        let regex = input.text.trim();
        let is_read_alike = input.readings.is_empty()
            && input.attachment.is_none()
            && regex_format(regex, &ReadOptions::default()) == format;
        let mut fragment = format!("regex={}", utf8_percent_encode(regex, ESCAPED));
        if let Some(order) = &input.order {
            let order = display_order(order).replace(" < ", ",");
            fragment += &format!("&order={}", utf8_percent_encode(&order, ESCAPED));
        }
        fragment += &input.graph.parameters();
        (is_read_alike && fragment.len() <= LONGEST_READABLE).then_some(fragment)
    }
}
