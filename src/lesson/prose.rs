//! A slide's Markdown as a flat list of blocks. Nothing in it can run or be loaded: raw HTML stays
//! text, and an image becomes a link.

use pulldown_cmark::{Event, Parser, Tag, TagEnd};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Block {
    pub kind: BlockKind,
    /// How many lists it is in.
    pub depth: usize,
    /// The bullet or number, if it opens an item of a list.
    pub marker: Option<String>,
    pub is_quoted: bool,
    pub spans: Vec<Span>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum BlockKind {
    #[default]
    Paragraph,
    Heading,
    Code,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Span {
    pub text: String,
    pub is_bold: bool,
    pub is_italic: bool,
    pub is_code: bool,
    pub link: Option<String>,
}

/// Where the parser is.
#[derive(Default)]
struct Reader {
    blocks: Vec<Block>,
    open: Block,
    /// For each list that it is in, the next number.
    lists: Vec<Option<u64>>,
    quotes: usize,
    bold: usize,
    italic: usize,
    link: Option<String>,
}

pub(super) fn blocks(markdown: &str) -> Vec<Block> {
    let mut reader = Reader::default();
    for event in Parser::new(markdown) {
        match event {
            Event::Start(tag) => reader.start(tag),
            Event::End(tag) => reader.end(tag),
            Event::Text(text) | Event::Html(text) | Event::InlineHtml(text) => {
                reader.write(&text, false);
            }
            Event::Code(text) => reader.write(&text, true),
            Event::SoftBreak => reader.write(" ", false),
            Event::HardBreak => reader.write("\n", false),
            _ => {}
        }
    }
    reader.close_block();
    reader.blocks
}

/// The text of a heading, without its markup. `line` has its `#` signs.
pub(super) fn heading_text(line: &str) -> String {
    let spans = blocks(line).into_iter().flat_map(|block| block.spans);
    spans.map(|span| span.text).collect()
}

/// `text` as one line of Markdown that shows it as it is.
pub(super) fn escaped(text: &str) -> String {
    let mut line = String::new();
    for character in text.trim().chars() {
        if r"\`*_[]<>#&~".contains(character) {
            line.push('\\');
        }
        line.push(if character.is_control() {
            ' '
        } else {
            character
        });
    }
    line
}

fn is_safe(address: &str) -> bool {
    let starts = ["#", "http://", "https://", "mailto:"];
    starts.iter().any(|start| address.starts_with(start))
}

impl Reader {
    fn start(&mut self, tag: Tag) {
        match tag {
            Tag::Strong => self.bold += 1,
            Tag::Emphasis => self.italic += 1,
            Tag::Link { dest_url, .. } | Tag::Image { dest_url, .. } => {
                self.link = is_safe(&dest_url).then(|| dest_url.into_string());
            }
            Tag::BlockQuote(_) => {
                self.close_block();
                self.quotes += 1;
            }
            Tag::List(first) => {
                self.close_block();
                self.lists.push(first);
            }
            Tag::Item => {
                self.open.marker = Some(match self.lists.last_mut() {
                    Some(Some(number)) => format!("{}.", std::mem::replace(number, *number + 1)),
                    _ => "•".into(),
                });
            }
            Tag::Heading { .. } => self.open_block(BlockKind::Heading),
            Tag::CodeBlock(_) => self.open_block(BlockKind::Code),
            _ => self.open_block(BlockKind::Paragraph),
        }
    }

    fn end(&mut self, tag: TagEnd) {
        match tag {
            TagEnd::Strong => self.bold -= 1,
            TagEnd::Emphasis => self.italic -= 1,
            TagEnd::Link | TagEnd::Image => self.link = None,
            TagEnd::BlockQuote(_) => self.quotes -= 1,
            TagEnd::List(_) => {
                self.lists.pop();
                self.open.marker = None;
            }
            _ => self.close_block(),
        }
    }

    fn open_block(&mut self, kind: BlockKind) {
        self.close_block();
        self.open.kind = kind;
    }

    fn close_block(&mut self) {
        if !self.open.spans.is_empty() {
            self.open.depth = self.lists.len();
            self.open.is_quoted = self.quotes > 0;
            self.blocks.push(std::mem::take(&mut self.open));
        }
        self.open.kind = BlockKind::Paragraph;
    }

    fn write(&mut self, text: &str, is_code: bool) {
        let style = (self.bold > 0, self.italic > 0, is_code, &self.link);
        // A term of the glossary is found only within one span.
        if let Some(last) = self.open.spans.last_mut()
            && (last.is_bold, last.is_italic, last.is_code, &last.link) == style
        {
            last.text += text;
            return;
        }
        self.open.spans.push(Span {
            text: text.into(),
            is_bold: self.bold > 0,
            is_italic: self.italic > 0,
            is_code,
            link: self.link.clone(),
        });
    }
}
