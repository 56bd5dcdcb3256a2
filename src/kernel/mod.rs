//! The only code that knows GAP, and the only `unsafe`: values in, values out.
//!
//! Nothing here raises a GAP error, since that would jump over Rust's frames. An outcome
//! is returned as a record, or as `fail` if memory ran out, and the GAP side raises.

mod convert;
#[allow(non_camel_case_types, non_snake_case, dead_code)]
mod gap;
mod memory;

use crate::calls::{self, Outcome, Value};
use crate::control::{self, Host, Stop};
use crate::thresholds::kernel::SMALL_RESULT_BYTES;
use gap::Obj;
use std::ffi::CStr;

/// GAP looks for this name; a `cdylib` would hide it if the shim defined it.
#[no_mangle]
extern "C" fn Init__Dynamic() -> *const gap::init_info {
    // Panics become GAP errors, so they must not print as well.
    std::panic::set_hook(Box::new(|_| {}));
    memory::install_hook();
    // SAFETY: it returns the address of a static.
    unsafe { gap::shim_module() }
}

fn interrupted() -> bool {
    // SAFETY: the host's hooks run on GAP's thread only.
    unsafe { gap::SyIsIntr() != 0 }
}

/// Asks a function of the record `QGUnits`. If that ends in an error, the call is to stop.
///
/// # Safety
/// GAP's thread calls this.
unsafe fn ask(function: &CStr, argument: &Value) -> bool {
    let restarts = control::restarts();
    let answer = gap::shim_ask(function.as_ptr(), convert::encode(argument));
    // A break loop may have run other calls meanwhile.
    control::set_restarts(restarts);
    if answer < 0 {
        control::request(Stop::Interrupted);
    }
    answer > 0
}

fn report(stage: Option<&str>) {
    let stage = stage.map_or(Value::Fail, |text| Value::Text(text.into()));
    // SAFETY: the host's hooks run on GAP's thread only.
    unsafe { ask(c"KernelProgress", &stage) };
}

/// # Safety
/// GAP's thread calls this, with live objects.
#[no_mangle]
unsafe extern "C" fn qgunits_call(name: Obj, arguments: Obj, verbose: libc::c_int) -> Obj {
    if !memory::hold_reserve() {
        return gap::shim_fail();
    }
    let outcome = calls::guarded(|| {
        // GAP's code must not run while its objects are read.
        let mut host = Host {
            interrupted,
            report: None,
        };
        control::attach(host);
        let (name, arguments) = (convert::decode(name)?, convert::decode(arguments)?);
        control::checkpoint();
        host.report = (verbose != 0).then_some(report);
        control::attach(host);
        let value = calls::dispatch(&name, &arguments)?;
        let bytes = value.bytes();
        if bytes >= SMALL_RESULT_BYTES && !ask(c"HasRoom", &bytes.into()) {
            control::unwind(Stop::OutOfMemory);
        }
        Ok(value)
    });
    convert::encode(&Value::record(match outcome {
        Outcome::Value(value) => vec![("value", value)],
        Outcome::Error(text) => vec![("error", Value::Text(text))],
        Outcome::Malformed(text) => {
            vec![
                ("error", Value::Text(text)),
                ("malformed", Value::Bool(true)),
            ]
        }
        Outcome::OutOfMemory => return gap::shim_fail(),
        Outcome::Interrupted => vec![],
    }))
}
