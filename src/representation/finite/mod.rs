//! The change of field to a finite one: a `prime` above `p`, and the simple `module` at it.

pub mod module;
pub mod prime;
