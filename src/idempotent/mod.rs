//! From a character to a primitive idempotent of its component, one file for each step:
//!
//! 1. [`chooser`] orders the routes by their predicted costs.
//! 2. A [`seed`] is a linear character of a subgroup that occurs rarely in the character. One of
//!    the [`seeds`] searches finds it by luck; the climb of [`witt`] always does.
//! 3. Its idempotent is [`spherical`], and cuts a corner from the component: a part of a [`hecke`]
//!    algebra, or in a given module a subspace that is known by its [`cuts`].
//! 4. [`splitting`] goes from the seeds to a primitive idempotent: by a [`trivialisation`] of a
//!    factor set, or else by [`euclid`]. It serves a [`listed`] group and a given module. An
//!    [`unlisted`] group needs a seed that is primitive, or has multiplicity one.
//! 5. The result is an [`ideal`]. The layer `representation` works with its [`projection`]s.
//!
//! The corner of a seed of multiplicity one is a [`crossed_product`], as in the paper.

pub mod certificate;
pub mod chooser;
pub mod crossed_product;
pub mod cuts;
pub mod euclid;
pub mod hecke;
pub mod ideal;
pub mod listed;
pub mod modular;
pub mod projection;
pub mod seed;
pub mod seeds;
pub mod spherical;
pub mod splitting;
pub mod trivialisation;
pub mod unlisted;
pub mod witt;

#[cfg(test)]
pub mod tests;
