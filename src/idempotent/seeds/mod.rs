//! The searches for a seed: a linear character of a subgroup that occurs rarely in the character.

pub mod eigenspaces;
pub mod listed;
pub mod sampling;
pub mod walks;
