//! From a character to a primitive idempotent of its component.

pub mod certificate;
pub mod character;
pub mod climb;
pub mod corner;
pub mod cuts;
pub mod endomorphisms;
pub mod euclid;
pub mod hecke;
pub mod ideal;
pub mod listed;
pub mod modular;
pub mod primitive;
pub mod routes;
pub mod seeds;
pub mod spherical;
pub mod trivialisation;
pub mod witt;
