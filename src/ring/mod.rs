//! Rings, integers, residues, and the way from residues back to rationals.

pub mod big_modular;
mod bits;
mod digits;
pub mod factor;
pub mod gcd;
pub mod integers;
mod interface;
pub mod lift;
pub mod modular;
pub mod random;
mod words;

pub use big_modular::BigZp;
pub use interface::{Dense, Ring, Shape, Storage};
pub use modular::Zp;
