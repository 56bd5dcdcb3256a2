//! Rings, integers, residues, and the way from residues back to rationals.

mod big;
pub mod big_modular;
mod bits;
mod digits;
pub mod factor;
pub mod integers;
mod interface;
pub mod lift;
pub mod modular;
pub mod random;
mod words;

pub use big::{gcd_of, lcm_of, quotient_as_double, Big, BigInt, BigRational};
pub use big_modular::BigZp;
pub use interface::{Dense, Ring, Shape, Storage};
pub use modular::Zp;
