//! The table of formats: their names, and the functions that recognise, read and write them.
//!
//! A new format is a module of its own and one entry at the end of this table.

use std::str::FromStr;

use serde::{Deserialize, Serialize};

use super::options::WriteOptions;
use super::source::{Source, unknown_name};
use super::{
    att, dot, edge_list, fasta, fastq, gfa, jflap, json, pcre, regex, table, text, tikz, tuple,
    words,
};
use crate::automaton::Nfa;
use crate::error::{Error, Result};

/// All that the rest of the crate knows about one format.
pub(super) struct Entry {
    name: &'static str,
    title: &'static str,
    /// Other names and file extensions. The first is the usual extension.
    aliases: &'static [&'static str],
    /// Whether a text begins as only this format does. Formats without such a mark are told apart
    /// in `detect`.
    opens: Option<fn(&str) -> bool>,
    pub read: Reader,
    pub writer: Option<Writer>,
}

pub(super) type Reader = fn(&mut Source) -> Result<Nfa>;

/// An entry without its reader and writer. The page's own module looks at nothing else, so it is
/// linked without them.
pub(super) struct Marks {
    name: &'static str,
    title: &'static str,
    aliases: &'static [&'static str],
    pub opens: Option<fn(&str) -> bool>,
    is_writable: bool,
}

impl Entry {
    const fn marks(self) -> Marks {
        Marks {
            name: self.name,
            title: self.title,
            aliases: self.aliases,
            opens: self.opens,
            is_writable: self.writer.is_some(),
        }
    }
}

pub(super) struct Writer {
    pub write: fn(&Nfa, &WriteOptions) -> Result<String>,
    /// Whether the text can state an order of the alphabet other than the default.
    pub keeps_order: bool,
}

