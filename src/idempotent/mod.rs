//! From a character to a primitive idempotent of its component, one file for each step:
//!
//! 1. [`chooser`] orders the routes by their predicted costs.
//! 2. A [`seed`] is a linear character of a subgroup that occurs rarely in the character. One of
//!    the [`seeds`] searches finds it by luck; the climb of [`witt`] always does.
//! 3. Its idempotent cuts a corner from the component: a part of a [`hecke`] algebra (in a large
//!    group, [`spherical`]), or in a given module a subspace that is known by its [`cuts`].
//! 4. [`splitting`] goes from the seeds to a primitive idempotent: by a [`trivialisation`] of a
//!    factor set, or else by [`euclid`]. It serves a [`listed`] group and a given module.
//! 5. The result is an [`ideal`], from which the layer `representation` takes matrices.
//!
//! The corner of a seed of multiplicity one is a [`crossed_product`], as in the paper.

pub mod certificate;
pub mod character;
pub mod chooser;
pub mod crossed_product;
pub mod cuts;
pub mod endomorphisms;
pub mod euclid;
pub mod hecke;
pub mod ideal;
pub mod listed;
pub mod modular;
pub mod seed;
pub mod seeds;
pub mod spherical;
pub mod splitting;
pub mod trivialisation;
pub mod witt;

#[cfg(test)]
pub mod tests;
