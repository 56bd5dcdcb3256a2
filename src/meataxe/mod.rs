//! Modules over finite fields: spinning, submodules and homomorphisms.

pub mod carrier;
pub mod dense;
pub mod intertwiner;
pub mod module;
pub mod monomial;
pub mod route;
pub mod submodules;
