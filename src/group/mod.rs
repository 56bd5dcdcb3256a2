//! Groups that are small enough to list: their components, and the search in them for linear
//! characters of subgroups that occur rarely in a given character.

pub mod chain;
pub mod character;
pub mod classes;
pub mod clifford;
pub mod cosets;
pub mod dixon;
pub mod factorisation;
pub mod induced;
pub mod induction;
pub mod linear;
pub mod listed;
pub mod numbered;
pub mod pairs;
pub mod permutation;
pub mod program;
pub mod stabiliser;
pub mod subgroups;
pub mod tower;
pub mod tree;
pub mod words;

pub use character::{canonical_twist, Character};
pub use classes::Classes;
pub use linear::Linear;
pub use listed::Group;
pub use numbered::{Numbered, Relations};
