//! Modules over finite fields: spinning, submodules and homomorphisms.

pub mod carrier;
pub mod dense;
pub mod intertwiner;
pub mod module;
pub mod monomial;
pub mod route;
pub mod submodules;

mod action;
mod homomorphisms;
mod operator;
mod reciprocity;
mod simple;
mod spinning;
#[cfg(test)]
mod tests;
mod words;

pub use action::Module;
pub use homomorphisms::Homomorphisms;
pub use operator::Operator;
pub use simple::Submodule;
pub use spinning::Spinning;
pub use words::{MatrixGroup, SimpleModule};
