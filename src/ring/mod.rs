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

/// Runs plain loops with the widest vector units of this processor. The closure, and all that it
/// calls, must be inlined.
#[inline]
pub fn vectorised<T>(loops: impl FnOnce() -> T) -> T {
    pulp::Arch::new().dispatch(loops)
}
