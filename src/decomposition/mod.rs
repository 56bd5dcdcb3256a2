//! The copies of a simple module `S` in a given module `V`, over an abelian number field.
//!
//! A copy is a matrix `T` with `S(g) T = T V(g)`. It is determined by one vector, its seed.
//! The space of all seeds is found modulo primes and lifted; short seeds are chosen in it and
//! extended to their matrices; and these are checked exactly. Nothing is summed over the group.

pub mod character;
pub mod constituents;
pub mod copies;
pub mod families;
pub mod given;
pub mod isotypic;
pub mod orbits;
pub mod realisation;
pub mod rebase;
pub mod separation;
pub mod short;
pub mod target;
pub mod translates;

pub use copies::{copies, Homomorphisms, Request};
pub use rebase::rebased;
pub use short::MAX_RANK;
