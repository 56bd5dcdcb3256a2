//! From a simple module to the small, certified representation `G -> GL_n(D)` of its component,
//! and from that to the coefficients of any element.
//!
//! A module is made a `lattice`, whole (`orbit`) or in `pieces`, its endomorphisms an `order` with a `symbol`
//! presentation, and a `basis` over that order gives the `reduced` representation. A monomial
//! module is small already, and keeps its basis of `translates`.

pub mod adapted;
pub mod basis;
pub mod choice;
pub mod coefficients;
pub mod condensed;
pub mod endomorphisms;
pub mod enlargement;
pub mod extension;
pub mod finite;
pub mod given;
pub mod gram;
pub mod lattice;
pub mod orbit;
pub mod pieces;
pub mod reduced;
pub mod restriction;
pub mod translates;

#[cfg(test)]
mod tests;
