//! From a simple module to the small, certified representation `G -> GL_n(D)` of its component,
//! and from that to the coefficients of any element.
//!
//! An ideal of a listed group, or of a large and `condensed` one, gives tables on `points`. From
//! these `inner_products`, or those of a given module, comes a `lattice`, reduced in the pieces of
//! some `cuts`; its basis over an order gives the `reduced` representation. A monomial module is
//! small already, and keeps its basis of `translates`. Where the lattice would be large, `branching`
//! finds a basis along a subgroup instead.

pub mod adapted;
pub mod branching;
pub mod checksums;
pub mod coefficients;
pub mod condensed;
pub mod cuts;
pub mod extension;
pub mod finite;
pub mod inner_products;
pub mod lattice;
pub mod means;
pub mod points;
pub mod reduced;
pub mod translates;
pub mod young;

#[cfg(test)]
mod tests;
