//! Matrices and exact linear algebra.

mod dense;
pub mod echelon;
mod elimination;
pub mod floating;
pub mod hermite;
pub mod modular;
pub mod prime;
#[cfg(test)]
pub mod properties;
pub mod rational;

pub use dense::Matrix;
pub use elimination::Echelon;
pub use rational::{RationalMatrix, Q};
