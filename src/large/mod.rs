//! Simple modules of groups that are too large to list.

pub mod adapted;
mod chain;
pub mod character;
mod cosets;
mod enlargement;
pub mod extension;
mod intertwiner;
pub mod lattice;
pub mod module;
mod order;
pub mod permutation;
pub mod product;
pub mod reduction;
pub mod seeds;
mod spherical;
pub mod subgroups;
