//! The choice of which automaton an input stands for.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use super::strings;
use crate::error::{Error, Result};
use crate::format::{self, Format, Parsed, ReadOptions};
use crate::language::Method;
use crate::language::analysis::Language;
use crate::limits::Limits;

/// Which automaton an input stands for.
///
/// The last four are for a list of strings. Each of them has the start `ε`, and accepts where a
/// string ends.
///
/// ```
/// use wheeler::format::ReadOptions;
/// use wheeler::graph::GraphKind;
///
/// let graph = GraphKind::DeBruijn { k: 2 }.read("GATTACA\nCAT", &ReadOptions::default())?.nfa;
/// assert_eq!(graph.state_count(), 9);
/// assert_eq!(graph.state_name(3).as_deref(), Some("AT"));
/// # Ok::<(), wheeler::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum GraphKind {
    /// The automaton as it is written. For GFA, a start and a state for each base.
    Given,
    /// The trimmed minimum DFA.
    Minimal,
    /// A state for each position in each string, such as `read2:5`.
    Paths,
    /// A state for each distinct prefix.
    Trie,
    /// A state for the last `k` letters of each prefix, or for all of a shorter one.
    DeBruijn {
        /// At least 1.
        k: u32,
    },
    /// A state for each letter in each column of an alignment, such as `T3`.
    Columns,
}

impl GraphKind {
    /// Every kind. The de Bruijn graph has k = 3.
    pub const ALL: &'static [GraphKind] = &[
        GraphKind::Given,
        GraphKind::Minimal,
        GraphKind::Paths,
        GraphKind::Trie,
        GraphKind::DeBruijn { k: 3 },
        GraphKind::Columns,
    ];

    /// The kind with this [`name`](GraphKind::name). Only `de-bruijn` takes a `k`.
    ///
    /// # Errors
    /// If there is no such kind, or `k` is missing, 0 or not wanted.
    pub fn new(name: &str, k: Option<u32>) -> Result<Self> {
        let is_named = |kind: &&GraphKind| kind.name().eq_ignore_ascii_case(name.trim());
        let Some(&kind) = Self::ALL.iter().find(is_named) else {
            let cause = format!("there is no graph called “{}”", name.escape_debug());
            return Err(Error::new(cause).remedy(choose_from(Self::ALL)));
        };
        match (kind, k) {
            (GraphKind::DeBruijn { .. }, Some(k @ 1..)) => Ok(GraphKind::DeBruijn { k }),
            (GraphKind::DeBruijn { .. }, _) => Err(strings::needs_k()),
            (_, None) => Ok(kind),
            (_, Some(_)) => Err(Error::new(format!("the graph “{kind}” has no k"))
                .remedy("Leave k out, or choose de-bruijn.")),
        }
    }

    /// The name in flags and links.
    pub fn name(self) -> &'static str {
        match self {
            GraphKind::Given => "given",
            GraphKind::Minimal => "minimal",
            GraphKind::Paths => "paths",
            GraphKind::Trie => "trie",
            GraphKind::DeBruijn { .. } => "de-bruijn",
            GraphKind::Columns => "columns",
        }
    }

    /// The kinds among [`ALL`](GraphKind::ALL) that `parsed` can stand for, in linear time.
    pub fn suiting(parsed: &Parsed) -> Vec<GraphKind> {
        let suits = |kind: &GraphKind| match kind {
            GraphKind::Given => has_own_graph(parsed),
            GraphKind::Minimal => true,
            GraphKind::Columns => parsed
                .sequences()
                .is_some_and(|sequences| strings::check_alignment(sequences).is_ok()),
            _ => parsed.sequences().is_some(),
        };
        Self::ALL.iter().copied().filter(suits).collect()
    }

    /// Reads `text` as this graph. It is [`format::read`] and then [`of`](GraphKind::of), but
    /// builds no automaton that it would drop.
    ///
    /// # Errors
    /// As those two.
    pub fn read(self, text: &str, options: &ReadOptions) -> Result<Parsed> {
        let mut options = options.clone();
        self.prepare(&mut options);
        self.of(format::read(text, &options)?, &options.limits)
    }

    /// Sets the options for reading an input that goes to [`of`](GraphKind::of) next.
    pub(crate) fn prepare(self, options: &mut ReadOptions) {
        options.graph_is_chosen = self != GraphKind::Minimal;
        options.as_graph &= self != GraphKind::Minimal;
    }

    /// Replaces the automaton of `parsed` by this graph, whose states have names that a person can
    /// read. The order of the alphabet is kept. GFA names its bases only through
    /// [`read`](GraphKind::read), and has numbered states here.
    ///
    /// The graphs of strings take linear time. `Minimal` determinises and minimises.
    ///
    /// # Errors
    /// If the graph does not suit the input, or outgrows `limits`.
    pub fn of(self, mut parsed: Parsed, limits: &Limits) -> Result<Parsed> {
        let alphabet = parsed.nfa.alphabet();
        match (self, parsed.sequences()) {
            (GraphKind::Given, _) if has_own_graph(&parsed) => {}
            (GraphKind::Minimal, _) => return minimal(parsed, limits),
            (GraphKind::Paths, Some(list)) => parsed.nfa = strings::paths(list, alphabet, limits)?,
            (GraphKind::Trie, Some(list)) => parsed.nfa = strings::trie(list, alphabet, limits)?,
            (GraphKind::DeBruijn { k }, Some(list)) => {
                parsed.nfa = strings::de_bruijn(list, k as usize, alphabet, limits)?;
            }
            (GraphKind::Columns, Some(list)) => {
                parsed.nfa = strings::columns(list, alphabet, limits)?;
            }
            _ => return Err(self.unsuited(&parsed)),
        }
        parsed.is_made_up = false;
        Ok(parsed)
    }

    /// The refusal of an input that this graph does not suit.
    pub(crate) fn unsuited(self, parsed: &Parsed) -> Error {
        let needs = match self {
            GraphKind::Given => "GFA, or a file that names its states",
            _ => "a word list, FASTA or FASTQ",
        };
        let format = parsed.format.name();
        let cause = format!("the graph “{self}” needs {needs}, but this is read as {format}");
        Error::new(cause).remedy(choose_from(&GraphKind::suiting(parsed)))
    }
}

fn has_own_graph(parsed: &Parsed) -> bool {
    !parsed.has_made_up_states() || parsed.format == Format::Gfa
}

fn minimal(mut parsed: Parsed, limits: &Limits) -> Result<Parsed> {
    let (format, sequences) = (parsed.format, parsed.sequences.take());
    let language = Language::of_parsed(parsed, Method::Auto, limits);
    Ok(Parsed {
        nfa: language.minimal_nfa()?,
        format,
        notes: language.notes().to_vec(),
        positions: Vec::new(),
        is_made_up: false,
        start_is_guessed: false,
        sequences,
    })
}

fn choose_from(kinds: &[GraphKind]) -> String {
    let names: Vec<&str> = kinds.iter().map(|kind| kind.name()).collect();
    match names[..] {
        [only] => format!("Choose {only}."),
        _ => format!("Choose from {}.", names.join(", ")),
    }
}

/// The name, without any k.
impl fmt::Display for GraphKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.name())
    }
}

/// As [`GraphKind::new`] with no k, so `de-bruijn` is refused.
impl FromStr for GraphKind {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        GraphKind::new(name, None)
    }
}
