//! Polynomials in one variable.

pub mod dft;
pub mod padic;
pub mod recurrence;
pub mod roots;
