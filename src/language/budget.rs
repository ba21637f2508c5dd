//! Counting the work of a search, so that it can be stopped.

use crate::error::Error;

/// How much work a search may still do. Each search says what its unit is.
pub(super) struct Budget {
    left: u64,
}

/// The work asked for is more than the budget has left.
#[derive(Debug)]
pub(super) struct OutOfBudget;

/// Why a search ended without an answer.
#[derive(Debug)]
pub(super) enum Stop {
    OutOfBudget,
    /// It met one of the limits.
    Refused(Error),
}

impl From<OutOfBudget> for Stop {
    fn from(_: OutOfBudget) -> Stop {
        Stop::OutOfBudget
    }
}

impl From<Error> for Stop {
    fn from(error: Error) -> Stop {
        Stop::Refused(error)
    }
}

impl Budget {
    pub fn new(amount: u64) -> Self {
        Budget { left: amount }
    }

    /// More than any search can spend in a century.
    pub fn unlimited() -> Self {
        Budget::new(u64::MAX)
    }

    pub fn left(&self) -> u64 {
        self.left
    }

    /// Pays for some work. If there is too little left, nothing is paid.
    pub fn spend(&mut self, amount: u64) -> Result<(), OutOfBudget> {
        self.left = self.left.checked_sub(amount).ok_or(OutOfBudget)?;
        Ok(())
    }

    /// Lets `work` use up to `share` of this budget.
    pub fn lend<T>(&mut self, share: u64, work: impl FnOnce(&mut Budget) -> T) -> T {
        let lent = share.min(self.left);
        let mut loan = Budget::new(lent);
        let outcome = work(&mut loan);
        self.left -= lent - loan.left;
        outcome
    }
}
