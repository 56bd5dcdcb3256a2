//! The bindings of GAP's functions and of the shim, which `build.rs` writes.

include!(concat!(env!("OUT_DIR"), "/gap.rs"));
