//! Orders of a division algebra, its symbol, and the matrices over it.

mod endomorphisms;
pub mod matrices;
mod maximal;
mod presented;
mod quaternion;
mod short;
pub mod splitting;
pub mod symbol;

pub use endomorphisms::{Order, Scalar};
pub use presented::PresentedOrder;

#[cfg(test)]
mod tests;
