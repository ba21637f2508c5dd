//! What `sort --partial` adds: the blocks, the Hasse diagram, the chains and the width.

use serde::Serialize;

use super::NamedStates;
use crate::automaton::Nfa;
use crate::error::Result;
use crate::format::{Note, show_order};
use crate::graph::PartialOrder;
use crate::limits::Limits;
use crate::numbers::{counted, grouped};

/// The plain output lists no longer Hasse diagram.
const LISTED_COVERS: usize = 1000;

pub(super) struct Partial {
    order: PartialOrder,
    /// Absent if there are too many.
    covers: Option<Vec<[u32; 2]>>,
}

/// The fields that `--json` gains. Its formatter would quote a `u32`, so indices are `usize`.
#[derive(Serialize)]
pub(super) struct Report<'a> {
    blocks: Vec<NamedStates<'a>>,
    covers: Option<Vec<[usize; 2]>>,
    chains: Vec<Vec<usize>>,
    width: usize,
}

impl Partial {
    pub fn new(nfa: &Nfa, limits: &Limits, notes: &mut Vec<Note>) -> Result<Self> {
        let order = PartialOrder::of(nfa, limits)?;
        let covers = order.covers(limits);
        if let Err(error) = &covers {
            notes.push(Note::new(format!(
                "The covers are left out, since {}. --max-states raises the limit.",
                error.cause
            )));
        }
        let covers = covers.ok();
        Ok(Partial { order, covers })
    }

    pub fn report<'a>(&'a self, nfa: &'a Nfa) -> Report<'a> {
        let index = |block: u32| block as usize;
        let indices = |chain: &[u32]| chain.iter().copied().map(index).collect();
        let covers = self.covers.as_ref();
        Report {
            blocks: self
                .order
                .blocks()
                .map(|states| NamedStates { nfa, states })
                .collect(),
            covers: covers.map(|covers| covers.iter().map(|cover| cover.map(index)).collect()),
            chains: self.order.chains().map(indices).collect(),
            width: self.order.width(),
        }
    }

    pub fn lines(&self, nfa: &Nfa) -> Vec<String> {
        let show = |states: &[u32]| {
            let names = states.iter().map(|&state| nfa.name(state));
            let shown: Vec<String> = names.map(|name| show_order(&[name])).collect();
            match &shown[..] {
                [only] => only.clone(),
                _ => format!("{{{}}}", shown.join(", ")),
            }
        };
        let names: Vec<String> = self.order.blocks().map(show).collect();
        let ascending = |blocks: &[u32]| {
            let blocks: Vec<&str> = blocks
                .iter()
                .map(|&block| &*names[block as usize])
                .collect();
            blocks.join(" < ")
        };

        let blocks = counted(names.len() as u64, "block");
        let width = grouped(self.order.width() as u64);
        let mut lines = vec![format!("  Partial order: width {width}, with {blocks}")];
        for (number, chain) in (1..).zip(self.order.chains()) {
            lines.push(format!("  Chain {number}: {}", ascending(chain)));
        }
        match self.covers.as_deref() {
            None | Some([]) => {}
            Some(covers) if covers.len() > LISTED_COVERS => {
                let edges = counted(covers.len() as u64, "edge");
                lines.push(format!("  Hasse diagram: {edges}, which --json lists"));
            }
            Some(covers) => {
                let edges: Vec<String> = covers.iter().map(|cover| ascending(cover)).collect();
                lines.push(format!("  Hasse diagram: {}", edges.join("; ")));
            }
        }
        lines
    }
}
