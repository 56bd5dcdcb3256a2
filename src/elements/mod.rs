//! Elements of a group algebra: products, inverses, and the check of anyone's matrix units.

pub mod bass;
pub mod check;
mod convolution;
pub mod inverse;
mod krylov;
pub mod ring;
