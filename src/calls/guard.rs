//! Runs a call so that however it ends, the host gets an outcome.

use super::value::Value;
use crate::control::{self, Stop};
use crate::error::{Result, MALFORMED};
use crate::thresholds::calls::GUARD_ATTEMPTS;
use std::panic::{catch_unwind, AssertUnwindSafe};

pub enum Outcome {
    Value(Value),
    Error(String),
    /// An argument failed its validation.
    Malformed(String),
    OutOfMemory,
    Interrupted,
}

/// Runs the work, again if a working prime was unlucky, and turns a panic into an error.
pub fn guarded(work: impl Fn() -> Result<Value>) -> Outcome {
    for restarts in 0..GUARD_ATTEMPTS {
        control::set_restarts(restarts);
        let payload = match catch_unwind(AssertUnwindSafe(&work)) {
            Ok(Ok(value)) => return Outcome::Value(value),
            Ok(Err(error)) => match error.0.strip_prefix(MALFORMED) {
                Some(text) => return Outcome::Malformed(text.into()),
                None => return Outcome::Error(error.0),
            },
            Err(payload) => payload,
        };
        match payload.downcast_ref::<Stop>() {
            Some(Stop::UnluckyPrime) => {}
            Some(Stop::Interrupted) => return Outcome::Interrupted,
            Some(Stop::OutOfMemory) => return Outcome::OutOfMemory,
            None => {
                let owned = payload.downcast_ref::<String>().map(String::as_str);
                let text = owned.or(payload.downcast_ref::<&str>().copied());
                // A big integer that cannot be allocated panics with these words.
                if text == Some("out of memory") {
                    return Outcome::OutOfMemory;
                }
                return Outcome::Error(format!(
                    "internal error in the kernel, please report it: {}",
                    text.unwrap_or("a panic")
                ));
            }
        }
    }
    Outcome::Error("internal error: a division by zero modulo every prime".into())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_becomes_an_error() {
        let outcome = guarded(|| panic!("out of {}", "bounds"));
        assert!(matches!(outcome, Outcome::Error(text) if text.ends_with("out of bounds")));
    }

    #[test]
    fn an_integer_beyond_all_memory_is_a_lack_of_memory() {
        let outcome = guarded(|| Ok((crate::ring::BigInt::ONE << (1 << 60)).into()));
        assert!(matches!(outcome, Outcome::OutOfMemory));
    }
}
