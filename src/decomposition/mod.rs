//! The copies of a simple module `S` in a given module `V`, over an abelian number field.
//!
//! A copy is a matrix `T` with `S(g) T = T V(g)`. It is determined by one vector, its seed.
//! The space of all seeds is found modulo primes and lifted; short seeds are chosen in it and
//! extended to their matrices; and these are checked exactly. Nothing is summed over the group.

mod copies;
mod dense;
pub mod module;
mod monomial;
mod rebase;
pub mod route;
mod short;
pub mod table;

pub use copies::{copies, Homomorphisms, Request};
pub use module::Module;
pub use rebase::rebased;
pub use short::MAX_RANK;
pub use table::Table;
