//! The lines of GFA 1: segments (`S`), links (`L`), and paths (`P`, `W`).

use rustc_hash::FxHashMap;

use crate::error::{Error, Result};
use crate::format::source::{Source, content_lines, is_number, quoted};

pub(super) const JOB: &str = "the GFA file";

/// A segment read in one direction. Segment `n` has the forward copy `2n` and the reverse
/// complement `2n + 1`.
#[derive(Clone, Copy)]
pub(super) struct Strand(pub u32);

impl Strand {
    pub fn index(self) -> usize {
        self.0 as usize
    }

    pub fn segment(self) -> usize {
        self.index() / 2
    }

    pub fn is_forward(self) -> bool {
        self.0.is_multiple_of(2)
    }

    pub fn flipped(self) -> Strand {
        Strand(self.0 ^ 1)
    }
}

#[derive(Clone, Copy)]
pub(super) struct Link {
    pub from: Strand,
    pub to: Strand,
    /// How many bases end `from` and also begin `to`. It is at most the length of either.
    pub overlap: usize,
}

#[derive(Default)]
pub(super) struct SequenceGraph<'a> {
    pub names: Vec<&'a str>,
    /// The sequence of each segment: one ASCII letter or more.
    pub sequences: Vec<&'a str>,
    /// Each link of the file, and its mirror image on the other strand.
    pub links: Vec<Link>,
    pub path_starts: Vec<Strand>,
    pub path_ends: Vec<Strand>,
}

/// Whether the first line is a header, a segment or a link, and not a transition of a state that is
/// called H, S or L.
pub(crate) fn opens(text: &str) -> bool {
    let mut lines = content_lines(text).filter(|&line| line != "H");
    let first: Vec<&str> = match lines.next() {
        Some(line) => line.split_ascii_whitespace().take(5).collect(),
        None => return false,
    };
    match first[..] {
        ["H", tag, ..] => matches!(tag.as_bytes(), [_, _, b':', _, b':', ..]),
        ["L", _, "+" | "-", _, "+" | "-"] => true,
        // A rule of a grammar has an arrow here, and a regex has one line and no tabs.
        ["S", name, _, ..] if name.starts_with(char::is_alphanumeric) => {
            let is_text = text.contains("start:");
            text.trim().contains(['\t', '\n'])
                && content_lines(text).take(64).all(is_record)
                && !is_text
        }
        _ => false,
    }
}

/// Whether `line` has a kind of GFA's, and more fields than a transition unless it is a segment.
fn is_record(line: &str) -> bool {
    let mut fields = line.split_ascii_whitespace();
    match fields.next() {
        Some("S" | "H" | "P") => true,
        Some("L" | "W" | "C" | "J" | "E" | "A") => fields.nth(3).is_some(),
        _ => false,
    }
}

pub(super) fn parse<'a>(source: &mut Source<'a>) -> Result<SequenceGraph<'a>> {
    let mut parser = Parser {
        source,
        graph: SequenceGraph::default(),
        segments: FxHashMap::default(),
        open_overlap: false,
    };
    // Links and paths may stand before the segments that they name.
    let mut skipped = None;
    for line in content_lines(source.text) {
        match kind(line) {
            "S" => parser.segment(line)?,
            "H" if line.contains("VN:Z:2") => return Err(parser.version_2(line)),
            "E" => return Err(parser.version_2(line)),
            "H" | "L" | "P" | "W" => {}
            other if other.len() == 1 => skipped = skipped.or(Some(other)),
            other => {
                let cause = format!("{} is not a kind of GFA line", quoted(other));
                return Err(source.error(line, cause, "Begin each line with H, S, L, P or W."));
            }
        }
    }
    if parser.graph.sequences.is_empty() {
        let remedy = "Write a segment as “S name sequence”.";
        return Err(source.error(source.end(), "the GFA file has no segment", remedy));
    }
    for line in content_lines(source.text) {
        match kind(line) {
            "L" => parser.link(line)?,
            "P" => parser.path(line)?,
            "W" => parser.walk(line)?,
            _ => {}
        }
    }
    let Parser {
        graph,
        open_overlap,
        ..
    } = parser;
    if open_overlap {
        source.note("A link that leaves its overlap open, with “*”, is read as having none.");
    }
    if let Some(kind) = skipped {
        source.note(format!("Lines of the kind {} are ignored.", quoted(kind)));
    }
    Ok(graph)
}

fn kind(line: &str) -> &str {
    line.split_ascii_whitespace().next().unwrap_or_default()
}

struct Parser<'a, 's> {
    source: &'s Source<'a>,
    graph: SequenceGraph<'a>,
    segments: FxHashMap<&'a str, u32>,
    /// Whether some link has `*` for its overlap.
    open_overlap: bool,
}

