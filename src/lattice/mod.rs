//! Lattices and their reduction.

pub mod invariant;
pub mod lll;
pub mod reduction;
pub mod seysen;
pub mod triangular;
