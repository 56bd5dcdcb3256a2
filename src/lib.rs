//! The kernel of qgunits. Each layer uses only those listed after it:
//! `kernel` (GAP), `calls`, `elements`, `constituents`, `decomposition`, `representation`,
//! `large`, `module`, `group`, `crossed`, `field`, `arith`.

#![deny(unsafe_code)]
#![cfg_attr(alloc_error_hook, feature(alloc_error_hook))]

pub mod arith;
pub mod calls;
pub mod constituents;
pub mod control;
pub mod crossed;
pub mod decomposition;
pub mod elements;
pub mod error;
pub mod field;
pub mod group;
#[cfg(feature = "kernel")]
#[allow(unsafe_code)]
mod kernel;
pub mod large;
pub mod module;
pub mod representation;
