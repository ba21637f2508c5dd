//! Which graph a document's text stands for.

use serde::{Deserialize, Serialize};

use crate::error::Result;
use crate::format::{self, Format, Parsed, ReadOptions};
use crate::graph::GraphKind;

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum GraphChoice {
    /// A list of strings stands for its trie, and GFA for the graph that it gives.
    #[default]
    Usual,
    /// As the command reads it without `--graph`: those two stand for their minimum DFA. This holds
    /// for an exercise or an arranged drawing that names no graph, since it is about that DFA.
    AsRead,
    Chosen(GraphKind),
}

impl GraphChoice {
    /// The choice that a link's or a file's `graph` and `k` make. A de Bruijn graph with no k has 3.
    pub(crate) fn named(graph: Option<&str>, k: Option<u32>) -> Result<Self> {
        Ok(match graph {
            None => GraphChoice::Usual,
            Some(name @ "de-bruijn") => GraphChoice::Chosen(GraphKind::new(name, k.or(Some(3)))?),
            Some(name) => GraphChoice::Chosen(GraphKind::new(name, None)?),
        })
    }

    /// The `graph` and `k` that [`named`](Self::named) takes.
    pub(super) fn name(self) -> (Option<&'static str>, Option<u32>) {
        match self {
            GraphChoice::Chosen(kind @ GraphKind::DeBruijn { k }) => (Some(kind.name()), Some(k)),
            GraphChoice::Chosen(kind) => (Some(kind.name()), None),
            GraphChoice::Usual | GraphChoice::AsRead => (None, None),
        }
    }

    /// What follows a document in a link that makes this choice.
    pub fn parameters(self) -> String {
        match self.name() {
            (Some(graph), Some(k)) => format!("&graph={graph}&k={k}"),
            (Some(graph), None) => format!("&graph={graph}"),
            (None, _) => String::new(),
        }
    }

    /// The graph to make of an input that was read plainly, unless it stays as it is.
    pub fn for_plain(self, parsed: &Parsed) -> Option<GraphKind> {
        match self {
            GraphChoice::Chosen(kind) => Some(kind),
            GraphChoice::Usual if parsed.format == Format::Gfa => Some(GraphKind::Given),
            GraphChoice::Usual if parsed.format != Format::Regex => {
                parsed.sequences().map(|_| GraphKind::Trie)
            }
            GraphChoice::Usual | GraphChoice::AsRead => None,
        }
    }

    /// Reads `text` as the graph that it stands for, and says which that is.
    pub fn read(self, text: &str, options: &ReadOptions) -> Result<(Parsed, Option<GraphKind>)> {
        if let GraphChoice::Chosen(kind) = self {
            return Ok((kind.read(text, options)?, Some(kind)));
        }
        let plain = format::read(text, options)?;
        // The usual graph can be past a limit where the minimum DFA is not.
        if let Some(kind) = self.for_plain(&plain)
            && let Ok(graph) = kind.read(text, options)
        {
            return Ok((graph, Some(kind)));
        }
        Ok((plain, None))
    }
}
