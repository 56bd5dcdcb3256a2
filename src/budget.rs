//! The one kind of budget: counted work, in units of about a nanosecond of one core.
//!
//! No clock is read, so a search ends at the same step on every machine and on every run.

use crate::error::{Attempt, GaveUp};

/// Units of work, in which costs are predicted and budgets are set.
pub const MICROSECOND: u64 = 1_000;
pub const MILLISECOND: u64 = 1_000 * MICROSECOND;
pub const SECOND: u64 = 1_000 * MILLISECOND;

/// The work that a search may still do.
#[derive(Clone, Debug)]
pub struct Budget {
    granted: u64,
    spent: u64,
}

impl Budget {
    pub const fn new(work: u64) -> Self {
        Budget {
            granted: work,
            spent: 0,
        }
    }

    pub const fn unlimited() -> Self {
        Budget::new(u64::MAX)
    }

    pub fn spent(&self) -> u64 {
        self.spent
    }

    pub fn left(&self) -> u64 {
        self.granted.saturating_sub(self.spent)
    }

    /// Counts the work, and says whether it was within the budget.
    pub fn charge(&mut self, work: u64) -> bool {
        self.spent = self.spent.saturating_add(work);
        self.spent <= self.granted
    }

    /// Counts the work, and gives up the task ("the search for a seed") if it was too much.
    pub fn spend(&mut self, work: u64, task: &'static str) -> Attempt<()> {
        if self.charge(work) {
            Ok(())
        } else {
            Err(GaveUp::OutOfBudget { task })
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::error::Error;

    #[test]
    fn work_is_counted_until_it_exceeds_the_budget() {
        let mut budget = Budget::new(100);
        assert!(budget.charge(30));
        assert_eq!((budget.spent(), budget.left()), (30, 70));
        assert!(budget.charge(70));
        let reason = budget.spend(1, "the search").unwrap_err();
        assert_eq!(Error::from(reason).0, "the search used up its budget");
    }
}
