//! A lesson: slides and exercises in one Markdown text.
//!
//! The text is cut into slides line by line, before any Markdown is parsed. So each slide knows its
//! bytes, by which the page edits the text. Only a closed code fence can hide a heading.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::document::Link;
use super::document::link::Parameters;
use super::prose::{Block, blocks, escaped, heading_text};
use super::{Place, stable_hash};
use crate::error::{Error, Result};

/// A whole address is a slide's link only if it has one of these parameters.
const AUTOMATON_KEYS: [&str; 5] = ["doc", "regex", "text", "example", "practice"];

const UNTITLED: &str = "Untitled lesson";

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Lesson {
    pub title: String,
    /// What stands between the title and the first slide.
    pub introduction: Vec<Block>,
    pub slides: Vec<Slide>,
    /// Stands for the links of the exercises, in order. Rewording a lesson does not change it.
    pub fingerprint: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Slide {
    pub title: String,
    /// Its bytes in the lesson's text, with its heading.
    pub source: Range<usize>,
    pub text: Vec<Block>,
    /// The quotations after its link. They are hidden for as long as the link's answer is.
    pub answer: Vec<Block>,
    /// The fragment that it shows, or why that cannot be shown.
    pub link: Option<Result<String>>,
    /// The line of the link, from 1.
    pub line: usize,
    pub is_exercise: bool,
}

struct Line<'a> {
    /// From 1.
    number: usize,
    start: usize,
    text: &'a str,
    is_fenced: bool,
}

impl<'a> Line<'a> {
    fn is_heading(&self, signs: &str) -> bool {
        let rest = self
            .outside_code()
            .and_then(|text| text.strip_prefix(signs));
        rest.is_some_and(|rest| rest.is_empty() || rest.starts_with([' ', '\t']))
    }

    fn outside_code(&self) -> Option<&'a str> {
        let is_code = self.is_fenced || self.text.starts_with("    ");
        (!is_code).then(|| self.text.trim_start_matches('\u{feff}').trim())
    }

    /// The fragment, if the line is a link of the playground.
    fn fragment(&self) -> Option<&str> {
        let text = self.outside_code()?;
        let bracketed = text
            .strip_prefix('<')
            .and_then(|text| text.strip_suffix('>'));
        let (address, fragment) = bracketed.unwrap_or(text).split_once('#')?;
        let is_link = if address.is_empty() {
            let (key, _) = fragment.split_once('=')?;
            !key.is_empty() && key.bytes().all(|byte| byte.is_ascii_lowercase())
        } else {
            // A backslash comes before a `#` that is meant as text.
            let schemes = ["http://", "https://", "file://"];
            let has = |key: &&str| Parameters(fragment).raw(key).is_some_and(|v| !v.is_empty());
            schemes.iter().any(|scheme| address.starts_with(scheme))
                && !address.contains([' ', '\\'])
                && AUTOMATON_KEYS.iter().any(has)
        };
        is_link.then_some(fragment)
    }
}

fn lines(text: &str) -> Vec<Line<'_>> {
    let mut lines = Vec::new();
    let mut start = 0;
    // The line that opened a fence, and its backticks or tildes.
    let mut fence: Option<(usize, &str)> = None;
    for (index, line) in text.split_inclusive('\n').enumerate() {
        lines.push(Line {
            number: index + 1,
            start,
            text: line,
            is_fenced: false,
        });
        start += line.len();
        let trimmed = line.trim();
        let rest = trimmed.trim_start_matches(['`', '~']);
        let signs = &trimmed[..trimmed.len() - rest.len()];
        match fence {
            None if signs.len() >= 3 && !rest.contains('`') => fence = Some((index, signs)),
            // A fence counts only once it is closed, so one that is never closed hides nothing.
            Some((first, opening)) if rest.is_empty() && signs.starts_with(opening) => {
                for line in &mut lines[first..] {
                    line.is_fenced = true;
                }
                fence = None;
            }
            _ => {}
        }
    }
    lines
}

fn prose<'a>(lines: impl IntoIterator<Item = &'a Line<'a>>) -> Vec<Block> {
    blocks(&lines.into_iter().map(|line| line.text).collect::<String>())
}

impl Lesson {
    /// The most bytes that a lesson may have.
    pub const LONGEST: usize = 1_000_000;

    /// Any text is a lesson, though it may have no slide.
    pub fn read(text: &str) -> Self {
        let lines = lines(text);
        let first_slide = lines.iter().position(|line| line.is_heading("##"));
        let (head, body) = lines.split_at(first_slide.unwrap_or(lines.len()));
        let title = head.iter().find(|line| line.is_heading("#"));
        let is_title = |line: &Line| title.is_some_and(|title| title.number == line.number);

        let slides = body.chunk_by(|_, next| !next.is_heading("##"));
        let slides: Vec<Slide> = slides.map(Slide::read).collect();
        let exercises = slides.iter().filter(|slide| slide.is_exercise);
        let links: Vec<&str> = exercises.filter_map(Slide::fragment).collect();
        Lesson {
            title: title.map_or(UNTITLED.into(), |line| {
                heading_text(line.outside_code().unwrap_or_default())
            }),
            introduction: prose(head.iter().filter(|line| !is_title(line))),
            fingerprint: format!("{:016x}", stable_hash(&links.join("\n"))),
            slides,
        }
    }

    /// This and the next two parse no Markdown, so the page can call them.
    pub fn count_slides(text: &str) -> usize {
        lines(text)
            .iter()
            .filter(|line| line.is_heading("##"))
            .count()
    }