impl<'a> Parser<'a, '_> {
    fn version_2(&self, line: &str) -> Error {
        let cause = "this is GFA 2, a format that is not read";
        self.source.error(line, cause, "Convert it to GFA 1.")
    }

    /// The first `N` fields after the kind of the line. `shape` shows them to the user.
    fn fields<const N: usize>(&self, line: &'a str, shape: &str) -> Result<[&'a str; N]> {
        let mut rest = line.split_ascii_whitespace().skip(1);
        let fields = [(); N].map(|()| rest.next().unwrap_or_default());
        if fields[N - 1].is_empty() {
            let remedy = format!("Write it as “{shape}”.");
            return Err(self
                .source
                .error(line, "this line has too few fields", &remedy));
        }
        Ok(fields)
    }

    fn segment(&mut self, line: &'a str) -> Result<()> {
        let mut fields = line.split_ascii_whitespace().skip(1);
        let name = fields.next().unwrap_or_default();
        let sequence = fields.next().unwrap_or("*");
        if sequence == "*" || sequence.contains(':') {
            let cause = format!("the segment {} has no sequence", quoted(name));
            return Err(self
                .source
                .error(line, cause, "Export the graph with its sequences."));
        }
        if is_number(sequence) && fields.next().is_some() {
            return Err(self.version_2(line));
        }
        if let Some(at) = sequence.find(|c: char| !c.is_ascii_alphabetic()) {
            let cause = format!(
                "the sequence of the segment {} has something that is not a base",
                quoted(name)
            );
            return Err(self
                .source
                .error(&sequence[at..], cause, "Use only letters."));
        }
        let number = self.graph.sequences.len() as u32;
        if self.segments.insert(name, number).is_some() {
            let cause = format!("two segments are called {}", quoted(name));
            return Err(self.source.error(name, cause, "Give each its own name."));
        }
        self.graph.names.push(name);
        self.graph.sequences.push(sequence);
        let limits = &self.source.options.limits;
        limits.check_states(self.graph.sequences.len() as u64, JOB)
    }

    /// `user` is the kind of line that names the segment, for the error.
    fn strand(&self, name: &str, sign: &str, user: &str) -> Result<Strand> {
        let Some(&segment) = self.segments.get(name) else {
            let cause = format!(
                "the {user} names the segment {}, which is missing",
                quoted(name)
            );
            return Err(self.source.error(
                name,
                cause,
                "Add an S line for it, or correct the name.",
            ));
        };
        match sign {
            "+" | ">" => Ok(Strand(2 * segment)),
            "-" | "<" => Ok(Strand(2 * segment + 1)),
            _ => {
                let cause = format!("{} is not an orientation", quoted(sign));
                Err(self.source.error(sign, cause, "Write + or -."))
            }
        }
    }

    fn link(&mut self, line: &'a str) -> Result<()> {
        let [from, from_sign, to, to_sign, overlap] = self.fields(line, "L from + to + 0M")?;
        let from = self.strand(from, from_sign, "link")?;
        let to = self.strand(to, to_sign, "link")?;
        let length = |strand: Strand| self.graph.sequences[strand.segment()].len();
        let overlap = self.overlap(overlap, length(from).min(length(to)))?;
        let mirrored = Link {
            from: to.flipped(),
            to: from.flipped(),
            overlap,
        };
        self.graph
            .links
            .extend([Link { from, to, overlap }, mirrored]);
        self.source.check_growth(&self.graph.links, JOB)
    }

    fn overlap(&mut self, field: &str, longest: usize) -> Result<usize> {
        if field == "*" {
            self.open_overlap = true;
            return Ok(0);
        }
        let fault = match field
            .strip_suffix(['M', 'm'])
            .filter(|digits| is_number(digits))
        {
            None => "is not a plain match",
            Some(digits) => match digits.parse() {
                Ok(length) if length <= longest => return Ok(length),
                _ => "is longer than a segment that it joins",
            },
        };
        let cause = format!("the overlap {} {fault}", quoted(field));
        let remedy = "Give the number of shared bases, as in 0M or 31M.";
        Err(self.source.error(field, cause, remedy))
    }

    /// A path lists its steps as `1+,2-`.
    fn path(&mut self, line: &'a str) -> Result<()> {
        let [_, steps] = self.fields(line, "P name 1+,2+ *")?;
        let strand = |step: Option<&str>| {
            let step = step.unwrap_or(steps);
            let sign_at = step.char_indices().last().map_or(0, |(at, _)| at);
            self.strand(&step[..sign_at], &step[sign_at..], "path")
        };
        let first = strand(steps.split([',', ';']).next())?;
        let last = strand(steps.rsplit([',', ';']).next())?;
        self.add_path(first, last);
        Ok(())
    }

    /// A walk lists its steps as `>1<2`.
    fn walk(&mut self, line: &'a str) -> Result<()> {
        const SIGNS: [char; 2] = ['>', '<'];
        let [.., steps] = self.fields::<6>(line, "W sample 0 name * * >1>2")?;
        let (Some(first_at), Some(last_at)) = (steps.find(SIGNS), steps.rfind(SIGNS)) else {
            return Err(self
                .source
                .error(steps, "the walk has no step", "Write it as >1>2."));
        };
        let strand = |at: usize| {
            let name = steps[at + 1..].split(SIGNS).next().unwrap_or_default();
            self.strand(name, &steps[at..=at], "walk")
        };
        let (first, last) = (strand(first_at)?, strand(last_at)?);
        self.add_path(first, last);
        Ok(())
    }

    fn add_path(&mut self, first: Strand, last: Strand) {
        self.graph.path_starts.push(first);
        self.graph.path_ends.push(last);
    }
}
