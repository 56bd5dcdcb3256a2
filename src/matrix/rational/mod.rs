//! Matrices over the rationals and the integers.

mod digits;
mod fractions;
mod matrices;
mod minor;
mod storage;

pub use fractions::Q;
pub use matrices::RationalMatrix;
