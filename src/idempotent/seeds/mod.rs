//! The searches for a seed. They differ in what they can know of a subgroup: [`walks`] has its
//! elements, [`sampling`] the cycle types of random ones, and [`eigenspaces`] their matrices.

pub mod eigenspaces;
pub mod sampling;
pub mod walks;
