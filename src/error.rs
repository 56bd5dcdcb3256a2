//! The one error type, a sentence for the user; and the reasons why a route gives up.

use std::fmt;

/// Why no answer can be had, and what to try.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Error(pub String);

pub type Result<T> = std::result::Result<T, Error>;

/// Why a route or a search gave up. Another may succeed, unless this one `Failed`.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum GaveUp {
    /// The task is a noun: "the search for a seed".
    OutOfBudget { task: &'static str },
    /// Machine words or doubles did not suffice for a lattice of that rank.
    Precision { rank: usize },
    /// The quantity is a noun: "the rank of the lattice".
    Limit {
        quantity: &'static str,
        needed: usize,
        limit: usize,
    },
    /// A whole clause: "no subgroup has a linear character of multiplicity one".
    DoesNotApply(String),
    /// None of the subgroups of Brauer and Witt that are at hand has a seed for this prime.
    NoSubgroup { prime: usize },
    /// A local invariant proves that an equation has no solution.
    Obstructed,
    /// An error, which ends the call. `?` makes this of an [`Error`].
    Failed(Error),
}

/// The outcome of a route or of a search.
pub type Attempt<T> = std::result::Result<T, GaveUp>;

impl GaveUp {
    pub fn because(clause: impl Into<String>) -> Self {
        GaveUp::DoesNotApply(clause.into())
    }

    /// Gives up if the quantity that is needed is above its limit.
    pub fn if_above(quantity: &'static str, needed: usize, limit: usize) -> Attempt<()> {
        if needed <= limit {
            return Ok(());
        }
        Err(GaveUp::Limit {
            quantity,
            needed,
            limit,
        })
    }

    /// The reason, for one who has another route to try. `reason.or_error()?` passes an error on.
    pub fn or_error(self) -> Result<Self> {
        match self {
            GaveUp::Failed(error) => Err(error),
            reason => Ok(reason),
        }
    }
}

impl fmt::Display for GaveUp {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            GaveUp::OutOfBudget { task } => write!(f, "{task} used up its budget"),
            GaveUp::Precision { rank } => {
                write!(f, "the precision did not suffice at rank {rank}")
            }
            GaveUp::Limit {
                quantity,
                needed,
                limit,
            } => write!(f, "{quantity} is {needed}, and the limit is {limit}"),
            GaveUp::DoesNotApply(clause) | GaveUp::Failed(Error(clause)) => f.write_str(clause),
            GaveUp::NoSubgroup { prime } => {
                write!(f, "no subgroup gives the {prime}-part of the index")
            }
            GaveUp::Obstructed => f.write_str("a local invariant obstructs a norm equation"),
        }
    }
}

impl From<Error> for GaveUp {
    fn from(error: Error) -> Self {
        GaveUp::Failed(error)
    }
}

impl From<GaveUp> for Error {
    fn from(reason: GaveUp) -> Self {
        Error(reason.to_string())
    }
}

/// How the sentence begins if the package's own GAP code has passed a wrong argument.
pub const MALFORMED: &str = "malformed: ";

/// An [`Error`] from a format string.
#[macro_export]
macro_rules! error {
    ($($text:tt)*) => { $crate::error::Error(format!($($text)*)) };
}

/// Returns an error unless the condition holds.
#[macro_export]
macro_rules! ensure {
    ($condition:expr, $($text:tt)*) => {
        if !$condition {
            return Err($crate::error!($($text)*));
        }
    };
}

/// An [`Error`] of validation. The user is asked to report a fault, and does not see its text.
#[macro_export]
macro_rules! malformed {
    ($($text:tt)*) => { $crate::error!("{}{}", $crate::error::MALFORMED, format_args!($($text)*)) };
}

/// Returns an error of validation unless the condition holds.
#[macro_export]
macro_rules! require {
    ($condition:expr, $($text:tt)*) => {
        if !$condition {
            return Err($crate::malformed!($($text)*));
        }
    };
}
