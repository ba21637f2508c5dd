//! What the search may spend, and the ways in which it ends without an order.

use super::conflict::Proof;
use crate::error::Error;
use crate::limits::Limits;

/// Why no order was found.
pub(super) enum Stop {
    Conflict(Box<Proof>),
    OutOfSteps,
    OutOfMemory(Error),
}

impl From<Proof> for Stop {
    fn from(proof: Proof) -> Self {
        Stop::Conflict(Box::new(proof))
    }
}

/// A step is about the work of looking at one pair of states or of edges.
pub(super) struct Budget {
    pub steps: u64,
    limits: Limits,
}

impl Budget {
    pub fn new(steps: u64, limits: &Limits) -> Self {
        Budget {
            steps,
            limits: *limits,
        }
    }

    /// Takes `steps`, or nothing if fewer are left.
    pub fn spend(&mut self, steps: u64) -> Result<(), Stop> {
        self.steps = self.steps.checked_sub(steps).ok_or(Stop::OutOfSteps)?;
        Ok(())
    }

    pub fn check_memory(&self, bytes: u64) -> Result<(), Stop> {
        self.limits
            .check_memory(bytes, "ordering the tied states")
            .map_err(Stop::OutOfMemory)
    }
}
