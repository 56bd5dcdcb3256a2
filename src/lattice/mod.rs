//! A basis of a lattice on which a finite group has small matrices.
//!
//! The entries are small when both the basis and its dual are short. LLL (`triangular`) loses a
//! constant factor with each dimension, so it only runs within the eigenspaces of commuting
//! elements (`pieces`). Piece by piece, the basis is made one over an order of endomorphisms
//! (`flag`), and kept short with its dual (`runs`, `seysen`). All of this is floating point, and
//! `invariant` proves what it proposes. Numbers that are too long for that go to the exact `lll`,
//! or are reduced by their `leading` digits.

pub mod eigenspaces;
mod euclidean;
mod flag;
pub mod invariant;
pub mod leading;
pub mod lll;
pub mod pieces;
mod runs;
mod seysen;
mod triangular;

pub use euclidean::RealMatrix;
pub use triangular::TASK;

#[cfg(test)]
mod tests;
