//! The lines of GFA 1: segments (`S`), links (`L`), and paths (`P`, `W`).

use rustc_hash::{FxHashMap, FxHashSet};

use super::graph::{Link, SequenceGraph, Span, Strand};
use crate::error::{Error, Result};
use crate::format::pairing::Pairing;
use crate::format::source::{Source, content_lines, is_number, quoted};

pub(super) const JOB: &str = "the GFA file";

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
        graph: SequenceGraph {
            names: Vec::new(),
            sequences: Vec::new(),
            pairing: Pairing::Dna,
            links: Vec::new(),
            paths: Vec::new(),
        },
        segments: FxHashMap::default(),
        overlaps: FxHashMap::default(),
        links: FxHashSet::default(),
        open_links: Vec::new(),
        doubts: Default::default(),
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
    let sequences = &parser.graph.sequences;
    let has = |base: [char; 2]| sequences.iter().any(|sequence| sequence.contains(base));
    if has(['U', 'u']) && !has(['T', 't']) {
        parser.graph.pairing = Pairing::Rna;
    }
    for line in content_lines(source.text).filter(|line| kind(line) == "L") {
        parser.link(line)?;
    }
    for line in content_lines(source.text) {
        match kind(line) {
            "P" => parser.path(line)?,
            "W" => parser.walk(line)?,
            _ => {}
        }
    }
    parser.close_open_links()?;
    let Parser { graph, doubts, .. } = parser;
    for doubt in doubts.into_iter().flatten() {
        source.note(doubt);
    }
    if let Some(kind) = skipped {
        source.note(format!("Lines of the kind {} are ignored.", quoted(kind)));
    }
    Ok(graph)
}

fn kind(line: &str) -> &str {
    line.split_ascii_whitespace().next().unwrap_or_default()
}

/// The fields after the kind of a line. Only the name of a path may have a space, between tabs.
fn split_fields(line: &str) -> impl Iterator<Item = &str> {
    let by_tabs = line.starts_with("P\t") && line[2..].contains('\t');
    let fields = line.split(move |c| c == '\t' || (c == ' ' && !by_tabs));
    fields
        .map(str::trim)
        .filter(|field| !field.is_empty())
        .skip(1)
}

/// The steps of `1+,2-;3+`, each with whether a jump follows it. A name may have a comma.
fn split_steps(steps: &str) -> impl Iterator<Item = (&str, bool)> {
    let mut rest = steps;
    std::iter::from_fn(move || {
        let is_end = |pair: &[u8]| matches!(pair, [b'+' | b'-', b',' | b';']);
        let Some(sign_at) = rest.as_bytes().windows(2).position(is_end) else {
            return Some((std::mem::take(&mut rest), false)).filter(|(step, _)| !step.is_empty());
        };
        let (step, after) = rest.split_at(sign_at + 1);
        rest = &after[1..];
        Some((step, after.starts_with(';')))
    })
}

struct Parser<'a, 's> {
    source: &'s Source<'a>,
    graph: SequenceGraph<'a>,
    segments: FxHashMap<&'a str, u32>,
    /// The first overlap of each link, on both strands. It is `None` while only `*` is given.
    overlaps: FxHashMap<Span, Option<usize>>,
    /// The links of `graph`, so that none is added twice.
    links: FxHashSet<Link>,
    /// The links that have `*` for their overlap, which a path may yet give.
    open_links: Vec<Span>,
    /// For each kind of [`Doubt`], the note about its first example.
    doubts: [Option<String>; 5],
}

#[derive(Clone, Copy)]
enum Doubt {
    Open,
    NotShared,
    TwoOverlaps,
    NoLink,
    PathOverlap,
}

