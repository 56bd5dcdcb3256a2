//! Orders of a division algebra, and its symbol.

pub mod centre;
pub mod maximal;
pub mod multiplication;
pub mod symbol;
