//! Rings, integers, residues, and the way from residues back to rationals.

pub mod big_modular;
pub mod factor;
pub mod integers;
mod interface;
pub mod lift;
pub mod modular;
pub mod random;

pub use big_modular::BigZp;
pub use interface::{Dense, Ring, Shape, Storage};
pub use modular::Zp;
