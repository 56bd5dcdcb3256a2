//! Polynomials in one variable.

pub mod dft;
mod factors;
pub mod padic;
mod polynomial;
pub mod recurrence;

pub use factors::Finite;
pub use polynomial::Polynomial;
