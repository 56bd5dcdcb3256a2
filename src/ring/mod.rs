//! Integers, residues, and the way from residues back to rationals.

pub mod factor;
pub mod integers;
pub mod lift;
pub mod modular;
pub mod random;
