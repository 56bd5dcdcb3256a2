//! The routes from the seeds of a listed group to a simple module.

pub mod euclid;
pub mod hecke_corner;
pub mod normaliser;
pub mod primitive;

use super::ideal::SimpleModule;
use super::seeds::listed::Seeded;
use crate::error::Result;

/// A route gives `None` where it does not apply.
pub type Route = fn(&Seeded) -> Result<Option<SimpleModule>>;

/// The routes, by the names under which GAP chooses them.
pub const ALL: &[(&str, Route)] = &[
    ("rootsOfUnity", normaliser::by_roots_of_unity),
    ("primitiveSeed", primitive::simple_module),
    ("normEquations", normaliser::by_norm_equations),
    ("heckeCorner", hecke_corner::simple_module),
    ("euclid", euclid::simple_module),
];