impl<'a> Parser<'a, '_> {
    fn version_2(&self, line: &str) -> Error {
        let cause = "this is GFA 2, a format that is not read";
        self.source.error(line, cause, "Convert it to GFA 1.")
    }

    /// The first `N` fields after the kind of the line. `shape` shows them to the user.
    fn fields<const N: usize>(&self, line: &'a str, shape: &str) -> Result<[&'a str; N]> {
        let mut rest = split_fields(line);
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
        let span = Span { from, to };
        if overlap != "*" {
            let overlap = self.overlap(overlap, span)?;
            return self.add_link(Link { span, overlap });
        }
        for span in [span, span.mirrored()] {
            self.overlaps.entry(span).or_default();
        }
        self.open_links.push(span);
        self.source.check_growth(&self.open_links, JOB)
    }

    /// Adds `link` and its mirror image, unless they are there.
    fn add_link(&mut self, link: Link) -> Result<()> {
        if self.links.contains(&link) {
            return Ok(());
        }
        if !self.graph.shares(link) {
            self.doubt(Doubt::NotShared, link.span);
        }
        for span in [link.span, link.span.mirrored()] {
            let known = self.overlaps.entry(span).or_default();
            if *known.get_or_insert(link.overlap) != link.overlap {
                self.doubt(Doubt::TwoOverlaps, span);
            }
            if self.links.insert(Link { span, ..link }) {
                self.graph.links.push(Link { span, ..link });
            }
        }
        self.source.check_growth(&self.graph.links, JOB)
    }

    fn close_open_links(&mut self) -> Result<()> {
        for span in std::mem::take(&mut self.open_links) {
            if self.overlaps[&span].is_none() {
                self.doubt(Doubt::Open, span);
                self.add_link(Link { span, overlap: 0 })?;
            }
        }
        Ok(())
    }

    fn doubt(&mut self, doubt: Doubt, span: Span) {
        let names = &self.graph.names;
        self.doubts[doubt as usize].get_or_insert_with(|| {
            let [from, to] = [span.from, span.to].map(|strand| quoted(names[strand.segment()]));
            match doubt {
                Doubt::Open => {
                    "A link that leaves its overlap open, with “*”, is read as having none.".into()
                }
                Doubt::NotShared => format!(
                    "The segments {from} and {to} have different bases in their overlap. Those of \
                     the segment that comes first are read."
                ),
                Doubt::TwoOverlaps => {
                    format!("The link from {from} to {to} has two overlaps, and both are read.")
                }
                Doubt::NoLink => {
                    format!("A path steps from {from} to {to}, where no link is, so one is added.")
                }
                Doubt::PathOverlap => format!(
                    "A path gives {from} and {to} an overlap that they do not have, so the link's \
                     is read."
                ),
            }
        });
    }

    fn overlap(&self, field: &str, span: Span) -> Result<usize> {
        let fault = match plain_match(field) {
            None => "is not a plain match",
            Some(overlap) if self.fits(Link { span, overlap }) => return Ok(overlap),
            Some(_) => "is longer than a segment that it joins",
        };
        let cause = format!("the overlap {} {fault}", quoted(field));
        let remedy = "Give the number of shared bases, as in 0M or 31M.";
        Err(self.source.error(field, cause, remedy))
    }

    fn fits(&self, Link { span, overlap }: Link) -> bool {
        overlap <= self.graph.length(span.from) && overlap <= self.graph.length(span.to)
    }

    /// A path lists its steps as `1+,2-`, and may list the overlaps between them.
    fn path(&mut self, line: &'a str) -> Result<()> {
        let [_, steps] = self.fields(line, "P name 1+,2+ *")?;
        let overlaps = split_fields(line).nth(2).unwrap_or("*");
        // Some programs list the length of each step here, which is one entry more.
        let is_listed =
            overlaps != "*" && overlaps.split(',').count() + 1 == split_steps(steps).count();
        let mut overlaps = overlaps.split(',').filter(|_| is_listed);
        let mut path = None;
        let mut overlap = None;
        for (step, jumps) in split_steps(steps) {
            let sign_at = step.char_indices().last().map_or(0, |(at, _)| at);
            let strand = self.strand(&step[..sign_at], &step[sign_at..], "path")?;
            path = Some(self.extend(path, strand, overlap)?);
            overlap = overlaps.next().filter(|&overlap| overlap != "*");
            if jumps {
                self.add_path(path.take())?;
            }
        }
        self.add_path(path)
    }

    /// A walk lists its steps as `>1<2`.
    fn walk(&mut self, line: &'a str) -> Result<()> {
        const SIGNS: [char; 2] = ['>', '<'];
        let [.., steps] = self.fields::<6>(line, "W sample 0 name * * >1>2")?;
        let mut path = None;
        for (sign, name) in steps.matches(SIGNS).zip(steps.split(SIGNS).skip(1)) {
            let strand = self.strand(name, sign, "walk")?;
            path = Some(self.extend(path, strand, None)?);
        }
        if path.is_none() {
            return Err(self
                .source
                .error(steps, "the walk has no step", "Write it as >1>2."));
        }
        self.add_path(path)
    }

    /// `path` with one more step, for which it makes sure of a link.
    fn extend(&mut self, path: Option<Span>, to: Strand, overlap: Option<&str>) -> Result<Span> {
        let Some(path) = path else {
            return Ok(Span { from: to, to });
        };
        let span = Span { from: path.to, to };
        let is_linked = self.overlaps.contains_key(&span);
        if !is_linked {
            self.doubt(Doubt::NoLink, span);
        }
        let stated = overlap.and_then(plain_match);
        let link = stated.map(|overlap| Link { span, overlap });
        match link.filter(|&link| self.fits(link)) {
            Some(link) if self.links.contains(&link) => {}
            Some(link) if self.graph.shares(link) => self.add_link(link)?,
            _ if !is_linked => self.add_link(Link { span, overlap: 0 })?,
            _ if overlap.is_some() => self.doubt(Doubt::PathOverlap, span),
            _ => {}
        }
        Ok(Span { to, ..path })
    }

    fn add_path(&mut self, path: Option<Span>) -> Result<()> {
        self.graph.paths.extend(path);
        self.source.check_growth(&self.graph.paths, JOB)
    }
}

/// The length of an overlap such as `31M` or `31=`. One too long to count is `usize::MAX`.
fn plain_match(cigar: &str) -> Option<usize> {
    let digits = cigar.strip_suffix(['M', 'm', '='])?;
    is_number(digits).then(|| digits.parse().unwrap_or(usize::MAX))
}
