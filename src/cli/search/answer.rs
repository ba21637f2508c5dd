//! The answer for one pattern: as a sentence, as JSON, or as lines of BED.

use std::fmt::Write;

use serde::Serialize;

use super::Search;
use super::engine::{Ends, Engine};
use super::patterns::Pattern;
use crate::automaton::State;
use crate::cli::output::inert;
use crate::index::Strand;
use crate::numbers::counted;

/// One line of JSON. The names of the fields are public.
#[derive(Serialize)]
pub(super) struct Answer<'a> {
    #[serde(skip_serializing_if = "Option::is_none")]
    name: Option<&'a str>,
    pattern: &'a str,
    occurs: bool,
    accepted: bool,
    /// The first state and the last.
    range: Option<[State; 2]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    strand: Option<Strand>,
    #[serde(flatten)]
    ends: Option<Ends>,
    #[serde(flatten)]
    located: Option<Located<'a>>,
}

#[derive(Serialize)]
struct Located<'a> {
    count: usize,
    matches: Vec<NamedMatch<'a>>,
}

#[derive(Serialize)]
struct NamedMatch<'a> {
    sequence: &'a str,
    start: usize,
    end: usize,
    strand: Strand,
}

impl<'a> Answer<'a> {
    /// With both strands, the states are those of the reverse complement only if it says more.
    pub fn new(engine: &'a Engine, pattern: &'a Pattern, args: &Search) -> Self {
        let (mut found, mut ends) = engine.find(&engine.tokenizer.symbols(&pattern.text));
        let mut strand = Strand::Forward;
        if args.both_strands && !found.accepted {
            let (reverse, its_ends) =
                engine.find(&engine.tokenizer.reverse_complement(&pattern.text));
            if reverse.accepted || (reverse.occurs && !found.occurs) {
                (found, ends, strand) = (reverse, its_ends, Strand::Reverse);
            }
        }
        let located = engine.locator().filter(|_| args.locate).map(|locator| {
            let matches = locator.locate(&pattern.text, args.both_strands);
            let named = matches.iter().map(|found| NamedMatch {
                sequence: &locator.sequences().names[found.sequence],
                start: found.start,
                end: found.end,
                strand: found.strand,
            });
            Located {
                count: matches.len(),
                matches: named.collect(),
            }
        });
        Answer {
            name: pattern.name,
            pattern: &pattern.text,
            occurs: found.occurs,
            accepted: found.accepted,
            range: found.range.map(|range| [range.start, range.end - 1]),
            strand: (args.both_strands && found.occurs).then_some(strand),
            ends: ends.filter(|_| engine.has_chosen_graph),
            located,
        }
    }

    /// Whether it counts as found for the exit status.
    pub fn is_found(&self) -> bool {
        self.located
            .as_ref()
            .map_or(self.occurs, |located| located.count > 0)
    }

    /// Whether the plain output speaks of states.
    pub fn shows_states(&self) -> bool {
        self.located.is_none() && self.occurs && (self.range.is_some() || self.ends.is_some())
    }

    /// Adds its lines to `output`.
    pub fn write(&self, as_json: bool, output: &mut String) {
        let line = match &self.located {
            _ if as_json => super::to_json(self),
            Some(located) => return self.write_bed(located, output),
            None => self.in_words(),
        };
        *output += &inert(&line);
        output.push('\n');
    }

    fn shown_pattern(&self) -> &str {
        if self.pattern.is_empty() {
            "ε"
        } else {
            self.pattern
        }
    }

    /// BED6: the sequence, the start, the end, a name, a score and the strand.
    fn write_bed(&self, located: &Located, output: &mut String) {
        let name = self.name.unwrap_or(self.shown_pattern());
        let name = inert(&name.replace(char::is_whitespace, ""));
        for NamedMatch {
            sequence,
            start,
            end,
            strand,
        } in &located.matches
        {
            let sign = match strand {
                Strand::Forward => '+',
                Strand::Reverse => '-',
            };
            let sequence = inert(sequence);
            writeln!(output, "{sequence}\t{start}\t{end}\t{name}\t0\t{sign}")
                .expect("a string has room");
        }
    }

    fn in_words(&self) -> String {
        let name = self.name.map(|name| format!("{name} ")).unwrap_or_default();
        let outcome = if self.accepted {
            "occurs as a whole word"
        } else if self.occurs {
            "occurs"
        } else {
            "does not occur"
        };
        let strand = match self.strand {
            Some(Strand::Reverse) => ", on the reverse strand",
            _ => "",
        };
        let range = match self.range {
            Some([first, last]) if first == last => format!(" (state {first})"),
            Some([first, last]) => format!(" (states {first} to {last})"),
            None => String::new(),
        };
        let pattern = self.shown_pattern();
        let Some(ends) = self.ends.as_ref().filter(|_| self.occurs) else {
            return format!("{name}{pattern}: {outcome}{strand}{range}");
        };
        let place = match (self.range, &ends.ranges) {
            (Some([first, last]), _) if first == last => {
                format!(" (rank {first} in Wheeler order)")
            }
            (Some([first, last]), _) => format!(" (ranks {first} to {last} in Wheeler order)"),
            (None, Some(ranges)) => {
                let chains = counted(ranges.len() as u64, "chain");
                format!(" (in {} of {chains})", ranges.iter().flatten().count())
            }
            (None, None) => String::new(),
        };
        let states = counted(ends.states as u64, "state");
        format!("{name}{pattern}: {outcome}{strand}, and ends at {states}{place}")
    }
}