/// Defines `Format` and its tables from one list, so that they cannot disagree.
macro_rules! formats {
    ($($(#[$doc:meta])* $variant:ident => $entry:expr,)*) => {
        /// A way to write an automaton down.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
        #[serde(rename_all = "kebab-case")]
        #[non_exhaustive]
        pub enum Format {
            $($(#[$doc])* $variant,)*
        }

        impl Format {
            /// Every format. All can be read, and [`Format::is_writable`] tells which can be
            /// written.
            pub const ALL: &'static [Format] = &[$(Self::$variant),*];

            pub(super) fn entry(self) -> &'static Entry {
                match self {
                    $(Self::$variant => const { &$entry },)*
                }
            }

            pub(super) fn marks(self) -> &'static Marks {
                match self {
                    $(Self::$variant => const { &$entry.marks() },)*
                }
            }
        }
    };
}

formats! {
    /// The project's own: `start:`, `accept:` and lines of `from label to`.
    Text => Entry {
        name: "text",
        title: "Wheeler Playground text",
        aliases: &["txt"],
        opens: None,
        read: text::read,
        writer: Some(Writer { write: |nfa, _| Ok(text::write_text(nfa)), keeps_order: true }),
    },
    /// A regular expression.
    Regex => Entry {
        name: "regex",
        title: "Regular expression",
        aliases: &["regex", "re", "regexp"],
        opens: None,
        read: regex::read,
        writer: None,
    },
    /// `n m source finals`, then the transitions, then the final states.
    EdgeList => Entry {
        name: "edge-list",
        title: "Edge list",
        aliases: &["edges", "edgelist", "edge_list"],
        opens: Some(edge_list::opens),
        read: edge_list::read,
        writer: Some(Writer {
            write: |nfa, options| edge_list::write(nfa, options.sentinel),
            keeps_order: false,
        }),
    },
    /// The XML of JFLAP 4 to 8.
    Jflap => Entry {
        name: "jflap",
        title: "JFLAP",
        aliases: &["jff", "xml"],
        opens: Some(jflap::opens),
        read: jflap::read,
        writer: Some(Writer {
            write: |nfa, options| jflap::write(nfa, &options.positions),
            keeps_order: false,
        }),
    },
    /// Graphviz.
    Dot => Entry {
        name: "dot",
        title: "Graphviz DOT",
        aliases: &["dot", "gv", "graphviz"],
        opens: Some(dot::opens_graph),
        read: dot::read,
        writer: Some(Writer {
            write: |nfa, options| Ok(dot::write(nfa, &options.positions)),
            keeps_order: true,
        }),
    },
    /// A transition table as CSV, TSV, Markdown, LaTeX or aligned text.
    Table => Entry {
        name: "table",
        title: "Transition table",
        aliases: &["csv", "tsv", "md", "markdown"],
        opens: Some(table::opens),
        read: table::read,
        writer: Some(Writer { write: |nfa, _| table::write(nfa), keeps_order: false }),
    },
    /// JSON or a Python literal, as automata-lib, PySimpleAutomata and Automatarium lay it out.
    Json => Entry {
        name: "json",
        title: "JSON",
        aliases: &["json", "py", "python", "automatarium"],
        opens: Some(json::opens),
        read: json::read,
        writer: Some(Writer { write: |nfa, _| Ok(json::write(nfa)), keeps_order: true }),
    },
    /// AT&T and OpenFst text.
    Att => Entry {
        name: "att",
        title: "AT&T text",
        aliases: &["att", "at&t", "fst", "fsa", "openfst"],
        opens: None,
        read: att::read,
        writer: Some(Writer { write: |nfa, _| att::write(nfa), keeps_order: false }),
    },
    /// A regular expression as programmers write it.
    Pcre => Entry {
        name: "pcre",
        title: "Programmer's regex",
        aliases: &["pcre"],
        opens: None,
        read: pcre::read,
        writer: None,
    },
    /// A finite language, with one word on each line.
    Words => Entry {
        name: "words",
        title: "Word list",
        aliases: &["words", "wordlist"],
        opens: None,
        read: words::read,
        writer: None,
    },
    /// The set of the sequences in a FASTA file.
    Fasta => Entry {
        name: "fasta",
        title: "FASTA",
        aliases: &["fa", "fna", "faa", "fas", "afa"],
        opens: Some(fasta::opens),
        read: fasta::read,
        writer: None,
    },
    /// The walks through a sequence graph in GFA 1.
    Gfa => Entry {
        name: "gfa",
        title: "GFA",
        aliases: &["gfa", "gfa1"],
        opens: Some(gfa::opens),
        read: gfa::read,
        writer: None,
    },
    /// A picture drawn with TikZ's `automata` library.
    Tikz => Entry {
        name: "tikz",
        title: "TikZ picture",
        aliases: &["tex", "latex"],
        opens: Some(tikz::opens),
        read: tikz::read,
        writer: None,
    },
    /// The set of the sequences in a FASTQ file.
    Fastq => Entry {
        name: "fastq",
        title: "FASTQ",
        aliases: &["fq"],
        opens: Some(fastq::opens),
        read: fastq::read,
        writer: None,
    },
    /// A textbook's definition, with `Q = {p, q}` and `δ(p, a) = q`.
    Tuple => Entry {
        name: "tuple",
        title: "5-tuple",
        aliases: &["tuple", "5-tuple"],
        opens: None,
        read: tuple::read,
        writer: None,
    },
}

impl Format {
    /// The name in flags, links and JSON.
    pub fn name(self) -> &'static str {
        self.marks().name
    }

    /// The name for people.
    pub fn title(self) -> &'static str {
        self.marks().title
    }

    /// The usual end of a file's name, without the dot.
    pub fn extension(self) -> &'static str {
        self.aliases()[0]
    }

    /// Whether [`write`](super::write) can produce this format. It takes constant time.
    ///
    /// ```
    /// use wheeler::format::Format;
    ///
    /// assert!(Format::Dot.is_writable() && !Format::Fasta.is_writable());
    /// ```
    pub fn is_writable(self) -> bool {
        self.marks().is_writable
    }

    /// Whether its symbols are bases or amino acids, which may be written in either case.
    pub(crate) fn is_biological(self) -> bool {
        matches!(self, Format::Fasta | Format::Fastq | Format::Gfa)
    }

    /// The error for writing in a format that is only read.
    pub(crate) fn unwritable(self) -> Error {
        Error::new(format!("an automaton cannot be written as {}", self.name()))
    }

    /// The file extensions and other names that mean this format.
    pub(crate) fn aliases(self) -> &'static [&'static str] {
        self.marks().aliases
    }

    /// The formats that have a writer.
    pub(crate) fn writable() -> impl Iterator<Item = Format> {
        let all = Self::ALL.iter().copied();
        all.filter(|format| format.is_writable())
    }

    /// The names of `formats` with commas between them, for a message.
    pub(crate) fn names(formats: impl IntoIterator<Item = Format>) -> String {
        let names: Vec<&str> = formats.into_iter().map(Format::name).collect();
        names.join(", ")
    }

    /// The format with this name or alias, in any letter case.
    pub(super) fn named(name: &str) -> Option<Format> {
        let same = |known: &str| known.eq_ignore_ascii_case(name);
        Self::ALL
            .iter()
            .copied()
            .find(|format| same(format.name()) || format.aliases().iter().copied().any(same))
    }
}

impl FromStr for Format {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        let known = Self::ALL.iter().map(|format| format.name());
        Self::named(name.trim()).ok_or_else(|| unknown_name("format", name, known))
    }
}
