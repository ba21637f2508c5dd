//! How often and where a pattern occurs in the user's strings.

use serde::{Deserialize, Serialize};

use crate::index::{Locator, Match, Strand};
use crate::numbers::{counted, grouped};

/// A string of up to this many letters is shown whole, and a longer one round each match.
const LONGEST_WHOLE: usize = 80;
const CONTEXT: usize = 16;

const MOST_EXCERPTS: usize = 40;

/// A pattern with more matches is only counted.
const MOST_LOCATED: usize = 200_000;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Matches {
    pub count: u64,
    /// How often, in a sentence.
    pub summary: String,
    pub excerpts: Vec<Excerpt>,
    /// What was left out, if anything.
    pub caption: Option<String>,
}

/// A string, or a piece of one, with its matches.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Excerpt {
    pub name: String,
    /// Runs of letters, and whether each lies in a match.
    pub runs: Vec<(String, bool)>,
    /// Where the matches begin, counted from 1.
    pub places: String,
}

impl Matches {
    /// `has_path` says whether the graph has the pattern, which it may though no string does.
    pub(super) fn of(locator: &Locator, pattern: &str, both_strands: bool, has_path: bool) -> Self {
        let count = locator.count(pattern, both_strands);
        let strands = if both_strands {
            ", on either strand"
        } else {
            ""
        };
        let summary = match count {
            0 if has_path => "None of your strings has it: the graph joins pieces of them.".into(),
            0 => "None of your strings has it.".into(),
            1 => format!("Your strings have it once{strands}."),
            _ => format!(
                "Your strings have it {} times{strands}.",
                grouped(count as u64)
            ),
        };
        let mut found = Vec::new();
        if count <= MOST_LOCATED {
            found = locator.locate(pattern, both_strands);
        }

        let string = |found: &Match| locator.sequences().get(found.sequence).unwrap_or_default();
        let is_short = |found: &Match| string(found).1.chars().nth(LONGEST_WHOLE).is_none();
        let groups = found.chunk_by(|a, b| a.sequence == b.sequence && is_short(a));
        let mut excerpts = Vec::new();
        let mut shown = 0;
        for group in groups.take(MOST_EXCERPTS) {
            let (name, letters) = string(&group[0]);
            let window = if is_short(&group[0]) {
                0..LONGEST_WHOLE
            } else {
                group[0].start.saturating_sub(CONTEXT)..group[0].end + CONTEXT
            };
            excerpts.push(Excerpt {
                name: name.into(),
                runs: runs(letters, window, group),
                places: places(group),
            });
            shown += group.len();
        }
        let unlisted = (count - shown) as u64;
        Matches {
            count: count as u64,
            summary,
            excerpts,
            caption: (unlisted > 0)
                .then(|| format!("Not listed: {}.", counted(unlisted, "other place"))),
        }
    }
}

/// The letters of `string` in `window`, with an ellipsis where it cuts the string.
fn runs(string: &str, window: std::ops::Range<usize>, matches: &[Match]) -> Vec<(String, bool)> {
    let mut runs: Vec<(String, bool)> = Vec::new();
    let mut push = |letter: char, is_matched: bool| match runs.last_mut() {
        Some((run, was_matched)) if *was_matched == is_matched => run.push(letter),
        _ => runs.push((letter.into(), is_matched)),
    };
    if window.start > 0 {
        push('…', false);
    }
    for (at, letter) in string.chars().enumerate().skip(window.start) {
        if at == window.end {
            push('…', false);
            break;
        }
        push(
            letter,
            matches
                .iter()
                .any(|found| (found.start..found.end).contains(&at)),
        );
    }
    runs
}

fn places(matches: &[Match]) -> String {
    let place = |found: &Match| {
        let strand = if found.strand == Strand::Forward {
            ""
        } else {
            " (reverse)"
        };
        format!("{}{strand}", grouped(found.start as u64 + 1))
    };
    format!(
        "at {}",
        Vec::from_iter(matches.iter().map(place)).join(", ")
    )
}