    /// The title, with any markup that it has.
    pub fn title_line(text: &str) -> &str {
        let lines = lines(text);
        let mut head = lines.iter().take_while(|line| !line.is_heading("##"));
        let title = head
            .find(|line| line.is_heading("#"))
            .and_then(Line::outside_code);
        title.map_or(UNTITLED, |title| title[1..].trim())
    }

    /// The name under which a browser keeps this text.
    pub fn slot(text: &str) -> String {
        format!("{:016x}", stable_hash(text))
    }

    /// Whether some slide of `text` has a link, which no automaton's file would.
    pub fn is_plainly_one(text: &str) -> bool {
        let lines = lines(text);
        let mut body = lines.iter().skip_while(|line| !line.is_heading("##"));
        body.any(|line| line.fragment().is_some())
    }

    /// The numbers of the slides that are exercises, from 0.
    pub fn exercises(&self) -> impl Iterator<Item = usize> {
        (0..self.slides.len()).filter(|&slide| self.slides[slide].is_exercise)
    }

    /// The link of a slide for one student. Practice with no seed takes one from the name, the
    /// lesson's fingerprint and the exercise's place among the exercises.
    pub fn fragment_for(&self, slide: usize, name: &str) -> Option<String> {
        let fragment = self.slides.get(slide)?.fragment()?;
        if !Link::lacks_seed(fragment) {
            return Some(fragment.into());
        }
        let place = self.exercises().position(|other| other == slide)?;
        let identity = format!("{} {place} {}", self.fingerprint, name_key(name));
        Some(format!("{fragment}&seed={}", stable_hash(&identity) >> 32))
    }

    /// `text` with one more slide at its end.
    pub fn with_slide(text: &str, title: &str, note: &str, fragment: &str) -> String {
        let mut text = format!("{}\n\n## {}\n", text.trim_end(), escaped(title));
        for paragraph in note.lines().filter(|line| !line.trim().is_empty()) {
            text += &format!("\n{}\n", escaped(paragraph));
        }
        if !fragment.is_empty() {
            text += &format!("\n#{fragment}\n");
        }
        text
    }

    /// `text`, which this lesson was read from, with just these slides in this order.
    pub fn rearranged(&self, text: &str, slides: &[usize]) -> String {
        let head = self
            .slides
            .first()
            .map_or(text.len(), |first| first.source.start);
        let mut parts = vec![text[..head].trim_end()];
        for &slide in slides {
            parts.push(text[self.slides[slide].source.clone()].trim_end());
        }
        parts.join("\n\n").trim_start_matches('\n').to_owned() + "\n"
    }
}

/// What two spellings of one name have in common: case and extra spaces do not count.
pub(super) fn name_key(name: &str) -> String {
    let words: Vec<&str> = name.split_whitespace().collect();
    words.join(" ").to_lowercase()
}

impl Slide {
    /// `lines` begin with the heading.
    fn read(lines: &[Line]) -> Self {
        let (heading, body, last) = (&lines[0], &lines[1..], &lines[lines.len() - 1]);
        let mut slide = Slide {
            title: heading_text(heading.outside_code().unwrap_or_default()),
            source: heading.start..last.start + last.text.len(),
            text: Vec::new(),
            answer: Vec::new(),
            link: None,
            line: heading.number,
            is_exercise: false,
        };
        for part in body.split_inclusive(|line| line.fragment().is_some()) {
            for block in prose(part.iter().filter(|line| line.fragment().is_none())) {
                if block.is_quoted && slide.link.is_some() {
                    slide.answer.push(block);
                } else {
                    slide.text.push(block);
                }
            }
            let line = &part[part.len() - 1];
            if let Some(fragment) = line.fragment() {
                slide.set_link(fragment, line.number);
            }
        }
        slide
    }

    fn set_link(&mut self, fragment: &str, line: usize) {
        let fragment = Link::without(fragment, &["embed"]);
        let checked = match self.link {
            None => check(&fragment),
            Some(_) => Err(Error::new("this is the slide's second link")
                .remedy("Give it a slide of its own, with ##.")),
        };
        self.line = line;
        self.is_exercise = checked == Ok(true);
        self.link = Some(
            checked
                .map(|_| fragment)
                .map_err(|error| self.placed(error)),
        );
    }

    pub fn fragment(&self) -> Option<&str> {
        self.link.as_ref()?.as_deref().ok()
    }

    /// The lesson's `text`, with another fragment on the line of this slide's link.
    pub fn with_link(&self, text: &str, fragment: &str) -> String {
        let link = format!("#{fragment}\n");
        let lines = (1..).zip(text.split_inclusive('\n'));
        lines
            .map(|(number, line)| if number == self.line { &link } else { line })
            .collect()
    }

    /// An error in this slide's link, with the line of the lesson.
    pub fn placed(&self, error: Error) -> Error {
        error.unplaced().at(self.line, 1)
    }
}

/// Whether the fragment sets an exercise.
fn check(fragment: &str) -> Result<bool> {
    if Place::is_in(fragment) {
        return Err(Error::new("a slide cannot show a lesson")
            .remedy("Link to it in the text, as [name](#learn)."));
    }
    let link = Link::parse(fragment)?;
    let input = &link.document.source;
    if !input.is_blank() {
        input.graph.read(&input.text, &input.read_options())?;
    }
    Ok(link.ask.is_some())
}
