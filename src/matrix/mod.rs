//! Matrices and exact linear algebra.

pub mod echelon;
pub mod floating;
pub mod howell;
pub mod modular;
pub mod rational;
pub mod words;
