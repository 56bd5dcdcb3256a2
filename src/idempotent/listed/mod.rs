//! A listed group as the source of seeds and idempotents.

pub mod elementary;
pub mod ideals;
pub mod splitting;
