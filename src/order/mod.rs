//! Orders of a division algebra, its symbol, and the matrices over it.

mod endomorphisms;
mod maximal;
mod quaternion;
mod short;
pub mod symbol;

pub use endomorphisms::{Order, Scalar};

#[cfg(test)]
mod tests;
