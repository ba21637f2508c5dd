//! Parses XML within the limits, and finds things in it.

use roxmltree::{Document, Node};

use crate::error::{Error, Result};
use crate::format::decode::not_text;
use crate::format::source::{Source, harmless, quoted, too_deep};
use crate::limits::Limits;

/// The parser compares attributes and namespaces pairwise. JFLAP writes three attributes at most,
/// and no namespace.
const MOST_ATTRIBUTES: usize = 32;

/// What the parser keeps for a tag and the text after it, at most.
const BYTES_PER_TAG: u64 = 200;

const RESAVE: &str = "Save the automaton again from JFLAP.";

pub(super) fn parse<'a>(source: &Source<'a>) -> Result<Document<'a>> {
    let text = source.text.trim_start();
    survey(source, text)?;
    Document::parse(text).map_err(|error| {
        let position = error.pos();
        let line = text
            .split('\n')
            .nth(position.row as usize - 1)
            .unwrap_or(text);
        let at = match error {
            roxmltree::Error::UnclosedRootNode | roxmltree::Error::UnexpectedEndOfStream => {
                source.end()
            }
            _ => {
                let column = line.char_indices().nth(position.col as usize - 1);
                &line[column.map_or(line.len(), |(at, _)| at)..]
            }
        };
        let detail = harmless(
            &error.to_string().replace(&format!(" at {position}"), ""),
            120,
        );
        source.error(at, format!("the XML is malformed: {detail}"), RESAVE)
    })
}

/// Refuses, before any tree is built, what is not JFLAP's or would cost too much. Bad syntax is
/// left to the parser.
fn survey(source: &Source, mut rest: &str) -> Result<()> {
    let mut depth = 0_usize;
    let mut tags = 0;
    let mut namespaces = 0;
    while let Some(open) = rest.find('<') {
        let tag = &rest[open..];
        let enclosed = [("<!--", "-->"), ("<![CDATA[", "]]>"), ("<?", "?>")];
        tags += 1;
        source
            .options
            .limits
            .check_memory(tags * BYTES_PER_TAG, "reading the XML")?;
        if let Some((inside, end)) = enclosed
            .iter()
            .find_map(|(start, end)| Some((tag.strip_prefix(start)?, end)))
        {
            rest = inside.split_once(end).map_or("", |(_, after)| after);
            continue;
        }
        if depth == 0 {
            check_root(tag).map_err(|error| source.locate(tag, error))?;
        }
        let mut quote = None;
        let mut attributes = 0;
        let mut end = tag.len();
        for (at, byte) in tag.bytes().enumerate() {
            match byte {
                _ if quote == Some(byte) => quote = None,
                _ if quote.is_some() => {}
                b'"' | b'\'' => quote = Some(byte),
                b'=' => attributes += 1,
                b'x' => namespaces += usize::from(tag[at..].starts_with("xmlns")),
                b'>' => {
                    end = at;
                    break;
                }
                _ => {}
            }
        }
        if attributes.max(namespaces) > MOST_ATTRIBUTES {
            return Err(source.error(
                tag,
                format!(
                    "the XML has more than {MOST_ATTRIBUTES} attributes in a tag, or namespaces"
                ),
                RESAVE,
            ));
        }
        depth = if tag.starts_with("</") {
            depth.saturating_sub(1)
        } else {
            depth + usize::from(!tag[..end].ends_with('/'))
        };
        if depth > Limits::NESTING {
            return Err(source.locate(tag, too_deep()));
        }
        rest = &tag[end..];
    }
    Ok(())
}

fn check_root(tag: &str) -> Result<()> {
    let mut words = tag[1..]
        .split(|c: char| c.is_whitespace() || c == '>')
        .map(str::to_ascii_lowercase);
    let first = words.next().unwrap_or_default();
    let name = if first == "!doctype" {
        words.next().unwrap_or_default()
    } else {
        first.clone()
    };
    match &*name {
        "svg" => Err(not_text("an SVG image")),
        "html" => Err(not_text("a web page")),
        _ if first.starts_with('!') => Err(Error::new(
            "a DOCTYPE is not allowed, because XML entities can expand without limit",
        )
        .remedy("Remove it; JFLAP writes none.")),
        _ => Ok(()),
    }
}

/// An element, with lookups that ignore letter case.
#[derive(Clone, Copy)]
pub(super) struct Element<'a>(pub Node<'a, 'a>);

impl<'a> Element<'a> {
    pub fn is(self, name: &str) -> bool {
        self.0.tag_name().name().eq_ignore_ascii_case(name)
    }

    pub fn children(self, name: &'static str) -> impl Iterator<Item = Self> {
        self.0
            .children()
            .map(Element)
            .filter(move |child| child.is(name))
    }

    /// The elements with this name at any depth, this one included.
    pub fn all(self, name: &'static str) -> impl Iterator<Item = Self> {
        self.0
            .descendants()
            .map(Element)
            .filter(move |element| element.is(name))
    }

    pub fn child(self, name: &'static str) -> Option<Self> {
        self.children(name).next()
    }

    pub fn attribute(self, name: &str) -> Option<&'a str> {
        self.0
            .attributes()
            .find(|attribute| attribute.name().eq_ignore_ascii_case(name))
            .map(|found| found.value())
    }

    /// The trimmed text of a child.
    pub fn field(self, name: &'static str) -> Option<&'a str> {
        self.child(name)
            .map(|child| child.0.text().unwrap_or_default().trim())
    }

    /// All the text inside. An element in it, such as OpenFLAP's `<br/>`, breaks the line.
    pub fn text(self) -> String {
        let inside = self
            .0
            .descendants()
            .skip(1)
            .filter(|node| node.is_element() || node.is_text());
        inside
            .map(|node| node.text().filter(|_| node.is_text()).unwrap_or("\n"))
            .collect()
    }

    /// The input from this element on.
    pub fn at(self) -> &'a str {
        &self.0.document().input_text()[self.0.range().start..]
    }

    pub fn name(self) -> String {
        quoted(self.0.tag_name().name())
    }
}
