//! Matrices and exact linear algebra.

mod dense;
mod elimination;
pub mod floating;
pub mod hermite;
pub mod prime;
pub mod rational;

pub use dense::Matrix;
pub use elimination::Echelon;
pub use rational::{RationalMatrix, Q};

#[cfg(test)]
pub mod tests;
